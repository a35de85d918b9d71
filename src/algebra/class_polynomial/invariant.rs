//! Class invariants: numbers that determine j, and whose polynomial W is shorter than H_D.
//!
//! By Weber, γ₂ = ∛j generates the ring class field if 3 ∤ D, and √D·γ₃ = √(D(j − 1728)) does if D
//! is odd, each at a suitable point of every class. If D is even, each lattice has just one
//! sublattice of index 2 that the order preserves. It picks a root x of (x + 16)³ = jx, which is
//! the 24th power of a Weber function. W has integer coefficients, about a third, a half and a third
//! as long as H_D's. The checker relies on none of this: it uses j.

use super::nome::Nomes;
use crate::algebra::arb::{Complex, IntegerPoly, Precision, Real};
use crate::algebra::forms::Form;
use crate::algebra::modular;
use rug::Integer;

#[derive(Clone, Copy, Debug)]
pub enum Invariant {
    Gamma2,
    Gamma3,
    /// x + 16.
    LevelTwo,
}

impl Invariant {
    pub fn shortest_for(discriminant: i64) -> Self {
        match (discriminant % 3, discriminant % 2) {
            (0, 0) => Self::LevelTwo,
            (0, _) => Self::Gamma3,
            _ => Self::Gamma2,
        }
    }

    /// The nomes in which the invariant is a power series.
    pub fn nomes(self, discriminant: i64, prec: Precision) -> Nomes {
        Nomes::new(discriminant, if matches!(self, Self::Gamma2) { 3 } else { 2 }, prec)
    }

    /// The conjugate that belongs to a reduced form.
    pub fn value(self, form: Form, nomes: &Nomes) -> Complex {
        let (Form { a, b, c }, prec) = (form, nomes.prec());
        match self {
            Self::Gamma2 => {
                let [a, b, c] = [a, b, c].map(|coefficient| coefficient % 3);
                modular::gamma_2(&nomes.at(form, b * (a - c + a * a * c) % 3), prec)
            }
            Self::Gamma3 => {
                let root = nomes.at(form, ((b + 1) / 2 + a * c + a + c) % 2);
                let factor = Real::int(-form.discriminant()).sqrt(prec);
                modular::gamma_3(&root, prec).mul_real(&factor, prec).times_i()
            }
            Self::LevelTwo => {
                let root = nomes.at(form, c % 2);
                let weber = if a % 2 == 0 { modular::weber_2 } else { modular::weber_1 };
                weber(&root, prec).plus(16, prec)
            }
        }
    }

    /// A constant times H_D, from W.
    pub fn recover(self, w: &[Integer], discriminant: i64) -> Vec<Integer> {
        // W = Σ xᵏ Wₖ(xⁿ) over k < n.
        let part = |k: usize, n: usize| {
            IntegerPoly::new(&w.iter().skip(k).step_by(n).cloned().collect::<Vec<_>>())
        };
        match self {
            Self::Gamma2 => {
                // H(x³) = W(x) W(ζx) W(ζ²x) = A(A² − 3xBC) + x(B³ + xC³), in x³.
                let [a, b, c] = [0, 1, 2].map(|k| part(k, 3));
                let cube = |p: &IntegerPoly| p.sqr().mul(p);
                let (first, second) = rayon::join(
                    || a.mul(&a.sqr().add(&b.mul(&c).times_x().times(-3))),
                    || cube(&b).add(&cube(&c).times_x()).times_x(),
                );
                first.add(&second).coefficients()
            }
            Self::Gamma3 => {
                // W(x) W(−x) has the roots y = D(j − 1728), in y = x².
                let [even, odd] = [0, 1].map(|k| part(k, 2));
                let (first, second) = rayon::join(|| even.sqr(), || odd.sqr().times_x());
                let mut shifted = first.sub(&second).coefficients();
                let mut power = Integer::from(1);
                for coefficient in shifted.iter_mut().rev() {
                    coefficient.div_exact_mut(&power);
                    power *= discriminant;
                }
                IntegerPoly::new(&shifted).translated(-1728).coefficients()
            }
            Self::LevelTwo => cubic_norm(w).coefficients(),
        }
    }
}

/// The product of W(y) over the three roots of y³ = j(y − 16), as a polynomial in j.
fn cubic_norm(w: &[Integer]) -> IntegerPoly {
    // W = A + By + Cy² there, by Horner's rule.
    let zeros = [(); 3].map(|()| vec![Integer::new()]);
    let parts = w.iter().rfold(zeros, |[mut a, b, mut c], coefficient| {
        c.insert(0, Integer::new());
        a.resize(a.len().max(c.len()), Integer::new());
        for (sum, term) in a.iter_mut().zip(&mut c) {
            *sum += &*term;
            *term *= -16;
        }
        c[0] += coefficient;
        [c, a, b]
    });
    let [a, b, c] = parts.map(|part| IntegerPoly::new(&part));
    // The determinant of the multiplication by it.
    let (e, f) = (a.add(&c.times_x()), b.add(&c.times(-16)));
    let (first, second) = rayon::join(
        || a.mul(&e.sqr().sub(&b.mul(&f).times_x())),
        || b.mul(&c.mul(&e).times(2).sub(&b.sqr())).sub(&c.sqr().mul(&f).times_x()),
    );
    first.add(&second.times_x().times(16))
}
