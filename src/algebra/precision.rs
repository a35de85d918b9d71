//! Working precisions, and rounding to one.

use super::Error;
use super::arb::{Complex, Precision, Real, Upper};
use crate::certificate::limits;

/// The greatest accuracy that may be asked for, in bits.
const MOST_ACCURACY: u32 = 1 << 22;

/// Refuses an accuracy that may not be asked for.
pub fn check_accuracy(bits: u32) -> Result<(), Error> {
    match bits {
        1..=MOST_ACCURACY => Ok(()),
        _ => Err(Error::limit(format!("the accuracy must be from 1 to {MOST_ACCURACY} bits"))),
    }
}

/// A number of bits as a working precision.
pub fn working(bits: i64) -> Precision {
    Precision::try_from(bits.clamp(64, 1 << 30)).unwrap_or(Precision::MAX)
}

/// A working precision that a certificate may ask of the checker, for a polynomial of this degree.
pub fn allowed(bits: i64, degree: usize) -> Result<Precision, Error> {
    let terms = degree as u64 + 1;
    let most = u64::from(limits::PRECISION).min(limits::DEGREE_TIMES_PRECISION / terms);
    match working(bits) {
        bits if u64::from(bits) <= most => Ok(bits),
        _ => Err(Error::limit(format!(
            "the proof needs {bits} bits of precision, and the limit for it is {most}"
        ))),
    }
}

/// The multiple of 2^−`bits` nearest the midpoint, and a bound on its distance from any point of the ball.
pub fn on_grid(ball: &Complex, bits: i64) -> (Complex, Upper) {
    let snap =
        |part: &Real| Real::from_float(&part.shifted(bits).mid_float().round()).shifted(-bits);
    (Complex::new(snap(ball.re()), snap(ball.im())), ball.rad().add(&Upper::dyadic(1, -bits)))
}
