//! A line to its cells.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

/// What parts the cells of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delimiter {
    Mark(char),
    /// Any run of spaces and tabs.
    Spaces,
    /// Nothing: a line is one cell.
    None,
}

/// The delimiters that are tried. Of two that fit a table equally, the first is taken.
pub const USUAL: [Delimiter; 7] = {
    use Delimiter::{Mark, Spaces};
    [Mark('\t'), Mark('|'), Mark(';'), Mark(','), Mark('&'), Mark(':'), Spaces]
};

const OPERATORS: [char; 6] = ['+', '-', '*', '/', '^', '='];

impl FromStr for Delimiter {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match (text, text.trim().parse()) {
            ("tab" | "\\t" | "\t", _) => Ok(Self::Mark('\t')),
            ("space" | " ", _) => Ok(Self::Spaces),
            ("none", _) => Ok(Self::None),
            (_, Ok(mark)) if !"\"'()[]{}.".contains(mark) && !char::is_alphanumeric(mark) => {
                Ok(Self::Mark(mark))
            }
            _ => Err(
                "write space, tab, none, or one character that is no letter, digit, point, quote or bracket",
            ),
        }
    }
}

/// As a word of the shell that `--delimiter` takes.
impl fmt::Display for Delimiter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Mark('\t') => f.write_str("tab"),
            Self::Mark(mark) => write!(f, "'{mark}'"),
            Self::Spaces => f.write_str("space"),
            Self::None => f.write_str("none"),
        }
    }
}

fn depth_change(character: char) -> i64 {
    match character {
        '(' | '[' | '{' => 1,
        ')' | ']' | '}' => -1,
        _ => 0,
    }
}

/// Whether a text leaves a bracket open.
pub fn is_open(text: &str) -> bool {
    text.bytes().map(|byte| depth_change(byte.into())).sum::<i64>() > 0
}

/// The text between the quotes that stand around a whole cell, or else the cell.
pub fn unquoted(cell: &str) -> &str {
    let between = |mark| {
        cell.trim()
            .strip_prefix(mark)?
            .strip_suffix(mark)
            .filter(|inner: &&str| !inner.contains(mark))
    };
    between('"').or_else(|| between('\'')).unwrap_or(cell)
}

/// The text in the brackets that stand around a whole row, as in `[1, 1728],` or Magma's `<1, 1728>`.
pub fn unwrapped(row: &str) -> Option<&str> {
    let inner =
        row.trim().strip_prefix(['[', '(', '{', '<'])?.strip_suffix([']', ')', '}', '>'])?;
    let mut depth = 0;
    inner.chars().all(|c| (depth += depth_change(c), depth >= 0).1).then(|| inner.trim_matches('*'))
}

/// Whether a cell is one real number in digits, such as `-7`, `1/2` or `1.5e+03`.
pub fn is_plain_number(cell: &str) -> bool {
    let is_digits = |text: &str| {
        let text = text.strip_prefix(['-', '+', '−']).unwrap_or(text);
        text.contains(|c: char| c.is_ascii_digit())
            && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
    };
    let cell = cell.trim();
    cell.ends_with(|c: char| c.is_ascii_digit() || c == '.')
        && cell.splitn(2, ['e', 'E', '/']).all(is_digits)
}

impl Delimiter {
    fn matches(self, character: char) -> bool {
        match self {
            Self::Mark(mark) => character == mark,
            Self::Spaces => character.is_whitespace(),
            Self::None => false,
        }
    }

    fn first_in(self, text: &str) -> usize {
        match self {
            Self::Mark(mark) => text.find(mark),
            _ => text.find(|c| self.matches(c)),
        }
        .unwrap_or(text.len())
    }

