//! Lemma 18: the error of an approximate polynomial.

use crate::check::ball::Ball;
use crate::check::bound::Upper;
use crate::check::class_polynomial::Approximation;
use proptest::prelude::*;
use rug::Rational;

/// The sum of the errors in the coefficients.
fn distance(exact: &[Rational], approximation: &Approximation) -> Rational {
    assert_eq!(exact.len(), approximation.mantissas.len());
    let values =
        approximation.mantissas.iter().map(|m| Rational::from(m) << approximation.exponent);
    values.zip(exact).map(|(value, coefficient)| (value - coefficient).abs()).sum()
}

/// Midpoints, and how far above them the true coefficients are. All ones in binary carry furthest.
fn polynomial() -> impl Strategy<Value = (Vec<i32>, i32)> {
    let all_ones = (1..40_usize).prop_map(|length| vec![4095; length]);
    let midpoints = prop_oneof![all_ones, prop::collection::vec(-4095..4096, 1..6)];
    (midpoints, prop_oneof![Just(0), 0..9000])
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn the_error_of_a_product_is_bounded(
        factors in [polynomial(), polynomial()],
        [prec, kept] in [2..40_u32, 2..80_u32],
    ) {
        let [(f, left), (g, right)] = factors.clone().map(|(midpoints, radius)| {
            let ball = |mid: &i32| Ball::real(*mid, 64).widened(&Upper::of(radius));
            let exact: Vec<Rational> = midpoints.iter().map(|mid| (mid + radius).into()).collect();
            (exact, Approximation::new(&midpoints.iter().map(ball).collect::<Vec<_>>(), prec))
        });
        prop_assert!(distance(&f, &left) <= left.error.value());
        let mut exact = vec![Rational::new(); f.len() + g.len() - 1];
        for (k, x) in f.iter().enumerate() {
            exact[k..].iter_mut().zip(&g).for_each(|(sum, y)| *sum += x.clone() * y);
        }
        let product = left.mul(super::proof(), &right, kept).unwrap();
        prop_assert!(distance(&exact, &product) <= product.error.value());
        if factors.iter().all(|(_, radius)| *radius == 0) {
            prop_assert!(product.error.value() < Rational::from(1_i64 << 38) >> prec.min(kept));
        }
    }
}
