//! The claims and proofs of format 3 that are about the equations of curves: periods, and isogenies over the base field.

use super::{Coordinates, Disc, Exclusion, Given, Int, Inversion, Matrix, Root};
use serde::{Deserialize, Serialize};

/// The curve y² + a₁xy + a₃y = dx³ + a₂x² + a₄x + a₆.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Model {
    /// a₁, a₂, a₃, a₄ and a₆, each an element or a ball.
    pub a_invariants: [Given; 5],
    /// d, unless it is 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub leading: Option<Coordinates>,
}

/// The input of a claim about one curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OneCurve {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root: Option<Root>,
    pub curve: Model,
}

/// The input of a claim about two curves over the field Q(α).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TwoCurves {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root: Option<Root>,
    pub curves: [Model; 2],
}

/// The differential whose periods are meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Differential {
    /// dx/(2y + a₁x + a₃).
    Invariant,
    /// Twice that, which is dx/y for y² = 4x³ − g₂x − g₃.
    Doubled,
}

/// The claim that two discs hold a basis ω₁, ω₂ of the period lattice, with ω₁/ω₂ in `tau`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Periods {
    pub input: OneCurve,
    pub differential: Differential,
    /// The relative accuracy of each disc.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bits: Option<Int>,
    pub omega: [Disc; 2],
    pub tau: Disc,
    /// Holds the least positive real period of each real curve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub real_period: Option<Disc>,
}

/// Why a τ disc and a disc for ω₂ give a basis.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Basis {
    /// The working precision for the modular forms.
    pub precision: Int,
    pub inversion: Inversion,
}

/// The proof of [`Periods`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PeriodsProof {
    /// The working precision for α and the coefficients.
    pub precision: Int,
    pub basis: Basis,
    /// The real period, as a combination of ω₁ and ω₂.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub real: Option<[Int; 2]>,
}

/// The prime p of Q(α) above which α is `residue`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Place {
    pub prime: Int,
    pub residue: Int,
}

/// The claim that two curves have these different traces of Frobenius.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Traces {
    pub input: TwoCurves,
    pub place: Place,
    pub traces: [Int; 2],
}

/// Shows that the polynomial of α is irreducible.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FieldProof {
    /// The working precision for the roots.
    pub precision: Int,
    /// Those other than α.
    pub roots: Vec<Disc>,
    pub multipliers: Vec<Int>,
}

/// The claim that an isogeny of the least degree over the field has X = `x`/`kernel`² and
/// 2Y + a₁′X + a₃′ = (2y + a₁x + a₃)·`y`/`kernel`³. These are polynomials in x, constant term first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Map {
    pub input: TwoCurves,
    pub degree: Int,
    pub kernel: Vec<Coordinates>,
    pub x: Vec<Coordinates>,
    pub y: Vec<Coordinates>,
    pub tau: [Disc; 2],
}

/// Why no isogeny over the field has a smaller degree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Least {
    /// There is none over the closure either.
    Closure { exclusion: Exclusion },
    /// The first curve has only the integers as its endomorphisms over the field.
    Primes { places: [Place; 2] },
}

/// The proof of [`Map`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MapProof {
    pub field: FieldProof,
    pub omega2: [Disc; 2],
    pub basis: [Basis; 2],
    /// The images of the first curve's ω₁ and ω₂ on the second curve's basis, row by row.
    pub matrix: Matrix,
    pub least: Least,
}

/// Whether the discriminant of a CM curve is a square in its field.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Squareness {
    Root { coordinates: Coordinates },
    NonResidue { place: Place },
}
