//! 1/q as a series in 1/j.
//!
//! For |j| > 1728, 1/q = j + Σ eₙ j⁻ⁿ over n ≥ 0: the nome of the preimage in F is holomorphic off
//! the segment from 0 to 1728, which is the image of F's arc. The paper bounds the sum by 2079 there,
//! so Cauchy's estimate gives |eₙ| ≤ 2079 · 1728ⁿ.

use crate::algebra::arb::{Complex, Lower, Precision, Real, Upper};
use crate::algebra::constant;
use crate::algebra::precision;
use crate::paper;
use rug::Integer;
use std::sync::LazyLock;

static FEW: LazyLock<Vec<Real>> = LazyLock::new(|| coefficients(24));
static MANY: LazyLock<Vec<Real>> = LazyLock::new(|| coefficients(96));

/// The most terms worth summing at a precision: past it, one more rung of the ladder is cheaper.
fn most_terms(bits: i64) -> i64 {
    match bits {
        ..256 => 4,
        256..4096 => 24,
        _ => (bits / 100).min(96),
    }
}

/// The bits that each term gains.
fn gain(j: &Complex) -> i64 {
    j.abs_lower().log2_ceil() - 12
}

/// Whether |j| is large enough to prove Im τ ≥ 3.
pub fn is_large(j: &Complex) -> bool {
    constant::upper(paper::LARGE_J).at_most(&j.abs_lower())
}

/// Whether the series is the cheapest way from here to 1/q, to `bits` bits.
pub fn suffices(j: &Complex, bits: i64) -> bool {
    is_large(j) && gain(j) * (most_terms(bits) + 1) > bits
}

/// e₀, …, eₙ₋₁. With t = 1/j and u = 1/q, the Picard–Fuchs equation is A(t) · t du/dt = −u, where
/// A = √(1 − 1728t) · Σ (6k)!/((3k)! k!³) tᵏ.
fn coefficients(count: usize) -> Vec<Real> {
    let (mut root, mut period) = (vec![Integer::from(1)], vec![Integer::from(1)]);
    let (mut a, mut e) = (vec![Integer::from(1)], vec![Integer::from(1)]);
    // The coefficients of −t du/dt.
    let mut weighted = e.clone();
    for (index, n) in (1..=count).zip(1_i64..) {
        root.push(Integer::from(&root[index - 1] * (864 * (2 * n - 3))) / n);
        period.push(
            Integer::from(&period[index - 1] * (24 * (6 * n - 5) * (2 * n - 1) * (6 * n - 1)))
                / n.pow(3),
        );
        a.push(Integer::dot(root.iter().zip(period.iter().rev())).into());
        e.push(Integer::from(Integer::dot(weighted.iter().zip(a.iter().rev()))) / n);
        weighted.push(Integer::from(&e[index] * (1 - n)));
    }
    e[1..].iter().map(Real::from_integer).collect()
}

/// 1/q to `prec` bits, for a j at which the series [`suffices`].
pub fn inverse_nome(j: &Complex, prec: Precision) -> Complex {
    let (gain, bits) = (gain(j).max(1), i64::from(prec));
    let count = usize::try_from(bits / gain).unwrap_or(0);
    let all = if count <= FEW.len() { &FEW } else { &MANY };
    let coefficients = &all[..count.min(all.len())];
    // Terms from the n-th on matter to fewer bits.
    let prec_from = |n: usize| precision::working(bits + 8 - gain * (n as i64 + 1));

    // Rectangular splitting: the powers t⁰, …, tᵐ, then Horner's rule in tᵐ.
    let block = (count / 2).isqrt().max(1);
    let mut powers = vec![Complex::int(1), j.rounded(prec_from(1)).inv(prec_from(1))];
    for n in 2..=block {
        let [x, y] = [n / 2, n - n / 2].map(|k| powers[k].rounded(prec_from(n)));
        powers.push(if n % 2 == 0 { x.sqr(prec_from(n)) } else { x.mul(&y, prec_from(n)) });
    }
    let mut sum = Complex::zero();
    for (index, chunk) in coefficients.chunks(block).enumerate().rev() {
        let short = prec_from(index * block);
        sum = sum.mul(
            &powers[block].rounded(prec_from((index + 1) * block)),
            prec_from((index + 1) * block),
        );
        for (coefficient, power) in chunk.iter().zip(&powers) {
            sum.add_product(&power.rounded(short), coefficient, short);
        }
    }
    let ratio = Upper::dyadic(1728, 0).div(&j.abs_lower());
    let tail = constant::upper(paper::LEMMA_1).mul(&ratio.pow(coefficients.len() as u64));
    j.add(&sum, prec).widened(&tail.div(&Lower::dyadic(1, 0).sub(&ratio)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_gives_the_nome_of_arbs_j() {
        for (im, prec) in [(3.1, 64), (3.1, 400), (3.1, 1500), (40.0, 20_000), (40.0, 100)] {
            let tau = Complex::new(Real::from_f64(0.3), Real::from_f64(im));
            let expected = tau.shifted(1).neg().exp_pi_i(prec + 64);
            let found = inverse_nome(&tau.reference_j(prec + 64), prec);
            assert!(found.sub(&expected, prec + 64).contains_zero());
            assert!(
                found.rad().log2_ceil() < expected.abs_upper().log2_ceil() + 6 - i64::from(prec)
            );
        }
    }
}
