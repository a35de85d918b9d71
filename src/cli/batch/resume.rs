//! `--resume`. The certificates are the only record of a run: each states its input exactly, so
//! reading them beside the table shows how far the run came and whether the table has changed.

use super::certificates::CertificateFile;
use super::judge::Judge;
use super::outcome::{Style, factor_of, place};
use super::paths::{shown, unreadable};
use super::question::Question;
use super::rows::Rows;
use super::sink::Sink;
use super::tally::Count;
use crate::algebra::{Input, Polynomial};
use crate::certificate::{Document, FORMAT, Given, Root, VERSIONS, limits};
use crate::cli::status::Failure;
use crate::input::table::{Row, Values};
use crate::prove::convert;
use crate::prove::embedding::given;
use crate::theorem::audit::Fault;
use crate::theorem::{Certificate, verify};
use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::PathBuf;

/// How every certificate's line starts.
const START: &[u8] = b"{\"format\":\"jcert\"";

/// The certificates that an earlier run left.
pub struct Earlier {
    reader: BufReader<File>,
    path: PathBuf,
    /// Whether each certificate goes through the checker.
    verifies: bool,
    /// The certificate that no row has claimed yet. `None` at the end.
    next: Option<Certificate>,
    /// Its line, and the bytes before it and up to its end.
    line: u64,
    start: u64,
    end: u64,
}

/// What the file holds for a row.
enum Found {
    Whole(Vec<Certificate>),
    /// The file ends among the certificates of the row's factors.
    Part,
    Nothing,
}

impl Earlier {
    pub fn open(file: &CertificateFile, verifies: bool) -> Result<Self, Failure> {
        let path = file.path().to_owned();
        let reader = BufReader::new(File::open(&path).map_err(|error| unreadable(&path, &error))?);
        let mut earlier = Self { reader, path, verifies, next: None, line: 0, start: 0, end: 0 };
        earlier.advance()?;
        Ok(earlier)
    }

    /// Passes over the rows that have their certificates, and drops an unfinished one from the file.
    pub fn catch_up(
        mut self,
        rows: &mut Rows,
        judge: &mut Judge,
        sink: &Sink,
    ) -> Result<(), Failure> {
        let style = Style { keeps_certificates: false, ..judge.style };
        while self.next.is_some() {
            let row = rows.next().ok_or_else(|| self.refusal("is for no row of the table"))??;
            let (start, entry) = (self.start, judge.resolver.entry(&row));
            let found = match &entry {
                Ok(entry) => self.find(&row, &entry.values, &judge.question)?,
                Err(_) => Found::Nothing,
            };
            let outcome = match found {
                Found::Whole(certificates) => {
                    let mut outcome =
                        style.proved(&row, &certificates, &entry?, &judge.question)?;
                    outcome.tally.add(Count::Kept);
                    outcome
                }
                Found::Part => {
                    rows.put_back(row);
                    return sink.keep_certificates(start);
                }
                // The row must have failed before, and so must fail again.
                Found::Nothing => match judge.answer(&row) {
                    outcome if outcome.certificates.is_empty() => outcome,
                    _ => return Err(self.not_for(&row)),
                },
            };
            sink.recall(&outcome)?;
        }
        sink.keep_certificates(self.start)
    }

    /// Reads the next line, and returns the certificate that was next until now.
    fn advance(&mut self) -> Result<Option<Certificate>, Failure> {
        let mut line = Vec::new();
        let read = self.reader.by_ref().take(limits::BYTES as u64 + 1).read_until(b'\n', &mut line);
        read.map_err(|error| unreadable(&self.path, &error))?;
        (self.line, self.start, self.end) = (self.line + 1, self.end, self.end + line.len() as u64);
        // A kill leaves the start of a line. A power failure may leave zeros after that.
        let is_torn = !line.ends_with(b"\n")
            && line.len() <= limits::BYTES
            && line.iter().zip(START).all(|(found, wanted)| found == wanted || *found == 0);
        if is_torn {
            return Ok(self.next.take());
        }
        // The checker's strict reader is several times slower, so it runs only with the checker.
        let document = serde_json::from_slice::<Document>(&line).ok();
        let document =
            document.filter(|found| found.format == FORMAT && VERSIONS.contains(&found.version));
        let certificate =
            Certificate(document.ok_or_else(|| self.refusal("is not a certificate"))?);
        if self.verifies {
            self.verify(&String::from_utf8_lossy(&line))?;
        }
        Ok(self.next.replace(certificate))
    }

