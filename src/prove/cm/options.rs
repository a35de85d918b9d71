//! What a caller may choose in a CM decision.

use crate::algebra::{Error, Polynomial};
use crate::certificate::{self, Bounds, Fraction, Int, limits};
use crate::input;
use rug::Rational;

/// By default, exact input up to this degree is decided by Liouville's inequality.
pub const LIOUVILLE_DEGREE: usize = 8;

/// How to decide CM.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CmOptions {
    /// What is known of an approximation. Exact input needs none.
    pub hypotheses: Option<Hypotheses>,
    /// How to prove that j is CM. By default: Liouville's inequality up to degree 8 and for every
    /// approximation, and the class polynomial above.
    pub method: Option<Method>,
    /// Which bounds decide.
    pub bounds: Bounds,
}

/// A way to prove that j is a singular modulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// j is closer to it than two different algebraic numbers of their sizes can be.
    Liouville,
    /// The polynomial of j is the class polynomial. It needs exact input.
    ClassPolynomial,
}

/// Bounds on the degree and the absolute Weil height of a number that is known approximately.
///
/// ```
/// use jcert::{CmOptions, Decimals, Hypotheses, Input, Verdict};
///
/// let mut options = CmOptions::default();
/// options.hypotheses = Some(Hypotheses::with_height(1, "4000")?);
/// let j = Input::parse("-3375.0000000000", None, Decimals::LastPlace)?;
/// assert!(matches!(jcert::cm(&j, &options)?.verdict(), Verdict::Cm { discriminant: -7, .. }));
///
/// let short = Input::parse("-3375.00", None, Decimals::LastPlace)?;
/// assert!(jcert::cm(&short, &options).unwrap_err().digits_needed() > Some(6));
/// # Ok::<(), jcert::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Hypotheses {
    pub(crate) degree: u32,
    pub(crate) height: Height,
}

/// A bound on the absolute Weil height.
#[derive(Clone, Debug)]
pub(crate) enum Height {
    /// H ≥ 1.
    Absolute(Rational),
    /// log H ≥ 0.
    Logarithmic(Rational),
}

impl Hypotheses {
    /// The degree is at most `degree`, and the height at most `height`, a rational expression.
    ///
    /// # Errors
    ///
    /// If the degree is zero or past the limit, or the height is not a rational number ≥ 1.
    pub fn with_height(degree: u32, height: &str) -> Result<Self, Error> {
        Self::new(degree, Height::Absolute(bound(height, "height", 1)?))
    }

    /// The same, with the natural logarithm of the height.
    ///
    /// # Errors
    ///
    /// If the degree is zero or past the limit, or the logarithm is not a rational number ≥ 0.
    pub fn with_log_height(degree: u32, log_height: &str) -> Result<Self, Error> {
        Self::new(degree, Height::Logarithmic(bound(log_height, "logarithmic height", 0)?))
    }

    pub(crate) fn new(degree: u32, height: Height) -> Result<Self, Error> {
        match degree as usize {
            0 => Err(Error::input("the degree must be at least 1")),
            1..=limits::DEGREE => Ok(Self { degree, height }),
            _ => Err(Error::limit(format!(
                "the degree {degree} is above the limit of {}",
                limits::DEGREE
            ))),
        }
    }

    pub(super) fn recorded(&self) -> certificate::Hypotheses {
        let (height, log_height) = match &self.height {
            Height::Absolute(height) => (Some(Fraction(height.clone())), None),
            Height::Logarithmic(log) => (None, Some(Fraction(log.clone()))),
        };
        certificate::Hypotheses { degree: Int::new(self.degree), height, log_height }
    }
}

fn bound(text: &str, name: &str, least: u32) -> Result<Rational, Error> {
    let value = input::rational(text)?;
    let wrong =
        || Error::input(format!("the {name} must be a rational number of at least {least}"));
    value.filter(|value| *value >= least).ok_or_else(wrong)
}

impl CmOptions {
    /// The method to use for a j with this polynomial, or for an approximation.
    pub(super) fn method_for(&self, polynomial: Option<&Polynomial>) -> Result<Method, Error> {
        match (self.method, polynomial, self.bounds) {
            (Some(Method::ClassPolynomial), None, _) => Err(Error::input(
                "the class-polynomial proof needs exact input, not an approximation",
            )),
            (Some(Method::ClassPolynomial), _, Bounds::Paper) => Err(Error::input(
                "the paper's bounds can be used only with the Liouville proof, not with the class polynomial",
            )),
            (Some(method), ..) => Ok(method),
            (None, Some(f), Bounds::Candidate) if f.degree() > LIOUVILLE_DEGREE => {
                Ok(Method::ClassPolynomial)
            }
            (None, ..) => Ok(Method::Liouville),
        }
    }
}
