//! Exact power series in q, and that of q·j.

use rug::Integer;
use std::sync::LazyLock;

/// The number of coefficients kept.
pub const LENGTH: usize = 64;

/// The coefficients of 1, q, q², …, up to [`LENGTH`] of them.
#[derive(Clone)]
pub struct Series(pub Vec<Integer>);

/// q·j = E₄³ / ∏(1 − qⁿ)²⁴. No coefficient is negative, as none is in either factor.
pub static Q_J: LazyLock<Series> = LazyLock::new(|| {
    let cubes_of_divisors =
        |n: usize| (1..=n).filter(|&d| n.is_multiple_of(d)).map(|d| d.pow(3)).sum::<usize>();
    let e4 = Series::from_fn(|n| if n == 0 { 1 } else { 240 * cubes_of_divisors(n) }.into());
    let mut series = e4.pow(3);
    for n in (1..LENGTH).flat_map(|n| [n; 24]) {
        for index in n..LENGTH {
            let earlier = series.0[index - n].clone();
            series.0[index] += earlier;
        }
    }
    series
});

impl Series {
    fn from_fn(coefficient: impl FnMut(usize) -> Integer) -> Self {
        Self((0..LENGTH).map(coefficient).collect())
    }

    pub fn zero() -> Self {
        Self::from_fn(|_| Integer::new())
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self::from_fn(|n| {
            Integer::from(Integer::dot(self.0[..=n].iter().zip(other.0[..=n].iter().rev())))
        })
    }

    pub fn pow(&self, exponent: usize) -> Self {
        (0..exponent).fold(Self::from_fn(|n| (n == 0).into()), |power, _| power.mul(self))
    }

    /// The series with q² for q.
    pub fn doubled(&self) -> Self {
        Self::from_fn(|n| if n % 2 == 0 { self.0[n / 2].clone() } else { Integer::new() })
    }

    /// Adds `factor` · q^`shift` · `other`.
    pub fn add(&mut self, factor: i64, shift: usize, other: &Self) {
        for (sum, term) in self.0[shift..].iter_mut().zip(&other.0) {
            *sum += term * factor;
        }
    }
}

#[test]
fn the_expansion_of_j_starts_as_it_should() {
    assert_eq!(Q_J.0[..5], [1, 744, 196_884, 21_493_760, 864_299_970]);
}
