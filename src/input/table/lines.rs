//! The numbered lines of a file, whichever way they end.

use crate::input::decode::decoded;
use crate::input::limits::TEXT_BYTES;
use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

/// A line without its ending. Bytes that are not UTF-8 have become U+FFFD.
pub struct Line {
    pub number: u64,
    pub text: String,
}

impl Line {
    /// Whether there is nothing here but spacing, empty cells or a rule.
    pub fn is_blank(&self) -> bool {
        let is_empty = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"' | '\x1a');
        let rest = self.text.trim_start_matches(is_empty);
        let is_rule = rest.chars().all(|c| is_empty(c) || "-=+:".contains(c))
            && (rest.contains("--") || rest.contains("=="));
        rest.is_empty()
            || is_rule
            || ["\\hline", "\\toprule", "\\midrule", "\\bottomrule", "\\end{tabular}"]
                .contains(&rest.trim_end())
            || rest.starts_with("\\begin{tabular}")
    }

    /// The words, if this is a comment. A label `#1` and a spreadsheet's `#VALUE!` are none.
    pub fn comment(&self) -> Option<&str> {
        let text = self.text.trim_start();
        let spaced = |mark| {
            text.strip_prefix(mark)
                .filter(|rest| rest.is_empty() || rest.starts_with([' ', '\t', mark]))
        };
        spaced('#')
            .or_else(|| spaced('%'))
            .or_else(|| text.strip_prefix("//"))
            .or_else(|| text.strip_prefix("\\\\"))
    }
}

/// Reads lines that end in LF, CRLF or CR.
pub struct Lines {
    source: BufReader<Box<dyn Read + Send>>,
    count: u64,
    /// Whether the last line ended in CR, so that an LF now is part of that ending.
    after_return: bool,
    returned: VecDeque<Line>,
}

impl Lines {
    pub fn new(source: impl Read + Send + 'static) -> io::Result<Self> {
        let source = BufReader::new(Box::new(decoded(source)?) as Box<dyn Read + Send>);
        Ok(Self { source, count: 0, after_return: false, returned: VecDeque::new() })
    }

    /// Makes `lines` come next again.
    pub fn put_back(&mut self, lines: Vec<Line>) {
        lines.into_iter().rev().for_each(|line| self.returned.push_front(line));
    }

    /// The next line that is neither blank nor a comment.
    pub fn next_text(&mut self) -> io::Result<Option<Line>> {
        loop {
            match self.next()? {
                Some(line) if line.is_blank() || line.comment().is_some() => {}
                line => return Ok(line),
            }
        }
    }

    pub fn next(&mut self) -> io::Result<Option<Line>> {
        if let Some(line) = self.returned.pop_front() {
            return Ok(Some(line));
        }
        if std::mem::take(&mut self.after_return) && self.source.fill_buf()?.starts_with(b"\n") {
            self.source.consume(1);
        }
        let (number, mut bytes) = (self.count + 1, Vec::new());
        loop {
            let buffer = self.source.fill_buf()?;
            if buffer.is_empty() && bytes.is_empty() {
                return Ok(None);
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(buffer.len());
            bytes.extend_from_slice(&buffer[..length]);
            if bytes.len() > TEXT_BYTES {
                return Err(malformed(format!(
                    "line {number} is past the limit of {TEXT_BYTES} bytes"
                )));
            }
            self.after_return = buffer.get(length) == Some(&b'\r');
            let finished = end.is_some() || buffer.is_empty();
            self.source.consume(length + usize::from(end.is_some()));
            if finished {
                break;
            }
        }
        self.count = number;
        // Files joined by `cat` have byte-order marks inside.
        let text = String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').to_owned();
        // MATLAB prints a factor of all the entries above them.
        if text
            .trim()
            .strip_suffix(" *")
            .is_some_and(|factor| factor.starts_with("1.0e") && factor.len() < 10)
        {
            return Err(malformed(format!(
                "line {number} is a factor of the numbers after it: print them whole, as with `format longE` or writematrix"
            )));
        }
        Ok(Some(Line { number, text }))
    }
}

/// A fault of the whole file.
pub fn malformed(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}
