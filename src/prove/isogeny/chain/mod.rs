//! Large isogenies as products of small steps (Lemma 30).
//!
//! `nodes` has the numbers that a chain may visit, `tree` chooses the steps, `waypoint` finds further
//! numbers on the way, `element` writes one root in terms of another, and `steps` proves it all.

mod element;
mod nodes;
mod steps;
mod tree;
mod waypoint;

use super::cost::Bits;
use super::ends::{Ends, Witnesses};
use super::orbit;
use super::search::Matrix;
use crate::algebra::{Error, ErrorKind, Polynomial};
use crate::certificate::{Claim, ConjugatesProof, Int, Proof};
use crate::progress::Progress;
use crate::prove::conclude;
use crate::prove::embedding::Embedded;
use crate::theorem::Certificate;
use nodes::Nodes;
use steps::{Plan, Proved};

/// The least accuracy of the searches. No matrix of a degree that can be recorded fits it by chance.
const SEARCH_BITS: i64 = 256;

/// The certificate of a Q-curve, if a chain is far quicker than the `direct` proof, and its steps are true.
pub fn to_conjugates(
    j: &Embedded,
    conjugates: &[Embedded],
    minimal: &Polynomial,
    direct: Bits,
    coarse: i64,
    progress: &Progress,
) -> Result<Option<Certificate>, Error> {
    let nodes = Nodes::new(j, conjugates, minimal, coarse.max(SEARCH_BITS))?;
    let Some(plan) = plan(nodes, (1..=conjugates.len()).collect(), direct, progress)? else {
        return Ok(None);
    };
    let Some(own) = within_limits(plan.accuracy().first(j))? else { return Ok(None) };
    let Some(Proved { mut conjugates, chain, least, trace }) =
        within_limits(plan.prove(&own, None, progress))?.flatten()
    else {
        return Ok(None);
    };
    let mut degrees = vec![Int::new(1)];
    for (root, (matrix, exclusion)) in conjugates.iter_mut().zip(least) {
        degrees.push(Int::new(matrix.degree));
        root.exclusion = Some(exclusion);
    }
    let claim = Claim::QCurve { input: j.single(&own.point), degrees, tau: own.enclosure.disc() };
    let proof = ConjugatesProof {
        precision: Int::new(own.point.precision),
        derivation: j.derivation(Some(minimal)),
        inversion: own.enclosure.inversion(),
        conjugates,
        chain: Some(chain),
        multipliers: None,
    };
    conclude::certificate(claim, Proof::Conjugates(Box::new(proof)), [own.steps(), trace].concat())
        .map(Some)
}

/// The same for an isogeny of this degree between two numbers.
pub fn between(
    ends: &Ends,
    degree: u32,
    direct: Bits,
    progress: &Progress,
) -> Result<Option<Certificate>, Error> {
    // An isogeny of prime degree is no product.
    if ends.is_shared && waypoint::divisors(degree).is_empty() {
        return Ok(None);
    }
    let conjugates = orbit::conjugates(&ends.embedded[0], &ends.minimal[0])?;
    let mut nodes = Nodes::new(&ends.embedded[0], &conjugates, &ends.minimal[0], SEARCH_BITS)?;
    let end = nodes.add_end(&ends.embedded[1], &ends.minimal[1])?;
    if nodes.all[end].matrix.is_none_or(|matrix| matrix.degree != degree) {
        return Ok(None);
    }
    let Some(plan) = plan(nodes, vec![end], direct, progress)? else { return Ok(None) };
    let Some(pair) = within_limits(ends.locate(plan.accuracy()))? else { return Ok(None) };
    let Some(Proved { conjugates, chain, mut least, trace }) =
        within_limits(plan.prove(&pair[0], Some(&pair[1]), progress))?.flatten()
    else {
        return Ok(None);
    };
    let (Matrix { degree, entries }, exclusion) = least.swap_remove(0);
    let claim = Claim::Isogenous {
        input: ends.input(&pair),
        max_degree: Int::new(degree),
        degree: Int::new(degree),
        matrix: entries.map(Int::new),
        tau: pair.each_ref().map(|j| j.enclosure.disc()),
    };
    ends.certificate(
        claim,
        pair,
        Witnesses { exclusion, conjugates: Some(conjugates), chain: Some(chain), trace },
    )
    .map(Some)
}

/// `None` for what is past a limit. The direct route then refuses, and says what is known.
fn within_limits<T>(result: Result<T, Error>) -> Result<Option<T>, Error> {
    match result {
        Err(error) if error.kind() == ErrorKind::Limit => Ok(None),
        result => result.map(Some),
    }
}

/// The steps to the wanted nodes, if they are to be preferred.
fn plan(
    mut nodes: Nodes,
    wanted: Vec<usize>,
    direct: Bits,
    progress: &Progress,
) -> Result<Option<Plan>, Error> {
    progress.begin("choosing the steps", 0);
    let mut tried = Vec::new();
    loop {
        let Some(edges) = tree::cheapest(&nodes, &wanted) else { return Ok(None) };
        if !waypoint::add_one(&mut nodes, &edges, &mut tried)? {
            let costs: Vec<Bits> = edges.iter().map(|edge| edge.bits).collect();
            let is_better = direct.loses_to(wanted.len(), &costs);
            return Ok(is_better.then(|| Plan::new(nodes, wanted, edges)).flatten());
        }
    }
}
