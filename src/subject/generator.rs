//! One root α of an integer polynomial, in a disc as small as is wanted.

use super::seed::{self, Choice};
use crate::arb::{Complex, Precision, Real, Upper};
use crate::certificate::{Disc, Function};
use crate::convert;
use crate::error::Error;
use crate::exact::{Field, Polynomial};
use crate::newton::{self, Equation, Expansion, Plan, Reach, Trace};
use std::sync::Arc;

/// A polynomial with exact ball coefficients, constant term first.
pub struct Coefficients(Vec<Real>);

/// A root of a polynomial, by a point from which Newton's method converges to it.
#[derive(Clone)]
pub struct Generator {
    polynomial: Polynomial,
    coefficients: Arc<Coefficients>,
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

/// k(k − 1)…, with `order` factors.
fn falling(k: usize, order: usize) -> u64 {
    (k + 1 - order..=k).product::<usize>() as u64
}

impl Coefficients {
    pub fn new(polynomial: &Polynomial) -> Self {
        Self(polynomial.coefficients().iter().map(Real::from_integer).collect())
    }

    pub fn degree(&self) -> i64 {
        self.0.len() as i64 - 1
    }

    pub fn as_slice(&self) -> &[Real] {
        &self.0
    }

    /// The derivative of the given order (0, 1 or 2) at `x`, by Horner's rule.
    pub fn derivative(&self, order: usize, x: &Complex, prec: Precision) -> Complex {
        let x = x.rounded(prec);
        self.0.iter().enumerate().skip(order).rfold(Complex::zero(), |sum, (k, coefficient)| {
            let term = match falling(k, order) {
                1 => coefficient.rounded(prec),
                factor => coefficient.rounded(prec).times(factor.cast_signed(), prec),
            };
            sum.mul(&x, prec).add_real(&term, prec)
        })
    }

    /// A bound on the sum of the sizes of that derivative's terms, for |x| ≤ `size`.
    pub fn majorant(&self, order: usize, size: &Upper) -> Upper {
        self.0.iter().enumerate().skip(order).rfold(Upper::zero(), |sum, (k, coefficient)| {
            sum.mul(size).add(&coefficient.abs_upper().times(falling(k, order)))
        })
    }

    /// The bits that Horner's rule loses at `x` because Arb's balls are rectangles.
    pub fn wrapping_loss(&self, x: &Complex) -> i64 {
        let turns = if x.im().mid().is_zero() { 0 } else { self.degree() / 2 };
        turns + i64::from(self.0.len().ilog2()) + 4
    }

    /// Whether Newton's method will converge fast from a seed, whose radius is its error.
    pub fn converges_from(&self, seed: &Complex) -> bool {
        let plan = self.plan(seed, 0);
        plan.known >= plan.log_k + 24 && plan.known + plan.size >= 24
    }

    /// Estimates for Newton's method from `seed`, to within 2^−`bits` · max(1, |x|).
    pub fn plan(&self, seed: &Complex, bits: i64) -> Plan {
        let (x, known) = (seed.mid(), -seed.rad().log2_ceil());
        let reach = x.abs_upper().max(&Upper::dyadic(1, 0));
        let size = reach.log2_ceil();
        let slope = self
            .derivative(1, &x, convert::precision(known + size + self.wrapping_loss(&x)))
            .abs_lower();
        let log_k = self.majorant(2, &reach).div(&slope).log2_ceil().max(-size);
        let loss = (self.majorant(0, &reach).div(&slope).log2_ceil() - size).max(0)
            + self.wrapping_loss(&x);
        // The disc must also be small beside the distance to the next root.
        Plan { known, wanted: (bits - size).max(log_k + 32), log_k, size, loss }
    }
}

impl Equation for Coefficients {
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
    /// The root near `seed`, which comes from [`super::all_roots`].
    pub fn near(polynomial: &Polynomial, seed: Complex) -> Self {
        Self {
            polynomial: polynomial.clone(),
            coefficients: Arc::new(Coefficients::new(polynomial)),
            seed,
        }
    }

    pub fn of_polynomial(polynomial: &Polynomial, choice: Choice) -> Result<Self, Error> {
        let mut generator = Self::near(polynomial, Complex::zero());
        generator.seed = seed::choose(polynomial, &generator.coefficients, choice)?;
        Ok(generator)
    }

    pub fn of_field(field: &Field, choice: Choice) -> Result<Self, Error> {
        let choice = match choice {
            Choice::Any | Choice::Natural if field.has_natural_embedding() => {
                seed::principal(field.polynomial())
            }
            Choice::Any => Choice::Any,
            choice => return Self::of_polynomial(field.polynomial(), choice),
        };
        if let Some(seed) = field.seed_cache().get() {
            return Ok(Self::near(field.polynomial(), seed.clone()));
        }
        let generator = Self::of_polynomial(field.polynomial(), choice)?;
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
        let plan = self.coefficients.plan(&self.seed, bits + widening + 2);
        let precision =
            convert::allowed_precision(plan.wanted + plan.size + plan.loss + 32, degree)?;
        let landing = newton::solve(&*self.coefficients, &self.seed, &Reach::Least, plan, trace);
        let found =
            landing.ok().filter(|landing| landing.root.rad().log2_ceil() <= 8 - plan.wanted);
        let landing = found.ok_or_else(|| {
            Error::undecided("Newton's method could not confirm a root of the polynomial")
        })?;
        let (centre, error) = convert::on_grid(&landing.root, plan.wanted);
        Ok(Alpha { centre, radius: error.shifted(widening), precision })
    }
}
