//! CSV and its relatives: the columns that a header or the user names, and the rows under them.

use super::cells::{Cells, Column, LINK, Origin, has_input, has_single_input, unlinked};
use super::download;
use super::lines::{Lines, malformed};
use super::split::{self, Delimiter, USUAL, is_open, is_plain_number, unquoted};
use crate::algebra::Error;
use crate::input::fault::quoted;
use crate::input::limits::TEXT_BYTES;
use std::borrow::Cow;
use std::io;

/// The lines over which a quoted cell may run. A stray quote must not swallow the file.
const LINES_IN_A_ROW: usize = 1000;

type Split<'t> = Vec<Cow<'t, str>>;

/// How the rows of a table are cut, and what each cell means.
pub struct Delimited {
    pub delimiter: Delimiter,
    pub columns: Vec<Option<Column>>,
    pub origin: Origin,
    /// Whether a row may have further cells, which are ignored.
    pub is_open: bool,
    /// The headings that mean nothing here.
    pub ignored: Vec<String>,
    /// Whether a heading is J, which may be Klein's.
    pub has_capital_j: bool,
}

impl Delimited {
    /// The layout with these columns.
    pub fn new(delimiter: Delimiter, columns: Vec<Option<Column>>) -> Self {
        let origin = if columns == [Some(Column::J)] { Origin::Line } else { Origin::Headed };
        Self {
            delimiter,
            columns,
            origin,
            is_open: false,
            ignored: Vec::new(),
            has_capital_j: false,
        }
    }

    /// The layout, if `line` is a header with this delimiter.
    pub fn from_header(line: &str, delimiter: Delimiter) -> io::Result<Option<Self>> {
        let headings = delimiter.split(line, true).unwrap_or_default();
        let headings: Vec<_> = headings.iter().map(|heading| unlinked(heading).trim()).collect();
        let is_lmfdb = line.contains(LINK) && line.contains("lmfdb");
        let mut columns: Vec<_> = headings.iter().map(|heading| Column::headed(heading)).collect();
        if !has_input(&columns) {
            return if is_lmfdb && headings.len() > 1 {
                Err(download::without_curves())
            } else {
                Ok(None)
            };
        }
        let has_whole = columns.iter().flatten().any(|own| own.is_whole_input());
        for column in &mut columns {
            column.take_if(|own| {
                own.is_part() && has_whole
                    || matches!(own, Column::Cm | Column::QCurve) && !is_lmfdb
            });
        }
        if let Some(name) = Column::repeated_in(&columns) {
            return Err(malformed(format!(
                "the header has two columns `{name}`: rename one, or choose with --columns"
            )));
        }
        let unknown = headings
            .iter()
            .zip(&columns)
            .filter(|(heading, column)| column.is_none() && !heading.is_empty());
        Ok(Some(Self {
            origin: if is_lmfdb { Origin::Lmfdb } else { Origin::Headed },
            ignored: unknown.map(|(heading, _)| quoted(heading)).collect(),
            has_capital_j: headings.iter().any(|heading| matches!(*heading, "J" | "J1" | "J2")),
            ..Self::new(delimiter, columns)
        }))
    }

    pub fn holds_only_pairs(&self) -> bool {
        !has_single_input(&self.columns)
    }

