//! Numbers as they are written.

use crate::algebra::arb::integer_from_digits;
use crate::certificate::limits::INTEGER_BITS;
use crate::input::fault::{Fault, Span};
use crate::input::limits;
use rug::ops::Pow;
use rug::{Integer, Rational};

/// What the way a number is written says about its accuracy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// `1728`, or Mathematica's `2*^30`.
    Integer,
    /// `1.5` or `2e30`: exact or rounded, as the caller decides.
    Decimal,
    /// Sage's `1.414?`: good to one unit in the last place.
    Interval,
    /// Mathematica's ``1.5`20.``: good to so many significant digits, whatever is shown.
    Marked(u32),
}

/// A number without a sign. Its digits are converted only when its value is asked for.
#[derive(Clone, Copy, Debug)]
pub struct Literal<'a> {
    /// The digits, with the point and any line breaks still among them.
    mantissa: &'a str,
    /// The power of ten that the last digit stands for.
    last_place: i64,
    /// 10, or that of an integer such as `0x1F`.
    pub base: u32,
    pub notation: Notation,
    /// Whether a bare line break stands among its digits.
    pub joins_lines: bool,
    /// The `e`, `E` or `b` before the exponent.
    pub exponent_letter: Option<char>,
}

/// A bare line break joins digits into a number of at least this length,
const LONG_NUMBER: usize = 12;
/// or after a line of at least this length. Otherwise it more likely parts two values.
const LONG_LINE: usize = 40;

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    joins_lines: bool,
}

impl Scanner<'_> {
    fn rest(&self) -> &str {
        &self.text[self.at..]
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    /// Passes over digits and the line breaks among them, and returns the number of digits.
    fn digits(&mut self, earlier: usize) -> usize {
        let mut count = 0;
        loop {
            let run = leading_digits(self.rest());
            (count, self.at) = (count + run, self.at + run);
            if let Some(length) = group_mark(self.rest()).filter(|_| run > 0) {
                self.at += length;
                continue;
            }
            let Some(next) = after_line_break(self.rest()) else { return count };
            let continues = next.starts_with(|c: char| c.is_ascii_digit() || c == '.');
            let line = self.text[..self.at].bytes().rev().take(LONG_LINE);
            let wrapped = self.rest().starts_with('\\')
                || earlier + count + leading_digits(next) >= LONG_NUMBER
                || line.take_while(|&byte| byte != b'\n').count() == LONG_LINE;
            if !(continues && wrapped) {
                return count;
            }
            let is_bare = !self.rest().starts_with('\\');
            self.at = self.text.len() - next.len();
            self.joins_lines |= is_bare;
        }
    }

    /// The exponent after `marker`, if both come next. It saturates.
    fn exponent(&mut self, marker: &str) -> Option<i64> {
        let start = self.at;
        if self.eat(marker) {
            let negative = self.eat("-") || self.eat("−");
            let _ = negative || self.eat("+");
            let first = self.at;
            if leading_digits(self.rest()) > 0 && self.digits(0) > 0 {
                let size = digit_values(&self.text[first..self.at])
                    .fold(0i64, |size, digit| size.saturating_mul(10).saturating_add(digit));
                return Some(if negative { -size } else { size });
            }
        }
        self.at = start;
        None
    }
}

fn leading_digits(text: &str) -> usize {
    // A test of whole blocks, without an early exit, is compiled to vector instructions.
    let all_digits = |block: &&[u8; 32]| block.iter().fold(true, |all, b| all & b.is_ascii_digit());
    let whole = 32 * text.as_bytes().as_chunks().0.iter().take_while(all_digits).count();
    whole + text[whole..].bytes().take_while(u8::is_ascii_digit).count()
}

fn digit_values(text: &str) -> impl Iterator<Item = i64> {
    text.bytes().filter(u8::is_ascii_digit).map(|digit| i64::from(digit - b'0'))
}

/// The length of the mark that parts groups of three digits in LaTeX or Python, if one comes next.
fn group_mark(text: &str) -> Option<usize> {
    let mark = ["\\,", "_", "\u{202f}"].into_iter().find(|mark| text.starts_with(mark))?;
    (leading_digits(&text[mark.len()..]) == 3).then_some(mark.len())
}

/// What follows one line break, with its backslash and indentation, at the start of `text`.
fn after_line_break(text: &str) -> Option<&str> {
    let text = text.strip_prefix('\\').unwrap_or(text).trim_start_matches([' ', '\t', '\r']);
    Some(text.strip_prefix('\n')?.trim_start_matches([' ', '\t']))
}

