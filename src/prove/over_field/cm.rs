//! Decides CM, and whether it is defined over the field of the curve (Lemma 39).

use super::field;
use super::multiplier::Powers;
use super::primes::{self, LAST_PRIME};
use crate::algebra::arb::Complex;
use crate::algebra::{Element, Error, Input, NumberField, Source};
use crate::certificate::{Claim, CmFieldProof, Defined, Proof, Squareness};
use crate::progress::Progress;
use crate::prove::cm::{self, CmOptions};
use crate::prove::embedding::{Choice, Generator};
use crate::prove::{conclude, convert};
use crate::theorem::Certificate;
use rug::Integer;

/// The certificate of `cm` for a curve. If it has CM, the claim also says where that is defined.
pub fn cm(input: &Input, options: &CmOptions, progress: &Progress) -> Result<Certificate, Error> {
    let Source::Curve(curve) = &input.source else {
        input.written("the endomorphisms over the field")?;
        return Err(Error::input("CM over the field needs exact coefficients"));
    };
    let field = curve.j().field();
    field::check_degree(field)?;
    let Certificate(mut document) = cm::decide(input, options, progress)?;
    let (Claim::Cm { input, discriminant, endomorphisms, .. }, Proof::Cm(cm)) =
        (&mut document.claim, &document.proof)
    else {
        return Ok(Certificate(document));
    };
    let square = squareness(field, &discriminant.0)?;
    *endomorphisms = Some(if matches!(square, Squareness::Root { .. }) {
        Defined::OverField
    } else {
        Defined::OverExtension
    });
    let field = field::irreducibility(
        field.zip(input.root.as_ref()),
        cm.precision.0.to_u32().unwrap_or(0),
    )?;
    let proof = CmFieldProof { cm: (**cm).clone(), field, square };
    conclude::certificate(document.claim, Proof::CmOverField(Box::new(proof)), document.trace)
}

/// A square root of D in the field, or a prime at which it has none.
fn squareness(field: Option<&NumberField>, discriminant: &Integer) -> Result<Squareness, Error> {
    let generator = field.map(|field| Generator::of_field(field, Choice::Any)).transpose()?;
    let (mut tried, mut last, mut bits) = (0, 128, 256);
    let (square, size) =
        (Element::rational(field, &discriminant.into()), discriminant.to_i64_wrapping());
    while tried < LAST_PRIME {
        if let Some(prime) = primes::within(field, tried..last)
            .find(|prime| discriminant.legendre(&prime.p.into()) == -1)
        {
            return Ok(Squareness::NonResidue { place: prime.recorded() });
        }
        let powers = Powers::new(field, generator.as_ref(), bits)?;
        if let Some(root) = powers
            .element(&Complex::int(size).sqrt(powers.prec))
            .filter(|root| root.mul(root) == square)
        {
            return Ok(Squareness::Root { coordinates: convert::coordinates(&root) });
        }
        (tried, last, bits) = (last, 2 * last, 2 * bits);
    }
    Err(Error::undecided(format!(
        "{discriminant} is a square at every prime up to {LAST_PRIME}, but no root was found in the field"
    )))
}
