//! A j-invariant in each of the forms in which it can be given.

use super::printed::Printed;
use super::{Ball, Curve, Element, Error, NumberField, Polynomial, Written};
use rug::Rational;

/// A j-invariant as the user gave it: a number, an approximation, a root of a polynomial or a curve.
#[derive(Clone, Debug)]
pub struct Input {
    pub(crate) source: Source,
    pub(crate) warnings: Vec<String>,
    /// The wider readings, if the radius of a ball was not stated but comes from the last place of a decimal.
    pub(crate) printed: Option<Printed>,
    /// The equation of a curve, if the reader was asked to keep it.
    pub(crate) written: Option<Box<Written>>,
}

impl From<Source> for Input {
    fn from(source: Source) -> Self {
        Self { source, warnings: Vec::new(), printed: None, written: None }
    }
}

impl Input {
    /// A root of the polynomial. A CM verdict is about the root that the certificate names and its
    /// conjugates, which are all the roots only if the polynomial is irreducible.
    pub fn root(polynomial: Polynomial) -> Self {
        Source::Root(polynomial).into()
    }

    /// The ball and its wider readings, if the input may be a float that a program printed.
    pub(crate) fn as_printed(&self) -> Option<(Ball, Printed)> {
        let ball = self.source.ball()?;
        let printed =
            if ball.radius == 0 { Printed::of_integer(&ball) } else { self.printed.clone() };
        Some((ball, printed?))
    }

    /// The equation, for a question about `subject`, such as "periods".
    pub(crate) fn written(&self, subject: &str) -> Result<&Written, Error> {
        match self.written.as_deref() {
            Some(Written::Jacobian) => Err(Error::input(format!(
                "{subject} depend on the model, and this equation is not of Weierstrass's form: give the \
                 Weierstrass model that you mean, such as the Jacobian that `jcert cm` prints"
            ))),
            Some(written) => Ok(written),
            None => Err(Error::input(format!(
                "a bare j-invariant has no model, and {subject} depend on the model: give the curve, as in [a1, a2, a3, a4, a6]"
            ))),
        }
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
    /// Some number in this closed disc, whose radius is positive except in a number that is only to be inverted.
    Ball { re: Rational, im: Rational, radius: Rational },
    /// A root of the polynomial.
    Root(Polynomial),
    /// An exact value.
    Element(Element),
    /// The j-invariant of the curve.
    Curve(Curve),
}

/// The ball, or its centre as an exact number if the radius is 0.
impl From<Ball> for Source {
    fn from(Ball { re, im, radius }: Ball) -> Self {
        if !radius.is_zero() {
            Self::Ball { re, im, radius }
        } else if im.is_zero() {
            Self::Element(Element::rational(None, &re))
        } else {
            Self::Element(Element::from_coordinates(
                NumberField::quadratic(&(-1).into()).as_ref(),
                &[re, im],
            ))
        }
    }
}

impl Source {
    /// The value as a ball, if it is one or lies in Q(i).
    pub fn ball(&self) -> Option<Ball> {
        match self {
            Self::Ball { re, im, radius } => {
                Some(Ball { re: re.clone(), im: im.clone(), radius: radius.clone() })
            }
            Self::Element(element) => {
                element.gaussian_parts().map(|[re, im]| Ball { re, im, radius: Rational::new() })
            }
            _ => None,
        }
    }

    /// The exact j of an element or a curve.
    pub fn element(&self) -> Option<&Element> {
        match self {
            Self::Element(element) => Some(element),
            Self::Curve(curve) => Some(curve.j()),
            Self::Ball { .. } | Self::Root(_) => None,
        }
    }
}
