//! The `--out` file, which grows by whole rows.

use super::paths::shown;
use crate::cli::destination::unwritable;
use crate::cli::status::Failure;
use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::Write;
use std::path::{Path, PathBuf};

/// A file of certificates that no other run is writing.
pub struct CertificateFile {
    file: File,
    path: PathBuf,
    /// The bytes of the finished rows, unless this is a device or a pipe.
    length: Option<u64>,
    /// Whether it still holds what it held before this run, which the first certificate replaces.
    is_stale: bool,
    /// Whether this run has made it.
    is_new: bool,
}

impl CertificateFile {
    /// Opens or creates the file. Unless `resuming`, it is emptied when there is something to write.
    pub fn open(path: &Path, resuming: bool) -> Result<Self, Failure> {
        let refusal = |reason| Failure::bad_input(format!("{} {reason}", shown(path)));
        if resuming && path.exists() && !path.is_file() {
            return Err(refusal("is not a regular file, so --resume cannot read it"));
        }
        let is_new = path.symlink_metadata().is_err();
        let opened = OpenOptions::new().append(true).create(true).open(path);
        let file = opened.map_err(|error| unwritable(path, &error))?;
        let length = file.metadata().ok().filter(|found| found.is_file()).map(|found| found.len());
        // Some cluster file systems have no locks. That is no reason to refuse.
        if length.is_some() && matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            return Err(refusal("is being written by another run: give each its own --out"));
        }
        Ok(Self { file, path: path.to_owned(), length, is_stale: !resuming, is_new })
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
        if lines.is_empty() {
            return Ok(());
        }
        if std::mem::take(&mut self.is_stale) {
            self.cut_to(0)?;
        }
        if let Err(error) = self.file.write_all(lines.as_bytes()) {
            // Should this fail too, `--resume` still drops the torn line.
            let _ = self.cut_to(self.length.unwrap_or_default());
            return Err(unwritable(&self.path, &error));
        }
        self.length = self.length.map(|length| length + lines.len() as u64);
        Ok(())
    }

    /// Ends the run. One that has failed with nothing to write leaves things as they were. Otherwise
    /// this waits for the disk, since a network file system may report that it is full only now.
    pub fn finish(&mut self, is_success: bool) -> Result<(), Failure> {
        if !is_success && self.is_new && self.length == Some(0) {
            return fs::remove_file(&self.path).map_err(|error| unwritable(&self.path, &error));
        }
        if is_success && self.is_stale {
            self.cut_to(0)?;
        }
        let synced = if self.can_resume() { self.file.sync_data() } else { Ok(()) };
        synced.map_err(|error| unwritable(&self.path, &error))
    }
}
