//! The limits on typed input, beyond those of a certificate. `docs/input.md` lists them.

/// Bytes in one value, one `@FILE` or one row of a table.
pub const TEXT_BYTES: usize = 1 << 28;
/// Numbers, names, operators and brackets in one value.
pub const TOKENS: usize = 1 << 20;
/// Brackets, roots and exponents inside one another.
pub const NESTING: usize = 100;
/// Variables and named constants in one value and its field.
pub const NAMES: usize = 16;
/// The size of an exponent, after `^` or after `e`.
pub const EXPONENT: i64 = 1 << 25;
/// Bits in all intermediate results together, for a text of no length.
pub const WORK_BITS: u64 = 1 << 28;
/// What each byte of text adds to [`WORK_BITS`].
pub const WORK_BITS_PER_BYTE: u64 = 256;
