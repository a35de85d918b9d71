//! The value of a surveyed tree in any algebra, within the limits on size and work.

use super::algebra::{Algebra, Rationals, Size};
use super::fault::{Fault, Span};
use super::limits;
use super::literal::{check_exponent, too_long};
use super::syntax::{Expr, Node};
use crate::certificate::limits::INTEGER_BITS;
use rug::Rational;
use std::cell::Cell;

/// Evaluates the parts of one text, and counts the bits of all that it computes.
pub struct Evaluator {
    allowance: u64,
    spent: Cell<u64>,
}

/// From this many bits on, a power's size grows in proportion to the exponent.
const STEADY_BITS: u64 = 1024;

impl Evaluator {
    pub fn new(text: &str) -> Self {
        let allowance = limits::WORK_BITS + limits::WORK_BITS_PER_BYTE * text.len() as u64;
        Self { allowance, spent: Cell::new(0) }
    }

    /// The value of an expression without names, with decimals as written.
    pub fn rational(&self, expr: &Expr) -> Result<Rational, Fault> {
        self.value(&Rationals, expr)
    }

    /// The value of `expr` in `algebra`.
    pub fn value<A: Algebra>(&self, algebra: &A, expr: &Expr) -> Result<A::Value, Fault> {
        let value = match &expr.node {
            Node::Number(literal) => algebra.literal(literal),
            Node::Small(value) => algebra.constant(Rational::from(*value)),
            Node::Negative(inner) => return Ok(algebra.negative(self.value(algebra, inner)?)),
            Node::Reciprocal(inner) => {
                self.inverse(algebra, self.value(algebra, inner)?, expr.span)?
            }
            Node::Sum(terms) => return self.sum(algebra, terms),
            Node::Product(factors) => return self.product(algebra, factors),
            Node::Power { base, exponent } => return self.power(algebra, base, exponent),
            _ => algebra.operand(self, expr)?,
        };
        self.charge(algebra.size(&value), expr.span)?;
        Ok(value)
    }

    fn sum<A: Algebra>(&self, algebra: &A, terms: &[Expr]) -> Result<A::Value, Fault> {
        let mut sum = self.value(algebra, &terms[0])?;
        for term in &terms[1..] {
            self.charge(algebra.add(&mut sum, self.value(algebra, term)?), term.span)?;
        }
        Ok(sum)
    }

    fn product<A: Algebra>(&self, algebra: &A, factors: &[Expr]) -> Result<A::Value, Fault> {
        factors[1..].iter().try_fold(self.value(algebra, &factors[0])?, |product, factor| {
            let span = factors[0].span.to(factor.span);
            self.multiply(algebra, &product, &self.value(algebra, factor)?, span)
        })
    }

    fn power<A: Algebra>(
        &self,
        algebra: &A,
        base: &Expr,
        exponent: &Expr,
    ) -> Result<A::Value, Fault> {
        let span = base.span.to(exponent.span);
        let exponent = self.exponent(exponent)?;
        if let (Node::Name(_), Ok(exponent)) = (&base.node, usize::try_from(exponent))
            && let Some(monomial) = algebra.monomial(exponent)
        {
            return Ok(monomial);
        }
        let mut base = self.value(algebra, base)?;
        if exponent < 0 {
            base = self.inverse(algebra, base, span)?;
        }
        let exponent = exponent.unsigned_abs();
        let mut power = algebra.constant(Rational::from(1));
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = self.multiply(algebra, &power, &power, span)?;
            if exponent >> bit & 1 == 1 {
                power = self.multiply(algebra, &power, &base, span)?;
            }
            // Refuse now what would be past a limit by a clear margin when it is finished.
            let size = algebra.size(&power);
            if size.bits > STEADY_BITS {
                let grown = |bits: u64| (bits - bits / 16).saturating_mul(1 << bit);
                self.check(Size { bits: grown(size.bits), total: grown(size.total) }, span)?;
            }
        }
        Ok(power)
    }

    fn exponent(&self, expr: &Expr) -> Result<i64, Fault> {
        let value = self.rational(expr)?;
        if !value.is_integer() {
            let message = "an exponent must be an integer: write sqrt(5) for a square root";
            return Err(expr.span.fault(message));
        }
        check_exponent(value.numer().to_i64().unwrap_or(i64::MAX), expr.span)
    }

    fn multiply<A: Algebra>(
        &self,
        algebra: &A,
        left: &A::Value,
        right: &A::Value,
        span: Span,
    ) -> Result<A::Value, Fault> {
        self.check(algebra.size_of_product(left, right), span)?;
        let product = algebra.mul(left, right).map_err(|error| span.blame(error))?;
        self.charge(algebra.size(&product), span)?;
        Ok(product)
    }

    fn inverse<A: Algebra>(
        &self,
        algebra: &A,
        value: A::Value,
        span: Span,
    ) -> Result<A::Value, Fault> {
        self.charge(algebra.size_of_inverse(&value), span)?;
        algebra.inverse(value).map_err(|error| span.blame(error))
    }

    fn check(&self, size: Size, span: Span) -> Result<(), Fault> {
        if size.bits > u64::from(INTEGER_BITS) {
            return Err(too_long(span));
        }
        if size.total > self.allowance - self.spent.get() {
            let limit = self.allowance;
            let message = format!("the intermediate results are past the limit of {limit} bits");
            return Err(span.limit(message));
        }
        Ok(())
    }

    fn charge(&self, size: Size, span: Span) -> Result<(), Fault> {
        self.check(size, span)?;
        self.spent.set(self.spent.get() + size.total);
        Ok(())
    }
}
