//! The one CM point that a τ disc can hold, and what settles whether j is its value.

use super::{Form, Fraction, Int, Magnitude};
use serde::{Deserialize, Serialize};

/// One of the two numbers that are rational at a CM point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Coordinate {
    /// 2 Re τ = −b/a.
    Trace,
    /// |τ|² = c/a.
    Norm,
}

/// The only CM point with |D| ≤ N that the τ disc can hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Candidate {
    pub form: Form,
    /// The Farey neighbours of −b/a, left and right.
    pub trace: [Fraction; 2],
    /// The Farey neighbours of c/a, left and right.
    pub norm: [Fraction; 2],
}

/// What settles a CM question.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Witness {
    /// Not CM: the coordinate lies strictly between two Farey neighbours.
    NoCandidate { coordinate: Coordinate, neighbours: [Fraction; 2] },
    /// Not CM: the candidate has |D| > N.
    LargeDiscriminant {},
    /// Not CM: d + 1 reduced primitive forms of discriminant D.
    LargeClassNumber { forms: Vec<Form> },
    /// Not CM: j is at least `gap` from the candidate's value.
    Distinct { precision: Int, gap: Magnitude },
    /// Not CM: j's polynomial is at least `gap` in size at the singular modulus of `form`.
    Conjugate { precision: Int, form: Form, gap: Magnitude },
    /// CM: j is within `distance` of the candidate's value, and distinct numbers are `separation` apart.
    Liouville {
        precision: Int,
        forms: Vec<Form>,
        measure: Magnitude,
        separation: Magnitude,
        distance: Magnitude,
    },
    /// CM: j's polynomial is the class polynomial.
    ClassPolynomial { precision: Int, forms: Vec<Form> },
    /// A match: the candidate's value lies in the ball.
    Inside { precision: Int },
}

impl Witness {
    /// Its `kind` in a certificate.
    pub fn name(&self) -> &'static str {
        match self {
            Self::NoCandidate { .. } => "no-candidate",
            Self::LargeDiscriminant {} => "large-discriminant",
            Self::LargeClassNumber { .. } => "large-class-number",
            Self::Distinct { .. } => "distinct",
            Self::Conjugate { .. } => "conjugate",
            Self::Liouville { .. } => "liouville",
            Self::ClassPolynomial { .. } => "class-polynomial",
            Self::Inside { .. } => "inside",
        }
    }
}
