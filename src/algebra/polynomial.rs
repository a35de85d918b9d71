//! Integer polynomials up to a constant factor.

use super::Error;
use super::arb::IntegerPoly;
use crate::certificate::limits;
use rug::Integer;
use rug::ops::NegAssign;
use std::fmt;
use std::sync::{Arc, OnceLock};

/// A polynomial in one variable with rational coefficients, up to a constant factor.
///
/// It is kept with coprime integer coefficients, the leading one positive, and is never constant.
#[derive(Clone, Debug)]
pub struct Polynomial(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    coefficients: Vec<Integer>,
    class_discriminant: OnceLock<i64>,
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients() == other.coefficients()
    }
}

impl Eq for Polynomial {}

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
        if polynomial.coefficients().iter().any(|c| c.significant_bits() > limits::INTEGER_BITS) {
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
        Self(Arc::new(Shared { coefficients, class_discriminant: OnceLock::new() }))
    }

    /// The degree, which is at least 1.
    pub fn degree(&self) -> usize {
        self.coefficients().len() - 1
    }

    /// The coefficients, constant term first.
    pub(crate) fn coefficients(&self) -> &[Integer] {
        &self.0.coefficients
    }

    /// The polynomial with the same roots, each simple.
    pub(crate) fn squarefree_part(&self) -> Polynomial {
        if self.class_discriminant().is_some() {
            return self.clone();
        }
        let whole = IntegerPoly::new(self.coefficients());
        let repeated = whole.gcd(&whole.derivative());
        if repeated.is_constant() {
            return self.clone();
        }
        let part = whole.exact_quotient(&repeated).expect("a gcd divides its operands");
        Self::primitive(part.coefficients())
    }

    /// Whether `divisor` divides this polynomial over the rationals.
    pub(crate) fn is_divisible_by(&self, divisor: &Polynomial) -> bool {
        self == divisor || self.quotient(divisor).is_some()
    }

    /// The quotient by a polynomial of lower degree that divides this one.
    pub(crate) fn quotient(&self, divisor: &Polynomial) -> Option<Polynomial> {
        let [whole, part] = [self, divisor].map(|f| IntegerPoly::new(f.coefficients()));
        let quotient = whole.exact_quotient(&part).filter(|quotient| !quotient.is_constant())?;
        Some(Self::primitive(quotient.coefficients()))
    }

    /// Whether the leading coefficient is 1.
    pub(crate) fn is_monic(&self) -> bool {
        self.coefficients()[self.degree()] == 1
    }

    /// D, if this has been found equal to the class polynomial H_D.
    pub(crate) fn class_discriminant(&self) -> Option<i64> {
        self.0.class_discriminant.get().copied()
    }

    /// Keeps that finding, for every clone.
    pub(super) fn note_class_polynomial(&self, discriminant: i64) {
        self.0.class_discriminant.get_or_init(|| discriminant);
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
        self.write(&mut text, variable, WIDTH).expect("a string takes any text");
        if let Some((end, _)) = text.char_indices().nth(WIDTH) {
            text.replace_range(end.., &format!("… (degree {})", self.degree()));
        }
        text
    }

    /// Writes the terms from the top, and may stop once there are more than `enough` characters.
    fn write(&self, out: &mut impl fmt::Write, variable: &str, enough: usize) -> fmt::Result {
        let mut digits = 0;
        for (power, coefficient) in
            self.coefficients().iter().enumerate().rev().filter(|(_, c)| **c != 0)
        {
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
            digits += coefficient.significant_bits() as usize / 4;
            if digits > enough {
                break;
            }
        }
        Ok(())
    }
}

/// Writes the polynomial in `x`, as PARI/GP would.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, "x", usize::MAX)
    }
}
