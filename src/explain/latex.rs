//! Propositions and proofs as a LaTeX document that needs only the base distribution.

use super::argument::argument;
use super::mathematics::{self, Set};
use super::reading::{Reading, WORKS, references};
use crate::theorem::Prose;

const PREAMBLE: &str = r"\documentclass{article}
\usepackage{amsmath,amsthm}
\newtheorem{proposition}{Proposition}
\emergencystretch=4em
\begin{document}
% To paste into a paper, copy from here to the end of the bibliography.
% Run pdflatex twice, so that the citations are resolved.
";

/// A label is given a place to break after so many characters.
const LABEL_PIECE: usize = 8;

/// The words between formulas, with each `[Cox, Section 13]` as a citation.
fn words(text: &str) -> String {
    let mut text = [("é", r"\'e"), ("è", r"\`e"), ("É", r"\'E"), (" \"", " ``"), ("\"", "''")]
        .iter()
        .fold(text.to_owned(), |text, (character, command)| text.replace(character, command));
    for (key, _) in WORKS {
        while let Some((before, rest)) = text.split_once(&format!(" [{key}"))
            && let Some((place, after)) = rest.split_once(']')
        {
            let place =
                place.strip_prefix(", ").map(|place| format!("[{}]", place.replace(' ', "~")));
            text = format!(r"{before}~\cite{}{{{key}}}{after}", place.unwrap_or_default());
        }
    }
    text
}

fn prose(Prose(text): &Prose) -> String {
    let (mut written, mut parts) = (String::new(), text.split('$'));
    written += &words(parts.next().unwrap_or_default());
    while let (Some(formula), Some(after)) = (parts.next(), parts.next()) {
        // A mark of punctuation belongs inside a display.
        let (mark, rest) = after.split_at(usize::from(after.starts_with(['.', ',', ';'])));
        let display = match mathematics::set(formula) {
            Set::Inline(formula) => {
                written += &format!("${formula}${}", words(after));
                continue;
            }
            Set::Display(lines) if lines.len() == 1 => format!("\\[\n  {}{mark}\n\\]", lines[0]),
            Set::Display(lines) => format!(
                "\\begin{{multline*}}\n  {}{mark}\n\\end{{multline*}}",
                lines.join(" \\\\\n  {}")
            ),
        };
        written = format!("{}\n{display}\n{}", written.trim_end(), words(rest.trim_start()));
    }
    written.trim_end().replace(". ", ".\n")
}

/// A user's text in typewriter type. Anything but a letter or digit goes by its code, so none of it is read as TeX.
fn literal(text: &str) -> String {
    let character = |c: &char| match *c {
        _ if c.is_ascii_alphanumeric() => c.to_string(),
        ' ' => r"\ ".into(),
        _ if c.is_ascii_graphic() => format!(r"\symbol{{{}}}", u32::from(*c)),
        _ => format!(r"<U+{:04X}>\-", u32::from(*c)),
    };
    let characters: Vec<char> = text.chars().collect();
    let piece = if characters.len() <= 40 { 40 } else { LABEL_PIECE };
    let pieces: Vec<String> =
        characters.chunks(piece).map(|own| own.iter().map(character).collect()).collect();
    format!(r"\texttt{{{}}}", pieces.join(r"\-"))
}

/// A whole document, with a proposition and a proof for each theorem.
pub fn latex(readings: &[Reading]) -> String {
    let (mut document, mut cited) = (String::from(PREAMBLE), String::new());
    for reading in readings {
        if let Some(label) = &reading.theorem.0.label {
            document += &format!(
                "\n\\begin{{flushleft}}\nUnchecked label: {}\n\\end{{flushleft}}\n",
                literal(label)
            );
        }
        let digest = format!(
            "\n\\[\n  \\text{{\\footnotesize\\texttt{{{}}}}}. \\qedhere\n\\]",
            reading.digest
        );
        let steps: Vec<_> = argument(reading)
            .iter()
            .inspect(|(_, text)| cited += &text.0)
            .map(|(title, text)| {
                format!(
                    "\\emph{{{title}.}}\n{}\n",
                    prose(text).replace(&format!(" {}.", reading.digest), &digest)
                )
            })
            .collect();
        document += &format!(
            "\n\\begin{{proposition}}\n{}\n\\end{{proposition}}\n\n",
            prose(&reading.statement())
        );
        document += &format!("\\begin{{proof}}\n{}\\end{{proof}}\n", steps.join("\n"));
    }
    let item = |(key, work)| format!("\\bibitem{{{key}}} {}\n", prose(&work).replace('\n', " "));
    let works: String = references(&cited).map(item).collect();
    format!(
        "{document}\n\\begin{{thebibliography}}{{9}}\n{works}\\end{{thebibliography}}\n\n\\end{{document}}\n"
    )
}
