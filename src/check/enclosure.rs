//! Confirms that a τ disc holds a preimage of every j in a ball.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, count, fail, precision, require};
use super::input::Number;
use super::modular::Forms;
use crate::certificate::{
    Disc, Int, Inversion, InversionProof, Magnitude, Region, Single, Test, limits,
};
use crate::paper::{self, Ramification};
use rug::Float;

/// The precision of tests on the position of a midpoint.
const POSITION_BITS: u32 = 128;

/// Checks a claim with the verdict `enclosed` (Lemma 20).
pub fn check_claim(
    input: &Single,
    bits: Option<&Int>,
    tau: &Disc,
    proof: &InversionProof,
) -> Checked {
    if let Some(bits) = bits {
        let bits = count(bits, limits::PRECISION, "the accuracy")?;
        let scaled = Upper::of(&tau.radius.0).mul(&Upper::of(2).pow(bits));
        let accurate = scaled.at_most(&Ball::holding(tau, POSITION_BITS).abs_lower());
        require("accuracy", accurate, "the radius of τ is above 2^-bits · |τ|")?;
    }
    let j = Number::new(input, &proof.derivation, false, precision(&proof.precision)?)?;
    check(&j.ball, tau, &proof.inversion)
}

/// Confirms that every j in the ball has a preimage in `tau`, and where `tau` lies.
pub fn check(j: &Ball, tau: &Disc, inversion: &Inversion) -> Checked {
    let prec = precision(&inversion.precision)?;
    check_domain(tau, prec)?;
    match (&inversion.test, inversion.region) {
        (Test::Rouche { r }, Region::AtI) => {
            rouche(j, tau, r, &paper::AT_I, &Ball::new(0, 1, prec))
        }
        (Test::Rouche { r }, Region::AtRho) => rouche(j, tau, r, &paper::AT_RHO, &rho(prec)),
        (Test::Kantorovich { eta, k, h, r }, region) => {
            require(
                "region",
                lies_in(tau, region),
                "the midpoint of τ is not in the stated region",
            )?;
            check_hypotheses(eta, k, h, r)?;
            kantorovich(j, tau, [eta, k, r], prec)
        }
        (Test::Rouche { .. }, _) => fail("region", "Rouché's test goes with `at-i` or `at-rho`"),
    }
}

fn rho(prec: u32) -> Ball {
    Ball::new(0.5, Float::with_val(2, 0.75).sqrt_ref(), prec)
}

/// The disc stays well above the real axis, and its midpoint is in F up to the radius (Lemma 20).
fn check_domain(tau: &Disc, prec: u32) -> Checked {
    let (radius, centre) = (&tau.radius.0, Ball::centre(tau, prec));
    let high =
        Upper::constant(paper::LOWEST_IM).at_most(&Ball::holding(tau, POSITION_BITS).im_lower());
    require(
        "tau-height",
        high && *radius <= 0.25,
        "the τ disc reaches below Im τ = 0.84, or is wider than 1/4",
    )?;
    let past_edge = Upper::of(&*tau.re.0.as_abs() - 0.5);
    // Inside the unit circle, 1 − |τ| ≤ (1 − |τ|²)/(1 + 0.84).
    let outside = centre.mul(&centre.conj()).plus(-1);
    let past_arc = Upper::of(outside.radius().value() - outside.mid_re());
    let past_arc = past_arc.div(&Lower::constant(paper::LOWEST_IM).add(&Lower::of(1)));
    let inside = past_edge.max(&past_arc).confirms(radius);
    require(
        "tau-domain",
        inside,
        "the midpoint of τ is outside the fundamental domain by more than the radius",
    )
}

/// Whether the midpoint lies in a region that goes with Kantorovich's test (Lemma 20).
fn lies_in(tau: &Disc, region: Region) -> bool {
    let folded = Ball::new(&*tau.re.0.as_abs(), &tau.im.0, POSITION_BITS);
    let from_i = folded.sub(&Ball::new(0, 1, POSITION_BITS));
    let from_corner = folded.sub(&rho(POSITION_BITS));
    let near = |delta: &Ball| delta.abs_upper().at_most(&Lower::constant(paper::NEAR_OUTER));
    let far = |delta: &Ball| Upper::constant(paper::COMPACT_GAP).at_most(&delta.abs_lower());
    match region {
        Region::Large => tau.im.0 >= paper::LARGE_IM.exact(),
        Region::Compact => {
            tau.im.0 <= paper::COMPACT_IM.exact() && far(&from_i) && far(&from_corner)
        }
        Region::NearI => near(&from_i),
        Region::NearRho => near(&from_corner),
        Region::AtI | Region::AtRho => false,
    }
}

/// Confirms Kη ≤ h ≤ ½ and r ≥ 2η, the hypotheses of Lemma 6.
fn check_hypotheses(eta: &Magnitude, k: &Magnitude, h: &Magnitude, r: &Magnitude) -> Checked {
    require("kantorovich-product", Upper::of(&k.0 * &eta.0).confirms(&h.0), "h is below K·η")?;
    require("kantorovich-h", h.0 <= 0.5, "h is above 1/2")?;
    require("kantorovich-r", Upper::of(&eta.0 * 2).confirms(&r.0), "r is below 2η")
}

/// Confirms η and K from the claim, so that a preimage lies within 2η of the midpoint (Lemma 6).
fn kantorovich(j: &Ball, tau: &Disc, [eta, k, r]: [&Magnitude; 3], prec: u32) -> Checked {
    require(
        "tau-radius",
        Upper::of(&eta.0 * 2).confirms(&tau.radius.0),
        "the radius of τ is below 2η",
    )?;
    let (centre, r) = (Ball::centre(tau, prec), Upper::of(&r.0));
    let disc = centre.rounded(POSITION_BITS).widened(&r);
    let high = Upper::constant(paper::LOWEST_IM).at_most(&disc.im_lower());
    require("kantorovich-disc", high, "the disc of radius r reaches below Im τ = 0.84")?;
    let forms = Forms::at(&centre);
    let slope = forms.first_derivative();
    let own_eta = forms.j().sub(j).abs_upper().div(&slope);
    require("kantorovich-eta", own_eta.confirms(&eta.0), "η does not bound |j(τ) − j|/|j′(τ)|")?;
    let own_k = forms.second_derivative(&r, &disc.im_upper()).div(&slope);
    require("kantorovich-k", own_k.confirms(&k.0), "K does not bound |j″|/|j′(τ)| on the disc")
}

/// Confirms that a preimage lies within `r` of i or ρ, and so in the τ disc (Lemma 7).
fn rouche(j: &Ball, tau: &Disc, r: &Magnitude, at: &Ramification, point: &Ball) -> Checked {
    let reach = Ball::centre(tau, point.prec()).sub(point).abs_upper().add(&Upper::of(&r.0));
    require(
        "rouche-disc",
        reach.confirms(&tau.radius.0),
        "the τ disc does not hold the circle of radius r",
    )?;
    let factorial = (1..=at.order).product();
    let leading =
        Lower::constant(at.derivative_min).over(factorial).mul(&Lower::of(&r.0).pow(at.order));
    let ratio = Upper::of(&r.0).div(&Lower::constant(paper::CAUCHY_RADIUS));
    let tail = Upper::constant(paper::CAUCHY_BOUND).mul(&ratio.pow(at.order + 1));
    let tail = tail.div(&Lower::of(1).sub(&ratio));
    let offset = j.plus(-i64::from(at.value)).abs_upper();
    require(
        "rouche",
        offset.add(&tail).below(&leading),
        "the leading Taylor term does not dominate on the circle",
    )
}
