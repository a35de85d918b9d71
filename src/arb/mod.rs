//! Safe owning wrappers of Arb and FLINT: the only unsafe code in the crate.
//!
//! Each wrapper owns one initialised C struct and clears it on drop. The bindings declare some
//! `const` parameters `*mut`, so `raw` gives a `*mut` for inputs too; C only reads through it.
//! Outputs are always fresh values, so they never alias an input. Arb aborts on some arguments;
//! the wrapper of such a function tests them first. This module imports nothing from the crate.
#![allow(unsafe_code)]

/// Defines `zero`, `raw`, `build`, `Drop`, `Send` and `Sync` for a wrapper of a C struct whose
/// all-zero bytes are a valid zero that owns no memory.
macro_rules! owning_wrapper {
    ($name:ident, $raw:ty, $clear:path) => {
        impl $name {
            /// Zero.
            pub fn zero() -> Self {
                // SAFETY: the type's `init` function writes exactly these bytes.
                Self(unsafe { std::mem::zeroed() })
            }

            pub(super) fn raw(&self) -> *mut $raw {
                std::ptr::from_ref(&self.0).cast_mut()
            }

            /// The value that `write` leaves in a fresh zero.
            pub(super) fn build(write: impl FnOnce(*mut $raw)) -> Self {
                let mut result = Self::zero();
                write(&raw mut result.0);
                result
            }
        }

        impl Drop for $name {
            fn drop(&mut self) {
                // SAFETY: the struct is initialised and is not used again.
                unsafe { $clear(&raw mut self.0) }
            }
        }

        // SAFETY: the struct owns its memory, and FLINT lets any thread free it.
        unsafe impl Send for $name {}
        // SAFETY: nothing is written through a shared reference.
        unsafe impl Sync for $name {}
    };
}

/// Defines methods that pass a fresh output, `self` and the arguments to one C function.
macro_rules! methods {
    ($($(#[$doc:meta])* fn $name:ident($($arg:ident: $type:ty),*) -> $out:ident = $function:path;)*) => {
        $($(#[$doc])*
        pub fn $name(&self $(, $arg: $type)*) -> $out {
            // SAFETY: all operands are initialised, and the output is fresh.
            $out::build(|out| unsafe { $function(out, self.raw() $(, super::Argument::pass($arg))*); })
        })*
    };
}

/// Defines methods that pass `self` and the arguments to a C predicate.
macro_rules! predicates {
    ($($(#[$doc:meta])* fn $name:ident($($arg:ident: $type:ty),*) = $function:path;)*) => {
        $($(#[$doc])*
        pub fn $name(&self $(, $arg: $type)*) -> bool {
            // SAFETY: all operands are initialised and only read.
            unsafe { $function(self.raw() $(, super::Argument::pass($arg))*) != 0 }
        })*
    };
}

mod ball_poly;
mod bound;
mod complex;
mod digits;
mod integer;
mod integer_poly;
mod rational_poly;
mod real;
mod special;

pub use ball_poly::RealPoly;
pub use bound::{Lower, Upper};
pub use complex::Complex;
pub use digits::integer_from_digits;
pub use integer_poly::IntegerPoly;
pub use rational_poly::RationalPoly;
pub use real::Real;
pub use special::improve_roots;

/// A working precision in bits.
pub type Precision = u32;

/// How a Rust argument is handed to C.
trait Argument {
    type Raw;
    fn pass(self) -> Self::Raw;
}

impl Argument for Precision {
    type Raw = i64;
    /// Arb needs at least two bits.
    fn pass(self) -> i64 {
        i64::from(self.max(2))
    }
}

macro_rules! arguments {
    ($($type:ty => $raw:ty, $pass:expr;)*) => {$(
        impl Argument for $type {
            type Raw = $raw;
            fn pass(self) -> $raw {
                $pass(self)
            }
        }
    )*};
}

arguments! {
    i64 => i64, std::convert::identity;
    u64 => u64, std::convert::identity;
    &Upper => *mut arb_sys::mag::mag_struct, Upper::raw;
    &Lower => *mut arb_sys::mag::mag_struct, Lower::raw;
    &Real => *mut arb_sys::arb::arb_struct, Real::raw;
    &Complex => *mut arb_sys::acb::acb_struct, Complex::raw;
    &IntegerPoly => *mut flint_sys::fmpz_poly::fmpz_poly_struct, IntegerPoly::raw;
    &RationalPoly => *const flint_sys::fmpq_poly::fmpq_poly_struct, RationalPoly::raw;
    &RealPoly => *mut arb_sys::arb_poly::arb_poly_struct, RealPoly::raw;
}

// The layouts of Arb 2.22 with 64-bit limbs, which the zeroed constructors rely on.
const _: () = {
    assert!(size_of::<Upper>() == 16 && size_of::<Lower>() == 16);
    assert!(size_of::<Real>() == 48 && size_of::<Complex>() == 96);
    assert!(size_of::<RealPoly>() == 24);
};

/// Frees the calling thread's caches of constants and limbs. Live values stay valid.
pub fn release_thread_caches() {
    // SAFETY: FLINT frees only what no value refers to, and refills its caches on demand.
    unsafe { flint_sys::flint::flint_cleanup() }
}

/// The versions of the C libraries that are linked.
pub fn library_versions() -> String {
    unsafe extern "C" {
        static arb_version: *const std::ffi::c_char;
        static flint_version: std::ffi::c_char;
    }
    // SAFETY: Arb exports a pointer to a constant string, and FLINT the string itself.
    let [arb, flint] = unsafe {
        [arb_version, &raw const flint_version].map(|text| std::ffi::CStr::from_ptr(text))
    };
    format!("Arb {}, FLINT {}", arb.to_string_lossy(), flint.to_string_lossy())
}
