//! An integer polynomial and its derivatives at a ball, by Horner's rule.

use super::arb::{Complex, Precision, Real, Upper};
use super::{Polynomial, precision};

/// Newton's method converges fast from a seed that is this many bits inside its basin.
const BASIN_MARGIN: i64 = 24;

/// How hard a root is to refine from a seed. All are estimates.
pub struct Conditioning {
    /// The seed is within 2^−this of the root.
    pub known: i64,
    /// log₂ |f″/f′|.
    pub log_k: i64,
    /// log₂ max(1, |x|).
    pub size: i64,
    /// The bits that cancel in f and f′.
    pub loss: i64,
}

/// A polynomial with exact ball coefficients, constant term first.
pub struct Horner(Vec<Real>);

/// k(k − 1)…, with `order` factors.
fn falling(k: usize, order: usize) -> u64 {
    (k + 1 - order..=k).product::<usize>() as u64
}

impl Horner {
    pub fn new(polynomial: &Polynomial) -> Self {
        Self(polynomial.coefficients().iter().map(Real::from_integer).collect())
    }

    pub fn degree(&self) -> i64 {
        self.0.len() as i64 - 1
    }

    pub fn as_slice(&self) -> &[Real] {
        &self.0
    }

    /// The derivative of the given order (0, 1 or 2) at `x`, by Horner's rule.
    pub fn derivative(&self, order: usize, x: &Complex, prec: Precision) -> Complex {
        let x = x.rounded(prec);
        self.0.iter().enumerate().skip(order).rfold(Complex::zero(), |sum, (k, coefficient)| {
            let term = match falling(k, order) {
                1 => coefficient.rounded(prec),
                factor => coefficient.rounded(prec).times(factor.cast_signed(), prec),
            };
            sum.mul(&x, prec).add_real(&term, prec)
        })
    }

    /// A bound on the sum of the sizes of that derivative's terms, for |x| ≤ `size`.
    pub fn majorant(&self, order: usize, size: &Upper) -> Upper {
        self.0.iter().enumerate().skip(order).rfold(Upper::zero(), |sum, (k, coefficient)| {
            sum.mul(size).add(&coefficient.abs_upper().times(falling(k, order)))
        })
    }

    /// The bits that Horner's rule loses at `x` because Arb's balls are rectangles.
    pub fn wrapping_loss(&self, x: &Complex) -> i64 {
        let turns = if x.im().mid().is_zero() { 0 } else { self.degree() / 2 };
        turns + i64::from(self.0.len().ilog2()) + 4
    }

    /// Whether Newton's method will converge fast from a seed, whose radius is its error.
    pub fn converges_from(&self, seed: &Complex) -> bool {
        let Conditioning { known, log_k, size, .. } = self.conditioning(seed);
        known >= log_k + BASIN_MARGIN && known + size >= BASIN_MARGIN
    }

    /// The estimates at a seed, whose radius is its error.
    pub fn conditioning(&self, seed: &Complex) -> Conditioning {
        let (x, known) = (seed.mid(), -seed.rad().log2_ceil());
        let reach = x.abs_upper().max(&Upper::dyadic(1, 0));
        let size = reach.log2_ceil();
        let slope = self
            .derivative(1, &x, precision::working(known + size + self.wrapping_loss(&x)))
            .abs_lower();
        let log_k = self.majorant(2, &reach).div(&slope).log2_ceil().max(-size);
        let loss = (self.majorant(0, &reach).div(&slope).log2_ceil() - size).max(0)
            + self.wrapping_loss(&x);
        Conditioning { known, log_k, size, loss }
    }
}
