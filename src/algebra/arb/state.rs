//! What the C libraries keep outside any value: caches and MPFR's exponent range, for each thread.

use gmp_mpfr_sys::mpfr;

/// Frees the thread's caches of constants and limbs when the thread ends.
struct Caches;

impl Drop for Caches {
    fn drop(&mut self) {
        // SAFETY: FLINT frees only what no value refers to, and refills its caches on demand.
        unsafe { flint_sys::flint::flint_cleanup() }
    }
}

thread_local!(static CACHES: Caches = const { Caches });

/// Sees to it that what this thread has cached is freed. Every wrapper calls it after a value is
/// made or cleared. If the thread is already ending, the caches are freed at once.
#[inline]
pub(super) fn free_caches_at_exit() {
    if CACHES.try_with(|_| ()).is_err() {
        drop(Caches);
    }
}

/// Runs a function that can reach Arb's logarithm. At high precision that calls MPFR, and leaves
/// the thread with exponents that `rug` cannot represent.
pub(super) fn keeping_exponent_range<T>(call: impl FnOnce() -> T) -> T {
    // SAFETY: these only read the thread's range.
    let (least, most) = unsafe { (mpfr::get_emin(), mpfr::get_emax()) };
    let result = call();
    // SAFETY: every float that is still alive was made under this range.
    unsafe { (mpfr::set_emin(least), mpfr::set_emax(most)) };
    result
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
