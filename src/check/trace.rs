//! The prover's Newton steps must be consistent. No claim rests on them.

use super::condition::{Checked, fail, require};
use super::exact::{Sum, product_at_most, twice_at_most};
use crate::certificate::{Function, Proof, Region, Step};
use crate::paper::{self, Start};
use rug::Rational;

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
    require("trace-product", product_at_most(&k.0, &eta.0, &h.0), "a step has h below K·η")?;
    require("trace-h", h.0 <= 0.5, "a step has h above 1/2")?;
    require("trace-r", twice_at_most(&eta.0, &r.0), "a step has r below 2η")?;
    match (start_of(*function), scale) {
        (None, None) => Ok(()),
        (Some(start), Some(scale)) => {
            require(
                "trace-start-h",
                h.0 <= start.h.exact(),
                "a first Newton step has h above the paper's",
            )?;
            let (r, scale, least) = (Sum::of(&r.0), Sum::of(&scale.0), start.radius.exact());
            let papers = r.at_least_times(&least, &scale)
                && r.at_most_times(&(least * Rational::from((1025, 1024))), &scale);
            require("trace-start-r", papers, "a first Newton step does not have the paper's radius")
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
