//! Propositions and proofs as a LaTeX document that needs only the base distribution.

use super::argument::argument;
use super::reading::{Reading, references};
use crate::theorem::Prose;

const PREAMBLE: &str = r"\documentclass{article}
\usepackage{amsmath,amsthm}
\newtheorem{proposition}{Proposition}
\begin{document}
% To paste into a paper, copy from here to \end{document}.
";

const SYMBOLS: [(&str, &str); 24] = [
    ("/", r"/\allowbreak "),
    (" digits", r"\text{ digits}"),
    ("Im ", r"\operatorname{Im}"),
    ("Re ", r"\operatorname{Re}"),
    ("exp", r"\exp"),
    ("log", r"\log"),
    ("τ", r"\tau "),
    ("ω", r"\omega "),
    ("≡", r"\equiv "),
    ("η", r"\eta "),
    ("ρ", r"\rho "),
    ("γ", r"\gamma "),
    ("π", r"\pi "),
    ("Δ", r"\Delta "),
    ("≤", r"\le "),
    ("≥", r"\ge "),
    ("≈", r"\approx "),
    ("√", r"\sqrt"),
    ("…", r"\ldots "),
    ("*", r"\,"),
    (", ", r",\allowbreak "),
    ("; ", r";\allowbreak "),
    ("|(", r"|\allowbreak("),
    (")|", r")|\allowbreak "),
];

/// The text with a place to break after every 20 digits of a long number.
fn breakable(text: &str) -> String {
    let (mut broken, mut run) = (String::new(), 0);
    for c in text.chars() {
        run = if c.is_ascii_digit() { run + 1 } else { 0 };
        if run > 20 && run % 20 == 1 {
            broken += r"\allowbreak ";
        }
        broken.push(c);
    }
    broken
}

/// A formula of [`Prose`], with `1.5e-9` as a power of ten.
fn formula(text: &str) -> String {
    let (mut powers, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('e') {
        let digits = after.strip_prefix('-').unwrap_or(after);
        let end = after.len() - digits.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        let is_power = before.ends_with(|c: char| c.is_ascii_digit())
            && digits.starts_with(|c: char| c.is_ascii_digit());
        powers += &if is_power {
            format!(r"{before}\cdot10^{{{}}}", &after[..end])
        } else {
            format!("{before}e")
        };
        rest = if is_power { &after[end..] } else { after };
    }
    SYMBOLS
        .iter()
        .fold(breakable(&(powers + rest)), |text, (symbol, command)| text.replace(symbol, command))
}

fn prose(text: &Prose) -> String {
    let part = |(index, part): (usize, &str)| {
        if index % 2 == 1 {
            format!("${}$", formula(part))
        } else {
            part.replace('é', r"\'e")
                .replace('è', r"\`e")
                .replace('É', r"\'E")
                .replace(" \"", " ``")
                .replace('"', "''")
        }
    };
    text.0.split('$').enumerate().map(part).collect()
}

/// A user's text in typewriter type. Anything but a letter or digit goes by its code, so none of it is read as TeX.
fn literal(text: &str) -> String {
    let character = |c: char| match c {
        _ if c.is_ascii_alphanumeric() => format!(r"{c}\hspace{{0pt}}"),
        ' ' => r"\ ".into(),
        _ if c.is_ascii_graphic() => format!(r"\symbol{{{}}}\hspace{{0pt}}", u32::from(c)),
        _ => format!(r"<U+{:04X}>\hspace{{0pt}}", u32::from(c)),
    };
    // Short labels need no places to break.
    let spelled: String = text.chars().map(character).collect();
    format!(
        r"\textup{{\texttt{{{}}}}}",
        if text.len() <= 40 { spelled.replace(r"\hspace{0pt}", "") } else { spelled }
    )
}

/// A whole document, with a proposition and a proof for each theorem.
pub fn latex(readings: &[Reading]) -> String {
    let mut document = String::from(PREAMBLE);
    for reading in readings {
        let label = reading
            .theorem
            .0
            .label
            .as_ref()
            .map(|label| format!("(Unchecked label: {})\n", literal(label)))
            .unwrap_or_default();
        let claim = prose(&reading.statement());
        let steps: Vec<_> = argument(reading)
            .iter()
            .map(|(title, text)| {
                format!(
                    "\\emph{{{title}.}}\n{}\n",
                    prose(text).replace(&reading.digest, &literal(&reading.digest))
                )
            })
            .collect();
        document += &format!(
            "\n\\begin{{proposition}}\\raggedright\n{label}{claim}\n\\end{{proposition}}\n\n"
        );
        document += &format!(
            "\\begin{{proof}}\\raggedright\\setlength{{\\parskip}}{{1ex}}\n{}\\end{{proof}}\n",
            steps.join("\n")
        );
    }
    let works: String =
        references(&document).map(|work| format!("\n\\noindent {}\n", prose(&work))).collect();
    format!("{document}\n\\subsection*{{References}}\n\\raggedright\n{works}\n\\end{{document}}\n")
}
