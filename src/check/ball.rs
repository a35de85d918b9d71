//! Complex ball arithmetic (Lemma 2).

use super::bound::{Exact, Lower, Upper};
use crate::certificate::Disc;
use rug::float::{self, Round};
use rug::{Float, Rational};
use std::cmp::Ordering;

/// From this precision on, it pays to trade a multiplication for additions.
const LONG: u32 = if cfg!(test) { 6 } else { 3000 };

/// The closed disc |z − (`re` + i·`im`)| ≤ `radius`. The result of each operation holds the exact
/// result for all points of the operands, and has the greater of their precisions.
#[derive(Clone, Debug)]
pub struct Ball {
    /// Finite, as is `im`, and of the same precision.
    re: Float,
    im: Float,
    /// Infinite when nothing is known, not even that the value is defined.
    radius: Upper,
}

/// Rounds to nearest, and adds up the errors made.
struct Rounder {
    prec: u32,
    error: Upper,
}

impl Rounder {
    fn new(prec: u32, error: Upper) -> Self {
        Self { prec, error }
    }

    fn round(&mut self, value: impl Exact) -> Float {
        let (rounded, direction) = value.round_to(self.prec, Round::Nearest);
        if direction != Ordering::Equal {
            // One unit in the last place. Zero has no exponent: it came from an underflow.
            let ulp = match rounded.get_exp() {
                Some(exponent) => exponent.saturating_sub_unsigned(self.prec),
                None => float::exp_min(),
            };
            self.error = self.error.add(&Upper::power_of_two(ulp));
        }
        rounded
    }

    fn ball(mut self, re: impl Exact, im: impl Exact) -> Ball {
        let (re, im) = (self.round(re), self.round(im));
        if re.is_finite() && im.is_finite() {
            Ball { re, im, radius: self.error }
        } else {
            Ball::unknown(self.prec)
        }
    }
}

impl Ball {
    /// A ball about the exact number `re` + i·`im`.
    pub fn new(re: impl Exact, im: impl Exact, prec: u32) -> Self {
        Rounder::new(prec, Upper::ZERO).ball(re, im)
    }

    /// A ball about an exact real number.
    pub fn real(value: impl Exact, prec: u32) -> Self {
        Self::new(value, 0, prec)
    }

    /// The whole plane.
    pub fn unknown(prec: u32) -> Self {
        Self { re: Float::new(prec), im: Float::new(prec), radius: Upper::infinite() }
    }

    /// A ball about the centre of a disc.
    pub fn centre(disc: &Disc, prec: u32) -> Self {
        Self::new(&disc.re.0, &disc.im.0, prec)
    }

    /// A ball that holds a disc.
    pub fn holding(disc: &Disc, prec: u32) -> Self {
        Self::centre(disc, prec).widened(&Upper::of(&disc.radius.0))
    }

    /// The ball with `error` added to its radius.
    pub fn widened(mut self, error: &Upper) -> Self {
        self.radius = self.radius.add(error);
        self
    }

    pub fn prec(&self) -> u32 {
        self.re.prec()
    }

    /// The midpoint alone.
    pub fn midpoint(&self) -> Self {
        Self { radius: Upper::ZERO, ..self.clone() }
    }

    /// The real part of the midpoint.
    pub fn mid_re(&self) -> &Float {
        &self.re
    }

    pub fn radius(&self) -> &Upper {
        &self.radius
    }

    /// An upper bound on |z|.
    pub fn abs_upper(&self) -> Upper {
        Upper::hypot(&self.re, &self.im).add(&self.radius)
    }

    /// A lower bound on |z|.
    pub fn abs_lower(&self) -> Lower {
        Lower::hypot(&self.re, &self.im).sub(&self.radius)
    }

    /// An upper bound on max(Im z, 0).
    pub fn im_upper(&self) -> Upper {
        Upper::positive_part(&self.im).add(&self.radius)
    }

    /// A lower bound on max(Im z, 0).
    pub fn im_lower(&self) -> Lower {
        Lower::positive_part(&self.im).sub(&self.radius)
    }

    /// Applies a map that does not increase distances, given its exact value at the midpoint.
    fn image(&self, re: impl Exact, im: impl Exact) -> Self {
        Rounder::new(self.prec(), self.radius.clone()).ball(re, im)
    }

    pub fn re(&self) -> Self {
        self.image(&self.re, 0)
    }

    pub fn im(&self) -> Self {
        self.image(&self.im, 0)
    }

    pub fn conj(&self) -> Self {
        self.image(&self.re, -&self.im)
    }

    pub fn times_i(&self) -> Self {
        self.image(-&self.im, &self.re)
    }

    /// The same numbers at another precision.
    pub fn rounded(&self, prec: u32) -> Self {
        Rounder::new(prec, self.radius.clone()).ball(&self.re, &self.im)
    }

    fn rounder_with(&self, other: &Self, error: Upper) -> Rounder {
        Rounder::new(self.prec().max(other.prec()), error)
    }

    pub fn add(&self, other: &Self) -> Self {
        let rounder = self.rounder_with(other, self.radius.add(&other.radius));
        rounder.ball(&self.re + &other.re, &self.im + &other.im)
    }

