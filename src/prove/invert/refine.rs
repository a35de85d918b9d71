//! A better starting point, from one step of Newton's method in pairs of doubles. Nothing here is trusted.
//!
//! Only IEEE operations are used, so that certificates are the same on every machine.

use crate::algebra::arb::{Complex, Real};
use num_complex::Complex64;
use std::f64::consts::TAU;
use std::ops::{Add, Mul};

/// The bits of the result that are right, away from i and ρ.
pub const BITS: i64 = 84;
/// What 2π lacks as a double.
const TAU_REST: f64 = 2.449_293_598_294_706_4e-16;
/// The terms of each series. In the fundamental domain |q| is below 2^−7.8.
const TERMS: usize = 14;

/// The sum of a double and a much smaller one.
#[derive(Clone, Copy)]
struct Pair(f64, f64);

impl Add for Pair {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let sum = self.0 + other.0;
        let second = sum - self.0;
        let rest = (self.0 - (sum - second)) + (other.0 - second) + self.1 + other.1;
        Self(sum + rest, rest - (sum + rest - sum))
    }
}

/// Dekker's product.
impl Mul for Pair {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let halves = |x: f64| {
            let high = x * 134_217_729.0 - (x * 134_217_729.0 - x);
            (high, x - high)
        };
        let ((a, b), (c, d), product) = (halves(self.0), halves(other.0), self.0 * other.0);
        Self(
            product,
            a * c - product + a * d + b * c + b * d + (self.0 * other.1 + self.1 * other.0),
        )
    }
}

/// A complex number of such parts.
#[derive(Clone, Copy)]
struct Wide(Pair, Pair);

impl Wide {
    fn real(value: f64) -> Self {
        Self(Pair(value, 0.0), Pair(0.0, 0.0))
    }

    fn rough(self) -> Complex64 {
        Complex64::new(self.0.0, self.1.0)
    }

    fn times(self, other: Self) -> Self {
        let minus = Pair(-self.1.0, -self.1.1);
        Self(self.0 * other.0 + minus * other.1, self.0 * other.1 + self.1 * other.0)
    }

    fn squared(self, times: usize) -> Self {
        (0..times).fold(self, |z, _| z.times(z))
    }

    /// The value here of the polynomial with these coefficients, from the highest down.
    fn horner(self, mut coefficients: impl Iterator<Item = f64>) -> Self {
        let first = Self::real(coefficients.next().unwrap_or_default());
        coefficients.fold(first, |sum, c| {
            let Self(re, im) = sum.times(self);
            Self(re + Pair(c, 0.0), im)
        })
    }
}

/// e^(2πiτ), as the 256th power of a Taylor sum with integer coefficients over their denominator.
fn nome(tau: Complex64) -> Wide {
    let turn = |part: f64| Pair(TAU, TAU_REST) * Pair(part / 256.0, 0.0);
    let coefficients =
        (0..=TERMS).rev().scan(1.0, |next, k| Some(std::mem::replace(next, *next * k as f64)));
    let factorial = (1..=TERMS).product::<usize>() as f64;
    let excess = Pair(1.0 / factorial, 0.0) * Pair(factorial, 0.0) + Pair(-1.0, 0.0);
    let inverse = Pair(1.0 / factorial, -excess.0 / factorial);
    let Wide(re, im) = Wide(turn(-tau.im), turn(tau.re)).horner(coefficients);
    Wide(re * inverse, im * inverse).squared(8)
}

/// The coefficients of 1 + `factor`·Σ σ(n)qⁿ from the highest down, where σ sums this power of the divisors.
const fn eisenstein(factor: f64, power: u32) -> [f64; TERMS + 1] {
    let (mut coefficients, mut divisor) = ([0.0; TERMS + 1], 1);
    coefficients[TERMS] = 1.0;
    while divisor <= TERMS {
        let mut n = divisor;
        while n <= TERMS {
            coefficients[TERMS - n] += factor * divisor.pow(power) as f64;
            n += divisor;
        }
        divisor += 1;
    }
    coefficients
}

/// A point that is nearer to a preimage of j than `guess`, which must be a pair of doubles.
pub fn refined(guess: &Complex, j: &Complex) -> Complex {
    /// Euler's product of 1 − qⁿ.
    const EULER: [f64; 13] = [-1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 1.0, 0.0, 0.0, -1.0, -1.0, 1.0];
    let split =
        |part: &Real| Pair(part.to_f64(), part.sub(&Real::from_f64(part.to_f64()), 64).to_f64());
    let q = nome(Complex64::new(guess.re().to_f64(), guess.im().to_f64()));
    let (e4, eighth) = (
        q.horner(const { eisenstein(240.0, 3) }.into_iter()),
        q.horner(EULER.into_iter()).squared(3),
    );
    let e6 =
        const { eisenstein(-504.0, 5) }.iter().fold(Complex64::ZERO, |sum, c| sum * q.rough() + c);
    // j(τ) − j is (E₄³ − jΔ)/Δ, and j′(τ) is −2πi E₄²E₆/Δ.
    let Wide(re, im) =
        Wide(split(j.re()), split(j.im())).times(q).times(eighth.squared(1).times(eighth));
    let cube = e4.squared(1).times(e4);
    let residual = Wide(cube.0 + Pair(-re.0, -re.1), cube.1 + Pair(-im.0, -im.1)).rough();
    let step = residual / (Complex64::new(0.0, TAU) * e4.rough() * e4.rough() * e6);
    // On a grid, the points of the edges stay exact.
    let grid = libm::exp2(BITS as f64 + 4.0);
    let [re, im] = [step.re, step.im].map(|part| Real::from_f64((part * grid).round() / grid));
    guess.add(&Complex::new(re, im), 128).mid()
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(200))]

        #[test]
        fn the_result_has_its_bits(re in -0.49..0.49_f64, im in 1.05..3.1_f64) {
            let guess = Complex::new(Real::from_f64(re), Real::from_f64(im));
            let tau = guess.add(&Complex::new(Real::int(1), Real::int(-1)).shifted(-46), 256);
            let found = refined(&guess, &tau.reference_j(256).mid());
            prop_assert!(found.sub(&tau, 256).abs_upper().log2_ceil() <= -BITS);
        }
    }
}
