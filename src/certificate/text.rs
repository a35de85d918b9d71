//! Text from a file, made safe to print. [`is_active`] decides for every format what is escaped.

/// The columns that quoted text may take, so that its line is not wrapped on an 80-column terminal.
const COLUMNS: usize = 56;

/// Whether a character is anything but a visible one or the space: a control, a separator, or one
/// that reorders or hides text. Rust's own table of printable characters says which.
fn is_active(c: char) -> bool {
    match c {
        ' '..='~' => false,
        // After a letter, an accent counts as printable.
        _ => format!("a{c}").escape_debug().nth(1) == Some('\\'),
    }
}

fn spelled(c: char) -> String {
    if is_active(c) { c.escape_default().to_string() } else { c.to_string() }
}

/// The text with each active character escaped, as in `\n` and `\u{202e}`.
pub fn inert(text: &str) -> String {
    text.chars().map(spelled).collect()
}

/// The same, with single spaces and cut short: wrapped by a terminal, it could pass for a line of ours.
pub fn brief(text: &str) -> String {
    let (mut shown, mut columns) = (String::new(), 0);
    for piece in text.chars().map(spelled) {
        if piece == " " && shown.ends_with(' ') {
            continue;
        }
        // No character is wider than two columns.
        columns += if piece.is_ascii() { piece.len() } else { 2 };
        if columns >= COLUMNS {
            return shown + "…";
        }
        shown += &piece;
    }
    shown
}

/// The same JSON value, with each active character written as an escape. `json` is one line.
pub fn inert_json(json: String) -> String {
    if json.is_ascii() && !json.contains('\u{7f}') || !json.chars().any(is_active) {
        return json;
    }
    let mut escaped = String::with_capacity(json.len());
    for c in json.chars() {
        if is_active(c) {
            escaped.extend(c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")));
        } else {
            escaped.push(c);
        }
    }
    escaped
}
