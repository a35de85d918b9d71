//! The proofs, one table each.

pub mod cm;
pub mod compact;
pub mod domain;
pub mod large;
pub mod modular_polynomial;
pub mod near;
pub mod ramified;
pub mod regions;
pub mod taylor;
pub mod way_back;
