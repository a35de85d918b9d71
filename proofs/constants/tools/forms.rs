//! Reduced forms and the Mahler measures of singular moduli, for small discriminants.

use super::ball::{PRECISION as P, j, size};
use super::interval::Interval;
use crate::arb::{Complex, Real};
use rug::Integer;

/// The reduced primitive forms [a, b, c] of discriminant −n; none if that is no discriminant.
pub fn reduced_forms(n: i64) -> Vec<[i64; 3]> {
    (1..=(n / 3).isqrt())
        .flat_map(|a| (1 - a..=a).map(move |b| [a, b, (b * b + n) / (4 * a)]))
        .filter(|&[a, b, c]| 4 * a * c - b * b == n && (a < c || a == c && b >= 0))
        .filter(|form| form.iter().fold(Integer::new(), |gcd, &x| gcd.gcd(&x.into())) == 1)
        .collect()
}

/// The singular moduli of discriminant −n.
pub fn singular_moduli(n: i64) -> Vec<Complex> {
    let root = |[a, b, _]: [i64; 3]| {
        Complex::new(Real::int(-b), Real::int(n).sqrt(P)).div_real(&Real::int(2 * a), P)
    };
    reduced_forms(n).into_iter().map(|form| j(&root(form))).collect()
}

/// Their Mahler measure.
pub fn mahler_measure(n: i64) -> Interval {
    let one = Interval::from(1);
    singular_moduli(n).iter().fold(one, |product, j| product * size(j).max(one))
}

#[test]
fn the_class_number_is_one_for_the_thirteen_known_discriminants() {
    let found: Vec<_> = (1..200).filter(|&n| reduced_forms(n).len() == 1).collect();
    assert_eq!(found, [3, 4, 7, 8, 11, 12, 16, 19, 27, 28, 43, 67, 163]);
}
