//! `jcert explain`.

use super::{Failure, Status, output, records, spinner};
use crate::explain;
use crate::statement::{self, Length, Prose};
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
        let mut certificates = Vec::new();
        for record in records::at(&self.file) {
            if self.format == Format::Svg && !certificates.is_empty() {
                return Err(Failure::bad_input(
                    "a picture shows one certificate, and there are several: pipe one line to `jcert explain -`",
                ));
            }
            let place = record.place();
            let verified = spinner::while_showing("verifying", false, |_| {
                let certificate = record.certificate()?;
                crate::verify(&certificate)?;
                Ok(certificate)
            });
            certificates.push(verified.map_err(|Failure { status, message }| Failure {
                status,
                message: format!("{place}: {message}"),
            })?);
        }
        let theorems: Vec<_> =
            certificates.iter().map(|certificate| crate::Theorem(&certificate.0)).collect();
        let text = match self.format {
            Format::Text => {
                theorems.iter().map(|theorem| text(*theorem)).collect::<Vec<_>>().join("\n")
            }
            Format::Latex => explain::latex(&theorems),
            Format::Svg => theorems.iter().map(|theorem| explain::svg(*theorem)).collect(),
        };
        output::print(&text).map(|()| Status::Proved)
    }
}

fn text(theorem: crate::Theorem) -> String {
    let label = theorem
        .0
        .label
        .as_ref()
        .map(|label| format!(" (unchecked label: {})", output::inert(label)));
    let mut text = format!(
        "Theorem{}.\n{}\n\nProof.\n",
        label.unwrap_or_default(),
        statement::theorem(&theorem.0.claim, Length::Short).wrapped()
    );
    for (title, paragraph) in explain::argument(theorem) {
        text += &format!("{}\n\n", Prose(format!("{title}. {}", paragraph.0)).wrapped());
    }
    text + "  ∎\n"
}
