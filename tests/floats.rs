//! Floats as programs print them, `--error`, formulas and approximate curves.
#![cfg(feature = "prove")]

mod common;

use common::{JCERT, finish, jcert, proved, refused};
use rug::Float;
use serde_json::Value;
use std::process::Command;

fn with_input(arguments: &[&str], input: &str) -> (i32, Vec<Value>, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, input).unwrap();
    let (status, stdout, stderr) = finish(
        Command::new(JCERT)
            .args(arguments)
            .args(["--json", "--verify"])
            .stdin(file.reopen().unwrap()),
    );
    (status, stdout.lines().map(|line| line.parse().unwrap()).collect(), stderr)
}

fn number(text: &str) -> Float {
    Float::with_val(400, Float::parse(text).unwrap())
}

/// Whether the disc holds the point, give or take `slack`, and is no wider than `width`.
fn holds(disc: &Value, [re, im]: [&str; 2], slack: f64, width: f64) -> bool {
    let part = |key: &str| number(disc[key].as_str().unwrap());
    (part("re") - number(re)).hypot(&(part("im") - number(im))) <= part("radius") + slack
        && part("radius") <= width
}

#[test]
fn every_numerical_case_is_answered_or_gets_a_message() {
    for line in include_str!("cases/numerical.jsonl").lines() {
        let case: Value = line.parse().unwrap();
        let arguments: Vec<_> = case["arguments"]
            .as_array()
            .unwrap()
            .iter()
            .map(|word| word.as_str().unwrap())
            .collect();
        let (status, answers, stderr) = with_input(&arguments, case["input"].as_str().unwrap());
        let is_right = |(answer, tau): (&Value, &Value)| {
            holds(&answer["tau"], [&tau[0].to_string(), &tau[1].to_string()], 1e-14, 1e-4)
        };
        let points = case["tau"].as_array().unwrap();
        let is_answered = status == 0
            && answers.len() == points.len()
            && !stderr.contains("warning:")
            && answers.iter().zip(points).all(is_right);
        let is_safe = stderr.contains("warning:")
            || status == 2 && answers.iter().all(|answer| answer["verdict"].is_null());
        assert!(is_answered || case["need"] == "safe" && is_safe, "{line}: {answers:?}{stderr}");
    }
}

#[test]
fn a_double_is_a_double_however_it_is_printed() {
    let cm = |j| jcert(&["cm", j, "--degree", "1", "--height", "1e18", "--format", "gp"]);
    for j in [
        "7.999999999999995453e+03",
        "7999.999999999995",
        "7999.999999999995452526491135358810424804687500",
        "-262537412640768256.000000",
        "-2.62537412640768260000e+17",
        "-262537412640768256",
    ] {
        assert_eq!(cm(j).0, 3, "{j}");
    }
    assert_eq!(cm("8000.000000000000000000000000000000000000").1, "-8\n");
    // No double has these digits, and an integer may be rounded by a half at most.
    for j in ["7999.9999999999951234567890123456789012345", "8001", "-262537412640768001", "1729.5"]
    {
        assert_eq!(cm(j).1, "0\n", "{j}");
    }
    for (j, discriminant) in [
        ("44031505861376.031250", -100),
        ("1.26454e+06", -20),
        ("0.000000", -3),
        ("1728.00", -4),
        ("8000.05", -8),
        ("-3375.01", -7),
        ("1.23457e+06", 0),
    ] {
        let (answer, _) = proved(&["identify", j]);
        assert_eq!(answer["discriminant"], discriminant, "{j}");
        assert!(
            discriminant != 0 || answer["max_discriminant"].as_u64().unwrap() >= 200,
            "{answer}"
        );
    }
    let (status, answers, _) = with_input(&["identify", "5.4e+04"], "");
    assert!(status == 3 && answers[0]["digits_needed"].as_u64().unwrap() > 2, "{answers:?}");
}

