//! The file for `--out`: it is replaced in one step, so that it is either as it was or whole.

use super::status::Failure;
use crate::certificate::inert;
use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// The failure for an error in writing to a file.
pub fn unwritable(path: &Path, error: &io::Error) -> Failure {
    Failure::bad_input(format!("cannot write {}: {error}", inert(&path.to_string_lossy())))
}

/// A device or a pipe, which can be written to but not replaced.
fn is_stream(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// A new file beside the one that the path leads to, and the name of that one.
fn draft(path: &Path) -> io::Result<(NamedTempFile, PathBuf)> {
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    if target.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    let folder = target.parent().unwrap_or(&target);
    let file =
        tempfile::Builder::new().prefix(".jcert").make_in(folder, |name| File::create_new(name))?;
    Ok((file, target))
}

/// Fails now, before a long proof, if the file could not be written after it.
pub fn check(path: &Path) -> Result<(), Failure> {
    if is_stream(path) {
        Ok(())
    } else {
        draft(path).map(drop).map_err(|error| unwritable(path, &error))
    }
}

/// Gives the file these contents.
pub fn write(path: &Path, contents: &[u8]) -> Result<(), Failure> {
    let replace = || {
        if is_stream(path) {
            return OpenOptions::new().write(true).open(path)?.write_all(contents);
        }
        let (mut file, target) = draft(path)?;
        if let Ok(existing) = fs::metadata(&target) {
            file.as_file().set_permissions(existing.permissions())?;
        }
        file.write_all(contents)?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|error| error.error)
    };
    replace().map_err(|error| unwritable(path, &error))
}
