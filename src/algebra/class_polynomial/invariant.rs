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
use crate::algebra::{modular, norms};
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
        match self {
            Self::Gamma2 => norms::cubes(w),
            Self::Gamma3 => {
                // The squares of the roots are D(j − 1728).
                let mut shifted = norms::squares(w);
                let mut power = Integer::from(1);
                for coefficient in shifted.iter_mut().rev() {
                    coefficient.div_exact_mut(&power);
                    power *= discriminant;
                }
                IntegerPoly::new(&shifted).translated(-1728).coefficients()
            }
            Self::LevelTwo => norms::level_two(w),
        }
    }
}
