//! A whole certificate.

use super::{Beyond, Claim, Proof, Step};
use serde::{Deserialize, Serialize};

/// The value of the key `format`.
pub const FORMAT: &str = "jcert";
/// The values of the key `version` that this release reads.
pub const VERSIONS: std::ops::RangeInclusive<u32> = 1..=3;

/// The first version that has such a claim and proof. A certificate states exactly that one.
pub fn version_for(claim: &Claim, proof: &Proof) -> u32 {
    let is_third = match (claim, proof) {
        (Claim::NotIsogenous { beyond: Some(Beyond::CmFields), .. }, _)
        | (_, Proof::Singular(_)) => true,
        (_, Proof::Conjugates(proof)) if proof.multipliers.is_some() => true,
        (Claim::Cm { endomorphisms: Some(_), .. }, _)
        | (_, Proof::CmOverField(_) | Proof::Map(_) | Proof::Traces(_) | Proof::Periods(_)) => true,
        _ => proof.chain().is_some() || !claim.models().is_empty(),
    };
    let is_first = match claim {
        Claim::Enclosed { .. } | Claim::Cm { .. } | Claim::NotCm { .. } => true,
        Claim::Isogenous { input, .. } | Claim::NotIsogenous { input, beyond: None, .. } => {
            input.root2.is_none()
        }
        _ => false,
    };
    if is_third {
        3
    } else if is_first && matches!(proof, Proof::Inversion(_) | Proof::Cm(_) | Proof::Isogeny(_)) {
        1
    } else {
        2
    }
}

/// A whole certificate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document {
    pub format: String,
    pub version: u32,
    /// A name for people. Nothing is proved about it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    pub claim: Claim,
    pub proof: Proof,
    pub trace: Vec<Step>,
    pub producer: Producer,
}

/// The versions of the programs that wrote a certificate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Producer {
    pub name: String,
    pub version: String,
    pub libraries: String,
}
