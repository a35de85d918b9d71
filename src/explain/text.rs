//! The theorem and its proof, for a terminal.

use super::argument::argument;
use super::reading::{Reading, references};
use crate::theorem::Prose;
use crate::theorem::audit::label_line;

/// The theorem and each step of its proof, wrapped.
pub fn text(reading: &Reading) -> String {
    let label = label_line(reading.theorem.0.label.as_deref());
    let mut text = format!("Theorem.\n{label}{}\n\nProof.\n", reading.statement().wrapped());
    for (title, paragraph) in argument(reading) {
        text += &format!("{}\n\n", Prose(format!("{title}. {}", paragraph.0)).wrapped());
    }
    let works: String = references(&text)
        .map(|(key, work)| Prose(format!("[{key}] {}", work.0)).wrapped() + "\n")
        .collect();
    format!("{text}  ∎\n\nReferences.\n{works}")
}

/// The same as paragraphs that are not wrapped, each with its title.
pub fn paragraphs(reading: &Reading) -> Vec<[String; 2]> {
    let steps = argument(reading).into_iter().map(|(title, text)| [title.into(), text.plain()]);
    let mut all = vec![["Theorem".to_owned(), reading.statement().plain()]];
    all.extend(steps);
    let cited: String = all.iter().map(|[_, text]| text.as_str()).collect();
    all.extend(
        references(&cited).map(|(key, work)| [String::new(), format!("[{key}] {}", work.plain())]),
    );
    all
}
