//! What format 2 adds about values of j: which singular modulus a ball holds, and j at a given τ.

use super::{Candidate, Derivation, Form, Int, Inversion, Witness};
use serde::{Deserialize, Serialize};

/// The proof of `match` or `no-match`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IdentificationProof {
    /// The working precision for the ball of j.
    pub precision: Int,
    pub inversion: Inversion,
    /// Present unless the witness is `no-candidate`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub candidate: Option<Candidate>,
    pub witness: Witness,
}

/// The proof of a value of j.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EvaluationProof {
    /// The working precision for α, τ and j.
    pub precision: Int,
    /// Its polynomial is that of τ, and is present exactly if the claim has an order.
    pub derivation: Derivation,
    /// Present exactly if the claim has an order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub class_group: Option<ClassGroup>,
}

/// All the reduced forms of a discriminant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ClassGroup {
    /// The working precision for the class polynomial.
    pub precision: Int,
    pub forms: Vec<Form>,
}
