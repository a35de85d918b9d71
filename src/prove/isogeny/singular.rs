//! Isogenies between two singular moduli, from their forms alone (Lemma 33).

use super::curves::Curves;
use super::ends::Ends;
use super::minimal::irreducible_polynomial;
use super::search::{self, Search};
use crate::algebra::arb::{Complex, Upper};
use crate::algebra::forms::{self, Form};
use crate::algebra::{Error, Horner, Input, Polynomial, Source, precision, roots};
use crate::certificate::{
    Beyond, Claim, CmProof, Disc, Int, Pair, Proof, Single, SingularProof, limits,
};
use crate::progress::Progress;
use crate::prove::cm::{self, CmOptions};
use crate::prove::conclude;
use crate::prove::embedding::{Choice, Embedded, open_roots};
use crate::prove::newton::Trace;
use crate::theorem::Certificate;
use rug::Integer;

/// Above this product of the two degrees, CM is tested before any search.
const LARGE_DEGREES: usize = 64;
/// The accuracy of the points in a search. The checker has more.
const POINT_BITS: i64 = 400;

/// A j-invariant with its proof of CM.
struct Modulus {
    input: Single,
    form: Form,
    tau: Disc,
    proof: CmProof,
    trace: Trace,
}

impl Modulus {
    fn of(j: &Embedded, progress: &Progress) -> Result<Option<Self>, Error> {
        let Certificate(document) = cm::decide_embedded(j, &CmOptions::default(), progress)?;
        let (Claim::Cm { input, form, tau, .. }, Proof::Cm(proof)) =
            (document.claim, document.proof)
        else {
            return Ok(None);
        };
        let form = Form::within(&form, &limits::DISCRIMINANT.into());
        Ok(form.map(|form| Self { input, form, tau, proof: *proof, trace: document.trace }))
    }

    /// The conjugate at the reduced form that `choose` takes from all. `polynomial` is the class polynomial.
    fn moved(
        self,
        polynomial: &Polynomial,
        choose: impl FnOnce(Vec<Form>) -> Form,
        progress: &Progress,
    ) -> Result<Option<Self>, Error> {
        let form = choose(forms::reduced(self.form.discriminant(), polynomial.degree())?);
        if form == self.form.reduced_on_the_edge() {
            return Ok(Some(self));
        }
        let (coefficients, mut bits) = (Horner::new(polynomial), 128);
        while !coefficients.converges_from(&seed(form, bits)) {
            bits = precision::allowed(2 * bits, polynomial.degree())?.into();
        }
        Self::of(&Embedded::root_near(polynomial, seed(form, bits)), progress)
    }
}

/// The value of a form, as a point from which Newton's method may start.
fn seed(form: Form, bits: i64) -> Complex {
    roots::as_seed(&form.singular_modulus(precision::working(bits + 64)), bits)
}

fn share_a_field(first: Form, second: Form) -> bool {
    (Integer::from(first.discriminant()) * second.discriminant()).is_perfect_square()
}

fn search(forms: [Form; 2], bound: &Integer) -> Search {
    let point = |form: Form| form.point(512).widened(&Upper::dyadic(1, -POINT_BITS));
    search::least_between(forms.map(point), bound, POINT_BITS)
}

/// The first of the forms to which `fixed` has an isogeny of the least degree.
fn nearest(fixed: Form, all: Vec<Form>) -> Form {
    // Each prime must climb or descend from the one conductor to the other.
    let [f, g] = [fixed, all[0]].map(|form| Integer::from(forms::split(form.discriminant()).1));
    let (least, mut best) = (f.clone().lcm(&g) / f.gcd(&g), (u32::MAX, all[0]));
    for form in all {
        if let Search::Least(matrix, _) = search([fixed, form], &(best.0 - 1).into()) {
            best = (matrix.degree, form);
        }
        if best.0 == least {
            break;
        }
    }
    best.1
}

/// Two singular moduli.
pub struct Moduli {
    both: [Modulus; 2],
    is_shared: bool,
    /// Whether the notation allows other roots with another answer. None then has a smaller degree.
    pub is_chosen: bool,
}

impl Moduli {
    /// Two numbers at the roots that have been chosen, if both have CM.
    pub fn at(ends: &Ends, progress: &Progress) -> Result<Option<Self>, Error> {
        if !ends.minimal.iter().all(Polynomial::is_monic) {
            return Ok(None);
        }
        let both = both_of(&ends.embedded, progress)?;
        Ok(both.map(|both| Self { both, is_shared: ends.is_shared, is_chosen: false }))
    }

