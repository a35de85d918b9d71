//! The prover: from an exact value or a ball to a certificate. Nothing here is trusted.

pub mod cm;
pub mod conclude;
pub mod convert;
pub mod embedding;
pub mod evaluate;
mod galois;
mod guard;
pub mod identify;
pub mod invert;
pub mod isogeny;
mod narrow;
mod newton;
pub mod over_field;
pub mod periods;
pub mod replay;
#[cfg(test)]
mod tests;
