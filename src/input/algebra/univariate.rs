//! Polynomials in one variable over Q. They are sparse, so that a term costs only its own digits.

use super::{Algebra, Size, reciprocal};
use crate::algebra::arb::RationalPoly;
use crate::algebra::{Error, Polynomial};
use crate::certificate::limits::{DEGREE, INTEGER_BITS};
use crate::input::evaluate::Evaluator;
use crate::input::fault::Fault;
use crate::input::limits::TEXT_BYTES;
use crate::input::syntax::{Expr, Node};
use rug::{Integer, Rational};
use std::collections::BTreeMap;

/// Q\[x\], where every name is x.
pub struct Univariate;

/// The coefficients other than zero, by exponent.
pub type Terms = BTreeMap<usize, Rational>;

fn degree(terms: &Terms) -> usize {
    terms.last_key_value().map_or(0, |(degree, _)| *degree)
}

fn sparse(terms: impl IntoIterator<Item = (usize, Rational)>) -> Terms {
    terms.into_iter().filter(|(_, coefficient)| !coefficient.is_zero()).collect()
}

fn dense(terms: Terms) -> Vec<Rational> {
    let mut coefficients = vec![Rational::new(); degree(&terms) + 1];
    terms.into_iter().for_each(|(exponent, coefficient)| coefficients[exponent] = coefficient);
    coefficients
}

/// The least common denominator, unless the terms would be past the limits when brought over it.
fn common_denominator(terms: &Terms) -> Result<Integer, Error> {
    let mut common = Integer::from(1);
    for coefficient in terms.values() {
        common.lcm_mut(coefficient.denom());
        let size = Size::of_many(terms.len(), common.significant_bits().into());
        if size.bits > u64::from(INTEGER_BITS) || size.total > 4 * TEXT_BYTES as u64 {
            return Err(Error::limit("over a common denominator, this is past the limit on size"));
        }
    }
    Ok(common)
}

impl Univariate {
    /// The polynomial with integer coefficients that has the same roots.
    pub fn polynomial(terms: Terms) -> Result<Polynomial, Error> {
        let common = common_denominator(&terms)?;
        let cleared = |coefficient: Rational| (coefficient * &common).into_numer_denom().0;
        Polynomial::new(dense(terms).into_iter().map(cleared).collect())
    }
}

impl Algebra for Univariate {
    type Value = Terms;

    fn constant(&self, value: Rational) -> Terms {
        sparse([(0, value)])
    }

    fn operand(&self, _: &Evaluator, expr: &Expr) -> Result<Terms, Fault> {
        match expr.node {
            Node::Name(_) | Node::Suffix(_) => Ok(sparse([(1, Rational::from(1))])),
            _ => Err(expr.span.fault("the coefficients of a polynomial must be rational numbers")),
        }
    }

    fn monomial(&self, exponent: usize) -> Option<Terms> {
        (exponent <= DEGREE).then(|| sparse([(exponent, Rational::from(1))]))
    }

    fn negative(&self, mut value: Terms) -> Terms {
        value.values_mut().for_each(rug::ops::NegAssign::neg_assign);
        value
    }

    fn add(&self, sum: &mut Terms, term: Terms) -> Size {
        let mut changed = Size::default();
        for (exponent, mut coefficient) in term {
            if let Some(earlier) = sum.remove(&exponent) {
                coefficient += earlier;
            }
            changed = changed.and(Size::of(&coefficient));
            if !coefficient.is_zero() {
                sum.insert(exponent, coefficient);
            }
        }
        changed
    }

    fn mul(&self, left: &Terms, right: &Terms) -> Result<Terms, Error> {
        if degree(left) + degree(right) > DEGREE {
            return Err(Error::limit(format!("the degree is past the limit of {DEGREE}")));
        }
        if left.len() <= 1 || right.len() <= 1 {
            let pairs = left.iter().flat_map(|l| right.iter().map(move |r| (l, r)));
            return Ok(sparse(pairs.map(|((m, a), (n, b))| (m + n, Rational::from(a * b)))));
        }
        let [left, right] = [left, right].map(|terms| RationalPoly::new(&dense(terms.clone())));
        Ok(sparse(left.mul(&right).coefficients().into_iter().enumerate()))
    }

    fn inverse(&self, mut value: Terms) -> Result<Terms, Error> {
        if degree(&value) > 0 {
            return Err(Error::input("a polynomial cannot have its variable in a denominator"));
        }
        Ok(self.constant(reciprocal(value.remove(&0).unwrap_or_default())?))
    }

    fn size(&self, value: &Terms) -> Size {
        value.values().map(Size::of).fold(Size::default(), Size::and)
    }

    fn size_of_product(&self, left: &Terms, right: &Terms) -> Size {
        let (l, r) = (self.size(left), self.size(right));
        if left.len() <= 1 || right.len() <= 1 {
            return Size {
                bits: 0,
                total: l.total * right.len() as u64 + r.total * left.len() as u64,
            };
        }
        let denominator = |terms| {
            common_denominator(terms).map_or(INTEGER_BITS, |common| common.significant_bits())
        };
        let bits = l.bits + r.bits + u64::from(denominator(left) + denominator(right));
        Size::of_many(degree(left) + degree(right) + 1, bits)
    }
}
