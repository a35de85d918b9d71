//! Integer relations among numbers that are known to many bits. What is found here is only proposed.

use super::arb::{self, Complex, Real};
use super::{Horner, Polynomial, precision};
use rug::Integer;

/// The bits by which a relation must be shorter than one that is there by chance.
const MARGIN: i64 = 32;

/// The integer nearest to 2^`bits` times the midpoint.
pub fn scaled(x: &Real, bits: i64) -> Integer {
    x.shifted(bits).mid_float().to_integer().unwrap_or_default()
}

/// A reduced basis of the integer vectors, of which the first are those that nearly annihilate the
/// numbers. These are known to within 2^−`bits`.
pub fn candidates(numbers: &[Complex], bits: i64) -> Vec<Vec<Integer>> {
    let row = |(i, x): (usize, &Complex)| {
        let unit = (0..numbers.len()).map(|k| Integer::from(u8::from(i == k)));
        unit.chain([x.re(), x.im()].map(|part| scaled(part, bits))).collect()
    };
    let mut rows = arb::reduced_basis(&numbers.iter().enumerate().map(row).collect::<Vec<_>>());
    rows.iter_mut().for_each(|row| row.truncate(numbers.len()));
    rows
}

/// A search for the minimal polynomial of a number.
#[derive(Clone, Copy)]
pub struct Recognition {
    /// The greatest degree.
    pub degree: usize,
    /// The greatest length of a coefficient in bits.
    pub length: i64,
}

impl Recognition {
    fn places(self) -> i64 {
        (self.degree as i64 + 1) * (self.length + MARGIN)
    }

    /// The relative accuracy that the number needs, if it is below 2^`log_size`.
    pub fn bits(self, log_size: i64) -> i64 {
        self.places() + self.degree as i64 * log_size.max(0) + 2 * MARGIN
    }

    /// An irreducible polynomial that seems to vanish in the ball.
    pub fn of(self, x: &Complex) -> Option<Polynomial> {
        let prec = precision::working(self.bits(x.abs_upper().log2_ceil()));
        let powers: Vec<_> = (0..=self.degree as u64).map(|k| x.pow(k, prec)).collect();
        let shortest = candidates(&powers, self.places()).swap_remove(0);
        if shortest.iter().any(|c| i64::from(c.significant_bits()) > self.length) {
            return None;
        }
        let factors = Polynomial::new(shortest).ok()?.factors();
        factors.into_iter().find(|factor| Horner::new(factor).value(x, prec).contains_zero())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_root_is_recognised_and_pi_is_not() {
        let search = Recognition { degree: 4, length: 40 };
        let root = Complex::int(-7).sqrt(900).plus(3, 900).div(&Complex::int(5), 900);
        assert_eq!(search.of(&root).unwrap().coefficients(), [16, -30, 25]);
        assert!(search.of(&Complex::real(Real::pi(900))).is_none());
    }
}
