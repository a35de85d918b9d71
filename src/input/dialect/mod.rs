//! Which systems a text may come from, and what follows where they differ.
//!
//! The systems are decided once, in `telltales`. Everything that differs between them is a row of
//! `differences`, and the lexer, the parser and the evaluator ask about a row through [`Dialect`].

pub mod differences;
mod systems;
mod telltales;

pub use systems::Systems;
pub use telltales::ends_like_maxima;

use super::fault::{Fault, Span};
use super::remarks::{Topic, Warning};
use differences::{Difference, Ruling};
use std::cell::RefCell;

/// The systems that are left for one text, and the guesses that were made in reading it.
pub struct Dialect {
    systems: Systems,
    /// Whether the last statement ends with a semicolon, as each of Maxima's does.
    is_closed: bool,
    warnings: RefCell<Vec<Warning>>,
}

impl Dialect {
    /// The dialect of commands whose prompts allow the systems `prompted`.
    pub fn of(commands: &str, prompted: Systems) -> Self {
        Self {
            systems: telltales::narrow(commands, prompted),
            is_closed: ends_like_maxima(commands),
            warnings: RefCell::default(),
        }
    }

    /// Whether some system that is left reads the spelling as jcert does, and none otherwise.
    pub fn shares(&self, row: &Difference) -> bool {
        self.systems.meet(row.ours) && !self.systems.meet(row.others)
    }

    /// Whether some system that is left reads the spelling otherwise, and none as jcert does.
    pub fn opposes(&self, row: &Difference) -> bool {
        self.systems.meet(row.others) && !self.systems.meet(row.ours)
    }

    fn ruling(&self, row: &Difference) -> Ruling {
        match (self.systems.meet(row.ours), self.systems.meet(row.others)) {
            (_, false) => Ruling::Accept,
            (true, true) => row.open,
            (false, true) => row.opposed,
        }
    }

    /// Whether the spelling would get a warning, or be refused.
    pub fn doubts(&self, row: &Difference) -> bool {
        self.ruling(row) != Ruling::Accept
    }

    /// Whether a row on which only Maxima differs is worth asking about.
    pub fn may_be_maxima(&self) -> bool {
        self.systems == Systems::MAXIMA || self.is_closed && self.systems.meet(systems::MAXIMA)
    }

    /// Accepts jcert's reading of a spelling, with a warning where the table asks for one, or refuses it.
    pub fn allow(&self, row: &Difference, span: Span) -> Result<(), Fault> {
        let Difference { example, reading, rival, remedy, .. } = row;
        match self.ruling(row) {
            Ruling::Accept => {}
            Ruling::Warn => self.warn(
                Topic::Difference(example),
                format!("a spelling like `{example}` was read as {reading}, but {rival}: {remedy}"),
            ),
            Ruling::Refuse => return Err(span.fault(format!("{rival}: {remedy}"))),
        }
        Ok(())
    }

    /// Notes a guess.
    pub fn warn(&self, topic: Topic, message: impl Into<String>) {
        Warning::add(&mut self.warnings.borrow_mut(), topic, message);
    }

    /// Removes the guesses so far.
    pub fn take_warnings(&self) -> Vec<Warning> {
        self.warnings.take()
    }
}