    /// Two inputs of large degrees, if both have CM. This isolates no root that it does not need.
    /// `numbers` are those of the roots that are meant; without them, open roots are taken closest.
    pub fn of_large(
        inputs: [&Input; 2],
        numbers: Option<[usize; 2]>,
        progress: &Progress,
    ) -> Result<Option<Self>, Error> {
        let most = inputs.map(|input| match &input.source {
            Source::Root(polynomial) => polynomial.degree(),
            source => source.element().map_or(0, |element| element.degree_bound() as usize),
        });
        if most[0] * most[1] <= LARGE_DEGREES {
            return Ok(None);
        }
        let minimal = [irreducible_polynomial(inputs[0])?, irreducible_polynomial(inputs[1])?];
        let degrees = minimal.each_ref().map(Polynomial::degree);
        if degrees[0] * degrees[1] <= LARGE_DEGREES || !minimal.iter().all(Polynomial::is_monic) {
            return Ok(None);
        }
        let is_root = inputs.map(|input| matches!(input.source, Source::Root(_)));
        let has_one_field = Curves::share_a_field(inputs);
        if has_one_field && is_root == [false; 2] {
            return Curves::new(inputs)?
                .map_or(Ok(None), |curves| Self::at(&curves.ends, progress));
        }
        let numbers = numbers.filter(|_| !has_one_field);
        let is_open = inputs.map(|input| open_roots(input).is_some());
        let is_free = numbers.is_none()
            && is_open.contains(&true)
            && Integer::from(degrees[0]).gcd(&degrees[1].into()) != 1;
        let movable = (0..2).rfind(|k| is_root[*k]).filter(|_| is_free);
        if is_free && movable.is_none() {
            return Ok(None);
        }
        let embed = |k: usize| {
            Embedded::new(
                inputs[k],
                match numbers {
                    Some(numbers) if !is_root[k] => Choice::Numbered(numbers[k]),
                    _ if is_open[k] || has_one_field => Choice::Any,
                    _ => Choice::Natural,
                },
            )
        };
        let Some(both) = both_of(&[embed(0)?, embed(1)?], progress)? else { return Ok(None) };
        let forms = both.each_ref().map(|modulus| modulus.form);
        let movable = movable.filter(|_| share_a_field(forms[0], forms[1]));
        let place = |k: usize, modulus: Modulus| match numbers {
            Some(numbers) if is_root[k] => {
                let numbered = |mut all: Vec<Form>| {
                    all.sort_by_cached_key(|form| roots::position(&seed(*form, 256)));
                    all[numbers[k] - 1]
                };
                modulus.moved(&minimal[k], numbered, progress)
            }
            _ if movable == Some(k) => {
                modulus.moved(&minimal[k], |all| nearest(forms[1 - k], all), progress)
            }
            _ => Ok(Some(modulus)),
        };
        let [first, second] = both;
        let both = place(0, first)?.zip(place(1, second)?);
        Ok(both.map(|both| Self {
            both: both.into(),
            is_shared: false,
            is_chosen: movable.is_some(),
        }))
    }

    /// Decides up to `max_degree`, or at any degree.
    pub fn certificate(self, max_degree: Option<&Integer>) -> Result<Certificate, Error> {
        let [mut first, mut second] = self.both;
        let forms = [first.form, second.form];
        if self.is_shared {
            // The finer disc of α serves both proofs.
            if second.proof.precision.0 > first.proof.precision.0 {
                first.input.root = second.input.root;
                first.proof.precision = second.proof.precision.clone();
            }
            (second.input.root, second.proof.precision) = (None, first.proof.precision.clone());
        }
        let input = Pair {
            root: first.input.root,
            root2: second.input.root,
            j: [first.input.j, second.input.j],
        };
        let tau = [first.tau, second.tau];
        let bound = max_degree.cloned().unwrap_or_else(limits::lattice_degree);
        let (claim, exclusion) = if share_a_field(forms[0], forms[1]) {
            match search(forms, &bound.clone().min(u64::MAX.into())) {
                Search::None(exclusion) if bound <= u64::MAX => (
                    Claim::NotIsogenous { input, max_degree: Int(bound), beyond: None, tau },
                    Some(exclusion),
                ),
                Search::Least(matrix, exclusion) => {
                    let (degree, matrix) = (Int::new(matrix.degree), matrix.entries.map(Int::new));
                    let max_degree = degree.clone();
                    (Claim::Isogenous { input, max_degree, degree, matrix, tau }, Some(exclusion))
                }
                _ => {
                    return Err(Error::limit(
                        "the two curves have the same CM field, but the least degree of an isogeny is past the limit of 2^32",
                    ));
                }
            }
        } else {
            let beyond = max_degree.is_none().then_some(Beyond::CmFields);
            (Claim::NotIsogenous { input, max_degree: Int(bound), beyond, tau }, None)
        };
        let proof = SingularProof { cm: [first.proof, second.proof], exclusion };
        conclude::certificate(
            claim,
            Proof::Singular(Box::new(proof)),
            [first.trace, second.trace].concat(),
        )
    }
}

fn both_of(
    [first, second]: &[Embedded; 2],
    progress: &Progress,
) -> Result<Option<[Modulus; 2]>, Error> {
    let Some(first) = Modulus::of(first, progress)? else { return Ok(None) };
    Ok(Modulus::of(second, progress)?.map(|second| [first, second]))
}
