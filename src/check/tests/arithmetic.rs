//! Lemmas 1 and 2.

use super::{Point, ball_and_point, with_edge};
use crate::check::ball::Ball;
use crate::check::bound::{Bound, Lower, Upper};
use crate::check::short::Short;
use proptest::prelude::*;
use rug::float::{Constant, Round, Special};
use rug::ops::Pow;
use rug::{Float, Rational};

/// The increasing operations, applied to bounds on x and y.
fn increasing<const UP: bool>(x: &Rational, y: &Rational) -> [Bound<UP>; 11] {
    let (x, y) = (Bound::<UP>::of(x), Bound::of(y));
    let hypot = Bound::hypot(&-x.value(), &y.value());
    let (log, pi) = (x.add(&Bound::of(2)).log(), Bound::pi());
    [
        x.add(&y),
        x.mul(&y),
        x.times(7),
        x.over(7),
        x.pow(5),
        x.sqrt(),
        x.exp(),
        log,
        x.max(&y),
        hypot,
        pi,
    ]
}

/// Floats of any length, often with many ones or zeros in a row, or at an end of the range.
fn float() -> impl Strategy<Value = Float> {
    let digits = prop_oneof![
        any::<u128>(),
        0..5_u128,
        (0..128_u32).prop_map(|n| u128::MAX >> n),
        (0..128_u32).prop_map(|n| 1 << n | 1)
    ];
    let far = || (1_i32 << 30) - 200..(1 << 30) + 100;
    let shift = prop_oneof![6 => -140..140, 1 => far(), 1 => far().prop_map(|n| -n), 1 => (1 << 29) - 99..1 << 29];
    (digits, shift, 1..200_u32)
        .prop_map(|(digits, shift, prec)| Float::with_val(prec, digits) << shift)
}

proptest! {
    #![proptest_config(crate::seeded(4000))]

    #[test]
    fn short_floats_round_as_mpfr_does(x in float(), y in float(), up: bool) {
        prop_assume!(x.is_finite() && y.is_finite());
        let round = if up { Round::Up } else { Round::Down };
        let [a, b] = [&x, &y].map(|value| Short::abs(&value.as_neg(), up));
        let [x, y] = [x, y].map(|value| Float::with_val_round(64, value, round).0);
        let expected = [
            Float::with_val_round(64, &x + &y, round).0,
            Float::with_val_round(64, &x * &y, round).0,
            Float::with_val_round(64, x.sqrt_ref(), round).0,
            x.clone(),
        ];
        for (found, expected) in [a.add(b, up), a.mul(b, up), a.sqrt(up), a].iter().zip(expected) {
            let expected = if expected.is_nan() { Float::with_val(2, Special::Infinity) } else { expected };
            prop_assert_eq!(found.exponent(), expected.get_exp());
            prop_assert_eq!(found.to_float(), expected);
        }
        prop_assert_eq!(a.partial_cmp(&b), x.partial_cmp(&y));
    }
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn a_closer_root_holds_the_root((ball, root) in ball_and_point(), n in 1..7_u32, prec in 4..90_u32) {
        let power = (1..n).fold(root.clone(), |power, _| power.mul(&root));
        prop_assert!(root.lies_in(&ball.closer_root(n, &power.ball(prec), prec)));
        let narrow = root.ball(100).closer_root(n, &power.ball(200), 200);
        prop_assert!(root.lies_in(&narrow));
        prop_assert!(root.norm() == 0 || narrow.radius().below(&Lower::power_of_two(-175)));
    }

    #[test]
    fn bounds_lie_close_on_either_side(p in 1..999, q in 99..999, r in 1..999, s in 99..999) {
        let (x, y) = (Rational::from((p, q)), Rational::from((r, s)));
        let real = |value: &Rational| Float::with_val(400, value);
        let values = [
            real(&(x.clone() + &y)), real(&(x.clone() * &y)), real(&(x.clone() * 7)),
            real(&(x.clone() / 7)), real(&x.clone().pow(5)), real(&x).sqrt(), real(&x).exp(),
            real(&(x.clone() + 2)).ln(), real((&x).max(&y)), real(&x).hypot(&real(&y)),
            Float::with_val(400, Constant::Pi),
        ];
        let bounds = increasing::<false>(&x, &y).into_iter().zip(increasing::<true>(&x, &y));
        for ((lower, upper), value) in bounds.zip(values) {
            prop_assert!(lower.value() <= value && value <= upper.value());
            prop_assert!(upper.value() - lower.value() < value >> 55);
        }
        prop_assert!(Upper::of(&x).div(&Lower::of(&y)).value() >= x.clone() / &y);
        prop_assert!(Lower::reciprocal(&Upper::of(&y)).value() <= y.clone().recip());
        prop_assert!(Lower::of(&x).sub(&Upper::of(&y)).value() <= (x - y).max(0.into()));
    }

    #[test]
    fn operations_hold_the_exact_result(
        (a, x) in ball_and_point(), (b, y) in ball_and_point(), n in -9..9,
    ) {
        let cubic = x.mul(&x).mul(&x).times(3).add(&x.times(n)).add(&Point::new(5, 0));
        let results = [
            (a.add(&b), x.add(&y)),
            (a.sub(&b), x.add(&y.times(-1))),
            (a.mul(&b), x.mul(&y)),
            (a.sqr(), x.mul(&x)),
            (a.pow(6), x.mul(&x).mul(&x).mul(&x).mul(&x).mul(&x)),
            (a.times(n), x.times(n)),
            (a.plus(n), x.add(&Point::new(n, 0))),
            (a.times_i(), x.mul(&Point::new(0, 1))),
            (a.conj(), Point::new(&x.0, -&x.1)),
            (a.re(), Point::new(&x.0, 0)),
            (a.im(), Point::new(&x.1, 0)),
            (a.rounded(3), x.clone()),
            (a.evaluate([5, n, 0, 3].into_iter()), cubic),
        ];
        for (index, (ball, point)) in results.iter().enumerate() {
            prop_assert!(point.lies_in(ball) && ball.radius().value().is_finite(), "{index}");
        }
        prop_assert!(y.norm() == 0 || x.div(&y).lies_in(&a.div(&b)));
        let exact = |bound: Float| bound.to_rational().unwrap();
        prop_assert!(exact(a.abs_lower().value()).square() <= x.norm());
        prop_assert!(exact(a.abs_upper().value()).square() >= x.norm());
        let height = x.1.max(0.into());
        prop_assert!(a.im_lower().value() <= height && height <= a.im_upper().value());
    }

    #[test]
    fn the_exponential_holds_the_exact_result(
        x in -99..99, y in -99..99, r in 0..40, direction in 0..12_usize, prec in 6..40_u32,
    ) {
        let centre = Point::new((x, 67), (y, 67));
        let (ball, point) = with_edge(&centre, (r * r, 2048).into(), direction, prec);
        prop_assert!(super::series::nome(&point).lies_in(&ball.exp_two_pi_i()));
    }
}

