//! `jcert verify`.

use super::output::{self, BAD, GOOD, inert};
use super::records::{self, Record};
use super::{Failure, Status, Threads, spinner, summary};
use crate::statement::{self, Length};
use crate::{Certificate, Rejection};
use rayon::prelude::*;
use serde_json::json;
use std::path::PathBuf;

/// Certificates are read and checked in groups of at most this many, or this many bytes.
const GROUP: (usize, usize) = (512, 1 << 25);

/// Prove the claims of certificates again, without the prover
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  jcert verify certs/v1/cm-liouville.json
  jcert verify certs --quiet
  jcert verify certs/v1/not-isogenous.json --json")]
pub struct Verify {
    /// Files of JSON or JSON Lines, folders of them, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Also run the prover again, and compare its Newton steps with the trace
    #[arg(long)]
    replay: bool,
    /// Print one JSON object for each certificate
    #[arg(long)]
    json: bool,
    /// Print only what fails
    #[arg(long)]
    quiet: bool,
    #[command(flatten)]
    threads: Threads,
}

/// What is printed for one certificate.
struct Outcome {
    status: Status,
    stdout: String,
    stderr: String,
}

impl Verify {
    pub fn run(self) -> Result<Status, Failure> {
        if self.replay && cfg!(not(feature = "prove")) {
            return Err(Failure::bad_input(
                "--replay needs the prover, and this build has only the checker",
            ));
        }
        self.threads.start()?;
        let mut records = self.paths.iter().flat_map(|path| records::at(path));
        let (mut worst, mut total, mut valid) = (Status::Proved, 0, 0);
        loop {
            let (mut group, mut bytes) = (Vec::new(), 0);
            while group.len() < GROUP.0
                && bytes < GROUP.1
                && let Some(record) = records.next()
            {
                bytes += record.text.as_ref().map_or(0, String::len);
                group.push(record);
            }
            let outcomes: Vec<Outcome> =
                spinner::while_showing("verifying", self.quiet, |progress| {
                    progress.begin("verifying", if group.len() > 1 { group.len() } else { 0 });
                    let check = |record| (self.check(record), progress.advance()).0;
                    if group.len() > 1 {
                        group.into_par_iter().map(check).collect()
                    } else {
                        group.into_iter().map(check).collect()
                    }
                });
            if outcomes.is_empty() {
                break;
            }
            for outcome in outcomes {
                (worst, total) = (worst.max(outcome.status), total + 1);
                valid += usize::from(outcome.status == Status::Proved);
                output::complain(&outcome.stderr);
                output::print(&outcome.stdout)?;
            }
        }
        if total > 1 && !self.quiet {
            output::note(&format!("{valid} of {total} certificates are valid"));
        }
        Ok(worst)
    }

    fn prove_again(&self, text: &str) -> Result<Certificate, Rejection> {
        let certificate = Certificate::from_json(text)?;
        crate::verify(&certificate)?;
        #[cfg(feature = "prove")]
        if self.replay {
            crate::replay::replay(&certificate.0)?;
        }
        Ok(certificate)
    }

    fn check(&self, record: Record) -> Outcome {
        let place = record.place();
        let mut object = json!({ "file": record.file, "line": record.line, "valid": false });
        let verified = record.text.and_then(|text| {
            Ok(self
                .prove_again(&text)
                .inspect_err(|rejection| object["condition"] = rejection.condition().into())?)
        });
        let (status, text, stderr) = match verified {
            Ok(certificate) if self.json => {
                object["valid"] = true.into();
                summary::describe(&certificate, &mut object);
                object["theorem"] = format!("{:#}", crate::Theorem(&certificate.0)).into();
                (Status::Proved, String::new(), String::new())
            }
            Ok(_) if self.quiet => (Status::Proved, String::new(), String::new()),
            Ok(certificate) => {
                (Status::Proved, self.valid_text(&place, &certificate), String::new())
            }
            Err(Failure { status, message }) => {
                object["error"] = message.as_str().into();
                match status {
                    Status::Invalid => (
                        status,
                        format!("{place}: {BAD}invalid{BAD:#}: {message}\n"),
                        String::new(),
                    ),
                    _ => (status, String::new(), format!("{place}: {message}")),
                }
            }
        };
        Outcome { status, stdout: if self.json { format!("{object}\n") } else { text }, stderr }
    }

    fn valid_text(&self, place: &str, certificate: &Certificate) -> String {
        let label = certificate
            .0
            .label
            .as_ref()
            .map(|label| format!(" (unchecked label: {})", inert(label)));
        let replayed = if self.replay { ", and the trace replays" } else { "" };
        let theorem = statement::theorem(&certificate.0.claim, Length::Short).wrapped();
        format!("{place}: {GOOD}valid{GOOD:#}{replayed}{}\n{theorem}\n", label.unwrap_or_default())
    }
}
