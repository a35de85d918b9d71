//! From a claim and its proof to a certificate that the checker accepts.

use crate::algebra::Error;
use crate::certificate::{
    Claim, Coordinates, Document, FORMAT, Given, Int, Producer, Proof, Rejection, RejectionKind,
    Step, limits, version_for,
};
use crate::check;
use crate::theorem::{self, Certificate};

/// How many times as long as the a-invariants of a curve its j, and the steps towards it, can be.
const CURVE_GROWTH: u64 = 40;

/// The certificate with these parts, in the first format that can hold them.
///
/// The prover establishes each validity condition with room to spare, apart from those that only
/// the checker's own arithmetic defines: `consistent` for an approximation, and the limits on exact
/// numbers. Where one of those can fail, the checker runs here.
pub fn certificate(claim: Claim, proof: Proof, trace: Vec<Step>) -> Result<Certificate, Error> {
    let producer = Producer {
        name: env!("CARGO_PKG_NAME").into(),
        version: env!("CARGO_PKG_VERSION").into(),
        libraries: crate::algebra::arb::library_versions(),
    };
    let (format, version) = (FORMAT.into(), version_for(&claim, &proof));
    let certificate =
        Certificate(Document { format, version, label: None, claim, proof, trace, producer });
    check::admit(&certificate.0).map_err(refusal)?;
    let is_approximation =
        |given: &Given| matches!(given, Given::Ball { radius, .. } if radius.0 > 0);
    if certificate.is_conditional()
        || !matches!(certificate.0.claim, Claim::Enclosed { .. })
            && certificate.0.claim.inputs().iter().any(is_approximation)
        || nears_a_limit(&certificate.0)
    {
        confirm(&certificate)?;
    }
    Ok(certificate)
}

/// Writes the certificate, reads it back and verifies it.
pub fn confirm(certificate: &Certificate) -> Result<(), Error> {
    let read = Certificate::from_json(&certificate.to_json()).map_err(refusal)?;
    theorem::verify(&read).map(drop).map_err(refusal)
}

/// Whether the checker accepts a proof that was only proposed. It is an error if that is past a limit.
pub fn accepts(certificate: &Certificate) -> Result<bool, Error> {
    match theorem::verify(certificate) {
        Err(rejection) if rejection.kind() == RejectionKind::Limit => Err(refusal(rejection)),
        checked => Ok(checked.is_ok()),
    }
}

fn refusal(rejection: Rejection) -> Error {
    let reason = &rejection.reason;
    match (rejection.kind(), rejection.condition()) {
        (RejectionKind::Limit, _) => {
            Error::limit(format!("the certificate would be past a limit of the checker: {reason}"))
        }
        (_, "consistent") => contradiction(reason),
        _ => Error::undecided(format!(
            "the checker rejects the proof that was found, which is a defect in jcert: {rejection}"
        )),
    }
}

/// The error for an approximation that no number of its degree and height can have.
pub fn contradiction(reason: &str) -> Error {
    Error::input(format!("j contradicts the bounds on its degree and height: {reason}"))
}

/// Whether an overestimate of the checker's exact numbers is past a limit.
fn nears_a_limit(Document { claim, proof, .. }: &Document) -> bool {
    let bits = |integer: &rug::Integer| u64::from(integer.significant_bits());
    let longest = |polynomial: &[Int]| polynomial.iter().map(|c| bits(&c.0)).max().unwrap_or(0);
    // What one more factor adds to a product: its numerators, their denominator, and the reduction.
    let growth = |element: &Coordinates, modulus: &[Int]| {
        let numerator = element.iter().map(|c| bits(c.0.numer())).max().unwrap_or(0);
        let mut denominators: Vec<_> = element.iter().map(|c| c.0.denom()).collect();
        denominators.dedup();
        let denominator: u64 = denominators.into_iter().map(bits).sum();
        numerator + 2 * denominator + element.len() as u64 * (longest(modulus) + 1)
    };
    claim.inputs().iter().zip(proof.derivations()).zip(claim.roots()).any(
        |((given, derivation), root)| {
            let modulus = root.map_or(&[][..], |root| &root.polynomial);
            let growth = |element: &Coordinates| growth(element, modulus);
            let factor = match given {
                Given::Root {} => return longest(modulus) >= u64::from(limits::INTEGER_BITS),
                Given::Ball { re, im, radius } => {
                    growth(&vec![re.clone(), im.clone(), radius.clone()])
                }
                // Horner's rule at α only moves the coefficients up, and reduces once.
                Given::Element { coordinates }
                    if coordinates.iter().map(|c| &c.0).eq(&[0, 1])
                        && derivation.polynomial.as_deref() == Some(modulus) =>
                {
                    (2 * longest(modulus)).div_ceil(modulus.len() as u64) + 1
                }
                Given::Element { coordinates } => growth(coordinates),
                Given::Curve { a_invariants } => {
                    let elements = a_invariants.iter().chain(&derivation.inverse_discriminant);
                    CURVE_GROWTH * elements.map(growth).max().unwrap_or(0)
                }
            };
            let polynomial = derivation.polynomial.as_deref().unwrap_or_default();
            let most = factor * polynomial.len().max(1) as u64 + longest(polynomial);
            most >= u64::from(limits::INTEGER_BITS)
                || 4 * modulus.len() as u64 * most > limits::DEGREE_TIMES_PRECISION
        },
    )
}
