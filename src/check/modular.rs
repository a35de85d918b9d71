//! The j-function and bounds on its derivatives.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use crate::paper;

/// Bits kept in a term of the series beyond those that can reach the sum.
const GUARD_BITS: u32 = 32;

/// The modular forms at one τ, from which j, j′ and a bound on j″ follow (Lemma 4).
pub struct Forms {
    e4: Ball,
    e6: Ball,
    /// The discriminant Δ = q ∏(1 − qⁿ)²⁴.
    delta: Ball,
}

/// The sums 1 + 2 Σ x^(m²) over m ≥ 1 and Σ x^(m(m+1)) over m ≥ 0 (Lemma 3).
pub fn theta_sums(x: &Ball) -> [Ball; 2] {
    let prec = x.prec();
    if !x.abs_upper().at_most(&Lower::power_of_two(-1)) {
        return [Ball::unknown(prec), Ball::unknown(prec)];
    }
    // `term` is x^⌊k²/4⌋ and `step` is x^⌊(k+1)/2⌋, from k = 1. Even k feed sums[0].
    let mut sums = [Ball::real(0, prec), Ball::real(1, prec)];
    let (mut term, mut step) = (Ball::real(1, prec), x.clone());
    let mut k = 1;
    let next_size = loop {
        let next_size = term.abs_upper().mul(&step.abs_upper());
        let exponent = next_size.value().get_exp().unwrap_or(i32::MIN);
        let useful_bits = prec.saturating_add_signed(exponent);
        if useful_bits == 0 {
            break next_size;
        }
        let short = prec.min(useful_bits + GUARD_BITS);
        step = step.rounded(short);
        term = term.rounded(short).mul(&step);
        k += 1;
        sums[k % 2] = sums[k % 2].add(&term);
        if k % 2 == 1 {
            step = step.mul(&x.rounded(short));
        }
    };
    let [squares, oblongs] = sums.map(|sum| sum.widened(&next_size.times(2)));
    [squares.times(2).plus(1), oblongs]
}

impl Forms {
    /// The forms at every τ in the ball (Lemma 4).
    pub fn at(tau: &Ball) -> Self {
        let q = tau.exp_two_pi_i();
        let [squares, oblongs] = theta_sums(&q.sqr());
        let (a, b) = (squares.sqr(), oblongs.sqr().mul(&q).times(4));
        let (ab, sum_squared) = (a.mul(&b), a.add(&b).sqr());
        let u = ab.mul(&sum_squared).times(64);
        let v = sum_squared.sub(&ab.times(4)).sqr();
        Self {
            e4: u.add(&v),
            e6: sum_squared.add(&ab.times(4)).mul(&v.sub(&u.times(2))),
            delta: u.mul(&v.sqr()).mul(&Ball::real(1.0 / 256.0, q.prec())),
        }
    }

    /// j = E₄³/Δ (Lemma 4).
    pub fn j(&self) -> Ball {
        self.e4.sqr().mul(&self.e4).div(&self.delta)
    }

    /// A lower bound on |j′| = 2π |E₄² E₆/Δ| (Lemma 5).
    pub fn first_derivative(&self) -> Lower {
        let numerator =
            Lower::pi().times(2).mul(&self.e4.abs_lower().pow(2)).mul(&self.e6.abs_lower());
        numerator.mul(&Lower::reciprocal(&self.delta.abs_upper()))
    }

    /// An upper bound on |j″| within `r` of τ, for a disc with `LOWEST_IM` ≤ Im ≤ `top` (Lemma 5).
    pub fn second_derivative(&self, r: &Upper, top: &Upper) -> Upper {
        let (e4, e6, two_pi) = (self.e4.abs_upper(), self.e6.abs_upper(), Upper::pi().times(2));
        let terms = Upper::constant(paper::E2_BOUND).mul(&e4).mul(&e6).over(6);
        let terms = terms.add(&e6.pow(2).times(2).over(3)).add(&e4.pow(3).over(2));
        let at_centre = two_pi.pow(2).mul(&e4).mul(&terms).div(&self.delta.abs_lower());
        let third = two_pi.mul(top).exp().add(&Upper::constant(paper::J3_TAIL)).mul(&two_pi.pow(3));
        at_centre.add(&third.mul(r))
    }
}

/// An upper bound on |j| at a point of the fundamental domain with Im τ ≤ `im` (Fact C).
pub fn size_in_domain(im: &Upper) -> Upper {
    Upper::pi().times(2).mul(im).exp().add(&Upper::constant(paper::LEMMA_1))
}
