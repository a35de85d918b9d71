//! The one shape of a table: as the user states it, or as its first lines show it.

use super::cells::{Column, has_input};
use super::delimited::Delimited;
use super::download::{self, Download};
use super::items::{Items, Nesting};
use super::json::{self, Documents};
use super::lines::{Line, Lines};
use super::split::{self, Delimiter, USUAL, is_plain_number};
use super::{advice, databases};
use crate::input::fault::quoted;
use crate::input::{Reader, Topic, Wanted, Warning, classpoly};
use std::io;
use std::str::FromStr;

/// The lines with text from which the shape is found.
const SAMPLE: usize = 20;

/// The meanings of a table's columns, in order. `None` ignores one.
#[derive(Clone, Debug)]
pub(crate) struct Columns(Vec<Option<Column>>);

impl FromStr for Columns {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let column = |name: &str| match Column::headed(name) {
            Some(Column::Cm | Column::QCurve) => Ok(Some(Column::Expected)),
            None if !name.trim().is_empty() => Err(format!(
                "{} is no column: the names are {}, and an empty name ignores a column",
                quoted(name),
                Column::usual_names()
            )),
            column => Ok(column),
        };
        let columns = text.split(',').map(column).collect::<Result<Vec<_>, _>>()?;
        let others: Vec<_> =
            columns.iter().copied().filter(|own| *own != Some(Column::Label)).collect();
        match Column::repeated_in(&others) {
            Some(name) => Err(format!("`{name}` is given twice")),
            None if !has_input(&columns) => {
                Err(format!("no column holds the input: a table needs {}", super::cells::INPUTS))
            }
            None if columns.iter().flatten().any(|own| own.is_part())
                && columns.iter().flatten().any(|own| own.is_whole_input()) =>
            {
                Err("the input is given both whole and in parts: leave one out".into())
            }
            None => Ok(Self(columns)),
        }
    }
}

/// What the user has said about the shape.
#[derive(Clone, Debug, Default)]
pub(crate) struct Stated {
    pub columns: Option<Columns>,
    pub delimiter: Option<Delimiter>,
    /// The lines to pass over at the start.
    pub skip: u64,
}

/// How the rows are written.
pub enum Format {
    /// A row on each line. One value a line is such a table with one column.
    Delimited(Box<Delimited>),
    /// The same rows as the entries of one list.
    Listed(Box<Delimited>, Items),
    JsonLines,
    Json(Documents),
    Download(Download),
    /// The `curves.*` files of ecnf-data.
    Lmfdb,
    /// Cremona's `allcurves` files.
    Cremona,
    /// Polynomials as `classpoly` writes them, one after another.
    Classpoly,
}

/// Finds the shape. It reads as few lines as it can, since the rest may not have been written yet.
pub struct Finder<'a> {
    pub lines: &'a mut Lines,
    pub reader: Reader<'a>,
    pub stated: &'a Stated,
    pub warnings: &'a mut Vec<Warning>,
    /// The last line that was passed over, as a header or a title or by `--skip`.
    pub skipped: u64,
}

/// What a line looks like, in a file that has no header.
#[derive(Clone, Copy, PartialEq)]
enum Look {
    Value,
    /// A value that may be an index and a value, such as `2 a + 1`.
    Indexed,
    Cells,
    Other,
}

