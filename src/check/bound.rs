//! One-sided bounds on non-negative real numbers (Lemma 1).

use crate::paper::Constant;
use rug::Float;
use rug::float::{self, Round, Special};
use rug::ops::{AssignRound, Pow};
use std::cmp::Ordering;

/// The bits that a bound keeps.
const BITS: u32 = 64;

/// A bound on a real number x ≥ 0: from above if `UP`, else from below.
/// The float is never negative or NaN, and only an upper bound can be infinite.
#[derive(Clone, Debug)]
pub struct Bound<const UP: bool>(Float);

/// x is at most this.
pub type Upper = Bound<true>;
/// x is at least this.
pub type Lower = Bound<false>;

/// Anything that MPFR can round correctly in a given direction.
pub trait Exact {
    /// The value at `prec` bits, and how the result compares with the exact value.
    fn round_to(self, prec: u32, round: Round) -> (Float, Ordering);
}

impl<T> Exact for T
where
    Float: AssignRound<T, Round = Round, Ordering = Ordering>,
{
    fn round_to(self, prec: u32, round: Round) -> (Float, Ordering) {
        Float::with_val_round(prec, self, round)
    }
}

impl<const UP: bool> Bound<UP> {
    /// A bound on a number that is not negative.
    pub fn of(value: impl Exact) -> Self {
        Self::positive_part(value)
    }

    /// A bound on max(`value`, 0). NaN, as from 0 · ∞, gives the bound that says nothing.
    pub fn positive_part(value: impl Exact) -> Self {
        let (rounded, _) = value.round_to(BITS, if UP { Round::Up } else { Round::Down });
        if UP && rounded.is_nan() {
            Self(Float::with_val(BITS, Special::Infinity))
        } else if rounded > 0 && (UP || rounded.is_finite()) {
            Self(rounded)
        } else {
            Self(Float::new(BITS))
        }
    }

    /// A bound on a positive constant of the paper.
    pub fn constant(value: Constant) -> Self {
        Self::of(value.exact())
    }

    /// A bound on π.
    pub fn pi() -> Self {
        Self::of(float::Constant::Pi)
    }

    /// A bound on 2^`exponent`.
    pub fn power_of_two(exponent: i32) -> Self {
        Self::of(Float::i_exp(1, exponent))
    }

    /// A bound on √(x² + y²).
    pub fn hypot(x: &Float, y: &Float) -> Self {
        let square = |part: &Float| Self::of(&*part.as_abs()).pow(2);
        if y.is_zero() { Self::of(&*x.as_abs()) } else { square(x).add(&square(y)).sqrt() }
    }

    /// The bound itself.
    pub fn value(&self) -> &Float {
        &self.0
    }

    // Each of these is increasing in every argument.

    pub fn add(&self, other: &Self) -> Self {
        Self::of(&self.0 + &other.0)
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self::of(&self.0 * &other.0)
    }

    pub fn times(&self, factor: u32) -> Self {
        Self::of(&self.0 * factor)
    }

    pub fn over(&self, divisor: u32) -> Self {
        Self::of(&self.0 / divisor)
    }

    pub fn pow(&self, exponent: u32) -> Self {
        Self::of((&self.0).pow(exponent))
    }

    pub fn sqrt(&self) -> Self {
        Self::of(self.0.sqrt_ref())
    }

    pub fn exp(&self) -> Self {
        Self::of(self.0.exp_ref())
    }

    /// A bound on max(log x, 0).
    pub fn log(&self) -> Self {
        Self::positive_part(self.0.ln_ref())
    }

    pub fn max(&self, other: &Self) -> Self {
        Self::of(self.0.max_ref(&other.0))
    }
}

impl Upper {
    /// The bound that says nothing.
    pub fn infinite() -> Self {
        Self::of(Special::Infinity)
    }

    /// A bound on x/y; infinite if y may be zero.
    pub fn div(&self, divisor: &Lower) -> Self {
        Self::of(&self.0 / &divisor.0)
    }

    /// Whether the bounds prove x ≤ y.
    pub fn at_most(&self, other: &Lower) -> bool {
        self.0 <= other.0
    }

    /// Whether the bounds prove x < y.
    pub fn below(&self, other: &Lower) -> bool {
        self.0 < other.0
    }

    /// Whether this proves that the exact number `recorded` is an upper bound too.
    pub fn confirms(&self, recorded: &impl PartialOrd<Float>) -> bool {
        *recorded >= self.0
    }
}

impl Lower {
    /// A bound on max(x − y, 0).
    pub fn sub(&self, other: &Upper) -> Self {
        Self::positive_part(&self.0 - &other.0)
    }

    /// A bound on 1/y, for y > 0.
    pub fn reciprocal(divisor: &Upper) -> Self {
        Self::of(divisor.0.recip_ref())
    }

    /// Whether this proves that the exact number `recorded` is a lower bound too.
    pub fn confirms(&self, recorded: &Float) -> bool {
        *recorded <= self.0
    }
}
