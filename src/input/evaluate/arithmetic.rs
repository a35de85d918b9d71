//! Sums, products and powers of values, within the limits on size and work.

use super::budget::Size;
use super::multivariate::Terms;
use super::ratios::has_ratio;
use super::rectangle::Rectangle;
use super::scope::{Evaluator, Wanted};
use super::value::{Applied, Item, Value};

use crate::algebra::tower::Number;
use crate::certificate::limits::DEGREE;
use crate::input::dialect::differences as differ;
use crate::input::fault::{At, Fault, Span};
use rug::{Integer, Rational};

/// From this many bits on, a power's size grows in proportion to the exponent.
const STEADY_BITS: u64 = 1024;
/// A higher power of a sum is taken in the field, where it is known, and not multiplied out first.
const LAZY_POWER: u64 = 3;
/// The same for a power of one term.
const LAZY_DEGREE: u64 = 256;

impl Evaluator<'_> {
    /// The value as a polynomial.
    pub(super) fn terms(&mut self, item: Item) -> Result<Terms, Fault> {
        match item.value {
            Value::Number(number) => Ok(Terms::monomial(number, 0, 0)),
            Value::Polynomial(terms) => Ok(terms),
            _ => Err(item.is_not("a number")),
        }
    }

    /// The value as an exact number.
    pub(super) fn number(&mut self, item: Item) -> Result<Number, Fault> {
        match item.value {
            Value::Number(number) => Ok(number),
            Value::Polynomial(terms) => self.settle(terms, item.span),
            _ => Err(item.is_not("a number")),
        }
    }

    /// The value as a rational number, or else the fault with this message.
    pub(super) fn rational(&mut self, item: Item, otherwise: &str) -> Result<Rational, Fault> {
        let span = item.span;
        let is_number = match &item.value {
            Value::Polynomial(terms) => {
                terms.variables().into_iter().all(|slot| self.is_determined(slot))
            }
            value => matches!(value, Value::Number(_)),
        };
        let value = if is_number { self.number(item)?.as_rational() } else { None };
        value.ok_or_else(|| span.fault(otherwise))
    }

    pub(super) fn integer(&mut self, item: Item) -> Result<Integer, Fault> {
        let (span, wrong) = (item.span, "an integer is expected here");
        let value = self.rational(item, wrong)?;
        if value.is_integer() { Ok(value.into_numer_denom().0) } else { Err(span.fault(wrong)) }
    }

    /// The result of an operation on exact numbers, once it is paid for.
    fn computed(&mut self, number: Number, span: Span) -> Result<Number, Fault> {
        let size = Size::of(&number);
        if size.bits > 63 && number.tower().is_none() {
            self.dialect.allow(differ::OVERFLOW, span)?;
        }
        self.budget.charge(size, span).map(|()| number)
    }

    /// The value as a rectangle. `origin` is the approximation that it is combined with.
    pub(super) fn rectangle(&mut self, item: Item, origin: Span) -> Result<Rectangle, Fault> {
        let span = item.span;
        if let Value::Ball(rectangle, _) = item.value {
            return Ok(*rectangle);
        }
        let number = self.number(item)?;
        Rectangle::exact(&number).ok_or_else(|| match number.tower() {
            Some(tower) if !tower.field().is_embedded() => {
                origin.fault("the coordinates of a field element must be exact")
            }
            _ => span.fault("an approximation can hold only numbers and I: give this in digits"),
        })
    }

    pub(super) fn negative(&mut self, item: Item) -> Applied {
        Ok(match item.value {
            Value::Number(number) => Value::Number(number.negative()),
            Value::Ball(rectangle, origin) => Value::Ball(Box::new(rectangle.negative()), origin),
            Value::Formula(ball) => Value::Formula(Box::new(ball.neg())),
            Value::Polynomial(terms) => Value::Polynomial(terms.negative()),
            Value::Ratio(_) => return self.ratio_product(Item::of(-1, item.span), item),
            _ => return Err(item.is_not("a number")),
        })
    }

    pub(super) fn add(&mut self, sum: Item, term: Item) -> Applied {
        let span = term.span;
        let value = match (sum, term) {
            (Item { value: Value::Number(a), .. }, Item { value: Value::Number(b), .. }) => {
                let sum = self.scope.composita.add(a, &b).at(span)?;
                return self.computed(sum, span).map(Value::Number);
            }
            (a, b) if has_ratio([&a, &b]) => return self.ratio_sum(a, b),
            (a, b) if has_formula([&a, &b]) => {
                return self.formula([a, b], span, |[a, b], prec| a.add(b, prec));
            }
            (a, b) if let Some(origin) = origin(&a, &b) => {
                let sum = self.rectangle(a, origin)?.add(self.rectangle(b, origin)?);
                Value::Ball(Box::new(sum), origin)
            }
            (a, b) => {
                let (mut sum, term) = (self.terms(a)?, self.terms(b)?);
                let changed = sum.add(term.0, &mut self.scope.composita).at(span)?;
                return self.budget.charge(changed, span).map(|()| Value::Polynomial(sum));
            }
        };
        self.budget.charge(value.size(), span).map(|()| value)
    }

    /// The product of two exact numbers.
    pub(super) fn times(&mut self, a: &Number, b: &Number, span: Span) -> Result<Number, Fault> {
        if let (Number::Algebraic(_, a), Number::Algebraic(_, b)) = (a, b) {
            let size = Size::of_many(a.length() + b.length(), a.bits() + b.bits());
            self.budget.check(Size { bits: 0, ..size }, span)?;
        }
        let product = self.scope.composita.mul(a, b).at(span)?;
        self.computed(product, span)
    }

    pub(super) fn multiply(&mut self, mut left: Item, mut right: Item, span: Span) -> Applied {
        // Most products are a coefficient times a power, and need no new value.
        if let (Value::Number(Number::Rational(factor)), Value::Polynomial(terms)) =
            (&mut left.value, &mut right.value)
            && !factor.is_zero()
            && let Some(coefficient) = terms.only_rational().filter(|own| **own == 1)
        {
            std::mem::swap(coefficient, factor);
            return self.budget.charge(right.value.size(), span).map(|()| right.value);
        }
        let value = match (&left.value, &right.value) {
            (Value::Number(a), Value::Number(b)) => {
                return self.times(a, b, span).map(Value::Number);
            }
            _ if has_ratio([&left, &right]) => return self.ratio_product(left, right),
            _ if has_formula([&left, &right]) => {
                return self.formula([left, right], span, |[a, b], prec| a.mul(b, prec));
            }
            _ if let Some(origin) = origin(&left, &right) => {
                let product = self.rectangle(left, origin)?.mul(&self.rectangle(right, origin)?);
                Value::Ball(Box::new(product), origin)
            }
            _ => {
                let (left, right) = (self.terms(left)?, self.terms(right)?);
                self.budget.check(left.size_of_product(&right), span)?;
                self.budget.charge(Size::of_many(left.0.len() * right.0.len() / 64, 0), span)?;
                Value::Polynomial(left.mul(&right, &mut self.scope.composita).at(span)?)
            }
        };
        self.budget.charge(value.size(), span).map(|()| value)
    }

    pub(super) fn inverse(&mut self, item: Item, span: Span) -> Applied {
        match &item.value {
            Value::Formula(_) => return self.formula([item], span, |[x], prec| x.inv(prec)),
            Value::Ball(rectangle, origin) => {
                let inverse = rectangle.inverse().at(span)?;
                return self
                    .budget
                    .charge(inverse.size(), span)
                    .map(|()| Value::Ball(Box::new(inverse), *origin));
            }
            Value::Polynomial(terms)
                if terms.variables().into_iter().any(|slot| self.must_stay(slot)) =>
            {
                return match self.wanted {
                    Wanted::Function => self.ratio_inverse(item, span),
                    _ => Err(span.fault("a polynomial cannot have its variable in a denominator")),
                };
            }
            Value::Ratio(_) => return self.ratio_inverse(item, span),
            _ => {}
        }
        let number = self.number(item)?;
        if let Number::Algebraic(_, element) = &number {
            let degree = element.degree_bound();
            self.budget.charge(Size::of_many(degree as usize, element.bits() * degree), span)?;
        }
        number.inverse().map(Value::Number).ok_or_else(|| span.fault("division by zero"))
    }

    /// The power with an integer exponent.
    pub(super) fn power(&mut self, mut base: Item, exponent: i64, span: Span) -> Applied {
        if exponent < 0 {
            base.value = self.inverse(base.clone(), span)?;
        }
        let exponent = exponent.unsigned_abs();
        if let Value::Polynomial(terms) = &base.value {
            let is_long = exponent > if terms.0.len() > 1 { LAZY_POWER } else { LAZY_DEGREE };
            if is_long
                && !self.place.in_definition
                && terms.variables().into_iter().all(|slot| self.can_settle(slot))
            {
                base.value = Value::Number(self.number(base.clone())?);
            } else if let Some(slot) = terms.as_variable().filter(|_| exponent <= DEGREE as u64) {
                return Ok(Value::Polynomial(Terms::monomial(1.into(), slot, exponent as u16)));
            }
        }
        if exponent == 0 {
            return self.negative(base).map(|_| Value::Number(1.into()));
        }
        let mut power = base.clone();
        for bit in (0..exponent.ilog2()).rev() {
            power.value = self.multiply(power.clone(), power.clone(), span)?;
            if exponent >> bit & 1 == 1 {
                power = Item { span: base.span, value: self.multiply(power, base.clone(), span)? };
            }
            // Refuse now what would be past a limit by a clear margin when it is finished.
            let size = power.value.size();
            if size.bits > STEADY_BITS {
                let grown = |bits: u64| (bits - bits / 16).saturating_mul(1 << bit);
                self.budget
                    .check(Size { bits: grown(size.bits), total: grown(size.total) }, span)?;
            }
        }
        Ok(power.value)
    }
}

/// Whether one of them has no exact value.
pub(super) fn has_formula(items: [&Item; 2]) -> bool {
    items.iter().any(|item| matches!(item.value, Value::Formula(_)))
}

/// The place of the first approximation in either.
fn origin(a: &Item, b: &Item) -> Option<Span> {
    [a, b]
        .into_iter()
        .find_map(|item| if let Value::Ball(_, origin) = item.value { Some(origin) } else { None })
}
