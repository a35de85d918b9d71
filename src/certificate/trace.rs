//! The key `trace`: the prover's Newton steps.

use super::{Int, Magnitude};
use serde::{Deserialize, Serialize};

/// The function on which a Newton step is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Function {
    /// The polynomial of α.
    Polynomial,
    /// j(τ) − j.
    J,
    /// Φ₂(j, z), from a start for which the paper states no constants, or in a later step.
    Phi2,
    /// Φ₂(j, z), from the paper's start for large j.
    Phi2Large,
    /// Φ₂(j, z), from the paper's start near i.
    Phi2NearI,
    /// Φ₂(j, z), from the paper's start near ρ.
    Phi2NearRho,
}

/// One Newton step and its Kantorovich bounds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub function: Function,
    pub precision: Int,
    pub eta: Magnitude,
    pub k: Magnitude,
    pub h: Magnitude,
    pub r: Magnitude,
    /// |j|² or |δ|, for the three starts of the paper.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scale: Option<Magnitude>,
}
