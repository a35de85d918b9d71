//! The prover's Newton steps must be consistent. No claim rests on them.

use super::bound::{Lower, Upper};
use super::condition::{Checked, fail, require};
use crate::certificate::{Function, Proof, Region, Step};
use crate::paper::{self, Start};

/// Checks the inequalities of every step, and that the steps fit the regions of the proof.
pub fn check(trace: &[Step], proof: &Proof) -> Checked {
    trace.iter().try_for_each(check_step)?;
    let has_region = |region| proof.inversions().iter().any(|inversion| inversion.region == region);
    let has_step = |function| trace.iter().any(|step| step.function == function);
    let fits = has_region(Region::NearI) == has_step(Function::Phi2NearI)
        && has_region(Region::NearRho) == has_step(Function::Phi2NearRho)
        && [Region::Compact, Region::NearI, Region::NearRho].into_iter().any(has_region)
            == has_step(Function::J);
    require("trace-region", fits, "the steps are not those of the stated region")
}

fn check_step(Step { function, eta, k, h, r, scale, .. }: &Step) -> Checked {
    require("trace-product", Upper::of(&k.0 * &eta.0).confirms(&h.0), "a step has h below K·η")?;
    require("trace-h", h.0 <= 0.5, "a step has h above 1/2")?;
    require("trace-r", Upper::of(&eta.0 * 2).confirms(&r.0), "a step has r below 2η")?;
    match (start_of(*function), scale) {
        (None, None) => Ok(()),
        (Some(start), Some(scale)) => {
            require(
                "trace-start-h",
                Lower::constant(start.h).confirms(&h.0),
                "a start has h above the paper's",
            )?;
            let least = Upper::constant(start.radius).mul(&Upper::of(&scale.0));
            let most =
                Lower::constant(start.radius).mul(&Lower::of(&scale.0)).times(1025).over(1024);
            let papers = least.confirms(&r.0) && most.confirms(&r.0);
            require("trace-start-r", papers, "a start does not have the paper's radius")
        }
        _ => fail("trace-scale", "`scale` goes with a start of the paper, and only with one"),
    }
}

fn start_of(function: Function) -> Option<Start> {
    match function {
        Function::Phi2Large => Some(paper::LARGE_START),
        Function::Phi2NearI => Some(paper::AT_I.start),
        Function::Phi2NearRho => Some(paper::AT_RHO.start),
        Function::Polynomial | Function::J | Function::Phi2 => None,
    }
}
