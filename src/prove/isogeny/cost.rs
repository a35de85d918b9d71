//! Estimates of what a proof costs, by which a route is chosen. No claim rests on them.

use super::reach;
use crate::algebra::Polynomial;
use crate::certificate::limits;

/// Below this precision a proof of format 1 or 2 is as good as any other.
const SHORT_BITS: f64 = 32768.0;
/// A later format is written only if it is this many times as quick.
const GAIN: f64 = 3.0;

/// The degree of a polynomial, and log₂ of its norm.
#[derive(Clone, Copy)]
pub struct Size {
    pub degree: f64,
    pub bits: f64,
}

impl Size {
    pub fn of(polynomial: &Polynomial) -> Self {
        Self {
            degree: polynomial.degree() as f64,
            bits: reach::norm(polynomial).log2_ceil() as f64,
        }
    }

    /// About the logarithmic height of a root, in bits.
    pub fn height(self) -> f64 {
        self.bits / self.degree
    }
}

/// ψ(n), the number of cosets.
fn psi(degree: u32) -> f64 {
    let (mut rest, mut count) = (degree, f64::from(degree));
    for prime in 2..=degree.isqrt() {
        if rest.is_multiple_of(prime) {
            count += count / f64::from(prime);
            while rest.is_multiple_of(prime) {
                rest /= prime;
            }
        }
    }
    if rest > 1 { count + count / f64::from(rest) } else { count }
}

/// The precision of a proof by a norm, in bits.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Bits(pub f64);

impl Bits {
    /// For an isogeny of this degree between two numbers that generate a field of `field_degree`.
    pub fn of_norm(degree: u32, [from, to]: [Size; 2], field_degree: f64) -> Self {
        let at_a_coset = from.height() + to.height() + 6.0 * f64::from(degree).log2() + 4.0;
        Self(psi(degree) * field_degree * at_a_coset)
    }

    /// The same where nothing is known of that field.
    pub fn apart(degree: u32, sizes: [Size; 2]) -> Self {
        Self::of_norm(degree, sizes, sizes[0].degree * sizes[1].degree)
    }

    /// Whether another route is worth looking for.
    pub fn is_long(self) -> bool {
        self.0 > SHORT_BITS
    }

    /// Whether this is past the limit by more than an estimate can be off.
    pub fn is_hopeless(self) -> bool {
        self.0 > 2.0 * f64::from(limits::PRECISION)
    }

    /// The time of one value of j, in no particular unit.
    fn time(self) -> f64 {
        self.0.powf(1.5)
    }

    /// Whether a chain with these steps is to be preferred to so many direct proofs at this precision.
    pub fn loses_to(self, count: usize, steps: &[Self]) -> bool {
        let longest = Self(steps.iter().map(|step| step.0).fold(0.0, f64::max));
        let chain = longest.time() + steps.iter().map(|step| step.time()).sum::<f64>();
        let limit = f64::from(limits::PRECISION);
        let direct = (count + 1) as f64 * self.time();
        longest.0 < limit && direct > chain * if self.0 < limit / 1.25 { GAIN } else { 1.0 }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn psi_counts_the_cosets() {
        for n in 1..200 {
            assert_eq!(super::psi(n), super::super::cosets::cosets(n).len() as f64, "{n}");
        }
    }
}
