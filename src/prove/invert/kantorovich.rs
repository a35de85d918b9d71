//! Turns a ball that holds τ into the disc and the final Kantorovich bounds of a certificate.

use super::Enclosure;
use super::ramified::{self, Ramified};
use crate::algebra::arb::{Complex, Lower, Upper};
use crate::algebra::constant;
use crate::algebra::modular::{self, Derivatives, Forms};
use crate::algebra::precision;
use crate::certificate::{Region, Test};
use crate::prove::convert::{magnitude, with_room};
use crate::prove::embedding::JBall;

/// A ball in the fundamental domain that holds a preimage of each j in a narrow ball.
pub struct Located {
    pub tau: Complex,
    pub region: Region,
    /// The ball should be narrower than 2^−`bits`.
    pub bits: i64,
    pub nearby: Option<Nearby>,
}

/// Bounds on |j′| and |j″| that are known at a point, which may be near τ.
pub struct Nearby {
    pub point: Complex,
    pub slope: Lower,
    pub curvature: Upper,
}

/// Those bounds are used if their point is within 2 to minus this, and |j′| changes by less than 2 to minus half of it.
const NEAR_BITS: i64 = 40;

/// Kantorovich's test of j(τ) − j at the rounded midpoint, for every j within the spread.
///
/// j is not evaluated at full precision. The preimage of the centre is within e of the midpoint,
/// so |j(τ) − j| ≤ |j′(τ)| e (1 + Ke) + spread, and Ke ≤ ¼ once the test has passed.
pub fn enclose(located: &Located, j: &JBall) -> Option<Enclosure> {
    let (centre, error) = precision::on_grid(&located.tau, located.bits);
    let closeness = ramified::closeness(&j.centre);
    let near = Lower::dyadic(1, -NEAR_BITS);
    let nearby =
        located.nearby.as_ref().filter(|own| own.point.sub(&centre, 64).abs_upper().at_most(&near));
    let (slope, curvature) = match nearby {
        Some(own) => {
            (own.slope.sub(&own.slope.exactly().shifted(-NEAR_BITS / 2)), own.curvature.clone())
        }
        None => derivative_bounds(&centre, located.region, closeness),
    };
    let eta = error.shifted(1).add(&with_room(&j.spread.div(&slope), 6));
    let r = eta.shifted(1);
    let reach = if nearby.is_some() { r.add(&near.exactly()) } else { r.clone() };
    let k = with_room(&curvature.add(&modular::second_variation(&centre, &reach)).div(&slope), 6);
    let h = k.mul(&eta);
    let has_kept_slope = nearby.is_none() || k.at_most(&Lower::dyadic(1, NEAR_BITS / 2 - 1));
    if !(k.is_finite() && h.at_most(&Lower::dyadic(1, -1)) && has_kept_slope) {
        return None;
    }
    let precision =
        precision::working(located.bits + centre.abs_upper().log2_ceil() + closeness + 40);
    let [eta, k, h, recorded_r] = [&eta, &k, &h, &r].map(magnitude);
    let test = Test::Kantorovich { eta, k, h, r: recorded_r };
    Some(Enclosure { centre, radius: r, region: located.region, precision, test })
}

/// Bounds on |j′| and |j″| at an exact point, at a cost that does not grow with its length.
fn derivative_bounds(tau: &Complex, region: Region, closeness: i64) -> (Lower, Upper) {
    let prec = precision::working(closeness + tau.abs_upper().log2_ceil() + 48);
    if let Some(at) = Ramified::ALL.into_iter().find(|at| at.near_region() == region) {
        let re = if tau.re().is_negative() { tau.re().neg() } else { tau.re().clone() };
        let delta = Complex::new(re, tau.im().clone()).sub(&at.point(prec), 64);
        if delta.abs_upper().at_most(&constant::lower(crate::paper::NEAR_OUTER)) {
            // |j′| ≈ |j⁽ⁿ⁾| |δ|ⁿ⁻¹/(n − 1)! and |j″| ≈ |j⁽ⁿ⁾| |δ|ⁿ⁻², for n = 2 or 3.
            let (constants, excess) = (at.constants(), u64::from(at.constants().order - 2));
            let slope =
                constant::lower(constants.derivative_min).mul(&delta.abs_lower().pow(excess + 1));
            let curvature =
                constant::upper(constants.derivative_max).mul(&delta.abs_upper().pow(excess));
            return (slope.div(&Upper::dyadic(excess + 1, 0)), curvature);
        }
    }
    let Derivatives { first, second, .. } = Forms::at(&tau.rounded(prec), prec).derivatives();
    (first.abs_lower(), second)
}
