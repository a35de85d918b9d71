//! Text to tokens. Every system's spelling of an operator becomes the same token here.

use super::fault::{Fault, Span, quoted};
use super::limits;
use super::literal::{Literal, check_exponent};

/// The kinds of token.
#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    Number(Literal<'a>),
    Name(&'a str),
    /// A whole exponent in raised digits.
    Superscript(i64),
    /// An operator, a bracket or a separator: one of `+ - * / ^ ± √ = , | ( ) [ ] { }`.
    Symbol(char),
    /// LaTeX's `\frac`.
    Fraction,
    End,
}

/// One token and its place.
#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub span: Span,
}

/// Spellings of symbols. One that starts with another comes before it.
const SYMBOLS: &[(char, &[&str])] = &[
    ('±', &["+/-", "+/−", "±"]),
    ('+', &["+"]),
    ('^', &["^", "**", "ˆ"]),
    ('*', &["*", "×", "·", "⋅", "∗"]),
    ('-', &["-", "−", "–", "‐", "‑", "‒", "—"]),
    ('/', &["/", "÷", "⁄", "∕"]),
    ('=', &["==", "="]),
    ('√', &["√"]),
];
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Reads the tokens in one span of a text, one at a time.
pub struct Lexer<'a> {
    /// The text up to the end of the span.
    text: &'a str,
    at: usize,
    count: usize,
    /// Whether `axy` is the product of `a`, `x` and `y`.
    in_equation: bool,
    /// A name that is never such a product.
    generator: Option<&'a str>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, span: Span, generator: Option<&'a str>) -> Self {
        let text = &text[..span.end];
        Self {
            text,
            at: span.start,
            count: 0,
            in_equation: text[span.start..].contains('='),
            generator,
        }
    }

    /// The next token, and `End` for ever after the last.
    pub fn next(&mut self) -> Result<Token<'a>, Fault> {
        loop {
            let start = self.at;
            let Some(kind) = self.scan()? else { continue };
            let span = Span { start, end: self.at };
            self.count += 1;
            if self.count > limits::TOKENS {
                let limit = limits::TOKENS;
                return Err(span.limit(format!("the text is past the limit of {limit} symbols")));
            }
            return Ok(Token { kind, span });
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take(&mut self, length: usize) -> &'a str {
        self.at += length;
        &self.text[self.at - length..self.at]
    }

    /// Passes over one token, or over one piece of spacing.
    fn scan(&mut self) -> Result<Option<Kind<'a>>, Fault> {
        let rest = self.rest();
        let Some(first) = rest.chars().next() else { return Ok(Some(Kind::End)) };
        let digit_follows = || rest[1..].starts_with(|c: char| c.is_ascii_digit());
        let kind = match first {
            '0'..='9' | '.' if first != '.' || digit_follows() => {
                let (literal, end) = Literal::scan(self.text, self.at)?;
                self.at = end;
                Kind::Number(literal)
            }
            '(' | ')' | '[' | ']' | '{' | '}' | ',' | '|' => {
                self.take(1);
                Kind::Symbol(first)
            }
            '$' if rest.starts_with("$.1") => Kind::Name(self.take(3)),
            '\\' => return self.command(),
            _ if first.is_whitespace() || matches!(first, '$' | '\u{feff}' | '\u{200b}') => {
                self.take(first.len_utf8());
                return Ok(None);
            }
            _ if is_letter(first) => Kind::Name(self.name()),
            _ => self.symbol(first)?,
        };
        Ok(Some(kind))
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
            return Err(Span { start, end: start + first.len_utf8() }.fault(stray(first)));
        }
        let raised = self.take(self.rest().len() - after.len());
        let size = raised
            .chars()
            .filter_map(|c| RAISED_DIGITS.chars().position(|digit| digit == c))
            .fold(0i64, |size, digit| size.saturating_mul(10).saturating_add(digit as i64));
        let exponent = if first == '⁻' { -size } else { size };
        Ok(Kind::Superscript(check_exponent(exponent, Span { start, end: self.at })?))
    }

    fn name(&mut self) -> &'a str {
        let name = &self.rest()[..name_length(self.rest())];
        if !self.in_equation || Some(name) == self.generator {
            return self.take(name.len());
        }
        self.take(name.trim_end_matches(['x', 'y', 'X', 'Y']).len().max(1))
    }

    /// A LaTeX command, or a backslash that continues a line.
    fn command(&mut self) -> Result<Option<Kind<'a>>, Fault> {
        let start = self.at;
        self.take(1);
        let rest = self.rest();
        let length = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
        let kind = match &rest[..length] {
            "" if rest.starts_with(char::is_whitespace) => None,
            "" if rest.starts_with([',', ';', '!', '(', ')']) => {
                self.take(1);
                None
            }
            "left" | "right" | "quad" | "displaystyle" | "mathrm" => None,
            "cdot" | "times" => Some(Kind::Symbol('*')),
            "pm" => Some(Kind::Symbol('±')),
            "sqrt" => Some(Kind::Symbol('√')),
            "frac" | "dfrac" | "tfrac" => Some(Kind::Fraction),
            "alpha" | "beta" | "gamma" | "delta" | "epsilon" | "varepsilon" | "zeta" | "eta"
            | "theta" | "lambda" | "mu" | "nu" | "xi" | "pi" | "rho" | "sigma" | "tau" | "phi"
            | "varphi" | "psi" | "omega" => {
                return Ok(Some(Kind::Name(self.take(name_length(rest)))));
            }
            _ => {
                let span = Span { start, end: self.at + length };
                let command = quoted(&self.text[start..span.end]);
                return Err(span.fault(format!("{command} is not understood: remove it")));
            }
        };
        self.take(length);
        Ok(kind)
    }
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() && c != 'ˆ'
}

/// The length of a name such as `a`, `zeta5`, `zeta_{5}` or Magma's `K.1`.
fn name_length(text: &str) -> usize {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut rest = text.trim_start_matches(|c| is_letter(c) || is_digit(c) || c == '_');
    if text[..text.len() - rest.len()].ends_with('_') {
        let subscript = rest.strip_prefix('{').map(|inner| inner.trim_start_matches(is_digit));
        rest = subscript.and_then(|after| after.strip_prefix('}')).unwrap_or(rest);
    }
    text.len() - rest.strip_prefix(".1").unwrap_or(rest).len()
}

fn stray(character: char) -> String {
    let remedy = match character {
        '`' => "remove Mathematica's precision mark, and any digits past that precision",
        '.' | '…' => "write every digit that is known, and no dots after them",
        ';' => "give one value, and separate a curve's coefficients with commas",
        '\'' | '’' | '_' => "write a number without separators",
        _ => "an expression has numbers, one variable, + - * / ^ and brackets",
    };
    format!("unexpected character {character:?}: {remedy}")
}
