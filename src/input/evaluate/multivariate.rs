//! Polynomials in the variables of a text. They are sparse, so that a term costs only its own digits.

use super::budget::Size;
use crate::algebra::arb::RationalPoly;
use crate::algebra::tower::{Composita, Number};
use crate::algebra::{Error, Polynomial};
use crate::certificate::limits::{DEGREE, INTEGER_BITS};
use crate::input::limits::{NAMES, TEXT_BYTES};
use rug::{Integer, Rational};
use std::collections::BTreeMap;

/// The exponent of each variable, by its number.
pub type Exponents = [u16; NAMES];

/// What one product of two terms counts as, in bits, beside its digits.
const TERM_BITS: u64 = 512;

/// The coefficients other than zero, by their exponents.
#[derive(Clone, Debug, Default)]
pub struct Terms(pub BTreeMap<Exponents, Number>);

fn past_degree() -> Error {
    Error::limit(format!("the degree is past the limit of {DEGREE}"))
}

/// The least common denominator, unless the terms would be past the limits when brought over it.
fn common_denominator<'r>(
    terms: impl ExactSizeIterator<Item = &'r Rational>,
) -> Result<Integer, Error> {
    let (count, mut common) = (terms.len(), Integer::from(1));
    for coefficient in terms {
        common.lcm_mut(coefficient.denom());
        let size = Size::of_many(count, common.significant_bits().into());
        if size.bits > u64::from(INTEGER_BITS) || size.total > 4 * TEXT_BYTES as u64 {
            return Err(Error::limit("over a common denominator, this is past the limit on size"));
        }
    }
    Ok(common)
}

/// The polynomial with integer coefficients that has the same roots.
pub fn cleared(coefficients: Vec<Rational>) -> Result<Polynomial, Error> {
    let nonzero: Vec<_> = coefficients.iter().filter(|c| !c.is_zero()).collect();
    let common = common_denominator(nonzero.into_iter())?;
    let whole = |c: Rational| if common == 1 { c } else { c * &common }.into_numer_denom().0;
    Polynomial::new(coefficients.into_iter().map(whole).collect())
}

impl Terms {
    /// `coefficient` times a power of one variable.
    pub fn monomial(coefficient: Number, variable: usize, power: u16) -> Self {
        let mut exponents = [0; NAMES];
        exponents[variable] = power;
        let mut terms = Self::default();
        if !coefficient.is_zero() {
            terms.0.insert(exponents, coefficient);
        }
        terms
    }

    /// The polynomial in one variable with these coefficients, constant term first.
    pub fn in_powers(variable: usize, coefficients: Vec<Number>) -> Result<Self, Error> {
        if coefficients.len() > DEGREE + 1 {
            return Err(past_degree());
        }
        let terms =
            (0..).zip(coefficients).flat_map(|(power, c)| Self::monomial(c, variable, power).0);
        Ok(Self(terms.collect()))
    }

    /// The degree in each variable.
    pub fn degrees(&self) -> Exponents {
        self.0.keys().fold([0; NAMES], |most, own| std::array::from_fn(|k| most[k].max(own[k])))
    }

    /// The variables that occur, in the order in which the text first named them.
    pub fn variables(&self) -> Vec<usize> {
        let degrees = self.degrees();
        (0..NAMES).filter(|k| degrees[*k] > 0).collect()
    }

    /// The variable, if the polynomial is nothing but one.
    pub fn as_variable(&self) -> Option<usize> {
        let (exponents, coefficient) = self.0.first_key_value().filter(|_| self.0.len() == 1)?;
        let is_plain = exponents.iter().sum::<u16>() == 1
            && matches!(coefficient, Number::Rational(c) if *c == 1);
        exponents.iter().position(|power| *power == 1).filter(|_| is_plain)
    }

    /// The coefficient of each power of a variable, from the power 0.
    pub fn by_powers(self, variable: usize) -> Vec<Terms> {
        let mut parts = vec![Terms::default(); usize::from(self.degrees()[variable]) + 1];
        for (mut exponents, coefficient) in self.0 {
            let power = std::mem::take(&mut exponents[variable]);
            parts[usize::from(power)].0.insert(exponents, coefficient);
        }
        parts
    }

