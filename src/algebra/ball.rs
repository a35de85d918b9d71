//! Discs with rational centres and radii, which is how an approximation is stated.

use super::arb::{Complex, Precision, Real, Upper};
use super::{Error, precision};
use rug::{Float, Integer, Rational};

/// 10 to a power.
pub fn ten_to(exponent: i32) -> Rational {
    let power = Rational::from(Integer::from(Integer::u_pow_u(10, exponent.unsigned_abs())));
    if exponent < 0 { power.recip() } else { power }
}

/// The place of the first decimal digit of a positive number, as a power of 10.
pub fn first_place(value: &Rational) -> i32 {
    Float::with_val(64, value).log10().to_f64().floor() as i32
}

/// The least number with two decimal digits that is at least this positive one.
pub fn rounded_up(value: &Rational) -> Rational {
    let unit = ten_to(first_place(value) - 1);
    (value.clone() / &unit).ceil() * unit
}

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
        }
        .in_decimal())
    }

    /// A working precision at which rounding is far below the radius.
    pub fn precision(&self) -> Precision {
        let size = self.centre(64).abs_upper().log2_ceil().max(0);
        precision::working(size - self.reach().log2_ceil().clamp(-(1 << 25), 0) + 192)
    }

    /// A slightly larger ball, whose numbers are short decimals. The radius must be positive.
    pub fn in_decimal(self) -> Self {
        let unit = ten_to(first_place(&self.radius) - 3);
        let [re, im] = [self.re, self.im].map(|part| (part / &unit).round() * &unit);
        Self { re, im, radius: rounded_up(&(self.radius + unit)) }
    }

    /// The ball with the same centre and another radius.
    pub fn with_radius(&self, radius: Rational) -> Self {
        Self { re: self.re.clone(), im: self.im.clone(), radius }
    }

    /// The greater of the two parts of the centre, without its sign.
    pub fn size(&self) -> Rational {
        self.re.clone().abs().max(self.im.clone().abs())
    }

    pub fn centre(&self, prec: Precision) -> Complex {
        Complex::new(Real::from_rational(&self.re, prec), Real::from_rational(&self.im, prec))
    }

    /// The radius, rounded up.
    pub fn reach(&self) -> Upper {
        Real::from_rational(&self.radius, 64).abs_upper()
    }
}
