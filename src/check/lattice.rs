//! Rules out every integer matrix of small determinant between two τ discs (Lemma 21).

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, require, within};
use rug::float::Round;
use rug::{Float, Integer};

/// The tests keep this many bits below the radii of the discs: more would decide nothing, and too
/// few only make `slack` coarser.
const GUARD_BITS: u32 = 128;

/// What is known of a matrix that takes a point of one ball to a point of another (Lemma 21).
pub struct Relation {
    /// a = c·x + d·y for real x and y in these balls.
    pub a: [Ball; 2],
    /// The same for b.
    pub b: [Ball; 2],
    /// A bound on |cτ₁ + d|.
    pub reach: Upper,
    pub most_c: Upper,
    pub most_d: Upper,
}

impl Relation {
    /// For a determinant from 1 to `bound`.
    pub fn new(from: &Ball, to: &Ball, bound: &Upper) -> Self {
        // aτ₁ + b = τ₂(cτ₁ + d) gives a and b as real linear functions of c and d.
        let columns = [to.mul(from), to.clone()];
        let a = columns.each_ref().map(|column| column.im().div(&from.im()));
        let b = [0, 1].map(|k| columns[k].re().sub(&a[k].mul(&from.re())));
        // The determinant is |cτ₁ + d|² Im τ₂/Im τ₁.
        let reach = from.im_upper().mul(bound).div(&to.im_lower()).sqrt();
        let most_c = reach.div(&from.im_lower());
        let most_d = reach.add(&from.re().abs_upper().mul(&most_c));
        Self { a, b, reach, most_c, most_d }
    }
}

/// The real number c·x + d·y, as a function of the integers c and d, in units of 2^−`bits`.
struct Linear {
    bits: u32,
    /// x and y, modulo 1.
    factors: [Integer; 2],
    /// Each of them is off by at most this.
    slack: Integer,
}

/// The same in machine integers, for 64 bits.
struct Short {
    factors: [u64; 2],
    /// Capped where it excludes nothing anyway.
    slack: u64,
}

impl Linear {
    /// For real x and y in the balls.
    fn new(balls: &[Ball; 2], bits: u32) -> Self {
        // A midpoint is finite, and its fractional part and the radius below are at most 1.
        let scaled = |value: &Float| (value.clone() << bits).to_integer().expect("at most 2^bits");
        let factors = balls.each_ref().map(|ball| scaled(&ball.mid_re().clone().fract()));
        let radius = balls[0].radius().max(balls[1].radius());
        // A radius above 1 excludes nothing, and neither does 1.
        let radius = if radius.below(&Lower::of(1)) { radius } else { Upper::of(1) };
        Self { bits, factors, slack: scaled(&radius.value()) + 1 }
    }

    /// False only if the number is not an integer.
    fn may_be_integer(&self, c: i64, d: i64) -> bool {
        let sum = Integer::from(&self.factors[0] * c) + &self.factors[1] * d;
        sum.keep_signed_bits(self.bits).abs() <= Integer::from(&self.slack * (c.abs() + d.abs()))
    }
}

impl Short {
    fn new(balls: &[Ball; 2]) -> Self {
        let Linear { factors, slack, .. } = Linear::new(balls, 64);
        Self {
            factors: factors.map(|factor| factor.to_u64_wrapping()),
            slack: slack.to_u64().unwrap_or(u64::MAX),
        }
    }

    /// False only if the number is not an integer.
    fn may_be_integer(&self, c: i64, d: i64) -> bool {
        let [x, y] = self.factors;
        let sum = x.wrapping_mul(c.cast_unsigned()).wrapping_add(y.wrapping_mul(d.cast_unsigned()));
        sum.cast_signed().unsigned_abs()
            <= self.slack.saturating_mul(c.unsigned_abs() + d.unsigned_abs())
    }
}

/// The greatest integer that the bound allows.
fn last_index(bound: &Upper) -> Checked<i64> {
    let index = bound.value().to_i32_saturating_round(Round::Down).unwrap_or(i32::MAX);
    within(&index, i32::MAX - 1, "an entry of a possible matrix")?;
    Ok(index.into())
}

/// Confirms that no integer matrix with a determinant from 1 to `bound` takes a point of `from`
/// to a point of `to` (Lemma 21).
pub fn check_no_matrix(from: &Ball, to: &Ball, bound: u32) -> Checked {
    let Relation { a, b, reach, most_c, .. } = Relation::new(from, to, &Upper::of(bound));
    let short = [&a, &b].map(Short::new);
    let radius = from.radius().max(to.radius()).exponent().unwrap_or(i32::MIN);
    let bits = from.prec().min(GUARD_BITS.saturating_add_signed(radius.saturating_neg()));
    let long = [&a, &b].map(|balls| Linear::new(balls, bits));
    for c in 0..=last_index(&most_c)? {
        let last = last_index(&reach.add(&from.re().abs_upper().mul(&Upper::of(c))))?;
        for d in if c == 0 { 1..=last } else { -last..=last } {
            if short.iter().all(|entry| entry.may_be_integer(c, d))
                && long.iter().all(|entry| entry.may_be_integer(c, d))
            {
                let too_long = reach.below(&from.mul(&Ball::real(c, 64)).plus(d).abs_lower());
                require(
                    "no-matrix",
                    too_long,
                    "a matrix of a smaller or excluded degree is not ruled out",
                )?;
            }
        }
    }
    Ok(())
}