impl Finder<'_> {
    pub fn format(&mut self) -> io::Result<Format> {
        while self.skipped < self.stated.skip && self.lines.next()?.is_some() {
            self.skipped += 1;
        }
        match &self.stated.columns {
            Some(columns) => self.described(&columns.0),
            None => self.recognised(),
        }
    }

    /// The delimiters that are left.
    fn delimiters(&self) -> Vec<Delimiter> {
        self.stated.delimiter.map_or(USUAL.into(), |stated| vec![stated])
    }

    /// The format of a table whose columns the user has named.
    fn described(&mut self, columns: &[Option<Column>]) -> io::Result<Format> {
        let whole =
            (columns.len() == 1 && self.stated.delimiter.is_none()).then_some(Delimiter::None);
        let layouts: Vec<_> = whole
            .into_iter()
            .chain(self.delimiters())
            .map(|own| Delimited::new(own, columns.into()))
            .collect();
        let mut sample = Vec::new();
        while sample.len() < SAMPLE
            && let Some(line) = self.lines.next_text()?
        {
            if sample.is_empty()
                && columns.len() > 1
                && let Some(start) = start_of_rows(&line.text)
            {
                let layout = Delimited {
                    is_open: true,
                    ..Delimited::new(Delimiter::Mark(','), columns.into())
                };
                return Ok(Format::Listed(Box::new(layout), Items::new(line, start)));
            }
            let settles = layouts.len() == 1 && layouts[0].fits(&line.text);
            sample.push(line);
            if settles {
                break;
            }
        }
        let fitting =
            |layout: &Delimited| sample.iter().filter(|line| layout.fits(&line.text)).count();
        let mut layout =
            layouts.into_iter().rev().max_by_key(fitting).expect("there is a delimiter");
        let (count, headings) = (
            fitting(&layout),
            sample.iter().take_while(|line| layout.is_heading(&line.text)).count(),
        );
        let rows = sample.len() - headings;
        if count == 0 && !sample.is_empty() || self.stated.delimiter.is_none() && 2 * count < rows {
            return Err(advice::refusal(
                "do not fit the columns that were named",
                &sample,
                self.stated.delimiter,
                self.skipped,
            ));
        }
        self.skipped =
            sample.drain(..headings).next_back().map_or(self.skipped, |line| line.number);
        let first = sample
            .iter()
            .find(|line| layout.fits(&line.text))
            .and_then(|line| layout.split(&line.text));
        let has_further = first
            .is_some_and(|cells| cells.iter().skip(columns.len()).any(|cell| !cell.is_empty()));
        layout.is_open = has_further || columns.last() == Some(&None);
        self.lines.put_back(sample);
        Ok(Format::Delimited(Box::new(layout)))
    }

    /// The format of a table that must speak for itself.
    fn recognised(&mut self) -> io::Result<Format> {
        let (mut sample, mut looks, mut comment) = (Vec::new(), Vec::new(), None);
        let count = |looks: &[Look], wanted| looks.iter().filter(|look| **look == wanted).count();
        let doubts = |looks: &[Look]| count(looks, Look::Cells) + count(looks, Look::Indexed);
        while sample.len() < SAMPLE
            && count(&looks, Look::Value) <= doubts(&looks)
            && let Some(line) = self.lines.next()?
        {
            let format = if download::starts(&line.text) {
                sample.clear();
                Some(Format::Download(Download::default()))
            } else if line.is_blank() {
                continue;
            } else if let Some(words) = line.comment() {
                comment = if sample.is_empty() { Some(words.to_owned()) } else { comment };
                continue;
            } else if sample.is_empty()
                && (json::starts_document(&line.text) || self.is_lone_array(&line)?)
            {
                Some(Format::Json(Documents::default()))
            } else if let Some(layout) = self.header(&line.text)? {
                self.skipped = line.number;
                return Ok(Format::Delimited(Box::new(layout)));
            } else {
                known_by_a_row(line.text.trim())
            };
            looks.extend(format.is_none().then(|| self.look(&line.text)));
            sample.push(line);
            if let Some(format) = format {
                self.lines.put_back(sample);
                return Ok(format);
            }
        }
        let values = count(&looks, Look::Value);
        let is_values = doubts(&looks) <= values
            || count(&looks, Look::Cells) == 0 && (values > 0 || doubts(&looks) == 1);
        let headed = match comment.filter(|_| !is_values || values == 0) {
            Some(words) => self.delimiters().into_iter().find_map(|own| {
                let layout = Delimited::from_header(&words, own).ok()??;
                (layout.columns.len() > 1
                    && sample.iter().any(|line| {
                        layout.fits(&line.text)
                            && layout.split(&line.text).is_some_and(|cells| cells.len() > 1)
                    }))
                .then_some(layout)
            }),
            None => None,
        };
        if headed.is_none() && !is_values {
            return Err(advice::refusal(
                "are neither values nor a header",
                &sample,
                self.stated.delimiter,
                self.skipped,
            ));
        }
        self.lines.put_back(sample);
        Ok(Format::Delimited(Box::new(
            headed.unwrap_or_else(|| Delimited::new(Delimiter::None, vec![Some(Column::J)])),
        )))
    }

    /// The layout, if the line is a header. A title may have the word j too, so a header with spaces or
    /// colons must have a row of its own width under it.
    fn header(&mut self, line: &str) -> io::Result<Option<Delimited>> {
        let known = |own: &Delimiter| {
            own.pieces(line)
                .iter()
                .filter_map(|heading| Column::headed(super::cells::unlinked(heading)))
                .count()
        };
        let mut delimiters = self.delimiters();
        delimiters.sort_by_cached_key(|own| std::cmp::Reverse(known(own)));
        for delimiter in delimiters {
            let Some(layout) = Delimited::from_header(line, delimiter)? else { continue };
            if USUAL[..5].contains(&delimiter)
                || self.stated.delimiter.is_some()
                || layout.ignored.is_empty()
            {
                return Ok(Some(layout));
            }
            let Some(next) = self.lines.next_text()? else { break };
            let is_row = layout.fits(&next.text)
                && layout
                    .split(&next.text)
                    .is_some_and(|cells| cells.len() == layout.columns.len());
            self.lines.put_back(vec![next]);
            if is_row && !layout.delimiter.pieces(line).iter().any(|word| is_plain_number(word)) {
                return Ok(Some(layout));
            }
        }
        Ok(None)
    }

    fn look(&self, line: &str) -> Look {
        let text = split::unquoted(line);
        let is_cut = |own: Delimiter| own.pieces(text).len() > 1;
        if split::is_several_numbers(text)
            || split::is_listed(text)
            || self.stated.delimiter.is_some_and(is_cut)
        {
            return Look::Cells;
        }
        match self
            .reader
            .read(text, Wanted::ExactOrPolynomial)
            .or_else(|_| self.reader.read(text, Wanted::Anything))
        {
            // A title such as `n = 5` can be read as a value, but not without a warning.
            Ok(reading)
                if reading.remarks.warnings.iter().any(|own| own.topic == Topic::LeftSide) =>
            {
                Look::Other
            }
            Ok(_) => match &Delimiter::Spaces.pieces(text)[..] {
                [first, _, ..] if first.parse::<i16>().is_ok() => Look::Indexed,
                _ => Look::Value,
            },
            Err(_)
                if text.contains(|c: char| c.is_ascii_digit()) && USUAL.into_iter().any(is_cut) =>
            {
                Look::Cells
            }
            Err(_) => Look::Other,
        }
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
        Warning::add(self.warnings, Topic::Shape, message);
        Ok(length == 2)
    }
}

