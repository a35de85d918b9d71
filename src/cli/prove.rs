//! `jcert invert` and `jcert cm`.

use super::answer::{Delivery, Question};
use crate::algebra::{Embeddings, Error, Input, Source};
use crate::certificate::Bounds;
use crate::check::progress::Progress;
use crate::input::{Decimals, Field, Reader, Remarks, Wanted, read_argument};
use crate::prove::cm::{self, CmOptions, Hypotheses, Method};
use crate::prove::embedding::among;
use crate::prove::invert::{InvertOptions, invert};
use crate::theorem::Certificate;

const ONE_ROOT: &str =
    "the polynomial was not factored: the verdict is about this root and its conjugates";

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
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    curve: Option<String>,
    /// The number field in which j or the curve is written: a polynomial, Q(sqrt(5)), 2.2.5.1, …
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    /// The input is Klein's J = j/1728
    #[arg(long, conflicts_with = "curve")]
    klein: bool,
}

/// The field of a `--field` option.
pub fn read_field(text: Option<&String>) -> Result<Option<Field>, Error> {
    text.map(|text| read_argument(text)?.parse()).transpose()
}

impl Given {
    /// The input, and how it was read.
    fn input(&self, decimals: Decimals) -> Result<(Input, Remarks), Error> {
        self.read(decimals, Wanted::Anything)
    }

    /// The same, for a question that no approximation can answer.
    pub fn exact_input(&self, decimals: Decimals) -> Result<(Input, Remarks), Error> {
        self.read(decimals, Wanted::Exact)
    }

