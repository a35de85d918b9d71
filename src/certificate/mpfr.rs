//! The state that MPFR keeps for each thread: its caches and its range of exponents.

use rug::float::{self, FreeCache};

/// MPFR's default range is ±this. The limits and the checker's `i32` exponents assume it.
const EXPONENT_RANGE: i32 = (1 << 30) - 1;

/// Frees the thread's cached constants when the thread ends.
struct Caches;

impl Drop for Caches {
    fn drop(&mut self) {
        float::free_cache(FreeCache::Local);
    }
}

thread_local!(static CACHES: Caches = const { Caches });

/// Runs `work` with MPFR's default range of exponents. Other code in the process can change that
/// range for its own thread; a new thread always starts with the default.
pub fn in_default_range<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let run = || {
        let result = work();
        if CACHES.try_with(|_| ()).is_err() {
            drop(Caches);
        }
        result
    };
    if (float::exp_min(), float::exp_max()) == (-EXPONENT_RANGE, EXPONENT_RANGE) {
        return run();
    }
    std::thread::scope(|scope| scope.spawn(run).join())
        .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
