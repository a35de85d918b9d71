//! The text of a row to exact values.

use super::cells::{Cells, Column, Origin};
use super::databases::FieldTable;
use super::source::Row;
use super::values::{Values, in_column, values};
use super::{coordinates, spreadsheet};
use crate::algebra::Error;
use crate::certificate::limits::LABEL_BYTES;
use crate::input::decimals::Rule;
use crate::input::evaluate::{Object, Wanted};
use crate::input::fault::quoted;
use crate::input::{Field, Options, Reader, Remarks, Topic, error_bound, labels};
use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

/// A row's values, how they were read, and the discriminant or degree that the row expects.
#[derive(Debug)]
pub(crate) struct Entry {
    pub values: Values,
    pub expected: Option<i64>,
    pub remarks: Remarks,
}

/// What a row's expected answer is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Expecting {
    /// A discriminant or a degree, or 0.
    Discriminant,
    /// 1 or 0.
    QCurve,
    /// A discriminant or 0, for a value that may be a float or a ball.
    Match,
    /// The same, where a decimal is good to its last place.
    Bounded,
    /// Nothing, for a value that may be a ball.
    Preimage,
    /// Nothing, for a point τ.
    Value,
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
    options: Options,
    expecting: Expecting,
    /// By the text of a cell, and whether that is a list of coefficients.
    cache: [HashMap<String, Option<Field>>; 2],
    cached_bytes: usize,
}

impl Resolver {
    /// `default_field` serves the rows that give none. Decimals are refused unless `exact`.
    pub fn new(
        labels: FieldTable,
        default_field: Option<Field>,
        exact: bool,
        options: Options,
    ) -> Self {
        let decimals = if exact { Rule::ExactIfComplete } else { Rule::RefuseInCell };
        Self {
            labels: Arc::new(labels),
            default_field,
            decimals,
            options,
            expecting: Expecting::Discriminant,
            cache: Default::default(),
            cached_bytes: 0,
        }
    }

    /// The same, for another kind of expected answer.
    pub fn expecting(self, expecting: Expecting) -> Self {
        let decimals = match expecting {
            Expecting::Match if self.decimals != Rule::ExactIfComplete => Rule::Printed,
            Expecting::Bounded => Rule::LastPlace,
            Expecting::Preimage | Expecting::Value => Rule::Exact,
            _ => self.decimals,
        };
        Self { expecting, decimals, ..self }
    }

    /// The answer under `expected`, or else the LMFDB's own.
    fn expected(&self, cells: &Cells) -> Result<Option<i64>, Error> {
        let own = if self.expecting == Expecting::QCurve { Column::QCurve } else { Column::Cm };
        let own = cells.get(own).filter(|_| cells.origin == Origin::Lmfdb).map(|text| (own, text));
        let stated = cells.get(Column::Expected).map(|text| (Column::Expected, text));
        let Some((column, text)) = stated.or(own) else { return Ok(None) };
        match (self.expecting, &*text.to_ascii_lowercase()) {
            // Some of the LMFDB's rows leave out the minus sign.
            (Expecting::Preimage | Expecting::Value, _) => Ok(None),
            (Expecting::Discriminant | Expecting::Match | Expecting::Bounded, _)
                if column == Column::Cm =>
            {
                Ok(Some(-integer(column, text)?.saturating_abs()))
            }
            (Expecting::Discriminant | Expecting::Match | Expecting::Bounded, _) => {
                integer(column, text).map(Some)
            }
            (Expecting::QCurve, "1" | "true" | "yes") => Ok(Some(1)),
            (Expecting::QCurve, "0" | "false" | "no") => Ok(Some(0)),
            // The LMFDB does not know for every curve.
            (Expecting::QCurve, _) if column == Column::QCurve => Ok(None),
            (Expecting::QCurve, _) => Err(in_column(
                column,
                &Error::input(format!("{} is neither 1 nor 0", quoted(text))),
            )),
        }
    }

    /// What the row asks.
    pub fn entry(&mut self, row: &Row) -> Result<Entry, Error> {
        let cells = row.cells.as_ref().map_err(Error::clone)?;
        for (column, text) in cells.all() {
            if text.contains('\u{fffd}')
                && (column as usize <= Column::Jinv as usize || column.is_part())
            {
                let message = "the text is neither UTF-8 nor UTF-16: save the file as UTF-8";
                return Err(in_column(column, &Error::input(message)));
            }
            spreadsheet::check_formula(text).map_err(|error| in_column(column, &error))?;
        }
        if row.label().is_some_and(|label| label.len() > LABEL_BYTES) {
            return Err(Error::limit(format!(
                "the label is past the limit of {LABEL_BYTES} bytes"
            )));
        }
        let mut remarks = Remarks::default();
        let field = self.field_of(cells, &mut remarks)?;
        let expected = self.expected(cells)?;
        let wanted = match self.expecting {
            Expecting::Discriminant | Expecting::QCurve => Wanted::Exact,
            Expecting::Value => Wanted::Point,
            _ => Wanted::Anything,
        };
        let options = match cells.get(Column::Error).map(|text| spreadsheet::as_float(text, wanted))
        {
            Some(_) if wanted == Wanted::Exact => {
                remarks.warn(
                    Topic::Exact,
                    "the column `error` was not used, since this question is about exact numbers",
                );
                Cow::Borrowed(&self.options)
            }
            // A program that has no error to report writes 0.
            Some(text)
                if text
                    .split(['e', 'E'])
                    .next()
                    .is_some_and(|digits| digits.parse() == Ok(0.0)) =>
            {
                Cow::Borrowed(&self.options)
            }
            Some(text) => {
                let error =
                    Some(error_bound(text).map_err(|error| in_column(Column::Error, &error))?);
                Cow::Owned(Options { error, ..self.options.clone() })
            }
            None => Cow::Borrowed(&self.options),
        };
        let reader = Reader {
            field: field.as_ref(),
            decimals: self.decimals,
            options: &options,
            lists_names: false,
        };
        let (values, own) = values(reader, cells, wanted)?;
        remarks.include(own);
        reader.check(&remarks)?;
        let stated = remarks.expected.filter(|_| self.expecting == Expecting::Discriminant);
        Ok(Entry { values, expected: expected.or(stated), remarks })
    }

