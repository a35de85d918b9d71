//! A complex logarithm that is faster than Arb's at high precision, where Arb's exponential is the
//! cheaper function.

use crate::algebra::arb::{Complex, Lower, Precision, Real};
use crate::algebra::precision;

/// Up to here Arb's logarithm works from tables.
const TABLE_BITS: Precision = 4500;
/// The terms of log(1 + w) that are summed.
const TERMS: i64 = 12;

/// A logarithm of every point of a ball that keeps away from the negative real axis.
///
/// For a short y near log z, put w = z e^(−y) − 1. Then log z = y + log(1 + w), and w is tiny.
pub fn log(z: &Complex, prec: Precision) -> Complex {
    if prec <= TABLE_BITS {
        return z.log(prec);
    }
    let short = precision::working(i64::from(prec) / TERMS + 64);
    let y = log(&z.rounded(short).mid(), short).mid();
    let w = z.mul(&exp(&y.neg(), prec + 16), prec + 16).plus(-1, prec + 16);
    let size = w.abs_upper();
    // The k-th term matters to fewer bits.
    let prec_of = |k: i64| {
        precision::working(i64::from(prec) + 16 + k * size.log2_ceil().clamp(-i64::from(prec), 0))
    };
    let sum = (1..=TERMS).rfold(Complex::zero(), |sum, k| {
        let bits = prec_of(k);
        let coefficient = Real::int(1).div(&Real::int(k), bits);
        sum.neg().add_real(&coefficient, bits).mul(&w.rounded(bits), bits)
    });
    let tail = size.pow(TERMS.unsigned_abs() + 1).div(&Lower::dyadic(1, 0).sub(&size));
    y.add(&sum, prec).widened(&tail)
}

/// e^y by squaring, since Arb would first compute log 2 to reduce a large real part.
fn exp(y: &Complex, prec: Precision) -> Complex {
    let halvings = (y.re().abs_upper().log2_ceil() - 4).max(0);
    let wide = precision::working(i64::from(prec) + halvings + 4);
    let size = (0..halvings).fold(y.re().shifted(-halvings).exp(wide), |power, _| power.sqr(wide));
    Complex::real(y.im().clone()).times_i().exp(prec).mul_real(&size, prec)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_arbs_logarithm() {
        for (re, im, prec) in [(3, 0, 5000), (2, -7, 9000), (1 << 60, 5, 70_000)] {
            let z = Complex::new(Real::int(re), Real::int(im)).sqrt(prec + 64);
            let (found, expected) = (log(&z, prec), z.log(prec + 64));
            assert!(found.sub(&expected, prec).contains_zero());
            assert!(found.rad().log2_ceil() <= 8 - i64::from(prec));
        }
    }
}
