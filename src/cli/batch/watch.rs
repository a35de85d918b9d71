//! The main thread of a run: it shows progress, and ends the run on a failure or an interrupt
//! without waiting for rows that are still being proved or read.

use super::sink::Sink;
use super::tally::Tally;
use super::{Failure, Status, pipeline};
use crate::cli::output;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use signal_hook::consts::{SIGINT, SIGTERM};
use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

const TICK: Duration = Duration::from_millis(50);
/// The time before progress shows.
const DELAY: Duration = Duration::from_millis(700);
/// The time that an interrupt leaves for the row that is being written.
const GRACE: Duration = Duration::from_secs(1);

/// What the working threads and the main thread share.
#[derive(Clone)]
pub struct Watch(Arc<Shared>);

struct Shared {
    /// Its position counts the bytes read.
    bar: ProgressBar,
    quiet: bool,
    can_resume: bool,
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

fn cannot_start(error: io::Error) -> Failure {
    Failure::bad_input(format!("cannot start the run: {error}"))
}

impl Watch {
    pub fn new(bar: ProgressBar, quiet: bool, can_resume: bool) -> Result<Self, Failure> {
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

    /// Runs `work` on another thread, and reports how it ended.
    pub fn until_finished(
        &self,
        sink: &Sink,
        work: impl FnOnce() -> Result<(), Failure> + Send + 'static,
    ) -> Result<Status, Failure> {
        let (sender, ended) = channel();
        let worker =
            pipeline::thread().spawn(move || _ = sender.send(work())).map_err(cannot_start)?;
        let start = Instant::now();
        while !self.is_stopped() {
            match ended.recv_timeout(TICK) {
                Err(RecvTimeoutError::Timeout) => self.show_progress(start),
                result => {
                    let _ = worker.join();
                    let panicked = |_| {
                        Err(crate::Error::undecided("an internal error stopped the run").into())
                    };
                    if let Err(failure) =
                        result.unwrap_or_else(panicked).and_then(|()| sink.finish())
                    {
                        self.stop(failure);
                    }
                    break;
                }
            }
        }
        let stopped = Instant::now();
        while sink.is_busy() && stopped.elapsed() < GRACE {
            std::thread::sleep(Duration::from_millis(1));
        }
        self.0.bar.finish_and_clear();
        self.conclude()
    }

    fn show_progress(&self, start: Instant) {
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

    fn conclude(&self) -> Result<Status, Failure> {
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
            output::note(&tally.to_string());
        }
        Ok(tally.status())
    }
}
