//! Whether a curve is isogenous to each of its conjugates.

use super::cost::{Bits, Size};
use super::minimal::minimal_polynomial;
use super::orbit::{self, Accuracy, Orbit};
use super::request::Request;
use super::search::{self, Search};
use super::{chain, reach};
use crate::algebra::arb::Complex;
use crate::algebra::{Error, ErrorKind, Input, Polynomial, precision};
use crate::certificate::{Claim, Conjugate, ConjugatesProof, Int, Proof, Witness, limits};
use crate::progress::Progress;
use crate::prove::cm::{self, CmOptions};
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::galois::{self, TRACE_ATTEMPTS, TraceSearch};
use crate::prove::invert::Inverted;
use crate::prove::{conclude, guard};
use crate::theorem::Certificate;

/// With more other roots than this that may be isogenous to j, one trace replaces the search of their subsets.
const MOST_FOR_SUBSETS: usize = 9;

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
    decide(j, Request::new(None, &Progress::default()))
}

/// One answer for each irreducible factor.
pub(crate) fn decide_factors(
    polynomial: &Polynomial,
    progress: &Progress,
) -> Result<Vec<Certificate>, Error> {
    polynomial
        .factors_showing(progress)
        .into_iter()
        .map(|factor| decide(&Input::root(factor), Request::new(None, progress)))
        .collect()
}

pub(crate) fn decide(input: &Input, request: Request) -> Result<Certificate, Error> {
    let progress = request.progress;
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
    // The degrees for which a chain has been tried.
    let mut tried = Vec::new();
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
        let mut multipliers = None;
        let next = if !is_q_curve {
            refute(&orbit, &searches, accuracy, request, &mut multipliers)?
        } else if let Some(found) = least_degrees(&searches) {
            let direct =
                Bits::apart(found.iter().copied().max().unwrap_or(1), [Size::of(&minimal); 2]);
            if request.has_format_3
                && direct.is_long()
                && tried != found
                && let Some(certificate) = chain::to_conjugates(
                    &j,
                    &conjugates,
                    &minimal,
                    direct,
                    accuracy.coarse,
                    progress,
                )?
            {
                return Ok(certificate);
            }
            tried = found;
            progress.begin("bounding the norm", 0);
            prove_all(&orbit, &searches, direct, accuracy)
                .map_err(|error| with_degrees(error, &tried))?
        } else if let Some(Search::Vast(degree)) =
            searches.iter().find(|search| matches!(search, Search::Vast(_)))
        {
            Some(Accuracy::new(reach::past_limit(degree, accuracy.coarse)?))
        } else {
            Some(Accuracy::new(2 * accuracy.coarse))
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
            chain: None,
            multipliers,
        };
        let trace = [own].into_iter().chain(others).flat_map(Inverted::steps).collect();
        return conclude::certificate(claim, Proof::Conjugates(Box::new(proof)), trace);
    }
}

/// The certificate from complex multiplication, if the polynomial is a class polynomial (Lemma 29).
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

/// The degree of the matrix to each conjugate, if each search has found one.
fn least_degrees(searches: &[Search]) -> Option<Vec<u32>> {
    searches.iter().map(|search| Some(search.matrix()?.degree)).collect()
}

/// A refusal at a limit, with what the searches suggest.
fn with_degrees(error: Error, degrees: &[u32]) -> Error {
    let mut distinct = degrees.to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    let list: Vec<_> = distinct.iter().map(u32::to_string).collect();
    match error.kind() {
        ErrorKind::Limit => error.restated(&format!(
            "{error}. So it is likely, and not proved, that j is a Q-curve whose other conjugates have the degrees {}",
            list.join(", ")
        )),
        _ => error,
    }
}

/// `None` if the matrix to each conjugate is proved. Otherwise the accuracy to try next.
fn prove_all(
    orbit: &Orbit,
    searches: &[Search],
    direct: Bits,
    accuracy: Accuracy,
) -> Result<Option<Accuracy>, Error> {
    let targets: Vec<_> =
        orbit.others.iter().zip(searches.iter().filter_map(Search::matrix)).collect();
    if direct.is_hopeless() {
        let largest = targets.iter().map(|(_, matrix)| matrix.degree).max().unwrap_or(1);
        return Ok(Some(Accuracy::new(reach::past_limit(largest, accuracy.coarse)?)));
    }
    orbit.prove(orbit.minimal, &targets, accuracy)
}

/// `None` if the roots are known closely enough to show that one with an exclusion is a conjugate
/// of j (Lemma 28, or Lemma 32 with `multipliers`). Otherwise the accuracy to try next.
fn refute(
    orbit: &Orbit,
    searches: &[Search],
    accuracy: Accuracy,
    request: Request,
    multipliers: &mut Option<Vec<Int>>,
) -> Result<Option<Accuracy>, Error> {
    let others =
        orbit.others.iter().zip(searches).filter(|(_, search)| !matches!(search, Search::None(_)));
    let unexcluded: Vec<Complex> =
        [orbit.j].into_iter().chain(others.map(|(root, _)| root)).map(orbit::wide_ball).collect();
    let count = unexcluded.len();
    let too_many = || {
        Error::limit(format!(
            "it is likely, and not proved, that j is no Q-curve: it seems isogenous to {} of its {} other conjugates, \
             and the proof that the rest are conjugates was not found",
            count - 1,
            orbit.others.len()
        ))
    };
    if !request.has_format_3 && count > limits::UNEXCLUDED_ROOTS + 1 {
        return reach::past_limit(0, accuracy.coarse)
            .map(|bits| Some(Accuracy::new(bits)))
            .map_err(|_| too_many());
    }
    if !orbit::are_apart(&orbit.roots()) {
        return Ok(Some(Accuracy::new(2 * accuracy.fine)));
    }
    let prec = precision::working(accuracy.fine + guard::FIRST_TAU - 16);
    if !request.has_format_3 || count <= MOST_FOR_SUBSETS + 1 {
        let fine = (2 * accuracy.fine).max(reach::norm(orbit.minimal).log2_ceil());
        let proved = galois::no_subset_is_a_factor(orbit.minimal, &unexcluded, prec);
        return Ok((!proved).then_some(Accuracy { fine, ..accuracy }));
    }
    let search = |attempt| TraceSearch { polynomial: orbit.minimal, count, attempt };
    let log_size = unexcluded.iter().map(|root| root.abs_upper().log2_ceil()).max().unwrap_or(0);
    let fine = search(TRACE_ATTEMPTS).bits(log_size);
    if accuracy.fine < fine {
        return Ok(Some(Accuracy { fine, ..accuracy }));
    }
    request.progress.begin("showing that the roots are conjugate", 0);
    let found =
        (0..TRACE_ATTEMPTS).find_map(|attempt| search(attempt).multipliers(&unexcluded, prec));
    *multipliers = Some(found.ok_or_else(too_many)?.into_iter().map(Int).collect());
    Ok(None)
}
