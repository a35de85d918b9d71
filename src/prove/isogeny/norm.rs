//! Proves that a matrix is an isogeny.
//!
//! With its denominators cleared, Φₙ(j₁, j₂) = ∏ (j₂ − j(γτ₁)) is an algebraic integer. If one
//! factor is so small that the norm would be below 1, that factor is zero (Lemma 19).

use super::curves::Curves;
use super::search::Matrix;
use crate::algebra::arb::{Complex, Lower, Real, Upper};
use crate::algebra::modular::{self, Forms};
use crate::algebra::{Element, Error, Polynomial, precision, roots};
use crate::certificate::{Embedding, Int, NormWitness, limits};
use crate::prove::convert::magnitude;
use crate::prove::embedding::Generator;
use crate::prove::guard;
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

/// τ ↦ (aτ + b)/d for each primitive (a, b, d) with ad = n and 0 ≤ b < d.
pub fn cosets(n: u32) -> Vec<Matrix> {
    let rows =
        (1..=n).filter(|d| n.is_multiple_of(*d)).flat_map(|d| (0..d).map(move |b| (n / d, b, d)));
    let primitive = rows.filter(|&(a, b, d)| Integer::from(d).gcd_u(a).gcd_u(b) == 1);
    primitive.map(|(a, b, d)| Matrix { degree: n, entries: [a, b, 0, d].map(i64::from) }).collect()
}

/// A bound on |j(γτ)| and on 1, for a coset γ.
pub fn coset_size(tau: &Complex, coset: &Matrix) -> Upper {
    let point = invert::reduce(coset.apply(tau, 192), 192);
    let least_height = Real::int(6).div(&Real::int(5), 64);
    // No point of the orbit is higher than both Im τ and 1/Im τ.
    let height = point.im().max(&Real::int(1).div(point.im(), 64), 64).max(&least_height, 64);
    modular::size_in_domain(&height)
}

/// A bound on the product of denominator · (|j₂| + |j(γτ₁)|) over the cosets γ.
fn size_at(tau: &Complex, j2: &Complex, denominator: &Upper, cosets: &[Matrix]) -> Upper {
    let tau = tau.rounded(192);
    let product = cosets.iter().fold(Upper::dyadic(1, 0), |product, coset| {
        product.mul(&j2.abs_upper().add(&coset_size(&tau, coset))).mul(denominator)
    });
    product.shifted(1)
}

/// log₂ |j₂|, or 11 if that is more.
fn log_size(second: &Inverted) -> i64 {
    second.point.centre.abs_upper().log2_ceil().max(guard::LOG_1728)
}

/// The accuracy at which |j₂ − j(Mτ₁)| times `total` is below 1, if M is an isogeny.
pub fn bits_needed(total: &Upper, second: &Inverted) -> i64 {
    (total.log2_ceil() + log_size(second) + 63) / 32 * 32
}

/// A bound on |j₂ − j(Mτ₁)| with room for the checker, if M takes the first disc into the second.
pub fn distance(matrix: Matrix, [first, second]: [&Inverted; 2], bits: i64) -> Option<Upper> {
    let prec = precision::working(bits + guard::MATRIX);
    let image = matrix.apply(&first.enclosure.ball(), prec);
    let offset = image.sub(&second.enclosure.centre, 64).abs_upper().add(&image.rad().shifted(8));
    let found = Forms::at(&image, prec)
        .j()
        .sub(&second.point.centre, 64)
        .abs_upper()
        .add(&second.point.spread);
    let distance = found.shifted(24).add(&Upper::dyadic(1, log_size(second) - bits));
    offset.at_most(&second.enclosure.radius.exactly()).then_some(distance)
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
        let denominators = [0, 1].map(|k| denominator(&curves.elements[k], &curves.polynomials[k]));
        let both = Real::from_integer(&(denominators[0].clone() * &denominators[1])).abs_upper();
        let cosets = cosets(matrix.degree);
        let size = size_at(&first.enclosure.ball(), &second.point.centre, &both, &cosets);
        let (mut total, mut embeddings, mut trace) = (size.clone(), Vec::new(), Trace::new());
        for root in others {
            let [one, two] = curves.embedded.each_ref().map(|embedded| embedded.at(root.clone()));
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
    let Some((generator, alpha)) = curves.embedded[0].generator().zip(first.point.alpha.as_ref())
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
