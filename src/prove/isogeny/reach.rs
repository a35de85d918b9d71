//! How far a search for an isogeny goes, and at what accuracy.

use crate::algebra::arb::Real;
use crate::algebra::{Error, Polynomial};
use crate::certificate::limits;
use crate::check::conjugates::{ISOGENY_FACTOR, ISOGENY_HEIGHT};
use rug::Integer;
use std::fmt::Display;

/// A matrix that still fits at this accuracy is taken for a true isogeny, if it is too large to prove.
const PATIENCE_BITS: i64 = 1 << 14;

/// A power of ten above the least degree of an isogeny, if there is one, between a root of `first`
/// and a root of `second` (Lemma 25).
pub fn every_degree(first: &Polynomial, second: &Polynomial) -> Integer {
    let field_degree = (first.degree() * second.degree()) as f64;
    let longest = first.coefficients().iter().map(Integer::significant_bits).max().unwrap_or(0);
    // The norm of at most 257 coefficients is less than 2^5 times the largest.
    let height = (f64::from(longest + 5) * std::f64::consts::LN_2).max(ISOGENY_HEIGHT.into());
    let root = field_degree * (height + 4.0 * field_degree.ln());
    let log_bound = 2.0 * root.log10() + (ISOGENY_FACTOR as f64).log10();
    Integer::u_pow_u(10, (log_bound + 0.001).ceil() as u32).into()
}

/// An accuracy of τ at which no matrix fits by chance. A near miss may, and is then excluded with more.
pub fn first_bits(bound: &Integer) -> i64 {
    let log = i64::from(bound.significant_bits()) - 1;
    if *bound <= limits::ISOGENY_DEGREE { 128 + 3 * log } else { 48 + log }
}

/// The next accuracy after a matrix fitted whose proof would be past a limit: it may be a near miss.
pub fn past_limit(degree: impl Display, bits: i64) -> Result<i64, Error> {
    if bits < PATIENCE_BITS {
        return Ok(4 * bits);
    }
    Err(Error::limit(format!(
        "an isogeny of degree {degree} is likely, but its proof is past the limit: the degree times \
         the field's may be {} at most, and the precision {} bits. That degree is not proved: its matrix \
         only fits the two τ to {bits} bits",
        limits::FOUND_DEGREE,
        limits::PRECISION
    )))
}

/// ‖f‖₂.
pub fn norm(polynomial: &Polynomial) -> crate::algebra::arb::Upper {
    let sizes = polynomial.coefficients().iter().map(|c| Real::from_integer(c).abs_upper());
    sizes.fold(crate::algebra::arb::Upper::zero(), |norm, size| norm.hypot(&size))
}
