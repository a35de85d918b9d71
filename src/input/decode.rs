//! Files as people save them, to UTF-8.

use super::fault::printable;
use super::limits::TEXT_BYTES;
use crate::algebra::Error;
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;
use std::fs::File;
use std::io::{self, Cursor, Read};

/// The first four bytes of a stream, and the whole stream.
fn peeked<R: Read>(mut source: R) -> io::Result<(Vec<u8>, impl Read + use<R>)> {
    let mut start = Vec::new();
    source.by_ref().take(4).read_to_end(&mut start)?;
    Ok((start.clone(), Cursor::new(start).chain(source)))
}

/// The same, after unpacking the stream if it is in gzip's format.
pub fn unpacked(
    source: impl Read + Send + 'static,
) -> io::Result<(Vec<u8>, impl Read + Send + 'static)> {
    let (start, source) = peeked(source)?;
    let source: Box<dyn Read + Send> = if start.starts_with(&[0x1f, 0x8b]) {
        Box::new(MultiGzDecoder::new(source))
    } else {
        Box::new(source)
    };
    peeked(source)
}

/// The bytes of `source`, unpacked, without a byte-order mark, and in UTF-8 if they were in UTF-16.
pub fn decoded(source: impl Read + Send + 'static) -> io::Result<impl Read + Send> {
    let (start, source) = unpacked(source)?;
    let unreadable = |what| Err(io::Error::new(io::ErrorKind::InvalidData, what));
    let unmarked = match start[..] {
        [0xff, 0xfe, 0, 0] | [0, 0, ..] | [_, 0, 0, 0] => {
            return unreadable("it is in UTF-32 or is not text: save it as UTF-8");
        }
        [b'P', b'K', 3, 4] | [0xd0, 0xcf, 0x11, 0xe0] => {
            return unreadable(
                "it is a workbook or an archive: `jcert batch` reads .xlsx, or save the table as CSV",
            );
        }
        [0x1f, 0x8b, ..] | [0x28, 0xb5, 0x2f, 0xfd] | [0xfd, b'7', b'z', b'X'] => {
            return unreadable("it is compressed: unpack it first, or into a pipe");
        }
        [_, 0, ..] => Some(UTF_16LE),
        [0, _, ..] => Some(UTF_16BE),
        _ => None,
    };
    let mut builder = DecodeReaderBytesBuilder::new();
    builder.encoding(unmarked).utf8_passthru(true).strip_bom(true);
    Ok(builder.build(source))
}

/// The argument itself or, for `@FILE`, the text of the file.
pub(crate) fn read_argument(argument: &str) -> Result<String, Error> {
    let Some(path) = argument.strip_prefix('@') else { return Ok(argument.to_owned()) };
    let name = format!("`{}`", printable(path));
    let too_long = || Error::limit(format!("{name} is past the limit of {TEXT_BYTES} bytes"));
    let unreadable = |error| Error::input(format!("cannot read {name}: {error}"));

    let file = File::open(path).map_err(unreadable)?;
    if file.metadata().is_ok_and(|metadata| metadata.len() > TEXT_BYTES as u64) {
        return Err(too_long());
    }
    let mut bytes = Vec::new();
    let text = decoded(file).map_err(unreadable)?;
    text.take(TEXT_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() > TEXT_BYTES {
        return Err(too_long());
    }
    let text = String::from_utf8(bytes).map_err(|_| {
        Error::input(format!("{name} is neither UTF-8 nor UTF-16: save it as UTF-8"))
    })?;
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text })
}
