//! Real balls.

use super::argument::Argument;
use super::integer::Fmpz;
use super::state::keeping_exponent_range;
use super::{Lower, Precision, Upper};
use arb_sys::arb::{self as c, arb_struct};
use arb_sys::arf;
use rug::float::Special;
use rug::{Float, Integer, Rational};

/// A real ball. Every result holds the exact result for all points of the operands; where that is
/// undefined or unbounded, the ball is not finite, and no predicate that proves something holds.
#[repr(transparent)]
pub struct Real(arb_struct);
owning_wrapper!(Real, arb_struct, c::arb_clear);

/// Midpoints with an exponent past this are not converted: MPFR's range ends at 2^30.
const CONVERTIBLE_EXPONENT: i64 = 1 << 29;

impl Real {
    /// The integer, exactly.
    pub fn int(value: i64) -> Self {
        // SAFETY: the output is fresh.
        Self::build(|out| unsafe { c::arb_set_si(out, value) })
    }

    /// The double, exactly.
    pub fn from_f64(value: f64) -> Self {
        // SAFETY: the output is fresh.
        Self::build(|out| unsafe { c::arb_set_d(out, value) })
    }

    /// The integer, exactly.
    pub fn from_integer(value: &Integer) -> Self {
        // SAFETY: both crates bind the same GMP; the operand is only read.
        Self::build(|out| unsafe {
            arf::arf_set_mpz(&raw mut (*out).mid, value.as_raw().cast_mut().cast())
        })
    }

    /// The float, exactly.
    pub fn from_float(value: &Float) -> Self {
        // SAFETY: both crates bind the same MPFR; the operand is only read.
        Self::build(|out| unsafe {
            arf::arf_set_mpfr(&raw mut (*out).mid, value.as_raw().cast_mut().cast())
        })
    }

    /// A ball about the fraction.
    pub fn from_rational(value: &Rational, prec: Precision) -> Self {
        Self::from_integer(value.numer()).div(&Self::from_integer(value.denom()), prec)
    }

    /// A ball about π.
    pub fn pi(prec: Precision) -> Self {
        // SAFETY: the output is fresh.
        Self::build(|out| unsafe { c::arb_const_pi(out, prec.pass()) })
    }

    /// A ball about log 2.
    pub fn log_2(prec: Precision) -> Self {
        // SAFETY: the output is fresh.
        Self::build(|out| unsafe { c::arb_const_log2(out, prec.pass()) })
    }

    methods! {
        /// The sum.
        fn add(other: &Real, prec: Precision) -> Real = c::arb_add;
        /// The difference.
        fn sub(other: &Real, prec: Precision) -> Real = c::arb_sub;
        /// The product.
        fn mul(other: &Real, prec: Precision) -> Real = c::arb_mul;
        /// The quotient.
        fn div(other: &Real, prec: Precision) -> Real = c::arb_div;
        /// The sum with an integer.
        fn plus(term: i64, prec: Precision) -> Real = c::arb_add_si;
        /// The product with an integer.
        fn times(factor: i64, prec: Precision) -> Real = c::arb_mul_si;
        /// The exact product with 2^`exponent`.
        fn shifted(exponent: i64) -> Real = c::arb_mul_2exp_si;
        /// The negative.
        fn neg() -> Real = c::arb_neg;
        /// The square.
        fn sqr(prec: Precision) -> Real = c::arb_sqr;
        /// The square root.
        fn sqrt(prec: Precision) -> Real = c::arb_sqrt;
        /// The exponential.
        fn exp(prec: Precision) -> Real = c::arb_exp;
        /// The greater of the two.
        fn max(other: &Real, prec: Precision) -> Real = c::arb_max;
        /// A ball that holds this one and has a midpoint of `prec` bits.
        fn rounded(prec: Precision) -> Real = c::arb_set_round;
        /// The midpoint as an exact ball.
        fn mid() -> Real = c::arb_get_mid_arb;
        /// An upper bound on the absolute value.
        fn abs_upper() -> Upper = c::arb_get_mag;
    }

    predicates! {
        /// Whether the ball is bounded.
        fn is_finite() = c::arb_is_finite;
        /// Whether the ball is exactly zero.
        fn is_zero() = c::arb_is_zero;
    }

    /// The natural logarithm.
    pub fn log(&self, prec: Precision) -> Real {
        keeping_exponent_range(|| {
            // SAFETY: the operand is initialised, and the output is fresh.
            Self::build(|out| unsafe { c::arb_log(out, self.raw(), prec.pass()) })
        })
    }

    // To Arb, ±∞ are points: +∞ is positive, is above every number, and is not zero. Here they are
    // what is left of a bound that says nothing, so each of these first asks for finite balls.

