//! Finds class polynomials among the factors, by their largest roots.
//!
//! H_D has a real root very near 744 ± e^(π√|D|). Such a root only proposes D: an exact division decides.

use crate::algebra::arb::{Complex, IntegerPoly, Lower, Precision, Real, Upper};
use crate::algebra::forms::{self, Form};
use crate::algebra::{Horner, Polynomial, class_polynomial, laguerre};
use crate::progress::Progress;

const PREC: Precision = 320;
/// A class polynomial of degree 3 or more has a root above 2^this.
const LEAST_ROOT_BITS: i64 = 21;
/// How many roots are tried after one that points to a class polynomial.
const LOOKAHEAD: usize = 12;

/// Class polynomials that divide a polynomial, and the quotient unless that is constant.
pub type Split = (Vec<Polynomial>, Option<Polynomial>);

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

/// The reduced forms of D, unless H_D is plainly no factor or has a degree above `room`.
fn plausible(polynomial: &Polynomial, discriminant: i64, room: usize) -> Option<Vec<Form>> {
    let (degree, reduced) = (polynomial.degree(), forms::reduced(discriminant, room + 1).ok()?);
    // A factor has no greater measure, and each bound on a root is within a factor of 2^13 of it.
    let longest = polynomial.coefficients().iter().map(|c| c.significant_bits()).max()?;
    let is_short = forms::measure(&reduced).log2_ceil() <= i64::from(longest) + 14 * degree as i64;
    let fits = reduced.len() <= room && is_short;
    (fits && (reduced.len() < degree || class_polynomial::may_be(polynomial, discriminant)))
        .then_some(reduced)
}

fn product(factors: &[Polynomial]) -> IntegerPoly {
    match factors.split_at(factors.len() / 2) {
        ([], [only]) => IntegerPoly::new(only.coefficients()),
        (left, right) => product(left).mul(&product(right)),
    }
}

/// Divides by all of some class polynomials, of which there is at least one.
fn divide(polynomial: &Polynomial, factors: &[Polynomial]) -> Option<Split> {
    let divisor = Polynomial::primitive(product(factors).coefficients());
    if divisor.degree() < polynomial.degree() {
        return Some((factors.to_vec(), Some(polynomial.quotient(&divisor)?)));
    }
    (divisor == *polynomial).then(|| (factors.to_vec(), None))
}

/// Class polynomials that divide the polynomial. The first is found from its `most` largest roots.
///
/// A product costs far less than a division, so those that the next roots point to go out with it.
pub fn split(polynomial: &Polynomial, most: usize, progress: &Progress) -> Option<Split> {
    let (mut factors, mut room) = (Vec::new(), polynomial.degree());
    let (mut roots, mut left) = (large_roots(polynomial), most);
    while left > 0
        && room > 0
        && let Some(root) = roots.next()
    {
        left -= 1;
        if let Some(reduced) = discriminant_of(&root).and_then(|d| plausible(polynomial, d, room)) {
            factors.push(class_polynomial::compute(&reduced, progress).ok()?);
            (room, left) = (room - reduced.len(), left.max(LOOKAHEAD));
        }
    }
    if let [only] = &factors[..]
        && only == polynomial
    {
        polynomial.note_class_polynomial(only.class_discriminant()?);
        return Some((factors, None));
    }
    let all = (factors.len() > 1).then(|| divide(polynomial, &factors)).flatten();
    all.or_else(|| factors.chunks(1).find_map(|one| divide(polynomial, one)))
}