    fn verify(&self, line: &str) -> Result<(), Failure> {
        let checked = Certificate::from_json(line).and_then(|read| verify(&read).map(drop));
        checked.map_err(|rejection| {
            let fault = Fault::Rejected(rejection);
            let message = format!(
                "cannot resume: line {} of {} does not verify: {fault}. Remove the lines from there \
                 on, or start again without --resume",
                self.line,
                shown(&self.path),
            );
            Failure { status: (&fault).into(), message }
        })
    }

    fn find(&mut self, row: &Row, values: &Values, question: &Question) -> Result<Found, Failure> {
        let Some(next) = self.next_for(row).filter(|next| question.is_answered_by(&next.0.claim))
        else {
            return Ok(Found::Nothing);
        };
        if question.restates_input() {
            let is_same = question
                .prove(values)
                .is_ok_and(|own| own.iter().map(|c| &c.0.claim).eq([&next.0.claim]));
            return Ok(if is_same {
                Found::Whole(self.advance()?.into_iter().collect())
            } else {
                Found::Nothing
            });
        }
        let inputs = match values {
            Values::Polynomial(polynomial) => return self.find_factors(row, polynomial, question),
            Values::Single(j) => std::slice::from_ref(&**j),
            Values::Pair(pair) => &pair[..],
        };
        let claim = &next.0.claim;
        let claimed = claim.roots().into_iter().zip(claim.inputs());
        let is_about_row = claimed.len() == inputs.len()
            && claimed.zip(inputs).all(|((root, given), j)| states(root, given, j));
        Ok(if is_about_row {
            Found::Whole(self.advance()?.into_iter().collect())
        } else {
            Found::Nothing
        })
    }

    /// The certificates of distinct factors, until their degrees account for every root.
    fn find_factors(
        &mut self,
        row: &Row,
        polynomial: &Polynomial,
        question: &Question,
    ) -> Result<Found, Failure> {
        let (mut factors, mut certificates) = (Vec::new(), Vec::new());
        let mut missing = polynomial.squarefree_part().degree();
        while missing > 0 {
            let is_new = |factor: &Polynomial| {
                polynomial.is_divisible_by(factor) && !factors.contains(factor)
            };
            let next = self.next_for(row).filter(|next| question.is_answered_by(&next.0.claim));
            match next.and_then(factor_of).filter(is_new) {
                Some(factor) if factor.degree() <= missing => {
                    missing -= factor.degree();
                    factors.push(factor);
                    certificates.extend(self.advance()?);
                }
                _ if factors.is_empty() => return Ok(Found::Nothing),
                _ if self.next.is_none() => return Ok(Found::Part),
                _ => return Err(self.not_for(row)),
            }
        }
        Ok(Found::Whole(certificates))
    }

    /// The next certificate, if it has the row's label.
    fn next_for(&self, row: &Row) -> Option<&Certificate> {
        self.next.as_ref().filter(|next| next.0.label.as_deref() == row.label())
    }

    fn not_for(&self, row: &Row) -> Failure {
        self.refusal(&format!("is not the certificate for {} of the table", place(row)))
    }

    fn refusal(&self, fault: &str) -> Failure {
        Failure::bad_input(format!(
            "cannot resume: line {} of {} {fault}. Use the table and options of the first run, or \
             start again without --resume",
            self.line,
            shown(&self.path),
        ))
    }
}

/// Whether a claim's input is `j`, over the same field.
fn states(root: Option<&Root>, claimed: &Given, j: &Input) -> bool {
    let field = j.source.element().and_then(|element| element.field());
    *claimed == given(&j.source)
        && root.map(|root| &root.polynomial)
            == field.map(|f| convert::coefficients(f.polynomial())).as_ref()
}