#[test]
fn an_error_goes_wherever_an_approximation_does() {
    let (answer, certificate) = proved(&["invert", "287496.3", "--error", "0.5"]);
    assert!(
        holds(&answer["tau"], ["0", "2"], 0.0, 1e-6)
            && certificate["claim"]["input"]["j"]["radius"] == "1/2"
    );
    assert!(holds(
        &proved(&["eval", "2.0000001*I", "--error", "2e-7"]).0["j"],
        ["287496", "0"],
        0.0,
        1.0
    ));
    let cm = |j, error| {
        proved(&["cm", j, "--error", error, "--degree", "1", "--height", "1e4"]).0["discriminant"]
            .clone()
    };
    assert_eq!([cm("7999.999999999995", "1e-11"), cm("7999.999999999995", "1e-13")], [-8, 0]);
    assert_eq!(
        proved(&["identify", "20.001", "--error", "0.002", "--invariant", "gamma2"]).0["discriminant"],
        -8
    );
    for (arguments, cause) in [
        (&["cm", "1.5", "--error", "0.1"][..], "--degree"),
        (&["invert", "1.5", "--error", "-1"], "positive"),
        (&["invert", "--poly", "x - 1.5", "--error", "0.1"], "must be exact"),
        (&["invert", "a", "--field", "a^2 - 2", "--error", "0.1"], "embedding"),
        (&["invert", "g2 = 3.0, g3 = 1.0", "--error", "0.1"], "may be singular"),
        (&["eval", "[1.5, 2.5]", "--error", "1e-9"], "this is a curve"),
        (&["identify", "y^2 = x^3 + 1.5x + 1"], "--error"),
        (&["batch", "certs/h199.txt", "--error", "1"], "--error can be used only with"),
    ] {
        refused(arguments, cause);
    }
}

#[test]
fn a_decimal_that_is_taken_as_exact_is_named_under_the_answer() {
    let report = jcert(&["invert", "1500.25 - 300.5i", "--digits", "6"]).1;
    assert!(
        report
            .lines()
            .nth(1)
            .is_some_and(|line| line.contains("taken as exact") && line.contains("--error")),
        "{report}"
    );
    assert!(!jcert(&["invert", "1500.25", "--error", "0.01"]).1.contains("taken as exact"));
}

#[test]
fn a_ball_that_is_too_wide_is_refused_with_a_radius_that_does() {
    for (command, centre) in [
        ("invert", "1500.25 - 300.5i"),
        ("invert", "0"),
        ("invert", "1728.5"),
        ("invert", "1e30"),
        ("eval", "0.1 + 0.2i"),
    ] {
        let (status, _, message) = jcert(&[command, centre, "--error", "1e40"]);
        let radius = message
            .trim_end()
            .strip_suffix(" would do")
            .and_then(|rest| rest.rsplit(' ').next())
            .expect(&message);
        let works = |error: &str| jcert(&[command, centre, "--error", error]).0 == 0;
        assert!(status == 2 && works(radius) && !works(&format!("10*{radius}")), "{message}");
    }
}

#[test]
fn a_formula_is_inverted_to_the_accuracy_asked() {
    // The cosines hide exact values from the reader: j = 287496, 1728 and 0.
    let rho = Float::with_val(400, 0.75).sqrt().to_string();
    for (formula, tau) in [
        ("287496*(cos(1)^2 + sin(1)^2)", ["0", "2"]),
        ("exp(log(1728))", ["0", "1"]),
        ("log(exp(1)) - 1", ["0.5", &rho]),
    ] {
        let (answer, _) = proved(&["invert", formula, "--digits", "100"]);
        assert!(
            holds(&answer["tau"], tau, 1e-118, 1e-100)
                && answer["notes"].to_string().contains("ball"),
            "{formula}: {answer}"
        );
    }
    for formula in ["exp(-200)", "1728 + exp(-100)", "exp(1000)", "pi"] {
        let radius = number(
            proved(&["invert", formula, "--digits", "100"]).0["tau"]["radius"].as_str().unwrap(),
        );
        assert!(radius < 1e-100, "{formula}");
    }
}

