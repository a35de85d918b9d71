//! Field elements as the LMFDB writes them: their coordinates on 1, a, a², ….

use super::items;
use crate::algebra::tower::{Composita, Number};
use crate::algebra::{Error, Polynomial};
use crate::input::decimals::Rule;
use crate::input::evaluate::{Declared, Object, Wanted};
use crate::input::fault::quoted;
use crate::input::{Decimals, Field, Reader};
use rug::Rational;

/// The rational numbers between the commas of `text`, which may be in square brackets.
pub fn numbers(text: &str) -> Result<Vec<Rational>, Error> {
    let number = |text: &str| {
        let reading = Reader::new(None, Rule::RefuseInCell)
            .read(text.trim_matches(['"', '\'']), Wanted::Exact)?;
        match reading.object {
            Object::Number(Number::Rational(value)) if reading.remarks.warnings.is_empty() => {
                Ok(value)
            }
            _ => Err(Error::input(format!("{} is not a rational number", quoted(text)))),
        }
    };
    items::entries(text)
        .unwrap_or_else(|| text.split(',').collect())
        .into_iter()
        .map(number)
        .collect()
}

/// The polynomial of a field, as the LMFDB has it: in x, or as its integer coefficients, constant term first.
pub fn polynomial(text: &str) -> Result<Polynomial, Error> {
    if text.contains(char::is_alphabetic) {
        return Polynomial::parse(text, Decimals::Refuse);
    }
    let integer = |n: Rational| n.is_integer().then(|| n.into_numer_denom().0);
    let coefficients = numbers(text)?.into_iter().map(integer).collect::<Option<_>>();
    Polynomial::new(coefficients.ok_or_else(|| Error::input("the coefficients must be integers"))?)
}

/// The element with the coordinates in `text`.
pub fn element(text: &str, field: Option<&Field>) -> Result<Number, Error> {
    let declared = field.map(|field| &field.0.declared).filter(|declared| declared.tower.is_some());
    let (coordinates, degree) = (numbers(text)?, declared.map_or(1, |declared| declared.degree));
    if coordinates.len() != degree {
        let (text, count) = (quoted(text), coordinates.len());
        return Err(Error::input(match declared {
            Some(_) => format!("{text} has {count} coordinates, but the field has degree {degree}"),
            None => format!(
                "{text} has {count} coordinates, but the row has no field: add the base field's column, or give --field"
            ),
        }));
    }
    let coordinates = coordinates.into_iter().map(Number::from).collect();
    declared.map_or(&Declared::default(), |own| own).element(coordinates, &mut Composita::default())
}

/// The five lists of coordinates, if the text has them between semicolons or in a list of lists.
pub fn parts_of_curve(text: &str) -> Option<Vec<&str>> {
    let is_plain = |byte: u8| byte.is_ascii_digit() || b" ,;/-[]()".contains(&byte);
    match text.bytes().all(is_plain) {
        true if text.trim_end_matches(';').contains(';') => Some(text.split(';').collect()),
        true => items::entries(text).filter(|parts| {
            !parts.is_empty()
                && parts.iter().all(|part| {
                    part.starts_with('[') || part.starts_with('(') && part.contains(',')
                })
        }),
        false => None,
    }
}

/// The curve with these lists of coordinates as its a-invariants.
pub fn curve(parts: &[&str], field: Option<&Field>) -> Result<Object, Error> {
    let elements: Vec<_> =
        parts.iter().map(|part| element(part, field)).collect::<Result<_, _>>()?;
    <[_; 5]>::try_from(elements)
        .map(|a_invariants| Object::Curve(Box::new(a_invariants.into())))
        .map_err(|_| Error::input("a curve has five a-invariants"))
}
