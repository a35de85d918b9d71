//! The proofs that format 2 adds: isogenies of any degree, and Q-curves.

use super::{Derivation, Disc, Int, Inversion, Matrix};
use serde::{Deserialize, Serialize};

/// Shows that no matrix of bounded determinant takes one τ disc to another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exclusion {
    /// Linear forms in (a, b, c, d) that vanish on every such matrix.
    pub rows: Vec<Matrix>,
    /// A reduced basis of the integer matrices on which they all vanish.
    pub basis: Vec<Matrix>,
}

/// Another root of the polynomial of j, with a preimage.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conjugate {
    /// The working precision for the root.
    pub precision: Int,
    pub disc: Disc,
    pub tau: Disc,
    pub inversion: Inversion,
    /// For a Q-curve: an isogeny from j to this root.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub matrix: Option<Matrix>,
    /// Rules out a smaller isogeny or, for what is not a Q-curve, any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exclusion: Option<Exclusion>,
}

/// The proof of either isogeny verdict, without a search and without a common field.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LatticeProof {
    /// The working precision for the roots, j₁ and j₂.
    pub precision: Int,
    pub derivation: [Derivation; 2],
    pub inversion: [Inversion; 2],
    pub exclusion: Exclusion,
    /// Those of j₁. Present if an isogeny is claimed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conjugates: Option<Vec<Conjugate>>,
}

/// The proof of either verdict on a Q-curve, root by root.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ConjugatesProof {
    /// The working precision for α and j.
    pub precision: Int,
    pub derivation: Derivation,
    pub inversion: Inversion,
    pub conjugates: Vec<Conjugate>,
}
