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
        let subscripted = self.0.replace("_{0}", "₀").replace("_{1}", "₁").replace("_{2}", "₂");
        subscripted.chars().filter(|c| !matches!(c, '$' | '{' | '}')).collect()
    }
}
