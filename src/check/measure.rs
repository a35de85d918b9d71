//! The degree and Mahler measure of j, and the bounds that follow from them.

use super::bound::{Lower, Upper};
use super::condition::{Checked, count, fail, require, within};
use super::input::Number;
use crate::certificate::{Hypotheses, Int, limits};
use crate::paper;
use rug::Integer;

/// ‖f‖₂.
pub fn norm(polynomial: &[Int]) -> Upper {
    let squares = polynomial.iter().map(|c| Upper::of(&*c.0.as_abs()).pow(2));
    squares.fold(Upper::ZERO, |sum, square| sum.add(&square)).sqrt()
}

/// j is algebraic, of degree at most `degree` and Mahler measure at most `measure`.
pub struct Size {
    /// Positive.
    pub degree: u32,
    /// At least 1.
    measure: Upper,
}

impl Size {
    /// From j's polynomial or, for a ball, from the hypotheses of the claim (Lemma 12).
    pub fn new(j: &Number, hypotheses: Option<&Hypotheses>) -> Checked<Self> {
        let size = match (j.polynomial, hypotheses) {
            (Some(polynomial), None) => {
                let measure = norm(polynomial);
                Self { degree: u32::try_from(polynomial.len() - 1).unwrap_or(u32::MAX), measure }
            }
            (None, Some(hypotheses)) => Self::assumed(hypotheses)?,
            _ => return fail("hypotheses", "hypotheses go with a ball, and only with one"),
        };
        within(&size.measure.log().value(), limits::LOG_MEASURE, "the logarithm of the measure")?;
        // Zero apart, 1/M ≤ |j| ≤ M.
        let (least, most) = (j.values.ball.abs_lower(), j.values.ball.abs_upper());
        let too_small = Upper::ZERO.below(&least) && most.mul(&size.measure).below(&Lower::of(1));
        let possible = !size.measure.below(&least) && !too_small;
        require("consistent", possible, "j is larger or smaller than its degree and height allow")?;
        Ok(size)
    }

    fn assumed(hypotheses: &Hypotheses) -> Checked<Self> {
        let max_degree = u32::try_from(limits::DEGREE).unwrap_or(u32::MAX);
        let degree = count(&hypotheses.degree, max_degree, "the degree")?;
        let height = match (&hypotheses.height, &hypotheses.log_height) {
            (Some(height), None) if height.0 >= 1 => Upper::of(&height.0),
            (None, Some(log_height)) if log_height.0 >= 0 => Upper::of(&log_height.0).exp(),
            _ => return fail("height", "give either a height of at least 1 or its logarithm"),
        };
        Ok(Self { degree, measure: height.pow(degree) })
    }

    /// A bound on |D|, should j be a singular modulus (Lemma 13).
    pub fn discriminant_bound(&self) -> Upper {
        self.measure.add(&Upper::constant(paper::LEMMA_1)).log().div(&Lower::pi()).pow(2)
    }

    /// The least distance from j to another number of the given degree and measure (Lemma 17).
    pub fn separation(&self, other_degree: u32, other_measure: &Upper) -> Lower {
        let own = Upper::of(2).pow(self.degree).mul(&self.measure).pow(other_degree);
        Lower::reciprocal(&own.mul(&other_measure.pow(self.degree)))
    }

    // The paper's a-priori figures. The checker confirms that they are recorded correctly, and
    // infers nothing from them.

    /// log H, where H ≥ e^e as the paper assumes.
    fn log_height(&self) -> Upper {
        self.measure.log().over(self.degree).max(&Upper::of(1).exp())
    }

    /// T = d² log H (log d + log log H)².
    fn paper_unit(&self) -> Upper {
        let d_log_h = self.log_height().times(self.degree);
        d_log_h.times(self.degree).mul(&d_log_h.log().pow(2))
    }

    /// The bits of j that the paper's Theorem 2 asks for.
    pub fn paper_bits(&self) -> Upper {
        let [factor, term] = paper::THEOREM_2_BITS;
        self.paper_unit().times(factor).add(&Upper::of(term))
    }

    /// The paper's bound on |D|.
    pub fn paper_discriminant_bound(&self) -> Upper {
        let square = self.log_height().times(self.degree).pow(2);
        square
            .div(&Lower::constant(paper::DISCRIMINANT_DIVISOR))
            .max(&Upper::of(paper::SMALL_DISCRIMINANT))
    }

    /// The paper's separation from a singular modulus of discriminant D.
    pub fn paper_separation(&self, discriminant: &Integer) -> Lower {
        let mut exponent = self.paper_unit().times(paper::SEPARATION);
        if *discriminant.as_abs() <= paper::SMALL_DISCRIMINANT {
            let small = self.log_height().add(&Upper::of(paper::SMALL_SEPARATION));
            exponent = exponent.max(&small.times(2 * self.degree));
        }
        Lower::reciprocal(&exponent.exp())
    }
}
