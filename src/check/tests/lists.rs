//! The checks that run over a list, where one entry left out would let a false claim pass.

use super::{Point, condition, with_edge};
use crate::certificate::{Form, Int};
use crate::check::{class_polynomial, forms, isogeny, lattice};
use proptest::prelude::*;
use rug::{Integer, Rational};

fn coprime(entries: [i32; 3]) -> bool {
    (2..40).all(|p| entries.iter().any(|entry| entry % p != 0))
}

/// The reduced primitive forms, by trying every small triple.
fn reduced_forms(discriminant: i32) -> Vec<Form> {
    let pairs = (1..12).flat_map(|a| (1 - a..=a).map(move |b| (a, b)));
    let triples = pairs.map(|(a, b)| [a, b, (b * b - discriminant) / (4 * a)]);
    let wanted = |&[a, b, c]: &[i32; 3]| {
        b * b - 4 * a * c == discriminant && (c, b.signum()) >= (a, 0) && coprime([a, b, c])
    };
    triples.filter(wanted).map(|form| form.map(Int::new)).collect()
}

#[test]
fn no_form_can_be_left_out() {
    assert_eq!([-3, -23, -163, -199].map(|d| reduced_forms(d).len()), [1, 3, 1, 9]);
    for d in (-200..0_i32).filter(|d| d.rem_euclid(4) < 2) {
        let all = reduced_forms(d);
        assert_eq!(condition(forms::check_complete(&all, &d.into())), "valid", "{d}");
        for index in 0..all.len() {
            let rest = [&all[..index], &all[index + 1..]].concat();
            assert_eq!(condition(forms::check_complete(&rest, &d.into())), "forms-complete", "{d}");
        }
    }
}

#[test]
fn only_reduced_forms_are_called_reduced() {
    for [a, b, c] in (0..13 * 13 * 13).map(|n| [n / 169, n / 13 % 13, n % 13].map(|x| x - 6)) {
        let (form, d) = ([a, b, c].map(Int::new), b * b - 4 * a * c);
        let expected = d < 0 && reduced_forms(d).contains(&form);
        assert_eq!(forms::is_reduced(&form, &d.into()), expected, "{form:?}");
        assert!(!forms::is_reduced(&form, &(d - 4).into()));
    }
}

#[test]
fn only_fundamental_discriminants_are_called_fundamental() {
    let squarefree = |n: i32| (2..20).all(|p| n % (p * p) != 0);
    for d in -400..0_i32 {
        let expected = match d.rem_euclid(16) {
            1 | 5 | 9 | 13 => squarefree(d),
            8 | 12 => squarefree(d / 4),
            _ => false,
        };
        let outcome = forms::check_conductor(&(4 * d).into(), &d.into(), &2.into());
        assert_eq!(condition(outcome), if expected { "valid" } else { "fundamental" }, "{d}");
    }
}

#[test]
fn no_precision_lets_a_neighbour_of_a_class_polynomial_pass() {
    let known: [(i32, &[i64]); 4] = [
        (-3, &[0, 1]),
        (-15, &[-121_287_375, 191_025, 1]),
        (-20, &[-681_472_000, -1_264_000, 1]),
        (-23, &[12_771_880_859_375, -5_151_296_875, 3_491_750, 1]),
    ];
    for (d, coefficients) in known {
        let check = |index: usize, change: i64, prec: u32| {
            let mut polynomial: Vec<_> = coefficients.iter().map(|c| Int::new(*c)).collect();
            polynomial[index].0 += change;
            condition(class_polynomial::check(
                super::proof(),
                &polynomial,
                &reduced_forms(d),
                &d.into(),
                prec,
            ))
        };
        assert_eq!(check(0, 0, 70), "valid");
        let changes = (0..coefficients.len()).flat_map(|index| [(index, -1), (index, 1)]);
        for (index, change) in changes {
            for prec in (4..72).step_by(if index == 0 { 2 } else { 22 }) {
                assert_eq!(check(index, change, prec), "class-polynomial", "{d} at {prec} bits");
            }
        }
    }
}

#[test]
fn the_cosets_are_distinct_and_as_many_as_psi() {
    let psi = [1, 3, 4, 6, 6, 12, 8, 12, 12, 18, 12, 24, 14, 24, 24, 24, 18, 36];
    for (n, psi) in (1..).zip(psi) {
        let cosets: std::collections::BTreeSet<_> = isogeny::cosets(n).into_iter().collect();
        assert_eq!([cosets.len(), isogeny::cosets(n).len()], [psi; 2]);
        for [a, b, d] in cosets {
            assert!(a * d == n && b < d && coprime([a, b, d].map(u32::cast_signed)));
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn no_matrix_is_missed(
        x in -500..500, y in prop_oneof![100..870, 870..3000], entries in prop::array::uniform4(-7..8_i32),
        bits in prop::array::uniform2(prop_oneof![3..70_u32, 70..200_u32]),
        directions in prop::array::uniform2(0..12_usize), prec in prop_oneof![Just(64), Just(256_u32)],
    ) {
        let [a, b, c, d] = entries;
        let [a, b] = [a, b].map(|entry| entry * (a * d - b * c).signum());
        let degree = (a * d - b * c).unsigned_abs();
        prop_assume!(degree > 0);
        let from = Point::new((x, 1009), (y, 1013));
        let to = from.times(a).add(&Point::new(b, 0)).div(&from.times(c).add(&Point::new(d, 0)));
        // Each point is at the very edge of its ball.
        let [first, second] = [(0, &from), (1, &to)].map(|(k, point)| {
            let radius = (Rational::from(1) >> bits[k]) * point.1.clone().min(1.into());
            let centre = with_edge(point, radius.clone(), directions[k], prec).1;
            with_edge(&centre, radius, 0, prec).0
        });
        prop_assert_eq!(condition(lattice::check_no_matrix(&first, &second, degree)), "no-matrix");
        let primitive = entries.iter().fold(Integer::new(), |all, e| all.gcd(&(*e).into())) == 1;
        if primitive && bits[0].min(bits[1]) > 40 {
            prop_assert_eq!(condition(lattice::check_no_matrix(&first, &second, degree - 1)), "valid");
        }
    }
}

#[test]
fn a_miss_that_64_bits_cannot_see_is_still_a_miss() {
    let from = Point::new((1, 7), (9, 8));
    for offset in [Point::new(1, 0), Point::new(0, 1)] {
        let to = from.times(2).add(&offset.times(Rational::from(1) >> 150_u32));
        assert_eq!(condition(lattice::check_no_matrix(&from.ball(200), &to.ball(200), 9)), "valid");
    }
}
