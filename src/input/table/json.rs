//! JSON Lines: one object a row, with the columns as keys.

use super::cells::{Cells, Column};
use crate::algebra::Error;
use serde::de::{Deserializer, Error as _, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;
use std::fmt;

/// The cells of the object on `line`.
pub fn row(line: &str) -> Result<Cells, Error> {
    let line = with_numbers_quoted(line);
    let mut parser = serde_json::Deserializer::from_str(&line);
    let cells = parser.deserialize_map(RowVisitor).and_then(|cells| parser.end().map(|()| cells));
    cells.map_err(|error| {
        // The position counts the added quotes, so it is left out.
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        Error::input(format!(
            "not a row of JSON Lines: {}",
            crate::input::fault::abridged(cause, 80)
        ))
    })
}

/// Whether `line` opens a JSON array of objects, or a value that runs over several lines.
pub fn starts_document(line: &str) -> bool {
    let start: String = line.chars().filter(|c| !c.is_whitespace()).take(3).collect();
    matches!(&*start, "[" | "{" | "[{" | "[{\"")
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
    quoted
}

struct RowVisitor;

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
            if cells.iter().any(|(earlier, _)| *earlier == column) {
                return Err(fault("is given twice"));
            }
            let text = text(map.next_value()?);
            cells.push((
                column,
                text.ok_or_else(|| fault("must be a string, a number or a list of them"))?,
            ));
        }
        Ok(Cells::of(cells))
    }
}

fn text(value: Value) -> Option<String> {
    match value {
        Value::Null => Some(String::new()),
        Value::String(text) => Some(text),
        Value::Array(items) => {
            let items: Option<Vec<_>> = items.iter().map(Value::as_str).collect();
            Some(format!("[{}]", items?.join(", ")))
        }
        _ => None,
    }
}
