//! JSON: one object a line, an array of objects or of values, or an answer of the LMFDB's API.

use super::cells::{Cells, Column, Origin};
use super::items::{self, Items, Nesting};
use super::lines::{Line, Lines, malformed};
use crate::algebra::Error;
use crate::input::fault::abridged;
use crate::input::limits::TEXT_BYTES;
use serde::de::{Deserializer, Error as _, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;
use std::collections::VecDeque;
use std::{fmt, io};

/// The cells of one object.
pub fn row(object: &str, origin: Origin) -> Result<Cells, Error> {
    let object = with_numbers_quoted(object);
    let mut parser = serde_json::Deserializer::from_str(&object);
    let cells =
        parser.deserialize_map(RowVisitor(origin)).and_then(|cells| parser.end().map(|()| cells));
    cells.map_err(|error| {
        // The position counts the added quotes, so it is left out.
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        Error::input(format!(
            "this is not a row of JSON Lines or of a JSON array: {}",
            abridged(cause, 80)
        ))
    })
}

/// Whether `line` opens a JSON array that cannot be a curve, or an object that is not a whole row.
pub fn starts_document(line: &str) -> bool {
    let line = line.trim();
    match (line.as_bytes().first(), line.get(1..).unwrap_or_default().trim_start().bytes().next()) {
        (Some(b'[' | b'{'), None) | (Some(b'['), Some(b'{' | b'[' | b'"')) => true,
        (Some(b'['), _) => Nesting::after(line).depth > 0 && line.ends_with(','),
        (Some(b'{'), Some(b'"')) => {
            Nesting::after(line).depth > 0 && line.ends_with([',', '[']) || data_of(line).is_some()
        }
        _ => false,
    }
}

/// The number of entries, if the line is a JSON array of numbers.
pub fn length_of_array(line: &str) -> Option<usize> {
    let entries = items::entries(line).filter(|_| line.trim_start().starts_with('['))?;
    let is_number = |entry: &&str| {
        !entry.is_empty()
            && with_numbers_quoted(entry) == format!("\"{entry}\"")
            && entry.rfind('-').is_none_or(|at| at == 0)
    };
    entries.iter().all(is_number).then_some(entries.len())
}

/// The entries under `data`, and their origin, if the object is an envelope of rows.
fn data_of(object: &str) -> Option<(Vec<&str>, Origin)> {
    let members = items::split(object.strip_prefix('{')?.strip_suffix('}')?, b',');
    let value_of = |key: &str| {
        members.iter().find_map(|member| member.strip_prefix(key)?.trim_start().strip_prefix(':'))
    };
    let rows = items::entries(value_of("\"data\"")?)
        .filter(|rows| rows.iter().all(|row| row.starts_with('{')))?;
    let is_row = members.iter().any(|member| {
        member.split(':').next().and_then(Column::headed).is_some_and(Column::is_whole_input)
    });
    (!is_row).then(|| {
        (rows, if value_of("\"table\"").is_some() { Origin::Lmfdb } else { Origin::Headed })
    })
}

/// The reader of JSON values that run over several lines, one after another.
#[derive(Default)]
pub struct Documents {
    array: Option<Items>,
    /// The rest of the rows of an envelope, which is read whole.
    held: VecDeque<(u64, Result<Cells, Error>)>,
}

impl Documents {
    /// The next row and its first line.
    pub fn row(&mut self, lines: &mut Lines) -> io::Result<Option<(u64, Result<Cells, Error>)>> {
        while self.held.is_empty() {
            if let Some(array) = &mut self.array {
                match array.next(lines)? {
                    Some(entry) if entry.text.starts_with('{') => {
                        return Ok(Some((entry.number, row(&entry.text, Origin::Headed))));
                    }
                    Some(entry) => {
                        let cells = Cells::of(Origin::Line, [(Column::J, plain(&entry.text))]);
                        return Ok(Some((entry.number, Ok(cells))));
                    }
                    None => self.array = None,
                }
            }
            let Some(line) = lines.next()? else { return Ok(None) };
            match line.text.trim_start().bytes().next() {
                None => {}
                Some(b'[') => {
                    let start = line.text.len() - line.text.trim_start().len();
                    self.array = Some(Items::new(line, start + 1));
                }
                Some(b'{') => self.read_object(line, lines)?,
                Some(_) => {
                    return Err(malformed(format!(
                        "line {} has text after the end of a JSON value",
                        line.number
                    )));
                }
            }
        }
        Ok(self.held.pop_front())
    }

    fn read_object(&mut self, first: Line, lines: &mut Lines) -> io::Result<()> {
        let (mut nesting, mut text) = (Nesting::after(&first.text), first.text);
        while nesting.depth > 0 {
            let line = lines.next()?.filter(|_| text.len() <= TEXT_BYTES).ok_or_else(|| {
                malformed(format!("the object on line {} is cut short, or is past the limit of {TEXT_BYTES} bytes", first.number))
            })?;
            line.text.bytes().for_each(|byte| _ = nesting.pass(byte));
            text.extend(["\n", &line.text]);
        }
        let Some((rows, origin)) = data_of(text.trim()) else {
            self.held.push_back((first.number, row(&text, Origin::Headed)));
            return Ok(());
        };
        let (mut number, mut counted) = (first.number, 0);
        for object in rows {
            let start = object.as_ptr().addr() - text.as_ptr().addr();
            (number, counted) = (number + text[counted..start].matches('\n').count() as u64, start);
            self.held.push_back((number, row(object, origin)));
        }
        Ok(())
    }
}

/// A JSON string, number or list of them as the text of a cell.
fn plain(entry: &str) -> String {
    let value = serde_json::from_str(&with_numbers_quoted(entry)).ok();
    value.and_then(text).filter(|text| !text.is_empty()).unwrap_or_else(|| entry.to_owned())
}

/// The line with each number made a string, since the JSON parser would round a long one.
fn with_numbers_quoted(line: &str) -> String {
    let mut quoted = String::with_capacity(line.len() + 16);
    let (mut in_string, mut escaped, mut in_number) = (false, false, false);
    for character in line.chars() {
        let is_numeric = !in_string
            && (matches!(character, '0'..='9' | '-')
                || in_number && matches!(character, '.' | 'e' | 'E' | '+'));
        if is_numeric != in_number {
            quoted.push('"');
        }
        in_number = is_numeric;
        in_string ^= character == '"' && !escaped;
        escaped = in_string && character == '\\' && !escaped;
        quoted.push(character);
    }
    quoted.extend(in_number.then_some('"'));
    quoted
}

struct RowVisitor(Origin);

impl<'de> Visitor<'de> for RowVisitor {
    type Value = Cells;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Cells, M::Error> {
        let mut cells: Vec<(Column, String)> = Vec::new();
        while let Some(key) = map.next_key::<String>()? {
            let Some(column) = Column::headed(&key) else {
                map.next_value::<IgnoredAny>()?;
                continue;
            };
            let fault = |what| M::Error::custom(format!("`{}` {what}", column.name()));
            if cells.iter().any(|(earlier, _)| earlier.clashes_with(column)) {
                return Err(fault("is given twice"));
            }
            match text(map.next_value()?) {
                Some(text) => cells.push((column, text)),
                None if column.clashes_with(column) => {
                    return Err(fault("must be a string, a number or a list of them"));
                }
                None => {}
            }
        }
        Ok(Cells::of(self.0, cells))
    }
}

fn text(value: Value) -> Option<String> {
    match value {
        Value::Null => Some(String::new()),
        Value::String(text) => Some(text),
        Value::Array(items) => {
            let items: Option<Vec<_>> =
                items.into_iter().map(|item| text(item).filter(|text| !text.is_empty())).collect();
            Some(format!("[{}]", items?.join(", ")))
        }
        _ => None,
    }
}
