//! `jcert batch`: a whole table, on all cores and in order.

mod answers;
mod certificates;
mod judge;
mod outcome;
mod paths;
mod pipeline;
mod question;
mod resume;
mod rows;
mod sink;
mod tally;
mod watch;

use super::delivery::Printing;
use super::output;
use super::question::given::{Accuracy, Limits, Meaning, Uncertainty, read_field};
use super::question::{identify, isogeny};
use super::status::{Failure, Status};
use crate::input::table::{Columns, Delimiter, Expecting, FieldTable, Resolver, Stated, Table};
use crate::input::{Field, Keeping, Options, Topic, Warning};
use crate::prove::cm::CmOptions;
use answers::Answers;
use certificates::CertificateFile;
use indicatif::ProgressBar;
use judge::Judge;
use outcome::Style;
use paths::{shown, unreadable};
use question::{Ask, Question};
use rows::{Rows, Shard};
use same_file::Handle;
use sink::Sink;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use watch::Watch;

/// Answer one question for every row of a table
#[derive(clap::Args)]
#[command(after_help = "\
A table is CSV, TSV or .xlsx with a header, JSON Lines or a JSON array, and may be gzipped. It has
the column `curve`, `j` or `poly`, or the columns `j1` and `j2`, and may have `label`, `field` and
`expected`. The LMFDB's downloads are read as they are. One value or polynomial a line, Cremona's
allcurves files, the curves.* files of ecnf-data and the output of classpoly need no header. For any
other table, name the columns with --columns.

Examples:
  jcert batch curves.csv --out curves.jsonl
  jcert batch curves.csv --out curves.jsonl --resume
  jcert batch curves.2.2.5.1 --fields ecnf_fields --json
  jcert batch points.txt --columns 'label,,field,j,expected' --coordinates
  jcert batch pairs.tsv --max-degree 100 --format gp
  jcert batch pairs.tsv --over-field --json
  jcert batch floats.txt --ask invert --columns re,im --error 1e-9
  jcert batch curves.csv --ask qcurve --format gp
  jcert batch curves.csv --shard 3/8 --out part3.jsonl")]
pub struct Batch {
    /// The table, or - for standard input
    file: PathBuf,
    /// Name the columns in order, as in label,,field,j,expected. A column with an empty name is ignored
    #[arg(long, value_name = "NAMES")]
    columns: Option<Columns>,
    /// Say what separates the cells. Give one character, or one of the words tab, space and none
    #[arg(long, value_name = "C", allow_hyphen_values = true)]
    delimiter: Option<Delimiter>,
    /// Pass over this many lines at the start
    #[arg(long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    skip: u64,
    /// Read the polynomials of the fields from this file, whose lines look like `2.2.5.1 [-1,-1,1]`
    #[arg(long, value_name = "FILE")]
    fields: Option<PathBuf>,
    /// Name the number field for the rows that do not name one
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    /// Choose the question [default: isogeny if there are columns `j1` and `j2`, and otherwise cm]
    #[arg(long, value_enum)]
    ask: Option<Ask>,
    /// Search for isogenies between `j1` and `j2` only up to this degree
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = isogeny::max_degree)]
    max_degree: Option<rug::Integer>,
    /// Ask for an isogeny or for CM over the field of the curves
    #[arg(long, conflicts_with_all = ["max_degree", "degree", "klein", "invariant"])]
    over_field: bool,
    /// With --ask identify, search the discriminants D up to |D| = N
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = identify::max_discriminant)]
    max_discriminant: Option<u64>,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    uncertainty: Uncertainty,
    #[command(flatten)]
    limits: Limits,
    /// With --ask invert or periods, choose the Kth root of each field's polynomial
    #[arg(long, value_name = "K")]
    embedding: Option<usize>,
    /// Take decimals as exact, except those such as 2.62537E+17 that have lost digits
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    meaning: Meaning,
    /// Answer only the rows K, K + N, K + 2N, …, for K from 1 to N
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    /// Keep the certificates already in the --out file, and go on after them
    #[arg(long, requires = "out")]
    resume: bool,
    /// Write the certificates to this file, one to a line
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    out: Option<PathBuf>,
    #[command(flatten)]
    printing: Printing,
}

impl Batch {
    pub fn run(self) -> Result<Status, Failure> {
        self.printing.threads.start()?;
        let bar = ProgressBar::hidden();
        let field = read_field(self.field.as_ref())?;
        let options = self.meaning.options()?;
        let mut table = self.table(&bar, field.as_ref(), &options)?;
        let shape = table.guessed_shape.take();
        let mut rows = Rows::new(table, self.file.clone(), self.shard)?;
        let mut judge = self.judge(field, options)?;
        let file = self.out.as_deref().map(|path| self.certificate_file(path)).transpose()?;
        let earlier = file.as_ref().filter(|_| self.resume);
        let earlier =
            earlier.map(|file| resume::Earlier::open(file, judge.verifies)).transpose()?;

        let watch = Watch::new(
            bar,
            self.printing.quiet,
            file.as_ref().is_some_and(|f| f.can_resume()),
            shape,
        )?;
        let sink = Arc::new(Sink::new(Answers::new(self.resume), file, &watch));
        let shared = Arc::clone(&sink);
        pipeline::supervise(&watch, &sink, move || {
            if let Some(earlier) = earlier {
                earlier.catch_up(&mut rows, &mut judge, &shared)?;
            }
            pipeline::run(rows, &judge, &shared);
            Ok(())
        })
    }

