//! Bounds on j and its derivatives from j = 1/q + Σ cₙqⁿ, summed over n ≥ 0.
//!
//! As cₙ ≥ 0, each term is at most the sum at any positive q. At τ = i/4 that sum is j(4i), and
//! j(4i) − e^(8π) ≤ j(i) for the same reason. So cₙ ≤ (e^(8π) + 1728)·e^(πn/2), and every tail is
//! below a geometric series.

use super::ball::{PRECISION as P, size};
use super::interval::Interval;
use super::series::{LENGTH, Q_J};
use crate::arb::{Complex, Real};
use rug::Rational;
use std::sync::LazyLock;

/// The number of terms summed in doubles.
const TERMS: i32 = 20;

static COEFFICIENTS: LazyLock<Vec<Interval>> =
    LazyLock::new(|| Q_J.0[1..].iter().map(|c| Rational::from(c).into()).collect());

/// nᵏcₙ for n < [`TERMS`], last first.
fn weighted(k: i32) -> impl Iterator<Item = Interval> {
    (0..TERMS).rev().map(move |n| COEFFICIENTS[n as usize] * n.pow(k.unsigned_abs()))
}

/// |q| at height y.
pub fn nome(y: Interval) -> Interval {
    (-2 * Interval::PI * y).exp()
}

/// An enclosure of Σ nᵏcₙ|q|ⁿ over n ≥ `first`.
fn tail(k: i32, first: i32, y: Interval) -> Interval {
    static SCALE: LazyLock<Interval> = LazyLock::new(|| (8 * Interval::PI).exp() + 1728);
    let (base, n) = (nome(y - Interval::from(1) / 4), Interval::from(first));
    let ratio = base * ((n + 1) / n).pow(k);
    (*SCALE * n.pow(k) * base.pow(first) / (1 - ratio).positive()).or_less()
}

/// Σ nᵏcₙ|q|ⁿ over n ≥ 0, which decreases with y. For k = 0 it bounds |j − 1/q|.
pub fn regular_majorant(k: i32, y: Interval) -> Interval {
    let q = nome(y);
    weighted(k).fold(0.into(), |sum: Interval, c| sum * q + c) + tail(k, TERMS, y)
}

/// (2π)ᵏ Σ |n|ᵏcₙ|q|ⁿ over n ≥ −1, which bounds |j⁽ᵏ⁾| and is convex in y. For k = 0 it is j(iy).
pub fn majorant(k: i32, y: Interval) -> Interval {
    (2 * Interval::PI).pow(k) * (1 / nome(y) + regular_majorant(k, y))
}

/// |`pole`/q + Σ nᵏcₙqⁿ| on the rectangle x + iy.
pub fn size_on_rectangle(k: i32, pole: i32, x: Interval, y: Interval) -> Interval {
    let (angle, q) = (2 * Interval::PI * x, nome(y));
    let (cos, sin) = (angle.cos(), angle.sin());
    let (q_re, q_im) = (q * cos, q * sin);
    let zero = Interval::from(0);
    let (re, im) = weighted(k)
        .fold((zero, zero), |(re, im), c| (re * q_re - im * q_im + c, re * q_im + im * q_re));
    let (re, im) = (re + pole * cos / q, im - pole * sin / q);
    (re.sqr() + im.sqr()).sqrt().give_or_take(tail(k, TERMS, y))
}

/// j⁽ᵏ⁾(τ), in Arb.
pub fn derivative(k: i32, tau: &Complex) -> Complex {
    let order = k.unsigned_abs();
    let q = tau.shifted(1).exp_pi_i(P);
    let mut sum = Complex::zero();
    for (index, c) in Q_J.0.iter().enumerate().rev() {
        let weight = (index as i64 - 1).pow(order);
        sum = sum.mul(&q, P).add_real(&Real::from_integer(c).times(weight, P), P);
    }
    let rest = Real::from_f64(tail(k, LENGTH as i32 - 1, tau.im().into()).upper());
    let two_pi_i = Complex::real(Real::pi(P)).shifted(1).times_i();
    sum.div(&q, P).widened(&rest.abs_upper()).mul(&two_pi_i.pow(order.into(), P), P)
}

/// A bound on |j⁽ᵏ⁾(τ) − j⁽ᵏ⁾(`centre`)| for τ within `radius` of the centre.
pub fn variation(k: i32, centre: &Complex, radius: Interval) -> Interval {
    majorant(k + 1, Interval::from(centre.im()).give_or_take(radius)) * radius
}

/// Holds the size of j⁽ᵏ⁾, and of any average of its values, within `radius` of the centre.
pub fn size_on_disc(k: i32, centre: &Complex, radius: Interval) -> Interval {
    size(&derivative(k, centre)).give_or_take(variation(k, centre, radius))
}

#[test]
fn both_sums_agree_with_arbs_j() {
    use super::ball::{distance, j, point};
    for (x, y) in [("0", "1"), ("0.3", "0.62"), ("-0.5", "0.87"), ("0.1", "2")] {
        let tau = point(x, y);
        assert!(derivative(0, &tau).sub(&j(&tau), P).contains_zero());
        assert!(distance(&derivative(0, &tau), &j(&tau)).upper() < 1e-40);

        let step = point("2^-60", "0");
        let slope = j(&tau.add(&step, P)).sub(&j(&tau), P).div(&step, P);
        assert!(distance(&derivative(1, &tau), &slope).upper() < 1e-9);

        let (x, y) = (tau.re().into(), tau.im().into());
        let error = size_on_rectangle(0, 1, x, y) - size(&j(&tau));
        assert!(error.lower() <= 0.0 && 0.0 <= error.upper() && error.abs().upper() < 1e-6);
        let error = size_on_rectangle(1, -1, x, y) * 2 * Interval::PI - size(&slope);
        assert!(error.abs().upper() < 1e-5);
    }
}
