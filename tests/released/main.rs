//! Programs that were written against a release keep working. Add to these tests; never change them.
//!
//! Each file is named for the commit of its release. `scripts/test-python` runs the one in Python.

/// Compiles if each type has the traits, and those that the compiler gives by itself.
macro_rules! implements {
    ($($type:ty: $($bound:path),*;)*) => {$({
        fn check<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug $(+ $bound)*>() {}
        check::<$type>();
    })*};
}

mod api_1048872;
mod api_2dcd14f;
#[cfg(feature = "prove")]
mod calls;
#[path = "../common/mod.rs"]
mod common;
#[cfg(feature = "prove")]
mod gp_2dcd14f;
