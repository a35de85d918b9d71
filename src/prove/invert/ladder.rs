//! Climbs from j(τ) to j(2ᵏτ) by Φ₂ until a short series gives the nome, then takes one logarithm.

use super::logarithm::log_over_pi;
use super::phi2::Phi2;
use super::{ramified, series};
use crate::algebra::arb::{Complex, Precision, Real};
use crate::algebra::modular::Forms;
use crate::algebra::precision;
use crate::certificate::Function;
use crate::paper;
use crate::prove::guard;
use crate::prove::newton::{self, Failure, Plan, StepDisc, Trace};

/// More bits than the radius of a ball gains on its way up one rung.
const BITS_PER_RUNG: i64 = 4;

/// A τ with e^(−2πiτ) in the ball, which keeps away from the cut of the logarithm.
pub fn tau_from(inverse_nome: &Complex, prec: Precision) -> Complex {
    let negative = inverse_nome.re().mid().is_negative();
    let positive = if negative { &inverse_nome.neg() } else { inverse_nome };
    let turns = log_over_pi(positive, prec).times_i();
    turns.plus(negative.into(), prec).shifted(-1)
}

/// Narrows `estimate`, a ball that holds a preimage of j, to a radius of about 2^−`bits`.
pub fn climb(
    j: &Complex,
    estimate: &Complex,
    bits: i64,
    trace: &mut Trace,
) -> Result<Complex, Failure> {
    let mut relative = bits + BITS_PER_RUNG * i64::from(bits.max(1).ilog2()).saturating_sub(3) + 16;
    let (mut value, mut rungs) = (j.clone(), 0);
    while !series::suffices(&value, relative) {
        value = if series::is_large(&value) {
            rung_from_large(&value, relative, trace)?
        } else {
            rung_from_estimate(&value, &estimate.shifted(rungs + 1), relative + 12, trace)?
        };
        rungs += 1;
        // Dividing by 2ᵏ at the end wins back a bit for each rung.
        relative -= 1;
    }
    let prec = precision::working(bits + 16 + value.abs_upper().log2_ceil().max(1).ilog2() as i64);
    let top = tau_from(&series::inverse_nome(&value, precision::working(relative)), prec);
    // The logarithm gives 2ᵏτ up to an integer, which the estimate decides.
    let turns = estimate
        .re()
        .shifted(rungs)
        .sub(top.re(), 128)
        .unique_integer()
        .ok_or(Failure::NotUnique)?;
    Ok(top.add_real(&Real::from_integer(&turns), prec + 32).shifted(-rungs))
}

/// j(2τ) from j = j(τ) with Im τ ≥ 3, by the paper's start. Its disc holds j(2τ) (Proposition 2).
fn rung_from_large(j: &Complex, relative: i64, trace: &mut Trace) -> Result<Complex, Failure> {
    let size = j.abs_upper().log2_ceil();
    // The start is within 2^26/|j| of the root.
    let start_bits = (3 * size - 28).clamp(50, relative.max(50));
    let prec = precision::working((start_bits + 8).max(96));
    let [constant, linear, _] = paper::LARGE_START_POLYNOMIAL;
    let rounded = j.rounded(prec).mid();
    let start = rounded.plus(linear, prec).mul(&rounded, prec).plus(constant, prec);
    let disc = StepDisc::Paper {
        function: Function::Phi2Large,
        start: paper::LARGE_START,
        scale: j.abs_lower().pow(2).exactly(),
    };
    let plan = Plan {
        known: start_bits - 2 * size,
        wanted: relative - 2 * size,
        log_k: 5 - 2 * size,
        size: 2 * size,
        loss: 0,
    };
    Ok(newton::solve(
        &Phi2::new(j, precision::working(relative + guard::PHI2)),
        &start,
        &disc,
        plan,
        trace,
    )?
    .root)
}

/// j(2τ) from j = j(τ) and a ball that holds 2τ, whose image picks the root.
fn rung_from_estimate(
    j: &Complex,
    double: &Complex,
    relative: i64,
    trace: &mut Trace,
) -> Result<Complex, Failure> {
    let rough = Forms::at(double, precision::working(16 - double.rad().log2_ceil().max(-256))).j();
    // A real start keeps the arithmetic real.
    let start =
        if rough.im().contains_zero() { Complex::real(rough.re().mid()) } else { rough.mid() };
    let radius = rough.sub(&start, 64).abs_upper().shifted(3);
    let size = rough.abs_upper().log2_ceil();
    let closeness = ramified::closeness(j);
    let loss = 2 * closeness + 24;
    let plan = Plan {
        known: 3 - radius.log2_ceil(),
        wanted: relative - size,
        log_k: closeness + 4 - size,
        size,
        loss,
    };
    let equation = Phi2::new(j, precision::working(relative + loss + guard::PHI2));
    Ok(newton::solve(&equation, &start, &StepDisc::Radius(radius), plan, trace)?.root)
}
