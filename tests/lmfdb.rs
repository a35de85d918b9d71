//! `jcert batch` on the LMFDB's curves, whose answers were computed by its authors.
#![cfg(feature = "prove")]

use serde_json::Value;
use std::fs;
use std::path::Path;
use std::process::Command;

const JCERT: &str = env!("CARGO_BIN_EXE_jcert");

fn shared(name: &str) -> String {
    format!("{}/../shared/lmfdb/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// Standard output and standard error of a program that must succeed.
fn run(program: &str, arguments: &[&str], folder: &Path) -> (String, String) {
    let output = Command::new(program).args(arguments).current_dir(folder).output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
    assert!(output.status.success(), "{arguments:?}: {stderr}");
    (stdout, stderr)
}

/// Checks that the answers for `table` are `expected`, and that each has a valid certificate.
fn check(table: &str, options: &[&str], key: &str, expected: &[i64]) {
    let folder = tempfile::tempdir().unwrap();
    let arguments = [&["batch", table, "--json", "--out", "out.jsonl"], options].concat();
    let (stdout, summary) = run(JCERT, &arguments, folder.path());
    let answer = |line| serde_json::from_str::<Value>(line).unwrap()[key].as_i64().unwrap();
    assert_eq!(stdout.lines().map(answer).collect::<Vec<_>>(), expected);
    let all = format!("{0} of {0}", expected.len());
    assert!(summary.contains(&format!("{all} as expected")), "{summary}");

    let (_, summary) = run(JCERT, &["verify", "out.jsonl"], folder.path());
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
    check(&table, &[], "discriminant", &expected);
}

#[test]
#[ignore = "needs ../shared"]
fn the_files_as_published_match_their_cm_column() {
    for field in ["2.0.344.1", "2.2.268.1", "4.4.16317.1", "6.6.1075648.1"] {
        let table = shared(&format!("raw/curves.{field}"));
        let cm = |row: &str| -row.split(' ').nth(11).unwrap().parse::<i64>().unwrap().abs();
        let expected: Vec<_> = fs::read_to_string(&table).unwrap().lines().map(cm).collect();
        check(&table, &["--fields", &shared("raw/ecnf_fields")], "discriminant", &expected);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_pair_matches_and_verifies() {
    let table = shared("isogenies.tsv");
    let expected = last_column(&table);
    assert_eq!(expected.len(), 208);
    check(&table, &["--max-degree", "1000"], "degree", &expected);
}

#[test]
#[ignore = "needs ../shared and GNU parallel"]
fn shards_under_gnu_parallel_give_the_certificates_of_one_run() {
    let folder = tempfile::tempdir().unwrap();
    let (table, fields) = (shared("raw/curves.6.6.1075648.1"), shared("raw/ecnf_fields"));
    let batch = ["batch", &table, "--fields", &fields, "--quiet", "--threads", "1"];
    run(JCERT, &[&batch[..], &["--out", "whole.jsonl"]].concat(), folder.path());
    let shards = ["--shard", "{}/3", "--out", "part{}.jsonl", "--resume", ":::", "1", "2", "3"];
    run("parallel", &[&["--quote", JCERT], &batch[..], &shards].concat(), folder.path());

    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let whole = read("whole.jsonl");
    assert_eq!(whole.lines().count(), 416);
    for k in 0..3 {
        assert!(read(&format!("part{}.jsonl", k + 1)).lines().eq(whole.lines().skip(k).step_by(3)));
    }
}
