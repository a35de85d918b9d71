//! The regions `near-i` and `near-rho`: one Φ₂ solve leads to the compact region, and back.

use super::compact;
use super::phi2::Phi2;
use super::ramified::Ramified;
use crate::algebra::arb::{Complex, Real};
use crate::algebra::constant;
use crate::algebra::precision;
use crate::certificate::Function;
use crate::paper;
use crate::prove::guard;
use crate::prove::newton::{self, Failure, Plan, StepDisc, Trace};

/// Whether a preimage is provably within `NEAR_SWITCH` of the point.
pub fn holds(at: Ramified, j: &Complex) -> bool {
    let constants = at.constants();
    let disc = constant::lower(paper::NEAR_SWITCH).pow(constants.order.into());
    at.offset(j).abs_upper().at_most(&constant::lower(constants.growth).mul(&disc))
}

/// ε = τ₀ − point, from the leading Taylor term of j. Any branch will do; for real j the one
/// taken makes the start real.
fn displacement(at: Ramified, j: &Complex) -> Complex {
    let offset = at.offset(j).mid();
    match at {
        Ramified::I => {
            offset.shifted(1).div_real(&constant::real(paper::J2_AT_I, 64), 64).mid().sqrt(64)
        }
        Ramified::Rho => {
            // ε³ = 6j/j‴(ρ) = −i·cube, so ε = i·∛cube.
            let cube =
                offset.times(6, 64).div_real(&constant::real(paper::J3_AT_RHO, 64), 64).mid();
            let root = if cube.re().is_negative() {
                cube.neg().root(3, 64).neg()
            } else {
                cube.root(3, 64)
            };
            root.times_i()
        }
    }
}

/// A ball of radius about 2^−`bits` that holds a preimage.
pub fn invert(at: Ramified, j: &Complex, bits: i64, trace: &mut Trace) -> Result<Complex, Failure> {
    let (function, value, derivative, double) = match at {
        Ramified::I => (Function::Phi2NearI, paper::J_AT_2I, paper::J1_AT_2I, Real::int(2)),
        Ramified::Rho => {
            (Function::Phi2NearRho, paper::J_AT_ROOT_3, paper::J1_AT_ROOT_3, Real::int(3).sqrt(64))
        }
    };
    let (epsilon, closeness, constants) = (displacement(at, j), at.closeness(j), at.constants());
    // The start is j(2τ₀), to first order in ε.
    let shift = epsilon.shifted(1).times_i().mul_real(&constant::real(derivative, 64), 64);
    let start = shift.plus(value, precision::working(closeness + 64));
    let disc = StepDisc::Paper { function, start: constants.start, scale: epsilon.abs_upper() };
    let loss = closeness * i64::from(constants.order - 1) + 8;
    let plan =
        Plan { known: closeness + 3, wanted: bits + 8, log_k: closeness - 17, size: 19, loss };
    let equation = Phi2::new(j, precision::working(plan.wanted + plan.size + loss + guard::PHI2));
    let root = newton::solve(&equation, &start, &disc, plan, trace)?.root;

    // The root is j(σ), so j is one of j(2σ), j(σ/2) and j((σ + 1)/2). Where σ lies decides which.
    let sigma = compact::invert(&root, bits, trace)?;
    let distance = sigma.sub(&Complex::real(double).times_i(), 64).abs_upper();
    if !distance.at_most(&constant::lower(paper::WAY_BACK_RADIUS)) {
        return Err(Failure::NotUnique);
    }
    Ok(sigma.plus(i64::from(at == Ramified::Rho), precision::working(bits + 32)).shifted(-1))
}
