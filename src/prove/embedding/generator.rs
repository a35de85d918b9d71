//! One root α of an integer polynomial, in a disc as small as is wanted.

use super::choice::{self, Choice};
use crate::algebra::arb::{Complex, Precision, Upper};
use crate::algebra::{Conditioning, Embeddings, Error, Horner, NumberField, Polynomial, precision};
use crate::certificate::{Disc, Function};
use crate::prove::newton::{self, Equation, Expansion, Plan, StepDisc, Trace};
use crate::prove::{convert, guard};
use std::sync::Arc;

/// A root of a polynomial, by a point from which Newton's method converges to it.
#[derive(Clone)]
pub struct Generator {
    polynomial: Polynomial,
    coefficients: Arc<Horner>,
    /// The radius is an estimate of the error, not a bound.
    seed: Complex,
}

/// A disc that holds a root, and passes the checker's test for that.
#[derive(Clone)]
pub struct Alpha {
    /// Exact.
    centre: Complex,
    radius: Upper,
    /// Enough for the checker to repeat the test.
    pub precision: Precision,
}

impl Alpha {
    pub fn disc(&self) -> Disc {
        convert::disc(&self.centre, &self.radius)
    }

    /// A rectangle that holds the disc.
    pub fn ball(&self) -> Complex {
        self.centre.clone().widened(&self.radius)
    }
}

/// Estimates for Newton's method from `seed`, to within 2^−`bits` · max(1, |x|).
fn plan(polynomial: &Horner, seed: &Complex, bits: i64) -> Plan {
    let Conditioning { known, log_k, size, loss } = polynomial.conditioning(seed);
    // The disc must also be small beside the distance to the next root.
    Plan { known, wanted: (bits - size).max(log_k + 32), log_k, size, loss }
}

impl Equation for Horner {
    const FUNCTION: Function = Function::Polynomial;

    fn expand(&self, x: &Complex, prec: Precision, slope_prec: Precision) -> Expansion {
        Expansion {
            value: self.derivative(0, x, prec),
            slope: self.derivative(1, x, slope_prec),
            curvature: Upper::zero(),
        }
    }

    fn variation(&self, x: &Complex, r: &Upper) -> Upper {
        self.majorant(2, &x.abs_upper().add(r))
    }
}

impl Generator {
    /// The root near `seed`, which comes from [`crate::algebra::roots::all_roots`].
    pub fn near(polynomial: &Polynomial, seed: Complex) -> Self {
        Self {
            polynomial: polynomial.clone(),
            coefficients: Arc::new(Horner::new(polynomial)),
            seed,
        }
    }

    pub fn of_polynomial(polynomial: &Polynomial, choice: Choice) -> Result<Self, Error> {
        let mut generator = Self::near(polynomial, Complex::zero());
        generator.seed = choice::choose(polynomial, &generator.coefficients, choice)?;
        Ok(generator)
    }

    pub fn of_field(field: &NumberField, choice: Choice) -> Result<Self, Error> {
        let polynomial = field.polynomial();
        if !(choice == Choice::Any || choice == Choice::Natural && field.is_embedded()) {
            return match field.embeddings() {
                Embeddings::Among(seeds) if choice == Choice::Natural => {
                    Err(choice::undetermined(polynomial, seeds))
                }
                _ => Self::of_polynomial(polynomial, choice),
            };
        }
        if let Some(seed) = field.seed_cache().get() {
            return Ok(Self::near(polynomial, seed.clone()));
        }
        let generator = match field.embeddings() {
            Embeddings::All => Self::of_polynomial(polynomial, Choice::Any)?,
            Embeddings::Principal => {
                Self::of_polynomial(polynomial, choice::principal(polynomial))?
            }
            // The seed comes from the list of all roots, so that `--replay` can find it again.
            Embeddings::Among(seeds) => {
                Self::near(polynomial, choice::among(polynomial, &seeds[..1])?.swap_remove(0).1)
            }
        };
        field.seed_cache().get_or_init(|| generator.seed.clone());
        Ok(generator)
    }

    pub fn polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// A disc of radius about 2^−`bits` · max(1, |α|).
    pub fn refine(&self, bits: i64, trace: &mut Trace) -> Result<Alpha, Error> {
        let degree = self.polynomial.degree();
        // The checker asks for a radius of degree · |f/f′| at the centre, and |f/f′| is about the error.
        let widening = i64::from(degree.ilog2()) + 3;
        let plan = plan(&self.coefficients, &self.seed, bits + widening + 2);
        let precision =
            precision::allowed(plan.wanted + plan.size + plan.loss + guard::CHECKER, degree)?;
        let found = newton::solve(&*self.coefficients, &self.seed, &StepDisc::Least, plan, trace);
        let narrow = found.ok().filter(|found| found.root.rad().log2_ceil() <= 8 - plan.wanted);
        let found = narrow.ok_or_else(|| {
            Error::undecided("Newton's method could not confirm a root of the polynomial")
        })?;
        let (centre, error) = precision::on_grid(&found.root, plan.wanted);
        Ok(Alpha { centre, radius: error.shifted(widening), precision })
    }
}
