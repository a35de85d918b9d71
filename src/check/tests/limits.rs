//! The limits that are met only in the middle of a computation.

use super::condition;
use crate::certificate::{Fraction, Int};
use crate::check::ball::Ball;
use crate::check::field::Field;
use crate::check::lattice;
use rug::{Integer, Rational};

/// Tries x at an element of Q[x]/(x²⁵⁶ + `constant`) whose first coordinate is given.
fn try_x(constant: Integer, first: Rational) -> &'static str {
    let (mut modulus, mut coordinates) = (vec![Int::new(0); 257], vec![Fraction(0.into()); 256]);
    (modulus[0], modulus[256], coordinates[0]) = (Int(constant), Int::new(1), Fraction(first));
    let field = Field::new(super::proof(), &modulus);
    let element = field.element(&coordinates).unwrap();
    condition(field.check_vanishes(&[0, 1].map(Int::new), &element))
}

#[test]
fn a_product_is_refused_for_the_size_of_any_of_its_parts() {
    let long = |log_bits: u32| Integer::from(1) << (1_u32 << log_bits);
    assert_eq!(try_x(long(12), long(12).into()), "vanishing");
    assert_eq!(try_x(long(14), 1.into()), "limit");
    assert_eq!(try_x(1.into(), long(22).into()), "limit");
    assert_eq!(try_x(1.into(), (1, long(21) << 9999).into()), "limit");
}

#[test]
fn a_search_for_matrices_that_has_no_end_is_refused() {
    let (from, to) = (Ball::new(0, 1, 64), Ball::new(0.3, 0, 64));
    assert_eq!(condition(lattice::check_no_matrix(&from, &to, 1)), "limit");
}

#[test]
fn a_leading_coefficient_does_not_pile_up() {
    // 2^(2^20) x² = 2^(2^20), so x is ±1. Uncancelled, 256 products would need 2^29 bits.
    let leading = Integer::from(1) << (1_u32 << 20);
    let field = Field::new(super::proof(), &[Int(-leading.clone()), Int::new(0), Int(leading)]);
    let x = field.element(&[0, 1].map(|c| Fraction(c.into()))).unwrap();
    let mut polynomial = vec![Int::new(0); 257];
    (polynomial[0], polynomial[256]) = (Int::new(-1), Int::new(1));
    assert_eq!(condition(field.check_vanishes(&polynomial, &x)), "valid");
}
