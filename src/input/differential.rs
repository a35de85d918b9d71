//! Which differential the periods of an equation belong to.

use super::remarks::{Remarks, Topic};
use rug::Rational;

/// Whether it is dx/y, as for y² = 4x³ − g₂x − g₃, and not dx/(2y + a₁x + a₃). Any other equation whose
/// x³ has a coefficient gets a warning. `is_zero` says which of a₁, a₂, a₃, a₄ and a₆ vanish.
pub fn is_doubled(leading: Option<&Rational>, is_zero: [bool; 5], remarks: &mut Remarks) -> bool {
    let is_doubled = leading.is_some_and(|d| *d == 4) && is_zero[0] && is_zero[2];
    if is_doubled && !is_zero[1] {
        remarks.warn(Topic::Differential, "the periods are those of dx/y, as for y^2 = 4x^3 - g2*x - g3; those of dx/(2y) are half as large");
    } else if !is_doubled && leading.is_none_or(|d| *d != 1) {
        remarks.warn(Topic::Differential, "x^3 and y^2 have different coefficients, so the equation was divided by that of y^2, and the periods are those of dx/(2y + a1*x + a3) for the result");
    }
    is_doubled
}
