//! `jcert eval`.

use super::given::{Accuracy, Spelling, Uncertainty, read_field};
use crate::algebra::{Error, Input};
use crate::cli::delivery::{Delivery, Question};
use crate::input::{self, Decimals, Options, Reader, Remarks, Wanted, read_argument};
use crate::progress::Progress;
use crate::prove::evaluate::{self, CLASS_NUMBER};
use crate::theorem::Certificate;
use rug::Integer;

/// Compute j(τ) with a proved error bound, and the class polynomial of an imaginary quadratic τ
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("input").required(true).args(["tau", "discriminant"]), after_help = "\
Examples:
  jcert eval '5*I/4'
  jcert eval '(1 + sqrt(-15))/2' --digits 60
  jcert eval --discriminant -163 --format gp
  jcert eval '[0.1234 +/- 1e-20] + 1.5*I' --json")]
pub struct Eval {
    /// The point of the upper half-plane. It may be an exact number, a ball such as [1.23 +/- 4e-5]*I, a formula in pi and exp, or @FILE
    #[arg(allow_hyphen_values = true)]
    tau: Option<String>,
    /// Take the point of the principal form of this negative discriminant
    #[arg(long, value_name = "D", allow_hyphen_values = true, conflicts_with_all = ["field", "error"])]
    discriminant: Option<String>,
    /// Name the number field in which τ is written
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    field: Option<String>,
    #[command(flatten)]
    spelling: Spelling,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    uncertainty: Uncertainty,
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
        let options = Options {
            formula_bits: Some(self.accuracy.bits()),
            ..self.uncertainty.added_to(self.spelling.options())?
        };
        let input;
        ([input], *remarks) = Reader::new(field.as_ref(), Decimals::Exact)
            .with(&options)
            .inputs([&text], Wanted::Point)?;
        Ok(input)
    }
}

impl Question for Eval {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn is_strict(&self) -> bool {
        self.spelling.strict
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
