//! How a validity condition or a limit is demanded.

use crate::certificate::{Int, Rejection, limits};

/// A value, or the first validity condition that fails.
pub type Checked<T = ()> = Result<T, Rejection>;

/// Rejects the certificate under the named condition.
pub fn fail<T>(condition: &'static str, reason: &str) -> Checked<T> {
    Err(Rejection::new(condition, reason))
}

/// Rejects the certificate under the named condition unless it `holds`.
pub fn require(condition: &'static str, holds: bool, reason: &str) -> Checked {
    if holds { Ok(()) } else { fail(condition, reason) }
}

/// Refuses `value` if it is above `limit`.
pub fn within<T: PartialOrd<L>, L: std::fmt::Display>(value: &T, limit: L, what: &str) -> Checked {
    if *value <= limit { Ok(()) } else { fail("limit", &format!("{what} is above {limit}")) }
}

/// A count from 1 to `limit`.
pub fn count(value: &Int, limit: u32, what: &str) -> Checked<u32> {
    within(&value.0, limit, what)?;
    match value.0.to_u32() {
        Some(count @ 1..) => Ok(count),
        _ => fail("positive", &format!("{what} is not positive")),
    }
}

/// A working precision, of 64 bits at least. No inference depends on its value: too low a one only widens the balls.
pub fn precision(value: &Int) -> Checked<u32> {
    Ok(count(value, limits::PRECISION, "a precision")?.max(64))
}

/// Refuses to hold `terms` numbers of `bits` bits each if that is past the limit.
pub fn affordable(terms: usize, bits: u64) -> Checked {
    let work = (terms as u64).saturating_mul(bits);
    within(&work, limits::DEGREE_TIMES_PRECISION, "a degree times a precision")
}
