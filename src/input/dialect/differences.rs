//! The table of what differs between the systems. `docs/input.md` prints it, and a test holds it to this.

use super::systems::*;

/// What becomes of a spelling.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ruling {
    Accept,
    Warn,
    Refuse,
}

/// A spelling that some systems read as jcert does, and others otherwise. The rest do not have it.
pub struct Difference {
    pub(super) example: &'static str,
    pub(super) reading: &'static str,
    pub(super) ours: u8,
    pub(super) others: u8,
    /// What those make of it, as a clause.
    pub(super) rival: &'static str,
    pub(super) remedy: &'static str,
    /// The ruling if systems of both kinds are left.
    pub(super) open: Ruling,
    /// The ruling if only the others are.
    pub(super) opposed: Ruling,
}

macro_rules! table {
    ($($name:ident: $example:literal is $reading:literal in $ours:expr, not in $others:expr => $open:ident / $opposed:ident,
        $rival:literal, $remedy:literal;)*) => {
        $(pub const $name: &Difference = &Difference {
            example: $example, reading: $reading, ours: $ours, others: $others, rival: $rival, remedy: $remedy,
            open: Ruling::$open, opposed: Ruling::$opposed,
        };)*
        #[cfg(test)]
        const TABLE: &[&Difference] = &[$($name),*];
    };
}

