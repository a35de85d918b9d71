//! Proves irreducibility from the degrees of the factors modulo small primes.

use crate::algebra::Polynomial;
use crate::algebra::residues::ResiduePoly;
use rug::Integer;

const PRIMES: [u8; 24] =
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89];
/// The search ends when so many primes in a row have ruled out nothing.
const PATIENCE: usize = 6;

/// Whether no degree is left for a proper factor. Modulo a prime that does not divide the leading
/// coefficient, the degree of a factor is a sum of some of the degrees there.
pub fn prove_irreducible(polynomial: &Polynomial) -> bool {
    // Bit k says whether the smaller of two factors may have the degree k.
    let mut possible = (Integer::from(2) << (polynomial.degree() / 2)) - 1_u32;
    let mut idle = 0;
    for prime in PRIMES {
        let reduced = ResiduePoly::new(polynomial.coefficients(), prime);
        if reduced.degree() < polynomial.degree() {
            continue;
        }
        let sums = |sums: Integer, degree: usize| (sums.clone() << degree) | sums;
        let degrees = reduced.factor_degrees(possible.significant_bits() as usize - 1);
        let left = degrees.into_iter().fold(Integer::from(1), sums) & &possible;
        idle = if left == possible { idle + 1 } else { 0 };
        possible = left;
        if possible == 1 || idle == PATIENCE {
            break;
        }
    }
    possible == 1
}
