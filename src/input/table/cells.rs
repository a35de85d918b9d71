//! The columns that mean something, and one row's text in them.

use super::split::{Delimiter, unwrapped};
use std::borrow::Cow;

/// The meaning of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Label,
    Field,
    Curve,
    J,
    Poly,
    J1,
    J2,
    Expected,
    /// j as the LMFDB has it: a numerator and a denominator, or coordinates.
    Jinv,
    // The rest count only where no column above says the same.
    OtherLabel,
    FieldCoefficients,
    FieldLabel,
    Equation,
    /// The LMFDB's CM discriminant, which is what is expected in a file from there.
    Cm,
    /// The LMFDB's Q-curve flag, likewise.
    QCurve,
    Name,
    /// The point of `--ask eval`.
    Tau,
    /// The row's own `--error`.
    Error,
    // Parts of the input, where no column has it whole.
    A1,
    A2,
    A3,
    A4,
    A6,
    G2,
    G3,
    Re,
    Im,
}

/// The columns of the five a-invariants.
pub const A_INVARIANTS: [Column; 5] = [Column::A1, Column::A2, Column::A3, Column::A4, Column::A6];
/// The ways to give a row's input, in words.
pub const INPUTS: &str = "`curve` or `j`, or else `poly`, or else `j1` and `j2`, `re` and `im`, `g2` and `g3`, or `a4` and `a6`";
/// How a workbook's formula is written as text. The cell's name, a `!` and its stored value follow.
pub const FORMULA: &str = "#FORMULA!";

/// The headings of each column, without case, spaces or punctuation. The first is its name.
const HEADINGS: [(Column, &[&str]); 27] = [
    (Column::Label, &["label"]),
    (Column::Field, &["field"]),
    (
        Column::Curve,
        &["curve", "ainvs", "ainvariants", "weierstrasscoefficients", "weierstrasscoeffs"],
    ),
    (Column::J, &["j"]),
    (Column::Poly, &["poly", "polynomial"]),
    (Column::J1, &["j1"]),
    (Column::J2, &["j2"]),
    (Column::Expected, &["expected"]),
    (Column::Jinv, &["jinv", "jinvariant"]),
    (Column::OtherLabel, &["lmfdb_label", "lmfdblabel", "shortlabel", "clabel", "cremonalabel"]),
    (Column::FieldCoefficients, &["field_coeffs", "fieldcoeffs", "basefielddefiningpolynomial"]),
    (Column::FieldLabel, &["field_label", "fieldlabel", "basefield"]),
    (Column::Equation, &["equation", "weierstrassequation"]),
    (Column::Cm, &["cm", "cmdiscriminant"]),
    (Column::QCurve, &["q_curve", "qcurve"]),
    (Column::Name, &["name"]),
    (Column::Tau, &["tau", "τ"]),
    (Column::Error, &["error"]),
    (Column::A1, &["a1"]),
    (Column::A2, &["a2"]),
    (Column::A3, &["a3"]),
    (Column::A4, &["a4"]),
    (Column::A6, &["a6"]),
    (Column::G2, &["g2"]),
    (Column::G3, &["g3"]),
    (Column::Re, &["re"]),
    (Column::Im, &["im"]),
];

/// How the LMFDB starts a heading that links to its definition.
pub const LINK: &str = "=HYPERLINK(";

/// A label or a heading, where a formula's stored value will do.
fn stored(text: &str) -> &str {
    text.strip_prefix(FORMULA)
        .and_then(|rest| rest.split_once('!'))
        .map_or(text, |(_, value)| value)
}

/// Whether these columns give one value, curve or polynomial.
pub fn has_single_input(columns: &[Option<Column>]) -> bool {
    let has = |column: &Column| columns.contains(&Some(*column));
    let first = A_INVARIANTS[..3].iter().filter(|own| has(own)).count();
    [Column::Curve, Column::J, Column::Jinv, Column::Poly, Column::Equation, Column::Tau]
        .iter()
        .any(has)
        || [[Column::G2, Column::G3], [Column::Re, Column::Im]]
            .iter()
            .any(|pair| pair.iter().all(has))
        || A_INVARIANTS[3..].iter().all(has) && first % 3 == 0
}

/// Whether they give that, or a pair.
pub fn has_input(columns: &[Option<Column>]) -> bool {
    has_single_input(columns)
        || [Column::J1, Column::J2].iter().all(|own| columns.contains(&Some(*own)))
}

/// The five a-invariants in a text that has no more than marks or spaces between them.
pub fn a_invariants(text: &str) -> Option<Vec<Cow<'_, str>>> {
    let inner = unwrapped(text).filter(|inner| inner.contains(';')).unwrap_or(text);
    let delimiter = [';', ',']
        .into_iter()
        .find(|mark| inner.contains(*mark))
        .map_or(Delimiter::Spaces, Delimiter::Mark);
    let is_single =
        |part: &Cow<str>| !part.contains('=') && Delimiter::Mark(',').pieces(part).len() == 1;
    Some(delimiter.pieces(inner)).filter(|parts| parts.len() == 5 && parts.iter().all(is_single))
}

