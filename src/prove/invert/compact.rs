//! The region `compact`: Newton's method on j(τ) − j, and then the ladder if many bits are wanted.

use super::{domain, ladder, ramified, seed};
use crate::algebra::arb::{Complex, Lower, Precision, Real, Upper};
use crate::algebra::modular::{self, Derivatives, Forms};
use crate::algebra::precision;
use crate::certificate::Function;
use crate::prove::newton::{self, Equation, Expansion, Failure, Plan, StepDisc, Trace};

/// Above this many bits the ladder is faster than evaluating j.
const LADDER_BITS: i64 = 1200;
/// The accuracy at which τ is handed to the ladder, before allowing for nearness to i or ρ.
const LOCATE_BITS: i64 = 80;
/// j((±1 + √−15)/4), where j(2τ) is a double root of Φ₂(j, z), rounded.
const DOUBLE_ROOT_AT: i64 = 633;

/// j(τ) − j = 0.
pub struct Preimage<'a>(pub &'a Complex);

impl Equation for Preimage<'_> {
    const FUNCTION: Function = Function::J;

    fn expand(&self, tau: &Complex, prec: Precision, _: Precision) -> Expansion {
        let Derivatives { j, first, second } = Forms::at(tau, prec).derivatives();
        Expansion { value: j.sub(self.0, prec), slope: first, curvature: second }
    }

    fn variation(&self, tau: &Complex, r: &Upper) -> Upper {
        modular::second_variation(tau, r)
    }
}

/// A ball of radius about 2^−`bits` that holds a preimage.
pub fn invert(j: &Complex, bits: i64, trace: &mut Trace) -> Result<Complex, Failure> {
    let closeness = ramified::closeness(j);
    if bits <= LADDER_BITS {
        return solve(j, bits, closeness, trace);
    }
    // The side of the domain is cheaper to choose now than at full precision.
    let tau = domain::reduce(solve(j, LOCATE_BITS + 2 * closeness, closeness, trace)?, 256);
    let near_double_root = j.plus(-DOUBLE_ROOT_AT, 64).abs_upper().below(&Lower::dyadic(2, 0));
    let on_arc = j.im().mid().is_zero() && j.re().is_positive() && j.re().below(&Real::int(1728));
    if !(near_double_root || on_arc) {
        return ladder::climb(j, &tau, bits, trace);
    }
    // Climb from the equivalent point σ = −1/(τ ∓ 1). There j(2σ) is a simple root, and for τ on
    // the arc it is real, which makes every rung three times cheaper.
    let side = if tau.re().is_negative() { -1 } else { 1 };
    let prec = precision::working(bits + 32);
    let estimate = tau.plus(-side, 256).inv(256).neg();
    let sigma = ladder::climb(j, &estimate, bits + 4 + closeness, trace)?;
    // One real division is cheaper than Arb's complex reciprocal.
    let mirrored = Complex::new(sigma.re().neg(), sigma.im().clone());
    Ok(mirrored.mul_real(&Real::int(1).div(&sigma.norm(prec), prec), prec).plus(side, prec))
}

fn solve(j: &Complex, bits: i64, closeness: i64, trace: &mut Trace) -> Result<Complex, Failure> {
    let plan = Plan {
        known: seed::GUESS_BITS,
        wanted: bits,
        log_k: closeness.max(4),
        size: 2,
        loss: closeness + 8,
    };
    let mut from =
        |start: Complex| newton::solve(&Preimage(j), &start, &StepDisc::Least, plan, trace);
    let found = from(seed::guess(j)).or_else(|_| from(seed::hypergeometric(j, 192)))?;
    Ok(found.root)
}
