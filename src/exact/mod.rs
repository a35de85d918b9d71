//! Exact polynomials, number fields, their elements and curves over them.

mod curve;
mod element;
mod field;
mod polynomial;
#[cfg(test)]
mod tests;

pub(crate) use curve::Curve;
pub(crate) use element::Element;
pub use field::Field;
pub use polynomial::Polynomial;

use rug::Rational;

/// A j-invariant as the user gave it: a number, an approximation, a root of a polynomial or a curve.
#[derive(Clone, Debug)]
pub struct Input(pub(crate) Source);

impl Input {
    /// A root of the polynomial. A CM verdict is about the root that the certificate names and its
    /// conjugates, which are all the roots only if the polynomial is irreducible.
    pub fn root(polynomial: Polynomial) -> Self {
        Self(Source::Root(polynomial))
    }
}

/// The forms of an [`Input`].
#[derive(Clone, Debug)]
pub(crate) enum Source {
    /// Some number in this closed disc, whose radius is positive.
    Ball { re: Rational, im: Rational, radius: Rational },
    /// A root of the polynomial.
    Root(Polynomial),
    /// An exact value.
    Element(Element),
    /// The j-invariant of the curve.
    Curve(Curve),
}
