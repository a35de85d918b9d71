//! The tokens, and the words that are tokens.

use super::literal::Literal;
use crate::input::fault::Span;

/// The kinds of token.
#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    Number(Literal<'a>),
    Name(&'a str),
    /// What stands between quotation marks.
    Text(&'a str),
    /// A whole exponent in raised digits.
    Superscript(i64),
    /// An operator, a bracket or a separator: one of `+ - * / ^ ± √ ∛ ∜ = ≔ , ; : . ! | < > ( ) [ ] { }`.
    Symbol(char),
    /// LaTeX's `\frac`.
    Fraction,
    Phrase(Phrase),
    End,
}

/// One token and its place.
#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub span: Span,
    /// What stands between it and the token before.
    pub gap: Gap,
}

/// What parts two tokens, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    /// A wide space, or the end of one formula and the start of another.
    Wide,
    Line,
    /// A prompt, which starts a new statement.
    Prompt,
}

/// A piece of a sentence that one of the systems prints, or that a paper has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phrase {
    Curve,
    NumberField,
    Cyclotomic,
    Polynomial,
    Degree,
    RootOf,
    Over,
    Where,
    And,
}

/// The phrases, in any case and with any spacing. One that starts with another comes before it.
#[rustfmt::skip]
const PHRASES: &[(&str, Kind)] = &[
    ("elliptic curve defined by", Kind::Phrase(Phrase::Curve)),
    ("elliptic curve with equation", Kind::Phrase(Phrase::Curve)),
    ("elliptic curve", Kind::Phrase(Phrase::Curve)),
    ("hyperelliptic curve defined by", Kind::Phrase(Phrase::Curve)),
    ("hyperelliptic curve", Kind::Phrase(Phrase::Curve)),
    ("number field", Kind::Phrase(Phrase::NumberField)),
    ("quadratic field", Kind::Phrase(Phrase::NumberField)),
    ("real quadratic field", Kind::Phrase(Phrase::NumberField)),
    ("imaginary quadratic field", Kind::Phrase(Phrase::NumberField)),
    ("cyclotomic field of order", Kind::Phrase(Phrase::Cyclotomic)),
    ("with defining polynomial", Kind::Phrase(Phrase::Polynomial)),
    ("with equation", Kind::Phrase(Phrase::Polynomial)),
    ("defined by", Kind::Phrase(Phrase::Polynomial)),
    ("and degree", Kind::Phrase(Phrase::Degree)),
    ("is a root of", Kind::Phrase(Phrase::RootOf)),
    ("over the", Kind::Phrase(Phrase::Over)),
    ("over", Kind::Phrase(Phrase::Over)),
    ("where", Kind::Phrase(Phrase::Where)),
    ("with", Kind::Phrase(Phrase::Where)),
    ("and", Kind::Phrase(Phrase::And)),
    ("is", Kind::Symbol('=')),
    ("rational field", Kind::Name("QQ")),
    ("finite field", Kind::Name("GF")),
    ("prime field", Kind::Name("GF")),
    ("ring of integers modulo", Kind::Name("GF")),
    ("j-invariant", Kind::Name("j")),
    ("j invariant", Kind::Name("j")),
    ("j$-invariant", Kind::Name("j")),
];

/// The phrase at the start of `text`, and its length.
pub fn phrase(text: &str) -> Option<(Kind<'static>, usize)> {
    let second = *text.as_bytes().get(1)?;
    if !second.is_ascii_alphabetic() && !text.starts_with('j') {
        return None;
    }
    PHRASES.iter().find_map(|(words, kind)| {
        let rest = words.split(' ').try_fold(text, |rest, word| {
            let (start, rest) = rest.trim_start().split_at_checked(word.len())?;
            let is_whole = !rest.starts_with(|c: char| c.is_alphanumeric() || c == '_');
            (start.eq_ignore_ascii_case(word) && is_whole).then_some(rest)
        })?;
        Some((*kind, text.len() - rest.len()))
    })
}

/// Whether the character can start a name.
pub fn is_letter(c: char) -> bool {
    c.is_alphabetic() && c != 'ˆ' || c == '_'
}

/// The length of a name such as `a`, `zeta5`, `zeta_{5}`, `g₂`, `y'` or Magma's `K.1`.
pub fn name_length(text: &str) -> usize {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut rest =
        text.trim_start_matches(|c| is_letter(c) || is_digit(c) || ('₀'..='₉').contains(&c));
    if text[..text.len() - rest.len()].ends_with('_') {
        let in_subscript = |c: char| c.is_alphanumeric() || matches!(c, '-' | ',' | '\\' | ' ');
        let subscript = rest.strip_prefix('{').map(|inner| inner.trim_start_matches(in_subscript));
        rest = subscript.and_then(|after| after.strip_prefix('}')).unwrap_or(rest);
    }
    let numbered = rest.strip_prefix(".1").or(rest.strip_prefix(".0"));
    text.len() - numbered.unwrap_or(rest).trim_start_matches(['\'', '′']).len()
}
