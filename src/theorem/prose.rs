//! Sentences with formulas, which can be written as plain text or as LaTeX.

/// Text in which `$…$` marks a formula, and in a formula `^{…}`, `_{…}` and `√{…}` group.
/// It never holds anything that a user wrote, apart from numbers.
#[derive(Clone, Debug, Default)]
pub struct Prose(pub String);

impl Prose {
    /// The text for a terminal, in indented lines of at most 96 columns. A number or a short
    /// formula is never split.
    pub fn wrapped(&self) -> String {
        let glued =
            |(index, part): (usize, &str)| match index % 2 == 1 && part.chars().count() <= 80 {
                true => part.replace(' ', "\u{a0}"),
                false => part.into(),
            };
        let text = Self(self.0.split('$').enumerate().map(glued).collect()).plain();
        let options = textwrap::Options::new(96).initial_indent("  ").subsequent_indent("  ");
        let options =
            options.break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation);
        textwrap::fill(&text, options).replace('\u{a0}', " ")
    }

    /// The text in one line.
    pub fn plain(&self) -> String {
        let (mut plain, mut rest) = (String::with_capacity(self.0.len()), self.0.as_str());
        while let Some(at) = rest.find(['$', '{', '}', '_']) {
            plain += &rest[..at];
            let digits =
                rest[at..].strip_prefix("_{").and_then(|after| Some(after.split_once('}')?.0));
            if let Some(digits) =
                digits.filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))
            {
                plain.extend(
                    digits
                        .bytes()
                        .filter_map(|digit| "₀₁₂₃₄₅₆₇₈₉".chars().nth((digit - b'0').into())),
                );
                rest = &rest[at + digits.len() + 3..];
            } else {
                plain += if rest[at..].starts_with('_') { "_" } else { "" };
                rest = &rest[at + 1..];
            }
        }
        plain + rest
    }
}
