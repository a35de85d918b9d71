//! The polynomial that a question about isogenies needs of each input.

use crate::algebra::{Error, Input, Polynomial, Source};
use crate::certificate::limits;

/// The minimal polynomial of an exact j, if all its roots may be listed.
pub fn minimal_polynomial(input: &Input) -> Result<Polynomial, Error> {
    match &input.source {
        Source::Root(polynomial) if polynomial.degree() > limits::FIELD_DEGREE => {
            Err(Error::limit(format!(
                "the degree {} is past the limit of {}, which holds unless every j has CM",
                polynomial.degree(),
                limits::FIELD_DEGREE
            )))
        }
        _ => irreducible_polynomial(input),
    }
}

/// The same, of any degree.
pub fn irreducible_polynomial(input: &Input) -> Result<Polynomial, Error> {
    let Source::Root(polynomial) = &input.source else {
        let element = input.source.element().ok_or_else(|| {
            Error::input(
                "this question needs an exact value, a curve or a polynomial, not an approximation",
            )
        })?;
        return Ok(element.minimal_polynomial());
    };
    match &polynomial.factors()[..] {
        [only] if only == polynomial => Ok(only.clone()),
        factors => Err(Error::input(format!(
            "{} is reducible, so its roots need not have one answer: give a factor, such as {}",
            polynomial.abridged("x"),
            factors[0].abridged("x")
        ))),
    }
}
