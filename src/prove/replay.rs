//! Runs the prover again on the input of a certificate, and compares the Newton steps.

use crate::algebra::{
    Ball, Curve, Element, Embeddings, Equation, Error, Input, NumberField, Source, Written, roots,
};
use crate::certificate::{
    Claim, CmProof, Coordinates, Differential, Document, Given, Int, Model, Proof, Rejection, Root,
    Single, Witness,
};
use crate::progress::Progress;
use crate::prove::cm::{CmOptions, Height, Hypotheses, Method};
use crate::prove::invert::{InvertOptions, invert, invert_by_doubling};
use crate::prove::isogeny::{self, Request};
use crate::prove::{convert, over_field, periods};
use crate::theorem::Certificate;

/// Confirms that the prover takes exactly the recorded steps. The certificate has been verified.
///
/// A certificate does not record how its input was spelled, which can change a starting point, so
/// each possible spelling is tried.
pub fn replay(document: &Document) -> Result<(), Rejection> {
    let mut reason = String::new();
    for alternative in [false, true] {
        for natural in [false, true] {
            match rerun(document, natural, alternative) {
                Ok(again) if again.0.trace == document.trace => return Ok(()),
                Ok(again) if reason.is_empty() => {
                    let same = again
                        .0
                        .trace
                        .iter()
                        .zip(&document.trace)
                        .take_while(|(x, y)| x == y)
                        .count();
                    reason = format!("step {} is not the one that this release takes", same + 1);
                }
                Err(error) if reason.is_empty() && alternative => {
                    reason = format!("the prover stops: {error}")
                }
                _ => {}
            }
        }
    }
    Err(Rejection::new("replay", reason))
}

/// `natural` reads the field as radicals give it, with one root meant. `alternative` names the embedding of an
/// inversion and takes no shortcut, or forces Liouville's inequality.
fn rerun(document: &Document, natural: bool, alternative: bool) -> Result<Certificate, Error> {
    let count = |value: &Int| value.0.to_u32().unwrap_or(u32::MAX);
    let single = |input: &Single| self::input(&input.j, input.root.as_ref(), natural);
    let progress = Progress::default();
    let request =
        Request { max_degree: None, has_format_3: document.version >= 3, progress: &progress };
    match (&document.claim, &document.proof) {
        (Claim::Enclosed { input, bits, .. }, _) => {
            let embedding =
                input.root.as_ref().filter(|_| alternative).map(embedding).transpose()?;
            let bits = bits.as_ref().map_or(InvertOptions::default().bits, count);
            let method = if alternative { invert_by_doubling } else { invert };
            method(&single(input)?, &InvertOptions { bits, embedding })
        }
        (Claim::Periods(claim), _) => {
            let root = claim.input.root.as_ref();
            let embedding = root.filter(|_| alternative).map(embedding).transpose()?;
            let bits = claim.bits.as_ref().map_or(InvertOptions::default().bits, count);
            let is_doubled = claim.differential == Differential::Doubled;
            periods::periods(
                &curve(&claim.input.curve, root, is_doubled, natural)?,
                &InvertOptions { bits, embedding },
            )
        }
        (claim @ (Claim::IsogenousOverField(_) | Claim::NotIsogenousOverField(_)), _) => {
            let [first, second] =
                [0, 1].map(|k| curve(&claim.models()[k], claim.root(), false, natural));
            over_field::isogeny([&first?, &second?], &progress)
        }
        (Claim::Cm { input, hypotheses, .. } | Claim::NotCm { input, hypotheses, .. }, proof)
            if let Some(proof) = proof.cm() =>
        {
            let hypotheses = hypotheses.as_ref().and_then(|known| {
                let absolute =
                    known.height.as_ref().map(|height| Height::Absolute(height.0.clone()));
                let height =
                    absolute.or_else(|| Some(Height::Logarithmic(known.log_height.clone()?.0)))?;
                Some(Hypotheses { degree: count(&known.degree), height })
            });
            crate::prove::cm::cm(
                &single(input)?,
                &CmOptions { hypotheses, method: method(proof, alternative), bounds: proof.bounds },
            )
        }
        (
            Claim::Isogenous { input, max_degree, .. }
            | Claim::NotIsogenous { input, max_degree, .. },
            _,
        ) => {
            let is_singular = matches!(document.proof, Proof::Singular(_));
            let root = |k| if is_singular { input.needed_root(k) } else { input.root_of(k) };
            let [first, second] = [0, 1].map(|k| self::input(&input.j[k], root(k), natural));
            let roots = match (&input.root, &input.root2) {
                (Some(first), Some(second)) => Some([embedding(first)?, embedding(second)?]),
                _ => None,
            };
            isogeny::decide(
                [&first?, &second?],
                roots,
                Request { max_degree: Some(&max_degree.0), ..request },
            )
        }
        (Claim::QCurve { input, .. } | Claim::NotQCurve { input, .. }, _) => {
            isogeny::qcurve::decide(&single(input)?, request)
        }
        (
            Claim::Match { input, max_discriminant, .. }
            | Claim::NoMatch { input, max_discriminant, .. },
            _,
        ) => crate::prove::identify::identify(&single(input)?, max_discriminant.0.to_u64()),
        // An evaluation takes no Newton step that is recorded.
        (Claim::Evaluated { .. }, _) => {
            Ok(Certificate(Document { trace: Vec::new(), ..document.clone() }))
        }
        _ => Err(Error::input("the proof answers another kind of question")),
    }
}

