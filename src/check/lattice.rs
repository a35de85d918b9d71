//! Rules out every integer matrix of small determinant between two τ discs (Lemma 17).

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::{Checked, fail, require};
use rug::Integer;
use rug::float::Round;

/// The real number c·`factors[0]` + d·`factors[1]`, as a function of the integers c and d.
struct Linear {
    factors: [Ball; 2],
    /// The midpoints times 2⁶⁴, rounded down, modulo 2⁶⁴.
    fractions: [u64; 2],
    /// Bounds how far each true factor times 2⁶⁴ is from its fraction, modulo 2⁶⁴.
    slack: u64,
}

/// The integer part of a bound, or the largest `u64` if that is less.
fn floor(bound: &Upper) -> u64 {
    let capped = bound.value().clone().min(&rug::Float::with_val(64, u64::MAX));
    capped.to_integer_round(Round::Down).and_then(|(whole, _)| whole.to_u64()).unwrap_or(u64::MAX)
}

impl Linear {
    fn new(factors: [Ball; 2]) -> Self {
        let fractions = factors.each_ref().map(|factor| {
            let (mantissa, exponent) = factor.mid_re().to_integer_exp().unwrap_or_default();
            (mantissa << exponent.saturating_add(64).min(64)).to_u64_wrapping()
        });
        let radius = factors[0].radius().max(factors[1].radius());
        let slack = floor(&radius.mul(&Upper::power_of_two(64))).saturating_add(2);
        Self { factors, fractions, slack }
    }

    /// False only if the number is not an integer; fast, and good to about 64 bits.
    fn near_integer(&self, c: i64, d: i64) -> bool {
        let [first, second] = self.fractions;
        let sum = first
            .wrapping_mul(c.cast_unsigned())
            .wrapping_add(second.wrapping_mul(d.cast_unsigned()));
        sum.cast_signed().unsigned_abs()
            <= self.slack.saturating_mul(c.unsigned_abs() + d.unsigned_abs())
    }

    /// False only if the number is not an integer; at the full precision.
    fn may_be_integer(&self, c: i64, d: i64) -> bool {
        let [first, second] = &self.factors;
        first.mul(&Ball::real(c, 64)).add(&second.mul(&Ball::real(d, 64))).may_hold_integer()
    }
}

/// Confirms that no integer matrix with a determinant from 1 to `bound` takes a point of `from`
/// to a point of `to` (Lemma 17).
pub fn check_no_matrix(from: &Ball, to: &Ball, bound: u32) -> Checked {
    // aτ₁ + b = τ₂(cτ₁ + d) gives a and b as real linear functions of c and d.
    let columns = [to.mul(from), to.clone()];
    let a = columns.each_ref().map(|column| column.im().div(&from.im()));
    let b = [0, 1].map(|k| columns[k].re().sub(&a[k].mul(&from.re())));
    let (a, b) = (Linear::new(a), Linear::new(b));
    // The determinant is |cτ₁ + d|² Im τ₂/Im τ₁.
    let reach = from.im_upper().times(bound).div(&to.im_lower()).sqrt();
    let as_index = |bound: Upper| match Integer::from(floor(&bound)).to_i32() {
        Some(index) => Ok(i64::from(index)),
        None => fail("limit", "the search for a matrix is too wide"),
    };
    for c in 0..=as_index(reach.div(&from.im_lower()))? {
        let last = as_index(reach.add(&from.re().abs_upper().mul(&Upper::of(c))))?;
        for d in if c == 0 { 1..=last } else { -last..=last } {
            if a.near_integer(c, d) && b.near_integer(c, d) {
                let length: Lower = from.mul(&Ball::real(c, 64)).plus(d).abs_lower();
                let excluded =
                    reach.below(&length) || !a.may_be_integer(c, d) || !b.may_be_integer(c, d);
                require(
                    "no-matrix",
                    excluded,
                    "a matrix of a smaller or excluded degree is not ruled out",
                )?;
            }
        }
    }
    Ok(())
}
