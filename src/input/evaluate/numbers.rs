//! The functions whose result is a number: radicals, and roots of unity in all their disguises.

use super::budget::Size;
use super::names::{is_e, is_pi, not_algebraic};
use super::scope::Evaluator;
use super::value::{Arguments, Item, Value};
use crate::algebra::tower::{DEGREE_LIMIT, Number};
use crate::input::fault::{Fault, Span};
use crate::input::syntax::{Literal, check_exponent};
use rug::Rational;

type Applied = Result<Value, Fault>;

impl Evaluator<'_> {
    /// The value as an integer from 1 to 2³² − 1, which `what` is.
    pub(super) fn order(&mut self, item: Item, what: &str) -> Result<u32, Fault> {
        let (span, wrong) = (item.span, format!("{what} must be a positive integer"));
        match self.rational(item, &wrong)? {
            order if !order.is_integer() || order <= 0 => Err(span.fault(wrong)),
            order => order
                .numer()
                .to_u32()
                .ok_or_else(|| span.limit(format!("{what} is past the limit of {DEGREE_LIMIT}"))),
        }
    }

    fn root(&mut self, radicand: Item, order: u32, real: bool, span: Span) -> Applied {
        match &radicand.value {
            Value::Ball(_, origin) => {
                return Err(origin.fault("only an exact number can go under a root"));
            }
            Value::Polynomial(terms)
                if terms.variables().into_iter().any(|slot| self.must_stay(slot)) =>
            {
                return Err(span.fault("a polynomial cannot have its variable under a root"));
            }
            _ => {}
        }
        let radicand = self.number(radicand)?;
        self.budget.check(
            Size::of_many(1, Size::of(&radicand).bits * u64::from(order.clamp(2, 64) - 1)),
            span,
        )?;
        let root =
            self.scope.composita.root(&radicand, order, real).map_err(|error| span.blame(error))?;
        self.budget.charge(Size::of(&root), span).map(|()| Value::Number(root))
    }

    /// The principal value of a power.
    pub(super) fn any_power(&mut self, base: Item, exponent: Item, span: Span) -> Applied {
        if let Value::Polynomial(terms) = &base.value
            && terms
                .as_variable()
                .is_some_and(|slot| is_e(&self.mention(slot).0) && !self.is_determined(slot))
            && !matches!(&exponent.value, Value::Number(n) if n.as_rational().is_some())
        {
            return self.exponential(exponent, span);
        }
        let place = exponent.span;
        let exponent = self.rational(exponent, "an exponent must be an exact rational number")?;
        let power = check_exponent(exponent.numer().to_i64().unwrap_or(i64::MAX), place)?;
        if exponent.is_integer() {
            return self.power(base, power, span);
        }
        let order =
            Item { value: Value::Number(Rational::from(exponent.denom()).into()), span: place };
        let order = self.order(order, "the order of a root")?;
        let value = self.root(base, order, false, span)?;
        self.power(Item { value, span }, power, span)
    }

    /// c, if the value is cπ.
    fn multiple_of_pi(&mut self, item: Item, call: Span) -> Result<Number, Fault> {
        let Value::Polynomial(terms) = item.value else { return Err(not_algebraic(call)) };
        let pi = terms
            .variables()
            .into_iter()
            .find(|slot| is_pi(&self.mention(*slot).0) && !self.is_determined(*slot));
        match pi.map(|slot| <[_; 2]>::try_from(terms.by_powers(slot))) {
            Some(Ok([constant, factor])) if constant.0.is_empty() => self.settle(factor, item.span),
            _ => Err(not_algebraic(call)),
        }
    }

    /// e^(πi·`angle`), for a rational angle.
    fn on_circle(&mut self, angle: Option<Rational>, span: Span) -> Result<Item, Fault> {
        let turns = (angle.ok_or_else(|| not_algebraic(span))? / 2_u32).rem_floor();
        let order = turns.denom().to_u32().unwrap_or(u32::MAX);
        let unit = self.scope.composita.root_of_unity(order).map_err(|error| span.blame(error))?;
        let value = self.power(
            Item { value: Value::Number(unit), span },
            turns.numer().to_i64_wrapping(),
            span,
        )?;
        Ok(Item { value, span })
    }

    fn exponential(&mut self, exponent: Item, span: Span) -> Applied {
        let multiple = self.multiple_of_pi(exponent, span)?;
        let angle = multiple.gaussian_parts().filter(|[re, _]| re.is_zero()).map(|[_, im]| im);
        Ok(self.on_circle(angle, span)?.value)
    }

    /// cos(x − `shift`·π), for a rational multiple x of π.
    fn cosine(&mut self, mut arguments: Arguments, shift: Rational) -> Applied {
        let span = arguments.span;
        let angle =
            self.multiple_of_pi(arguments.first(), span)?.as_rational().map(|angle| angle - shift);
        let point = self.on_circle(angle, span)?;
        let conjugate = Item { value: self.inverse(point.clone(), span)?, span };
        let twice = Item { value: self.add(point, conjugate)?, span };
        self.multiply(
            twice,
            Item { value: Value::Number(Rational::from((1, 2)).into()), span },
            span,
        )
    }
}

