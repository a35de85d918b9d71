//! Q or one number field.

use super::{Algebra, Size, division_by_zero};
use crate::algebra::{Element, Error, Field};
use crate::input::evaluate::Evaluator;
use crate::input::fault::Fault;
use crate::input::syntax::{Expr, Node};
use rug::Rational;

/// The field in which a value or a curve lies, and what the names in it stand for.
#[derive(Clone, Copy)]
pub struct Elements<'s> {
    pub field: Option<&'s Field>,
    /// The name of the generator. Any other name is a square root: of −1, or Sage's `sqrt5`.
    pub generator: Option<&'s str>,
}

impl Elements<'_> {
    /// The element `coefficient` · a^`exponent`.
    fn term(&self, coefficient: Rational, exponent: usize) -> Element {
        let mut coordinates = vec![Rational::new(); exponent];
        coordinates.push(coefficient);
        Element::from_coordinates(self.field, &coordinates)
    }

    /// The square root with a positive real or imaginary part, if it is in the field.
    fn root(&self, radicand: &Rational) -> Option<Element> {
        if let Some(root) = rational_root(radicand) {
            return Some(self.constant(root));
        }
        let field = self.field.filter(|field| field.has_natural_embedding())?;
        let square_of_generator = -field.polynomial().coefficients()[0].clone();
        Some(self.term(rational_root(&(radicand.clone() / square_of_generator))?, 1))
    }

    /// The number whose square root a name other than the generator's stands for.
    pub fn radicand_of(name: &str) -> Option<Rational> {
        match name {
            "I" | "i" | "j" | "J" | "ⅈ" => Some(Rational::from(-1)),
            _ => name.strip_prefix("sqrt")?.parse::<u64>().ok().map(Rational::from),
        }
    }
}

fn rational_root(value: &Rational) -> Option<Rational> {
    (value.numer().is_perfect_square() && value.denom().is_perfect_square())
        .then(|| Rational::from((value.numer().clone().sqrt(), value.denom().clone().sqrt())))
}

impl Algebra for Elements<'_> {
    type Value = Element;

    fn constant(&self, value: Rational) -> Element {
        Element::rational(self.field, &value)
    }

    fn operand(&self, evaluator: &Evaluator, expr: &Expr) -> Result<Element, Fault> {
        let radicand = match &expr.node {
            Node::Name(name) | Node::Suffix(name) if Some(*name) == self.generator => {
                return Ok(self.term(Rational::from(1), 1));
            }
            Node::Name(name) | Node::Suffix(name) => Self::radicand_of(name),
            Node::Sqrt(radicand) => Some(evaluator.rational(radicand)?),
            Node::Mod { value, modulus } => {
                return evaluator
                    .value(&Elements { generator: modulus.first_name(), ..*self }, value);
            }
            _ => None,
        };
        radicand.and_then(|radicand| self.root(&radicand)).ok_or_else(|| {
            expr.span.fault(
                "this lies outside the field of the other terms: give one field that holds them \
                 all with --field, and write each in its generator",
            )
        })
    }

    fn negative(&self, value: Element) -> Element {
        value.times(-1)
    }

    fn add(&self, sum: &mut Element, term: Element) -> Size {
        *sum = sum.add(&term);
        self.size(sum)
    }

    fn mul(&self, left: &Element, right: &Element) -> Result<Element, Error> {
        Ok(left.mul(right))
    }

    fn inverse(&self, value: Element) -> Result<Element, Error> {
        value.inverse().ok_or_else(division_by_zero)
    }

    fn size(&self, value: &Element) -> Size {
        Size::of_many(value.length(), value.bits())
    }

    fn size_of_product(&self, left: &Element, right: &Element) -> Size {
        let size = Size::of_many(left.length() + right.length(), left.bits() + right.bits());
        Size { bits: 0, ..size }
    }

    fn size_of_inverse(&self, value: &Element) -> Size {
        let degree = value.degree_bound();
        Size::of_many(degree as usize, value.bits() * degree)
    }
}