    /// The variable, if there is just one and all coefficients are over Q.
    pub fn only_variable(&self) -> Option<usize> {
        let [variable] = self.variables()[..] else { return None };
        self.0.values().all(|c| c.tower().is_none()).then_some(variable)
    }

    /// The coefficient of each power of the [only variable](Self::only_variable), from the power 0.
    pub fn into_dense(self, variable: usize) -> Vec<Rational> {
        let mut coefficients = Vec::with_capacity(self.0.len());
        for (exponents, coefficient) in self.0 {
            let Number::Rational(value) = coefficient else { unreachable!("all are over Q") };
            coefficients.resize_with(exponents[variable].into(), Rational::new);
            coefficients.push(value);
        }
        coefficients
    }

    /// The coefficients of both, if FLINT can multiply them as dense polynomials.
    fn both_dense(&self, other: &Self) -> Option<(usize, [Vec<Rational>; 2])> {
        if self.0.len() <= 1 || other.0.len() <= 1 {
            return None;
        }
        let variable = self.only_variable().filter(|own| other.only_variable() == Some(*own))?;
        Some((variable, [self, other].map(|terms| terms.clone().into_dense(variable))))
    }

    pub fn negative(mut self) -> Self {
        self.0.values_mut().for_each(Number::negate);
        self
    }

    /// The coefficient, if there is just one term and it is over Q.
    pub fn only_rational(&mut self) -> Option<&mut Rational> {
        let mut coefficients = self.0.values_mut();
        match (coefficients.next(), coefficients.next()) {
            (Some(Number::Rational(only)), None) => Some(only),
            _ => None,
        }
    }

    /// Adds `other`, and returns the size of the part that changed.
    pub fn add(
        &mut self,
        other: impl IntoIterator<Item = (Exponents, Number)>,
        fields: &mut Composita,
    ) -> Result<Size, Error> {
        let mut changed = Size::default();
        for (exponents, mut coefficient) in other {
            if let Some(earlier) = self.0.remove(&exponents) {
                coefficient = fields.add(earlier, &coefficient)?;
            }
            changed = changed.and(Size::of(&coefficient));
            if !coefficient.is_zero() {
                self.0.insert(exponents, coefficient);
            }
        }
        Ok(changed)
    }

    pub fn mul(&self, other: &Self, fields: &mut Composita) -> Result<Self, Error> {
        if self.degrees().iter().zip(other.degrees()).any(|(m, n)| usize::from(m + n) > DEGREE) {
            return Err(past_degree());
        }
        if let Some((variable, [left, right])) = self.both_dense(other) {
            let product = RationalPoly::new(&left).mul(&RationalPoly::new(&right)).coefficients();
            return Self::in_powers(variable, product.into_iter().map(Number::from).collect());
        }
        let mut product = Self::default();
        for (left, a) in &self.0 {
            for (right, b) in &other.0 {
                let term = (std::array::from_fn(|k| left[k] + right[k]), fields.mul(a, b)?);
                product.add([term], fields)?;
            }
        }
        Ok(product)
    }

    pub fn size(&self) -> Size {
        self.0.values().map(Size::of).fold(Size::default(), Size::and)
    }

    /// An estimate of the work, since a product can be far larger than its factors together.
    pub fn size_of_product(&self, other: &Self) -> Size {
        let (l, r) = (self.size(), other.size());
        let Some((_, [left, right])) = self.both_dense(other) else {
            let [m, n] = [self, other].map(|terms| terms.0.len() as u64);
            let overhead = if m > 1 && n > 1 { m * n * TERM_BITS } else { 0 };
            return Size { bits: 0, total: l.total * n + r.total * m + overhead };
        };
        let denominator = |terms: &[Rational]| {
            common_denominator(terms.iter())
                .map_or(INTEGER_BITS, |common| common.significant_bits())
        };
        let bits = l.bits + r.bits + u64::from(denominator(&left) + denominator(&right));
        Size::of_many(left.len() + right.len() - 1, bits)
    }
}
