//! Which singular modulus a float is, with no bounds on its degree or height.

use crate::algebra::arb::{Real, Upper};
use crate::algebra::forms::{self, Form};
use crate::algebra::precision;
use crate::algebra::{Error, ErrorKind, Input, Source};
use crate::certificate::{Claim, IdentificationProof, Int, Magnitude, Proof, Witness, limits};
use crate::prove::cm::farey::{self, Search};
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::invert::{self, Inverted};
use crate::prove::{conclude, guard};
use crate::theorem::Certificate;
use rug::{Float, Integer, Rational};

/// How many units in its last place a printed float may be off.
const UNITS: u32 = 1000;
/// Up to this |D| the forms are counted in a millisecond or so.
const CHEAP_DISCRIMINANT: i64 = 10_000_000;
/// The digits that an exact number is taken to.
const EXACT_DIGITS: u32 = 50;

/// Looks for a singular modulus with |D| ≤ `max_discriminant` in the ball of `j`.
///
/// It never says that j is CM, only what the ball holds. A ball keeps its radius. A decimal, best
/// read with [`crate::Decimals::Printed`], is distrusted in its last three digits, relative to
/// max(|j|, 1728). An exact number is taken to 50 digits. By default the bound is so low that a match
/// by chance is very unlikely.
///
/// ```
/// use jcert::{Decimals, Input, Verdict};
///
/// let j = Input::parse("1264538.909475140509320227", None, Decimals::Printed)?;
/// let certificate = jcert::identify(&j, None)?;
/// assert!(matches!(certificate.verdict(), Verdict::Match { discriminant: -20, .. }));
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If the ball is too wide to invert or to leave one candidate, or the bound is 0 or above 2^50.
pub fn identify(j: &Input, max_discriminant: Option<u64>) -> Result<Certificate, Error> {
    if max_discriminant.is_some_and(|bound| !(1..=limits::DISCRIMINANT_BOUND).contains(&bound)) {
        return Err(Error::limit("the bound on |D| must be from 1 to the limit of 2^50"));
    }
    let ball = ball(j)?;
    let inverted = invert::enclose(&ball, 64).map_err(|error| match error.kind() {
        ErrorKind::Input => {
            Error::undecided("j is too short to identify: give more digits, or a smaller --error")
        }
        _ => error,
    })?;
    let mut bound =
        max_discriminant.map_or_else(|| default_bound(&inverted.enclosure.radius), Integer::from);
    let (candidate, witness, form) = loop {
        match farey::search(&inverted.enclosure, &bound) {
            Search::None(witness) => break (None, witness, None),
            Search::One(candidate) => match Form::within(&candidate.form, &bound) {
                Some(form) => break (Some(candidate), compare(&ball, form)?, Some(form)),
                None => break (Some(candidate), Witness::LargeDiscriminant {}, None),
            },
            Search::Several if max_discriminant.is_none() && bound > 4 => bound /= 2,
            Search::Several => {
                return Err(Error::undecided(format!(
                    "j is too short to tell apart the singular moduli with |D| ≤ {bound}: give more digits, \
                     or lower --max-discriminant to about {}",
                    default_bound(&inverted.enclosure.radius)
                )));
            }
        }
    };
    let Inverted { point, enclosure, trace } = inverted;
    let (input, max_discriminant, tau) = (ball.single(&point), Int(bound), enclosure.disc());
    let (claim, precision) = match (&witness, form) {
        (Witness::Inside { .. }, Some(form)) => {
            let (discriminant, form) = (Int::new(form.discriminant()), form.recorded());
            (
                Claim::Match { input, max_discriminant, discriminant, form, tau },
                Int::new(point.precision),
            )
        }
        (Witness::Distinct { precision, .. }, _) => (
            Claim::NoMatch { input, max_discriminant, tau },
            precision.clone().max(Int::new(point.precision)),
        ),
        _ => (Claim::NoMatch { input, max_discriminant, tau }, Int::new(point.precision)),
    };
    let proof =
        IdentificationProof { precision, inversion: enclosure.inversion(), candidate, witness };
    conclude::certificate(claim, Proof::Identification(Box::new(proof)), trace)
}

fn ten_to(exponent: i32) -> Rational {
    let power = Rational::from(Integer::from(Integer::u_pow_u(10, exponent.unsigned_abs())));
    if exponent < 0 { power.recip() } else { power }
}

