//! The regions `at-i` and `at-rho`: a disc about the point itself, by Rouché's theorem.

use super::Enclosure;
use super::ramified::Ramified;
use crate::algebra::arb::{Lower, Upper};
use crate::algebra::constant;
use crate::algebra::precision;
use crate::certificate::{Region, Test};
use crate::paper;
use crate::prove::convert::{magnitude, with_room};
use crate::prove::embedding::JBall;
use crate::prove::guard;

/// Whether the radius of j is at least a quarter of its distance from 1728 or 0. Then a disc
/// about the point is within 16 times the spread of the preimages, and below it Kantorovich's
/// test succeeds.
pub fn nearly_holds(j: &JBall) -> bool {
    Ramified::ALL
        .iter()
        .any(|at| at.offset(&j.centre).abs_upper().at_most(&j.spread.shifted(2).exactly()))
}

/// A disc about i or ρ that holds a preimage of j, if there is one no wider than `widest`.
/// It is never narrower than a quarter of what `bits` asks for.
pub fn enclose(j: &JBall, bits: i64, widest: Option<Lower>) -> Option<Enclosure> {
    Ramified::ALL.into_iter().find_map(|at| {
        let offset = with_room(&at.offset(&j.centre).abs_upper().add(&j.spread), 10);
        let r = rouche_radius(at, &offset, &Upper::dyadic(1, -bits - guard::TAU_RADIUS - 2))?;
        let radius = with_room(&r, 8);
        if widest.as_ref().is_some_and(|widest| !radius.at_most(widest)) {
            return None;
        }
        let grid = 16 - r.log2_ceil();
        let precision = precision::working(grid + 48);
        let (centre, _) = precision::on_grid(&at.point(precision), grid);
        let region = if at == Ramified::I { Region::AtI } else { Region::AtRho };
        Some(Enclosure {
            centre,
            radius,
            region,
            precision,
            test: Test::Rouche { r: magnitude(&r) },
        })
    })
}

/// A radius on whose circle the leading Taylor term of j outweighs the others and `offset`.
fn rouche_radius(at: Ramified, offset: &Upper, least: &Upper) -> Option<Upper> {
    if offset.log2_ceil() > 4 {
        return None;
    }
    let constants = at.constants();
    let order = u64::from(constants.order);
    let leading =
        constant::lower(constants.derivative_min).div(&Upper::dyadic((1..=order).product(), 0));
    let first = offset.div(&leading).root(order).max(least);
    (33..=39).map(|k| first.mul(&Upper::dyadic(k, -5))).find(|r| {
        let ratio = r.div(&constant::lower(paper::CAUCHY_RADIUS));
        let tail = constant::upper(paper::CAUCHY_BOUND).mul(&ratio.pow(order + 1));
        let tail = tail.div(&Lower::dyadic(1, 0).sub(&ratio));
        offset.add(&tail).below(&leading.mul(&r.exactly().pow(order)))
    })
}
