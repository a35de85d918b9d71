//! Safe owning wrappers of Arb and FLINT: the only unsafe code in the crate.
//!
//! Each wrapper owns one initialised C struct and clears it on drop. The bindings declare some
//! `const` parameters `*mut`, so `raw` gives a `*mut` for inputs too; C only reads through it.
//! Outputs are always fresh values, so they never alias an input. Arb aborts on some arguments;
//! the wrapper of such a function tests them first. This module imports nothing from the crate.
#![allow(unsafe_code)]

/// Defines `zero`, `raw`, `build`, `Drop`, `Argument`, `Send` and `Sync` for a wrapper of a C struct whose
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
                super::state::free_caches_at_exit();
                result
            }
        }

        impl Drop for $name {
            fn drop(&mut self) {
                // SAFETY: the struct is initialised and is not used again.
                unsafe { $clear(&raw mut self.0) };
                super::state::free_caches_at_exit();
            }
        }

        impl super::argument::Argument for &$name {
            type Raw = *mut $raw;
            fn pass(self) -> *mut $raw {
                self.raw()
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
            $out::build(|out| unsafe { $function(out, self.raw() $(, super::argument::Argument::pass($arg))*); })
        })*
    };
}

/// Defines methods that pass `self` and the arguments to a C predicate.
macro_rules! predicates {
    ($($(#[$doc:meta])* fn $name:ident($($arg:ident: $type:ty),*) = $function:path;)*) => {
        $($(#[$doc])*
        pub fn $name(&self $(, $arg: $type)*) -> bool {
            // SAFETY: all operands are initialised and only read.
            unsafe { $function(self.raw() $(, super::argument::Argument::pass($arg))*) != 0 }
        })*
    };
}

mod argument;
mod ball_poly;
mod bound;
mod complex;
mod digits;
mod integer;
mod integer_poly;
mod lattice;
mod rational_poly;
mod real;
mod special;
mod state;

pub use argument::Precision;
pub use ball_poly::RealPoly;
pub use bound::{Lower, Upper};
pub use complex::Complex;
pub use digits::integer_from_digits;
pub use integer_poly::IntegerPoly;
pub use lattice::{inverse, reduced_basis, reducing_transform};
pub use rational_poly::RationalPoly;
pub use real::Real;
pub use special::improve_roots;
pub use state::library_versions;

// The layouts of Arb 2.22 with 64-bit limbs, which the zeroed constructors rely on.
const _: () = {
    assert!(size_of::<Upper>() == 16 && size_of::<Lower>() == 16);
    assert!(size_of::<Real>() == 48 && size_of::<Complex>() == 96);
    assert!(size_of::<RealPoly>() == 24);
};
