//! Forged certificates. None of this needs the prover.

mod edit;
mod fuzz;
mod names;
mod systematic;
mod table;

#[test]
fn each_forgery_fails_its_own_condition() {
    let wrong: Vec<String> = table::entries()
        .iter()
        .map(|entry| (entry, edit::outcome(&entry.text)))
        .filter(|(entry, outcome)| entry.condition != *outcome)
        .map(|(entry, outcome)| format!("{}: {}, but {outcome}", entry.condition, entry.name))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
