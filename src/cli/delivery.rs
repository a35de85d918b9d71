//! What every proving command does around its proof: the options for output, the label, the file and the printing.

use super::formats::{
    Format, add_remarks, certificate_line, gp, gp_error, json, json_line, text, undecided_json,
};
use super::status::{Failure, Status};
use super::threads::Threads;
use super::{destination, output, spinner};
use crate::algebra::{Error, ErrorKind};
use crate::certificate::limits;
use crate::input::{Remarks, Warning};
use crate::progress::Progress;
use crate::prove::conclude;
use crate::theorem::Certificate;
use rug::Integer;
use serde_json::Value;
use std::path::PathBuf;

/// What is printed, and on how many threads it is found.
#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct Printing {
    /// Print the answer as JSON, as --format json does
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Choose how the answer is printed
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Print no progress and no report. JSON and GP values are still printed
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
    /// Write the certificate to this file. If there are several, each takes one line
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Record a name for the input in the certificate
    #[arg(long, value_name = "TEXT")]
    label: Option<String>,
    #[command(flatten)]
    printing: Printing,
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

/// A command that answers one question.
pub trait Question {
    fn delivery(&self) -> &Delivery;

    /// Whether a warning is an error.
    fn is_strict(&self) -> bool;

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
    let proved = question.prove(progress, remarks);
    if question.is_strict() {
        Warning::forbid(&std::mem::take(&mut remarks.warnings))?;
    }
    let (delivery, mut certificates) = (question.delivery(), proved?);
    set_label(&mut certificates, delivery.label.as_deref())?;
    if delivery.printing.verify {
        progress.begin("verifying", 0);
        certificates.iter().try_for_each(conclude::confirm)?;
    }
    Ok(certificates)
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
    Ok((printed, if remarks.is_mismatch { Status::Invalid } else { Status::Proved }))
}
