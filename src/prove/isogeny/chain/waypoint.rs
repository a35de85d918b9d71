//! Splits a long step of composite degree at a curve whose invariant has a small degree.

use super::nodes::Nodes;
use super::tree::Edge;
use crate::algebra::modular::Forms;
use crate::algebra::relation::Recognition;
use crate::algebra::{Error, Polynomial, precision, roots};
use crate::certificate::limits;
use crate::prove::embedding::Embedded;
use crate::prove::isogeny::cosets;
use crate::prove::isogeny::search::Matrix;
use crate::prove::{guard, invert};

/// The degrees up to which the invariant is sought, in turn.
const DEGREES: [usize; 3] = [1, 2, 4];
/// The curves that are tried on one step.
const MOST_CURVES: usize = 6;
/// A search may take this part of the precision of the step that it would replace.
const SHARE: f64 = 0.25;

/// The proper divisors of a degree whose cosets may be listed, those nearest to its square root first.
pub fn divisors(degree: u32) -> Vec<u32> {
    let lower = (2..=degree.isqrt()).rev().filter(|m| degree.is_multiple_of(*m));
    let mut all: Vec<u32> = lower.flat_map(|m| [m, degree / m]).filter(|m| *m <= 1 << 16).collect();
    all.dedup();
    all
}

/// Adds a family that splits one of the steps, if one is found. `tried` holds the kinds of steps that have been looked at.
pub fn add_one(
    nodes: &mut Nodes,
    edges: &[Edge],
    tried: &mut Vec<(usize, usize, u32)>,
) -> Result<bool, Error> {
    for edge in edges.iter().filter(|edge| edge.bits.is_long()) {
        let kind = edge.kind(nodes);
        if tried.contains(&kind) || nodes.all.len() + 4 > limits::LISTED_ROOTS {
            continue;
        }
        tried.push(kind);
        if let Some(polynomial) = on_the_way(nodes, edge)? {
            let seeds = roots::all_roots(&polynomial)?;
            let roots: Vec<_> =
                seeds.into_iter().map(|seed| Embedded::root_near(&polynomial, seed)).collect();
            return nodes.add(&roots, &polynomial, false).map(|()| true);
        }
    }
    Ok(false)
}

/// The minimal polynomial of a new invariant through which the step factors.
fn on_the_way(nodes: &Nodes, edge: &Edge) -> Result<Option<Polynomial>, Error> {
    let Some(step) = nodes.between(edge.from, edge.to) else { return Ok(None) };
    let first_part = |m: u32| {
        let leaves = |coset: &Matrix| {
            step.after_undoing(coset).is_some_and(|rest| rest.degree == step.degree / m)
        };
        cosets::cosets(m).into_iter().find(leaves)
    };
    let parts: Vec<Matrix> =
        divisors(edge.degree).into_iter().take(MOST_CURVES).filter_map(first_part).collect();
    let heights = [edge.from, edge.to].map(|node| nodes.family_of(node).size.height());
    // An isogeny of degree n changes the height by about 6 log n at most.
    let height = heights[0].max(heights[1]) + 6.0 * f64::from(edge.degree).log2() + 64.0;
    let start = &nodes.all[edge.from];
    for degree in DEGREES.into_iter().filter(|_| !parts.is_empty()) {
        let search = Recognition { degree, length: (degree as f64 * height) as i64 };
        let bits = search.bits(search.length) + guard::MATRIX;
        if bits as f64 > SHARE * edge.bits.0.min(limits::PRECISION.into()) {
            break;
        }
        let (tau, prec) =
            (invert::enclose(&start.embedded, bits)?.enclosure.ball(), precision::working(bits));
        // On an edge of the domain this could be another preimage than the one for the matrix. Then nothing is found.
        for part in &parts {
            let j = Forms::at(&invert::reduce(part.apply(&tau, prec), prec), prec).j();
            let is_new = |found: &Polynomial| {
                nodes.families.iter().all(|family| family.is_end || family.polynomial != *found)
            };
            if let Some(found) = search.of(&j).filter(is_new) {
                return Ok(Some(found));
            }
        }
    }
    Ok(None)
}
