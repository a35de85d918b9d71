//! The j-function and bounds on its derivatives.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::pass::Pass;
use crate::paper;

/// Bits kept in a term of the series beyond those that can reach the sum.
const GUARD_BITS: u32 = 32;

/// Bits beyond the recorded precision, so that a certificate does not depend on how j is summed.
pub const SPARE_BITS: u32 = 8;

/// The modular forms at one τ, from which j, j′ and a bound on j″ follow (Lemma 4).
pub struct Forms {
    pub e4: Ball,
    pub e6: Ball,
    /// The discriminant Δ = q ∏(1 − qⁿ)²⁴.
    pub delta: Ball,
}

/// The precision at which a term of this size is worth computing, if it can reach the sum at all.
/// This only tunes the series: any answer gives true balls.
fn worthwhile_bits(size: &Upper, prec: u32) -> Option<u32> {
    let useful = prec.saturating_add_signed(size.exponent()?);
    (useful > 0).then(|| prec.min(useful + GUARD_BITS))
}

/// The sums 1 + 2 Σ x^(m²) over m ≥ 1 and Σ x^(m(m+1)) over m ≥ 0 (Lemma 3).
pub fn theta_sums(x: &Ball) -> [Ball; 2] {
    let prec = x.prec();
    if !x.abs_upper().at_most(&Lower::power_of_two(-1)) {
        return [Ball::unknown(prec), Ball::unknown(prec)];
    }
    // `term` is x^⌊k²/4⌋ and `step` is x^⌊(k+1)/2⌋. Even k feed sums[0].
    let (mut k, mut term, mut step) = (1, Ball::real(1, prec), x.clone());
    let mut sums = [Ball::real(0, prec), Ball::real(1, prec)];
    let next_size = |term: &Ball, step: &Ball| term.abs_upper().mul(&step.abs_upper());
    while let Some(bits) = worthwhile_bits(&next_size(&term, &step), prec) {
        step = step.rounded(bits);
        (k, term) = (k + 1, term.rounded(bits).mul(&step));
        sums[k % 2] = sums[k % 2].add(&term);
        if k % 2 == 1 {
            step = step.mul(&x.rounded(bits));
        }
    }
    let tail = next_size(&term, &step).times(2);
    let [squares, oblongs] = sums.map(|sum| sum.widened(&tail));
    [squares.times(2).plus(1), oblongs]
}

impl Forms {
    /// The forms at every τ in the ball (Lemma 4).
    pub fn at(tau: &Ball) -> Self {
        Self::of_nome(&tau.rounded(tau.prec() + SPARE_BITS).exp_two_pi_i())
    }

    /// The forms at every τ with e^(2πiτ) in the ball (Lemma 4).
    pub fn of_nome(q: &Ball) -> Self {
        let [even, oblongs] = theta_sums(&q.sqr().sqr());
        let odd = oblongs.mul(q).times(2);
        let (a, b) = (even.sqr().add(&odd.sqr()), even.mul(&odd).times(2));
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

    /// A lower bound on |j′| = 2π |E₄² E₆/Δ| (Lemma 6).
    pub fn first_derivative(&self, pass: Pass) -> Lower {
        let numerator =
            Lower::pi().times(2).mul(&pass.at_least(&self.e4).pow(2)).mul(&pass.at_least(&self.e6));
        numerator.mul(&Lower::reciprocal(&pass.at_most(&self.delta)))
    }

    /// An upper bound on the same (Lemma 6).
    pub fn greatest_slope(&self, pass: Pass) -> Upper {
        let numerator = Upper::pi().times(2).mul(&pass.at_most(&self.e4).pow(2));
        numerator.mul(&pass.at_most(&self.e6)).div(&pass.at_least(&self.delta))
    }

    /// An upper bound on |j″| within `r` of τ, for a disc with `LOWEST_IM` ≤ Im ≤ `top` (Lemma 6).
    pub fn second_derivative(&self, pass: Pass, r: &Upper, top: &Upper) -> Upper {
        let (e4, e6, two_pi) =
            (pass.at_most(&self.e4), pass.at_most(&self.e6), Upper::pi().times(2));
        let terms = Upper::constant(paper::E2_BOUND).mul(&e4).mul(&e6).over(6);
        let terms = terms.add(&e6.pow(2).times(2).over(3)).add(&e4.pow(3).over(2));
        let at_centre = two_pi.pow(2).mul(&e4).mul(&terms).div(&pass.at_least(&self.delta));
        let third = two_pi.mul(top).exp().add(&Upper::constant(paper::J3_TAIL)).mul(&two_pi.pow(3));
        at_centre.add(&third.mul(r))
    }
}

/// An upper bound on |j| at a point of the fundamental domain with Im τ ≤ `im` (Fact C).
pub fn size_in_domain(im: &Upper) -> Upper {
    Upper::pi().times(2).mul(im).exp().add(&Upper::constant(paper::LEMMA_1))
}
