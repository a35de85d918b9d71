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

/// Refuses a processor on which MPFR miscounts bits. A build that was tuned to a newer one uses
/// LZCNT, which older ones run, without a trap, as another instruction.
pub fn check_processor() -> Result<(), &'static str> {
    match rug::Float::with_val(64, std::hint::black_box(1_u64)).get_exp() {
        Some(1) => Ok(()),
        _ => Err(
            "GMP was built for a newer processor, and computes wrongly on this one: build jcert here, or from its checkout",
        ),
    }
}

/// Runs `work` with MPFR's default range of exponents. Other code in the process can change that
/// range for its own thread; a new thread always starts with the default.
pub fn in_default_range<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let run = || {
        check_processor().unwrap_or_else(|fault| panic!("{fault}"));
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
