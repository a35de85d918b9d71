//! The two CM verdicts.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, fail, require, within};
use super::farey::Points;
use super::input::Number;
use super::measure::Size;
use super::pass::Pass;
use super::{class_polynomial, enclosure, forms};
use crate::certificate::{
    Bounds, Claim, CmProof, Disc, Form, Given, Hypotheses, Int, Magnitude, Root, Witness, limits,
};
use rug::Integer;

/// What both verdicts start from: if j is a singular modulus, then it is j(τ) for one of `points`.
pub struct Candidates<'a> {
    pass: Pass<'a>,
    j: Number<'a>,
    size: Size,
    points: Points<'a>,
    proof: &'a CmProof,
}

/// Confirms that a recorded lower bound is true and positive.
pub fn check_gap(own: &Lower, gap: &Magnitude) -> Checked {
    require("gap-positive", gap.0 > 0, "the gap is zero")?;
    require("gap", own.confirms(&gap.0), "the number is not shown to be as large as the gap")
}

/// Checks what a claim with the verdict `cm` says of j and its order (Lemmas 15, 17 and 18).
pub fn check_claim(pass: Pass, claim: &Claim, proof: &CmProof) -> Checked {
    let Claim::Cm {
        input,
        hypotheses,
        discriminant: Int(stated),
        fundamental_discriminant,
        conductor,
        class_number,
        form,
        tau,
        ..
    } = claim
    else {
        return fail("proof-kind", "the proof answers another kind of question");
    };
    let candidates = Candidates::new(pass, input.parts(), hypotheses.as_ref(), tau, proof)?;
    candidates.check_singular(|own, discriminant, forms| {
        require("claim-form", form == own, "the form of the claim is not the candidate")?;
        require(
            "claim-discriminant",
            stated == discriminant,
            "the stated discriminant is not that of the form",
        )?;
        let counted = class_number.0 == forms.len();
        require("class-number", counted, "the class number is not the number of forms")?;
        forms::check_conductor(discriminant, &fundamental_discriminant.0, &conductor.0)
    })
}

impl<'a> Candidates<'a> {
    /// Confirms the τ disc and the bound N on |D| (Lemmas 12 and 13).
    pub fn new(
        pass: Pass<'a>,
        (root, given): (Option<&'a Root>, &Given),
        hypotheses: Option<&Hypotheses>,
        tau: &Disc,
        proof: &'a CmProof,
    ) -> Checked<Self> {
        let bound = &proof.discriminant_bound.0;
        within(bound, limits::DISCRIMINANT_BOUND, "the bound on |D|")?;
        let j = Number::new(pass, root, given, &proof.derivation, true, &proof.precision)?;
        let size = Size::new(&j, hypotheses)?;
        enclosure::check(pass, &j.values, tau, &proof.inversion)?;
        require(
            "discriminant-bound",
            size.discriminant_bound().confirms(bound),
            "N is too small to bound |D|",
        )?;
        require(
            "paper-bits",
            size.paper_bits().confirms(&proof.paper_bits.0),
            "the paper's Theorem 2 asks for more bits",
        )?;
        if proof.bounds == Bounds::Paper {
            require(
                "paper-bound",
                size.paper_discriminant_bound().confirms(bound),
                "N is below the paper's",
            )?;
        }
        Ok(Self { pass, j, size, points: Points::new(tau, bound)?, proof })
    }

    /// The only form whose point can be τ, and its discriminant (Lemma 14).
    pub fn candidate(&self) -> Checked<(&'a Form, Integer)> {
        self.points.candidate(self.proof.candidate.as_ref(), &self.proof.witness)
    }

    /// The singular modulus of a form.
    fn value(&self, form: &Form, discriminant: &Integer, precision: &Int) -> Checked<Ball> {
        self.pass.begin("evaluating j at the form", 0);
        Ok(forms::singular_modulus(form, discriminant, self.pass.precision(precision)?))
    }

    fn polynomial(&self) -> Checked<&'a [Int]> {
        self.j.polynomial.map_or_else(|| fail("exact-input", "this witness needs exact input"), Ok)
    }

