//! Numbers that have no exact value here, such as e^π. They are balls at the evaluator's precision.

use super::budget::Size;
use super::scope::Evaluator;
use super::value::{Applied, Item, Value};
use crate::algebra::Error;
use crate::algebra::arb::{Complex, Precision};
use crate::input::fault::{At, Fault, Span};

/// What one operation counts as against the budget, in integers as long as the precision.
const COST: usize = 32;

/// The fault of such a number, where it must be exact.
pub fn not_algebraic(span: Span) -> Fault {
    span.blame(Error::transcendental(
        "it is not known to be algebraic: use `jcert identify` with --error to look for a CM value \
         near it, or give its digits",
    ))
}

impl Evaluator<'_> {
    /// The result of an operation on balls about the operands, where formulas are allowed.
    pub(super) fn formula<const N: usize>(
        &mut self,
        operands: [Item; N],
        span: Span,
        operation: impl FnOnce(&[Complex; N], Precision) -> Complex,
    ) -> Applied {
        let prec = self.precision.ok_or_else(|| not_algebraic(span))?;
        self.budget.charge(Size::of_many(COST, prec.into()), span)?;
        let mut balls = std::array::from_fn(|_| Complex::zero());
        for (ball, item) in balls.iter_mut().zip(operands) {
            let place = item.span;
            *ball = match item.value {
                Value::Formula(own) => *own,
                _ => self.number(item)?.ball(prec).at(place)?.ok_or_else(|| {
                    place.fault("this depends on the embedding: state that, or write the number in radicals")
                })?,
            };
        }
        Ok(Value::Formula(Box::new(operation(&balls, prec))))
    }
}

/// The principal root or, with `real`, the real one of a negative number if there is one.
pub fn root(radicand: &Complex, order: u32, real: bool, prec: Precision) -> Complex {
    if real && order % 2 == 1 && radicand.im().is_zero() && radicand.re().is_negative() {
        radicand.neg().root(order.into(), prec).neg()
    } else {
        radicand.root(order.into(), prec)
    }
}

/// cos x + i·sin x and cos x − i·sin x, halved.
pub fn waves(angle: &Complex, prec: Precision) -> [Complex; 2] {
    [angle.times_i(), angle.times_i().neg()].map(|exponent| exponent.exp(prec).shifted(-1))
}
