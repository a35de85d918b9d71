//! The claims about isogeny classes: of a pair at any degree, and of a curve and its conjugates.

use super::condition::{Checked, count, fail, require, within};
use super::conjugates::{Located, Roots};
use super::input::Number;
use super::pass::Pass;
use super::{chain, exclusion, galois, isogeny};
use crate::certificate::{
    Beyond, ConjugatesProof, Disc, Exclusion, Int, LatticeProof, Matrix, Pair, Single, limits,
};
use rug::Integer;

/// A bound on the degree of an isogeny.
pub fn degree_bound(Int(bound): &Int) -> Checked<&Integer> {
    within(bound, limits::lattice_degree(), "the maximal degree")?;
    require("positive", *bound > 0, "the maximal degree is not positive")?;
    Ok(bound)
}

/// Confirms that no isogeny between the two has degree at most `bound` (Lemma 24).
fn exclude(pass: Pass, [j, other]: [&Located; 2], bound: &Integer, witness: &Exclusion) -> Checked {
    exclusion::check(pass, j.discs_with(other).each_ref(), bound, witness)
}

fn locate_pair<'a>(
    pass: Pass,
    input: &'a Pair,
    tau: &'a [Disc; 2],
    proof: &'a LatticeProof,
) -> Checked<[Located<'a>; 2]> {
    let locate = |k: usize| {
        let (root, given) = (input.root_of(k), &input.j[k]);
        let j = Number::new(pass, root, given, &proof.derivation[k], true, &proof.precision)?;
        Located::new(pass, j, &tau[k], &proof.inversion[k])
    };
    Ok([locate(0)?, locate(1)?])
}

/// Checks a claim with the verdict `not-isogenous` (Lemmas 24 and 25).
pub fn check_not_isogenous(
    pass: Pass,
    input: &Pair,
    max_degree: &Int,
    beyond: Option<Beyond>,
    tau: &[Disc; 2],
    proof: &LatticeProof,
) -> Checked {
    let bound = degree_bound(max_degree)?;
    let bare = proof.conjugates.is_none() && proof.chain.is_none();
    require("witness-kind", bare, "`conjugates` and `chain` go with an isogeny")?;
    require("witness-kind", beyond != Some(Beyond::CmFields), "this proof says nothing of CM")?;
    let [first, second] = locate_pair(pass, input, tau, proof)?;
    if beyond.is_some() {
        first.check_covers_every_degree(&second, bound)?;
    }
    exclude(pass, [&first, &second], bound, &proof.exclusion)
}

/// Checks a claim with the verdict `isogenous` (Lemmas 24, 26, 27 and 30).
pub fn check_isogenous(
    pass: Pass,
    input: &Pair,
    max_degree: &Int,
    degree: &Int,
    matrix: &Matrix,
    tau: &[Disc; 2],
    proof: &LatticeProof,
) -> Checked {
    let Some(others) = &proof.conjugates else {
        return fail("witness-kind", "an isogeny needs the conjugates of j₁");
    };
    let bare = others.iter().all(|other| other.matrix.is_none() && other.exclusion.is_none());
    require("witness-kind", bare, "these conjugates take no matrix and no exclusion")?;
    let below = degree.0 <= *degree_bound(max_degree)?;
    require("degree-bound", below, "the degree is above the maximal degree")?;
    let [first, second] = locate_pair(pass, input, tau, proof)?;
    let roots = Roots::new(pass, first, others)?;
    if let Some(chain) = &proof.chain {
        let reached = chain::follow(pass, &roots, Some(&second), chain)?.pop().flatten();
        check_reached(reached.as_ref().filter(|product| *product == matrix), degree)?;
        isogeny::image(pass, matrix, tau.each_ref(), roots.0[0].precision)?;
    } else {
        roots.check_isogeny(pass, &second, degree, matrix)?;
    }
    exclude(pass, [&roots.0[0], &second], &(degree.0.clone() - 1), &proof.exclusion)
}

/// Confirms that a chain has given a matrix of this degree (Lemma 30).
fn check_reached(product: Option<&Matrix>, degree: &Int) -> Checked {
    let Some(product) = product else {
        return fail(
            "chain-end",
            "the steps do not reach a number, or not by the matrix of the claim",
        );
    };
    isogeny::check_primitive(count(degree, u32::MAX, "the degree")?, product)
}

fn locate_roots<'a>(
    pass: Pass,
    Single { root, j }: &'a Single,
    tau: &'a Disc,
    proof: &'a ConjugatesProof,
) -> Checked<Roots<'a>> {
    let j = Number::new(pass, root.as_ref(), j, &proof.derivation, true, &proof.precision)?;
    Roots::new(pass, Located::new(pass, j, tau, &proof.inversion)?, &proof.conjugates)
}

/// Checks a claim with the verdict `q-curve`, by an isogeny to each root (Lemmas 24, 26, 27 and 30).
pub fn check_q_curve(
    pass: Pass,
    input: &Single,
    degrees: &[Int],
    tau: &Disc,
    proof: &ConjugatesProof,
) -> Checked {
    let listed = degrees.len() == proof.conjugates.len() + 1 && degrees[0].0 == 1;
    require("degrees", listed, "the degrees must be 1, and then one for each other root")?;
    require("witness-kind", proof.multipliers.is_none(), "`multipliers` go with `not-q-curve`")?;
    let roots = locate_roots(pass, input, tau, proof)?;
    let reached =
        proof.chain.as_ref().map(|chain| chain::follow(pass, &roots, None, chain)).transpose()?;
    for (place, other) in (1..).zip(&proof.conjugates) {
        let (root, degree) = (&roots.0[place], &degrees[place]);
        let (Some(witness), true) = (&other.exclusion, other.matrix.is_some() != reached.is_some())
        else {
            return fail(
                "witness-kind",
                "each root needs an exclusion, and a matrix unless there is a chain",
            );
        };
        match &other.matrix {
            Some(matrix) => roots.check_isogeny(pass, root, degree, matrix)?,
            None => check_reached(reached.as_ref().and_then(|all| all[place].as_ref()), degree)?,
        }
        exclude(pass, [&roots.0[0], root], &(degree.0.clone() - 1), witness)?;
    }
    Ok(())
}

/// Checks a claim with the verdict `not-q-curve` (Lemmas 24 to 26, and 28 or 32).
pub fn check_not_q_curve(
    pass: Pass,
    input: &Single,
    max_degree: &Int,
    tau: &Disc,
    proof: &ConjugatesProof,
) -> Checked {
    let bound = degree_bound(max_degree)?;
    let bare = proof.chain.is_none() && proof.conjugates.iter().all(|other| other.matrix.is_none());
    require("witness-kind", bare, "a matrix cannot show that there is no isogeny")?;
    let roots = locate_roots(pass, input, tau, proof)?;
    let j = &roots.0[0];
    // Every root has the polynomial of j, and with it the same bound.
    j.check_covers_every_degree(j, bound)?;
    let mut unexcluded = vec![&j.values.ball];
    for (place, other) in (1..).zip(&proof.conjugates) {
        match &other.exclusion {
            Some(witness) => exclude(pass, [j, &roots.0[place]], bound, witness)?,
            None => unexcluded.push(&roots.0[place].values.ball),
        }
    }
    match &proof.multipliers {
        Some(multipliers) => galois::check_trace(pass, j.polynomial, &unexcluded, multipliers),
        None => galois::check_subsets(pass, j.polynomial, &unexcluded),
    }
}
