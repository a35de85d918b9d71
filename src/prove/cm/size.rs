//! The degree and Mahler measure of j, and the bounds that follow from them.

use super::options::{CmOptions, Height, Hypotheses};
use crate::algebra::arb::{Precision, Real, Upper};
use crate::algebra::constant;
use crate::algebra::{Error, Polynomial};
use crate::certificate::{Bounds, limits};
use crate::paper;
use rug::float::Round;
use rug::{Float, Integer};

const PREC: Precision = 96;

/// j has degree at most `degree` and Mahler measure at most e^`log_measure`.
pub struct Size {
    pub degree: usize,
    /// Exact, and a little above the truth, which leaves room for the checker's rounding.
    pub log_measure: Real,
    /// N: if j is a singular modulus, then |D| ≤ N.
    pub discriminant_bound: Integer,
    pub bounds: Bounds,
}

/// An integer above every point of a finite ball.
pub fn above(value: &Real) -> Integer {
    let (mid, rad) = (value.mid_float(), value.rad().to_float());
    let (high, _) = Float::with_val_round(mid.prec() + 64, &mid + &rad, Round::Up);
    high.to_integer_round(Round::Down).map_or_else(Integer::new, |(floor, _)| floor + 1)
}

/// The number of bits in e^`log`, rounded up.
pub fn bits_of(log: &Real) -> i64 {
    above(&log.div(&Real::log_2(PREC), PREC)).to_i64().unwrap_or(i64::MAX / 4)
}

impl Hypotheses {
    /// log H.
    pub(super) fn log_height(&self) -> Real {
        match &self.height {
            Height::Absolute(height) => Real::from_rational(height, PREC).log(PREC),
            Height::Logarithmic(log) => Real::from_rational(log, PREC),
        }
    }
}

impl Size {
    /// From the Euclidean norm of j's polynomial, or else from the hypotheses.
    pub fn new(polynomial: Option<&Polynomial>, options: &CmOptions) -> Result<Self, Error> {
        let (degree, log) = match (polynomial, &options.hypotheses) {
            (Some(polynomial), _) => {
                let squares = polynomial
                    .coefficients()
                    .iter()
                    .map(|c| Real::from_integer(c).rounded(PREC).sqr(PREC));
                let norm = squares.fold(Real::zero(), |sum, square| sum.add(&square, PREC));
                (polynomial.degree(), norm.log(PREC).shifted(-1))
            }
            (None, Some(known)) => {
                (known.degree as usize, known.log_height().times(known.degree.into(), PREC))
            }
            (None, None) => {
                return Err(Error::input("an approximation needs a degree and a height"));
            }
        };
        let log_measure = log.add(&log.plus(1, PREC).shifted(-36), PREC).mid();
        if !log_measure.below(&Real::int(i64::from(limits::LOG_MEASURE) - 1)) {
            let limit = limits::LOG_MEASURE;
            return Err(Error::limit(format!(
                "the degree times the logarithmic height of j is above the limit of {limit}"
            )));
        }
        let mut size = Self {
            degree,
            log_measure,
            discriminant_bound: Integer::new(),
            bounds: options.bounds,
        };
        let reach = size.log_measure.exp(PREC).add(&constant::real(paper::LEMMA_1, PREC), PREC);
        let mut bound = reach.log(PREC).div(&Real::pi(PREC), PREC).sqr(PREC);
        if options.bounds == Bounds::Paper {
            let papers = size
                .d_log_h()
                .sqr(PREC)
                .div(&constant::real(paper::DISCRIMINANT_DIVISOR, PREC), PREC);
            bound =
                bound.max(&papers, PREC).max(&Real::int(paper::SMALL_DISCRIMINANT.into()), PREC);
        }
        size.discriminant_bound = above(&bound);
        Ok(size)
    }

    /// An accuracy of τ at which Re τ and |τ|² have one fraction of small denominator at most.
    pub fn search_bits(&self) -> i64 {
        (3 * i64::from(self.discriminant_bound.significant_bits()) / 2 + 8).max(72)
    }

    /// Minus the logarithm of a distance below which j equals a number of this degree and measure.
    /// In the paper's mode that is the paper's bound, but never a weaker one than Liouville's.
    pub fn log_separation(&self, other_degree: usize, other_measure: &Upper) -> Real {
        let (d, h) = (self.degree as i64, other_degree as i64);
        let own = Real::log_2(PREC).times(d, PREC).add(&self.log_measure, PREC).times(h, PREC);
        let liouville = own.add(&other_measure.to_real().log(PREC).times(d, PREC), PREC);
        match self.bounds {
            Bounds::Candidate => liouville,
            Bounds::Paper => {
                liouville.max(&self.paper_unit().times(paper::SEPARATION.into(), PREC), PREC)
            }
        }
    }

    /// d log H, with H ≥ e^e as the paper assumes.
    fn d_log_h(&self) -> Real {
        // Since 3 > e, this usual case needs no exponential.
        if Real::int(3 * self.degree as i64).below(&self.log_measure) {
            return self.log_measure.clone();
        }
        let least = Real::int(1).exp(PREC).times(self.degree as i64, PREC);
        self.log_measure.max(&least.add(&least.shifted(-36), PREC), PREC)
    }

    /// T = d² log H (log d + log log H)².
    fn paper_unit(&self) -> Real {
        let d_log_h = self.d_log_h();
        d_log_h.times(self.degree as i64, PREC).mul(&d_log_h.log(PREC).sqr(PREC), PREC)
    }

    fn paper_linear(&self, [factor, term]: [u32; 2]) -> Real {
        self.paper_unit().times(factor.into(), PREC).plus(term.into(), PREC)
    }

    /// The bits of j that the paper's Theorem 2 asks for.
    pub fn paper_bits(&self) -> Integer {
        above(&self.paper_linear(paper::THEOREM_2_BITS))
    }

    /// The bits of τ that the paper's test asks for.
    pub fn paper_tau_bits(&self) -> i64 {
        bits_of(&self.paper_linear(paper::TAU_THRESHOLD))
    }
}
