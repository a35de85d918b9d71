//! Two exact values or curves in one field.

use super::value::Reading;
use crate::algebra::{Curve, Element, Error, Field, Source};
use rug::{Integer, Rational};

/// The two readings over one field.
pub fn in_common_field(readings: [Reading; 2]) -> Result<[Source; 2], Error> {
    let [first, second] = readings.each_ref().map(|reading| field_of(&reading.source).cloned());
    let [needs_first, needs_second] = readings.each_ref().map(needs_its_field);
    let common = match (first, second) {
        (None, None) => return Ok(readings.map(|reading| reading.source)),
        (Some(field), None) | (None, Some(field)) => field,
        (Some(first), Some(second)) if needs_first && needs_second => {
            if first.has_natural_embedding() != second.has_natural_embedding() {
                return Err(Error::input(
                    "one value has a square root and the other the field's generator, so the \
                     root's sign is ambiguous: write both the same way",
                ));
            }
            first
        }
        (Some(first), Some(second)) => {
            if needs_second {
                second
            } else {
                first
            }
        }
    };
    let [first, second] = readings.map(|reading| moved(reading.source, &common));
    Ok([first?, second?])
}

fn field_of(source: &Source) -> Option<&Field> {
    match source {
        Source::Element(element) => element.field(),
        Source::Curve(curve) => curve.field(),
        Source::Ball { .. } | Source::Root(_) => None,
    }
}

fn needs_its_field(reading: &Reading) -> bool {
    reading.names_generator || field_of(&reading.source).is_some_and(Field::has_natural_embedding)
}

fn moved(source: Source, field: &Field) -> Result<Source, Error> {
    let in_place =
        |own: &Field| own == field && own.has_natural_embedding() == field.has_natural_embedding();
    Ok(match source {
        _ if field_of(&source).is_some_and(in_place) => source,
        Source::Element(element) => Source::Element(image(&element, field)?),
        Source::Curve(curve) => {
            let [a1, a2, a3, a4, a6] = curve.a_invariants().each_ref().map(|a| image(a, field));
            Source::Curve(Curve::new([a1?, a2?, a3?, a4?, a6?])?)
        }
        Source::Ball { .. } | Source::Root(_) => source,
    })
}

/// The element in `field`: it must be rational, or the fields must be Q(√m) and Q(√(mk²)).
fn image(element: &Element, field: &Field) -> Result<Element, Error> {
    let mut coordinates = element.coordinates();
    if let Some(own) = element.field().filter(|_| coordinates.len() > 1) {
        let [m, n] = [own, field].map(|field| &field.polynomial().coefficients()[0]);
        let product = Integer::from(m * n);
        if !(own.has_natural_embedding()
            && field.has_natural_embedding()
            && product.is_perfect_square())
        {
            return Err(Error::input(format!(
                "the two values lie in different fields, of {} and of {}: give one field that \
                 holds both with --field, and write each in its generator",
                field.polynomial().abridged("x"),
                own.polynomial().abridged("x"),
            )));
        }
        coordinates[1] *= Rational::from((product.sqrt(), n.clone().abs()));
    }
    Ok(Element::from_coordinates(Some(field), &coordinates))
}