    /// The field of a row: from its own column, the LMFDB's columns or label, or `--field`.
    fn field_of(&mut self, cells: &Cells, remarks: &mut Remarks) -> Result<Option<Field>, Error> {
        if let Some(text) = cells.get(Column::Field) {
            return self.field(text, false).map_err(|error| in_column(Column::Field, &error));
        }
        let in_label = || {
            let (field, _) = cells.label()?.split_once('-')?;
            let has_coordinates = cells.origin == Origin::Lmfdb
                || cells.get(Column::Curve).and_then(coordinates::parts_of_curve).is_some();
            labels::field_degree(field).filter(|_| has_coordinates).map(|_| field)
        };
        let label = cells
            .get(Column::FieldLabel)
            .filter(|text| labels::field_degree(text).is_some())
            .or_else(in_label);
        let own = match (cells.get(Column::FieldCoefficients), label) {
            (Some(list), _) => {
                self.field(list, true).map_err(|error| in_column(Column::FieldCoefficients, &error))
            }
            (None, Some(label)) => {
                self.field(label, false).map_err(|error| in_column(Column::FieldLabel, &error))
            }
            (None, None) => return Ok(self.default_field.clone()),
        };
        match (own, self.default_field.clone()) {
            (Ok(own), Some(given)) if cells.origin != Origin::Lmfdb => {
                if own.as_ref() != Some(&given) {
                    remarks.warn(
                        Topic::Field,
                        "--field was used, although the row names a field with another polynomial",
                    );
                }
                Ok(Some(given))
            }
            (Err(_), Some(given))
                if cells.origin != Origin::Lmfdb
                    || label.and_then(labels::field_degree) == Some(given.0.declared.degree) =>
            {
                remarks.warn(
                    Topic::Field,
                    "--field was taken to be the field that the row names by its label",
                );
                Ok(Some(given))
            }
            // A value in digits or radicals needs no field, and an element says that it lacks one.
            (Err(_), None) if cells.origin != Origin::Lmfdb => Ok(None),
            (own, _) => own,
        }
    }

    fn field(&mut self, text: &str, is_list: bool) -> Result<Option<Field>, Error> {
        if let Some(field) = self.cache[usize::from(is_list)].get(text) {
            return Ok(field.clone());
        }
        let field = match self.labels.get(text) {
            _ if is_list => Field::of_polynomial(coordinates::polynomial(text)?)?,
            Some(polynomial) => Field::of_polynomial(polynomial.clone())?,
            None if labels::field_degree(text).is_some_and(|degree| degree > 2) => {
                return Err(Error::input(format!(
                    "the label {} does not give the polynomial: add the column of the field's polynomial, or give a file that lists it with --fields",
                    quoted(text)
                )));
            }
            None => text.parse()?,
        };
        let field = Some(field).filter(|field| !field.0.declared.generators.is_empty());
        if self.cache.iter().any(|cache| cache.len() == CACHED_FIELDS)
            || self.cached_bytes > CACHED_BYTES
        {
            (self.cache, self.cached_bytes) = Default::default();
        }
        self.cached_bytes += text.len();
        self.cache[usize::from(is_list)].insert(text.to_owned(), field.clone());
        Ok(field)
    }
}

fn integer(column: Column, text: &str) -> Result<i64, Error> {
    let written = || {
        let reading = Reader::new(None, Rule::ExactIfComplete).read(text, Wanted::Exact).ok()?;
        let Object::Number(number) = reading.object else { return None };
        number
            .as_rational()
            .filter(|n| n.is_integer() && reading.remarks.warnings.is_empty())?
            .numer()
            .to_i64()
    };
    let value = spreadsheet::check(text).and_then(|()| {
        text.parse().ok().or_else(written).ok_or_else(|| {
            Error::input(format!(
                "{} is not an integer: give the discriminant, the degree or 0",
                quoted(text)
            ))
        })
    });
    value.map_err(|error| in_column(column, &error))
}