#[test]
fn the_ball_of_an_approximate_curve_holds_the_j_of_each_curve_in_it() {
    let tau =
        |text: &str, more: &[&str]| proved(&[&["invert", text], more].concat()).0["tau"].clone();
    for pattern in
        ["g2 = A, g3 = B", "E = [1, A, 0, B, 3]", "3y^2 + A x*y = 4x^3 - B", "c4 = A, c6 = B"]
    {
        let with = |a: &str, b: &str| pattern.replace('A', a).replace('B', b);
        let disc = tau(&with("2.5", "0.75"), &["--error", "1e-6"]);
        for (a, b) in [("2.500001", "0.750001"), ("2.499999", "0.750001"), ("2.500001", "0.749999")]
        {
            let corner = tau(&with(a, b), &[]);
            assert!(
                holds(
                    &disc,
                    [corner["re"].as_str().unwrap(), corner["im"].as_str().unwrap()],
                    0.0,
                    1e-3
                ),
                "{pattern}: {disc}"
            );
        }
    }
    assert_eq!(
        proved(&["identify", "g2 = 30.000000000000046, g3 = 27.999999999999996"]).0["discriminant"],
        -8
    );
    let cm = |curve| {
        jcert(&["cm", "--curve", curve, "--degree", "1", "--height", "1e4", "--format", "gp"])
    };
    assert_eq!(cm("[-35.00000000000000000000, 98.00000000000000000000]").1, "-7\n");
    assert_eq!(cm("[-3.500000000000003553e+01, 9.800000000000000000e+01]").0, 3);
    assert_eq!(cm("[-35.100000000000000, 98.000000000000000]").1, "0\n");
}

#[test]
fn tables_of_floats_take_every_question() {
    let batch = |options: &[&str], table| with_input(&[&["batch", "-"], options].concat(), table);
    let found = |options: &[&str], table| {
        batch(options, table)
            .1
            .iter()
            .map(|answer| answer["discriminant"].as_i64().unwrap_or(1))
            .collect::<Vec<_>>()
    };
    let bounds = ["--degree", "1", "--height", "1e4"];
    assert_eq!(
        found(
            &bounds,
            "j,error\n7999.999999999995,\n7999.999999999995,1e-11\n7999.5000000000000,0\n"
        ),
        [1, -8, 0]
    );
    assert_eq!(
        found(
            &["--ask", "identify"],
            "# re im\n8000.000000000002 1e-13\n737.84998496668 -1764.0189386127\n"
        ),
        [-8, -23]
    );
    assert_eq!(
        found(
            &["--ask", "identify", "--columns", "g2,g3", "--error", "1e-9"],
            "30.0 28.0\n4.0 0.0\n"
        ),
        [-8, -4]
    );
    for table in
        ["2.0*I\n", "tau,j\n2*I,5\n", "re,im,error\n0.0,2.0000001,2e-7\n", "sqrt(-4)*exp(0)\n"]
    {
        let (status, answers, stderr) = batch(&["--ask", "eval"], table);
        assert!(
            status == 0 && holds(&answers[0]["j"], ["287496", "0"], 0.0, 2.0),
            "{table}{stderr}"
        );
    }
    let (status, answers, stderr) = batch(&["--ask", "invert"], "3.2e+19\n1500.25 - 300.5i\npi\n");
    assert!(status == 0 && stderr.contains("--error"), "{stderr}");
    for (answer, text) in answers.iter().zip(["3.2e+19", "1500.25 - 300.5i", "pi"]) {
        assert_eq!(answer["tau"], proved(&["invert", text]).0["tau"]);
    }
    // Each part may be off by the whole error.
    let disc = &batch(&["--ask", "invert"], "re,im,error\n287497.0,1.0,1\n").1[0]["tau"];
    assert!(holds(disc, ["0", "2"], 0.0, 1e-5));
}

#[test]
fn the_checker_accepts_the_inversion_of_any_ball() {
    let mut table = String::from("re,im,error\n");
    for k in 0..1500_u32 {
        let (size, angle) = (
            10_f64.powf(f64::from(k % 37) / 2.0 - 8.0),
            f64::from(k % 16) * std::f64::consts::FRAC_PI_8,
        );
        let (re, im) = (size * angle.cos() + f64::from(k % 3 / 2 * 1728), size * angle.sin());
        table += &format!(
            "{re:.17e},{im:.17e},{:e}\n",
            size * 10_f64.powi(-(k as i32 % 47) - 2) * f64::from(k % 5)
        );
    }
    let (status, answers, stderr) = with_input(&["batch", "-", "--ask", "invert"], &table);
    assert!(status == 0 && answers.len() == 1500, "{stderr}");
}
