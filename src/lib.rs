//! Certified inversion of the modular j-function.

#[cfg(feature = "prove")]
mod arb;
mod certificate;
#[cfg(feature = "prove")]
mod error;
mod paper;

#[cfg(feature = "prove")]
pub use error::{Error, ErrorKind};
