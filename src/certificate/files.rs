//! Finds the certificates in files, folders and standard input, one at a time.

use super::{Extent, Rejection, inert, limits, read};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

/// The text of one certificate, or why there is none.
#[derive(Clone, serde::Serialize, serde::Deserialize)]
pub struct Record {
    /// The file, safe to print.
    pub file: String,
    /// The line on which the certificate starts.
    pub line: usize,
    pub text: Result<String, String>,
    /// Whether it stands for a `.jsonl` file without a line, as a shard with no rows leaves one.
    pub is_empty_list: bool,
}

impl Record {
    fn failed(path: &Path, reason: impl ToString) -> Self {
        Self {
            file: inert(&path.to_string_lossy()),
            line: 1,
            text: Err(reason.to_string()),
            is_empty_list: false,
        }
    }

    /// Whether the text is short enough to be read beside others.
    pub fn fits_a_group(&self) -> bool {
        self.text.as_ref().map_or(0, String::len) <= GROUP.1
    }

    /// The file, and the line if it is not the first.
    pub fn place(&self) -> String {
        if self.line == 1 { self.file.clone() } else { format!("{}:{}", self.file, self.line) }
    }
}

/// Certificates are read and checked in groups of at most this many, or this many bytes.
const GROUP: (usize, usize) = (512, 1 << 25);

/// Every certificate at the paths, in order, in groups that fit in memory.
pub fn groups(paths: &[PathBuf]) -> impl Iterator<Item = Vec<Record>> + '_ {
    let mut records = paths.iter().flat_map(|path| at(path));
    std::iter::from_fn(move || {
        let (mut group, mut bytes) = (Vec::new(), 0);
        while group.len() < GROUP.0
            && bytes < GROUP.1
            && let Some(record) = records.next()
        {
            bytes += record.text.as_ref().map_or(0, String::len);
            group.push(record);
        }
        (!group.is_empty()).then_some(group)
    })
}

/// The certificates at a path: `-`, a file, or every `.json` and `.jsonl` file below a folder.
pub fn at(path: &Path) -> Box<dyn Iterator<Item = Record> + '_> {
    if !path.is_dir() || path == "-" {
        return in_file(path);
    }
    let is_wanted = |path: &Path| {
        path.extension().is_some_and(|end| {
            end.eq_ignore_ascii_case("json") || end.eq_ignore_ascii_case("jsonl")
        })
    };
    let entries = walkdir::WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter();
    let files: Result<Vec<PathBuf>, _> = entries
        .filter(|entry| {
            entry
                .as_ref()
                .map_or(true, |entry| entry.file_type().is_file() && is_wanted(entry.path()))
        })
        .map(|entry| entry.map(walkdir::DirEntry::into_path))
        .collect();
    match files {
        Ok(files) if files.is_empty() => {
            Box::new([Record::failed(path, "the folder holds no .json or .jsonl file")].into_iter())
        }
        Ok(files) => Box::new(files.into_iter().flat_map(|file| in_file(&file))),
        Err(error) => Box::new([Record::failed(path, inert(&error.to_string()))].into_iter()),
    }
}

fn in_file(path: &Path) -> Box<dyn Iterator<Item = Record>> {
    match File::open(path) {
        _ if path == "-" => in_stream(path, Box::new(io::stdin())),
        Ok(file) => in_stream(path, Box::new(file)),
        Err(error) => {
            Box::new([Record::failed(path, format!("cannot read it: {error}"))].into_iter())
        }
    }
}

/// The certificates in the bytes of a file with this name. An empty file gives one record that says so.
pub fn in_stream(path: &Path, source: Box<dyn Read>) -> Box<dyn Iterator<Item = Record>> {
    // A byte-order mark is dropped, and UTF-16 that has one is decoded.
    let decoded = encoding_rs_io::DecodeReaderBytesBuilder::new()
        .utf8_passthru(true)
        .strip_bom(true)
        .build(source);
    let mut splitter = Splitter {
        reader: BufReader::with_capacity(1 << 16, decoded),
        line: 0,
        held: Vec::new(),
        given_up: false,
    };
    let (path, mut found) = (path.to_owned(), false);
    Box::new(std::iter::from_fn(move || {
        let first = !std::mem::replace(&mut found, true);
        match splitter.next() {
            Some((line, text)) => Some(Record {
                file: inert(&path.to_string_lossy()),
                line,
                text,
                is_empty_list: false,
            }),
            None => first.then(|| Record {
                is_empty_list: path
                    .extension()
                    .is_some_and(|end| end.eq_ignore_ascii_case("jsonl")),
                ..Record::failed(&path, "it is empty: there is no certificate in it")
            }),
        }
    }))
}

/// Cuts a stream into JSON values that end at line ends, so JSON Lines and pretty-printed files both work.
struct Splitter<R> {
    reader: R,
    /// The number of the last line that was read.
    line: usize,
    /// That line, if it starts the next value.
    held: Vec<u8>,
    given_up: bool,
}

impl<R: BufRead> Splitter<R> {
    /// The next line, cut off just past the limit; empty at the end.
    fn read_line(&mut self, room: usize) -> io::Result<Vec<u8>> {
        let mut line = std::mem::take(&mut self.held);
        if line.is_empty() {
            self.reader.by_ref().take(room as u64 + 1).read_until(b'\n', &mut line)?;
            self.line += 1;
        }
        Ok(line)
    }

    /// Reads one value, and sets `start` to its first line.
    fn read_value(&mut self, start: &mut usize) -> Result<Vec<u8>, String> {
        let (mut text, mut extent) = (Vec::new(), Extent::default());
        loop {
            let line = self.read_line(limits::BYTES - text.len());
            let line = line.map_err(|error| format!("cannot read it: {error}"))?;
            if line.is_empty() {
                return Ok(text);
            }
            // A line of JSON Lines that was cut short must not swallow those after it.
            if !text.is_empty() && line.starts_with(b"{\"format\"") {
                self.held = line;
                return Ok(text);
            }
            extent.extend(&line).map_err(|rejection| rejection.to_string())?;
            if !text.is_empty() {
                text.extend(line);
            } else if !line.trim_ascii().is_empty() {
                (*start, text) = (self.line, line);
            }
            if extent.depth == 0 && !text.is_empty() {
                return Ok(text);
            }
        }
    }

    /// The next value and its first line. The stream is given up only together with an error, so
    /// a certificate is never passed over in silence.
    fn next(&mut self) -> Option<(usize, Result<String, String>)> {
        if self.given_up {
            return None;
        }
        let mut start = self.line + usize::from(self.held.is_empty());
        let bytes = match self.read_value(&mut start) {
            Ok(bytes) if bytes.is_empty() => return None,
            Ok(bytes) if start == 1 && !bytes.trim_ascii_start().starts_with(b"{") => {
                let own = read(&String::from_utf8_lossy(&bytes)).err();
                Err(own
                    .unwrap_or_else(|| {
                        Rejection::new("json", "something stands before the JSON object")
                    })
                    .to_string())
            }
            read => read,
        };
        // Past a limit, or in what is not JSON at all, there is no telling where a value starts.
        self.given_up = bytes.is_err();
        let decode =
            |bytes| String::from_utf8(bytes).map_err(|_| "it is not UTF-8 text".to_owned());
        Some((start, bytes.and_then(decode)))
    }
}