    /// Opens the table, and refuses options that would make every row fail.
    fn table(
        &self,
        bar: &ProgressBar,
        field: Option<&Field>,
        options: &Options,
    ) -> Result<Table, Failure> {
        let stated =
            Stated { columns: self.columns.clone(), delimiter: self.delimiter, skip: self.skip };
        let open = || {
            if self.file == Path::new("-") {
                return Table::new(io::stdin(), stated, field);
            }
            let file = File::open(&self.file)?;
            if let Some(metadata) = file.metadata().ok().filter(|metadata| metadata.is_file()) {
                bar.set_length(metadata.len());
            }
            Table::new(bar.wrap_read(file), stated, field)
        };
        let mut table = open().map_err(|error| unreadable(&self.file, &error))?;
        if self.fields.is_none()
            && self.field.is_none()
            && table.needs_field_table().map_err(|error| unreadable(&self.file, &error))?
        {
            return Err(Failure::bad_input(
                "a curves.* file names its field by label, which above degree 2 does not give the polynomial: give the table of fields with --fields",
            ));
        }
        if table.holds_only_pairs() && self.ask.is_some_and(|ask| ask != Ask::Isogeny) {
            return Err(Failure::bad_input(
                "the columns `j1` and `j2` can be used only with --ask isogeny",
            ));
        }
        if !table.ignored_columns().is_empty() && !self.printing.quiet {
            output::note(&format!(
                "ignored columns: {}",
                crate::certificate::inert(&table.ignored_columns().join(", "))
            ));
        }
        let has_invariant = options.invariant.is_some();
        table.warnings.retain(|warning| !(has_invariant && warning.topic == Topic::Klein));
        if self.meaning.spelling.strict {
            Warning::forbid(&table.warnings)?;
        }
        table.warnings.iter().for_each(|warning| output::warn(&warning.message));
        Ok(table)
    }

    fn judge(&self, field: Option<Field>, options: Options) -> Result<Judge, Failure> {
        let read =
            |path| File::open(path).and_then(FieldTable::read).map_err(|e| unreadable(path, &e));
        let labels = self.fields.as_deref().map(read).transpose()?.unwrap_or_default();
        let hypotheses = self.limits.hypotheses()?;
        let expecting = match (self.ask, &hypotheses) {
            (None | Some(Ask::Cm), Some(_)) => Expecting::Bounded,
            (_, Some(_)) => {
                return Err(Failure::bad_input("--degree can be used only with --ask cm"));
            }
            (Some(Ask::Identify), _) => Expecting::Match,
            (Some(Ask::Invert | Ask::Periods), _) => Expecting::Preimage,
            (Some(Ask::Eval), _) => Expecting::Value,
            _ if self.uncertainty.is_stated() => {
                return Err(Failure::bad_input(
                    "--error can be used only with --ask invert, identify, eval or periods, or with --degree and a height",
                ));
            }
            (Some(Ask::Qcurve), _) => Expecting::QCurve,
            _ => Expecting::Discriminant,
        };
        let keeping = match (self.ask, self.over_field) {
            (None | Some(Ask::Cm | Ask::Isogeny), true) => Keeping::Field,
            (_, true) => {
                return Err(Failure::bad_input(
                    "--over-field can be used only with --ask isogeny or --ask cm",
                ));
            }
            (Some(Ask::Periods), _) => Keeping::Equation,
            _ => Keeping::Invariant,
        };
        let options = Options {
            keeping,
            numbers_roots: self.embedding.is_some(),
            formula_bits: matches!(expecting, Expecting::Preimage | Expecting::Value)
                .then(|| self.accuracy.bits()),
            ..self.uncertainty.added_to(options)?
        };
        if expecting == Expecting::Value && options.invariant.is_some() {
            return Err(Failure::bad_input(
                "--ask eval takes a point τ, so --invariant and --klein do not go with it",
            ));
        }
        Ok(Judge {
            resolver: Resolver::new(labels, field, self.exact, options).expecting(expecting),
            question: Question {
                ask: self.ask,
                is_over_field: self.over_field,
                cm: CmOptions { hypotheses, ..CmOptions::default() },
                max_degree: self.max_degree.clone(),
                max_discriminant: self.max_discriminant,
                inversion: crate::prove::invert::InvertOptions {
                    bits: self.accuracy.bits(),
                    embedding: self.embedding,
                },
            },
            verifies: self.printing.verify,
            style: Style {
                format: self.printing.format(),
                quiet: self.printing.quiet,
                keeps_certificates: self.out.is_some(),
            },
        })
    }

    fn certificate_file(&self, path: &Path) -> Result<CertificateFile, Failure> {
        // Only regular files are compared: opening a named pipe would wait for its other end.
        let handle = |path: &Path| match path.to_str() {
            Some("-") => Handle::stdin().ok(),
            _ => path.is_file().then(|| Handle::from_path(path).ok()).flatten(),
        };
        if path == "-" {
            return Err(Failure::bad_input(
                "--out needs a file; to pipe certificates, use --quiet --out /dev/stdout",
            ));
        }
        let mut inputs = self.fields.iter().chain([&self.file]).filter_map(|input| handle(input));
        if handle(path).is_some_and(|out| inputs.any(|input| input == out)) {
            let path = shown(path);
            return Err(Failure::bad_input(format!("--out would overwrite the input {path}")));
        }
        CertificateFile::open(path, self.resume)
    }
}
