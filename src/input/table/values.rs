//! The input of a row, from the column or the columns that hold it.

use super::cells::{A_INVARIANTS, Cells, Column, INPUTS, Origin, a_invariants};
use super::{coordinates, floats, split, spreadsheet};
use crate::algebra::{Ball, Error, Input, Polynomial, Source};
use crate::input::evaluate::{Object, Wanted};
use crate::input::fault::quoted;
use crate::input::reading::Reading;
use crate::input::{Options, Reader, Remarks, Topic};
use rug::Rational;

/// What a row is about.
#[derive(Debug)]
pub(crate) enum Values {
    /// A value or a curve.
    Single(Box<Input>),
    Polynomial(Polynomial),
    /// Two exact values or curves over one field.
    Pair(Box<[Input; 2]>),
}

/// The error, as that of a cell.
pub fn in_column(column: Column, error: &Error) -> Error {
    error.restated(&format!("in `{}`: {error}", column.name()))
}

/// The input of a row, and how it was read. `wanted` is what a number may be.
pub fn values(reader: Reader, cells: &Cells, wanted: Wanted) -> Result<(Values, Remarks), Error> {
    use Column::{Curve, Equation, J, J1, J2, Jinv, Poly};
    let has = |column: &Column| cells.get(*column).is_some();
    let present: Vec<_> = [Curve, J, Jinv, Poly, J1, J2].into_iter().filter(has).collect();
    if let Some(j) = plain_float(reader, cells, wanted) {
        let remarks =
            Remarks { has_exact_decimal: reader.options.error.is_none(), ..Remarks::default() };
        return Ok((Values::Single(Box::new(j.into())), remarks));
    }
    let assembled = assembled(cells, present.is_empty(), wanted)?;
    let columns = match (&present[..], &assembled) {
        _ if wanted == Wanted::Point && has(&Column::Tau) => vec![Column::Tau],
        ([], Some((column, _))) => vec![*column],
        ([], _) if has(&Equation) => vec![Equation],
        ([], _) if has(&Column::Tau) => {
            return Err(Error::input("the column `tau` can be used only with --ask eval"));
        }
        ([Curve | J | Jinv | Poly] | [Curve, J | Jinv] | [J1, J2], _) => present,
        _ => return Err(Error::input(format!("a row needs {INPUTS}"))),
    };
    if wanted == Wanted::Point && !matches!(columns[..], [Column::Tau | J | Column::Re]) {
        return Err(Error::input("--ask eval needs the column `tau`, or `re` and `im`"));
    }
    let read = |column: &Column| {
        let own = match (column, &reader.options.error) {
            // The j beside a curve may be the value of another function.
            (Curve, _) if columns.len() > 1 => {
                Some(Options { invariant: None, ..reader.options.clone() })
            }

            (Column::Re, Some(error)) => {
                Some(Options { error: Some(of_both_parts(error)), ..reader.options.clone() })
            }
            _ => None,
        };
        let reader = Reader { options: own.as_ref().unwrap_or(reader.options), ..reader };
        let text = assembled
            .as_ref()
            .filter(|(own, _)| own == column)
            .map(|(_, text)| &**text)
            .or(cells.get(*column));
        reading(reader, cells, *column, spreadsheet::as_float(text.unwrap_or_default(), wanted), wanted)
            .map_err(|error| in_column(*column, &error)).map(|mut reading| {
 if cells.origin == Origin::Line && reading.is_bare_pair() {
   reading.remarks.warn(Topic::Fraction, "a pair was read as the curve [a4, a6], which the heading `curve` confirms; if it is two columns, name them with --columns");
 }
 reading })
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
        (Source::Ball { .. }, Some(_)) => {
            return Err(Error::input(
                "an approximate `curve` cannot be compared with `j`: leave one out with --columns",
            ));
        }
        (_, Some(_)) => return Err(Error::input("`j` is not the j-invariant of `curve`")),
        (_, None) => Values::Single(Box::new(first)),
    };
    Ok((values, remarks))
}

/// The error of a complex number whose parts each have this one. 1.415 is above √2.
fn of_both_parts(error: &Rational) -> Rational {
    error * Rational::from((283, 200))
}

/// The value of a row that is one complex float to invert, with no option that changes its meaning.
fn plain_float(reader: Reader, cells: &Cells, wanted: Wanted) -> Option<Source> {
    let options = reader.options;
    let is_inverted = wanted == Wanted::Anything && options.formula_bits.is_some();
    if !is_inverted
        || reader.field.is_some()
        || options.invariant.is_some()
        || options.numbers_roots
    {
        return None;
    }
    let (Ball { re, im, .. }, error) =
        match cells.all().filter(|(column, _)| column.is_input()).collect::<Vec<_>>()[..] {
            [(Column::J, text)] => (floats::complex(text)?, options.error.clone()),
            [(Column::Re, re), (Column::Im, im)] => {
                (floats::from_parts(re, im)?, options.error.as_ref().map(of_both_parts))
            }
            _ => return None,
        };
    Some(Source::Ball { re, im, radius: error.unwrap_or_default() })
}

