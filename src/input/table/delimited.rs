//! CSV and its relatives, with a header.

use super::cells::{Cells, Column, LINK, Origin, unlinked};
use super::download;
use super::lines::{Lines, malformed};
use crate::algebra::Error;
use crate::input::fault::quoted;
use crate::input::limits::TEXT_BYTES;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use std::io;

/// What may part the cells.
pub const DELIMITERS: [char; 4] = ['\t', ',', ';', '|'];
/// The lines over which a quoted cell may run. A stray quote must not swallow the file.
const LINES_IN_A_ROW: usize = 1000;

/// The layout that a header gives.
pub struct Delimited {
    delimiter: char,
    reader: Reader,
    columns: Vec<Option<Column>>,
    ignored: Vec<String>,
    origin: Origin,
    /// Whether a heading is J, which may be Klein's.
    pub has_capital_j: bool,
}

impl Delimited {
    /// The layout, if `line` is a header.
    pub fn from_header(line: &str) -> io::Result<Option<Self>> {
        let known = |&delimiter: &char| line.split(delimiter).filter_map(Column::headed).count();
        let origin = if line.contains(LINK) && line.contains("lmfdb") {
            Origin::Lmfdb
        } else {
            Origin::Headed
        };
        let known = |delimiter: &char| {
            known(delimiter) + usize::from(origin == Origin::Lmfdb && *delimiter == ',')
        };
        let delimiter = DELIMITERS.into_iter().rev().max_by_key(known).unwrap_or('\t');
        let reader = ReaderBuilder::new().delimiter(delimiter as u8).build();
        let mut table = Self {
            delimiter,
            reader,
            columns: Vec::new(),
            ignored: Vec::new(),
            origin,
            has_capital_j: false,
        };
        let headings = table.split(line).unwrap_or_default();
        table.columns = headings.iter().map(|heading| Column::headed(unlinked(heading))).collect();
        table.has_capital_j =
            headings.iter().any(|heading| matches!(heading.trim(), "J" | "J1" | "J2"));
        if !(table.has_single_input() || table.has(Column::J1) && table.has(Column::J2)) {
            return if origin == Origin::Lmfdb {
                Err(download::without_curves())
            } else {
                Ok(None)
            };
        }
        for (index, heading) in headings.iter().map(|heading| unlinked(heading).trim()).enumerate()
        {
            match table.columns[index] {
                Some(column)
                    if table.columns[..index]
                        .iter()
                        .flatten()
                        .any(|own| own.clashes_with(column)) =>
                {
                    let name = if column == Column::Jinv { "j" } else { column.name() };
                    return Err(malformed(format!(
                        "the header has two columns `{name}`: rename one"
                    )));
                }
                Some(Column::Cm | Column::QCurve) if origin != Origin::Lmfdb => {
                    table.ignored.push(quoted(heading))
                }
                None if !heading.is_empty() => table.ignored.push(quoted(heading)),
                _ => {}
            }
        }
        Ok(Some(table))
    }

    fn has(&self, column: Column) -> bool {
        self.columns.contains(&Some(column))
    }

    fn has_single_input(&self) -> bool {
        self.columns.iter().flatten().any(|column| column.is_single_input())
    }

    pub fn holds_only_pairs(&self) -> bool {
        !self.has_single_input()
    }

    pub fn ignored(&self) -> &[String] {
        &self.ignored
    }

    /// The cells in `text`, unless it ends inside quotes.
    fn split(&mut self, text: &str) -> Option<Vec<String>> {
        self.reader.reset();
        let input = [text.as_bytes(), b"\n"].concat();
        let (mut rest, mut output, mut cells) = (&input[..], vec![0; input.len()], Vec::new());
        loop {
            let (result, read, written) = self.reader.read_field(rest, &mut output);
            let ReadFieldResult::Field { record_end } = result else { return None };
            cells.push(String::from_utf8_lossy(&output[..written]).into_owned());
            if record_end {
                return Some(cells);
            }
            rest = &rest[read..];
        }
    }

    /// The cells of a row with a line break inside quotes. If the following lines do not complete
    /// such a row, they are left to be rows themselves.
    fn split_over_lines(
        &mut self,
        first: &str,
        lines: &mut Lines,
    ) -> io::Result<Option<Vec<String>>> {
        let (mut text, mut taken) = (first.to_owned(), Vec::new());
        while taken.len() < LINES_IN_A_ROW && text.len() <= TEXT_BYTES {
            let Some(line) = lines.next()? else { break };
            text.extend(["\n", &line.text]);
            // A quote that closes a cell has nothing but a delimiter after it.
            let after_quote = line
                .text
                .replace("\"\"", "")
                .split_once('"')
                .map(|(_, after)| after.is_empty() || after.starts_with(self.delimiter));
            taken.push(line);
            match after_quote {
                Some(false) => break,
                Some(true) => match self.split(&text) {
                    Some(cells) if cells.len() == self.columns.len() => return Ok(Some(cells)),
                    Some(_) => break,
                    None => {}
                },
                None => {}
            }
        }
        lines.put_back(taken);
        Ok(None)
    }

    /// The row that starts with the line `first`, or `None` if that is the header again.
    pub fn row(
        &mut self,
        first: &str,
        lines: &mut Lines,
    ) -> io::Result<Option<Result<Cells, Error>>> {
        let cells = match self.split(first) {
            None => self.split_over_lines(first, lines)?,
            cells => cells,
        };
        let Some(cells) = cells else {
            return Ok(Some(Err(Error::input("a quotation mark is never closed"))));
        };
        if cells.iter().map(|cell| Column::headed(unlinked(cell))).eq(self.columns.iter().copied())
        {
            return Ok(None);
        }
        Ok(Some(self.assign(cells)))
    }

    fn assign(&self, cells: Vec<String>) -> Result<Cells, Error> {
        let (mut cells, mut assigned) = (cells.into_iter(), Vec::new());
        for column in &self.columns {
            let Some(mut cell) = cells.next() else { break };
            // A curve typed without quotes has been split at its commas.
            let holds_mathematics =
                column.is_some_and(|column| !matches!(column, Column::Label | Column::OtherLabel));
            let mut open = if self.delimiter == ',' { open_brackets(&cell) } else { 0 };
            while open > 0 && (holds_mathematics || cell.trim_start().starts_with('[')) {
                let Some(next) = cells.next() else { break };
                open += open_brackets(&next);
                cell.extend([",", &next]);
            }
            assigned.extend(column.map(|column| (column, cell)));
        }
        if cells.any(|cell| !cell.trim().is_empty()) {
            return Err(Error::input(format!(
                "there are more cells than the header's {}: put quotes around a cell that holds {:?}",
                self.columns.len(),
                self.delimiter,
            )));
        }
        Ok(Cells::of(self.origin, assigned.iter().map(|(column, cell)| (*column, unquoted(cell)))))
    }
}

fn depth_change(character: char) -> i64 {
    match character {
        '(' | '[' | '{' => 1,
        ')' | ']' | '}' => -1,
        _ => 0,
    }
}

fn open_brackets(text: &str) -> i64 {
    text.chars().map(depth_change).sum()
}

/// Whether a delimiter stands outside all brackets.
pub fn has_columns(line: &str) -> bool {
    let mut depth = 0;
    line.trim().trim_end_matches(';').chars().any(|character| {
        depth += depth_change(character);
        depth == 0 && DELIMITERS.contains(&character)
    })
}

/// The cell without the quotes that are left when a space precedes them.
pub fn unquoted(cell: &str) -> &str {
    let inner = cell.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(cell)
}
