//! The text of a row to exact values.

use super::cells::{A_INVARIANTS, Cells, Column, INPUTS, Origin, a_invariants};
use super::databases::FieldTable;
use super::source::Row;
use super::{coordinates, split, spreadsheet};
use crate::algebra::{Error, Input, Polynomial, Source};
use crate::certificate::limits::LABEL_BYTES;
use crate::input::decimals::Rule;
use crate::input::evaluate::{Object, Wanted};
use crate::input::fault::quoted;
use crate::input::reader::Reading;
use crate::input::{Field, Options, Reader, Remarks, Topic, labels};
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
    /// Nothing, for a value that may be a ball.
    Preimage,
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
            (Expecting::Preimage, _) => Ok(None),
            (Expecting::Discriminant | Expecting::Match, _) if column == Column::Cm => {
                Ok(Some(-integer(column, text)?.saturating_abs()))
            }
            (Expecting::Discriminant | Expecting::Match, _) => integer(column, text).map(Some),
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
        let reader = Reader {
            field: field.as_ref(),
            decimals: self.decimals,
            options: &self.options,
            lists_names: false,
        };
        let (values, own) = values(
            reader,
            cells,
            matches!(self.expecting, Expecting::Match | Expecting::Preimage),
        )?;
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

fn values(reader: Reader, cells: &Cells, takes_balls: bool) -> Result<(Values, Remarks), Error> {
    use Column::{Curve, Equation, J, J1, J2, Jinv, Poly};
    let present: Vec<_> = [Curve, J, Jinv, Poly, J1, J2]
        .into_iter()
        .filter(|column| cells.get(*column).is_some())
        .collect();
    let assembled = assembled(cells, present.is_empty())?;
    let columns = match present[..] {
        [] if assembled.is_some() => vec![Curve],
        [] if cells.get(Equation).is_some() => vec![Equation],
        [Curve | J | Jinv | Poly] | [Curve, J | Jinv] | [J1, J2] => present,
        _ => return Err(Error::input(format!("a row needs {INPUTS}"))),
    };
    let read = |column: &Column| {
        // The j beside a curve may be the value of another function.
        let plain = Options { invariant: None, ..*reader.options };
        let reader = if *column == Curve && columns.len() > 1 {
            Reader { options: &plain, ..reader }
        } else {
            reader
        };
        let text = assembled.as_deref().filter(|_| *column == Curve).or(cells.get(*column));
        reading(reader, cells, *column, text.unwrap_or_default(), takes_balls)
            .map_err(|error| in_column(*column, &error))
    };
    let readings = columns.iter().map(read).collect::<Result<_, _>>()?;
    let (mut inputs, remarks) =
        reader.combine(readings).map_err(|(index, error)| in_column(columns[index], &error))?;
    let first = inputs.remove(0);
    let values = match (&first.source, inputs.pop()) {
        (Source::Root(polynomial), _) => Values::Polynomial(polynomial.clone()),
        (_, Some(second)) if columns[0] == J1 => Values::Pair(Box::new([first, second])),
        (Source::Curve(curve), Some(Input { source: Source::Element(j), .. }))
            if *curve.j() == j =>
        {
            Values::Single(Box::new(first))
        }
        (_, Some(_)) => return Err(Error::input("`j` is not the j-invariant of `curve`")),
        (_, None) => Values::Single(Box::new(first)),
    };
    Ok((values, remarks))
}

/// The list of a curve's a-invariants, if the row has them without brackets or, with `from_parts`, in columns.
fn assembled(cells: &Cells, from_parts: bool) -> Result<Option<String>, Error> {
    let is_long = A_INVARIANTS[..3].iter().any(|own| cells.get(*own).is_some());
    let parts = match cells.get(Column::Curve) {
        Some(text) if !text.starts_with('[') || text.contains(';') => a_invariants(text),
        None if from_parts && cells.all().any(|(column, _)| A_INVARIANTS.contains(&column)) => {
            let columns = &A_INVARIANTS[if is_long { 0 } else { 3 }..];
            Some(
                columns
                    .iter()
                    .map(|own| part(cells, *own).map(Into::into))
                    .collect::<Result<_, _>>()?,
            )
        }
        _ => None,
    };
    Ok(parts.map(|parts| format!("[{}]", parts.join(", "))))
}

/// The text of one of several numbers that make up the input.
fn part(cells: &Cells, column: Column) -> Result<&str, Error> {
    let text = cells.get(column).filter(|text| split::Delimiter::Mark(',').pieces(text).len() == 1);
    let text = text.ok_or_else(|| Error::input("one number is expected"));
    text.and_then(|text| check_cell(text, cells.origin).map(|()| text))
        .map_err(|error| in_column(column, &error))
}

/// Refuses a cell that the reader would take for another number than the table means.
fn check_cell(text: &str, origin: Origin) -> Result<(), Error> {
    let fault = match text {
        _ if split::is_several_numbers(text) => {
            "is several numbers: name their columns with --columns, or write a sum as 1 - 2"
        }
        _ if origin == Origin::Line && split::is_listed(text) => {
            "may start with a list's dash: leave out the space after a minus sign, or add --columns ',j'"
        }
        _ => return spreadsheet::check(text),
    };
    Err(Error::input(format!("{} {fault}", quoted(text))))
}

fn reading<'t>(
    reader: Reader,
    cells: &Cells,
    column: Column,
    text: &'t str,
    takes_balls: bool,
) -> Result<Reading<'t>, Error> {
    let field = reader.field.filter(|field| field.tower().is_some());
    let plain = |object| Reading::of(text, object).into_value_of(reader.options.invariant.clone());
    check_cell(text, cells.origin)?;
    let is_tabulated = cells.origin == Origin::Lmfdb
        || [Column::FieldLabel, Column::FieldCoefficients]
            .iter()
            .any(|own| cells.get(*own).is_some());
    match column {
        Column::Curve | Column::Equation => match coordinates::parts_of_curve(text) {
            Some(parts) => Ok(plain(coordinates::curve(&parts, field)?)),
            None => reader.read(text, Wanted::Curve),
        },
        Column::Jinv
            if text.contains(',')
                && is_tabulated
                && (field.is_some() || !text.starts_with(['[', '('])) =>
        {
            Ok(plain(Object::Number(coordinates::element(text, field)?)))
        }
        Column::Jinv
            if text.starts_with(['[', '('])
                && !reader.options.coordinates
                && text.matches(',').count() == 1 =>
        {
            match &coordinates::numbers(text)?[..] {
                _ if field.is_some_and(|field| field.0.declared.degree == 2) => {
                    Err(Error::input(format!(
                        "{} may be a fraction or two coordinates: write the value out",
                        quoted(text)
                    )))
                }
                [p, q] if p.is_integer() && q.is_integer() && *q > 0 => {
                    Ok(plain(Object::Number((p.clone() / q).into())))
                }
                _ => Err(Error::input(
                    "a pair here is an integer and a positive denominator: put a curve under `curve`",
                )),
            }
        }
        Column::Poly => Reader { field: None, ..reader }.read(text, Wanted::Polynomial),
        Column::J if takes_balls => reader.read(text, Wanted::Anything),
        Column::J if cells.origin == Origin::Line => reader.read(text, Wanted::ExactOrPolynomial),
        Column::J => reader
            .read(text, Wanted::Exact)
            .map(|mut reading| (reading.warn_of_fraction(), reading).1),
        _ => reader.read(text, Wanted::Exact),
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

fn in_column(column: Column, error: &Error) -> Error {
    error.restated(&format!("in `{}`: {error}", column.name()))
}
