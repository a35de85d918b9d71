//! The key `claim`: what a certificate asserts.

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

/// The theorem by which a claim up to a bound holds at every degree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Beyond {
    GaudronRemond,
    /// In format 3: the two have CM by orders in different fields.
    CmFields,
}

/// The assertion, by its verdict.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "verdict", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Claim {
    /// `tau` holds a preimage of j and, if `bits` is present, is that accurate.
    Enclosed {
        input: Single,
        #[serde(skip_serializing_if = "Option::is_none")]
        bits: Option<Int>,
        tau: Disc,
    },
    /// j is the value at the point of `form`, which lies in `tau`.
    Cm {
        input: Single,
        #[serde(skip_serializing_if = "Option::is_none")]
        hypotheses: Option<Hypotheses>,
        discriminant: Int,
        fundamental_discriminant: Int,
        conductor: Int,
        class_number: Int,
        form: Form,
        tau: Disc,
    },
    /// j is not a singular modulus, and `tau` holds a preimage.
    NotCm {
        input: Single,
        #[serde(skip_serializing_if = "Option::is_none")]
        hypotheses: Option<Hypotheses>,
        tau: Disc,
    },
    /// The least degree of a cyclic isogeny is `degree`, and `matrix` takes τ₁ to τ₂.
    Isogenous { input: Pair, max_degree: Int, degree: Int, matrix: Matrix, tau: [Disc; 2] },
    /// No isogeny has degree at most `max_degree` or, with `beyond`, any degree.
    NotIsogenous {
        input: Pair,
        max_degree: Int,
        #[serde(skip_serializing_if = "Option::is_none")]
        beyond: Option<Beyond>,
        tau: [Disc; 2],
    },
    /// j is isogenous to each root of a polynomial that vanishes at it, by these least degrees.
    QCurve { input: Single, degrees: Vec<Int>, tau: Disc },
    /// j has a conjugate with no isogeny of degree at most `max_degree`, and so with none at all.
    NotQCurve { input: Single, max_degree: Int, tau: Disc },
    /// The ball holds the singular modulus of `form`, and no other with |D| ≤ `max_discriminant`.
    Match { input: Single, max_discriminant: Int, discriminant: Int, form: Form, tau: Disc },
    /// The ball holds no singular modulus with |D| ≤ `max_discriminant`.
    NoMatch { input: Single, max_discriminant: Int, tau: Disc },
    /// `matrix` takes the argument into `tau`, and its value lies in `j`, which is `bits` accurate.
    Evaluated {
        input: Argument,
        #[serde(skip_serializing_if = "Option::is_none")]
        bits: Option<Int>,
        matrix: Matrix,
        tau: Disc,
        j: Disc,
        #[serde(skip_serializing_if = "Option::is_none")]
        order: Option<QuadraticOrder>,
    },
}

impl Claim {
    /// The number α, if the claim has one.
    pub fn root(&self) -> Option<&Root> {
        match self {
            Self::Enclosed { input, .. }
            | Self::Cm { input, .. }
            | Self::NotCm { input, .. }
            | Self::QCurve { input, .. }
            | Self::NotQCurve { input, .. }
            | Self::Match { input, .. }
            | Self::NoMatch { input, .. } => input.root.as_ref(),
            Self::Evaluated { input, .. } => input.root.as_ref(),
            Self::Isogenous { input, .. } | Self::NotIsogenous { input, .. } => input.root.as_ref(),
        }
    }

    /// The α of each j-invariant that has one.
    pub fn roots(&self) -> Vec<Option<&Root>> {
        match self {
            Self::Isogenous { input, .. } | Self::NotIsogenous { input, .. } => {
                vec![input.root_of(0), input.root_of(1)]
            }
            _ => vec![self.root()],
        }
    }

    /// Each j-invariant, or the τ of an evaluation, as it was given.
    pub fn inputs(&self) -> &[Given] {
        match self {
            Self::Enclosed { input, .. }
            | Self::Cm { input, .. }
            | Self::NotCm { input, .. }
            | Self::QCurve { input, .. }
            | Self::NotQCurve { input, .. }
            | Self::Match { input, .. }
            | Self::NoMatch { input, .. } => std::slice::from_ref(&input.j),
            Self::Isogenous { input, .. } | Self::NotIsogenous { input, .. } => &input.j,
            Self::Evaluated { input, .. } => std::slice::from_ref(&input.tau),
        }
    }

    /// The τ disc of each j-invariant.
    pub fn discs(&self) -> &[Disc] {
        match self {
            Self::Enclosed { tau, .. }
            | Self::Cm { tau, .. }
            | Self::NotCm { tau, .. }
            | Self::QCurve { tau, .. }
            | Self::NotQCurve { tau, .. }
            | Self::Match { tau, .. }
            | Self::NoMatch { tau, .. }
            | Self::Evaluated { tau, .. } => std::slice::from_ref(tau),
            Self::Isogenous { tau, .. } | Self::NotIsogenous { tau, .. } => tau,
        }
    }
}
