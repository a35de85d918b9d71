//! Standard output, which a resumed run continues.

use crate::cli::output;
use crate::cli::status::Failure;
use std::fs::{self, File};
use std::io::{self, BufReader, Read, Write};

const STDOUT: &str = "/dev/stdout";

/// Prints each row's answer once.
///
/// An answer is printed before its certificate is written, so a kill between the two would print
/// it twice. Where standard output is the earlier run's file, reading that file prevents this.
pub enum Answers {
    /// Prints the answers of rows that the earlier run did not finish.
    New,
    /// Standard output is a file that so far holds exactly the answers, and it has more to read.
    Following(BufReader<File>),
    /// That file has ended, so every further answer is missing from it.
    All,
}

impl Answers {
    pub fn new(resuming: bool) -> Self {
        let has_text =
            || fs::metadata(STDOUT).is_ok_and(|found| found.is_file() && found.len() > 0);
        let file = (resuming && has_text()).then(|| File::open(STDOUT).ok()).flatten();
        file.map_or(Self::New, |file| Self::Following(BufReader::new(file)))
    }

    /// Prints as much of the answer as is not there yet.
    pub fn print(&mut self, answer: &str, from_earlier_run: bool) -> Result<(), Failure> {
        let mut missing = answer.as_bytes();
        if let Self::Following(file) = self {
            let mut found = Vec::new();
            let read = file.take(answer.len() as u64).read_to_end(&mut found);
            match missing.strip_prefix(&found[..]).filter(|_| read.is_ok()) {
                Some([]) => return Ok(()),
                Some(rest) => (missing, *self) = (rest, Self::All),
                None => *self = Self::New,
            }
        }
        if from_earlier_run && matches!(self, Self::New) {
            return Ok(());
        }
        let mut stdout = io::stdout().lock();
        stdout.write_all(missing).and_then(|()| stdout.flush()).map_err(output::write_failure)
    }
}
