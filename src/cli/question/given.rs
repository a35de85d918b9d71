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
    /// A bare list holds the coordinates c0, c1, … on the powers of the field's generator, or of x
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
    /// A number is Klein's J = j/1728
    #[arg(long)]
    klein: bool,
    /// A number is a value x of another modular function: weber, weber1, weber2, gamma2, lambda, klein, or j as a rational function of x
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
    /// The input is known to within R; for the coefficients of a curve, each of them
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
    /// The input approximates a j of at most this degree; without --error, a decimal is good to one unit in its last place
    #[arg(long, value_name = "D", requires = "size", conflicts_with = "exact")]
    degree: Option<u32>,
    /// A bound on the absolute Weil height of that j
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    height: Option<String>,
    /// A bound on the natural logarithm of that height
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
    /// The j-invariant: an expression, a ball such as [1.23 +/- 4e-5], or @FILE
    #[arg(allow_hyphen_values = true)]
    j: Option<String>,
    /// A polynomial of which j is a root
    #[arg(long, value_name = "F", allow_hyphen_values = true, conflicts_with = "field")]
    poly: Option<String>,
    /// A curve: [a1,a2,a3,a4,a6], [a4,a6] an equation, or the lines that define it
    #[arg(long, value_name = "E", allow_hyphen_values = true, conflicts_with_all = ["klein", "invariant"])]
    curve: Option<String>,
    /// The number field in which j or the curve is written: a polynomial, Q(sqrt(5)), 2.2.5.1, …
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
    /// For exact input, make the radius at most 2^-P times the size of the result [default: 128]
    #[arg(long, value_name = "P")]
    bits: Option<u32>,
    /// The same with 10^-N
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
