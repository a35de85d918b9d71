//! The state of a run that all its threads see: its counts, its progress, and whether it must stop.

use super::tally::Tally;
use crate::cli::output;
use crate::cli::status::{Failure, Status};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use signal_hook::consts::{SIGINT, SIGTERM};
use std::io::{self, IsTerminal};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// The time before progress shows.
const DELAY: Duration = Duration::from_millis(700);
/// What the working threads and the main thread share.
#[derive(Clone)]
pub struct Watch(Arc<Shared>);

struct Shared {
    /// Its position counts the bytes read.
    bar: ProgressBar,
    quiet: bool,
    can_resume: bool,
    /// The options that give the shape that was guessed.
    shape: Option<String>,
    stdout_is_terminal: bool,
    /// The signal that has arrived, or 0.
    signal: Arc<AtomicUsize>,
    failed: AtomicBool,
    failure: Mutex<Option<Failure>>,
    tally: Mutex<Tally>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The failure for a thread or a signal handler that cannot be had.
pub fn cannot_start(error: io::Error) -> Failure {
    Failure::bad_input(format!("cannot start the run: {error}"))
}

impl Watch {
    pub fn new(
        bar: ProgressBar,
        quiet: bool,
        can_resume: bool,
        shape: Option<String>,
    ) -> Result<Self, Failure> {
        let signal = Arc::new(AtomicUsize::new(0));
        for number in [SIGINT, SIGTERM] {
            signal_hook::flag::register_usize(number, Arc::clone(&signal), number as usize)
                .map_err(cannot_start)?;
        }
        let template = match bar.length() {
            Some(_) => "{bar:20} {percent:>3}%, {eta} left: {wide_msg}",
            None => "{spinner} {elapsed}: {wide_msg}",
        };
        bar.set_style(ProgressStyle::with_template(template).expect("the template is valid"));
        Ok(Self(Arc::new(Shared {
            bar,
            quiet,
            can_resume,
            shape,
            stdout_is_terminal: io::stdout().is_terminal(),
            signal,
            failed: AtomicBool::new(false),
            failure: Mutex::default(),
            tally: Mutex::default(),
        })))
    }

    /// Ends the run. The first failure is the one that is reported.
    pub fn stop(&self, failure: Failure) {
        lock(&self.0.failure).get_or_insert(failure);
        self.0.failed.store(true, SeqCst);
    }

    /// Whether nothing more may be written. An interrupt may also have cut the input short.
    pub fn is_stopped(&self) -> bool {
        self.0.failed.load(SeqCst) || self.0.signal.load(SeqCst) != 0
    }

    /// Whether the run has not been stopped, and every row so far is proved.
    pub fn is_sound(&self) -> bool {
        !self.is_stopped() && lock(&self.0.tally).status() == Status::Proved
    }

    pub fn count(&self, row: Tally) {
        lock(&self.0.tally).include(row);
    }

    /// Runs `write`, which writes to standard output, clear of the progress bar.
    pub fn printing<T>(&self, write: impl FnOnce() -> T) -> T {
        if self.0.stdout_is_terminal { self.0.bar.suspend(write) } else { write() }
    }

    /// The same for standard error.
    pub fn complaining(&self, write: impl FnOnce()) {
        if self.0.bar.is_hidden() { write() } else { self.0.bar.suspend(write) }
    }

    /// Draws the bar, if the run has lasted long enough since `start`.
    pub fn show_progress(&self, start: Instant) {
        let Shared { bar, quiet, tally, .. } = &*self.0;
        if !quiet && start.elapsed() >= DELAY && io::stderr().is_terminal() {
            if bar.is_hidden() {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            let tally = *lock(tally);
            bar.set_message(tally.to_string());
            bar.tick();
        }
    }

    /// Reports how the run ended.
    pub fn conclude(&self) -> Result<Status, Failure> {
        self.0.bar.finish_and_clear();
        let tally = *lock(&self.0.tally);
        let remedy = if self.0.can_resume { "; add --resume to go on" } else { "" };
        if let signal @ 1.. = self.0.signal.load(SeqCst) {
            output::note(&format!("interrupted after {tally}{remedy}"));
            // Dying of the signal tells a shell's loop or a scheduler to stop too.
            let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
            return Err(Failure::bad_input(""));
        }
        if let Some(failure) = lock(&self.0.failure).take() {
            // A closed pipe is no news, unless it has left the certificates unfinished.
            if self.0.can_resume && failure.message.is_empty() {
                output::note(&format!("standard output was closed after {tally}{remedy}"));
            }
            return Err(failure);
        }
        if !self.0.quiet {
            self.0.shape.iter().for_each(|options| {
                output::note(&format!("the table was read with the options {options}"))
            });
            output::note(&tally.to_string());
        }
        Ok(tally.status())
    }
}
