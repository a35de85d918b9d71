//! Polynomials in one variable, their rings, and the functions that give either.

use super::budget::Size;
use super::multivariate::Terms;
use super::scope::Evaluator;
use super::value::{Applied, Arguments, Item, Type, Value};
use crate::algebra::tower::{Number, cyclotomic};
use crate::algebra::{self, Polynomial, forms};
use crate::certificate::limits::{DEGREE, DISCRIMINANT};
use crate::input::fault::{At, Fault, Span, quoted};
use crate::input::labels;
use crate::progress::Progress;
use rug::Rational;

impl Evaluator<'_> {
    /// The variable of a polynomial, and its coefficients, constant term first. Any other variable
    /// must stand for a number.
    pub(super) fn univariate(&mut self, item: Item) -> Result<(usize, Vec<Number>), Fault> {
        let span = item.span;
        let terms = match item.value {
            Value::Equation(terms) => terms,
            Value::List(..) => {
                return Err(span.fault("a list of coefficients may start at either end: write the polynomial out, as in x^2 - 5, or for --poly add --coordinates if the constant term comes first"));
            }
            Value::Number(_) | Value::Polynomial(_) | Value::Ball(..) => self.terms(item)?,
            _ => return Err(item.is_not("a polynomial")),
        };
        let slots = terms.variables();
        let is_x = |slot: &&usize| {
            self.scope.variables[**slot].meaning.is_none()
                && matches!(&*self.mention(**slot).0, "x" | "X" | "$.1")
        };
        let main = slots
            .iter()
            .find(is_x)
            .or(slots.iter().find(|slot| !self.is_determined(**slot)))
            .or(slots.first());
        let Some(&main) = main else {
            return Err(span.fault("the polynomial is constant, so it defines no number"));
        };
        if let Some(&second) =
            slots.iter().find(|slot| **slot != main && !self.is_determined(**slot))
            && !self.scope.fields.last().is_some_and(|current| current.is_open)
        {
            let ((first, _), (name, place)) = (self.mention(main), self.mention(second));
            let (first, name) = (quoted(&first), quoted(&name));
            return Err(place.fault(format!(
                "{name} is a second variable beside {first}: a polynomial has one"
            )));
        }
        self.check_exponent_letters(Some(main))?;
        let coefficients =
            terms.by_powers(self.formal(main)).into_iter().map(|part| self.settle(part, span));
        Ok((main, coefficients.collect::<Result<_, _>>()?))
    }

    /// The variable that a call names, or else x.
    fn named_variable(&mut self, arguments: &mut Arguments) -> Result<usize, Fault> {
        let slot = match (arguments.take(Type::Scalar), arguments.name()) {
            (Some(item), _) => {
                item.as_variable().ok_or_else(|| item.span.fault("a variable is expected here"))
            }
            (None, name) => self.variable(name.as_deref().unwrap_or("x"), arguments.span, false),
        };
        Ok(self.formal(slot?))
    }

    /// The polynomial in a variable with these coefficients, constant term first.
    pub(super) fn with_coefficients(
        &mut self,
        slot: usize,
        items: Vec<Item>,
        span: Span,
    ) -> Applied {
        let coefficients =
            items.into_iter().map(|item| self.number(item)).collect::<Result<_, _>>()?;
        Terms::in_powers(self.formal(slot), coefficients).map(Value::Polynomial).at(span)
    }

    fn with_integers(&mut self, polynomial: &Polynomial, mut arguments: Arguments) -> Applied {
        let (slot, span) = (self.named_variable(&mut arguments)?, arguments.span);
        let items = polynomial.coefficients().iter().map(|c| Item::of(Rational::from(c), span));
        self.with_coefficients(slot, items.collect(), span)
    }
}

pub fn from_constant_term(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let slot = evaluator.named_variable(&mut arguments)?;
    evaluator.with_coefficients(slot, arguments.list().unwrap_or_default(), arguments.span)
}

pub fn from_leading_term(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let slot = evaluator.named_variable(&mut arguments)?;
    let items = arguments.list().into_iter().flatten().rev().collect();
    evaluator.with_coefficients(slot, items, arguments.span)
}

pub fn cyclotomic_polynomial(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let order = evaluator.order(arguments.first(), "the order")?;
    evaluator.with_integers(&cyclotomic(order).at(arguments.span)?, arguments)
}

pub fn quadratic_polynomial(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let discriminant = evaluator.integer(arguments.first())?;
    evaluator.with_integers(&labels::quadratic(&discriminant).at(arguments.span)?, arguments)
}

/// H_D. GP's second argument chooses another invariant, and its third the variable.
pub fn class_polynomial(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, discriminant) = (arguments.span, evaluator.integer(arguments.first())?);
    if discriminant >= 0 || discriminant.mod_u(4) > 1 {
        return Err(span.fault("a discriminant is a negative integer that is 0 or 1 modulo 4"));
    }
    if let Some(invariant) = arguments.take(Type::Scalar)
        && evaluator.integer(invariant)? != 0
    {
        return Err(span.fault("only the polynomial of j is worked out here: paste the polynomial, and name its function with --invariant"));
    }
    let past = || {
        span.limit(format!(
            "this class polynomial is too large: the limits are {DISCRIMINANT} for |D|, and {DEGREE} for the class number"
        ))
    };
    let discriminant =
        discriminant.to_i64().filter(|own| *own >= -DISCRIMINANT).ok_or_else(past)?;
    // The search for forms takes about |D|/12 steps.
    evaluator.budget.charge(Size { bits: 0, total: discriminant.unsigned_abs() / 32 }, span)?;
    let reduced = forms::reduced(discriminant, DEGREE + 1).at(span)?;
    if reduced.len() > DEGREE {
        return Err(past());
    }
    let bits = forms::measure(&reduced).log2_ceil().unsigned_abs();
    evaluator.budget.charge(Size::of_many(reduced.len(), bits), span)?;
    let polynomial = algebra::class_polynomial::compute(&reduced, &Progress::default()).at(span)?;
    evaluator.with_integers(&polynomial, arguments)
}

pub fn ring(_: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(Value::Ring(arguments.field(), arguments.name().unwrap_or("x".into())))
}

pub fn ring_variable(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(Value::Polynomial(Terms::monomial(1.into(), evaluator.named_variable(&mut arguments)?, 1)))
}

/// A declaration of variables. They need none, so its value is only the string.
pub fn variables(_: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(Value::Text(arguments.name().unwrap_or_default()))
}

/// `QQ[]`, `QQ['x']` and `Q[x]` are rings, and `QQ[sqrt(5)]` is a field.
pub fn adjoined(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (base, name) = (arguments.field(), arguments.name());
    let Some(first) = arguments.items.first() else {
        return Ok(Value::Ring(base, name.unwrap_or("x".into())));
    };
    match first.as_variable().filter(|_| !evaluator.is_generator(&first.value)) {
        Some(slot) => {
            evaluator.formal(slot);
            Ok(Value::Ring(base, evaluator.mention(slot).0.to_string()))
        }
        None => {
            evaluator.generated(&base.unwrap_or_default(), arguments.items, None).map(Value::Field)
        }
    }
}
