//! The arithmetic-geometric mean.

use super::arb::{Complex, Precision};

/// One of the two square roots, which is taken far from the branch cut.
pub fn square_root(z: &Complex, prec: Precision) -> Complex {
    if z.re().mid().is_negative() { z.neg().sqrt(prec).times_i() } else { z.sqrt(prec) }
}

/// The arithmetic-geometric mean of a and ±b. Each b, the first too, is given the sign that is nearer to a.
/// A series replaces the last steps:
/// M(1 + z, 1 − z) = 1 − z²/4 − 5z⁴/64 − 11z⁶/256 − …, and all the terms after 1 add up to −1 at z = 1.
pub fn mean(mut a: Complex, mut b: Complex, prec: Precision) -> Complex {
    let gap = |a: &Complex, b: &Complex| a.sub(b, 64).abs_upper().div(&a.abs_lower()).log2_ceil();
    // No more steps than these can help.
    for _ in 0..128 {
        if b.rounded(64).div(&a.rounded(64), 64).re().is_negative() {
            b = b.neg();
        }
        if 8 * gap(&a, &b) < -i64::from(prec) {
            break;
        }
        (a, b) = (a.add(&b, prec).shifted(-1), square_root(&a.mul(&b, prec), prec));
    }
    let (sum, short) = (a.add(&b, prec), prec - prec / 5);
    let square = a.sub(&b, short).div(&sum, short).sqr(short);
    let inner = square.times(11, prec / 2).plus(20, prec / 2 + 16).mul(&square, prec / 2 + 16);
    let series = inner.plus(64, short).mul(&square, short).mul(&sum, short).shifted(-8);
    let tail = square.abs_upper().pow(4).mul(&sum.abs_upper());
    sum.sub(&series, prec).widened(&tail).shifted(-1)
}
