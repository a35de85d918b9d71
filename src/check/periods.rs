//! A basis of the period lattice, from a preimage of j (Lemmas 34 and 35).

use super::ball::Ball;
use super::bound::Lower;
use super::condition::{Checked, count, fail, require};
use super::field::Field;
use super::input::{self, Values};
use super::modular::Forms;
use super::pass::Pass;
use super::{enclosure, exact, position::Position};
use crate::certificate::{
    Basis, Differential, Disc, Given, Int, Model, Periods, PeriodsProof, Region, limits,
};
use rug::float::Constant;

/// c₄, c₆ and 1728Δ, for a lattice.
pub struct Invariants([Ball; 3]);

impl Invariants {
    /// Those of a differential on each curve that the model allows (Lemma 34).
    pub fn new(
        field: &Field,
        alpha: &Ball,
        model: &Model,
        differential: Differential,
    ) -> Checked<Self> {
        let element =
            |coordinates: &Vec<_>| Ok(alpha.evaluate(field.element(coordinates)?.coordinates()));
        let [a1, a2, a3, a4, a6] = model.a_invariants.each_ref().map(|given| match given {
            Given::Element { coordinates } => element(coordinates),
            Given::Ball { re, im, radius } => {
                Ok(Values::of_disc([re, im, radius], alpha.prec())?.ball)
            }
            _ => fail("input-kind", "a coefficient must be an element or a ball"),
        });
        let (a1, a3) = (a1?, a3?);
        let d = model.leading.as_ref().map_or(Ok(Ball::real(1, 2)), element)?;
        // To double the differential is to divide the cubic (2y + a₁x + a₃)² by 4.
        let scale = Ball::real(if differential == Differential::Doubled { 0.25 } else { 1.0 }, 2);
        let (b2, d) = (a1.sqr().add(&a2?.times(4)).mul(&scale), d.mul(&scale));
        let b4 = a1.mul(&a3).add(&a4?.times(2)).mul(&scale).mul(&d);
        let b6 = a3.sqr().add(&a6?.times(4)).mul(&scale).mul(&d.sqr());
        let c4 = b2.sqr().sub(&b4.times(24));
        let c6 = b2.mul(&b4.times(12).sub(&c4)).sub(&b6.times(216));
        let discriminant = c4.pow(3).sub(&c6.sqr());
        Ok(Self([c4, c6, discriminant]))
    }

    /// j, by the formula that gives the narrower ball (Lemma 34).
    pub fn j(&self) -> Ball {
        let Self([c4, c6, discriminant]) = self;
        let [near_0, near_1728] =
            [c4.pow(3), c6.sqr()].map(|top| top.div(discriminant).times(1728));
        if near_0.radius().value() <= near_1728.radius().value() {
            near_0
        } else {
            near_1728.plus(1728)
        }
    }

    /// A basis with ω₂ near `centre`, if the τ disc holds the preimages that Lemma 34 asks for.
    pub fn basis_near(
        &self,
        pass: Pass,
        centre: Ball,
        tau: &Disc,
        region: Region,
    ) -> Checked<Lattice> {
        let (Self([c4, c6, discriminant]), tau) = (self, Ball::holding(tau, centre.prec()));
        let Forms { e4, e6, delta } = Forms::at(&tau);
        let square = Ball::real(Constant::Pi, centre.prec()).times(2).div(&centre).sqr();
        let (fourth, sixth) = (c4.div(&square.sqr().mul(&e4)), c6.div(&square.pow(3).mul(&e6)));
        let power = match region {
            Region::AtI => fourth,
            Region::AtRho => sixth,
            _ => sixth.div(&fourth),
        };
        let twelfth = discriminant.div(&square.pow(6).mul(&delta).times(1728));
        let [offset, error] = [power, twelfth].map(|ratio| pass.at_most(&ratio.plus(-1)));
        let half = Lower::power_of_two(-1);
        require(
            "period-size",
            error.at_most(&half),
            "ω₂ does not fit the discriminant of the curve",
        )?;
        require("period-branch", offset.below(&half), "ω₂ does not fit c₄ and c₆ of the curve")?;
        let radius = centre.abs_upper().mul(&error).div(&Lower::of(1).sub(&error).times(12));
        let omega2 = centre.widened(&radius);
        Ok(Lattice([omega2.mul(&tau), omega2]))
    }

