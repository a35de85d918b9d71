//! The entries of a list in brackets, as JSON, GP, Sage and Magma write one. Nothing is evaluated.

use super::lines::{Line, Lines, malformed};
use crate::input::limits::TEXT_BYTES;
use std::io;

/// Where a scan is among brackets and strings.
#[derive(Default)]
pub struct Nesting {
    pub depth: i64,
    in_string: bool,
    escaped: bool,
}

impl Nesting {
    /// Takes in a byte, and says whether it stands outside every string and bracket.
    pub fn pass(&mut self, byte: u8) -> bool {
        match byte {
            _ if self.in_string => {
                self.in_string = self.escaped || byte != b'"';
                self.escaped = !self.escaped && byte == b'\\';
                return false;
            }
            b'"' => self.in_string = true,
            b'[' | b'{' | b'(' | b'<' => self.depth += 1,
            b']' | b'}' | b')' | b'>' => self.depth -= 1,
            _ => return self.depth == 0,
        }
        false
    }

    /// The nesting after a whole text.
    pub fn after(text: &str) -> Self {
        let mut nesting = Self::default();
        text.bytes().for_each(|byte| _ = nesting.pass(byte));
        nesting
    }
}

/// The parts of a text between those separators that stand outside strings and brackets.
pub fn split(text: &str, separator: u8) -> Vec<&str> {
    let (mut nesting, mut start, mut parts) = (Nesting::default(), 0, Vec::new());
    for (index, byte) in text.bytes().enumerate() {
        if nesting.pass(byte) && byte == separator {
            parts.push(text[start..index].trim());
            start = index + 1;
        }
    }
    parts.push(text[start..].trim());
    parts
}

/// The entries of `[…]`, of Python's `(…)` or of Magma's `[*…*]`.
pub fn entries(list: &str) -> Option<Vec<&str>> {
    let inner = super::split::unwrapped(list)
        .filter(|_| list.trim().starts_with(['[', '(']))
        .or_else(|| list.trim().strip_prefix('[')?.strip_suffix(']'))?
        .trim_matches('*');
    Some(if inner.trim().is_empty() { Vec::new() } else { split(inner, b',') })
}

/// The text of a string in quotation marks, or else the entry itself.
pub fn unstringed(entry: &str) -> String {
    serde_json::from_str(entry).unwrap_or_else(|_| entry.trim_matches('"').to_owned())
}

/// A list that runs over any number of lines, of which one entry at a time is held.
pub struct Items {
    line: Line,
    /// The first byte of that line that has not been read.
    at: usize,
}

impl Items {
    /// The list whose opening bracket ends just before byte `at` of `line`.
    pub fn new(line: Line, at: usize) -> Self {
        Self { line, at }
    }

    /// The next entry and its first line. After the last, what follows the list is put back.
    pub fn next(&mut self, lines: &mut Lines) -> io::Result<Option<Line>> {
        let (mut nesting, mut entry) =
            (Nesting::default(), Line { number: self.line.number, text: String::new() });
        loop {
            let rest = &self.line.text[self.at..];
            let end = rest
                .bytes()
                .position(|byte| nesting.pass(byte) && byte == b',' || nesting.depth < 0);
            if entry.text.trim().is_empty() {
                entry = Line { number: self.line.number, text: String::new() };
            }
            entry.text += &rest[..end.unwrap_or(rest.len())];
            if entry.text.len() > TEXT_BYTES {
                return Err(malformed(format!(
                    "the entry on line {} is past the limit of {TEXT_BYTES} bytes",
                    entry.number
                )));
            }
            match end {
                Some(end) if nesting.depth < 0 && entry.text.trim().is_empty() => {
                    lines.put_back(vec![Line {
                        number: self.line.number,
                        text: rest[end + 1..].to_owned(),
                    }]);
                    return Ok(None);
                }
                Some(end) => {
                    self.at += end + usize::from(nesting.depth == 0);
                    entry.text = entry
                        .text
                        .trim_matches(|c: char| c.is_whitespace() || c == '\\')
                        .to_owned();
                    return Ok(Some(entry));
                }
                None => {
                    let cut_short = || {
                        malformed(format!(
                            "it ends inside a list, after line {}: it may have been cut short",
                            self.line.number
                        ))
                    };
                    (self.line, self.at) = (lines.next()?.ok_or_else(cut_short)?, 0);
                    entry.text.push('\n');
                }
            }
        }
    }
}
