//! The trusted checker. It imports only the certificate format, the paper's constants, `progress` and `rug`.
//!
//! Every function that makes an inference names its lemma in `proofs/soundness.md`, and every
//! call of [`condition::require`] names a validity condition in `docs/certificate.md`. Read from the bottom
//! up: `short`, `bound`, `exact` and `ball` (arithmetic), `modular` (j), `field` and `input` (what the claim is
//! about), `position` and `enclosure`, then `cm`, `isogeny`, `classes`, `singular`, `values`, `periods` and `over_field` with their parts.
#![deny(clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_sign_loss)]

mod admission;
pub(crate) mod ball;
pub(crate) mod bound;
mod chain;
mod class_polynomial;
mod classes;
mod cm;
mod condition;
pub(crate) mod conjugates;
mod enclosure;
mod exact;
mod exclusion;
mod farey;
pub(crate) mod field;
mod forms;
mod galois;
mod input;
mod isogeny;
mod lattice;
mod measure;
pub(crate) mod modular;
mod over_field;
pub(crate) mod pass;
pub(crate) mod periods;
mod position;
mod reduction;
mod short;
mod singular;
#[cfg(test)]
mod tests;
mod trace;
mod values;

use crate::certificate::{Claim, Derivation, Document, Proof};
use condition::{Checked, fail};
pub use input::slope;
pub use pass::Means;
use pass::Pass;

/// The precisions of the rehearsals. One is held if the proof asks for [`REHEARSAL_RATIO`] times as much.
const REHEARSALS: [u32; 4] = [256, 1 << 12, 1 << 16, 1 << 19];
const REHEARSAL_RATIO: u32 = 32;
/// Above this degree exact arithmetic is slow at any precision, so the first rehearsal is held too.
const SLOW_DEGREE: usize = 16;

/// Proves the claim of a certificate again (Theorem 1).
pub fn verify(document: &Document, means: Means) -> Checked {
    let greatest = admission::check(Pass::proof(means), document)?;
    let is_slow = |derivation: &Derivation| {
        derivation.polynomial.as_ref().is_some_and(|polynomial| polynomial.len() > SLOW_DEGREE + 1)
    };
    let has_slow_field = document.proof.derivations().into_iter().any(is_slow);
    for bits in REHEARSALS {
        if bits * REHEARSAL_RATIO <= greatest || has_slow_field && bits == REHEARSALS[0] {
            run(Pass::rehearsal(bits, means), document)?;
        }
    }
    run(Pass::proof(means), document)
}

/// Checks the limits that can be checked at once, and nothing else.
#[cfg(feature = "prove")]
pub fn admit(document: &Document) -> Checked {
    admission::check(Pass::proof(Means::ALONE), document).map(drop)
}

fn run(pass: Pass, document: &Document) -> Checked {
    match (&document.claim, &document.proof) {
        (Claim::Enclosed { input, bits, tau }, Proof::Inversion(proof)) => {
            enclosure::check_claim(pass, input, bits.as_ref(), tau, proof)?;
        }
        (claim @ Claim::Cm { endomorphisms: None, .. }, Proof::Cm(proof)) => {
            cm::check_claim(pass, claim, proof)?
        }
        (
            claim @ Claim::Cm { input, discriminant, endomorphisms: Some(defined), .. },
            Proof::CmOverField(proof),
        ) => {
            cm::check_claim(pass, claim, &proof.cm)?;
            over_field::check_cm(pass, input, &discriminant.0, *defined, proof)?;
        }
        (Claim::Periods(claim), Proof::Periods(proof)) => periods::check(pass, claim, proof)?,
        (Claim::IsogenousOverField(claim), Proof::Map(proof)) => {
            over_field::check_map(pass, claim, proof)?
        }
        (Claim::NotIsogenousOverField(claim), Proof::Traces(proof)) => {
            over_field::check_traces(pass, claim, proof)?
        }
        (Claim::NotCm { input, hypotheses, tau }, Proof::Cm(proof)) => {
            cm::Candidates::new(pass, input.parts(), hypotheses.as_ref(), tau, proof)?
                .check_not_cm()?;
        }
        (Claim::Isogenous { input, max_degree, degree, matrix, tau }, Proof::Isogeny(proof))
            if input.root2.is_none() =>
        {
            isogeny::check_isogenous(pass, input, max_degree, degree, matrix, tau, proof)?;
        }
        (Claim::NotIsogenous { input, max_degree, beyond: None, tau }, Proof::Isogeny(proof))
            if input.root2.is_none() =>
        {
            isogeny::check_not_isogenous(pass, input, max_degree, tau, proof)?;
        }
        (Claim::Isogenous { input, max_degree, degree, matrix, tau }, Proof::Lattice(proof)) => {
            classes::check_isogenous(pass, input, max_degree, degree, matrix, tau, proof)?;
        }
        (Claim::NotIsogenous { input, max_degree, beyond, tau }, Proof::Lattice(proof)) => {
            classes::check_not_isogenous(pass, input, max_degree, *beyond, tau, proof)?;
        }
        (Claim::Isogenous { input, max_degree, degree, matrix, tau }, Proof::Singular(proof)) => {
            singular::check_isogenous(pass, input, max_degree, degree, matrix, tau, proof)?;
        }
        (Claim::NotIsogenous { input, max_degree, beyond, tau }, Proof::Singular(proof)) => {
            singular::check_not_isogenous(pass, input, max_degree, *beyond, tau, proof)?;
        }
        (Claim::QCurve { input, degrees, tau }, Proof::Cm(proof)) => {
            cm::Candidates::new(pass, input.parts(), None, tau, proof)?.check_q_curve(degrees)?;
        }
        (Claim::QCurve { input, degrees, tau }, Proof::Conjugates(proof)) => {
            classes::check_q_curve(pass, input, degrees, tau, proof)?;
        }
        (Claim::NotQCurve { input, max_degree, tau }, Proof::Conjugates(proof)) => {
            classes::check_not_q_curve(pass, input, max_degree, tau, proof)?;
        }
        (
            Claim::Match { input, max_discriminant: most, discriminant, form, tau },
            Proof::Identification(proof),
        ) => {
            values::check_identification(
                pass,
                input,
                most,
                Some((form, discriminant)),
                tau,
                proof,
            )?;
        }
        (Claim::NoMatch { input, max_discriminant, tau }, Proof::Identification(proof)) => {
            values::check_identification(pass, input, max_discriminant, None, tau, proof)?;
        }
        (Claim::Evaluated { input, bits, matrix, tau, j, order }, Proof::Evaluation(proof)) => {
            let (bits, order) = (bits.as_ref(), order.as_ref());
            let claim = values::Evaluation { input, bits, matrix, tau, j, order };
            values::check_evaluation(pass, &claim, proof)?;
        }
        _ => return fail("proof-kind", "the proof answers another kind of question"),
    }
    trace::check(&document.trace, &document.proof)
}
