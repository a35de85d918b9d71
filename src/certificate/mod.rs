//! The certificate format: plain data, and its strict reader. `docs/certificate.md` specifies it.

pub mod files;
pub mod limits;
pub mod mpfr;

mod claim;
mod classes;
mod curves;
mod document;
mod input;
mod inversion;
mod number;
mod proof;
mod read;
mod rejection;
mod text;
mod trace;
mod values;
mod witness;

pub use claim::*;
pub use classes::*;
pub use curves::*;
pub use document::*;
pub use input::*;
pub use inversion::*;
pub use number::{Dyadic, Fraction, Int, Magnitude};
pub use proof::*;
pub use read::{Extent, read};
pub use rejection::{Rejection, RejectionKind};
pub use text::{brief, inert, inert_json};
pub use trace::{Function, Step};
pub use values::*;
pub use witness::*;
