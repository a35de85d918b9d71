//! What an inversion gives.

use crate::algebra::arb::{Complex, Precision, Upper};
use crate::certificate::{Disc, Int, Inversion, Region, Test};
use crate::prove::convert;
use crate::prove::embedding::JBall;
use crate::prove::newton::Trace;

/// A j-invariant at some accuracy, a disc that holds a preimage, and the steps that led to it.
pub(crate) struct Inverted {
    pub point: JBall,
    pub enclosure: Enclosure,
    /// The steps of the inversion; those for α are in `point`.
    pub trace: Trace,
}

impl Inverted {
    /// All its steps: those for α, then those of the inversion.
    pub fn steps(self) -> Trace {
        [self.point.trace, self.trace].concat()
    }
}

/// A disc that holds a preimage, with the test that shows it.
pub(crate) struct Enclosure {
    /// Exact.
    pub centre: Complex,
    pub radius: Upper,
    pub region: Region,
    /// Enough for the checker to repeat the test.
    pub(super) precision: Precision,
    pub(super) test: Test,
}

impl Enclosure {
    /// A rectangle that holds the disc.
    pub fn ball(&self) -> Complex {
        self.centre.clone().widened(&self.radius)
    }

    /// The disc for the claim.
    pub fn disc(&self) -> Disc {
        convert::disc(&self.centre, &self.radius)
    }

    /// The test for the proof.
    pub fn inversion(&self) -> Inversion {
        Inversion {
            region: self.region,
            precision: Int::new(self.precision),
            test: self.test.clone(),
        }
    }
}
