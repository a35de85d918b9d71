//! Rules out every integer matrix of bounded determinant between two τ discs, from a witness and
//! without a search (Lemma 24).

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, fail, require, within};
use super::lattice::Relation;
use super::pass::Pass;
use crate::certificate::{Exclusion, Int, Matrix, limits};
use rug::Integer;

fn dot(left: &Matrix, right: &Matrix) -> Integer {
    left.iter().zip(right).map(|(x, y)| Integer::from(&x.0 * &y.0)).sum()
}

/// ad − bc.
pub fn determinant([a, b, c, d]: &Matrix) -> Integer {
    Integer::from(&a.0 * &d.0) - &b.0 * &c.0
}

/// The determinant of the vectors in these columns, which are as many.
fn minor(vectors: &[Matrix], columns: &[usize]) -> Integer {
    let Some((first, rest)) = vectors.split_first() else { return Integer::from(1) };
    let term = |k: usize| {
        let others = [&columns[..k], &columns[k + 1..]].concat();
        minor(rest, &others) * &first[columns[k]].0 * if k.is_multiple_of(2) { 1 } else { -1 }
    };
    (0..columns.len()).map(term).sum()
}

/// The greatest common divisor of the largest minors of at most four vectors. It is 0 if they are
/// dependent, and 1 if they generate every integer vector of their span.
fn content(vectors: &[Matrix]) -> Integer {
    let subsets =
        (0..16_usize).map(|bits| (0..4).filter(|k| bits >> k & 1 == 1).collect::<Vec<_>>());
    let minors = subsets.filter(|columns| columns.len() == vectors.len());
    minors.fold(Integer::new(), |all, columns| all.gcd(&minor(vectors, &columns)))
}

/// Confirms that no integer matrix with a determinant from 1 to `bound` takes a point of `from`
/// to a point of `to` (Lemma 24).
pub fn check(
    pass: Pass,
    [from, to]: [&Ball; 2],
    bound: &Integer,
    Exclusion { rows, basis }: &Exclusion,
) -> Checked {
    let counted = rows.len() + basis.len() == 4 && basis.len() <= 2;
    require("rows-count", counted, "there must be four vectors, and at least two rows among them")?;
    for Int(entry) in rows.iter().chain(basis).flatten() {
        within(&entry.significant_bits(), limits::ENTRY_BITS, "the length of an entry in bits")?;
    }
    require("rows-independent", content(rows) != 0, "the rows are linearly dependent")?;

    let Relation { a, b, most_c, most_d, .. } = Relation::new(from, to, &Upper::of(bound));
    for [u1, u2, u3, u4] in rows {
        let [u1, u2] = [u1, u2].map(|entry| Ball::real(&entry.0, from.prec()));
        let factor =
            |k: usize, Int(last): &Int| pass.at_most(&a[k].mul(&u1).add(&b[k].mul(&u2)).plus(last));
        let most = most_c.mul(&factor(0, u3)).add(&most_d.mul(&factor(1, u4)));
        require("row", most.below(&Lower::of(1)), "a row is not shown to vanish on every matrix")?;
    }

    let spans = content(basis) == 1 && rows.iter().all(|u| basis.iter().all(|m| dot(u, m) == 0));
    require("basis", spans, "the basis does not generate the matrices on which the rows vanish")?;
    let least = match &basis[..] {
        [] => return Ok(()),
        [only] => determinant(only),
        [first, second] => {
            let sum = std::array::from_fn(|k| Int::new(&first[k].0 + &second[k].0));
            let (low, high) = (determinant(first), determinant(second));
            let middle = determinant(&sum) - &low - &high;
            let reduced = middle.abs() <= low && low <= high;
            require(
                "basis-reduced",
                reduced,
                "the determinant is not a reduced form on the basis",
            )?;
            low
        }
        _ => return fail("rows-count", "there are too few rows"),
    };
    require("basis-degree", least > *bound, "a matrix that the rows allow has too small a degree")
}
