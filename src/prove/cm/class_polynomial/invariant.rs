//! Computes H_D exactly, from the shortest class invariant that D allows.
//!
//! By Weber, γ₂ = ∛j generates the ring class field if 3 ∤ D, and √D·γ₃ = √(D(j − 1728)) does if D
//! is odd, each at a suitable point of every class. Their polynomials have integer coefficients
//! of a third and a half the length of H_D's. The checker relies on neither: it uses j.

use crate::algebra::arb::{Complex, IntegerPoly, Precision, Real, RealPoly, Upper};
use crate::algebra::{Error, Polynomial, precision};
use crate::check::progress::Progress;
use crate::prove::cm::forms::Form;
use crate::prove::{guard, modular};
use rug::Integer;

/// Below this many bits in all, a product is not worth handing to another thread.
const PARALLEL_BITS: usize = 40_000;

#[derive(Clone, Copy, Debug)]
enum Invariant {
    Gamma2,
    Gamma3,
    J,
}

impl Invariant {
    fn shortest_for(discriminant: i64) -> Self {
        match (discriminant % 3, discriminant % 2) {
            (0, 0) => Self::J,
            (0, _) => Self::Gamma3,
            _ => Self::Gamma2,
        }
    }

    /// The conjugate that belongs to a reduced form.
    fn value(self, form: Form, prec: Precision) -> Complex {
        let Form { a, b, c } = form;
        match self {
            Self::J => form.singular_modulus(prec),
            Self::Gamma2 => {
                let [a, b, c] = [a, b, c].map(|coefficient| coefficient % 3);
                modular::gamma_2(&form.nome(3, b * (a - c + a * a * c) % 3, prec), prec)
            }
            Self::Gamma3 => {
                let value =
                    modular::gamma_3(&form.nome(2, ((b + 1) / 2 + a * c + a + c) % 2, prec), prec);
                value.mul_real(&Real::int(-form.discriminant()).sqrt(prec), prec).times_i()
            }
        }
    }

    /// A bound on 1 + |value|.
    fn size(self, form: Form) -> Upper {
        let size = match self {
            Self::J => form.size(),
            Self::Gamma2 => form.size().root(3),
            Self::Gamma3 => form
                .size()
                .add(&Upper::dyadic(1728, 0))
                .times(form.discriminant().unsigned_abs())
                .root(2),
        };
        size.add(&Upper::dyadic(1, 0))
    }

    /// H_D from the invariant's own polynomial W.
    fn recover(self, w: Vec<Integer>, discriminant: i64) -> Vec<Integer> {
        let x = IntegerPoly::new(&[0.into(), 1.into()]);
        // W = Σ xᵏ Wₖ(xⁿ) over k < n.
        let part = |k: usize, n: usize| {
            IntegerPoly::new(&w.iter().skip(k).step_by(n).cloned().collect::<Vec<_>>())
        };
        match self {
            Self::J => w,
            Self::Gamma2 => {
                // H(x³) = W(x) W(ζx) W(ζ²x) = A(A² − 3xBC) + x(B³ + xC³), in x³.
                let [a, b, c] = [0, 1, 2].map(|k| part(k, 3));
                let cube = |p: &IntegerPoly| p.mul(p).mul(p);
                let (first, second) = rayon::join(
                    || a.mul(&a.mul(&a).add(&x.mul(&b.mul(&c)).times(-3))),
                    || x.mul(&cube(&b).add(&x.mul(&cube(&c)))),
                );
                first.add(&second).coefficients()
            }
            Self::Gamma3 => {
                // W(x) W(−x) has the roots y = D(j − 1728), in y = x².
                let [even, odd] = [0, 1].map(|k| part(k, 2));
                let (first, second) =
                    rayon::join(|| even.mul(&even), || x.mul(&odd.mul(&odd)).times(-1));
                let mut shifted = first.add(&second).coefficients();
                let mut power = Integer::from(1);
                for coefficient in shifted.iter_mut().rev() {
                    *coefficient /= &power;
                    power *= discriminant;
                }
                IntegerPoly::new(&shifted).translated(-1728).coefficients()
            }
        }
    }
}

/// A quick test that H_D passes and a near miss fails: H_D(0) is a cube if γ₂ is an invariant, and
/// ±D^h H_D(1728) is a square if γ₃ is. With neither there is no test, and the answer is no.
pub fn may_be_class_polynomial(polynomial: &Polynomial, discriminant: i64) -> bool {
    let coefficients = polynomial.coefficients();
    match Invariant::shortest_for(discriminant) {
        Invariant::J => false,
        Invariant::Gamma2 => coefficients[0].clone().root_rem(Integer::new(), 3).1 == 0,
        Invariant::Gamma3 => {
            let value = coefficients.iter().rfold(Integer::new(), |sum, c| sum * 1728 + c);
            (value * discriminant.pow(u32::from(polynomial.degree() % 2 == 1)))
                .abs()
                .is_perfect_square()
        }
    }
}

/// The product of x − value over forms with b ≥ 0 and their reduced opposites.
fn product(invariant: Invariant, half: &[Form], prec: Precision, progress: &Progress) -> RealPoly {
    if let [form] = half {
        let value = invariant.value(*form, prec);
        progress.advance();
        return if form.is_ambiguous() {
            RealPoly::new(&[value.re().neg(), Real::int(1)])
        } else {
            RealPoly::new(&[value.norm(prec), value.re().shifted(1).neg(), Real::int(1)])
        };
    }
    // Forms with a large `a` cost the most, so deal them out evenly.
    let side = |first: usize| {
        let forms: Vec<Form> = half.iter().skip(first).step_by(2).copied().collect();
        product(invariant, &forms, prec, progress)
    };
    let parallel = half.len() * prec as usize >= PARALLEL_BITS;
    let (left, right) =
        if parallel { rayon::join(|| side(0), || side(1)) } else { (side(0), side(1)) };
    left.mul(&right, prec)
}

/// H_D, from all the reduced forms of D.
pub fn class_polynomial(reduced: &[Form], progress: &Progress) -> Result<Polynomial, Error> {
    let discriminant = reduced[0].discriminant();
    let invariant = Invariant::shortest_for(discriminant);
    let half: Vec<Form> = reduced.iter().copied().filter(|form| form.b >= 0).collect();
    let size =
        reduced.iter().fold(Upper::dyadic(1, 0), |size, form| size.mul(&invariant.size(*form)));
    progress.begin("computing the class polynomial", half.len());
    let balls = product(
        invariant,
        &half,
        precision::working(size.log2_ceil() + guard::POLYNOMIAL),
        progress,
    );
    let integers: Option<Vec<Integer>> =
        balls.coefficients().iter().map(Real::unique_integer).collect();
    let integers = integers.ok_or_else(|| {
        Error::undecided("the class polynomial could not be enclosed closely enough")
    })?;
    Polynomial::new(invariant.recover(integers, discriminant))
}