    /// Confirms that j is not a singular modulus (Lemma 16).
    pub fn check_not_cm(&self) -> Checked {
        match &self.proof.witness {
            Witness::NoCandidate { coordinate, neighbours } => {
                self.points.check_none(self.proof.candidate.as_ref(), *coordinate, neighbours)
            }
            Witness::LargeDiscriminant {} => self.candidate().map(drop),
            Witness::LargeClassNumber { forms } => {
                let (_, discriminant) = self.candidate()?;
                let enough = forms.len() == self.size.degree as usize + 1;
                require("forms-count", enough, "there must be one form more than the degree")?;
                forms::check_distinct(forms, &discriminant)
            }
            Witness::Distinct { precision: prec, gap } => {
                let (form, discriminant) = self.candidate()?;
                let value = self.value(form, &discriminant, prec)?;
                check_gap(&self.pass.at_least(&value.sub(&self.j.values.ball)), gap)
            }
            Witness::Conjugate { precision: prec, form, gap } => {
                let (_, discriminant) = self.candidate()?;
                let polynomial = self.polynomial()?;
                forms::check_distinct(std::slice::from_ref(form), &discriminant)?;
                let conjugate = self.value(form, &discriminant, prec)?;
                let value = conjugate.evaluate(polynomial.iter().map(|c| &c.0));
                check_gap(&self.pass.at_least(&value), gap)
            }
            Witness::Liouville { .. }
            | Witness::ClassPolynomial { .. }
            | Witness::Inside { .. } => {
                fail("witness-kind", "this witness cannot show that j is not CM")
            }
        }
    }

    /// Confirms that the roots of j's polynomial are singular moduli, at these degrees from j (Lemma 29).
    pub fn check_q_curve(&self, degrees: &[Int]) -> Checked {
        self.check_singular(|_, _, forms| {
            let all = forms.len() + 1 == self.polynomial()?.len();
            require("class-degree", all, "the degree is not the class number")?;
            let listed = degrees.iter().eq(forms.iter().map(|[a, ..]| a));
            require("degrees", listed, "the degrees are not the first entries of the forms")
        })
    }

    /// Confirms that j is the candidate's value (Lemmas 17 and 18), and runs `describes` on the
    /// candidate, its discriminant, and what is confirmed to be all its reduced forms (Lemma 15).
    pub fn check_singular(
        &self,
        describes: impl FnOnce(&Form, &Integer, &[Form]) -> Checked,
    ) -> Checked {
        let witness = &self.proof.witness;
        let (Witness::Liouville { precision: prec, forms, .. }
        | Witness::ClassPolynomial { precision: prec, forms }) = witness
        else {
            return fail("witness-kind", "this witness cannot show that j is CM");
        };
        if matches!(witness, Witness::ClassPolynomial { .. }) {
            self.polynomial()?;
            let default_bounds = self.proof.bounds == Bounds::Candidate;
            require(
                "paper-witness",
                default_bounds,
                "the paper's bounds go with Liouville's inequality",
            )?;
        }
        let (form, discriminant) = self.candidate()?;
        within(&*discriminant.as_abs(), limits::DISCRIMINANT, "|D|")?;
        describes(form, &discriminant, forms)?;
        let possible = forms.len() <= self.size.degree as usize;
        require("class-number-bound", possible, "the class number is above the degree")?;
        forms::check_complete(forms, &discriminant)?;

        let Witness::Liouville { measure, separation, distance, .. } = witness else {
            let prec = self.pass.precision(prec)?;
            return class_polynomial::check(
                self.pass,
                self.polynomial()?,
                forms,
                &discriminant,
                prec,
            );
        };
        self.check_separation(forms, &discriminant, measure, separation)?;
        require(
            "liouville",
            distance.0 < separation.0,
            "the distance is not below the separation",
        )?;
        let (value, j) = (self.value(form, &discriminant, prec)?, &self.j.values);
        let close = j.farthest_from(self.pass, &value).confirms(&distance.0);
        require("distance", close, "j is not shown to be within the distance")?;
        let apart = j.ball.radius().below(&value.sub(&j.ball).abs_lower());
        require("consistent", !apart, "the singular modulus lies well outside the ball of j")
    }

    /// Confirms that j is the candidate's value or at least `separation` from it (Lemma 17).
    fn check_separation(
        &self,
        forms: &[Form],
        discriminant: &Integer,
        measure: &Magnitude,
        separation: &Magnitude,
    ) -> Checked {
        let bounded = forms::measure(forms, discriminant).confirms(&measure.0);
        require("measure", bounded, "the Mahler measure of the singular modulus is not bounded")?;
        let class_number = u32::try_from(forms.len()).unwrap_or(u32::MAX);
        let liouville = self.size.separation(class_number, &Upper::of(&measure.0));
        require(
            "separation",
            liouville.confirms(&separation.0),
            "the separation is above Liouville's bound",
        )?;
        if self.proof.bounds == Bounds::Paper {
            let paper = self.size.paper_separation(discriminant);
            require(
                "paper-separation",
                paper.confirms(&separation.0),
                "the separation is above the paper's",
            )?;
        }
        Ok(())
    }
}
