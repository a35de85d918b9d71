//! FLINT's integer, as a bridge from and to `rug`.

use flint_sys::fmpz::{fmpz, fmpz_clear, fmpz_get_mpz, fmpz_set_mpz};
use rug::Integer;

/// An owned `fmpz`.
#[repr(transparent)]
pub struct Fmpz(fmpz);
owning_wrapper!(Fmpz, fmpz, fmpz_clear);

impl Fmpz {
    /// A copy of `value`.
    pub fn new(value: &Integer) -> Self {
        // SAFETY: both crates bind the same GMP, so the `mpz` layouts agree; it is only read.
        Self::build(|out| unsafe { fmpz_set_mpz(out, value.as_raw().cast_mut().cast()) })
    }

    /// The value as a `rug` integer.
    pub fn to_integer(&self) -> Integer {
        let mut value = Integer::new();
        // SAFETY: as in `new`; `value` is initialised and borrowed exclusively.
        unsafe { fmpz_get_mpz(value.as_raw_mut().cast(), self.raw()) };
        value
    }
}
