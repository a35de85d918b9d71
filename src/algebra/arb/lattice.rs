//! FLINT's LLL, for four vectors.

use super::integer::Fmpz;
use flint_sys::fmpz::fmpz_set;
use flint_sys::{fmpz_lll, fmpz_mat as c};
use rug::Integer;
use std::array::from_fn;
use std::mem::MaybeUninit;

/// Four rows of four integers.
pub type Square = [[Integer; 4]; 4];

/// An owned 4 × 4 `fmpz_mat`.
struct Matrix(c::fmpz_mat_struct);

impl Matrix {
    fn new(entry: impl Fn(usize, usize) -> Fmpz) -> Self {
        let mut raw = MaybeUninit::uninit();
        // SAFETY: `init` writes the whole struct, which holds no pointer into itself.
        let matrix = Self(unsafe {
            c::fmpz_mat_init(raw.as_mut_ptr(), 4, 4);
            raw.assume_init()
        });
        for (i, k) in (0..16).map(|place| (place / 4, place % 4)) {
            // SAFETY: the indices are in range, and the matrix is not shared yet.
            unsafe {
                fmpz_set(c::fmpz_mat_entry(&matrix.0, i as i64, k as i64), entry(i, k).raw())
            };
        }
        matrix
    }

    fn entries(&self) -> Square {
        let entry = |i: usize, k: usize| {
            // SAFETY: the indices are in range, and `Fmpz` is transparent.
            let entry = unsafe { &*c::fmpz_mat_entry(&self.0, i as i64, k as i64).cast::<Fmpz>() };
            entry.to_integer()
        };
        from_fn(|i| from_fn(|k| entry(i, k)))
    }
}

impl Drop for Matrix {
    fn drop(&mut self) {
        // SAFETY: the struct is initialised and is not used again.
        unsafe { c::fmpz_mat_clear(&raw mut self.0) };
    }
}

/// The unimodular matrix whose product with these independent rows is LLL-reduced.
pub fn reducing_transform(rows: &Square) -> Square {
    let mut basis = Matrix::new(|i, k| Fmpz::new(&rows[i][k]));
    let mut transform = Matrix::new(|i, k| Fmpz::new(&u8::from(i == k).into()));
    let mut settings = MaybeUninit::uninit();
    // SAFETY: the settings are written before they are read, and both matrices are 4 × 4.
    unsafe {
        fmpz_lll::fmpz_lll_context_init_default(settings.as_mut_ptr());
        // Doubles almost always do, and what a caller needs of the result it checks anyway.
        if fmpz_lll::fmpz_lll_d(&raw mut basis.0, &raw mut transform.0, settings.as_ptr()) == -1 {
            fmpz_lll::fmpz_lll(&raw mut basis.0, &raw mut transform.0, settings.as_ptr());
        }
    }
    transform.entries()
}

/// The inverse of a unimodular matrix, up to sign.
pub fn inverse(unimodular: &Square) -> Square {
    let matrix = Matrix::new(|i, k| Fmpz::new(&unimodular[i][k]));
    let mut inverse = Matrix::new(|_, _| Fmpz::zero());
    // SAFETY: both matrices are 4 × 4 and distinct, and the denominator is fresh.
    Fmpz::build(|out| unsafe { _ = c::fmpz_mat_inv(&raw mut inverse.0, out, &matrix.0) });
    inverse.entries()
}
