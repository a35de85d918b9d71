//! `jcert identify`.

use super::given::{Meaning, bound};
use crate::algebra::{Error, Input, Source};
use crate::certificate::limits::DISCRIMINANT_BOUND;
use crate::check::progress::Progress;
use crate::cli::delivery::{Delivery, Question};
use crate::input::{self, Decimals, Reader, Remarks, Topic, Wanted, read_argument};
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::identify::identify;
use crate::theorem::Certificate;
use rug::Rational;

/// Reads a bound on |D|, such as `5000` or `10^9`.
pub fn max_discriminant(text: &str) -> Result<u64, Error> {
    Ok(bound(text, &DISCRIMINANT_BOUND.into(), "2^50")?.to_u64_wrapping())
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
    #[command(flatten)]
    meaning: Meaning,
    #[command(flatten)]
    delivery: Delivery,
}

impl Identify {
    fn input(&self, remarks: &mut Remarks) -> Result<Input, Error> {
        let text = read_argument(&self.j)?;
        let options = self.meaning.options()?;
        let decimals = if self.error.is_some() { Decimals::Exact } else { Decimals::Printed };
        let reader = Reader::new(None, decimals).with(&options);
        let read = reader
            .inputs([&text], Wanted::Anything)
            .map(|([input], own)| (*remarks = own, input).1);
        let Some(error) = &self.error else {
            if read.as_ref().is_ok_and(|input| !matches!(input.source, Source::Ball { .. })) {
                remarks.warn(
                    Topic::Exact,
                    "J is exact, and was taken to 50 digits: `jcert cm` decides it outright",
                );
            }
            return read;
        };
        let scale = 1_u32;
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
                let centre;
                (centre, *remarks) = reader.formula(&text, Wanted::Anything, bits + 1, failure)?;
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

    fn is_strict(&self) -> bool {
        self.meaning.spelling.strict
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
