//! The options that every proving command shares, and an answer in each format.

use super::status::{Failure, Status};
use super::threads::Threads;
use super::{destination, output, report, spinner};
use crate::algebra::{Error, ErrorKind};
use crate::certificate::{inert, inert_json, limits};
use crate::check::progress::Progress;
use crate::input::Remarks;
use crate::prove::conclude;
use crate::theorem::{Certificate, Length, Verdict, json};
use rug::Integer;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

/// How an answer is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// A few lines for people
    Text,
    /// One JSON object a line
    Json,
    /// A PARI/GP value: the discriminant or 0, the degree or 0, 1 or 0 for a Q-curve, τ or j
    Gp,
}

/// What is printed, and on how many threads it is found.
#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct Printing {
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// How to print the answer
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Print no progress and no text report; JSON and GP output still appear
    #[arg(long)]
    pub quiet: bool,
    /// Run the checker on each certificate before its answer is printed
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub threads: Threads,
}

impl Printing {
    pub fn format(&self) -> Format {
        if self.json { Format::Json } else { self.format }
    }
}

/// Where the answer to a single question goes.
#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct Delivery {
    /// Write the certificate to this file; several go one to a line
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Record a name for the input in the certificate
    #[arg(long, value_name = "TEXT")]
    label: Option<String>,
    #[command(flatten)]
    printing: Printing,
}

/// Adds the keys `notes` and `names` to an answer, if there is anything to put there.
pub fn add_remarks(object: &mut Value, remarks: &Remarks) {
    if let notes @ [_, ..] = &remarks.all_notes()[..] {
        object["notes"] = json!(notes);
    }
    for (name, meaning) in &remarks.names {
        object["names"][name] = json!(meaning);
    }
}

/// Puts the label, if there is one, into each certificate.
pub fn set_label(certificates: &mut [Certificate], label: Option<&str>) -> Result<(), Error> {
    let Some(label) = label else { return Ok(()) };
    if label.len() > limits::LABEL_BYTES {
        return Err(Error::limit(format!(
            "the label is longer than {} bytes",
            limits::LABEL_BYTES
        )));
    }
    certificates.iter_mut().for_each(|certificate| certificate.0.label = Some(label.into()));
    Ok(())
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
        Verdict::Cm { discriminant, .. } | Verdict::Match { discriminant, .. } => {
            discriminant.to_string()
        }
        Verdict::Isogenous { degree, .. } => degree.to_string(),
        Verdict::QCurve => "1".into(),
        Verdict::NotCm
        | Verdict::NotIsogenous { .. }
        | Verdict::NotQCurve
        | Verdict::NoMatch { .. } => "0".into(),
    }
}

/// A GP expression that raises an error. GP reads empty output as 0, which would be a verdict.
pub fn gp_error(undecided: bool) -> &'static str {
    if undecided { "error(\"jcert: undecided\")\n" } else { "error(\"jcert: no answer\")\n" }
}

/// A command that answers one question.
pub trait Question {
    fn delivery(&self) -> &Delivery;

    /// The certificates. `remarks` says how the input was read, also if there are none.
    fn prove(&self, progress: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error>;

    /// The bound on the degree of an isogeny that the question has.
    fn max_degree(&self) -> Option<&Integer> {
        None
    }
}

/// The certificates of a question, with their label, and verified if that is asked.
pub fn prove(
    question: &dyn Question,
    progress: &Progress,
    remarks: &mut Remarks,
) -> Result<Vec<Certificate>, Error> {
    let (delivery, mut certificates) = (question.delivery(), question.prove(progress, remarks)?);
    set_label(&mut certificates, delivery.label.as_deref())?;
    if delivery.printing.verify {
        progress.begin("verifying", 0);
        certificates.iter().try_for_each(conclude::confirm)?;
    }
    Ok(certificates)
}

/// The report for people, with the remarks and the place of the certificate.
pub fn text(certificate: &Certificate, remarks: &Remarks, out: Option<&Path>) -> String {
    let written = out.map(|path| ("certificate", inert(&path.to_string_lossy())));
    let names = remarks
        .names
        .iter()
        .map(|(name, meaning)| ("name", inert(&format!("{name} stood for {meaning}"))));
    let notes = remarks.all_notes().into_iter().map(|note| ("note", inert(note)));
    report::text(certificate, &names.chain(notes).chain(written).collect::<Vec<_>>())
}

/// Answers a question, writes the certificates, and prints the result.
pub fn deliver(question: &dyn Question) -> Result<Status, Failure> {
    match outcome(question) {
        Ok((text, status)) => output::print(&text).map(|()| status),
        Err(failure) => {
            if question.delivery().printing.format() == Format::Gp {
                output::print(gp_error(failure.status == Status::Undecided))?;
            }
            Err(failure)
        }
    }
}

/// Does everything but print, and gives the text for standard output.
fn outcome(question: &dyn Question) -> Result<(String, Status), Failure> {
    let Delivery { out, printing, .. } = question.delivery();
    out.as_deref().map_or(Ok(()), destination::check)?;
    printing.threads.start()?;
    let mut remarks = Remarks::default();
    let proved = spinner::while_showing("working", printing.quiet, |progress| {
        prove(question, progress, &mut remarks)
    });
    remarks.warnings.iter().for_each(|warning| output::warn(&warning.message));
    let with_remarks = |mut object: Value| {
        add_remarks(&mut object, &remarks);
        json_line(&object)
    };
    let certificates = match (proved, printing.format()) {
        (Ok(certificates), _) => certificates,
        (Err(error), Format::Json) if error.kind() == ErrorKind::Undecided => {
            return Ok((with_remarks(undecided_json(&error)), Status::Undecided));
        }
        (Err(error), Format::Text) if error.kind() == ErrorKind::Undecided => {
            return Ok((format!("undecided: {error}\n"), Status::Undecided));
        }
        (Err(error), _) => return Err(error.into()),
    };
    if let Some(path) = out {
        let contents =
            certificates.iter().map(certificate_line).collect::<Result<String, Error>>()?;
        destination::write(path, contents.as_bytes())?;
    }
    let each = certificates.iter();
    let printed = match printing.format() {
        Format::Gp => gp(&certificates) + "\n",
        Format::Json => each.map(|one| with_remarks(json(one, question.max_degree()))).collect(),
        Format::Text if printing.quiet => String::new(),
        Format::Text => {
            each.map(|one| text(one, &remarks, out.as_deref())).collect::<Vec<_>>().join("\n")
        }
    };
    Ok((printed, Status::Proved))
}
