//! Inversion of j, by the paper's method for each region.

mod at;
mod command;
mod compact;
mod domain;
mod ladder;
mod large;
mod logarithm;
mod near;
mod phi2;
mod ramified;
mod seal;
mod seed;
mod series;
#[cfg(test)]
mod tests;

pub use command::{InvertOptions, invert};
pub(crate) use domain::reduce;
pub(crate) use seal::Enclosure;

use crate::arb::{Complex, Lower, Upper};
use crate::certificate::Region;
use crate::error::Error;
use crate::newton::{Failure, Trace};
use crate::subject::{Point, Subject};
use ramified::Ramified;

/// Midpoints are found to this many bits at least, so that their region can be proved.
const LEAST_BITS: i64 = 56;
/// The bits by which a ball is narrower than the disc that is published.
const MARGIN: i64 = 8;
/// Guard bits to try, in turn. The first is almost always enough.
const GUARDS: [i64; 3] = [0, 64, 1024];

/// A j-invariant at some accuracy, a disc that holds a preimage, and the steps that led to it.
pub(crate) struct Inverted {
    pub point: Point,
    pub enclosure: Enclosure,
    /// The steps of the inversion; those for α are in `point`.
    pub trace: Trace,
}

/// A ball in the fundamental domain that holds a preimage of each j in a narrow ball.
struct Located {
    tau: Complex,
    region: Region,
    /// The ball should be narrower than 2^−`bits`.
    bits: i64,
}

/// Inverts an exact j to a radius of 2^−(`bits` + 3), or a ball as closely as its radius allows.
pub(crate) fn enclose(subject: &Subject, bits: i64) -> Result<Inverted, Error> {
    if let Some(radius) = subject.radius() {
        return enclose_ball(subject, &radius);
    }
    let bits = bits.max(LEAST_BITS);
    for guard in GUARDS {
        let point = accurate_point(subject, bits + guard)?;
        if let Some(inverted) = enclose_point(point, bits + guard) {
            return Ok(inverted);
        }
    }
    Err(unconfirmed())
}

/// Inverts a j that is known closely enough for `bits`, as from [`accurate_point`].
pub(crate) fn enclose_point(point: Point, bits: i64) -> Option<Inverted> {
    let mut trace = Trace::new();
    let enclosure = match at::enclose(&point, bits, Some(Lower::dyadic(1, -bits - 3))) {
        Some(enclosure) => enclosure,
        None => {
            let located = locate(&point.centre, bits, &mut trace).ok()?;
            seal::seal(&located, &point).filter(|sealed| sealed.radius.log2_ceil() <= -bits - 3)?
        }
    };
    Some(Inverted { point, enclosure, trace })
}

/// j, closely enough that its preimage is determined to `bits` bits and a good margin.
pub(crate) fn accurate_point(subject: &Subject, bits: i64) -> Result<Point, Error> {
    let wanted = bits + 96;
    let point = subject.point(wanted)?;
    match Ramified::ALL.into_iter().map(|at| at.bits_lost(&point.centre, bits)).max() {
        Some(lost) if lost > 16 => subject.point(wanted + lost),
        _ => Ok(point),
    }
}

/// Inverts the exact midpoint of a ball, then covers the ball with one more test.
fn enclose_ball(subject: &Subject, radius: &Upper) -> Result<Inverted, Error> {
    let point = subject.point(128 - radius.log2_ceil().min(0))?;
    let too_wide = || {
        Error::input(
            "the ball is too wide to invert: no test confirms a disc for all its points; give more digits",
        )
    };
    if at::nearly_holds(&point) {
        let enclosure =
            at::enclose(&point, -radius.log2_ceil().min(0), None).ok_or_else(too_wide)?;
        return Ok(Inverted { point, enclosure, trace: Trace::new() });
    }
    let bits = (log_slope(&point.centre) - radius.log2_ceil() + 12).max(LEAST_BITS);
    for guard in GUARDS {
        let (point, mut trace) = (accurate_point(subject, bits + guard)?, Trace::new());
        if let Ok(located) = locate(&point.centre, bits + guard, &mut trace) {
            let enclosure = seal::seal(&located, &point).ok_or_else(too_wide)?;
            return Ok(Inverted { point, enclosure, trace });
        }
    }
    Err(unconfirmed())
}

fn unconfirmed() -> Error {
    Error::undecided("the Kantorovich hypotheses could not be confirmed at any precision tried")
}

/// log₂ |j′(τ)| to a few bits, from |j′| ≈ 2π |j|^(2/3) |j − 1728|^(1/2) / max(|j|, 1728)^(1/6).
fn log_slope(j: &Complex) -> i64 {
    let [from_i, from_rho] = Ramified::ALL.map(|at| at.offset(j).abs_upper().log2_ceil());
    3 + (4 * from_rho + 3 * from_i - from_rho.max(11)) / 6
}

/// Picks the region and runs its method.
fn locate(j: &Complex, bits: i64, trace: &mut Trace) -> Result<Located, Failure> {
    let (region, bits, tau) = if large::holds(j) {
        (Region::Large, bits, large::invert(j, bits + MARGIN + 4, trace)?)
    } else if let Some(at) = Ramified::ALL.into_iter().find(|at| near::holds(*at, j)) {
        // The final test needs a disc much smaller than its distance from the point.
        let bits = bits.max(at.closeness(j) + 8);
        (at.near_region(), bits, near::invert(at, j, bits + MARGIN + 4, trace)?)
    } else {
        (Region::Compact, bits, compact::invert(j, bits + MARGIN + 4, trace)?)
    };
    Ok(Located {
        tau: domain::reduce(tau, crate::convert::precision(bits + 64)),
        region,
        bits: bits + MARGIN,
    })
}
