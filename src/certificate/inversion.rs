//! What every proof starts with: how j is derived from the input, and why a τ disc holds a preimage.

use super::{Coefficients, Coordinates, Int, Magnitude};
use serde::{Deserialize, Serialize};

/// Exact data that the checker confirms by an identity in the field, instead of searching for it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Derivation {
    /// 1/Δ, for a curve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inverse_discriminant: Option<Coordinates>,
    /// A polynomial that vanishes at j, where the proof needs one and the claim gives none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub polynomial: Option<Coefficients>,
}

/// The part of the fundamental domain in which the midpoint of a τ disc lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Region {
    Large,
    Compact,
    NearI,
    NearRho,
    AtI,
    AtRho,
}

/// The test that shows a preimage in a τ disc.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Test {
    /// Kantorovich's theorem for j(τ) − j on the disc of radius `r` about the midpoint.
    Kantorovich { eta: Magnitude, k: Magnitude, h: Magnitude, r: Magnitude },
    /// Rouché's theorem on the circle of radius `r` about i or ρ.
    Rouche { r: Magnitude },
}

/// Why a τ disc holds a preimage.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Inversion {
    pub region: Region,
    /// The working precision for the test.
    pub precision: Int,
    pub test: Test,
}

#[cfg(feature = "prove")]
impl Region {
    /// Its name in a certificate.
    pub fn name(self) -> &'static str {
        match self {
            Self::Large => "large",
            Self::Compact => "compact",
            Self::NearI => "near-i",
            Self::NearRho => "near-rho",
            Self::AtI => "at-i",
            Self::AtRho => "at-rho",
        }
    }
}
