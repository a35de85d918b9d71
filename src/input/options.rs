//! What the user has said about the texts.

use super::invariant::Invariant;
use std::sync::Arc;

/// The options that change how a text is read.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// A number is a value of this function, and not of j.
    pub invariant: Option<Arc<Invariant>>,
    /// A root of a polynomial will be chosen by its number.
    pub numbers_roots: bool,
    /// A bare list holds coordinates.
    pub coordinates: bool,
    /// A warning is an error.
    pub strict: bool,
}

impl Options {
    pub(super) const NONE: &'static Self =
        &Self { invariant: None, numbers_roots: false, coordinates: false, strict: false };
}
