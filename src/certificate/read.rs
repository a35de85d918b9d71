//! Reads one certificate, strictly and within the limits.

use super::number::{MALFORMED, TOO_LARGE};
use super::{Document, FORMAT, Rejection, VERSIONS, brief, inert, limits, version_for};
use serde_json::Value;

/// Reads a certificate from JSON text, which may start with a byte-order mark.
pub fn read(text: &str) -> Result<Document, Rejection> {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    Extent::default().extend(text.as_bytes())?;
    let plain = serde_json::from_str(text).ok().filter(|read| is_plainly_spelled(read, text));
    let document = plain.map_or_else(|| read_any_spelling(text), Ok)?;
    let (stated, own) = (document.version, version_for(&document.claim, &document.proof));
    if stated != own {
        return Err(Rejection::new(
            "version",
            format!("the version is {stated}, but the content is of version {own}"),
        ));
    }
    if document.label.as_ref().is_some_and(|label| label.len() > limits::LABEL_BYTES) {
        return Err(past_limit("bytes in the label", limits::LABEL_BYTES));
    }
    Ok(document)
}

/// Whether the text is the certificate just as jcert writes it, so that its shape needs no test.
fn is_plainly_spelled(document: &Document, text: &str) -> bool {
    let is_known = document.format == FORMAT && VERSIONS.contains(&document.version);
    is_known && serde_json::to_string(document).is_ok_and(|written| written == text.trim_end())
}

fn read_any_spelling(text: &str) -> Result<Document, Rejection> {
    let mut tree: Value = serde_json::from_str(text)
        .map_err(|error| Rejection::new("json", format!("this is not one JSON value: {error}")))?;
    check_header(&tree)?;
    forget_strings(&mut tree);
    // Read from the text again: the tree has already lost any repeated key.
    let document: Document = serde_json::from_str(text).map_err(classify)?;
    // serde also takes `null` for an absent key, and an array for an object. The format does not.
    if !serde_json::to_value(&document).is_ok_and(|written| same_shape(&tree, &written)) {
        return Err(Rejection::new("shape", "a value is null, or an array or object out of place"));
    }
    Ok(document)
}

/// Frees what the comparison of shapes does not need.
fn forget_strings(tree: &mut Value) {
    match tree {
        Value::String(text) => *text = String::new(),
        Value::Array(values) => values.iter_mut().for_each(forget_strings),
        Value::Object(values) => values.values_mut().for_each(forget_strings),
        _ => {}
    }
}

fn past_limit(what: &str, limit: usize) -> Rejection {
    Rejection::new("limit", format!("more than {limit} {what}"))
}

/// The size of a JSON text so far. It bounds the work before anything is allocated.
#[derive(Default)]
pub struct Extent {
    bytes: usize,
    lines: usize,
    values: usize,
    /// The arrays and objects that are open.
    pub depth: usize,
}

impl Extent {
    /// Takes in more of the text, from a place outside any string.
    pub fn extend(&mut self, mut rest: &[u8]) -> Result<(), Rejection> {
        self.bytes += rest.len();
        if self.bytes > limits::BYTES {
            return Err(past_limit("bytes", limits::BYTES));
        }
        let is_mark = |byte: &u8| matches!(byte, b'"' | b'\n' | b'[' | b'{' | b']' | b'}' | b',');
        while let Some(at) = rest.iter().position(is_mark) {
            let (byte, after) = (rest[at], &rest[at + 1..]);
            rest = after;
            match byte {
                b'"' => rest = after_string(rest),
                b'\n' => self.lines += 1,
                b'[' | b'{' => (self.depth, self.values) = (self.depth + 1, self.values + 1),
                b']' | b'}' => self.depth = self.depth.saturating_sub(1),
                _ => self.values += 1,
            }
            // An error message may quote a string, at several times its length.
            if after.len() - rest.len() > limits::STRING_BYTES + 1 {
                return Err(past_limit("bytes in a string", limits::STRING_BYTES));
            }
            if self.lines > limits::LINES {
                return Err(past_limit("lines", limits::LINES));
            }
            if self.depth > limits::NESTING {
                return Err(past_limit("levels of nesting", limits::NESTING));
            }
            if self.values > limits::VALUES {
                return Err(past_limit("JSON values", limits::VALUES));
            }
        }
        Ok(())
    }
}

/// What follows the closing quote of a string whose opening quote has been read.
fn after_string(mut rest: &[u8]) -> &[u8] {
    while let Some(at) = memchr::memchr2(b'"', b'\\', rest) {
        if rest[at] == b'"' {
            return &rest[at + 1..];
        }
        rest = rest.get(at + 2..).unwrap_or_default();
    }
    &[]
}

fn check_header(tree: &Value) -> Result<(), Rejection> {
    let found =
        |key: &str| tree.get(key).map_or("absent".into(), |value| brief(&value.to_string()));
    if tree["format"] != FORMAT {
        return Err(Rejection::new(
            "format",
            format!("the format is {}, not \"{FORMAT}\"", found("format")),
        ));
    }
    if !VERSIONS.into_iter().any(|version| tree["version"].as_u64() == Some(version.into())) {
        let reason = format!(
            "the version is {}, and this release reads versions {} to {}",
            found("version"),
            VERSIONS.start(),
            VERSIONS.end()
        );
        return Err(Rejection::new("version", reason));
    }
    Ok(())
}

fn classify(error: serde_json::Error) -> Rejection {
    let reason = excerpt(&error.to_string());
    if reason.starts_with(TOO_LARGE) {
        Rejection::new("limit", reason)
    } else if reason.starts_with(MALFORMED) {
        Rejection::new("number", reason)
    } else {
        Rejection::new("shape", reason)
    }
}

/// A message of serde's, safe to print. What it quotes from the file stands before what it expected.
fn excerpt(message: &str) -> String {
    let own_words =
        [", expected ", ", there are no ", " is not "].map(|words| message.rfind(words));
    match own_words.into_iter().max().flatten() {
        Some(at) => brief(&message[..at]) + &inert(&message[at..]),
        None => inert(message),
    }
}

/// Whether two trees have the same keys, lengths and types.
fn same_shape(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Object(left), Value::Object(right)) => {
            left.len() == right.len()
                && left.iter().all(|(key, l)| right.get(key).is_some_and(|r| same_shape(l, r)))
        }
        (Value::Array(left), Value::Array(right)) => {
            left.len() == right.len() && left.iter().zip(right).all(|(l, r)| same_shape(l, r))
        }
        (Value::String(_), Value::String(_)) | (Value::Number(_), Value::Number(_)) => true,
        _ => false,
    }
}
