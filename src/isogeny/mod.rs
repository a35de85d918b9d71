//! The least degree of a cyclic isogeny between two curves over the algebraic closure.

mod norm;
mod search;

use crate::certificate::{Claim, Int, IsogenyProof, NormWitness, Pair, Proof, limits};
use crate::exact::{Curve, Element, Source};
use crate::invert::{self, Inverted};
use crate::newton::Trace;
use crate::progress::Progress;
use crate::subject::{Choice, Subject, element_of};
use crate::{Certificate, Error, Field, Input, Polynomial, convert};
use norm::Norm;
use search::Matrix;

/// Finds the least degree of a cyclic isogeny from a curve with invariant `j1` to one with `j2`,
/// or proves that none has degree at most `max_degree`.
///
/// Isogenies are over the algebraic closure, so twists count as isomorphic. Both inputs are exact
/// values or curves, each over Q or over one common field.
///
/// ```
/// use jcert::{Decimals, Input, Verdict};
///
/// let [j1, j2] = ["-9317", "-162677523113838677"].map(|j| Input::parse(j, None, Decimals::Refuse));
/// let certificate = jcert::isogeny(&j1?, &j2?, 100)?;
/// assert!(matches!(certificate.verdict(), Verdict::Isogenous { degree: 37, .. }));
/// assert!(jcert::verify(&certificate).is_ok());
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If an input is not exact, the fields differ, or the degree or the proof is past a limit.
pub fn isogeny(j1: &Input, j2: &Input, max_degree: u32) -> Result<Certificate, Error> {
    decide([j1, j2], max_degree, &Progress::default())
}

pub(crate) fn decide(
    inputs: [&Input; 2],
    max_degree: u32,
    progress: &Progress,
) -> Result<Certificate, Error> {
    if max_degree == 0 {
        return Err(Error::input("the maximal degree must be at least 1"));
    }
    if max_degree > limits::ISOGENY_DEGREE {
        return Err(Error::limit(format!(
            "the maximal degree {max_degree} is above the limit of {}",
            limits::ISOGENY_DEGREE
        )));
    }
    let curves = Curves::new(inputs)?;
    // Enough that no matrix fits by chance. A near miss may, and is then excluded with more bits.
    let mut bits = 128 + 3 * i64::from(max_degree.ilog2());
    loop {
        progress.begin("searching for a matrix", 0);
        let inverted = curves.invert(bits)?;
        let [from, to] = inverted.each_ref().map(|inverted| &inverted.enclosure);
        let Some(matrix) = search::least(from, to, max_degree, bits) else {
            return Ok(curves.certificate(inverted, max_degree, None));
        };
        progress.begin("bounding the norm", 0);
        bits = match Norm::new(&curves, &inverted, matrix)? {
            Some(norm) if bits >= norm.bits_needed() => match norm.witness(&inverted, bits) {
                Some(found) => {
                    return Ok(curves.certificate(inverted, max_degree, Some((matrix, found))));
                }
                None => 2 * bits,
            },
            Some(norm) => norm.bits_needed().min(16 * bits),
            None => 2 * bits,
        };
    }
}

/// The two j-invariants in one embedding of one field.
struct Curves {
    subjects: [Subject; 2],
    elements: [Element; 2],
    polynomials: [Polynomial; 2],
}

/// The input over `field`, if it is over that field or over Q.
fn moved_to(input: &Input, field: Option<&Field>) -> Result<Input, Error> {
    let moved = |element: &Element| Element::from_coordinates(field, &element.coordinates());
    let own = element_of(&input.0).and_then(Element::field);
    if own.zip(field).is_some_and(|(own, field)| own.polynomial() != field.polynomial()) {
        return Err(Error::input(
            "the two j-invariants lie in different fields: give both in one, with --field",
        ));
    }
    Ok(Input(match &input.0 {
        Source::Element(element) => Source::Element(moved(element)),
        Source::Curve(curve) => {
            Source::Curve(Curve::new(curve.a_invariants().each_ref().map(moved))?)
        }
        other => other.clone(),
    }))
}

impl Curves {
    fn new(inputs: [&Input; 2]) -> Result<Self, Error> {
        let field = inputs.iter().find_map(|input| element_of(&input.0)?.field());
        let inputs = [moved_to(inputs[0], field)?, moved_to(inputs[1], field)?];
        let [Some(first), Some(second)] =
            inputs.each_ref().map(|input| element_of(&input.0).cloned())
        else {
            return Err(Error::input("an isogeny needs two exact values or curves"));
        };
        let subjects =
            [Subject::new(&inputs[0], Choice::Any)?, Subject::new(&inputs[1], Choice::Any)?];
        let elements = [first, second];
        Ok(Self {
            subjects,
            polynomials: elements.each_ref().map(Element::minimal_polynomial),
            elements,
        })
    }

    /// Both preimages from one disc of α: τ₂ to `bits` bits, and τ₁ so much more closely that the
    /// image of its disc under a matrix in range fits inside τ₂'s.
    fn invert(&self, bits: i64) -> Result<[Inverted; 2], Error> {
        let [first, second] = &self.subjects;
        let bits = [bits + 96, bits];
        let points =
            [invert::accurate_point(first, bits[0])?, invert::accurate_point(second, bits[1])?];
        let closest =
            if points[0].precision >= points[1].precision { &points[0] } else { &points[1] };
        let invert = |k: usize| {
            let point = self.subjects[k].point_at(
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

    fn certificate(
        &self,
        [first, second]: [Inverted; 2],
        max_degree: u32,
        found: Option<(Matrix, (NormWitness, Trace))>,
    ) -> Certificate {
        let input = Pair {
            root: self.subjects[0].root(&first.point),
            j: self.subjects.each_ref().map(Subject::given),
        };
        let (max_degree, tau) =
            (Int::new(max_degree), [first.enclosure.disc(), second.enclosure.disc()]);
        let derivation = [0, 1]
            .map(|k| self.subjects[k].derivation(found.as_ref().map(|_| &self.polynomials[k])));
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
        convert::certificate(
            claim,
            Proof::Isogeny(Box::new(proof)),
            [first.point.trace, first.trace, second.trace, others].concat(),
        )
    }
}
