//! Finds which numbers lie in the base field, from their digits. What is found here is only proposed.

use crate::algebra::arb::{Complex, Precision, Real};
use crate::algebra::{Element, Error, NumberField, precision, relation};
use crate::prove::embedding::Generator;
use crate::prove::newton::Trace;
use rug::{Integer, Rational};

/// The powers of α, to a relative accuracy.
pub struct Powers<'a> {
    field: Option<&'a NumberField>,
    powers: Vec<Complex>,
    bits: i64,
    pub prec: Precision,
}

impl<'a> Powers<'a> {
    pub fn new(
        field: Option<&'a NumberField>,
        generator: Option<&Generator>,
        bits: i64,
    ) -> Result<Self, Error> {
        let (prec, degree) =
            (precision::working(bits + 64), field.map_or(1, |own| own.polynomial().degree()));
        let alpha = generator.map(|own| own.refine(bits + 64, &mut Trace::new())).transpose()?;
        let alpha = alpha.map_or_else(Complex::zero, |alpha| alpha.ball());
        Ok(Self {
            field,
            powers: (0..degree as u64).map(|k| alpha.pow(k, prec)).collect(),
            bits,
            prec,
        })
    }

    /// Coprime integers, not all zero, whose combination of the numbers seems to be this element of the field.
    pub fn combination(&self, numbers: &[Complex]) -> Option<(Vec<Integer>, Element)> {
        let all = [numbers, &self.powers].concat();
        let errors = all.iter().map(|x| -x.rad().log2_ceil());
        let bits = errors.fold(self.bits, i64::min) - 4;
        if bits < 32 || !all.iter().all(Complex::is_finite) {
            return None;
        }
        let mut row = relation::candidates(&all, bits).swap_remove(0);
        // One that is there by chance is about this long, or twice that if some number is not real.
        let length = row.iter().map(Integer::significant_bits).max().unwrap_or(0);
        let term = |(x, m): (&Complex, &Integer)| x.mul_real(&Real::from_integer(m), self.prec);
        let sum = all
            .iter()
            .zip(&row)
            .map(term)
            .fold(Complex::zero(), |sum, term| sum.add(&term, self.prec));
        let is_short = (i64::from(length) + 2) * all.len() as i64 + 32 < bits;
        let coordinates = row.split_off(numbers.len());
        let content = row.iter().fold(Integer::new(), Integer::gcd);
        if content == 0 || !is_short || sum.abs_upper().log2_ceil() > i64::from(length) + 8 - bits {
            return None;
        }
        let coordinates: Vec<Rational> =
            coordinates.into_iter().map(|c| Rational::from((-c, &content))).collect();
        Some((
            row.into_iter().map(|m| m / &content).collect(),
            Element::from_coordinates(self.field, &coordinates),
        ))
    }

    /// The element that a number seems to be.
    pub fn element(&self, number: &Complex) -> Option<Element> {
        let (sign, element) = self.combination(std::slice::from_ref(number))?;
        Some(element.times(sign[0].to_i64()?))
    }
}

/// The regularised sum of 1/w² over the lattice with this basis: (π²/3)·(E₂(τ) − 3/(π Im τ))/ω₂².
pub fn second_eisenstein([first, second]: &[Complex; 2], prec: Precision) -> Complex {
    let tau = first.div(second, prec);
    let q = tau.shifted(1).exp_pi_i(prec);
    // Σ σ₁(n)qⁿ = Σ q^(n²)·(n(1 + qⁿ) + qⁿ/(1 − qⁿ))/(1 − qⁿ), by the two halves of the double sum.
    let (mut sum, mut power, mut square) = (Complex::zero(), Complex::int(1), Complex::int(1));
    for n in 1.. {
        square = square.mul(&power.sqr(prec), prec).mul(&q, prec);
        power = power.mul(&q, prec);
        let inverse = power.neg().plus(1, prec).inv(prec);
        let factor = power
            .plus(1, prec)
            .times(n, prec)
            .add(&power.mul(&inverse, prec), prec)
            .mul(&inverse, prec);
        sum = sum.add(&square.mul(&factor, prec), prec);
        if square.abs_upper().log2_ceil() < -i64::from(prec) {
            break;
        }
    }
    let pi = Real::pi(prec);
    let correction = Real::int(-3).div(&pi.mul(tau.im(), prec), prec);
    let star = sum.times(-24, prec).plus(1, prec).add_real(&correction, prec);
    star.mul_real(&pi.sqr(prec).div(&Real::int(3), prec), prec).div(&second.sqr(prec), prec)
}
