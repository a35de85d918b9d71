//! `jcert explain`.

use super::status::{Failure, Status};
use super::{output, spinner};
use crate::certificate::files;
use crate::check::Means;
use crate::explain::{self, Reading};
use crate::theorem::Theorem;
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
    /// A theorem and its proof by computation, which Coq checks with the library in proofs/coq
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
    /// What to write
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

/// Whether the polynomial of j is known to be irreducible. That takes the prover's algebra, and a short polynomial.
fn is_irreducible(theorem: Theorem) -> bool {
    let is_short = |f: &&[crate::certificate::Int]| {
        f.len() <= 65 && f.iter().all(|c| c.0.significant_bits() < 1 << 16)
    };
    let polynomial = explain::polynomial_of_j(theorem).filter(is_short);
    #[cfg(feature = "prove")]
    if let Some(Ok(f)) =
        polynomial.map(|f| crate::algebra::Polynomial::new(f.iter().map(|c| c.0.clone()).collect()))
    {
        return f.factors() == [f];
    }
    polynomial.is_some_and(|f| f.len() == 2)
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
                Some(Reading {
                    theorem,
                    digest: digest.clone(),
                    is_irreducible: is_irreducible(theorem),
                })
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
