//! Numbers and curves that are known only roughly: through their decimals, a ball, or `--error`.

use super::scope::Evaluator;
use super::value::{Applied, Curve, Item, Value};
use crate::algebra::approximation::{Approximation, j_of_curve};
use crate::algebra::equation::RESCALING;
use crate::algebra::tower::Number;
use crate::algebra::{Ball, Element, Equation, Written, precision};
use crate::input::differential::is_doubled;
use crate::input::fault::{At, Fault, Span};
use rug::Rational;

/// The exponents of x and y at a₁, a₂, a₃, a₄ and a₆.
const WEIERSTRASS: [[usize; 2]; 5] = [[1, 1], [2, 0], [0, 1], [1, 0], [0, 0]];

/// The places, in bits after the point, to which a centre is rounded so that it moves by less than a millionth of the error.
pub fn places_for(error: &Rational) -> i64 {
    i64::from(error.denom().significant_bits()) - i64::from(error.numer().significant_bits()) + 24
}

/// The radius that also covers that rounding.
pub fn with_rounding(error: &Rational) -> Rational {
    error * Rational::from((1001, 1000))
}

impl Evaluator<'_> {
    /// Whether a curve with these coefficients is known only roughly.
    pub(super) fn are_approximate(&self, items: &[Item]) -> bool {
        self.error.is_some() || items.iter().any(|item| matches!(item.value, Value::Ball(..)))
    }

    /// A number as a ball, with the stated error added.
    pub(super) fn approximation(&mut self, item: Item) -> Result<Approximation, Fault> {
        let (span, error) = (item.span, self.error.cloned().unwrap_or_default());
        let mut found = match item.value {
            Value::Ball(rectangle, _) => rectangle.approximation(),
            _ => {
                let number = self.number(item)?;
                let Some([re, im]) = number.gaussian_parts() else {
                    return self.irrational(&number, &error, span);
                };
                Approximation { ball: Ball { re, im, radius: Rational::new() }, origin: None }
            }
        };
        if error > 0 {
            (found.ball.radius, found.origin) = (found.ball.radius + error, None);
        }
        Ok(found)
    }

    fn irrational(
        &mut self,
        number: &Number,
        error: &Rational,
        span: Span,
    ) -> Result<Approximation, Fault> {
        if *error == 0 {
            return Err(span.fault(
                "an approximation can hold only numbers and I: give this in digits, or add --error",
            ));
        }
        let (places, mut prec) = (places_for(error), 64);
        loop {
            let ball =
                number.ball(precision::allowed(places.max(0) + prec, 1).at(span)?).at(span)?;
            let ball = ball.ok_or_else(|| {
                span.fault(
                    "this depends on the embedding: state that, or write the number in radicals",
                )
            })?;
            if ball.rad().log2_ceil() < -places {
                let [re, im] = precision::on_grid(&ball, places).0.mid_parts();
                return Ok(Approximation {
                    ball: Ball { re, im, radius: with_rounding(error) },
                    origin: None,
                });
            }
            prec *= 4;
        }
    }

    /// The curve whose a-invariants are these numbers times these factors. One that is left out is exactly 0.
    /// It is a rescaling of the one that was written, which has `leading`·x³.
    pub(super) fn approximate_curve(
        &mut self,
        items: [Option<(Item, Rational)>; 5],
        leading: Rational,
        span: Span,
    ) -> Applied {
        let (mut numbers, mut factors) = <([Approximation; 5], [Rational; 5])>::default();
        for (at, (item, factor)) in
            items.into_iter().enumerate().filter_map(|(at, own)| Some((at, own?)))
        {
            (numbers[at], factors[at]) = (self.approximation(item)?, factor);
        }
        let scaled = |Ball { re, im, radius }: &Ball, factor: &Rational| Ball {
            re: re.clone() * factor,
            im: im.clone() * factor,
            radius: (radius.clone() * factor).abs(),
        };
        let j = Approximation::j_of(&numbers, |balls| {
            j_of_curve(&std::array::from_fn(|at| scaled(&balls[at], &factors[at])))
        });
        let mut j = j.at(span)?;
        if self.keeping.has_model() {
            let undone = |at: usize| {
                (0..RESCALING[at]).fold(factors[at].clone(), |factor, _| factor / &leading)
            };
            let a_invariants: [Ball; 5] =
                std::array::from_fn(|at| scaled(&numbers[at].ball, &undone(at)));
            let is_zero = a_invariants.each_ref().map(|a| a.size() == 0 && a.radius == 0);
            let is_doubled = is_doubled(Some(&leading), is_zero, &mut self.remarks);
            let leading = Element::rational(None, &leading);
            j.written = Some(Box::new(Written::Approximate(Equation {
                a_invariants,
                leading,
                is_doubled,
            })));
        } else {
            self.remarks.note("the coefficients are approximate, so the certificate is about a ball that holds the j of every curve that they allow");
        }
        Ok(Value::Curve(Box::new(Curve::Approximate(j))))
    }

    /// The curve ey² + … = dx³ + …, where e and d are exact and each other coefficient has the stated error.
    pub(super) fn approximate_equation(
        &mut self,
        terms: Vec<([usize; 2], Number)>,
        span: Span,
    ) -> Applied {
        let leading = |wanted| {
            terms
                .iter()
                .filter(|(key, _)| *key == wanted)
                .map(|(_, c)| c.as_rational())
                .next()
                .flatten()
                .filter(|c| *c != 0)
        };
        let is_allowed =
            |key: &[usize; 2]| WEIERSTRASS.contains(key) || matches!(key, [0, 2] | [3, 0]);
        let (Some(e), Some(cubic), true) =
            (leading([0, 2]), leading([3, 0]), terms.iter().all(|(key, _)| is_allowed(key)))
        else {
            return Err(span.fault("with --error, an equation must be of Weierstrass's form, such as y^2 = 4x^3 - 2.5x + 0.75"));
        };
        // The model in dx and dy, after the division by e.
        let (d, unit) = (-cubic / &e, e.recip());
        let factors = [
            unit.clone(),
            -unit.clone(),
            d.clone() * &unit,
            -d.clone() * &unit,
            -d.clone().square() * &unit,
        ];
        let mut factors = factors.into_iter();
        let items = WEIERSTRASS.map(|wanted| {
            let coefficient = terms
                .iter()
                .find(|(key, _)| *key == wanted)
                .map(|(_, c)| Item::of(c.clone(), span));
            coefficient.zip(factors.next())
        });
        self.approximate_curve(items, d, span)
    }
}
