//! Proves the steps of a chain, each at the precision that it needs (Lemmas 27 and 30).

use super::element::{self, Expressed};
use super::nodes::{self, Nodes};
use super::tree::Edge;
use crate::algebra::arb::Upper;
use crate::algebra::{Error, precision};
use crate::certificate::{Chain, Conjugate, Exclusion, Expression, Int, Link, Waypoint};
use crate::progress::Progress;
use crate::prove::invert::Inverted;
use crate::prove::isogeny::cosets;
use crate::prove::isogeny::orbit::{self, Accuracy};
use crate::prove::isogeny::search::{Matrix, Search};
use crate::prove::newton::Trace;
use crate::prove::{convert, guard};
use std::collections::HashMap;
use std::collections::hash_map::Entry;

/// A step, with what the checker multiplies its distance by.
struct Step {
    edge: Edge,
    /// A bound on the degree of the number at its start over that at its end.
    over: usize,
    total: Upper,
    bits: i64,
}

/// A chain whose precisions are known.
pub struct Plan {
    nodes: Nodes,
    wanted: Vec<usize>,
    steps: Vec<Step>,
}

/// The parts of a certificate that a chain gives.
pub struct Proved {
    pub conjugates: Vec<Conjugate>,
    pub chain: Chain,
    /// For each wanted node, the product of the steps, and what rules out a smaller one.
    pub least: Vec<(Matrix, Exclusion)>,
    /// Newton's steps for all the listed roots.
    pub trace: Trace,
}

/// The polynomials of the steps that have one, by the kind of the step.
type Elements = HashMap<(usize, usize, u32), Expressed>;

impl Plan {
    /// `None` if a step is past a limit.
    pub fn new(nodes: Nodes, wanted: Vec<usize>, edges: Vec<Edge>) -> Option<Self> {
        let mut totals = HashMap::new();
        let step = |edge: Edge| {
            let [source, target] = [edge.from, edge.to].map(|node| nodes.family_of(node));
            let polynomials = [&source.polynomial, &target.polynomial];
            let [d, e] = polynomials.map(|polynomial| polynomial.degree());
            let degrees = if edge.has_element { [d.div_ceil(e), 1] } else { [d, e] };
            let roots: Vec<_> =
                nodes.all[source.nodes.clone()].iter().map(|node| &node.rough).collect();
            let bound = || orbit::norm_bound(polynomials, &roots, edge.degree, degrees);
            let total = totals.entry(edge.kind(&nodes)).or_insert_with(bound).clone()?;
            let bits = cosets::bits_needed(&total, &nodes.all[edge.to].rough).max(nodes.coarse);
            Some(Step { edge, over: degrees[0], total, bits })
        };
        let steps = edges.into_iter().map(step).collect::<Option<_>>()?;
        Some(Self { nodes, wanted, steps })
    }

    /// The accuracies for j, and for the j₂ of a pair.
    pub fn accuracy(&self) -> Accuracy {
        let coarse = self.nodes.coarse;
        Accuracy { coarse, fine: self.steps.iter().map(|step| step.bits).fold(coarse, i64::max) }
    }

