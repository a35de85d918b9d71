//! The files that Cremona and the LMFDB publish.

use super::cells::{Cells, Column, Origin};
use super::coordinates;
use super::lines::{Lines, malformed};
use crate::algebra::{Error, Polynomial};
use crate::input::fault::quoted;
use crate::input::labels::{field_degree, is_number};
use std::collections::HashMap;
use std::io::{self, Read};

/// The cells of `11 a 1 [0,-1,1,-10,-20] 0 5`.
pub fn cremona_row(line: &str) -> Result<Cells, Error> {
    if let (Some(start), Some(end)) = (line.find('['), line.find(']'))
        && let [conductor, class, number] = line[..start].split_whitespace().collect::<Vec<_>>()[..]
        && is_number(conductor)
        && class.bytes().all(|byte| byte.is_ascii_alphabetic())
        && is_number(number)
    {
        let label = format!("{conductor}{class}{number}");
        return Ok(Cells::of(
            Origin::Headed,
            [(Column::Label, &*label), (Column::Curve, &line[start..=end])],
        ));
    }
    Err(Error::input("this is not a line of `allcurves`, such as `11 a 1 [0,-1,1,-10,-20] 0 5`"))
}

/// The cells of a line of `curves.*`.
pub fn lmfdb_row(line: &str) -> Result<Cells, Error> {
    let words: Vec<_> = line.split_whitespace().collect();
    let [field, conductor, class, number, _, _, curve, j, _, _, _, .., cm, _, q_curve] = words[..]
    else {
        return Err(Error::input(format!(
            "a line of `curves.*` has 14 columns, not {}",
            words.len()
        )));
    };
    if field_degree(field).is_none() {
        return Err(Error::input(format!("{} is not the label of a field", quoted(field))));
    }
    let label = format!("{field}-{conductor}-{class}{number}");
    let cells = [
        (Column::Label, &*label),
        (Column::Field, field),
        (Column::Curve, curve),
        (Column::Jinv, j),
        (Column::Cm, cm),
        (Column::QCurve, q_curve),
    ];
    Ok(Cells::of(Origin::Lmfdb, cells))
}

/// The polynomials of number fields by label, from lines such as `2.2.5.1 [-1,-1,1]`.
#[derive(Default)]
pub(crate) struct FieldTable(HashMap<String, Polynomial>);

impl FieldTable {
    /// Reads the whole table. The coefficients have the constant term first.
    pub fn read(source: impl Read + Send + 'static) -> io::Result<Self> {
        let (mut lines, mut table) = (Lines::new(source)?, HashMap::new());
        while let Some(line) = lines.next_text()? {
            let fault =
                |cause: &dyn std::fmt::Display| malformed(format!("line {}: {cause}", line.number));
            let parts = line.text.trim().split_once(char::is_whitespace);
            let (label, list) =
                parts.filter(|(_, list)| list.trim().starts_with('[')).ok_or_else(|| {
                    fault(&"this is not a label and its coefficients, as in `2.2.5.1 [-1,-1,1]`")
                })?;
            let polynomial = coordinates::polynomial(list).map_err(|error| fault(&error))?;
            if table
                .insert(label.to_owned(), polynomial.clone())
                .is_some_and(|old| old != polynomial)
            {
                return Err(fault(&format!("{} already has another polynomial", quoted(label))));
            }
        }
        Ok(Self(table))
    }

    pub(super) fn get(&self, label: &str) -> Option<&Polynomial> {
        self.0.get(label)
    }
}
