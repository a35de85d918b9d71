//! Inputs that walk across each border between two answers. Whatever is written must verify, and
//! where the truth is known the answer must not be its opposite.
#![cfg(feature = "prove")]

mod common;

use common::{jcert, refused, rows};
use jcert::{
    Certificate, CmOptions, Decimals, Error, ErrorKind, Hypotheses, Input, InvertOptions, Verdict,
};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use std::collections::BTreeSet;

/// Rational singular moduli, with their discriminants (Cox, *Primes of the form x² + ny²*, §12).
const MODULI: [(i64, i64); 6] = [
    (0, -3),
    (1728, -4),
    (-3375, -7),
    (287_496, -16),
    (-884_736_000, -43),
    (-262_537_412_640_768_000, -163),
];

fn input(text: &str) -> Input {
    Input::parse(text, None, Decimals::LastPlace).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The verdict of a certificate that verifies after it was written, or the kind of error.
fn checked(text: &str, answer: Result<Certificate, Error>) -> Result<Verdict, ErrorKind> {
    let written = answer.map(|certificate| certificate.to_json()).map_err(|error| {
        assert!(!error.to_string().contains("defect"), "{text}: {error}");
        error.kind()
    })?;
    let read = Certificate::from_json(&written).unwrap();
    jcert::verify(&read).unwrap_or_else(|rejection| panic!("{text}: {rejection}"));
    Ok(read.verdict())
}

fn cm(text: &str, degree: u32, height: &str) -> Result<Verdict, ErrorKind> {
    let mut options = CmOptions::default();
    options.hypotheses = Some(Hypotheses::with_height(degree, height).unwrap());
    checked(text, jcert::cm(&input(text), &options))
}

#[test]
fn a_ball_that_moves_off_a_singular_modulus() {
    let (mut random, mut seen) =
        (TestRng::deterministic_rng(RngAlgorithm::ChaCha), BTreeSet::new());
    for (value, discriminant) in MODULI {
        for _ in 0..12 {
            let (places, degree) =
                (random.random_range(0..150_u32), 1 + random.random_range(0..2_u32));
            let direction = if degree == 2 { "(3 + 4*I)/5" } else { "(-1)" };
            for hundredths in [0, 50, 99, 101, 150, 199, 201, 300, 100_000] {
                let text = format!(
                    "[0 +/- 1e-{places}] + ({value}) + {direction}*{hundredths}/100/10^{places}"
                );
                let answer = cm(&text, degree, &format!("{}", value.abs() + 10));
                match answer {
                    Ok(Verdict::Cm { discriminant: found, .. }) => {
                        assert!(found == discriminant && hundredths < 100, "{text}");
                    }
                    Ok(_) => assert!(hundredths > 100, "{text}"),
                    Err(kind) => {
                        assert!(kind == ErrorKind::Undecided || hundredths > 100, "{text}")
                    }
                }
                seen.insert(format!("{:.6}", format!("{answer:?}")));
            }
        }
    }
    assert!(["Ok(Cm ", "Ok(Not", "Err(Un"].iter().all(|kind| seen.contains(*kind)), "{seen:?}");
}

#[test]
fn a_height_that_falls_below_the_number() {
    for places in [10, 18, 19, 20, 21, 30, 40, 80] {
        for step in -3..=3 {
            let height = format!("3375 + ({step})/10^{places}");
            for text in ["[-3375 +/- 1e-100]", "[3375 +/- 1e-100]", "1/3375 + [0 +/- 1e-100]"] {
                let answer = cm(text, 1, &height);
                assert!(answer.is_ok() || step < 0, "{text} of height {height}");
            }
        }
    }
    assert_eq!(cm("1728 + I/10^500", 2, "2000"), Err(ErrorKind::Input));
}

#[test]
fn a_number_that_crosses_from_one_region_into_the_next() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    for exponent in 0..140 {
        let digits = 1 + random.random_range(0..999_u32);
        for centre in ["0", "1728", "153553679", "287496"] {
            let j = format!("{centre} + (3 - 4*I)*{digits}/2^{exponent}");
            let ball = format!("{j} + [0 +/- 1e-{}]", random.random_range(0..60_u32));
            let options = InvertOptions::default();
            assert_eq!(checked(&j, jcert::invert(&input(&j), &options)), Ok(Verdict::Enclosed));
            let answer = checked(&ball, jcert::invert(&input(&ball), &options));
            assert!(matches!(answer, Ok(Verdict::Enclosed) | Err(ErrorKind::Input)), "{ball}");
        }
    }
}

