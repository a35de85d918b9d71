//! Which singular modulus a float is, with no bounds on its degree or height.

use crate::algebra::arb::{Real, Upper};
use crate::algebra::ball::{rounded_up, ten_to};
use crate::algebra::forms::{self, Form};
use crate::algebra::precision;
use crate::algebra::printed;
use crate::algebra::{Ball, Error, ErrorKind, Input};
use crate::certificate::{
    Candidate, Claim, IdentificationProof, Int, Magnitude, Proof, Witness, limits,
};
use crate::prove::cm::farey::{self, Search};
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::invert::{self, Inverted};
use crate::prove::{conclude, guard};
use crate::theorem::Certificate;
use rug::{Float, Integer, Rational};

/// A printed float is searched at least this far, and a match up to here is not put down to chance.
const LEAST_BOUND: u64 = 200;
/// A printed float gets no "no" while a singular modulus up to here agrees with it.
const DOUBTED_BOUND: u64 = 2000;
/// Up to this |D| the forms are counted in a millisecond or so.
const CHEAP_DISCRIMINANT: i64 = 10_000_000;
/// The digits that an exact number is taken to.
const EXACT_DIGITS: u32 = 50;

/// Looks for a singular modulus with |D| ≤ `max_discriminant` in the ball of `j`.
///
/// It never says that j is CM, only what the ball holds. A ball keeps its radius. A decimal, best
/// read with [`crate::Decimals::Printed`], is allowed the rounding errors of the program that may have
/// printed it. An exact number is taken to 50 digits. By default the bound is so low that a match
/// by chance is very unlikely, but for a decimal it is at least 200.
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
    let is_match = |answer: &Result<Certificate, Error>| {
        answer.as_ref().is_ok_and(|found| matches!(found.0.claim, Claim::Match { .. }))
    };
    let search = |ball: Ball| Searcher::new(ball)?.answer(max_discriminant);
    let Some((ball, printed)) = j.as_printed() else { return search(stated(j)?) };
    let widened = |radius: &Rational| ball.with_radius(rounded_up(radius));
    let doubt = || {
        Searcher::new(widened(&printed.outlying))
            .map_or(Ok(()), |own| own.forbid_no(max_discriminant))
    };
    if ball.radius == 0 {
        let answer = search(stated(j)?);
        return if is_match(&answer) { answer } else { doubt().and(answer) };
    }
    // A "yes" may use any reading, and the narrowest goes first. A "no" is about the usual one.
    let (usual, distrusted) = (widened(&printed.usual), widened(&printed::distrusted(&ball)));
    if distrusted.radius < usual.radius
        && let answer = search(distrusted.clone())
        && is_match(&answer)
    {
        return answer;
    }
    let answer = match Searcher::new(usual.clone()) {
        Ok(own) if max_discriminant.is_none() => own.answer_for_a_float()?,
        own => own.and_then(|own| own.answer(max_discriminant)),
    };
    if is_match(&answer) {
        return answer;
    }
    if distrusted.radius > usual.radius
        && let answer = search(distrusted)
        && is_match(&answer)
    {
        return answer;
    }
    if printed.outlying > printed.usual {
        answer.and_then(|no| doubt().map(|()| no))
    } else {
        answer
    }
}

/// A ball and its preimage, which can be searched up to any bound.
struct Searcher {
    ball: Ball,
    embedded: Embedded,
    inverted: Inverted,
}

/// What a search leaves: a candidate if there is one, the witness, and the form of a match.
type Found = (Option<Candidate>, Witness, Option<Form>);

/// `undecided`, for a ball that must be narrower by this factor.
fn too_short(ball: &Ball, factor: f64, cause: &str) -> Error {
    let own =
        Float::with_val(64, ball.size().max(ball.radius.clone()) / &ball.radius).log10().to_f64();
    let digits = (own + factor.log10().max(1.0)).ceil() as u64 + 1;
    Error::undecided(format!(
        "{cause}: give about {digits} significant digits, or a smaller --error"
    ))
    .needing_digits(digits)
}

impl Searcher {
    fn new(ball: Ball) -> Result<Self, Error> {
        let embedded = Embedded::disc(ball.re.clone(), ball.im.clone(), ball.radius.clone());
        let inverted = invert::enclose(&embedded, 64).map_err(|error| match error.kind() {
            ErrorKind::Input => too_short(&ball, 1e5, "j is too short to identify"),
            _ => error,
        })?;
        Ok(Self { ball, embedded, inverted })
    }

    /// About r^(−1/2), to one digit. The points of the forms up to it are far more than r apart.
    fn default_bound(&self) -> u64 {
        let ideal = self
            .inverted
            .enclosure
            .radius
            .to_float()
            .recip_sqrt()
            .to_f64()
            .clamp(4.0, limits::DISCRIMINANT_BOUND as f64);
        let unit = 10_u64.pow(ideal.log10() as u32);
        ideal as u64 / unit * unit
    }

    /// `undecided`, with the digits for which the default bound would be this one.
    fn too_short_for(&self, bound: u64, cause: &str) -> Error {
        too_short(
            &self.ball,
            self.inverted.enclosure.radius.to_float().to_f64() * (bound as f64).powi(2),
            cause,
        )
    }

    /// The outcome of a search, unless it leaves several candidates.
    fn up_to(&self, bound: u64) -> Result<Option<Found>, Error> {
        let bound = Integer::from(bound);
        Ok(match farey::search(&self.inverted.enclosure, &bound) {
            Search::None(witness) => Some((None, witness, None)),
            Search::One(candidate) => match Form::within(&candidate.form, &bound) {
                Some(form) => {
                    let witness = compare(&self.embedded, form)?;
                    let form = matches!(witness, Witness::Inside { .. }).then_some(form);
                    Some((Some(candidate), witness, form))
                }
                None => Some((Some(candidate), Witness::LargeDiscriminant {}, None)),
            },
            Search::Several => None,
        })
    }

