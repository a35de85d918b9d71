//! `jcert verify`.

mod job;
mod workers;

use super::status::{Failure, Status};
use super::threads::Threads;
use super::{output, spinner};
use crate::certificate::files::{self, Record};
use crate::progress::Progress;
use job::{Job, Manner, Outcome};
use rayon::prelude::*;
use std::path::PathBuf;
use std::time::Duration;
use workers::Workers;

/// Check certificates, and print the statement that each one proves
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  jcert verify certs/v1/cm-liouville.json
  jcert verify certs --quiet
  jcert verify certs/v1/not-isogenous.json --json
  jcert verify certs/v1 --time-limit 60 --quiet")]
pub struct Verify {
    /// The files or folders of certificates, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    manner: Manner,
    /// Give up on a certificate after this long, with exit status 2
    #[arg(long, value_name = "SECONDS", allow_hyphen_values = true, value_parser = workers::seconds)]
    time_limit: Option<Duration>,
    /// Answer the jobs of a parent that has a time limit
    #[arg(long, hide = true)]
    worker: bool,
    #[command(flatten)]
    threads: Threads,
}

impl Verify {
    pub fn run(self) -> Result<Status, Failure> {
        if self.worker {
            return workers::serve();
        }
        if self.manner.replay && cfg!(not(feature = "prove")) {
            return Err(Failure::bad_input(
                "--replay needs the prover, and this build has only the checker",
            ));
        }
        self.threads.start()?;
        let workers = self.time_limit.map(Workers::new);
        let (mut worst, mut total, mut valid) = (Status::Proved, 0, 0);
        let mut empty_lists = Vec::new();
        for mut group in files::groups(&self.paths) {
            empty_lists.extend(group.extract_if(.., |record| record.is_empty_list));
            let outcomes = spinner::while_showing("verifying", self.manner.quiet, |progress| {
                self.check_all(group, workers.as_ref(), progress)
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
                let outcome = Job { record, manner: self.manner, sharers: 1, threads: 1 }.run(None);
                worst = worst.max(outcome.status);
                output::complain(&outcome.stderr);
                output::print(&outcome.stdout)?;
            }
        }
        if total > 1 && !self.manner.quiet {
            output::note(&format!("{valid} of {total} certificates are valid"));
        }
        Ok(worst)
    }

    /// Checks a group in parallel, each certificate with its share of the limits on memory. Those
    /// that need more are then checked one at a time, so the peak does not grow with the threads.
    fn check_all(
        &self,
        group: Vec<Record>,
        workers: Option<&Workers>,
        progress: &Progress,
    ) -> Vec<Outcome> {
        let check = |record, sharers: usize, progress| {
            let threads = self.threads.count() / sharers;
            let job = Job { record, manner: self.manner, sharers, threads };
            match workers {
                Some(workers) => workers.run(job),
                None => job.run(progress),
            }
        };
        if group.len() == 1 {
            return group.into_iter().map(|record| check(record, 1, Some(progress))).collect();
        }
        progress.begin("verifying", group.len());
        let sharers = rayon::current_num_threads().min(group.len());
        let shared = |record: &Record| {
            let outcome = record.fits_a_group().then(|| check(record.clone(), sharers, None));
            outcome
                .filter(|outcome| !outcome.is_limit || sharers == 1)
                .inspect(|_| progress.advance())
        };
        let outcomes: Vec<Option<Outcome>> = group.par_iter().map(shared).collect();
        let alone = |record| (check(record, 1, None), progress.advance()).0;
        group
            .into_iter()
            .zip(outcomes)
            .map(|(record, own)| own.unwrap_or_else(|| alone(record)))
            .collect()
    }
}
