//! Finds the least integer matrix that takes τ₁ to τ₂, or the rows that rule all of them out.
//!
//! If τ₂ = (aτ₁ + b)/(cτ₁ + d) with a determinant up to N, then c and d are bounded, and a and b
//! are real linear functions of them. LLL finds integer rows that must then vanish on (a, b, c, d).
//! What they leave is nothing, the multiples of one matrix, or for CM curves a plane (Lemma 24).

use crate::algebra::arb::{self, Complex, Lower, Precision, Real, Upper};
use crate::algebra::{precision, relation};
use crate::certificate::{Exclusion, Int};
use crate::prove::guard;
use crate::prove::invert::Enclosure;
use rug::Integer;
use rug::ops::DivRounding;
use std::array::from_fn;

/// The bits after the point of the lattice's entries, beyond those of its rows.
const ROUNDING_BITS: i64 = 12;

type Vector = [Integer; 4];

/// An integer matrix [a, b, c, d] that the τ discs do not rule out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// Its determinant.
    pub degree: u32,
    pub entries: [i64; 4],
}

impl Matrix {
    /// The matrix that fixes every τ.
    pub const IDENTITY: Self = Self { degree: 1, entries: [1, 0, 0, 1] };

    /// The primitive matrix that takes the image of τ under `start` to its image under this one, unless it is too large.
    pub fn after_undoing(&self, start: &Self) -> Option<Self> {
        let [[a, b, c, d], [p, q, r, s]] = [self, start].map(|m| m.entries.map(i128::from));
        let entries =
            [a * s - b * r, b * p - a * q, c * s - d * r, d * p - c * q].map(Integer::from);
        let content = entries.iter().fold(Integer::new(), Integer::gcd);
        Self::of(&entries.map(|entry| entry / &content))
    }

    fn of(vector: &Vector) -> Option<Self> {
        let [a, b, c, d] = vector.each_ref().map(Integer::to_i64);
        Some(Self { degree: determinant(vector).to_u32()?, entries: [a?, b?, c?, d?] })
    }

    /// (aτ + b)/(cτ + d).
    pub fn apply(&self, tau: &Complex, prec: Precision) -> Complex {
        let [a, b, c, d] = self.entries;
        tau.times(a, prec).plus(b, prec).div(&tau.times(c, prec).plus(d, prec), prec)
    }
}

/// What two τ discs show.
pub enum Search {
    /// No matrix has a determinant within the bound.
    None(Exclusion),
    /// This one fits, and none has a smaller determinant.
    Least(Matrix, Exclusion),
    /// One fits, and its determinant is too large to work with.
    Vast(Integer),
    /// The discs are too wide.
    Unresolved,
}

impl Search {
    /// The matrix that fits, if there is one to work with.
    pub fn matrix(&self) -> Option<Matrix> {
        match self {
            Self::Least(matrix, _) => Some(*matrix),
            _ => None,
        }
    }
}

/// a = c·`a[0]` + d·`a[1]`, and likewise b, for |c| ≤ 2^`log_sizes[0]` and |d| ≤ 2^`log_sizes[1]`.
struct Relation {
    a: [Real; 2],
    b: [Real; 2],
    /// Each factor is off by less than this, in the checker too.
    error: Upper,
    log_sizes: [i64; 2],
    prec: Precision,
}

impl Relation {
    fn new([from, to]: [Complex; 2], bound: &Integer, bits: i64) -> Self {
        let prec = precision::working(bits + guard::MATRIX);
        let products = [to.mul(&from, prec), to.clone()];
        let a = products.each_ref().map(|product| product.im().div(from.im(), prec));
        let b = [0, 1].map(|k| products[k].re().sub(&a[k].mul(from.re(), prec), prec));
        let error = a.iter().chain(&b).fold(Upper::dyadic(1, -bits), |most, x| most.max(&x.rad()));
        let bound = Real::from_integer(bound).abs_upper();
        let reach = from.im().abs_upper().mul(&bound).div(&to.im().abs_lower()).root(2);
        let most_c = reach.div(&from.im().abs_lower());
        let most_d = reach.add(&from.re().abs_upper().mul(&most_c));
        let log_sizes = [most_c, most_d].map(|most| most.log2_ceil().max(0));
        let [a, b] = [a, b].map(|factors| factors.map(|factor| factor.mid()));
        Self { a, b, error, log_sizes, prec }
    }

    /// A basis of all rows, reduced with the first two entries weighed by 2^−`scale`.
    fn reduced_rows(&self, scale: i64) -> [Vector; 4] {
        let shift = |k: usize| self.log_sizes[k] + scale + ROUNDING_BITS;
        let (zero, one) = (Real::zero(), Real::int(1));
        let unit = |present: bool| if present { &one } else { &zero };
        let rows = from_fn(|i| {
            from_fn(|k| match (i, k) {
                (_, 0 | 1) => relation::scaled(unit(i == k), ROUNDING_BITS),
                (0, _) => relation::scaled(&self.a[k - 2], shift(k - 2)),
                (1, _) => relation::scaled(&self.b[k - 2], shift(k - 2)),
                _ => relation::scaled(unit(i == k), shift(k - 2)),
            })
        });
        arb::reducing_transform(&rows)
    }

