//! `jcert qcurve`.

use super::given::{Given, exactness};
use crate::algebra::{Error, Source};
use crate::cli::delivery::{Delivery, Question};
use crate::input::{Remarks, Wanted};
use crate::progress::Progress;
use crate::prove::isogeny::{Request, qcurve};
use crate::theorem::Certificate;

/// Decide whether a curve is a Q-curve, that is, isogenous to each of its Galois conjugates
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  jcert qcurve --curve '[a + 1, 1, a + 1, 18*a + 32, -279*a - 499]' --field 'a^2 - a - 5'
  jcert qcurve '669908635472124980731701532753920*sqrt(2885) + 35982263935929364331785036841779200'
  jcert qcurve --poly 'x^3 + 3491750*x^2 - 5151296875*x + 12771880859375' --json")]
pub struct QCurve {
    #[command(flatten)]
    given: Given,
    /// Take decimals as exact
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    delivery: Delivery,
}

impl Question for QCurve {
    fn delivery(&self) -> &Delivery {
        &self.delivery
    }

    fn is_strict(&self) -> bool {
        self.given.meaning.spelling.strict
    }

    fn prove(&self, progress: &Progress, remarks: &mut Remarks) -> Result<Vec<Certificate>, Error> {
        let input;
        (input, *remarks) = self.given.read(
            &self.given.meaning.options()?,
            exactness(self.exact),
            Wanted::Exact,
        )?;
        match &input.source {
            Source::Root(polynomial) => qcurve::decide_factors(polynomial, progress),
            _ => Ok(vec![qcurve::decide(&input, Request::new(None, progress))?]),
        }
    }
}
