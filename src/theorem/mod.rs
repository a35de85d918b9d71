//! A verified claim as a value, a sentence and JSON. A reader trusts this to state what was proved.

pub mod audit;
pub mod curves;
pub mod decimal;
mod formula;
pub mod generator;
pub mod irreducible;
pub mod json;
mod prose;
pub mod sentence;
mod surd;
mod value;
pub mod values;

pub use decimal::{Length, Tau};
pub use prose::Prose;
pub use value::{Certificate, Theorem, Verdict, verify, verify_with};
