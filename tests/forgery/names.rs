//! The source, the documents and the table speak of the same conditions and lemmas.

use crate::{edit, table};
use std::collections::BTreeSet;

/// The files of a folder of source, without its tests.
fn source(folder: &str) -> String {
    let files = edit::files(folder, "rs").into_iter();
    files.filter(|(name, _)| !name.starts_with("tests")).map(|(_, text)| text).collect()
}

#[test]
fn the_source_the_document_and_the_table_have_the_same_conditions() {
    let code = source("src/check") + &source("src/certificate");
    let calls = ["require(", "fail(", "Rejection::new("].map(|call| code.split(call).skip(1));
    let in_source: BTreeSet<&str> = calls
        .into_iter()
        .flatten()
        .filter_map(|arguments| arguments.trim_start().strip_prefix('"')?.split('"').next())
        .collect();

    let (_, conditions) =
        include_str!("../../docs/certificate.md").split_once("## Validity conditions").unwrap();
    let rows = conditions.split("\n## ").next().unwrap().lines();
    let in_document: BTreeSet<&str> =
        rows.filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect();

    let entries = table::entries();
    let in_table: BTreeSet<&str> =
        entries.iter().map(|entry| &*entry.condition).filter(|name| *name != "valid").collect();

    assert_eq!(in_source, in_document);
    assert_eq!(in_source, in_table);
}

#[test]
fn the_source_and_the_proof_have_the_same_lemmas() {
    let code = source("src/check") + &source("src/theorem");
    // The first number after "Lemma", and both in "Lemmas 10 and 11".
    let numbers = |after: &str| -> Vec<u32> {
        let words = after.split([' ', ',', ')', '.']).filter(|w| !["", "s", "and"].contains(w));
        words.map_while(|word| word.parse().ok()).collect()
    };
    let cited: BTreeSet<u32> = code.split("Lemma").skip(1).flat_map(numbers).collect();
    let headings = include_str!("../../proofs/soundness.md").split("\n### Lemma").skip(1);
    let proved: BTreeSet<u32> = headings.flat_map(numbers).collect();
    let headings = include_str!("../../proofs/soundness.md").split("\n### Lemma").skip(1);
    assert!(headings.flat_map(numbers).eq(1..=proved.len() as u32), "the lemmas are out of order");
    assert_eq!(cited, proved);
}
