//! Certified inversion of the modular j-function.

#[cfg(feature = "prove")]
mod arb;
mod certificate;
mod check;
#[cfg(feature = "prove")]
mod error;
#[cfg(feature = "prove")]
mod exact;
#[cfg(feature = "prove")]
mod input;
mod paper;

#[cfg(feature = "prove")]
pub use error::{Error, ErrorKind};
#[cfg(feature = "prove")]
pub use exact::{Field, Input, Polynomial};
#[cfg(feature = "prove")]
pub use input::Decimals;