pub fn argument(_: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(arguments.first().value)
}

pub fn square_root(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.root(arguments.first(), 2, false, arguments.span)
}

pub fn cube_root(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.root(arguments.first(), 3, true, arguments.span)
}

fn nth_root(evaluator: &mut Evaluator, mut arguments: Arguments, real: bool) -> Applied {
    let radicand = arguments.first();
    let order = evaluator.order(arguments.first(), "the order of a root")?;
    evaluator.root(radicand, order, real, arguments.span)
}

/// Sage and Magma take the real root of a negative number here, and GP and SymPy the principal one.
pub fn principal_root(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    let is_gp =
        evaluator.text.get(arguments.span.start..).is_some_and(|call| call.starts_with("sqrtn"));
    let copy =
        Arguments { items: arguments.items.clone(), keywords: Vec::new(), span: arguments.span };
    let (span, principal) = (arguments.span, nth_root(evaluator, arguments, false)?);
    match (&principal, is_gp) {
        (Value::Number(principal), false) if !matches!(nth_root(evaluator, copy, true)?, Value::Number(real) if real == *principal) => {
            Err(span.fault("systems differ on this root: write Surd[x, n] for the real one, or x^(1/n) for the principal one"))
        }
        _ => Ok(principal),
    }
}

pub fn real_root(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    nth_root(evaluator, arguments, true)
}

pub fn power(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.any_power(arguments.first(), arguments.first(), arguments.span)
}

pub fn quotient(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, numerator) = (arguments.span, arguments.first());
    let value = evaluator.inverse(arguments.first(), span)?;
    evaluator.multiply(numerator, Item { value, span }, span)
}

pub fn complex(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, re) = (arguments.span, arguments.first());
    let unit = evaluator.root(Item { value: Value::Number((-1).into()), span }, 2, false, span)?;
    let value = evaluator.multiply(arguments.first(), Item { value: unit, span }, span)?;
    evaluator.add(re, Item { value, span })
}

pub fn exponential(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.exponential(arguments.first(), arguments.span)
}

pub fn cosine(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    evaluator.cosine(arguments, Rational::new())
}

pub fn sine(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    evaluator.cosine(arguments, Rational::from((1, 2)))
}

pub fn transcendental(_: &mut Evaluator, arguments: Arguments) -> Applied {
    Err(not_algebraic(arguments.span))
}

pub fn root_of_unity(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let order = evaluator.order(arguments.first(), "the order of a root of unity")?;
    Ok(evaluator.on_circle(Some(Rational::from((2, order))), arguments.span)?.value)
}

/// A number as mpmath shows it, whose parts may be in quotation marks.
pub fn from_mpmath(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let span = arguments.span;
    let named = ["real", "imag"].map(|name| arguments.keyword(&[name]));
    let mut parts: Vec<Item> = std::mem::take(&mut arguments.items);
    match named {
        [None, None] if !parts.is_empty() => {}
        [Some(re), Some(im)] if parts.is_empty() => parts = vec![re, im],
        _ => {
            return Err(
                span.fault("write the real part, and then the imaginary part if there is one")
            );
        }
    }
    for part in parts {
        let Value::Text(text) = &part.value else {
            arguments.items.push(part);
            continue;
        };
        let digits = text.strip_prefix('-').unwrap_or(text);
        let scanned = digits
            .starts_with(|c: char| c.is_ascii_digit())
            .then(|| Literal::scan(digits, 0, false).ok());
        let (literal, _) = scanned
            .flatten()
            .filter(|(_, end)| *end == digits.len())
            .ok_or_else(|| part.span.fault("this is not a number"))?;
        let size = Item { value: evaluator.literal(&literal, part.span)?, span: part.span };
        let value = if digits.len() < text.len() { evaluator.negative(size)? } else { size.value };
        arguments.items.push(Item { value, span: part.span });
    }
    if arguments.items.len() == 1 {
        argument(evaluator, arguments)
    } else {
        complex(evaluator, arguments)
    }
}
