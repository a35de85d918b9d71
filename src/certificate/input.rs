//! The numbers that a claim is about, as it states them.

use super::{Dyadic, Fraction, Int, Magnitude};
use serde::{Deserialize, Serialize};

/// An integer polynomial, constant term first.
pub type Coefficients = Vec<Int>;
/// An element of Q(α), as its coordinates on 1, α, α², ….
pub type Coordinates = Vec<Fraction>;
/// The quadratic form [a, b, c], whose point is τ = (−b + √(b² − 4ac))/2a.
pub type Form = [Int; 3];

/// The matrix [a, b, c, d] of τ ↦ (aτ + b)/(cτ + d), or a linear form in its entries.
pub type Matrix = [Int; 4];

/// A closed disc in the complex plane.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Disc {
    pub re: Dyadic,
    pub im: Dyadic,
    pub radius: Magnitude,
}

/// The number α: any root of the polynomial that lies in the disc.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Root {
    pub polynomial: Coefficients,
    pub disc: Disc,
}

/// A j-invariant as the user gave it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Given {
    /// Any number in a closed disc.
    Ball { re: Fraction, im: Fraction, radius: Fraction },
    /// α itself.
    Root {},
    /// An element of Q(α), or of Q if there is no α.
    Element { coordinates: Coordinates },
    /// The j-invariant of the curve [a₁, a₂, a₃, a₄, a₆] over that field.
    Curve { a_invariants: Box<[Coordinates; 5]> },
}

/// What is assumed of a number that is known only approximately. Exactly one height is present.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Hypotheses {
    pub degree: Int,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub height: Option<Fraction>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub log_height: Option<Fraction>,
}

/// The input of a claim about one j-invariant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Single {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root: Option<Root>,
    pub j: Given,
}

impl Single {
    /// Its α, if it has one, and its j.
    pub fn parts(&self) -> (Option<&Root>, &Given) {
        (self.root.as_ref(), &self.j)
    }
}

/// The input of a claim about j at one τ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Argument {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root: Option<Root>,
    pub tau: Given,
}

/// The discriminant of an imaginary quadratic τ, and its class polynomial.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct QuadraticOrder {
    pub discriminant: Int,
    pub polynomial: Coefficients,
}

/// The input of a claim about two j-invariants.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pair {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root: Option<Root>,
    /// In format 2: the α of j₂, if that is another than the α of j₁.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root2: Option<Root>,
    pub j: [Given; 2],
}

impl Pair {
    /// The α of j₁, for 0, or of j₂, for 1.
    pub fn root_of(&self, index: usize) -> Option<&Root> {
        self.root2.as_ref().filter(|_| index == 1).or(self.root.as_ref())
    }

    /// The same, but none for a j₂ that has the α of j₁ and is written without it.
    pub fn needed_root(&self, index: usize) -> Option<&Root> {
        let is_rational = match &self.j[index] {
            Given::Element { coordinates } => coordinates.len() == 1,
            Given::Curve { a_invariants } => a_invariants.iter().all(|a| a.len() == 1),
            Given::Ball { .. } | Given::Root {} => false,
        };
        self.root_of(index).filter(|_| index == 0 || self.root2.is_some() || !is_rational)
    }
}
