//! One row to its certificates.

use super::outcome::{Outcome, Style};
use super::question::Question;
use crate::algebra::Error;
use crate::cli::delivery::set_label;
use crate::input::table::{Resolver, Row, Values};

use crate::theorem::Certificate;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// All that one thread needs to answer rows.
#[derive(Clone)]
pub struct Judge {
    pub resolver: Resolver,
    pub question: Question,
    /// Whether each certificate goes through the checker.
    pub verifies: bool,
    pub style: Style,
}

impl Judge {
    /// Reads and answers the row. A defect that it runs into costs only this row.
    pub fn answer(&mut self, row: &Row) -> Outcome {
        let answered = catch_unwind(AssertUnwindSafe(|| {
            let entry = self.resolver.entry(row)?;
            let proved = self.prove(&entry.values, row.label());
            let proved = proved.and_then(|certificates| {
                self.style.proved(row, &certificates, &entry, &self.question)
            });
            Ok(proved
                .unwrap_or_else(|error| self.style.failed(row, &error).with_warnings(row, &entry)))
        }));
        answered
            .unwrap_or_else(|_| Err(Error::undecided("an internal error stopped the proof")))
            .unwrap_or_else(|error| self.style.failed(row, &error))
    }

    fn prove(&self, values: &Values, label: Option<&str>) -> Result<Vec<Certificate>, Error> {
        let mut certificates = self.question.prove(values)?;
        set_label(&mut certificates, label)?;
        if self.verifies {
            certificates.iter().try_for_each(crate::prove::conclude::confirm)?;
        }
        Ok(certificates)
    }
}
