//! How closely a formula such as `exp(pi)` is worked out.

use super::evaluate::{Wanted, places_for, with_rounding};
use super::options::Options;
use crate::algebra::Ball;
use rug::Rational;

/// The bits beyond those that the answer needs.
const GUARD: i64 = 64;

/// The bits after the point to start with, if the options allow a formula.
pub fn first_places(options: &Options) -> Option<i64> {
    let for_answer = options.formula_bits.map(|bits| i64::from(bits) + GUARD);
    options.error.as_ref().map(|error| places_for(error) + 1).or(for_answer)
}

/// The ball about a value that was rounded to so many places.
pub fn ball(options: &Options, [re, im]: [Rational; 2], places: i64) -> Ball {
    match &options.error {
        Some(error) => Ball { re, im, radius: with_rounding(error) },
        None => Ball { re, im, radius: Rational::from(1) >> places as u32 }.in_decimal(),
    }
}

/// The further bits that are needed, if this is the ball of τ or of j so far.
pub fn missing_bits(options: &Options, wanted: Wanted, ball: &Ball) -> i64 {
    let Some(bits) = options.formula_bits.filter(|_| options.error.is_none()).map(i64::from) else {
        return 0;
    };
    let zeros = |size: Rational| match size == 0 {
        true => i64::MAX / 4,
        false => (i64::from(size.denom().significant_bits())
            - i64::from(size.numer().significant_bits()))
        .max(0),
    };
    let lost = match wanted {
        // Near the real axis, τ is needed to twice as many more bits as its imaginary part lacks.
        Wanted::Point if ball.im > 0 => 2 * zeros(ball.im.clone()),
        Wanted::Point => 0,
        // Near 0 and 1728, τ moves as a cube root or a square root of j.
        _ => zeros(ball.size().min((ball.re.clone() - 1728_u32).abs().max(ball.im.clone().abs())))
            .min(2 * bits + GUARD),
    };
    bits + GUARD / 2 + lost + ball.reach().log2_ceil()
}
