//! Named cases that the parser must accept or refuse, and a seeded fuzzer.

mod accept;
mod fuzz;
mod reject;
mod scripts;

use super::{Decimals, Field, Reader, Wanted};
use crate::algebra::{Element, Error, Input, Source};

/// Parses `text` over the field `field`, which is Q if empty.
fn parse(text: &str, field: &str, decimals: Decimals) -> Result<Input, Error> {
    Input::parse(text, field_of(field)?.as_ref(), decimals)
}

fn field_of(text: &str) -> Result<Option<Field>, Error> {
    (!text.is_empty()).then(|| text.parse()).transpose()
}

/// Two exact values or curves, in one field.
fn parse_pair(texts: [&str; 2], field: Option<&Field>) -> Result<[Input; 2], Error> {
    Ok(Reader::new(field, Decimals::Refuse).inputs(texts, Wanted::Exact)?.0)
}

/// The coordinates, as in `1/2,3`.
fn coordinates(element: &Element) -> String {
    element.coordinates().iter().map(ToString::to_string).collect::<Vec<_>>().join(",")
}

/// An exact input as its coordinates, then `mod G` or, with the natural embedding, `root G`.
pub(super) fn shown(input: &Input) -> String {
    let (text, field) = match &input.source {
        Source::Element(element) => (coordinates(element), element.field()),
        Source::Curve(curve) => {
            (curve.a_invariants().each_ref().map(coordinates).join(";"), curve.j().field())
        }
        other => panic!("{other:?} is not exact"),
    };
    match field {
        None => text,
        Some(field) if field.is_embedded() => {
            format!("{text} root {}", field.polynomial())
        }
        Some(field) => format!("{text} mod {}", field.polynomial()),
    }
}
