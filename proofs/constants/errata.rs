//! The counterexamples of `proofs/errata.md`, other than those that are rows of a table.

use crate::arb::{Complex, Real};
use crate::paper::{AT_I, AT_RHO, LARGE_START, LARGE_START_POLYNOMIAL};
use crate::proofs::large::step_at;
use crate::proofs::ramified::Point;
use crate::tools::ball::{PRECISION as P, distance, i, j, neighbours, point, rho, size};
use crate::tools::expansion::derivative;
use crate::tools::forms::{mahler_measure, reduced_forms, singular_moduli};
use crate::tools::interval::Interval;
use crate::tools::kantorovich::{Step, taylor_sizes};
use crate::values::{figure, number};

#[track_caller]
fn assert_between(least: &str, value: Interval, most: &str) {
    assert!(number(least).below(value) && value.below(number(most)), "{value:?}");
}

/// A τ with |δ| = 2^-31.
fn close_to(point: Point) -> Complex {
    point.at_distance(figure("2^-31").value)
}

fn log_over_two_pi(z: &Complex) -> Complex {
    z.log(P).div_real(&Real::pi(P).shifted(1), P)
}

#[test]
fn edges_of_the_domain_have_close_j_and_distant_tau() {
    let right = point("0.5", "2");
    let left = point("-0.5", "2").add(&point("2^-200", "0"), P);
    assert!(distance(&j(&left), &j(&right)).below(number("2^-179")));
    assert_between("0.99", distance(&left, &right), "1.01");
}

#[test]
fn large_starts_in_the_proof_miss_the_bound_on_h() {
    let h = |start: [i64; 3]| step_at(&point("0", "3"), &start, LARGE_START.radius.into()).h;
    assert_between("2^-33", h([2 * 19_688 + 2 * 744 * 744 + 744, -1488, 1]), "2^-32");
    assert_between("2^-16", h([19_688 - 744 * 744 + 744, -744, 1]), "2^-15");
    assert_between("2^-55", h(LARGE_START_POLYNOMIAL), "2^-54");
}

#[test]
fn logarithm_needs_a_factor_i() {
    let tau = point("0.3", "50");
    let log = log_over_two_pi(&j(&tau));
    assert!(distance(&log.neg(), &point("-50", "0.3")).below(number("2^-300")));
    assert!(distance(&log.times_i(), &tau).below(number("2^-300")));
}

#[test]
fn logarithm_needs_its_branch() {
    let tau = point("0.3", "3");
    let log = log_over_two_pi(&j(&tau.shifted(10))).times_i();
    assert_between("0.29", distance(&log.shifted(-10), &tau), "0.3");
    assert!(distance(&log.plus(307, P).shifted(-10), &tau).below(number("2^-300")));
}

/// The first step from j(2(p + ε)) at |δ| = 2^-31, and whether it fails the test r ≥ 2η.
fn near_step(point: Point, derivative: &Complex) -> (Interval, bool) {
    let j_tau = j(&close_to(point));
    let start = j(&point.centre().add(&point.epsilon(&j_tau, derivative), P).shifted(1));
    let radius = number("2^-31") * point.pick(AT_I, AT_RHO).start.radius;
    let step = Step::at(&j_tau, &start, radius);
    (step.h, radius.below(2 * step.eta))
}

#[test]
fn printed_start_near_i_gives_h_of_one_half() {
    // Leaving out the factor 2 is the same as doubling the derivative.
    let (h, disc_too_small) = near_step(Point::I, &derivative(2, &i()).shifted(1));
    assert_between("0.4999", h, "0.5001");
    assert!(disc_too_small);
}

#[test]
fn printed_start_near_rho_gives_h_of_three_tenths() {
    let (h, disc_too_small) = near_step(Point::Rho, &derivative(3, &i()));
    assert_between("0.3", h, "0.31");
    assert!(disc_too_small);
}

#[test]
fn disc_taken_in_tau_holds_a_near_zero_of_the_second_derivative() {
    let (tau, delta) = (close_to(Point::Rho), number("2^-31"));
    let tau_0 = rho().add(&Point::Rho.epsilon(&j(&tau), &derivative(3, &rho())), P);
    assert!(distance(&tau_0.shifted(1), &rho().shifted(1)).below(4 * delta));
    let [_, _, half_second] = taylor_sizes(&j(&tau), &j(&rho().shifted(1)));
    assert!((2 * half_second).below(number("1e-9") * delta));
}

