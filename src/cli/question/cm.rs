//! `jcert cm`.

use super::given::{Given, Limits, Uncertainty, exactness};
use crate::algebra::{Error, Source};
use crate::certificate::Bounds;
use crate::cli::delivery::{Delivery, Question};
use crate::input::{Decimals, Keeping, Options, Remarks, Topic, Wanted};
use crate::progress::Progress;
use crate::prove::cm::{self, CmOptions, Method};
use crate::prove::over_field;
use crate::theorem::{Certificate, Verdict};

const ONE_ROOT: &str =
    "the polynomial was not factored: the verdict is about this root and its conjugates";

#[derive(Clone, Copy, clap::ValueEnum)]
enum ProofName {
    /// Use Liouville's inequality, which is the default up to degree 8 and for an approximation
    Liouville,
    /// Compare with the Hilbert class polynomial, which is the default above degree 8
    ClassPolynomial,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum BoundsName {
    /// Use Liouville's bound for the one discriminant that is possible
    Candidate,
    /// Use the a-priori bounds of Armitage's paper, as corrected, which is far slower
    Paper,
}

/// Decide whether a j-invariant or a curve has complex multiplication
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("approximate").arg("degree").conflicts_with_all(["poly", "field"]), after_help = "\
Examples:
  jcert cm -3375
  jcert cm --poly 'x^2 + 191025*x - 121287375' --out d15.json
  jcert cm --curve 'y^2 + y = x^3 - x^2 - 10x - 20' --format gp
  jcert cm '146329141248*a - 327201914880' --field 'a^2 - 5' --json
  jcert cm --curve '[1, 0]' --field 'a^2 + 1' --over-field
  jcert cm '17 - 12*sqrt(2)' --invariant lambda
  jcert cm -3375.00000000000 --degree 1 --height 4000")]
pub struct Cm {
    #[command(flatten)]
    given: Given,
    /// Do not factor the polynomial, and answer only for one root and its conjugates
    #[arg(long, requires = "poly")]
    irreducible: bool,
    /// Take decimals as exact
    #[arg(long, conflicts_with = "error")]
    exact: bool,
    #[command(flatten)]
    limits: Limits,
    #[command(flatten)]
    uncertainty: Uncertainty,
    /// Also decide whether the CM is defined over the field of the curve
    #[arg(long, conflicts_with_all = ["poly", "degree", "error", "klein", "invariant"])]
    over_field: bool,
    /// Choose the method that proves CM
    #[arg(long, value_enum)]
    proof: Option<ProofName>,
    /// Choose the bounds that the proof uses
    #[arg(long, value_enum, default_value = "candidate")]
    bounds: BoundsName,
    #[command(flatten)]
    delivery: Delivery,
}

impl Cm {
    fn options(&self) -> Result<CmOptions, Error> {
        let hypotheses = self.limits.hypotheses()?;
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

    fn is_strict(&self) -> bool {
        self.given.meaning.spelling.strict
    }

    fn prove(&self, progress: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        let options = self.options()?;
        let decimals =
            if options.hypotheses.is_some() { Decimals::LastPlace } else { exactness(self.exact) };
        let input;
        if self.over_field {
            let reading = Options { keeping: Keeping::Field, ..self.given.meaning.options()? };
            (input, *remarks) = self.given.read(&reading, decimals, Wanted::Curve)?;
            remarks.is_over_field = true;
            return Ok(vec![over_field::cm(&input, &options, progress)?]);
        }
        (input, *remarks) = self.given.read(
            &self.uncertainty.added_to(self.given.meaning.options()?)?,
            decimals,
            Wanted::Anything,
        )?;
        let certificates = match &input.source {
            Source::Root(polynomial) if !self.irreducible => {
                cm::decide_factors(polynomial, &options, progress)?
            }
            source => {
                if matches!(source, Source::Root(_)) {
                    remarks.note(ONE_ROOT);
                }
                vec![cm::decide(&input, &options, progress)?]
            }
        };
        let has = |wanted, certificate: &Certificate| matches!(certificate.verdict(), Verdict::Cm { discriminant, .. } if discriminant == wanted);
        if let Some(stated) =
            remarks.expected.filter(|stated| !certificates.iter().all(|one| has(*stated, one)))
        {
            remarks.is_mismatch = true;
            remarks.warn(
                Topic::Stated,
                format!("mismatch: the line D= expects {stated}, and that is not what was proved"),
            );
        }
        Ok(certificates)
    }
}
