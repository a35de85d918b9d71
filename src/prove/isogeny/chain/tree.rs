//! Chooses the steps of a chain: a spanning tree of the least cost, without its idle branches.

use super::nodes::Nodes;
use crate::prove::isogeny::cost::Bits;
use std::collections::HashMap;

/// Below this precision, writing one root in terms of the other costs more than it saves.
const ELEMENT_BITS: f64 = 16384.0;

/// A step that is planned.
#[derive(Clone, Copy)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub degree: u32,
    /// Whether `to` is to be written as a polynomial in `from`.
    pub has_element: bool,
    pub bits: Bits,
}

impl Edge {
    /// What the cost depends on: the two families and the degree.
    pub fn kind(&self, nodes: &Nodes) -> (usize, usize, u32) {
        (nodes.all[self.from].family, nodes.all[self.to].family, self.degree)
    }

    fn priced(self, nodes: &Nodes) -> (bool, Bits) {
        let sizes = [self.from, self.to].map(|node| nodes.family_of(node).size);
        let plain = Bits::apart(self.degree, sizes);
        match plain.0 > ELEMENT_BITS && nodes.partners(self.from, self.to).is_some() {
            true => (true, Bits::of_norm(self.degree, sizes, sizes[0].degree)),
            false => (false, plain),
        }
    }
}

/// Steps from j that reach all the wanted nodes, each after the one before it. This is Prim's method.
pub fn cheapest(nodes: &Nodes, wanted: &[usize]) -> Option<Vec<Edge>> {
    let mut prices = HashMap::new();
    let mut waiting: Vec<(usize, Option<Edge>)> =
        (1..nodes.all.len()).map(|to| (to, None)).collect();
    let (mut edges, mut from) = (Vec::new(), 0);
    while waiting.iter().any(|(node, _)| wanted.contains(node)) {
        for (to, best) in waiting.iter_mut().filter(|_| !nodes.family_of(from).is_end) {
            let Some(step) = nodes.between(from, *to) else { continue };
            let edge =
                Edge { from, to: *to, degree: step.degree, has_element: false, bits: Bits(0.0) };
            let (has_element, bits) =
                *prices.entry(edge.kind(nodes)).or_insert_with(|| edge.priced(nodes));
            if best.is_none_or(|best| bits < best.bits) {
                *best = Some(Edge { has_element, bits, ..edge });
            }
        }
        let offers = waiting.iter().filter_map(|(_, best)| *best);
        let edge = offers.min_by(|x, y| x.bits.0.total_cmp(&y.bits.0))?;
        waiting.retain(|(node, _)| *node != edge.to);
        edges.push(edge);
        from = edge.to;
    }
    let mut needed = wanted.to_vec();
    for edge in edges.iter().rev() {
        if needed.contains(&edge.to) {
            needed.push(edge.from);
        }
    }
    edges.retain(|edge| needed.contains(&edge.to));
    Some(edges)
}
