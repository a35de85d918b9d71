//! Inversion of j, by the paper's method for each region.

mod command;
mod compact;
mod domain;
mod enclosure;
mod kantorovich;
mod ladder;
mod large;
mod logarithm;
mod near;
mod phi2;
mod quick;
mod ramified;
mod refine;
mod regions;
mod rouche;
mod seed;
mod series;
#[cfg(test)]
mod tests;

pub(crate) use command::invert_by_doubling;
pub use command::{InvertOptions, invert};
pub(crate) use domain::reduce;
pub(crate) use enclosure::{Enclosure, Inverted};
pub(crate) use regions::{accurate_point, enclose, enclose_known, enclose_point, log_slope};
