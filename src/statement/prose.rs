//! Sentences with formulas, which can be written as plain text or as LaTeX.

/// Text in which `$…$` marks a formula, and in a formula `^{…}`, `_{…}` and `√{…}` group.
/// It never holds anything that a user wrote, apart from numbers.
#[derive(Clone, Debug, Default)]
pub struct Prose(pub String);

impl Prose {
    /// The text for a terminal.
    pub fn plain(&self) -> String {
        let subscripted = self.0.replace("_{1}", "₁").replace("_{2}", "₂");
        subscripted.chars().filter(|c| !matches!(c, '$' | '{' | '}')).collect()
    }
}
