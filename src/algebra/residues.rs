//! Polynomials modulo a prime below 256.
//!
//! The methods are the quadratic ones, on 16-bit residues that the compiler handles eight at a time.
//! FLINT gives each residue a whole word, and cannot stop its factoring at a given degree.

use rug::Integer;

/// Residues, constant term first, without trailing zeros.
type Residues = Vec<u16>;

/// A polynomial over a prime field.
pub struct ResiduePoly {
    prime: u16,
    /// ⌊2¹⁶/p⌋.
    scaled_reciprocal: u16,
    /// How many multiples can be added to a residue within 16 bits.
    headroom: usize,
    /// The inverse of each residue but 0.
    inverses: Vec<u16>,
    residues: Residues,
}

/// Adds a multiple of `row`, without reducing.
fn add_multiple(sum: &mut [u16], factor: u16, row: &[u16]) {
    for (sum, entry) in sum.iter_mut().zip(row) {
        *sum = sum.wrapping_add(entry.wrapping_mul(factor));
    }
}

impl ResiduePoly {
    /// The polynomial with these coefficients, constant term first. The modulus must be a prime.
    pub fn new(coefficients: &[Integer], prime: u8) -> Self {
        let residues = coefficients.iter().map(|c| c.mod_u(prime.into()) as u16).collect();
        let prime = u16::from(prime);
        // p = qx + r gives 1/x = −q/r.
        let mut inverses = vec![0, 1];
        for x in 2..prime {
            inverses.push((prime - prime / x) * inverses[usize::from(prime % x)] % prime);
        }
        let mut polynomial = Self {
            prime,
            scaled_reciprocal: ((1_u32 << 16) / u32::from(prime)) as u16,
            headroom: usize::from((u16::MAX - prime) / (prime - 1).pow(2)),
            inverses,
            residues: Vec::new(),
        };
        polynomial.residues = polynomial.tidy(residues);
        polynomial
    }

