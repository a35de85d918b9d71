//! What the reader says about a text, beside its value.

use crate::algebra::Error;

/// The kinds of choice that a warning can be about. A table warns once for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    /// A row of the table of what differs between systems, by its example.
    Difference(&'static str),
    JoinedDigits,
    JoinedTerms,
    JoinedFactors,
    /// A number may be an error bar, a mixed number or several tokens of LaTeX.
    Digits,
    Output,
    Unused,
    /// The value may be Klein's J.
    Klein,
    /// The value has a name that is not j.
    LeftSide,
    Fraction,
    /// A list of decimals may be no curve.
    Floats,
    Coordinates,
    Polynomial,
    Alias,
    SameRoot,
    Field,
    Embedding,
    /// The periods may be meant for another differential.
    Differential,
    Exact,
    /// The text states an invariant or a discriminant, and that is not the one found.
    Stated,
    /// The shape of a table.
    Shape,
    Sheets,
}

/// A reading that was chosen where another was possible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub topic: Topic,
    pub message: String,
}

impl Warning {
    /// Adds a warning to the list, unless the list has one on that topic.
    pub fn add(list: &mut Vec<Warning>, topic: Topic, message: impl Into<String>) {
        if list.iter().all(|known| known.topic != topic) {
            list.push(Warning { topic, message: message.into() });
        }
    }

    /// The error that `--strict` makes of the first of these warnings.
    pub fn forbid(list: &[Warning]) -> Result<(), Error> {
        let error =
            |first: &Warning| Error::input(format!("--strict allows no guess: {}", first.message));
        list.first().map(error).map_or(Ok(()), Err)
    }
}

/// The note for [`Remarks::has_exact_decimal`].
pub const EXACT_DECIMAL: &str = "a decimal in the input was taken as exact";

/// How a text was read.
#[derive(Clone, Debug, Default)]
pub struct Remarks {
    pub warnings: Vec<Warning>,
    /// Facts about the reading that involve no guess.
    pub notes: Vec<String>,
    /// Each name that was used, and what it stood for.
    pub names: Vec<(String, String)>,
    /// Whether the value is a formula that was worked out as closely as the answer needs.
    pub is_formula: bool,
    /// Whether a decimal was taken as exact.
    pub has_exact_decimal: bool,
    /// The discriminant that the text itself states.
    pub expected: Option<i64>,
    /// Whether the question is about the base field. A verdict of "not CM" does not show that.
    pub is_over_field: bool,
    /// For curves that are not isogenous over their field: the least degree over its closure, or 0.
    pub closure_degree: Option<u32>,
    /// Whether the answer is another.
    pub is_mismatch: bool,
}

impl Remarks {
    /// Adds a warning, unless there is one on that topic.
    pub fn warn(&mut self, topic: Topic, message: impl Into<String>) {
        Warning::add(&mut self.warnings, topic, message);
    }

    /// Adds a note, unless it is there.
    pub fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Adds what the other remarks have and these lack.
    pub fn include(&mut self, other: Remarks) {
        self.expected = self.expected.or(other.expected);
        self.has_exact_decimal |= other.has_exact_decimal;
        self.is_formula |= other.is_formula;
        other.warnings.into_iter().for_each(|warning| self.warn(warning.topic, warning.message));
        other.notes.into_iter().for_each(|note| self.note(note));
        for name in other.names {
            if !self.names.contains(&name) {
                self.names.push(name);
            }
        }
    }

    /// The warnings and then the notes, as the JSON key `notes` lists them.
    pub fn all_notes(&self) -> Vec<&str> {
        let warnings = self.warnings.iter().map(|warning| warning.message.as_str());
        warnings
            .chain(self.has_exact_decimal.then_some(EXACT_DECIMAL))
            .chain(self.notes.iter().map(String::as_str))
            .collect()
    }
}
