//! The decision against Arb's own class polynomials and j.

use crate::algebra::arb::{Complex, IntegerPoly};
use crate::algebra::{ErrorKind, Input, Polynomial};
use crate::certificate::Claim;
use crate::check::Means;
use crate::input::Decimals;
use crate::prove::cm::{CmOptions, Hypotheses, Method};
use crate::theorem::{Certificate, Verdict};
use rayon::prelude::*;
use rug::Integer;

/// Each discriminant down to −`size`, with its class polynomial.
fn class_polynomials(size: i64, max_degree: usize) -> impl Iterator<Item = (i64, Vec<Integer>)> {
    let small = move |d: &i64| {
        crate::algebra::forms::reduced(*d, max_degree + 1).unwrap().len() <= max_degree
    };
    let discriminants = (-size..0).rev().filter(|d| d.rem_euclid(4) <= 1).filter(small);
    discriminants.map(|d| (d, IntegerPoly::reference_class_polynomial(d).coefficients()))
}

/// The discriminant or 0, from a certificate that verifies.
fn answer(certificate: &Certificate) -> i64 {
    crate::theorem::verify(certificate).unwrap();
    match certificate.verdict() {
        Verdict::Cm { discriminant, .. } => discriminant,
        _ => 0,
    }
}

fn answers(coefficients: Vec<Integer>, method: Option<Method>) -> Vec<i64> {
    let options = CmOptions { method, ..CmOptions::default() };
    crate::prove::cm::cm_factors(&Polynomial::new(coefficients).unwrap(), &options)
        .unwrap()
        .iter()
        .map(answer)
        .collect()
}

fn plus_one(mut coefficients: Vec<Integer>) -> Vec<Integer> {
    coefficients[0] += 1;
    coefficients
}

/// The root to so many places, as a user would paste it.
fn decimal(root: &Complex, places: usize) -> Input {
    let scale = Integer::from(Integer::u_pow_u(10, places as u32));
    let [re, im] = [root.re(), root.im()].map(|part| {
        let scaled = (part.mid_float().to_rational().unwrap() * &scale).round();
        format!("{scaled}.e-{places}")
    });
    let text = if root.im().is_zero() { re } else { format!("{re} + ({im})*I") };
    Input::parse(&text, None, Decimals::LastPlace).unwrap()
}

/// The answer for each root. It starts from few digits, and takes as many as `undecided` asks
/// for. Once must be enough.
fn answers_from_digits(coefficients: &[Integer]) -> Vec<i64> {
    let degree = coefficients.len() as u32 - 1;
    let bits = coefficients.iter().map(Integer::significant_bits).max().unwrap() + 2;
    let hypotheses = Hypotheses::with_log_height(degree, &format!("0.7*{bits}/{degree}")).unwrap();
    let options = CmOptions { hypotheses: Some(hypotheses), ..CmOptions::default() };
    let mut roots = (0, Vec::new());
    let mut decide = |index: usize, places: usize| {
        if roots.0 < places {
            let prec = 4 * places as u32 + bits + 16;
            roots = (places, IntegerPoly::new(coefficients).reference_roots(prec));
        }
        crate::prove::cm::cm(&decimal(&roots.1[index], places), &options)
    };
    let each = |index| {
        decide(index, 12).or_else(|error| decide(index, error.digits_needed().unwrap() as usize))
    };
    (0..degree as usize).map(each).map(|certificate| answer(&certificate.unwrap())).collect()
}

fn check_digits_down_to(size: i64) {
    class_polynomials(size, 8).par_bridge().for_each(|(discriminant, coefficients)| {
        let degree = coefficients.len() - 1;
        assert_eq!(answers_from_digits(&coefficients), vec![discriminant; degree]);
        assert_eq!(answers_from_digits(&plus_one(coefficients)), vec![0; degree], "{discriminant}");
    });
}

