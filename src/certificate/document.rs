//! A whole certificate.

use super::{Claim, Proof, Step};
use serde::{Deserialize, Serialize};

/// The value of the key `format`.
pub const FORMAT: &str = "jcert";
/// The value of the key `version`.
pub const VERSION: u32 = 1;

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
