//! Exact arithmetic in Q[x]/(G), where G need not be monic or irreducible (Lemma 11).

use super::class_polynomial::convolution;
use super::condition::{Checked, fail, require};
use super::pass::Pass;
use crate::certificate::{Fraction, Given, Int, Model};
use rug::{Integer, Rational};

/// The polynomial Σ `numerators[k]` xᵏ / `denominator`.
#[derive(Clone, Debug)]
pub struct Element {
    pub numerators: Vec<Integer>,
    /// Not zero.
    pub denominator: Integer,
}

/// The ring Q[x]/(G).
pub struct Field<'a> {
    pass: Pass<'a>,
    /// G, constant term first. Its degree is positive and its last entry is not zero.
    pub modulus: Vec<Integer>,
}

fn most_bits<'a>(integers: impl IntoIterator<Item = &'a Integer>) -> u64 {
    integers.into_iter().map(|integer| integer.significant_bits().into()).max().unwrap_or(0)
}

impl Element {
    fn integer(value: impl Into<Integer>) -> Self {
        Self { numerators: vec![value.into()], denominator: 1.into() }
    }

    fn is_zero(&self) -> bool {
        self.numerators.iter().all(Integer::is_zero)
    }

    fn bits(&self) -> u64 {
        most_bits(&self.numerators) + most_bits([&self.denominator])
    }

    /// The coefficients, constant term first.
    pub fn coordinates(&self) -> impl DoubleEndedIterator<Item = Rational> {
        self.numerators.iter().map(|numerator| Rational::from((numerator, &self.denominator)))
    }
}

impl<'a> Field<'a> {
    /// The ring for a polynomial of positive degree whose last coefficient is not zero.
    pub fn new(pass: Pass<'a>, modulus: &[Int]) -> Self {
        Self { pass, modulus: modulus.iter().map(|coefficient| coefficient.0.clone()).collect() }
    }

    /// Q, as Q[x]/(x).
    pub fn rationals(pass: Pass<'a>) -> Self {
        Self { pass, modulus: vec![0.into(), 1.into()] }
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// Zeros for the numerators of a new element, which may grow to `bits` bits each. Every element
    /// with several numerators starts here, so this one test bounds the memory of each.
    fn numerators(&self, length: usize, bits: u64) -> Checked<Vec<Integer>> {
        self.pass.afford(length, bits)?;
        Ok(vec![Integer::new(); length])
    }

    /// The least common multiple of the denominators of `length` numerators.
    fn common_denominator<'b>(
        &self,
        length: usize,
        denominators: impl Iterator<Item = &'b Integer>,
    ) -> Checked<Integer> {
        let mut common = Integer::from(1);
        for denominator in denominators {
            common.lcm_mut(denominator);
            self.pass.afford(length, most_bits([&common]))?;
        }
        Ok(common)
    }

    /// Σ factor · element.
    fn combination(&self, terms: &[(i32, &Element)]) -> Checked<Element> {
        let length = terms.iter().map(|(_, term)| term.numerators.len()).max().unwrap_or(0);
        let denominator =
            self.common_denominator(length, terms.iter().map(|(_, term)| &term.denominator))?;
        let scales: Vec<Integer> = terms
            .iter()
            .map(|(factor, term)| Integer::from(&denominator / &term.denominator) * factor)
            .collect();
        let scaled = || terms.iter().map(|(_, term)| &term.numerators).zip(&scales);
        // A short term, such as a constant, makes only a few numerators long.
        let bits = scaled()
            .map(|(own, scale)| own.len() as u64 * (most_bits(own) + most_bits([scale])))
            .max();
        let mut numerators = self.numerators(length, bits.unwrap_or(0).div_ceil(length as u64))?;
        for (own, scale) in scaled() {
            for (sum, numerator) in numerators.iter_mut().zip(own) {
                *sum += numerator * scale;
            }
        }
        Ok(Element { numerators, denominator })
    }