    /// The answer for the bound that was asked for, or else for the greatest that is safe.
    fn answer(self, asked: Option<u64>) -> Result<Certificate, Error> {
        let mut bound = asked.unwrap_or_else(|| self.default_bound());
        loop {
            match self.up_to(bound)? {
                Some(found) => return self.certificate(bound, found),
                None if asked.is_none() && bound > 4 => bound /= 2,
                None => {
                    return Err(Error::undecided(format!(
                        "j is too short to tell apart the singular moduli with |D| ≤ {bound}: give more digits, \
                         or lower --max-discriminant to about {}",
                        self.default_bound()
                    )));
                }
            }
        }
    }

    /// The same for a float and no bound. The outer error is for a match that may be chance: a wider reading must not replace that.
    fn answer_for_a_float(self) -> Result<Result<Certificate, Error>, Error> {
        let safe = self.default_bound();
        if safe >= DOUBTED_BOUND {
            return Ok(self.answer(None));
        }
        let found = match self.up_to(DOUBTED_BOUND) {
            Ok(found) => found,
            Err(on_the_edge) => return Ok(Err(on_the_edge)),
        };
        Ok(match found {
            Some((.., Some(form)))
                if form.discriminant().unsigned_abs()
                    > if 2 * safe < LEAST_BOUND { safe } else { safe.max(LEAST_BOUND) } =>
            {
                return Err(self.may_be(form));
            }
            Some(found) => self.certificate(DOUBTED_BOUND, found),
            None => match self.up_to(safe).unwrap_or_default() {
                Some(found @ (.., Some(_))) => self.certificate(safe, found),
                _ => Err(self.too_short_for(
                    LEAST_BOUND,
                    &format!("j is too short to search up to |D| = {LEAST_BOUND}"),
                )),
            },
        })
    }

    fn may_be(&self, form: Form) -> Error {
        let (discriminant, size) = (form.discriminant(), form.discriminant().unsigned_abs());
        self.too_short_for(size, &format!(
            "j may be a singular modulus of discriminant {discriminant} that was rounded, but so few digits can agree by chance. \
             --max-discriminant {size} allows the match. To be sure of it"
        ))
    }

    /// `undecided`, if the ball holds a singular modulus of a small discriminant.
    fn forbid_no(&self, asked: Option<u64>) -> Result<(), Error> {
        match self.up_to(asked.unwrap_or(DOUBTED_BOUND).min(DOUBTED_BOUND))? {
            Some((.., Some(form))) => Err(Error::undecided(format!(
                "j may be a singular modulus of discriminant {} that a program has rounded: say with --error how far off it can be",
                form.discriminant()
            ))),
            _ => Ok(()),
        }
    }

    fn certificate(
        self,
        bound: u64,
        (candidate, witness, form): Found,
    ) -> Result<Certificate, Error> {
        let Inverted { point, enclosure, trace } = self.inverted;
        let (input, max_discriminant, tau) =
            (self.embedded.single(&point), Int::new(bound), enclosure.disc());
        let precision = match &witness {
            Witness::Distinct { precision, .. } => precision.clone().max(Int::new(point.precision)),
            _ => Int::new(point.precision),
        };
        let claim = match form {
            Some(form) => {
                let (discriminant, form) = (Int::new(form.discriminant()), form.recorded());
                Claim::Match { input, max_discriminant, discriminant, form, tau }
            }
            None => Claim::NoMatch { input, max_discriminant, tau },
        };
        let proof =
            IdentificationProof { precision, inversion: enclosure.inversion(), candidate, witness };
        conclude::certificate(claim, Proof::Identification(Box::new(proof)), trace)
    }
}

/// The ball as it is given, or a narrow one about an exact number.
fn stated(j: &Input) -> Result<Ball, Error> {
    if let Some(ball) = j.source.ball().filter(|ball| ball.radius > 0) {
        return Ok(ball);
    }
    let point = Embedded::for_inversion(j, Choice::Natural)?.point(4 * i64::from(EXACT_DIGITS))?;
    let [re, im] = point.centre.mid_parts();
    let size = re.clone().abs().max(im.clone().abs());
    let radius = rounded_up(&(size.max(1728.into()) / ten_to(EXACT_DIGITS.cast_signed())));
    let unit = ten_to(Float::with_val(64, &radius).log10().to_f64() as i32 - 4);
    let [re, im] = [re, im].map(|part| (part / &unit).round() * &unit);
    Ok(Ball { re, im, radius })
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
            "a singular modulus of discriminant {} lies on the edge of the ball: give a slightly greater --error",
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
    /// Digits after the point, with a few to spare. Programs read this number, so its formula stays.
    pub places: u64,
    /// The digits after the point that `cm` itself asks for.
    #[serde(skip)]
    pub asked: u64,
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
    let hypotheses =
        super::cm::Hypotheses::with_log_height(reduced.len() as u32, &log_height.to_string())
            .ok()?;
    let asked = super::cm::places_for(hypotheses, &reduced).ok()?;
    // Liouville's bound, as in Lemma 17.
    let log_separation = degree * (degree * (2_f64.ln() + log_height) + log_measure);
    let places = (log_separation / 10_f64.ln()).ceil() as u64 + 8;
    Some(Needs { degree: reduced.len(), log_height: log_height as u64, places, asked })
}
