//! Whether a curve is isogenous to each of its conjugates.

use super::minimal::minimal_polynomial;
use super::orbit::{self, Accuracy, Orbit};
use super::reach;
use super::search::{self, Search};
use crate::algebra::arb::Complex;
use crate::algebra::{Error, Input, Polynomial};
use crate::certificate::{Claim, Conjugate, ConjugatesProof, Int, Proof, Witness, limits};
use crate::check::progress::Progress;
use crate::prove::cm::{self, CmOptions};
use crate::prove::conclude;
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::invert::Inverted;
use crate::theorem::Certificate;

/// Decides whether `j` is the j-invariant of a Q-curve: one that is isogenous, over the algebraic
/// closure, to each of its Galois conjugates.
///
/// ```
/// use jcert::{Decimals, Input, Verdict};
///
/// let j = "669908635472124980731701532753920*sqrt(2885) + 35982263935929364331785036841779200";
/// let certificate = jcert::qcurve(&Input::parse(j, None, Decimals::Refuse)?)?;
/// assert_eq!(certificate.verdict(), Verdict::QCurve);
/// assert_eq!(certificate.degrees(), [1, 103]);
/// assert!(jcert::verify(&certificate).is_ok());
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If the input is not exact, is a root of a reducible polynomial, or the proof is past a limit.
pub fn qcurve(j: &Input) -> Result<Certificate, Error> {
    decide(j, &Progress::default())
}

/// One answer for each irreducible factor.
pub(crate) fn decide_factors(
    polynomial: &Polynomial,
    progress: &Progress,
) -> Result<Vec<Certificate>, Error> {
    polynomial
        .factors_showing(progress)
        .into_iter()
        .map(|factor| decide(&Input::root(factor), progress))
        .collect()
}

pub(crate) fn decide(input: &Input, progress: &Progress) -> Result<Certificate, Error> {
    // A class polynomial of any degree is recognised at once, with no need for its roots.
    let whole = match &input.source {
        crate::algebra::Source::Root(polynomial) if polynomial.degree() > limits::FIELD_DEGREE => {
            by_cm(input, polynomial, progress)?
        }
        _ => None,
    };
    if let Some(certificate) = whole {
        return Ok(certificate);
    }
    let minimal = minimal_polynomial(input)?;
    if let Some(certificate) = by_cm(input, &minimal, progress)? {
        return Ok(certificate);
    }
    let j = Embedded::new(input, Choice::Any)?;
    let conjugates = orbit::conjugates(&j, &minimal)?;
    let bound = reach::every_degree(&minimal, &minimal);
    let mut accuracy = Accuracy::new(reach::first_bits(&bound));
    loop {
        progress.begin("comparing j with its conjugates", conjugates.len());
        let own = accuracy.first(&j)?;
        let (mut others, mut searches) = (Vec::new(), Vec::new());
        for conjugate in &conjugates {
            let other = accuracy.other(conjugate)?;
            searches.push(search::least(&own.enclosure, &other.enclosure, &bound, accuracy.coarse));
            others.push(other);
            progress.advance();
        }
        let orbit = Orbit { minimal: &minimal, j: &own, others: &others };
        let (input, tau) = (j.single(&own.point), own.enclosure.disc());
        let is_q_curve = !searches.iter().any(|search| matches!(search, Search::None(_)));
        let next = if is_q_curve {
            prove_all(&orbit, &searches, accuracy)?
        } else {
            refute(&orbit, &searches, accuracy)?
        };
        if let Some(next) = next {
            accuracy = next;
            continue;
        }
        let mut degrees = vec![Int::new(1)];
        let record = |(other, search): (&Inverted, Search)| match search {
            Search::Least(matrix, exclusion) if is_q_curve => {
                degrees.push(Int::new(matrix.degree));
                orbit::recorded(other, Some(matrix), Some(exclusion))
            }
            Search::None(exclusion) => orbit::recorded(other, None, Some(exclusion)),
            _ => orbit::recorded(other, None, None),
        };
        let conjugates: Vec<Conjugate> = others.iter().zip(searches).map(record).collect();
        let claim = match is_q_curve {
            true => Claim::QCurve { input, degrees, tau },
            false => Claim::NotQCurve { input, max_degree: Int(bound), tau },
        };
        let proof = ConjugatesProof {
            precision: Int::new(own.point.precision),
            derivation: j.derivation(Some(&minimal)),
            inversion: own.enclosure.inversion(),
            conjugates,
        };
        let trace = [own].into_iter().chain(others).flat_map(Inverted::steps).collect();
        return conclude::certificate(claim, Proof::Conjugates(Box::new(proof)), trace);
    }
}

