//! Farey neighbours show which CM points a τ disc can hold. All arithmetic here is exact.

use super::condition::{Checked, fail, require};
use crate::certificate::{Candidate, Coordinate, Disc, Form, Fraction, Witness};
use rug::{Integer, Rational};

/// The CM points with |D| ≤ N in a disc above the real axis.
pub struct Points<'a> {
    re: Rational,
    im: Rational,
    radius: Rational,
    discriminant_bound: &'a Integer,
}

impl<'a> Points<'a> {
    pub fn new(tau: &Disc, discriminant_bound: &'a Integer) -> Checked<Self> {
        match [&tau.re.0, &tau.im.0, &tau.radius.0].map(rug::Float::to_rational) {
            [Some(re), Some(im), Some(radius)] => Ok(Self { re, im, radius, discriminant_bound }),
            _ => fail("number", "the τ disc is not finite"),
        }
    }

    /// The centre and half the width of an interval that holds the coordinate (Lemma 14).
    fn interval(&self, coordinate: Coordinate) -> (Rational, Rational) {
        let (re, im, radius) = (self.re.clone(), self.im.clone(), self.radius.clone());
        match coordinate {
            Coordinate::Trace => (re * 2, radius * 2),
            Coordinate::Norm => {
                let reach = (re.clone().abs() + &im) * 2 + &radius;
                (re.square() + im.square(), reach * radius)
            }
        }
    }

    /// Confirms that the coordinate of each point is an inner entry of the list (Lemma 14).
    fn check_list(&self, coordinate: Coordinate, list: &[&Rational]) -> Checked {
        let lowest = Rational::from(&self.im - &self.radius);
        for (left, right) in list.iter().zip(&list[1..]) {
            let cross = Integer::from(right.numer() * left.denom()) - left.numer() * right.denom();
            require("farey-neighbours", cross == 1, "two fractions are not Farey neighbours")?;
            let least_inner_denominator = Integer::from(left.denom() + right.denom());
            let wide = (lowest.clone() * least_inner_denominator * 2u32).square()
                > *self.discriminant_bound;
            require(
                "farey-order",
                wide,
                "a fraction with a small denominator lies between the neighbours",
            )?;
        }
        let (centre, reach) = self.interval(coordinate);
        let between = *list[0] < centre.clone() - &reach && centre + reach < *list[list.len() - 1];
        require(
            "farey-interval",
            between,
            "the τ disc does not lie strictly between the neighbours",
        )
    }

    /// Confirms that there is no such point (Lemma 14).
    pub fn check_none(
        &self,
        candidate: Option<&Candidate>,
        coordinate: Coordinate,
        [left, right]: &[Fraction; 2],
    ) -> Checked {
        require("candidate", candidate.is_none(), "this witness has no candidate")?;
        self.check_list(coordinate, &[&left.0, &right.0])
    }

    /// The only form whose point can be in the disc, and its discriminant, which is within the bound
    /// unless the witness says otherwise (Lemma 14).
    pub fn candidate<'c>(
        &self,
        candidate: Option<&'c Candidate>,
        witness: &Witness,
    ) -> Checked<(&'c Form, Integer)> {
        let Some(candidate) = candidate else {
            return fail("candidate", "this witness needs a candidate");
        };
        let discriminant = self.check_only(candidate)?;
        let large = *discriminant.as_abs() > *self.discriminant_bound;
        let said_large = matches!(witness, Witness::LargeDiscriminant {});
        require(
            "discriminant-size",
            large == said_large,
            "|D| is on the wrong side of N for this witness",
        )?;
        Ok((&candidate.form, discriminant))
    }

    /// Confirms that the candidate is the only one possible, and gives its discriminant (Lemma 14).
    fn check_only(&self, candidate: &Candidate) -> Checked<Integer> {
        let [a, b, c] = candidate.form.each_ref().map(|coefficient| &coefficient.0);
        let discriminant = Integer::from(b * b) - Integer::from(a * c) * 4u32;
        require(
            "candidate-definite",
            *a > 0 && discriminant < 0,
            "the form is not positive definite",
        )?;
        require("candidate-primitive", a.clone().gcd(b).gcd(c) == 1, "the form is not primitive")?;
        let [left, right] = &candidate.trace;
        self.check_list(Coordinate::Trace, &[&left.0, &-Rational::from((b, a)), &right.0])?;
        let [left, right] = &candidate.norm;
        self.check_list(Coordinate::Norm, &[&left.0, &Rational::from((c, a)), &right.0])?;
        Ok(discriminant)
    }
}
