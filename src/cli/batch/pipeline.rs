//! The threads that answer rows.
//!
//! They are not rayon's, because they block on the input and on the outputs, and a large row needs
//! rayon's threads for itself. Exact values never leave the thread that made them: FLINT keeps its
//! integers in a pool for each thread.

use super::judge::Judge;
use super::rows::Rows;
use super::sink::Sink;
use super::watch::{Watch, cannot_start};
use crate::algebra::Error;
use crate::cli::status::{Failure, Status};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const TICK: Duration = Duration::from_millis(50);
/// The time that an interrupt leaves for the row that is being written.
const GRACE: Duration = Duration::from_secs(1);

/// A thread with as much stack as a main thread has.
fn thread() -> thread::Builder {
    thread::Builder::new().stack_size(8 << 20)
}

/// Answers all the rows, unless the sink stops taking them.
pub fn run(rows: Rows, judge: &Judge, sink: &Sink) {
    let rows = Mutex::new((0..).zip(rows));
    let next = || rows.lock().unwrap_or_else(PoisonError::into_inner).next();
    let work = || {
        let mut judge = judge.clone();
        while let Some((position, row)) = next() {
            if !sink.submit(position, row.map(|row| judge.answer(&row))) {
                break;
            }
        }
    };
    thread::scope(|scope| {
        // If the system has fewer threads to give, those that start do all the work.
        (1..rayon::current_num_threads()).for_each(|_| drop(thread().spawn_scoped(scope, work)));
        work();
    });
}

/// Runs `work` on another thread, and reports how it ended. On a failure or an interrupt it does
/// not wait for rows that are still being proved or read.
pub fn supervise(
    watch: &Watch,
    sink: &Sink,
    work: impl FnOnce() -> Result<(), Failure> + Send + 'static,
) -> Result<Status, Failure> {
    let (sender, ended) = channel();
    let worker = thread().spawn(move || _ = sender.send(work())).map_err(cannot_start)?;
    let start = Instant::now();
    while !watch.is_stopped() {
        match ended.recv_timeout(TICK) {
            Err(RecvTimeoutError::Timeout) => watch.show_progress(start),
            result => {
                let _ = worker.join();
                let panicked =
                    |_| Err(Error::undecided("an internal error stopped the run").into());
                if let Err(failure) = result.unwrap_or_else(panicked) {
                    watch.stop(failure);
                }
                break;
            }
        }
    }
    let stopped = Instant::now();
    while sink.is_busy() && stopped.elapsed() < GRACE {
        thread::sleep(Duration::from_millis(1));
    }
    if !sink.is_busy()
        && let Err(failure) = sink.finish()
    {
        watch.stop(failure);
    }
    watch.conclude()
}
