//! The functions whose result is a number: radicals, and roots of unity in all their disguises.

use super::budget::Size;
use super::formula::{self, not_algebraic, waves};
use super::names::{is_e, is_pi};
use super::scope::Evaluator;
use super::value::{Applied, Arguments, Item, Value};
use crate::algebra::arb::Complex;
use crate::algebra::printed::Origin;
use crate::algebra::tower::{DEGREE_LIMIT, Number};
use crate::input::dialect::differences as differ;
use crate::input::fault::{At, Fault, Span};
use crate::input::syntax::{Literal, check_exponent};
use rug::Rational;

/// Which odd root of a negative number a spelling means.
#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Real,
    Principal,
    /// That of `x^(1/n)`, which is the principal one in most systems.
    Power,
    /// The systems that have the spelling are split over it.
    Disputed,
}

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

    fn root(&mut self, radicand: Item, order: u32, branch: Branch, span: Span) -> Applied {
        let real = branch == Branch::Real;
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
        if self.precision.is_some() {
            let mut ball = None;
            let root = self.formula([radicand], span, |[x], prec| {
                formula::root(ball.insert(x.clone()), order, real, prec)
            })?;
            return self.check_branch(ball.as_ref(), order, branch, span).map(|()| root);
        }
        let radicand = self.number(radicand)?;
        let matters = order % 2 == 1 || self.dialect.may_be_maxima();
        let ball = if matters { radicand.ball(256).at(span)? } else { None };
        self.check_branch(ball.as_ref(), order, branch, span)?;
        self.budget.check(
            Size::of_many(1, Size::of(&radicand).bits * u64::from(order.clamp(2, 64) - 1)),
            span,
        )?;
        let root = self.scope.composita.root(&radicand, order, real).at(span)?;
        self.budget.charge(Size::of(&root), span).map(|()| Value::Number(root))
    }

    /// Warns of a root on which systems differ, or refuses it. Without a ball, the radicand may be negative.
    fn check_branch(
        &self,
        radicand: Option<&Complex>,
        order: u32,
        branch: Branch,
        span: Span,
    ) -> Result<(), Fault> {
        let may_be_negative =
            |x: &Complex| x.im().contains_zero() && !x.re().is_positive() && !x.re().is_zero();
        let has_two = order > 1 && order % 2 == 1 && radicand.is_none_or(may_be_negative);
        if self.place.is_named
            && branch != Branch::Real
            && (has_two && branch == Branch::Power || !self.scope.fields.is_empty())
        {
            self.dialect.allow(differ::ROOT_IN_FIELD, span)?;
        }
        let is_disputed =
            |x: &Complex| !x.im().contains_zero() || order > 2 && !has_two && x.re().is_negative();
        if self.dialect.may_be_maxima() && radicand.is_some_and(is_disputed) {
            self.dialect.allow(differ::COMPLEX_ROOT, span)?;
        }
        match branch {
            Branch::Power if has_two => self.dialect.allow(differ::ODD_ROOT, span),
            Branch::Disputed if has_two => Err(span.fault("systems differ on this root: write Surd[x, n] for the real one, or sqrtn(x, n) for the principal one")),
            _ => Ok(()),
        }
    }

    /// The principal value of a power.
    pub(super) fn any_power(&mut self, base: Item, exponent: Item, span: Span) -> Applied {
        let is_rational = matches!(&exponent.value, Value::Number(n) if n.as_rational().is_some());
        if let Some(slot) = base.as_variable().filter(|_| !is_rational)
            && is_e(&self.mention(slot).0)
            && !self.is_determined(slot)
        {
            self.formal(slot);
            return self.exponential(exponent, span);
        }
        if !is_rational && self.precision.is_some() {
            return self.formula([base, exponent], span, |[x, y], prec| {
                x.log(prec).mul(y, prec).exp(prec)
            });
        }
        let place = exponent.span;
        if matches!(&exponent.value, Value::Polynomial(terms) if terms.variables().is_empty()) {
            return Err(place.fault("this exponent has a name without a value: write the number"));
        }
        let exponent = self.rational(exponent, "an exponent must be an exact rational number")?;
        if exponent < 0 && matches!(base.value, Value::Number(Number::Rational(_))) {
            differ::QUOTIENTS.iter().try_for_each(|row| self.dialect.allow(row, span))?;
        }
        let power = check_exponent(exponent.numer().to_i64().unwrap_or(i64::MAX), place)?;
        if exponent.is_integer() {
            return self.power(base, power, span);
        }
        let order =
            self.order(Item::of(Rational::from(exponent.denom()), place), "the order of a root")?;
        let value = self.root(base, order, Branch::Power, span)?;
        self.power(value.at(span), power, span)
    }

    /// c, if the value is cπ.
    fn multiple_of_pi(&mut self, item: Item, call: Span) -> Result<Number, Fault> {
        let Value::Polynomial(terms) = item.value else { return Err(not_algebraic(call)) };
        let pi = terms
            .variables()
            .into_iter()
            .find(|slot| is_pi(&self.mention(*slot).0) && !self.is_determined(*slot));
        match pi.map(|slot| <[_; 2]>::try_from(terms.by_powers(self.formal(slot)))) {
            Some(Ok([constant, factor])) if constant.0.is_empty() => self.settle(factor, item.span),
            _ => Err(not_algebraic(call)),
        }
    }

    /// e^(πi·`angle`), for a rational angle.
    fn on_circle(&mut self, angle: Option<Rational>, span: Span) -> Result<Item, Fault> {
        let turns = (angle.ok_or_else(|| not_algebraic(span))? / 2_u32).rem_floor();
        let order = turns.denom().to_u32().unwrap_or(u32::MAX);
        let unit = self.scope.composita.root_of_unity(order).at(span)?;
        Ok(self.power(Item::of(unit, span), turns.numer().to_i64_wrapping(), span)?.at(span))
    }

    fn exponential(&mut self, exponent: Item, span: Span) -> Applied {
        if self.precision.is_some() {
            return self.formula([exponent], span, |[x], prec| x.exp(prec));
        }
        let multiple = self.multiple_of_pi(exponent, span)?;
        let angle = multiple.gaussian_parts().filter(|[re, _]| re.is_zero()).map(|[_, im]| im);
        Ok(self.on_circle(angle, span)?.value)
    }

    /// The cosine or the sine, which is exact for a rational multiple of π.
    fn wave(&mut self, mut arguments: Arguments, is_sine: bool) -> Applied {
        let (span, half) = (arguments.span, Rational::from((1, 2)));
        if self.precision.is_some() {
            return self.formula([arguments.first()], span, |[x], prec| match waves(x, prec) {
                [up, down] if is_sine => down.sub(&up, prec).times_i(),
                [up, down] => up.add(&down, prec),
            });
        }
        let angle = self.multiple_of_pi(arguments.first(), span)?.as_rational();
        let point =
            self.on_circle(angle.map(|angle| if is_sine { angle - &half } else { angle }), span)?;
        let conjugate = self.inverse(point.clone(), span)?.at(span);
        let twice = self.add(point, conjugate)?.at(span);
        self.multiply(twice, Item::of(half, span), span)
    }
}

