//! What the command does when it is built as WebAssembly, for the page in `web/`.
//!
//! Standard input is one line with a [`Request`], and then the bytes of a file. Standard output is
//! one line of JSON for each event, as `web/events.d.ts` describes them.

use crate::certificate::files::{self, Record};
use crate::certificate::inert;
use crate::check::Means;
use crate::explain::{self, Reading};
use crate::progress::{Progress, Stage};
use crate::theorem::audit::{Audit, Fault};
use crate::theorem::{Length, Theorem, sentence};
use serde_json::{Value, json};
use std::io;
use std::path::Path;

/// What to do with the certificates of a file.
#[derive(serde::Deserialize)]
struct Request {
    /// So many are passed over.
    skip: usize,
    /// So many after those are named, or else all of them.
    take: Option<usize>,
    /// Whether they are also checked.
    check: bool,
    /// The first so many are also written out as proofs.
    explain: usize,
}

fn tell(event: &Value) {
    println!("{event}");
}

fn verdict(audit: &Audit) -> Value {
    match audit.theorem() {
        Ok(Theorem(document)) => json!({
            "event": "verdict",
            "verdict": "valid",
            "theorem": sentence::theorem(document, Length::Short).plain(),
            "premise": sentence::premise(&document.claim).map(|premise| premise.plain()),
            "label": document.label.as_deref().map(inert),
        }),
        Err(fault) => {
            let (condition, reason) = match fault {
                Fault::Rejected(rejection) => (Some(rejection.condition), &rejection.reason),
                Fault::Unreadable(reason) => (None, reason),
            };
            let verdict = if fault.is_invalid() { "invalid" } else { "undecided" };
            json!({ "event": "verdict", "verdict": verdict, "condition": condition, "reason": reason })
        }
    }
}

fn answer(record: Record, check: bool, explain: bool) {
    let digest = record.text.as_deref().ok().map(explain::digest);
    tell(&json!({ "event": "certificate", "line": record.line, "digest": digest }));
    if !check {
        return;
    }
    let mut progress = Progress::default();
    progress.listener = Some(|Stage { name, done, total }| {
        // A stage may have a million parts.
        if done % total.div_ceil(100).max(1) == 0 {
            tell(&json!({ "event": "stage", "name": name, "done": done, "total": total }));
        }
    });
    let audit = Audit::of(record, Means { progress: Some(&progress), ..Means::ALONE });
    tell(&verdict(&audit));
    if let (true, Ok(theorem), Some(digest)) = (explain, audit.theorem(), digest) {
        let paragraphs = explain::paragraphs(&Reading { theorem, digest });
        tell(
            &json!({ "event": "proof", "paragraphs": paragraphs, "picture": explain::svg(theorem) }),
        );
    }
}

/// Answers one request. It fails if that cannot be read.
pub fn run() -> io::Result<()> {
    let mut line = String::new();
    io::stdin().read_line(&mut line)?;
    let Request { skip, take, check, explain } = serde_json::from_str(&line)?;
    let records = files::in_stream(Path::new("-"), Box::new(io::stdin()));
    for (index, record) in records.skip(skip).take(take.unwrap_or(usize::MAX)).enumerate() {
        answer(record, check, index < explain);
    }
    tell(&json!({ "event": "end" }));
    Ok(())
}
