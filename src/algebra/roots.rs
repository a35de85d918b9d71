//! Seeds for all the roots of a polynomial, in the order that numbers the embeddings.

use super::arb::{self, Complex, IntegerPoly, Upper};
use super::{Conditioning, Error, Horner, Polynomial, precision};
use rug::{Integer, Rational};

/// Durand–Kerner steps between two tests for isolation.
const STEPS_AT_ONCE: u16 = 8;
/// Real parts that agree to this many bits count as equal when roots are put in order.
const ORDER_BITS: i64 = 64;

/// Seeds for all roots: the real ones in increasing order, then the others by real part, the
/// upper of a pair first.
pub fn all_roots(polynomial: &Polynomial) -> Result<Vec<Complex>, Error> {
    if !IntegerPoly::new(polynomial.coefficients()).is_squarefree() {
        return Err(Error::input("the polynomial has a repeated root, so it is not irreducible"));
    }
    let coefficients = Horner::new(polynomial);
    let (mut guesses, mut bits) = (circles(polynomial.coefficients()), 128);
    loop {
        let prec = precision::allowed(bits, polynomial.degree())?;
        // A cluster of roots parts slowly, by about a bit in two steps.
        let mut isolated = false;
        for _ in 0..4 + bits / 32 {
            let (roots, apart) =
                arb::improve_roots(coefficients.as_slice(), &guesses, STEPS_AT_ONCE, prec);
            if roots.iter().all(|root| root.mid().is_finite()) {
                (guesses, isolated) = (roots, apart);
            }
            if isolated {
                break;
            }
        }
        let mut seeds: Vec<Complex> = guesses.iter().map(|root| as_seed(root, bits)).collect();
        let sharp = |seed: &Complex| {
            seed.rad().log2_ceil() < seed.abs_upper().log2_ceil().max(0) - ORDER_BITS - 16
        };
        if isolated && seeds.iter().all(|seed| sharp(seed) && coefficients.converges_from(seed)) {
            seeds.sort_by_cached_key(position);
            return Ok(seeds);
        }
        bits *= 2;
    }
}

/// A ball of radius about 2^−`bits` · max(1, |x|) about the root that a seed isolates.
pub fn refine(polynomial: &Polynomial, seed: &Complex, bits: i64) -> Result<Complex, Error> {
    let coefficients = Horner::new(polynomial);
    let Conditioning { mut known, log_k, size, loss } = coefficients.conditioning(seed);
    let prec = precision::allowed(bits.max(known + size) + loss + 32, polynomial.degree())?;
    let step = |x: &Complex| {
        coefficients.derivative(0, x, prec).div(&coefficients.derivative(1, x, prec), prec)
    };
    let mut x = seed.mid();
    while known + size < bits {
        x = x.sub(&step(&x), prec).mid();
        known = (2 * known - log_k - 2).max(known + 16);
    }
    // Some root is within n·|f/f′| of x. If that disc is near the seed, it is the seed's.
    let radius = step(&x).abs_upper().times(polynomial.degree() as u64);
    let is_near =
        x.sub(&seed.mid(), 64).abs_upper().add(&radius).at_most(&seed.rad().shifted(16).exactly());
    match (is_near, seed.im().mid().is_zero()) {
        (false, _) => {
            Err(Error::undecided("Newton's method could not confirm a root of the polynomial"))
        }
        (true, true) => Ok(Complex::real(x.widened(&radius).re().clone())),
        (true, false) => Ok(x.widened(&radius)),
    }
}

/// A ball that isolates a root far better than its distance from the others meets the real axis
/// only if the root is real.
pub fn as_seed(root: &Complex, bits: i64) -> Complex {
    let error =
        root.rad().shifted(1).add(&root.abs_upper().max(&Upper::dyadic(1, 0)).shifted(8 - bits));
    let real = root.im().abs_upper().at_most(&error.exactly());
    (if real { Complex::real(root.re().mid()) } else { root.mid() }).widened(&error)
}

/// The key that orders the roots.
pub fn position(seed: &Complex) -> (bool, Rational, Rational, bool) {
    let real = seed.im().mid().is_zero();
    let rounded = precision::on_grid(seed, ORDER_BITS - seed.abs_upper().log2_ceil().max(0)).0;
    let point = if real { seed } else { &rounded };
    let [re, im] = point.mid_parts();
    (!real, re, im.abs(), seed.im().mid().is_negative())
}

/// One guess for each root, on the circles that the Newton polygon gives for their sizes.
fn circles(coefficients: &[Integer]) -> Vec<Complex> {
    let height = |k: usize| i64::from(coefficients[k].significant_bits());
    let mut hull: Vec<usize> = Vec::new();
    for k in (0..coefficients.len()).filter(|k| coefficients[*k] != 0) {
        while let [.., i, j] = hull[..]
            && (height(j) - height(i)) * (k - i) as i64 <= (height(k) - height(i)) * (j - i) as i64
        {
            hull.pop();
        }
        hull.push(k);
    }
    let mut guesses = vec![Complex::zero(); hull[0]];
    for (&i, &j) in hull.iter().zip(&hull[1..]) {
        let count = (j - i) as u64;
        let radius = Upper::dyadic(1, height(i) - height(j)).root(count).to_real();
        // Each circle is turned a little, so that no guess is real or the conjugate of another.
        let point = |k: i64| {
            Complex::unit(200 * k + 37 + 13 * (i as i64 % 4), 100 * count, 64)
                .mul_real(&radius, 64)
                .mid()
        };
        guesses.extend((0..count.cast_signed()).map(point));
    }
    guesses
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Decimals;

    #[test]
    fn all_roots_are_arbs_in_the_stated_order() {
        let class_polynomial =
            Polynomial::new(IntegerPoly::reference_class_polynomial(-1151).coefficients());
        let texts = [
            "x",
            "x^3 - x",
            "x^12 - 2*(10^9*x - 1)^2",
            "(x^2 + 1)*(x^2 + 4)*(x^2 - 2*x + 5)*(x - 7)",
            "x^40 + 10^30",
        ];
        for polynomial in texts
            .map(|text| Polynomial::parse(text, Decimals::Refuse))
            .into_iter()
            .chain([class_polynomial])
        {
            let polynomial = polynomial.unwrap();
            let (seeds, roots) = (
                all_roots(&polynomial).unwrap(),
                IntegerPoly::new(polynomial.coefficients()).reference_roots(4000),
            );
            assert_eq!(seeds.len(), roots.len());
            for root in &roots {
                let mut near = seeds.iter().filter(|seed| seed.sub(root, 64).contains_zero());
                assert_eq!(
                    near.next().map(|seed| seed.im().mid().is_zero()),
                    Some(root.im().is_zero())
                );
                assert!(near.next().is_none());
            }
        }
        let seeds = all_roots(&Polynomial::parse(texts[3], Decimals::Refuse).unwrap()).unwrap();
        let rounded: Vec<_> = seeds
            .iter()
            .map(|seed| [seed.re(), seed.im()].map(|part| part.to_f64().round() as i64))
            .collect();
        assert_eq!(rounded, [[7, 0], [0, 1], [0, -1], [0, 2], [0, -2], [1, 2], [1, -2]]);
    }
}
