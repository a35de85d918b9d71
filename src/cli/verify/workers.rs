//! `--time-limit`. A long multiplication cannot be interrupted, so the checks run in child
//! processes, and one that is out of time is killed.

use super::job::{Job, Outcome};
use crate::certificate::files::Record;
use crate::cli::status::{Failure, Status};
use crate::cli::{messages, output};
use crate::theorem::audit::Audit;

use std::io::{self, BufWriter, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// Reads a positive number of seconds.
pub fn seconds(text: &str) -> Result<Duration, String> {
    let duration = text.parse().ok().and_then(|value| Duration::try_from_secs_f64(value).ok());
    duration.filter(|time| !time.is_zero()).ok_or("it must be a positive number of seconds".into())
}

/// The child's side: answers jobs, and ends at once when its parent does.
pub fn serve() -> Result<Status, Failure> {
    messages::serve(|job: Job| job.run(None))
        .map(|()| Status::Proved)
        .map_err(output::write_failure)
}

struct Worker {
    child: Child,
    jobs: BufWriter<ChildStdin>,
    outcomes: Receiver<Outcome>,
}

impl Worker {
    fn start() -> io::Result<Self> {
        let mut command = Command::new(std::env::current_exe()?);
        command.args(["verify", "--worker", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn()?;
        let (stdin, stdout) = child.stdin.take().zip(child.stdout.take()).expect("both are piped");
        Ok(Self { child, jobs: BufWriter::new(stdin), outcomes: messages::read(stdout, || ())? })
    }

    fn send(mut self, job: Job) -> io::Result<Self> {
        serde_json::to_writer(&mut self.jobs, &job)?;
        self.jobs.flush().map(|()| self)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

/// The child processes that are idle.
pub struct Workers {
    limit: Duration,
    idle: Mutex<Vec<Worker>>,
}

impl Workers {
    pub fn new(limit: Duration) -> Self {
        Self { limit, idle: Mutex::default() }
    }

    /// The outcome of the job, or of running out of time, which says nothing about the certificate.
    pub fn run(&self, job: Job) -> Outcome {
        let (manner, Record { file, line, .. }) = (job.manner, &job.record);
        let (file, line) = (file.clone(), *line);
        self.attempt(job).unwrap_or_else(|reason| {
            let record = Record { file, line, text: Err(reason), is_empty_list: false };
            manner.report(&Audit::of(record, crate::check::Means::ALONE))
        })
    }

    fn attempt(&self, job: Job) -> Result<Outcome, String> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let waiting = idle().pop();
        let worker = waiting.map_or_else(Worker::start, Ok).and_then(|worker| worker.send(job));
        let worker =
            worker.map_err(|error| format!("cannot start a process to check it: {error}"))?;
        let outcome = worker.outcomes.recv_timeout(self.limit).map_err(|error| match error {
            RecvTimeoutError::Timeout => {
                format!("not checked: the time limit of {} s ran out", self.limit.as_secs_f64())
            }
            RecvTimeoutError::Disconnected => "not checked: its process was stopped".into(),
        })?;
        idle().push(worker);
        Ok(outcome)
    }
}
