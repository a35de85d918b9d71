//! The shortcuts against FLINT's factors and Arb's class polynomials.

use super::{classes, patterns};
use crate::algebra::Polynomial;
use crate::algebra::arb::IntegerPoly;
use crate::progress::Progress;
use proptest::prelude::*;
use rug::Integer;

fn class(discriminant: i64) -> IntegerPoly {
    IntegerPoly::reference_class_polynomial(discriminant)
}

fn small(coefficients: &[i64]) -> IntegerPoly {
    IntegerPoly::new(&coefficients.iter().map(|c| Integer::from(*c)).collect::<Vec<_>>())
}

fn primitive(polynomial: &IntegerPoly) -> Polynomial {
    Polynomial::new(polynomial.coefficients()).unwrap()
}

/// The factors, which must be FLINT's.
fn factors(whole: &IntegerPoly) -> Vec<Polynomial> {
    let (found, expected) = (primitive(whole).factors(), whole.factors());
    assert_eq!(found.len(), expected.len());
    assert!(expected.iter().all(|factor| found.contains(&primitive(factor))));
    found
}

#[test]
fn class_polynomials_are_divided_out_of_any_product() {
    let near_miss = class(-2999).add(&small(&[1]));
    let huge_roots = small(&[1, 0, 1]).add(&IntegerPoly::new(&[Integer::from(1) << 900]));
    let others =
        [small(&[1]), small(&[-3, 7]), class(-1151), near_miss, huge_roots, small(&[0, 1])];
    for other in others {
        let whole = class(-1151).mul(&class(-1156)).mul(&class(-1164)).mul(&other);
        let mut recognised: Vec<i64> =
            factors(&whole).iter().filter_map(Polynomial::class_discriminant).collect();
        recognised.sort_unstable();
        assert_eq!(recognised, [-1164, -1156, -1151]);
    }
}

#[test]
fn a_near_miss_is_no_class_polynomial_and_is_irreducible_at_a_glance() {
    // The last is H_D modulo the primes of the quick test.
    let primes: i64 = [29, 31, 37, 41, 43, 47, 53, 59, 61].iter().product();
    for change in [&[1][..], &[0, -1], &[primes]] {
        let polynomial = primitive(&class(-2999).add(&small(change)));
        assert!(classes::split(&polynomial, 99, &Progress::default()).is_none());
        assert!(patterns::prove_irreducible(&polynomial));
    }
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn the_factors_are_flints(
        parts in prop::collection::vec((prop::collection::vec(-6..7_i64, 1..9), 1..13_i64), 1..4),
    ) {
        let part = |(lower, leading): &(Vec<i64>, i64)| small(&[&lower[..], &[*leading]].concat());
        let whole = parts.iter().fold(small(&[1]), |product, next| product.mul(&part(next)));
        factors(&whole);
        prop_assert!(parts.len() == 1 || !patterns::prove_irreducible(&primitive(&whole)));
    }
}
