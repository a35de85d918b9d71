//! The two points where j is ramified.

use crate::algebra::arb::{Complex, Precision, Real};
use crate::certificate::Region;
use crate::paper::{self, Ramification};

/// i, or ρ = (1 + i√3)/2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ramified {
    I,
    Rho,
}

impl Ramified {
    pub const ALL: [Self; 2] = [Self::I, Self::Rho];

    pub fn constants(self) -> Ramification {
        match self {
            Self::I => paper::AT_I,
            Self::Rho => paper::AT_RHO,
        }
    }

    pub fn near_region(self) -> Region {
        match self {
            Self::I => Region::NearI,
            Self::Rho => Region::NearRho,
        }
    }

    pub fn point(self, prec: Precision) -> Complex {
        match self {
            Self::I => Complex::int(1).times_i(),
            Self::Rho => Complex::new(Real::int(1), Real::int(3).sqrt(prec)).shifted(-1),
        }
    }

    /// j minus the value at the point, to 64 bits.
    pub fn offset(self, j: &Complex) -> Complex {
        j.plus(-i64::from(self.constants().value), 64).rounded(64)
    }

    /// About −log₂ of the distance of a preimage from the point; zero if it is far.
    pub fn closeness(self, j: &Complex) -> i64 {
        ((15 - self.offset(j).abs_upper().log2_ceil()) / i64::from(self.constants().order)).max(0)
    }

    /// The bits of j that are lost near the point, when its preimage is wanted to `bits` bits.
    pub fn bits_lost(self, j: &Complex, bits: i64) -> i64 {
        let offset = self.offset(j);
        let closeness =
            if offset.contains_zero() { bits + 16 } else { self.closeness(j).min(bits + 16) };
        let exactly_there = offset.re().is_zero() && offset.im().is_zero();
        if exactly_there { 0 } else { closeness * i64::from(self.constants().order - 1) }
    }
}

/// About −log₂ of the distance of a preimage from i, ρ or ρ − 1.
pub fn closeness(j: &Complex) -> i64 {
    Ramified::I.closeness(j).max(Ramified::Rho.closeness(j))
}
