//! The `--out` file, which grows by whole rows.

use super::paths::shown;
use crate::cli::destination::unwritable;
use crate::cli::status::Failure;
use std::fs::{File, OpenOptions, TryLockError};
use std::io::Write;
use std::path::{Path, PathBuf};

/// A file of certificates that no other run is writing.
pub struct CertificateFile {
    file: File,
    path: PathBuf,
    /// The bytes of the finished rows, unless this is a device or a pipe.
    length: Option<u64>,
}

impl CertificateFile {
    /// Opens or creates the file. Unless `resuming`, it is emptied.
    pub fn open(path: &Path, resuming: bool) -> Result<Self, Failure> {
        let refusal = |reason| Failure::bad_input(format!("{} {reason}", shown(path)));
        if resuming && path.exists() && !path.is_file() {
            return Err(refusal("is not a regular file, so --resume cannot read it"));
        }
        let opened = OpenOptions::new().append(true).create(true).open(path);
        let file = opened.map_err(|error| unwritable(path, &error))?;
        let length = file.metadata().ok().filter(|found| found.is_file()).map(|found| found.len());
        // Some cluster file systems have no locks. That is no reason to refuse.
        if length.is_some() && matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            return Err(refusal("is being written by another run: give each its own --out"));
        }
        let mut opened = Self { file, path: path.to_owned(), length };
        if !resuming {
            opened.cut_to(0)?;
        }
        Ok(opened)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn can_resume(&self) -> bool {
        self.length.is_some()
    }

    /// Drops everything after the first `length` bytes.
    pub fn cut_to(&mut self, length: u64) -> Result<(), Failure> {
        let Some(kept) = &mut self.length else { return Ok(()) };
        *kept = length;
        self.file.set_len(length).map_err(|error| unwritable(&self.path, &error))
    }

    /// Adds the lines of one row. If they do not fit, none of them stays.
    pub fn append(&mut self, lines: &str) -> Result<(), Failure> {
        if let Err(error) = self.file.write_all(lines.as_bytes()) {
            // Should this fail too, `--resume` still drops the torn line.
            let _ = self.cut_to(self.length.unwrap_or_default());
            return Err(unwritable(&self.path, &error));
        }
        self.length = self.length.map(|length| length + lines.len() as u64);
        Ok(())
    }

    /// Waits for the disk, since a network file system may report that it is full only now.
    pub fn finish(&self) -> Result<(), Failure> {
        let synced = if self.can_resume() { self.file.sync_data() } else { Ok(()) };
        synced.map_err(|error| unwritable(&self.path, &error))
    }
}
