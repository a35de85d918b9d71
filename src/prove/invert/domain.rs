//! Moves a ball into the fundamental domain by the modular group.

use crate::algebra::arb::{Complex, Precision, Real};

/// More steps than a point with Im τ ≥ 2^-100 needs.
const MAX_STEPS: usize = 100;

/// An equivalent ball that meets the fundamental domain. Where the ball cannot tell the side of
/// an edge, it goes to Re τ = +½ or to the right-hand arc.
pub fn reduce(mut tau: Complex, prec: Precision) -> Complex {
    let prec = prec + 32;
    let half = Real::int(1).shifted(-1);
    for _ in 0..MAX_STEPS {
        let nearest = Real::from_f64(tau.re().to_f64().round());
        tau = Complex::new(tau.re().sub(&nearest, prec), tau.im().clone());
        if !tau.re().add(&half, 64).is_positive() {
            tau = tau.plus(1, prec);
        } else if tau.re().sub(&half, 64).is_positive() {
            // The double could not tell this from ½.
            tau = tau.plus(-1, prec);
        }
        if tau.rounded(64).norm(64).plus(-1, 64).is_positive() {
            break;
        }
        let excess = tau.norm(prec).plus(-1, 64);
        if !(excess.is_negative() || excess.contains_zero() && tau.re().is_negative()) {
            break;
        }
        tau = tau.inv(prec).neg();
    }
    tau
}
