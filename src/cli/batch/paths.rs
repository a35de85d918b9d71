//! Files in messages.

use crate::certificate::inert;
use crate::cli::status::Failure;
use std::io;
use std::path::Path;

/// A path as messages show it.
pub fn shown(path: &Path) -> String {
    if path == "-" { "standard input".into() } else { inert(&path.to_string_lossy()) }
}

/// The failure for an error in reading a file.
pub fn unreadable(path: &Path, error: &io::Error) -> Failure {
    Failure::bad_input(format!("cannot read {}: {error}", shown(path)))
}
