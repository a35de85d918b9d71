//! Finds class polynomials among the factors, by their largest roots.
//!
//! H_D has a real root very near 744 ± e^(π√|D|). Such a root only proposes D: an exact division decides.

use crate::algebra::arb::{Complex, Lower, Precision, Real, Upper};
use crate::algebra::{Horner, Polynomial, class_polynomial, forms, laguerre};
use crate::check::progress::Progress;

const PREC: Precision = 320;
/// A class polynomial of degree 3 or more has a root above 2^this.
const LEAST_ROOT_BITS: i64 = 21;

/// A class polynomial that divides another, and the quotient unless that is constant.
pub type Split = (Polynomial, Option<Polynomial>);

/// The large roots, roughly and one of each complex pair, the largest first as a rule.
fn large_roots(polynomial: &Polynomial) -> impl Iterator<Item = Complex> {
    let (mut rest, mut last) = (Horner::rounded(polynomial, PREC), None::<Complex>);
    std::iter::from_fn(move || {
        if let Some(root) = &last {
            rest = rest.deflated(root, PREC)?;
        }
        let root = laguerre::largest_root(&rest)?;
        let is_real = root.im().abs_upper().shifted(64).below(&root.abs_lower());
        last = Some(if is_real { Complex::real(root.re().mid()) } else { root.mid() });
        last.clone().filter(|root| root.abs_upper().log2_ceil() > LEAST_ROOT_BITS)
    })
}

/// The D whose largest singular modulus this seems to be.
fn discriminant_of(root: &Complex) -> Option<i64> {
    let (pi, size) = (Real::pi(PREC), root.plus(-744, PREC).norm(PREC).sqrt(PREC));
    let nearest = size.log(PREC).div(&pi, PREC).sqr(PREC).to_f64().round() as i64;
    let expected = Real::int(nearest).sqrt(PREC).mul(&pi, PREC).exp(PREC);
    // The next term of j is 196884 q.
    let allowed = Upper::dyadic(1, 18).div(&size.abs_lower()).add(&size.abs_upper().shifted(-64));
    let residue = if root.re().is_negative() { 3 } else { 0 };
    let fits = root.im().is_zero()
        && nearest % 4 == residue
        && size
            .sub(&expected, PREC)
            .abs_upper()
            .div(&allowed.exactly())
            .below(&Lower::dyadic(1, 0));
    fits.then_some(-nearest)
}

/// Divides by H_D, if that is a factor.
fn divide(polynomial: &Polynomial, discriminant: i64, progress: &Progress) -> Option<Split> {
    let degree = polynomial.degree();
    let reduced = forms::reduced(discriminant, degree + 1).ok()?;
    // A factor has no greater measure, and each bound on a root is within a factor of 2^13 of it.
    let longest = polynomial.coefficients().iter().map(|c| c.significant_bits()).max()?;
    let is_short = forms::measure(&reduced).log2_ceil() <= i64::from(longest) + 14 * degree as i64;
    let may_divide = reduced.len() < degree
        || reduced.len() == degree && class_polynomial::may_be(polynomial, discriminant);
    if !(is_short && may_divide) {
        return None;
    }
    let factor = class_polynomial::compute(&reduced, progress).ok()?;
    if factor == *polynomial {
        polynomial.note_class_polynomial(discriminant);
        return Some((polynomial.clone(), None));
    }
    let quotient = polynomial.quotient(&factor)?;
    Some((factor, Some(quotient)))
}

/// A class polynomial that divides the polynomial, from those of its large roots that are in `tried`.
pub fn split(
    polynomial: &Polynomial,
    tried: std::ops::Range<usize>,
    progress: &Progress,
) -> Option<Split> {
    let roots = large_roots(polynomial).take(tried.end).skip(tried.start);
    roots.filter_map(|root| discriminant_of(&root)).find_map(|d| divide(polynomial, d, progress))
}
