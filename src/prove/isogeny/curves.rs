//! The two j-invariants of an isogeny question, their preimages and their certificate.

use super::minimal::minimal_polynomial;
use super::search::Matrix;
use crate::algebra::{Curve, Element, Embeddings, Error, Input, NumberField, Polynomial, Source};
use crate::certificate::{
    Beyond, Claim, Exclusion, Int, IsogenyProof, LatticeProof, NormWitness, Pair, Proof,
};
use crate::prove::conclude;
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::invert::{self, Inverted};
use crate::prove::newton::Trace;
use crate::theorem::Certificate;
use rug::{Integer, Rational};

/// The two j-invariants in one embedding of one field.
pub struct Curves {
    pub embedded: [Embedded; 2],
    pub elements: [Element; 2],
    pub polynomials: [Polynomial; 2],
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
        let polynomials = elements.each_ref().map(Element::minimal_polynomial);
        Ok(Some(Self { embedded, polynomials, elements }))
    }

    /// Both preimages from one disc of α, to these accuracies.
    pub fn invert(&self, bits: [i64; 2]) -> Result<[Inverted; 2], Error> {
        let [first, second] = &self.embedded;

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

    fn input(&self, first: &Inverted) -> Pair {
        let j = self.embedded.each_ref().map(Embedded::given);
        Pair { root: self.embedded[0].root(&first.point), root2: None, j }
    }

    /// The certificate that no isogeny has a degree up to a bound that is past format 1.
    pub fn exclusion_certificate(
        &self,
        [first, second]: [Inverted; 2],
        bound: Integer,
        beyond: Option<Beyond>,
        exclusion: Exclusion,
    ) -> Result<Certificate, Error> {
        let (input, tau) = (self.input(&first), [first.enclosure.disc(), second.enclosure.disc()]);
        let proof = LatticeProof {
            precision: Int::new(first.point.precision),
            derivation: [0, 1].map(|k| self.embedded[k].derivation(Some(&self.polynomials[k]))),
            inversion: [first.enclosure.inversion(), second.enclosure.inversion()],
            exclusion,
            conjugates: None,
        };
        let claim = Claim::NotIsogenous { input, max_degree: Int(bound), beyond, tau };
        conclude::certificate(
            claim,
            Proof::Lattice(Box::new(proof)),
            [first.steps(), second.trace].concat(),
        )
    }

    /// The certificate of either verdict in format 1.
    pub fn certificate(
        &self,
        [first, second]: [Inverted; 2],
        max_degree: u32,
        found: Option<(Matrix, (NormWitness, Trace))>,
    ) -> Result<Certificate, Error> {
        let input = self.input(&first);
        let (max_degree, tau) =
            (Int::new(max_degree), [first.enclosure.disc(), second.enclosure.disc()]);
        let derivation = [0, 1]
            .map(|k| self.embedded[k].derivation(found.as_ref().map(|_| &self.polynomials[k])));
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
