//! Writing to standard output, standard error and files, without panics or half-written files.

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

/// Replaces a file in one step, so that it is either as it was or whole.
#[cfg(feature = "prove")]
pub fn write_atomically(path: &std::path::Path, contents: &[u8]) -> Result<(), Failure> {
    let write = || {
        let existing = std::fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|found| !found.is_file()) {
            // A device or a pipe cannot be replaced.
            return std::fs::OpenOptions::new().write(true).open(path)?.write_all(contents);
        }
        let target = std::fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(&target);
        let mut file = tempfile::Builder::new()
            .prefix(".jcert")
            .make_in(folder, |name| std::fs::File::create_new(name))?;
        if let Some(existing) = existing {
            file.as_file().set_permissions(existing.permissions())?;
        }
        file.write_all(contents)?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|error| error.error)
    };
    write().map_err(|error| {
        Failure::bad_input(format!("cannot write {}: {error}", inert(&path.to_string_lossy())))
    })
}
