//! Text and tables to exact values. `docs/input.md` describes the syntax.
//!
//! A text is a short script. `dialect` decides which systems it may come from, `syntax` cuts it into
//! statements, `evaluate` runs them, and `reader` puts the last value into one field. Nothing that
//! can change the meaning is dropped in silence: it is honoured, refused, or named in a warning.

mod api;
mod base;
mod classpoly;
mod combine;
mod decimals;
mod decode;
mod dialect;
mod differential;
mod evaluate;
mod fault;
mod field;
mod formulas;
mod invariant;
mod labels;
mod limits;
mod options;
mod reader;
mod reading;
mod remarks;
mod sessions;
mod syntax;
pub(crate) mod table;
#[cfg(test)]
mod tests;

pub(crate) use api::{error_bound, rational};
pub use decimals::Decimals;
pub(crate) use decode::read_argument;
pub(crate) use evaluate::{Rectangle, Wanted};
pub use field::Field;
pub(crate) use options::{Keeping, Options};
pub(crate) use reader::Reader;
pub(crate) use remarks::{EXACT_DECIMAL, Remarks, Topic, Warning};
