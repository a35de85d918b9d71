//! One-sided bounds on non-negative real numbers (Lemma 1).

use super::short::Short;
use crate::paper::Constant;
use rug::Float;
use rug::float::{self, Round};
use rug::ops::{AssignRound, Pow};
use std::cmp::Ordering;

/// The bits that a bound keeps.
const BITS: u32 = 64;

/// A bound on a real number x ≥ 0: from above if `UP`, else from below.
/// Only an upper bound can be infinite.
#[derive(Clone, Debug)]
pub struct Bound<const UP: bool>(Short);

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
    pub const ZERO: Self = Self(Short::ZERO);

    /// A bound on a number that is not negative.
    pub fn of(value: impl Exact) -> Self {
        Self::positive_part(value)
    }

    /// A bound on max(`value`, 0). NaN, as from 0 · ∞, gives the bound that says nothing.
    pub fn positive_part(value: impl Exact) -> Self {
        let (rounded, _) = value.round_to(BITS, if UP { Round::Up } else { Round::Down });
        if rounded < 0 { Self::ZERO } else { Self(Short::abs(&rounded, UP)) }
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
        Self(Short::round(1, exponent.into(), false, UP))
    }

    /// A bound on √(x² + y²).
    pub fn hypot(x: &Float, y: &Float) -> Self {
        let [a, b] = [x, y].map(|part| Self(Short::abs(part, UP)));
        if y.is_zero() { a } else { a.mul(&a).add(&b.mul(&b)).sqrt() }
    }

    /// The bound itself.
    pub fn value(&self) -> Float {
        self.0.to_float()
    }

    /// The least e such that the bound is below 2^e, unless it is 0 or ∞.
    pub fn exponent(&self) -> Option<i32> {
        self.0.exponent()
    }

    // Each of these is increasing in every argument.

    pub fn add(&self, other: &Self) -> Self {
        Self(self.0.add(other.0, UP))
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self(self.0.mul(other.0, UP))
    }

    pub fn times(&self, factor: u32) -> Self {
        self.mul(&Self(Short::round(factor.into(), 0, false, UP)))
    }

    pub fn over(&self, divisor: u32) -> Self {
        Self::of(&self.value() / divisor)
    }

    pub fn pow(&self, exponent: u32) -> Self {
        if exponent == 2 { self.mul(self) } else { Self::of((&self.value()).pow(exponent)) }
    }

    pub fn sqrt(&self) -> Self {
        Self(self.0.sqrt(UP))
    }

    pub fn exp(&self) -> Self {
        Self::of(self.value().exp_ref())
    }

    /// A bound on max(log x, 0).
    pub fn log(&self) -> Self {
        Self::positive_part(self.value().ln_ref())
    }

    pub fn max(&self, other: &Self) -> Self {
        Self(self.0.max(other.0))
    }
}

impl Upper {
    /// The bound that says nothing.
    pub fn infinite() -> Self {
        Self(Short::INFINITY)
    }

    /// A bound on x/y; infinite if y may be zero.
    pub fn div(&self, divisor: &Lower) -> Self {
        Self::of(&self.value() / &divisor.value())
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
        *recorded >= self.value()
    }
}

impl Lower {
    /// A bound on max(x − y, 0).
    pub fn sub(&self, other: &Upper) -> Self {
        Self::positive_part(&self.value() - &other.value())
    }

    /// A bound on 1/y, for y > 0.
    pub fn reciprocal(divisor: &Upper) -> Self {
        Self::of(divisor.value().recip_ref())
    }

    /// Whether this proves that the exact number `recorded` is a lower bound too.
    pub fn confirms(&self, recorded: &Float) -> bool {
        *recorded <= self.value()
    }
}