#[test]
fn the_reciprocal_holds_the_point_nearest_to_zero() {
    for sixteenths in 1..16 {
        let (ball, point) = with_edge(&Point::new(1, 0), (sixteenths, 16).into(), 6, 64);
        assert!(Point::new(1, 0).div(&point).lies_in(&Ball::real(1, 64).div(&ball)));
    }
}

#[test]
fn narrow_operands_give_narrow_results() {
    let [x, y] = [Point::new((1, 3), (2, 7)), Point::new((-5, 9), (1, 11))].map(|z| z.ball(200));
    for result in [x.add(&y), x.sub(&y), x.mul(&y), x.div(&y), x.exp_two_pi_i()] {
        assert!(result.radius().below(&Lower::power_of_two(-190)));
    }
}

#[test]
fn what_is_undefined_or_out_of_range_proves_nothing() {
    let (zero, unknown) = (Ball::real(0, 64), Ball::unknown(64));
    let huge = Ball::real(Float::i_exp(1, 1 << 29), 64);
    let balls = [
        zero.div(&zero),
        unknown.mul(&zero),
        unknown.times(0),
        unknown.exp_two_pi_i(),
        huge.sqr().sqr(),
        Ball::new(Special::Nan, 0, 64),
        Ball::new(0, Special::Infinity, 64),
    ];
    for ball in balls {
        assert!(ball.radius().value().is_infinite() && ball.abs_lower().value().is_zero());
    }
    let tiny = Ball::real(Float::i_exp(1, -(1 << 29)), 64);
    assert!(tiny.sqr().sqr().abs_upper().value() > 0);
    assert!(Upper::of(0).div(&Lower::of(0)).value().is_infinite());
    // Rounded down, 1 − 1 is −0, and a quotient by that would be −∞.
    assert!(Upper::of(1).div(&Lower::of(1).sub(&Upper::of(1))).value().is_infinite());
    for says_nothing in [Lower::of(Special::Nan), Lower::of(Special::Infinity), Lower::of(-1)] {
        assert!(says_nothing.value().is_zero());
    }
    assert!(Upper::of(-1).value().is_zero());
}

#[test]
fn comparisons_are_strict_only_where_they_say_so() {
    let answers = [1, 2, 3].map(|n| {
        let (upper, lower, recorded) = (Upper::of(2), Lower::of(n), Float::with_val(8, n));
        let confirmed = [upper.confirms(&recorded), Lower::of(2).confirms(&recorded)];
        [upper.at_most(&lower), upper.below(&lower), confirmed[0], confirmed[1]]
    });
    assert_eq!(
        answers,
        [[false, false, false, true], [true, false, true, true], [true, true, true, false]]
    );
}
