//! FLINT's polynomials over the rationals.

use super::IntegerPoly;
use super::argument::Argument;
use super::integer::Fmpz;
use super::state::free_caches_at_exit;
use flint_sys::fmpq_poly::{self as c, fmpq_poly_struct};
use flint_sys::{fmpz, fmpz_vec};
use rug::{Integer, Rational};

/// A polynomial with rational coefficients: integers over one denominator, in lowest terms.
#[repr(transparent)]
pub struct RationalPoly(fmpq_poly_struct);

/// Up to this length, long division in place is faster than FLINT's.
const SHORT_LENGTH: usize = 16;

const _: () = assert!(size_of::<RationalPoly>() == 32);

impl RationalPoly {
    /// Zero.
    pub fn zero() -> Self {
        Self(fmpq_poly_struct {
            coeffs: std::ptr::null_mut(),
            den: [fmpz::fmpz(1)],
            alloc: 0,
            length: 0,
        })
    }

    pub(super) fn raw(&self) -> *const fmpq_poly_struct {
        &raw const self.0
    }

    /// The value that `write` leaves in a fresh zero.
    fn build(write: impl FnOnce(*mut fmpq_poly_struct)) -> Self {
        let mut result = Self::zero();
        write(&raw mut result.0);
        free_caches_at_exit();
        result
    }

    /// The polynomial with these coefficients, constant term first.
    pub fn new(coefficients: &[Rational]) -> Self {
        let (start, length) = (coefficients.as_ptr().cast(), coefficients.len() as i64);
        // SAFETY: a `Rational` is a transparent `mpq_t` of the same GMP, and is only read.
        Self::build(|out| unsafe { c::fmpq_poly_set_array_mpq(out, start, length) })
    }

    /// The constant polynomial.
    pub fn constant(value: &Rational) -> Self {
        // SAFETY: as in `new`.
        Self::build(|out| unsafe { c::fmpq_poly_set_mpq(out, value.as_raw().cast()) })
    }

    /// The monic polynomial whose roots have these sums of powers, from the power 0, which is the degree.
    pub fn with_power_sums(sums: &[Rational]) -> Self {
        assert!(sums.first().is_some_and(|degree| *degree == sums.len() - 1));
        let series = Self::new(sums);
        // SAFETY: the operand is initialised and starts with a small degree, and the output is fresh.
        Self::build(|out| unsafe { c::fmpq_poly_power_sums_to_poly(out, series.raw()) })
    }

    /// The same polynomial over the rationals.
    pub fn from_integers(value: &IntegerPoly) -> Self {
        // SAFETY: the operand is initialised, and the output is fresh.
        Self::build(|out| unsafe { c::fmpq_poly_set_fmpz_poly(out, value.raw()) })
    }

    fn numerators(&self) -> &[Fmpz] {
        match usize::try_from(self.0.length) {
            // SAFETY: `coeffs` points to `length` initialised integers, and `Fmpz` is transparent.
            Ok(length @ 1..) => unsafe { std::slice::from_raw_parts(self.0.coeffs.cast(), length) },
            _ => &[],
        }
    }

    /// The number of coefficients: one more than the degree, and 0 for zero.
    pub fn length(&self) -> usize {
        self.numerators().len()
    }

    /// The least common denominator of the coefficients.
    fn denominator(&self) -> Integer {
        // SAFETY: `Fmpz` is a transparent wrapper of the field's type.
        unsafe { &*self.0.den.as_ptr().cast::<Fmpz>() }.to_integer()
    }

    /// The coefficients, constant term first, without trailing zeros.
    pub fn coefficients(&self) -> Vec<Rational> {
        let denominator = self.denominator();
        let coefficient = |n: &Fmpz| match denominator == 1 {
            true => Rational::from(n.to_integer()),
            false => Rational::from((n.to_integer(), denominator.clone())),
        };
        self.numerators().iter().map(coefficient).collect()
    }

    /// The bits in the longest numerator or in the denominator.
    pub fn bits(&self) -> u64 {
        // SAFETY: `coeffs` points to `length` initialised integers; all are only read.
        unsafe {
            let numerator = fmpz_vec::_fmpz_vec_max_bits(self.0.coeffs, self.0.length);
            numerator.unsigned_abs().max(fmpz::fmpz_bits(self.0.den.as_ptr()))
        }
    }

    predicates! {
        /// Whether this is the polynomial x.
        fn is_variable() = c::fmpq_poly_is_gen;
    }

