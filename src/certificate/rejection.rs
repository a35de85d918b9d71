//! Why a certificate was not accepted.

/// The class of a [`Rejection`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RejectionKind {
    /// It is a jcert certificate, and a validity condition fails.
    Invalid,
    /// It is not JSON, or not a format and version that this release knows.
    Unreadable,
    /// It is past a stated limit.
    Limit,
}

/// The first validity condition that a certificate fails.
#[derive(Clone, Debug, thiserror::Error)]
#[error("condition `{condition}` fails: {reason}")]
pub struct Rejection {
    pub(crate) condition: &'static str,
    pub(crate) reason: String,
}

impl Rejection {
    pub(crate) fn new(condition: &'static str, reason: impl Into<String>) -> Self {
        Self { condition, reason: reason.into() }
    }

    /// The name of the condition in `docs/certificate.md`.
    pub fn condition(&self) -> &'static str {
        self.condition
    }

    /// The class of the failure.
    pub fn kind(&self) -> RejectionKind {
        match self.condition {
            "json" | "format" | "version" => RejectionKind::Unreadable,
            "limit" => RejectionKind::Limit,
            _ => RejectionKind::Invalid,
        }
    }
}
