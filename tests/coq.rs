//! `explain --format coq`. The ignored tests need Coq, and the library that `scripts/test-coq` builds.
#![cfg(feature = "prove")]

mod common;

use common::{ROOT, finish, jcert, refused, text};
use rayon::prelude::*;
use serde_json::Value;
use std::fs;
use std::process::Command;

fn written(path: &str) -> String {
    let (status, stdout, stderr) = jcert(&["explain", path, "--format", "coq"]);
    assert_eq!(status, 0, "{path}: {stderr}");
    stdout
}

/// Runs `then` on the certificate of a command.
fn with_certificate<T>(arguments: &[&str], then: impl FnOnce(&str) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("certificate.json");
    let (status, _, stderr) = jcert(&[arguments, &["--quiet", "--out", text(&path)]].concat());
    assert_eq!(status, 0, "{arguments:?}: {stderr}");
    then(text(&path))
}

/// Whether Coq accepts the text, and what it prints.
fn coqc(source: &str) -> (bool, String) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("Written.v"), source).unwrap();
    let library = format!("{ROOT}/proofs/coq");
    let mut command = Command::new("coqc");
    let (status, stdout, stderr) =
        finish(command.args(["-Q", &library, "JCert", "Written.v"]).current_dir(folder.path()));
    (status == 0, stdout + &stderr)
}

#[test]
fn the_statement_shows_the_input_in_decimal() {
    for name in ["cm-curve", "cm-liouville", "enclosed-ball", "enclosed-curve", "not-cm-conjugate"]
    {
        insta::assert_snapshot!(name, written(&format!("certs/v1/{name}.json")));
    }
    let long = format!("1{}7", "0".repeat(400));
    assert!(with_certificate(&["cm", &long], written).contains(&format!("w = {long})")));
}

#[test]
fn a_label_never_reaches_the_file() {
    let arguments = ["cm", "1728", "--label", "*) Axiom x : False. (*"];
    assert!(!with_certificate(&arguments, written).contains("Axiom"));
}

#[test]
fn what_is_not_covered_or_takes_too_long_is_refused() {
    let refuses = |path: &str, cause| refused(&["explain", path, "--format", "coq"], cause);
    refuses("certs/v1/isogenous.json", "no proofs about isogenies");
    refuses("certs/q-curve/cm.json", "no proofs about Q-curves");
    refuses("certs/identify/match.json", "no proofs about identifications");
    refuses("certs/v3/cm-over-field.json", "no proofs about the base field");
    refuses("certs/v1/cm-approximation.json", "about an approximation");
    with_certificate(&["invert", "5", "--bits", "30000"], |path| {
        refuses(path, "ten minutes, which is the limit, because of the precision of 300");
    });
    with_certificate(&["cm", "3^30000"], |path| refuses(path, "the length of the input's numbers"));
}

#[test]
#[ignore = "needs Coq"]
fn coq_accepts_every_covered_example() {
    let (_, listing, _) = jcert(&["verify", "certs", "--json"]);
    let is_covered = |path: &String| {
        let certificate: Value =
            serde_json::from_slice(&fs::read(format!("{ROOT}/{path}")).unwrap()).unwrap();
        let claim = &certificate["claim"];
        ["enclosed", "evaluated", "cm", "not-cm"].contains(&claim["verdict"].as_str().unwrap())
            && claim.get("hypotheses").is_none()
            && claim.get("endomorphisms").is_none()
    };
    let path_of =
        |line| serde_json::from_str::<Value>(line).unwrap()["file"].as_str().unwrap().to_owned();
    let covered: Vec<String> = listing.lines().map(path_of).filter(is_covered).collect();
    assert!(covered.len() >= 51);
    covered
        .par_iter()
        .for_each(|path| assert_eq!(coqc(&written(path)), (true, String::new()), "{path}"));
}

#[test]
#[ignore = "needs Coq"]
fn coq_accepts_wide_balls_and_awkward_input_in_one_file() {
    let commands: [&[&str]; 14] = [
        &["invert", "[1000 +/- 1]"],
        &["invert", "[1e10 +/- 1e9]"],
        &["invert", "[1728.001 +/- 1e-4]"],
        &["invert", "[0 +/- 1e-5]"],
        &["invert", "-1/3 - 2/7*I", "--bits", "1100"],
        &["invert", "-10^400"],
        &["invert", "-a/3 + 1/2", "--field", "3*a^3 - a + 7", "--embedding", "2"],
        &["eval", "[0 +/- 1e-3] + I"],
        &["eval", "[-0.31 +/- 1e-4] + 0.2*I"],
        &["eval", "1/7 + 10^-5*I"],
        &["eval", "(-1 + sqrt(-3))/2"],
        &["cm", "--curve", "[1/2, -1, 0, -3/5, 2]"],
        &["cm", "--curve", "[0, 0, 0, -a, 0]", "--field", "a^2 + 5"],
        &["cm", "--poly", "x^2 + 191025*x - 121287374"],
    ];
    let read = |path: &str| fs::read_to_string(path).unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, commands.map(|arguments| with_certificate(arguments, read)).concat()).unwrap();
    let source = written(text(file.path()));
    assert!(source.contains("Theorem certificate_14 "));
    assert_eq!(coqc(&source), (true, String::new()));
}

#[test]
#[ignore = "needs Coq"]
fn a_changed_digit_fails() {
    let changes = [
        ("v1/cm-liouville", "12771880859375 =", "12771880859376 ="),
        ("v1/cm-liouville", "(-23)", "(-31)"),
        ("v1/cm-liouville", "(-23) 3", "(-23) 4"),
        ("v1/cm-liouville", "Form 1 (-1) 6", "Form 1 (-1) 7"),
        ("v1/cm-curve", "1234136692", "1234136693"),
        ("near-miss/d163-plus-one", "262537412640767999", "262537412640768000"),
        ("inversion/compact", "1.2056644170", "1.2056644171"),
        ("inversion/at-i", "disc 1728", "disc 1729"),
        ("eval/ball", "0.1234 ", "0.1235 "),
    ];
    changes.par_iter().for_each(|(name, from, to)| {
        let source = written(&format!("certs/{name}.json"));
        assert!(source.contains(from), "{name}: {source}");
        let (accepted, message) = coqc(&source.replace(from, to));
        assert!(!accepted && message.contains("jcert:"), "{name} with {to}: {message}");
    });
}