    /// The element with these coordinates.
    pub fn element(&self, coordinates: &[Fraction]) -> Checked<Element> {
        let fits = (1..=self.degree()).contains(&coordinates.len());
        require("coordinates", fits, "an element has no coordinates, or too many for its field")?;
        let length = coordinates.len();
        let denominator =
            self.common_denominator(length, coordinates.iter().map(|c| c.0.denom()))?;
        // Beyond these bits, the numerators are as long as in the file.
        let mut numerators = self.numerators(length, most_bits([&denominator]))?;
        for (numerator, Fraction(value)) in numerators.iter_mut().zip(coordinates) {
            *numerator = Integer::from(&denominator / value.denom()) * value.numer();
        }
        Ok(Element { numerators, denominator })
    }

    /// The polynomial with these coefficients. The limit on memory is for all of them together.
    pub fn polynomial(&self, coefficients: &[Vec<Fraction>]) -> Checked<Vec<Element>> {
        let all = coefficients.iter().flatten().map(|c| c.0.denom());
        self.common_denominator(all.clone().count(), all)?;
        coefficients.iter().map(|own| self.element(own)).collect()
    }

    /// The product, reduced modulo G.
    fn mul(&self, left: &Element, right: &Element) -> Checked<Element> {
        let length = left.numerators.len() + right.numerators.len() - 1;
        let reductions = length.saturating_sub(self.degree()) as u64;
        let bits = left.bits() + right.bits() + reductions * most_bits(&self.modulus);
        let mut numerators = self.numerators(length, bits)?;
        for (k, x) in left.numerators.iter().enumerate() {
            for (sum, y) in numerators[k..].iter_mut().zip(&right.numerators) {
                *sum += x * y;
            }
        }
        Ok(self.reduced(numerators, Integer::from(&left.denominator * &right.denominator)))
    }

    fn reduced(&self, mut numerators: Vec<Integer>, mut denominator: Integer) -> Element {
        let leading = &self.modulus[self.degree()];
        for top in (self.degree()..numerators.len()).rev() {
            // Scale by G's leading coefficient, then cancel the top term with a multiple of G.
            let excess = numerators.swap_remove(top);
            if *leading != 1 {
                numerators.iter_mut().chain([&mut denominator]).for_each(|value| *value *= leading);
            }
            for (value, g) in numerators[top - self.degree()..].iter_mut().zip(&self.modulus) {
                *value -= &excess * g;
            }
        }
        // Left in, the powers of the leading coefficient would pile up from product to product.
        let common = numerators.iter().fold(denominator.clone(), Integer::gcd);
        if common != 1 {
            numerators.iter_mut().chain([&mut denominator]).for_each(|value| *value /= &common);
        }
        Element { numerators, denominator }
    }

    /// The product of two polynomials over the ring, as one product of polynomials over Z (Lemma 38).
    fn product(&self, left: &[Element], right: &[Element]) -> Checked<Vec<Element>> {
        let stride = 2 * self.degree() - 1;
        let flatten = |terms: &[Element]| {
            let common = self.common_denominator(
                terms.len() * stride,
                terms.iter().map(|own| &own.denominator),
            )?;
            let mut flat = vec![Integer::new(); terms.len() * stride];
            for (slots, term) in flat.chunks_mut(stride).zip(terms) {
                let scale = Integer::from(&common / &term.denominator);
                for (slot, own) in slots.iter_mut().zip(&term.numerators) {
                    *slot += own * &scale;
                }
            }
            Ok((flat, common))
        };
        let ((x, m), (y, n)) = (flatten(left)?, flatten(right)?);
        let bits = most_bits(&x)
            + most_bits(&y)
            + most_bits([&m, &n])
            + stride as u64 * most_bits(&self.modulus);
        // The scratch space of a multiplication is many times its result.
        self.pass.afford(8 * (x.len() + y.len()), bits)?;
        let whole = convolution(&x, &y);
        let terms = whole.chunks(stride).take(left.len() + right.len() - 1);
        Ok(terms.map(|own| self.reduced(own.to_vec(), Integer::from(&m * &n))).collect())
    }

