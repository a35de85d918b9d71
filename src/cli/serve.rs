//! `jcert serve`, which the Python package talks to. It is no part of the interface: the two ship together.
//!
//! A message is a list of requests, which are answered on all cores. A request is the arguments of a
//! proving command, the text of a certificate to verify, or an array of doubles to invert.

use super::doubles::Doubles;
use super::question::Proving;
use super::status::{Failure, Status};
use super::{delivery, formats, messages, output};
use crate::algebra::{Error, ErrorKind};
use crate::certificate::RejectionKind;
use crate::input::Remarks;
use crate::progress::Progress;
use crate::theorem::{Certificate, Length, json, verify};
use clap::{FromArgMatches, Subcommand};
use rayon::prelude::*;
use serde_json::{Value, json};
use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};

#[derive(serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Request {
    Arguments(Vec<String>),
    Certificate(String),
    Doubles(Doubles),
}

thread_local! {
    /// Building the parser takes longer than a small proof.
    static PARSER: RefCell<clap::Command> =
        RefCell::new(Proving::augment_subcommands(clap::Command::new("jcert").no_binary_name(true)));
}

fn failure(error: &Error) -> Value {
    let kind = match error.kind() {
        ErrorKind::Input => "input",
        ErrorKind::Limit => "limit",
        ErrorKind::Undecided => "undecided",
    };
    json!({ "failure": kind, "message": error.to_string(), "digits_needed": error.digits_needed() })
}

fn prove(arguments: Vec<String>) -> Value {
    let matches = PARSER.with_borrow_mut(|parser| parser.try_get_matches_from_mut(arguments));
    let command = match matches.and_then(|matches| Proving::from_arg_matches(&matches)) {
        Ok(command) => command,
        Err(error) => {
            let message = error.to_string();
            let message =
                message.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ");
            let cause =
                std::error::Error::source(&error).and_then(|cause| cause.downcast_ref::<Error>());
            return failure(
                &cause.map_or_else(|| Error::input(message), |cause| cause.restated(message)),
            );
        }
    };
    let (question, mut remarks) = (command.question(), Remarks::default());
    let described = |certificate: &Certificate, remarks: &Remarks| {
        let mut keys = formats::json(certificate, question.max_degree());
        formats::add_remarks(&mut keys, remarks);
        let report =
            anstream::adapter::strip_str(&formats::text(certificate, remarks, None)).to_string();
        Ok(
            json!({ "keys": keys, "report": report, "certificate": formats::certificate_line(certificate)? }),
        )
    };
    let answers = delivery::prove(question, &Progress::default(), &mut remarks).and_then(|all| {
        all.iter().map(|one| described(one, &remarks)).collect::<Result<Vec<_>, Error>>()
    });
    let mut reply =
        answers.map_or_else(|error| failure(&error), |answers| json!({ "answers": answers }));
    reply["warnings"] = remarks.warnings.iter().map(|warning| warning.message.as_str()).collect();
    reply
}

fn check(text: &str) -> Value {
    let checked = Certificate::from_json(text).and_then(|certificate| {
        let (theorem, mut keys) = (verify(&certificate)?, json!({ "valid": true }));
        json::describe(&certificate, Length::Decimal, &mut keys);
        keys["theorem"] = format!("{theorem:#}").into();
        Ok(json!({ "answers": [{ "keys": keys, "report": format!("valid: {theorem}"), "certificate": text }] }))
    });
    checked.unwrap_or_else(|rejection| {
        let kind = match rejection.kind() {
            RejectionKind::Invalid => "invalid",
            RejectionKind::Unreadable => "input",
            RejectionKind::Limit => "limit",
        };
        json!({ "failure": kind, "message": rejection.to_string(), "condition": rejection.condition() })
    })
}

fn reply(request: Request) -> Value {
    let work = AssertUnwindSafe(|| match request {
        Request::Arguments(arguments) => prove(arguments),
        Request::Certificate(text) => check(&text),
        Request::Doubles(doubles) => doubles.inverted(),
    });
    catch_unwind(work)
        .unwrap_or_else(|_| failure(&Error::undecided("an internal error stopped the proof")))
}

pub fn run() -> Result<Status, Failure> {
    let answer = |requests: Vec<Request>| -> Vec<Value> {
        match requests.len() {
            1 => requests.into_iter().map(reply).collect(),
            _ => requests.into_par_iter().map(reply).collect(),
        }
    };
    messages::serve(answer).map(|()| Status::Proved).map_err(output::write_failure)
}
