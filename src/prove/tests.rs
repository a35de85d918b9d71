//! The checker's balls and its j against Arb's: they overlap, and neither is much wider.

use crate::algebra::arb::{Complex, Real};
use crate::check::ball::Ball;
use crate::check::bound::Upper;
use crate::check::modular::Forms;
use proptest::prelude::*;
use rug::{Float, Rational};

/// One number in both arithmetics.
#[derive(Debug)]
struct Both(Ball, Complex);

/// The number (x + iy)/`unit`, known to within 2^−`accuracy` if that is given.
fn both([x, y]: [i64; 2], unit: i64, accuracy: Option<i32>, prec: u32) -> Both {
    let [re, im] = [x, y].map(|part| Rational::from((part, unit)));
    let radius =
        Float::with_val(2, Float::i_exp(accuracy.is_some().into(), -accuracy.unwrap_or(0)));
    let arb = Complex::new(Real::from_rational(&re, prec), Real::from_rational(&im, prec));
    Both(
        Ball::new(&re, &im, prec).widened(&Upper::of(&radius)),
        arb.widened(&Real::from_float(&radius).abs_upper()),
    )
}

/// The discs meet, and each radius is at most 2^`slack` times the other plus 2^−`prec` · `scale`.
fn agree(ours: &Ball, arbs: &Complex, scale: f64, slack: u32) -> Result<(), TestCaseError> {
    let radii = [ours.radius().value().clone(), arbs.rad().to_float()];
    prop_assert!(radii[0].is_finite() && arbs.is_finite());
    let exact = |value: &Float| value.to_rational().unwrap();
    let re = exact(ours.mid_re()) - exact(&arbs.re().mid_float());
    let im = exact(ours.im().mid_re()) - exact(&arbs.im().mid_float());
    prop_assert!(re.square() + im.square() <= (exact(&radii[0]) + exact(&radii[1])).square());
    let rounding = (ours.abs_upper().value().clone() + scale) >> ours.prec();
    for (own, other) in [(&radii[0], &radii[1]), (&radii[1], &radii[0])] {
        prop_assert!(*own <= (rounding.clone() + other) << slack, "{own:.3} against {other:.3}");
    }
    Ok(())
}

fn precision() -> impl Strategy<Value = u32> {
    prop_oneof![32..130_u32, 130..3000_u32]
}

proptest! {
    #![proptest_config(crate::seeded(400))]

    #[test]
    fn the_operations_agree(
        points in prop::array::uniform2(prop::array::uniform2(-3_000_000..3_000_000_i64)),
        accuracy in prop::array::uniform2(prop::option::of(16..200)),
        prec in precision(),
        n in -2000..2000,
    ) {
        let [Both(a, x), Both(b, y)] = [0, 1].map(|k| both(points[k], 999_983, accuracy[k], prec));
        agree(&a.add(&b), &x.add(&y, prec), 0.0, 3)?;
        agree(&a.sub(&b), &x.sub(&y, prec), 0.0, 3)?;
        agree(&a.mul(&b), &x.mul(&y, prec), 0.0, 3)?;
        agree(&a.div(&b), &x.div(&y, prec), 0.0, 4)?;
        agree(&a.times(n), &x.times(n.into(), prec), 0.0, 3)?;
        agree(&a.plus(n), &x.plus(n.into(), prec), 0.0, 3)?;
        agree(&a.exp_two_pi_i(), &x.shifted(1).exp_pi_i(prec), 0.0, 5)?;
    }

    #[test]
    fn j_agrees(
        x in -500_000..=500_000_i64,
        y in prop_oneof![840_000..1_200_000_i64, 1_200_000..4_000_000_i64, 4_000_000..1_i64 << 30],
        accuracy in prop::option::of(30..200),
        prec in precision(),
    ) {
        let Both(ours, arbs) = both([x, y], 1_000_000, accuracy, prec);
        agree(&Forms::at(&ours).j(), &arbs.reference_j(prec), 1728.0, 6)?;
    }
}

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn an_evaluation_holds_arbs_j_and_is_as_narrow_as_asked(
        x in any::<[u64; 3]>(), y in 1..1000_u32, ten in -33..=1, bits in 1..400_u32,
    ) {
        use crate::certificate::Claim;
        let re = Rational::from((rug::Integer::from_digits(&x, rug::integer::Order::Lsf), rug::Integer::from(1) << 190_u32));
        let im = Rational::from(y) * rug::ops::Pow::pow(Rational::from(10), ten);
        let tau = crate::algebra::Input::parse(&format!("{re} + {im}*I"), None, crate::input::Decimals::Exact).unwrap();
        let certificate = super::evaluate::evaluate(&tau, bits).unwrap();
        prop_assert!(crate::theorem::verify(&certificate).is_ok());
        let Claim::Evaluated { j, .. } = &certificate.0.claim else { panic!("another claim") };
        let reference = Complex::new(Real::from_rational(&re, 2000), Real::from_rational(&im, 2000)).reference_j(2000);
        let centre = Complex::new(Real::from_float(&j.re.0), Real::from_float(&j.im.0));
        prop_assert!(reference.sub(&centre, 2000).abs_upper().to_float() <= j.radius.0);
        prop_assert!(j.radius.0.clone() << bits <= reference.abs_lower().to_float().max(&Float::with_val(30, 1)));
    }
}
