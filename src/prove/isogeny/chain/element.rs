//! Writes the number at the end of a step as a polynomial in the one at its start (Lemma 31).

use super::nodes::Nodes;
use super::tree::Edge;
use crate::algebra::arb::{Complex, Precision, Real};
use crate::algebra::{Element, Embeddings, Error, NumberField, Polynomial, precision};
use crate::prove::isogeny::reach;
use rug::{Integer, Rational};

/// A polynomial that takes each root of one family to its partner in another.
pub struct Expressed {
    pub element: Element,
    /// The accuracy of the roots at which its values are told apart, and their working precision.
    pub bits: i64,
}

/// The polynomial for a step, unless the partners turn out to be a near miss.
pub fn express(nodes: &Nodes, edge: &Edge) -> Result<Option<Expressed>, Error> {
    let Some(partners) = nodes.partners(edge.from, edge.to) else { return Ok(None) };
    let [source, target] = [edge.from, edge.to].map(|node| nodes.family_of(node));
    let largest =
        source.nodes.clone().map(|node| nodes.all[node].rough.point.centre.abs_upper().log2_ceil());
    let growth = source.polynomial.degree() as i64 * (largest.max().unwrap_or(0).max(0) + 2);
    let bits = growth + (source.size.bits + target.size.bits) as i64 + 128;
    let value = |node: usize| Ok::<_, Error>(nodes.all[node].embedded.point(bits)?.centre);
    let pairs = source
        .nodes
        .clone()
        .zip(partners)
        .map(|(root, partner)| Ok([value(root)?, value(partner)?]));
    let pairs = pairs.collect::<Result<Vec<_>, Error>>()?;
    let leading = &target.polynomial.coefficients()[target.polynomial.degree()];
    let Some(numerator) =
        interpolate(&source.polynomial, leading, &pairs, precision::working(bits))
    else {
        return Ok(None);
    };

    let field = NumberField::irreducible(source.polynomial.clone(), Embeddings::All);
    let of = |integers: Vec<Integer>| {
        Element::from_coordinates(
            Some(&field),
            &integers.into_iter().map(Rational::from).collect::<Vec<_>>(),
        )
    };
    let slope = source
        .polynomial
        .coefficients()
        .iter()
        .enumerate()
        .skip(1)
        .map(|(k, c)| c.clone() * k * leading);
    let Some(element) = of(slope.collect()).inverse().map(|inverse| inverse.mul(&of(numerator)))
    else {
        return Ok(None);
    };
    let coefficients = target.polynomial.coefficients().iter().rev();
    let value =
        coefficients.fold(of(Vec::new()), |sum, c| sum.mul(&element).add(&of(vec![c.clone()])));
    let length = |c: &Rational| {
        i64::from(c.numer().significant_bits()) - i64::from(c.denom().significant_bits())
    };
    let longest = element.coordinates().iter().map(length).max().unwrap_or(0).max(0);
    let bits = growth + longest + reach::norm(&target.polynomial).log2_ceil() + nodes.coarse;
    Ok(value.is_zero().then_some(Expressed { element, bits }))
}

/// Σ `leading` · s · f(x)/(x − r) over the pairs [r, s], if its coefficients are integers.
fn interpolate(
    f: &Polynomial,
    leading: &Integer,
    pairs: &[[Complex; 2]],
    prec: Precision,
) -> Option<Vec<Integer>> {
    let mut sums = vec![Complex::zero(); f.degree()];
    for [root, partner] in pairs {
        let (weight, mut partial) =
            (partner.mul_real(&Real::from_integer(leading), prec), Complex::zero());
        for (sum, coefficient) in sums.iter_mut().zip(&f.coefficients()[1..]).rev() {
            partial = partial.mul(root, prec).add_real(&Real::from_integer(coefficient), prec);
            *sum = sum.add(&partial.mul(&weight, prec), prec);
        }
    }
    sums.iter().map(|sum| sum.re().unique_integer()).collect()
}

/// The number of `roots` at which the element may be the ball at `to`, if at `from` it is no other of the `targets`.
pub fn count_over(
    element: &Element,
    prec: Precision,
    roots: &[Complex],
    from: usize,
    targets: &[Complex],
    to: usize,
) -> Option<usize> {
    let values: Vec<Complex> =
        roots.iter().map(|root| element.at(&root.rounded(prec - 16), prec - 16)).collect();
    let meets = |value: &Complex, target: &Complex| value.sub(target, 64).contains_zero();
    let is_alone =
        targets.iter().enumerate().all(|(k, target)| k == to || !meets(&values[from], target));
    is_alone.then(|| values.iter().filter(|value| meets(value, &targets[to])).count())
}
