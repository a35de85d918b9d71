//! The key `claim`: what a certificate asserts.

use super::{
    Argument, Disc, Form, Given, Hypotheses, Int, Map, Matrix, Model, Pair, Periods,
    QuadraticOrder, Root, Single, Traces,
};
use serde::{Deserialize, Serialize};

/// The theorem by which a claim up to a bound holds at every degree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Beyond {
    GaudronRemond,
    /// In format 3: the two have CM by orders in different fields.
    CmFields,
}

/// Whether all endomorphisms of a CM curve are defined over its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Defined {
    OverField,
    OverExtension,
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
        /// In format 3: where the endomorphisms of the curve are defined.
        #[serde(skip_serializing_if = "Option::is_none")]
        endomorphisms: Option<Defined>,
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
    /// This map is an isogeny of the least degree over the field.
    IsogenousOverField(Box<Map>),
    /// The curves have different traces at a prime, and so no isogeny over the field.
    NotIsogenousOverField(Box<Traces>),
    /// The discs hold a basis of the period lattice.
    Periods(Box<Periods>),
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
            Self::IsogenousOverField(claim) => claim.input.root.as_ref(),
            Self::NotIsogenousOverField(claim) => claim.input.root.as_ref(),
            Self::Periods(claim) => claim.input.root.as_ref(),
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
            Self::IsogenousOverField(_) | Self::NotIsogenousOverField(_) | Self::Periods(_) => &[],
        }
    }

    /// The curves, if the claim is about their equations and not only their invariants.
    pub fn models(&self) -> &[Model] {
        match self {
            Self::IsogenousOverField(claim) => &claim.input.curves,
            Self::NotIsogenousOverField(claim) => &claim.input.curves,
            Self::Periods(claim) => std::slice::from_ref(&claim.input.curve),
            _ => &[],
        }
    }

    /// The accuracy that was asked for, if the claim states one.
    pub fn bits(&self) -> Option<&Int> {
        match self {
            Self::Enclosed { bits, .. } | Self::Evaluated { bits, .. } => bits.as_ref(),
            Self::Periods(claim) => claim.bits.as_ref(),
            _ => None,
        }
    }

    /// The discs about periods: ω₁, ω₂ and the real one.
    pub fn periods(&self) -> Vec<&Disc> {
        let Self::Periods(claim) = self else { return Vec::new() };
        claim.omega.iter().chain(&claim.real_period).collect()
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
            Self::IsogenousOverField(claim) => &claim.tau,
            Self::NotIsogenousOverField(_) => &[],
            Self::Periods(claim) => std::slice::from_ref(&claim.tau),
        }
    }
}
