//! The text that one row adds to each output.

use super::question::Question;
use super::tally::{Count, Tally};
use crate::algebra::{Error, ErrorKind, Polynomial};
use crate::certificate::{Claim, Defined, Given, brief, inert};
use crate::cli::formats::{self, Format};
use crate::cli::report;
use crate::input::table::{Entry, Row, Values};
use crate::input::{Remarks, Warning};
use crate::progress::Progress;
use crate::prove::{convert, over_field};
use crate::theorem::audit::BAD;
use crate::theorem::{Certificate, Verdict};
use serde_json::{Value, json};
use std::borrow::Cow;

/// Everything that is written for a row. Each text is empty or made of whole lines.
#[derive(Default)]
pub struct Outcome {
    pub stdout: String,
    pub stderr: String,
    pub certificates: String,
    pub tally: Tally,
    /// Each is printed only if no earlier row had its topic.
    pub warnings: Vec<Warning>,
}

impl Outcome {
    /// The outcome with the warnings of the row's entry.
    pub fn with_warnings(self, row: &Row, entry: &Entry) -> Self {
        let placed = |warning: &Warning| Warning {
            message: format!("{}: {}", place(row), warning.message),
            ..*warning
        };
        Self { warnings: entry.remarks.warnings.iter().map(placed).collect(), ..self }
    }
}

/// What the options ask to be written.
#[derive(Clone, Copy)]
pub struct Style {
    pub format: Format,
    pub quiet: bool,
    pub keeps_certificates: bool,
}

impl Style {
    /// The outcome of a row with a certificate, or with one for each factor of its polynomial.
    pub fn proved(
        self,
        row: &Row,
        certificates: &[Certificate],
        entry: &Entry,
        question: &Question,
    ) -> Result<Outcome, Error> {
        let (mut outcome, expected) =
            (Outcome::default().with_warnings(row, entry), entry.expected);
        let mut matches = true;
        for certificate in certificates {
            let (count, found) = classify(certificate);
            outcome.tally.add(count);
            if entry.remarks.has_exact_decimal
                && matches!(count, Count::Enclosed | Count::Evaluated | Count::Periods)
            {
                outcome.tally.add(Count::ExactDecimals);
            }
            matches &= expected == Some(found);
            if self.keeps_certificates {
                outcome.certificates += &formats::certificate_line(certificate)?;
            }
            match self.format {
                Format::Json => {
                    let mut object = formats::json(certificate, question.max_degree.as_ref());
                    if let Some(expected) = expected {
                        object["expected"] = expected.into();
                        object["matches"] = (expected == found).into();
                    }
                    formats::add_remarks(&mut object, &remarks_on(certificate, entry, question));
                    outcome.stdout += &json_line(row, object);
                }
                Format::Text if !self.quiet => {
                    let factor = factor_of(certificate).filter(|_| certificates.len() > 1);
                    let factor = factor.map(|factor| format!("{}: ", factor.abridged("x")));
                    outcome.stdout += &text_line(
                        row,
                        &(factor.unwrap_or_default() + &report::headline(certificate)),
                    );
                }
                Format::Text | Format::Gp => {}
            }
        }
        if self.format == Format::Gp {
            outcome.stdout = formats::gp(certificates) + "\n";
        }
        outcome.tally.add(Count::Rows);
        if let Some(expected) = expected {
            outcome.tally.add(if matches { Count::Matches } else { Count::Mismatches });
            if !matches {
                let (place, found) = (place(row), formats::gp(certificates));
                outcome.stderr = format!(
                    "{BAD}mismatch:{BAD:#} {place}: expected {expected}, but proved {found}\n"
                );
            }
        }
        Ok(outcome)
    }

    /// The outcome of a row without an answer. It keeps its place in JSON and GP output.
    pub fn failed(self, row: &Row, error: &Error) -> Outcome {
        let undecided = error.kind() == ErrorKind::Undecided;
        let stdout = match self.format {
            Format::Gp => formats::gp_error(undecided).into(),
            Format::Json if undecided => json_line(row, formats::undecided_json(error)),
            Format::Json => json_line(row, json!({ "error": error.to_string() })),
            Format::Text if undecided && !self.quiet => text_line(row, "undecided"),
            Format::Text => String::new(),
        };
        let (heading, count) =
            if undecided { ("undecided", Count::Undecided) } else { ("error", Count::Bad) };
        let stderr = format!("{BAD}{heading}:{BAD:#} {}: {error}\n", place(row));
        let mut outcome = Outcome { stdout, stderr, ..Outcome::default() };
        outcome.tally.add(Count::Rows);
        outcome.tally.add(count);
        outcome
    }
}

/// The remarks on a row, with those that a question about the base field adds.
fn remarks_on<'a>(
    certificate: &Certificate,
    entry: &'a Entry,
    question: &Question,
) -> Cow<'a, Remarks> {
    let closure_degree = match (&entry.values, certificate.verdict()) {
        _ if !question.is_over_field => return Cow::Borrowed(&entry.remarks),
        (Values::Pair(pair), Verdict::NotIsogenousOverField) => {
            over_field::closure_degree(pair.each_ref(), &Progress::default())
        }
        _ => None,
    };
    Cow::Owned(Remarks { is_over_field: true, closure_degree, ..entry.remarks.clone() })
}

/// How an answer is counted, and the number that `expected` must equal.
fn classify(certificate: &Certificate) -> (Count, i64) {
    match certificate.verdict() {
        Verdict::Cm { .. }
            if matches!(
                certificate.0.claim,
                Claim::Cm { endomorphisms: Some(Defined::OverExtension), .. }
            ) =>
        {
            (Count::CmOverExtension, 0)
        }
        Verdict::Periods => (Count::Periods, 0),
        Verdict::Cm { discriminant, .. } => (Count::Cm, discriminant),
        Verdict::NotCm => (Count::NotCm, 0),
        Verdict::Isogenous { degree, .. } | Verdict::IsogenousOverField { degree } => {
            (Count::Isogenous, degree.into())
        }
        Verdict::NotIsogenous { .. } | Verdict::NotIsogenousOverField => (Count::NotIsogenous, 0),
        Verdict::QCurve => (Count::QCurve, 1),
        Verdict::NotQCurve => (Count::NotQCurve, 0),
        Verdict::Match { discriminant, .. } => (Count::Match, discriminant),
        Verdict::NoMatch { .. } => (Count::NoMatch, 0),
        Verdict::Enclosed => (Count::Enclosed, 0),
        Verdict::Evaluated { .. } => (Count::Evaluated, 0),
    }
}

/// The polynomial, if the certificate is about a root of one.
pub fn factor_of(certificate: &Certificate) -> Option<Polynomial> {
    let claim = &certificate.0.claim;
    let root = claim.root().filter(|_| claim.inputs() == [Given::Root {}])?;
    convert::polynomial(root).ok()
}

/// The row's line and label, for a message.
pub fn place(row: &Row) -> String {
    match row.label() {
        Some(label) => format!("line {} ({})", row.line, brief(label)),
        None => format!("line {}", row.line),
    }
}

fn text_line(row: &Row, answer: &str) -> String {
    format!("{}: {answer}\n", row.label().map_or_else(|| place(row), inert))
}

/// The object, with the row's line and label first.
fn json_line(row: &Row, answer: Value) -> String {
    let mut object = serde_json::Map::new();
    object.insert("line".into(), row.line.into());
    object.insert("label".into(), row.label().into());
    if let Value::Object(keys) = answer {
        object.extend(keys);
    }
    formats::json_line(&Value::Object(object))
}
