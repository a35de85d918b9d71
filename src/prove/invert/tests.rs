//! τ → j → τ, with Arb's own j for the first arrow.

use crate::algebra::arb::{Complex, Real, Upper};
use crate::algebra::{Input, Source};
use crate::certificate::{Claim, Region};
use crate::prove::convert;
use crate::prove::invert::InvertOptions;
use crate::theorem::Certificate;
use proptest::prelude::*;
use rug::Rational;

/// A point inside the fundamental domain: a base point, and an offset in polar form.
#[derive(Clone, Debug)]
struct Place {
    base: Base,
    log_distance: f64,
    /// The fraction of the angle that the domain has at the base point.
    turn: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Base {
    I,
    RightCorner,
    LeftCorner,
    /// A point of the imaginary axis.
    Height(f64),
}

impl Place {
    fn tau(&self, prec: u32) -> Complex {
        let corner = |side: i64| Complex::new(Real::int(side), Real::int(3).sqrt(prec)).shifted(-1);
        let (base, degrees) = match self.base {
            Base::I => (Complex::int(1).times_i(), 180.0 * self.turn),
            Base::RightCorner => (corner(1), 90.0 + 60.0 * self.turn),
            Base::LeftCorner => (corner(-1), 90.0 - 60.0 * self.turn),
            Base::Height(im) => (Complex::real(Real::from_f64(im)).times_i(), 360.0 * self.turn),
        };
        let (sin, cos) = degrees.to_radians().sin_cos();
        let [re, im] = [cos, sin].map(|part| Real::from_f64(part * self.log_distance.exp2()));
        base.add(&Complex::new(re, im), prec).mid()
    }

