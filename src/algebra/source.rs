//! A j-invariant in each of the forms in which it can be given.

use super::{Curve, Element, Polynomial};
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

impl Source {
    /// The exact j of an element or a curve.
    pub fn element(&self) -> Option<&Element> {
        match self {
            Self::Element(element) => Some(element),
            Self::Curve(curve) => Some(curve.j()),
            Self::Ball { .. } | Self::Root(_) => None,
        }
    }
}
