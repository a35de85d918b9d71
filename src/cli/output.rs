//! Writing to standard output and standard error, without panics.

use super::Failure;
use anstyle::{AnsiColor, Style};
use std::io::{self, Write};

/// Styles show only on a terminal, and not under `NO_COLOR`.
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();

/// The failure for an error in writing to standard output. A closed pipe needs no message.
pub fn write_failure(error: io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::bad_input(""),
        _ => Failure::bad_input(format!("cannot write to standard output: {error}")),
    }
}

/// Writes the text to standard output.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = anstream::stdout().lock();
    stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()).map_err(write_failure)
}

/// Writes a line to standard error. If that fails, there is nowhere left to say so.
pub fn note(line: &str) {
    let _ = writeln!(anstream::stderr(), "{line}");
}

/// Writes an error message, unless it is empty.
pub fn complain(message: &str) {
    if !message.is_empty() {
        note(&format!("{BAD}error:{BAD:#} {message}"));
    }
}

/// A user's text with anything that could start a line, move the cursor or reorder text escaped.
pub fn inert(text: &str) -> String {
    let active =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|c| if active(c) { c.escape_default().to_string() } else { c.to_string() })
        .collect()
}