#[rustfmt::skip]
table! {
    FRACTION: "3457//2" is "a fraction" in JULIA, not in SAGE | PYTHON | MAGMA | MATHEMATICA => Warn / Refuse,
        "in Sage and Python // rounds the quotient down, and in Magma it starts a comment", "write /, or give the value";
    SLASH_COMMENT: "1728 // words" is "a comment" in MAGMA, not in SAGE | PYTHON | JULIA | MATHEMATICA => Warn / Refuse,
        "in Sage and Python // rounds the quotient down, and in Julia it divides", "give the value, or put a ; before a comment";
    BACKSLASH: "u \\ v" is "LaTeX's space or command" in LATEX, not in GP | SAGE | JULIA => Warn / Refuse,
        "in GP a backslash rounds the quotient down", "write * or /, or give the value";
    BACKSLASH_COMMENT: "1728 \\\\ words" is "a comment" in GP, not in LATEX => Warn / Accept,
        "in LaTeX two backslashes start a new line", "remove them, or the comment";
    DIVISION_SIGN: "3457 ÷ 2" is "a fraction" in LATEX | MATHEMATICA, not in JULIA => Warn / Refuse,
        "in Julia ÷ drops the remainder", "write /, or give the value";
    CARET: "2^15" is "a power" in !PYTHON, not in PYTHON => Warn / Refuse,
        "in Python ^ is an exclusive or", "write **";
    AMPERSAND: "u & v" is "LaTeX's alignment" in LATEX, not in GP | SAGE | PYTHON | JULIA => Warn / Refuse,
        "in a program & is a logical operator", "remove it, or give the value";
    HASH: "#v" is "a comment" in SAGE | PYTHON | JULIA, not in GP | MAGMA => Warn / Refuse,
        "in GP and Magma # gives a length or a primorial", "give the value, or remove the comment";
    NOT_EQUAL: "u # v;" is "a comment" in SAGE | PYTHON | JULIA, not in MAXIMA => Warn / Refuse,
        "in Maxima # compares two values", "give the value, or remove the comment";
    BLOCK_COMMENT: "#= words =#" is "a comment up to its closing mark" in JULIA, not in SAGE | PYTHON => Warn / Refuse,
        "in Sage and Python the comment ends with the line", "remove it";
    DOLLAR: "$1" is "the edge of a formula" in LATEX, not in MAGMA | MAXIMA => Warn / Refuse,
        "in Magma $ gives an earlier result, and in Maxima it ends a statement", "give the value, or write ;";
    BRACES: "{u + v}" is "a pair of brackets" in LATEX, not in !LATEX => Warn / Warn,
        "GP drops braces, and other programs make a set or a list of them", "write ( )";
    JUXTAPOSITION: "u(v + 1)" is "a product" in LATEX | MATHEMATICA, not in !(LATEX | MATHEMATICA) => Accept / Warn,
        "in a program it is a call, or one name", "write *";
    NAMES_APART: "u = 2; u v" is "a product" in LATEX | MATHEMATICA, not in GP => Warn / Warn,
        "GP ignores spaces, so that it is one name", "write *";
    RAW_INTEGER: "2r" is "a product" in LATEX | MATHEMATICA | JULIA, not in SAGE | PYTHON => Warn / Refuse,
        "in Sage this letter only marks the type of the number", "write *, or remove the letter";
    SIGN_AFTER_BREAK: "+ 728" is "a further term of the line before" in MAGMA | MAXIMA | LATEX, not in !(MAGMA | MAXIMA | LATEX) => Warn / Warn,
        "in GP, Sage and Python a line that starts with a sign is a new statement", "put the sign at the end of the line before";
    EQUALS: "u = u + 1" is "an assignment" in !(MAGMA | MAXIMA), not in MAGMA | MAXIMA => Accept / Warn,
        "in Magma and Maxima = makes an equation, and the name keeps its value", "write := or :";
    DEFINITION: "u := v" is "an assignment" in MAGMA | LATEX, not in MATHEMATICA => Accept / Warn,
        "Mathematica works the right side out only when the name is used", "write =";
    PYTHON_QUOTIENT: "1/3" is "an exact number" in !PYTHON, not in PYTHON => Warn / Warn,
        "Python rounds a quotient of integers to a float", "if you mean the exact value, leave the prompt out";
    PYTHON_COMPLEX: "complex(1, 2)" is "an exact number" in !(SAGE | PYTHON), not in SAGE | PYTHON => Accept / Warn,
        "Sage and Python round both parts to floats", "write 1 + 2*I, with no prompt of Python's";
    IS: "j is 1728" is "an equality" in LATEX, not in SAGE | PYTHON => Accept / Refuse,
        "in Sage and Python it gives True or False", "write =";
    JULIA_QUOTIENT: "2/3" is "an exact number" in !JULIA, not in JULIA => Accept / Warn,
        "Julia rounds a quotient of integers to a float", "write //";
    OVERFLOW: "2^64" is "an exact integer" in !JULIA, not in JULIA => Accept / Warn,
        "Julia's integers wrap around at 2^63", "write the digits out";
    OTHER_BASE: "-0xD2F" is "an integer in base 16, 8 or 2" in !JULIA, not in JULIA => Accept / Refuse,
        "in Julia such a number has no sign, and wraps around", "write it in decimal";
    RATIONAL: "Rational(1, 2)" is "a fraction" in !SAGE, not in SAGE => Warn / Refuse,
        "in Sage the second number is a base", "write 1/2";
    ODD_ROOT: "(-8)^(1/3)" is "the principal root" in GP | SAGE | PYTHON | MATHEMATICA, not in MAGMA | MAXIMA | LATEX => Warn / Warn,
        "Maxima and many authors mean the real root", "write cbrt(x) or Surd[x, n] for the real root, or sqrtn(x, n) for the principal one";
    COMPLEX_ROOT: "(-2)^(1/4);" is "the principal root" in !MAXIMA, not in MAXIMA => Warn / Warn,
        "Maxima may choose another root of a number that is not positive", "give the root that you mean";
    ROOT_OF_NONREAL: "nth_root(-I, 3)" is "the principal root" in PYTHON | LATEX, not in SAGE | MAGMA => Warn / Warn,
        "Sage and Magma may choose another root of a number that is not real", "write sqrtn(x, n) or x^(1/n)";
    ROOT_IN_FIELD: "sqrt(a + 3)" is "the principal root" in MATHEMATICA | MAXIMA | LATEX, not in GP | SAGE | PYTHON | MAGMA | JULIA => Accept / Warn,
        "Sage and Magma choose a root in the number's own field, such as AA, and GP gives a series or several roots", "give the root that you mean";
    SQUARE_FACTOR: "QuadraticField(20)" is "the field with the generator sqrt(20)" in SAGE | PYTHON | JULIA, not in MAGMA => Warn / Accept,
        "Magma's is sqrt(5), without the square factors", "write K.<a> = for Sage, or K<a> := for Magma";
    NUMBERED_GENERATOR: "L.1" is "the generator of the extension L" in MAGMA, not in SAGE | PYTHON => Warn / Refuse,
        "Sage counts from 0, so that L.1 is the generator of the base field", "write the generator's name";
}

/// The rows for a quotient of two of a language's own integers.
pub const QUOTIENTS: [&Difference; 2] = [PYTHON_QUOTIENT, JULIA_QUOTIENT];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_prints_this_table() {
        let word = |ruling| match ruling {
            Ruling::Accept => "accepts",
            Ruling::Warn => "warns",
            Ruling::Refuse => "refuses",
        };
        let line = |row: &&Difference| {
            let Difference { example, reading, rival, .. } = row;
            // The two rows that accept against every system take the other meaning.
            let opposed = word(row.opposed).replace("accepts", "follows it");
            let rival = rival.replace('\\', "\\\\");
            format!("| `{example}` | {reading} | {rival} | {} | {opposed} |\n", word(row.open))
        };
        let table: String = TABLE.iter().map(line).collect();
        assert!(include_str!("../../../docs/input.md").contains(&table), "{table}");
    }
}
