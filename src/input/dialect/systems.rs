//! Sets of systems.

/// A set of the systems whose text jcert reads. [`LATEX`] stands for any printed mathematics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Systems(pub(super) u8);

pub(super) const GP: u8 = 1;
pub(super) const SAGE: u8 = 1 << 1;
pub(super) const PYTHON: u8 = 1 << 2;
pub(super) const MAGMA: u8 = 1 << 3;
pub(super) const JULIA: u8 = 1 << 4;
pub(super) const MATHEMATICA: u8 = 1 << 5;
pub(super) const MAXIMA: u8 = 1 << 6;
pub(super) const LATEX: u8 = 1 << 7;

impl Systems {
    pub const NONE: Self = Self(0);
    pub const GP: Self = Self(GP);
    pub const SAGE: Self = Self(SAGE);
    pub const PYTHON: Self = Self(PYTHON);
    pub const MAGMA: Self = Self(MAGMA);
    pub const JULIA: Self = Self(JULIA);
    pub const MATHEMATICA: Self = Self(MATHEMATICA);
    pub const MAXIMA: Self = Self(MAXIMA);
    /// The kernels of a notebook.
    pub const JUPYTER: Self = Self(SAGE | PYTHON);

    /// The systems in either set.
    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(super) fn meet(self, other: u8) -> bool {
        self.0 & other != 0
    }
}
