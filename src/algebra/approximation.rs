//! An approximate number, and the j-invariant that follows from one or several.

use super::arb::{Complex, Upper};
use super::printed::{Origin, Printed};
use super::{Ball, Error, Input};
use rug::Rational;

/// A ball, and how it was made if its radius comes from the last place of a decimal and was not stated.
#[derive(Clone, Debug, Default)]
pub(crate) struct Approximation {
    pub ball: Ball,
    pub origin: Option<Origin>,
}

impl Approximation {
    /// The number as a j-invariant.
    pub fn into_j(self) -> Input {
        let printed = self.origin.map(|origin| Printed::of_j(&self.ball, origin));
        Input { printed, ..super::Source::from(self.ball).into() }
    }

    /// The j-invariant that `formula` makes of these numbers, under each of their readings.
    pub fn j_of<const N: usize>(
        numbers: &[Self; N],
        formula: impl Fn(&[Ball; N]) -> Result<Ball, Error>,
    ) -> Result<Input, Error> {
        let ball = formula(&numbers.each_ref().map(|number| number.ball.clone()))?;
        let origin = numbers.iter().filter_map(|number| number.origin).max();
        let reach = |choose: fn(Printed) -> Rational| {
            let wide = formula(&numbers.each_ref().map(|Self { ball, origin }| match origin {
                Some(origin) => ball.with_radius(choose(Printed::of_other(ball, *origin))),
                None => ball.clone(),
            }))?;
            Ok::<_, Error>((wide.re - &ball.re).abs() + (wide.im - &ball.im).abs() + wide.radius)
        };
        let printed = match origin {
            Some(origin) => {
                let carried = Printed {
                    usual: reach(|own| own.usual)?,
                    outlying: reach(|own| own.outlying)?,
                };
                // Its own last place says nothing here, but a double's noise near 0 does.
                Some(carried.max(Printed::of_j(
                    &ball.with_radius(Rational::new()),
                    origin.max(Origin::Single),
                )))
            }
            None => None,
        };
        Ok(Input { printed, ..super::Source::from(ball).into() })
    }
}

/// A ball that holds the j-invariant of each curve whose a₁, a₂, a₃, a₄ and a₆ lie in these.
pub fn j_of_curve(a_invariants: &[Ball; 5]) -> Result<Ball, Error> {
    let inexact = a_invariants.iter().filter(|a| a.radius > 0);
    let prec = inexact.map(Ball::precision).max().unwrap_or(256);
    let [a1, a2, a3, a4, a6] = a_invariants.each_ref().map(|a| a.centre(prec).widened(&a.reach()));
    let sum = |x: &Complex, factor, y: &Complex| x.add(&y.times(factor, prec), prec);
    let (b2, b4, b6) =
        (sum(&a1.sqr(prec), 4, &a2), sum(&a1.mul(&a3, prec), 2, &a4), sum(&a3.sqr(prec), 4, &a6));
    let c4 = sum(&b2.sqr(prec), -24, &b4);
    let c6 = sum(&b2.mul(&sum(&b2.sqr(prec).neg(), 36, &b4), prec), -216, &b6);
    let (cube, square) = (c4.pow(3, prec), c6.sqr(prec));
    // j = 1728c₄³/(c₄³ − c₆²). The smaller of the two goes on top, so that the errors count nearly once.
    let scaled = |top: &Complex| top.div(&cube.sub(&square, prec), prec).times(1728, prec);
    let j = if cube.abs_upper().below(&square.abs_lower()) {
        scaled(&cube)
    } else {
        scaled(&square).plus(1728, prec)
    };
    if !j.is_finite() {
        return Err(Error::input(
            "within the errors of its coefficients the curve may be singular: give more digits, or a smaller --error",
        ));
    }
    Ball::around(&j, &Upper::dyadic(1, -i64::from(prec)))
}
