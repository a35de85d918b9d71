//! The lines that Sutherland's `classpoly` writes above a polynomial: `I=`, `D=` and perhaps `P=`.

use super::fault::{Fault, Span, abridged};
use super::labels::is_number;

/// The numbers of its invariants that are supported, beside 0 for j. Those up to 8 are powers of Weber's f.
const INVARIANTS: [(&str, &str); 6] = [
    ("1", "weber"),
    ("2", "(x^12 - 16)^3/x^12"),
    ("3", "(x^8 - 16)^3/x^8"),
    ("4", "(x^6 - 16)^3/x^6"),
    ("8", "(x^3 - 16)^3/x^3"),
    ("5", "gamma2"),
];

/// What the first lines say.
pub struct Header<'t> {
    invariant: &'t str,
    pub discriminant: i64,
    modulus: Option<&'t str>,
    /// Their place. The polynomial comes after it.
    pub span: Span,
}

/// The integer in a line `key=…` at the start of a text, and the rest of the text.
fn keyed<'t>(text: &'t str, key: &str) -> Option<(&'t str, &'t str)> {
    let rest = text.trim_start().strip_prefix(key)?;
    let (value, rest) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
    is_number(value.strip_prefix('-').unwrap_or(value)).then_some((value, rest))
}

/// Whether a polynomial of `classpoly` may start with this line.
pub fn starts(line: &str) -> bool {
    keyed(line, "I=").is_some_and(|(_, rest)| rest.trim().is_empty())
}

impl<'t> Header<'t> {
    /// The header, if the text starts with one.
    pub fn of(text: &'t str) -> Option<Self> {
        let (invariant, rest) = keyed(text, "I=")?;
        let (discriminant, rest) = keyed(rest, "D=")?;
        let (modulus, rest) =
            keyed(rest, "P=").map_or((None, rest), |(modulus, rest)| (Some(modulus), rest));
        let span = Span { start: 0, end: text.len() - rest.len() };
        Some(Self { invariant, discriminant: discriminant.parse().ok()?, modulus, span })
    }

    /// Refuses a polynomial that is not over the integers.
    pub fn check_modulus(&self) -> Result<(), Fault> {
        match self.modulus.map(|modulus| abridged(modulus, 80)) {
            Some(modulus) if modulus != "0" => Err(self.span.fault(format!(
                "the line P={modulus} says that the polynomial is modulo the prime {modulus}: run classpoly without a modulus"
            ))),
            _ => Ok(()),
        }
    }

    /// The invariant as `--invariant` takes it, or `None` for j.
    pub fn invariant(&self) -> Result<Option<&'static str>, Fault> {
        match INVARIANTS.iter().find(|(number, _)| *number == self.invariant) {
            None if self.invariant != "0" => Err(self.span.fault(format!(
                "the invariant I={} is not supported: run classpoly with the invariant 0, or give j as a rational function of it with --invariant",
                abridged(self.invariant, 20)
            ))),
            found => Ok(found.map(|(_, function)| *function)),
        }
    }
}
