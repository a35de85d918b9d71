//! Shows that some roots of an irreducible polynomial do not hold all the conjugates of one of them.

use crate::algebra::arb::{self, Complex, Lower, Precision, Real, Upper};
use crate::algebra::{Polynomial, relation};
use rug::Integer;

/// The attempts at a trace, after which there is taken to be none.
pub const TRACE_ATTEMPTS: u32 = 6;

/// Whether no subset of the roots that holds the first is that of a factor (Lemma 28).
pub fn no_subset_is_a_factor(polynomial: &Polynomial, roots: &[Complex], prec: Precision) -> bool {
    let leading =
        [Complex::real(Real::from_integer(&polynomial.coefficients()[polynomial.degree()]))];
    none_is_integral(&times_linear(&leading, &roots[0], prec), &roots[1..], prec)
}

fn times_linear(polynomial: &[Complex], root: &Complex, prec: u32) -> Vec<Complex> {
    let zero = [Complex::zero()];
    let pairs = zero.iter().chain(polynomial).zip(polynomial.iter().chain(&zero));
    pairs.map(|(high, low)| high.sub(&low.mul(root, prec), prec)).collect()
}

/// Whether no product of the polynomial with some of the x − root has integer coefficients.
fn none_is_integral(polynomial: &[Complex], roots: &[Complex], prec: u32) -> bool {
    match roots {
        [] => polynomial.iter().any(|c| {
            let disc = c.clone().widened(&c.rad());
            !disc.im().contains_zero() || !disc.re().contains_integer()
        }),
        [first, rest @ ..] => {
            none_is_integral(polynomial, rest, prec)
                && none_is_integral(&times_linear(polynomial, first, prec), rest, prec)
        }
    }
}

/// The search for an algebraic integer whose real parts at some roots are each a little above an
/// integer (Lemma 32). It is a multiple of one that has no reason to be special.
pub struct TraceSearch<'a> {
    pub polynomial: &'a Polynomial,
    /// The number of roots at which it is tested, or more.
    pub count: usize,
    /// From 0. A later attempt starts from another integer, and has more room.
    pub attempt: u32,
}

impl TraceSearch<'_> {
    /// The bits after the point in a lattice for so many numbers.
    fn places(&self, numbers: usize) -> i64 {
        let each = i64::from((self.count + 1).ilog2() + 3 + self.attempt) + numbers as i64 / 32;
        (numbers as i64 + 1) * each
    }

    /// The relative accuracy that the roots need, if they are below 2^`log_size`.
    pub fn bits(&self, log_size: i64) -> i64 {
        let terms = self.polynomial.coefficients().iter().enumerate();
        let largest =
            terms.map(|(k, c)| i64::from(c.significant_bits()) + k as i64 * log_size.max(0));
        self.places(self.count) + largest.max().unwrap_or(0) + self.polynomial.degree() as i64 + 64
    }

    /// The multipliers, if they are found. The balls hold different roots, as closely as [`Self::bits`] says.
    pub fn multipliers(&self, roots: &[Complex], prec: Precision) -> Option<Vec<Integer>> {
        let mirrored = |root: &Complex| Complex::new(root.re().clone(), root.im().neg());
        let is_paired = |root: &&Complex| {
            roots.iter().any(|other| mirrored(root).sub(other, 64).contains_zero())
        };
        let paired: Vec<&Complex> = roots.iter().filter(is_paired).collect();
        // The powers of a primitive root modulo 1021.
        let powers = std::iter::successors(Some(1 + i64::from(self.attempt)), |power| {
            Some(power * 10 % 1021)
        });
        let weights: Vec<i64> = powers.take(self.polynomial.degree() - 1).collect();
        let values: Vec<Real> =
            paired.iter().map(|root| self.value(root, &weights, prec)).collect();

        let upper = paired.iter().zip(&values).filter(|(root, _)| !root.im().is_negative());
        let factor =
            self.factor(&upper.map(|(_, value)| value).collect::<Vec<_>>(), paired.len())?;
        let mut sum = Upper::zero();
        for value in &values {
            let multiple = value.mul(&Real::from_integer(&factor), prec);
            let part = multiple.sub(&Real::from_float(&multiple.mid_float().floor()), 64);
            sum = sum.add(&Some(part).filter(Real::is_positive)?.abs_upper());
        }
        sum.below(&Lower::dyadic(15, -4))
            .then(|| weights.iter().map(|weight| factor.clone() * weight).collect())
    }

    /// The real part of a combination of the partial sums of Horner's rule.
    fn value(&self, root: &Complex, weights: &[i64], prec: Precision) -> Real {
        let mut coefficients = self.polynomial.coefficients().iter().rev().map(Real::from_integer);
        let mut partial = Complex::real(coefficients.next().unwrap_or_else(Real::zero));
        coefficients.zip(weights).fold(Real::zero(), |sum, (coefficient, weight)| {
            partial = partial.mul(root, prec).add_real(&coefficient, prec);
            sum.add(&partial.re().times(*weight, prec), prec)
        })
    }

    /// An integer whose product with each number is about 1/(2·`shares`) above an integer.
    fn factor(&self, numbers: &[&Real], shares: usize) -> Option<Integer> {
        let (n, places) = (numbers.len(), self.places(numbers.len()));
        let one = Integer::from(1) << places as u32;
        let row = |first: u8, middle: &dyn Fn(usize) -> Integer, last: &Integer| -> Vec<Integer> {
            [first.into()].into_iter().chain((0..n).map(middle)).chain([last.clone()]).collect()
        };
        let zero = Integer::new();
        let mut rows = vec![row(1, &|k| relation::scaled(numbers[k], places).modulo(&one), &zero)];
        rows.extend((0..n).map(|i| row(0, &|k| one.clone() * u8::from(i == k), &zero)));
        // The last entry is so large that this row is only moved to the nearest point of the others' lattice.
        rows.push(row(0, &|_| -(one.clone() / (2 * shares.max(1))), &one));
        let nearest =
            arb::reduced_basis(&rows).into_iter().find(|row| *row[n + 1].as_abs() == one)?;
        Some(nearest[0].clone() * nearest[n + 1].clone().signum())
    }
}
