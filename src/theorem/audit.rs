//! What `jcert verify` says about one certificate of a file.

use super::{Certificate, Length, Theorem, json, sentence, verify_with};
use crate::certificate::files::Record;
use crate::certificate::{Rejection, RejectionKind, brief};
use crate::check::Means;
use anstyle::{AnsiColor, Style};
use serde_json::{Value, json};
use std::fmt;

/// The style of good news. Styles show only on a terminal, and not under `NO_COLOR`.
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
/// The style of bad news.
pub const BAD: Style = AnsiColor::Red.on_default().bold();

/// In decimal, the numbers of a longer certificate would not fit the limit on memory.
const DECIMAL_BYTES: usize = 1 << 26;

/// A line for a label, if there is one.
pub fn label_line(label: Option<&str>) -> String {
    label.map(|label| format!("  (unchecked label: {})\n", brief(label))).unwrap_or_default()
}

/// Why a record gave no theorem.
pub enum Fault {
    /// There is no text to read a certificate from.
    Unreadable(String),
    Rejected(Rejection),
}

impl Fault {
    /// Whether the certificate is past a limit, or past its share of one.
    pub fn is_limit(&self) -> bool {
        matches!(self, Self::Rejected(rejection) if rejection.kind() == RejectionKind::Limit)
    }

    /// Whether a validity condition fails. Otherwise nothing is known about the proof.
    pub fn is_invalid(&self) -> bool {
        matches!(self, Self::Rejected(rejection) if rejection.kind() == RejectionKind::Invalid)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unreadable(reason) => reason.fmt(f),
            Self::Rejected(rejection) => rejection.fmt(f),
        }
    }
}

/// A record that has been through the checker.
pub struct Audit {
    /// The file, and the line if it is not the first.
    pub place: String,
    file: String,
    line: usize,
    /// Whether the text was longer than [`DECIMAL_BYTES`].
    is_vast: bool,
    /// A certificate only if the checker has accepted it.
    outcome: Result<Certificate, Fault>,
}

impl Audit {
    /// Reads and checks the record.
    pub fn of(record: Record, means: Means) -> Self {
        let place = record.place();
        let is_vast = record.text.as_ref().is_ok_and(|text| text.len() > DECIMAL_BYTES);
        let check = |text: String| {
            let certificate = Certificate::from_json(&text)?;
            drop(text);
            verify_with(&certificate, means)?;
            Ok(certificate)
        };
        let text = record.text.map_err(Fault::Unreadable);
        let outcome = text.and_then(|text| check(text).map_err(Fault::Rejected));
        Self { place, file: record.file, line: record.line, is_vast, outcome }
    }

    /// Adds a test, which can only turn acceptance into rejection.
    #[cfg_attr(not(feature = "prove"), allow(dead_code, reason = "only --replay adds one"))]
    pub fn and(mut self, test: impl FnOnce(Theorem<'_>) -> Result<(), Rejection>) -> Self {
        if let Ok(Err(rejection)) = self.theorem().map(test) {
            self.outcome = Err(Fault::Rejected(rejection));
        }
        self
    }

    /// What was proved, or why nothing was.
    pub fn theorem(&self) -> Result<Theorem<'_>, &Fault> {
        self.outcome.as_ref().map(|certificate| Theorem(&certificate.0))
    }

    /// The result as a JSON object.
    pub fn json(&self) -> Value {
        let mut object =
            json!({ "file": self.file, "line": self.line, "valid": self.outcome.is_ok() });
        match &self.outcome {
            Ok(certificate) => {
                // The sentence takes the most memory while it is made, so nothing else is held then.
                let [words, keys] = if self.is_vast {
                    [Length::Hexadecimal; 2]
                } else {
                    [Length::Whole, Length::Decimal]
                };
                let theorem = sentence::theorem(&certificate.0, words).plain();
                json::describe(certificate, keys, &mut object);
                object["theorem"] = theorem.into();
            }
            Err(fault) => {
                if let Fault::Rejected(rejection) = fault {
                    object["condition"] = rejection.condition().into();
                }
                object["error"] = fault.to_string().into();
            }
        }
        object
    }

    /// The result for people, with `remark` after the word "valid". It is empty unless the
    /// certificate is valid or invalid.
    pub fn text(&self, remark: &str) -> String {
        let place = &self.place;
        match self.theorem() {
            Ok(Theorem(document)) => {
                let label = label_line(document.label.as_deref());
                let paragraphs = [
                    Some(sentence::theorem(document, Length::Short)),
                    sentence::premise(&document.claim),
                ];
                let theorem: String =
                    paragraphs.iter().flatten().map(|text| text.wrapped() + "\n").collect();
                format!("{place}: {GOOD}valid{GOOD:#}{remark}\n{label}{theorem}")
            }
            Err(fault) if fault.is_invalid() => format!("{place}: {BAD}invalid{BAD:#}: {fault}\n"),
            Err(_) => String::new(),
        }
    }
}