    /// The regions that the place may be given.
    fn regions(&self) -> Vec<Region> {
        let (near, im) = (self.log_distance, self.tau(64).im().to_f64());
        let (own, at) = if self.base == Base::I {
            (Region::NearI, Region::AtI)
        } else {
            (Region::NearRho, Region::AtRho)
        };
        let elliptic = !matches!(self.base, Base::Height(_));
        let allowed = [
            (Region::Large, im >= 3.0),
            (Region::Compact, im <= 3.1 && !(elliptic && near < -32.0)),
            (own, elliptic && near <= -30.0),
            (at, elliptic && near <= -56.0),
        ];
        allowed.into_iter().filter_map(|(region, allowed)| allowed.then_some(region)).collect()
    }
}

/// Places in each region, and on both sides of each border between two.
fn places() -> impl Strategy<Value = Place> {
    let elliptic = || prop_oneof![Just(Base::I), Just(Base::RightCorner), Just(Base::LeftCorner)];
    let around = prop_oneof![
        (elliptic(), -30.0..-3.0),
        (elliptic(), -33.0..-29.0),
        (elliptic(), -150.0..-33.0),
        ((1.6..2.6).prop_map(Base::Height), -3.0..-1.1),
        (Just(Base::Height(3.0)), -24.0..-3.0),
        ((3.5..300.0).prop_map(Base::Height), -3.0..-1.1),
    ];
    (around, 0.1..0.9).prop_map(|((base, log_distance), turn)| Place { base, log_distance, turn })
}

fn rational(value: &Real) -> Rational {
    value.mid_float().to_rational().unwrap()
}

/// The verified certificate for a disc of j, and its τ disc.
fn invert(centre: &Complex, radius: &Upper, bits: u32) -> (Certificate, Complex, Upper) {
    let [re, im, radius] = [centre.re(), centre.im(), &radius.to_real()].map(rational);
    let options = InvertOptions { bits, embedding: None };
    let certificate =
        crate::prove::invert::invert(&Input::from(Source::Ball { re, im, radius }), &options)
            .unwrap();
    crate::theorem::verify(&certificate).unwrap();
    let Claim::Enclosed { tau, .. } = &certificate.0.claim else { panic!("not an enclosure") };
    let (centre, radius) = (convert::ball(tau).mid(), Real::from_float(&tau.radius.0).abs_upper());
    (certificate, centre, radius)
}

fn holds(centre: &Complex, radius: &Upper, tau: &Complex) -> bool {
    centre.sub(tau, 64).abs_upper().at_most(&radius.exactly())
}

/// How far the preimage moves when j moves by `radius`, to first order or until it meets i or ρ.
fn true_spread(place: &Place, radius: &Upper, prec: u32) -> f64 {
    let (tau, step) = (place.tau(prec), Real::int(1).shifted(place.log_distance as i64 - 40));
    let change = tau.add_real(&step, prec).reference_j(prec).sub(&tau.reference_j(prec), prec);
    let log = |value: Upper| value.to_real().log(64).to_f64() / std::f64::consts::LN_2;
    log(radius.mul(&step.abs_upper()).div(&change.abs_lower()))
}

proptest! {
    #![proptest_config(crate::seeded(240))]

    #[test]
    fn exact_input_comes_back(place in places(), bits in prop_oneof![16_u32..400, 1400_u32..5000]) {
        let prec = bits + 1200;
        let tau = place.tau(prec);
        let (certificate, centre, radius) = invert(&tau.reference_j(prec).mid(), &Upper::zero(), bits);
        // Below the accuracy asked for, either corner stands for both.
        let images = [-1, 0, 1].map(|shift| tau.plus(shift, prec));
        prop_assert!(images.iter().any(|image| holds(&centre, &radius, image)));
        prop_assert!(radius.at_most(&tau.abs_lower().shifted(-i64::from(bits))));
        prop_assert!(place.regions().contains(&certificate.0.proof.inversions()[0].region));
    }

    #[test]
    fn a_ball_comes_back_within_sixteen_times_its_spread(place in places(), sharpness in 4_i64..600, side in 0_i64..4) {
        let prec = 2400;
        let (tau, j) = (place.tau(prec), place.tau(prec).reference_j(prec));
        let nearest = if place.base == Base::I { j.plus(-1728, prec) } else { j.clone() };
        let radius = Upper::dyadic(1, nearest.abs_lower().log2_ceil() - sharpness - 3);
        // The true j lies on the edge of the ball.
        let offset = Complex::unit(side, 2, 64).mul_real(&radius.to_real(), 64).mul_real(&Real::from_f64(0.999), 64);
        let (_, centre, found) = invert(&j.add(&offset, prec).mid(), &radius, 128);
        prop_assert!(holds(&centre, &found, &tau));
        prop_assert!((found.log2_ceil() as f64) <= true_spread(&place, &radius, prec) + 4.0);
    }

    #[test]
    fn theorem_1_is_met(place in places(), p in prop_oneof![Just(400_i64), Just(4000)], onto_point in any::<bool>()) {
        let prec = p as u32 + 1200;
        // Also so close to i or ρ that the ball holds 1728 or 0.
        let elliptic = !matches!(place.base, Base::Height(_));
        let place = Place { log_distance: if onto_point && elliptic { -1000.0 } else { place.log_distance }, ..place };
        let (tau, j) = (place.tau(prec + 3000), place.tau(prec + 3000).reference_j(prec + 3000));
        let radius = j.abs_upper().max(&Upper::dyadic(1, 0)).shifted(-p);
        let (_, centre, found) = invert(&j.mid(), &radius, 128);
        let lost = (11.0 * (p as f64).ln()).max(100.0) as i64;
        let q = if elliptic && place.log_distance <= -30.0 { p / 6 + 1 } else { p - lost };
        let images = [-1, 0, 1].map(|shift| tau.plus(shift, prec));
        prop_assert!(images.iter().any(|image| holds(&centre, &found, image)));
        prop_assert!(found.at_most(&tau.abs_lower().shifted(-q)));
    }
}

#[test]
fn a_ball_that_nearly_holds_zero_stays_within_sixteen_times_its_spread() {
    // For j = c(1 ± x), the preimages are ∛(1 ± x) times as far from ρ as that of c.
    for exponent in [-16, -40, -100, -900] {
        for sixty_fourths in (8..=80).step_by(4) {
            let centre = Complex::int(-1).shifted(exponent);
            let (_, _, found) = invert(&centre, &Upper::dyadic(sixty_fourths, exponent - 6), 128);
            let (x, distance) =
                (sixty_fourths as f64 / 64.0, ((exponent as f64).exp2() / 45_745.08).cbrt());
            let spread = distance * ((1.0 + x).cbrt() - (1.0 - x).max(0.0).cbrt()) / 2.0;
            let found = found.to_real().to_f64();
            assert!(
                spread * 0.99 <= found && found <= 16.0 * spread,
                "{found} for 2^{exponent}(1 ± {x})"
            );
        }
    }
}