#[test]
fn an_exact_number_that_nears_a_singular_modulus_or_an_isogeny() {
    for exponent in (0..400).step_by(7) {
        for (value, _) in MODULI {
            let text = format!("{value} + 1/2^{exponent}");
            let answer = checked(&text, jcert::cm(&input(&text), &CmOptions::default()));
            assert_eq!(answer, Ok(Verdict::NotCm), "{text}");
        }
        let text = format!("-162677523113838677 + 1/2^{exponent}");
        let answer = checked(&text, jcert::isogeny(&input("-9317"), &input(&text), 40));
        assert!(matches!(answer, Ok(Verdict::NotIsogenous { .. })), "{text}");
    }
}

#[test]
fn the_limit_on_products_in_a_field_stops_the_prover_too() {
    let arguments = ["invert", "--field", "a^200 - 2", "--embedding", "1", "--curve"];
    refused(&[&arguments[..], &["[0, 0, 0, 2^2000000*a^199, 0]"]].concat(), "limit");
}

#[test]
fn a_printed_singular_modulus_is_never_called_not_cm() {
    for row in rows(include_str!("crafted/floats.tsv")) {
        let [j, discriminant, degree, log_height] = row[..] else { panic!("{row:?}") };
        let bounds = ["--degree", degree, "--log-height", log_height];
        let (status, stdout, _) = jcert(&[&["cm", j], &bounds[..]].concat());
        if status == 3 && stdout.contains("too short") {
            continue;
        }
        assert!(stdout.contains(&format!("discriminant {discriminant}")), "{j}: {stdout}");
        assert!(status == 0 || status == 3 && stdout.contains("+/-"), "{j}: {stdout}");
        // The ball that the message proposes is accepted.
        if let Some((_, rest)) = stdout.split_once("[j +/- ") {
            let ball = format!("[{j} +/- {}]", rest.split(']').next().unwrap());
            let (_, stdout, stderr) = jcert(&[&["cm", &ball], &bounds[..]].concat());
            assert!(
                stdout.contains(&format!("CM by discriminant {discriminant}"))
                    || stdout.contains("too short"),
                "{ball}: {stdout}{stderr}"
            );
        }
    }
}

#[test]
fn only_a_bare_decimal_is_doubted_and_only_in_its_last_three_digits() {
    let zeros = "0".repeat(30);
    for (value, _) in MODULI {
        let height = "10^18";
        for (end, doubted) in [("0002", true), ("0999", true), ("1002", false), ("9000", false)] {
            let text = format!("{value}.{zeros}{end}");
            let answer = cm(&text, 1, height);
            if value != 0 {
                assert_eq!(
                    answer,
                    if doubted { Err(ErrorKind::Undecided) } else { Ok(Verdict::NotCm) }
                );
                assert_eq!(cm(&format!("[{text} +/- 1e-34]"), 1, height), Ok(Verdict::NotCm));
            }
        }
    }
    // From 14 digits on, a program may have printed all that it holds. Fewer were rounded for display.
    assert_eq!(cm("1728.0000000999", 1, "2000"), Err(ErrorKind::Undecided));
    assert_eq!(cm("1729.000", 1, "2000"), Ok(Verdict::NotCm));
    assert_eq!(cm("1729.0000", 1, "2000"), Ok(Verdict::NotCm));
}
