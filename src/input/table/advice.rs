//! The options that describe a table, for one that was read and for one that has no shape.

use super::cells::{A_INVARIANTS, Column, a_invariants};
use super::lines::{Line, malformed};
use super::split::{Delimiter, USUAL, is_plain_number, unquoted, unwrapped};
use crate::input::fault::quoted;
use crate::input::labels;
use std::fmt::Write;
use std::io;

/// The lines that a refusal shows, and the cells of each.
const SHOWN: [usize; 2] = [4, 16];

/// The options for these columns, as words of the shell.
pub fn options(columns: &[Option<Column>], delimiter: Delimiter, skip: u64) -> String {
    let names: Vec<_> = columns.iter().map(|column| column.map_or("", Column::name)).collect();
    let skip = if skip > 0 { format!(" --skip {skip}") } else { String::new() };
    format!("--columns '{}' --delimiter {delimiter}{skip}", names.join(","))
}

/// The first of five columns side by side that look like the a-invariants of a reduced model.
fn a_invariants_start(rows: &[Vec<String>], width: usize) -> Option<usize> {
    let cells = |at: usize| rows.iter().map(move |row| unquoted(&row[at]));
    let is_small = |at| cells(at).all(|cell| matches!(cell, "0" | "1" | "-1"));
    let is_whole = |at| cells(at).all(|cell| is_plain_number(cell) && !cell.contains('.'));
    let is_negative = |at| cells(at).any(|cell| cell == "-1");
    (0..width.saturating_sub(4))
        .filter(|at| (*at..at + 3).all(is_small) && (at + 3..at + 5).all(is_whole))
        .min_by_key(|at| is_negative(*at) || is_negative(at + 2))
}

/// A guess at the columns of these rows, which are equally long. It is only ever shown.
fn guessed(rows: &[Vec<String>]) -> Vec<Option<Column>> {
    let all =
        |at: usize, test: &dyn Fn(&str) -> bool| rows.iter().all(|row| test(unquoted(&row[at])));
    let is_curve = |cell: &str| a_invariants(unwrapped(cell).unwrap_or(cell)).is_some();
    let is_value = |cell: &str| {
        cell.contains(|c: char| c.is_ascii_digit())
            && !cell.contains([':', '_'])
            && labels::field_degree(cell).is_none()
            && !labels::is_curve(cell)
    };
    let length = |at: &usize| rows.iter().map(|row| row[*at].len()).sum::<usize>();
    let mut columns = vec![None; rows[0].len().min(SHOWN[1])];
    let places = 0..columns.len();
    let input = places.clone().find(|at| all(*at, &is_curve)).map(|at| (at, Column::Curve));
    let input = input.or_else(|| {
        places
            .clone()
            .find(|at| {
                all(*at, &|cell| cell.contains(['x', 'X']) && cell.contains(['+', '-', '^']))
            })
            .map(|at| (at, Column::Poly))
    });
    let spread = a_invariants_start(rows, columns.len()).filter(|_| input.is_none());
    let longest = places.clone().filter(|at| all(*at, &is_value)).max_by_key(length);
    let (at, column) = input.unwrap_or((longest.unwrap_or(columns.len() - 1), Column::J));
    columns[0] =
        Some(Column::Label).filter(|_| !all(0, &|cell| cell == rows[0][0]) || rows.len() == 1);
    if let Some(field) =
        places.clone().find(|at| all(*at, &|cell| labels::field_degree(cell).is_some()))
    {
        columns[field] = Some(Column::Field);
    }
    if let Some(start) = spread {
        columns.splice(start..start + 5, A_INVARIANTS.map(Some));
        return columns;
    }
    columns[at] = Some(column);
    let (width, is_float) =
        (columns.len(), |at: usize| all(at, &|cell| is_plain_number(cell) && cell.contains('.')));
    if width >= 2 && is_float(width - 2) && is_float(width - 1) {
        columns.splice(width - 2.., [Some(Column::Re), Some(Column::Im)]);
    }
    columns
}

/// The fault of a file whose first lines `fail` somehow. It shows how they split, and what to write.
pub fn refusal(fail: &str, sample: &[Line], stated: Option<Delimiter>, skipped: u64) -> io::Error {
    let split = |delimiter: Delimiter| -> Vec<Vec<String>> {
        let cells = |line: &Line| {
            let row = unwrapped(line.text.trim_end().trim_end_matches(','))
                .filter(|_| delimiter == Delimiter::Mark(','));
            delimiter
                .split(row.unwrap_or(&line.text), true)
                .unwrap_or_default()
                .into_iter()
                .map(Into::into)
                .collect()
        };
        sample.iter().map(cells).collect()
    };
    // The most common number of cells, if that is several, and how many lines have it.
    let agreement = |rows: &[Vec<String>]| {
        let widths = rows.iter().map(Vec::len).filter(|width| *width > 1);
        widths
            .clone()
            .map(|width| (widths.clone().filter(|own| *own == width).count(), width))
            .max()
    };
    let best = || {
        USUAL.into_iter().rev().max_by_key(|own| agreement(&split(*own)).map(|(lines, _)| lines))
    };
    let delimiter = stated.or_else(best).unwrap_or(Delimiter::Spaces);
    let mut rows = split(delimiter);
    let mut message = format!(
        "its first lines {fail}, so no row was answered. With the delimiter {delimiter}, they split like this:"
    );
    for (line, cells) in sample.iter().zip(&rows).take(SHOWN[0]) {
        let cells: Vec<_> = cells.iter().take(SHOWN[1]).map(|cell| quoted(cell)).collect();
        let _ = write!(message, "\n  line {}: {}", line.number, cells.join("  "));
    }
    let width = agreement(&rows).map_or(1, |(_, width)| width);
    // A heading such as `a1` has a digit too.
    let is_word = |cell: &str| {
        cell.starts_with(char::is_alphabetic)
            && cell.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let has_number =
        |cell: &String| cell.contains(|c: char| c.is_ascii_digit()) && !is_word(unquoted(cell));
    let is_row = |cells: &Vec<String>| cells.len() == width && cells.iter().any(has_number);
    let skip = rows
        .iter()
        .position(is_row)
        .filter(|first| *first > 0)
        .map_or(skipped, |first| sample[first].number - 1);
    rows.retain(is_row);
    let columns =
        if rows.is_empty() { vec![Some(Column::Label), Some(Column::J)] } else { guessed(&rows) };
    malformed(format!(
        "{message}\nSay what the columns are, in order. The names are {}, and an empty name ignores a column. \
         Check this guess before you use it:\n  {}",
        Column::usual_names(),
        options(&columns, delimiter, skip)
    ))
}
