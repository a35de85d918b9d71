//! Complex balls.

use super::argument::Argument;
use super::state::keeping_exponent_range;
use super::{Lower, Precision, Real, Upper};
use arb_sys::acb::{self as c, acb_struct};

/// A rectangle in the complex plane, with the same guarantees as [`Real`].
#[repr(transparent)]
pub struct Complex(acb_struct);
owning_wrapper!(Complex, acb_struct, c::acb_clear);

impl Complex {
    /// The rectangle with these sides.
    pub fn new(re: Real, im: Real) -> Self {
        // SAFETY: an `acb_struct` is two `arb_struct`s in this order; ownership moves with them.
        unsafe { std::mem::transmute::<[Real; 2], Self>([re, im]) }
    }

    /// The real ball as a complex one.
    pub fn real(re: Real) -> Self {
        Self::new(re, Real::zero())
    }

    /// The integer, exactly.
    pub fn int(value: i64) -> Self {
        Self::real(Real::int(value))
    }

    /// The real part.
    pub fn re(&self) -> &Real {
        // SAFETY: `Real` is a transparent wrapper of the field's type.
        unsafe { &*std::ptr::from_ref(&self.0.real).cast() }
    }

    /// The imaginary part.
    pub fn im(&self) -> &Real {
        // SAFETY: `Real` is a transparent wrapper of the field's type.
        unsafe { &*std::ptr::from_ref(&self.0.imag).cast() }
    }

    methods! {
        /// The sum.
        fn add(other: &Complex, prec: Precision) -> Complex = c::acb_add;
        /// The difference.
        fn sub(other: &Complex, prec: Precision) -> Complex = c::acb_sub;
        /// The product.
        fn mul(other: &Complex, prec: Precision) -> Complex = c::acb_mul;
        /// The quotient.
        fn div(other: &Complex, prec: Precision) -> Complex = c::acb_div;
        /// The product with an integer.
        fn times(factor: i64, prec: Precision) -> Complex = c::acb_mul_si;
        /// The sum with a real ball.
        fn add_real(term: &Real, prec: Precision) -> Complex = c::acb_add_arb;
        /// The product with a real ball.
        fn mul_real(factor: &Real, prec: Precision) -> Complex = c::acb_mul_arb;
        /// The quotient by a real ball.
        fn div_real(divisor: &Real, prec: Precision) -> Complex = c::acb_div_arb;
        /// The exact product with 2^`exponent`.
        fn shifted(exponent: i64) -> Complex = c::acb_mul_2exp_si;
        /// The exact product with i.
        fn times_i() -> Complex = c::acb_mul_onei;
        /// The negative.
        fn neg() -> Complex = c::acb_neg;
        /// The square.
        fn sqr(prec: Precision) -> Complex = c::acb_sqr;
        /// The power.
        fn pow(exponent: u64, prec: Precision) -> Complex = c::acb_pow_ui;
        /// The reciprocal.
        fn inv(prec: Precision) -> Complex = c::acb_inv;
        /// The principal square root.
        fn sqrt(prec: Precision) -> Complex = c::acb_sqrt;
        /// The exponential.
        fn exp(prec: Precision) -> Complex = c::acb_exp;
        /// e^(πi·self).
        fn exp_pi_i(prec: Precision) -> Complex = c::acb_exp_pi_i;
        /// A ball that holds this one and has a midpoint of `prec` bits.
        fn rounded(prec: Precision) -> Complex = c::acb_set_round;
        /// The midpoint as an exact ball.
        fn mid() -> Complex = c::acb_get_mid;
        /// An upper bound on the absolute value.
        fn abs_upper() -> Upper = c::acb_get_mag;
    }

    predicates! {
        /// Whether the ball is bounded.
        fn is_finite() = c::acb_is_finite;
    }

    /// Whether zero is not ruled out.
    pub fn contains_zero(&self) -> bool {
        !self.is_finite() || self.re().contains_zero() && self.im().contains_zero()
    }

    /// A lower bound on the absolute value.
    pub fn abs_lower(&self) -> Lower {
        if !self.is_finite() {
            return Lower::zero();
        }
        // SAFETY: the operand is initialised, and the output is fresh.
        Lower::build(|out| unsafe { c::acb_get_mag_lower(out, self.raw()) })
    }

    /// The principal root of the given positive order.
    pub fn root(&self, order: u64, prec: Precision) -> Complex {
        keeping_exponent_range(|| {
            // SAFETY: the operand is initialised, and the output is fresh.
            Self::build(|out| unsafe { c::acb_root_ui(out, self.raw(), order, prec.pass()) })
        })
    }

    /// The principal logarithm.
    pub fn log(&self, prec: Precision) -> Complex {
        keeping_exponent_range(|| {
            // SAFETY: the operand is initialised, and the output is fresh.
            Self::build(|out| unsafe { c::acb_log(out, self.raw(), prec.pass()) })
        })
    }

    /// The real and imaginary parts of the midpoint, exactly; 0 for one that is not finite.
    pub fn mid_parts(&self) -> [rug::Rational; 2] {
        [self.re(), self.im()].map(|part| part.mid_float().to_rational().unwrap_or_default())
    }

    /// The sum with an integer.
    pub fn plus(&self, term: i64, prec: Precision) -> Complex {
        Self::new(self.re().plus(term, prec), self.im().clone())
    }

    /// The square of the absolute value.
    pub fn norm(&self, prec: Precision) -> Real {
        self.re().sqr(prec).add(&self.im().sqr(prec), prec)
    }

    /// The radius of a disc about the midpoint that holds the rectangle.
    pub fn rad(&self) -> Upper {
        self.re().rad().hypot(&self.im().rad())
    }

    /// A rectangle that holds every point within `error` of this one.
    pub fn widened(mut self, error: &Upper) -> Self {
        // SAFETY: the ball is owned, and `error` is only read.
        unsafe { c::acb_add_error_mag(&raw mut self.0, error.raw()) };
        self
    }

    /// Adds `value` · `factor` in place.
    pub fn add_product(&mut self, value: &Complex, factor: &Real, prec: Precision) {
        // SAFETY: the exclusive borrow rules out aliasing with the operands.
        unsafe { c::acb_addmul_arb(&raw mut self.0, value.raw(), factor.raw(), prec.pass()) }
    }
}

impl Clone for Complex {
    fn clone(&self) -> Self {
        Self::new(self.re().clone(), self.im().clone())
    }
}

impl std::fmt::Debug for Complex {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:?} + {:?}i", self.re(), self.im())
    }
}
