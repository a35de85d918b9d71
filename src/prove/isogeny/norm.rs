//! Proves that a matrix is an isogeny.
//!
//! With its denominators cleared, Φₙ(j₁, j₂) = ∏ (j₂ − j(γτ₁)) is an algebraic integer. If one
//! factor is so small that the norm would be below 1, that factor is zero (Lemma 23).

use super::cosets::{bits_needed, coset_size, cosets, distance};
use super::curves::Curves;
use super::search::Matrix;
use crate::algebra::arb::{Complex, Lower, Real, Upper};
use crate::algebra::{Element, Error, Polynomial, roots};
use crate::certificate::{Embedding, Int, NormWitness, limits};
use crate::prove::convert::magnitude;
use crate::prove::embedding::Generator;
use crate::prove::invert::{self, Inverted};
use crate::prove::newton::Trace;
use rug::Integer;

/// The accuracy of τ₁ at the other embeddings.
const OTHER_BITS: i64 = 128;

/// The bounds on the norm, apart from the small factor.
pub struct Norm {
    matrix: Matrix,
    denominators: [Integer; 2],
    cosets: usize,
    /// The bound at the claim's own embedding.
    size: Upper,
    /// The product of the bounds at all embeddings.
    total: Upper,
    embeddings: Vec<Embedding>,
    trace: Trace,
    /// The accuracy of τ₂ at which the small factor is small enough.
    pub bits_needed: i64,
}

/// A positive integer whose product with the element is an algebraic integer.
fn denominator(element: &Element, minimal: &Polynomial) -> Integer {
    // Both the leading coefficient of its polynomial and that of its coordinates would do.
    let coordinates = element.coordinates();
    let common = coordinates.iter().fold(Integer::from(1), |all, c| all.lcm(c.denom()));
    let leading = element.field().and_then(|field| field.polynomial().coefficients().last());
    let common = coordinates[1..]
        .iter()
        .fold(common, |all, _| leading.map_or(all.clone(), |leading| all * leading));
    minimal.coefficients().last().map_or(common.clone(), |leading| common.gcd(leading))
}

/// A bound on the product of denominator · (|j₂| + |j(γτ₁)|) over the cosets γ.
fn size_at(tau: &Complex, j2: &Complex, denominator: &Upper, cosets: &[Matrix]) -> Upper {
    let tau = tau.rounded(192);
    let product = cosets.iter().fold(Upper::dyadic(1, 0), |product, coset| {
        product.mul(&j2.abs_upper().add(&coset_size(&tau, coset))).mul(denominator)
    });
    product.shifted(1)
}

impl Norm {
    /// The bounds for a matrix, or `None` if it is past the limit.
    pub fn new(
        curves: &Curves,
        [first, second]: &[Inverted; 2],
        matrix: Matrix,
    ) -> Result<Option<Self>, Error> {
        let others = other_roots(curves, first)?;
        if u64::from(matrix.degree) * (others.len() as u64 + 1) > u64::from(limits::FOUND_DEGREE) {
            return Ok(None);
        }
        let denominators =
            [0, 1].map(|k| denominator(&curves.elements[k], &curves.ends.minimal[k]));
        let both = Real::from_integer(&(denominators[0].clone() * &denominators[1])).abs_upper();
        let cosets = cosets(matrix.degree);
        let size = size_at(&first.enclosure.ball(), &second.point.centre, &both, &cosets);
        let (mut total, mut embeddings, mut trace) = (size.clone(), Vec::new(), Trace::new());
        for root in others {
            let [one, two] =
                curves.ends.embedded.each_ref().map(|embedded| embedded.at(root.clone()));
            let bits = OTHER_BITS.max(two.point(OTHER_BITS)?.precision.into());
            let Inverted { point, enclosure, trace: steps } = invert::enclose(&one, bits)?;
            let j2 = two.point_at(point.alpha.clone(), point.precision.into(), Trace::new())?;
            let size = size_at(&enclosure.ball(), &j2.centre, &both, &cosets);
            total = total.mul(&size);
            embeddings.extend(point.alpha.map(|alpha| Embedding {
                precision: Int::new(j2.precision),
                disc: alpha.disc(),
                tau: enclosure.disc(),
                inversion: enclosure.inversion(),
                size: magnitude(&size),
            }));
            trace.extend(point.trace.into_iter().chain(steps));
        }
        let bits_needed = bits_needed(&total, second);
        Ok(Some(Self {
            matrix,
            denominators,
            cosets: cosets.len(),
            size,
            total,
            embeddings,
            trace,
            bits_needed,
        }))
    }

    /// The witness and the steps behind it, if the factor of the matrix is indeed that small.
    pub fn witness(
        self,
        [first, second]: &[Inverted; 2],
        bits: i64,
    ) -> Option<(NormWitness, Trace)> {
        let distance = distance(self.matrix, [first, second], bits)?;
        let proved = distance.mul(&self.total).below(&Lower::dyadic(1, -1));
        let witness = NormWitness {
            denominators: self.denominators.map(Int),
            cosets: Int::new(self.cosets),
            distance: magnitude(&distance),
            size: magnitude(&self.size),
            embeddings: self.embeddings,
        };
        proved.then_some((witness, self.trace))
    }
}

/// The roots of the field's polynomial other than the claim's α.
fn other_roots(curves: &Curves, first: &Inverted) -> Result<Vec<Generator>, Error> {
    let Some((generator, alpha)) =
        curves.ends.embedded[0].generator().zip(first.point.alpha.as_ref())
    else {
        return Ok(Vec::new());
    };
    let polynomial = generator.polynomial();
    let mut seeds = roots::all_roots(polynomial)?;
    seeds.retain(|seed| !seed.sub(&alpha.ball(), 64).contains_zero());
    if seeds.len() + 1 != polynomial.degree() {
        return Err(Error::undecided("the embeddings of the field could not be told apart"));
    }
    Ok(seeds.into_iter().map(|seed| Generator::near(polynomial, seed)).collect())
}
