//! The prover's arithmetic: Arb's balls, j and class polynomials, and exact polynomials, number fields and curves.

pub mod approximation;
pub mod arb;
pub mod ball;
pub mod class_polynomial;
pub mod constant;
mod curve;
mod element;
pub mod equation;
mod error;
mod factor;
mod field;
pub mod forms;
pub mod genus_one;
mod horner;
pub mod laguerre;
pub mod mean;
pub mod modular;
mod norms;
mod polynomial;
pub mod precision;
pub mod printed;
pub mod radical;
mod rational_function;
pub mod relation;
mod relative;
mod residues;
pub mod roots;
mod source;
#[cfg(test)]
mod tests;
pub mod tower;

pub(crate) use ball::Ball;
pub(crate) use curve::Curve;
pub(crate) use element::Element;
pub(crate) use equation::{Equation, Written};
pub use error::{Error, ErrorKind};
pub(crate) use field::{Embeddings, NumberField};
pub(crate) use horner::{Conditioning, Horner};
pub use polynomial::Polynomial;
pub(crate) use rational_function::RationalFunction;
pub(crate) use relative::Relative;
pub use source::Input;
pub(crate) use source::Source;
