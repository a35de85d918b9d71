//! Writing to standard output and standard error, without panics.

use super::status::Failure;
use crate::certificate::inert;
use crate::theorem::audit::BAD;
use std::io::{self, Write};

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
/// Writes a warning. No option silences it.
pub fn warn(message: &str) {
    note(&format!("{BAD}warning:{BAD:#} {}", inert(message)));
}
