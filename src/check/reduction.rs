//! A prime of degree one of Q(α), and the points of a curve there (Lemma 37).

use super::condition::{Checked, count, fail, require};
use super::field::{Element, Field};
use crate::certificate::{Place, limits};
use rug::Integer;

/// An odd prime, with a simple root of the field's polynomial.
pub struct Prime {
    pub p: u32,
    root: u32,
}

impl Prime {
    pub fn new(field: &Field, Place { prime, residue }: &Place) -> Checked<Self> {
        let p = count(prime, limits::PRIME, "the prime")?;
        require("prime", p > 2 && (2..=p.isqrt()).all(|d| p % d != 0), "p is not an odd prime")?;
        let own = Self { p, root: residue.0.mod_u(p) };
        let slope: Vec<_> =
            (0_u32..).zip(&field.modulus).skip(1).map(|(k, c)| c.clone() * k).collect();
        let is_simple = own.at(own.root, &field.modulus) == 0 && own.at(own.root, &slope) != 0;
        require("simple-root", is_simple, "the residue is no simple root of the polynomial")?;
        Ok(own)
    }

    fn at(&self, x: u32, polynomial: &[Integer]) -> Integer {
        polynomial.iter().rfold(Integer::new(), |sum, c| (sum * x + c).mod_u(self.p).into())
    }

    /// p + 1 less the number of points of y² = `cubic`, which is confirmed to be a smooth curve modulo p.
    pub fn trace(&self, cubic: &[Element; 4]) -> Checked<i32> {
        let p = Integer::from(self.p);
        let [Ok(d), Ok(c), Ok(b), Ok(a)] = cubic.each_ref().map(|element| {
            element
                .denominator
                .clone()
                .invert(&p)
                .map(|inverse| inverse * self.at(self.root, &element.numerators))
        }) else {
            return fail("good-reduction", "p divides a denominator");
        };
        let (ad, bc) = (a.clone() * &d, b.clone() * &c);
        let cubes = a.clone() * &c * &c * &c + b.clone() * &b * &b * &d;
        let discriminant = (ad.clone() * 18_u32 + &bc) * bc - ad.square() * 27_u32 - cubes * 4_u32;
        let is_smooth = !(discriminant * &a).is_divisible(&p);
        require("good-reduction", is_smooth, "a curve is singular modulo p")?;
        let reduced = [d, c, b, a];
        Ok(-(0..self.p).map(|x| self.at(x, &reduced).legendre(&p)).sum::<i32>())
    }
}
