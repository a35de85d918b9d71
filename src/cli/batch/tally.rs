//! The counts behind the summary and the exit status.

use crate::cli::status::Status;
use std::fmt;

/// What is counted. A verdict counts once for each factor of a polynomial, the rest once a row.
#[derive(Clone, Copy)]
pub enum Count {
    Rows,
    Cm,
    /// CM that is not defined over the field, where that is asked.
    CmOverExtension,
    NotCm,
    Isogenous,
    NotIsogenous,
    QCurve,
    NotQCurve,
    Match,
    NoMatch,
    Enclosed,
    Evaluated,
    Periods,
    /// Enclosures whose input had a decimal that was taken as exact.
    ExactDecimals,
    Undecided,
    Bad,
    Matches,
    Mismatches,
    /// Rows whose certificates an earlier run wrote.
    Kept,
}

/// One number for each [`Count`].
#[derive(Clone, Copy, Default)]
pub struct Tally([u64; Count::Kept as usize + 1]);

impl Tally {
    pub fn get(&self, count: Count) -> u64 {
        self.0[count as usize]
    }

    pub fn add(&mut self, count: Count) {
        self.0[count as usize] += 1;
    }

    pub fn include(&mut self, other: Tally) {
        self.0.iter_mut().zip(other.0).for_each(|(sum, term)| *sum += term);
    }

    pub fn status(&self) -> Status {
        let faults = [
            (Count::Mismatches, Status::Invalid),
            (Count::Bad, Status::BadInput),
            (Count::Undecided, Status::Undecided),
        ];
        let found = faults.into_iter().filter(|(count, _)| self.get(*count) > 0);
        found.map(|(_, status)| status).max().unwrap_or_default()
    }
}

/// The summary, as in `5 rows: 1 CM, 3 not CM, 1 bad; 4 of 4 as expected`.
impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows = self.get(Count::Rows);
        write!(f, "{rows} row{}", if rows == 1 { "" } else { "s" })?;
        let names = [
            (Count::Cm, "CM"),
            (Count::CmOverExtension, "CM only over an extension"),
            (Count::NotCm, "not CM"),
            (Count::Isogenous, "isogenous"),
            (Count::NotIsogenous, "not isogenous"),
            (Count::QCurve, "Q-curves"),
            (Count::NotQCurve, "not Q-curves"),
            (Count::Match, "matched"),
            (Count::NoMatch, "not matched"),
            (Count::Enclosed, "inverted"),
            (Count::Evaluated, "evaluated"),
            (Count::Periods, "with periods"),
            (Count::Undecided, "undecided"),
            (Count::Bad, "bad"),
        ];
        let present = names.into_iter().filter(|(count, _)| self.get(*count) > 0);
        for (index, (count, name)) in present.enumerate() {
            write!(f, "{} {} {name}", if index == 0 { ":" } else { "," }, self.get(count))?;
        }
        let matches = self.get(Count::Matches);
        if let compared @ 1.. = matches + self.get(Count::Mismatches) {
            write!(f, "; {matches} of {compared} as expected")?;
        }
        if self.get(Count::ExactDecimals) > 0 {
            f.write_str("; decimals were taken as exact, since there was no --error")?;
        }
        if let kept @ 1.. = self.get(Count::Kept) {
            write!(f, "; {kept} kept from an earlier run")?;
        }
        Ok(())
    }
}
