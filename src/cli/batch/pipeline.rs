//! The threads that answer rows.
//!
//! They are not rayon's, because they block on the input and on the outputs, and a large row needs
//! rayon's threads for itself. Exact values never leave the thread that made them: FLINT keeps its
//! integers in a pool for each thread.

use super::judge::Judge;
use super::rows::Rows;
use super::sink::Sink;
use std::sync::{Mutex, PoisonError};
use std::thread;

/// A thread with as much stack as a main thread has.
pub fn thread() -> thread::Builder {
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
        drop(judge);
        crate::arb::release_thread_caches();
    };
    thread::scope(|scope| {
        // If the system has fewer threads to give, those that start do all the work.
        (1..rayon::current_num_threads()).for_each(|_| drop(thread().spawn_scoped(scope, work)));
        work();
    });
}
