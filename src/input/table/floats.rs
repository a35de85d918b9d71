//! A plain float in a table, which needs none of the reader's work. A test holds this to the reader.

use crate::algebra::Ball;
use crate::input::syntax::{Literal, Notation};
use rug::Rational;

/// The decimal at the start of a text, with its sign, and the rest of the text.
fn decimal(text: &str) -> Option<(Rational, &str)> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let length = unsigned.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
    let (literal, end) = Literal::scan(unsigned, 0, false)
        .ok()
        .filter(|_| unsigned.starts_with(|c: char| c.is_ascii_digit()))?;
    let is_plain = literal.notation == Notation::Decimal
        && end <= length + 6
        && length < 100
        && !unsigned[..end].contains([' ', '\n']);
    let value = (is_plain && !literal.may_lack_its_e(&unsigned[end..])).then(|| literal.value())?;
    Some((if text.starts_with('-') { -value } else { value }, &unsigned[end..]))
}

/// The exact value of a complex number such as `(1.5-2.5j)` or `1.5e+03 + 2.5*I`.
pub fn complex(text: &str) -> Option<Ball> {
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    let (re, rest) = decimal(inner)?;
    let rest = rest.trim_start_matches(' ');
    let (size, unit) = decimal(rest.strip_prefix(['-', '+'])?.trim_start_matches(' '))
        .filter(|_| !rest[1..].trim_start().starts_with(['-', '+']))?;
    let im = if rest.starts_with('-') { -size } else { size };
    (matches!(unit, "j" | "i" | "im" | "*I") && im != 0).then(|| Ball {
        re,
        im,
        radius: Rational::new(),
    })
}

/// The same from its two parts.
pub fn from_parts(re: &str, im: &str) -> Option<Ball> {
    let whole = |text| decimal(text).filter(|(_, rest)| rest.is_empty()).map(|(value, _)| value);
    Some(Ball { re: whole(re)?, im: whole(im).filter(|im| *im != 0)?, radius: Rational::new() })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::{Decimals, Reader, Wanted};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn a_plain_float_is_what_the_reader_makes_of_it(
            (re, sign, im, unit) in (
                "[-+]?[0-9]{1,3}(\\.[0-9]{0,4})?( ?[eE][-+]?[0-9]{1,2})?", " ?[-+]{1,2} ?",
                "[0-9]{1,3}(\\.[0-9]{0,4})?([eE][-+]?[0-9]{1,2})?", "j|i|im|\\*I|j\\)|J|",
            )
        ) {
            let text = [if unit.ends_with(')') { "(" } else { "" }, &re, &sign, &im, &unit].concat();
            for (ball, text) in [(complex(&text), text), (from_parts(&re, &im), format!("({re}) + ({im})*I"))] {
                if ball.is_some() {
                    let ([input], remarks) = Reader::new(None, Decimals::Exact).inputs([&text], Wanted::Anything).unwrap();
                    prop_assert!(input.source.ball() == ball && remarks.warnings.is_empty(), "{text}");
                }
            }
        }
    }

    #[test]
    fn the_usual_spellings_are_plain() {
        for text in ["(1.500000000000000000e+00-2.5e+00j)", "1.5 - 2.5*I", "1.5 - 2.5im"] {
            assert_eq!(
                complex(text).map(|ball| [ball.re * 2, ball.im * 2]),
                Some([3.into(), (-5).into()])
            );
        }
    }
}
