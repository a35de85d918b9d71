//! The two j-invariants of an isogeny question, their preimages and their certificate.

use super::ends::Ends;
use super::minimal::minimal_polynomial;
use super::search::Matrix;
use crate::algebra::{Curve, Element, Embeddings, Error, Input, NumberField, Polynomial, Source};
use crate::certificate::{Claim, Int, IsogenyProof, NormWitness, Proof};
use crate::prove::conclude;
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::invert::Inverted;
use crate::prove::newton::Trace;
use crate::theorem::Certificate;
use rug::Rational;

/// The two j-invariants in one embedding of one field.
pub struct Curves {
    pub ends: Ends,
    pub elements: [Element; 2],
}

/// The input over `field`, if it is over that field or over Q, or is a root of its polynomial.
fn moved_to(input: &Input, field: Option<&NumberField>) -> Result<Input, Error> {
    let moved = |element: &Element| Element::from_coordinates(field, &element.coordinates());
    Ok(Input::from(match (&input.source, field) {
        (Source::Element(element), _) => Source::Element(moved(element)),
        (Source::Curve(curve), _) => {
            Source::Curve(Curve::new(curve.a_invariants().each_ref().map(moved))?)
        }
        (Source::Root(polynomial), _) if let [constant, leading] = polynomial.coefficients() => {
            Source::Element(Element::rational(field, &-Rational::from((constant, leading))))
        }
        (Source::Root(_), Some(field)) => Source::Element(Element::generator(field)),
        (other, _) => other.clone(),
    }))
}

/// The polynomial of the field that an input needs, unless that is Q.
fn modulus(input: &Input) -> Option<&Polynomial> {
    match &input.source {
        Source::Root(polynomial) => Some(polynomial).filter(|polynomial| polynomial.degree() > 1),
        source => Some(source.element()?.field()?.polynomial()),
    }
}

impl Curves {
    /// Whether one of the two is over Q, or both are over one field.
    pub fn share_a_field(inputs: [&Input; 2]) -> bool {
        let fields = inputs.map(|input| input.source.element().and_then(Element::field));
        inputs.iter().any(|input| modulus(input).is_none())
            || matches!(fields, [Some(first), Some(second)] if first.polynomial() == second.polynomial())
    }

    /// The two inputs in their common field, if they have one.
    pub fn new(inputs: [&Input; 2]) -> Result<Option<Self>, Error> {
        if !Self::share_a_field(inputs) {
            return Ok(None);
        }
        let field = match inputs.into_iter().find(|input| modulus(input).is_some()) {
            Some(input @ Input { source: Source::Root(_), .. }) => {
                Some(NumberField::irreducible(minimal_polynomial(input)?, Embeddings::All))
            }
            other => other.and_then(|input| input.source.element()?.field().cloned()),
        };
        let inputs = [moved_to(inputs[0], field.as_ref())?, moved_to(inputs[1], field.as_ref())?];
        let [Some(first), Some(second)] =
            inputs.each_ref().map(|input| input.source.element().cloned())
        else {
            return Err(Error::input("an isogeny needs two exact values or curves"));
        };
        let embedded =
            [Embedded::new(&inputs[0], Choice::Any)?, Embedded::new(&inputs[1], Choice::Any)?];
        let elements = [first, second];
        let minimal = elements.each_ref().map(Element::minimal_polynomial);
        Ok(Some(Self { ends: Ends { embedded, minimal, is_shared: true }, elements }))
    }

    /// The certificate of either verdict in format 1.
    pub fn certificate(
        &self,
        pair: [Inverted; 2],
        max_degree: u32,
        found: Option<(Matrix, (NormWitness, Trace))>,
    ) -> Result<Certificate, Error> {
        let (input, [first, second]) = (self.ends.input(&pair), pair);
        let (max_degree, tau) =
            (Int::new(max_degree), [first.enclosure.disc(), second.enclosure.disc()]);
        let derivation = [0, 1].map(|k| {
            self.ends.embedded[k].derivation(found.as_ref().map(|_| &self.ends.minimal[k]))
        });
        let (claim, witness, others) = match found {
            None => {
                (Claim::NotIsogenous { input, max_degree, beyond: None, tau }, None, Trace::new())
            }
            Some((Matrix { degree, entries }, (witness, trace))) => {
                let (degree, matrix) = (Int::new(degree), entries.map(Int::new));
                (Claim::Isogenous { input, max_degree, degree, matrix, tau }, Some(witness), trace)
            }
        };
        let inversion = [first.enclosure.inversion(), second.enclosure.inversion()];
        let proof = IsogenyProof {
            precision: Int::new(first.point.precision),
            derivation,
            inversion,
            witness,
        };
        conclude::certificate(
            claim,
            Proof::Isogeny(Box::new(proof)),
            [first.point.trace, first.trace, second.trace, others].concat(),
        )
    }
}
