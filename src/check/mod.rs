//! The trusted checker. It imports only the certificate format, the paper's constants and `rug`.
//!
//! Every function that makes an inference names its lemma in `proofs/soundness.md`, and every
//! call of [`require`] names a validity condition in `docs/certificate.md`. Read from the bottom
//! up: `bound` and `ball` (arithmetic), `modular` (j), `field` and `input` (what the claim is
//! about), `enclosure`, then `cm` and `isogeny` with their parts.
#![deny(clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_sign_loss)]

mod admission;
pub(crate) mod ball;
pub(crate) mod bound;
mod class_polynomial;
mod cm;
mod enclosure;
mod farey;
mod field;
mod forms;
mod input;
mod isogeny;
mod lattice;
mod measure;
pub(crate) mod modular;
#[cfg(test)]
mod tests;
mod trace;

use crate::certificate::{Claim, Document, Int, Proof, Rejection, limits};

/// A value, or the first validity condition that fails.
type Checked<T = ()> = Result<T, Rejection>;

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
            cm::Question::new(input, hypotheses.as_ref(), tau, proof)?.check_cm(&order)?;
        }
        (Claim::NotCm { input, hypotheses, tau }, Proof::Cm(proof)) => {
            cm::Question::new(input, hypotheses.as_ref(), tau, proof)?.check_not_cm()?;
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

/// Rejects the certificate under the named condition.
fn fail<T>(condition: &'static str, reason: &str) -> Checked<T> {
    Err(Rejection::new(condition, reason))
}

/// Rejects the certificate under the named condition unless it `holds`.
fn require(condition: &'static str, holds: bool, reason: &str) -> Checked {
    if holds { Ok(()) } else { fail(condition, reason) }
}

/// Refuses `value` if it is above `limit`.
fn within<T: PartialOrd<L>, L: std::fmt::Display>(value: &T, limit: L, what: &str) -> Checked {
    if *value <= limit { Ok(()) } else { fail("limit", &format!("{what} is above {limit}")) }
}

/// A count from 1 to `limit`.
fn count(value: &Int, limit: u32, what: &str) -> Checked<u32> {
    within(&value.0, limit, what)?;
    match value.0.to_u32() {
        Some(count @ 1..) => Ok(count),
        _ => fail("positive", &format!("{what} is not positive")),
    }
}

/// A working precision, of 64 bits at least. No inference depends on its value: too low a one only widens the balls.
fn precision(value: &Int) -> Checked<u32> {
    Ok(count(value, limits::PRECISION, "a precision")?.max(64))
}

/// Refuses to hold `terms` numbers of `bits` bits each if that is past the limit.
fn affordable(terms: usize, bits: u64) -> Checked {
    let work = (terms as u64).saturating_mul(bits);
    within(&work, limits::DEGREE_TIMES_PRECISION, "a degree times a precision")
}
