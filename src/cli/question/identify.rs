//! `jcert identify`.

use super::given::{Meaning, Uncertainty, bound};
use crate::algebra::{Error, Input, Source};
use crate::certificate::limits::DISCRIMINANT_BOUND;
use crate::cli::delivery::{Delivery, Question};
use crate::input::{Decimals, Reader, Remarks, Topic, Wanted, read_argument};
use crate::progress::Progress;
use crate::prove::identify::identify;
use crate::theorem::Certificate;

/// Reads a bound on |D|, such as `5000` or `10^9`.
pub fn max_discriminant(text: &str) -> Result<u64, Error> {
    Ok(bound(text, &DISCRIMINANT_BOUND.into(), "2^50")?.to_u64_wrapping())
}

/// Find the j-invariant with complex multiplication that agrees with a float, if there is one
#[derive(clap::Args)]
#[command(after_help = "\
A match proves that a j-invariant with complex multiplication is close to your number. It does not
prove that the two are equal: that needs `jcert cm`.

Examples:
  jcert identify 1264538.909475140509320227
  jcert identify '737.84998496668 - 1764.0189386127*I' --json
  jcert identify '744 - exp(Pi*sqrt(163))' --error 1e-12
  jcert identify '[8000.001 +/- 0.01]' --max-discriminant 100 --format gp")]
pub struct Identify {
    /// The float, as a program printed it. It may also be a ball, @FILE, or a formula if you give --error
    #[arg(value_name = "NUMBER", allow_hyphen_values = true)]
    j: String,
    /// Search the discriminants D up to |D| = N [default: as far as a match by chance is very unlikely]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = max_discriminant)]
    max_discriminant: Option<u64>,
    #[command(flatten)]
    uncertainty: Uncertainty,
    #[command(flatten)]
    meaning: Meaning,
    #[command(flatten)]
    delivery: Delivery,
}

impl Identify {
    fn input(&self, remarks: &mut Remarks) -> Result<Input, Error> {
        let options = self.uncertainty.added_to(self.meaning.options()?)?;
        let input;
        ([input], *remarks) = Reader::new(None, Decimals::Printed)
            .with(&options)
            .inputs([&read_argument(&self.j)?], Wanted::Anything)?;
        if !matches!(input.source, Source::Ball { .. }) {
            remarks.warn(
                Topic::Exact,
                "the number is written as an exact one, and at most 50 of its digits are used; if it is exact, `jcert cm` decides whether it has CM",
            );
        }
        Ok(input)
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
