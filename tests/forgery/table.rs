//! Reads the named forgeries in `table/`.
//!
//! An entry starts with `CONDITION: NAME`, and that condition must be the reason for rejecting it.
//! It breaks no other, unless its name ends in `(also …)`. An entry `valid: NAME` must be accepted:
//! it is the start of other entries, or shows how close a forgery is to the boundary.
//!
//! | Step | Meaning |
//! | --- | --- |
//! | `from NAME` | Start from a certificate in `certs/`, or from an earlier entry |
//! | `set POINTER VALUE` | JSON without its quotation marks |
//! | `add POINTER NUMBER`, `scale POINTER NUMBER` | Exact arithmetic |
//! | `fill POINTER COUNT VALUE` | An array of copies |
//! | `copy POINTER NAME` | The same part of another certificate |
//! | `move POINTER POINTER` | Put a copy of the first part at the second place |
//! | `drop POINTER…` | Remove keys or entries |
//! | `replace OLD NEW` | Change the first match in the finished text |

use super::edit::{self, number, number_at, put, spelled};
use serde_json::Value;
use std::collections::HashMap;

/// A certificate, and the outcome that is demanded for it.
pub struct Entry {
    pub condition: String,
    pub name: String,
    pub text: String,
}

fn quoted(bare: &str) -> Value {
    let marks = ['[', ']', '{', '}', ',', ':', ' '];
    let quote = |piece: &str| match piece.trim_end_matches(marks) {
        "" => piece.to_owned(),
        word => format!("\"{word}\"{}", &piece[word.len()..]),
    };
    serde_json::from_str(&bare.split_inclusive(marks).map(quote).collect::<String>()).expect(bare)
}

/// The text that the steps give, and its tree before any `replace`.
pub fn build(steps: &str, known: &HashMap<String, Value>) -> (String, Value) {
    let (mut tree, mut replacements) = (Value::Null, Vec::new());
    let named = |name: &str| known.get(name).unwrap_or_else(|| panic!("no certificate {name}"));
    for step in steps.lines().map(str::trim).filter(|step| !step.is_empty()) {
        let (verb, operands) = step.split_once(' ').expect(step);
        let (pointer, rest) = operands.split_once(' ').unwrap_or((operands, ""));
        let value = match verb {
            "set" => quoted(rest),
            "add" => spelled(&(number_at(&tree, pointer) + number(rest)), pointer),
            "scale" => spelled(&(number_at(&tree, pointer) * number(rest)), pointer),
            "copy" => named(rest).pointer(pointer).expect(step).clone(),
            "fill" => {
                let (count, value) = rest.split_once(' ').expect(step);
                vec![quoted(value); count.parse().expect(step)].into()
            }
            _ => {
                match verb {
                    "from" => tree = named(operands).clone(),
                    "move" => {
                        let value = tree.pointer(pointer).expect(step).clone();
                        put(&mut tree, rest, Some(value));
                    }
                    "drop" => operands.split(' ').for_each(|part| put(&mut tree, part, None)),
                    "replace" => replacements.push((pointer, rest)),
                    _ => panic!("unknown step: {step}"),
                }
                continue;
            }
        };
        put(&mut tree, pointer, Some(value));
    }
    let replace = |text: String, (old, new): (&str, &str)| {
        assert!(text.contains(old), "no {old} to replace");
        text.replacen(old, new, 1)
    };
    (replacements.into_iter().fold(tree.to_string(), replace), tree)
}

/// Every entry, in the order of the files.
pub fn entries() -> Vec<Entry> {
    let mut known: HashMap<_, _> = edit::certificates().into_iter().collect();
    let mut entries = Vec::new();
    for (_, file) in edit::files("tests/forgery/table", "txt") {
        let file = file.replace('\r', "");
        for block in file.split("\n\n").filter(|block| !block.starts_with('#')) {
            let (header, steps) = block.split_once('\n').expect(block);
            let (condition, name) = header.split_once(": ").expect(header);
            let (text, tree) = build(steps, &known);
            assert!(known.insert(name.into(), tree).is_none(), "two entries are named {name}");
            entries.push(Entry { condition: condition.into(), name: name.into(), text });
        }
    }
    entries
}
