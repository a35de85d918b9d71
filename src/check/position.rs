//! Where a τ disc lies (Lemma 9).

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, require};
use super::exact::Sum;
use crate::certificate::{Disc, Region};
use crate::paper::{self, Constant};
use rug::{Float, Rational};

/// The precision of a distance from ρ, which is irrational.
const CORNER_BITS: u32 = 128;

/// A ball about ρ = (1 + i√3)/2.
pub fn rho(prec: u32) -> Ball {
    Ball::new(0.5, Float::with_val(2, 0.75).sqrt_ref(), prec)
}

/// A τ disc, of midpoint m and radius R.
pub struct Position<'a> {
    tau: &'a Disc,
    /// |m|².
    norm: Sum,
}

impl<'a> Position<'a> {
    /// Confirms that Im m − R ≥ 0.84, |Re m| ≤ ½ + R and |m| ≥ 1 − R (Lemma 9).
    pub fn new(tau: &'a Disc) -> Checked<Self> {
        let position = Self { tau, norm: Sum::norm(tau) };
        require(
            "tau-height",
            position.is_high(&tau.radius.0) && tau.radius.0 <= 0.25,
            "the τ disc reaches below Im τ = 0.84, or is wider than 1/4",
        )?;
        let (radius, one) = (Sum::of(&tau.radius.0), Sum::integer(1));
        let past_edge = Sum::of(&tau.re.0.as_abs()).minus(radius.clone());
        // Inside the unit circle, 1 − |m| ≤ (1 − |m|²)/(1 + 0.84).
        let past_arc = one.clone().minus(position.norm.clone());
        require(
            "tau-domain",
            past_edge.at_most_times(&Rational::from((1, 2)), &one)
                && past_arc.at_most_times(&(paper::LOWEST_IM.exact() + 1), &radius),
            "the midpoint of τ is past an edge of the fundamental domain by more than the radius",
        )?;
        Ok(position)
    }

    /// Whether Im m − `r` ≥ 0.84.
    pub fn is_high(&self, r: &Float) -> bool {
        let lowest = Sum::of(&self.tau.im.0).minus(Sum::of(r));
        lowest.at_least_times(&paper::LOWEST_IM.exact(), &Sum::integer(1))
    }

    /// Whether R · 2^`bits` ≤ |m| − R.
    pub fn is_accurate(&self, bits: u32) -> bool {
        super::exact::is_accurate(self.tau, &self.norm, bits)
    }

    /// |m − i|².
    fn square_from_i(&self) -> Sum {
        self.norm.clone().plus(Sum::integer(1)).minus(Sum::of(&(self.tau.im.0.clone() << 1)))
    }

    /// Whether |m − i| + `r` ≤ R.
    pub fn holds_circle_about_i(&self, r: &Float) -> bool {
        let room = Sum::of(&self.tau.radius.0).minus(Sum::of(r));
        *r <= self.tau.radius.0 && self.square_from_i().at_most(&room.square())
    }

    /// Whether the midpoint lies in a region that goes with Kantorovich's test (Lemma 9).
    pub fn lies_in(&self, region: Region) -> bool {
        let Disc { re, im, .. } = self.tau;
        let from_corner = || Ball::new(&*re.0.as_abs(), &im.0, CORNER_BITS).sub(&rho(CORNER_BITS));
        let (square, one) = (|length: Constant| length.exact().square(), Sum::integer(1));
        match region {
            Region::Large => im.0 >= paper::LARGE_IM.exact(),
            Region::Compact => {
                im.0 <= paper::COMPACT_IM.exact()
                    && self.square_from_i().at_least_times(&square(paper::COMPACT_GAP), &one)
                    && Upper::constant(paper::COMPACT_GAP).at_most(&from_corner().abs_lower())
            }
            Region::NearI => self.square_from_i().at_most_times(&square(paper::NEAR_OUTER), &one),
            Region::NearRho => {
                from_corner().abs_upper().at_most(&Lower::constant(paper::NEAR_OUTER))
            }
            Region::AtI | Region::AtRho => false,
        }
    }
}
