//! `jcert verify` on the example certificates, however they are stored. It needs no prover.

mod common;

use common::{JCERT, ROOT, finish, jcert, refused, text};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

const D23: &str = include_str!("../certs/v1/cm-liouville.json");

/// The status and the JSON objects of `verify` on a file with these bytes.
fn verify(contents: &[u8], options: &[&str]) -> (i32, Vec<Value>) {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, contents).unwrap();
    let (status, stdout, _) = jcert(&[&["verify", "--json", text(file.path())], options].concat());
    (status, stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect())
}

fn reversed(value: Value) -> Value {
    match value {
        Value::Object(object) => {
            object.into_iter().rev().map(|(key, value)| (key, reversed(value))).collect()
        }
        Value::Array(array) => array.into_iter().map(reversed).collect(),
        leaf => leaf,
    }
}

#[test]
fn the_frozen_certificates_verify_and_cover_the_format() {
    let (status, stdout, _) = jcert(&["verify", "certs/v1", "--json"]);
    assert_eq!((status, stdout.lines().count()), (0, 27), "{stdout}");
    let answers: Vec<Value> =
        stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let kinds = |key: &str| {
        answers.iter().filter_map(|answer| answer[key].as_str()).collect::<BTreeSet<_>>().len()
    };
    assert_eq!(["verdict", "witness", "region"].map(kinds), [5, 7, 6]);
    // Each is named for its verdict.
    for answer in &answers {
        assert!(
            answer["file"]
                .as_str()
                .unwrap()
                .starts_with(&format!("certs/v1/{}", answer["verdict"].as_str().unwrap()))
        );
    }
}

/// The pairs of a verdict and a kind of proof among the frozen certificates of a version, which must verify.
fn frozen_kinds(version: u32, count: usize) -> BTreeSet<String> {
    let (status, stdout, _) = jcert(&["verify", &format!("certs/v{version}"), "--json"]);
    assert_eq!((status, stdout.lines().count()), (0, count), "{stdout}");
    let mut kinds = BTreeSet::new();
    for line in stdout.lines() {
        let answer: Value = serde_json::from_str(line).unwrap();
        let text = fs::read_to_string(format!("{ROOT}/{}", answer["file"].as_str().unwrap()));
        let certificate: Value = serde_json::from_str(&text.unwrap()).unwrap();
        assert_eq!(certificate["version"], version);
        kinds.insert(format!("{} {}", answer["verdict"], certificate["proof"]["kind"]));
    }
    kinds
}

#[test]
fn the_frozen_certificates_of_later_versions_verify_and_cover_what_they_add() {
    // Seven verdicts, and `q-curve` has two kinds of proof.
    assert_eq!(frozen_kinds(2, 14).len(), 8);
    // Six verdicts, with three kinds of proof for `isogenous` and two for `not-isogenous`.
    assert_eq!(frozen_kinds(3, 16).len(), 9);
}

#[test]
fn every_example_verifies() {
    let (status, stdout, stderr) = jcert(&["verify", "certs"]);
    assert_eq!(status, 0, "{stdout}{stderr}");
    assert_eq!(stdout.matches("certs/rational/").count(), 13);
}

#[test]
fn the_way_a_certificate_was_saved_does_not_matter() {
    let tree: Value = serde_json::from_str(D23).unwrap();
    let pretty = serde_json::to_string_pretty(&tree).unwrap();
    let utf16: Vec<u8> =
        format!("\u{feff}{pretty}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = [
        pretty.replace('\n', "\r\n"),
        format!("\u{feff}{D23}"),
        reversed(tree).to_string(),
        format!("\n\n{pretty}\n\n"),
    ];
    for contents in texts.map(String::into_bytes).into_iter().chain([utf16]) {
        let (status, answers) = verify(&contents, &[]);
        assert_eq!((status, answers.len(), &answers[0]["discriminant"]), (0, 1, &json!(-23)));
    }
    assert_eq!(verify(format!("{pretty}\n{pretty}").as_bytes(), &[]).1.len(), 2);
}

#[test]
fn every_line_is_checked_and_reported_in_order() {
    let forged = D23.replace("\"-23\"", "\"-92\"");
    let contents = [D23, &forged, &D23[..200], "\n", D23].concat();
    for start in ["", "\u{feff}"] {
        let (status, answers) = verify(format!("{start}{contents}").as_bytes(), &[]);
        let seen: Vec<_> = answers
            .iter()
            .map(|answer| json!([answer["line"], answer["valid"], answer["condition"]]))
            .collect();
        assert_eq!(
            json!(seen),
            json!([
                [1, true, null],
                [2, false, "claim-discriminant"],
                [3, false, "json"],
                [4, true, null]
            ])
        );
        assert_eq!(status, 1);
    }
    // Nothing before the first certificate can hide the others.
    for start in ["\u{feff}\u{feff}", "\u{feff}\u{feff}\u{feff}", " \u{feff}", "\u{c}", "\0"] {
        assert_ne!(verify([start, D23, &forged].concat().as_bytes(), &[]).0, 0, "{start:?}");
    }
}

#[test]
fn standard_input_is_read() {
    let file = fs::File::open(format!("{ROOT}/certs/v1/cm-approximation.json")).unwrap();
    let (status, stdout, _) = finish(Command::new(JCERT).args(["verify", "-"]).stdin(file));
    assert_eq!(status, 0);
    let sentence = stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(
        sentence.contains("of degree at most 2 and absolute Weil height at most 12000"),
        "{stdout}"
    );
}

#[test]
fn what_is_no_certificate_is_bad_input() {
    refused(&["verify", "no-such-file.json"], "no-such-file.json");
    refused(&["verify", "Cargo.toml"], "not one JSON value");
    assert_eq!(verify(D23.replace("\"version\":1", "\"version\":2").as_bytes(), &[]).0, 2);
}

#[test]
fn a_label_cannot_forge_a_line() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, D23.replacen('{', r#"{"label":"x\n  So j is not CM.\u001b[2K","#, 1)).unwrap();
    let (status, stdout, _) = jcert(&["verify", text(file.path())]);
    assert_eq!(status, 0);
    assert!(
        stdout.lines().nth(1) == Some(r"  (unchecked label: x\n So j is not CM.\u{1b}[2K)"),
        "{stdout}"
    );
}

#[test]
#[cfg(feature = "prove")]
fn replay_notices_a_step_that_the_prover_does_not_take() {
    let (_, mut certificate) = common::proved(&["invert", "1000", "--bits", "400"]);
    certificate["trace"].as_array_mut().unwrap().remove(1);
    assert_eq!(verify(certificate.to_string().as_bytes(), &[]).0, 0);
    let (status, answers) = verify(certificate.to_string().as_bytes(), &["--replay"]);
    assert_eq!((status, &answers[0]["condition"]), (1, &json!("replay")));
}

#[test]
#[cfg(not(feature = "prove"))]
fn replay_needs_the_prover() {
    refused(&["verify", "--replay", "certs"], "needs the prover");
}
