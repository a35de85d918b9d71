//! `jcert identify` and `jcert eval`.

use super::answer::{Delivery, Question};
use super::prove::{Accuracy, read_field};
use crate::algebra::{Error, ErrorKind, Input, Source};
use crate::check::progress::Progress;
use crate::input::{self, Decimals, Reader, Remarks, Wanted, formula, read_argument};
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::evaluate::{self, CLASS_NUMBER};
use crate::prove::identify::identify;
use crate::theorem::Certificate;
use rug::{Integer, Rational};

/// Reads a bound on |D|, such as `5000` or `10^9`.
pub fn max_discriminant(text: &str) -> Result<u64, String> {
    let value = input::rational(text).map_err(|error| error.to_string())?;
    let whole =
        value.filter(|value| value.is_integer()).and_then(|value| value.numer().as_abs().to_u64());
    whole
        .filter(|bound| (1..=crate::certificate::limits::DISCRIMINANT_BOUND).contains(bound))
        .ok_or("it must be an integer from 1 to the limit of 2^50".into())
}

/// Find which singular modulus a float is, if any
#[derive(clap::Args)]
#[command(after_help = "\
A match says what the ball holds. It never says that J is CM: that needs `jcert cm`.

Examples:
  jcert identify 1264538.909475140509320227
  jcert identify '737.84998496668 - 1764.0189386127*I' --json
  jcert identify '744 - exp(Pi*sqrt(163))' --error 1e-12
  jcert identify '[8000.001 +/- 0.01]' --max-discriminant 100 --format gp")]
pub struct Identify {
    /// A float as a program printed it, a ball, with --error a formula, or @FILE
    #[arg(allow_hyphen_values = true)]
    j: String,
    /// Search up to this |D| [default: as far as a match by chance is very unlikely]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = max_discriminant)]
    max_discriminant: Option<u64>,
    /// How far J may be from the value [default: three digits, relative to max(|J|, 1728)]
    #[arg(long, value_name = "R", allow_hyphen_values = true)]
    error: Option<String>,
    /// The input is Klein's J = j/1728, and so is the error
    #[arg(long)]
    klein: bool,
    #[command(flatten)]
    delivery: Delivery,
}

/// The ball about a formula, if the exact reader failed only because it is one.
fn formula_within(text: &str, bits: i64, failure: Error) -> Result<[Rational; 2], Error> {
    formula::approximate(text, bits).map_err(|own| {
        let is_formula =
            failure.to_string().contains("jcert identify") || own.kind() == ErrorKind::Limit;
        if is_formula { own } else { failure }
    })
}

impl Identify {
    fn input(&self, remarks: &mut Remarks) -> Result<Input, Error> {
        let text = read_argument(&self.j)?;
        let mut reader = Reader::new(
            None,
            if self.error.is_some() { Decimals::Exact } else { Decimals::Printed },
        );
        reader.klein = self.klein;
        let read = reader
            .inputs([&text], Wanted::Anything)
            .map(|([input], own)| (*remarks = own, input).1);
        let Some(error) = &self.error else {
            if read.as_ref().is_ok_and(|input| !matches!(input.source, Source::Ball { .. })) {
                remarks.warn(
                    "exact",
                    "J is exact, and was taken to 50 digits: `jcert cm` decides it outright",
                );
            }
            return read;
        };
        let scale: u32 = if self.klein { 1728 } else { 1 };
        let error = input::rational(&read_argument(error)?)?.filter(|error| *error > 0);
        let error: Rational =
            error.ok_or_else(|| Error::input("--error must be a positive number"))? * scale;
        // The centre is rounded to a multiple of 2^-bits, which is below a millionth of the error.
        let bits = i64::from(error.denom().significant_bits())
            - i64::from(error.numer().significant_bits())
            + 24;
        let (centre, radius) = match read {
            Ok(Input { source: Source::Ball { re, im, radius }, .. }) => ([re, im], radius + error),
            Ok(input) => {
                match input.source.element().and_then(|element| element.gaussian_parts()) {
                    Some(parts) => (parts, error),
                    None => (centre_of(&input, bits)?, error * Rational::from((1001, 1000))),
                }
            }
            Err(failure) => {
                let centre = formula_within(&text, bits + 12, failure)?.map(|part| part * scale);
                (centre, error * Rational::from((1001, 1000)))
            }
        };
        let [re, im] = centre;
        Ok(Source::Ball { re, im, radius }.into())
    }
}

