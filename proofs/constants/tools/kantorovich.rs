//! η = |Φ(z₀)/Φ′(z₀)| and h = Kη for Φ(z) = Φ₂(j, z), where K is the supremum of |Φ″(z)/Φ′(z₀)|
//! on the disc of radius r about the start z₀.

use super::ball::{PRECISION as P, polynomial, size};
use super::interval::Interval;
use crate::arb::Complex;
use crate::paper::PHI2;

pub struct Step {
    pub eta: Interval,
    pub h: Interval,
}

impl Step {
    /// Upper bounds, if z₀ is within e of one root and at least a and b from the others.
    ///
    /// Φ is the product of its three linear factors. With s = 1/a + 1/b, that gives
    /// η ≤ e/(1 − es) and K ≤ 2(s + (e + 3r)/ab)/(1 − es). Both fall as a or b grows. The lengths may
    /// be in any one unit, such as |j|² or |δ|: η is then in that unit, and h has none.
    pub fn bound(e: Interval, [a, b]: [Interval; 2], r: Interval) -> Self {
        let (a, b) = (a.positive(), b.positive());
        let s = 1 / a + 1 / b;
        let slack = (1 - e * s).positive();
        let (eta, k) = (e / slack, 2 * (s + (e + 3 * r) / (a * b)) / slack);
        Self { eta: eta.or_less(), h: (k * eta).or_less() }
    }

    /// The values for one j and z₀. Φ″ is linear, so its supremum is |Φ″(z₀)| + 6r.
    pub fn at(j: &Complex, start: &Complex, r: Interval) -> Self {
        let [value, first, half_second] = taylor_sizes(j, start);
        let eta = value / first;
        Self { eta, h: (2 * half_second + 6 * r) / first * eta }
    }
}

/// |Φ|, |Φ′| and |Φ″|/2 at z.
pub fn taylor_sizes(j: &Complex, z: &Complex) -> [Interval; 3] {
    let mut terms = [0, 1, 2, 3].map(|l| polynomial(&PHI2.map(|row| row[l]), j));
    for done in 0..3 {
        for l in (done..3).rev() {
            terms[l] = terms[l].add(&terms[l + 1].mul(z, P), P);
        }
    }
    [0, 1, 2].map(|l| size(&terms[l]))
}
