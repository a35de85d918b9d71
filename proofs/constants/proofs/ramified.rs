//! The points i and ρ, as the proofs about their neighbourhoods see them.
//!
//! Let p be either, and n its order. Taylor's theorem with the integral remainder makes
//! (j(p + δ) − j(p))·n!/δⁿ, j′·(n − 1)!/δⁿ⁻¹ and j″·(n − 2)!/δⁿ⁻² averages of j⁽ⁿ⁾ between p and
//! p + δ. So one enclosure of j⁽ⁿ⁾ on a disc serves for every δ in it, however small.
//!
//! The stabiliser of p moves τ = p + δ to −1/τ, or to 1 − 1/τ and 1/(1 − τ). These are
//! p + ζδ(1 + θ), one for each n-th root of unity ζ ≠ 1, with |θ| = |δ/τ| or |δ/(τ − 1)|.

use crate::arb::Complex;
use crate::paper::Constant;
use crate::tools::ball::{PRECISION as P, i, imaginary, real, rho};
use crate::tools::expansion::size_on_disc;
use crate::tools::interval::Interval;
use crate::values::Values;

#[derive(Clone, Copy, PartialEq)]
pub enum Point {
    I,
    Rho,
}

pub fn factorial(n: i32) -> i32 {
    (1..=n).product()
}

/// A bound on |θ| above, for |δ| ≤ `radius`.
pub fn distortion(radius: Interval) -> Interval {
    radius / (1 - radius).positive()
}

impl Point {
    pub const BOTH: [Self; 2] = [Self::I, Self::Rho];

    /// The first at i and the second at ρ.
    pub fn pick<T>(self, at_i: T, at_rho: T) -> T {
        if self == Self::I { at_i } else { at_rho }
    }

    pub fn centre(self) -> Complex {
        self.pick(i(), rho())
    }

    pub fn order(self) -> i32 {
        self.pick(2, 3)
    }

    /// A point of F with this |δ|, for which [`Self::epsilon`] is away from its branch cut.
    pub fn at_distance(self, delta: Constant) -> Complex {
        self.centre().add(&self.pick(real(delta), imaginary(delta)), P)
    }

    /// j at the point.
    pub fn value(self) -> Complex {
        Complex::int(self.pick(1728, 0))
    }

    /// The name of a field of `AT_I` or `AT_RHO`.
    pub fn field(self, field: &str) -> String {
        format!("{}.{field}", self.pick("AT_I", "AT_RHO"))
    }

    /// The description of a quantity, with the point that it is about.
    pub fn near(self, quantity: &str) -> String {
        format!("near {}: {quantity}", self.pick("i", "ρ"))
    }

    /// j⁽ⁿ⁾ at the point, as the product rounds it.
    pub fn rounded_derivative(self, values: &Values) -> Complex {
        self.pick(real(values.exact("J2_AT_I")), imaginary(values.exact("J3_AT_RHO")))
    }

    /// Holds |j − j(p)|/|δ|ⁿ for 0 < |δ| ≤ `radius`.
    pub fn growth(self, radius: Interval) -> Interval {
        size_on_disc(self.order(), &self.centre(), radius) / factorial(self.order())
    }

    /// ε, the principal n-th root of n!(j − j(p))/`derivative`.
    pub fn epsilon(self, j: &Complex, derivative: &Complex) -> Complex {
        let power =
            j.sub(&self.value(), P).times(factorial(self.order()).into(), P).div(derivative, P);
        power.root(self.pick(2, 3), P)
    }
}