    /// The chain from j, and for a pair to its `end`, unless a step is a near miss.
    pub fn prove(
        &self,
        j: &Inverted,
        end: Option<&Inverted>,
        progress: &Progress,
    ) -> Result<Option<Proved>, Error> {
        let Some(elements) = self.elements()? else { return Ok(None) };
        let listed = self.locate(&elements, progress)?;
        let at: HashMap<usize, &Inverted> = [(0, j)]
            .into_iter()
            .chain(listed.iter().map(|(node, root)| (*node, root)))
            .chain(self.wanted.last().copied().zip(end))
            .collect();
        // The nodes of a certificate leave out idle waypoints, and have the end last.
        let number = |node: usize| match node {
            0 => Int::new(0),
            _ => Int::new(1 + listed.iter().take_while(|(other, _)| *other != node).count()),
        };
        let family = |node: usize| {
            self.nodes.family_of(node).nodes.clone().map(|root| at[&root]).collect::<Vec<_>>()
        };
        if !self.steps.iter().all(|step| {
            orbit::are_apart(&family(step.edge.from)) && orbit::are_apart(&family(step.edge.to))
        }) {
            return Ok(None);
        }

        progress.begin("proving the steps", self.steps.len());
        let (mut links, mut reached) = (Vec::new(), HashMap::from([(0, (Matrix::IDENTITY, None))]));
        for Step { edge, over, total, bits } in &self.steps {
            let pair = [j, at[&edge.to]];
            // The preimages may be others than the rough ones, if they are close to an edge of the domain.
            let Search::Least(product, exclusion) = nodes::search(pair, self.nodes.coarse) else {
                return Ok(None);
            };
            let step = product
                .after_undoing(&reached[&edge.from].0)
                .filter(|step| step.degree == edge.degree);
            let Some(step) = step.filter(|_| orbit::is_isogeny(product, pair, total, *bits)) else {
                return Ok(None);
            };
            let mut expression = None;
            if let Some(Expressed { element, bits }) = elements.get(&edge.kind(&self.nodes)) {
                let prec = precision::allowed(bits + guard::CHECKER, 1)?;
                let [(roots, from), (targets, to)] = [edge.from, edge.to].map(|node| {
                    let balls: Vec<_> = family(node).into_iter().map(orbit::wide_ball).collect();
                    (balls, node - self.nodes.family_of(node).nodes.start)
                });
                if element::count_over(element, prec, &roots, from, &targets, to)
                    .is_none_or(|count| count > *over)
                {
                    return Ok(None);
                }
                expression = Some(Expression {
                    precision: Int::new(prec),
                    coordinates: convert::coordinates(element),
                });
            }
            links.push(Link {
                from: number(edge.from),
                to: number(edge.to),
                matrix: step.entries.map(Int::new),
                precision: Int::new(precision::allowed(bits + guard::MATRIX, 1)?),
                element: expression,
            });
            reached.insert(edge.to, (product, Some(exclusion)));
            progress.advance();
        }
        let least = self
            .wanted
            .iter()
            .filter_map(|node| reached.remove(node))
            .filter_map(|(matrix, exclusion)| Some((matrix, exclusion?)));
        Ok(Some(self.recorded(listed, links, least.collect())))
    }

    /// `None` if one of them does not exist.
    fn elements(&self) -> Result<Option<Elements>, Error> {
        let mut elements = Elements::new();
        for Step { edge, .. } in self.steps.iter().filter(|step| step.edge.has_element) {
            if let Entry::Vacant(entry) = elements.entry(edge.kind(&self.nodes)) {
                let Some(found) = element::express(&self.nodes, edge)? else { return Ok(None) };
                entry.insert(found);
            }
        }
        Ok(Some(elements))
    }

    /// Each root that the certificate lists, with its node, as closely as its step and the elements need it.
    fn locate(
        &self,
        elements: &Elements,
        progress: &Progress,
    ) -> Result<Vec<(usize, Inverted)>, Error> {
        let Nodes { all, families, coarse } = &self.nodes;
        let is_visited = |family| {
            family == 0 || self.steps.iter().any(|step| all[step.edge.to].family == family)
        };
        let listed: Vec<_> = (1..all.len())
            .filter(|node| is_visited(all[*node].family) && !families[all[*node].family].is_end)
            .collect();
        let for_elements = elements.values().map(|found| found.bits).fold(*coarse, i64::max);
        progress.begin("locating the roots", listed.len());
        let locate = |node: usize| {
            let steps = self.steps.iter().filter(|step| step.edge.to == node);
            let root = orbit::locate(
                &all[node].embedded,
                steps.map(|step| step.bits).fold(for_elements, i64::max),
                *coarse,
            )?;
            progress.advance();
            Ok((node, root))
        };
        listed.into_iter().map(locate).collect()
    }

    fn recorded(
        &self,
        listed: Vec<(usize, Inverted)>,
        steps: Vec<Link>,
        least: Vec<(Matrix, Exclusion)>,
    ) -> Proved {
        let roots_of = |nodes: &std::ops::Range<usize>| -> Vec<Conjugate> {
            let own = listed.iter().filter(|(node, _)| nodes.contains(node));
            own.map(|(_, root)| orbit::recorded(root, None, None)).collect()
        };
        let waypoints = self.nodes.families[1..].iter().map(|family| Waypoint {
            polynomial: convert::coefficients(&family.polynomial),
            roots: roots_of(&family.nodes),
        });
        let chain = Chain {
            waypoints: waypoints.filter(|waypoint| !waypoint.roots.is_empty()).collect(),
            steps,
        };
        let conjugates = roots_of(&self.nodes.families[0].nodes);
        let trace = listed.into_iter().flat_map(|(_, root)| root.steps()).collect();
        Proved { conjugates, chain, least, trace }
    }
}
