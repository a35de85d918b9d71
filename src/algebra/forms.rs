//! Positive definite quadratic forms and their singular moduli.

use crate::algebra::Error;
use crate::algebra::arb::{Complex, Precision, Real, Upper};
use crate::algebra::modular;
use crate::certificate::{self, Int, limits};
use rug::Integer;

/// ax² + bxy + cy², whose point is τ = (−b + √D)/2a.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Form {
    pub a: i64,
    pub b: i64,
    pub c: i64,
}

impl Form {
    /// The candidate, if |D| ≤ `bound`.
    pub fn within(form: &certificate::Form, bound: &Integer) -> Option<Self> {
        let [a, b, c] = form.each_ref().map(|coefficient| &coefficient.0);
        let size = Integer::from(a * c) * 4_u32 - b * b;
        (size <= *bound).then_some(Self { a: a.to_i64()?, b: b.to_i64()?, c: c.to_i64()? })
    }

    pub fn discriminant(self) -> i64 {
        self.b * self.b - 4 * self.a * self.c
    }

    pub fn recorded(self) -> certificate::Form {
        [self.a, self.b, self.c].map(Int::new)
    }

    pub fn is_primitive(self) -> bool {
        gcd(gcd(self.a, self.b), self.c) == 1
    }

    /// Whether a reduced form is equivalent to its opposite, so that its singular modulus is real.
    pub fn is_ambiguous(self) -> bool {
        self.b == 0 || self.b == self.a || self.a == self.c
    }

    /// The reduced form that has the value of this one, whose point is in the closed fundamental domain.
    pub fn reduced_on_the_edge(self) -> Self {
        Self {
            b: if self.b == -self.a || self.a == self.c { self.b.abs() } else { self.b },
            ..self
        }
    }

    /// τ.
    pub fn point(self, prec: Precision) -> Complex {
        Complex::new(Real::int(-self.b).div(&Real::int(2 * self.a), prec), self.height(prec))
    }

    /// Im τ.
    pub fn height(self, prec: Precision) -> Real {
        Real::int(-self.discriminant()).sqrt(prec).div(&Real::int(2 * self.a), prec)
    }

    /// e^(2πi(τ − `shift`)/`order`).
    pub fn nome(self, order: i64, shift: i64, prec: Precision) -> Complex {
        let size = self
            .height(prec + 32)
            .mul(&Real::pi(prec + 32), prec + 32)
            .div(&Real::int(-order), prec + 32);
        let phase =
            Complex::unit(-self.b - 2 * self.a * shift, (order * self.a).unsigned_abs(), prec);
        phase.mul_real(&size.shifted(1).exp(prec), prec)
    }

    /// j(τ).
    pub fn singular_modulus(self, prec: Precision) -> Complex {
        modular::j_from_nome(&self.nome(1, 0, prec), prec)
    }

    /// A bound on |j(τ)| and on 1, for a reduced form.
    pub fn size(self) -> Upper {
        modular::size_in_domain(&self.height(64))
    }
}

pub fn recorded(forms: &[Form]) -> Vec<certificate::Form> {
    forms.iter().map(|form| form.recorded()).collect()
}

/// A bound on the Mahler measure of the singular moduli of reduced forms.
pub fn measure(forms: &[Form]) -> Upper {
    forms.iter().fold(Upper::dyadic(1, 0), |product, form| product.mul(&form.size()))
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

/// The reduced primitive forms of a negative discriminant in increasing order: all, or the first `most`.
pub fn reduced(discriminant: i64, most: usize) -> Result<Vec<Form>, Error> {
    let size = -discriminant;
    let with_first = |a: i64| {
        let roots = (size % 2..=a).step_by(2).filter(move |b| (b * b + size) % (4 * a) == 0);
        let mut forms: Vec<Form> = roots
            .flat_map(|b| [b, -b].map(|b| Form { a, b, c: (b * b + size) / (4 * a) }))
            .collect();
        forms.retain(|form| {
            form.c >= a && form.is_primitive() && (form.b >= 0 || -form.b < a && a < form.c)
        });
        forms.sort_unstable();
        forms.dedup();
        forms
    };
    // Past the limit, a search that has not found `most` forms early is not finished.
    let last = (size.min(limits::DISCRIMINANT) / 3).isqrt();
    let forms: Vec<Form> = (1..=last).flat_map(with_first).take(most).collect();
    if forms.len() < most && size > limits::DISCRIMINANT {
        return Err(Error::limit(format!(
            "the candidate discriminant {discriminant} is past the limit of -{}",
            limits::DISCRIMINANT
        )));
    }
    Ok(forms)
}

/// The fundamental discriminant and the conductor.
pub fn split(discriminant: i64) -> (i64, i64) {
    let divides_out =
        |f: &i64| discriminant % (f * f) == 0 && (discriminant / (f * f)).rem_euclid(4) <= 1;
    let conductor = (1..=discriminant.abs().isqrt()).rev().find(divides_out).unwrap_or(1);
    (discriminant / (conductor * conductor), conductor)
}
