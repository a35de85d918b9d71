//! The CM decision: inversion, continued fractions, and a separation bound or the class polynomial.

mod approximate;
pub(super) mod class_polynomial;
mod compare;
mod decision;
pub(super) mod farey;
mod misprint;
mod options;
mod size;
#[cfg(test)]
mod tests;

pub(super) use approximate::places_for;
pub(crate) use options::Height;
pub use options::{CmOptions, Hypotheses, Method};

use crate::algebra::{Error, ErrorKind, Input, Polynomial, Source};
use crate::progress::Progress;
use crate::prove::embedding::{Choice, Embedded};
use crate::theorem::{Certificate, Verdict};
use decision::Decision;
use size::Size;

/// Decides whether `j` is the j-invariant of a curve with complex multiplication.
///
/// The answer is about j and all its conjugates. For an approximation it is conditional on
/// [`CmOptions::hypotheses`].
///
/// ```
/// use jcert::{CmOptions, Decimals, Input, Verdict};
///
/// let curve = Input::parse("y^2 + y = x^3 - 2174420x + 1234136692", None, Decimals::Refuse)?;
/// let certificate = jcert::cm(&curve, &CmOptions::default())?;
/// assert!(matches!(certificate.verdict(), Verdict::Cm { discriminant: -163, .. }));
/// assert!(jcert::verify(&certificate).is_ok());
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If an approximation is too short (see [`Error::digits_needed`]), lacks hypotheses or
/// contradicts them, is a bare decimal that misses a singular modulus only by a program's usual
/// rounding, or the proof would be past a limit.
pub fn cm(j: &Input, options: &CmOptions) -> Result<Certificate, Error> {
    decide(j, options, &Progress::default())
}

/// Decides CM for each irreducible factor of a polynomial, in order of degree.
///
/// ```
/// use jcert::{CmOptions, Decimals, Polynomial, Verdict};
///
/// let f = Polynomial::parse("(x - 1729) * (x^2 + 191025*x - 121287375)", Decimals::Refuse)?;
/// let answers = jcert::cm_factors(&f, &CmOptions::default())?;
/// assert_eq!(answers[0].verdict(), Verdict::NotCm);
/// assert!(matches!(answers[1].verdict(), Verdict::Cm { discriminant: -15, class_number: 2, .. }));
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// As for [`cm`].
pub fn cm_factors(polynomial: &Polynomial, options: &CmOptions) -> Result<Vec<Certificate>, Error> {
    decide_factors(polynomial, options, &Progress::default())
}

pub(crate) fn decide_factors(
    polynomial: &Polynomial,
    options: &CmOptions,
    progress: &Progress,
) -> Result<Vec<Certificate>, Error> {
    let root_of = |factor| decide(&Input::root(factor), options, progress);
    polynomial.factors_showing(progress).into_iter().map(root_of).collect()
}

pub(crate) fn decide(
    j: &Input,
    options: &CmOptions,
    progress: &Progress,
) -> Result<Certificate, Error> {
    let answer = decide_as_stated(j, options, progress);
    let is_negative = match &answer {
        Ok(certificate) => certificate.verdict() == Verdict::NotCm,
        Err(error) => error.kind() == ErrorKind::Input && options.method_for(None).is_ok(),
    };
    if is_negative
        && options.hypotheses.is_some()
        && let Some((ball, printed)) = j.as_printed()
        && let Ok(size) = Size::new(None, options)
        && let Some(doubt) = misprint::doubt(&ball, printed.outlying, &size, answer.is_err())
    {
        return Err(doubt);
    }
    answer
}

/// The same, with a ball taken at its word.
fn decide_as_stated(
    j: &Input,
    options: &CmOptions,
    progress: &Progress,
) -> Result<Certificate, Error> {
    let embedded = match (&options.hypotheses, &j.source) {
        (Some(hypotheses), source) => approximate::disc(source, hypotheses)?,
        (None, Source::Ball { .. }) => {
            return Err(Error::input(
                "an approximation needs bounds: give --degree, and --height or --log-height. With no such bounds, use `jcert identify`",
            ));
        }
        (None, _) => Embedded::new(j, Choice::Any)?,
    };
    decide_embedded(&embedded, options, progress)
}

/// The same at a root that has been chosen.
pub(crate) fn decide_embedded(
    embedded: &Embedded,
    options: &CmOptions,
    progress: &Progress,
) -> Result<Certificate, Error> {
    let polynomial = embedded.polynomial();
    let size = Size::new(polynomial.as_ref(), options)?;
    let method = options.method_for(polynomial.as_ref())?;
    Decision { embedded, polynomial: polynomial.as_ref(), size: &size, method, progress }
        .answer(options)
}
