//! The periods of a real curve to many bits, by two real arithmetic-geometric means.
//!
//! That is quicker than an inversion and a value of Δ. The means give the least real and the least imaginary
//! period, and a rough basis says how it is made of their halves.

use super::scale::Invariants;
use crate::algebra::arb::{Complex, Precision, Real};
use crate::algebra::mean::mean;

/// The precision of the first steps towards a root, and enough of them to reach it.
const ROUGH: Precision = 128;
const ROUGH_STEPS: usize = 12;

/// The greatest real root of x³ + ax + b, for b ≤ 0. It is simple, and the other two are as far from it as it is from 0.
fn greatest_root(a: &Real, b: &Real, prec: Precision) -> Real {
    let step = |x: &Real, prec: Precision| {
        let square = x.sqr(prec);
        let slope = square.times(3, prec / 2 + 64).add(a, prec / 2 + 64);
        square.add(a, prec).mul(x, prec).add(b, prec).div(&slope, prec / 2 + 64)
    };
    let improved = |x: Real, prec| x.sub(&step(&x, prec), prec).mid();
    // The cubic is convex to the right of its root, so Newton's method converges from there.
    let start = a.abs_upper().root(2).add(&b.abs_upper().root(3)).to_real();
    let rough = (0..ROUGH_STEPS).fold(start, |x, _| improved(x, ROUGH));
    let precisions: Vec<_> =
        std::iter::successors(Some(prec), |bits| (*bits > ROUGH).then_some(bits / 2 + 16))
            .collect();
    let root = precisions.into_iter().rfold(rough, improved);
    let error = step(&root, prec).abs_upper().times(3);
    Complex::real(root).widened(&error).re().clone()
}

/// The least positive real period, and the size of the least imaginary one.
fn sides(Invariants([c4, c6, discriminant]): &Invariants, prec: Precision) -> [Complex; 2] {
    // The lattice times i has the opposite c₆, and the two sides exchanged.
    let is_turned = c6.re().mid().is_negative();
    let (a, b) = (
        c4.re().div(&Real::int(-48), prec),
        c6.re().div(&Real::int(if is_turned { 864 } else { -864 }), prec),
    );
    let root = greatest_root(&a, &b, prec);
    // With the roots e₁, e₂ and e₃, this is u·v for u = √(e₁ − e₃) and v = √(e₁ − e₂).
    let square = root.sqr(prec).times(3, prec).add(&a, prec);
    let product = square.sqrt(prec);
    let sum = root.times(3, prec).add(&product.shifted(1), prec).sqrt(prec);
    // |e₂ − e₃| = |u + v|·|u − v| comes from the discriminant, so that nothing cancels.
    let has_three = discriminant.re().is_positive();
    let size = discriminant.re().div(&Real::int(if has_three { 27648 } else { -27648 }), prec);
    let gap = size.sqrt(prec).div(&square, prec);
    let (difference, twice) = (gap.div(&sum, prec), product.sqrt(prec).shifted(1));
    let other = match has_three {
        true => mean(sum.add(&difference, prec), gap.sqrt(prec).shifted(1), prec),
        false => mean(difference, twice.clone(), prec),
    };
    let mut sides = [mean(sum, twice, prec), other]
        .map(|mean| Complex::real(Real::pi(prec).shifted(1).div(mean.re(), prec)));
    sides.rotate_left(is_turned.into());
    sides
}

/// The basis that `rough` encloses, at this precision.
pub fn refined(
    invariants: &Invariants,
    rough: &[Complex; 2],
    prec: Precision,
) -> Option<[Complex; 2]> {
    let [real, imaginary] = sides(invariants, prec);
    let part = |own: &Real, side: &Complex| {
        let halves = own.div(side.re(), 64).shifted(1).unique_integer()?;
        Some(side.re().times(halves.to_i64()?, prec).shifted(-1))
    };
    let [first, second] = rough.each_ref().map(|period| {
        Some(Complex::new(part(period.re(), &real)?, part(period.im(), &imaginary)?))
    });
    Some([first?, second?])
}
