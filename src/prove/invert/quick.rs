//! The usual question in one Newton step: a j of moderate size, to about the default accuracy.
//!
//! j is evaluated once. The start is good enough for one step to do, and the final test takes its
//! bounds on j′ and j″ from that step.

use super::compact::Preimage;
use super::kantorovich::{self, Located, Nearby};
use super::regions::{LEAST_BITS, log_slope};
use super::{Inverted, domain, ramified, refine, seed, series};
use crate::algebra::arb::{Complex, Lower, Precision, Upper};
use crate::algebra::precision;
use crate::certificate::{Function, Region};
use crate::prove::embedding::Embedded;
use crate::prove::guard;
use crate::prove::newton::{self, Equation, Expansion, StepDisc, Trace};
use std::cell::OnceCell;

/// The greatest accuracy that one step reaches.
const MOST_BITS: i64 = 136;
/// Nearer to i or ρ than 2 to minus this, the start is not good enough.
const CLOSENESS: i64 = 8;

/// The equation j(τ) = j, which keeps the bounds on the derivatives at its one step.
struct Observed<'a>(Preimage<'a>, OnceCell<(Lower, Upper)>);

impl Equation for Observed<'_> {
    const FUNCTION: Function = Function::J;

    fn expand(&self, tau: &Complex, prec: Precision, slope_prec: Precision) -> Expansion {
        let found = self.0.expand(tau, prec, slope_prec);
        self.1.get_or_init(|| (found.slope.abs_lower(), found.curvature.clone()));
        found
    }

    fn variation(&self, tau: &Complex, r: &Upper) -> Upper {
        self.0.variation(tau, r)
    }
}

/// What [`super::enclose`] gives, or `None` if this j needs that.
pub fn enclose(embedded: &Embedded, bits: i64) -> Option<Inverted> {
    let radius = embedded.radius();
    if embedded.generator().is_some() || radius.is_none() && bits > MOST_BITS {
        return None;
    }
    let point = embedded.point(MOST_BITS + guard::J_OVER_TAU).ok()?;
    let j = &point.centre;
    let bits = radius
        .as_ref()
        .map_or(bits, |radius| log_slope(j) - radius.log2_ceil() + guard::METHOD)
        .max(LEAST_BITS);
    let (closeness, wanted) = (ramified::closeness(j), bits + guard::METHOD);
    if bits > MOST_BITS || closeness > CLOSENESS || series::is_large(j) {
        return None;
    }
    let mut start = seed::guess(j);
    if wanted + closeness + 8 > 2 * seed::GUESS_BITS {
        start = refine::refined(&start, j);
    }
    let (equation, mut trace) = (Observed(Preimage(j), OnceCell::new()), Trace::new());
    let precisions = [precision::working(wanted + closeness + 18), 80];
    let root = newton::step(&equation, &start, precisions, &StepDisc::Least, &mut trace).ok()?.root;
    if root.rad().log2_ceil() > -bits - guard::TAU_BALL {
        return None;
    }
    let (slope, curvature) = equation.1.into_inner()?;
    let located = Located {
        tau: domain::reduce(root, precision::working(bits + 64)),
        region: Region::Compact,
        bits: bits + guard::TAU_BALL,
        nearby: Some(Nearby { point: start, slope, curvature }),
    };
    let enclosure = kantorovich::enclose(&located, &point)?;
    (radius.is_some() || enclosure.radius.log2_ceil() <= -bits - guard::TAU_RADIUS)
        .then_some(Inverted { point, enclosure, trace })
}