impl<'a> Literal<'a> {
    /// The number that starts at byte `start` of `text`, and the byte after it. With
    /// `bigfloats`, Maxima's `b` marks an exponent too.
    pub fn scan(text: &'a str, start: usize, bigfloats: bool) -> Result<(Self, usize), Fault> {
        if let Some(found) = Self::in_other_base(text, start) {
            return found;
        }
        let mut scanner = Scanner { text, at: start, joins_lines: false };
        let whole = scanner.digits(0);
        // The point in Sage's `5.sqrt()` starts a method.
        let point = !scanner.rest().starts_with(".sqrt(") && scanner.eat(".");
        let fraction = if point { scanner.digits(whole) } else { 0 };
        let mantissa = &text[start..scanner.at];
        let interval = scanner.eat("?");
        let marked = (point && !scanner.rest().starts_with("``") && scanner.eat("`")).then(|| {
            let length = leading_digits(scanner.rest());
            // A mark without a number is for a double.
            let digits =
                scanner.rest()[..length].parse().unwrap_or(if length == 0 { 16 } else { u32::MAX });
            scanner.at += length;
            if length > 0 && scanner.eat(".") {
                scanner.at += leading_digits(scanner.rest());
            }
            digits.min(INTEGER_BITS / 4)
        });

        // PARI puts a space before the exponent of a number with a point.
        let count = if point { 5 + usize::from(bigfloats) } else { 3 };
        let markers = &["*^", "e", "E", " e", " E", "b"][..count];
        let found = markers.iter().find_map(|marker| Some((marker, scanner.exponent(marker)?)));
        let exponent = found.map_or(0, |(_, exponent)| exponent);
        let exponent_letter =
            found.and_then(|(marker, _)| marker.chars().find(char::is_ascii_alphabetic));
        let span = Span { start, end: scanner.at };
        check_exponent(exponent, span)?;

        let last_place = exponent - fraction as i64;
        let digits = ((whole + fraction) as i64 + last_place.max(0)).max(-last_place);
        if (digits - 1) as f64 * std::f64::consts::LOG2_10 > f64::from(INTEGER_BITS) {
            return Err(too_long(span));
        }
        let notation = match (interval, point || exponent_letter.is_some()) {
            _ if let Some(digits) = marked => Notation::Marked(digits),
            (true, _) => Notation::Interval,
            (false, true) => Notation::Decimal,
            (false, false) => Notation::Integer,
        };
        let joins_lines = scanner.joins_lines;
        Ok((
            Self { mantissa, last_place, base: 10, notation, joins_lines, exponent_letter },
            span.end,
        ))
    }

    /// The same for `0x1F`, `0o17` and `0b11`. `0xy` and `0b` are products.
    fn in_other_base(text: &'a str, start: usize) -> Option<Result<(Self, usize), Fault>> {
        let base = match text.as_bytes()[start..] {
            [b'0', b'x' | b'X', next, ..] if next.is_ascii_hexdigit() => 16,
            [b'0', b'o' | b'O', b'0'..=b'9', ..] => 8,
            [b'0', b'b' | b'B', b'0'..=b'9', ..] => 2,
            _ => return None,
        };
        let rest = text[start + 2..].trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let span = Span { start, end: text.len() - rest.len() };
        let mantissa = &text[start + 2..span.end];
        let (notation, exponent_letter) = (Notation::Integer, None);
        Some(if !mantissa.chars().all(|c| c.is_digit(base)) || rest.starts_with('.') {
            Err(span.fault(format!("this is not an integer in base {base}: write it in decimal, or write * for a product")))
        } else if mantissa.len() as u64 * u64::from(base.ilog2()) > u64::from(INTEGER_BITS) {
            Err(too_long(span))
        } else {
            Ok((
                Self {
                    mantissa,
                    last_place: 0,
                    base,
                    notation,
                    joins_lines: false,
                    exponent_letter,
                },
                span.end,
            ))
        })
    }

    /// The number exactly as written.
    pub fn value(&self) -> Rational {
        let digits = if self.base != 10 {
            Integer::from_str_radix(self.mantissa, self.base.cast_signed())
                .expect("the digits were checked")
        } else if self.mantissa.len() <= 18 {
            Integer::from(digit_values(self.mantissa).fold(0, |value, digit| 10 * value + digit))
        } else {
            integer_from_digits(self.mantissa)
        };
        if self.last_place == 0 { digits.into() } else { self.unit() * digits }
    }

    /// One unit in the last place.
    pub fn unit(&self) -> Rational {
        Rational::from(10).pow(self.last_place as i32)
    }

    /// How far an approximation that is written so may be off.
    pub fn error(&self) -> Rational {
        match (self.notation, self.value()) {
            (Notation::Marked(digits), value) => {
                let size = if value == 0 { Rational::from(1) } else { value };
                size * Rational::from(10).pow(1 - digits.cast_signed())
            }
            _ => self.unit(),
        }
    }

    /// Whether it is an integer with `.` or `.0` after it.
    pub fn is_round(&self) -> bool {
        let ends_early = self.mantissa.ends_with('.') && self.last_place == 0
            || self.mantissa.ends_with(".0") && self.last_place == -1;
        ends_early && self.notation == Notation::Decimal
    }

    /// Whether it and this text after it may be Fortran's 0.1234+104, which has no room for its E.
    pub fn may_lack_its_e(&self, after: &str) -> bool {
        let exponent = after
            .strip_prefix(['+', '-'])
            .filter(|rest| leading_digits(rest) == 3 && !rest.starts_with('0'));
        let is_last = exponent.is_some_and(|rest| {
            !rest[3..].starts_with(|c: char| c.is_alphabetic() || "./*^".contains(c))
        });
        is_last
            && self.exponent_letter.is_none()
            && self.mantissa.find('.').is_some_and(|point| point <= 1)
            && self.last_place < 0
    }

    /// Whether the exponent stands for digits that are not shown, as in `2.62537E+17`.
    pub fn hides_digits(&self) -> bool {
        self.notation == Notation::Decimal && self.last_place > 0
    }
}

/// Refuses an exponent past the limit.
pub fn check_exponent(exponent: i64, span: Span) -> Result<i64, Fault> {
    let limit = limits::EXPONENT;
    if !(-limit..=limit).contains(&exponent) {
        return Err(span.limit(format!("the exponent is past the limit of {limit}")));
    }
    Ok(exponent)
}

/// The fault of a number with too many bits.
pub fn too_long(span: Span) -> Fault {
    span.limit(format!("this number is past the limit of {INTEGER_BITS} bits"))
}
