//! Mutations of the named cases. `JCERT_FUZZ_CASES` sets how many.

use super::{accept, parse, reject, scripts, shown};
use crate::algebra::{Error, Input, Polynomial, Source};
use crate::input::{Decimals, Field};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

const PIECES: &[&str] = &[
    "(", ")", "[", "]", "{", "}", "^", "-", "+", "*", "/", ",", "=", "0", "1", "9", ".", "e", " E",
    "x", "y", "a", "I", "j", "√", "²", "⁻", "\\", "\n", "\r", " ", "$", "_", "?", "+/-", "*^", "é",
    "\u{202e}", "\0", "Mod(", "sqrt(", "\\frac", "over", ";", "|", ":", "%", "'", "\"", "#", "//",
    "<", ">", "!", ":=", "K", "E", "z", "^(1/3)", "zeta5", "pi", "sage: ", "? ", " where ", "\x0c",
];
const FIELDS: &[&str] =
    &["", "", "a^2 - 5", "x^3 - 2", "3*i^2 + 1", "sqrt(-3)", "x", "K.<a> = CyclotomicField(5)"];

fn below(random: &mut TestRng, bound: usize) -> usize {
    random.next_u32() as usize % bound
}

fn pick<T: Copy>(random: &mut TestRng, items: &[T]) -> T {
    items[below(random, items.len())]
}

fn mutated(random: &mut TestRng, seeds: &[&str]) -> String {
    let mut text: Vec<char> = pick(random, seeds).chars().collect();
    for _ in 0..=below(random, 3) {
        let start = below(random, text.len() + 1);
        let end = text.len().min(start + below(random, 3));
        let piece = pick(random, &[PIECES, PIECES, seeds, &[""]]);
        text.splice(start..end, pick(random, piece).chars());
    }
    text.into_iter().collect()
}

fn assert_is_short_plain_text(error: &Error, text: &str) {
    let message = error.to_string();
    let is_plain = message.chars().all(|c| c == '\n' || !(c.is_control() || c == '\u{202e}'));
    assert!(
        is_plain && message.lines().count() == 3 && message.len() < 1000,
        "{text:?}: {message}"
    );
}

/// An element must come back from its own coordinates and its field's polynomial.
fn assert_survives_printing(input: &Input, text: &str) {
    let Source::Element(element) = &input.source else { return };
    if element.bits() > 10_000 {
        return;
    }
    let terms = element.coordinates().into_iter().enumerate();
    let printed =
        terms.map(|(k, c)| format!("({c}){}", "*x".repeat(k))).collect::<Vec<_>>().join("+");
    let field = element.field().map_or(String::new(), |field| field.polynomial().to_string());
    let again = parse(&printed, &field, Decimals::Refuse).unwrap();
    assert_eq!(shown(&again), shown(input).replace("root", "mod"), "{text:?}");
}

#[test]
fn mutated_text_is_read_consistently_or_refused_plainly() {
    let seeds: Vec<&str> = (accept::VALUES.iter().flat_map(|case| [case.1, case.2]))
        .chain(accept::POLYNOMIALS.iter().map(|case| case.1))
        .chain(accept::BALLS.iter().map(|case| case.1))
        .chain(reject::MALFORMED.iter().map(|case| case.1))
        .chain(scripts::PLAIN.iter().flat_map(|case| [case.0, case.1]))
        .chain(scripts::WARNED.iter().map(|case| case.0))
        .filter(|seed| !seed.is_empty() && !seed.contains("335544"))
        .collect();
    let cases = std::env::var("JCERT_FUZZ_CASES").map_or(5000, |cases| cases.parse().unwrap());
    let (mut random, mut accepted) = (TestRng::from_seed(RngAlgorithm::ChaCha, &[4; 32]), 0);
    for _ in 0..cases {
        let text = mutated(&mut random, &seeds);
        let decimals = pick(&mut random, &[Decimals::Exact, Decimals::LastPlace, Decimals::Refuse]);
        match parse(&text, pick(&mut random, FIELDS), decimals) {
            Ok(input) => {
                accepted += 1;
                assert_survives_printing(&input, &text);
            }
            Err(error) => assert_is_short_plain_text(&error, &text),
        }
        match Polynomial::parse(&text, decimals) {
            Ok(f) => {
                assert_eq!(Polynomial::parse(&f.to_string(), decimals).unwrap(), f, "{text:?}")
            }
            Err(error) => assert_is_short_plain_text(&error, &text),
        }
        if let Err(error) = text.parse::<Field>() {
            assert_is_short_plain_text(&error, &text);
        }
    }
    assert!(accepted > cases / 50, "only {accepted} of {cases} mutations reach the evaluator");
}
