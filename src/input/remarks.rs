//! What the reader says about a text, beside its value.

/// A reading that was chosen where another was possible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// What kind of choice it was. A table warns once for each.
    pub cause: &'static str,
    pub message: String,
}

impl Warning {
    /// Adds a warning to the list, unless the list has one of that cause.
    pub fn add(list: &mut Vec<Warning>, cause: &'static str, message: impl Into<String>) {
        if list.iter().all(|known| known.cause != cause) {
            list.push(Warning { cause, message: message.into() });
        }
    }
}

/// How a text was read.
#[derive(Clone, Debug, Default)]
pub struct Remarks {
    pub warnings: Vec<Warning>,
    /// Facts about the reading that involve no guess.
    pub notes: Vec<String>,
    /// Each name that was used, and what it stood for.
    pub names: Vec<(String, String)>,
}

impl Remarks {
    /// Adds a warning, unless there is one of that cause.
    pub fn warn(&mut self, cause: &'static str, message: impl Into<String>) {
        Warning::add(&mut self.warnings, cause, message);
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
        other.warnings.into_iter().for_each(|warning| self.warn(warning.cause, warning.message));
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
        warnings.chain(self.notes.iter().map(String::as_str)).collect()
    }
}
