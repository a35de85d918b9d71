//! Factors over the rationals. The general method comes last, since it is slowest on just the
//! polynomials that users bring: class polynomials, their products and their near misses.

mod classes;
mod patterns;
#[cfg(test)]
mod tests;

use super::arb::IntegerPoly;
use super::{Error, Polynomial};
use crate::certificate::limits;
use crate::progress::Progress;

/// Up to this degree the general method is as fast.
const SMALL_DEGREE: usize = 4;

/// Takes the factors that a shortcut finds off a polynomial, and gives what is left of it.
fn take_some(
    whole: &Polynomial,
    found: &mut Vec<Polynomial>,
    progress: &Progress,
) -> Option<Polynomial> {
    if whole.class_discriminant().is_some() {
        found.push(whole.clone());
        return None;
    }
    if whole.degree() > SMALL_DEGREE {
        let mut split = classes::split(whole, 1, progress);
        if split.is_none() {
            progress.begin("factoring", 0);
            if patterns::prove_irreducible(whole) {
                found.push(whole.clone());
                return None;
            }
            let simple = whole.squarefree_part();
            if simple != *whole {
                return Some(simple);
            }
            split = classes::split(whole, whole.degree(), progress);
        }
        if let Some((factors, rest)) = split {
            found.extend(factors);
            return rest;
        }
    }
    progress.begin("factoring", 0);
    let factors = IntegerPoly::new(whole.coefficients()).factors();
    found.extend(factors.iter().map(|factor| Polynomial::primitive(factor.coefficients())));
    None
}

impl Polynomial {
    /// The distinct irreducible factors, by degree and then by coefficients from the top.
    pub(crate) fn factors(&self) -> Vec<Polynomial> {
        self.factors_showing(&Progress::default())
    }

    /// The same, with a display.
    pub(crate) fn factors_showing(&self, progress: &Progress) -> Vec<Polynomial> {
        let (mut factors, mut rest) = (Vec::new(), Some(self.clone()));
        while let Some(whole) = rest {
            rest = take_some(&whole, &mut factors, progress);
        }
        factors.sort_by(|f, g| {
            let [f, g] = [f, g].map(Polynomial::coefficients);
            f.len().cmp(&g.len()).then_with(|| f.iter().rev().cmp(g.iter().rev()))
        });
        factors.dedup();
        factors
    }

    /// Refuses a polynomial, written in `variable`, that is reducible or too long for a field.
    pub(crate) fn check_defines_field(&self, variable: &str) -> Result<(), Error> {
        let (degree, limit) = (self.degree(), limits::FIELD_DEGREE);
        if degree > limit {
            return Err(Error::limit(format!(
                "the field's degree {degree} is past the limit of {limit}"
            )));
        }
        let factor = &self.factors()[0];
        if factor.degree() < degree {
            return Err(Error::input(format!(
                "{} is reducible, so it defines no field: it has the factor {}",
                self.abridged(variable),
                factor.abridged(variable),
            )));
        }
        Ok(())
    }
}
