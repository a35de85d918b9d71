//! How a validity condition or a limit is demanded.

use crate::certificate::{Int, Rejection};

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
