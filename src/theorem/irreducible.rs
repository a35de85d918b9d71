//! A quick test that can show a polynomial to be irreducible (Lemma 40).

use crate::certificate::Int;

/// Above this degree the test would take longer than a proof.
const MOST_DEGREE: usize = 32;
const PRIMES: [u32; 25] = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97,
];

/// Coefficients modulo a prime, constant term first.
type Residues = Vec<u32>;

fn trimmed(mut f: Residues) -> Residues {
    while f.pop_if(|last| *last == 0).is_some() {}
    f
}

/// The remainder of `f` by `g`, whose last coefficient is not zero.
fn remainder(mut f: Residues, g: &[u32], p: u32) -> Residues {
    let minus_inverse =
        (1..p).find(|k| (k * g[g.len() - 1] + 1).is_multiple_of(p)).expect("p is prime");
    for top in (g.len()..=f.len()).rev() {
        let factor = f[top - 1] * minus_inverse % p;
        f[top - g.len()..top].iter_mut().zip(g).for_each(|(c, g)| *c = (*c + factor * g) % p);
    }
    trimmed(f)
}

fn product(left: &[u32], right: &[u32], modulus: &[u32], p: u32) -> Residues {
    let mut whole = vec![0; left.len() + right.len()];
    for (k, x) in left.iter().enumerate() {
        whole[k..].iter_mut().zip(right).for_each(|(c, y)| *c = (*c + x * y) % p);
    }
    remainder(whole, modulus, p)
}

/// The degree of the greatest common divisor. The first is not zero.
fn common_degree(f: &[u32], g: Residues, p: u32) -> usize {
    let (mut f, mut g) = (f.to_vec(), trimmed(g));
    while !g.is_empty() {
        (g, f) = (remainder(f, &g, p), g);
    }
    f.len() - 1
}

/// The degrees up to half of its own that a factor of `f` has modulo p, as bits. Nothing is known if
/// p divides the leading coefficient, or `f` has a repeated factor there.
fn factor_degrees(f: &[Int], p: u32) -> Option<u64> {
    let f: Residues = f.iter().map(|c| c.0.mod_u(p)).collect();
    let slope = (0..).zip(&f).skip(1).map(|(k, c)| k * c % p).collect();
    if f[f.len() - 1] == 0 || common_degree(&f, slope, p) > 0 {
        return None;
    }
    let (mut power, mut counts, mut sums) = (vec![0, 1], vec![0], 1_u64);
    for d in 1..=(f.len() - 1) / 2 {
        power = (0..p.ilog2()).rev().fold(power.clone(), |own, bit| {
            let square = product(&own, &own, &f, p);
            if p >> bit & 1 == 1 { product(&square, &power, &f, p) } else { square }
        });
        // x^(p^d) − x is the product of the irreducible polynomials whose degree divides d.
        let mut difference = [&power[..], &[0, 0]].concat();
        difference[1] = (difference[1] + p - 1) % p;
        let lower: usize = (1..d).filter(|e| d % e == 0).map(|e| e * counts[e]).sum();
        counts.push((common_degree(&f, difference, p) - lower) / d);
        (0..counts[d]).for_each(|_| sums |= sums << d);
    }
    Some(sums)
}

/// Whether the degrees of its factors modulo small primes show that the polynomial is irreducible over Q.
pub fn is_irreducible(f: &[Int]) -> bool {
    let degree = f.len().saturating_sub(1);
    if !(2..=MOST_DEGREE).contains(&degree) {
        return degree == 1;
    }
    let mut possible = (2 << (degree / 2)) - 2;
    PRIMES.iter().filter_map(|p| factor_degrees(f, *p)).any(|degrees| {
        possible &= degrees;
        possible == 0
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::collection::vec;

    fn passes(coefficients: &[i64]) -> bool {
        is_irreducible(&coefficients.iter().copied().map(Int::new).collect::<Vec<_>>())
    }

    #[test]
    fn selmers_polynomials_and_one_with_no_long_cycle_pass() {
        for degree in 2..=MOST_DEGREE {
            assert!(passes(&[vec![-1, -1], vec![0; degree - 2], vec![1]].concat()), "{degree}");
        }
        // Its Galois group is A₄, so it factors modulo every prime.
        assert!(passes(&[12, 8, 0, 0, 1]));
    }

    proptest::proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn no_product_passes(f in vec(-9_i64..9, 1..8), g in vec(-9_i64..9, 1..8), leading in 1_i64..13) {
            let (f, g) = ([f, vec![leading]].concat(), [g, vec![leading % 4 + 1]].concat());
            let mut whole = vec![0; f.len() + g.len() - 1];
            for (k, x) in f.iter().enumerate() {
                whole[k..].iter_mut().zip(&g).for_each(|(c, y)| *c += x * y);
            }
            proptest::prop_assert!(!passes(&whole));
        }
    }
}
