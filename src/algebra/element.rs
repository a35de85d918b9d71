//! Elements of Q or of a number field.

use super::arb::{Complex, Precision, RationalPoly, Real};
use super::{Error, NumberField, Polynomial};
use crate::certificate::limits;
use rug::Rational;

/// An element of Q or of a [`NumberField`].
///
/// The operands of a sum or a product must lie in one field, or one of them in Q.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Element {
    field: Option<NumberField>,
    /// Of lower degree than the field: a constant over Q.
    value: RationalPoly,
}

impl Element {
    /// The element with these coordinates on 1, a, a², …. Over Q there must be at most one.
    pub(crate) fn from_coordinates(
        field: Option<&NumberField>,
        coordinates: &[Rational],
    ) -> Element {
        assert!(field.is_some() || coordinates.len() <= 1, "Q has no generator");
        Self::reduce(field, RationalPoly::new(coordinates))
    }

    /// The rational number as an element of `field`.
    pub(crate) fn rational(field: Option<&NumberField>, value: &Rational) -> Element {
        Self { field: field.cloned(), value: RationalPoly::constant(value) }
    }

    /// The generator of a field.
    pub(crate) fn generator(field: &NumberField) -> Element {
        Self::from_coordinates(Some(field), &[Rational::new(), Rational::from(1)])
    }

    /// Whether this is the generator of its field.
    pub(crate) fn is_generator(&self) -> bool {
        self.value.is_variable()
    }

    /// The element of `field` with the same coordinates.
    pub(crate) fn over(&self, field: &NumberField) -> Element {
        Self::reduce(Some(field), self.value.clone())
    }

    /// The image under the map that takes the field's generator to `image`.
    pub(crate) fn with_generator(&self, image: &Element) -> Element {
        if image.is_generator() {
            return Self::reduce(image.field(), self.value.clone());
        }
        let zero = Self::rational(image.field(), &Rational::new());
        self.coordinates().iter().rfold(zero, |sum, c| sum.mul(image).add(&Self::rational(None, c)))
    }

    /// The trace from `field`, which holds the element, to Q.
    pub(crate) fn trace(&self, field: &NumberField) -> Rational {
        self.value.dot(field.traces())
    }

    /// The value where the generator is in the ball.
    pub(crate) fn at(&self, generator: &Complex, prec: Precision) -> Complex {
        self.coordinates().iter().rfold(Complex::zero(), |sum, c| {
            sum.mul(generator, prec).add_real(&Real::from_rational(c, prec), prec)
        })
    }

    /// The real and imaginary parts of a value that was written with `I` and no other irrationality.
    pub(crate) fn gaussian_parts(&self) -> Option<[Rational; 2]> {
        let mut parts = self.coordinates().into_iter();
        let in_plane = self.field().is_none_or(|field| field.radicand().is_some_and(|n| n == -1));
        in_plane.then(|| [(); 2].map(|()| parts.next().unwrap_or_default()))
    }

    fn reduce(field: Option<&NumberField>, value: RationalPoly) -> Element {
        let value = match field {
            Some(field) => value.reduced(field.modulus()),
            None => value,
        };
        Self { field: field.cloned(), value }
    }

    /// The field, or `None` for Q.
    pub(crate) fn field(&self) -> Option<&NumberField> {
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
            Some(field) if degree == 2 || degree > 2 && self.bits() > 256 * degree => {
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
    fn characteristic(&self, field: &NumberField) -> (Vec<Rational>, RationalPoly) {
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
        if self.is_generator() {
            return field.polynomial().clone();
        }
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
