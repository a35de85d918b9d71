//! Values at single points, in Arb. They give the side of an enclosure that a bound does not, and
//! as they use Arb's own j, a mistake in a bound is likely to show as a contradiction.

use super::interval::Interval;
use crate::arb::{Complex, Precision, Real};
use crate::paper::Constant;
use crate::values::figure;

pub const PRECISION: Precision = 384;
use PRECISION as P;

pub fn real(value: Constant) -> Complex {
    Complex::real(Real::from_rational(&value.exact(), P))
}

pub fn imaginary(value: Constant) -> Complex {
    real(value).times_i()
}

/// x + iy, from two figures.
pub fn point(x: &str, y: &str) -> Complex {
    real(figure(x).value).add(&imaginary(figure(y).value), P)
}

pub fn i() -> Complex {
    point("0", "1")
}

pub fn rho() -> Complex {
    Complex::new(Real::int(1), Real::int(3).sqrt(P)).shifted(-1)
}

pub fn j(tau: &Complex) -> Complex {
    tau.reference_j(P)
}

pub fn size(z: &Complex) -> Interval {
    Interval::from(&z.norm(P)).abs().sqrt()
}

pub fn distance(z: &Complex, w: &Complex) -> Interval {
    size(&z.sub(w, P))
}

/// 2τ, τ/2 and (τ + 1)/2, where j takes the roots of Φ₂(j(τ), z).
pub fn neighbours(tau: &Complex) -> [Complex; 3] {
    [tau.shifted(1), tau.shifted(-1), tau.plus(1, P).shifted(-1)]
}

/// The polynomial with these coefficients, constant term first, at z.
pub fn polynomial(coefficients: &[i64], z: &Complex) -> Complex {
    coefficients.iter().rev().fold(Complex::zero(), |sum, &c| sum.mul(z, P).plus(c, P))
}
