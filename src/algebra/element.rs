//! Elements of Q or of a number field.

use super::arb::RationalPoly;
use super::{Error, Field, Polynomial};
use crate::certificate::limits;
use rug::Rational;

/// An element of Q or of a [`Field`].
///
/// The operands of a sum or a product must lie in one field, or one of them in Q.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Element {
    field: Option<Field>,
    /// Of lower degree than the field: a constant over Q.
    value: RationalPoly,
}

impl Element {
    /// The element with these coordinates on 1, a, a², …. Over Q there must be at most one.
    pub(crate) fn from_coordinates(field: Option<&Field>, coordinates: &[Rational]) -> Element {
        assert!(field.is_some() || coordinates.len() <= 1, "Q has no generator");
        Self::reduce(field, RationalPoly::new(coordinates))
    }

    /// The rational number as an element of `field`.
    pub(crate) fn rational(field: Option<&Field>, value: &Rational) -> Element {
        Self { field: field.cloned(), value: RationalPoly::constant(value) }
    }

    fn reduce(field: Option<&Field>, value: RationalPoly) -> Element {
        let value = match field {
            Some(field) => value.reduced(field.modulus()),
            None => value,
        };
        Self { field: field.cloned(), value }
    }

    /// The field, or `None` for Q.
    pub(crate) fn field(&self) -> Option<&Field> {
        self.field.as_ref()
    }

    /// The coordinates on 1, a, a², …: at least one, and no other trailing zeros.
    pub(crate) fn coordinates(&self) -> Vec<Rational> {
        if self.is_zero() { vec![Rational::new()] } else { self.value.coefficients() }
    }

    /// The value, if it lies in Q.
    pub(crate) fn as_rational(&self) -> Option<Rational> {
        (self.value.length() <= 1).then(|| self.coordinates().swap_remove(0))
    }

    /// Whether the element is zero.
    pub(crate) fn is_zero(&self) -> bool {
        self.value.length() == 0
    }

    /// The number of coordinates up to the last that is not zero.
    pub(crate) fn length(&self) -> usize {
        self.value.length()
    }

    /// The bits in the common denominator of the coordinates, or in the longest numerator over it.
    pub(crate) fn bits(&self) -> u64 {
        self.value.bits()
    }

    /// 1 for a rational number, and else the degree of the field. The integers in an inverse or a
    /// minimal polynomial are about so many times as long as the element's own.
    pub(crate) fn degree_bound(&self) -> u64 {
        self.field().filter(|_| self.length() > 1).map_or(1, |f| f.polynomial().degree() as u64)
    }

    /// Refuses an element, called `name` in the message, whose minimal polynomial is too large.
    pub(crate) fn within_limits(self, name: &str) -> Result<Element, Error> {
        check_bits(self.bits() * self.degree_bound(), name).map(|()| self)
    }

    fn combine(&self, other: &Element, value: RationalPoly) -> Element {
        debug_assert!(self.field.is_none() || other.field.is_none() || self.field == other.field);
        Self::reduce(self.field().or(other.field()), value)
    }

    /// The sum.
    pub(crate) fn add(&self, other: &Element) -> Element {
        self.combine(other, self.value.add(&other.value))
    }

    /// The difference.
    pub(crate) fn sub(&self, other: &Element) -> Element {
        self.combine(other, self.value.sub(&other.value))
    }

    /// The product.
    pub(crate) fn mul(&self, other: &Element) -> Element {
        self.combine(other, self.value.mul(&other.value))
    }

    /// The product with an integer.
    pub(crate) fn times(&self, factor: i64) -> Element {
        self.combine(self, self.value.times(factor))
    }

    /// The reciprocal, unless the element is zero.
    pub(crate) fn inverse(&self) -> Option<Element> {
        let degree = self.degree_bound();
        let value = match self.field() {
            // FLINT's extended gcd takes time quadratic in the bits, but is far better in the degree.
            Some(field) if degree > 1 && self.bits() > 256 * degree => {
                let (coefficients, cofactor) = self.characteristic(field);
                cofactor.mul(&RationalPoly::constant(&-coefficients[0].clone().recip()))
            }
            Some(field) => self.value.inverse(field.modulus())?,
            None => self.value.inverse(&RationalPoly::zero())?,
        };
        Some(self.combine(self, value))
    }

    /// The characteristic polynomial c₀ + c₁x + … + xⁿ, and c₁ + c₂x + … + xⁿ⁻¹ at the element,
    /// which must be irrational.
    ///
    /// This is the Faddeev–LeVerrier recurrence. Its partial Horner sums stay about as large as the
    /// result, where the denominators of plain powers would grow n times as large.
    fn characteristic(&self, field: &Field) -> (Vec<Rational>, RationalPoly) {
        let degree = field.polynomial().degree();
        let mut coefficients = vec![Rational::from(1); degree + 1];
        let (mut product, mut cofactor) = (self.value.clone(), RationalPoly::zero());
        for k in 1..=degree {
            coefficients[degree - k] = -product.dot(field.traces()) / k as u64;
            if k < degree {
                cofactor = product.add(&RationalPoly::constant(&coefficients[degree - k]));
                product = cofactor.mul(&self.value).reduced(field.modulus());
            }
        }
        (coefficients, cofactor)
    }

    /// The minimal polynomial over Q.
    pub(crate) fn minimal_polynomial(&self) -> Polynomial {
        let Some(field) = self.field().filter(|_| self.length() > 1) else {
            let (numerator, denominator) = self.coordinates().swap_remove(0).into_numer_denom();
            return Polynomial::primitive(vec![-numerator, denominator]);
        };
        let degree = field.polynomial().degree();
        let coefficients =
            RationalPoly::new(&self.characteristic(field).0).numerator().coefficients();
        // It is a power of the minimal polynomial, and a field of prime degree has no subfield.
        let characteristic = Polynomial::primitive(coefficients);
        if (2..degree).any(|divisor| degree % divisor == 0) {
            characteristic.squarefree_part()
        } else {
            characteristic
        }
    }
}

/// Refuses something, called `name` in the message, that needs integers of so many bits.
pub(super) fn check_bits(bits: u64, name: &str) -> Result<(), Error> {
    let limit = limits::INTEGER_BITS;
    if bits > u64::from(limit) {
        return Err(Error::limit(format!("{name} needs integers past the limit of {limit} bits")));
    }
    Ok(())
}
