//! A complex logarithm that is faster than Arb's at high precision, where exponentials and
//! square roots are cheaper.

use crate::algebra::arb::{Complex, Lower, Precision, Real};
use crate::algebra::mean::mean;
use crate::algebra::precision;

/// Up to here Arb's logarithm works from tables.
const TABLE_BITS: Precision = 4500;
/// The terms of log(1 + w) that are summed.
const TERMS: i64 = 12;

/// log(z)/π, for a ball that keeps away from the negative real axis.
pub fn log_over_pi(z: &Complex, prec: Precision) -> Complex {
    let is_large_real = z.im().mid().is_zero() && Real::int(1 << 16).below(z.re());
    if is_large_real && prec > TABLE_BITS {
        // |log(x + iy) − log x| ≤ |y|/x.
        return by_mean(z.re(), prec).widened(&z.im().abs_upper().div(&z.re().abs_lower()));
    }
    log(z, prec).div_real(&Real::pi(prec), prec)
}

/// log(x)/π for x ≥ 2¹⁶. By Gauss, θ₃(q)² and θ₂(q)² have the arithmetic-geometric mean π/log(1/q).
fn by_mean(x: &Real, prec: Precision) -> Complex {
    let (wide, mut root, mut squarings) = (prec + 24, Real::int(1).div(x, prec + 24), 0);
    while root.abs_upper().log2_ceil() > -i64::from(prec / 100) {
        (root, squarings) = (root.sqr(wide), squarings + 1);
    }
    let [two, three] = Complex::real(root.sqr(wide)).theta_sums(wide).map(|sum| sum.re().sqr(wide));
    let mean = mean(Complex::real(three), Complex::real(two.mul(&root, wide)), wide);
    Complex::real(Real::int(1).div(mean.re(), wide)).shifted(-1 - squarings)
}

/// A logarithm of every point of a ball that keeps away from the negative real axis.
///
/// For a short y near log z, put w = z e^(−y) − 1. Then log z = y + log(1 + w), and w is tiny.
fn log(z: &Complex, prec: Precision) -> Complex {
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
        let cases = [
            (3, 0, 5000),
            (1 << 33, 0, 4501),
            (1 << 60, 0, 30_000),
            (2, -7, 9000),
            (1 << 60, 5, 70_000),
        ];
        for (re, im, prec) in cases {
            let z = Complex::new(Real::int(re), Real::int(im)).sqrt(prec + 64);
            let expected = z.log(prec + 64).div_real(&Real::pi(prec + 64), prec + 64);
            let found = log_over_pi(&z, prec);
            assert!(found.sub(&expected, prec).contains_zero());
            assert!(found.rad().log2_ceil() <= 8 - i64::from(prec));
        }
    }
}
