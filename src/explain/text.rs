//! The theorem and its proof, for a terminal.

use super::argument::argument;
use crate::theorem::audit::label_line;
use crate::theorem::{Length, Prose, Theorem, sentence};

/// The theorem and each step of its proof, wrapped.
pub fn text(theorem: Theorem) -> String {
    let mut text = format!(
        "Theorem.\n{}{}\n\nProof.\n",
        label_line(theorem.0.label.as_deref()),
        sentence::theorem(&theorem.0.claim, Length::Short).wrapped()
    );
    for (title, paragraph) in argument(theorem) {
        text += &format!("{}\n\n", Prose(format!("{title}. {}", paragraph.0)).wrapped());
    }
    text + "  ∎\n"
}
