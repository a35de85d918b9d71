//! How a command ends.

use crate::theorem::audit::Fault;
use std::process::ExitCode;

/// The exit status. Of several, the first in the order `Invalid`, `BadInput`, `Undecided` counts.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    serde::Serialize,
    serde::Deserialize,
)]
pub enum Status {
    #[default]
    Proved,
    #[cfg(feature = "prove")]
    Undecided,
    BadInput,
    Invalid,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(match status {
            Status::Proved => 0,
            Status::Invalid => 1,
            Status::BadInput => 2,
            #[cfg(feature = "prove")]
            Status::Undecided => 3,
        })
    }
}

/// What ends a command early.
#[derive(Debug)]
pub struct Failure {
    pub status: Status,
    /// Empty if there is nothing to say, as when the reader has closed the pipe.
    pub message: String,
}

impl Failure {
    pub fn bad_input(message: impl Into<String>) -> Self {
        Self { status: Status::BadInput, message: message.into() }
    }
}

impl From<&Fault> for Status {
    fn from(fault: &Fault) -> Self {
        if fault.is_invalid() { Self::Invalid } else { Self::BadInput }
    }
}

#[cfg(feature = "prove")]
impl From<crate::algebra::Error> for Failure {
    fn from(error: crate::algebra::Error) -> Self {
        let status = if error.kind() == crate::algebra::ErrorKind::Undecided {
            Status::Undecided
        } else {
            Status::BadInput
        };
        Self { status, message: error.to_string() }
    }
}
