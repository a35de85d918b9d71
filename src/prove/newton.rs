//! Newton's method in ball arithmetic. Every step checks Kantorovich's hypotheses.

use crate::algebra::arb::{Complex, Lower, Precision, Upper};
use crate::algebra::constant;
use crate::algebra::precision;
use crate::certificate::{Function, Int, Step};
use crate::paper::Start;
use crate::prove::convert::magnitude;

/// The Newton steps taken so far.
pub type Trace = Vec<Step>;

/// More steps than doubling from one bit to the limit on precision can take.
const MAX_STEPS: usize = 64;

/// A holomorphic function F and its first derivatives at a point.
pub struct Expansion {
    /// F.
    pub value: Complex,
    /// F′.
    pub slope: Complex,
    /// The part of a bound on |F″| that does not depend on the radius of the disc.
    pub curvature: Upper,
}

/// An equation F(x) = 0. If its data are balls, everything holds for each choice of them.
pub trait Equation {
    /// Its name in the trace.
    const FUNCTION: Function;

    /// F at `prec` bits, and F′ at `slope_prec` bits at least.
    fn expand(&self, x: &Complex, prec: Precision, slope_prec: Precision) -> Expansion;

    /// What must be added to `curvature` to bound |F″| within `r` of `x`.
    fn variation(&self, x: &Complex, r: &Upper) -> Upper;
}

/// The disc about the current point on which K is bounded.
pub enum StepDisc {
    /// The least that the theorem allows: r = 2η.
    Least,
    /// This radius. The root found is then the only one in the disc.
    Radius(Upper),
    /// The paper's multiple of `scale`, with its bound on h. The root is again the only one.
    Paper { function: Function, start: Start, scale: Upper },
}

/// A hypothesis that could not be confirmed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// h = Kη is not shown to be at most ½.
    OutsideBasin,
    /// r ≥ 2η is not shown.
    DiscTooSmall,
    /// h is not shown to be within the paper's bound for this start.
    AbovePaper,
    /// The disc may hold another root.
    NotUnique,
}

/// A ball that holds a root.
pub struct RootBall {
    pub root: Complex,
    /// K of the last step.
    pub k: Upper,
    /// r of the last step.
    r: Upper,
}

/// One Newton step from the exact point `x`.
///
/// With η ≥ |F/F′(x)|, K ≥ |F″/F′(x)| on the disc of radius r ≥ 2η, and h = Kη ≤ ½, a root lies
/// within 2η of x. By Taylor's theorem it is within K(2η)²/2 = 2hη of x − F/F′(x).
pub fn step<E: Equation>(
    equation: &E,
    x: &Complex,
    [prec, slope_prec]: [Precision; 2],
    disc: &StepDisc,
    trace: &mut Trace,
) -> Result<RootBall, Failure> {
    let Expansion { value, slope, curvature } = equation.expand(x, prec, slope_prec);
    let correction = value.rounded(slope_prec).div(&slope.rounded(slope_prec), slope_prec);
    let eta = correction.abs_upper();
    let r = match disc {
        StepDisc::Least => eta.shifted(1),
        StepDisc::Radius(r) => r.clone(),
        StepDisc::Paper { start, scale, .. } => constant::upper(start.radius).mul(scale),
    };
    let k = curvature.add(&equation.variation(x, &r)).div(&slope.abs_lower());
    let h = k.mul(&eta);
    if !(k.is_finite() && eta.is_finite() && h.at_most(&Lower::dyadic(1, -1))) {
        return Err(Failure::OutsideBasin);
    }
    if !eta.shifted(1).at_most(&r.exactly()) {
        return Err(Failure::DiscTooSmall);
    }
    // If Kr < 1 then F′/F′(x) has a positive real part on the disc, so F is injective there.
    if !matches!(disc, StepDisc::Least) && !k.mul(&r).below(&Lower::dyadic(1, 0)) {
        return Err(Failure::NotUnique);
    }
    let (function, scale) = match disc {
        StepDisc::Paper { start, .. } if !h.at_most(&constant::lower(start.h)) => {
            return Err(Failure::AbovePaper);
        }
        StepDisc::Paper { function, scale, .. } => (*function, Some(magnitude(scale))),
        _ => (E::FUNCTION, None),
    };
    let root = x.sub(&correction, prec).widened(&h.mul(&eta).shifted(1));
    let [eta, recorded_k, h, recorded_r] = [&eta, &k, &h, &r].map(magnitude);
    trace.push(Step {
        function,
        precision: Int::new(prec),
        eta,
        k: recorded_k,
        h,
        r: recorded_r,
        scale,
    });
    Ok(RootBall { root, k, r })
}

/// Estimates from which [`solve`] picks its precisions. Wrong ones cost time or accuracy, not truth.
/// An accuracy of n bits is an absolute error of 2⁻ⁿ.
#[derive(Clone, Copy)]
pub struct Plan {
    /// The accuracy of the start.
    pub known: i64,
    /// The accuracy wanted.
    pub wanted: i64,
    /// log₂ K.
    pub log_k: i64,
    /// log₂ of the size of the root.
    pub size: i64,
    /// The bits that cancel in F and F′, beyond what the distance from the root explains.
    pub loss: i64,
}

