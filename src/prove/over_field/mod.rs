//! Isogenies and CM over the field of the curves (Lemmas 36 to 39).
//!
//! Primes are tried for a "no", and the period lattices for a "yes", each with more effort in turn.
//! Analysis only proposes a map: it is the checker that confirms it, by exact algebra.

mod cm;
mod field;
mod formulas;
mod isogeny;
mod multiplier;
mod primes;

pub(crate) use cm::cm;
pub(crate) use isogeny::{closure_degree, isogeny};
