//! Tables of j-invariants, curves or polynomials. `docs/batch.md` describes the formats.
//!
//! A [`Table`] only splits its source into rows, which is quick and must be done in order. Each
//! thread then has its own [`Resolver`] to turn rows into exact values.

mod cells;
mod databases;
mod delimited;
mod json;
mod lines;
mod resolve;
#[cfg(test)]
mod tests;

pub(crate) use databases::FieldTable;
pub(crate) use resolve::{Resolver, Values};

use super::Decimals;
use crate::algebra::{Error, Input};
use cells::{Cells, Column};
use delimited::Delimited;
use lines::{Line, Lines};
use std::io::{self, Read};

/// The lines with text in which a header or a first row is looked for.
const PREAMBLE_LINES: usize = 20;

/// The rows of a file, read one at a time.
pub(crate) struct Table {
    lines: Lines,
    format: Format,
}

enum Format {
    Delimited(Box<Delimited>),
    JsonLines,
    /// The LMFDB's `curves.*` files.
    Lmfdb,
    /// Cremona's `allcurves` files.
    Cremona,
    /// One value or curve a line.
    Values,
}

/// One row, as text.
pub(crate) struct Row {
    /// The line on which it starts, counted from 1.
    pub line: u64,
    cells: Result<Cells, Error>,
}

impl Row {
    /// The label, if the row has one.
    pub fn label(&self) -> Option<&str> {
        self.cells.as_ref().ok()?.get(Column::Label)
    }
}

impl Table {
    /// Finds the format from the first lines of `source`.
    pub fn new(source: impl Read + Send + 'static) -> io::Result<Self> {
        let mut lines = Lines::new(source)?;
        let (mut preamble, mut format): (Vec<Line>, _) = (Vec::new(), None);
        while format.is_none() && preamble.len() < PREAMBLE_LINES {
            let Some(line) = lines.next()? else { break };
            if line.is_blank() || (line.is_comment() && !line.text.contains(delimited::DELIMITERS))
            {
                continue;
            }
            if preamble.is_empty() && json::starts_document(&line.text) {
                return Err(malformed(
                    "it is JSON, but not JSON Lines: put one object on each line, as `jq -c '.[]'` does".into(),
                ));
            }
            if !line.is_comment() {
                if let Some(header) = Delimited::from_header(&line.text)? {
                    return Ok(Self { lines, format: Format::Delimited(Box::new(header)) });
                }
                format = headerless_format(&line.text);
            }
            // Of comments, only the last can be a header.
            preamble.pop_if(|last| line.is_comment() && last.is_comment());
            preamble.push(line);
        }
        let format = match format {
            Some(format) => format,
            None => last_resort(&mut preamble)?,
        };
        lines.put_back(preamble);
        Ok(Self { lines, format })
    }

    /// Whether the rows name their fields by label only.
    pub fn needs_field_table(&self) -> bool {
        matches!(self.format, Format::Lmfdb)
    }

    /// Whether the header has the columns `j1` and `j2` and no other kind of input.
    pub fn holds_only_pairs(&self) -> bool {
        matches!(&self.format, Format::Delimited(table) if table.holds_only_pairs())
    }

    /// The headings that mean nothing here.
    pub fn ignored_columns(&self) -> &[String] {
        match &self.format {
            Format::Delimited(table) => table.ignored(),
            _ => &[],
        }
    }

    /// The next row. A malformed row is still a row: only a failure to read is an error.
    pub fn next_row(&mut self) -> io::Result<Option<Row>> {
        while let Some(line) = self.lines.next()? {
            if line.is_blank() || line.is_comment() {
                continue;
            }
            let text = line.text.trim();
            let cells = match &mut self.format {
                Format::Delimited(table) => match table.row(&line.text, &mut self.lines)? {
                    Some(cells) => cells,
                    None => continue,
                },
                Format::JsonLines => json::row(text),
                Format::Lmfdb => databases::lmfdb_row(text),
                Format::Cremona => databases::cremona_row(text),
                Format::Values => Ok(Cells::of([(Column::J, delimited::unquoted(text))])),
            };
            return Ok(Some(Row { line: line.number, cells }));
        }
        Ok(None)
    }
}

/// The format of which `line` is a row.
fn headerless_format(line: &str) -> Option<Format> {
    let line = line.trim();
    if line.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) {
        Some(Format::JsonLines)
    } else if databases::lmfdb_row(line).is_ok() {
        Some(Format::Lmfdb)
    } else if databases::cremona_row(line).is_ok() {
        Some(Format::Cremona)
    } else {
        let is_value = Input::parse(delimited::unquoted(line), None, Decimals::Exact).is_ok();
        is_value.then_some(Format::Values)
    }
}

/// The format of a file whose first lines hold no header and no sound row.
fn last_resort(preamble: &mut Vec<Line>) -> io::Result<Format> {
    if let Some(comment) = preamble.first().filter(|line| line.is_comment())
        && let Some(header) = Delimited::from_header(&comment.text)?
    {
        return Ok(Format::Delimited(Box::new(header)));
    }
    preamble.retain(|line| !line.is_comment());
    if !preamble.is_empty() && preamble.iter().all(|line| delimited::has_columns(&line.text)) {
        return Err(malformed(format!(
            "line {} is neither a value nor a header: a table needs a column `j`, `curve` or \
             `poly`, or the columns `j1` and `j2`",
            preamble[0].number
        )));
    }
    Ok(Format::Values)
}

/// A fault of the whole file.
fn malformed(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}
