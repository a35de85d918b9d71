//! `jcert explain`.

use super::status::{Failure, Status};
use super::{output, spinner};
use crate::certificate::files;
use crate::check::Means;
use crate::explain;
use crate::theorem::audit::Audit;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// The theorem and its proof
    Text,
    /// A proposition and proof, in a document that pdflatex compiles
    Latex,
    /// The fundamental domain, with τ and any conjugates
    Svg,
}

/// Verify a certificate, then write it out as a proof or a picture
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  jcert explain certs/v1/cm-liouville.json
  jcert explain certs/v1/isogenous.json --format latex > isogeny.tex
  jcert explain certs/v1/cm-class-polynomial.json --format svg > conjugates.svg")]
pub struct Explain {
    /// The certificate, or - for standard input
    file: PathBuf,
    /// What to write
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

impl Explain {
    pub fn run(self) -> Result<Status, Failure> {
        let mut audits = Vec::new();
        for record in files::at(&self.file) {
            if self.format == Format::Svg && !audits.is_empty() {
                return Err(Failure::bad_input(
                    "a picture shows one certificate, and there are several: pipe one line to `jcert explain -`",
                ));
            }
            let audit = spinner::while_showing("verifying", false, |progress| {
                Audit::of(record, Means { sharers: 1, progress: Some(progress) })
            });
            if let Err(fault) = audit.theorem() {
                let message = format!("{}: {fault}", audit.place);
                return Err(Failure { status: fault.into(), message });
            }
            audits.push(audit);
        }
        let theorems: Vec<_> = audits.iter().flat_map(Audit::theorem).collect();
        let text = match self.format {
            Format::Text => theorems
                .iter()
                .map(|theorem| explain::text(*theorem))
                .collect::<Vec<_>>()
                .join("\n"),
            Format::Latex => explain::latex(&theorems),
            Format::Svg => theorems.iter().map(|theorem| explain::svg(*theorem)).collect(),
        };
        output::print(&text).map(|()| Status::Proved)
    }
}
