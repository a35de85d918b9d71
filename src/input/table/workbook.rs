//! The first sheet of an .xlsx workbook, as lines of cells between tabs.

use super::cells::FORMULA;
use super::lines::malformed;
use crate::input::fault::quoted;
use crate::input::limits::TEXT_BYTES;
use crate::input::remarks::{Topic, Warning};
use calamine::{DataRef, Reader, SheetVisible, Xlsx, XlsxCellFormula, XlsxError};
use std::io::{self, Cursor, Read};

/// How a zip archive, and so a workbook, starts.
pub const START: &[u8] = b"PK\x03\x04";
/// A spreadsheet keeps 15 digits, so a number that shows as many may have lost some.
const SURE_DIGITS: usize = 14;

fn past_limit() -> io::Error {
    malformed(format!(
        "the workbook, unpacked, is past the limit of {TEXT_BYTES} bytes: save the table as CSV"
    ))
}

fn unreadable(error: impl std::fmt::Display) -> io::Error {
    let cause = quoted(&error.to_string());
    malformed(format!(
        "it is an archive, but not a sound .xlsx workbook ({cause}): save the table as CSV"
    ))
}

/// A number as its digits, or in a form that no column accepts if it may have been rounded.
fn number(value: f64) -> String {
    let plain = value.to_string();
    let digits =
        plain.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
    if digits <= SURE_DIGITS + usize::from(value.fract() == 0.0) {
        plain
    } else {
        format!("#ROUNDED({value:E})!")
    }
}

/// The name of a cell, such as B2, from its row and column counted from 0.
fn name_of((row, column): (u32, u32)) -> String {
    let letters = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
    let letters: Vec<_> = letters.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
    format!("{}{}", String::from_iter(letters.iter().rev()), u64::from(row) + 1)
}

fn cell(found: &XlsxCellFormula) -> String {
    let text = match &found.value {
        DataRef::Empty => String::new(),
        DataRef::Int(value) => number(*value as f64),
        DataRef::Float(value) => number(*value),
        DataRef::String(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(value) => value.to_string(),
        DataRef::Error(error) => error.to_string(),
        _ => "#DATE!".into(),
    };
    // A row must stay one line, so that its number is the sheet's. The reader takes U+2028 as a line break.
    let mut text = text.trim().replace("\r\n", "\n").replace(['\n', '\r'], "\u{2028}");
    if found.formula.is_some() {
        text = format!("{FORMULA}{}!{text}", name_of(found.pos));
    }
    if text.contains(['\t', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

/// The text of the sheet, with row n on line n, and a warning if the workbook has other sheets.
pub fn read(source: impl Read) -> io::Result<(String, Option<Warning>)> {
    let mut bytes = Vec::new();
    source.take(TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    check_unpacked_size(&bytes)?;
    let mut workbook: Xlsx<_> = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let visible =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.visible == SheetVisible::Visible);
    let names: Vec<_> = visible.map(|sheet| sheet.name.clone()).collect();
    let mut sheets = names.iter().map(|name| Ok((name, sheet(&mut workbook, name)?))).filter(
        |found: &io::Result<_>| found.as_ref().map_or(true, |(_, text)| !text.trim().is_empty()),
    );
    let Some((name, text)) = sheets.next().transpose()? else { return Ok((String::new(), None)) };
    let message = format!("only the sheet {} was read, and the workbook has others", quoted(name));
    Ok((text, sheets.next().map(|_| Warning { topic: Topic::Sheets, message })))
}

/// Unpacks everything once and keeps nothing, since the sizes that an archive states can be false.
fn check_unpacked_size(bytes: &[u8]) -> io::Result<()> {
    let mut room = (TEXT_BYTES as u64).checked_sub(bytes.len() as u64).ok_or_else(past_limit)?;
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).map_err(unreadable)?.take(room + 1);
        room = room
            .checked_sub(io::copy(&mut entry, &mut io::sink()).map_err(unreadable)?)
            .ok_or_else(past_limit)?;
    }
    Ok(())
}

fn sheet(workbook: &mut Xlsx<Cursor<Vec<u8>>>, name: &str) -> io::Result<String> {
    let mut cells = match workbook.worksheet_cells_reader(name) {
        Err(XlsxError::NotAWorksheet(_)) => return Ok(String::new()),
        cells => cells.map_err(unreadable)?,
    };
    let (mut text, mut at) = (String::new(), (0, 0));
    while let Some(found) = cells.next_cell_with_formula().map_err(unreadable)? {
        let ((row, column), value) = (found.pos, cell(&found));
        if value.is_empty() {
            continue;
        }
        if (row, column) < at || (row, column) == at && !text.is_empty() {
            return Err(unreadable("its cells are out of order"));
        }
        let (lines, tabs) =
            ((row - at.0) as usize, (column - if row > at.0 { 0 } else { at.1 }) as usize);
        if text.len() + lines + tabs + value.len() > TEXT_BYTES {
            return Err(past_limit());
        }
        text.extend(["\n".repeat(lines), "\t".repeat(tabs), value]);
        at = (row, column);
    }
    Ok(text)
}
