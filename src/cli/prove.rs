//! `jcert invert`, `jcert cm` and `jcert isogeny`.

use super::answer::{Answer, Delivery};
use super::status::{Failure, Status};
use crate::algebra::{Error, Field, Input, Polynomial};
use crate::certificate::Bounds;
use crate::input::{Decimals, read_argument};
use crate::prove::cm::{CmOptions, Hypotheses, Method};
use crate::prove::invert::InvertOptions;

const EXACT_DECIMAL: &str = "a decimal in the input was taken as exact";
const ONE_ROOT: &str =
    "the polynomial was not factored: the verdict is about this root and its conjugates";

/// One j-invariant, in any of its forms. Each value may be @FILE.
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true).args(["j", "poly", "curve"]))]
struct Given {
    /// The j-invariant: an expression, a ball such as [1.23 +/- 4e-5], or @FILE
    #[arg(allow_hyphen_values = true)]
    j: Option<String>,
    /// A polynomial of which j is a root
    #[arg(long, value_name = "F", allow_hyphen_values = true, conflicts_with = "field")]
    poly: Option<String>,
    /// A curve: [a1,a2,a3,a4,a6], [a4,a6] or a Weierstrass equation
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    curve: Option<String>,
    /// The number field Q[a]/(G) in which j or the curve is written
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
}

/// The field of a `--field` option.
pub fn read_field(text: Option<&String>) -> Result<Option<Field>, Error> {
    text.map(|text| read_argument(text)?.parse()).transpose()
}

impl Given {
    fn polynomial(&self, decimals: Decimals) -> Result<Option<Polynomial>, Error> {
        self.poly
            .as_ref()
            .map(|text| Polynomial::parse(&read_argument(text)?, decimals))
            .transpose()
    }

    /// The input, and whether a decimal in it was taken as exact.
    fn input(&self, decimals: Decimals) -> Result<(Input, bool), Error> {
        let field = read_field(self.field.as_ref())?;
        let text = read_argument(
            self.j
                .as_ref()
                .or(self.curve.as_ref())
                .or(self.poly.as_ref())
                .map_or("", String::as_str),
        )?;
        let parse = |decimals| match (&self.poly, &self.curve) {
            (Some(_), _) => Polynomial::parse(&text, decimals).map(Input::root),
            (_, Some(_)) => Input::parse_curve(&text, field.as_ref(), decimals),
            _ => Input::parse(&text, field.as_ref(), decimals),
        };
        match decimals {
            Decimals::Exact if let Ok(input) = parse(Decimals::Refuse) => Ok((input, false)),
            _ => Ok((parse(decimals)?, decimals == Decimals::Exact)),
        }
    }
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
    /// Make the radius at most 2^-P·|τ|, for exact input [default: 128]
    #[arg(long, value_name = "P")]
    bits: Option<u32>,
    /// Make the radius at most 10^-N·|τ|, for exact input
    #[arg(long, value_name = "N", conflicts_with = "bits")]
    digits: Option<u32>,
    /// Which root of the field or polynomial, from 1; without it the choices are listed
    #[arg(long, value_name = "K")]
    embedding: Option<usize>,
    #[command(flatten)]
    delivery: Delivery,
}

impl Invert {
    pub fn run(self) -> Result<Status, Failure> {
        self.delivery.deliver("inverting j", |_| {
            let from_digits = self
                .digits
                .map(|digits| (f64::from(digits) * std::f64::consts::LOG2_10).ceil() as u32);
            let asked = self.bits.or(from_digits);
            let options = InvertOptions {
                bits: asked.unwrap_or(InvertOptions::default().bits),
                embedding: self.embedding,
            };
            let (input, had_decimal) = self.given.input(Decimals::Exact)?;
            let certificate = crate::prove::invert::invert(&input, &options)?;
            let is_ball = matches!(input.0, crate::algebra::Source::Ball { .. });
            let notes = [
                (had_decimal, EXACT_DECIMAL),
                (
                    is_ball && asked.is_some(),
                    "the radius of the input, not the accuracy asked for, sets the radius of τ",
                ),
            ];
            let notes =
                notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect();
            Ok(Answer { certificates: vec![certificate], notes })
        })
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

    pub fn run(self) -> Result<Status, Failure> {
        self.delivery.deliver("reading the input", |progress| {
            let options = self.options()?;
            let decimals =
                if self.degree.is_some() { Decimals::LastPlace } else { exactness(self.exact) };
            if !self.irreducible
                && let Some(polynomial) = self.given.polynomial(decimals)?
            {
                let certificates =
                    crate::prove::cm::decide_factors(&polynomial, &options, progress)?;
                return Ok(Answer { certificates, notes: Vec::new() });
            }
            let (input, had_decimal) = self.given.input(decimals)?;
            let certificate = crate::prove::cm::decide(&input, &options, progress)?;
            let notes =
                [had_decimal.then_some(EXACT_DECIMAL), self.irreducible.then_some(ONE_ROOT)];
            Ok(Answer {
                certificates: vec![certificate],
                notes: notes.into_iter().flatten().collect(),
            })
        })
    }
}

/// How decimals are read where only exact input will do.
fn exactness(exact: bool) -> Decimals {
    if exact { Decimals::Exact } else { Decimals::Refuse }
}

/// Find the least degree of a cyclic isogeny over the algebraic closure
#[derive(clap::Args)]
#[command(after_help = "\
Twists count as isomorphic.

Examples:
  jcert isogeny -9317 -162677523113838677 --max-degree 100
  jcert isogeny '[0,-1,1,0,0]' '[0,-1,1,-7820,-263580]' --max-degree 30 --out 25.json
  jcert isogeny 0 '146329141248*a - 327201914880' --field 'a^2 - 5' --max-degree 10 --json")]
pub struct Isogeny {
    /// An exact j-invariant or a curve, or @FILE
    #[arg(allow_hyphen_values = true)]
    j1: String,
    /// Another, over the same field
    #[arg(allow_hyphen_values = true)]
    j2: String,
    /// Search up to this degree
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = max_degree)]
    max_degree: u32,
    /// The number field Q[a]/(G) in which both are written
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    /// Take decimals as exact
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    delivery: Delivery,
}

/// Reads a bound on the degree of an isogeny, such as `1000` or `10^6`.
pub fn max_degree(text: &str) -> Result<u32, String> {
    let input = Input::parse(text, None, Decimals::Exact).map_err(|error| error.to_string())?;
    let value = input.0.element().and_then(|element| element.as_rational());
    let limit = crate::certificate::limits::ISOGENY_DEGREE;
    let whole = value.filter(|value| value.is_integer()).and_then(|value| value.numer().to_u32());
    whole
        .filter(|degree| (1..=limit).contains(degree))
        .ok_or(format!("it must be an integer from 1 to the limit of {limit}"))
}

impl Isogeny {
    pub fn run(self) -> Result<Status, Failure> {
        self.delivery.deliver("reading the input", |progress| {
            let (field, first, second) = (
                read_field(self.field.as_ref())?,
                read_argument(&self.j1)?,
                read_argument(&self.j2)?,
            );
            let inputs =
                Input::parse_pair([&first, &second], field.as_ref(), exactness(self.exact))?;
            let certificate =
                crate::prove::isogeny::decide(inputs.each_ref(), self.max_degree, progress)?;
            Ok(Answer { certificates: vec![certificate], notes: Vec::new() })
        })
    }
}
