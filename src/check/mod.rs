//! The trusted checker. It imports only the certificate format, the paper's constants and `rug`.
//!
//! Every function that makes an inference names its lemma in `proofs/soundness.md`, and every
//! call of [`condition::require`] names a validity condition in `docs/certificate.md`. Read from the bottom
//! up: `bound` and `ball` (arithmetic), `modular` (j), `field` and `input` (what the claim is
//! about), `enclosure`, then `cm` and `isogeny` with their parts.
#![deny(clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_sign_loss)]

mod admission;
pub(crate) mod ball;
pub(crate) mod bound;
mod class_polynomial;
mod cm;
mod condition;
mod enclosure;
mod farey;
mod field;
mod forms;
mod input;
mod isogeny;
mod lattice;
mod measure;
pub(crate) mod modular;
pub(crate) mod progress;
#[cfg(test)]
mod tests;
mod trace;

use crate::certificate::{Claim, Document, Proof};
use condition::{Checked, fail};

/// Proves the claim of a certificate again (Theorem 1).
pub fn verify(document: &Document) -> Checked {
    admission::check(document)?;
    match (&document.claim, &document.proof) {
        (Claim::Enclosed { input, bits, tau }, Proof::Inversion(proof)) => {
            enclosure::check_claim(input, bits.as_ref(), tau, proof)?;
        }
        (
            Claim::Cm {
                input,
                hypotheses,
                discriminant,
                fundamental_discriminant,
                conductor,
                class_number,
                form,
                tau,
            },
            Proof::Cm(proof),
        ) => {
            let order =
                cm::Order { discriminant, fundamental_discriminant, conductor, class_number, form };
            cm::Candidates::new(input, hypotheses.as_ref(), tau, proof)?.check_cm(&order)?;
        }
        (Claim::NotCm { input, hypotheses, tau }, Proof::Cm(proof)) => {
            cm::Candidates::new(input, hypotheses.as_ref(), tau, proof)?.check_not_cm()?;
        }
        (Claim::Isogenous { input, max_degree, degree, matrix, tau }, Proof::Isogeny(proof)) => {
            isogeny::check_isogenous(input, max_degree, degree, matrix, tau, proof)?;
        }
        (Claim::NotIsogenous { input, max_degree, tau }, Proof::Isogeny(proof)) => {
            isogeny::check_not_isogenous(input, max_degree, tau, proof)?;
        }
        _ => return fail("proof-kind", "the proof answers another kind of question"),
    }
    trace::check(&document.trace, &document.proof)
}
