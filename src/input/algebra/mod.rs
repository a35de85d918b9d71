//! The rings in which an expression can be evaluated.

mod bivariate;
mod elements;
mod rectangles;
mod univariate;

pub use bivariate::Bivariate;
pub use elements::Elements;
pub use rectangles::Rectangles;
pub use univariate::Univariate;

use super::evaluate::Evaluator;
use super::fault::Fault;
use super::literal::Literal;
use super::syntax::Expr;
use crate::algebra::Error;
use rug::Rational;

/// How large a value is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Size {
    /// The bits in its longest integer.
    pub bits: u64,
    /// About how many bits it fills.
    pub total: u64,
}

impl Size {
    /// The size of `count` integers of so many bits.
    fn of_many(count: usize, bits: u64) -> Size {
        Size { bits, total: (count as u64).saturating_mul(bits + 64) }
    }

    fn of(value: &Rational) -> Size {
        Size::of_many(
            1,
            value.numer().significant_bits().max(value.denom().significant_bits()).into(),
        )
    }

    fn and(self, other: Size) -> Size {
        Size { bits: self.bits.max(other.bits), total: self.total + other.total }
    }
}

/// A ring, with a meaning for the names and other operands that its expressions may hold.
pub(crate) trait Algebra {
    type Value;

    fn constant(&self, value: Rational) -> Self::Value;

    fn literal(&self, literal: &Literal) -> Self::Value {
        self.constant(literal.value())
    }

    /// The value of a name, a square root, a `Mod` or a ball.
    fn operand(&self, evaluator: &Evaluator, expr: &Expr) -> Result<Self::Value, Fault>;

    /// The power of the only variable, if it can be written down without multiplying.
    fn monomial(&self, _exponent: usize) -> Option<Self::Value> {
        None
    }

    fn negative(&self, value: Self::Value) -> Self::Value;

    /// Adds `term` to `sum`, and returns the size of the part that changed.
    fn add(&self, sum: &mut Self::Value, term: Self::Value) -> Size;

    fn mul(&self, left: &Self::Value, right: &Self::Value) -> Result<Self::Value, Error>;

    fn inverse(&self, value: Self::Value) -> Result<Self::Value, Error>;

    fn size(&self, value: &Self::Value) -> Size;

    /// An estimate, for a ring in which a product can be far larger than its factors together.
    fn size_of_product(&self, _left: &Self::Value, _right: &Self::Value) -> Size {
        Size::default()
    }

    /// An estimate, for a ring in which an inverse can be far larger than the value.
    fn size_of_inverse(&self, _value: &Self::Value) -> Size {
        Size::default()
    }
}

fn division_by_zero() -> Error {
    Error::input("division by zero")
}

fn reciprocal(value: Rational) -> Result<Rational, Error> {
    if value.is_zero() { Err(division_by_zero()) } else { Ok(value.recip()) }
}

/// Q, for exponents, radicands and the parts of a ball.
pub struct Rationals;

impl Algebra for Rationals {
    type Value = Rational;

    fn constant(&self, value: Rational) -> Rational {
        value
    }

    fn operand(&self, _: &Evaluator, expr: &Expr) -> Result<Rational, Fault> {
        Err(expr.span.fault("a rational number is expected here"))
    }

    fn negative(&self, value: Rational) -> Rational {
        -value
    }

    fn add(&self, sum: &mut Rational, term: Rational) -> Size {
        *sum += term;
        Size::of(sum)
    }

    fn mul(&self, left: &Rational, right: &Rational) -> Result<Rational, Error> {
        Ok(Rational::from(left * right))
    }

    fn inverse(&self, value: Rational) -> Result<Rational, Error> {
        reciprocal(value)
    }

    fn size(&self, value: &Rational) -> Size {
        Size::of(value)
    }
}
