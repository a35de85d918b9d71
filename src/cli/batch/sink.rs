//! The one place that writes. It takes outcomes in any order and writes them in the table's.

use super::answers::Answers;
use super::certificates::CertificateFile;
use super::outcome::Outcome;
use super::watch::Watch;
use crate::cli::output;
use crate::cli::status::Failure;
use crate::input::Topic;
use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

/// Threads wait when this many rows, or bytes of them, are finished ahead of a slow row.
const WAITING_ROWS: usize = 1024;
const WAITING_BYTES: usize = 1 << 26;

/// The outputs, shared by all threads.
pub struct Sink {
    state: Mutex<State>,
    has_room: Condvar,
    watch: Watch,
}

struct State {
    answers: Answers,
    file: Option<CertificateFile>,
    /// The outcomes that wait for an earlier one, by position.
    waiting: BTreeMap<u64, Result<Outcome, Failure>>,
    waiting_bytes: usize,
    next: u64,
    /// The topics that have been warned of.
    warned: Vec<Topic>,
}

impl State {
    fn is_full(&self) -> bool {
        self.waiting.len() >= WAITING_ROWS || self.waiting_bytes >= WAITING_BYTES
    }
}

fn bytes(outcome: &Result<Outcome, Failure>) -> usize {
    outcome.as_ref().map_or(0, |outcome| outcome.stdout.len() + outcome.certificates.len())
}

impl Sink {
    pub fn new(answers: Answers, file: Option<CertificateFile>, watch: &Watch) -> Self {
        let state = State {
            answers,
            file,
            waiting: BTreeMap::new(),
            waiting_bytes: 0,
            next: 0,
            warned: Vec::new(),
        };
        Self { state: Mutex::new(state), has_room: Condvar::new(), watch: watch.clone() }
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Whether some thread is in the middle of writing a row.
    pub fn is_busy(&self) -> bool {
        matches!(self.state.try_lock(), Err(std::sync::TryLockError::WouldBlock))
    }

    /// Takes the outcome at `position`, counted from 0. Returns whether the run goes on.
    pub fn submit(&self, position: u64, outcome: Result<Outcome, Failure>) -> bool {
        let mut state = self.lock();
        let was_full = state.is_full();
        state.waiting_bytes += bytes(&outcome);
        state.waiting.insert(position, outcome);
        while let Some(outcome) = {
            let next = state.next;
            state.waiting.remove(&next)
        } {
            state.next += 1;
            state.waiting_bytes -= bytes(&outcome);
            if let Err(failure) =
                outcome.and_then(|outcome| self.write(&mut state, &outcome, false))
            {
                self.watch.stop(failure);
            }
        }
        if was_full {
            self.has_room.notify_all();
        }
        drop(self.has_room.wait_while(state, |state| state.is_full()));
        !self.watch.is_stopped()
    }

    /// Reports a row that an earlier run has passed.
    pub fn recall(&self, outcome: &Outcome) -> Result<(), Failure> {
        self.write(&mut self.lock(), outcome, true)
    }

    /// The certificate goes last: a row that has one has been printed.
    fn write(
        &self,
        state: &mut State,
        outcome: &Outcome,
        from_earlier_run: bool,
    ) -> Result<(), Failure> {
        if self.watch.is_stopped() {
            return Ok(());
        }
        for warning in &outcome.warnings {
            if !state.warned.contains(&warning.topic) {
                state.warned.push(warning.topic);
                self.watch.complaining(|| output::warn(&warning.message));
            }
        }
        if !outcome.stdout.is_empty() {
            self.watch.printing(|| state.answers.print(&outcome.stdout, from_earlier_run))?;
        }
        if !outcome.stderr.is_empty() {
            self.watch.complaining(|| output::note(outcome.stderr.trim_end()));
        }
        if let Some(file) = state.file.as_mut().filter(|_| !from_earlier_run) {
            file.append(&outcome.certificates)?;
        }
        self.watch.count(outcome.tally);
        Ok(())
    }

    /// Drops what follows the first `length` bytes of the certificates.
    pub fn keep_certificates(&self, length: u64) -> Result<(), Failure> {
        self.lock().file.as_mut().map_or(Ok(()), |file| file.cut_to(length))
    }

    /// Makes sure that the certificates are on the disk.
    pub fn finish(&self) -> Result<(), Failure> {
        self.lock().file.as_mut().map_or(Ok(()), |file| file.finish(self.watch.is_sound()))
    }
}
