//! A float that a program printed is often wrong in its last digits. Before one is called "not CM",
//! this looks for a singular modulus just outside its ball. A find only makes the answer `undecided`.

use super::approximate;
use super::size::Size;
use crate::algebra::arb::{Complex, Upper};
use crate::algebra::forms::{self, Form};
use crate::algebra::precision;
use crate::algebra::{Ball, Error};
use crate::paper;
use crate::prove::embedding::Embedded;
use crate::prove::{guard, invert};
use rug::Rational;

/// The search ends after this many forms. Only a ball that is far too wide to decide holds so many.
const MOST_FORMS: usize = 1 << 20;
/// The relative error of the floats that propose forms.
const ROUNDING: f64 = 1e-14;

/// `undecided`, if a singular modulus that the bounds allow lies within `reach` of the centre.
/// With `strict`, that goes for its height too, and not only for its degree and discriminant.
pub fn doubt(ball: &Ball, reach: Rational, size: &Size, strict: bool) -> Option<Error> {
    let wide = ball.with_radius(reach);
    // Near 0 the error of a float is absolute: GP prints j(ρ) as -4.158163906257959687 E-112.
    let (discriminant, distance) = if wide.size() <= wide.radius && wide.radius < 1 {
        (-3, wide.centre(64).abs_upper())
    } else {
        nearest([&wide.re, &wide.im], &wide.reach(), size, strict)?
    };
    let error = crate::theorem::decimal::at_most(&distance.shifted(1).to_float());
    // Four more digits, if they are right, put that modulus out of reach.
    let radius = if ball.radius > 0 { ball.radius.clone() } else { wide.radius };
    let ball = Embedded::disc(wide.re, wide.im, radius);
    let largest = ball.point(64).ok()?.centre.abs_upper().log2_ceil().max(0);
    let own = (largest - ball.radius()?.log2_ceil()).max(0) as f64 * std::f64::consts::LOG10_2;
    let digits = approximate::too_short(&ball, size, None).digits_needed()?.max(own as u64 + 6);
    let doubt = Error::undecided(format!(
        "j is so close to a singular modulus of discriminant {discriminant} that a program's rounding could \
         explain the difference. Give more digits, or state the error with --error. A ball such as '[j +/- {error}]' would hold \
         that singular modulus, and with a smaller error it may be ruled out. Or use `jcert identify`"
    ));
    Some(doubt.needing_digits(digits))
}

/// The discriminant of the nearest such modulus within `reach`, and a bound on its distance.
fn nearest(
    [re, im]: [&Rational; 2],
    reach: &Upper,
    size: &Size,
    strict: bool,
) -> Option<(i64, Upper)> {
    let exact = Embedded::disc(re.clone(), im.clone(), Rational::new());
    let inverted = invert::enclose(&exact, 64).ok()?;
    let log_size = inverted.point.centre.abs_upper().log2_ceil().max(guard::LOG_1728);
    let bits = (log_size - reach.log2_ceil()).max(0) + guard::EVALUATION + 32;
    let j = exact.point(bits).ok()?.centre;
    let distance = |form: Form, bits| form.singular_modulus(precision::working(bits)).sub(&j, 64);
    let is_near = |difference: &Complex| !reach.below(&difference.abs_lower());
    let is_allowed = |form: &Form| {
        forms::reduced(form.discriminant(), size.degree + 1).is_ok_and(|all| {
            all.len() <= size.degree && (!strict || approximate::check_height(size, &all).is_ok())
        })
    };
    let centre = &inverted.enclosure.centre;
    let tau = [centre.re().to_f64(), centre.im().to_f64()];
    forms_near(
        tau,
        tau_reach(&j, reach),
        size.discriminant_bound.to_i64().unwrap_or(i64::MAX).min(1 << 62),
    )
    .take(MOST_FORMS)
    .filter(|form| form.is_primitive() && is_near(&distance(*form, 96)) && is_allowed(form))
    .map(|form| (form.discriminant(), distance(form, bits)))
    .filter(|(_, difference)| is_near(difference))
    .map(|(discriminant, difference)| (discriminant, difference.abs_upper()))
    .reduce(|best, next| if next.1.to_float() < best.1.to_float() { next } else { best })
}

/// A generous estimate of how far τ moves when j moves by `reach`. j is flattest at ρ.
fn tau_reach(j: &Complex, reach: &Upper) -> f64 {
    let power = |exponent: i64| (exponent.clamp(-1000, 1000) as f64).exp2();
    let by_slope = power(reach.log2_ceil() - invert::log_slope(j) + 4);
    let at_rho = power(reach.log2_ceil() + 3) / paper::AT_RHO.derivative_min.exact().to_f64();
    by_slope.min(2.0 * at_rho.cbrt())
}

/// The forms with |D| ≤ `bound` whose points are within about `reach` of x + iy. If that is far, j
/// may have lost all its size: they are then all the reduced forms up to that height.
fn forms_near([x, y]: [f64; 2], reach: f64, bound: i64) -> impl Iterator<Item = Form> {
    let reach = reach + ROUNDING * y;
    let (trace, height) = match reach < 0.25 {
        true => ([2.0 * (x - reach), 2.0 * (x + reach)], [y - reach, y + reach]),
        false => ([-1.0, 1.0], [0.85, y + reach.min(2.0)]),
    };
    let between = |low: f64, high: f64| low.ceil() as i64..=high.floor() as i64;
    between(1.0, (bound as f64).sqrt() / (2.0 * height[0])).flat_map(move |a| {
        between(-trace[1] * a as f64, -trace[0] * a as f64).flat_map(move |b| {
            // c = a |τ|², and 4ac − b² ≤ bound.
            let [low, high] = height.map(|y| a as f64 * y * y + (b * b) as f64 / (4 * a) as f64);
            let last = ((bound + b * b) / (4 * a)) as f64;
            between(low, high.min(last)).map(move |c| Form { a, b, c })
        })
    })
}
