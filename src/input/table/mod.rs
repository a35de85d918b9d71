//! Tables of j-invariants, curves or polynomials. `docs/batch.md` describes the formats.
//!
//! A [`Table`] only splits its source into rows, which is quick and must be done in order. Each
//! thread then has its own [`Resolver`] to turn rows into exact values.

mod advice;
mod cells;
mod coordinates;
mod databases;
mod delimited;
mod download;
mod floats;
mod items;
mod json;
mod lines;
mod resolve;
mod shape;
mod source;
mod split;
mod spreadsheet;
#[cfg(test)]
mod tests;
mod values;
mod workbook;

pub(crate) use databases::FieldTable;
pub(crate) use resolve::{Entry, Expecting, Resolver};
pub(crate) use shape::{Columns, Stated};
pub(crate) use source::{Row, Table};
pub(crate) use split::Delimiter;
pub(crate) use values::Values;
