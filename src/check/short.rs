//! Non-negative floats of 64 bits that need no allocation, rounded as MPFR would (Lemma 1).

use rug::Float;
use rug::float::Special;

/// MPFR's exponents are within ±this.
const RANGE: i64 = (1 << 30) - 1;

/// The number `mantissa` · 2^(`exponent` − 64), or ∞. The order of the fields is that of the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Short {
    exponent: i64,
    /// Its top bit is set, unless the number is zero.
    mantissa: u64,
}

impl Short {
    pub const ZERO: Self = Self { exponent: -RANGE - 1, mantissa: 0 };
    pub const INFINITY: Self = Self { exponent: RANGE + 1, mantissa: 1 << 63 };

    /// Rounds `digits` · 2^`exponent` up or down. With `more`, the number is above that by less than
    /// 2^`exponent`, and `digits` has 64 bits at least.
    pub fn round(digits: u128, exponent: i64, more: bool, up: bool) -> Self {
        let Some(top) = digits.checked_ilog2() else { return Self::ZERO };
        let (aligned, exponent) = (digits << (127 - top), exponent + i64::from(top) + 1);
        let carry = up && (more || aligned << 64 != 0);
        let (mantissa, exponent) = match u64::try_from((aligned >> 64) + u128::from(carry)) {
            Ok(mantissa) => (mantissa, exponent),
            Err(_) => (1 << 63, exponent + 1),
        };
        match up {
            _ if exponent.abs() <= RANGE => Self { exponent, mantissa },
            true if exponent > 0 => Self::INFINITY,
            true => Self { exponent: -RANGE, mantissa: 1 << 63 },
            false if exponent > 0 => Self { exponent: RANGE, mantissa: u64::MAX },
            false => Self::ZERO,
        }
    }

    /// The absolute value of a float. If that is not finite: ∞ upwards and 0 downwards.
    pub fn abs(value: &Float, up: bool) -> Self {
        let (Some(digits), Some(exponent)) = (value.get_significand(), value.get_exp()) else {
            return if up && !value.is_zero() { Self::INFINITY } else { Self::ZERO };
        };
        // MPFR keeps the top bit of the last limb set.
        let limbs = digits.as_limbs();
        let width = 8 * size_of_val(&limbs[0]);
        let (rest, top) = limbs.split_at(limbs.len().saturating_sub(64 / width));
        let head = top.iter().rfold(0, |head, limb| head << width | u128::from(*limb));
        let more = rest.iter().rev().any(|limb| *limb != 0);
        Self::round(head, i64::from(exponent) - 1 - i64::from(head.ilog2()), more, up)
    }

    /// The same number.
    pub fn to_float(self) -> Float {
        match i32::try_from(self.exponent - 64) {
            Ok(shift) if self != Self::INFINITY => Float::with_val(64, self.mantissa) << shift,
            _ => Float::with_val(64, Special::Infinity),
        }
    }

    /// The e with 2^(e − 1) ≤ x < 2^e, unless the number x is 0 or ∞.
    pub fn exponent(self) -> Option<i32> {
        self.exponent.try_into().ok().filter(|_| self.exponent.abs() <= RANGE)
    }

    pub fn add(self, other: Self, up: bool) -> Self {
        let (large, small) = (self.max(other), self.min(other));
        if large == Self::INFINITY {
            return large;
        }
        let [high, low] = [large, small].map(|term| u128::from(term.mantissa) << 63);
        let gap = (large.exponent - small.exponent).min(127);
        Self::round(high + (low >> gap), large.exponent - 127, low >> gap << gap != low, up)
    }

    /// The product, with 0 · ∞ = ∞.
    pub fn mul(self, other: Self, up: bool) -> Self {
        if self.max(other) == Self::INFINITY {
            return Self::INFINITY;
        }
        let digits = u128::from(self.mantissa) * u128::from(other.mantissa);
        Self::round(digits, self.exponent + other.exponent - 128, false, up)
    }

    pub fn sqrt(self, up: bool) -> Self {
        if self == Self::INFINITY {
            return self;
        }
        let odd = self.exponent.rem_euclid(2);
        let digits = u128::from(self.mantissa) << (64 - odd);
        let root = digits.isqrt();
        Self::round(root, (self.exponent + odd - 128) / 2, root * root != digits, up)
    }
}
