//! An element of a field, from its coordinates, as a generator, or by a conversion.

use super::budget::Size;
use super::rings;
use super::scope::{Evaluator, Wanted};
use super::value::{Applied, Arguments, Declared, Item, Value};
use crate::algebra::tower::{Number, Tower};
use crate::input::fault::{At, Fault, Span};
use crate::input::labels;
use rug::Rational;
use std::sync::Arc;

impl Evaluator<'_> {
    /// The field that was declared last, or else Q.
    pub(super) fn last_field(&self) -> Arc<Declared> {
        self.scope.fields.last().map(|current| current.field.clone()).unwrap_or_default()
    }

    /// Remembers that a number was put into this field, so that a curve with such coefficients is over it.
    pub(super) fn note_cast(&mut self, field: &Arc<Declared>) {
        let degree = |field: &Declared| field.tower.as_ref().map_or(1, Tower::degree);
        if !self.place.in_definition && degree(field) > self.cast.as_deref().map_or(1, degree) {
            self.cast = Some(field.clone());
        }
    }

    /// The element with these coordinates. With `is_padded`, zeros at the end may be left out.
    pub(super) fn with_coordinates(
        &mut self,
        field: &Declared,
        items: Vec<Item>,
        is_padded: bool,
        span: Span,
    ) -> Result<Number, Fault> {
        let (count, degree) = (items.len(), field.dimension());
        if count > degree || count < degree && !is_padded || count == 0 {
            let remedy =
                if field.generators.is_empty() { ": give the field with --field" } else { "" };
            return Err(span.fault(format!(
                "there are {count} coordinates, but the field has degree {degree}{remedy}"
            )));
        }
        let generator = field.generator().map_or(0, |(number, _)| Size::of(number).bits);
        self.budget.charge(Size::of_many(count * count, generator * count as u64), span)?;
        let coordinates =
            items.into_iter().map(|item| self.number(item)).collect::<Result<_, _>>()?;
        field.element(coordinates, &mut self.scope.composita).at(span)
    }
}

/// GP's `quadgen(D)`, which it prints as w.
pub fn quadratic_generator(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, discriminant) = (arguments.span, evaluator.integer(arguments.first())?);
    labels::quadratic(&discriminant).at(span)?;
    // Its second argument only says how it is printed.
    arguments
        .items
        .iter()
        .filter_map(Item::as_variable)
        .for_each(|slot| _ = evaluator.formal(slot));
    let (odd, fields) = (discriminant.is_odd(), &mut evaluator.scope.composita);
    let radicand = Rational::from((discriminant, if odd { 1 } else { 4 }));
    let root = fields.root(&radicand.into(), 2, false).at(span)?;
    if odd { fields.halfway_to_one(root) } else { Ok(root) }.map(Value::Number).at(span)
}

pub fn generator(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let Item { value, span } = arguments.first();
    match value {
        Value::Ring(_, name) => {
            arguments.items.push(Value::Text(name).at(span));
            rings::ring_variable(evaluator, arguments)
        }
        Value::Field(ref field)
            if let Some((number, _)) = field.generator().filter(|_| !field.is_order) =>
        {
            Ok(Value::Number(number.clone()))
        }
        _ => Err(arguments.span.fault("this field has several generators")),
    }
}

/// `K(…)` and `K!…`: an element from its coordinates, a conversion, or in a paper an extension.
pub fn converted(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let span = arguments.span;
    match (arguments.first().value, arguments.list()) {
        (Value::Ring(_, name), Some(items)) => {
            let slot = evaluator.variable(&name, span, false)?;
            evaluator.with_coefficients(slot, items, span)
        }
        (Value::Field(field), Some(items)) => {
            evaluator.note_cast(&field);
            evaluator.with_coordinates(&field, items, false, span).map(Value::Number)
        }
        (Value::Field(field), None) => {
            let is_rational =
                matches!(arguments.items[0].value, Value::Number(Number::Rational(_)));
            // Nothing irrational converts to Q, and the line that gives a field has no use for a conversion.
            let extends =
                !is_rational && (field.tower.is_none() || evaluator.wanted == Wanted::Field);
            if extends || arguments.items.len() > 1 {
                return evaluator.extended(field, arguments.items).map(Value::Field);
            }
            evaluator.note_cast(&field);
            evaluator.number(arguments.first()).map(Value::Number)
        }
        _ => Ok(arguments.first().value),
    }
}