    /// The end of the first cell, where brackets, single quotes and the spaces around an operator are
    /// part of it. `None` if a bracket is never closed.
    fn end_of_group(self, text: &str) -> Option<usize> {
        if let Some((inner, after)) = text.strip_prefix('\'').and_then(|rest| rest.split_once('\''))
            && after[..self.first_in(after)].trim().is_empty()
        {
            return Some(inner.len() + 2 + self.first_in(after));
        }
        let (mut depth, is_tuple, mut joined_to) = (0, text.starts_with('<'), 0);
        for (at, character) in text.char_indices() {
            depth += depth_change(character)
                + i64::from(is_tuple) * (i64::from(character == '<') - i64::from(character == '>'));
            if depth > 0 || at < joined_to || !self.matches(character) {
                continue;
            }
            let (before, after) = (&text[..at], text[at..].trim_start());
            // A sign that touches what follows it starts a new cell, and so does the dash of a list's item.
            let starts_cell = after
                .strip_prefix(['+', '-'])
                .is_some_and(|rest| !rest.starts_with(char::is_whitespace));
            let goes_on = before.ends_with(OPERATORS) && before.len() > 1
                || after.starts_with(OPERATORS) && !starts_cell;
            // In a formula that has spaces, as x^2 + 191025 x has, a name after a number is a factor.
            let is_factor = joined_to > 0
                && before.ends_with(|c: char| c.is_ascii_digit())
                && after.starts_with(|c: char| c.is_alphabetic() || c == '\\');
            if self != Self::Spaces || !(goes_on || is_factor) {
                return Some(at);
            }
            joined_to = text.len() - after.len();
        }
        (depth <= 0).then_some(text.len())
    }

    /// The cells of a text, unless it ends inside double quotes. Those follow the rules of CSV. With
    /// `groups`, brackets and the like hold a cell together too.
    pub fn split(self, text: &str, mut groups: bool) -> Option<Vec<Cow<'_, str>>> {
        let (mut rest, mut cells) =
            (if self == Self::Spaces { text.trim() } else { text }, Vec::new());
        loop {
            rest = rest.trim_start_matches(|c: char| c.is_whitespace() && self != Self::Mark(c));
            let end = if let Some(quoted) = rest.strip_prefix('"') {
                let mut close = quoted.find('"')?;
                while quoted[close + 1..].starts_with('"') {
                    close += 2 + quoted[close + 2..].find('"')?;
                }
                let after = &quoted[close + 1..];
                let length = self.first_in(after);
                cells.push(Cow::Owned(quoted[..close].replace("\"\"", "\"") + &after[..length]));
                close + 2 + length
            } else {
                let grouped = groups.then(|| self.end_of_group(rest)).flatten();
                groups = grouped.is_some();
                let end = grouped.unwrap_or_else(|| self.first_in(rest));
                cells.push(Cow::Borrowed(rest[..end].trim_end()));
                end
            };
            let mut after = rest[end..].chars();
            if after.next().is_none() {
                return Some(cells);
            }
            rest = after.as_str();
        }
    }

    /// The cells that are not empty, with groups held together.
    pub fn pieces(self, text: &str) -> Vec<Cow<'_, str>> {
        let mut cells = self.split(text, true).unwrap_or_default();
        cells.retain(|cell| !cell.is_empty());
        cells
    }
}

/// Whether a text is several numbers side by side, which the reader would add up or take the last of.
pub fn is_several_numbers(text: &str) -> bool {
    if !text.ends_with(|c: char| c.is_ascii_digit() || matches!(c, '.' | ';' | ' ' | '\t')) {
        return false;
    }
    let is_mark = |c: char| c.is_whitespace() || c == ';';
    let mut words = text.split(is_mark).filter(|word| !word.is_empty());
    words.clone().all(is_plain_number) && words.nth(1).is_some()
}

/// Whether a line starts as an item of a list does, in YAML or Markdown.
pub fn is_listed(line: &str) -> bool {
    line.trim_start().strip_prefix('-').is_some_and(|rest| rest.starts_with(char::is_whitespace))
}
