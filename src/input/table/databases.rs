//! The files that Cremona and the LMFDB publish.

use super::cells::{Cells, Column};
use super::lines::Lines;
use super::malformed;
use crate::algebra::{Curve, Element, Error, Field, Polynomial, Source};
use crate::input::fault::quoted;
use crate::input::read;
use crate::input::survey::Rule;
use crate::input::value::{self, Wanted};
use rug::{Integer, Rational};
use std::collections::HashMap;
use std::io::{self, Read};

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether the text is the LMFDB's label of a number field, such as `2.2.5.1`.
pub fn is_field_label(text: &str) -> bool {
    text.split('.').all(is_number) && text.split('.').count() == 4
}

/// The cells of `11 a 1 [0,-1,1,-10,-20] 0 5`.
pub fn cremona_row(line: &str) -> Result<Cells, Error> {
    if let (Some(start), Some(end)) = (line.find('['), line.find(']'))
        && let [conductor, class, number] = line[..start].split_whitespace().collect::<Vec<_>>()[..]
        && is_number(conductor)
        && class.bytes().all(|byte| byte.is_ascii_alphabetic())
        && is_number(number)
    {
        let label = format!("{conductor}{class}{number}");
        return Ok(Cells::of([(Column::Label, &*label), (Column::Curve, &line[start..=end])]));
    }
    Err(Error::input("not a line of `allcurves`, such as `11 a 1 [0,-1,1,-10,-20] 0 5`"))
}

/// The cells of a line of `curves.*`.
pub fn lmfdb_row(line: &str) -> Result<Cells, Error> {
    let words: Vec<_> = line.split_whitespace().collect();
    let [field, conductor, class, number, _, _, curve, j, _, _, _, .., cm, _, _] = words[..] else {
        return Err(Error::input(format!(
            "a line of `curves.*` has 14 columns, not {}",
            words.len()
        )));
    };
    if !is_field_label(field) {
        return Err(Error::input(format!("{} is not the label of a field", quoted(field))));
    }
    let mut cells = Cells::of([
        (Column::Label, &*format!("{field}-{conductor}-{class}{number}")),
        (Column::Field, field),
        (Column::Curve, curve),
        (Column::J, j),
        // A few published rows leave out the minus sign.
        (Column::Expected, &format!("-{}", cm.trim_start_matches('-'))),
    ]);
    cells.in_coordinates = true;
    Ok(cells)
}

/// The rational numbers between the commas of `text`.
fn numbers(text: &str) -> Result<Vec<Rational>, Error> {
    let number = |text| {
        match read(text, None, Rule::RefuseInCell, Wanted::Exact)?.source {
            Source::Element(element) => element.as_rational(),
            _ => None,
        }
        .ok_or_else(|| Error::input(format!("{} is not a rational number", quoted(text))))
    };
    text.split(',').map(number).collect()
}

/// The element written as its coordinates on 1, a, a², ….
pub fn element(text: &str, field: Option<&Field>) -> Result<Element, Error> {
    let (coordinates, degree) = (numbers(text)?, field.map_or(1, |f| f.polynomial().degree()));
    if coordinates.len() != degree {
        let (text, count) = (quoted(text), coordinates.len());
        return Err(Error::input(format!(
            "{text} has {count} coordinates, but the field has degree {degree}"
        )));
    }
    value::simplest(Element::from_coordinates(field, &coordinates)).within_limits("the value")
}

/// The curve written as five such elements between semicolons.
pub fn curve(text: &str, field: Option<&Field>) -> Result<Curve, Error> {
    let elements: Vec<_> = text.split(';').map(|a| element(a, field)).collect::<Result<_, _>>()?;
    Curve::new(elements.try_into().map_err(|_| Error::input("a curve has five a-invariants"))?)
}

/// The polynomials of number fields by label, from lines such as `2.2.5.1 [-1,-1,1]`.
#[derive(Default)]
pub(crate) struct FieldTable(HashMap<String, Polynomial>);

impl FieldTable {
    /// Reads the whole table. The coefficients have the constant term first.
    pub fn read(source: impl Read + Send + 'static) -> io::Result<Self> {
        let (mut lines, mut table) = (Lines::new(source)?, HashMap::new());
        while let Some(line) = lines.next()? {
            if line.is_blank() || line.is_comment() {
                continue;
            }
            let fault =
                |cause: &dyn std::fmt::Display| malformed(format!("line {}: {cause}", line.number));
            let (label, polynomial) = Self::entry(&line.text).ok_or_else(|| {
                fault(&"not a label and its coefficients, as in `2.2.5.1 [-1,-1,1]`")
            })?;
            let polynomial = Polynomial::new(polynomial).map_err(|error| fault(&error))?;
            if table
                .insert(label.to_owned(), polynomial.clone())
                .is_some_and(|old| old != polynomial)
            {
                return Err(fault(&format!("{} already has another polynomial", quoted(label))));
            }
        }
        Ok(Self(table))
    }

    fn entry(line: &str) -> Option<(&str, Vec<Integer>)> {
        let (label, list) = line.trim().split_once(char::is_whitespace)?;
        let list = list.trim().strip_prefix('[')?.strip_suffix(']')?;
        let integer = |n: Rational| n.is_integer().then(|| n.into_numer_denom().0);
        Some((label, numbers(list).ok()?.into_iter().map(integer).collect::<Option<_>>()?))
    }

    pub(super) fn get(&self, label: &str) -> Option<&Polynomial> {
        self.0.get(label)
    }
}
