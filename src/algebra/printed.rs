//! How far a printed float may be from the number that was meant. Every command asks here.
//!
//! The text alone gives a narrow ball, of one unit in the last place. A "yes" may rest on that. A "no"
//! must hold for every reading that is plausible, since programs print digits that are wrong.

use super::Ball;
use super::ball::ten_to;
use rug::{Float, Rational};

/// How many units in its last place a float may be off, if all the digits that its program holds were printed.
const UNITS: u32 = 1000;
/// A float is taken to show all those digits if it is this many times its last place: from 14 digits on.
const FULL: u64 = 5_000_000_000_000;
/// The bits of a double that are trusted. The other ten are as many units again.
const DOUBLE_BITS: u32 = 42;
/// The same for single precision, which holds too few bits to give up ten.
const SINGLE_BITS: u32 = 22;
/// Near 0, j is a difference of terms of this size, and has their rounding errors.
const J_SCALE: u32 = 1728;

/// What the digits of a decimal say about the program that printed it. Of several in one number, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    /// `1728.0`, or the integer in `1728+1.5e-9j`, where zeros were left out or else a fraction was rounded away.
    Round,
    /// 7 to 9 digits that are those of a number in single precision.
    Single,
    /// At most 17 digits, or more that are those of a double.
    Double,
    /// More digits than a double explains.
    Long,
    /// The text says that these are all the digits that its program holds.
    Whole,
}

impl Origin {
    /// The origin of a positive decimal with this value and this unit in its last place.
    pub fn of(value: &Rational, unit: &Rational) -> Self {
        let mut digits = Rational::from(value / unit).into_numer_denom().0;
        let is_rounding_of = |bits: u32| {
            let nearest = Float::with_val(bits, value).to_rational().unwrap_or_default();
            (nearest - value).abs() <= unit.clone() / 2_u32
        };
        if (1_000_000..1_000_000_000).contains(&digits) && is_rounding_of(f32::MANTISSA_DIGITS) {
            return Self::Single;
        }
        // Some programs print 17 digits and then zeros.
        if !digits.is_zero() {
            digits.remove_factor_mut(&10.into());
        }
        if digits < 10_u64.pow(17) || is_rounding_of(f64::MANTISSA_DIGITS) {
            Self::Double
        } else {
            Self::Long
        }
    }
}

/// The wider readings of a printed float, as radii about its centre.
#[derive(Clone, Debug)]
pub(crate) struct Printed {
    /// The error that a program's usual rounding allows.
    pub usual: Rational,
    /// The error if it was made in a rarer way, such as in single precision. It is no less than `usual`.
    pub outlying: Rational,
}

/// The radius of a float whose last three digits are wrong, relative to its size or to `scale` if that is greater.
fn without_three_digits(ball: &Ball, scale: u32) -> Rational {
    let size = ball.size().max(ball.radius.clone());
    let mut relative = ball.radius.clone() / &size;
    // What is printed for 0 may be all noise.
    if size < ten_to(-9) {
        relative = relative.min(ten_to(-15));
    }
    (relative * size.max(scale.into())).max(ball.radius.clone()) * UNITS
}

/// That radius for a j-invariant, however few digits it has.
pub fn distrusted(ball: &Ball) -> Rational {
    without_three_digits(ball, J_SCALE)
}

impl Printed {
    /// The readings of a j-invariant, from the ball of its last place.
    pub fn of_j(ball: &Ball, origin: Origin) -> Self {
        Self::with_scale(ball, origin, J_SCALE)
    }

    /// The readings of another number, from which j is then worked out.
    pub fn of_other(ball: &Ball, origin: Origin) -> Self {
        Self::with_scale(ball, origin, 0)
    }

    fn with_scale(ball: &Ball, origin: Origin, scale: u32) -> Self {
        let size = ball.size();
        let noise = |bits: u32| size.clone().max(scale.into()) >> bits;
        let mut usual = ball.radius.clone();
        if origin == Origin::Whole && size < usual.clone() * FULL {
            // The last three of so few digits would leave too little.
            usual = without_three_digits(ball, scale) / 32;
        } else if usual > 0 && (origin >= Origin::Long || size >= usual.clone() * FULL) {
            usual = without_three_digits(ball, scale);
        }
        if origin <= Origin::Double {
            usual = usual.max(noise(DOUBLE_BITS));
        }
        let outlying = match origin {
            // C's %g rounds to six digits, and prints no point if none follows it. That may be so in both parts.
            Origin::Round => (size.clone() / 140_000_u32).min((3, 4).into()) + &usual,
            Origin::Single => noise(SINGLE_BITS),
            _ => Rational::new(),
        };
        Self { outlying: outlying.max(usual.clone()), usual }
    }

    /// The readings of an exact number, if it may be a float that was printed with no point.
    pub fn of_integer(ball: &Ball) -> Option<Self> {
        let is_double =
            |part: &Rational| Origin::of(&part.clone().abs(), &1.into()) <= Origin::Double;
        let parts = [&ball.re, &ball.im];
        (parts.iter().all(|part| part.is_integer()) && parts.into_iter().all(is_double))
            .then(|| Self::of_j(ball, Origin::Round))
    }

    /// The wider of each reading.
    pub fn max(self, other: Self) -> Self {
        Self { usual: self.usual.max(other.usual), outlying: self.outlying.max(other.outlying) }
    }
}
