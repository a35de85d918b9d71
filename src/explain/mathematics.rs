//! A formula of [`Prose`] in LaTeX, in the line or displayed.

use crate::theorem::Prose;

/// A formula of more characters than this is displayed.
const LONGEST_INLINE: usize = 44;
/// So is one with a longer number, or with half as many digits again in all, since TeX has few places to break it.
const LONGEST_NUMBER: usize = 20;
/// The characters in a line of a display.
const LINE: usize = 62;
/// A fraction or a matrix with a longer part is not stacked.
const LONGEST_STACKED: usize = 24;

const SYMBOLS: [(&str, &str); 21] = [
    (" digits", r"\text{ digits}"),
    ("Im ", r"\operatorname{Im}"),
    ("Re ", r"\operatorname{Re}"),
    ("exp", r"\exp"),
    ("log", r"\log"),
    ("Q", r"\mathbf{Q}"),
    ("Z", r"\mathbf{Z}"),
    ("τ", r"\tau "),
    ("ω", r"\omega "),
    ("≡", r"\equiv "),
    ("η", r"\eta "),
    ("ρ", r"\rho "),
    ("γ", r"\gamma "),
    ("π", r"\pi "),
    ("Δ", r"\Delta "),
    ("≤", r"\le "),
    ("≥", r"\ge "),
    ("≈", r"\approx "),
    ("√", r"\sqrt"),
    ("…", r"\ldots "),
    ("*", ""),
];

/// A formula as it is set.
pub enum Set {
    Inline(String),
    /// The lines of a display.
    Display(Vec<String>),
}

/// The text with `1.5e-9` as a power of ten.
fn powers_of_ten(text: &str) -> String {
    let (mut written, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('e') {
        let digits = after.strip_prefix('-').unwrap_or(after);
        let end = after.len() - digits.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        let is_power = before.ends_with(|c: char| c.is_ascii_digit())
            && digits.starts_with(|c: char| c.is_ascii_digit());
        written += &match before.strip_suffix('1') {
            _ if !is_power => format!("{before}e"),
            Some(start) if start.is_empty() || start.ends_with(' ') => {
                format!("{start}10^{{{}}}", &after[..end])
            }
            _ => format!(r"{before} \cdot 10^{{{}}}", &after[..end]),
        };
        rest = if is_power { &after[end..] } else { after };
    }
    written + rest
}

/// The text with each coefficient such as the `1/25` of `1/25*x` stacked, or else in brackets. With `all`, so is a constant term.
fn coefficients(text: &str, all: bool) -> String {
    let (mut written, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('/') {
        let (bottom, tail) = after
            .split_at(after.len() - after.trim_start_matches(|c: char| c.is_ascii_digit()).len());
        let start = match before.ends_with(')') {
            true => before.rfind('('),
            false => Some(before.rfind([' ', '(']).map_or(0, |at| at + 1)),
        };
        let Some(start) = start.filter(|_| !bottom.is_empty() && (all || tail.starts_with('*')))
        else {
            (written, rest) = (format!("{written}{before}/"), after);
            continue;
        };
        let (lead, top) = before.split_at(start + usize::from(before[start..].starts_with('-')));
        written += &match top.len().max(bottom.len()) <= LONGEST_STACKED {
            true => format!(r"{lead}\tfrac{{{}}}{{{bottom}}}", top.trim_matches(['(', ')'])),
            false => format!("{lead}({top}/{bottom})"),
        };
        rest = tail;
    }
    written + rest
}

/// The formula, if it is or ends in a short matrix `[a, b; c, d]`.
fn matrix(text: &str) -> Option<String> {
    let (lead, rows) = text.strip_suffix(']')?.split_once('[')?;
    let entries = rows.replace(", ", " & ").replace("; ", r" \\ ");
    (rows.contains(';') && rows.split(' ').all(|entry| entry.len() <= LONGEST_STACKED / 2))
        .then(|| format!(r"{lead}\bigl(\begin{{smallmatrix}} {entries} \end{{smallmatrix}}\bigr)"))
}

/// A part of a formula, or all of it.
fn spelled(text: &str, formula: &str) -> String {
    let is_polynomial = formula.contains("x^");
    let text = matrix(text).unwrap_or_else(|| powers_of_ten(&coefficients(text, is_polynomial)));
    let text = SYMBOLS.iter().fold(text, |text, (symbol, command)| text.replace(symbol, command));
    let tidy = [" ", "_", ")", "/", "|"]
        .iter()
        .fold(text, |text, next| text.replace(&format!(" {next}"), next));
    tidy.trim_end().into()
}

/// About how many digits would take the room of the text.
fn width(text: &str) -> usize {
    Prose(text.replace(['*', '^'], "")).plain().chars().count()
}

/// The formula cut before each operator and after each comma, except inside a short pair of brackets.
fn terms(text: &str) -> Vec<&str> {
    let (mut terms, mut start) = (Vec::new(), 0);
    for (at, _) in text.match_indices(' ') {
        let (before, after) = (&text[..at], &text[at + 1..]);
        let is_cut = before.ends_with(',')
            || after.starts_with(['+', '-', '≤', '=']) && after.chars().nth(1) == Some(' ');
        let open = before.rfind(['(', ')']).filter(|open| before[*open..].starts_with('('));
        let is_held =
            open.zip(after.find(')')).is_some_and(|(open, close)| at - open + close < LINE / 2);
        if is_cut && !is_held {
            terms.push(&text[start..at]);
            start = at + 1;
        }
    }
    terms.push(&text[start..]);
    terms
}

/// The formula in lines that start with an operator where that can be. A number that is too long for one
/// goes on after a backslash.
fn lines(text: &str) -> Vec<String> {
    let mut lines = vec![String::new()];
    for mut term in terms(text) {
        let last = lines.len() - 1;
        if width(&lines[last]) + width(term) < LINE {
            lines[last] += &format!(" {term}");
            continue;
        }
        let is_inside_number = |term: &str, at: usize| {
            term.get(at - 8..at + 8)
                .is_some_and(|own| own.bytes().all(|byte| byte.is_ascii_digit()))
        };
        while width(term) > LINE
            && let Some(at) = (16..=LINE).rev().find(|at| {
                is_inside_number(term, *at)
                    && term[..*at].matches('{').count() == term[..*at].matches('}').count()
            })
        {
            lines.push(format!(r"{}\backslash", &term[..at]));
            term = &term[at..];
        }
        lines.push(term.into());
    }
    lines
        .iter()
        .filter(|line| !line.is_empty())
        .map(|line| spelled(line.trim_start(), text))
        .collect()
}

/// The formula, without its dollar signs.
pub fn set(formula: &str) -> Set {
    let has_short_numbers = formula
        .split(|c: char| !c.is_ascii_digit() && c != '.')
        .all(|run| run.len() <= LONGEST_NUMBER);
    let digits = formula.chars().filter(char::is_ascii_digit).count();
    match has_short_numbers && 2 * digits <= 3 * LONGEST_NUMBER && width(formula) <= LONGEST_INLINE
    {
        true => Set::Inline(spelled(formula, formula)),
        false => Set::Display(lines(formula)),
    }
}