    /// Confirms that there is a basis with ω₂ in one disc and ω₁/ω₂ in the other (Lemma 34).
    pub fn basis(
        &self,
        pass: Pass,
        [omega2, tau]: [&Disc; 2],
        Basis { precision, inversion }: &Basis,
    ) -> Checked<Lattice> {
        let mut inner = Position::new(tau).map(|_| tau.clone())?;
        inner.radius.0 >>= u32::from(matches!(inversion.region, Region::AtI | Region::AtRho));
        enclosure::check(pass, &Values::of_one(self.j()), &inner, inversion)?;
        let centre = Ball::centre(omega2, pass.precision(precision)?);
        let lattice = self.basis_near(pass, centre, tau, inversion.region)?;
        check_holds(pass, omega2, &lattice.0[1]).map(|()| lattice)
    }
}

/// Balls that hold a basis ω₁, ω₂ with Im(ω₁/ω₂) ≥ 0.84.
pub struct Lattice(pub [Ball; 2]);

impl Lattice {
    /// mω₁ + nω₂.
    pub fn point(&self, Int(m): &Int, Int(n): &Int) -> Ball {
        let [omega1, omega2] = &self.0;
        omega1.mul(&Ball::real(m, omega1.prec())).add(&omega2.mul(&Ball::real(n, omega2.prec())))
    }

    /// Whether a period in the ball must be 0 (Lemma 35).
    pub fn is_zero(&self, pass: Pass, period: &Ball) -> bool {
        pass.at_most(period)
            .below(&pass.at_least(&self.0[1]).mul(&Lower::constant(crate::paper::LOWEST_IM)))
    }
}

fn check_holds(pass: Pass, disc: &Disc, period: &Ball) -> Checked {
    let holds =
        pass.at_most(&period.sub(&Ball::centre(disc, period.prec()))).confirms(&disc.radius.0);
    require("period-disc", holds, "a disc is not shown to hold its period")
}

/// Checks a claim with the verdict `periods` (Lemmas 34 and 35).
pub fn check(pass: Pass, claim: &Periods, proof: &PeriodsProof) -> Checked {
    let Periods { input, differential, bits, omega, tau, real_period } = claim;
    let bits =
        bits.as_ref().map(|bits| count(bits, limits::PRECISION, "the accuracy")).transpose()?;
    let is_accurate =
        |disc| bits.is_none_or(|bits| exact::is_accurate(disc, &exact::Sum::norm(disc), bits));
    let accurate = omega.iter().chain([tau]).chain(real_period).all(is_accurate);
    require("accuracy", accurate, "a radius is above 2^-bits times the size of its disc")?;
    let (field, alpha) =
        input::field_of(pass, input.root.as_ref(), pass.precision(&proof.precision)?)?;
    let invariants = Invariants::new(&field, &alpha, &input.curve, *differential)?;
    let lattice = invariants.basis(pass, [&omega[1], tau], &proof.basis)?;
    check_holds(pass, &omega[0], &lattice.0[0])?;
    let (Some(disc), Some([m, n])) = (real_period, &proof.real) else {
        return require(
            "witness-kind",
            real_period.is_none() && proof.real.is_none(),
            "`real` goes with a real period",
        );
    };

    // A root is real if it is the only one in a disc that is symmetric about the real axis.
    let is_real = input.root.as_ref().is_none_or(|root| {
        root.disc.im.0 == 0
            && pass.differ(&input::slope(&root.polynomial, &alpha), &Ball::real(0, 2))
    });
    let is_imaginary = |given: &Given| matches!(given, Given::Ball { im, .. } if im.0 != 0);
    let is_real = is_real && !input.curve.a_invariants.iter().any(is_imaginary);
    require("real-curve", is_real, "the curve is not shown to be real")?;
    let period = lattice.point(m, n);
    let is_least = m.0.clone().gcd(&n.0) == 1 && lattice.is_zero(pass, &period.im().times(2));
    require(
        "real-period",
        is_least && disc.re.0 > disc.radius.0,
        "that is not the least positive real period",
    )?;
    check_holds(pass, disc, &period)
}
