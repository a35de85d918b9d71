//! What a long proof is doing, for whoever displays it.

use std::sync::Mutex;

/// A stage of a proof, and how many of its parts are done.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stage {
    pub name: &'static str,
    pub done: usize,
    /// Zero if the stage has no parts.
    pub total: usize,
}

/// The current stage, shared between the threads of a proof and a display.
#[derive(Debug, Default)]
pub struct Progress {
    stage: Mutex<Stage>,
    /// Is told of each change, for a display that has no thread of its own to ask from.
    pub listener: Option<fn(Stage)>,
}

impl Progress {
    fn with(&self, change: impl FnOnce(&mut Stage)) -> Stage {
        let mut stage = self.stage.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        change(&mut stage);
        self.listener.inspect(|listener| listener(*stage));
        *stage
    }

    pub fn begin(&self, name: &'static str, total: usize) {
        self.with(|stage| *stage = Stage { name, done: 0, total });
    }

    pub fn advance(&self) {
        self.with(|stage| stage.done += 1);
    }

    pub fn stage(&self) -> Stage {
        self.with(|_| ())
    }
}
