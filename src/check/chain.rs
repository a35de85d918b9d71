//! Isogenies as products of small steps (Lemma 30).

use super::condition::{Checked, fail, require};
use super::conjugates::{Located, Roots};
use super::field::Field;
use super::modular::Forms;
use super::pass::Pass;
use super::{ball::Ball, isogeny};
use crate::certificate::{Chain, Expression, Int, Link, Matrix, Waypoint};
use rug::Integer;

/// A number at which a step may start or end.
struct Node<'a> {
    number: &'a Located<'a>,
    /// All the roots of its polynomial, if they are known, and its index among them.
    among: Option<(&'a Roots<'a>, usize)>,
    /// A primitive matrix of positive determinant that takes the preimage of j to one of this number.
    reached: Option<Matrix>,
}

/// For each node of the chain, the primitive matrix that the steps give for it, if they reach it (Lemma 30).
pub fn follow(
    pass: Pass,
    roots: &Roots,
    end: Option<&Located>,
    Chain { waypoints, steps }: &Chain,
) -> Checked<Vec<Option<Matrix>>> {
    let waypoints: Vec<Roots> =
        waypoints.iter().map(|waypoint| locate(pass, waypoint)).collect::<Checked<_>>()?;
    let mut nodes = Vec::new();
    for all in [roots].into_iter().chain(&waypoints) {
        let node = |(index, number)| Node { number, among: Some((all, index)), reached: None };
        nodes.extend(all.0.iter().enumerate().map(node));
    }
    nodes.extend(end.map(|number| Node { number, among: None, reached: None }));
    nodes[0].reached = Some([1, 0, 0, 1].map(Int::new));

    pass.begin("following the steps", steps.len());
    for step in steps {
        let index = |Int(node): &Int| node.to_usize().filter(|index| *index < nodes.len());
        let (Some(from), Some(to)) = (index(&step.from), index(&step.to)) else {
            return fail("step-nodes", "a step names a node that the chain does not have");
        };
        nodes[to].reached = Some(check_step(pass, &roots.0[0], &nodes[from], &nodes[to], step)?);
        pass.advance();
    }
    Ok(nodes.into_iter().map(|node| node.reached).collect())
}

/// All the roots of a waypoint's polynomial (Lemma 26).
fn locate<'a>(pass: Pass, Waypoint { polynomial, roots }: &'a Waypoint) -> Checked<Roots<'a>> {
    let Some((first, others)) = roots.split_first() else {
        return fail("conjugates-count", "a waypoint has no roots");
    };
    let bare = roots.iter().all(|root| root.matrix.is_none() && root.exclusion.is_none());
    require("witness-kind", bare, "the roots of a waypoint take no matrix and no exclusion")?;
    Roots::new(pass, Located::root(pass, polynomial, first)?, others)
}

/// The matrix that takes the preimage of j to a preimage of the number at `to` (Lemmas 27 and 30).
fn check_step(pass: Pass, j: &Located, from: &Node, to: &Node, step: &Link) -> Checked<Matrix> {
    let (Some((sources, _)), Some(start), None) = (from.among, &from.reached, &to.reached) else {
        return fail("step-order", "a step must go from a root that is reached to a new node");
    };
    isogeny::check_short(&step.matrix)?;
    let n = isogeny::check_matrix(&Int(step.degree()), &step.matrix, sources.0.len())?;
    let total = primitive_product(&step.matrix, start);
    isogeny::check_short(&total)?;

    let degrees = match &step.element {
        Some(element) => [count_over(pass, sources, from.number, to, element)?, 1],
        None => [from.number.degree(), to.number.degree()],
    };
    let image = isogeny::apply(&total, &Ball::holding(j.tau, pass.precision(&step.precision)?));
    let distance = to.number.values.farthest_from(pass, &Forms::at(&image).j());
    sources.check_norm(pass, to.number, n, distance, degrees)?;
    Ok(total)
}

/// The product of two matrices of positive determinant, divided by its content.
fn primitive_product(left: &Matrix, right: &Matrix) -> Matrix {
    let entries = [(0, 0), (0, 1), (2, 0), (2, 1)].map(|(row, column)| {
        Integer::from(&left[row].0 * &right[column].0) + &left[row + 1].0 * &right[column + 2].0
    });
    let content = entries.iter().fold(Integer::new(), Integer::gcd);
    entries.map(|entry| Int(entry / &content))
}

/// Confirms that the number at `to` is this polynomial in `from`, and bounds the degree of `from` over it (Lemma 31).
fn count_over(
    pass: Pass,
    sources: &Roots,
    from: &Located,
    to: &Node,
    Expression { precision, coordinates }: &Expression,
) -> Checked<u32> {
    let Some((targets, index)) = to.among else {
        return fail("step-element", "an element needs all the roots of the polynomial at the end");
    };
    let (field, prec) = (Field::new(pass, from.polynomial), pass.precision(precision)?);
    let element = field.element(coordinates)?;
    if pass.is_proof() {
        field.check_vanishes(to.number.polynomial, &element)?;
    }
    let at =
        |root: &Located| root.values.ball.rounded(prec).evaluate(coordinates.iter().map(|c| &c.0));
    let differs = |value: &Ball, root: &Located| pass.differ(value, &root.values.ball);
    let value = at(from);
    let alone = targets.0.iter().enumerate().all(|(k, root)| k == index || differs(&value, root));
    require(
        "step-element",
        alone,
        "the element is not shown to be the root at the end of its step",
    )?;
    let count = sources.0.iter().filter(|root| !differs(&at(root), to.number)).count();
    Ok(u32::try_from(count).unwrap_or(u32::MAX))
}
