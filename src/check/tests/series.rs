//! Lemmas 3 to 6 and 22, against the q-expansion of j.

use super::{Point, with_edge};
use crate::certificate::Int;
use crate::check::bound::{Lower, Upper};
use crate::check::forms::Moduli;
use crate::check::isogeny::size_at_coset;
use crate::check::modular::{Forms, theta_sums};
use proptest::prelude::*;
use rug::float::Constant;
use rug::ops::Pow;
use rug::{Float, Integer, Rational};
use std::sync::LazyLock;

/// The reference values are good to far more bits than any ball here.
const BITS: u32 = 160;
const TERMS: usize = 40;

fn two_pi() -> Float {
    Float::with_val(BITS, Constant::Pi) * 2
}

fn shortened(Point(re, im): Point) -> Point {
    let [re, im] = [re, im].map(|part| Float::with_val(BITS, part).to_rational().unwrap());
    Point(re, im)
}

/// e^(2πiτ).
pub fn nome(tau: &Point) -> Point {
    let (size, angle) = ((-two_pi() * &tau.1).exp(), two_pi() * &tau.0);
    let [re, im] = [angle.clone().cos(), angle.sin()].map(|part| (part * &size).to_rational());
    Point(re.unwrap(), im.unwrap())
}

/// The coefficients of qj = (1 + 240 Σ σ₃(n)qⁿ)³ / ∏ (1 − qⁿ)²⁴.
static EXPANSION: LazyLock<Vec<Integer>> = LazyLock::new(|| {
    let sigma =
        |n: usize| (1..=n).filter(|d| n.is_multiple_of(*d)).map(|d| d * d * d).sum::<usize>();
    let e4: Vec<Integer> = (0..TERMS).map(|n| (240 * sigma(n)).max(1).into()).collect();
    let times_e4 = |series: &[Integer]| -> Vec<Integer> {
        (0..TERMS).map(|n| (0..=n).map(|k| series[k].clone() * &e4[n - k]).sum()).collect()
    };
    let mut series = times_e4(&times_e4(&e4));
    for n in (1..TERMS).flat_map(|n| [n; 24]) {
        for k in n..TERMS {
            series[k] = series[k].clone() + &series[k - n];
        }
    }
    assert_eq!(series[..3], [1, 744, 196_884]);
    series
});

/// (q d/dq)^`order` j.
fn j(tau: &Point, order: u32) -> Point {
    let q = nome(tau);
    let sum = EXPANSION.iter().enumerate().rfold(Point::new(0, 0), |sum, (n, c)| {
        shortened(sum.mul(&q).add(&Point::new((Integer::from(n) - 1_u32).pow(order) * c, 0)))
    });
    sum.div(&q)
}

/// The size of the derivative of this order.
fn size(tau: &Point, order: u32) -> Float {
    Float::with_val(BITS, j(tau, order).norm()).sqrt() * two_pi().pow(order)
}

fn tau() -> impl Strategy<Value = Point> {
    let re = prop_oneof![Just(0), -50..=50];
    (re, prop_oneof![87..130, 130..500]).prop_map(|(x, y)| Point::new((x, 100), (y, 100)))
}

#[test]
fn theta_sums_hold_their_tails() {
    for (sixteenths, prec) in (-9..=15_i32).flat_map(|x| [2, 3, 5, 9, 17, 40].map(|prec| (x, prec)))
    {
        let x = Rational::from((sixteenths, 16));
        let sum = |exponent: fn(u32) -> u32| (1..12).map(|m| x.clone().pow(exponent(m))).sum();
        let sums: [Rational; 2] = [sum(|m| m * m), sum(|m| m * (m + 1))];
        let balls = theta_sums(&Point::new(&x, 0).ball(prec));
        for ((ball, sum), factor) in balls.iter().zip(sums).zip([2, 1]) {
            assert!(Point::new(sum * factor + 1, 0).lies_in(ball), "{x} at {prec} bits");
            let narrow = ball.radius().below(&Lower::power_of_two(6 - prec.cast_signed()));
            assert!(narrow || sixteenths.abs() > 8 || prec < 5, "{x} at {prec} bits");
        }
    }
}

#[test]
fn a_ball_that_reaches_towards_a_cusp_has_a_large_size() {
    // It holds i/10, which is equivalent to 10i.
    let (ball, _) = with_edge(&Point::new((9, 20), (1, 2)), (13, 20).into(), 0, 192);
    assert!(size(&Point::new(0, 10), 0) <= size_at_coset(&ball, &[1, 0, 1]).value());
}

proptest! {
    #![proptest_config(crate::seeded(30))]

    #[test]
    fn j_is_enclosed(centre in tau(), bits in 8..60_u32, direction in 0..12_usize, prec in 8..70_u32) {
        let (ball, point) = with_edge(&centre, Rational::from(1) >> bits, direction, prec);
        let forms = Forms::at(&ball);
        prop_assert!(forms.first_derivative(super::proof()).value() <= size(&point, 1));
        let value = forms.j();
        prop_assert!(j(&point, 0).lies_in(&value));
        let allowed = (size(&point, 0) + 2000) << 12 >> bits.min(prec);
        prop_assert!(bits.min(prec) < 16 || value.radius().value() < allowed);
    }

    #[test]
    fn the_derivatives_are_bounded(centre in tau(), r in 0..4, direction in 0..12_usize) {
        let radius = (centre.1.clone() - Rational::from((84, 100))).min(1.into()) * r / 3_u32;
        let (disc, point) = with_edge(&centre, radius, direction, 80);
        let forms = Forms::at(&centre.ball(80));
        let (first, slope) = (size(&centre, 1), forms.first_derivative(super::proof()));
        prop_assert!(slope.value() <= first && first - slope.value() < size(&centre, 2) >> 50);
        let second = forms.second_derivative(super::proof(), disc.radius(), &disc.im_upper());
        prop_assert!(size(&point, 2) <= second.value());
        prop_assert!(r > 0 || second.value() < size(&centre, 2) * 2 + 50_000);
    }

    #[test]
    fn the_size_at_a_coset_is_bounded(tau in tau(), a in 1..4_u32, b in 0..30_u32, d in 1..30_u32) {
        let mut point = tau.times(a).add(&Point::new(b, 0)).times((1, d));
        loop {
            point.0 -= point.0.clone().round();
            if point.norm() >= 1 {
                break;
            }
            point = Point::new(-1, 0).div(&point);
        }
        let (value, bound) = (size(&point, 0), size_at_coset(&tau.ball(192), &[a, b, d]));
        prop_assert!(value <= bound.value() && bound.value() < value.clone() * 1.01 + 6100);
        let wide = tau.ball(192).widened(&Upper::of(0.125));
        prop_assert!(value <= size_at_coset(&wide, &[a, b, d]).value());
    }
}

#[test]
fn the_moduli_of_a_discriminant_are_the_known_integers() {
    // The forms are not all reduced, so that a has several values.
    let cases = [
        ([1, 1, 41], -262_537_412_640_768_000_i64),
        ([2, 1, 1], -3375),
        ([3, 2, 1], 8000),
        ([7, 5, 1], 0),
        ([13, -10, 2], 1728),
    ];
    for ([a, b, c], value) in cases {
        let discriminant = Integer::from(b * b - 4 * a * c);
        let found = Moduli::new(&discriminant, 2500).at(&[a, b, c].map(Int::new));
        assert!(Point::new(value, 0).lies_in(&found), "{value}");
        assert!(found.radius().below(&Lower::power_of_two(-2400)), "{value}");
    }
}
