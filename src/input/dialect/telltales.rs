//! The words and marks that only some systems have.

use super::systems::*;

/// The systems that have a name, if not all do.
fn of_word(word: &str) -> Option<u8> {
    Some(match word {
        "ellinit" | "nfinit" | "bnfinit" | "rnfinit" | "ellfromj" | "ellfromeqn" | "Polrev"
        | "quadgen" | "quadpoly" | "polcyclo" | "polclass" | "sqrtn" => GP,
        "AA" | "QQbar" | "SR" | "polygen" | "EllipticCurve_from_j" => SAGE | PYTHON,
        "EllipticCurve" | "NumberField" | "QuadraticField" | "CyclotomicField" => {
            SAGE | PYTHON | MAGMA
        }
        "Rationals" | "jInvariant" | "HilbertClassPolynomial" => MAGMA,
        "elliptic_curve" | "number_field" | "quadratic_field" | "cyclotomic_field"
        | "polynomial_ring" => JULIA,
        _ => return None,
    })
}

#[rustfmt::skip]
const MARKS: &[(u8, &[&str])] = &[
    (SAGE, &[".<"]),
    (SAGE | PYTHON, &[".gen(", ".extension(", ".sqrt("]),
    (SAGE | PYTHON | MAXIMA, &["**"]),
    (MAGMA | MAXIMA | MATHEMATICA | LATEX, &[":="]),
    (MAXIMA, &["%i", "%pi", "%phi"]),
    (MATHEMATICA, &["*^"]),
    (LATEX | JULIA | MATHEMATICA, &["−", "√", "∛"]),
    (LATEX, &["^{", "_{", "\\)", "\\]", "\\,", "\\;", "²", "³"]),
];

/// Functions of GP that LaTeX has too, so that `7\sqrt(4)` may be a quotient.
const SHARED: &[&str] = &["sqrt", "exp", "cos", "sin", "tan", "log", "zeta", "gamma", "eta", "psi"];

fn word_at(text: &str) -> &str {
    &text[..text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(text.len())]
}

/// Whether a backslash before `rest` can only start a command of LaTeX.
fn is_command(rest: &str, earlier_words: &[&str]) -> bool {
    let word = word_at(rest);
    let is_call = SHARED.contains(&word) && rest[word.len()..].trim_start().starts_with('(');
    word.starts_with(char::is_alphabetic) && !is_call && !earlier_words.contains(&word)
}

/// Whether the first `$` of a text opens a formula. Maxima's ends a statement, and Magma's has a number.
fn opens_formula(before: &str, rest: &str) -> bool {
    let closed = rest.trim_start_matches('$').split_once('$');
    !before.trim_end().ends_with(|c: char| c.is_ascii_digit() || c == ')' || c == '%')
        && !before.ends_with(char::is_alphabetic)
        && closed.is_some_and(|(_, after)| !after.starts_with(|c: char| c.is_ascii_digit()))
}

/// Whether the last statement is closed, as Maxima demands.
pub fn ends_like_maxima(commands: &str) -> bool {
    let mut rest = commands.trim_end();
    while let Some((before, _)) = rest.strip_suffix("*/").and_then(|rest| rest.rsplit_once("/*")) {
        rest = before.trim_end();
    }
    rest.ends_with([';', '$'])
}

/// Whether a colon after `before` gives a name its value. Prose has `j: 1728` and `E: y^2 = …` too,
/// but does not go on to a second statement and close that.
fn assigns(before: &str, rest: &str) -> bool {
    before.trim_end().ends_with(|c: char| c.is_ascii_alphanumeric())
        && rest
            .split_once(';')
            .is_some_and(|(value, later)| !value.contains('=') && ends_like_maxima(later))
}

/// The systems that the commands may come from. Where the telltales contradict each other, every
/// system that has one is left. Python needs its prompt, or else `2^15` would be in doubt.
pub fn narrow(commands: &str, prompted: Systems) -> Systems {
    /// So many names are remembered, which is more than a text may use.
    const WORDS: usize = 256;
    let (mut common, mut named, mut words, mut at) = (u8::MAX, 0, Vec::new(), 0);
    let (has_commands, mut has_colon) = (commands.contains('\\'), false);
    let may_tell =
        |byte: &u8| !matches!(byte, b'0'..=b'9' | b' ' | b'+' | b'-' | b',' | b'[' | b']' | b')');
    while let Some(skipped) = commands.as_bytes()[at..].iter().position(may_tell) {
        at += skipped;
        let (before, rest) = commands.split_at(at);
        let until = |end: &str| rest.find(end).unwrap_or(rest.len());
        let mut length = rest.chars().next().map_or(1, char::len_utf8);
        let systems = match rest.as_bytes() {
            [b'a'..=b'z', b'^' | b' ' | b',' | b']', ..] if !has_commands => None,
            [first, ..] if first.is_ascii_alphabetic() => {
                let word = word_at(rest);
                length = word.len();
                if has_commands
                    && !before.ends_with('\\')
                    && words.len() < WORDS
                    && !words.contains(&word)
                {
                    words.push(word);
                }
                of_word(word)
                    .or((word == "Sqrt" && rest[length..].starts_with('[')).then_some(MATHEMATICA))
            }
            [b'*' | b'^' | b'/' | b'(', next, ..] if next.is_ascii_alphanumeric() => None,
            // What may be a comment tells nothing by its words.
            [b'#', ..] | [b'/', b'/', b' ', ..] => (None, length = until("\n")).0,
            [b'/', b'*', ..] => (Some(GP | MAGMA | MAXIMA), length = until("*/").max(1)).0,
            [b'(', b'*', ..] => (Some(MATHEMATICA), length = until("*)")).0,
            [b'\\', b'\\', ..] if common == LATEX => (None, length = 2).0,
            [b'\\', b'\\', ..] => {
                length = until("\n");
                let goes_on =
                    rest[2..length].trim_start().starts_with(['+', '-', '*', '/', '=', '&', '\\']);
                (!goes_on
                    || before.trim_end_matches(' ').ends_with(['\n', ';'])
                    || before.is_empty())
                .then_some(GP)
            }
            [b'\\', ..] if is_command(&rest[1..], &words) => Some(LATEX),
            [b':', next, ..] if *next != b'=' && !std::mem::replace(&mut has_colon, true) => {
                assigns(before, rest).then_some(MAXIMA)
            }
            [b'$', b'.', b'1', ..] => Some(MAGMA),
            [b'$', ..] => {
                (before.rfind('$').is_none() && opens_formula(before, rest)).then_some(LATEX)
            }
            _ => MARKS
                .iter()
                .find(|(_, marks)| marks.iter().any(|mark| rest.starts_with(mark)))
                .map(|row| row.0),
        };
        if let Some(systems) = systems {
            (common, named) = (common & systems, named | systems);
        }
        at += length;
    }
    let possible = if prompted == Systems::NONE { !PYTHON } else { prompted.0 };
    let choices = [common & possible, prompted.0, named & possible];
    Systems(choices.into_iter().find(|systems| *systems != 0).unwrap_or(possible))
}
