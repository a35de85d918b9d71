//! `jcert explain`.

use super::status::{Failure, Status};
use super::{output, spinner};
use crate::certificate::files;
use crate::check::Means;
use crate::explain::{self, Reading};
use crate::theorem::audit::Audit;
use std::path::PathBuf;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// Write the theorem and its proof as plain text
    Text,
    /// Write a proposition and its proof, in a document that pdflatex compiles
    Latex,
    /// Draw τ and any conjugates in the fundamental domain, or draw the period lattice
    Svg,
    /// Write a theorem that Coq can check with the library in proofs/coq
    Coq,
}

/// Verify a certificate, then write it out as a proof or a picture
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  jcert explain certs/v1/cm-liouville.json
  jcert explain certs/v1/isogenous.json --format latex > isogeny.tex
  jcert explain certs/v1/cm-class-polynomial.json --format svg > conjugates.svg
  jcert explain certs/v1/cm-curve.json --format coq > Curve.v")]
pub struct Explain {
    /// The certificate, or - for standard input
    file: PathBuf,
    /// Choose what is written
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
            let digest = record.text.as_deref().map(explain::digest).unwrap_or_default();
            let audit = spinner::while_showing("verifying", false, |progress| {
                Audit::of(
                    record,
                    Means {
                        sharers: 1,
                        threads: rayon::current_num_threads(),
                        progress: Some(progress),
                    },
                )
            });
            if let Err(fault) = audit.theorem() {
                let message = format!("{}: {fault}", audit.place);
                return Err(Failure { status: fault.into(), message });
            }
            audits.push((audit, digest));
        }
        let readings: Vec<_> = audits
            .iter()
            .filter_map(|(audit, digest)| {
                let theorem = audit.theorem().ok()?;
                Some(Reading { theorem, digest: digest.clone() })
            })
            .collect();
        let text = match self.format {
            Format::Text => readings.iter().map(explain::text).collect::<Vec<_>>().join("\n"),
            Format::Latex => explain::latex(&readings),
            Format::Svg => readings.iter().map(|reading| explain::svg(reading.theorem)).collect(),
            Format::Coq => explain::coq(&readings).map_err(|(index, why)| {
                Failure::bad_input(format!("{}: {why}", audits[index].0.place))
            })?,
        };
        output::print(&text).map(|()| Status::Proved)
    }
}
