//! Text to tokens. Comments and spacing end here.

use super::latex::{self, Meaning};
use super::literal::{Literal, Notation, check_exponent};
use super::token::{Gap, Kind, Token, is_letter, name_length, phrase};
use super::transcript::PROMPT;
use crate::input::dialect::{Dialect, differences as differ};
use crate::input::fault::{Fault, Span, quoted};
use crate::input::limits;
use crate::input::remarks::Topic;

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
/// What shows that a line goes on with a value.
const OPERATORS: [char; 7] = ['+', '-', '*', '/', '=', '&', '\\'];
const RAISED_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Reads the tokens in one span of a text, one at a time.
#[derive(Clone)]
pub struct Lexer<'a> {
    /// The text up to the end of the span.
    text: &'a str,
    dialect: &'a Dialect,
    at: usize,
    /// Whether the last token can end an operand.
    after_operand: bool,
    /// The brackets that are open.
    depth: i64,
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
    pub fn new(text: &'a str, span: Span, dialect: &'a Dialect, bigfloats: bool) -> Self {
        let (text, at, gap) = (&text[..span.end], span.start, Gap::None);
        let [after_operand, in_formula, in_words] = [false; 3];
        Self {
            text,
            dialect,
            at,
            after_operand,
            depth: 0,
            count: 0,
            bigfloats,
            in_formula,
            in_words,
            gap,
        }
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
            let closes = matches!(kind, Kind::Symbol(')' | ']' | '}'));
            self.depth +=
                i64::from(matches!(kind, Kind::Symbol('(' | '[' | '{'))) - i64::from(closes);
            self.after_operand =
                closes || matches!(kind, Kind::Number(_) | Kind::Name(_) | Kind::Superscript(_));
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

    /// Whether an operator could stand here.
    fn follows_operand(&self) -> bool {
        self.after_operand && (self.gap < Gap::Line || self.gap == Gap::Line && self.depth > 0)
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
                if literal.base != 10 {
                    self.dialect.allow(differ::OTHER_BASE, self.ahead(end - self.at))?;
                }
                if literal.notation == Notation::Decimal
                    && literal.may_lack_its_e(&self.text[end..])
                {
                    self.dialect.warn(Topic::Digits, "a number like 0.1234+104 was read as a sum; if it is Fortran's 0.1234E+104, write the E");
                }
                self.at = end;
                Kind::Number(literal)
            }
            '}' if std::mem::take(&mut self.in_words) => return self.skip(1, Gap::Space),
            // Most operators stand alone, and need no search.
            '+' | '-' | '*' | '/'
                if after.starts_with(|c: char| c.is_ascii_alphanumeric() || c == ' ') =>
            {
                self.take(1);
                Kind::Symbol(first)
            }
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
                self.dialect.allow(differ::DOLLAR, self.ahead(1))?;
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
            '&' | '~' if first == '&' || self.dialect.shares(differ::AMPERSAND) => {
                self.dialect.allow(differ::AMPERSAND, self.ahead(1))?;
                return self.skip(1, Gap::Space);
            }
            _ if first.is_whitespace() || matches!(first, '\u{feff}' | '\u{200b}') => {
                return self.skip(first.len_utf8(), Gap::Space);
            }
            _ if is_letter(first) => match phrase(rest) {
                Some((kind, length)) => {
                    if &rest[..length] == "is" {
                        self.dialect.allow(differ::IS, self.ahead(length))?;
                    }
                    (kind, self.take(length)).0
                }
                None => Kind::Name(self.take(name_length(rest))),
            },
            _ => self.symbol(first)?,
        };
        Ok(Some(kind))
    }

    /// The length of the comment that starts here, if one does.
    fn comment(&self) -> Result<Option<usize>, Fault> {
        let (rest, dialect, place) = (self.rest(), self.dialect, self.ahead(2));
        for (open, close) in [("/*", "*/"), ("(*", "*)"), ("#=", "=#")] {
            let Some(body) = rest.strip_prefix(open) else { continue };
            match (body.find(close), open) {
                (Some(end), "#=") => {
                    return dialect.allow(differ::BLOCK_COMMENT, place).map(|()| Some(end + 4));
                }
                (Some(end), _) => return Ok(Some(end + 4)),
                (None, "#=") => {}
                (None, _) => {
                    return Err(place.fault(format!("this comment is never closed: add {close}")));
                }
            }
        }
        let Some(mark) = ["#", "//", "\\\\"].into_iter().find(|mark| rest.starts_with(mark)) else {
            return Ok(None);
        };
        let line = rest.split('\n').next().unwrap_or(rest);
        let words = line[mark.len()..].trim();
        let is_prose =
            words.is_empty() || words.chars().take_while(|c| c.is_alphabetic()).count() > 1;
        let (is_comment, row) = match mark {
            // A spreadsheet's #VALUE! or #N/A is no comment.
            "#" if line.ends_with(['!', '?']) && !line.contains(' ') || line == "#N/A" => {
                return Ok(None);
            }
            "#" if self.may_be_length(words) && dialect.doubts(differ::HASH) => {
                (true, differ::HASH)
            }
            "#" if self.after_operand && dialect.may_be_maxima() => (true, differ::NOT_EQUAL),
            "\\\\" if dialect.opposes(differ::BACKSLASH_COMMENT) => return Ok(None),
            "\\\\" if dialect.shares(differ::BACKSLASH_COMMENT) => return Ok(Some(line.len())),
            "\\\\" if !words.starts_with(OPERATORS) => (true, differ::BACKSLASH_COMMENT),
            _ if mark == "#" || !self.follows_operand() => return Ok(Some(line.len())),
            "//" if dialect.shares(differ::SLASH_COMMENT) => return Ok(Some(line.len())),
            "//" if dialect.shares(differ::FRACTION) => return Ok(None),
            "//" if self.gap == Gap::None && !line.starts_with("// ") => (false, differ::FRACTION),
            "//" if is_prose || dialect.opposes(differ::SLASH_COMMENT) => {
                (true, differ::SLASH_COMMENT)
            }
            _ => {
                return Err(place.fault(
                    "this may start a comment or go on with the value: remove it, or put a ; before a comment",
                ));
            }
        };
        dialect.allow(row, place).map(|()| is_comment.then_some(line.len()))
    }

    /// Whether `#` and these words could be code: GP's primorial `5#`, or the length `#v`.
    fn may_be_length(&self, words: &str) -> bool {
        let goes_on = |rest: &str| {
            rest.is_empty()
                || rest.starts_with(OPERATORS)
                || rest.starts_with([';', ',', ')', ']', '^', '%', '<', '>', '!'])
        };
        if self.follows_operand() {
            return goes_on(words)
                || words.starts_with('#') && goes_on(words.trim_start_matches(['#', ' ']));
        }
        let (name, rest) = words.split_at(name_length(words));
        // A long script is searched near its end only, so that many comments stay cheap.
        let earlier =
            &self.text[self.text.floor_char_boundary(self.at.saturating_sub(4096))..self.at];
        let wants_operand = earlier.trim_end_matches(' ').ends_with(OPERATORS);
        rest.starts_with(['[', '(', '"', '%'])
            || wants_operand && self.dialect.opposes(differ::HASH)
            || !name.is_empty()
                && goes_on(rest.trim_start())
                && (wants_operand || earlier.contains(name))
    }

    /// A string, or a variable of GP with its quote.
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
                Ok(Some(Kind::Name(self.take(1 + name_length(inner)))))
            }
            _ => Err(self.ahead(1).fault(stray(mark))),
        }
    }

    fn symbol(&mut self, first: char) -> Result<Kind<'a>, Fault> {
        for (symbol, spellings) in SYMBOLS {
            if let Some(spelling) = spellings.iter().find(|s| self.rest().starts_with(**s)) {
                match *spelling {
                    "^" => self.dialect.allow(differ::CARET, self.ahead(1))?,
                    "÷" => {
                        self.dialect.allow(differ::DIVISION_SIGN, self.ahead(spelling.len()))?
                    }
                    _ => {}
                }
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
        let ends_line = rest.trim_start_matches([' ', '\t', '\r']).starts_with('\n');
        if self.follows_operand() && !ends_line && !rest.starts_with('\\') {
            self.dialect.allow(differ::BACKSLASH, self.ahead(1))?;
        }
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
                    "" => {
                        "GP's rounded quotient is not understood: write /, or give the value".into()
                    }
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
            "a point can stand only in a decimal or before a method, and dots cannot stand for terms that are left out"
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