/// The least number with two decimal digits that is at least this positive one.
fn rounded_up(value: &Rational) -> Rational {
    let unit = ten_to(Float::with_val(64, value).log10().to_f64().floor() as i32 - 1);
    (value.clone() / &unit).ceil() * unit
}

/// The ball that is searched.
fn ball(j: &Input) -> Result<Embedded, Error> {
    let size = |re: &Rational, im: &Rational| re.clone().abs().max(im.clone().abs());
    let Source::Ball { re, im, radius } = &j.source else {
        let point =
            Embedded::for_inversion(j, Choice::Natural)?.point(4 * i64::from(EXACT_DIGITS))?;
        let [re, im] = point.centre.mid_parts();
        let radius =
            rounded_up(&(size(&re, &im).max(1728.into()) / ten_to(EXACT_DIGITS.cast_signed())));
        let unit = ten_to(Float::with_val(64, &radius).log10().to_f64() as i32 - 4);
        let [re, im] = [re, im].map(|part| (part / &unit).round() * &unit);
        return Ok(Embedded::disc(re, im, radius));
    };
    if !j.is_bare_decimal {
        return Ok(Embedded::disc(re.clone(), im.clone(), radius.clone()));
    }
    // Near 0, j is a difference of terms of the size of 1728, and what is printed may be all noise.
    let size = size(re, im).max(radius.clone());
    let mut relative = radius.clone() / &size;
    if size < ten_to(-9) {
        relative = relative.min(ten_to(-15));
    }
    let widened = (relative * size.max(1728.into())).max(radius.clone()) * UNITS;
    Ok(Embedded::disc(re.clone(), im.clone(), rounded_up(&widened)))
}

/// About r^(−1/2), to one digit. The points of the forms up to it are far more than r apart.
fn default_bound(radius: &Upper) -> Integer {
    let ideal =
        radius.to_float().recip_sqrt().to_f64().clamp(4.0, limits::DISCRIMINANT_BOUND as f64);
    let unit = 10_u64.pow(ideal.log10() as u32);
    Integer::from(ideal as u64 / unit * unit)
}

/// Whether the singular modulus of the form lies inside the ball or outside it.
fn compare(ball: &Embedded, form: Form) -> Result<Witness, Error> {
    let radius = ball.radius().unwrap_or_else(Upper::zero);
    let log_size = ball.point(64)?.centre.abs_upper().log2_ceil().max(guard::LOG_1728);
    let bits = (log_size - radius.log2_ceil()).max(0) + 2 * guard::EVALUATION;
    let precision = Int::new(precision::allowed(bits + guard::CHECKER, 1)?);
    let difference =
        form.singular_modulus(precision::working(bits)).sub(&ball.point(bits)?.centre, 64);
    // Either way the checker gets a margin, of one part in 2^16 of the radius.
    let margin = radius.shifted(-16).add(&difference.rad());
    let gap = difference.abs_lower().sub(&radius.add(&margin)).shifted(-1);
    if difference.abs_upper().add(&margin).below(&radius.exactly()) {
        Ok(Witness::Inside { precision })
    } else if gap.is_zero() {
        Err(Error::undecided(format!(
            "a singular modulus of discriminant {} lies on the edge of the ball: change --error a little",
            form.discriminant()
        )))
    } else {
        Ok(Witness::Distinct { precision, gap: Magnitude(gap.to_float()) })
    }
}

/// What `cm` would need, to prove that a number is a singular modulus of one discriminant.
#[derive(serde::Serialize)]
pub struct Needs {
    /// The class number.
    pub degree: usize,
    pub log_height: u64,
    /// Digits after the point.
    pub places: u64,
}

/// The class number and the rest, if they are cheap to find.
pub fn needs(discriminant: i64) -> Option<Needs> {
    if !(-CHEAP_DISCRIMINANT..0).contains(&discriminant) {
        return None;
    }
    let reduced = forms::reduced(discriminant, usize::MAX).ok()?;
    let log_measure = forms::measure(&reduced).to_real().max(&Real::int(1), 64).log(64).to_f64();
    let degree = reduced.len() as f64;
    let log_height = (log_measure / degree).ceil();
    // Liouville's bound, as in Lemma 15. Telling the candidates apart takes fewer digits, but at i and ρ.
    let log_separation = degree * (degree * (2_f64.ln() + log_height) + log_measure);
    let places = (log_separation / 10_f64.ln()).ceil() as u64 + 8;
    Some(Needs { degree: reduced.len(), log_height: log_height as u64, places })
}
