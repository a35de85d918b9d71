//! Forged certificates. None of this needs the prover.

mod edit;
mod fuzz;
mod names;
mod systematic;
mod table;

#[test]
fn each_forgery_fails_its_own_condition() {
    let entries = table::entries();
    let file = |(k, entry): (usize, &table::Entry)| {
        (format!("{k}-{}.json", entry.condition), entry.text.clone())
    };
    edit::keep("table", entries.iter().enumerate().map(file));
    let wrong: Vec<String> = entries
        .iter()
        .map(|entry| (entry, edit::outcome(&entry.text)))
        .filter(|(entry, outcome)| entry.condition != *outcome)
        .map(|(entry, outcome)| format!("{}: {}, but {outcome}", entry.condition, entry.name))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
