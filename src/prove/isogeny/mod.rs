//! The least degree of a cyclic isogeny between two curves over the algebraic closure, and Q-curves.

mod apart;
mod chain;
mod common;
mod cosets;
mod cost;
mod curves;
mod ends;
mod large;
mod minimal;
mod norm;
mod orbit;
pub mod qcurve;
mod reach;
mod request;
pub(super) mod search;
mod singular;

pub(crate) use request::Request;

use crate::algebra::{Error, Input};
use crate::certificate::limits;
use crate::progress::Progress;
use crate::prove::embedding::Choice;
use crate::prove::embedding::open_roots;
use crate::theorem::{Certificate, Verdict};
use curves::Curves;
use ends::Ends;
use rug::Integer;
use singular::Moduli;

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
    decide([j1, j2], None, Request::new(Some(&max_degree.into()), &Progress::default()))
}

/// The same as [`isogeny`], with no bound on the degree.
///
/// A negative answer is proved outright up to a degree of at least 10^19, and above that it rests
/// on a theorem of Gaudron and Rémond. Two singular moduli of large degrees need no such theorem.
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
    decide([j1, j2], None, Request::new(None, &Progress::default()))
}

/// `roots` are the numbers of the roots that are meant, for two inputs with no common field.
pub(crate) fn decide(
    inputs: [&Input; 2],
    roots: Option<[usize; 2]>,
    request: Request,
) -> Result<Certificate, Error> {
    check_request(inputs, roots, request)?;
    match large_moduli(inputs, roots, request)? {
        Some(moduli) if moduli.is_chosen => Err(depends_on_the_roots()),
        Some(moduli) => moduli.certificate(request.max_degree),
        None => by_search(inputs, roots, request),
    }
}

/// The same, but where the notation leaves open which roots are meant, for a pair of the least degree,
/// or for the first pair if none is isogenous. It also says whether it has made such a choice.
pub(crate) fn decide_closest(
    inputs: [&Input; 2],
    request: Request,
) -> Result<(Certificate, bool), Error> {
    check_request(inputs, None, request)?;
    if let Some(moduli) = large_moduli(inputs, None, request)? {
        let is_chosen = moduli.is_chosen;
        return Ok((moduli.certificate(request.max_degree)?, is_chosen));
    }
    let mut best: Option<Certificate> = None;
    let pairs = if Curves::share_a_field(inputs) { Vec::new() } else { open_pairs(inputs)? };
    for choices in pairs {
        let to_beat = match best.as_ref().map(Certificate::verdict) {
            Some(Verdict::Isogenous { degree: 1, .. }) => break,
            Some(Verdict::Isogenous { degree, .. }) => Some(Integer::from(degree - 1)),
            _ => None,
        };
        let max_degree = to_beat.as_ref().or(request.max_degree);
        let answer =
            apart::decide(&Ends::apart(inputs, choices)?, Request { max_degree, ..request })?;
        if best.is_none() || matches!(answer.verdict(), Verdict::Isogenous { .. }) {
            best = Some(answer);
        }
    }
    best.map_or_else(|| Ok((by_search(inputs, None, request)?, false)), |best| Ok((best, true)))
}

fn large_moduli(
    inputs: [&Input; 2],
    roots: Option<[usize; 2]>,
    request: Request,
) -> Result<Option<Moduli>, Error> {
    if request.has_format_3 { Moduli::of_large(inputs, roots, request.progress) } else { Ok(None) }
}

fn depends_on_the_roots() -> Error {
    Error::input(
        "the two j-invariants lie in different fields, and the answer may depend on the roots: \
         give both in one field, or state the roots",
    )
}

fn check_request(
    inputs: [&Input; 2],
    roots: Option<[usize; 2]>,
    Request { max_degree, .. }: Request,
) -> Result<(), Error> {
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
    Ok(())
}

fn by_search(
    inputs: [&Input; 2],
    roots: Option<[usize; 2]>,
    request: Request,
) -> Result<Certificate, Error> {
    let choices = match (Curves::new(inputs)?, roots) {
        // In a common field the answer is the same at every root.
        (Some(curves), _) => return common::decide(&curves, request),
        (None, Some(roots)) => roots.map(Choice::Numbered),
        (None, None) if open_pairs(inputs)?.is_empty() => inputs.map(|input| {
            if open_roots(input).is_some() { Choice::Numbered(1) } else { Choice::Natural }
        }),
        (None, None) => return Err(depends_on_the_roots()),
    };
    apart::decide(&Ends::apart(inputs, choices)?, request)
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
