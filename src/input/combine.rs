//! The readings of one or two texts, as inputs over one field.

use super::base::{base_field, warn_of_idle_field};
use super::evaluate::{Named, Object};
use super::fault::{abridged, quoted};
use super::field::Field;
use super::options::Keeping;
use super::reader::Reader;
use super::reading::Reading;
use super::remarks::{Remarks, Topic};
use crate::algebra::tower::{Composita, Number, Tower};
use crate::algebra::{Error, Input, Source};
use crate::certificate::Fraction;
use crate::theorem::{Length, Prose, sentence};

impl Reader<'_> {
    /// The readings over one field. An error comes with the number of the reading that it is about.
    pub(super) fn combine(
        &self,
        mut readings: Vec<Reading>,
    ) -> Result<(Vec<Input>, Remarks), (usize, Error)> {
        let given = self.field.and_then(Field::tower);
        let mut composita = std::mem::take(&mut readings[0].composita);
        let (tower, is_foreign) = match self.options.keeping {
            Keeping::Field if readings.iter().any(|own| matches!(own.object, Object::Curve(_))) => {
                (base_field(&readings, self.field, &mut composita)?, false)
            }
            _ => self.common_field(&readings, &mut composita)?,
        };
        let mut remarks = Remarks {
            warnings: self.field.map_or_else(Vec::new, |field| field.0.warnings.clone()),
            ..Remarks::default()
        };
        warn_of_twins(&readings, &mut remarks);
        if self.options.keeping == Keeping::Field && self.field.is_none() {
            warn_of_idle_field(&readings, tower.as_ref(), &mut remarks);
        }
        let mut inputs = Vec::with_capacity(readings.len());
        for (index, mut reading) in readings.into_iter().enumerate() {
            let input = reading.input(tower.as_ref(), self.options).and_then(|input| match input.source.element() {
                Some(j) if is_foreign && !Composita::has_conjugate_in(j, given)? => {
                    let field = given.map_or("Q".into(), |given| format!("the field of {}", given.field().polynomial().abridged("x")));
                    Err(Error::input(format!("this number is not in {field}, which was given for it: leave that field out, or give one that holds the number")))
                }
                _ => Ok(input),
            });
            let mut input = input.map_err(|error| (index, reading.blame(error)))?;
            if let Source::Curve(curve) = &input.source
                && self.options.keeping.has_model()
            {
                input.written = reading.written(curve, tower.as_ref()).map(Box::new);
            }
            inputs.push(input);
            if self.lists_names {
                reading.remarks.names =
                    reading.named.iter().map(|named| described(named, tower.as_ref())).collect();
            }
            remarks.include(reading.remarks);
        }
        // Where only a curve will do, a list is no other thing.
        let is_idle = |topic| match topic {
            Topic::Fraction | Topic::Floats | Topic::Coordinates => {
                self.options.keeping.has_model()
            }
            Topic::Differential => self.options.keeping != Keeping::Equation,
            _ => false,
        };
        remarks.warnings.retain(|warning| !is_idle(warning.topic));
        Ok((inputs, remarks))
    }

    /// A field that holds all the readings, and whether it has nothing to do with the one that was given.
    fn common_field(
        &self,
        readings: &[Reading],
        composita: &mut Composita,
    ) -> Result<(Option<Tower>, bool), (usize, Error)> {
        let given = self.field.and_then(Field::tower);
        let mut tower: Option<Tower> = None;
        for (index, reading) in readings.iter().enumerate() {
            let joined = composita.common(reading.numbers()).and_then(|own| match (&tower, own) {
                (Some(first), Some(own)) if first.degree() >= own.degree() => {
                    composita.onto(first, &own).map(Some)
                }
                (first, own) => composita.join(own.as_ref(), first.as_ref()),
            });
            tower = joined.map_err(|error| (index, reading.blame(error)))?;
        }
        // A value stays in the given field, unless it needs a larger one or names a root itself.
        let in_given = given.and_then(|given| match &tower {
            None => Some(given.clone()),
            Some(own) if given.holds(own) => Some(given.clone()),
            Some(own) if given.field().is_embedded() && own.degree() <= given.degree() => {
                composita.onto(given, own).ok().filter(|both| both.degree() == given.degree())
            }
            Some(_) => None,
        });
        let is_foreign = in_given.is_none()
            && self.field.is_some()
            && tower.as_ref().is_some_and(|own| !given.is_some_and(|given| given.meets(own)));
        Ok((in_given.or(tower), is_foreign))
    }
}

/// Warns if two names stood for one root, though each could be any root of its polynomial.
fn warn_of_twins(readings: &[Reading], remarks: &mut Remarks) {
    let all = readings
        .iter()
        .flat_map(|reading| &reading.named)
        .filter(|named| !named.name.contains('.'));
    let free = all.filter_map(|named| match &named.number {
        Some(Number::Algebraic(tower, element)) if !tower.field().is_embedded() => {
            Some((&named.name, tower, element))
        }
        _ => None,
    });
    for (index, (second, tower, element)) in free.clone().enumerate() {
        let is_twin =
            |own: &(_, &Tower, _)| own.0 != second && own.2 == element && own.1.holds(tower);
        if let Some((first, ..)) = free.clone().take(index).find(is_twin) {
            let (first, second) = (quoted(first), quoted(second));
            remarks.warn(
                Topic::SameRoot,
                format!(
                    "{first} and {second} have the same polynomial, and were taken as the same root"
                ),
            );
        }
    }
}

/// A name and its meaning, with its value in the report's generator `a` if it has one there.
fn described(Named { name, words, number }: &Named, tower: Option<&Tower>) -> (String, String) {
    let is_held =
        |number: &&Number| number.tower().zip(tower).is_some_and(|(own, tower)| tower.holds(own));
    let value = number.as_ref().filter(is_held).map(|number| {
        let coordinates =
            number.element_in(tower).coordinates().into_iter().map(Fraction).collect();
        Prose(sentence::element(&coordinates, "a", Length::Short)).plain()
    });
    let value = value.filter(|value| value != "a" || &**name != "a" && words != "sqrt(-1)");
    let shown = value.map_or_else(
        || words.clone(),
        |value| {
            let own = if &**name == "a" { ", where a is another generator" } else { "" };
            format!("{words}, which is {} in the certificate{own}", abridged(&value, 100))
        },
    );
    (abridged(name, 40), shown)
}
