//! The two j-invariants of an isogeny question, their preimages and their certificate.

use super::search::Matrix;
use crate::algebra::{Curve, Element, Error, Input, NumberField, Polynomial, Source};
use crate::certificate::{Claim, Int, IsogenyProof, NormWitness, Pair, Proof};
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::invert::{self, Inverted};
use crate::prove::newton::Trace;
use crate::prove::{conclude, guard};
use crate::theorem::Certificate;

/// The two j-invariants in one embedding of one field.
pub struct Curves {
    pub embedded: [Embedded; 2],
    pub elements: [Element; 2],
    pub polynomials: [Polynomial; 2],
}

/// The input over `field`, if it is over that field or over Q.
fn moved_to(input: &Input, field: Option<&NumberField>) -> Result<Input, Error> {
    let moved = |element: &Element| Element::from_coordinates(field, &element.coordinates());
    let own = input.source.element().and_then(Element::field);
    if own.zip(field).is_some_and(|(own, field)| own.polynomial() != field.polynomial()) {
        return Err(Error::input(
            "the two j-invariants lie in different fields: give both in one, with --field",
        ));
    }
    Ok(Input::from(match &input.source {
        Source::Element(element) => Source::Element(moved(element)),
        Source::Curve(curve) => {
            Source::Curve(Curve::new(curve.a_invariants().each_ref().map(moved))?)
        }
        other => other.clone(),
    }))
}

impl Curves {
    pub fn new(inputs: [&Input; 2]) -> Result<Self, Error> {
        let field = inputs.iter().find_map(|input| input.source.element()?.field());
        let inputs = [moved_to(inputs[0], field)?, moved_to(inputs[1], field)?];
        let [Some(first), Some(second)] =
            inputs.each_ref().map(|input| input.source.element().cloned())
        else {
            return Err(Error::input("an isogeny needs two exact values or curves"));
        };
        let embedded =
            [Embedded::new(&inputs[0], Choice::Any)?, Embedded::new(&inputs[1], Choice::Any)?];
        let elements = [first, second];
        Ok(Self {
            embedded,
            polynomials: elements.each_ref().map(Element::minimal_polynomial),
            elements,
        })
    }

    /// Both preimages from one disc of α: τ₂ to `bits` bits, and τ₁ so much more closely that the
    /// image of its disc under a matrix in range fits inside τ₂'s.
    pub fn invert(&self, bits: i64) -> Result<[Inverted; 2], Error> {
        let [first, second] = &self.embedded;
        let bits = [bits + guard::FIRST_TAU, bits];
        let points =
            [invert::accurate_point(first, bits[0])?, invert::accurate_point(second, bits[1])?];
        let closest =
            if points[0].precision >= points[1].precision { &points[0] } else { &points[1] };
        let invert = |k: usize| {
            let point = self.embedded[k].point_at(
                closest.alpha.clone(),
                closest.precision.into(),
                closest.trace.clone(),
            )?;
            invert::enclose_point(point, bits[k]).ok_or_else(|| {
                Error::undecided("the Kantorovich hypotheses could not be confirmed")
            })
        };
        Ok([invert(0)?, invert(1)?])
    }

    pub fn certificate(
        &self,
        [first, second]: [Inverted; 2],
        max_degree: u32,
        found: Option<(Matrix, (NormWitness, Trace))>,
    ) -> Result<Certificate, Error> {
        let input = Pair {
            root: self.embedded[0].root(&first.point),
            j: self.embedded.each_ref().map(Embedded::given),
        };
        let (max_degree, tau) =
            (Int::new(max_degree), [first.enclosure.disc(), second.enclosure.disc()]);
        let derivation = [0, 1]
            .map(|k| self.embedded[k].derivation(found.as_ref().map(|_| &self.polynomials[k])));
        let (claim, witness, others) = match found {
            None => (Claim::NotIsogenous { input, max_degree, tau }, None, Trace::new()),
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