    /// Each cell that is read, with its column.
    fn read<'c>(&self, cells: &'c [Cow<str>]) -> impl Iterator<Item = (Column, &'c str)> {
        self.columns
            .iter()
            .zip(cells)
            .filter_map(|(column, cell)| Some(((*column)?, unquoted(cell))))
    }

    /// The cells in `text`, unless it ends inside quotes. Brackets count only if the row does not
    /// fit without them, since a label or a remark may have any.
    pub fn split<'t>(&self, text: &'t str) -> Option<Split<'t>> {
        let (delimiter, width) = (self.delimiter, self.columns.len());
        let text = match delimiter {
            Delimiter::Mark('&') => {
                text.trim_end().trim_end_matches("\\hline").trim_end().trim_end_matches('\\')
            }
            Delimiter::None => return Some(vec![text.into()]),
            _ => text,
        };
        let row = split::unwrapped(text.trim_end().trim_end_matches([',', ';', '\\']));
        let text = row.filter(|_| width > 1 && delimiter == Delimiter::Mark(',')).unwrap_or(text);
        let plain = delimiter.split(text, false)?;
        let is_cut = |(column, cell): (&Option<Column>, &Cow<str>)| {
            (cell.starts_with('[') || column.is_some_and(|own| !own.is_label())) && is_open(cell)
        };
        if plain.len() == width && !self.columns.iter().zip(&plain).any(is_cut) {
            return Some(plain);
        }
        let mut cells = delimiter.split(text, true)?;
        // The five a-invariants may have the table's own delimiter between them.
        if let Some(at) = self.columns.iter().position(|own| *own == Some(Column::Curve))
            && cells.len() == width + 4
            && delimiter == Delimiter::Mark(';')
            && !cells[at].starts_with('[')
        {
            let joined = cells.drain(at..at + 5).collect::<Vec<_>>().join(";");
            cells.insert(at, joined.into());
        }
        Some(cells)
    }

    /// Whether the line has words, or nothing, where a row has its input, and no number beside them.
    pub fn is_heading(&self, line: &str) -> bool {
        let Some(cells) = self.split(line) else { return false };
        let is_words = |(column, cell): (Column, &str)| {
            let is_value = matches!(cell.trim_start_matches('-'), "a" | "w" | "i" | "I")
                || column == Column::Poly && cell == "x";
            Column::headed(cell).is_some()
                || !is_value && !cell.contains(|c: char| c.is_ascii_digit())
        };
        !cells.iter().any(|cell| is_plain_number(cell))
            && self.read(&cells).filter(|(column, _)| column.is_input()).all(is_words)
    }

    /// Whether the line looks like a row: each input is one value, and no other delimiter is left in it.
    pub fn fits(&self, line: &str) -> bool {
        let Some(cells) = self.split(line).filter(|_| !self.is_heading(line)) else { return false };
        let has = |marks: &[Delimiter], cell: &str| {
            marks.iter().any(|mark| *mark != self.delimiter && mark.pieces(cell).len() > 1)
        };
        let is_sound = |(column, cell): (Column, &str)| match column {
            _ if cell.is_empty() => true,
            Column::Curve => {
                !has(&USUAL[..2], cell)
                    && (cell.contains(['[', ';', '=', '^'])
                        || super::cells::a_invariants(cell).is_some())
            }
            Column::Jinv | Column::Field => !has(&USUAL[..2], cell),
            Column::Expected => !has(&USUAL, cell),
            _ if column.is_input() => {
                let is_item = self.origin == Origin::Line && split::is_listed(cell);
                !(has(&USUAL[..6], cell) || split::is_several_numbers(cell) || is_item)
            }
            _ => !has(&USUAL[..3], cell),
        };
        let inputs = self.columns.iter().rposition(|own| own.is_some_and(Column::is_input));
        let has_all = inputs.is_some_and(|last| {
            cells.len() > last || self.delimiter != Delimiter::Spaces && cells.len() > 1
        });
        has_all
            && self.read(&cells).any(|(column, cell)| column.is_input() && !cell.is_empty())
            && self.read(&cells).all(is_sound)
    }

    /// The text of a row with a line break inside quotes. If the following lines do not complete
    /// such a row, they are left to be rows themselves.
    fn over_lines(&self, first: &str, lines: &mut Lines) -> io::Result<Option<String>> {
        let (mut text, mut taken) = (first.to_owned(), Vec::new());
        while taken.len() < LINES_IN_A_ROW && text.len() <= TEXT_BYTES {
            let Some(line) = lines.next()? else { break };
            text.extend(["\n", &line.text]);
            // A quote that closes a cell has nothing but a delimiter after it.
            let ends_cell = |after: &str| {
                self.delimiter.split(after, false).is_none_or(|cells| cells[0].is_empty())
                    || self.delimiter == Delimiter::Spaces
            };
            let after_quote =
                line.text.replace("\"\"", "").split_once('"').map(|(_, after)| ends_cell(after));
            taken.push(line);
            match after_quote {
                Some(false) => break,
                Some(true) => match self.split(&text).map(|cells| cells.len()) {
                    Some(count) if count == self.columns.len() => return Ok(Some(text)),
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
    pub fn row(&self, first: &str, lines: &mut Lines) -> io::Result<Option<Result<Cells, Error>>> {
        let longer;
        let cells = match self.split(first) {
            None => {
                longer = self.over_lines(first, lines)?;
                longer.as_deref().and_then(|text| self.split(text))
            }
            cells => cells,
        };
        let Some(cells) = cells else {
            return Ok(Some(Err(Error::input("a quotation mark is never closed"))));
        };
        let is_header = cells.len() >= self.columns.len()
            && self
                .read(&cells)
                .all(|(column, cell)| Column::headed(unlinked(cell)) == Some(column));
        Ok((!is_header)
            .then(|| self.check_width(&cells).map(|()| Cells::of(self.origin, self.read(&cells)))))
    }

    /// Whether the cell at a place, which would be ignored, may be more of the input before it.
    fn may_go_on(&self, at: usize, before: &str, cell: &str) -> bool {
        if !self.columns[at - 1].is_some_and(Column::is_input)
            || self.columns.get(at).is_some_and(Option::is_some)
        {
            return false;
        }
        let (is_further, is_digits) = (
            at == self.columns.len(),
            !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit()),
        );
        // Digits may come in groups of three, or after a decimal comma.
        let is_group = is_further && is_digits && is_plain_number(before);
        let is_thousands = is_group && cell.len() == 3 && before.trim_start_matches('-').len() <= 3;
        match self.delimiter {
            Delimiter::Mark(',') => is_thousands || is_group && at == 1,
            Delimiter::Spaces if is_plain_number(cell) => {
                is_thousands
                    || is_further
                        && !is_digits
                        && !is_plain_number(before)
                        && !before.ends_with(']')
            }
            Delimiter::Spaces => {
                let is_signed = cell.len() > 1 && cell.starts_with(['+', '-']);
                is_signed
                    || cell.contains(['*', '^'])
                    || ["sqrt", "Sqrt", "\\sqrt", "√"].iter().any(|root| cell.starts_with(root))
            }
            _ => false,
        }
    }

    /// Refuses a row whose cells may have slipped into other columns.
    fn check_width(&self, cells: &[Cow<str>]) -> Result<(), Error> {
        let (width, delimiter) = (self.columns.len(), self.delimiter);
        let further = cells.get(width..).unwrap_or_default();
        if self.is_open
            && let Some(at) = (1..cells.len().min(width + 1))
                .find(|at| self.may_go_on(*at, &cells[at - 1], &cells[*at]))
        {
            return Err(Error::input(format!(
                "{} is in no named column, and may be more of the value before it: put quotes around the whole value, or give that column a name such as `name`",
                quoted(&cells[at])
            )));
        }
        if !self.is_open && further.iter().any(|cell| !cell.trim().is_empty()) {
            let brackets = match self.columns.contains(&Some(Column::Curve)) {
                true => "put a curve's coefficients between [ and ], ",
                false => "",
            };
            return Err(Error::input(format!(
                "there are more cells than the table's {width} columns: {brackets}put quotes around a cell that holds a {delimiter}, or end --columns with a comma to ignore further cells"
            )));
        }
        let named = self.columns.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        if delimiter == Delimiter::Spaces && cells.len() < named {
            return Err(Error::input(format!(
                "there are {} cells between spaces, and the table has {width} columns",
                cells.len()
            )));
        }
        Ok(())
    }
}
