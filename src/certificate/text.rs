//! Text from a file, made safe to print.

/// A user's text with anything that could start a line, move the cursor or reorder text escaped.
pub fn inert(text: &str) -> String {
    let active =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|c| if active(c) { c.escape_default().to_string() } else { c.to_string() })
        .collect()
}