    /// Whether the row is below ½ in size, and so zero, on every matrix in range.
    fn vanishes(&self, row: &Vector) -> bool {
        let (u, prec) = (row.each_ref().map(Real::from_integer), self.prec);
        let blur = u[0].abs_upper().add(&u[1].abs_upper()).mul(&self.error);
        let [first, second] = [0, 1].map(|k| {
            let sum = self.a[k].mul(&u[0], prec).add(&self.b[k].mul(&u[1], prec), prec);
            sum.add(&u[2 + k], prec).abs_upper().add(&blur).shifted(self.log_sizes[k])
        });
        first.add(&second).below(&Lower::dyadic(1, -1))
    }

    /// Whether the discs allow the matrix.
    fn fits(&self, matrix: &Vector) -> bool {
        let ([a, b, c, d], prec) = (matrix.each_ref().map(Real::from_integer), self.prec);
        let blur = c.abs_upper().add(&d.abs_upper()).mul(&self.error);
        [(a, &self.a), (b, &self.b)].iter().all(|(entry, [x, y])| {
            let value = x.mul(&c, prec).add(&y.mul(&d, prec), prec);
            !blur.below(&value.sub(entry, prec).abs_lower())
        })
    }
}

fn determinant([a, b, c, d]: &Vector) -> Integer {
    Integer::from(a * d) - b * c
}

/// `first` + `factor` · `second`.
fn combined(first: &Vector, factor: impl Into<Integer>, second: &Vector) -> Vector {
    let factor = factor.into();
    from_fn(|k| Integer::from(&factor * &second[k]) + &first[k])
}

/// The basis on which the determinant is a reduced form, if it is positive definite.
fn gauss_reduced(basis: Vec<Vector>) -> Option<Vec<Vector>> {
    let [mut first, mut second] = match <[Vector; 2]>::try_from(basis) {
        Ok(plane) => plane,
        Err(other) => return (other.len() < 2).then_some(other),
    };
    loop {
        let (low, high) = (determinant(&first), determinant(&second));
        let middle = determinant(&combined(&first, 1, &second)) - &low - &high;
        if low <= 0 || middle.clone().square() >= Integer::from(&low * &high) * 4_u32 {
            return None;
        } else if low > high {
            std::mem::swap(&mut first, &mut second);
        } else if *middle.as_abs() > low {
            second = combined(&second, -(middle + &low).div_floor(low * 2_u32), &first);
        } else {
            return Some(vec![first, second]);
        }
    }
}

/// The least matrix in the span of a reduced basis. Ties go to the least c ≥ 0, |d| and d.
fn shortest(basis: &[Vector]) -> Option<Vector> {
    let mut short = basis.to_vec();
    if let [first, second] = basis {
        short.extend([1, -1].map(|sign| combined(first, sign, second)));
    }
    let signed =
        |m: Vector| if m[2] < 0 || m[2] == 0 && m[3] < 0 { m.map(|entry| -entry) } else { m };
    let order = |m: &Vector| (determinant(m), m[2].clone(), m[3].clone().abs(), m[3].clone());
    short.into_iter().map(signed).min_by_key(order)
}

/// Searches up to the determinant `bound`, between discs that are about 2^−`bits` wide.
pub fn least(from: &Enclosure, to: &Enclosure, bound: &Integer, bits: i64) -> Search {
    // Wider discs than the checker's, so that it excludes whatever is excluded here.
    let balls = [from, to].map(|tau| tau.centre.clone().widened(&tau.radius.shifted(8)));
    least_between(balls, bound, bits)
}

/// The same between two balls.
pub fn least_between(balls: [Complex; 2], bound: &Integer, bits: i64) -> Search {
    let relation = Relation::new(balls, bound, bits);
    if !relation.error.is_finite() {
        return Search::Unresolved;
    }
    let [log_c, log_d] = relation.log_sizes;
    // Rows of the first length leave no matrix by chance. A near miss needs longer ones.
    let longest = -relation.error.log2_ceil() - log_c.max(log_d) - 4;
    let first = ((log_c + log_d) / 2 + 10).min(longest);
    let scales = std::iter::successors(Some(first), |scale| {
        (*scale < longest).then(|| (2 * scale).min(longest))
    });
    let attempt = |scale| {
        let all = relation.reduced_rows(scale);
        let (good, rest): (Vec<usize>, Vec<usize>) =
            (0..4).partition(|i| relation.vanishes(&all[*i]));
        let mut basis = Vec::new();
        if !rest.is_empty() {
            let inverse = arb::inverse(&all);
            basis =
                gauss_reduced(rest.iter().map(|&k| from_fn(|i| inverse[i][k].clone())).collect())?;
        }
        let least = shortest(&basis).filter(|matrix| determinant(matrix) <= *bound);
        let exclusion = Exclusion {
            rows: good.iter().map(|&i| all[i].clone().map(Int)).collect(),
            basis: basis.into_iter().map(|matrix| matrix.map(Int)).collect(),
        };
        let Some(least) = least else { return Some(Search::None(exclusion)) };
        let degree = Some(determinant(&least)).filter(|n| *n > 0 && relation.fits(&least))?;
        Some(
            Matrix::of(&least)
                .map_or(Search::Vast(degree), |matrix| Search::Least(matrix, exclusion)),
        )
    };
    scales.filter(|scale| *scale > 0).find_map(attempt).unwrap_or(Search::Unresolved)
}
