//! LaTeX's commands.

use super::token::{Gap, Kind, name_length};

/// What a command stands for.
pub enum Meaning<'a> {
    Token(Kind<'a>),
    Spacing(Gap),
    /// Words follow in braces, and the braces mean nothing.
    Words,
}

#[rustfmt::skip]
const GREEK: &[&str] = &[
    "alpha", "beta", "gamma", "delta", "epsilon", "varepsilon", "zeta", "eta", "theta", "vartheta",
    "iota", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "varrho", "sigma", "tau", "phi",
    "varphi", "chi", "psi", "omega", "Delta",
];

/// The command at the start of `text`, which follows a backslash, and its length.
pub fn command(text: &str) -> Option<(Meaning<'_>, usize)> {
    let length = text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len());
    let (name, rest) = text.split_at(length);
    let symbol = |symbol| Meaning::Token(Kind::Symbol(symbol));
    // The text in the braces after the command, and the length of all of it.
    let argument = || {
        let (inner, _) = rest.strip_prefix('{')?.split_once('}')?;
        Some((inner.trim(), length + inner.len() + 2))
    };
    let size = name.trim_end_matches(['l', 'r']);
    Some(match name {
        "" if rest.starts_with([',', ';', ':', '!', '(', '[']) => (Meaning::Spacing(Gap::Space), 1),
        "" if rest.starts_with([')', ']']) => (Meaning::Spacing(Gap::Wide), 1),
        "" if rest.starts_with('{') => (symbol('{'), 1),
        "" if rest.starts_with('}') => (symbol('}'), 1),
        "quad" | "qquad" => (Meaning::Spacing(Gap::Wide), length),
        _ if matches!(size, "big" | "Big" | "bigg" | "Bigg") => {
            (Meaning::Spacing(Gap::Space), length)
        }
        "left" | "right" | "displaystyle" | "textstyle" | "nonumber" | "notag" | "mathrm"
        | "mathit" => (Meaning::Spacing(Gap::Space), length),
        "begin" | "end" | "label" | "tag" => (Meaning::Spacing(Gap::Space), argument()?.1),
        "text" | "textrm" | "mbox" | "operatorname" if rest.starts_with('{') => {
            (Meaning::Words, length + 1)
        }
        "cdot" | "times" | "ast" => (symbol('*'), length),
        "pm" => (symbol('±'), length),
        "sqrt" => (symbol('√'), length),
        "colon" => (symbol(':'), length),
        "coloneqq" => (symbol('='), length),
        "frac" | "dfrac" | "tfrac" => (Meaning::Token(Kind::Fraction), length),
        "Q" | "QQ" => (Meaning::Token(Kind::Name("Q")), length),
        "F" | "FF" | "pmod" | "bmod" | "mod" | "equiv" => {
            (Meaning::Token(Kind::Name("GF")), length)
        }
        "mathbb" | "mathbf" | "Bbb" | "bf" => {
            let (letter, whole) =
                argument().or_else(|| Some((rest.strip_prefix(' ')?.get(..1)?, length + 2)))?;
            let name = match letter {
                "F" => "GF",
                "Q" => letter,
                _ => return None,
            };
            (Meaning::Token(Kind::Name(name)), whole)
        }
        "exp" | "cos" | "sin" | "tan" | "log" => (Meaning::Token(Kind::Name(name)), length),
        _ if is_greek(name) => {
            (Meaning::Token(Kind::Name(&text[..name_length(text)])), name_length(text))
        }
        _ => return None,
    })
}

/// Whether the name is that of a Greek letter.
pub fn is_greek(name: &str) -> bool {
    GREEK.contains(&name)
}
