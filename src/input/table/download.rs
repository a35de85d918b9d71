//! What the LMFDB's download button writes as text, or for GP, Sage, Magma, Oscar or GAP. The code
//! in such a file is never run: only its list of columns and its list of rows are read.

use super::cells::{Cells, Column, Origin, has_single_input};
use super::items::{self, Items};
use super::lines::{Line, Lines, malformed};
use crate::algebra::Error;
use std::io;

/// Whether a file that starts with this line is a download.
pub fn starts(line: &str) -> bool {
    comment(line).is_some_and(|words| words.contains("downloaded from the LMFDB"))
        || assigned(line, "columns").is_some_and(|list| list.starts_with("[\""))
}

fn comment(line: &str) -> Option<&str> {
    ["#", "//", "\\\\"].iter().find_map(|mark| line.trim_start().strip_prefix(mark))
}

/// What follows `name =` or `name :=`.
fn assigned<'l>(line: &'l str, name: &str) -> Option<&'l str> {
    let rest = line.strip_prefix(name)?.trim_start();
    Some(rest.strip_prefix(':').unwrap_or(rest).strip_prefix('=')?.trim_start())
}

/// The reader of one download, or of several in a row.
#[derive(Default)]
pub struct Download {
    columns: Vec<Option<Column>>,
    /// Whether the next comment holds the titles of the columns.
    expects_titles: bool,
    /// Whether the rows are in a list, so that other lines are code and no rows.
    is_script: bool,
    list: Option<Items>,
}

impl Download {
    /// The next row and its line.
    pub fn row(&mut self, lines: &mut Lines) -> io::Result<Option<(u64, Result<Cells, Error>)>> {
        loop {
            if let Some(list) = &mut self.list {
                match list.next(lines)? {
                    Some(row) => {
                        let cells =
                            row.text.find('[').and_then(|start| items::entries(&row.text[start..]));
                        return Ok(Some((row.number, self.cells(&cells.unwrap_or_default())?)));
                    }
                    None => self.list = None,
                }
            }
            let Some(line) = lines.next()? else { return Ok(None) };
            if let Some(words) = comment(&line.text) {
                self.read_comment(words);
            } else if let Some(list) = assigned(&line.text, "columns") {
                let names =
                    items::entries(list.trim_end().trim_end_matches(';')).unwrap_or_default();
                (self.columns, self.is_script) =
                    (names.into_iter().map(Column::headed).collect(), true);
            } else if let Some(start) = assigned(&line.text, "data").and(line.text.find('[')) {
                (self.list, self.is_script) = (Some(Items::new(line, start + 1)), true);
            } else if !self.is_script && !line.is_blank() {
                return self.text_row(&line).map(Some);
            }
        }
    }

    fn read_comment(&mut self, words: &str) {
        if std::mem::take(&mut self.expects_titles) {
            let titles = words.trim().trim_start_matches('[').trim_end_matches(']');
            (self.columns, self.is_script) =
                (titles.split(", ").map(Column::headed).collect(), false);
        }
        self.expects_titles = words.contains("data list has the form");
    }

    fn text_row(&self, line: &Line) -> io::Result<(u64, Result<Cells, Error>)> {
        Ok((line.number, self.cells(&line.text.split('\t').collect::<Vec<_>>())?))
    }

    fn cells(&self, entries: &[&str]) -> io::Result<Result<Cells, Error>> {
        if !has_single_input(&self.columns) {
            return Err(without_curves());
        }
        if entries.len() != self.columns.len() {
            let (found, wanted) = (entries.len(), self.columns.len());
            return Ok(Err(Error::input(format!(
                "the row has {found} entries, and the download {wanted} columns"
            ))));
        }
        let is_missing = |entry: &str| {
            matches!(entry, "None" | "NULL" | "null" | "nothing" | "fail" | "[]" | "\\N")
        };
        let known = self.columns.iter().zip(entries).filter(|(_, entry)| !is_missing(entry));
        Ok(Ok(Cells::of(
            Origin::Lmfdb,
            known.filter_map(|(column, entry)| Some(((*column)?, items::unstringed(entry)))),
        )))
    }
}

/// The fault of a download in which the user chose no column that gives the curves.
pub fn without_curves() -> io::Error {
    malformed(
        "no column of this download gives the curves, and a label does not: download it again with \
         the Weierstrass coefficients or the j-invariant"
            .into(),
    )
}