impl Plan {
    /// The accuracy to aim at next, so that each later step doubles it and the last gives `wanted`.
    fn goal(&self) -> i64 {
        let possible = 2 * self.known - self.log_k - 2;
        let mut goal = self.wanted;
        while goal > possible {
            let before = (goal + self.log_k) / 2 + 6;
            goal = if before < goal { before } else { possible };
        }
        goal
    }
}

/// Newton's method from the midpoint of `start`, doubling the precision from step to step.
///
/// `disc` is the disc of the first step. The result is as narrow as planned unless the balls in
/// the equation are too wide for that, so callers look at its radius.
pub fn solve<E: Equation>(
    equation: &E,
    start: &Complex,
    disc: &StepDisc,
    mut plan: Plan,
    trace: &mut Trace,
) -> Result<RootBall, Failure> {
    let mut advance = |x: &Complex, disc: &StepDisc| {
        let goal = plan.goal();
        let precisions = [goal + plan.size, (goal - plan.known).max(32)]
            .map(|bits| precision::working(bits + plan.loss + 8));
        let found = step(equation, &x.mid(), precisions, disc, trace)?;
        let reached = -found.root.rad().log2_ceil();
        let stalled = reached <= plan.known && matches!(disc, StepDisc::Least);
        let done = reached >= plan.wanted || stalled || goal == plan.wanted && reached >= goal - 8;
        plan = Plan { known: reached, log_k: found.k.log2_ceil().max(-plan.size - 64), ..plan };
        Ok((found, done))
    };
    let (mut found, mut done) = advance(start, disc)?;
    let first_radius = found.r.exactly();
    for _ in 0..MAX_STEPS {
        if done {
            break;
        }
        (found, done) = advance(&found.root, &StepDisc::Least)?;
    }
    let identified = matches!(disc, StepDisc::Least)
        || found.root.sub(&start.mid(), 64).abs_upper().at_most(&first_radius);
    if identified { Ok(found) } else { Err(Failure::NotUnique) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::arb::Real;
    use crate::paper;

    /// x² − 2.
    struct SquareRoot;

    impl Equation for SquareRoot {
        const FUNCTION: Function = Function::Polynomial;

        fn expand(&self, x: &Complex, prec: Precision, _: Precision) -> Expansion {
            Expansion {
                value: x.sqr(prec).plus(-2, prec),
                slope: x.shifted(1),
                curvature: Upper::dyadic(2, 0),
            }
        }

        fn variation(&self, _: &Complex, _: &Upper) -> Upper {
            Upper::zero()
        }
    }

    fn step_from(x: f64, disc: StepDisc) -> Result<RootBall, Failure> {
        let mut trace = Trace::new();
        let result =
            step(&SquareRoot, &Complex::real(Real::from_f64(x)), [64, 64], &disc, &mut trace);
        assert_eq!(trace.len(), usize::from(result.is_ok()), "only a checked step is recorded");
        result
    }

    #[test]
    fn a_start_outside_the_basin_fails() {
        // h = |x² − 2|/2x² is ½ at x = 1.
        assert!(step_from(1.01, StepDisc::Least).is_ok());
        assert_eq!(step_from(0.99, StepDisc::Least).err(), Some(Failure::OutsideBasin));
        assert_eq!(step_from(0.0, StepDisc::Least).err(), Some(Failure::OutsideBasin));
    }

    #[test]
    fn a_disc_below_twice_eta_fails() {
        // η = 1/12 at x = 3/2, and 2η lies between 170/1024 and 171/1024.
        assert!(step_from(1.5, StepDisc::Radius(Upper::dyadic(171, -10))).is_ok());
        assert_eq!(
            step_from(1.5, StepDisc::Radius(Upper::dyadic(170, -10))).err(),
            Some(Failure::DiscTooSmall)
        );
    }

    #[test]
    fn a_disc_that_holds_both_roots_fails() {
        assert_eq!(
            step_from(1.5, StepDisc::Radius(Upper::dyadic(3, 0))).err(),
            Some(Failure::NotUnique)
        );
    }

    #[test]
    fn a_start_worse_than_the_papers_fails() {
        let disc = || StepDisc::Paper {
            function: Function::Phi2NearI,
            start: paper::AT_I.start,
            scale: Upper::dyadic(1, -7),
        };
        assert!(step_from(1.414_215, disc()).is_ok());
        assert_eq!(step_from(1.414, disc()).err(), Some(Failure::AbovePaper));
    }

    #[test]
    fn solving_doubles_the_precision_and_encloses_the_root() {
        let plan = Plan { known: 40, wanted: 10_000, log_k: 0, size: 1, loss: 0 };
        let (start, mut trace) =
            (Complex::real(Real::from_f64(std::f64::consts::SQRT_2)), Trace::new());
        let root = solve(&SquareRoot, &start, &StepDisc::Least, plan, &mut trace).unwrap().root;
        let exact = Real::from_float(&rug::Float::with_val(11_000, 2).sqrt());
        assert!(root.re().sub(&exact, 11_000).contains_zero());
        assert!(root.rad().log2_ceil() <= -10_000);
        let total: rug::Integer = trace.iter().map(|step| &step.precision.0).sum();
        assert!(total < 21_000, "the precisions add up to {total}");
    }
}
