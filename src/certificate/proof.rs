//! The key `proof`: the bounds and witnesses that the checker confirms.

use super::{
    Candidate, Chain, Conjugate, ConjugatesProof, Derivation, Disc, EvaluationProof, Exclusion,
    FieldProof, IdentificationProof, Int, Inversion, LatticeProof, Magnitude, MapProof,
    PeriodsProof, Squareness, Witness,
};
use serde::{Deserialize, Serialize};

/// The proof, by the question it answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Proof {
    Inversion(Box<InversionProof>),
    Cm(Box<CmProof>),
    Isogeny(Box<IsogenyProof>),
    Lattice(Box<LatticeProof>),
    Conjugates(Box<ConjugatesProof>),
    Identification(Box<IdentificationProof>),
    Evaluation(Box<EvaluationProof>),
    Singular(Box<SingularProof>),
    CmOverField(Box<CmFieldProof>),
    Map(Box<MapProof>),
    Traces(Box<FieldProof>),
    Periods(Box<PeriodsProof>),
}

/// The proof of an enclosure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct InversionProof {
    /// The working precision for α and j.
    pub precision: Int,
    pub derivation: Derivation,
    pub inversion: Inversion,
}

/// Which bounds decide a CM question.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Bounds {
    /// Liouville's bound at the one possible discriminant.
    #[default]
    Candidate,
    /// The paper's corrected a-priori bounds, which need far more precision.
    Paper,
}

/// The proof of either CM verdict.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CmProof {
    /// The working precision for α and j.
    pub precision: Int,
    pub derivation: Derivation,
    pub inversion: Inversion,
    pub bounds: Bounds,
    /// N: a singular modulus of this degree and measure has |D| ≤ N.
    pub discriminant_bound: Int,
    /// The bits of j that the paper's Theorem 2 asks for.
    pub paper_bits: Int,
    /// Present unless the witness is `no-candidate`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub candidate: Option<Candidate>,
    pub witness: Witness,
}

/// The proof of either isogeny verdict for two singular moduli.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SingularProof {
    pub cm: [CmProof; 2],
    /// Present if the two have CM by orders in one field.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exclusion: Option<Exclusion>,
}

/// The proof of CM, and of where it is defined.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CmFieldProof {
    pub cm: CmProof,
    pub field: FieldProof,
    pub square: Squareness,
}

/// The proof of either isogeny verdict.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IsogenyProof {
    /// The working precision for α, j₁ and j₂.
    pub precision: Int,
    pub derivation: [Derivation; 2],
    pub inversion: [Inversion; 2],
    /// Present if an isogeny is claimed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub witness: Option<NormWitness>,
}

/// Shows that j₂ − j(Mτ₁) is too small not to be zero.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NormWitness {
    /// Positive integers whose products with j₁ and j₂ are algebraic integers.
    pub denominators: [Int; 2],
    /// ψ(n).
    pub cosets: Int,
    /// A bound on |j₂ − j(Mτ₁)|.
    pub distance: Magnitude,
    /// A bound on the product over the cosets, with the denominators, at α.
    pub size: Magnitude,
    /// The same at every other root of α's polynomial.
    pub embeddings: Vec<Embedding>,
}

/// Another root of α's polynomial, with a preimage of j₁ there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Embedding {
    /// The working precision for the root, j₁ and j₂.
    pub precision: Int,
    pub disc: Disc,
    pub tau: Disc,
    pub inversion: Inversion,
    pub size: Magnitude,
}

impl Proof {
    /// The derivation of each j-invariant.
    pub fn derivations(&self) -> Vec<&Derivation> {
        match self {
            Self::Inversion(proof) => vec![&proof.derivation],
            Self::Cm(proof) => vec![&proof.derivation],
            Self::Isogeny(proof) => proof.derivation.iter().collect(),
            Self::Lattice(proof) => proof.derivation.iter().collect(),
            Self::Identification(_) | Self::Map(_) | Self::Traces(_) | Self::Periods(_) => {
                Vec::new()
            }
            Self::CmOverField(proof) => vec![&proof.cm.derivation],
            Self::Evaluation(proof) => vec![&proof.derivation],
            Self::Conjugates(proof) => vec![&proof.derivation],
            Self::Singular(proof) => proof.cm.iter().map(|cm| &cm.derivation).collect(),
        }
    }

    /// The proof of CM or of none for a single j, if this is one or has one.
    pub fn cm(&self) -> Option<&CmProof> {
        match self {
            Self::Cm(proof) => Some(proof),
            Self::CmOverField(proof) => Some(&proof.cm),
            _ => None,
        }
    }

    /// The chain of steps, if the proof has one.
    pub fn chain(&self) -> Option<&Chain> {
        match self {
            Self::Lattice(proof) => proof.chain.as_ref(),
            Self::Conjugates(proof) => proof.chain.as_ref(),
            _ => None,
        }
    }

    /// Every root that the proof lists: the conjugates, then the roots of the waypoints.
    pub fn listed_roots(&self) -> Vec<&Conjugate> {
        let waypoints = self.chain().into_iter().flat_map(|chain| &chain.waypoints);
        self.conjugates().iter().chain(waypoints.flat_map(|waypoint| &waypoint.roots)).collect()
    }

    /// The other roots of the polynomial of j, if the proof lists them.
    pub fn conjugates(&self) -> &[Conjugate] {
        match self {
            Self::Lattice(proof) => proof.conjugates.as_deref().unwrap_or_default(),
            Self::Conjugates(proof) => &proof.conjugates,
            _ => &[],
        }
    }

    /// Every inversion in the proof; those of the claim's τ discs come first.
    pub fn inversions(&self) -> Vec<&Inversion> {
        let of_conjugates = self.listed_roots().into_iter().map(|other| &other.inversion);
        match self {
            Self::Lattice(proof) => proof.inversion.iter().chain(of_conjugates).collect(),
            Self::Conjugates(proof) => {
                [&proof.inversion].into_iter().chain(of_conjugates).collect()
            }
            Self::Inversion(proof) => vec![&proof.inversion],
            Self::Cm(proof) => vec![&proof.inversion],
            Self::Identification(proof) => vec![&proof.inversion],
            Self::Evaluation(_) | Self::Traces(_) => Vec::new(),
            Self::CmOverField(proof) => vec![&proof.cm.inversion],
            Self::Map(proof) => proof.basis.iter().map(|basis| &basis.inversion).collect(),
            Self::Periods(proof) => vec![&proof.basis.inversion],
            Self::Singular(proof) => proof.cm.iter().map(|cm| &cm.inversion).collect(),
            Self::Isogeny(proof) => {
                let others = proof.witness.iter().flat_map(|witness| &witness.embeddings);
                proof.inversion.iter().chain(others.map(|other| &other.inversion)).collect()
            }
        }
    }
}
