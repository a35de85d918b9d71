//! Short non-negative bounds. Each operation rounds in its type's direction.

use arb_sys::mag::{self as c, mag_struct};

/// An upper bound on a non-negative number, with 30 bits. It may be infinite.
#[repr(transparent)]
pub struct Upper(mag_struct);
owning_wrapper!(Upper, mag_struct, c::mag_clear);

/// A lower bound on a non-negative number, with 30 bits.
#[repr(transparent)]
pub struct Lower(mag_struct);
owning_wrapper!(Lower, mag_struct, c::mag_clear);

/// What [`Upper::log2_ceil`] gives for infinity, and minus what it gives for zero.
const EXTREME_EXPONENT: i64 = 1 << 40;

macro_rules! common {
    ($name:ident, $set:path) => {
        impl $name {
            /// A bound on `digits` · 2^`exponent`.
            pub fn dyadic(digits: u64, exponent: i64) -> Self {
                // SAFETY: the output is fresh.
                Self::build(|out| unsafe { $set(out, digits) }).shifted(exponent)
            }

            methods! {
                /// The bound times 2^`exponent`.
                fn shifted(exponent: i64) -> Self = c::mag_mul_2exp_si;
            }

            /// The least e such that the bound is below 2^e; ±2^40 for infinity and zero.
            pub fn log2_ceil(&self) -> i64 {
                match (self.0.man, self.0.exp.0) {
                    (0, 0) => -EXTREME_EXPONENT,
                    (0, _) => EXTREME_EXPONENT,
                    (_, exponent) if exponent.abs() < EXTREME_EXPONENT => exponent,
                    _ => {
                        // SAFETY: the operand is initialised and only read.
                        let sign = unsafe { c::mag_cmp_2exp_si(self.raw(), 0) }.signum();
                        EXTREME_EXPONENT * i64::from(sign)
                    }
                }
            }
        }

        impl Clone for $name {
            fn clone(&self) -> Self {
                self.shifted(0)
            }
        }
    };
}
common!(Upper, c::mag_set_ui);
common!(Lower, c::mag_set_ui_lower);

impl Upper {
    methods! {
        /// A bound on the sum.
        fn add(other: &Upper) -> Upper = c::mag_add;
        /// A bound on the product.
        fn mul(other: &Upper) -> Upper = c::mag_mul;
        /// A bound on the product with an integer.
        fn times(factor: u64) -> Upper = c::mag_mul_ui;
        /// A bound on the quotient; infinite if the divisor may be zero.
        fn div(divisor: &Lower) -> Upper = c::mag_div;
        /// A bound on the power.
        fn pow(exponent: u64) -> Upper = c::mag_pow_ui;
        /// A bound on the root of the given positive order.
        fn root(order: u64) -> Upper = c::mag_root;
        /// A bound on √(self² + other²).
        fn hypot(other: &Upper) -> Upper = c::mag_hypot;
        /// The greater of the two.
        fn max(other: &Upper) -> Upper = c::mag_max;
        /// The same number, as a lower bound on itself: for a radius that was chosen, not estimated.
        fn exactly() -> Lower = c::mag_set;
    }

    predicates! {
        /// Whether the bound is finite.
        fn is_finite() = c::mag_is_finite;
    }

    /// Whether the bounds prove that this number is at most the other.
    pub fn at_most(&self, other: &Lower) -> bool {
        // SAFETY: both operands are initialised and only read.
        self.is_finite() && unsafe { c::mag_cmp(self.raw(), other.raw()) <= 0 }
    }

    /// Whether the bounds prove that this number is less than the other.
    pub fn below(&self, other: &Lower) -> bool {
        // SAFETY: both operands are initialised and only read.
        unsafe { c::mag_cmp(self.raw(), other.raw()) < 0 }
    }
}

impl Lower {
    methods! {
        /// A bound on the product.
        fn mul(other: &Lower) -> Lower = c::mag_mul_lower;
        /// A bound on the difference, or zero.
        fn sub(other: &Upper) -> Lower = c::mag_sub_lower;
        /// A bound on the quotient.
        fn div(divisor: &Upper) -> Lower = c::mag_div_lower;
        /// A bound on the power.
        fn pow(exponent: u64) -> Lower = c::mag_pow_ui_lower;
        /// The same number, as an upper bound on itself: for a radius that was chosen, not estimated.
        fn exactly() -> Upper = c::mag_set;
    }

    predicates! {
        /// Whether the bound says nothing.
        fn is_zero() = c::mag_is_zero;
    }
}
