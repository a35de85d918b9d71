//! Reading certificates as JSON, and changing their numbers exactly.

use jcert::Certificate;
use rug::{Integer, Rational};
use serde_json::Value;
use std::path::{Path, PathBuf};

/// The first condition that the text fails, or `valid`.
pub fn outcome(text: &str) -> &'static str {
    let checked = Certificate::from_json(text).and_then(|read| jcert::verify(&read).map(drop));
    checked.map_or_else(|rejection| rejection.condition(), |()| "valid")
}

/// Writes the files into a new folder of `target/tmp/forgeries`, where the tests of the page find them.
pub fn keep(folder: &str, files: impl IntoIterator<Item = (String, String)>) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("forgeries").join(folder);
    std::fs::remove_dir_all(&folder).ok();
    std::fs::create_dir_all(&folder).unwrap();
    files.into_iter().for_each(|(name, text)| std::fs::write(folder.join(name), text).unwrap());
}

/// The name and text of each file with this extension below a folder of the repository.
pub fn files(folder: &str, extension: &str) -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let walk = walkdir::WalkDir::new(&folder).sort_by_file_name().into_iter();
    let read = |path: PathBuf| {
        let name = path.strip_prefix(&folder).unwrap().with_extension("");
        (name.to_string_lossy().replace('\\', "/"), std::fs::read_to_string(path).unwrap())
    };
    let paths = walk.map(|entry| entry.unwrap().into_path());
    let found: Vec<_> = paths
        .filter(|path| path.extension().is_some_and(|end| end == extension))
        .map(read)
        .collect();
    assert!(!found.is_empty(), "{} holds no .{extension} file", folder.display());
    found
}

/// The certificates in `certs/`, by names such as `v1/cm-curve`.
pub fn certificates() -> Vec<(String, Value)> {
    let parse = |(name, text): (String, String)| (name, serde_json::from_str(&text).unwrap());
    files("certs", "json").into_iter().map(parse).collect()
}

/// The value of an integer, a fraction or a dyadic number.
pub fn number(text: &str) -> Rational {
    let integer = |text: &str| {
        let radix = if text.contains("0x") { 16 } else { 10 };
        Integer::from_str_radix(&text.replace("0x", ""), radix).unwrap()
    };
    let (fraction, exponent) = text.split_once("*2^").unwrap_or((text, "0"));
    let (numerator, denominator) = fraction.split_once('/').unwrap_or((fraction, "1"));
    Rational::from((integer(numerator), integer(denominator))) << exponent.parse::<i32>().unwrap()
}

/// The number at a JSON pointer.
pub fn number_at(tree: &Value, pointer: &str) -> Rational {
    number(tree.pointer(pointer).and_then(Value::as_str).unwrap_or_else(|| panic!("no {pointer}")))
}

/// The number, spelled as the format demands at that pointer.
pub fn spelled(value: &Rational, pointer: &str) -> Value {
    let fractions = [
        "/input/j/",
        "/input/tau/",
        "/hypotheses/",
        "/candidate/",
        "/neighbours/",
        "/element/",
        "/inverse_discriminant/",
        "/input/curve",
        "/claim/kernel/",
        "/claim/x/",
        "/claim/y/",
        "/square/",
    ];
    if value.is_integer() || fractions.iter().any(|part| pointer.contains(part)) {
        return value.to_string().into();
    }
    assert!(value.denom().is_power_of_two(), "{value} is not dyadic");
    format!("{}*2^-{}", value.numer(), value.denom().significant_bits() - 1).into()
}

/// Puts a value at a pointer, where the last key may be new, or with `None` removes what is there.
pub fn put(tree: &mut Value, pointer: &str, value: Option<Value>) {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    match (tree.pointer_mut(parent), value) {
        (Some(Value::Object(keys)), Some(value)) => drop(keys.insert(key.into(), value)),
        (Some(Value::Object(keys)), None) => drop(keys.shift_remove(key).expect(pointer)),
        (Some(Value::Array(list)), Some(value)) => list[key.parse::<usize>().unwrap()] = value,
        (Some(Value::Array(list)), None) => drop(list.remove(key.parse().unwrap())),
        _ => panic!("no {parent}"),
    }
}
