//! The functions whose result is a field.

use super::multivariate::cleared;
use super::scope::{Current, Evaluator, WORDS};
use super::value::{Applied, Arguments, Declared, Item, Type, Value};
use crate::algebra::tower::cyclotomic;
use crate::input::dialect::differences as differ;
use crate::input::fault::{At, Span, abridged};
use crate::input::labels;
use crate::input::remarks::Topic;
use rug::Rational;
use std::sync::Arc;

pub fn rationals(_: &mut Evaluator, arguments: Arguments) -> Applied {
    let is_finite = !arguments.items.is_empty();
    if is_finite { Err(arguments.span.finite_field()) } else { Ok(Value::Field(Arc::default())) }
}

/// Sage's `NumberField([f, g])`, with a generator for each polynomial.
fn compositum(evaluator: &mut Evaluator, polynomials: Vec<Item>, span: Span) -> Applied {
    let mut generators = Vec::new();
    for item in polynomials {
        generators.extend(evaluator.declare(item, None, None, None)?.generators.clone());
        evaluator.scope.fields.pop();
    }
    let numbers: Vec<_> = generators.iter().map(|(number, _)| number).collect();
    if (1..numbers.len()).any(|k| numbers[..k].contains(&numbers[k])) {
        return Err(span.fault("a polynomial is given twice, so these define no field"));
    }
    let tower = evaluator.scope.composita.common(numbers).at(span)?;
    let field = Arc::new(Declared { tower, generators, ..Declared::default() });
    evaluator.enter(field, None, false, span).map(Value::Field)
}

pub fn number_field(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (mut name, embedding, first) =
        (arguments.name(), arguments.keyword(&["embedding"]), arguments.first());
    if let Some(second) = arguments.take(Type::Scalar) {
        let slot =
            second.as_variable().ok_or_else(|| second.span.fault("a name is expected here"))?;
        name = Some(evaluator.mention(slot).0.to_string());
    }
    let is_polynomial = |item: &Item| matches!(item.value, Value::Polynomial(_));
    let field = match first.value {
        Value::Field(field) => Ok(field),
        _ if embedding.is_some() => evaluator.declare(first, None, name, embedding),
        Value::List(_, items) if !items.is_empty() && items.iter().all(is_polynomial) => {
            return compositum(evaluator, items, first.span);
        }
        Value::Number(_) => evaluator.generated(&Declared::default(), vec![first], name.as_deref()),
        _ if name.is_none() => evaluator.extended(Arc::default(), vec![first]),
        _ => evaluator.declare(first, None, name, None),
    };
    field.map(Value::Field)
}

/// GP's `nfinit`, which changes the generator for some flags and for a polynomial that is not monic.
pub fn from_gp(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let span = arguments.span;
    let changed = |cause| {
        span.fault(format!(
            "GP chooses another generator {cause}: give the polynomial that K.pol prints"
        ))
    };
    if let Some(flag) = arguments.items.split_off(1).pop()
        && !matches!(evaluator.integer(flag)?.to_u8(), Some(0 | 1 | 4))
    {
        return Err(changed("with this flag"));
    }
    match number_field(evaluator, arguments)? {
        Value::Field(field) if field.polynomial.as_ref().is_some_and(|own| !own.is_monic()) => {
            Err(changed("unless the polynomial is monic with integer coefficients"))
        }
        field => Ok(field),
    }
}

pub fn extension(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (base, name, embedding) =
        (arguments.field(), arguments.name(), arguments.keyword(&["embedding"]));
    evaluator.place.within = None;
    evaluator.declare(arguments.first(), base, name, embedding).map(Value::Field)
}

/// The field of `Mod(…, G)`. It is a known field if that has the polynomial G.
pub fn modulus(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let polynomial = arguments.first();
    let span = polynomial.span;
    if let Value::Number(_) = polynomial.value {
        return Err(span.fault("finite fields are not supported: the modulus must be a polynomial"));
    }
    evaluator.place.within = None;
    let before = evaluator.scope.fields.clone();
    let field = evaluator.declare(polynomial, None, None, None)?;
    let variable = evaluator.scope.fields.last().and_then(|current| current.variable.clone());
    if before.iter().any(|current| Arc::ptr_eq(&current.field, &field)) {
        return Ok(Value::Field(field));
    }
    let is_same = |current: &&Current| {
        field.polynomial.is_some() && current.field.polynomial == field.polynomial
    };
    if let Some(Current { field, is_open, .. }) = before.iter().rfind(is_same) {
        evaluator.scope.fields.pop();
        return evaluator
            .enter(field.clone(), variable.as_deref(), *is_open, span)
            .map(Value::Field);
    }
    let (Some(known), Some(variable)) =
        (before.iter().find(|own| own.variable == variable), &variable)
    else {
        return Ok(Value::Field(field));
    };
    let own = known.field.polynomial.as_ref().map(|own| own.abridged(variable));
    let own = own.as_deref().unwrap_or("an earlier one");
    Err(span.fault(format!("this modulus differs from {own}: give each field its own variable")))
}

/// Sage and Oscar adjoin √d itself, and Magma the root of its squarefree part.
pub fn quadratic(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, name, embedding) =
        (arguments.span, arguments.name(), arguments.keyword(&["embedding"]));
    let mut radicand =
        evaluator.rational(arguments.first(), "a rational number is expected here")?;
    let (squarefree, is_complete) =
        labels::without_squares(&(radicand.numer() * radicand.denom()).into());
    let root_of = |value: &dyn ToString| format!("sqrt({})", abridged(&value.to_string(), WORDS));
    if radicand.is_zero() || squarefree == 1 {
        return Err(span.fault("this root is rational, so it defines no field"));
    } else if evaluator.dialect.opposes(differ::SQUARE_FACTOR) && !is_complete {
        return Err(span.fault(
            "this number is too long to find its square factors: write NumberField(x^2 - d)",
        ));
    } else if evaluator.dialect.opposes(differ::SQUARE_FACTOR) {
        radicand = squarefree.into();
    } else if radicand != squarefree && !evaluator.dialect.shares(differ::SQUARE_FACTOR) {
        let (ours, theirs) = (root_of(&radicand), root_of(&squarefree));
        evaluator.remarks.warn(
            Topic::Field,
            format!("the generator was taken as {ours}, as in Sage; Magma's is {theirs}"),
        );
    }
    let polynomial = cleared(vec![-radicand.clone(), Rational::new(), 1.into()]).at(span)?;
    let field = if embedding.is_some() {
        evaluator.absolute(polynomial, "x", embedding, span)?
    } else {
        let root = evaluator.scope.composita.root(&radicand.clone().into(), 2, false).at(span)?;
        Declared::simple(root, root_of(&radicand), polynomial)
    };
    let variable = Some(name.as_deref().unwrap_or("a"));
    evaluator.enter(Arc::new(field), variable, name.is_none(), span).map(Value::Field)
}

pub fn cyclotomic_field(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, name) = (arguments.span, arguments.name());
    let order = evaluator.order(arguments.first(), "the order")?;
    let polynomial = cyclotomic(order).at(span)?;
    let root = evaluator.scope.composita.root_of_unity(order).at(span)?;
    let field = Declared::simple(root, format!("exp(2*pi*i/{order})"), polynomial);
    evaluator.enter(Arc::new(field), name.as_deref(), name.is_none(), span).map(Value::Field)
}
