//! A file as rows of text: which format it has, and its next row.

use super::cells::{Cells, Column, Origin};
use super::delimited::{self, Delimited};
use super::download::{self, Download};
use super::json::{self, Documents};
use super::lines::{Line, Lines, malformed};
use super::{databases, workbook};
use crate::algebra::Error;
use crate::input::decode::unpacked;
use crate::input::evaluate::Wanted;
use crate::input::{Decimals, Reader, Topic, Warning};
use std::io::{self, Cursor, Read};

/// The lines with text in which a header or a first row is looked for.
const PREAMBLE_LINES: usize = 20;

/// The rows of a file, read one at a time.
pub(crate) struct Table {
    lines: Lines,
    format: Format,
    /// The guesses that were made about the file as a whole.
    pub warnings: Vec<Warning>,
}

enum Format {
    Delimited(Box<Delimited>),
    JsonLines,
    Json(Documents),
    Download(Download),
    /// The `curves.*` files of ecnf-data.
    Lmfdb,
    /// Cremona's `allcurves` files.
    Cremona,
    /// One value, curve or polynomial a line.
    Values,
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
    /// Finds the format from the first lines of `source`.
    pub fn new(source: impl Read + Send + 'static) -> io::Result<Self> {
        let (start, source) = unpacked(source)?;
        let (lines, warning) = if start == workbook::START {
            let (text, warning) = workbook::read(source)?;
            (Lines::new(Cursor::new(text))?, warning)
        } else {
            (Lines::new(source)?, None)
        };
        let mut table =
            Self { lines, format: Format::Values, warnings: warning.into_iter().collect() };
        table.format = table.find_format()?;
        if let Format::Delimited(header) = &table.format
            && header.has_capital_j
        {
            Warning::add(&mut table.warnings, Topic::Klein, crate::input::evaluate::KLEIN);
        }
        Ok(table)
    }

    fn find_format(&mut self) -> io::Result<Format> {
        let (mut preamble, mut format): (Vec<Line>, _) = (Vec::new(), None);
        while format.is_none() && preamble.len() < PREAMBLE_LINES {
            let Some(line) = self.lines.next()? else { break };
            if download::starts(&line.text) {
                self.lines.put_back(vec![line]);
                return Ok(Format::Download(Download::default()));
            }
            if line.is_blank() || (line.is_comment() && !line.text.contains(delimited::DELIMITERS))
            {
                continue;
            }
            if preamble.is_empty()
                && (json::starts_document(&line.text) || self.is_lone_array(&line)?)
            {
                format = Some(Format::Json(Documents::default()));
            } else if !line.is_comment() {
                if let Some(header) = Delimited::from_header(&line.text)? {
                    return Ok(Format::Delimited(Box::new(header)));
                }
                format = headerless_format(&line.text);
            }
            // Of comments, only the last can be a header.
            preamble.pop_if(|last| line.is_comment() && last.is_comment());
            preamble.push(line);
        }
        let format = format.map_or_else(|| last_resort(&mut preamble), Ok)?;
        self.lines.put_back(preamble);
        Ok(format)
    }

    /// Whether the whole file is this line, and it is a JSON array of values rather than a curve.
    fn is_lone_array(&mut self, line: &Line) -> io::Result<bool> {
        let Some(length) = json::length_of_array(&line.text) else { return Ok(false) };
        while let Some(next) = self.lines.next()? {
            if !next.is_blank() {
                self.lines.put_back(vec![next]);
                return Ok(false);
            }
        }
        let message = match length {
            2 => {
                "the file was read as a JSON array of two j-invariants; for the curve [a4, a6], put the heading `curve` above it"
            }
            5 => {
                "the file was read as one curve; for a JSON array of five j-invariants, put one on each line"
            }
            _ => return Ok(true),
        };
        Warning::add(&mut self.warnings, Topic::Shape, message);
        Ok(length == 2)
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
        let row = |found: Option<_>| found.map(|(line, cells)| Row { line, cells });
        match &mut self.format {
            Format::Json(documents) => return documents.row(&mut self.lines).map(row),
            Format::Download(download) => return download.row(&mut self.lines).map(row),
            _ => {}
        }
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
                Format::JsonLines => json::row(text, Origin::Headed),
                Format::Lmfdb => databases::lmfdb_row(text),
                Format::Cremona => databases::cremona_row(text),
                _ => Ok(Cells::of(Origin::Line, [(Column::J, delimited::unquoted(text))])),
            };
            return Ok(Some(Row { line: line.number, cells }));
        }
        Ok(None)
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
        // A title such as `n = 5` can be read as a value, but not without a warning.
        let reader = Reader::new(None, Decimals::Exact);
        let reading = reader.read(delimited::unquoted(line), Wanted::ExactOrPolynomial).ok()?;
        reading
            .remarks
            .warnings
            .iter()
            .all(|warning| warning.topic != Topic::LeftSide)
            .then_some(Format::Values)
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
