//! Points from which Newton's method converges to a root of a polynomial. Nothing here is trusted.

use crate::algebra::arb::Complex;
use crate::algebra::roots::all_roots;
use crate::algebra::{Embeddings, Error, Horner, Input, Polynomial, Source, laguerre, precision};
use crate::theorem::decimal;

const DEPENDS: &str = "the value depends on the embedding";
/// How many embeddings an error lists.
const LISTED: usize = 12;

/// Which root of a polynomial is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// Whichever is quickest to find.
    Any,
    /// The one that the notation implies. If it implies none, that is an error.
    Natural,
    /// The one with this number, from 1.
    Numbered(usize),
}

/// The positive or positive-imaginary root of x² − n.
pub fn principal(quadratic: &Polynomial) -> Choice {
    Choice::Numbered(if quadratic.coefficients()[0] < 0 { 2 } else { 1 })
}

/// How many roots the field or polynomial of an input has, if its notation names none of them.
pub fn open_roots(input: &Input) -> Option<usize> {
    match (&input.source, input.source.element().and_then(|element| element.field())) {
        (Source::Root(polynomial), _) => Some(polynomial.degree()),
        (_, Some(field)) if matches!(field.embeddings(), Embeddings::All) => {
            Some(field.polynomial().degree())
        }
        _ => None,
    }
}

/// A seed for the chosen root. Its radius estimates its error.
pub fn choose(
    polynomial: &Polynomial,
    coefficients: &Horner,
    choice: Choice,
) -> Result<Complex, Error> {
    if choice == Choice::Any
        && let Some(seed) = laguerre::outer_root(coefficients)
        && coefficients.converges_from(&seed)
    {
        return Ok(seed);
    }
    let mut roots = all_roots(polynomial)?;
    let problem = match choice {
        Choice::Numbered(number) if (1..=roots.len()).contains(&number) => {
            return Ok(roots.swap_remove(number - 1));
        }
        Choice::Numbered(number) => format!("there is no embedding {number}"),
        Choice::Natural if roots.len() > 1 => DEPENDS.into(),
        Choice::Any | Choice::Natural => return Ok(roots.swap_remove(0)),
    };
    let advice = format!("{problem}: choose a root with --embedding K, from 1 to {}", roots.len());
    Err(listing(&advice, (1..).zip(roots)))
}

/// The roots that the seeds isolate, with their numbers. There is at least one.
pub fn among(polynomial: &Polynomial, seeds: &[Complex]) -> Result<Vec<(usize, Complex)>, Error> {
    let is_meant =
        |(_, root): &(usize, Complex)| seeds.iter().any(|seed| seed.sub(root, 64).contains_zero());
    let found: Vec<_> = (1..).zip(all_roots(polynomial)?).filter(is_meant).collect();
    if found.len() != seeds.len() {
        return Err(Error::undecided("the embeddings of the field could not be told apart"));
    }
    Ok(found)
}

/// The error for a value that the notation leaves at one of several roots.
pub fn undetermined(polynomial: &Polynomial, seeds: &[Complex]) -> Error {
    let advice = format!(
        "{DEPENDS}: choose one of these roots of {} with --embedding K",
        polynomial.abridged("x")
    );
    among(polynomial, seeds).map_or_else(|error| error, |roots| listing(&advice, roots))
}

fn listing(advice: &str, roots: impl IntoIterator<Item = (usize, Complex)>) -> Error {
    let line = |(number, root): (usize, Complex)| {
        let root = precision::on_grid(&root, 64 - root.abs_upper().log2_ceil()).0;
        format!(
            "\n  {number}: {}",
            decimal::approximate_point(&root.re().mid_float(), &root.im().mid_float())
        )
    };
    Error::input(advice.to_owned() + &roots.into_iter().take(LISTED).map(line).collect::<String>())
}
