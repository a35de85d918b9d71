use super::*;
use proptest::prelude::*;
use rug::Rational;

fn polynomial(coefficients: &[i64]) -> Polynomial {
    Polynomial::new(coefficients.iter().map(|&c| c.into()).collect()).unwrap()
}

fn element(field: Option<&NumberField>, coordinates: &[(i64, i64)]) -> Element {
    let coordinates: Vec<_> = coordinates.iter().map(|&c| Rational::from(c)).collect();
    Element::from_coordinates(field, &coordinates)
}

#[test]
fn polynomials_are_normalised() {
    assert_eq!(polynomial(&[6, 0, -4, 0]).coefficients(), [-3, 0, 2]);
    assert_eq!(polynomial(&[6, 2, -4]).to_string(), "2*x^2 - x - 3");
    assert!(
        Polynomial::new(vec![5.into(), 0.into()]).unwrap_err().to_string().contains("constant")
    );
    assert!(Polynomial::new(vec![1.into(); 4098]).unwrap_err().to_string().contains("limit"));
}

#[test]
fn repeated_factors_count_once() {
    // (x − 1)²(x² + 1)(2x + 3)
    let whole = polynomial(&[3, -4, 2, -2, -1, 2]);
    assert_eq!(
        whole.factors(),
        [polynomial(&[-1, 1]), polynomial(&[3, 2]), polynomial(&[1, 0, 1])]
    );
    assert_eq!(whole.squarefree_part(), polynomial(&[-3, 1, -1, 1, 2]));
    assert!(whole.is_divisible_by(&polynomial(&[3, 2])) && whole.is_divisible_by(&whole));
    assert!(!whole.is_divisible_by(&polynomial(&[1, 1])));
    assert!(!polynomial(&[3, 2]).is_divisible_by(&whole));
}

#[test]
fn a_reducible_polynomial_defines_no_field() {
    let message = NumberField::new(polynomial(&[4, 0, 0, 0, 1])).unwrap_err().to_string();
    assert!(message.contains("reducible") && message.contains("a^2 - 2*a + 2"), "{message}");
    assert!(
        NumberField::new(polynomial(&[1, 2, 1])).unwrap_err().to_string().contains("factor a + 1")
    );
}

#[test]
fn an_element_of_a_subfield_has_the_smaller_polynomial() {
    let field = NumberField::new(polynomial(&[-5, 0, 0, 0, 1])).unwrap();
    let j = element(Some(&field), &[(-191025, 2), (0, 1), (85995, 2)]);
    assert_eq!(j.minimal_polynomial(), polynomial(&[-121287375, 191025, 1]));
    assert_eq!(element(Some(&field), &[(3, 7)]).minimal_polynomial(), polynomial(&[-3, 7]));
    assert_eq!(element(None, &[]).minimal_polynomial(), polynomial(&[0, 1]));
}

#[test]
fn the_curve_of_conductor_eleven() {
    let curve = Curve::new([0, -1, 1, -10, -20].map(|a| element(None, &[(a, 1)]))).unwrap();
    assert_eq!(curve.inverse_discriminant().coordinates(), [Rational::from((-1, 161051))]);
    assert_eq!(curve.j().as_rational(), Some(Rational::from((-122023936, 161051))));
    let node = Curve::new([0, 0, 0, -3, 2].map(|a| element(None, &[(a, 1)])));
    assert!(node.unwrap_err().to_string().contains("singular"));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn minimal_polynomials_and_inverses_do_what_defines_them(
        modulus in prop::collection::vec(-9i64..9, 1..7),
        leading in 1i64..5,
        coordinates in prop::collection::vec((-99i64..99, 1i64..9), 1..9),
        shift in prop::sample::select(vec![0u32, 2000]),
    ) {
        let irreducible = polynomial(&[modulus, vec![leading]].concat()).factors().pop().unwrap();
        let field = NumberField::new(irreducible).unwrap();
        let offset = Element::rational(None, &((Rational::from(1) << shift) - 1));
        let value = element(Some(&field), &coordinates).add(&offset);
        let minimal = value.minimal_polynomial();
        let at_value = minimal.coefficients().iter().rev().fold(element(None, &[]), |sum, c| {
            sum.mul(&value).add(&Element::rational(None, &c.into()))
        });
        prop_assert!(at_value.is_zero());
        prop_assert_eq!(minimal.factors(), [minimal]);
        let product = value.inverse().map(|inverse| inverse.mul(&value).coordinates());
        prop_assert_eq!(product, (!value.is_zero()).then(|| vec![Rational::from(1)]));
    }
}

#[test]
fn an_infinite_ball_proves_nothing() {
    use super::arb::{Complex, Lower, Real, Upper};
    let from_bound = Upper::dyadic(1, 0).div(&Lower::zero()).to_real();
    for infinite in [from_bound, Real::from_f64(f64::INFINITY), Real::from_f64(f64::NEG_INFINITY)] {
        assert!(!infinite.is_positive() && !infinite.is_negative());
        assert!(!Real::int(1).below(&infinite) && !infinite.below(&Real::int(1)));
        assert!(infinite.contains_zero() && infinite.contains_integer());
        assert!(infinite.abs_lower().is_zero());
        let complex = Complex::new(Real::int(1), infinite);
        assert!(complex.contains_zero() && complex.abs_lower().is_zero());
    }
}

#[test]
fn a_long_logarithm_leaves_the_range_of_exponents_alone() {
    use super::arb::{Complex, Real};
    use rug::float::{exp_max, exp_min};
    let (before, x) = ((exp_min(), exp_max()), Real::int(3).sqrt(20_000));
    let calls: [&dyn Fn() -> bool; 3] = [
        &|| x.log(20_000).is_finite(),
        &|| Complex::new(x.clone(), Real::int(1)).log(20_000).is_finite(),
        &|| Complex::new(x.clone(), Real::int(1)).root(1001, 20_000).is_finite(),
    ];
    for call in calls {
        assert!(call());
        assert_eq!((exp_min(), exp_max()), before);
    }
}
