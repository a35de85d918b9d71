//! An algebraic j with all its conjugates, and the proof of an isogeny that they give (Lemma 27).

use super::cosets::{self, coset_size};
use super::reach;
use super::search::Matrix;
use crate::algebra::arb::{Complex, Lower, Real, Upper};
use crate::algebra::{Error, Polynomial, roots};
use crate::certificate::{Conjugate, Exclusion, Int, limits};
use crate::prove::embedding::{Embedded, JBall};
use crate::prove::guard;
use crate::prove::invert::{self, Inverted};

/// Inverts j to `tau_bits`, from a ball of j that would do for `point_bits`.
pub fn locate(j: &Embedded, point_bits: i64, tau_bits: i64) -> Result<Inverted, Error> {
    let point = invert::accurate_point(j, point_bits.max(tau_bits))?;
    invert::enclose_point(point, tau_bits)
        .map_or_else(|| invert::enclose(j, point_bits.max(tau_bits)), Ok)
}

/// The other roots of the minimal polynomial of j.
pub fn conjugates(j: &Embedded, minimal: &Polynomial) -> Result<Vec<Embedded>, Error> {
    if minimal.degree() == 1 {
        return Ok(Vec::new());
    }
    let mut seeds = roots::all_roots(minimal)?;
    let mut bits = 64;
    loop {
        let point = j.point(bits)?;
        let ball = point.centre.widened(&point.spread);
        let near: Vec<_> =
            (0..seeds.len()).filter(|k| seeds[*k].sub(&ball, 64).contains_zero()).collect();
        match near[..] {
            [] => return Err(Error::undecided("the conjugates of j could not be told apart")),
            [own] => {
                seeds.remove(own);
                return Ok(seeds
                    .into_iter()
                    .map(|seed| Embedded::root_near(minimal, seed))
                    .collect());
            }
            _ => bits *= 4,
        }
    }
}

/// Whether the checker will find that the balls of the roots are disjoint.
pub fn are_apart(roots: &[&Inverted]) -> bool {
    let points: Vec<&JBall> = roots.iter().map(|root| &root.point).collect();
    points.iter().enumerate().all(|(k, x)| {
        points[..k].iter().all(|y| {
            x.spread.add(&y.spread).shifted(2).below(&x.centre.sub(&y.centre, 64).abs_lower())
        })
    })
}

/// A ball about a root that is wider than the checker's, by more than its products can lose.
pub fn wide_ball(root: &Inverted) -> Complex {
    root.point.centre.clone().widened(&root.point.spread.shifted(16))
}

/// A root as a certificate records it.
pub fn recorded(
    root: &Inverted,
    matrix: Option<Matrix>,
    exclusion: Option<Exclusion>,
) -> Conjugate {
    Conjugate {
        precision: Int::new(root.point.precision),
        disc: root.point.alpha.as_ref().expect("a conjugate is a root").disc(),
        tau: root.enclosure.disc(),
        inversion: root.enclosure.inversion(),
        matrix: matrix.map(|matrix| matrix.entries.map(Int::new)),
        exclusion,
    }
}

/// The accuracies of one attempt: `coarse` to search, and `fine` for τ₁ and the values of j.
#[derive(Clone, Copy)]
pub struct Accuracy {
    pub coarse: i64,
    pub fine: i64,
}

impl Accuracy {
    pub fn new(bits: i64) -> Self {
        Self { coarse: bits, fine: bits }
    }

    /// Inverts j₁, so closely that the image of its disc under a matrix fits inside another's.
    pub fn first(self, j: &Embedded) -> Result<Inverted, Error> {
        invert::enclose(j, self.fine + guard::FIRST_TAU)
    }

    /// Inverts a j to which an isogeny is sought.
    pub fn other(self, j: &Embedded) -> Result<Inverted, Error> {
        locate(j, self.fine, self.coarse)
    }
}

/// j and its conjugates, inverted.
pub struct Orbit<'a> {
    pub minimal: &'a Polynomial,
    pub j: &'a Inverted,
    pub others: &'a [Inverted],
}

/// What the checker multiplies the distance by, for an isogeny of this degree from one of these
/// roots of `source` to a root of `target`, unless that is past a limit. `degrees` are those of Lemma 27.
pub fn norm_bound(
    [source, target]: [&Polynomial; 2],
    roots: &[&Inverted],
    degree: u32,
    degrees: [usize; 2],
) -> Option<Upper> {
    if u64::from(degree) * source.degree() as u64 > u64::from(limits::FOUND_DEGREE) {
        return None;
    }
    let (cosets, one) = (cosets::cosets(degree), Upper::dyadic(1, 0));
    let leading = Real::from_integer(source.coefficients().last()?).abs_upper();
    let mut sizes = leading.pow(cosets.len() as u64);
    for root in roots {
        let tau = root.enclosure.ball().rounded(192);
        sizes = cosets.iter().fold(sizes, |all, coset| all.mul(&coset_size(&tau, coset).add(&one)));
    }
    let measures = reach::norm(target).pow((degrees[0] * cosets.len()) as u64);
    let total = sizes.pow(degrees[1] as u64).mul(&measures);
    // Room for a checker that bounds each factor a little differently.
    let total = total.shifted(4 + total.log2_ceil() / 4096);
    (total.log2_ceil() < i64::from(limits::PRECISION) - (1 << 12)).then_some(total)
}

/// Whether the matrix takes the first preimage so close to one of the second number that the norm would be below 1.
pub fn is_isogeny(matrix: Matrix, pair: [&Inverted; 2], total: &Upper, bits: i64) -> bool {
    cosets::distance(matrix, pair, bits)
        .is_some_and(|distance| distance.mul(total).below(&Lower::dyadic(1, -1)))
}

impl Orbit<'_> {
    /// All the roots, j first.
    pub fn roots(&self) -> Vec<&Inverted> {
        [self.j].into_iter().chain(self.others).collect()
    }

    /// `None` if the matrices are proved to be isogenies to their targets, which are roots of
    /// `polynomial`. Otherwise the accuracy to try next.
    pub fn prove(
        &self,
        polynomial: &Polynomial,
        targets: &[(&Inverted, Matrix)],
        accuracy: Accuracy,
    ) -> Result<Option<Accuracy>, Error> {
        let Accuracy { coarse, fine } = accuracy;
        let (mut needed, mut totals) = (0, Vec::new());
        for (target, matrix) in targets {
            let pair = [self.minimal, polynomial];
            let Some(total) =
                norm_bound(pair, &self.roots(), matrix.degree, pair.map(Polynomial::degree))
            else {
                return Ok(Some(Accuracy::new(reach::past_limit(matrix.degree, coarse)?)));
            };
            needed = needed.max(cosets::bits_needed(&total, target));
            totals.push(total);
        }
        if needed > fine {
            // Before a long proof, make sure at a fraction of its cost that this is no near miss.
            let is_long = needed > 256 * coarse;
            return Ok(Some(if is_long {
                Accuracy::new(16 * coarse)
            } else {
                Accuracy { coarse, fine: needed }
            }));
        }
        let proved = are_apart(&self.roots())
            && targets.iter().zip(&totals).all(|((target, matrix), total)| {
                is_isogeny(*matrix, [self.j, target], total, fine)
            });
        Ok((!proved).then(|| Accuracy::new(fine.max(2 * coarse))))
    }
}