#[test]
fn small_class_polynomials_are_recognised_and_their_neighbours_are_not() {
    let mut count = 0;
    for (discriminant, coefficients) in class_polynomials(2000, 8) {
        assert_eq!(answers(coefficients.clone(), None), [discriminant]);
        assert!(
            answers(plus_one(coefficients), None).iter().all(|answer| *answer == 0),
            "{discriminant}"
        );
        count += 1;
    }
    // PARI: sum(d = 3, 2000, -d % 4 < 2 && qfbclassno(-d) <= 8)
    assert_eq!(count, 425);
}

#[test]
fn roots_are_recognised_from_their_digits() {
    check_digits_down_to(200);
}

#[test]
#[ignore = "needs a minute"]
fn every_root_down_to_2000_is_recognised_from_its_digits() {
    check_digits_down_to(2000);
}

#[test]
fn every_class_invariant_gives_the_class_polynomial() {
    for (discriminant, coefficients) in class_polynomials(700, 100) {
        let method = Some(Method::ClassPolynomial);
        assert_eq!(answers(coefficients.clone(), method), [discriminant]);
        assert!(
            answers(plus_one(coefficients), method).iter().all(|answer| *answer == 0),
            "{discriminant}"
        );
    }
}

#[test]
fn a_near_miss_that_passes_the_quick_test_is_still_refuted() {
    // It is the class polynomial modulo the primes of that test.
    let mut coefficients = IntegerPoly::reference_class_polynomial(-9124).coefficients();
    coefficients[1] += Integer::from(Integer::primorial(255));
    assert_eq!(answers(coefficients, None), [0]);
}

#[test]
fn a_product_of_class_polynomials_gets_an_answer_for_each() {
    let [first, second] = [-199, -9124].map(IntegerPoly::reference_class_polynomial);
    let product = first.mul(&second).coefficients();
    assert_eq!(answers(product.clone(), None), [-199, -9124]);
    let error = crate::prove::cm::cm(
        &Input::root(Polynomial::new(product).unwrap()),
        &CmOptions::default(),
    )
    .unwrap_err();
    assert!(
        error.kind() == ErrorKind::Input && error.to_string().contains("not irreducible"),
        "{error}"
    );
}

#[test]
#[ignore = "needs a minute"]
fn liouville_works_at_degree_100() {
    let coefficients = IntegerPoly::reference_class_polynomial(-249_451).coefficients();
    assert_eq!(answers(coefficients, Some(Method::Liouville)), [-249_451]);
}

#[test]
fn long_class_polynomials_are_arbs_for_every_invariant() {
    // One of each residue modulo 24, with enough bits that the nomes are roots.
    for discriminant in (-60_024..-60_000_i64).filter(|d| d.rem_euclid(4) <= 1) {
        let reduced = crate::algebra::forms::reduced(discriminant, usize::MAX).unwrap();
        let found =
            crate::algebra::class_polynomial::compute(&reduced, &Default::default()).unwrap();
        let expected = IntegerPoly::reference_class_polynomial(discriminant).coefficients();
        assert!(found.coefficients() == expected, "{discriminant}");
        assert!(crate::algebra::class_polynomial::may_be(&found, discriminant));
    }
}

#[test]
fn two_threads_check_a_class_polynomial_as_one_does() {
    let coefficients = IntegerPoly::reference_class_polynomial(-9239).coefficients();
    let root = Input::root(Polynomial::new(coefficients).unwrap());
    let mut certificate = crate::prove::cm::cm(&root, &CmOptions::default()).unwrap();
    let means = Means { threads: 3, ..Means::ALONE };
    assert!(crate::theorem::verify_with(&certificate, means).is_ok());
    let Claim::Cm { input, .. } = &mut certificate.0.claim else { panic!("not CM") };
    input.root.as_mut().unwrap().polynomial[0].0 += 1;
    let rejection = crate::theorem::verify_with(&certificate, means).unwrap_err();
    assert_eq!(rejection.condition(), "class-polynomial");
}
