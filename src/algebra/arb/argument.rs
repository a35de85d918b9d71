//! Arguments of C functions.

/// A working precision in bits.
pub type Precision = u32;

/// How a Rust argument is handed to C.
pub(super) trait Argument {
    type Raw;
    fn pass(self) -> Self::Raw;
}

impl Argument for Precision {
    type Raw = i64;
    /// Arb needs at least two bits.
    fn pass(self) -> i64 {
        i64::from(self.max(2))
    }
}

impl Argument for i64 {
    type Raw = i64;
    fn pass(self) -> i64 {
        self
    }
}

impl Argument for u64 {
    type Raw = u64;
    fn pass(self) -> u64 {
        self
    }
}
