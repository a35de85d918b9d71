//! `jcert batch` on the LMFDB's curves, whose answers were computed by its authors.
#![cfg(feature = "prove")]

mod common;

use serde_json::Value;
use std::fs;
use std::path::Path;
use std::process::Command;

const JCERT: &str = env!("CARGO_BIN_EXE_jcert");

fn shared(name: &str) -> String {
    format!("{}/../shared/lmfdb/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// Standard output and standard error of a program that must end with `status`.
fn run(program: &str, arguments: &[&str], folder: &Path, status: i32) -> (String, String) {
    let output = Command::new(program).args(arguments).current_dir(folder).output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
    assert_eq!(output.status.code(), Some(status), "{arguments:?}: {stderr}");
    (stdout, stderr)
}

/// Checks that the answers for `table` are `expected`, that each has a valid certificate, and that
/// all but `misprints` of them agree with the table's own column.
fn check(table: &str, options: &[&str], key: &str, expected: &[i64], misprints: usize) {
    let folder = tempfile::tempdir().unwrap();
    let arguments = [&["batch", table, "--json", "--out", "out.jsonl"], options].concat();
    let (stdout, summary) = run(JCERT, &arguments, folder.path(), i32::from(misprints > 0));
    let answer = |line| serde_json::from_str::<Value>(line).unwrap()[key].as_i64().unwrap();
    assert_eq!(stdout.lines().map(answer).collect::<Vec<_>>(), expected);
    let all = format!("{0} of {0}", expected.len());
    let agreed = format!("; {} of {} as expected", expected.len() - misprints, expected.len());
    assert!(summary.contains(&agreed), "{summary}");

    let (_, summary) = run(JCERT, &["verify", "out.jsonl"], folder.path(), 0);
    assert!(summary.contains(&format!("{all} certificates are valid")), "{summary}");
}

fn last_column(table: &str) -> Vec<i64> {
    let last = |row: &str| row.rsplit('\t').next().unwrap().parse().unwrap();
    fs::read_to_string(table).unwrap().lines().skip(1).map(last).collect()
}

#[test]
#[ignore = "needs ../shared"]
fn every_curve_matches_and_verifies() {
    let table = shared("curves.tsv");
    let expected = last_column(&table);
    assert_eq!(expected.len(), 19_495);
    check(&table, &[], "discriminant", &expected, 0);
}

#[test]
#[ignore = "needs ../shared"]
fn the_files_as_published_match_their_cm_column() {
    for field in ["2.0.344.1", "2.2.268.1", "4.4.16317.1", "6.6.1075648.1"] {
        let table = shared(&format!("raw/curves.{field}"));
        let cm = |row: &str| -row.split(' ').nth(11).unwrap().parse::<i64>().unwrap().abs();
        let expected: Vec<_> = fs::read_to_string(&table).unwrap().lines().map(cm).collect();
        check(&table, &["--fields", &shared("raw/ecnf_fields")], "discriminant", &expected, 0);
    }
}

/// The lines of `isogenies.tsv` whose degree is wrong, that degree, and the true one.
///
/// The true ones are from PARI's `polmodular`. For a prime p, Φₚ(j₁, j₂) = 0. For p², j₁ ≠ j₂ and
/// Φₚ(j₁, x) and Φₚ(j₂, x) have a common root. Without CM a pair has only one cyclic degree.
const WRONG_DEGREES: [(usize, i64, i64); 6] =
    [(104, 27, 9), (116, 35, 5), (152, 49, 7), (154, 49, 7), (155, 50, 25), (157, 50, 25)];

#[test]
#[ignore = "needs ../shared"]
fn every_pair_matches_and_verifies() {
    let table = shared("isogenies.tsv");
    let mut expected = last_column(&table);
    assert_eq!(expected.len(), 208);
    for (line, printed, degree) in WRONG_DEGREES {
        assert_eq!(std::mem::replace(&mut expected[line - 2], degree), printed);
    }
    check(&table, &["--max-degree", "1000"], "degree", &expected, WRONG_DEGREES.len());
    check(&table, &[], "degree", &expected, WRONG_DEGREES.len());
}

#[test]
#[ignore = "needs ../shared"]
fn every_pair_over_its_field_matches_and_verifies() {
    let table = shared("over-field.tsv");
    let expected = last_column(&table);
    assert_eq!(expected.len(), 745);
    check(&table, &["--over-field"], "degree", &expected, 0);
}

#[test]
#[ignore = "needs ../shared"]
fn every_q_curve_flag_matches_and_verifies() {
    let folder = tempfile::tempdir().unwrap();
    let published =
        [shared("raw/curves.4.4.16317.1"), "--fields".into(), shared("raw/ecnf_fields")];
    for table in [&[shared("qcurves.tsv")][..], &published] {
        let rows = fs::read_to_string(&table[0])
            .unwrap()
            .lines()
            .filter(|row| !row.starts_with("label"))
            .count();
        let table = table.iter().map(String::as_str);
        let arguments: Vec<_> =
            ["batch", "--ask", "qcurve", "--verify"].into_iter().chain(table).collect();
        let (_, summary) = run(JCERT, &arguments, folder.path(), 0);
        assert!(summary.contains(&format!("{rows} of {rows} as expected")), "{summary}");
    }
}

#[test]
#[ignore = "needs ../shared and GNU parallel"]
fn shards_under_gnu_parallel_give_the_certificates_of_one_run() {
    let folder = tempfile::tempdir().unwrap();
    let (table, fields) = (shared("raw/curves.6.6.1075648.1"), shared("raw/ecnf_fields"));
    let batch = ["batch", &table, "--fields", &fields, "--quiet", "--threads", "1"];
    run(JCERT, &[&batch[..], &["--out", "whole.jsonl"]].concat(), folder.path(), 0);
    let shards = ["--shard", "{}/3", "--out", "part{}.jsonl", "--resume", ":::", "1", "2", "3"];
    run("parallel", &[&["--quote", JCERT], &batch[..], &shards].concat(), folder.path(), 0);

    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let whole = read("whole.jsonl");
    assert_eq!(whole.lines().count(), 416);
    for k in 0..3 {
        assert!(read(&format!("part{}.jsonl", k + 1)).lines().eq(whole.lines().skip(k).step_by(3)));
    }
}

#[test]
#[ignore = "needs the LMFDB's tables"]
fn every_download_is_read_and_agrees_with_its_cm_column() {
    let folder = format!("{}/../shared/lmfdb/downloads", common::ROOT);
    let files: Vec<_> =
        std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(files.len() >= 13);
    for file in files {
        let (status, stdout, stderr) = common::jcert(&["batch", common::text(&file), "--json"]);
        let answers: Vec<serde_json::Value> =
            stdout.lines().map(|line| line.parse().unwrap()).collect();
        assert!(
            status == 0 && answers.len() >= 2 && !stderr.contains("warning"),
            "{file:?}: {stderr}"
        );
        assert!(
            answers.iter().all(|answer| answer["matches"] == true && answer["label"].is_string()),
            "{file:?}: {stdout}"
        );
    }
}