impl Question for Identify {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn prove(&self, _: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        Ok(vec![identify(&self.input(remarks)?, self.max_discriminant)?])
    }
}

/// The parts of an exact number, to within 2^−`bits`.
fn centre_of(input: &Input, bits: i64) -> Result<[Rational; 2], Error> {
    let exact = Embedded::for_inversion(input, Choice::Natural)?;
    let size = exact.point(64)?.centre.abs_upper().log2_ceil().max(0);
    let centre = exact.point(bits.max(0) + size + 2)?.centre;
    Ok(centre.mid_parts())
}

/// Enclose j(τ), and for an imaginary quadratic τ give its class polynomial
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true).args(["tau", "discriminant"]), after_help = "\
Examples:
  jcert eval '5*I/4'
  jcert eval '(1 + sqrt(-15))/2' --digits 60
  jcert eval --discriminant -163 --format gp
  jcert eval '[0.1234 +/- 1e-20] + 1.5*I' --json")]
pub struct Eval {
    /// A point of the upper half-plane: exact, a ball, a formula in pi and exp, or @FILE
    #[arg(allow_hyphen_values = true)]
    tau: Option<String>,
    /// Take the point of the principal form of this negative discriminant
    #[arg(long, value_name = "D", allow_hyphen_values = true, conflicts_with = "field")]
    discriminant: Option<String>,
    /// The number field in which τ is written
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    delivery: Delivery,
}

/// The polynomial of the point of the principal form.
fn principal(text: &str) -> Result<Input, Error> {
    let value = input::rational(text)?
        .filter(|value| value.is_integer())
        .map(|value| value.into_numer_denom().0);
    let discriminant = value.filter(|own| *own < 0 && own.mod_u(4) <= 1);
    let discriminant = discriminant.ok_or_else(|| {
        Error::input("a discriminant is a negative integer that is 0 or 1 modulo 4")
    })?;
    let trace = Integer::from(discriminant.mod_u(2));
    let norm = (trace.clone() - discriminant) / 4;
    crate::algebra::Polynomial::new(vec![norm, -trace, 1.into()]).map(Input::root)
}

impl Eval {
    fn input(&self, remarks: &mut Remarks) -> Result<Input, Error> {
        if let Some(discriminant) = &self.discriminant {
            return principal(discriminant);
        }
        let (field, text) = (
            read_field(self.field.as_ref())?,
            read_argument(self.tau.as_deref().unwrap_or_default())?,
        );
        let failure = match Reader::new(field.as_ref(), Decimals::Exact)
            .inputs([&text], Wanted::Anything)
        {
            Ok(([input], own)) => {
                *remarks = own;
                // A left side such as `tau =` says what is meant here.
                remarks.warnings.retain(|warning| !matches!(warning.cause, "left side" | "klein"));
                return Ok(input);
            }
            Err(failure) => failure,
        };
        // Near the real axis, τ is needed to twice as many more bits as its imaginary part lacks.
        let bits = i64::from(self.accuracy.bits()) + 64;
        let [_, height] = formula_within(&text, bits, failure.clone())?;
        let lost = i64::from(height.denom().significant_bits())
            - i64::from(height.numer().significant_bits());
        let bits = bits + 2 * lost.max(0);
        let [re, im] = formula_within(&text, bits, failure)?;
        remarks.note(
            "τ is not known to be algebraic, so the certificate is about a ball that holds it",
        );
        Ok(Source::Ball { re, im, radius: Rational::from(2) >> bits as u32 }.into())
    }
}

impl Question for Eval {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn prove(&self, progress: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        let input = self.input(remarks)?;
        let (certificate, skipped) = evaluate::decide(&input, self.accuracy.bits(), progress)?;
        if let Some(discriminant) = skipped {
            let discriminant = crate::theorem::Length::Short.integer(&discriminant);
            remarks.note(format!(
                    "τ has the discriminant {discriminant}. Its class polynomial is not given: the limits are a \
                     class number of {CLASS_NUMBER}, and 4·10^9 for |D|"
                ));
        }
        Ok(vec![certificate])
    }
}