    methods! {
        /// The sum.
        fn add(other: &RationalPoly) -> RationalPoly = c::fmpq_poly_add;
        /// The difference.
        fn sub(other: &RationalPoly) -> RationalPoly = c::fmpq_poly_sub;
        /// The product.
        fn mul(other: &RationalPoly) -> RationalPoly = c::fmpq_poly_mul;
        /// The product with an integer.
        fn times(factor: i64) -> RationalPoly = c::fmpq_poly_scalar_mul_si;
        /// The product with the least common denominator.
        fn numerator() -> IntegerPoly = c::fmpq_poly_get_numerator;
    }

    /// The remainder. Modulo zero, that is the polynomial itself.
    pub fn reduced(mut self, modulus: &RationalPoly) -> Self {
        if self.length() < modulus.length() || modulus.length() == 0 {
            return self;
        }
        let degree = modulus.length() - 1;
        // SAFETY: the leading numerator is initialised and only read.
        let leads_with_one = unsafe { fmpz::fmpz_is_one(modulus.numerators()[degree].raw()) != 0 };
        if leads_with_one && self.length() <= SHORT_LENGTH {
            let (own, length) = (self.0.coeffs, degree as i64);
            // SAFETY: each window is within the numerators, and ends just below its factor.
            // The polynomial is owned, and is cut and brought to lowest terms before it is read again.
            unsafe {
                for top in (degree..self.length()).rev() {
                    let (window, factor) = (own.add(top - degree), own.add(top));
                    fmpz_vec::_fmpz_vec_scalar_submul_fmpz(
                        window,
                        modulus.0.coeffs,
                        length,
                        factor,
                    );
                }
                c::_fmpq_poly_set_length(&raw mut self.0, length);
                c::fmpq_poly_canonicalise(&raw mut self.0);
            }
            return self;
        }
        // SAFETY: the operands are initialised, the output is fresh and the modulus is not zero.
        Self::build(|out| unsafe { c::fmpq_poly_rem(out, self.raw(), modulus.raw()) })
    }

    /// The inverse modulo `modulus`, if there is one.
    pub fn inverse(&self, modulus: &RationalPoly) -> Option<Self> {
        match self.length() {
            0 => None,
            // SAFETY: the operand is a constant other than zero, as FLINT demands.
            1 => Some(Self::build(|out| unsafe { c::fmpq_poly_inv(out, self.raw()) })),
            _ => {
                let [mut gcd, mut inverse, mut other] = std::array::from_fn(|_| Self::zero());
                let (g, s, t) = (&raw mut gcd.0, &raw mut inverse.0, &raw mut other.0);
                // SAFETY: the operands are initialised, and the outputs are fresh and distinct.
                unsafe { c::fmpq_poly_xgcd(g, s, t, self.raw(), modulus.raw()) };
                (gcd.length() == 1).then_some(inverse)
            }
        }
    }

    /// The sum of the products of corresponding coefficients.
    pub fn dot(&self, other: &RationalPoly) -> Rational {
        let sum = Fmpz::build(|out| {
            for (left, right) in self.numerators().iter().zip(other.numerators()) {
                // SAFETY: the operands are initialised, and the output is neither of them.
                unsafe { fmpz::fmpz_addmul(out, left.raw(), right.raw()) }
            }
        });
        Rational::from((sum.to_integer(), self.denominator() * other.denominator()))
    }

    /// The series whose k-th coefficient is the sum of the k-th powers of the roots, for k below
    /// the degree.
    pub fn power_sums(&self) -> Self {
        if self.length() < 2 {
            return Self::zero();
        }
        // SAFETY: the operand is initialised and not zero, and the output is fresh.
        Self::build(|out| unsafe { c::fmpq_poly_power_sums(out, self.raw(), self.0.length - 1) })
    }
}

impl Argument for &RationalPoly {
    type Raw = *const fmpq_poly_struct;
    fn pass(self) -> Self::Raw {
        self.raw()
    }
}

impl Clone for RationalPoly {
    fn clone(&self) -> Self {
        // SAFETY: the operand is initialised, and the output is fresh.
        Self::build(|out| unsafe { c::fmpq_poly_set(out, self.raw()) })
    }
}

impl PartialEq for RationalPoly {
    fn eq(&self, other: &Self) -> bool {
        // SAFETY: both operands are initialised and only read.
        unsafe { c::fmpq_poly_equal(self.raw(), other.raw()) != 0 }
    }
}

impl Eq for RationalPoly {}

impl std::fmt::Debug for RationalPoly {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.coefficients().fmt(f)
    }
}

impl Drop for RationalPoly {
    fn drop(&mut self) {
        // SAFETY: the struct is initialised and is not used again.
        unsafe { c::fmpq_poly_clear(&raw mut self.0) };
        free_caches_at_exit();
    }
}

// SAFETY: the struct owns its memory, and FLINT lets any thread free it.
unsafe impl Send for RationalPoly {}
// SAFETY: nothing is written through a shared reference.
unsafe impl Sync for RationalPoly {}
