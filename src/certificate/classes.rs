//! The proofs about isogenies of any degree and about Q-curves, from format 2 on.

use super::{Coefficients, Coordinates, Derivation, Disc, Int, Inversion, Matrix};
use rug::Integer;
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
    /// In format 3: the isogeny as a product of steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chain: Option<Chain>,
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
    /// In format 3, for a Q-curve: the isogenies as products of steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chain: Option<Chain>,
    /// In format 3, for what is not one: they give an algebraic integer whose trace shows a true conjugate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multipliers: Option<Vec<Int>>,
}

/// Isogenies from j, as products of small steps.
///
/// The steps join its nodes, which are numbered in this order: j and the other roots of its polynomial, then the
/// roots of each waypoint, and last the j₂ of a pair.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Chain {
    pub waypoints: Vec<Waypoint>,
    pub steps: Vec<Link>,
}

/// A further polynomial, through whose roots the steps may go.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Waypoint {
    pub polynomial: Coefficients,
    /// All of them.
    pub roots: Vec<Conjugate>,
}

/// One step: the matrix takes the preimage that was reached at `from` to a preimage at `to`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Link {
    pub from: Int,
    pub to: Int,
    pub matrix: Matrix,
    /// The working precision for j at the new preimage.
    pub precision: Int,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub element: Option<Expression>,
}

impl Link {
    /// The determinant of its matrix.
    pub fn degree(&self) -> Integer {
        let [Int(a), Int(b), Int(c), Int(d)] = &self.matrix;
        Integer::from(a * d) - b * c
    }
}

/// The number at the end of a step, as a polynomial in the one at its start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Expression {
    /// The working precision for its values.
    pub precision: Int,
    pub coordinates: Coordinates,
}