#[test]
fn way_back_to_rho_needs_a_third_candidate() {
    let tau = close_to(Point::Rho);
    let sigma = tau.shifted(1).plus(-1, P);
    let [double, half, third] = neighbours(&sigma).map(|way| distance(&j(&way), &j(&tau)));
    assert_between("2.8e9", double, "2.9e9");
    assert_between("2309", half, "2311");
    assert!(third.below(number("2^-300")));
}

#[test]
fn two_primes_in_the_conductor_exceed_three_halves() {
    // h(f²D)/(f·h(D)) is 2 here.
    assert_eq!((reduced_forms(19).len(), reduced_forms(19 * 6 * 6).len()), (1, 12));
}

#[test]
fn forms_outnumber_twice_the_divisors() {
    let forms = reduced_forms(9800).into_iter().filter(|&[a, ..]| a == 49).count();
    let divisors = (1..=49).filter(|d| 49 % d == 0).count();
    assert_eq!((forms, 2 * divisors), (7, 6));
}

#[test]
fn liouville_bound_as_printed_exceeds_a_true_distance() {
    // j = 0 with d = 1 and H = e^e, against D = −16.
    let (l, n) = (Interval::from(1).exp(), Interval::from(16));
    let class_number = 3 * n.sqrt() * (2 + n.ln()) / (2 * Interval::PI);
    let heights = class_number * (Interval::from(2).ln() + l);
    let mahler = number("5.9") * Interval::PI * n.sqrt() * n.ln().sqr();
    let log_distance = size(&j(&point("0", "2"))).ln();
    assert_between("538", mahler - heights, "540");
    assert_between("12", log_distance, "13");
    assert!((-mahler - heights).below(log_distance));
}

#[test]
fn derivative_is_not_bounded_on_a_disc_of_radius_one() {
    // j′(i/20) = −400·j′(20i), and i/20 is within 1 of z₀ = i, where d = 1 and H = 1728.
    let log_slope = (400 * size(&derivative(1, &point("0", "20")))).ln();
    assert_between("133", log_slope, "134");
    assert_between("28", Interval::from(1728).ln() + 21, "29");
}

#[test]
fn rational_imaginary_part_rule_rejects_j_of_3i() {
    // 3i is the root of the form (1, 0, 9), and the square of its imaginary part is 3².
    assert_eq!(reduced_forms(36), [[1, 0, 9], [2, 2, 5]]);
    let [first, second] = &singular_moduli(36)[..] else { panic!("h(−36) is 2") };
    assert!(distance(first, &j(&point("0", "3"))).below(number("2^-300")));
    assert_eq!(first.add(second, P).re().unique_integer().unwrap(), 153_542_016);
    assert_eq!(first.mul(second, P).re().unique_integer().unwrap(), -1_790_957_481_984_i64);
    // The height tests let it through, so this rule alone is at fault.
    let d_log_h = mahler_measure(36).ln();
    assert!(Interval::from(9).below(d_log_h.pow(4) / 90));
}

#[test]
fn height_rule_rejects_j_of_rho() {
    // Re ρ = 1/2 has height 2; d = 1 and H = e^e.
    assert!(size(&j(&rho())).below(number("2^-300")));
    assert_between("0.76", Interval::from(2).exp() / number("9.7"), "0.77");
}

#[test]
fn height_rules_do_not_bound_the_discriminant() {
    // 1/3 + i√2 has heights 3 and 2, and is a root of 9x² − 6x + 19; d = 1 and log H = 20.
    let l = Interval::from(20);
    assert_between("41", l.sqr() / number("9.7"), "42");
    assert!(Interval::from(2).below(l.pow(4) / 90));
    let tau = Complex::new(Real::int(1), Real::int(18).sqrt(P)).div_real(&Real::int(3), P);
    assert!(reduced_forms(648).contains(&[9, -6, 19]));
    assert!(
        singular_moduli(648).iter().any(|other| distance(other, &j(&tau)).below(number("2^-300")))
    );
}

#[test]
fn small_discriminant_threshold_as_printed_accepts_one_for_zero() {
    // j = 1 with d = 1 and H = e^e, against D = −3.
    let exponent = 2 * (33 + Interval::from(1).exp());
    let gap = distance(&Complex::int(1), &j(&rho()));
    assert!(gap.below(exponent.exp()) && (-exponent).exp().below(gap));
}
