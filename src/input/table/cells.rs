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
}

/// The headings of each column, without case, spaces or punctuation. The first is its name.
const HEADINGS: [(Column, &[&str]); 8] = [
    (Column::Label, &["label"]),
    (Column::Field, &["field"]),
    (Column::Curve, &["curve", "ainvs", "ainvariants"]),
    (Column::J, &["j", "jinv", "jinvariant"]),
    (Column::Poly, &["poly", "polynomial"]),
    (Column::J1, &["j1"]),
    (Column::J2, &["j2"]),
    (Column::Expected, &["expected"]),
];

impl Column {
    /// The column with this heading.
    pub fn headed(heading: &str) -> Option<Self> {
        let is_filler = |c: char| c.is_whitespace() || matches!(c, '-' | '_' | '#' | '"' | '\'');
        let plain = || heading.chars().filter(|&c| !is_filler(c)).map(|c| c.to_ascii_lowercase());
        let known = HEADINGS.iter().find(|(_, names)| names.iter().any(|n| n.chars().eq(plain())));
        known.map(|(column, _)| *column)
    }

    pub fn name(self) -> &'static str {
        HEADINGS[self as usize].1[0]
    }
}

/// The text of one row.
#[derive(Debug, Default)]
pub struct Cells {
    texts: [String; HEADINGS.len()],
    /// Whether the curve and j are lists of coordinates, as in the LMFDB's files.
    pub in_coordinates: bool,
}

impl Cells {
    pub fn of<T: AsRef<str>>(cells: impl IntoIterator<Item = (Column, T)>) -> Self {
        let mut row = Self::default();
        for (column, text) in cells {
            row.texts[column as usize] = text.as_ref().trim().to_owned();
        }
        row
    }

    /// The text in a column, unless it is empty.
    pub fn get(&self, column: Column) -> Option<&str> {
        Some(self.texts[column as usize].as_str()).filter(|text| !text.is_empty())
    }

    /// The first column whose bytes were not UTF-8.
    pub fn undecodable(&self) -> Option<Column> {
        let mut columns = HEADINGS.iter().map(|(column, _)| *column);
        columns.find(|column| self.texts[*column as usize].contains('\u{fffd}'))
    }
}
