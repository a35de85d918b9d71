//! Errors that point at a place in the text.

use super::limits::TEXT_BYTES;
use crate::algebra::Error;
use unicode_width::UnicodeWidthStr;

/// A range of bytes in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// All of a text.
    pub fn of(text: &str) -> Span {
        Span { start: 0, end: text.len() }
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    /// Malformed or ambiguous input at this place.
    pub fn fault(self, message: impl Into<String>) -> Fault {
        self.blame(Error::input(message))
    }

    /// Input past a limit at this place.
    pub fn limit(self, message: impl Into<String>) -> Fault {
        self.blame(Error::limit(message))
    }

    /// The fault of a curve over a finite field.
    pub fn finite_field(self) -> Fault {
        self.fault("finite fields are not supported: the curve must be over Q or a number field")
    }

    /// The error, with this place as its cause.
    pub fn blame(self, error: Error) -> Fault {
        Fault(Box::new((self, error)))
    }
}

/// Gives an error its place.
pub trait At<T> {
    /// The result, with this place as the cause of its error.
    fn at(self, span: Span) -> Result<T, Fault>;
}

impl<T> At<T> for Result<T, Error> {
    fn at(self, span: Span) -> Result<T, Fault> {
        self.map_err(|error| span.blame(error))
    }
}

/// An error and its place. It is boxed to keep the parser's stack frames small.
#[derive(Debug)]
pub struct Fault(Box<(Span, Error)>);

/// The characters shown on either side of the caret.
const CONTEXT: usize = 36;

/// Refuses a text that is past the limit on length.
pub fn check_length(text: &str) -> Result<(), Error> {
    if text.len() > TEXT_BYTES {
        return Err(Error::limit(format!("the text is past the limit of {TEXT_BYTES} bytes")));
    }
    Ok(())
}

impl Fault {
    /// The error alone, where there is no text to show.
    pub fn unlocated(self) -> Error {
        self.0.1
    }

    /// The error, followed by the line of `text` and a caret under the place.
    pub fn locate(self, text: &str) -> Error {
        let (span, error) = *self.0;
        let start = text.floor_char_boundary(span.start.min(text.trim_end().len()));
        let (head, tail) = text.split_at(start);
        let before = head.rsplit('\n').next().unwrap_or_default();
        let after = tail.split(['\r', '\n']).next().unwrap_or_default();

        let cut = before.char_indices().nth_back(CONTEXT - 1).map_or(0, |(index, _)| index);
        let mut lead = printable(&before[cut..]);
        if cut > 0 {
            lead.insert(0, '…');
        }
        if text.trim_end().contains('\n') {
            lead.insert_str(0, &format!("line {}: ", head.matches('\n').count() + 1));
        }
        let shown = after.char_indices().nth(CONTEXT).map_or(after.len(), |(index, _)| index);
        let marked = printable(
            &after[..after.floor_char_boundary(span.end.saturating_sub(span.start).min(shown))],
        );
        let message = format!(
            "{error}\n  {lead}{}\n  {}{}",
            abridged(after, CONTEXT),
            " ".repeat(lead.width()),
            "^".repeat(marked.width().max(1)),
        );
        error.restated(&message)
    }
}

/// The text with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let replace = |c: char| match c {
        '\t' | '\r' | '\n' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '\u{fffd}',
        c if c.is_control() => '\u{fffd}',
        c => c,
    };
    text.chars().map(replace).collect()
}

/// At most `width` characters of the text, made printable.
pub fn abridged(text: &str, width: usize) -> String {
    match text.char_indices().nth(width) {
        Some((end, _)) => printable(&text[..end]) + "…",
        None => printable(text),
    }
}

/// The user's text as it is quoted in a message.
pub fn quoted(text: &str) -> String {
    format!("`{}`", abridged(text, CONTEXT))
}
