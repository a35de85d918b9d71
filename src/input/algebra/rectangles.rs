//! Approximations: rectangles in the complex plane with rational centres and sides.

use super::{Algebra, Elements, Size, division_by_zero};
use crate::algebra::{Element, Error, Field, Source};
use crate::input::evaluate::Evaluator;
use crate::input::fault::Fault;
use crate::input::literal::{Literal, Notation};
use crate::input::survey::Rule;
use crate::input::syntax::{Expr, Node};
use rug::float::Round;
use rug::{Float, Integer, Rational};

/// Interval arithmetic over C: a result holds every value that its operands allow.
pub struct Rectangles(pub Rule);

/// The real numbers within `radius` of `midpoint`.
#[derive(Clone, Default)]
struct Interval {
    midpoint: Rational,
    /// Never negative.
    radius: Rational,
}

/// A rectangle.
#[derive(Default)]
pub struct Rectangle {
    re: Interval,
    im: Interval,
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
    fn real(midpoint: Rational, radius: Rational) -> Self {
        Self { re: Interval { midpoint, radius }, im: Interval::default() }
    }

    fn radius(&self) -> Rational {
        hypotenuse(&self.re.radius, &self.im.radius, Round::Up)
    }

    /// The disc about the rectangle, or the exact value if the rectangle is a point.
    pub fn into_source(self) -> Source {
        let (radius, re, im) = (self.radius(), self.re.midpoint, self.im.midpoint);
        if !radius.is_zero() {
            Source::Ball { re, im, radius }
        } else if im.is_zero() {
            Source::Element(Element::rational(None, &re))
        } else {
            let gaussian = Field::quadratic(&Integer::from(-1));
            Source::Element(Element::from_coordinates(gaussian.as_ref(), &[re, im]))
        }
    }
}

impl Algebra for Rectangles {
    type Value = Rectangle;

    fn constant(&self, value: Rational) -> Rectangle {
        Rectangle::real(value, Rational::new())
    }

    fn literal(&self, literal: &Literal) -> Rectangle {
        match literal.notation {
            Notation::Integer => self.constant(literal.value()),
            Notation::Decimal if self.0.is_exact() => self.constant(literal.value()),
            _ => Rectangle::real(literal.value(), literal.unit()),
        }
    }

    fn operand(&self, evaluator: &Evaluator, expr: &Expr) -> Result<Rectangle, Fault> {
        let radicand = match &expr.node {
            Node::Ball { midpoint, radius: written } => {
                let midpoint = midpoint.as_ref().map(|midpoint| evaluator.rational(midpoint));
                let radius = evaluator.rational(written)?;
                if radius.is_negative() {
                    return Err(written.span.fault("the radius of a ball cannot be negative"));
                }
                return Ok(Rectangle::real(midpoint.transpose()?.unwrap_or_default(), radius));
            }
            Node::Name(name) | Node::Suffix(name) => Elements::radicand_of(name),
            Node::Sqrt(radicand) => Some(evaluator.rational(radicand)?),
            _ => None,
        };
        if radicand.is_some_and(|radicand| radicand == -1) {
            return Ok(Rectangle { re: Interval::default(), im: Interval::exact(1.into()) });
        }
        Err(expr.span.fault("an approximation can hold only numbers and I: give this in digits"))
    }

    fn negative(&self, value: Rectangle) -> Rectangle {
        Rectangle { re: value.re.negative(), im: value.im.negative() }
    }

    fn add(&self, sum: &mut Rectangle, term: Rectangle) -> Size {
        let Rectangle { re, im } = std::mem::take(sum);
        *sum = Rectangle { re: re.add(term.re), im: im.add(term.im) };
        self.size(sum)
    }

    fn mul(&self, left: &Rectangle, right: &Rectangle) -> Result<Rectangle, Error> {
        Ok(Rectangle {
            re: left.re.mul(&right.re).add(left.im.mul(&right.im).negative()),
            im: left.re.mul(&right.im).add(left.im.mul(&right.re)),
        })
    }

    /// If |z − m| ≤ r < |m|, then |1/z − 1/m| ≤ r/(|m|(|m| − r)).
    fn inverse(&self, value: Rectangle) -> Result<Rectangle, Error> {
        let Rectangle { re, im } = &value;
        let (size, r) = (hypotenuse(&re.midpoint, &im.midpoint, Round::Down), value.radius());
        if re.is_zero() && im.is_zero() {
            return Err(division_by_zero());
        }
        if r >= size {
            return Err(Error::input("division by an approximation that may be zero"));
        }
        let spread = r.clone() / ((size.clone() - r) * size);
        let norm = re.midpoint.clone().square() + im.midpoint.clone().square();
        // The inverse of a real or an imaginary number stays on its axis.
        let part = |part: &Interval| Interval {
            midpoint: Rational::from(&part.midpoint / &norm),
            radius: if part.is_zero() { Rational::new() } else { spread.clone() },
        };
        Ok(Rectangle { re: part(re), im: part(im).negative() })
    }

    fn size(&self, Rectangle { re, im }: &Rectangle) -> Size {
        let parts = [&re.midpoint, &re.radius, &im.midpoint, &im.radius];
        parts.into_iter().map(Size::of).fold(Size::default(), Size::and)
    }
}
