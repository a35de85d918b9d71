//! FLINT's LLL.

use super::integer::Fmpz;
use flint_sys::fmpz::fmpz_set;
use flint_sys::{fmpz_lll, fmpz_mat as c};
use rug::Integer;
use std::array::from_fn;
use std::mem::MaybeUninit;

/// Four rows of four integers.
pub type Square = [[Integer; 4]; 4];

/// An owned `fmpz_mat`.
struct Matrix(c::fmpz_mat_struct);

impl Matrix {
    fn new([rows, columns]: [usize; 2], entry: impl Fn(usize, usize) -> Fmpz) -> Self {
        let mut raw = MaybeUninit::uninit();
        // SAFETY: `init` writes the whole struct, which holds no pointer into itself.
        let matrix = Self(unsafe {
            c::fmpz_mat_init(raw.as_mut_ptr(), rows as i64, columns as i64);
            raw.assume_init()
        });
        for (i, k) in (0..rows * columns).map(|place| (place / columns, place % columns)) {
            // SAFETY: the indices are in range, and the matrix is not shared yet.
            unsafe {
                fmpz_set(c::fmpz_mat_entry(&matrix.0, i as i64, k as i64), entry(i, k).raw())
            };
        }
        matrix
    }

    fn entry(&self, i: usize, k: usize) -> Integer {
        assert!((i as i64) < self.0.r && (k as i64) < self.0.c, "the entry is in the matrix");
        // SAFETY: the indices are in range, and `Fmpz` is transparent.
        let entry = unsafe { &*c::fmpz_mat_entry(&self.0, i as i64, k as i64).cast::<Fmpz>() };
        entry.to_integer()
    }

    fn entries(&self) -> Square {
        from_fn(|i| from_fn(|k| self.entry(i, k)))
    }

    /// Reduces the rows, which are independent, and does the same to those of `transform`.
    fn reduce(&mut self, transform: Option<&mut Self>) {
        assert!(transform.as_ref().is_none_or(|other| other.0.r == self.0.r), "as many rows");
        let transform = transform.map_or(std::ptr::null_mut(), |other| &raw mut other.0);
        let mut settings = MaybeUninit::uninit();
        // SAFETY: the settings are written before they are read, and the transform is null or has as many rows.
        unsafe {
            fmpz_lll::fmpz_lll_context_init_default(settings.as_mut_ptr());
            // Doubles almost always do, and what a caller needs of the result it checks anyway.
            if fmpz_lll::fmpz_lll_d(&raw mut self.0, transform, settings.as_ptr()) == -1 {
                fmpz_lll::fmpz_lll(&raw mut self.0, transform, settings.as_ptr());
            }
        }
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
    let mut transform = Matrix::new([4, 4], |i, k| Fmpz::new(&u8::from(i == k).into()));
    Matrix::new([4, 4], |i, k| Fmpz::new(&rows[i][k])).reduce(Some(&mut transform));
    transform.entries()
}

/// An LLL-reduced basis of the lattice of some independent rows of one length.
pub fn reduced_basis(rows: &[Vec<Integer>]) -> Vec<Vec<Integer>> {
    let columns = rows.first().map_or(0, Vec::len);
    let mut basis = Matrix::new([rows.len(), columns], |i, k| Fmpz::new(&rows[i][k]));
    basis.reduce(None);
    (0..rows.len()).map(|i| (0..columns).map(|k| basis.entry(i, k)).collect()).collect()
}

/// The inverse of a unimodular matrix, up to sign.
pub fn inverse(unimodular: &Square) -> Square {
    let matrix = Matrix::new([4, 4], |i, k| Fmpz::new(&unimodular[i][k]));
    let mut inverse = Matrix::new([4, 4], |_, _| Fmpz::zero());
    // SAFETY: both matrices are 4 × 4 and distinct, and the denominator is fresh.
    Fmpz::build(|out| unsafe { _ = c::fmpz_mat_inv(&raw mut inverse.0, out, &matrix.0) });
    inverse.entries()
}
