//! The words that PARI/GP, Sage and Magma print around a value, a curve or a field.

use super::fault::{Fault, Span};

/// The span of `part`, which is a slice of `text`.
fn span_of(text: &str, part: &str) -> Span {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    Span { start, end: start + part.len() }
}

/// The text without a final `;` and without `%1 =`, `E :=`, `j =` or `E:` before it.
fn statement(text: &str) -> &str {
    let text = text.trim_start_matches('\u{feff}').trim().trim_end_matches(';');
    let length =
        text.chars().take(32).take_while(|c| c.is_ascii_alphanumeric() || *c == '%').count();
    let (name, rest) = (&text[..length], text[length..].trim_start());
    let is_result = name.starts_with('%') || matches!(name, "j" | "J" | "E" | "f");
    let assigned =
        rest.strip_prefix(":=").or_else(|| rest.strip_prefix(['=', ':']).filter(|_| is_result));
    assigned.filter(|_| length > 0).unwrap_or(text)
}

/// Where the expression is in `text`.
pub fn expression(text: &str) -> Span {
    span_of(text, statement(text))
}

/// A field as it is written.
pub struct WrittenField<'a> {
    pub polynomial: Span,
    /// The `a` of `Number Field in a with defining polynomial x^2 - 5`.
    pub generator: Option<&'a str>,
}

/// The parts of `text`, which describes a field.
pub fn field(text: &str) -> WrittenField<'_> {
    let statement = statement(text);
    described_field(text, statement)
        .unwrap_or(WrittenField { polynomial: span_of(text, statement), generator: None })
}

fn described_field<'a>(text: &'a str, part: &'a str) -> Option<WrittenField<'a>> {
    let (name, rest) = part.strip_prefix("Number Field")?.split_once("with defining polynomial")?;
    let rest = rest.strip_suffix("over the Rational Field").unwrap_or(rest);
    // Sage may go on to name an embedding: "with a = 2.236067977499790?".
    let polynomial = rest.split_once(" with ").map_or(rest, |(polynomial, _)| polynomial);
    let generator = name.trim().strip_prefix("in ");
    let is_name = |name: &&str| name.chars().all(|c| c.is_alphanumeric() || c == '_');
    Some(WrittenField {
        polynomial: span_of(text, polynomial),
        generator: generator.filter(is_name),
    })
}

/// Where the value or curve is in `text`, and the field that `Elliptic Curve defined by … over …`
/// gives with it.
pub fn value_and_field(text: &str) -> Result<(Span, Option<WrittenField<'_>>), Fault> {
    let statement = statement(text);
    let Some(rest) = statement.strip_prefix("Elliptic Curve defined by") else {
        return Ok((span_of(text, statement), None));
    };
    let Some((equation, base)) = rest.split_once("over") else {
        return Ok((span_of(text, rest), None));
    };
    let field = match base.trim() {
        "Rational Field" | "Q" | "K" | "L" => None,
        base => Some(described_field(text, base).ok_or_else(|| {
            span_of(text, base).fault(
                "the curve must be over Q or a number field: give the equation alone, with --field",
            )
        })?),
    };
    Ok((span_of(text, equation), field))
}
