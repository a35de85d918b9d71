//! What the user has said about the texts.

use super::invariant::Invariant;
use rug::Rational;
use std::sync::Arc;

/// What a question needs of a curve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Keeping {
    /// Only its j-invariant.
    #[default]
    Invariant,
    /// Its equation, for the periods.
    Equation,
    /// Its equation, and the field that it is over.
    Field,
}

impl Keeping {
    /// Whether the equation matters, and not only its j.
    pub fn has_model(self) -> bool {
        self != Self::Invariant
    }
}

/// The options that change how a text is read.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// A number is a value of this function, and not of j.
    pub invariant: Option<Arc<Invariant>>,
    /// The value, or each coefficient of a curve, is known to within this.
    pub error: Option<Rational>,
    /// A formula such as `exp(pi)` is allowed, and is worked out for an answer to so many bits.
    pub formula_bits: Option<u32>,
    /// A root of a polynomial will be chosen by its number.
    pub numbers_roots: bool,
    /// A bare list holds coordinates.
    pub coordinates: bool,
    pub keeping: Keeping,
    /// A warning is an error.
    pub strict: bool,
}

impl Options {
    pub(super) const NONE: &'static Self = &Self {
        invariant: None,
        error: None,
        formula_bits: None,
        numbers_roots: false,
        coordinates: false,
        keeping: Keeping::Invariant,
        strict: false,
    };
}