    /// Confirms that F(x)·V² = k⁶·F′(N/k²), for the cubics F and F′ and polynomials of the lengths in Lemma 38.
    pub fn check_lands(
        &self,
        from: &[Element],
        [n, v, k]: [&[Element]; 3],
        to: &[Element; 4],
    ) -> Checked {
        let (square, mut power, mut value) =
            (self.product(k, k)?, vec![Element::integer(1)], to[3..].to_vec());
        for coefficient in to[..3].chunks(1).rev() {
            (power, value) = (self.product(&power, &square)?, self.product(&value, n)?);
            for (sum, term) in value.iter_mut().zip(self.product(&power, coefficient)?) {
                *sum = self.combination(&[(1, sum), (1, &term)])?;
            }
        }
        for (left, right) in self.product(from, &self.product(v, v)?)?.iter().zip(&value) {
            let equal = self.combination(&[(1, left), (-1, right)])?.is_zero();
            require("map-identity", equal, "the map does not take the first curve to the second")?;
        }
        Ok(())
    }

    /// b₂, b₄ and b₆ of a curve.
    fn b_invariants(&self, [a1, a2, a3, a4, a6]: [&Element; 5]) -> Checked<[Element; 3]> {
        let sum = |x, y, factor, z| self.combination(&[(1, &self.mul(x, y)?), (factor, z)]);
        Ok([sum(a1, a1, 4, a2)?, sum(a1, a3, 2, a4)?, sum(a3, a3, 4, a6)?])
    }

    /// The cubic in x that equals (2y + a₁x + a₃)² on an exact curve (Lemma 37).
    pub fn cubic(&self, model: &Model) -> Checked<[Element; 4]> {
        let [a1, a2, a3, a4, a6] = model.a_invariants.each_ref().map(|given| match given {
            Given::Element { coordinates } => self.element(coordinates),
            _ => fail("input-kind", "a coefficient must be an element"),
        });
        let [b2, b4, b6] = self.b_invariants([&a1?, &a2?, &a3?, &a4?, &a6?])?;
        let d = model.leading.as_ref().map_or(Ok(Element::integer(1)), |d| self.element(d))?;
        Ok([b6, self.combination(&[(2, &b4)])?, b2, self.combination(&[(4, &d)])?])
    }

    /// The j-invariant of a curve, given the inverse of its discriminant (Lemma 11).
    pub fn j_invariant(&self, curve: [&Element; 5], inverse: &Element) -> Checked<Element> {
        let sum = |terms: &[(i32, &Element)]| self.combination(terms);
        let [b2, b4, b6] = self.b_invariants(curve)?;
        let b2_squared = self.mul(&b2, &b2)?;
        let c4 = sum(&[(1, &b2_squared), (-24, &b4)])?;
        let c6 = sum(&[(1, &self.mul(&b2, &sum(&[(-1, &b2_squared), (36, &b4)])?)?), (-216, &b6)])?;
        let j = self.mul(&self.mul(&self.mul(&c4, &c4)?, &c4)?, inverse)?;
        let j_minus_1728 = self.mul(&self.mul(&c6, &c6)?, inverse)?;
        // 1728 Δ = c₄³ − c₆², so this says that Δ · inverse = 1.
        let identity = sum(&[(1, &j), (-1, &j_minus_1728), (-1728, &Element::integer(1))])?;
        require(
            "discriminant-inverse",
            identity.is_zero(),
            "the curve's Δ times the given inverse is not 1",
        )?;
        Ok(j)
    }

    /// Confirms that a polynomial vanishes at an element (Lemma 11).
    pub fn check_vanishes(&self, polynomial: &[Int], at: &Element) -> Checked {
        self.pass.begin("confirming the polynomial of j", polynomial.len());
        let mut value = Element::integer(0);
        for coefficient in polynomial.iter().rev() {
            let constant = Element::integer(&coefficient.0);
            value = self.combination(&[(1, &self.mul(&value, at)?), (1, &constant)])?;
            self.pass.advance();
        }
        require("vanishing", value.is_zero(), "the given polynomial does not vanish at j")
    }
}
