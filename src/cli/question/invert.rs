//! `jcert invert`.

use super::given::{Accuracy, Given, Uncertainty};
use crate::algebra::{Embeddings, Error, Input, Source};
use crate::cli::delivery::{Delivery, Question};
use crate::input::{Decimals, Options, Remarks, Topic, Wanted};
use crate::progress::Progress;
use crate::prove::embedding::among;
use crate::prove::invert::{InvertOptions, invert};
use crate::theorem::Certificate;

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

/// Warns if it does.
pub fn warn_of_conjugate(
    input: &Input,
    embedding: Option<usize>,
    remarks: &mut Remarks,
) -> Result<(), Error> {
    if embedding.map(|number| contradicts(input, number)).transpose()? == Some(true) {
        remarks.warn(
            Topic::Embedding,
            "--embedding chose a conjugate of the number that the text stands for",
        );
    }
    Ok(())
}

/// Find the τ in the fundamental domain that has a given j-invariant, with a proved error bound
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  jcert invert -3375 --digits 50
  jcert invert '1728*I' --bits 10000 --out tau.json
  jcert invert '1500.25 - 300.5i' --error 0.01 --json
  jcert invert 'exp(pi*sqrt(163))'
  jcert invert 'g2 = 2.5, g3 = -0.75' --error 1e-8
  jcert invert --curve '[0,-1,1,-10,-20]' --format gp
  jcert invert 'a + 1' --field 'a^3 - 2' --embedding 2")]
pub struct Invert {
    #[command(flatten)]
    given: Given,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    uncertainty: Uncertainty,
    /// Choose the Kth root of the polynomial that defines the field or j. If a choice is needed and you give none, the roots are listed
    #[arg(long, value_name = "K")]
    embedding: Option<usize>,
    #[command(flatten)]
    delivery: Delivery,
}

impl Question for Invert {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn is_strict(&self) -> bool {
        self.given.meaning.spelling.strict
    }

    fn prove(&self, _: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        let options = InvertOptions { bits: self.accuracy.bits(), embedding: self.embedding };
        let input;
        let reading = Options {
            numbers_roots: self.embedding.is_some(),
            formula_bits: Some(options.bits),
            ..self.uncertainty.added_to(self.given.meaning.options()?)?
        };
        (input, *remarks) = self.given.read(&reading, Decimals::Exact, Wanted::Anything)?;
        if matches!(input.source, Source::Ball { .. })
            && self.accuracy.asked().is_some()
            && !remarks.is_formula
        {
            remarks
                .note("the error of the input limits the accuracy of τ, so the accuracy that you asked for was not used");
        }
        let certificate = invert(&input, &options)?;
        warn_of_conjugate(&input, self.embedding, remarks)?;
        Ok(vec![certificate])
    }
}