    /// A lower bound on the absolute value.
    pub fn abs_lower(&self) -> Lower {
        if !self.is_finite() {
            return Lower::zero();
        }
        // SAFETY: the operand is initialised, and the output is fresh.
        Lower::build(|out| unsafe { c::arb_get_mag_lower(out, self.raw()) })
    }

    /// Whether every point is positive.
    pub fn is_positive(&self) -> bool {
        // SAFETY: the operand is initialised and only read.
        self.is_finite() && unsafe { c::arb_is_positive(self.raw()) != 0 }
    }

    /// Whether every point is negative.
    pub fn is_negative(&self) -> bool {
        // SAFETY: the operand is initialised and only read.
        self.is_finite() && unsafe { c::arb_is_negative(self.raw()) != 0 }
    }

    /// Whether zero is not ruled out.
    pub fn contains_zero(&self) -> bool {
        // SAFETY: the operand is initialised and only read.
        !self.is_finite() || unsafe { c::arb_contains_zero(self.raw()) != 0 }
    }

    /// Whether an integer is not ruled out.
    pub fn contains_integer(&self) -> bool {
        // SAFETY: the operand is initialised and only read.
        !self.is_finite() || unsafe { c::arb_contains_int(self.raw()) != 0 }
    }

    /// Whether every point is less than every point of `other`.
    pub fn below(&self, other: &Real) -> bool {
        // SAFETY: the operands are initialised and only read.
        self.is_finite() && other.is_finite() && unsafe { c::arb_lt(self.raw(), other.raw()) != 0 }
    }

    /// The radius.
    pub fn rad(&self) -> Upper {
        // SAFETY: the radius is initialised and only read; the output is fresh.
        Upper::build(|out| unsafe { arb_sys::mag::mag_set(out, &raw mut (*self.raw()).rad) })
    }

    /// The integer in the ball, if it holds exactly one.
    pub fn unique_integer(&self) -> Option<Integer> {
        if self.abs_upper().log2_ceil() > CONVERTIBLE_EXPONENT {
            return None;
        }
        let mut found = 0;
        // SAFETY: the output is fresh, and the test above bounds its size.
        let value = Fmpz::build(|out| found = unsafe { c::arb_get_unique_fmpz(out, self.raw()) });
        (found != 0).then(|| value.to_integer())
    }

    /// The midpoint, exactly; NaN if it is not finite or is outside MPFR's range.
    pub fn mid_float(&self) -> Float {
        let mid = std::ptr::from_ref(&self.0.mid).cast_mut();
        // SAFETY: the midpoint is initialised and only read.
        let (finite, bits) = unsafe { (arf::arf_is_finite(mid) != 0, arf::arf_bits(mid)) };
        let in_range = self.0.mid.exp.0.unsigned_abs() < CONVERTIBLE_EXPONENT.unsigned_abs();
        match u32::try_from(bits) {
            Ok(bits) if finite && in_range => {
                let mut value = Float::new(bits.max(2));
                // SAFETY: `value` has room for every bit, and the exponent is in range.
                unsafe {
                    arf::arf_get_mpfr(
                        value.as_raw_mut().cast(),
                        mid,
                        gmp_mpfr_sys::mpfr::rnd_t::RNDN as _,
                    )
                };
                value
            }
            _ => Float::with_val(2, Special::Nan),
        }
    }

    /// The double nearest the midpoint, for proposals only.
    pub fn to_f64(&self) -> f64 {
        // SAFETY: the midpoint is initialised and only read.
        unsafe { arf::arf_get_d(&raw mut (*self.raw()).mid, arb_sys::ARF_RND_NEAR) }
    }
}

impl Clone for Real {
    fn clone(&self) -> Self {
        // SAFETY: the operand is only read, and the output is fresh.
        Self::build(|out| unsafe { c::arb_set(out, self.raw()) })
    }
}

impl std::fmt::Debug for Real {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "[{:.20} +/- {:.3}]", self.mid_float(), self.rad().to_float())
    }
}

macro_rules! from_bound {
    ($($name:ident),*) => {$(
        impl $name {
            /// The bound itself as an exact ball, which is not finite if the bound is not.
            pub fn to_real(&self) -> Real {
                // SAFETY: the output is fresh, and its radius stays zero.
                Real::build(|out| unsafe { arf::arf_set_mag(&raw mut (*out).mid, self.raw()) })
            }

            /// The bound itself; NaN if it is infinite or outside MPFR's range.
            pub fn to_float(&self) -> Float {
                self.to_real().mid_float()
            }
        }

        impl std::fmt::Debug for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{}({})", stringify!($name), self.to_float())
            }
        }
    )*};
}
from_bound!(Upper, Lower);