pub fn argument(_: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(arguments.first().value)
}

pub fn square_root(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.root(arguments.first(), 2, Branch::Principal, arguments.span)
}

pub fn cube_root(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.root(arguments.first(), 3, Branch::Real, arguments.span)
}

/// Whether the value is a number that is shown not to be real.
fn is_not_real(value: &Value, span: Span) -> Result<bool, Fault> {
    let Value::Number(number) = value else { return Ok(false) };
    Ok(number.ball(256).at(span)?.is_some_and(|ball| !ball.im().contains_zero()))
}

fn nth_root(evaluator: &mut Evaluator, mut arguments: Arguments, branch: Branch) -> Applied {
    let radicand = arguments.first();
    let order = evaluator.order(arguments.first(), "the order of a root")?;
    if branch != Branch::Principal && is_not_real(&radicand.value, radicand.span)? {
        evaluator.dialect.allow(differ::ROOT_OF_NONREAL, arguments.span)?;
    }
    evaluator.root(radicand, order, branch, arguments.span)
}

pub fn principal_root(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    nth_root(evaluator, arguments, Branch::Principal)
}

/// Sage and Magma take the real root of a negative number here, and SymPy the principal one.
pub fn some_root(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    nth_root(evaluator, arguments, Branch::Disputed)
}

pub fn real_root(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    nth_root(evaluator, arguments, Branch::Real)
}

pub fn power(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.any_power(arguments.first(), arguments.first(), arguments.span)
}

pub fn quotient(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, numerator) = (arguments.span, arguments.first());
    evaluator.dialect.allow(differ::RATIONAL, span)?;
    let value = evaluator.inverse(arguments.first(), span)?;
    evaluator.multiply(numerator, value.at(span), span)
}

/// Sage's `AA`, which would take the real one of an odd root in its argument.
pub fn real_number(_: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, item) = (arguments.span, arguments.first());
    if is_not_real(&item.value, span)? {
        return Err(span.fault(
            "this is not real: for the real root of a negative number, write cbrt(x) or Surd[x, n]",
        ));
    }
    Ok(item.value)
}

pub fn complex(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    if arguments.items.iter().any(|item| matches!(item.value, Value::Number(_))) {
        evaluator.dialect.allow(differ::PYTHON_COMPLEX, arguments.span)?;
    }
    from_parts(evaluator, arguments)
}

fn from_parts(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, re) = (arguments.span, arguments.first());
    let unit = evaluator.scope.composita.root(&(-1).into(), 2, false).at(span)?;
    let value = evaluator.multiply(arguments.first(), Item::of(unit, span), span)?;
    evaluator.add(re, value.at(span))
}

pub fn exponential(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.exponential(arguments.first(), arguments.span)
}

pub fn cosine(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    evaluator.wave(arguments, false)
}

pub fn sine(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    evaluator.wave(arguments, true)
}

pub fn logarithm(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.formula([arguments.first()], arguments.span, |[x], prec| x.log(prec))
}

pub fn transcendental(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    let failure = arguments
        .span
        .fault("a formula may have numbers, I, pi, e, powers, sqrt, cbrt, exp, log, sin and cos");
    Err(if evaluator.precision.is_some() { failure } else { not_algebraic(arguments.span) })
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
    for mut part in parts {
        let Value::Text(text) = &part.value else {
            // The Python package marks a float of few bits in this way, since all its digits are shown.
            if let Value::Ball(ball, _) = &mut part.value {
                ball.origin = ball.origin.and(Some(Origin::Whole));
            }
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
        from_parts(evaluator, arguments)
    }
}
