//! Isogenies between two singular moduli, from their forms alone (Lemma 33).

use super::classes::degree_bound;
use super::cm::Candidates;
use super::condition::{Checked, count, fail, require};
use super::pass::Pass;
use super::{exclusion, forms, isogeny};
use crate::certificate::{Beyond, Disc, Form, Int, Matrix, Pair, SingularProof};
use rug::Integer;

/// The precision of the points of the forms, whose entries are far shorter.
const POINT_BITS: u32 = 512;

/// Two forms with their discriminants. Their points are preimages of j₁ and j₂, and lie in the τ discs.
struct Points<'a>([(&'a Form, Integer); 2]);

impl<'a> Points<'a> {
    fn new(
        pass: Pass<'a>,
        input: &'a Pair,
        tau: &[Disc; 2],
        proof: &'a SingularProof,
    ) -> Checked<Self> {
        let point = |k: usize| {
            let given = (input.needed_root(k), &input.j[k]);
            let candidates = Candidates::new(pass, given, None, &tau[k], &proof.cm[k])?;
            candidates.check_singular(|_, _, _| Ok(()))?;
            candidates.candidate()
        };
        Ok(Self([point(0)?, point(1)?]))
    }

    /// Confirms that no isogeny has degree at most `bound` (Lemmas 24 and 33).
    fn check_none_up_to(&self, pass: Pass, bound: &Integer, proof: &SingularProof) -> Checked {
        let Some(witness) = &proof.exclusion else {
            let differ = !Integer::from(&self.0[0].1 * &self.0[1].1).is_perfect_square();
            return require("cm-fields", differ, "the two have CM by orders in the same field");
        };
        let point = |([a, b, _], discriminant): &(&Form, Integer)| {
            forms::point([&a.0, &b.0], discriminant, POINT_BITS)
        };
        exclusion::check(pass, self.0.each_ref().map(point).each_ref(), bound, witness)
    }
}

/// Checks a claim with the verdict `not-isogenous` (Lemma 33).
pub fn check_not_isogenous(
    pass: Pass,
    input: &Pair,
    max_degree: &Int,
    beyond: Option<Beyond>,
    tau: &[Disc; 2],
    proof: &SingularProof,
) -> Checked {
    let bound = degree_bound(max_degree)?;
    if !matches!((beyond, &proof.exclusion), (None, _) | (Some(Beyond::CmFields), None)) {
        return fail("witness-kind", "this proof does not give the reason that `beyond` names");
    }
    Points::new(pass, input, tau, proof)?.check_none_up_to(pass, bound, proof)
}

/// Checks a claim with the verdict `isogenous` (Lemma 33).
pub fn check_isogenous(
    pass: Pass,
    input: &Pair,
    max_degree: &Int,
    degree: &Int,
    matrix: &Matrix,
    tau: &[Disc; 2],
    proof: &SingularProof,
) -> Checked {
    let n = count(degree, u32::MAX, "the degree")?;
    require(
        "degree-bound",
        n <= *degree_bound(max_degree)?,
        "the degree is above the maximal degree",
    )?;
    isogeny::check_short(matrix)?;
    isogeny::check_primitive(n, matrix)?;
    let points = Points::new(pass, input, tau, proof)?;

    // The second form at (aX + bY, cX + dY), which must be a multiple of the first.
    let [(first, _), ([Int(p), Int(q), Int(r)], _)] = &points.0;
    let [a, b, c, d] = matrix.each_ref().map(|entry| &entry.0);
    let at = |x: Integer, y: Integer| (Integer::from(p * &x) + q * &y) * x + y.square() * r;
    let (leading, constant) = (at(a.clone(), c.clone()), at(b.clone(), d.clone()));
    let middle = at(Integer::from(a + b), Integer::from(c + d)) - &leading - &constant;
    let in_proportion =
        |k: usize, entry: Integer| entry * &first[0].0 == leading.clone() * &first[k].0;
    require(
        "matrix-forms",
        in_proportion(1, middle) && in_proportion(2, constant),
        "the matrix does not take the point of the first form to that of the second",
    )?;
    points.check_none_up_to(pass, &(n - 1).into(), proof)
}
