//! Text to tokens. Comments and spacing end here.

use super::latex::{self, Meaning};
use super::literal::{Literal, check_exponent};
use super::token::{Gap, Kind, Token, is_letter, name_length, phrase};
use super::transcript::PROMPT;
use crate::input::fault::{Fault, Span, quoted};
use crate::input::limits;

/// Spellings of symbols. One that starts with another comes before it.
const SYMBOLS: &[(char, &[&str])] = &[
    ('±', &["+/-", "+/−", "±"]),
    ('+', &["+"]),
    ('^', &["^", "**", "ˆ"]),
    ('*', &["*", "×", "·", "⋅", "∗"]),
    ('-', &["-", "−", "–", "‐", "‑", "‒", "—"]),
    ('/', &["//", "/", "÷", "⁄", "∕"]),
    ('=', &["==", "="]),
    ('≔', &[":=", "≔"]),
    (':', &[":"]),
    ('√', &["√"]),
    ('∛', &["∛"]),
    ('∜', &["∜"]),
];
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Reads the tokens in one span of a text, one at a time.
#[derive(Clone)]
pub struct Lexer<'a> {
    /// The text up to the end of the span.
    text: &'a str,
    at: usize,
    count: usize,
    /// Whether `1.5b6` is Maxima's bigfloat, as it is where no variable can be called b.
    bigfloats: bool,
    /// Whether a `$` has opened a formula that is not yet closed.
    in_formula: bool,
    /// Whether the next `}` ends the words of a `\text`.
    in_words: bool,
    /// The gap since the last token.
    gap: Gap,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, span: Span, bigfloats: bool) -> Self {
        let (text, at) = (&text[..span.end], span.start);
        Self { text, at, count: 0, bigfloats, in_formula: false, in_words: false, gap: Gap::None }
    }

    /// The next token, and `End` for ever after the last.
    pub fn next(&mut self) -> Result<Token<'a>, Fault> {
        self.gap = Gap::None;
        loop {
            let start = self.at;
            let Some(kind) = self.scan()? else { continue };
            let span = Span { start, end: self.at };
            self.count += 1;
            if self.count > limits::TOKENS {
                let limit = limits::TOKENS;
                return Err(span.limit(format!("the text is past the limit of {limit} symbols")));
            }
            return Ok(Token { kind, span, gap: self.gap });
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take(&mut self, length: usize) -> &'a str {
        self.at += length;
        &self.text[self.at - length..self.at]
    }

    fn skip(&mut self, length: usize, gap: Gap) -> Result<Option<Kind<'a>>, Fault> {
        (self.at, self.gap) = (self.at + length, self.gap.max(gap));
        Ok(None)
    }

    fn ahead(&self, length: usize) -> Span {
        Span { start: self.at, end: self.at + length }
    }

    /// Passes over one token, or over one piece of spacing.
    fn scan(&mut self) -> Result<Option<Kind<'a>>, Fault> {
        let rest = self.rest();
        let Some(first) = rest.chars().next() else { return Ok(Some(Kind::End)) };
        let after = &rest[first.len_utf8()..];
        let kind = match first {
            ' ' => return self.skip(1, Gap::Space),
            '0'..='9' | '.' if first != '.' || after.starts_with(|c: char| c.is_ascii_digit()) => {
                let (literal, end) = Literal::scan(self.text, self.at, self.bigfloats)?;
                self.at = end;
                Kind::Number(literal)
            }
            '}' if std::mem::take(&mut self.in_words) => return self.skip(1, Gap::Space),
            '(' | '/' | '#' | '\\' if let Some(length) = self.comment()? => {
                return self.skip(length, Gap::Space);
            }
            '(' | ')' | '[' | ']' | '{' | '}' | ',' | '|' | ';' | '<' | '>' | '!' => {
                self.take(1);
                Kind::Symbol(first)
            }
            '.' if self.gap == Gap::None && after.starts_with(|c| is_letter(c) || c == '<') => {
                self.take(1);
                Kind::Symbol('.')
            }
            '$' if rest.starts_with("$.1") => Kind::Name(self.take(3)),
            '$' => {
                self.in_formula = !self.in_formula;
                let length =
                    if after.starts_with('$') && !after.starts_with("$.1") { 2 } else { 1 };
                return self.skip(length, if self.in_formula { Gap::Space } else { Gap::Wide });
            }
            '%' => Kind::Name(self.take(1 + name_length(after))),
            '\\' => return self.command(),
            '"' | '\'' => return self.quotation(first),
            '\u{2028}' => return self.skip(first.len_utf8(), Gap::Line),
            '\n' => return self.skip(1, Gap::Line),
            PROMPT => return self.skip(1, Gap::Prompt),
            '&' | '~' if self.is_latex() => return self.skip(1, Gap::Space),
            _ if first.is_whitespace() || matches!(first, '\u{feff}' | '\u{200b}') => {
                return self.skip(first.len_utf8(), Gap::Space);
            }
            _ if is_letter(first) => match phrase(rest) {
                Some((kind, length)) => (kind, self.take(length)).0,
                None => Kind::Name(self.take(name_length(rest))),
            },
            _ => self.symbol(first)?,
        };
        Ok(Some(kind))
    }

    /// Whether the line so far, or the start of the text, has a mark of LaTeX.
    fn is_latex(&self) -> bool {
        let near = &self.text[self.text.floor_char_boundary(self.at.saturating_sub(200))..self.at];
        self.in_formula
            || near.contains("^{")
            || self.rest().starts_with('&')
            || near.contains('&')
            || [near, &self.text[..self.text.floor_char_boundary(self.at.min(200))]].iter().any(
                |part| {
                    part.split('\\')
                        .skip(1)
                        .any(|name| name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '['))
                },
            ) && !near.contains("\\p ")
    }

    /// The length of the comment that starts here, if one does.
    fn comment(&self) -> Result<Option<usize>, Fault> {
        let rest = self.rest();
        for (open, close) in [("/*", "*/"), ("(*", "*)"), ("#=", "=#")] {
            if let Some(body) = rest.strip_prefix(open) {
                let unclosed =
                    || self.ahead(2).fault(format!("this comment is never closed: add {close}"));
                return Ok(Some(body.find(close).ok_or_else(unclosed)? + 4));
            }
        }
        let Some(mark) = ["#", "//", "\\\\"].into_iter().find(|mark| rest.starts_with(mark)) else {
            return Ok(None);
        };
        let line = rest.split('\n').next().unwrap_or(rest);
        let words = line[mark.len()..].trim();
        let before = self.text[..self.at].trim_end_matches([' ', '\t']);
        let stands_apart = before.is_empty() || before.ends_with(['\n', ';', PROMPT]);
        let starts_with_word = words.chars().take_while(|c| c.is_alphabetic()).count() > 1;
        let is_comment = match mark {
            // A spreadsheet's #VALUE! or #N/A is no comment.
            "#" => !(line.ends_with(['!', '?']) && !line.contains(' ') || line == "#N/A"),
            // Julia's 1//2 is a fraction.
            "//" if !stands_apart && self.gap == Gap::None && !line.starts_with("// ") => false,
            "\\\\" if self.is_latex() => false,
            _ if stands_apart || starts_with_word || words.is_empty() => true,
            "\\\\" if !words.starts_with(['+', '-', '*', '/', '=', '&', '\\']) => true,
            _ => {
                return Err(self.ahead(2).fault(
                    "this may start a comment or go on with the value: remove it, or put a ; before a comment",
                ));
            }
        };
        Ok(is_comment.then_some(line.len()))
    }

    /// A string, or the quote before a GP variable.
    fn quotation(&mut self, mark: char) -> Result<Option<Kind<'a>>, Fault> {
        let inner = &self.rest()[1..];
        let end = inner
            .find([mark, '\n', ')', ']'])
            .filter(|end| mark == '"' || inner[*end..].starts_with(mark));
        let after_digit = self.text[..self.at].ends_with(|c: char| c.is_ascii_digit());
        match end.map(|_| inner.split_once(mark)) {
            Some(Some((text, _)))
                if !after_digit && (mark == '"' || !text.ends_with([' ', ','])) =>
            {
                self.take(text.len() + 2);
                Ok(Some(Kind::Text(text)))
            }
            _ if mark == '\'' && !after_digit && inner.starts_with(is_letter) => {
                self.skip(1, Gap::None)
            }
            _ => Err(self.ahead(1).fault(stray(mark))),
        }
    }

    fn symbol(&mut self, first: char) -> Result<Kind<'a>, Fault> {
        for (symbol, spellings) in SYMBOLS {
            if let Some(spelling) = spellings.iter().find(|s| self.rest().starts_with(**s)) {
                self.take(spelling.len());
                return Ok(Kind::Symbol(*symbol));
            }
        }
        let start = self.at;
        let unsigned = self.rest().strip_prefix(['⁻', '⁺']).unwrap_or(self.rest());
        let after = unsigned.trim_start_matches(|c| RAISED_DIGITS.contains(c));
        if after.len() == unsigned.len() {
            return Err(self.ahead(first.len_utf8()).fault(stray(first)));
        }
        let raised = self.take(self.rest().len() - after.len());
        let size = raised
            .chars()
            .filter_map(|c| RAISED_DIGITS.chars().position(|digit| digit == c))
            .fold(0i64, |size, digit| size.saturating_mul(10).saturating_add(digit as i64));
        let exponent = if first == '⁻' { -size } else { size };
        Ok(Kind::Superscript(check_exponent(exponent, Span { start, end: self.at })?))
    }

    /// A LaTeX command, or one or two backslashes that continue a line.
    fn command(&mut self) -> Result<Option<Kind<'a>>, Fault> {
        let rest = &self.rest()[1..];
        if rest.starts_with(|c: char| c.is_whitespace() || c == '\\') {
            let after = rest
                .strip_prefix('\\')
                .unwrap_or(rest)
                .trim_start_matches(|c: char| c.is_whitespace() && c != PROMPT);
            let gap = if rest.starts_with('\\') { Gap::Wide } else { Gap::Space };
            return self.skip(self.rest().len() - after.len(), gap);
        }
        match latex::command(rest) {
            Some((Meaning::Token(kind), length)) => Ok(Some((kind, self.take(1 + length)).0)),
            Some((Meaning::Spacing(gap), length)) => self.skip(1 + length, gap),
            Some((Meaning::Words, length)) => {
                self.in_words = true;
                self.skip(1 + length, Gap::Space)
            }
            None => {
                let length = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
                let span = self.ahead(1 + length);
                Err(span.fault(match &rest[..length] {
                    "dots" | "ldots" | "cdots" => stray('…'),
                    "approx" | "simeq" | "sim" => stray('≈'),
                    _ => format!("{} is not understood", quoted(&self.text[span.start..span.end])),
                }))
            }
        }
    }
}

fn stray(character: char) -> String {
    let remedy = match character {
        '`' => "remove Mathematica's precision mark, and any digits past that precision",
        '…' => "write every digit or term that is known, and no dots after them",
        '.' => {
            "a point belongs in a decimal or before a method, and nothing may be left out for dots"
        }
        '≈' => "give the number alone",
        '\'' | '’' => "write a number without separators",
        '"' => "this quotation mark is never closed",
        '~' => {
            "a column holds coordinates on GP's integral basis, which is not known here: apply nfbasistoalg"
        }
        '?' => "Sage's mark for an interval comes straight after the digits",
        _ => "an expression has numbers, names, + - * / ^ and brackets",
    };
    format!("unexpected character {character:?}: {remedy}")
}
