//! The prover's arithmetic: Arb's balls, and exact polynomials, number fields and curves.

pub mod arb;
mod curve;
mod element;
mod error;
mod field;
pub mod genus_one;
mod horner;
mod polynomial;
pub mod precision;
mod relative;
pub mod roots;
mod source;
#[cfg(test)]
mod tests;
pub mod tower;

pub(crate) use curve::Curve;
pub(crate) use element::Element;
pub use error::{Error, ErrorKind};
pub(crate) use field::{Embeddings, NumberField};
pub(crate) use horner::{Conditioning, Horner};
pub use polynomial::Polynomial;
pub(crate) use relative::Relative;
pub use source::Input;
pub(crate) use source::Source;
