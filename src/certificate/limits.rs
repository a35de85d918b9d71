//! The limits that a certificate, and so every input, must respect. `docs/certificate.md` lists them.

/// Bytes in one certificate.
pub const BYTES: usize = 1 << 28;
/// JSON values in one certificate.
pub const VALUES: usize = 1 << 20;
/// Line ends in one certificate, with those before it.
pub const LINES: usize = 1 << 22;
/// Bytes in one JSON string, as it is written.
pub const STRING_BYTES: usize = 1 << 25;
/// Nesting of JSON arrays and objects.
pub const NESTING: usize = 16;
/// Bits in one integer.
pub const INTEGER_BITS: u32 = 1 << 25;
/// Digits, decimal or hexadecimal, in one integer.
pub const DIGITS: usize = INTEGER_BITS as usize / 4;
/// The size of a binary exponent.
pub const EXPONENT: u32 = 1 << 27;
/// A working precision in bits.
pub const PRECISION: u32 = 1 << 24;
/// The degree of a polynomial, and a bound on the degree of j.
pub const DEGREE: usize = 4096;
/// The degree of a field in which an element or a curve is given.
pub const FIELD_DEGREE: usize = 256;
/// The degree of a polynomial times the precision at which it is evaluated or multiplied out.
pub const DEGREE_TIMES_PRECISION: u64 = 1 << 30;
/// The size |D| of a discriminant whose forms are all listed.
pub const DISCRIMINANT: i64 = 4_000_000_000;
/// The natural logarithm of a bound on the Mahler measure of j.
pub const LOG_MEASURE: u32 = 1 << 25;
/// A bound on |D| up to which singular moduli are told apart.
pub const DISCRIMINANT_BOUND: u64 = 1 << 50;
/// The imaginary part of τ.
pub const IM_TAU: u32 = 1 << 23;
/// The degree of an isogeny.
pub const ISOGENY_DEGREE: u32 = 100_000_000;
/// The degree of an isogeny that is claimed to exist, times the degree of the field.
pub const FOUND_DEGREE: u32 = 1 << 20;
/// Bytes in a label.
pub const LABEL_BYTES: usize = 1024;
/// Bits in an entry of a row or a basis matrix.
pub const ENTRY_BITS: u32 = 1 << 24;
/// The other roots that a proof of `not-q-curve` leaves without an exclusion.
pub const UNEXCLUDED_ROOTS: usize = 15;

/// The roots that a proof lists, with those of its waypoints.
pub const LISTED_ROOTS: usize = 512;
/// Bits in an entry of the matrix of a step, of a product of steps, or between two singular moduli.
pub const MATRIX_BITS: u32 = 63;

/// A prime at which points are counted.
pub const PRIME: u32 = 1 << 20;
/// The degree of an isogeny whose map is written out, times the degree of the field.
pub const MAP_DEGREE: u32 = 4096;

/// The degree of an isogeny that is ruled out without a search: 10^100.
pub fn lattice_degree() -> rug::Integer {
    rug::Integer::u_pow_u(10, 100).into()
}