    /// The degree, and 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.residues.len().saturating_sub(1)
    }

    /// Barrett's reduction, whose quotient is at most 1 too small.
    fn residue(&self, value: u16) -> u16 {
        let quotient = (u32::from(value).wrapping_mul(self.scaled_reciprocal.into()) >> 16) as u16;
        let rest = value.wrapping_sub(quotient.wrapping_mul(self.prime));
        rest.min(rest.wrapping_sub(self.prime))
    }

    fn reduce(&self, values: &mut [u16]) {
        values.iter_mut().for_each(|value| *value = self.residue(*value));
    }

    fn tidy(&self, mut values: Vec<u16>) -> Residues {
        self.reduce(&mut values);
        while values.pop_if(|leading| *leading == 0).is_some() {}
        values
    }

    /// Leaves the remainder by a divisor that is not zero, and reports each term of the quotient.
    fn divide(&self, dividend: &mut Residues, divisor: &[u16], mut term: impl FnMut(usize, u16)) {
        let (prime, degree, headroom) = (self.prime, divisor.len() - 1, self.headroom);
        let inverse = self.inverses[usize::from(divisor[degree])];
        let mut added = 0;
        for power in (0..dividend.len().saturating_sub(degree)).rev() {
            let factor = self.residue(self.residue(dividend[power + degree]) * inverse);
            term(power, factor);
            if factor != 0 {
                let window = &mut dividend[power..power + degree];
                if added == headroom {
                    self.reduce(window);
                    added = 0;
                }
                add_multiple(window, prime - factor, divisor);
                added += 1;
            }
        }
        dividend.truncate(degree);
        *dividend = self.tidy(std::mem::take(dividend));
    }

    /// xⁿ times `values`, modulo this polynomial.
    fn shifted(&self, values: &[u16], n: usize) -> Residues {
        let mut product = [&vec![0; n], values].concat();
        self.divide(&mut product, &self.residues, |_, _| ());
        product
    }

    fn gcd(&self, mut a: Residues, mut b: Residues) -> Residues {
        while !b.is_empty() {
            if a.len() == b.len() + 1 && b.len() > 1 && self.headroom > 1 {
                self.divide_by_next_lower(&mut a, &b);
            } else {
                self.divide(&mut a, &b, |_, _| ());
            }
            (a, b) = (b, a);
        }
        a
    }

    /// The usual step of Euclid's algorithm, whose quotient is linear, in one pass.
    fn divide_by_next_lower(&self, dividend: &mut Residues, divisor: &[u16]) {
        let degree = divisor.len() - 1;
        let minus_inverse = self.prime - self.inverses[usize::from(divisor[degree])];
        let slope = self.residue(dividend[degree + 1] * minus_inverse);
        let next = self.residue(dividend[degree] + slope * divisor[degree - 1]);
        let constant = self.residue(next * minus_inverse);
        dividend.truncate(degree);
        dividend[0] = self.residue(dividend[0] + constant * divisor[0]);
        for ((value, entry), lower) in dividend[1..].iter_mut().zip(&divisor[1..]).zip(divisor) {
            let multiples = entry.wrapping_mul(constant).wrapping_add(lower.wrapping_mul(slope));
            *value = self.residue(value.wrapping_add(multiples));
        }
        while dividend.pop_if(|leading| *leading == 0).is_some() {}
    }

    /// Divides `rest` by each irreducible factor of `power` − x, as often as that goes.
    /// Gives the degree that was taken off.
    fn remove(&self, rest: &mut Residues, power: &[u16]) -> usize {
        let (before, mut common) = (rest.len(), power.to_vec());
        common.resize(power.len().max(2), 0);
        common[1] += self.prime - 1;
        common = self.tidy(common);
        loop {
            common = self.gcd(rest.clone(), common);
            if common.len() == 1 {
                return before - rest.len();
            }
            let mut quotient = vec![0; rest.len() + 1 - common.len()];
            self.divide(rest, &common, |power, factor| quotient[power] = factor);
            *rest = quotient;
        }
    }

    /// The degree of each irreducible factor of a polynomial that is not zero, as often as it divides.
    /// Those of degree above `most` may be left as one product.
    pub fn factor_degrees(&self, most: usize) -> Vec<usize> {
        // Row k is x^(kp), so that the p-th power is a product with this matrix.
        let next = |row: &Residues| Some(self.shifted(row, self.prime.into()));
        let rows: Vec<_> = std::iter::successors(Some(vec![1]), next).take(self.degree()).collect();
        let (mut degrees, mut rest, mut power) = (Vec::new(), self.residues.clone(), vec![0, 1]);
        for degree in 1..=most {
            if 2 * degree >= rest.len() {
                break;
            }
            let mut image = vec![0; self.degree()];
            for (factors, rows) in power.chunks(self.headroom).zip(rows.chunks(self.headroom)) {
                let terms = factors.iter().zip(rows).filter(|(factor, _)| **factor != 0);
                terms.for_each(|(factor, row)| add_multiple(&mut image, *factor, row));
                self.reduce(&mut image);
            }
            power = image;
            degrees.extend(std::iter::repeat_n(degree, self.remove(&mut rest, &power) / degree));
        }
        degrees.extend(Some(rest.len() - 1).filter(|degree| *degree > 0));
        degrees
    }

    /// Whether every root of a polynomial that is not zero lies in the field of p² elements.
    pub fn splits_over_quadratic_field(&self) -> bool {
        let power = self.shifted(&[1], usize::from(self.prime).pow(2));
        self.remove(&mut self.residues.clone(), &power) == self.degree()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::arb::IntegerPoly;

    /// Modulo a prime p that does not divide n, the n-th cyclotomic polynomial has distinct factors,
    /// whose degree is the order of p modulo n.
    #[test]
    #[ignore = "needs a minute without optimisation"]
    fn products_of_cyclotomic_polynomials_have_the_known_degrees() {
        for prime in [2_u8, 3, 7, 13, 89, 181, 191, 251] {
            let orders = |n: u32| {
                let powers = std::iter::successors(Some(1), |x| Some(x * u32::from(prime) % n));
                let order = powers.skip(1).position(|x| x == 1).unwrap() + 1;
                vec![order; (IntegerPoly::cyclotomic(n).coefficients().len() - 1) / order]
            };
            let coprime: Vec<u32> = (2..130).filter(|n| n % u32::from(prime) != 0).collect();
            for (&m, &n) in coprime.iter().zip(coprime.iter().rev()) {
                let product = IntegerPoly::cyclotomic(m).sqr().mul(&IntegerPoly::cyclotomic(n));
                let reduced = ResiduePoly::new(&product.times(-5).coefficients(), prime);
                let mut expected = [orders(m), orders(m), orders(n)].concat();
                expected.sort_unstable();
                assert_eq!(reduced.factor_degrees(999), expected, "{m} and {n} modulo {prime}");
                assert_eq!(reduced.splits_over_quadratic_field(), expected.last() <= Some(&2));
            }
        }
    }

    #[test]
    fn every_value_is_reduced() {
        for prime in 2..=u8::MAX {
            let mut values: Vec<u16> = (0..=u16::MAX).step_by(7).chain([u16::MAX]).collect();
            let expected: Vec<u16> = values.iter().map(|value| value % u16::from(prime)).collect();
            ResiduePoly::new(&[], prime).reduce(&mut values);
            assert_eq!(values, expected, "{prime}");
        }
    }
}
