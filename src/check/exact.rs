//! Exact comparison of polynomials in recorded numbers (Lemma 1).

use crate::certificate::Disc;
use rug::{Float, Integer, Rational};

/// The exact sum of some floats. It is kept as its terms, since their exponents may lie 2^28 apart.
#[derive(Clone)]
pub struct Sum(Vec<Float>);

impl Sum {
    pub fn of(value: &Float) -> Self {
        Self(vec![value.clone()])
    }

    pub fn integer(value: impl Into<Integer>) -> Self {
        let value = value.into();
        Self(vec![Float::with_val(value.significant_bits().max(1), value)])
    }

    /// |m|² for the midpoint m of a disc.
    pub fn norm(disc: &Disc) -> Self {
        Self::of(&disc.re.0).square().plus(Self::of(&disc.im.0).square())
    }

    pub fn plus(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    pub fn minus(mut self, other: Self) -> Self {
        self.0.extend(other.0.into_iter().map(|term| -term));
        self
    }

    /// The product. That of two floats is exact at the sum of their precisions.
    pub fn times(&self, other: &Self) -> Self {
        let pairs = self.0.iter().flat_map(|x| other.0.iter().map(move |y| (x, y)));
        Self(pairs.map(|(x, y)| Float::with_val(x.prec() + y.prec(), x * y)).collect())
    }

    pub fn square(&self) -> Self {
        self.times(self)
    }

    /// Whether this is at most `other`. MPFR rounds a whole sum once, so its sign is right.
    pub fn at_most(&self, other: &Self) -> bool {
        let negated: Vec<_> = other.0.iter().map(Float::as_neg).collect();
        Float::with_val(2, Float::sum(self.0.iter().chain(negated.iter().map(|term| &**term)))) <= 0
    }

    /// Whether this is at most `factor` · `other`.
    pub fn at_most_times(&self, factor: &Rational, other: &Self) -> bool {
        let [numerator, denominator] = [factor.numer(), factor.denom()].map(Self::integer);
        self.times(&denominator).at_most(&other.times(&numerator))
    }

    /// Whether this is at least `factor` · `other`.
    pub fn at_least_times(&self, factor: &Rational, other: &Self) -> bool {
        let [numerator, denominator] = [factor.numer(), factor.denom()].map(Self::integer);
        other.times(&numerator).at_most(&self.times(&denominator))
    }
}

/// Whether x · y ≤ z.
pub fn product_at_most(x: &Float, y: &Float, z: &Float) -> bool {
    Float::with_val(x.prec() + y.prec(), x * y) <= *z
}

/// Whether 2x ≤ z.
pub fn twice_at_most(x: &Float, z: &Float) -> bool {
    x.clone() << 1 <= *z
}

/// Whether R · 2^`bits` ≤ |m| − R, for a disc of midpoint m and radius R, with `norm` = |m|².
pub fn is_accurate(disc: &Disc, norm: &Sum, bits: u32) -> bool {
    let radius = &disc.radius.0;
    Sum::of(&(radius.clone() << bits)).plus(Sum::of(radius)).square().at_most(norm)
}

/// Whether two closed discs have no point in common.
pub fn are_disjoint(first: &Disc, second: &Disc) -> bool {
    let gap = |x: &Float, y: &Float| Sum::of(x).minus(Sum::of(y)).square();
    let reach = Sum::of(&first.radius.0).plus(Sum::of(&second.radius.0));
    !gap(&first.re.0, &second.re.0).plus(gap(&first.im.0, &second.im.0)).at_most(&reach.square())
}
