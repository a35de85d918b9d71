//! Number fields.

use super::arb::{Complex, IntegerPoly, RationalPoly};
use super::{Error, Polynomial};
use crate::certificate::limits;
use rug::Integer;
use std::sync::{Arc, OnceLock};

/// A number field Q\[a\]/(G), where G is irreducible and need not be monic. Cloning it is cheap.
#[derive(Clone, Debug)]
pub struct Field(Arc<Definition>);

#[derive(Debug)]
struct Definition {
    polynomial: Polynomial,
    modulus: RationalPoly,
    /// The traces of 1, a, a², … as the coefficients of a polynomial.
    traces: RationalPoly,
    /// What the user called the variable of G. A square root has no name.
    generator: Option<String>,
    seed: OnceLock<Complex>,
}

impl Field {
    /// The field of a root of `polynomial`.
    pub(crate) fn new(polynomial: Polynomial) -> Result<Field, Error> {
        Self::named(polynomial, "a")
    }

    /// The field of a root, called `generator`, of `polynomial`.
    pub(crate) fn named(polynomial: Polynomial, generator: &str) -> Result<Field, Error> {
        let (degree, limit) = (polynomial.degree(), limits::FIELD_DEGREE);
        if degree > limit {
            let message = format!("the field's degree {degree} is past the limit of {limit}");
            return Err(Error::limit(message));
        }
        let factor = &polynomial.factors()[0];
        if factor.degree() < degree {
            return Err(Error::input(format!(
                "{} is reducible, so it defines no field: it has the factor {}",
                polynomial.abridged(generator),
                factor.abridged(generator),
            )));
        }
        Ok(Self::irreducible(polynomial, Some(generator.to_owned())))
    }

    /// Q(√`radicand`) with its natural embedding, or `None` if the radicand is a square.
    pub(crate) fn quadratic(radicand: &Integer) -> Option<Field> {
        let coefficients = vec![-radicand.clone(), Integer::new(), Integer::from(1)];
        (!radicand.is_perfect_square())
            .then(|| Self::irreducible(Polynomial::primitive(coefficients), None))
    }

    fn irreducible(polynomial: Polynomial, generator: Option<String>) -> Field {
        let modulus = RationalPoly::from_integers(&IntegerPoly::new(polynomial.coefficients()));
        let traces = modulus.power_sums();
        Self(Arc::new(Definition { polynomial, modulus, traces, generator, seed: OnceLock::new() }))
    }

    /// G.
    pub(crate) fn polynomial(&self) -> &Polynomial {
        &self.0.polynomial
    }

    /// Whether the field came from a square root or from `I`. Then G = x² − n, and the generator is
    /// the positive or positive imaginary root.
    pub(crate) fn has_natural_embedding(&self) -> bool {
        self.0.generator.is_none()
    }

    /// The name of the variable in which G was written.
    pub(crate) fn generator_name(&self) -> Option<&str> {
        self.0.generator.as_deref()
    }

    /// A place for the prover to keep an approximate root of G.
    pub(crate) fn seed_cache(&self) -> &OnceLock<Complex> {
        &self.0.seed
    }

    pub(super) fn modulus(&self) -> &RationalPoly {
        &self.0.modulus
    }

    pub(super) fn traces(&self) -> &RationalPoly {
        &self.0.traces
    }
}

/// Fields are equal when their polynomials are, whatever the generator is called.
impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.polynomial() == other.polynomial()
    }
}

impl Eq for Field {}
