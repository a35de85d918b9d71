//! The arguments that several questions share: the input, how it is read, and the accuracy.

use crate::algebra::{Error, Input};
use crate::input::{self, Decimals, Field, Options, Reader, Remarks, Wanted, read_argument};
use crate::prove::cm::Hypotheses;
use crate::prove::invert::InvertOptions;
use rug::Integer;
use std::sync::Arc;

/// How any text is read.
#[derive(clap::Args)]
pub struct Spelling {
    /// Read a list [c0, c1, …] as c0 + c1*a + …, where a generates the field, and not as a curve
    #[arg(long)]
    coordinates: bool,
    /// Make every warning about the input an error
    #[arg(long)]
    pub strict: bool,
}

impl Spelling {
    pub fn options(&self) -> Options {
        Options { coordinates: self.coordinates, strict: self.strict, ..Options::default() }
    }
}

/// How a j-invariant is read.
#[derive(clap::Args)]
pub struct Meaning {
    /// Read the number as a value of Klein's function, which is j/1728
    #[arg(long)]
    klein: bool,
    /// Read the number as a value x of another modular function. Give its name, which is weber, weber1, weber2, gamma2, lambda or klein, or give j as a rational function of x
    #[arg(long, value_name = "NAME|EXPR", allow_hyphen_values = true, conflicts_with = "klein")]
    invariant: Option<String>,
    #[command(flatten)]
    pub spelling: Spelling,
}

impl Meaning {
    pub fn options(&self) -> Result<Options, Error> {
        let text = self.invariant.as_deref().or(self.klein.then_some("klein"));
        let invariant =
            text.map(|text| Reader::invariant(&read_argument(text)?).map(Arc::new)).transpose()?;
        Ok(Options { invariant, ..self.spelling.options() })
    }
}

/// The stated error of an approximation.
#[derive(clap::Args)]
pub struct Uncertainty {
    /// State that the input is known only to within R. For a curve, that holds for each coefficient
    #[arg(long, value_name = "R", allow_hyphen_values = true)]
    error: Option<String>,
}

impl Uncertainty {
    pub fn is_stated(&self) -> bool {
        self.error.is_some()
    }

    /// The options, with this error.
    pub fn added_to(&self, options: Options) -> Result<Options, Error> {
        let read = |text: &String| {
            input::error_bound(&read_argument(text)?)
                .map_err(|error| error.restated(&format!("--error: {error}")))
        };
        Ok(Options { error: self.error.as_ref().map(read).transpose()?, ..options })
    }
}

/// The bounds under which an approximation can be decided.
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("size").args(["height", "log_height"]).requires("degree"))]
pub struct Limits {
    /// State that the input approximates an algebraic number of at most this degree. This needs --height or --log-height too, and the answer assumes that both bounds are true
    #[arg(long, value_name = "D", requires = "size", conflicts_with = "exact")]
    degree: Option<u32>,
    /// State that the absolute Weil height of that number is at most H
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    height: Option<String>,
    /// State that the natural logarithm of its height is at most L
    #[arg(long, value_name = "L", allow_hyphen_values = true)]
    log_height: Option<String>,
}

impl Limits {
    pub fn hypotheses(&self) -> Result<Option<Hypotheses>, Error> {
        match (self.degree, &self.height, &self.log_height) {
            (Some(degree), Some(height), _) => {
                Hypotheses::with_height(degree, &read_argument(height)?).map(Some)
            }
            (Some(degree), _, Some(log)) => {
                Hypotheses::with_log_height(degree, &read_argument(log)?).map(Some)
            }
            _ => Ok(None),
        }
    }
}

/// Reads an integer from 1 to a limit, such as `1000` or `10^6`.
pub fn bound(text: &str, limit: &Integer, shown: &str) -> Result<Integer, Error> {
    let whole = input::rational(text)?.filter(|value| value.is_integer());
    let within =
        whole.map(|value| value.into_numer_denom().0).filter(|value| *value >= 1 && value <= limit);
    within.ok_or_else(|| {
        Error::limit(format!("it must be an integer from 1 to the limit of {shown}"))
    })
}

/// One j-invariant, in any of its forms. Each value may be @FILE.
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true).args(["j", "poly", "curve"]))]
pub struct Given {
    /// The j-invariant. It may be an expression, or @FILE to read it from a file. `invert` and `cm` also take a number with an error bar, as in [1.23 +/- 4e-5]
    #[arg(value_name = "NUMBER", allow_hyphen_values = true)]
    j: Option<String>,
    /// Give a polynomial of which j is a root
    #[arg(long, value_name = "F", allow_hyphen_values = true, conflicts_with = "field")]
    poly: Option<String>,
    /// Give a curve as [a1,a2,a3,a4,a6], as [a4,a6], as an equation, or as the lines of Sage, GP or Magma that define it
    #[arg(long, value_name = "E", allow_hyphen_values = true, conflicts_with_all = ["klein", "invariant"])]
    curve: Option<String>,
    /// Name the number field in which the input is written, for example as a^2 - 5, Q(sqrt(5)) or 2.2.5.1
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    #[command(flatten)]
    pub meaning: Meaning,
}

/// The field of a `--field` option.
pub fn read_field(text: Option<&String>) -> Result<Option<Field>, Error> {
    text.map(|text| read_argument(text)?.parse()).transpose()
}

impl Given {
    /// The input, and how it was read. `value` is what J may be.
    pub fn read(
        &self,
        options: &Options,
        decimals: Decimals,
        value: Wanted,
    ) -> Result<(Input, Remarks), Error> {
        let field = read_field(self.field.as_ref())?;
        let (text, wanted) = match (&self.j, &self.curve, &self.poly) {
            (_, Some(curve), _) => (&**curve, Wanted::Curve),
            (_, _, Some(poly)) => (&**poly, Wanted::Polynomial),
            (j, ..) => (j.as_deref().unwrap_or_default(), value),
        };
        let reader = Reader::new(field.as_ref(), decimals).with(options);
        reader.inputs([&read_argument(text)?], wanted).map(|([input], remarks)| (input, remarks))
    }
}

/// How closely an answer is wanted.
#[derive(clap::Args, Clone, Copy)]
pub struct Accuracy {
    /// For exact input, make the error at most 2^-P times the size of the result [default: 128]
    #[arg(long, value_name = "P")]
    bits: Option<u32>,
    /// For exact input, make the error at most 10^-N times the size of the result
    #[arg(long, value_name = "N", conflicts_with = "bits")]
    digits: Option<u32>,
}

impl Accuracy {
    pub fn asked(self) -> Option<u32> {
        self.bits.or(self
            .digits
            .map(|digits| (f64::from(digits) * std::f64::consts::LOG2_10).ceil() as u32))
    }

    pub fn bits(self) -> u32 {
        self.asked().unwrap_or(InvertOptions::default().bits)
    }
}

/// How decimals are read where only exact input will do.
pub fn exactness(exact: bool) -> Decimals {
    if exact { Decimals::Exact } else { Decimals::Refuse }
}