    fn read(&self, decimals: Decimals, value: Wanted) -> Result<(Input, Remarks), Error> {
        let field = read_field(self.field.as_ref())?;
        let mut reader = Reader::new(field.as_ref(), decimals);
        reader.klein = self.klein;
        let text = self.j.as_ref().or(self.curve.as_ref()).or(self.poly.as_ref());
        let text = read_argument(text.map_or("", String::as_str))?;
        if self.poly.is_some() {
            return reader
                .polynomial(&text)
                .map(|(polynomial, remarks)| (Input::root(polynomial), remarks));
        }
        let wanted = if self.curve.is_some() { Wanted::Curve } else { value };
        reader.inputs([&text], wanted).map(|([input], remarks)| (input, remarks))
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
    fn asked(self) -> Option<u32> {
        self.bits.or(self
            .digits
            .map(|digits| (f64::from(digits) * std::f64::consts::LOG2_10).ceil() as u32))
    }

    pub fn bits(self) -> u32 {
        self.asked().unwrap_or(InvertOptions::default().bits)
    }
}

/// Whether the notation of the input rules out the root with this number.
fn contradicts(input: &Input, embedding: usize) -> Result<bool, Error> {
    let field = input.source.element().and_then(|element| element.field());
    let Some(field) = field.filter(|field| !matches!(field.embeddings(), Embeddings::All)) else {
        return Ok(false);
    };
    Ok(among(field.polynomial(), &field.allowed_roots()?)?
        .iter()
        .all(|(number, _)| *number != embedding))
}

/// Enclose a τ in the fundamental domain with j(τ) = J
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  jcert invert -3375 --digits 50
  jcert invert '1728*I' --bits 10000 --out tau.json
  jcert invert '[1000.25 +/- 1e-12]' --json
  jcert invert --curve '[0,-1,1,-10,-20]' --format gp
  jcert invert 'a + 1' --field 'a^3 - 2' --embedding 2")]
pub struct Invert {
    #[command(flatten)]
    given: Given,
    #[command(flatten)]
    accuracy: Accuracy,
    /// Which root of the field or polynomial, from 1; without it the choices are listed
    #[arg(long, value_name = "K")]
    embedding: Option<usize>,
    #[command(flatten)]
    delivery: Delivery,
}

impl Question for Invert {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn prove(&self, _: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        let options = InvertOptions { bits: self.accuracy.bits(), embedding: self.embedding };
        let input;
        (input, *remarks) = self.given.input(Decimals::Exact)?;
        if matches!(input.source, Source::Ball { .. }) && self.accuracy.asked().is_some() {
            remarks
                .note("the radius of the input, not the accuracy asked for, sets the radius of τ");
        }
        let certificate = invert(&input, &options)?;
        if self.embedding.map(|number| contradicts(&input, number)).transpose()? == Some(true) {
            remarks.warn(
                "embedding",
                "--embedding chose a conjugate, not the root that the notation means",
            );
        }
        Ok(vec![certificate])
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ProofName {
    /// Liouville's inequality; the default up to degree 8 and for approximations
    Liouville,
    /// Recognise the class polynomial; the default above degree 8
    ClassPolynomial,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum BoundsName {
    /// Liouville's bound at the one possible discriminant
    Candidate,
    /// The paper's corrected a-priori bounds; far slower
    Paper,
}

/// Decide whether a j-invariant or a curve has complex multiplication
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("size").args(["height", "log_height"]).requires("degree"), after_help = "\
Examples:
  jcert cm -3375
  jcert cm --poly 'x^2 + 191025*x - 121287375' --out d15.json
  jcert cm --curve 'y^2 + y = x^3 - x^2 - 10x - 20' --format gp
  jcert cm '146329141248*a - 327201914880' --field 'a^2 - 5' --json
  jcert cm -3375.00000000000 --degree 1 --height 4000")]
pub struct Cm {
    #[command(flatten)]
    given: Given,
    /// Do not factor the polynomial: answer for one root and its conjugates
    #[arg(long, requires = "poly")]
    irreducible: bool,
    /// Take decimals as exact
    #[arg(long, conflicts_with = "degree")]
    exact: bool,
    /// J is an approximation to a number of at most this degree; a decimal is good to one unit in its last place
    #[arg(long, value_name = "D", requires = "size", conflicts_with_all = ["poly", "curve", "field"])]
    degree: Option<u32>,
    /// A bound on that number's absolute Weil height
    #[arg(long, value_name = "H", allow_hyphen_values = true)]
    height: Option<String>,
    /// A bound on the natural logarithm of that height
    #[arg(long, value_name = "L", allow_hyphen_values = true)]
    log_height: Option<String>,
    /// How to prove CM
    #[arg(long, value_enum)]
    proof: Option<ProofName>,
    /// Which bounds decide
    #[arg(long, value_enum, default_value = "candidate")]
    bounds: BoundsName,
    #[command(flatten)]
    delivery: Delivery,
}

impl Cm {
    fn options(&self) -> Result<CmOptions, Error> {
        let hypotheses = match (self.degree, &self.height, &self.log_height) {
            (Some(degree), Some(height), _) => {
                Some(Hypotheses::with_height(degree, &read_argument(height)?)?)
            }
            (Some(degree), _, Some(log)) => {
                Some(Hypotheses::with_log_height(degree, &read_argument(log)?)?)
            }
            _ => None,
        };
        let method = self.proof.map(|name| match name {
            ProofName::Liouville => Method::Liouville,
            ProofName::ClassPolynomial => Method::ClassPolynomial,
        });
        let bounds = match self.bounds {
            BoundsName::Candidate => Bounds::Candidate,
            BoundsName::Paper => Bounds::Paper,
        };
        Ok(CmOptions { hypotheses, method, bounds })
    }
}

impl Question for Cm {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn prove(&self, progress: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        let options = self.options()?;
        let decimals =
            if self.degree.is_some() { Decimals::LastPlace } else { exactness(self.exact) };
        let input;
        (input, *remarks) = self.given.input(decimals)?;
        match &input.source {
            Source::Root(polynomial) if !self.irreducible => {
                return cm::decide_factors(polynomial, &options, progress);
            }
            Source::Root(_) => remarks.note(ONE_ROOT),
            _ => {}
        }
        Ok(vec![cm::decide(&input, &options, progress)?])
    }
}

/// How decimals are read where only exact input will do.
pub fn exactness(exact: bool) -> Decimals {
    if exact { Decimals::Exact } else { Decimals::Refuse }
}