/// The certificate from complex multiplication, if the polynomial is a class polynomial (Lemma 26).
fn by_cm(
    input: &Input,
    polynomial: &Polynomial,
    progress: &Progress,
) -> Result<Option<Certificate>, Error> {
    if polynomial.degree() == 1
        || polynomial.coefficients().last().is_none_or(|leading| *leading != 1)
    {
        return Ok(None);
    }
    let Certificate(document) = cm::decide(input, &CmOptions::default(), progress)?;
    let (Claim::Cm { input, tau, .. }, Proof::Cm(proof)) = (document.claim, &document.proof) else {
        return Ok(None);
    };
    let (Witness::Liouville { forms, .. } | Witness::ClassPolynomial { forms, .. }) =
        &proof.witness
    else {
        return Ok(None);
    };
    if forms.len() != polynomial.degree() {
        return Ok(None);
    }
    let degrees = forms.iter().map(|[a, ..]| a.clone()).collect();
    conclude::certificate(Claim::QCurve { input, degrees, tau }, document.proof, document.trace)
        .map(Some)
}

/// `None` if the matrix to each conjugate is proved. Otherwise the accuracy to try next.
fn prove_all(
    orbit: &Orbit,
    searches: &[Search],
    accuracy: Accuracy,
) -> Result<Option<Accuracy>, Error> {
    let mut targets = Vec::new();
    for (other, search) in orbit.others.iter().zip(searches) {
        match search {
            Search::Least(matrix, _) => targets.push((other, *matrix)),
            Search::Vast(degree) => {
                return Ok(Some(Accuracy::new(reach::past_limit(degree, accuracy.coarse)?)));
            }
            _ => return Ok(Some(Accuracy::new(2 * accuracy.coarse))),
        }
    }
    orbit.prove(orbit.minimal, &targets, accuracy)
}

/// `None` if the roots are known closely enough to show that one with an exclusion is a conjugate
/// of j (Lemma 25). Otherwise the accuracy to try next.
fn refute(
    orbit: &Orbit,
    searches: &[Search],
    accuracy: Accuracy,
) -> Result<Option<Accuracy>, Error> {
    // Wider than the checker's balls, by more than its products can lose.
    let ball = |root: &Inverted| root.point.centre.clone().widened(&root.point.spread.shifted(16));
    let pairs = orbit.others.iter().zip(searches);
    let unexcluded: Vec<Complex> = pairs
        .filter(|(_, search)| !matches!(search, Search::None(_)))
        .map(|(root, _)| ball(root))
        .collect();
    if unexcluded.len() > limits::UNEXCLUDED_ROOTS {
        let too_many = Error::limit(format!(
            "j is likely not a Q-curve, but is isogenous to more conjugates than the limit of {}",
            limits::UNEXCLUDED_ROOTS
        ));
        return reach::past_limit(0, accuracy.coarse)
            .map(|bits| Some(Accuracy::new(bits)))
            .map_err(|_| too_many);
    }
    let prec =
        crate::algebra::precision::working(accuracy.fine + crate::prove::guard::FIRST_TAU - 16);
    let leading = &orbit.minimal.coefficients()[orbit.minimal.degree()];
    let leading = [Complex::real(crate::algebra::arb::Real::from_integer(leading))];
    let start = times_linear(&leading, &ball(orbit.j), prec);
    if !orbit::are_apart(orbit.j, orbit.others) {
        return Ok(Some(Accuracy::new(2 * accuracy.fine)));
    }
    let fine = (2 * accuracy.fine).max(reach::norm(orbit.minimal).log2_ceil());
    Ok((!none_is_integral(&start, &unexcluded, prec)).then_some(Accuracy { fine, ..accuracy }))
}

fn times_linear(polynomial: &[Complex], root: &Complex, prec: u32) -> Vec<Complex> {
    let zero = [Complex::zero()];
    let pairs = zero.iter().chain(polynomial).zip(polynomial.iter().chain(&zero));
    pairs.map(|(high, low)| high.sub(&low.mul(root, prec), prec)).collect()
}

/// Whether no product of the polynomial with some of the x − root has integer coefficients.
fn none_is_integral(polynomial: &[Complex], roots: &[Complex], prec: u32) -> bool {
    match roots {
        [] => polynomial.iter().any(|c| {
            let disc = c.clone().widened(&c.rad());
            !disc.im().contains_zero() || !disc.re().contains_integer()
        }),
        [first, rest @ ..] => {
            none_is_integral(polynomial, rest, prec)
                && none_is_integral(&times_linear(polynomial, first, prec), rest, prec)
        }
    }
}
