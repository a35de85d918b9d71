//! The claims about values of j: which singular modulus a ball holds, and j at a given τ.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, count, fail, require, within};
use super::farey::Points;
use super::input::Number;
use super::modular::Forms;
use super::pass::Pass;
use super::position::Position;
use super::{class_polynomial, cm, enclosure, exact, exclusion, forms};
use crate::certificate::{
    Argument, ClassGroup, Derivation, Disc, EvaluationProof, Form, Given, IdentificationProof, Int,
    Matrix, QuadraticOrder, Single, Witness, limits,
};
use rug::Integer;

/// Checks a claim with the verdict `match`, which has a form and its discriminant, or `no-match` (Lemma 19).
pub fn check_identification(
    pass: Pass,
    input: &Single,
    Int(bound): &Int,
    found: Option<(&Form, &Int)>,
    tau: &Disc,
    proof: &IdentificationProof,
) -> Checked {
    let (Given::Ball { re, im, radius }, None) = (&input.j, &input.root) else {
        return fail("input-kind", "j must be a ball");
    };
    within(bound, limits::DISCRIMINANT_BOUND, "the bound on |D|")?;
    require("positive", *bound > 0, "the bound on |D| is not positive")?;
    let none = Derivation::default();
    let j = Number::new(pass, None, &input.j, &none, false, &proof.precision)?.values;
    enclosure::check(pass, &j, tau, &proof.inversion)?;
    let points = Points::new(tau, bound)?;
    let only = || points.candidate(proof.candidate.as_ref(), &proof.witness);
    let value = |form, discriminant, precision| {
        pass.precision(precision).map(|prec| forms::singular_modulus(form, discriminant, prec))
    };
    match (&proof.witness, found) {
        (Witness::NoCandidate { coordinate, neighbours }, None) => {
            points.check_none(proof.candidate.as_ref(), *coordinate, neighbours)
        }
        (Witness::LargeDiscriminant {}, None) => only().map(drop),
        (Witness::Distinct { precision, gap }, None) => {
            let (form, discriminant) = only()?;
            cm::check_gap(&pass.at_least(&value(form, &discriminant, precision)?.sub(&j.ball)), gap)
        }
        (Witness::Inside { precision }, Some((own_form, own_discriminant))) => {
            let (form, discriminant) = only()?;
            require("claim-form", own_form == form, "the form of the claim is not the candidate")?;
            require(
                "claim-discriminant",
                own_discriminant.0 == discriminant,
                "the stated discriminant is not that of the form",
            )?;
            let value = value(form, &discriminant, precision)?;
            let distance = pass.at_most(&value.sub(&Ball::new(&re.0, &im.0, value.prec())));
            let inside = distance.at_most(&Lower::of(&radius.0));
            require("inside", inside, "the singular modulus is not shown to lie in the ball")
        }
        _ => fail("witness-kind", "this witness does not go with the verdict"),
    }
}

/// What a claim with the verdict `evaluated` says.
pub struct Evaluation<'a> {
    pub input: &'a Argument,
    pub bits: Option<&'a Int>,
    pub matrix: &'a Matrix,
    /// Holds the image of the argument.
    pub tau: &'a Disc,
    pub j: &'a Disc,
    pub order: Option<&'a QuadraticOrder>,
}

/// Checks a claim with the verdict `evaluated` (Lemma 20).
pub fn check_evaluation(pass: Pass, claim: &Evaluation, proof: &EvaluationProof) -> Checked {
    let Evaluation { input, bits, matrix, tau, j, order } = *claim;
    if let Some(bits) = bits {
        let bits = count(bits, limits::PRECISION, "the accuracy")?;
        let accurate =
            j.radius.0.clone() << bits <= 1 || exact::is_accurate(j, &exact::Sum::norm(j), bits);
        require("accuracy", accurate, "the radius of j is above 2^-bits · max(|j|, 1)")?;
    }
    let (root, is_quadratic) = (input.root.as_ref(), order.is_some());
    let argument =
        Number::new(pass, root, &input.tau, &proof.derivation, is_quadratic, &proof.precision)?;
    require("input-kind", !matches!(input.tau, Given::Curve { .. }), "τ must be a number")?;
    require("matrix-determinant", exclusion::determinant(matrix) == 1, "the determinant is not 1")?;
    Position::new(tau)?;
    let centre = Ball::centre(tau, argument.values.ball.prec());
    let offset = pass.at_most(&moebius(matrix, &argument.values.ball).sub(&centre));
    require(
        "matrix-image",
        offset.confirms(&tau.radius.0),
        "the matrix does not take τ into the disc",
    )?;

    pass.begin("evaluating j at τ", 0);
    let (forms, r) = (Forms::at(&centre), Upper::of(&tau.radius.0));
    let curvature = forms.second_derivative(pass, &r, &centre.im_upper().add(&r));
    let spread = forms.greatest_slope(pass).add(&curvature.mul(&r).over(2)).mul(&r);
    let distance = pass.at_most(&forms.j().sub(&Ball::centre(j, centre.prec()))).add(&spread);
    require("value", distance.confirms(&j.radius.0), "j(τ) is not shown to lie in the disc")?;

    match (order, &proof.class_group) {
        (None, None) => Ok(()),
        (Some(order), Some(group)) => check_order(pass, argument.polynomial, order, group),
        _ => fail("witness-kind", "`class_group` goes with `order`, and only with it"),
    }
}

/// A ball that holds the image of a ball under a matrix of determinant 1 (Lemma 20).
fn moebius(matrix: &Matrix, ball: &Ball) -> Ball {
    let [a, b, c, d] = matrix.each_ref().map(|entry| Ball::real(&entry.0, ball.prec()));
    let centre = ball.midpoint();
    let denominator = centre.mul(&c).add(&d);
    let least = denominator.abs_lower().mul(&ball.mul(&c).add(&d).abs_lower());
    centre.mul(&a).add(&b).div(&denominator).widened(&ball.radius().div(&least))
}

/// Confirms that a root of `quadratic` has this discriminant, and that this is its class polynomial.
fn check_order(
    pass: Pass,
    quadratic: Option<&[Int]>,
    order: &QuadraticOrder,
    group: &ClassGroup,
) -> Checked {
    let Some([Int(c), Int(b), Int(a)]) = quadratic else {
        return fail("quadratic", "τ needs a polynomial of degree 2");
    };
    require("quadratic", a.clone().gcd(b).gcd(c) == 1, "the polynomial of τ is not primitive")?;
    let discriminant = Integer::from(b * b) - Integer::from(a * c) * 4_u32;
    let is_own = discriminant < 0 && order.discriminant.0 == discriminant;
    require("claim-discriminant", is_own, "the stated discriminant is not that of the form")?;
    forms::check_complete(&group.forms, &discriminant)?;
    let prec = pass.precision(&group.precision)?;
    pass.afford(order.polynomial.len(), prec.into())?;
    class_polynomial::check(pass, &order.polynomial, &group.forms, &discriminant, prec)
}
