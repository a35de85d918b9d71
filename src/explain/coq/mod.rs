//! A theorem and its proof by computation, for Coq's kernel and the library in `proofs/coq/`.
//!
//! Nothing here is trusted: the reader sees the statement, and the rest are hints.

mod cost;
mod literal;

use super::reading::Reading;
use crate::certificate::{
    Claim, CmProof, Derivation, Disc, Given, Int, Proof, Root, Single, Witness,
};
use crate::theorem::Theorem;
use literal::{argument, binary, computed, disc, element, form, integer_polynomial, list, log2};
use rug::Rational;

const COVERED: &str = "it covers `enclosed`, `evaluated`, and `cm` and `not-cm` for exact input";
/// A τ disc is only a hint for a CM verdict, and need not be narrower than 2^−this.
const HINT_BITS: u32 = 100;

/// What is written for one certificate.
struct Entry {
    remark: &'static str,
    statement: String,
    tactic: String,
}

/// The coordinates and the radius.
fn exact(Disc { re, im, radius }: &Disc) -> [Rational; 3] {
    [&re.0, &im.0, &radius.0].map(|part| part.to_rational().unwrap_or_default())
}

fn small(value: &Int) -> i64 {
    value.0.to_i32().unwrap_or(i32::MAX).into()
}

/// The numbers that a claim is about, as a predicate on `name`.
fn input(root: Option<&Root>, given: &Given, name: &str) -> String {
    let root_is = |name: &str| {
        let root = root?;
        let (equation, place) =
            (integer_polynomial(&root.polynomial, name), disc(&exact(&root.disc), name));
        Some(format!("{equation} = 0 /\\\n      {place}"))
    };
    let body = match given {
        Given::Ball { re, im, radius } => {
            let [re, im, radius] = [re, im, radius].map(|part| literal::decimal(&part.0));
            format!("disc {re} {im} {radius} {name}")
        }
        Given::Root {} => {
            return format!("(fun {name} : C => {})", root_is(name).unwrap_or_default());
        }
        Given::Element { coordinates } => format!("{name} = {}", element(coordinates)),
        Given::Curve { a_invariants } => {
            format!(
                "curve {} {name}",
                a_invariants.each_ref().map(|a| argument(element(a))).join(" ")
            )
        }
    };
    match root_is("a") {
        Some(root) => format!("(fun {name} : C => exists a : C, {root} /\\\n      {body})"),
        None => format!("(fun {name} : C => {body})"),
    }
}

/// 1/Δ for a curve.
fn inverse(derivation: &Derivation) -> String {
    let coordinates = derivation.inverse_discriminant.iter().flatten();
    list(
        coordinates.map(|x| format!("{} # {}", computed(x.0.numer()), computed(x.0.denom()))),
        "%Q",
    )
}

/// The precisions for the series and for the algebra, to solve j(τ) = w on a disc.
fn precisions([x, y, radius]: &[Rational; 3], recorded: &Int) -> [i64; 2] {
    let series = (-log2(radius)).max(0) + log2(y) + 40;
    let square = |value: Rational| value.square();
    // The bits that cancel at this squared distance from i or ρ.
    let lost = |distance: Rational| (-log2(&distance.max(square(radius.clone()))) / 2).max(0);
    let near_i = lost(square(x.clone()) + square(y.clone() - 1));
    let corner =
        [x.clone().abs() - Rational::from((1, 2)), square(y.clone()) - Rational::from((3, 4))];
    let near_rho = lost(corner.map(square).into_iter().sum());
    // 5 Im τ is above half the bits of w.
    let algebra = series + near_i + 2 * near_rho + 5 * (y.to_f64() as i64 + 1);
    [series, algebra.max(small(recorded) + 32)]
}

