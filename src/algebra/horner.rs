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

    /// A polynomial near the given one, with coefficients of `prec` bits.
    pub fn rounded(polynomial: &Polynomial, prec: Precision) -> Self {
        Self(
            polynomial
                .coefficients()
                .iter()
                .map(|c| Real::from_integer(c).rounded(prec).mid())
                .collect(),
        )
    }

    /// The polynomial whose roots are the inverses.
    pub fn reversed(&self) -> Self {
        Self(self.0.iter().rev().cloned().collect())
    }

    /// Roughly the polynomial without a large root and its conjugate, if any root is left.
    /// Dividing from the constant term up keeps the smaller roots accurate.
    pub fn deflated(&self, root: &Complex, prec: Precision) -> Option<Self> {
        // The divisor is 1 − sx + px².
        let inverse = root.inv(prec);
        let (count, s, p) = match root.im().is_zero() {
            true => (1, inverse.re().clone(), Real::zero()),
            false => (2, inverse.re().shifted(1), inverse.norm(prec)),
        };
        let (mut quotient, mut last) = (Vec::new(), [Real::zero(), Real::zero()]);
        for coefficient in &self.0[..self.0.len().checked_sub(count)?] {
            let [older, old] = last;
            let next =
                coefficient.add(&s.mul(&old, prec), prec).sub(&p.mul(&older, prec), prec).mid();
            quotient.push(next.clone());
            last = [old, next];
        }
        (quotient.len() > 1).then_some(Self(quotient))
    }

    /// The value at `x`, by division by the real quadratic that vanishes there. That takes two real
    /// products for each coefficient, and loses a bit more for each than Horner's rule.
    pub fn value(&self, x: &Complex, prec: Precision) -> Complex {
        let (trace, norm) = (x.re().shifted(1), x.norm(prec));
        let [linear, constant] = self.0.iter().rfold([Real::zero(), Real::zero()], |[a, b], c| {
            [b.add(&a.mul(&trace, prec), prec), c.sub(&a.mul(&norm, prec), prec)]
        });
        x.mul_real(&linear, prec).add_real(&constant, prec)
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
