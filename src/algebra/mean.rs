//! The arithmetic-geometric mean of two positive numbers.

use super::arb::{Complex, Precision, Real};

/// The arithmetic-geometric mean of a and b, whose last steps a series replaces:
/// M(1 + z, 1 − z) = 1 − z²/4 − 5z⁴/64 − 11z⁶/256 − …, and all the terms after 1 add up to −1 at z = 1.
pub fn mean(mut a: Real, mut b: Real, prec: Precision) -> Complex {
    let gap = |a: &Real, b: &Real| a.sub(b, 64).abs_upper().div(&a.abs_lower()).log2_ceil();
    // No more steps than these can help.
    for _ in 0..128 {
        if 8 * gap(&a, &b) < -i64::from(prec) {
            break;
        }
        (a, b) = (a.add(&b, prec).shifted(-1), a.mul(&b, prec).sqrt(prec));
    }
    let (sum, short) = (a.add(&b, prec), prec - prec / 5);
    let square = a.sub(&b, short).div(&sum, short).sqr(short);
    let inner = square.times(11, prec / 2).plus(20, prec / 2 + 16).mul(&square, prec / 2 + 16);
    let series = inner.plus(64, short).mul(&square, short).mul(&sum, short).shifted(-8);
    let tail = square.abs_upper().pow(4).mul(&sum.abs_upper());
    Complex::real(sum.sub(&series, prec)).widened(&tail).shifted(-1)
}
