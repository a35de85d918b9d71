//! Shows that some roots of a polynomial do not hold all the conjugates of any one of them.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, require, within};
use super::pass::Pass;
use crate::certificate::{Int, limits};

/// Confirms that the root in the first ball has a conjugate in none of them, by trying each subset (Lemma 28).
pub fn check_subsets(pass: Pass, polynomial: &[Int], roots: &[&Ball]) -> Checked {
    let (j, others) = (roots[0], &roots[1..]);
    within(&others.len(), limits::UNEXCLUDED_ROOTS, "the number of roots without an exclusion")?;
    let leading = Ball::real(&polynomial[polynomial.len() - 1].0, j.prec());
    let proved = none_is_integral(pass, &times_linear(&[leading], j), others);
    require("conjugate", proved, "no root with an exclusion is shown to be a conjugate of j")
}

/// The polynomial times x − `root`. Constant terms come first.
fn times_linear(polynomial: &[Ball], root: &Ball) -> Vec<Ball> {
    let zero = [Ball::real(0, root.prec())];
    let (shifted, padded) = (zero.iter().chain(polynomial), polynomial.iter().chain(&zero));
    shifted.zip(padded).map(|(high, low)| high.sub(&low.mul(root))).collect()
}

/// Whether the polynomial, times x − r for the r of any subset of the roots, has a coefficient
/// that is not an integer.
fn none_is_integral(pass: Pass, polynomial: &[Ball], roots: &[&Ball]) -> bool {
    let Some((first, rest)) = roots.split_first() else {
        return polynomial
            .iter()
            .any(|c| pass.differ(c, &Ball::real(c.mid_re().round_ref(), c.prec())));
    };
    none_is_integral(pass, polynomial, rest)
        && none_is_integral(pass, &times_linear(polynomial, first), rest)
}

/// Confirms that the root in each ball has a conjugate in none of them, by one trace (Lemma 32).
pub fn check_trace(
    pass: Pass,
    polynomial: &[Int],
    roots: &[&Ball],
    multipliers: &[Int],
) -> Checked {
    let counted = multipliers.len() == polynomial.len().saturating_sub(2);
    require("multipliers-count", counted, "the multipliers must be one fewer than the degree")?;
    let is_paired = |root: &&&Ball| !roots.iter().all(|other| pass.differ(&root.conj(), other));
    let mut sum = Upper::ZERO;
    for root in roots.iter().filter(is_paired) {
        let real = |Int(value): &Int| Ball::real(value, root.prec());
        // The partial sums of Horner's rule at a root are algebraic integers.
        let mut partial = real(&polynomial[polynomial.len() - 1]);
        let mut value = Ball::real(0, root.prec());
        for (coefficient, multiplier) in polynomial.iter().rev().skip(1).zip(multipliers) {
            partial = partial.mul(root).add(&real(coefficient));
            value = value.add(&partial.mul(&real(multiplier)));
        }
        let part = value.re().sub(&Ball::real(value.mid_re().floor_ref(), value.prec()));
        let positive = Upper::ZERO.below(&pass.at_least(&part));
        require("fraction-positive", positive, "a real part is not shown to miss the integers")?;
        sum = sum.add(&pass.at_most(&part));
    }
    require(
        "fraction-sum",
        sum.below(&Lower::of(1)),
        "the fractional parts do not add up to less than 1",
    )
}
