//! FLINT's polynomials over the integers.

use super::integer::Fmpz;
use flint_sys::fmpz_poly::{self as c, fmpz_poly_struct};
use flint_sys::fmpz_poly_factor as factoring;
use rug::Integer;

/// A polynomial with integer coefficients.
#[repr(transparent)]
pub struct IntegerPoly(fmpz_poly_struct);
owning_wrapper!(IntegerPoly, fmpz_poly_struct, c::fmpz_poly_clear);

const _: () = assert!(size_of::<IntegerPoly>() == 24);

impl IntegerPoly {
    /// The polynomial with these coefficients, constant term first.
    pub fn new(coefficients: &[Integer]) -> Self {
        Self::build(|out| {
            for (index, coefficient) in coefficients.iter().enumerate().rev() {
                let coefficient = Fmpz::new(coefficient);
                // SAFETY: the output is initialised and grows as needed; the operand is only read.
                unsafe { c::fmpz_poly_set_coeff_fmpz(out, index as i64, coefficient.raw()) }
            }
        })
    }

    /// The polynomial of the primitive roots of unity of a positive order.
    pub fn cyclotomic(order: u32) -> Self {
        // SAFETY: the output is fresh.
        Self::build(|out| unsafe { c::fmpz_poly_cyclotomic(out, order.into()) })
    }

    /// The polynomial of the least degree with these values at distinct points. It must have integer coefficients.
    pub fn through(points: &[(i64, Integer)]) -> Self {
        let (xs, ys): (Vec<_>, Vec<_>) =
            points.iter().map(|(x, y)| (Fmpz::new(&(*x).into()), Fmpz::new(y))).unzip();
        let (xs, ys, count) = (xs.as_ptr().cast(), ys.as_ptr().cast(), points.len() as i64);
        // SAFETY: each list has `count` initialised integers, `Fmpz` is transparent, and the output is fresh.
        Self::build(|out| unsafe { c::fmpz_poly_interpolate_fmpz_vec(out, xs, ys, count) })
    }

    /// The resultant.
    pub fn resultant(&self, other: &IntegerPoly) -> Integer {
        // SAFETY: both operands are initialised and only read, and the output is fresh.
        Fmpz::build(|out| unsafe { c::fmpz_poly_resultant(out, self.raw(), other.raw()) })
            .to_integer()
    }

    /// The coefficients, constant term first, without trailing zeros.
    pub fn coefficients(&self) -> Vec<Integer> {
        let entries: &[Fmpz] = match usize::try_from(self.0.length) {
            // SAFETY: `coeffs` points to `length` initialised integers, and `Fmpz` is transparent.
            Ok(length @ 1..) => unsafe { std::slice::from_raw_parts(self.0.coeffs.cast(), length) },
            _ => &[],
        };
        entries.iter().map(Fmpz::to_integer).collect()
    }

    /// The polynomial with x + `shift` for x.
    pub fn translated(&self, shift: i64) -> IntegerPoly {
        let shift = Fmpz::new(&shift.into());
        // SAFETY: both operands are initialised and only read, and the output is fresh.
        Self::build(|out| unsafe { c::fmpz_poly_taylor_shift(out, self.raw(), shift.raw()) })
    }

    predicates! {
        /// Whether no root is repeated.
        fn is_squarefree() = c::fmpz_poly_is_squarefree;
    }

    methods! {
        /// The derivative.
        fn derivative() -> IntegerPoly = c::fmpz_poly_derivative;
        /// The greatest common divisor, with a positive leading coefficient.
        fn gcd(other: &IntegerPoly) -> IntegerPoly = c::fmpz_poly_gcd;
    }

    methods! {
        /// The sum.
        fn add(other: &IntegerPoly) -> IntegerPoly = c::fmpz_poly_add;
        /// The difference.
        fn sub(other: &IntegerPoly) -> IntegerPoly = c::fmpz_poly_sub;
        /// The square.
        fn sqr() -> IntegerPoly = c::fmpz_poly_sqr;
        /// The product.
        fn mul(other: &IntegerPoly) -> IntegerPoly = c::fmpz_poly_mul;
        /// The product with an integer.
        fn times(factor: i64) -> IntegerPoly = c::fmpz_poly_scalar_mul_si;
    }

    /// The product with x.
    pub fn times_x(&self) -> IntegerPoly {
        // SAFETY: the operand is initialised and only read, and the output is fresh.
        Self::build(|out| unsafe { c::fmpz_poly_shift_left(out, self.raw(), 1) })
    }

    /// Whether the polynomial is a number.
    pub fn is_constant(&self) -> bool {
        self.0.length <= 1
    }

    /// The quotient, if it is a polynomial with integer coefficients.
    pub fn exact_quotient(&self, divisor: &IntegerPoly) -> Option<IntegerPoly> {
        if divisor.0.length == 0 {
            return None;
        }
        let mut divides = false;
        let quotient = Self::build(|out| {
            // SAFETY: all operands are initialised, the output is fresh and the divisor is not zero.
            divides = unsafe { c::fmpz_poly_divides(out, self.raw(), divisor.raw()) != 0 };
        });
        divides.then_some(quotient)
    }

    /// The distinct irreducible factors of positive degree, in FLINT's order.
    pub fn factors(&self) -> Vec<IntegerPoly> {
        let mut list = std::mem::MaybeUninit::uninit();
        let list = list.as_mut_ptr();
        // SAFETY: the list is initialised first and cleared last, and holds `num` factors.
        unsafe {
            factoring::fmpz_poly_factor_init(list);
            factoring::fmpz_poly_factor(list, self.raw());
            let factor =
                |k| Self::build(|out| factoring::fmpz_poly_factor_get_fmpz_poly(out, list, k));
            let factors = (0..(*list).num).map(factor).collect();
            factoring::fmpz_poly_factor_clear(list);
            factors
        }
    }
}
