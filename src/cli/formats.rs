//! An answer as text, as JSON and as a GP value.

use super::report;
use crate::algebra::Error;
use crate::certificate::{Claim, Defined, inert, inert_json, limits};
use crate::input::{EXACT_DECIMAL, Remarks};
use crate::theorem::{Certificate, Length, Tau, Verdict, json};
use rug::Integer;
use serde_json::{Value, json};
use std::path::Path;

/// How an answer is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Print a report of a few lines
    Text,
    /// Print one JSON object on each line
    Json,
    /// Print the bare answer as a value that PARI/GP reads, with 0 for "no"
    Gp,
}

/// Adds to an answer what its certificate does not say, such as the keys `notes` and `names`.
pub fn add_remarks(object: &mut Value, remarks: &Remarks) {
    if remarks.is_over_field && object["verdict"] == "not-cm" {
        object["defined_over_field"] = false.into();
    }
    if object.get("traces").is_some() {
        object["closure_degree"] = json!(remarks.closure_degree);
    }
    if let notes @ [_, ..] = &remarks.all_notes()[..] {
        object["notes"] = json!(notes);
    }
    for (name, meaning) in &remarks.names {
        object["names"][name] = json!(meaning);
    }
}

/// The certificate as a line of a file, unless a checker would refuse it for its size.
pub fn certificate_line(certificate: &Certificate) -> Result<String, Error> {
    let line = certificate.to_json() + "\n";
    // Each limit on a text allows at least as many bytes as there may be values.
    if line.len() < limits::VALUES {
        return Ok(line);
    }
    let fits = crate::certificate::Extent::default().extend(line.as_bytes());
    fits.map(|()| line).map_err(|rejection| {
        Error::limit(format!("the certificate would hold {}", rejection.reason))
    })
}

/// The answer as a JSON object.
/// `max_degree` is the bound that was asked for, if any: the certificate of an isogeny may state a lower one.
pub fn json(certificate: &Certificate, max_degree: Option<&Integer>) -> Value {
    let mut object = json!({});
    json::describe(certificate, Length::Decimal, &mut object);
    if let Verdict::Match { discriminant, .. } = certificate.verdict()
        && let Some(needs) = crate::prove::identify::needs(discriminant)
    {
        object["class_number"] = needs.degree.into();
        object["cm_needs"] = json!(needs);
    }
    if matches!(certificate.verdict(), Verdict::Isogenous { .. }) {
        object["max_degree"] = max_degree.map_or(Value::Null, json::integer);
    }
    object
}

/// A JSON value as a line of output.
pub fn json_line(value: &Value) -> String {
    inert_json(value.to_string()) + "\n"
}

/// The verdict `undecided` as a JSON object.
pub fn undecided_json(error: &Error) -> Value {
    json!({ "verdict": "undecided", "reason": error.to_string(), "digits_needed": error.digits_needed() })
}

/// The answer as a GP value: a vector if there is a certificate for each of several factors.
pub fn gp(certificates: &[Certificate]) -> String {
    match certificates {
        [only] => gp_value(only),
        several => format!("[{}]", several.iter().map(gp_value).collect::<Vec<_>>().join(", ")),
    }
}

fn gp_value(certificate: &Certificate) -> String {
    match certificate.verdict() {
        Verdict::Enclosed => {
            certificate.tau().iter().map(|tau| format!("{} + {}*I", tau.re, tau.im)).collect()
        }
        Verdict::Evaluated { .. } => {
            certificate.value().iter().map(|j| format!("{} + {}*I", j.re, j.im)).collect()
        }
        Verdict::Cm { .. }
            if matches!(
                certificate.0.claim,
                Claim::Cm { endomorphisms: Some(Defined::OverExtension), .. }
            ) =>
        {
            "0".into()
        }
        Verdict::Periods => {
            let periods = certificate
                .0
                .claim
                .periods()
                .into_iter()
                .take(2)
                .map(|disc| Tau::period(disc, Length::Whole));
            format!(
                "[{}]",
                periods
                    .map(|own| format!("{} + {}*I", own.re, own.im))
                    .collect::<Vec<_>>()
                    .join(", ")
            )
        }
        Verdict::Cm { discriminant, .. } | Verdict::Match { discriminant, .. } => {
            discriminant.to_string()
        }
        Verdict::Isogenous { degree, .. } | Verdict::IsogenousOverField { degree } => {
            degree.to_string()
        }
        Verdict::QCurve => "1".into(),
        Verdict::NotCm
        | Verdict::NotIsogenous { .. }
        | Verdict::NotIsogenousOverField
        | Verdict::NotQCurve
        | Verdict::NoMatch { .. } => "0".into(),
    }
}

/// A GP expression that raises an error. GP reads empty output as 0, which would be a verdict.
pub fn gp_error(undecided: bool) -> &'static str {
    if undecided { "error(\"jcert: undecided\")\n" } else { "error(\"jcert: no answer\")\n" }
}

/// The report for people, with the remarks and the place of the certificate.
pub fn text(certificate: &Certificate, remarks: &Remarks, out: Option<&Path>) -> String {
    let written = out.map(|path| ("certificate", inert(&path.to_string_lossy())));
    let names = remarks
        .names
        .iter()
        .map(|(name, meaning)| ("name", inert(&format!("{name} stood for {meaning}"))));
    // The answer looks far more accurate than a rounded input allows, so this goes first.
    let is_enclosure = matches!(
        certificate.verdict(),
        Verdict::Enclosed | Verdict::Evaluated { .. } | Verdict::Periods
    );
    let first = (is_enclosure && remarks.has_exact_decimal)
        .then(|| format!("{EXACT_DECIMAL}; if it was rounded, give its error with --error"));
    let notes = remarks
        .all_notes()
        .into_iter()
        .filter(|note| first.is_none() || *note != EXACT_DECIMAL)
        .map(|note| ("note", inert(note)));
    let closure = (certificate.verdict() == Verdict::NotIsogenousOverField).then(|| ("closure", match remarks.closure_degree {
        Some(0) => "They are not isogenous over the algebraic closure either. Leave out --over-field for a proof.".into(),
        Some(degree) => format!("Over the algebraic closure they are isogenous, of least degree {degree}. Leave out --over-field for a proof."),
        None => "Whether they are isogenous over the algebraic closure is a question past a limit.".into(),
    }));
    let last: Vec<_> = closure.into_iter().chain(names).chain(notes).chain(written).collect();
    report::text(certificate, first, &last)
}
