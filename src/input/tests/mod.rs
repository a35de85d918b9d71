//! Named cases that the parser must accept or refuse, and a seeded fuzzer.

mod accept;
mod fuzz;
mod reject;

use super::Decimals;
use crate::algebra::{Element, Error, Field, Input, Source};

/// Parses `text` over the field `field`, which is Q if empty.
fn parse(text: &str, field: &str, decimals: Decimals) -> Result<Input, Error> {
    let field: Option<Field> = (!field.is_empty()).then(|| field.parse()).transpose()?;
    Input::parse(text, field.as_ref(), decimals)
}

/// The coordinates, as in `1/2,3`.
fn coordinates(element: &Element) -> String {
    element.coordinates().iter().map(ToString::to_string).collect::<Vec<_>>().join(",")
}

/// An exact input as its coordinates, then `mod G` or, with the natural embedding, `root G`.
pub(super) fn shown(input: &Input) -> String {
    let (text, field) = match &input.0 {
        Source::Element(element) => (coordinates(element), element.field()),
        Source::Curve(curve) => {
            (curve.a_invariants().each_ref().map(coordinates).join(";"), curve.field())
        }
        other => panic!("{other:?} is not exact"),
    };
    match field {
        None => text,
        Some(field) if field.has_natural_embedding() => {
            format!("{text} root {}", field.polynomial())
        }
        Some(field) => format!("{text} mod {}", field.polynomial()),
    }
}
