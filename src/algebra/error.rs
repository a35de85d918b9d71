//! The error type of everything but the checker.

/// Why no certificate was produced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, ambiguous or contradicts itself.
    Input,
    /// The input or the work it needs is past a stated limit.
    Limit,
    /// The input is sound, but nothing could be proved from it.
    Undecided,
}

/// A failure to produce a certificate. Its text names the cause and, where there is one, the remedy.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
    digits_needed: Option<u64>,
    is_transcendental: bool,
}

impl Error {
    /// The class of the failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// For an approximation that is too short: how many significant digits would settle it.
    pub fn digits_needed(&self) -> Option<u64> {
        self.digits_needed
    }

    fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        // A message may quote the input. Its own line breaks are kept.
        let lines: Vec<_> = message.into().split('\n').map(crate::certificate::inert).collect();
        Self { kind, message: lines.join("\n"), digits_needed: None, is_transcendental: false }
    }

    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    pub(crate) fn undecided(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undecided, message)
    }

    /// The error for a number that a formula gives, and that has no exact value here.
    pub(crate) fn transcendental(message: impl Into<String>) -> Self {
        Self { is_transcendental: true, ..Self::input(message) }
    }

    /// Whether this is such an error.
    pub(crate) fn is_transcendental(&self) -> bool {
        self.is_transcendental
    }

    /// The same error in other words.
    pub(crate) fn restated(&self, message: &str) -> Self {
        Self { message: Self::input(message).message, ..*self }
    }

    pub(crate) fn needing_digits(self, digits: u64) -> Self {
        Self { digits_needed: Some(digits), ..self }
    }
}
