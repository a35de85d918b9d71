//! One certificate to what is printed for it.

use crate::certificate::files::Record;
use crate::certificate::inert_json;
use crate::check::Means;
use crate::cli::status::Status;
use crate::progress::Progress;
use crate::theorem::audit::{Audit, Fault};
use serde::{Deserialize, Serialize};

/// The options that bear on each certificate.
#[derive(Clone, Copy, clap::Args, Serialize, Deserialize)]
pub struct Manner {
    /// Also run the prover again, and compare its Newton steps with the trace
    #[arg(long)]
    pub replay: bool,
    /// Print one JSON object for each certificate
    #[arg(long)]
    json: bool,
    /// Print only what fails
    #[arg(long)]
    pub quiet: bool,
}

/// A certificate, and how to check it.
#[derive(Serialize, Deserialize)]
pub struct Job {
    pub record: Record,
    pub manner: Manner,
    /// How many checks run at once.
    pub sharers: usize,
    /// How many threads this one may use.
    pub threads: usize,
}

/// What is printed for one certificate.
#[derive(Serialize, Deserialize)]
pub struct Outcome {
    pub status: Status,
    pub stdout: String,
    pub stderr: String,
    /// Whether a limit on size stopped the check, which a greater share of it might not.
    pub is_limit: bool,
}

/// The object as a line, in a buffer that need not double: it may hold half a gigabyte.
fn json_line(object: serde_json::Value) -> String {
    let strings = object.as_object().into_iter().flatten().filter_map(|(_, value)| value.as_str());
    let mut line = Vec::with_capacity(strings.map(str::len).sum::<usize>() * 17 / 16 + 4096);
    serde_json::to_writer(&mut line, &object).expect("a buffer takes any value");
    drop(object);
    inert_json(String::from_utf8(line).expect("JSON is UTF-8")) + "\n"
}

impl Manner {
    /// The outcome of an audit.
    pub fn report(self, audit: &Audit) -> Outcome {
        let fault = audit.theorem().err();
        let status = fault.map_or(Status::Proved, Status::from);
        let stdout = match status {
            _ if self.json => json_line(audit.json()),
            Status::Proved if self.quiet => String::new(),
            _ => audit.text(if self.replay { ", and the trace replays" } else { "" }),
        };
        let unchecked = fault.filter(|fault| !fault.is_invalid());
        let stderr = unchecked.map(|fault| format!("{}: {fault}", audit.place)).unwrap_or_default();
        Outcome { status, stdout, stderr, is_limit: fault.is_some_and(Fault::is_limit) }
    }
}

impl Job {
    pub fn run(self, progress: Option<&Progress>) -> Outcome {
        let means = Means { sharers: self.sharers, threads: self.threads, progress };
        let audit = Audit::of(self.record, means);
        #[cfg(feature = "prove")]
        let audit = if self.manner.replay {
            audit.and(|theorem| crate::prove::replay::replay(theorem.0))
        } else {
            audit
        };
        self.manner.report(&audit)
    }
}