/// A heading without the link around it.
pub fn unlinked(heading: &str) -> &str {
    let heading = stored(heading);
    let linked = heading.trim_start_matches(['"', ' ']).starts_with(LINK);
    let words = || heading.trim_end_matches([')', '"', ' ']).rsplit('"').next();
    linked.then(words).flatten().unwrap_or(heading)
}

impl Column {
    /// The column with this heading.
    pub fn headed(heading: &str) -> Option<Self> {
        let is_filler =
            |c: char| c.is_whitespace() || matches!(c, '-' | '_' | '#' | '"' | '\'' | '$' | '\\');
        // Most cells are numbers, and are asked only whether they repeat the header.
        if heading.starts_with(|c: char| c.is_ascii_digit() || c == '[') {
            return None;
        }
        let plain = || heading.chars().filter(|&c| !is_filler(c)).map(|c| c.to_ascii_lowercase());
        let known = HEADINGS.iter().find(|(_, names)| names.iter().any(|n| n.chars().eq(plain())));
        known.map(|(column, _)| *column)
    }

    pub fn name(self) -> &'static str {
        HEADINGS[self as usize].1[0]
    }

    /// Whether a table may not have both columns. Of two that only stand in, the first counts.
    pub fn clashes_with(self, other: Self) -> bool {
        let is_j = |column| matches!(column, Self::J | Self::Jinv);
        self == other && (self as usize) < Self::OtherLabel as usize || is_j(self) && is_j(other)
    }

    /// The name of the first column that these have twice.
    pub fn repeated_in(columns: &[Option<Self>]) -> Option<&'static str> {
        let known: Vec<_> = columns.iter().flatten().take(2 * HEADINGS.len()).collect();
        let clashes = |at: &usize| {
            known[..*at]
                .iter()
                .any(|own| own.clashes_with(*known[*at]) || own.is_part() && *own == known[*at])
        };
        (0..known.len())
            .find(clashes)
            .map(|at| if *known[at] == Self::Jinv { "j" } else { known[at].name() })
    }

    /// The names that a user needs to know.
    pub fn usual_names() -> String {
        let usual = HEADINGS.iter().map(|(own, _)| *own).filter(|own| {
            *own as usize <= Self::Expected as usize || *own as usize >= Self::Tau as usize
        });
        usual.map(Self::name).collect::<Vec<_>>().join(", ")
    }

    /// Whether it holds a whole value, curve or polynomial.
    pub fn is_whole_input(self) -> bool {
        matches!(
            self,
            Self::Curve | Self::J | Self::Jinv | Self::Poly | Self::Equation | Self::J1 | Self::J2
        )
    }

    /// Whether it holds one of several numbers that make up the input.
    pub fn is_part(self) -> bool {
        self as usize >= Self::A1 as usize
    }

    pub fn is_input(self) -> bool {
        self.is_whole_input() || self.is_part() || self == Self::Tau
    }

    pub fn is_label(self) -> bool {
        matches!(self, Self::Label | Self::OtherLabel | Self::Name)
    }
}

/// Where a row comes from, which decides how its cells are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    #[default]
    Headed,
    /// A line by itself, which may be a value, a curve or a polynomial.
    Line,
    /// The LMFDB, whose field elements are lists of coordinates.
    Lmfdb,
}

/// The text of one row.
#[derive(Debug)]
pub struct Cells {
    /// The cells that are not empty.
    texts: Vec<(Column, String)>,
    pub origin: Origin,
}

impl Cells {
    /// The row with these cells. Several labels are joined, and of other twins the first counts.
    pub fn of<T: AsRef<str>>(origin: Origin, cells: impl IntoIterator<Item = (Column, T)>) -> Self {
        let mut texts: Vec<(Column, String)> = Vec::new();
        for (column, text) in cells {
            let text = text.as_ref().trim();
            let text = if column.is_label() { stored(text) } else { text };
            // The LMFDB has a second column titled CM, which only says whether there is any.
            let is_flag = column == Column::Cm
                && ["1", "-1", "true", "false"].iter().any(|flag| flag.eq_ignore_ascii_case(text));
            match texts.iter_mut().find(|(own, _)| *own == column) {
                Some((Column::Label, label)) => label.push_str(text),
                None if !text.is_empty() && !is_flag => texts.push((column, text.into())),
                _ => {}
            }
        }
        Self { texts, origin }
    }

    /// The text in a column, unless it is empty.
    pub fn get(&self, column: Column) -> Option<&str> {
        self.all().find(|(own, _)| *own == column).map(|(_, text)| text)
    }

    /// Each cell that is not empty.
    pub fn all(&self) -> impl Iterator<Item = (Column, &str)> {
        self.texts.iter().map(|(column, text)| (*column, &**text))
    }

    /// The label, if the row has one.
    pub fn label(&self) -> Option<&str> {
        [Column::Label, Column::OtherLabel, Column::Name].into_iter().find_map(|own| self.get(own))
    }
}