/// The hint for these precisions, if Coq can afford them beside `moduli`: a count and a precision.
fn afforded(
    theorem: Theorem,
    [series, algebra]: [i64; 2],
    moduli: (usize, i64),
) -> Result<String, String> {
    let (claim, (count, bits)) = (&theorem.0.claim, moduli);
    let degree = claim.root().map_or(0, |root| root.polynomial.len() - 1);
    let height = claim.discs()[0].im.0.to_f64();
    cost::allow(&[
        (
            cost::of_input(claim.root(), &claim.inputs()[0]),
            "the length of the input's numbers".into(),
        ),
        (cost::of_values(1, series), format!("the precision of {series} bits")),
        (
            cost::of_algebra(degree, algebra),
            format!("the degree {degree} at a precision of {algebra} bits"),
        ),
        (cost::of_values(count, bits), format!("singular moduli at a precision of {bits} bits")),
        (8e-10 * height * height, "the size of j".into()),
    ])?;
    Ok(format!("(Bits {series} {algebra})"))
}

fn cm(theorem: Theorem, number: &Single, tau: &Disc, proof: &CmProof) -> Result<Entry, String> {
    let Some(polynomial) = crate::theorem::sentence::polynomial_of_j(theorem.0) else {
        return Err(format!(
            "the Coq library has no proof of a CM verdict about an approximation: {COVERED}"
        ));
    };
    let mut hint = exact(tau);
    if hint[2] < Rational::from(1) >> HINT_BITS {
        let rounded =
            |part: &Rational| (part.clone() << (HINT_BITS + 10)).round() >> (HINT_BITS + 10);
        hint = [rounded(&hint[0]), rounded(&hint[1]), Rational::from(2) >> HINT_BITS];
    }
    let [series, algebra] = precisions(&hint, &proof.precision);
    let hints = |bits: i64| {
        let coefficients = list(polynomial.iter().map(|c| computed(&c.0)), "%Z");
        let place = hint.each_ref().map(binary).join(" ");
        format!("{} (Hints {bits}\n    {coefficients}\n    {place})", inverse(&proof.derivation))
    };
    let (recorded, forms) = match &proof.witness {
        Witness::Liouville { precision, forms, .. }
        | Witness::ClassPolynomial { precision, forms } => (precision, &forms[..]),
        Witness::LargeClassNumber { forms } => (&proof.precision, &forms[..]),
        Witness::Conjugate { precision, form, .. } => (precision, std::slice::from_ref(form)),
        Witness::Distinct { precision, .. } => (precision, &[][..]),
        _ => (&proof.precision, &[][..]),
    };
    let input = input(number.root.as_ref(), &number.j, "w");
    let Claim::Cm { discriminant, class_number, form: claimed, .. } = &theorem.0.claim else {
        let bits = small(recorded) + 32;
        let precisions = afforded(theorem, [series, algebra.max(bits)], (2 + forms.len(), bits))?;
        return Ok(Entry {
            remark: "w is no singular modulus. The premise is a classical theorem",
            statement: format!(
                "Conjugate -> for_every\n  {input}\n  (fun w => forall D, ~ has_cm w D)"
            ),
            tactic: format!(
                "not_cm {precisions} {} {}",
                hints(bits),
                list(forms.iter().map(form), "")
            ),
        });
    };
    // At a reduced form, |j| + 1 < 2^(4.6 √|D|/a + 4).
    let root = discriminant.0.to_f64().abs().sqrt() as i64 + 1;
    let bits = forms.iter().map(|[a, ..]| 46 * root / (10 * small(a)) + 5).sum::<i64>() + 48;
    let precisions = afforded(theorem, [series, algebra], (forms.len(), bits))?;
    let (d, h) = (&discriminant.0, &class_number.0);
    let claim = format!("(fun w => has_cm w ({d}) /\\ w = j (point ({})))", form(claimed));
    Ok(Entry {
        remark: "w is a singular modulus. The premise is a classical theorem",
        statement: format!(
            "Integral -> for_every\n  {input}\n  {claim}\n  /\\ class_number ({d}) {h}"
        ),
        tactic: format!("cm {precisions} {}", hints(bits)),
    })
}

