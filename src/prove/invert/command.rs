//! The public entry point: an input to a certified enclosure.

use super::{Inverted, quick};
use crate::algebra::{Error, Input, precision};
use crate::certificate::{Claim, Int, InversionProof, Proof};
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::{conclude, narrow};
use crate::theorem::Certificate;

/// How to invert.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct InvertOptions {
    /// For exact input the radius is at most 2^−`bits`·|τ|; 128 by default, 2²² at most.
    /// A ball is always inverted as closely as its radius allows.
    pub bits: u32,
    /// Which root of the field or polynomial is meant, from 1, where there is a choice. Real roots
    /// come first, in increasing order; then the others by real part, the upper of a pair first.
    pub embedding: Option<usize>,
}

impl Default for InvertOptions {
    fn default() -> Self {
        Self { bits: 128, embedding: None }
    }
}

/// Encloses a τ in the fundamental domain with j(τ) = `j`.
///
/// ```
/// use jcert::{Decimals, Input, InvertOptions};
///
/// let j = Input::parse("287496", None, Decimals::Exact)?;
/// let certificate = jcert::invert(&j, &InvertOptions::default())?;
/// let tau = &certificate.tau()[0];
/// assert!(tau.re.starts_with("0.00000000000000000000") && tau.im.starts_with("2.00000000000000000000"));
/// assert!(tau.radius.parse::<f64>().unwrap() < 2f64.powi(-128));
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If a ball is too wide, an embedding must be chosen, or the accuracy is past the limit.
pub fn invert(j: &Input, options: &InvertOptions) -> Result<Certificate, Error> {
    certified(j, options, true)
}

/// The same without the shortcut of one step. Certificates of earlier releases replay in this way.
pub(crate) fn invert_by_doubling(j: &Input, options: &InvertOptions) -> Result<Certificate, Error> {
    certified(j, options, false)
}

fn certified(j: &Input, options: &InvertOptions, may_be_quick: bool) -> Result<Certificate, Error> {
    precision::check_accuracy(options.bits)?;
    let choice = options.embedding.map_or(Choice::Natural, Choice::Numbered);
    let embedded = Embedded::for_inversion(j, choice)?;
    let works = |ball: &Input| {
        Embedded::new(ball, choice).and_then(|ball| super::enclose(&ball, 64)).is_ok()
    };
    let found = may_be_quick.then(|| quick::enclose(&embedded, options.bits.into())).flatten();
    let Inverted { point, enclosure, trace } = found
        .map_or_else(|| super::enclose(&embedded, options.bits.into()), Ok)
        .map_err(|error| narrow::with_advice(error, j, "j", works))?;
    let bits = embedded.radius().is_none().then(|| Int::new(options.bits));
    let proof = InversionProof {
        precision: Int::new(point.precision),
        derivation: embedded.derivation(None),
        inversion: enclosure.inversion(),
    };
    let claim = Claim::Enclosed { input: embedded.single(&point), bits, tau: enclosure.disc() };
    conclude::certificate(
        claim,
        Proof::Inversion(Box::new(proof)),
        point.trace.into_iter().chain(trace).collect(),
    )
}
