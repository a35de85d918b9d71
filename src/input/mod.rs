//! Text and tables to exact values. `docs/input.md` describes the syntax.
//!
//! A text is split into tokens and parsed into a tree. A survey of the tree settles its field and
//! whether it is exact, and the tree is then evaluated in the algebra that suits it.

mod algebra;
mod decode;
mod evaluate;
mod fault;
mod lexer;
mod limits;
mod literal;
mod pair;
mod parser;
mod polynomial;
mod scope;
mod survey;
mod syntax;
pub(crate) mod table;
#[cfg(test)]
mod tests;
mod value;
mod wording;

pub(crate) use decode::read_argument;

use crate::algebra::{Error, Field, Input, Polynomial};
use evaluate::Evaluator;
use fault::Fault;
use std::str::FromStr;
use survey::Rule;
use value::{Reading, Wanted};

/// How a number such as `1.5`, `1.5e30` or `2.62537E+17` is read.
///
/// Integers are always exact, and a ball such as `[1.23 +/- 4e-5]` always means what it says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decimals {
    /// As the rational number that is written.
    Exact,
    /// As an approximation that is good to one unit in its last place.
    LastPlace,
    /// As ambiguous, and so as an error.
    Refuse,
}

impl From<Decimals> for Rule {
    fn from(decimals: Decimals) -> Rule {
        match decimals {
            Decimals::Exact => Rule::Exact,
            Decimals::LastPlace => Rule::LastPlace,
            Decimals::Refuse => Rule::Refuse,
        }
    }
}

/// Runs `parse` on a text that is within the limit, and puts a caret under any fault.
fn located<T>(text: &str, parse: impl FnOnce() -> Result<T, Fault>) -> Result<T, Error> {
    if text.len() > limits::TEXT_BYTES {
        let limit = limits::TEXT_BYTES;
        return Err(Error::limit(format!("the text is past the limit of {limit} bytes")));
    }
    parse().map_err(|fault| fault.locate(text))
}

fn read(
    text: &str,
    field: Option<&Field>,
    decimals: Rule,
    wanted: Wanted,
) -> Result<Reading, Error> {
    located(text, || value::read(text, field, decimals, wanted))
}

fn read_polynomial(text: &str, decimals: Rule) -> Result<Polynomial, Error> {
    located(text, || {
        let tree = parser::parse(text, wording::expression(text), None)?;
        Ok(polynomial::polynomial(&Evaluator::new(text), &tree, decimals)?.0)
    })
}

impl Input {
    /// Reads a value or a curve, over Q or over `field`, as PARI/GP, Sage, Magma or LaTeX write it.
    ///
    /// ```
    /// use jcert::{Decimals, Field, Input};
    ///
    /// let field: Field = "a^2 - 5".parse()?;
    /// Input::parse("146329141248*a - 327201914880", Some(&field), Decimals::Refuse)?;
    /// Input::parse("y^2 + y = x^3 - x^2 - 10x - 20", None, Decimals::Refuse)?;
    /// assert!(Input::parse("2.62537E+17", None, Decimals::Refuse).is_err());
    /// # Ok::<(), jcert::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is malformed, ambiguous or past a limit, or the curve is singular. The message
    /// has a caret under the place.
    pub fn parse(text: &str, field: Option<&Field>, decimals: Decimals) -> Result<Input, Error> {
        Ok(Input(read(text, field, decimals.into(), Wanted::Anything)?.source))
    }

    /// As [`Input::parse`], for a text that must be a curve.
    pub(crate) fn parse_curve(
        text: &str,
        field: Option<&Field>,
        decimals: Decimals,
    ) -> Result<Input, Error> {
        Ok(Input(read(text, field, decimals.into(), Wanted::Curve)?.source))
    }

    /// Two exact values or curves, over one common field.
    pub(crate) fn parse_pair(
        texts: [&str; 2],
        field: Option<&Field>,
        decimals: Decimals,
    ) -> Result<[Input; 2], Error> {
        let [first, second] = texts.map(|text| read(text, field, decimals.into(), Wanted::Exact));
        Ok(pair::in_common_field([first?, second?])?.map(Input))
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
        read_polynomial(text, decimals.into())
    }
}

/// Reads an irreducible polynomial in any one variable, or `sqrt(n)` or `I` for a quadratic field.
impl FromStr for Field {
    type Err = Error;

    fn from_str(text: &str) -> Result<Field, Error> {
        located(text, || polynomial::field(text, &wording::field(text)))
    }
}
