//! What a question about isogenies asks beside its inputs.

use crate::progress::Progress;
use rug::Integer;

/// The options of one question.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// The greatest degree of an isogeny that is looked for, if there is one.
    pub max_degree: Option<&'a Integer>,
    /// Whether the witnesses of format 3 may be used. An earlier certificate replays only without them.
    pub has_format_3: bool,
    pub progress: &'a Progress,
}

impl<'a> Request<'a> {
    pub fn new(max_degree: Option<&'a Integer>, progress: &'a Progress) -> Self {
        Self { max_degree, has_format_3: true, progress }
    }
}
