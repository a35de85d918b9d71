//! The radius that would do, for a ball that is too wide.

use crate::algebra::ball::{first_place, ten_to};
use crate::algebra::{Error, ErrorKind, Input, Source};
use rug::{Float, Rational};

/// So many powers of ten are tried.
const TRIES: i32 = 40;

/// The error of a ball, with the greatest radius of the form 10ᵏ or 3·10ᵏ for which `works` holds, if one is found.
pub fn with_advice(
    error: Error,
    input: &Input,
    name: &str,
    works: impl Fn(&Input) -> bool,
) -> Error {
    let Some(ball) =
        input.source.ball().filter(|ball| ball.radius > 0 && error.kind() == ErrorKind::Input)
    else {
        return error;
    };
    let top = first_place(&ball.size().max(1.into()).min(ball.radius.clone()));
    let mut radii = (0..TRIES).flat_map(|k| {
        [3, 1].map(|digit| (digit, top - k, ten_to(top - k) * Rational::from(digit)))
    });

    match radii.find(|(.., own)| {
        *own < ball.radius && works(&Source::from(ball.with_radius(own.clone())).into())
    }) {
        Some((digit, exponent, _)) => {
            let own = Float::with_val(64, &ball.radius);
            error.restated(&format!(
                "{error}. The radius of {name} is about {own:.2e}, and {digit}e{exponent} would do"
            ))
        }
        None => error,
    }
}
