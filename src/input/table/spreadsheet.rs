//! What a spreadsheet makes of a number, and which would otherwise be read as another.

use super::cells::FORMULA;
use crate::algebra::Error;
use crate::input::Wanted;
use crate::input::fault::{abridged, quoted};

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/// No damaged cell is longer.
const LONGEST: usize = 64;

/// Whether the text is a date, as `1/2` becomes one: `2026-01-02`, `1/2/26` or `2-Jan`.
fn is_date(text: &str) -> bool {
    let is_short = |part: &&str| {
        (1..=2).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    let is_year = |part: &&str| {
        part.len() == 4 && part.parse().is_ok_and(|year: u16| (1900..2200).contains(&year))
    };
    let is_month = |part: &&str| MONTHS.iter().any(|month| part.eq_ignore_ascii_case(month));
    ['-', '/'].into_iter().any(|mark| match &text.split(mark).collect::<Vec<_>>()[..] {
        [a, b] => is_month(a) || is_month(b),
        [a, b, c] => {
            is_month(b)
                || is_short(b)
                    && (is_year(a) && is_short(c)
                        || is_short(a)
                            && (is_year(c) || mark == '/' && c.len() == 2 && is_short(c)))
        }
        _ => false,
    })
}

/// The double in a workbook's cell that may have been rounded, where a float is what is wanted.
pub fn as_float(text: &str, wanted: Wanted) -> &str {
    let digits = text.strip_prefix("#ROUNDED(").and_then(|rest| rest.strip_suffix(")!"));
    digits.filter(|_| wanted.takes_balls()).unwrap_or(text)
}

/// Refuses a workbook's formula. A program that writes one stores 0 or nothing as its value.
pub fn check_formula(text: &str) -> Result<(), Error> {
    match text.strip_prefix(FORMULA).and_then(|rest| rest.split_once('!')) {
        Some((cell, _)) => Err(Error::input(format!(
            "the cell {} holds a formula, whose stored value cannot be trusted: enter the value, or the formula as text without its =",
            abridged(cell, 12)
        ))),
        None => Ok(()),
    }
}

/// Refuses a cell that a spreadsheet has damaged.
pub fn check(text: &str) -> Result<(), Error> {
    let in_brackets = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let is_size =
        |inner: &str| inner.bytes().all(|byte| byte.is_ascii_digit() || b" .".contains(&byte));
    let fault = match text {
        _ if in_brackets.is_some_and(is_size) => {
            "may be a spreadsheet's negative number: write it with its sign and no brackets"
        }
        _ if text.len() > LONGEST || text.contains(['*', '[']) => return Ok(()),
        _ if text.starts_with("#ROUNDED") => {
            "has lost digits, since a spreadsheet keeps only 15: format the column as text, and enter it again"
        }
        _ if text == "#DATE!" || is_date(text) => {
            "is a date, which a spreadsheet may have made of a fraction: format the column as text, and enter it again"
        }
        _ => return Ok(()),
    };
    Err(Error::input(format!("{} {fault}", quoted(text))))
}
