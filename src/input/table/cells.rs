//! The columns that mean something, and one row's text in them.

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
}

/// The headings of each column, without case, spaces or punctuation. The first is its name.
const HEADINGS: [(Column, &[&str]); 15] = [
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
];

/// How the LMFDB starts a heading that links to its definition.
pub const LINK: &str = "=HYPERLINK(";

/// A heading without the link around it.
pub fn unlinked(heading: &str) -> &str {
    let linked = heading.trim_start_matches(['"', ' ']).starts_with(LINK);
    let words = || heading.trim_end_matches([')', '"', ' ']).rsplit('"').next();
    linked.then(words).flatten().unwrap_or(heading)
}

impl Column {
    /// The column with this heading.
    pub fn headed(heading: &str) -> Option<Self> {
        let is_filler =
            |c: char| c.is_whitespace() || matches!(c, '-' | '_' | '#' | '"' | '\'' | '$');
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

    /// Whether it can be all that a row is about.
    pub fn is_single_input(self) -> bool {
        matches!(self, Self::Curve | Self::J | Self::Jinv | Self::Poly | Self::Equation)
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
#[derive(Debug, Default)]
pub struct Cells {
    texts: [String; HEADINGS.len()],
    pub origin: Origin,
}

impl Cells {
    pub fn of<T: AsRef<str>>(origin: Origin, cells: impl IntoIterator<Item = (Column, T)>) -> Self {
        let mut row = Self { origin, ..Self::default() };
        for (column, text) in cells {
            if row.get(column).is_none() {
                row.texts[column as usize] = text.as_ref().trim().to_owned();
            }
        }
        row
    }

    /// The text in a column, unless it is empty.
    pub fn get(&self, column: Column) -> Option<&str> {
        Some(self.texts[column as usize].as_str()).filter(|text| !text.is_empty())
    }

    /// The label, if the row has one.
    pub fn label(&self) -> Option<&str> {
        self.get(Column::Label).or(self.get(Column::OtherLabel))
    }

    /// The first column whose bytes were not UTF-8.
    pub fn undecodable(&self) -> Option<Column> {
        let mut columns = HEADINGS[..=Column::Jinv as usize].iter().map(|(column, _)| *column);
        columns.find(|column| self.texts[*column as usize].contains('\u{fffd}'))
    }
}
