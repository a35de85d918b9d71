//! The checker's arithmetic against exact numbers. Precisions are very low and balls are wide, so
//! that every term of every radius matters.

mod arithmetic;
mod limits;
mod lists;
mod polynomials;
mod rehearsal;
mod series;

use super::ball::Ball;
use super::bound::Upper;
use proptest::prelude::*;
use rug::Rational;

/// The condition that fails, or `valid`.
fn condition(outcome: super::Checked) -> &'static str {
    outcome.err().map_or("valid", |rejection| rejection.condition())
}

/// An exact complex number.
#[derive(Clone, Debug)]
struct Point(Rational, Rational);

impl Point {
    fn new(re: impl Into<Rational>, im: impl Into<Rational>) -> Self {
        Self(re.into(), im.into())
    }

    fn add(&self, other: &Self) -> Self {
        Self::new(&self.0 + &other.0, &self.1 + &other.1)
    }

    fn times(&self, factor: impl Into<Rational>) -> Self {
        self.mul(&Self::new(factor, 0))
    }

    fn mul(&self, other: &Self) -> Self {
        let (Self(a, b), Self(c, d)) = (self.clone(), other);
        Self(a.clone() * c - b.clone() * d, a * d + b * c)
    }

    fn norm(&self) -> Rational {
        self.0.clone().square() + self.1.clone().square()
    }

    fn div(&self, other: &Self) -> Self {
        self.mul(&Self(other.0.clone(), -other.1.clone())).times(other.norm().recip())
    }

    fn ball(&self, prec: u32) -> Ball {
        Ball::new(&self.0, &self.1, prec)
    }

    fn lies_in(&self, ball: &Ball) -> bool {
        let [re, im] = [ball, &ball.im()].map(|part| part.mid_re().to_rational().unwrap());
        let distance = self.add(&Self(-re, -im)).norm();
        ball.radius().value().to_rational().is_none_or(|radius| distance <= radius.square())
    }
}

/// The ball of this radius, and one of twelve points on its boundary.
fn with_edge(centre: &Point, radius: Rational, direction: usize, prec: u32) -> (Ball, Point) {
    let (x, y) = [(5, 0), (4, 3), (3, 4)][direction % 3];
    let (x, y) = [(x, y), (-y, x), (-x, -y), (y, -x)][direction / 3];
    let ball = centre.ball(prec).widened(&Upper::of(&radius));
    (ball, centre.add(&Point::new((x, 5), (y, 5)).times(radius)))
}

/// A ball, often wide or of very few bits, and a point at its edge.
fn ball_and_point() -> impl Strategy<Value = (Ball, Point)> {
    let part = || prop_oneof![1 => Just(0), 4 => -200..200];
    let radius = prop_oneof![Just(0), 1..64];
    let prec = prop_oneof![2..10_u32, Just(64)];
    (part(), part(), 1..70, radius, 0..12_usize, prec).prop_map(|(x, y, q, r, direction, prec)| {
        with_edge(&Point::new((x, q), (y, q)), (r, 64).into(), direction, prec)
    })
}

/// The proof, with the whole of each limit.
fn proof() -> super::Pass<'static> {
    super::Pass::proof(super::Means::ALONE)
}
