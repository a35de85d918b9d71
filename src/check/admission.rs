//! Refuses a certificate that is past a limit before any of its claim is worked on.
//! No inference is made here.

use super::condition::{Checked, within};
use super::pass::Pass;
use crate::certificate::{Claim, CmProof, Derivation, Document, Int, Proof, Witness, limits};

/// What the exact tests on a τ disc hold at a time, in numbers as long as its exponents.
const NUMBERS_FOR_A_DISC: usize = 4;

/// Checks the limits that the rest of the checker would reach only after long work, and gives the
/// greatest precision that the proof asks for.
pub fn check(pass: Pass, Document { claim, proof, trace, .. }: &Document) -> Checked<u32> {
    let mut greatest = 0;
    let mut admit = |terms: usize, bits| {
        let bits = pass.precision(bits)?;
        greatest = bits.max(greatest);
        pass.afford(terms, bits.into())
    };
    let root_terms =
        claim.roots().iter().flatten().map(|root| root.polynomial.len()).max().unwrap_or(0);
    proof.inversions().iter().try_for_each(|inversion| admit(1, &inversion.precision))?;
    match proof {
        Proof::Inversion(proof) => admit(root_terms, &proof.precision)?,
        Proof::Cm(proof) => admit_cm(&mut admit, root_terms, proof)?,
        Proof::CmOverField(proof) => {
            admit(root_terms, &proof.field.precision)?;
            admit_cm(&mut admit, root_terms, &proof.cm)?;
        }
        Proof::Traces(proof) => admit(root_terms, &proof.precision)?,
        Proof::Map(proof) => {
            admit(root_terms, &proof.field.precision)?;
            proof.basis.iter().try_for_each(|basis| admit(1, &basis.precision))?;
        }
        Proof::Periods(proof) => {
            admit(root_terms, &proof.precision).and(admit(1, &proof.basis.precision))?
        }
        Proof::Singular(proof) => {
            for (root, proof) in claim.roots().into_iter().zip(&proof.cm) {
                admit_cm(&mut admit, root.map_or(0, |root| root.polynomial.len()), proof)?;
            }
        }
        Proof::Identification(proof) => {
            admit(1, &proof.precision)?;
            if let Witness::Distinct { precision, .. } | Witness::Inside { precision } =
                &proof.witness
            {
                admit(1, precision)?;
            }
        }
        Proof::Evaluation(proof) => {
            admit(root_terms, &proof.precision)?;
            proof
                .class_group
                .iter()
                .try_for_each(|group| admit(group.forms.len() + 1, &group.precision))?;
        }
        Proof::Lattice(proof) => admit(root_terms, &proof.precision)?,
        Proof::Conjugates(proof) => admit(root_terms, &proof.precision)?,
        Proof::Isogeny(proof) => {
            admit(root_terms, &proof.precision)?;
            for other in proof.witness.iter().flat_map(|witness| &witness.embeddings) {
                admit(root_terms, &other.precision)?;
                within(&other.tau.im.0, limits::IM_TAU, "Im τ")?;
            }
        }
    }
    proof.derivations().into_iter().try_for_each(|derivation| terms(derivation).map(drop))?;
    for step in proof.chain().iter().flat_map(|chain| &chain.steps) {
        admit(1, &step.precision)?;
        step.element.iter().try_for_each(|own| admit(own.coordinates.len(), &own.precision))?;
    }
    let listed = proof.listed_roots();
    within(&listed.len(), limits::LISTED_ROOTS, "the number of listed roots")?;
    for other in &listed {
        admit(listed.len() + 2, &other.precision)?;
        within(&other.tau.im.0, limits::IM_TAU, "Im τ")?;
    }
    trace.iter().try_for_each(|step| pass.precision(&step.precision).map(drop))?;
    claim.discs().iter().try_for_each(|tau| within(&tau.im.0, limits::IM_TAU, "Im τ"))?;
    for disc in claim.discs().iter().chain(claim.periods()) {
        for part in [&disc.re.0, &disc.im.0, &disc.radius.0] {
            pass.afford(NUMBERS_FOR_A_DISC, part.get_exp().unwrap_or(0).unsigned_abs().into())?;
        }
    }
    if let Claim::Cm { discriminant, .. } = claim {
        within(&*discriminant.0.as_abs(), limits::DISCRIMINANT, "|D|")?;
    }
    Ok(greatest)
}

/// Gives `admit` each precision of a CM proof, with the number of terms that it is used for.
fn admit_cm<'a>(
    admit: &mut impl FnMut(usize, &'a Int) -> Checked,
    root_terms: usize,
    proof: &'a CmProof,
) -> Checked {
    admit(root_terms, &proof.precision)?;
    let terms = terms(&proof.derivation)?.unwrap_or(root_terms);
    match &proof.witness {
        Witness::Distinct { precision, .. } | Witness::Liouville { precision, .. } => {
            admit(1, precision)
        }
        Witness::Conjugate { precision, .. } | Witness::ClassPolynomial { precision, .. } => {
            admit(terms, precision)
        }
        _ => Ok(()),
    }
}

/// The number of coefficients of the polynomial, if there is one.
fn terms(derivation: &Derivation) -> Checked<Option<usize>> {
    let terms = derivation.polynomial.as_ref().map(Vec::len);
    within(&terms.unwrap_or(0), limits::FIELD_DEGREE + 1, "the length of j's polynomial")?;
    Ok(terms)
}