/// The input as one text, and the column that stands for it, if the row has a-invariants without
/// brackets or, with `from_parts`, has the input in several columns.
fn assembled(
    cells: &Cells,
    from_parts: bool,
    wanted: Wanted,
) -> Result<Option<(Column, String)>, Error> {
    use Column::{Curve, G2, G3, Im, Re};
    let has =
        |columns: &[Column]| from_parts && columns.iter().any(|own| cells.get(*own).is_some());
    let part = |column| part(cells, column, wanted);
    let listed = |parts: Vec<_>| (Curve, format!("[{}]", parts.join(", ")));
    Ok(match (cells.get(Curve), has(&[Re, Im]), has(&[G2, G3]), has(&A_INVARIANTS)) {
        (Some(text), ..) if !text.starts_with('[') || text.contains(';') => {
            a_invariants(text).map(listed)
        }
        (_, false, false, false) => None,
        (_, true, false, false) => Some((Re, format!("({}) + ({})*I", part(Re)?, part(Im)?))),
        (_, false, true, false) => {
            Some((Curve, format!("g2 = ({}); g3 = ({})", part(G2)?, part(G3)?)))
        }
        (_, false, false, true) => {
            let columns = &A_INVARIANTS[if has(&A_INVARIANTS[..3]) { 0 } else { 3 }..];
            Some(listed(
                columns.iter().map(|own| part(*own).map(Into::into)).collect::<Result<_, _>>()?,
            ))
        }
        _ => {
            return Err(Error::input(
                "the row gives its input in two ways: leave one out with --columns",
            ));
        }
    })
}

/// The text of one of several numbers that make up the input.
fn part(cells: &Cells, column: Column, wanted: Wanted) -> Result<&str, Error> {
    let text = cells.get(column).map(|text| spreadsheet::as_float(text, wanted));
    check_cell(text.unwrap_or_default(), cells.origin)
        .map_err(|error| in_column(column, &error))?;
    let text = text.filter(|text| {
        split::is_plain_number(text)
            || split::unwrapped(&format!("({text})")).is_some()
                && !split::is_open(text)
                && !text.contains([';', '=', '#'])
                && split::Delimiter::Mark(',').pieces(text).len() == 1
    });
    let is_real = |text: &&str| {
        !matches!(column, Column::Re | Column::Im)
            || !text.contains(|c: char| c.is_alphabetic() && !"eE".contains(c) || c == '√')
    };
    let text = text.ok_or_else(|| Error::input("one number is expected"));
    let text = text.and_then(|text| {
        is_real(&text)
            .then_some(text)
            .ok_or_else(|| Error::input("a real number in digits is expected, with no i after it"))
    });
    text.map_err(|error| in_column(column, &error))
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
    wanted: Wanted,
) -> Result<Reading<'t>, Error> {
    let field = reader.field.filter(|field| field.tower().is_some());
    let plain = |object| match reader.options.error {
        None => Ok(Reading::of(text, object).into_value_of(reader.options.invariant.clone())),
        Some(_) => Err(Error::input(
            "coordinates and fractions are exact, so an error does not go with them",
        )),
    };
    check_cell(text, cells.origin)?;
    let is_tabulated = cells.origin == Origin::Lmfdb
        || [Column::FieldLabel, Column::FieldCoefficients]
            .iter()
            .any(|own| cells.get(*own).is_some());
    match column {
        Column::Curve | Column::Equation => match coordinates::parts_of_curve(text) {
            Some(parts) => plain(coordinates::curve(&parts, field)?),
            None => reader.read(text, Wanted::Curve),
        },
        Column::Jinv
            if text.contains(',')
                && is_tabulated
                && (field.is_some() || !text.starts_with(['[', '('])) =>
        {
            plain(Object::Number(coordinates::element(text, field)?))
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
                    plain(Object::Number((p.clone() / q).into()))
                }
                _ => Err(Error::input(
                    "a pair here is an integer and a positive denominator: put a curve under `curve`",
                )),
            }
        }
        Column::Poly => Reader { field: None, ..reader }.read(text, Wanted::Polynomial),
        Column::J | Column::Jinv | Column::Re | Column::Tau if wanted.takes_balls() => {
            reader.read(text, wanted)
        }
        Column::J if cells.origin == Origin::Line => reader.read(text, Wanted::ExactOrPolynomial),
        Column::J => reader
            .read(text, Wanted::Exact)
            .map(|mut reading| (reading.warn_of_fraction(), reading).1),
        _ => reader.read(text, Wanted::Exact),
    }
}
