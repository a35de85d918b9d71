//! The primes of degree one of a field, and the points of a curve there (Lemma 37).

use crate::algebra::{Element, NumberField};
use crate::certificate::{Int, Place};
use rug::Integer;
use std::ops::Range;

/// The search goes no further. Up to here, counting all the points takes some seconds.
pub const LAST_PRIME: u64 = 1 << 16;

/// A prime p ≥ 5, and a simple root modulo p of the field's polynomial.
#[derive(Clone, Copy)]
pub struct Prime {
    pub p: u64,
    root: u64,
}

fn value(coefficients: &[u64], x: u64, p: u64) -> u64 {
    coefficients.iter().rfold(0, |sum, c| (sum * x + c) % p)
}

fn residue(integer: &Integer, p: u64) -> u64 {
    integer.mod_u(p as u32).into()
}

/// Those above the primes of a range, in order.
pub fn within(field: Option<&NumberField>, range: Range<u64>) -> impl Iterator<Item = Prime> {
    let primes = range.filter(|p| *p >= 5 && (2..=p.isqrt()).all(|d| p % d != 0));
    primes.flat_map(move |p| {
        let reduced: Vec<u64> = field.map_or(vec![0, 1], |own| {
            own.polynomial().coefficients().iter().map(|c| residue(c, p)).collect()
        });
        let slope: Vec<u64> = (0..).zip(&reduced).skip(1).map(|(k, c)| k * c % p).collect();
        let roots = 0..if field.is_some() { p } else { 1 };
        roots
            .filter(move |x| value(&reduced, *x, p) == 0 && value(&slope, *x, p) != 0)
            .map(move |root| Prime { p, root })
    })
}

impl Prime {
    pub fn recorded(self) -> Place {
        Place { prime: Int::new(self.p), residue: Int::new(self.root) }
    }

    fn reduce(self, element: &Element) -> Option<u64> {
        let one = |c: &rug::Rational| {
            let inverse = Integer::from(residue(c.denom(), self.p)).invert(&self.p.into()).ok()?;
            Some(residue(c.numer(), self.p) * inverse.to_u64()? % self.p)
        };
        Some(value(
            &element.coordinates().iter().map(one).collect::<Option<Vec<_>>>()?,
            self.root,
            self.p,
        ))
    }

    /// The trace of Frobenius of y² = `cubic`, if that is a smooth curve here.
    pub fn trace(self, cubic: &[Element; 4]) -> Option<i64> {
        let ([d, c, b, a], p) = (cubic.each_ref().map(|own| self.reduce(own)), self.p);
        let reduced = [d?, c?, b?, a.filter(|a| *a != 0)?];
        let slope = [reduced[1], 2 * reduced[2], 3 * reduced[3]];
        let mut roots = vec![0_u8; p as usize];
        (0..p).for_each(|y| roots[(y * y % p) as usize] += 1);
        // A repeated root of a cubic lies in the field itself.
        (0..p).try_fold(p as i64, |trace, x| match value(&reduced, x, p) {
            0 if value(&slope, x, p) == 0 => None,
            square => Some(trace - i64::from(roots[square as usize])),
        })
    }
}
