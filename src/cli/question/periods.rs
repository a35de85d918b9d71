//! `jcert periods`.

use super::given::{Accuracy, Spelling, Uncertainty, read_field};
use super::invert::warn_of_conjugate;
use crate::algebra::{Error, Written};
use crate::cli::delivery::{Delivery, Question};
use crate::input::{Decimals, Keeping, Options, Reader, Remarks, Wanted, read_argument};
use crate::progress::Progress;
use crate::prove::invert::InvertOptions;
use crate::prove::periods::periods;
use crate::theorem::Certificate;

/// Find a basis of the period lattice of a curve, and its real period, with proved error bounds
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true).args(["text", "curve"]), after_help = "\
The periods are those of dx/(2y + a1*x + a3). For g2 and g3, and for y^2 = 4x^3 - g2*x - g3,
they are those of dx/y, so that the lattice has these invariants.

Examples:
  jcert periods --curve '[0, -1, 1, -10, -20]' --digits 50
  jcert periods --curve 'g2 = 4, g3 = 0' --json
  jcert periods --curve 'g2 = 2.5 + 0.5*I, g3 = -0.75' --error 1e-8
  jcert periods --curve '[0, a, 1, -1, 0]' --field 'a^3 - 2' --embedding 2 --format gp")]
pub struct Periods {
    /// The curve, which is written as for --curve
    #[arg(value_name = "E", allow_hyphen_values = true)]
    text: Option<String>,
    /// Give the curve as [a1,a2,a3,a4,a6], as [a4,a6], as an equation, by g2 and g3, or as the lines of Sage, GP or Magma that define it
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    curve: Option<String>,
    /// Name the number field in which the curve is written, for example as a^2 - 5, Q(sqrt(5)) or 2.2.5.1
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    uncertainty: Uncertainty,
    /// Choose the Kth root of the polynomial that defines the field. If a choice is needed and you give none, the roots are listed
    #[arg(long, value_name = "K")]
    embedding: Option<usize>,
    #[command(flatten)]
    spelling: Spelling,
    #[command(flatten)]
    delivery: Delivery,
}

impl Question for Periods {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn is_strict(&self) -> bool {
        self.spelling.strict
    }

    fn prove(&self, _: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        let options = Options {
            keeping: Keeping::Equation,
            ..self.uncertainty.added_to(self.spelling.options())?
        };
        let field = read_field(self.field.as_ref())?;
        let text =
            read_argument(self.curve.as_deref().or(self.text.as_deref()).unwrap_or_default())?;
        let input;
        ([input], *remarks) = Reader::new(field.as_ref(), Decimals::Exact)
            .with(&options)
            .inputs([&text], Wanted::Curve)?;
        if matches!(input.written("the periods")?, Written::Approximate(_))
            && self.accuracy.asked().is_some()
        {
            remarks
                .note("the errors of the coefficients limit the accuracy of the periods, so the accuracy that you asked for was not used");
        }
        let certificate = periods(
            &input,
            &InvertOptions { bits: self.accuracy.bits(), embedding: self.embedding },
        )?;
        if certificate.0.claim.root().is_some() {
            warn_of_conjugate(&input, self.embedding, remarks)?;
        }
        Ok(vec![certificate])
    }
}
