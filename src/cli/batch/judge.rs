//! One row to its certificates.

use super::outcome::{Outcome, Style};
use crate::algebra::Error;
use crate::cli::answer::set_label;
use crate::input::table::{Resolver, Row, Values};
use crate::prove::cm::CmOptions;
use crate::theorem::Certificate;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// All that one thread needs to answer rows.
#[derive(Clone)]
pub struct Judge {
    pub resolver: Resolver,
    pub max_degree: Option<u32>,
    /// Whether each certificate goes through the checker.
    pub verifies: bool,
    pub style: Style,
}

pub fn missing_max_degree() -> Error {
    Error::input("the columns `j1` and `j2` need --max-degree")
}

impl Judge {
    /// Reads and answers the row. A defect that it runs into costs only this row.
    pub fn answer(&mut self, row: &Row) -> Outcome {
        let answered = catch_unwind(AssertUnwindSafe(|| {
            let entry = self.resolver.entry(row)?;
            let proved = self.prove(&entry.values, row.label());
            let proved =
                proved.and_then(|certificates| self.style.proved(row, &certificates, &entry));
            Ok(proved
                .unwrap_or_else(|error| self.style.failed(row, &error).with_warnings(row, &entry)))
        }));
        answered
            .unwrap_or_else(|_| Err(Error::undecided("an internal error stopped the proof")))
            .unwrap_or_else(|error| self.style.failed(row, &error))
    }

    fn prove(&self, values: &Values, label: Option<&str>) -> Result<Vec<Certificate>, Error> {
        let mut certificates = match values {
            Values::Single(j) => vec![crate::prove::cm::cm(j, &CmOptions::default())?],
            Values::Polynomial(polynomial) => {
                crate::prove::cm::cm_factors(polynomial, &CmOptions::default())?
            }
            Values::Pair(pair) => {
                let max_degree = self.max_degree.ok_or_else(missing_max_degree)?;
                vec![crate::prove::isogeny::isogeny(&pair[0], &pair[1], max_degree)?]
            }
        };
        set_label(&mut certificates, label)?;
        if self.verifies {
            certificates.iter().try_for_each(crate::prove::conclude::confirm)?;
        }
        Ok(certificates)
    }
}
