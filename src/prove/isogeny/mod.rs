//! The least degree of a cyclic isogeny between two curves over the algebraic closure, and Q-curves.

mod apart;
mod common;
mod curves;
mod minimal;
mod norm;
mod orbit;
pub mod qcurve;
mod reach;
mod search;

use crate::algebra::{Error, Input};
use crate::certificate::limits;
use crate::check::progress::Progress;
use crate::prove::embedding::Choice;
use crate::prove::embedding::open_roots;
use crate::theorem::{Certificate, Verdict};
use apart::Apart;
use curves::Curves;
use rug::Integer;

/// Finds the least degree of a cyclic isogeny from a curve with invariant `j1` to one with `j2`,
/// or proves that none has degree at most `max_degree`.
///
/// Isogenies are over the algebraic closure, so twists count as isomorphic. Both inputs are exact
/// values, curves or roots of irreducible polynomials.
///
/// ```
/// use jcert::{Decimals, Input, Verdict};
///
/// let [j1, j2] = ["-9317", "-162677523113838677"].map(|j| Input::parse(j, None, Decimals::Refuse));
/// let certificate = jcert::isogeny(&j1?, &j2?, 100)?;
/// assert!(matches!(certificate.verdict(), Verdict::Isogenous { degree: 37, .. }));
/// assert!(jcert::verify(&certificate).is_ok());
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If an input is not exact, the answer may depend on which root of a polynomial or field is meant,
/// or the proof is past a limit.
pub fn isogeny(j1: &Input, j2: &Input, max_degree: u32) -> Result<Certificate, Error> {
    decide([j1, j2], None, Some(&max_degree.into()), &Progress::default())
}

/// The same as [`isogeny`], with no bound on the degree.
///
/// A negative answer is proved outright up to a degree of at least 10^19, and above that it rests
/// on a theorem of Gaudron and Rémond.
///
/// ```
/// use jcert::{Decimals, Input, Verdict};
///
/// let [j1, j2] = ["0", "1728"].map(|j| Input::parse(j, None, Decimals::Refuse));
/// let certificate = jcert::isogeny_of_any_degree(&j1?, &j2?)?;
/// assert!(matches!(certificate.verdict(), Verdict::NotIsogenous { at_any_degree: true, .. }));
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// As for [`isogeny`].
pub fn isogeny_of_any_degree(j1: &Input, j2: &Input) -> Result<Certificate, Error> {
    decide([j1, j2], None, None, &Progress::default())
}

/// `roots` are the numbers of the roots that are meant, for two inputs with no common field.
pub(crate) fn decide(
    inputs: [&Input; 2],
    roots: Option<[usize; 2]>,
    max_degree: Option<&Integer>,
    progress: &Progress,
) -> Result<Certificate, Error> {
    if max_degree.is_some_and(|bound| *bound < 1) {
        return Err(Error::input("the maximal degree must be at least 1"));
    }
    if max_degree.is_some_and(|bound| *bound > limits::lattice_degree()) {
        return Err(Error::limit("the maximal degree is above the limit of 10^100"));
    }
    for ((input, number), place) in
        inputs.iter().zip(roots.iter().flatten()).zip(["first", "second"])
    {
        let field = input.source.element().and_then(|element| element.field());
        let count =
            open_roots(input).or(field.map(|field| field.polynomial().degree())).unwrap_or(1);
        if !(1..=count).contains(number) {
            return Err(Error::input(format!(
                "the {place} has no root {number}: its roots are numbered from 1 to {count}"
            )));
        }
    }
    match (Curves::new(inputs)?, roots) {
        // In a common field the answer is the same at every root.
        (Some(curves), _) => common::decide(&curves, max_degree, progress),
        (None, Some(roots)) => {
            Apart::new(inputs, roots.map(Choice::Numbered))?.decide(max_degree, progress)
        }
        (None, None) if open_pairs(inputs)?.is_empty() => {
            let first = |input| {
                if open_roots(input).is_some() { Choice::Numbered(1) } else { Choice::Natural }
            };
            Apart::new(inputs, inputs.map(first))?.decide(max_degree, progress)
        }
        (None, None) => Err(Error::input(
            "the two j-invariants lie in different fields, and the answer may depend on the roots: \
             give both in one field, or state the roots",
        )),
    }
}

/// The pairs of roots that stand for all, up to conjugation. None if every choice has one answer.
fn open_pairs(inputs: [&Input; 2]) -> Result<Vec<[Choice; 2]>, Error> {
    let [first, second] =
        [minimal::minimal_polynomial(inputs[0])?, minimal::minimal_polynomial(inputs[1])?];
    // Fields of coprime degrees are linearly disjoint.
    if Integer::from(first.degree()).gcd(&second.degree().into()) == 1 {
        return Ok(Vec::new());
    }
    Ok(match inputs.map(open_roots) {
        [None, None] => Vec::new(),
        [Some(count), None] => {
            (1..=count).map(|k| [Choice::Numbered(k), Choice::Natural]).collect()
        }
        [own, Some(count)] => {
            let fixed = own.map_or(Choice::Natural, |_| Choice::Numbered(1));
            (1..=count).map(|k| [fixed, Choice::Numbered(k)]).collect()
        }
    })
}

/// If the notation leaves open which roots are meant: the answer for the pair of least degree, or
/// for the first pair if none is isogenous.
pub(crate) fn decide_closest(
    inputs: [&Input; 2],
    max_degree: Option<&Integer>,
    progress: &Progress,
) -> Result<Option<Certificate>, Error> {
    let mut best: Option<Certificate> = None;
    let pairs = if Curves::share_a_field(inputs) { Vec::new() } else { open_pairs(inputs)? };
    for choices in pairs {
        let pair = Apart::new(inputs, choices)?;
        let to_beat = match best.as_ref().map(Certificate::verdict) {
            Some(Verdict::Isogenous { degree: 1, .. }) => break,
            Some(Verdict::Isogenous { degree, .. }) => Some(Integer::from(degree - 1)),
            _ => None,
        };
        let answer = pair.decide(to_beat.as_ref().or(max_degree), progress)?;
        if best.is_none() || matches!(answer.verdict(), Verdict::Isogenous { .. }) {
            best = Some(answer);
        }
    }
    Ok(best)
}