    pub fn sub(&self, other: &Self) -> Self {
        let rounder = self.rounder_with(other, self.radius.add(&other.radius));
        rounder.ball(&self.re - &other.re, &self.im - &other.im)
    }

    /// The sum with an exact real number.
    pub fn plus(&self, term: impl Exact) -> Self {
        self.add(&Self::real(term, self.prec()))
    }

    /// The product with an integer.
    pub fn times(&self, factor: i32) -> Self {
        let rounder = Rounder::new(self.prec(), self.radius.times(factor.unsigned_abs()));
        rounder.ball(&self.re * factor, &self.im * factor)
    }

    /// The real and imaginary parts of the midpoint, if it is long and not real.
    fn long_parts(&self) -> Option<[Self; 2]> {
        let parts = || [&self.re, &self.im].map(|part| Self::real(part, self.prec()));
        (self.prec() >= LONG && !self.im.is_zero()).then(parts)
    }

    /// How far a product of points can be from the product of the midpoints.
    fn spread_of_product(&self, other: &Self) -> Upper {
        let own_size = Upper::hypot(&self.re, &self.im);
        own_size.mul(&other.radius).add(&self.radius.mul(&other.abs_upper()))
    }

    pub fn mul(&self, other: &Self) -> Self {
        let spread = self.spread_of_product(other);
        if let (Some([a, b]), Some([c, d])) = (self.long_parts(), other.long_parts()) {
            let (ac, bd) = (a.mul(&c), b.mul(&d));
            let cross = a.add(&b).mul(&c.add(&d)).sub(&ac.add(&bd));
            return ac.sub(&bd).add(&cross.times_i()).widened(&spread);
        }
        let mut rounder = self.rounder_with(other, spread);
        if other.im.is_zero() {
            return rounder.ball(&self.re * &other.re, &self.im * &other.re);
        }
        let (ac, bd) = (rounder.round(&self.re * &other.re), rounder.round(&self.im * &other.im));
        let (ad, bc) = (rounder.round(&self.re * &other.im), rounder.round(&self.im * &other.re));
        rounder.ball(&ac - &bd, &ad + &bc)
    }

    pub fn sqr(&self) -> Self {
        let Some([a, b]) = self.long_parts() else { return self.mul(self) };
        let square = a.add(&b).mul(&a.sub(&b)).add(&a.mul(&b).times(2).times_i());
        square.widened(&self.spread_of_product(self))
    }

    /// The power, for n ≥ 1.
    pub fn pow(&self, n: u32) -> Self {
        (0..n.ilog2()).rev().fold(self.clone(), |power, bit| {
            if n >> bit & 1 == 1 { power.sqr().mul(self) } else { power.sqr() }
        })
    }

    /// The quotient; unknown if `other` may be zero.
    pub fn div(&self, other: &Self) -> Self {
        let norm = other.mul(&other.conj());
        // This is m(m − t) for the midpoint m and the radius t of the norm, and zero unless m > t.
        let least = norm.re().abs_lower().mul(&Lower::positive_part(&norm.re));
        let inverse = norm.rounder_with(self, norm.radius.div(&least)).ball(norm.re.recip_ref(), 0);
        self.mul(&other.conj()).mul(&inverse)
    }

    /// e^(2πiz); unknown if the ball is wide.
    pub fn exp_two_pi_i(&self) -> Self {
        let prec = self.prec();
        let z = self.times_i().mul(&Self::real(float::Constant::Pi, prec)).times(2);
        if !z.radius.at_most(&Lower::of(1)) {
            return Self::unknown(prec);
        }
        // Each is rounded correctly and is at most 1 in size.
        let (sin, cos) = z.im.clone().sin_cos(Float::new(prec));
        let ulp = Upper::power_of_two(1_i32.saturating_sub_unsigned(prec));
        let unit = Self::new(cos, sin, prec).widened(&ulp);
        let value = Self::real(z.re.exp_ref(), prec).mul(&unit);
        let error = value.abs_upper().mul(&z.radius).times(2);
        value.widened(&error)
    }

    /// A ball of `prec` bits about each z in this one whose n-th power lies in `power`, for n ≥ 1.
    /// It is a step of Newton's method, so it about doubles the accuracy.
    pub fn closer_root(&self, n: u32, power: &Self, prec: u32) -> Self {
        let (start, short) = (self.midpoint(), self.prec());
        let relative = self.radius.div(&start.abs_lower());
        if !relative.times(n).at_most(&Lower::of(1)) {
            return Self::unknown(prec);
        }
        let reached = start.rounded(prec).pow(n);
        let excess = power.rounded(prec).sub(&reached).rounded(short).div(&reached.rounded(short));
        let step = excess.mul(&Self::real(Rational::from((1, n)), short));
        let step = step.widened(&relative.pow(2).times(n));
        start.rounded(prec).add(&start.mul(&step))
    }

    /// The value of a polynomial with exact coefficients, constant term first, by Horner's rule.
    pub fn evaluate<C: Exact>(&self, coefficients: impl DoubleEndedIterator<Item = C>) -> Self {
        let zero = Self::real(0, self.prec());
        coefficients.rfold(zero, |sum, coefficient| sum.mul(self).plus(coefficient))
    }
}
