//! Proves irreducibility from the degrees of the factors modulo small primes.

use crate::algebra::Polynomial;
use crate::algebra::residues::ResiduePoly;
use rug::Integer;

/// The search ends when so many primes in a row have ruled out nothing. At a prime that is inert
/// for D, a near miss of H_D has many small factors, and the first dozen primes may all be inert.
fn patience(degree: usize) -> usize {
    (4 + degree / 2).min(20)
}

/// Whether no degree is left for a proper factor. Modulo a prime that does not divide the leading
/// coefficient, the degree of a factor is a sum of some of the degrees there.
pub fn prove_irreducible(polynomial: &Polynomial) -> bool {
    // Bit k says whether the smaller of two factors may have the degree k.
    let mut possible = (Integer::from(2) << (polynomial.degree() / 2)) - 1_u32;
    let mut idle = 0;
    for prime in (2..=u8::MAX).filter(|n| (2..=n.isqrt()).all(|d| n % d != 0)) {
        let reduced = ResiduePoly::new(polynomial.coefficients(), prime);
        if reduced.degree() < polynomial.degree() {
            continue;
        }
        let sums = |sums: Integer, degree: usize| (sums.clone() << degree) | sums;
        let degrees = reduced.factor_degrees(possible.significant_bits() as usize - 1);
        let left = degrees.into_iter().fold(Integer::from(1), sums) & &possible;
        idle = if left == possible { idle + 1 } else { 0 };
        possible = left;
        if possible == 1 || idle == patience(polynomial.degree()) {
            break;
        }
    }
    possible == 1
}
