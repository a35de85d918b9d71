//! Polynomials whose coefficients are real balls.

use super::{Precision, Real};
use arb_sys::arb_poly::{self as c, arb_poly_struct};

/// A polynomial with real ball coefficients.
#[repr(transparent)]
pub struct RealPoly(arb_poly_struct);
owning_wrapper!(RealPoly, arb_poly_struct, c::arb_poly_clear);

impl RealPoly {
    /// The polynomial with these coefficients, constant term first.
    pub fn new(coefficients: &[Real]) -> Self {
        Self::build(|out| {
            for (index, coefficient) in (0..).zip(coefficients) {
                // SAFETY: the output is initialised and grows as needed; the operand is only read.
                unsafe { c::arb_poly_set_coeff_arb(out, index, coefficient.raw()) }
            }
        })
    }

    methods! {
        /// The product.
        fn mul(other: &RealPoly, prec: Precision) -> RealPoly = c::arb_poly_mul;
    }

    /// The coefficients, constant term first.
    pub fn coefficients(&self) -> &[Real] {
        match usize::try_from(self.0.length) {
            // SAFETY: `coeffs` points to `length` initialised balls, and `Real` is transparent.
            Ok(length @ 1..) => unsafe { std::slice::from_raw_parts(self.0.coeffs.cast(), length) },
            _ => &[],
        }
    }
}
