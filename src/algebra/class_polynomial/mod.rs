//! Computes the class polynomial H_D exactly, from the shortest class invariant that D allows.

mod invariant;
mod nome;

use super::arb::{Precision, Real, RealPoly, Upper};
use super::forms::Form;
use super::residues::ResiduePoly;
use super::{Error, Polynomial, precision};
use crate::progress::Progress;
use invariant::Invariant;
use nome::Nomes;
use rug::Integer;

/// Below this many bits in all, a product is not worth handing to another thread.
const PARALLEL_BITS: usize = 40_000;
/// The bits after the point to which coefficients are computed, to tell them from their neighbours.
const GUARD: i64 = 48;
/// Enough to learn how large the invariants are.
const ROUGH_BITS: Precision = 64;

/// A quick test that H_D passes and a near miss fails. Modulo a prime p that is inert in the order,
/// the roots of H_D are supersingular, so they lie in the field of p² elements.
pub fn may_be(polynomial: &Polynomial, discriminant: i64) -> bool {
    let primes = std::iter::successors(Some(Integer::from(29)), |p| Some(p.clone().next_prime()));
    let inert = primes.filter(|p| Integer::from(discriminant).kronecker(p) == -1);
    let splits = |p| ResiduePoly::new(polynomial.coefficients(), p).splits_over_quadratic_field();
    polynomial.is_monic() && inert.map_while(|p| p.to_u8()).take(2).all(splits)
}

/// The product of x − value over forms with b ≥ 0 and their reduced opposites.
fn product(invariant: Invariant, half: &[Form], nomes: &Nomes, progress: &Progress) -> RealPoly {
    let prec = nomes.prec();
    if let [form] = half {
        let value = invariant.value(*form, nomes);
        progress.advance();
        return if form.is_ambiguous() {
            RealPoly::new(&[value.re().neg(), Real::int(1)])
        } else {
            RealPoly::new(&[value.norm(prec), value.re().shifted(1).neg(), Real::int(1)])
        };
    }
    // Forms with a large `a` cost the most, so deal them out evenly.
    let side = |first: usize| {
        let forms: Vec<Form> = half.iter().skip(first).step_by(2).copied().collect();
        product(invariant, &forms, nomes, progress)
    };
    let parallel = half.len() * prec as usize >= PARALLEL_BITS;
    let (left, right) =
        if parallel { rayon::join(|| side(0), || side(1)) } else { (side(0), side(1)) };
    left.mul(&right, prec)
}

/// H_D, from all the reduced forms of D.
pub fn compute(reduced: &[Form], progress: &Progress) -> Result<Polynomial, Error> {
    let discriminant = reduced[0].discriminant();
    let invariant = Invariant::shortest_for(discriminant);
    let half: Vec<Form> = reduced.iter().copied().filter(|form| form.b >= 0).collect();
    let (rough, one) = (invariant.nomes(discriminant, ROUGH_BITS), Upper::dyadic(1, 0));
    let size = half.iter().fold(one.clone(), |size, form| {
        let factor = invariant.value(*form, &rough).abs_upper().add(&one);
        size.mul(&factor.pow(if form.is_ambiguous() { 1 } else { 2 }))
    });
    progress.begin("computing the class polynomial", half.len());
    let nomes = invariant.nomes(discriminant, precision::working(size.log2_ceil() + GUARD));
    let balls = product(invariant, &half, &nomes, progress);
    let integers: Option<Vec<Integer>> =
        balls.coefficients().iter().map(Real::unique_integer).collect();
    let integers = integers.ok_or_else(|| {
        Error::undecided("the class polynomial could not be enclosed closely enough")
    })?;
    let polynomial = Polynomial::new(invariant.recover(&integers, discriminant))?;
    polynomial.note_class_polynomial(discriminant);
    Ok(polynomial)
}
