//! Integer polynomials up to a constant factor.

use super::Error;
use super::arb::IntegerPoly;
use crate::certificate::limits;
use rug::Integer;
use rug::ops::NegAssign;
use std::fmt;
use std::sync::Arc;

/// A polynomial in one variable with rational coefficients, up to a constant factor.
///
/// It is kept with coprime integer coefficients, the leading one positive, and is never constant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial(Arc<[Integer]>);

impl Polynomial {
    /// The primitive part of the polynomial with these coefficients, constant term first.
    pub(crate) fn new(mut coefficients: Vec<Integer>) -> Result<Self, Error> {
        while coefficients.pop_if(|leading| leading.is_zero()).is_some() {}
        let degree = coefficients.len().saturating_sub(1);
        if degree == 0 {
            return Err(Error::input("the polynomial is constant, so it defines no number"));
        }
        if degree > limits::DEGREE {
            let limit = limits::DEGREE;
            return Err(Error::limit(format!("the degree {degree} is past the limit of {limit}")));
        }
        let polynomial = Self::primitive(coefficients);
        if polynomial.0.iter().any(|c| c.significant_bits() > limits::INTEGER_BITS) {
            let limit = limits::INTEGER_BITS;
            return Err(Error::limit(format!("a coefficient is past the limit of {limit} bits")));
        }
        Ok(polynomial)
    }

    /// The primitive part of a polynomial of positive degree without trailing zeros.
    pub(super) fn primitive(mut coefficients: Vec<Integer>) -> Self {
        let mut content = Integer::new();
        for coefficient in coefficients.iter().rev() {
            content.gcd_mut(coefficient);
            if content == 1 {
                break;
            }
        }
        if coefficients.last().is_some_and(Integer::is_negative) {
            content.neg_assign();
        }
        if content != 1 {
            coefficients.iter_mut().for_each(|coefficient| coefficient.div_exact_mut(&content));
        }
        Self(coefficients.into())
    }

    /// The degree, which is at least 1.
    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    /// The coefficients, constant term first.
    pub(crate) fn coefficients(&self) -> &[Integer] {
        &self.0
    }

    /// The polynomial with the same roots, each simple.
    pub(crate) fn squarefree_part(&self) -> Polynomial {
        let whole = IntegerPoly::new(&self.0);
        let repeated = whole.gcd(&whole.derivative());
        if repeated.is_constant() {
            return self.clone();
        }
        let part = whole.exact_quotient(&repeated).expect("a gcd divides its operands");
        Self::primitive(part.coefficients())
    }

    /// Whether `divisor` divides this polynomial over the rationals.
    pub(crate) fn is_divisible_by(&self, divisor: &Polynomial) -> bool {
        if divisor.degree() >= self.degree() {
            return self == divisor;
        }
        IntegerPoly::new(&self.0).exact_quotient(&IntegerPoly::new(&divisor.0)).is_some()
    }

    /// The distinct irreducible factors, by degree and then by coefficients from the top.
    pub(crate) fn factors(&self) -> Vec<Polynomial> {
        let factors = IntegerPoly::new(&self.0).factors();
        let mut factors: Vec<_> =
            factors.iter().map(|factor| Self::primitive(factor.coefficients())).collect();
        factors.sort_by(|f, g| {
            f.degree().cmp(&g.degree()).then_with(|| f.0.iter().rev().cmp(g.0.iter().rev()))
        });
        factors
    }

    /// Refuses a polynomial, written in `variable`, that is reducible or too long for a field.
    pub(crate) fn check_defines_field(&self, variable: &str) -> Result<(), Error> {
        let (degree, limit) = (self.degree(), limits::FIELD_DEGREE);
        if degree > limit {
            return Err(Error::limit(format!(
                "the field's degree {degree} is past the limit of {limit}"
            )));
        }
        let factor = &self.factors()[0];
        if factor.degree() < degree {
            return Err(Error::input(format!(
                "{} is reducible, so it defines no field: it has the factor {}",
                self.abridged(variable),
                factor.abridged(variable),
            )));
        }
        Ok(())
    }

    /// b² − 4ac, if the degree is 2.
    pub(crate) fn quadratic_discriminant(&self) -> Option<Integer> {
        let [c, b, a] = self.coefficients() else { return None };
        Some(b.clone().square() - Integer::from(a * c) * 4_u8)
    }

    /// The polynomial as an expression in `variable`, cut short if it would not fit on a line.
    pub(crate) fn abridged(&self, variable: &str) -> String {
        const WIDTH: usize = 100;
        let mut text = String::new();
        self.write(&mut text, variable).expect("a string takes any text");
        if let Some((end, _)) = text.char_indices().nth(WIDTH) {
            text.replace_range(end.., &format!("… (degree {})", self.degree()));
        }
        text
    }

    fn write(&self, out: &mut impl fmt::Write, variable: &str) -> fmt::Result {
        for (power, coefficient) in self.0.iter().enumerate().rev().filter(|(_, c)| **c != 0) {
            if power < self.degree() {
                out.write_str(if coefficient.is_negative() { " - " } else { " + " })?;
            }
            let size = coefficient.as_abs();
            match power {
                0 => write!(out, "{}", *size)?,
                _ if *size == 1 => out.write_str(variable)?,
                _ => write!(out, "{}*{variable}", *size)?,
            }
            if power > 1 {
                write!(out, "^{power}")?;
            }
        }
        Ok(())
    }
}

/// Writes the polynomial in `x`, as PARI/GP would.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, "x")
    }
}
