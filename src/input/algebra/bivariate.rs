//! Polynomials in x and y over a number field, up to the degree of a Weierstrass equation.

use super::{Algebra, Elements, Size};
use crate::algebra::{Element, Error};
use crate::input::evaluate::Evaluator;
use crate::input::fault::Fault;
use crate::input::syntax::{Expr, Node};
use rug::Rational;
use std::collections::BTreeMap;

/// K\[x, y\].
pub struct Bivariate<'s> {
    pub coefficients: Elements<'s>,
    /// The names of x and y.
    pub coordinates: [&'s str; 2],
}

/// The coefficients other than zero, by the exponents of x and y.
pub type Terms = BTreeMap<(u8, u8), Element>;

fn term(exponents: (u8, u8), coefficient: Element) -> Terms {
    (!coefficient.is_zero()).then_some((exponents, coefficient)).into_iter().collect()
}

fn not_weierstrass() -> Error {
    Error::input(
        "this is not a Weierstrass equation y^2 + a1*x*y + a3*y = x^3 + a2*x^2 + a4*x + a6",
    )
}

impl Bivariate<'_> {
    /// The a-invariants of the curve on which `equation` vanishes.
    ///
    /// The equation is divided by its coefficient of y². If x³ then has the coefficient d, as in
    /// y² = 4x³ − g₂x − g₃, the model is that in dx and dy.
    pub fn a_invariants(&self, mut equation: Terms) -> Result<[Element; 5], Error> {
        let leading = equation.remove(&(0, 2)).ok_or_else(not_weierstrass)?;
        let scale = self.coefficients.inverse(leading.within_limits("the coefficient of y^2")?)?;
        let [a1, a3, d, a2, a4, a6] = [(1, 1), (0, 1), (3, 0), (2, 0), (1, 0), (0, 0)].map(|key| {
            let coefficient = equation.remove(&key).map(|coefficient| coefficient.mul(&scale));
            let coefficient = coefficient.unwrap_or_else(|| self.coefficients.constant(0.into()));
            if key.1 == 0 { coefficient.times(-1) } else { coefficient }
        });
        if d.is_zero() || !equation.is_empty() {
            return Err(not_weierstrass());
        }
        Ok([a1, a2, a3.mul(&d), a4.mul(&d), a6.mul(&d).mul(&d)])
    }
}

impl Algebra for Bivariate<'_> {
    type Value = Terms;

    fn constant(&self, value: Rational) -> Terms {
        term((0, 0), self.coefficients.constant(value))
    }

    fn operand(&self, evaluator: &Evaluator, expr: &Expr) -> Result<Terms, Fault> {
        let one = || self.coefficients.constant(Rational::from(1));
        Ok(match expr.node {
            Node::Name(name) | Node::Suffix(name) if name == self.coordinates[0] => {
                term((1, 0), one())
            }
            Node::Name(name) | Node::Suffix(name) if name == self.coordinates[1] => {
                term((0, 1), one())
            }
            _ => term((0, 0), self.coefficients.operand(evaluator, expr)?),
        })
    }

    fn negative(&self, value: Terms) -> Terms {
        value
            .into_iter()
            .map(|(exponents, coefficient)| (exponents, coefficient.times(-1)))
            .collect()
    }

    fn add(&self, sum: &mut Terms, addend: Terms) -> Size {
        for (exponents, mut coefficient) in addend {
            if let Some(earlier) = sum.remove(&exponents) {
                coefficient = coefficient.add(&earlier);
            }
            sum.extend(term(exponents, coefficient));
        }
        self.size(sum)
    }

    fn mul(&self, left: &Terms, right: &Terms) -> Result<Terms, Error> {
        let mut product = Terms::new();
        for ((i, j), a) in left {
            for ((k, l), b) in right {
                if i + j + k + l > 3 {
                    return Err(not_weierstrass());
                }
                self.add(&mut product, term((i + k, j + l), a.mul(b)));
            }
        }
        Ok(product)
    }

    fn inverse(&self, mut value: Terms) -> Result<Terms, Error> {
        let constant =
            value.remove(&(0, 0)).unwrap_or_else(|| self.coefficients.constant(0.into()));
        if !value.is_empty() {
            return Err(not_weierstrass());
        }
        Ok(term((0, 0), self.coefficients.inverse(constant)?))
    }

    fn size(&self, value: &Terms) -> Size {
        value.values().map(|a| self.coefficients.size(a)).fold(Size::default(), Size::and)
    }

    fn size_of_product(&self, left: &Terms, right: &Terms) -> Size {
        let pairs = left.values().flat_map(|a| right.values().map(move |b| (a, b)));
        pairs.map(|(a, b)| self.coefficients.size_of_product(a, b)).fold(Size::default(), Size::and)
    }

    fn size_of_inverse(&self, value: &Terms) -> Size {
        value
            .values()
            .map(|a| self.coefficients.size_of_inverse(a))
            .fold(Size::default(), Size::and)
    }
}
