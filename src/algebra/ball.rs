//! Discs with rational centres and radii, which is how an approximation is stated.

use super::arb::{Complex, Precision, Real, Upper};
use super::{Error, Source, precision};
use rug::Rational;

/// The complex numbers within `radius` of `re + im·i`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Ball {
    pub re: Rational,
    pub im: Rational,
    /// Never negative.
    pub radius: Rational,
}

impl Ball {
    /// A ball with short numbers that holds every point within `error` of one of Arb's.
    pub fn around(ball: &Complex, error: &Upper) -> Result<Self, Error> {
        let radius = ball.rad().add(error);
        let limit = i64::from(crate::certificate::limits::INTEGER_BITS) / 2;
        if !ball.is_finite()
            || !radius.is_finite()
            || ball.abs_upper().add(&radius).log2_ceil() > limit
        {
            return Err(Error::limit("the approximation is past the limit on size"));
        }
        let (centre, rounding) =
            precision::on_grid(ball, (24 - radius.log2_ceil().max(-limit)).min(limit));
        let [re, im] = centre.mid_parts();
        Ok(Self {
            re,
            im,
            radius: rounding.add(error).to_float().to_rational().unwrap_or_default(),
        })
    }

    /// A working precision at which rounding is far below the radius.
    pub fn precision(&self) -> Precision {
        let size = self.centre(64).abs_upper().log2_ceil().max(0);
        precision::working(size - self.reach().log2_ceil().clamp(-(1 << 25), 0) + 192)
    }

    pub fn centre(&self, prec: Precision) -> Complex {
        Complex::new(Real::from_rational(&self.re, prec), Real::from_rational(&self.im, prec))
    }

    /// The radius, rounded up.
    pub fn reach(&self) -> Upper {
        Real::from_rational(&self.radius, 64).abs_upper()
    }
}

impl From<Ball> for Source {
    fn from(Ball { re, im, radius }: Ball) -> Self {
        Self::Ball { re, im, radius }
    }
}
