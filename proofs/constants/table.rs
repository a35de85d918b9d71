//! Rows, their verdicts, and the printed table.

use crate::paper::Constant;
use crate::tools::interval::Interval;
use crate::values::Stated;
use rug::float::Round;
use rug::{Float, Rational};
use std::fmt;

#[derive(Clone, Copy)]
enum Relation {
    AtMost,
    AtLeast,
    /// Within half a unit in the last place of the stated number.
    RoundsTo,
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Holds,
    Fails,
    /// The enclosure is too wide to tell.
    Open,
}

pub struct Row {
    place: &'static str,
    quantity: String,
    enclosure: Interval,
    relation: Relation,
    stated: Stated,
    expected: Verdict,
}

impl Row {
    /// Marks a statement of the paper that is wrong as printed, and must be proved so.
    pub fn erratum(&mut self) {
        self.expected = Verdict::Fails;
    }

    fn verdict(&self) -> Verdict {
        let (lower, upper) = (self.enclosure.lower(), self.enclosure.upper());
        let value = self.stated.value.exact();
        let (holds, fails) = match self.relation {
            Relation::AtMost => (upper <= value, lower > value),
            Relation::AtLeast => (lower >= value, upper < value),
            Relation::RoundsTo => {
                let half: Rational = Constant { digits: 1, ..self.stated.value }.exact() / 2;
                let (least, most) = (value.clone() - &half, value + half);
                (lower > least && upper < most, upper < least || lower > most)
            }
        };
        match (holds, fails) {
            (true, false) => Verdict::Holds,
            (false, true) => Verdict::Fails,
            _ => Verdict::Open,
        }
    }

    fn cells(&self) -> [String; 6] {
        let sign = match self.relation {
            Relation::AtMost => '≤',
            Relation::AtLeast => '≥',
            Relation::RoundsTo => '≈',
        };
        let verdict = match self.verdict() {
            Verdict::Holds => "holds",
            Verdict::Fails => "fails",
            Verdict::Open => "open",
        };
        let lower = end_point(self.enclosure.lower(), Round::Down);
        let upper = end_point(self.enclosure.upper(), Round::Up);
        [
            self.place.to_owned(),
            self.stated.name.clone(),
            self.quantity.clone(),
            format!("{sign} {}", literal(self.stated.value)),
            format!("[{lower}, {upper}]"),
            verdict.to_owned(),
        ]
    }
}

#[derive(Default)]
pub struct Table {
    place: &'static str,
    rows: Vec<Row>,
}

impl Table {
    /// Sets the place in the paper for the rows that follow; "jcert" if they are not from it.
    pub fn place(&mut self, place: &'static str) {
        self.place = place;
    }

    /// States an upper bound. The enclosure holds the supremum of the quantity.
    pub fn at_most(&mut self, quantity: &str, enclosure: Interval, stated: Stated) -> &mut Row {
        self.push(quantity, enclosure, Relation::AtMost, stated)
    }

    /// States a lower bound. The enclosure holds the infimum of the quantity.
    pub fn at_least(&mut self, quantity: &str, enclosure: Interval, stated: Stated) -> &mut Row {
        self.push(quantity, enclosure, Relation::AtLeast, stated)
    }

    /// States both bounds. The enclosure holds every value of the quantity.
    pub fn within(&mut self, quantity: &str, enclosure: Interval, least: Stated, most: Stated) {
        self.at_least(quantity, enclosure, least);
        self.at_most(quantity, enclosure, most);
    }

    /// States a value to its last place, which for an integer quantity means equality.
    pub fn rounds_to(&mut self, quantity: &str, enclosure: Interval, stated: Stated) {
        self.push(quantity, enclosure, Relation::RoundsTo, stated);
    }

    /// Whether every erratum is proved false and every other row true.
    pub fn is_as_expected(&self) -> bool {
        self.rows.iter().all(|row| row.verdict() == row.expected)
    }

    /// Whether a row that ought to hold is proved false.
    pub fn is_refuted(&self) -> bool {
        self.rows
            .iter()
            .any(|row| (row.expected, row.verdict()) == (Verdict::Holds, Verdict::Fails))
    }

    fn push(
        &mut self,
        quantity: &str,
        enclosure: Interval,
        relation: Relation,
        stated: Stated,
    ) -> &mut Row {
        let (place, quantity) = (self.place, quantity.to_owned());
        self.rows.push(Row {
            place,
            quantity,
            enclosure,
            relation,
            stated,
            expected: Verdict::Holds,
        });
        self.rows.last_mut().unwrap()
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let heading = ["place", "constant", "quantity", "stated", "enclosure", "verdict"];
        let mut lines = vec![heading.map(str::to_owned)];
        lines.extend(self.rows.iter().map(Row::cells));
        let widths: [usize; 6] = std::array::from_fn(|column| {
            lines.iter().map(|line| line[column].chars().count()).max().unwrap()
        });
        for line in &lines {
            let cells: Vec<_> =
                line.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
            writeln!(f, "{}", cells.join("  ").trim_end())?;
        }
        Ok(())
    }
}

fn literal(value: Constant) -> String {
    match value {
        Constant { digits: 1, ten: 0, two } if two != 0 => format!("2^{two}"),
        _ => decimal(&Float::with_val(128, value.exact()), 15, Round::Nearest),
    }
}

fn end_point(value: f64, round: Round) -> String {
    decimal(&Float::with_val(53, value), 10, round)
}

/// Up to 15 digits survive the passage through a double, which drops the trailing zeros.
fn decimal(value: &Float, digits: usize, round: Round) -> String {
    let short: f64 = value.to_string_radix_round(10, Some(digits), round).parse().unwrap();
    match short.abs() {
        0.0 => "0".to_owned(),
        1e-4..1e10 => format!("{short}"),
        _ => format!("{short:e}"),
    }
}

#[test]
fn an_enclosure_that_straddles_the_bound_or_is_undefined_proves_nothing() {
    use crate::values::figure;
    let straddling = Interval::from(1).to(3);
    let undefined = Interval::from(-1).to(1).sqrt();
    for enclosure in [straddling, undefined] {
        for relation in [Relation::AtMost, Relation::AtLeast, Relation::RoundsTo] {
            let mut table = Table::default();
            table.push("x", enclosure, relation, figure("2"));
            assert!(!table.is_as_expected() && !table.is_refuted(), "{table}");
        }
    }
}
