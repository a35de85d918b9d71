//! The periods of a curve to many bits, by two arithmetic-geometric means.
//!
//! That is quicker than an inversion and a value of Δ. The means give two independent periods, and a rough basis
//! says how it is made of them. For a real curve both means are real.

use super::scale::Invariants;
use crate::algebra::arb::{Complex, Precision, Real};
use crate::algebra::mean::{mean, square_root};

/// The precision of the first steps towards a root, and enough of them to reach it.
const ROUGH: Precision = 128;
const ROUGH_STEPS: usize = 12;

/// The root of x³ + ax + b that Newton's method reaches from `start`.
fn root_from(start: Complex, a: &Complex, b: &Complex, prec: Precision) -> Complex {
    let step = |x: &Complex, prec: Precision| {
        let square = x.sqr(prec);
        let slope = square.times(3, prec / 2 + 64).add(a, prec / 2 + 64);
        square.add(a, prec).mul(x, prec).add(b, prec).div(&slope, prec / 2 + 64)
    };
    let improved = |x: Complex, prec| x.sub(&step(&x, prec), prec).mid();
    let rough = (0..ROUGH_STEPS).fold(start, |x, _| improved(x, ROUGH));
    let precisions: Vec<_> =
        std::iter::successors(Some(prec), |bits| (*bits > ROUGH).then_some(bits / 2 + 16))
            .collect();
    let root = precisions.into_iter().rfold(rough, improved);
    let error = step(&root, prec).abs_upper().times(3);
    root.widened(&error)
}

/// The greatest real root of x³ + ax + b, for b ≤ 0. It is simple, and the other two are as far from it as it is from 0.
fn greatest_root(a: &Real, b: &Real, prec: Precision) -> Real {
    // The cubic is convex to the right of its root, so Newton's method converges from there.
    let start = a.abs_upper().root(2).add(&b.abs_upper().root(3)).to_real();
    let [start, a, b] = [&start, a, b].map(|own| Complex::real(own.clone()));
    root_from(start, &a, &b, prec).re().clone()
}

/// The root of x³ + ax + b that is farthest from 0, and so far from the other two. Cardano's formula gives the start.
fn farthest_root(a: &Complex, b: &Complex, prec: Precision) -> Complex {
    let (third, half) =
        (a.mid().div(&Complex::int(3), ROUGH), b.mid().rounded(ROUGH).shifted(-1).neg());
    let radical = square_root(&half.sqr(ROUGH).add(&third.pow(3, ROUGH), ROUGH).mid(), ROUGH);
    let greater = |x: Complex, y: Complex| if x.abs_upper().below(&y.abs_lower()) { y } else { x };
    let u = greater(half.add(&radical, ROUGH), half.sub(&radical, ROUGH)).mid().root(3, ROUGH);
    let [first, second, last] = [0, 2, 4].map(|k| {
        let u = u.mul(&Complex::unit(k, 3, ROUGH), ROUGH);
        u.sub(&third.div(&u, ROUGH), ROUGH).mid()
    });
    root_from(greater(greater(first, second), last), a, b, prec)
}

/// Two independent periods of any curve. With the roots e₁, e₂ and e₃, they are π/M(u, ±v) for u = √(e₁ − e₃) and v = √(e₁ − e₂).
fn two_periods(Invariants([c4, c6, discriminant]): &Invariants, prec: Precision) -> [Complex; 2] {
    let [a, b, size] = [(c4, -48), (c6, -864), (discriminant, 27648)]
        .map(|(own, divisor)| own.div(&Complex::int(divisor), prec));
    let root = farthest_root(&a, &b, prec);
    let square = root.sqr(prec).times(3, prec).add(&a, prec);
    let mut product = square_root(&square, prec);
    // Of u + v and u − v the greater is found from its square, and the other from the discriminant, so that nothing cancels.
    if product.rounded(64).div(&root.rounded(64), 64).re().is_negative() {
        product = product.neg();
    }
    let sum = square_root(&root.times(3, prec).add(&product.shifted(1), prec), prec);
    let difference = square_root(&size, prec).div(&square.mul(&sum, prec), prec);
    let twice = square_root(&product, prec).shifted(1);
    let turned = twice.times_i();
    [(sum, twice), (difference, turned)]
        .map(|(x, y)| Complex::real(Real::pi(prec).shifted(1)).div(&mean(x, y, prec), prec))
}

/// The least positive real period, and the size of the least imaginary one. They are equal if the lattice `is_square`.
fn sides(
    Invariants([c4, c6, discriminant]): &Invariants,
    is_square: bool,
    prec: Precision,
) -> [Complex; 2] {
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
    let mean = |x, y, prec| mean(Complex::real(x), Complex::real(y), prec);
    let own = mean(sum.clone(), twice.clone(), prec);
    let other = match has_three {
        _ if is_square => own.clone(),
        true => mean(sum.add(&difference, prec), gap.sqrt(prec).shifted(1), prec),
        false => mean(difference, twice, prec),
    };
    let mut sides =
        [own, other].map(|mean| Complex::real(Real::pi(prec).shifted(1).div(mean.re(), prec)));
    sides.rotate_left(is_turned.into());
    sides
}

/// The basis that `rough` encloses, at this precision.
pub fn refined(
    invariants: &Invariants,
    rough: &[Complex; 2],
    prec: Precision,
) -> Option<[Complex; 2]> {
    let prec = prec + 64;
    let periods = two_periods(invariants, prec);
    let area =
        |x: &Complex, y: &Complex| x.re().mul(y.im(), ROUGH).sub(&x.im().mul(y.re(), ROUGH), ROUGH);
    let coordinates = |period: &Complex| {
        let [m, n] = [area(period, &rough[1]), area(&rough[0], period)].map(|own| {
            own.div(&area(&rough[0], &rough[1]), ROUGH).unique_integer()?.to_i32().map(i64::from)
        });
        m.zip(n)
    };
    let ((a, b), (c, d)) = (coordinates(&periods[0])?, coordinates(&periods[1])?);
    let index = Some(a * d - b * c).filter(|index| *index != 0).map(Complex::int)?;
    Some([(d, -b), (-c, a)].map(|(m, n)| {
        periods[0].times(m, prec).add(&periods[1].times(n, prec), prec).div(&index, prec)
    }))
}

/// The same for a real curve. Its lattice `is_square` if j is exactly 1728.
pub fn refined_real(
    invariants: &Invariants,
    is_square: bool,
    rough: &[Complex; 2],
    prec: Precision,
) -> Option<[Complex; 2]> {
    let [real, imaginary] = sides(invariants, is_square, prec);
    let part = |own: &Real, side: &Complex| {
        let halves = own.div(side.re(), 64).shifted(1).unique_integer()?;
        Some(side.re().times(halves.to_i64()?, prec).shifted(-1))
    };
    let [first, second] = rough.each_ref().map(|period| {
        Some(Complex::new(part(period.re(), &real)?, part(period.im(), &imaginary)?))
    });
    Some([first?, second?])
}
