//! A file as rows of text.

use super::cells::{Cells, Column, Origin};
use super::lines::{Lines, malformed};
use super::shape::{Finder, Format, Stated};
use super::split::Delimiter;
use super::{advice, databases, json, workbook};
use crate::algebra::Error;
use crate::input::decode::unpacked;
use crate::input::evaluate::KLEIN;
use crate::input::limits::TEXT_BYTES;
use crate::input::{Decimals, Field, Reader, Topic, Warning, classpoly};
use std::io::{self, Cursor, Read};

/// The rows of a file, read one at a time.
pub(crate) struct Table {
    lines: Lines,
    format: Format,
    /// The guesses that were made about the file as a whole.
    pub warnings: Vec<Warning>,
    /// The options that give the same shape, if some of it was guessed.
    pub guessed_shape: Option<String>,
}

/// One row, as text.
pub(crate) struct Row {
    /// The line on which it starts, counted from 1.
    pub line: u64,
    pub(super) cells: Result<Cells, Error>,
}

impl Row {
    /// The label, if the row has one.
    pub fn label(&self) -> Option<&str> {
        self.cells.as_ref().ok()?.label()
    }
}

impl Table {
    /// Finds the shape from the first lines of `source`, whose values may lie in `field`.
    pub fn new(
        source: impl Read + Send + 'static,
        mut stated: Stated,
        field: Option<&Field>,
    ) -> io::Result<Self> {
        let (start, source) = unpacked(source)?;
        let (mut lines, warning) = if start == workbook::START {
            let (text, warning) = workbook::read(source)?;
            stated.delimiter = Some(Delimiter::Mark('\t'));
            (Lines::new(Cursor::new(text))?, warning)
        } else {
            (Lines::new(source)?, None)
        };
        let (mut warnings, reader) = (Vec::from_iter(warning), Reader::new(field, Decimals::Exact));
        let mut finder = Finder {
            lines: &mut lines,
            reader,
            stated: &stated,
            warnings: &mut warnings,
            skipped: 0,
        };
        let (format, skipped, mut guessed_shape) = (finder.format()?, finder.skipped, None);
        if let Format::Delimited(layout) = &format {
            if layout.has_capital_j {
                Warning::add(&mut warnings, Topic::Klein, KLEIN);
            }
            let is_stated =
                stated.columns.is_some() && stated.delimiter.is_some() && skipped == stated.skip;
            guessed_shape = (!is_stated && layout.origin != Origin::Lmfdb)
                .then(|| advice::options(&layout.columns, layout.delimiter, skipped));
        }
        Ok(Self { lines, format, warnings, guessed_shape })
    }

    /// Whether the table has the columns `j1` and `j2` and no other kind of input.
    pub fn holds_only_pairs(&self) -> bool {
        matches!(&self.format, Format::Delimited(table) | Format::Listed(table, _) if table.holds_only_pairs())
    }

    /// The headings that mean nothing here.
    pub fn ignored_columns(&self) -> &[String] {
        match &self.format {
            Format::Delimited(table) => &table.ignored,
            _ => &[],
        }
    }

    /// The next row. A malformed row is still a row: only a failure to read is an error.
    pub fn next_row(&mut self) -> io::Result<Option<Row>> {
        let row = |found: Option<_>| found.map(|(line, cells)| Row { line, cells });
        let lines = &mut self.lines;
        loop {
            let line = match &mut self.format {
                Format::Json(documents) => return documents.row(lines).map(row),
                Format::Download(download) => return download.row(lines).map(row),
                Format::Listed(_, list) => match list.next(lines)? {
                    None => return after_the_list(lines).map(|()| None),
                    entry => entry,
                },
                _ => lines.next_text()?,
            };
            let Some(line) = line else { return Ok(None) };
            let text = line.text.trim();
            let cells = match &self.format {
                Format::Delimited(table) | Format::Listed(table, _) => {
                    match table.row(&line.text, lines)? {
                        Some(cells) => cells,
                        None => continue,
                    }
                }
                Format::Lmfdb => databases::lmfdb_row(text),
                Format::Cremona => databases::cremona_row(text),
                Format::Classpoly => {
                    Ok(Cells::of(Origin::Headed, [(Column::Poly, class_polynomial(text, lines)?)]))
                }
                _ => json::row(text, Origin::Headed),
            };
            return Ok(Some(Row { line: line.number, cells }));
        }
    }

    /// Whether the rows are those of a `curves.*` file over a field whose label does not give it.
    pub fn needs_field_table(&mut self) -> io::Result<bool> {
        if !matches!(self.format, Format::Lmfdb) {
            return Ok(false);
        }
        let Some(line) = self.lines.next()? else { return Ok(false) };
        let needs = !line.text.trim_start().starts_with("2.");
        self.lines.put_back(vec![line]);
        Ok(needs)
    }
}

/// The lines from `first` up to the next polynomial of `classpoly`.
fn class_polynomial(first: &str, lines: &mut Lines) -> io::Result<String> {
    let mut text = first.to_owned();
    while let Some(line) = lines.next_text()? {
        if classpoly::starts(&line.text) {
            lines.put_back(vec![line]);
            break;
        }
        text.extend(["\n", &line.text]);
        if text.len() > TEXT_BYTES {
            return Err(malformed(format!(
                "the polynomial on line {} is past the limit of {TEXT_BYTES} bytes",
                line.number
            )));
        }
    }
    Ok(text)
}

/// Refuses more than closing marks after a list of rows, which would be lost.
fn after_the_list(lines: &mut Lines) -> io::Result<()> {
    while let Some(line) = lines.next_text()? {
        if !line.text.trim_matches([' ', ';', '}']).is_empty() {
            return Err(malformed(format!(
                "line {} has text after the end of the list of rows",
                line.number
            )));
        }
    }
    Ok(())
}
