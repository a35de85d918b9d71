//! Approximations: rectangles in the complex plane with rational centres and sides.

use super::budget::Size;
use crate::algebra::approximation::Approximation;
use crate::algebra::arb::{Complex, Precision, Real};
use crate::algebra::printed::Origin;
use crate::algebra::tower::Number;
use crate::algebra::{Ball, Error};
use rug::float::Round;
use rug::{Float, Rational};

/// The real numbers within `radius` of `midpoint`.
#[derive(Clone, Debug, Default)]
struct Interval {
    midpoint: Rational,
    /// Never negative.
    radius: Rational,
}

/// A rectangle. The result of an operation holds every value that its operands allow.
#[derive(Clone, Debug)]
pub struct Rectangle {
    re: Interval,
    im: Interval,
    /// How it was made, if some of its width comes from the last place of a decimal and was not stated.
    pub origin: Option<Origin>,
}

impl Interval {
    fn exact(midpoint: Rational) -> Self {
        Self { midpoint, radius: Rational::new() }
    }

    fn is_zero(&self) -> bool {
        self.midpoint.is_zero() && self.radius.is_zero()
    }

    fn negative(self) -> Self {
        Self { midpoint: -self.midpoint, ..self }
    }

    fn add(self, other: Self) -> Self {
        Self { midpoint: self.midpoint + other.midpoint, radius: self.radius + other.radius }
    }

    fn mul(&self, other: &Self) -> Self {
        let radius = Rational::from(&*self.midpoint.as_abs() * &other.radius)
            + Rational::from(&*other.midpoint.as_abs() * &self.radius)
            + Rational::from(&self.radius * &other.radius);
        Self { midpoint: Rational::from(&self.midpoint * &other.midpoint), radius }
    }
}

/// A bound on √(x² + y²), from above or below. It is exact if x or y is zero.
fn hypotenuse(x: &Rational, y: &Rational, round: Round) -> Rational {
    if x.is_zero() || y.is_zero() {
        return Rational::from(x + y).abs();
    }
    let [mut length, y] = [x, y].map(|side| Float::with_val_round(32, &*side.as_abs(), round).0);
    length.hypot_round(&y, round);
    length.to_rational().expect("the limits keep the sides inside MPFR's range")
}

impl Rectangle {
    /// The number itself, if it lies in Q(i).
    pub fn exact(number: &Number) -> Option<Self> {
        let [re, im] = number.gaussian_parts()?.map(Interval::exact);
        Some(Self { re, im, origin: None })
    }

    /// The numbers whose parts are each within `radius` of these.
    pub fn about(centre: [Rational; 2], radius: &Rational) -> Self {
        let [re, im] = centre.map(|midpoint| Interval { midpoint, radius: radius.clone() });
        Self { re, im, origin: None }
    }

    /// The real numbers within `radius` of `midpoint`.
    pub fn real(midpoint: Rational, radius: Rational) -> Self {
        Self { re: Interval { midpoint, radius }, im: Interval::default(), origin: None }
    }

    fn radius(&self) -> Rational {
        hypotenuse(&self.re.radius, &self.im.radius, Round::Up)
    }

    /// The two parts of the centre, and the radius of a disc about it that holds the rectangle.
    pub fn disc(&self) -> [Rational; 3] {
        [self.re.midpoint.clone(), self.im.midpoint.clone(), self.radius()]
    }

    /// A ball that holds that disc.
    pub fn to_complex(&self, prec: Precision) -> Complex {
        let [re, im, radius] = self.disc().map(|part| Real::from_rational(&part, prec));
        Complex::new(re, im).widened(&radius.abs_upper())
    }

    /// The disc about the rectangle.
    pub fn approximation(&self) -> Approximation {
        let [re, im, radius] = self.disc();
        let is_integer =
            |part: &Interval| part.radius == 0 && part.midpoint != 0 && part.midpoint.is_integer();
        let has_integer = is_integer(&self.re) || is_integer(&self.im);
        Approximation {
            ball: Ball { re, im, radius },
            origin: self.origin.map(|own| if has_integer { Origin::Round } else { own }),
        }
    }

    pub fn negative(self) -> Self {
        Self { re: self.re.negative(), im: self.im.negative(), ..self }
    }

    pub fn add(self, term: Self) -> Self {
        let origin = self.origin.max(term.origin);
        Self { re: self.re.add(term.re), im: self.im.add(term.im), origin }
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self {
            re: self.re.mul(&other.re).add(self.im.mul(&other.im).negative()),
            im: self.re.mul(&other.im).add(self.im.mul(&other.re)),
            origin: self.origin.max(other.origin),
        }
    }

    /// If |z − m| ≤ r < |m|, then |1/z − 1/m| ≤ r/(|m|(|m| − r)).
    pub fn inverse(&self) -> Result<Self, Error> {
        let Self { re, im, .. } = self;
        let (size, r) = (hypotenuse(&re.midpoint, &im.midpoint, Round::Down), self.radius());
        if re.is_zero() && im.is_zero() {
            return Err(Error::input("division by zero"));
        }
        if r >= size {
            return Err(Error::input("this is a division by an approximation that may be zero"));
        }
        let spread = r.clone() / ((size.clone() - r) * size);
        let norm = re.midpoint.clone().square() + im.midpoint.clone().square();
        // The inverse of a real or an imaginary number stays on its axis.
        let part = |part: &Interval| Interval {
            midpoint: Rational::from(&part.midpoint / &norm),
            radius: if part.is_zero() { Rational::new() } else { spread.clone() },
        };
        Ok(Rectangle { re: part(re), im: part(im).negative(), ..*self })
    }

    pub fn size(&self) -> Size {
        let Self { re, im, .. } = self;
        let parts = [&re.midpoint, &re.radius, &im.midpoint, &im.radius];
        parts.into_iter().map(Size::of_rational).fold(Size::default(), Size::and)
    }
}
