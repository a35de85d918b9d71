//! `jcert identify` and `jcert eval`.
#![cfg(feature = "prove")]

mod common;

use common::{gp, jcert, proved, refused, rows};
use jcert::{Decimals, Input, InvertOptions, Tau, Verdict};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rug::{Complete, Float, Rational};

/// The discriminant that a printed float matches, or 0.
fn identified(text: &str) -> i64 {
    let j = Input::parse(text, None, Decimals::Printed)
        .unwrap_or_else(|error| panic!("{text}: {error}"));
    match jcert::identify(&j, None).unwrap_or_else(|error| panic!("{text}: {error}")).verdict() {
        Verdict::Match { discriminant, .. } => discriminant,
        _ => 0,
    }
}

fn number(text: &str) -> Float {
    Float::with_val(2000, Float::parse(text).unwrap())
}

/// Whether the disc holds the point.
fn holds(disc: &Tau, re: &Float, im: &Float) -> bool {
    (number(&disc.re) - re).hypot(&(number(&disc.im) - im)) <= number(&disc.radius)
}

#[test]
fn what_each_system_prints_is_identified() {
    for row in rows(include_str!("crafted/floats.tsv")) {
        assert_eq!(identified(row[0]).to_string(), row[1]);
    }
    for (text, discriminant) in [
        ("1728.0", -4),
        ("287496.", -16),
        ("0.E-38", -3),
        ("(8000.000000000002+0j)", -8),
        ("1728.0000000000002 + 0.0im", -4),
        ("-3375.00000000000 + 4.13e-13*I", -7),
        ("1.264538909475141e6", -20),
        ("mpf('1264538.9094751405')", -20),
        ("mpc(real='-3375.0000000000005', imag='4.1e-13')", -7),
        ("1.26453890947514050932022999999`20.*^6", -20),
        ("1.2645389094751405`*^6", -20),
        ("[1264538.909 +/- 1e-3]", -20),
        ("[1264538.909 +/- 1e-4]", 0),
    ] {
        assert_eq!(identified(text), discriminant, "{text}");
    }
}

#[test]
fn ramanujans_constant_matches_only_within_its_error() {
    // e^(π√163) = 640320³ + 744 − 7.499…·10^-13.
    let ask = |error| proved(&["identify", "744 - exp(Pi*sqrt(163))", "--error", error]).0;
    assert_eq!(
        (&ask("7.6e-13")["discriminant"], &ask("7.4e-13")["discriminant"]),
        (&(-163).into(), &0.into())
    );
    assert_eq!(
        proved(&["identify", "744 - E^(Pi*Sqrt[163])", "--error", "1e-9"]).0["class_number"],
        1
    );
    refused(&["identify", "exp(Pi)"], "--error");
    refused(&["identify", "exp(exp(exp(99)))", "--error", "1"], "limit");
    refused(&["identify", "log(0)", "--error", "1"], "undefined");
    refused(&["identify", "1728.0", "--error", "0"], "positive");
    assert_eq!(jcert(&["identify", "1.26454e6", "--max-discriminant", "10^15"]).0, 3);
    let report = jcert(&["identify", "1264538.909475140509320227"]).1;
    assert!(!report.contains("has CM") && report.contains("--degree 2"), "{report}");
}

#[test]
fn what_identify_asks_for_is_enough_for_cm() {
    for discriminant in ["-3", "-4", "-20", "-23", "-163"] {
        let value = |digits: &str| {
            proved(&["eval", "--discriminant", discriminant, "--digits", digits]).0["j"]["re"]
                .take()
        };
        let needs = proved(&["identify", &format!("[{} +/- 1e-9]", value("40").as_str().unwrap())])
            .0["cm_needs"]
            .take();
        let ball = format!("[{} +/- 1e-{}]", value("400").as_str().unwrap(), needs["places"]);
        let bounds = [needs["degree"].to_string(), needs["log_height"].to_string()];
        let answer = proved(&["cm", &ball, "--degree", &bounds[0], "--log-height", &bounds[1]]).0;
        assert_eq!(answer["discriminant"].to_string(), discriminant);
    }
}

fn count_chance_matches(count: usize) -> usize {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut draw = || {
        let (sign, digits) =
            (["", "-"][random.random_range(0..2)], random.random_range(0..10_u64.pow(14)));
        format!("{sign}{}.{digits:014}e{}", random.random_range(1..10), random.random_range(0..13))
    };
    (0..count).filter(|_| identified(&draw()) != 0).count()
}

#[test]
fn random_numbers_do_not_match() {
    assert_eq!(count_chance_matches(300), 0);
}

#[test]
#[ignore = "needs a minute without optimisation"]
fn at_most_one_of_ten_thousand_random_numbers_matches() {
    assert!(count_chance_matches(10_000) <= 1);
}