/// The format of which `line` is a row, if that format has no header.
fn known_by_a_row(line: &str) -> Option<Format> {
    if line.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"')) {
        Some(Format::JsonLines)
    } else if databases::lmfdb_row(line).is_ok() {
        Some(Format::Lmfdb)
    } else if databases::cremona_row(line).is_ok() {
        Some(Format::Cremona)
    } else {
        classpoly::starts(line).then_some(Format::Classpoly)
    }
}

/// The byte after the bracket, if the line opens a list of rows, as `data := [` and `[[1, 1728], …` do.
fn start_of_rows(line: &str) -> Option<usize> {
    // GP's outer braces only let the list run over several lines.
    let at = line.find("{{").or_else(|| {
        line.find(['[', '{']).map(|at| at + usize::from(line[at..].starts_with("{[")))
    })?;
    let (before, list) = (
        line[..at].trim().trim_end_matches('{').trim_end(),
        line[at..].trim_end().trim_end_matches(['\\', ';']),
    );
    let rest = list[1..].trim();
    let is_whole = || {
        split::unwrapped(list).is_some_and(|rows| rows.trim_end().ends_with([']', ')', '>', '}']))
    };
    let holds_rows = rest.starts_with(['[', '(', '<', '{'])
        && (Nesting::after(line).depth > 0 || line[..at].ends_with('{') || is_whole());
    ((before.is_empty() || before.ends_with('=')) && (rest.is_empty() || holds_rows))
        .then_some(at + 1)
}
