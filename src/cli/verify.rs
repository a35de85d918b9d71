//! `jcert verify`.

use super::status::{Failure, Status};
use super::threads::Threads;
use super::{output, spinner};
use crate::certificate::files::{self, Record};
use crate::theorem::audit::Audit;
use rayon::prelude::*;
use std::path::PathBuf;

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
        let (mut worst, mut total, mut valid) = (Status::Proved, 0, 0);
        let mut empty_lists = Vec::new();
        for mut group in files::groups(&self.paths) {
            empty_lists.extend(group.extract_if(.., |record| record.is_empty_list));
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
            for outcome in outcomes {
                (worst, total) = (worst.max(outcome.status), total + 1);
                valid += usize::from(outcome.status == Status::Proved);
                output::complain(&outcome.stderr);
                output::print(&outcome.stdout)?;
            }
        }
        // An empty list is an error only if nothing at all was checked.
        for record in empty_lists {
            if total > 0 {
                output::warn(&format!("{} holds no certificates", record.file));
            } else {
                let outcome = self.check(record);
                worst = worst.max(outcome.status);
                output::complain(&outcome.stderr);
                output::print(&outcome.stdout)?;
            }
        }
        if total > 1 && !self.quiet {
            output::note(&format!("{valid} of {total} certificates are valid"));
        }
        Ok(worst)
    }

    fn check(&self, record: Record) -> Outcome {
        let audit = Audit::of(record);
        #[cfg(feature = "prove")]
        let audit = if self.replay {
            audit.and(|theorem| crate::prove::replay::replay(theorem.0))
        } else {
            audit
        };
        let status = audit.theorem().map_or_else(Status::from, |_| Status::Proved);
        let stdout = match status {
            _ if self.json => format!("{}\n", audit.json()),
            Status::Proved if self.quiet => String::new(),
            _ => audit.text(if self.replay { ", and the trace replays" } else { "" }),
        };
        let unchecked = audit.theorem().err().filter(|fault| !fault.is_invalid());
        let stderr = unchecked.map(|fault| format!("{}: {fault}", audit.place)).unwrap_or_default();
        Outcome { status, stdout, stderr }
    }
}
