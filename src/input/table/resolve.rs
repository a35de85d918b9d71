//! The text of a row to exact values.

use super::cells::{Cells, Column};
use super::{FieldTable, Row, databases};
use crate::algebra::{Error, Field, Input, Polynomial, Source};
use crate::certificate::limits::LABEL_BYTES;
use crate::input::fault::{quoted, restated};
use crate::input::survey::Rule;
use crate::input::value::{Reading, Wanted};
use crate::input::{pair, read, read_polynomial};
use std::collections::HashMap;
use std::sync::Arc;

/// What a row is about.
#[derive(Debug)]
pub(crate) enum Values {
    /// An exact value or a curve.
    Single(Box<Input>),
    Polynomial(Polynomial),
    /// Two exact values or curves over one field.
    Pair(Box<[Input; 2]>),
}

/// A row's values, and the discriminant or degree that the row expects.
#[derive(Debug)]
pub(crate) struct Entry {
    pub values: Values,
    pub expected: Option<i64>,
}

/// The fields that one resolver remembers, and the bytes of text that define them.
const CACHED_FIELDS: usize = 1024;
const CACHED_BYTES: usize = 1 << 20;

/// Reads rows, and remembers the fields that it has met.
#[derive(Clone)]
pub(crate) struct Resolver {
    labels: Arc<FieldTable>,
    default_field: Option<Field>,
    decimals: Rule,
    cache: HashMap<String, Field>,
    cached_bytes: usize,
}

impl Resolver {
    /// `default_field` serves the rows that give none. Decimals are refused unless `exact`.
    pub fn new(labels: FieldTable, default_field: Option<Field>, exact: bool) -> Self {
        let decimals = if exact { Rule::ExactIfComplete } else { Rule::RefuseInCell };
        Self {
            labels: Arc::new(labels),
            default_field,
            decimals,
            cache: HashMap::new(),
            cached_bytes: 0,
        }
    }

    /// What the row asks.
    pub fn entry(&mut self, row: &Row) -> Result<Entry, Error> {
        let cells = row.cells.as_ref().map_err(Error::clone)?;
        if let Some(column) = cells.undecodable() {
            let message = "the text is neither UTF-8 nor UTF-16: save the file as UTF-8";
            return Err(in_column(column, &Error::input(message)));
        }
        if row.label().is_some_and(|label| label.len() > LABEL_BYTES) {
            return Err(Error::limit(format!(
                "the label is past the limit of {LABEL_BYTES} bytes"
            )));
        }
        let field = match cells.get(Column::Field) {
            Some(text) => self.field(text).map_err(|error| in_column(Column::Field, &error))?,
            None => self.default_field.clone(),
        };
        let expected = cells.get(Column::Expected).map(expected).transpose()?;
        Ok(Entry { values: self.values(cells, field.as_ref())?, expected })
    }

    fn field(&mut self, text: &str) -> Result<Option<Field>, Error> {
        if matches!(text, "Q" | "QQ" | "ℚ" | "1.1.1.1" | "Rational Field") {
            return Ok(None);
        }
        if let Some(field) = self.cache.get(text) {
            return Ok(Some(field.clone()));
        }
        let field = match self.labels.get(text) {
            Some(polynomial) => Field::named(polynomial.clone(), "x")?,
            None if databases::is_field_label(text) => {
                return Err(Error::input(format!(
                    "the label {} has no polynomial: give a file that lists it with --fields",
                    quoted(text)
                )));
            }
            None => text.parse()?,
        };
        if self.cache.len() == CACHED_FIELDS || self.cached_bytes > CACHED_BYTES {
            self.cache.clear();
            self.cached_bytes = 0;
        }
        self.cached_bytes += text.len();
        self.cache.insert(text.to_owned(), field.clone());
        Ok(Some(field))
    }

    fn values(&self, cells: &Cells, field: Option<&Field>) -> Result<Values, Error> {
        use Column::{Curve, J, J1, J2, Poly};
        let reading = |column, text| {
            let reading = self.reading(column, text, field, cells.in_coordinates);
            reading.map_err(|error| in_column(column, &error))
        };
        Ok(match [Curve, J, Poly, J1, J2].map(|column| cells.get(column)) {
            [Some(text), None, None, None, None] => {
                Values::Single(Box::new(Input(reading(Curve, text)?.source)))
            }
            [None, Some(text), None, None, None] => {
                Values::Single(Box::new(Input(reading(J, text)?.source)))
            }
            [Some(curve), Some(j), None, None, None] => {
                match pair::in_common_field([reading(Curve, curve)?, reading(J, j)?])? {
                    [Source::Curve(curve), Source::Element(j)] if *curve.j() == j => {
                        Values::Single(Box::new(Input(Source::Curve(curve))))
                    }
                    _ => return Err(Error::input("`j` is not the j-invariant of `curve`")),
                }
            }
            [None, None, Some(text), None, None] => {
                let parsed = read_polynomial(text, self.decimals);
                Values::Polynomial(parsed.map_err(|error| in_column(Poly, &error))?)
            }
            [None, None, None, Some(first), Some(second)] => {
                let sources = pair::in_common_field([reading(J1, first)?, reading(J2, second)?])?;
                Values::Pair(Box::new(sources.map(Input)))
            }
            _ => {
                return Err(Error::input(
                    "a row needs `curve` or `j`, or else `poly`, or else `j1` and `j2`",
                ));
            }
        })
    }

    fn reading(
        &self,
        column: Column,
        text: &str,
        field: Option<&Field>,
        in_coordinates: bool,
    ) -> Result<Reading, Error> {
        let is_curve = column == Column::Curve;
        if in_coordinates {
            let source = match is_curve {
                true => Source::Curve(databases::curve(text, field)?),
                false => Source::Element(databases::element(text, field)?),
            };
            return Ok(Reading { source, names_generator: true });
        }
        let in_brackets = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        if in_brackets.is_some_and(|inner| inner.bytes().all(|byte| byte.is_ascii_digit())) {
            return Err(Error::input(format!(
                "{} may be a spreadsheet's negative number: write it with its sign and no brackets",
                quoted(text)
            )));
        }
        read(text, field, self.decimals, if is_curve { Wanted::Curve } else { Wanted::Exact })
    }
}

fn expected(text: &str) -> Result<i64, Error> {
    let written = || match read(text, None, Rule::ExactIfComplete, Wanted::Exact).ok()?.source {
        Source::Element(element) => {
            element.as_rational().filter(|n| n.is_integer())?.numer().to_i64()
        }
        _ => None,
    };
    text.parse().ok().or_else(written).ok_or_else(|| {
        let message =
            format!("{} is not an integer: give the discriminant, the degree or 0", quoted(text));
        in_column(Column::Expected, &Error::input(message))
    })
}

fn in_column(column: Column, error: &Error) -> Error {
    restated(error, format!("in `{}`: {error}", column.name()))
}
