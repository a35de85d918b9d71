//! How long Coq takes, roughly, in seconds. Each part grows as a square.

use crate::certificate::{Given, Root};
use rug::{Integer, Rational};

/// Half of ten minutes, for slower machines.
const MOST_SECONDS: f64 = 300.0;

fn square_of_thousands(count: f64) -> f64 {
    (count / 1000.0).powi(2)
}

/// Reading an integer in decimal.
fn reading(integer: &Integer) -> f64 {
    2.0 * square_of_thousands(f64::from(integer.significant_bits()) * std::f64::consts::LOG10_2)
}

/// Reading the user's numbers.
pub fn of_input(root: Option<&Root>, given: &Given) -> f64 {
    let fraction = |x: &Rational| reading(x.numer()) + reading(x.denom());
    let own: f64 = match given {
        // A power of two in a denominator gives as many decimal places.
        Given::Ball { re, im, radius } => [re, im, radius]
            .iter()
            .map(|x| {
                2.0 * fraction(&x.0)
                    + 4.0 * square_of_thousands(x.0.denom().find_one(0).unwrap_or(0).into())
            })
            .sum(),
        Given::Root {} => 0.0,
        Given::Element { coordinates } => coordinates.iter().map(|x| fraction(&x.0)).sum(),
        Given::Curve { a_invariants } => {
            a_invariants.iter().flatten().map(|x| fraction(&x.0)).sum()
        }
    };
    let coefficients = root.iter().flat_map(|root| &root.polynomial);
    own + coefficients.map(|c| reading(&c.0)).sum::<f64>()
}

/// So many values of j at a precision.
pub fn of_values(count: usize, bits: i64) -> f64 {
    count as f64 * 0.55 * square_of_thousands(bits as f64)
}

/// The radicals, and a polynomial of this degree, at a precision.
pub fn of_algebra(degree: usize, bits: i64) -> f64 {
    let degree = degree as f64;
    (0.1 + 0.002 * degree) * square_of_thousands(bits as f64) + 0.0005 * degree * degree
}

/// Refuses a total that is too much. Each part has the words for what takes the time.
pub fn allow(parts: &[(f64, String)]) -> Result<(), String> {
    let total: f64 = parts.iter().map(|(seconds, _)| seconds).sum();
    match parts.iter().max_by(|x, y| x.0.total_cmp(&y.0)) {
        Some((_, cause)) if total > MOST_SECONDS => Err(format!(
            "Coq could need more than ten minutes, which is the limit, because of {cause}"
        )),
        _ => Ok(()),
    }
}
