//! A j-invariant in each of the forms in which it can be given.

use super::{Curve, Element, Polynomial};
use rug::Rational;

/// A j-invariant as the user gave it: a number, an approximation, a root of a polynomial or a curve.
#[derive(Clone, Debug)]
pub struct Input {
    pub(crate) source: Source,
    pub(crate) warnings: Vec<String>,
    /// Whether the radius of a ball was not stated, but comes from the last place of a decimal.
    pub(crate) is_bare_decimal: bool,
}

impl From<Source> for Input {
    fn from(source: Source) -> Self {
        Self { source, warnings: Vec::new(), is_bare_decimal: false }
    }
}

impl Input {
    /// A root of the polynomial. A CM verdict is about the root that the certificate names and its
    /// conjugates, which are all the roots only if the polynomial is irreducible.
    pub fn root(polynomial: Polynomial) -> Self {
        Source::Root(polynomial).into()
    }

    /// A sentence for each place where the text could have meant something else. A program should
    /// show these to its user: the certificate is about the reading that was chosen.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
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
