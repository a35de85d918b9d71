//! The prover's arithmetic: Arb's balls, and exact polynomials, number fields and curves.

pub mod arb;
mod curve;
mod element;
mod error;
mod field;
mod horner;
mod polynomial;
pub mod precision;
pub mod roots;
mod source;
#[cfg(test)]
mod tests;

pub(crate) use curve::Curve;
pub(crate) use element::Element;
pub use error::{Error, ErrorKind};
pub use field::Field;
pub(crate) use horner::{Conditioning, Horner};
pub use polynomial::Polynomial;
pub use source::Input;
pub(crate) use source::Source;