fn method(proof: &CmProof, alternative: bool) -> Option<Method> {
    match proof.witness {
        Witness::Liouville { .. } => Some(Method::Liouville),
        Witness::ClassPolynomial { .. } => Some(Method::ClassPolynomial),
        Witness::Conjugate { .. } => Some(Method::ClassPolynomial).filter(|_| !alternative),
        _ => alternative.then_some(Method::Liouville),
    }
}

/// The number of the root that lies in the disc.
fn embedding(root: &Root) -> Result<usize, Error> {
    let disc = convert::ball(&root.disc);
    let position = roots::all_roots(&convert::polynomial(root)?)?
        .iter()
        .position(|seed| seed.sub(&disc, 64).contains_zero());
    Ok(position.map_or(0, |index| index + 1))
}

fn field_of(root: &Root, natural: bool) -> Result<NumberField, Error> {
    let polynomial = convert::polynomial(root)?;
    if !natural {
        return NumberField::new(polynomial);
    }
    polynomial.check_defines_field("x")?;
    let seed = roots::all_roots(&polynomial)?.swap_remove(embedding(root)?.saturating_sub(1));
    Ok(NumberField::irreducible(polynomial, Embeddings::Among(vec![seed])))
}

fn element(field: Option<&NumberField>, coordinates: &Coordinates) -> Element {
    Element::from_coordinates(field, &coordinates.iter().map(|c| c.0.clone()).collect::<Vec<_>>())
}

/// A curve with its equation.
fn curve(
    model: &Model,
    root: Option<&Root>,
    is_doubled: bool,
    natural: bool,
) -> Result<Input, Error> {
    let field = root.map(|root| field_of(root, natural)).transpose()?;
    let leading = model
        .leading
        .as_ref()
        .map_or(Element::rational(None, &1.into()), |d| element(field.as_ref(), d));
    let sources = model.a_invariants.each_ref().map(|given| match given {
        Given::Ball { re, im, radius } => {
            Ball { re: re.0.clone(), im: im.0.clone(), radius: radius.0.clone() }.into()
        }
        Given::Element { coordinates } => Source::Element(element(field.as_ref(), coordinates)),
        _ => Source::Ball { re: 0.into(), im: 0.into(), radius: 1.into() },
    });
    let (source, written) = if let [Some(a1), Some(a2), Some(a3), Some(a4), Some(a6)] =
        sources.each_ref().map(Source::element)
    {
        let own = [a1, a2, a3, a4, a6];
        let zero = Element::rational(own.iter().find_map(|a| a.field()), &0.into());
        if own.iter().any(|a| a.field().is_some_and(|field| Some(field) != zero.field())) {
            return Err(Error::input(
                "jcert writes no curve with both complex numbers and a field",
            ));
        }
        let equation = Equation { a_invariants: own.map(|a| a.add(&zero)), leading, is_doubled };
        (Source::Curve(equation.curve()?), Written::Exact(equation))
    } else {
        let a_invariants = sources.each_ref().map(|source| source.ball().unwrap_or_default());
        (sources[0].clone(), Written::Approximate(Equation { a_invariants, leading, is_doubled }))
    };
    Ok(Input { written: Some(Box::new(written)), ..source.into() })
}

fn input(given: &Given, root: Option<&Root>, natural: bool) -> Result<Input, Error> {
    let field = root
        .filter(|_| *given != Given::Root {})
        .map(|root| field_of(root, natural))
        .transpose()?;
    let element = |coordinates: &Coordinates| element(field.as_ref(), coordinates);
    Ok(Input::from(match (given, root) {
        (Given::Ball { re, im, radius }, _) => {
            Source::Ball { re: re.0.clone(), im: im.0.clone(), radius: radius.0.clone() }
        }
        (Given::Root {}, Some(root)) => Source::Root(convert::polynomial(root)?),
        (Given::Root {}, None) => return Err(Error::input("the claim has no root")),
        (Given::Element { coordinates }, _) => Source::Element(element(coordinates)),
        (Given::Curve { a_invariants }, _) => {
            Source::Curve(Curve::new(a_invariants.each_ref().map(element))?)
        }
    }))
}
