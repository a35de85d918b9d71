//! Refuses a certificate that is past a limit before any of its claim is worked on.
//! No inference is made here.

use super::condition::{Checked, affordable, precision, within};
use crate::certificate::{Claim, Derivation, Document, Proof, Witness, limits};

/// Checks the limits that the rest of the checker would reach only after long work.
pub fn check(Document { claim, proof, trace, .. }: &Document) -> Checked {
    let steps = trace.iter().map(|step| &step.precision);
    for bits in proof.inversions().iter().map(|inversion| &inversion.precision).chain(steps) {
        precision(bits)?;
    }
    for tau in claim.discs() {
        within(&tau.im.0, limits::IM_TAU, "Im τ")?;
    }
    if let Claim::Cm { discriminant, .. } = claim {
        within(&*discriminant.0.as_abs(), limits::DISCRIMINANT, "|D|")?;
    }
    let root_terms = claim.root().map_or(0, |root| root.polynomial.len());
    match proof {
        Proof::Inversion(_) => Ok(()),
        Proof::Cm(proof) => {
            let terms = terms(&proof.derivation)?.unwrap_or(root_terms);
            match &proof.witness {
                Witness::Distinct { precision: bits, .. }
                | Witness::Liouville { precision: bits, .. } => precision(bits).map(drop),
                Witness::Conjugate { precision: bits, .. }
                | Witness::ClassPolynomial { precision: bits, .. } => {
                    affordable(terms, precision(bits)?.into())
                }
                _ => Ok(()),
            }
        }
        Proof::Isogeny(proof) => {
            for other in proof.witness.iter().flat_map(|witness| &witness.embeddings) {
                affordable(root_terms, precision(&other.precision)?.into())?;
                within(&other.tau.im.0, limits::IM_TAU, "Im τ")?;
            }
            proof.derivation.iter().try_for_each(|derivation| terms(derivation).map(drop))
        }
    }
}

/// The number of coefficients of the polynomial, if there is one.
fn terms(derivation: &Derivation) -> Checked<Option<usize>> {
    let terms = derivation.polynomial.as_ref().map(Vec::len);
    within(&terms.unwrap_or(0), limits::FIELD_DEGREE + 1, "the length of j's polynomial")?;
    Ok(terms)
}
