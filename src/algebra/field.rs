//! Number fields.

use super::arb::{Complex, IntegerPoly, RationalPoly, Real};
use super::{Error, Polynomial, roots};
use rug::Integer;
use std::sync::{Arc, OnceLock};

/// A number field Q\[a\]/(G), where G is irreducible and need not be monic. Cloning it is cheap.
#[derive(Clone, Debug)]
pub(crate) struct NumberField(Arc<Definition>);

/// The roots of G that the generator may stand for.
#[derive(Debug)]
pub(crate) enum Embeddings {
    All,
    /// G = x² − n, and it is the positive or the positive imaginary root.
    Principal,
    /// Those that these balls isolate.
    Among(Vec<Complex>),
}

#[derive(Debug)]
struct Definition {
    polynomial: Polynomial,
    modulus: RationalPoly,
    /// The traces of 1, a, a², … as the coefficients of a polynomial.
    traces: OnceLock<RationalPoly>,
    embeddings: Embeddings,
    seed: OnceLock<Complex>,
}

impl NumberField {
    /// The field of any root of `polynomial`.
    pub(crate) fn new(polynomial: Polynomial) -> Result<NumberField, Error> {
        polynomial.check_defines_field("a")?;
        Ok(Self::irreducible(polynomial, Embeddings::All))
    }

    /// Q(√`radicand`) with the principal root, or `None` if the radicand is a square.
    pub(crate) fn quadratic(radicand: &Integer) -> Option<NumberField> {
        let coefficients = vec![-radicand.clone(), Integer::new(), Integer::from(1)];
        (!radicand.is_perfect_square())
            .then(|| Self::irreducible(Polynomial::primitive(coefficients), Embeddings::Principal))
    }

    /// The field of a polynomial that is known to be irreducible.
    pub(crate) fn irreducible(polynomial: Polynomial, embeddings: Embeddings) -> NumberField {
        let modulus = RationalPoly::from_integers(&IntegerPoly::new(polynomial.coefficients()));
        Self(Arc::new(Definition {
            polynomial,
            modulus,
            traces: OnceLock::new(),
            embeddings,
            seed: OnceLock::new(),
        }))
    }

    /// G.
    pub(crate) fn polynomial(&self) -> &Polynomial {
        &self.0.polynomial
    }

    /// The bits in the longest coefficient of G.
    pub(crate) fn bits(&self) -> u64 {
        self.modulus().bits()
    }

    /// The roots that the generator may stand for.
    pub(crate) fn embeddings(&self) -> &Embeddings {
        &self.0.embeddings
    }

    /// Whether that is one root only.
    pub(crate) fn is_embedded(&self) -> bool {
        match self.embeddings() {
            Embeddings::All => false,
            Embeddings::Principal => true,
            Embeddings::Among(seeds) => seeds.len() == 1,
        }
    }

    /// n, if the generator is the principal square root of n.
    pub(crate) fn radicand(&self) -> Option<Integer> {
        matches!(self.embeddings(), Embeddings::Principal)
            .then(|| -self.polynomial().coefficients()[0].clone())
    }

    /// A ball that isolates each of those roots.
    pub(crate) fn allowed_roots(&self) -> Result<Vec<Complex>, Error> {
        match (self.embeddings(), self.radicand()) {
            (Embeddings::Among(seeds), _) => Ok(seeds.clone()),
            (_, Some(radicand)) => Ok(vec![roots::as_seed(
                &Complex::real(Real::from_integer(&radicand)).sqrt(256),
                256,
            )]),
            _ => roots::all_roots(self.polynomial()),
        }
    }

    /// A place for the prover to keep an approximate root of G.
    pub(crate) fn seed_cache(&self) -> &OnceLock<Complex> {
        &self.0.seed
    }

    pub(super) fn modulus(&self) -> &RationalPoly {
        &self.0.modulus
    }

    pub(super) fn traces(&self) -> &RationalPoly {
        self.0.traces.get_or_init(|| self.modulus().power_sums())
    }
}

/// Fields are equal when their polynomials are, whatever the generator is called.
impl PartialEq for NumberField {
    fn eq(&self, other: &Self) -> bool {
        self.polynomial() == other.polynomial()
    }
}

impl Eq for NumberField {}
