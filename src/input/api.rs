//! Reading, as the library's users see it.

use super::{Decimals, Field, Reader, Wanted};
use crate::algebra::{Error, Input, Polynomial, Source};
use rug::Rational;

impl Input {
    /// Reads a value or a curve, over Q or over `field`, as PARI/GP, Sage, Magma, Oscar or LaTeX
    /// write it. The text may be a short script, whose last value counts. Where it could mean
    /// something else, [`Input::warnings`] says so.
    ///
    /// ```
    /// use jcert::{Decimals, Field, Input};
    ///
    /// let field: Field = "a^2 - 5".parse()?;
    /// Input::parse("146329141248*a - 327201914880", Some(&field), Decimals::Refuse)?;
    /// Input::parse("K.<w> = QuadraticField(2); EllipticCurve([0, w])", None, Decimals::Refuse)?;
    /// assert!(Input::parse("J = (11/2)^3", None, Decimals::Refuse)?.warnings()[0].contains("Klein"));
    /// assert!(Input::parse("2.62537E+17", None, Decimals::Refuse).is_err());
    /// # Ok::<(), jcert::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is malformed, ambiguous or past a limit, or the curve is singular. The message
    /// has a caret under the place.
    pub fn parse(text: &str, field: Option<&Field>, decimals: Decimals) -> Result<Input, Error> {
        let ([input], remarks) = Reader::new(field, decimals).inputs([text], Wanted::Anything)?;
        let warnings = remarks.warnings.into_iter().map(|warning| warning.message).collect();
        Ok(Input { warnings, ..input })
    }
}

impl Polynomial {
    /// Reads a polynomial in any one variable, with rational coefficients.
    ///
    /// ```
    /// use jcert::{Decimals, Polynomial};
    ///
    /// let polynomial = Polynomial::parse("t²/2 − 3(t + 1)", Decimals::Refuse)?;
    /// assert_eq!(polynomial.to_string(), "x^2 - 6*x - 6");
    /// # Ok::<(), jcert::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is malformed, ambiguous or past a limit, or the polynomial is constant.
    pub fn parse(text: &str, decimals: Decimals) -> Result<Polynomial, Error> {
        Ok(Self::parse_with_warnings(text, decimals)?.0)
    }

    /// The same, with a sentence for each place where the text could mean something else.
    ///
    /// # Errors
    ///
    /// As for [`Polynomial::parse`].
    pub fn parse_with_warnings(
        text: &str,
        decimals: Decimals,
    ) -> Result<(Polynomial, Vec<String>), Error> {
        let ([input], remarks) = Reader::new(None, decimals).inputs([text], Wanted::Polynomial)?;
        let Source::Root(polynomial) = input.source else {
            unreachable!("a polynomial was wanted")
        };
        Ok((polynomial, remarks.warnings.into_iter().map(|warning| warning.message).collect()))
    }
}

/// The value of an expression such as `10^6` or `2.5`, if it is rational and is read without a guess.
pub(crate) fn rational(text: &str) -> Result<Option<Rational>, Error> {
    let ([input], remarks) = Reader::new(None, Decimals::Exact).inputs([text], Wanted::Anything)?;
    match (&input.source, remarks.warnings.first()) {
        (_, Some(warning)) => {
            Err(Error::input(format!("give one plain number: {}", warning.message)))
        }
        (Source::Element(element), _) => Ok(element.as_rational()),
        _ => Ok(None),
    }
}

/// The value of a bound on an error.
pub(crate) fn error_bound(text: &str) -> Result<Rational, Error> {
    rational(text)?
        .filter(|error| *error > 0)
        .ok_or_else(|| Error::input("it must be a positive number"))
}