#[test]
#[ignore = "needs GP"]
fn values_at_random_forms_are_identified() {
    let script = "setrand(1); {foreach([[38, 20000], [15, 600]], t, for(k = 1, 500,
        until(D < 0 && -D <= t[2] && gcd([a, b, c]) == 1 && a <= c,
          a = 1 + random(1 + random(sqrtint(t[2] \\ 3))); b = random(2*a) - a; c = 1 + random(t[2] \\ (4*a) + a); D = b^2 - 4*a*c);
        z = ellj((-b + sqrt(D))/(2*a)); f = Str(\"%.\", t[1] - 1, \"e\");
        print(strprintf(f, real(z)*1.), if(imag(z), Str(\" + (\", strprintf(f, imag(z)), \")*I\"), \"\"), \";\", D)))}";
    let lines = gp(script);
    assert_eq!(lines.lines().count(), 1000);
    for (j, discriminant) in lines.lines().map(|line| line.split_once(';').unwrap()) {
        assert_eq!(identified(j).to_string(), discriminant, "{j}");
    }
}

#[test]
fn a_quadratic_point_has_its_class_polynomial_and_radicals() {
    // Cox, Primes of the form x² + ny², §12.
    for (tau, discriminant, radicals) in [
        ("I", -4, "1728"),
        ("(-1 + sqrt(-3))/2", -3, "0"),
        ("(7 + sqrt(-7))/14", -7, "-3375"),
        ("sqrt(-5)", -20, "632000 + 282880*sqrt(5)"),
        ("(1 + sqrt(-5))/2", -20, "632000 - 282880*sqrt(5)"),
        ("(1 + sqrt(-15))/2", -15, "(-191025 - 85995*sqrt(5))/2"),
    ] {
        let answer = proved(&["eval", tau]).0;
        assert_eq!(
            (&answer["discriminant"], &answer["radicals"]),
            (&discriminant.into(), &radicals.into())
        );
    }
    let past = proved(&["eval", "0.1234567 + 1.1*I"]).0;
    assert!(past["polynomial"].is_null() && past["notes"].to_string().contains("limits"), "{past}");
    for outside in ["-I", "3", "sqrt(2)", "[0 +/- 1] + I/2"] {
        refused(&["eval", outside], "upper half-plane");
    }
    refused(&["eval", "I/10^30"], "past the limit");
    refused(&["eval", "--discriminant", "-5"], "0 or 1 modulo 4");
}

#[test]
#[ignore = "needs GP"]
fn the_class_polynomial_at_five_quarters_of_i_is_paris() {
    let answer = proved(&["eval", "5*I/4"]).0;
    assert_eq!(answer["discriminant"], -1600);
    assert_eq!(
        format!("{}\n", answer["polynomial"].as_str().unwrap()),
        gp("print(polclass(-1600))")
    );
}

#[test]
fn invert_and_eval_undo_each_other_in_every_region() {
    for (re, im, region) in [
        ("3000000000", "4000000000", "large"),
        ("0", "1728", "compact"),
        ("1728000000000000001/1000000000000000", "1/1000000000000000", "near-i"),
        ("1/10000000000000000000000000", "1/10000000000000000000000000", "near-rho"),
        ("1728", "0", "at-i"),
        ("0", "0", "at-rho"),
    ] {
        let j = format!("{re} + {im}*I");
        assert_eq!(proved(&["invert", &j]).0["region"], region);
        let parse = |text: &str| Input::parse(text, None, Decimals::Exact).unwrap();
        let tau = jcert::invert(&parse(&j), &InvertOptions::default()).unwrap().tau().remove(0);
        let ball = format!("[{} +/- {2}] + [{} +/- {2}]*I", tau.re, tau.im, tau.radius);
        let value = jcert::evaluate(&parse(&ball), 128).unwrap().value().unwrap();
        let [re, im] =
            [re, im].map(|part| Float::with_val(2000, Rational::parse(part).unwrap().complete()));
        assert!(holds(&value, &re, &im), "{region}");
        assert!(number(&value.radius) < (re.hypot(&im) + 1728) >> 118, "{region}");

        let ball = format!("[{} +/- {2}] + [{} +/- {2}]*I", value.re, value.im, value.radius);
        let again =
            jcert::invert(&parse(&ball), &InvertOptions::default()).unwrap().tau().remove(0);
        assert!(
            holds(&again, &number(&tau.re), &number(&tau.im))
                && number(&again.radius) < if region.starts_with("at") { 1e-12 } else { 1e-24 },
            "{region}"
        );
    }
}

#[test]
fn tables_are_identified_and_inverted() {
    let folder = tempfile::tempdir().unwrap();
    let [table, out] = ["table", "out"].map(|name| folder.path().join(name));
    std::fs::write(&table, "j,expected\n1728.0,-4\n[8000 +/- 1e-9],-8\n1234.56789012345,0\n")
        .unwrap();
    for (ask, summary) in
        [("identify", "2 matched, 1 not matched; 3 of 3"), ("invert", "3 inverted")]
    {
        let exact: &[&str] = if ask == "invert" { &["--exact"] } else { &[] };
        let run = [
            &["batch", common::text(&table), "--ask", ask, "--verify", "--out", common::text(&out)],
            exact,
        ]
        .concat();
        assert!(jcert(&run).2.contains(summary), "{:?}", jcert(&run));
        assert!(jcert(&[&run[..], &["--resume"]].concat()).2.contains("3 kept"));
    }
}

#[test]
fn identify_and_cm_ask_for_the_same_digits() {
    for (j, degree, height) in
        [("1264538.909475140509320227", "2", "12"), ("-191657.8328625472074713", "2", "11")]
    {
        let report = jcert(&["identify", j]).1;
        let advice = format!(
            " digits after the point, and run `jcert cm NUMBER --degree {degree} --log-height {height}`"
        );
        let places = report.split_once(&advice).expect(&report).0.rsplit(' ').next().unwrap();
        let (_, stdout, stderr) = jcert(&["cm", j, "--degree", degree, "--log-height", height]);
        assert!((stdout + &stderr).contains(&format!("({places} after the point)")), "{report}");
    }
}

#[test]
fn the_digits_that_were_asked_for_are_in_the_report_and_the_proposition() {
    // j((1 + √−23)/2), from PARI.
    let digits = "3493225.6999699333682055047385473297033961841797256116567546";
    let file = tempfile::NamedTempFile::new().unwrap();
    let path = file.path().to_str().unwrap();
    assert!(
        jcert(&["eval", "(1 + sqrt(-23))/2", "--digits", "60", "--out", path]).1.contains(digits)
    );
    assert!(jcert(&["explain", path]).1.contains(digits));
}
