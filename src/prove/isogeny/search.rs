//! Searches for integer matrices that take τ₁ to τ₂.
//!
//! If τ₂ = (aτ₁ + b)/(cτ₁ + d) with determinant n, then |cτ₁ + d|² = n Im τ₁/Im τ₂. So there are
//! O(N) rows (c, d) for n ≤ N, and a and b are real linear functions of each.

use crate::algebra::arb::{Complex, Precision, Real, Upper};
use crate::algebra::precision;
use crate::prove::guard;
use crate::prove::invert::Enclosure;
use rug::Integer;

/// An integer matrix [a, b, c, d] that the τ discs do not rule out.
#[derive(Clone, Copy, Debug)]
pub struct Matrix {
    /// Its determinant.
    pub degree: u32,
    pub entries: [i64; 4],
}

impl Matrix {
    /// (aτ + b)/(cτ + d).
    pub fn apply(&self, tau: &Complex, prec: Precision) -> Complex {
        let [a, b, c, d] = self.entries;
        tau.times(a, prec).plus(b, prec).div(&tau.times(c, prec).plus(d, prec), prec)
    }
}

/// One of a and b, as c·`factors[0]` + d·`factors[1]`.
struct Entry {
    factors: [Real; 2],
    /// The factors modulo 1, in units of 2^-64.
    turns: [u64; 2],
    /// A bound on their errors in those units.
    error: u64,
}

impl Entry {
    fn new(factors: [Real; 2]) -> Self {
        let whole = |value: &Real| value.shifted(64).mid_float().to_integer().unwrap_or_default();
        let turns = factors.each_ref().map(|factor| whole(factor).to_u64_wrapping());
        let error = whole(&factors[0].rad().max(&factors[1].rad()).to_real()).to_u64();
        let finite = factors.iter().all(Real::is_finite);
        Self {
            factors,
            turns,
            error: error.filter(|_| finite).map_or(u64::MAX, |error| error.saturating_add(2)),
        }
    }

    fn is_excluded_quickly(&self, c: i64, d: i64) -> bool {
        let turns =
            self.turns[0].wrapping_mul(c as u64).wrapping_add(self.turns[1].wrapping_mul(d as u64));
        turns.min(turns.wrapping_neg())
            > self.error.saturating_mul(c.unsigned_abs() + d.unsigned_abs())
    }

    /// The integer that the entry may be.
    fn integer_at(&self, c: i64, d: i64, prec: Precision) -> Option<Integer> {
        let value = self.factors[0].times(c, prec).add(&self.factors[1].times(d, prec), prec);
        value.contains_integer().then(|| value.mid_float().to_integer().unwrap_or_default())
    }
}

/// The matrix of least determinant up to `max_degree` that is not ruled out, if there is one.
/// The discs are about 2^−`bits` wide, far too narrow for an entry to have two integer values.
pub fn least(from: &Enclosure, to: &Enclosure, max_degree: u32, bits: i64) -> Option<Matrix> {
    // Wider discs than the checker's, so that it excludes whatever is excluded here.
    let [from, to] = [from, to].map(|tau| tau.centre.clone().widened(&tau.radius.shifted(8)));
    let prec = precision::working(bits + guard::MATRIX);
    let products = [to.mul(&from, prec), to.clone()];
    let a = Entry::new(products.each_ref().map(|product| product.im().div(from.im(), prec)));
    let b =
        Entry::new([0, 1].map(|k| products[k].re().sub(&a.factors[k].mul(from.re(), prec), prec)));
    let complete = |c: i64, d: i64| {
        let (b, a) = (b.integer_at(c, d, prec)?, a.integer_at(c, d, prec)?);
        let degree = (Integer::from(&a * d) - &b * c).to_u32()?;
        Some(Matrix { degree, entries: [a.to_i64()?, b.to_i64()?, c, d] })
    };
    let whole = |bound: Upper| bound.to_real().to_f64() as i64;
    // CM curves have a matrix in almost every row, so look at small degrees first.
    let bounds = std::iter::successors(Some(max_degree.min(64)), |bound| {
        (*bound < max_degree).then(|| bound.saturating_mul(16).min(max_degree))
    });
    bounds.into_iter().find_map(|bound| {
        let reach = from.im().abs_upper().times(bound.into()).div(&to.im().abs_lower()).root(2);
        let row = |c: i64| {
            let last = whole(reach.add(&from.re().abs_upper().times(c.unsigned_abs())));
            (if c == 0 { 1 } else { -last }..=last).map(move |d| (c, d))
        };
        (0..=whole(reach.div(&from.im().abs_lower())))
            .flat_map(row)
            .filter(|&(c, d)| !a.is_excluded_quickly(c, d) && !b.is_excluded_quickly(c, d))
            .filter_map(|(c, d)| complete(c, d).filter(|matrix| matrix.degree <= bound))
            .min_by_key(|&Matrix { degree, entries: [_, _, c, d] }| (degree, c, d.abs(), d))
    })
}
