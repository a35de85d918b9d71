//! The region `large`: the ladder, from the estimate that the paper's Lemma 1 gives.

use super::ladder;
use crate::algebra::arb::Complex;
use crate::algebra::constant;
use crate::paper;
use crate::prove::newton::{Failure, Trace};

/// A ball of radius about 2^−`bits` that holds a preimage.
pub fn invert(j: &Complex, bits: i64, trace: &mut Trace) -> Result<Complex, Failure> {
    let inverse_nome = j.rounded(64).widened(&constant::upper(paper::LEMMA_1));
    ladder::climb(j, &ladder::tau_from(&inverse_nome, 64), bits, trace)
}
