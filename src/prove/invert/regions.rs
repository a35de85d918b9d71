//! Picks the region of j, runs its method, and finishes with a test that the checker repeats.

use super::kantorovich::{self, Located};
use super::ramified::Ramified;
use super::{Inverted, compact, domain, large, near, rouche, series};
use crate::algebra::arb::{Complex, Lower, Upper};
use crate::algebra::{Error, precision};
use crate::certificate::Region;
use crate::prove::embedding::{Embedded, JBall};
use crate::prove::guard;
use crate::prove::newton::{Failure, Trace};

/// Midpoints are found to this many bits at least, so that their region can be proved.
pub const LEAST_BITS: i64 = 56;
/// Guard bits to try, in turn. The first is almost always enough.
const GUARDS: [i64; 3] = [0, 64, 1024];

/// Inverts an exact j to a radius of 2^−(`bits` + [`guard::TAU_RADIUS`]), or a ball as closely as its radius allows.
pub(crate) fn enclose(embedded: &Embedded, bits: i64) -> Result<Inverted, Error> {
    if let Some(radius) = embedded.radius() {
        return enclose_ball(embedded, &radius);
    }
    let bits = bits.max(LEAST_BITS);
    for extra in GUARDS {
        let point = accurate_point(embedded, bits + extra)?;
        if let Some(inverted) = enclose_point(point, bits + extra) {
            return Ok(inverted);
        }
    }
    Err(unconfirmed())
}

/// Inverts a j that is known closely enough for `bits`, as from [`accurate_point`].
pub(crate) fn enclose_point(point: JBall, bits: i64) -> Option<Inverted> {
    let mut trace = Trace::new();
    let enclosure =
        match rouche::enclose(&point, bits, Some(Lower::dyadic(1, -bits - guard::TAU_RADIUS))) {
            Some(enclosure) => enclosure,
            None => {
                let located = locate(&point.centre, bits, &mut trace).ok()?;
                kantorovich::enclose(&located, &point)
                    .filter(|found| found.radius.log2_ceil() <= -bits - guard::TAU_RADIUS)?
            }
        };
    Some(Inverted { point, enclosure, trace })
}

/// The same where a narrow ball about the preimage is known already, and lies in this region.
pub(crate) fn enclose_known(
    point: JBall,
    tau: Complex,
    region: Region,
    bits: i64,
) -> Option<Inverted> {
    let enclosure = match region {
        Region::AtI | Region::AtRho => {
            rouche::enclose(&point, bits, Some(Lower::dyadic(1, -bits - guard::TAU_RADIUS)))
        }
        _ => kantorovich::enclose(
            &Located { tau, region, bits: bits + guard::TAU_BALL, nearby: None },
            &point,
        ),
    };
    let enclosure =
        enclosure.filter(|found| found.radius.log2_ceil() <= -bits - guard::TAU_RADIUS)?;
    Some(Inverted { point, enclosure, trace: Trace::new() })
}

/// j, closely enough that its preimage is determined to `bits` bits and a good margin.
pub(crate) fn accurate_point(embedded: &Embedded, bits: i64) -> Result<JBall, Error> {
    let wanted = bits + guard::J_OVER_TAU;
    let point = embedded.point(wanted)?;
    match Ramified::ALL.into_iter().map(|at| at.bits_lost(&point.centre, bits)).max() {
        Some(lost) if lost > 16 => embedded.point(wanted + lost),
        _ => Ok(point),
    }
}

/// Inverts the exact midpoint of a ball, then covers the ball with one more test.
fn enclose_ball(embedded: &Embedded, radius: &Upper) -> Result<Inverted, Error> {
    let point = embedded.point(128 - radius.log2_ceil().min(0))?;
    let too_wide = || {
        Error::input(
            "the ball is too wide to invert, since no one disc is shown to hold a τ for each of its points: give more digits",
        )
    };
    if rouche::nearly_holds(&point) {
        let enclosure =
            rouche::enclose(&point, -radius.log2_ceil().min(0), None).ok_or_else(too_wide)?;
        return Ok(Inverted { point, enclosure, trace: Trace::new() });
    }
    let bits = (log_slope(&point.centre) - radius.log2_ceil() + guard::METHOD).max(LEAST_BITS);
    for extra in GUARDS {
        let (point, mut trace) = (accurate_point(embedded, bits + extra)?, Trace::new());
        if let Ok(located) = locate(&point.centre, bits + extra, &mut trace) {
            let enclosure = kantorovich::enclose(&located, &point).ok_or_else(too_wide)?;
            return Ok(Inverted { point, enclosure, trace });
        }
    }
    Err(unconfirmed())
}

fn unconfirmed() -> Error {
    Error::undecided("the Kantorovich hypotheses could not be confirmed at any precision tried")
}

/// log₂ |j′(τ)| to a few bits, from |j′| ≈ 2π |j|^(2/3) |j − 1728|^(1/2) / max(|j|, 1728)^(1/6).
pub(crate) fn log_slope(j: &Complex) -> i64 {
    let [from_i, from_rho] = Ramified::ALL.map(|at| at.offset(j).abs_upper().log2_ceil());
    3 + (4 * from_rho + 3 * from_i - from_rho.max(guard::LOG_1728)) / 6
}

/// Picks the region and runs its method.
fn locate(j: &Complex, bits: i64, trace: &mut Trace) -> Result<Located, Failure> {
    let (region, bits, tau) = if series::is_large(j) {
        (Region::Large, bits, large::invert(j, bits + guard::METHOD, trace)?)
    } else if let Some(at) = Ramified::ALL.into_iter().find(|at| near::holds(*at, j)) {
        // The final test needs a disc much smaller than its distance from the point.
        let bits = bits.max(at.closeness(j) + 8);
        (at.near_region(), bits, near::invert(at, j, bits + guard::METHOD, trace)?)
    } else {
        (Region::Compact, bits, compact::invert(j, bits + guard::METHOD, trace)?)
    };
    Ok(Located {
        tau: domain::reduce(tau, precision::working(bits + 64)),
        region,
        bits: bits + guard::TAU_BALL,
        nearby: None,
    })
}