fn entry(theorem: Theorem) -> Result<Entry, String> {
    match (&theorem.0.claim, &theorem.0.proof) {
        (Claim::Enclosed { input: number, tau, .. }, Proof::Inversion(proof)) => {
            let tau = exact(tau);
            let precisions = afforded(theorem, precisions(&tau, &proof.precision), (0, 0))?;
            let (input, place) = (input(number.root.as_ref(), &number.j, "w"), disc(&tau, "tau"));
            Ok(Entry {
                remark: "w has a preimage under j in the disc of tau",
                statement: format!(
                    "for_every\n  {input}\n  (fun w => exists tau,\n      {place} /\\\n      0 < Im tau /\\ j tau = w)"
                ),
                tactic: format!("enclosed {precisions} {}", inverse(&proof.derivation)),
            })
        }
        (
            Claim::Evaluated { input: point, matrix, tau, j, order, .. },
            Proof::Evaluation(proof),
        ) => {
            let value = exact(j);
            let [x, y, radius] = value.each_ref().map(log2);
            let series = (x.max(y).max(0) - radius).max(0) + log2(&exact(tau)[1]) + 56;
            let precisions =
                afforded(theorem, [series, series.max(small(&proof.precision)) + 32], (0, 0))?;
            let (input, place) =
                (input(point.root.as_ref(), &point.tau, "tau"), disc(&value, "(j tau)"));
            Ok(Entry {
                remark: match order {
                    Some(_) => {
                        "j(tau) lies in the disc. The certificate's class polynomial is not covered"
                    }
                    None => "j(tau) lies in the disc",
                },
                statement: format!(
                    "for_every\n  {input}\n  (fun tau => 0 < Im tau /\\\n      {place})"
                ),
                tactic: format!("evaluated {precisions} ({})", literal::applied("Matrix", matrix)),
            })
        }
        (Claim::Cm { input, tau, .. } | Claim::NotCm { input, tau, .. }, Proof::Cm(proof)) => {
            cm(theorem, input, tau, proof)
        }
        (Claim::Isogenous { .. } | Claim::NotIsogenous { .. }, _) => Err(uncovered("isogenies")),
        (Claim::QCurve { .. } | Claim::NotQCurve { .. }, _) => Err(uncovered("Q-curves")),
        (Claim::Periods(_), _) => Err(uncovered("periods")),
        (Claim::IsogenousOverField(_) | Claim::NotIsogenousOverField(_) | Claim::Cm { .. }, _) => {
            Err(uncovered("the base field"))
        }
        _ => Err(uncovered("identifications")),
    }
}

fn uncovered(subject: &str) -> String {
    format!("the Coq library has no proofs about {subject}: {COVERED}")
}

/// A file with a theorem for each reading. No text of the user's goes into it, only numbers.
///
/// # Errors
///
/// The index of the first reading that is not covered or would take too long, and why.
pub fn coq(readings: &[Reading]) -> Result<String, (usize, String)> {
    let mut text = String::from(
        "(* Check this file with\n     make -C proofs/coq && coqc -Q proofs/coq JCert FILE.v\n   \
         in jcert's source. proofs/coq/Definitions.v says what the words mean. *)\n\n\
         From JCert Require Import Checker.\n",
    );
    for (index, reading) in readings.iter().enumerate() {
        let Entry { remark, statement, tactic } =
            entry(reading.theorem).map_err(|why| (index, why))?;
        let number = if readings.len() > 1 { format!("_{}", index + 1) } else { String::new() };
        text += &format!(
            "\n(* {remark}.\n   From the certificate with the SHA-256 {}. *)\n\
             Theorem certificate{number} : {statement}.\nProof.\n  {tactic}.\nQed.\n",
            reading.digest
        );
    }
    Ok(text)
}
