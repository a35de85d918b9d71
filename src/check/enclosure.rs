//! Confirms that a τ disc holds a preimage of every j in a ball.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, count, fail, require};
use super::exact::{product_at_most, twice_at_most};
use super::input::{Number, Values};
use super::modular::Forms;
use super::pass::Pass;
use super::position::{self, Position};
use crate::certificate::{
    Disc, Int, Inversion, InversionProof, Magnitude, Region, Single, Test, limits,
};
use crate::paper::{self, Ramification};

/// Checks a claim with the verdict `enclosed` (Lemma 9).
pub fn check_claim(
    pass: Pass,
    input: &Single,
    bits: Option<&Int>,
    tau: &Disc,
    proof: &InversionProof,
) -> Checked {
    let bits = bits.map(|bits| count(bits, limits::PRECISION, "the accuracy")).transpose()?;
    let j = Number::new(
        pass,
        input.root.as_ref(),
        &input.j,
        &proof.derivation,
        false,
        &proof.precision,
    )?;
    let position = Position::new(tau)?;
    let accurate = bits.is_none_or(|bits| position.is_accurate(bits));
    require("accuracy", accurate, "the radius of τ is above 2^-bits · |τ|")?;
    check_at(pass, &j.values, tau, &position, &proof.inversion)
}

/// Confirms that each value of j has a preimage in `tau`, and where `tau` lies.
pub fn check(pass: Pass, j: &Values, tau: &Disc, inversion: &Inversion) -> Checked {
    check_at(pass, j, tau, &Position::new(tau)?, inversion)
}

fn check_at(
    pass: Pass,
    j: &Values,
    tau: &Disc,
    position: &Position,
    inversion: &Inversion,
) -> Checked {
    let prec = pass.precision(&inversion.precision)?;
    match (&inversion.test, inversion.region) {
        (Test::Rouche { r }, Region::AtI) => {
            rouche(pass, j, r, &paper::AT_I, position.holds_circle_about_i(&r.0))
        }
        (Test::Rouche { r }, Region::AtRho) => {
            let offset = pass.at_most(&Ball::centre(tau, prec).sub(&position::rho(prec)));
            let holds_circle =
                r.0 <= tau.radius.0 && offset.at_most(&Lower::positive_part(&tau.radius.0 - &r.0));
            rouche(pass, j, r, &paper::AT_RHO, holds_circle)
        }
        (Test::Kantorovich { eta, k, h, r }, region) => {
            let placed = position.lies_in(region);
            require("region", placed, "the midpoint of τ is not in the stated region")?;
            check_hypotheses(eta, k, h, r)?;
            let holds_zero = twice_at_most(&eta.0, &tau.radius.0);
            require("tau-radius", holds_zero, "the radius of τ is below 2η")?;
            let high = position.is_high(&r.0);
            require("kantorovich-disc", high, "the disc of radius r reaches below Im τ = 0.84")?;
            kantorovich(pass, j, &Ball::centre(tau, prec), [eta, k, r])
        }
        (Test::Rouche { .. }, _) => fail("region", "Rouché's test goes with `at-i` or `at-rho`"),
    }
}

/// Confirms Kη ≤ h ≤ ½ and r ≥ 2η, the hypotheses of Lemma 7.
fn check_hypotheses(eta: &Magnitude, k: &Magnitude, h: &Magnitude, r: &Magnitude) -> Checked {
    require("kantorovich-product", product_at_most(&k.0, &eta.0, &h.0), "h is below K·η")?;
    require("kantorovich-h", h.0 <= 0.5, "h is above 1/2")?;
    require("kantorovich-r", twice_at_most(&eta.0, &r.0), "r is below 2η")
}

/// Confirms η and K from the claim, so that a preimage lies within 2η of the midpoint (Lemma 7).
fn kantorovich(pass: Pass, j: &Values, centre: &Ball, [eta, k, r]: [&Magnitude; 3]) -> Checked {
    pass.begin("evaluating j at τ", 0);
    let (forms, r) = (Forms::at(centre), Upper::of(&r.0));
    let slope = forms.first_derivative(pass);
    let own_eta = j.farthest_from(pass, &forms.j()).div(&slope);
    require("kantorovich-eta", own_eta.confirms(&eta.0), "η does not bound |j(τ) − j|/|j′(τ)|")?;
    let own_k = forms.second_derivative(pass, &r, &centre.im_upper().add(&r)).div(&slope);
    require("kantorovich-k", own_k.confirms(&k.0), "K does not bound |j″|/|j′(τ)| on the disc")
}

/// Confirms that a preimage lies within `r` of i or ρ, and so in the τ disc (Lemma 8).
fn rouche(pass: Pass, j: &Values, r: &Magnitude, at: &Ramification, holds_circle: bool) -> Checked {
    require("rouche-disc", holds_circle, "the τ disc does not hold the circle of radius r")?;
    let factorial = (1..=at.order).product();
    let leading =
        Lower::constant(at.derivative_min).over(factorial).mul(&Lower::of(&r.0).pow(at.order));
    let ratio = Upper::of(&r.0).div(&Lower::constant(paper::CAUCHY_RADIUS));
    let tail = Upper::constant(paper::CAUCHY_BOUND).mul(&ratio.pow(at.order + 1));
    // For a ratio of 1 or more, `sub` gives 0 and the quotient is infinite.
    let tail = tail.div(&Lower::of(1).sub(&ratio));
    let offset = j.farthest_from(pass, &Ball::real(at.value, j.ball.prec()));
    require(
        "rouche",
        offset.add(&tail).below(&leading),
        "the leading Taylor term does not dominate on the circle",
    )
}
