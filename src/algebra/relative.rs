//! Polynomials in one variable over Q or over one number field.

use super::Element;
use super::arb::RationalPoly;
use rug::Rational;

/// With more coefficients than this, a product is not formed term by term.
const LONG: usize = 12;

/// The coefficients, constant term first, without trailing zeros.
#[derive(Clone, Debug)]
pub(crate) struct Relative(Vec<Element>);

fn zero() -> Element {
    Element::rational(None, &Rational::new())
}

impl Relative {
    /// The polynomial with these coefficients, constant term first.
    pub fn new(mut coefficients: Vec<Element>) -> Self {
        while coefficients.pop_if(|leading| leading.is_zero()).is_some() {}
        Self(coefficients)
    }

    /// The degree, which is 0 for every constant.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// Whether every coefficient is zero.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The coefficient of a power of the variable.
    pub fn coefficient(&self, power: usize) -> Element {
        self.0.get(power).cloned().unwrap_or_else(zero)
    }

    /// The bits in the longest integer.
    pub fn bits(&self) -> u64 {
        self.0.iter().map(Element::bits).max().unwrap_or(0)
    }

    /// The product with a constant.
    pub fn scaled(&self, factor: &Element) -> Self {
        Self::new(self.0.iter().map(|c| c.mul(factor)).collect())
    }

    /// The multiple with the leading coefficient 1, or zero.
    pub fn monic(&self) -> Self {
        self.0.last().and_then(Element::inverse).map_or_else(|| self.clone(), |c| self.scaled(&c))
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Self {
        let length = self.0.len().max(other.0.len());
        Self::new((0..length).map(|k| self.coefficient(k).sub(&other.coefficient(k))).collect())
    }

    /// The product.
    pub fn mul(&self, other: &Self) -> Self {
        if self.0.len().min(other.0.len()) > LONG {
            return self.packed_mul(other);
        }
        let mut product = vec![zero(); self.0.len() + other.0.len()];
        for (k, left) in self.0.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            for (sum, right) in product[k..].iter_mut().zip(&other.0) {
                *sum = sum.add(&left.mul(right));
            }
        }
        Self::new(product)
    }

    /// The same by one product over Q, in which a power of the generator stands for the variable.
    fn packed_mul(&self, other: &Self) -> Self {
        let field = self.0.iter().chain(&other.0).find_map(Element::field);
        let stride = field.map_or(1, |field| 2 * field.polynomial().degree() - 1);
        let padded = |c: &Element| {
            c.coordinates().into_iter().chain(std::iter::repeat(Rational::new())).take(stride)
        };
        let [left, right] = [self, other]
            .map(|own| RationalPoly::new(&own.0.iter().flat_map(padded).collect::<Vec<_>>()));
        Self::new(
            left.mul(&right)
                .coefficients()
                .chunks(stride)
                .map(|own| Element::from_coordinates(field, own))
                .collect(),
        )
    }

    /// The coefficients, constant term first.
    pub fn coefficients(&self) -> &[Element] {
        &self.0
    }

    /// The monic polynomial whose roots have these sums of the powers 0, 1, 2, …, by Newton's identities.
    pub fn with_power_sums(sums: &[Element]) -> Self {
        let mut from_top = vec![Element::rational(None, &1.into())];
        for m in 1..sums.len() {
            let sum = (1..=m).fold(zero(), |sum, k| sum.add(&sums[k].mul(&from_top[m - k])));
            from_top.push(sum.mul(&Element::rational(None, &(-1, m as i64).into())));
        }
        from_top.reverse();
        Self(from_top)
    }

    /// The derivative.
    pub fn derivative(&self) -> Self {
        Self::new((0..).zip(&self.0).skip(1).map(|(k, c)| c.times(k)).collect())
    }

    /// The quotient and the remainder by a monic polynomial.
    pub fn divided(&self, monic: &Self) -> (Self, Self) {
        let (mut rest, mut quotient) = (self.0.clone(), Vec::new());
        while rest.len() > monic.degree()
            && let Some(top) = rest.pop()
        {
            let start = rest.len() - monic.degree();
            for (value, c) in rest[start..].iter_mut().zip(&monic.0) {
                *value = value.sub(&top.mul(c));
            }
            quotient.push(top);
        }
        quotient.reverse();
        (Self::new(quotient), Self::new(rest))
    }

    /// The monic greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Self {
        let (mut larger, mut smaller) = (self.clone(), other.clone());
        while !smaller.is_zero() {
            let monic = smaller.monic();
            (smaller, larger) = (larger.divided(&monic).1, monic);
        }
        larger.monic()
    }

    /// The polynomial divided by the greatest square of a monic polynomial.
    pub fn without_squares(&self) -> Self {
        let mut rest = self.clone();
        loop {
            let repeated = rest.gcd(&rest.derivative());
            if repeated.degree() == 0 {
                return rest;
            }
            let each_once = repeated.divided(&repeated.gcd(&repeated.derivative())).0;
            rest = rest.divided(&each_once.mul(&each_once)).0;
        }
    }

    /// The polynomial whose roots are those of this one plus `shift`.
    pub fn with_roots_moved(&self, shift: &Element) -> Self {
        let mut moved = self.0.clone();
        for start in (0..self.degree()).filter(|_| !shift.is_zero()) {
            for k in (start..self.degree()).rev() {
                moved[k] = moved[k].sub(&moved[k + 1].mul(shift));
            }
        }
        Self(moved)
    }

    /// The sums of the powers 0 to `last` of the roots of a monic polynomial, by Newton's identities.
    pub fn power_sums(&self, last: usize) -> Vec<Element> {
        let n = self.degree();
        let mut sums = vec![Element::rational(None, &Rational::from(n))];
        for m in 1..=last {
            let own = if m <= n { self.0[n - m].times(m as i64) } else { zero() };
            let earlier = (1..m.min(n + 1)).filter(|k| !self.0[n - k].is_zero());
            let sum = earlier.fold(own, |sum, k| sum.add(&self.0[n - k].mul(&sums[m - k])));
            sums.push(sum.times(-1));
        }
        sums
    }
}
