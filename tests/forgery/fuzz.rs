//! Seeded mutations of real certificates. Nothing may panic, and what is accepted must be true.

use crate::edit::{certificates, put};
use crate::systematic::pointers;
use jcert::{Certificate, Verdict};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde_json::{Value, json};

const NUMBERS: &str = "0 -0 1 -1 2 3 -4 64 1728 1/2 -1/3 1*2^-1 1*2^-64 1*2^64 1*2^-99999 -1*2^99999 \
    2147483648 4294967295 4294967297 -9223372036854775808 0x10000000000000001 1*2^134217729";

fn runner(cases: u32) -> TestRunner {
    let rng_seed = RngSeed::Fixed(1728);
    TestRunner::new(Config { cases, rng_seed, failure_persistence: None, ..Config::default() })
}

/// What is true of the input, apart from the choice of a form or matrix and of a bound.
fn facts(certificate: &Certificate) -> Vec<i64> {
    match certificate.verdict() {
        Verdict::Cm { discriminant, conductor, class_number, .. } => {
            vec![discriminant, conductor.into(), class_number.into()]
        }
        Verdict::Isogenous { degree, .. } => vec![degree.into()],
        _ => Vec::new(),
    }
}

fn examine(original: &Value, text: &str) {
    let Ok(certificate) = Certificate::from_json(text) else { return };
    let written = certificate.to_json();
    assert_eq!(Certificate::from_json(&written).unwrap(), certificate);
    let Ok(theorem) = jcert::verify(&certificate) else { return };
    let has_subject = |words: String| words.contains('j') || words.contains("curve");
    assert!(has_subject(theorem.to_string()) && has_subject(format!("{theorem:#}")));
    let tree: Value = serde_json::from_str(&written).unwrap();
    if ["input", "hypotheses"].iter().all(|key| tree["claim"][key] == original["claim"][key]) {
        let original = Certificate::from_json(&original.to_string()).unwrap();
        assert_eq!(facts(&certificate), facts(&original), "{text}");
    }
}

#[test]
fn changes_of_structure() {
    let all = certificates();
    let numbers: Vec<&str> = NUMBERS.split(' ').collect();
    let changes = prop::collection::vec((0..8, any::<[Index; 3]>()), 1..4);
    let outcome = runner(3000).run(&(any::<Index>(), changes), |(start, changes)| {
        let original = &start.get(&all).1;
        let mut tree = original.clone();
        for (kind, [place, first, second]) in changes {
            let mut places = pointers(&tree);
            places.retain(|p| !p.starts_with("/trace/") || p.starts_with("/trace/0"));
            let (pointer, donor) = (place.get(&places), &first.get(&all).1);
            let value = match (kind, tree.pointer(pointer).unwrap()) {
                (0, _) => None,
                (1, _) => tree.pointer(second.get(&places).as_str()).cloned(),
                (2, _) => donor.pointer(second.get(&pointers(donor)).as_str()).cloned(),
                (3 | 4, Value::String(_)) | (5, _) => Some(json!(second.get(&numbers))),
                (3, Value::Array(list)) => Some([&list[..], list].concat().into()),
                (4, Value::Array(list)) => Some(list.iter().rev().cloned().collect()),
                (_, own) => Some(donor.pointer(pointer).unwrap_or(own).clone()),
            };
            put(&mut tree, pointer, value);
        }
        examine(original, &tree.to_string());
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn changes_of_bytes() {
    let all = certificates();
    let byte = prop_oneof![any::<u8>(), prop::sample::select(&b"0123456789-x/*^\"\\[]{},:"[..])];
    let changes = prop::collection::vec((0..8, any::<Index>(), byte), 1..3);
    let outcome = runner(4000).run(&(any::<Index>(), changes), |(start, changes)| {
        let original = &start.get(&all).1;
        let mut bytes = original.to_string().into_bytes();
        for (kind, place, byte) in changes {
            let at = place.index(bytes.len());
            match kind {
                0 => bytes.truncate(at + 2),
                1 | 2 => drop(bytes.remove(at)),
                3 | 4 => bytes.insert(at, byte),
                _ => bytes[at] = byte,
            }
        }
        examine(original, &String::from_utf8_lossy(&bytes));
        Ok(())
    });
    outcome.unwrap();
}
