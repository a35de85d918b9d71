//! The steps of one decision, from the inversion to the certificate.

use super::compare::{Comparison, Finding};
use super::farey::{self, Search};
use super::options::LIOUVILLE_DEGREE;
use super::size::Size;
use super::{CmOptions, Hypotheses, Method, approximate, class_polynomial};
use crate::algebra::forms::{self, Form};
use crate::algebra::{Error, Polynomial};
use crate::certificate::{Bounds, Candidate, Claim, CmProof, Int, Proof, Witness};
use crate::progress::Progress;
use crate::prove::conclude;
use crate::prove::embedding::{Embedded, JBall};
use crate::prove::invert::{self, Inverted};
use crate::theorem::Certificate;

/// Everything that is fixed while one j is decided.
pub struct Decision<'a> {
    pub embedded: &'a Embedded,
    /// Vanishes at j, if j is exact.
    pub polynomial: Option<&'a Polynomial>,
    pub size: &'a Size,
    pub method: Method,
    pub progress: &'a Progress,
}

impl Decision<'_> {
    pub fn answer(&self, options: &CmOptions) -> Result<Certificate, Error> {
        self.progress.begin("inverting j", 0);
        let inverted = self.invert(self.size.search_bits())?;
        let (candidate, finding) =
            match farey::search(&inverted.enclosure, &self.size.discriminant_bound) {
                Search::None(witness) => (None, Finding::not_cm(witness)),
                Search::Several => {
                    return Err(approximate::too_short(self.embedded, self.size, None));
                }
                Search::One(candidate) => {
                    let finding = self.examine(&candidate, &inverted.point)?;
                    (Some(candidate), finding)
                }
            };
        self.certificate(inverted, candidate, finding, options)
    }

    fn invert(&self, bits: i64) -> Result<Inverted, Error> {
        invert::enclose(self.embedded, bits).map_err(|error| match error.kind() {
            crate::algebra::ErrorKind::Input => {
                approximate::too_short(self.embedded, self.size, None)
            }
            _ => error,
        })
    }

    /// Decides whether j is the singular modulus of the one candidate, cheapest tests first.
    fn examine(&self, candidate: &Candidate, point: &JBall) -> Result<Finding, Error> {
        let Some(form) = Form::within(&candidate.form, &self.size.discriminant_bound) else {
            return Ok(Finding::not_cm(Witness::LargeDiscriminant {}));
        };
        let reduced = forms::reduced(form.discriminant(), self.size.degree + 1)?;
        if reduced.len() > self.size.degree {
            return Ok(Finding::not_cm(Witness::LargeClassNumber {
                forms: forms::recorded(&reduced),
            }));
        }
        let comparison = Comparison { j: self.embedded, size: self.size, form, reduced: &reduced };
        let is_long = |f: &&Polynomial| {
            self.method == Method::ClassPolynomial || f.degree() > LIOUVILLE_DEGREE
        };
        if let Some(polynomial) = self.polynomial.filter(is_long) {
            if let Some(witness) = comparison.distinct_at_a_glance(point) {
                return Ok(Finding::not_cm(witness));
            }
            if let Some(witness) =
                class_polynomial::examine(polynomial, &reduced, self.method, self.progress)?
            {
                let is_cm = matches!(witness, Witness::ClassPolynomial { .. });
                return Ok(Finding {
                    witness,
                    point: None,
                    order: is_cm.then_some((form, reduced.len())),
                });
            }
        }
        self.progress.begin("separating j from the candidate", 0);
        let finding = comparison.settle(point)?;
        if finding.order.is_some() && self.polynomial.is_none() {
            approximate::check_height(self.size, &reduced)?;
        }
        Ok(finding)
    }

    fn certificate(
        &self,
        mut inverted: Inverted,
        candidate: Option<Candidate>,
        finding: Finding,
        options: &CmOptions,
    ) -> Result<Certificate, Error> {
        if options.bounds == Bounds::Paper && finding.order.is_some() {
            // The paper's test is on τ: it wants the preimage within its threshold of the candidate.
            inverted = self.invert(self.size.paper_tau_bits())?;
            let again = farey::search(&inverted.enclosure, &self.size.discriminant_bound);
            if !matches!(again, Search::One(again) if Some(&again) == candidate.as_ref()) {
                return Err(Error::undecided("the candidate changed at the paper's precision"));
            }
        }
        let Inverted { point, enclosure, trace } = inverted;
        let point = match finding.point {
            Some(closer) if closer.precision > point.precision => closer,
            _ => point,
        };
        let (input, tau) = (self.embedded.single(&point), enclosure.disc());
        let hypotheses = options.hypotheses.as_ref().map(Hypotheses::recorded);
        let claim = match finding.order {
            None => Claim::NotCm { input, hypotheses, tau },
            Some((form, class_number)) => {
                let (fundamental, conductor) = forms::split(form.discriminant());
                Claim::Cm {
                    input,
                    hypotheses,
                    discriminant: Int::new(form.discriminant()),
                    fundamental_discriminant: Int::new(fundamental),
                    conductor: Int::new(conductor),
                    class_number: Int::new(class_number),
                    form: form.recorded(),
                    tau,
                    endomorphisms: None,
                }
            }
        };
        let proof = CmProof {
            precision: Int::new(point.precision),
            derivation: self.embedded.derivation(self.polynomial),
            inversion: enclosure.inversion(),
            bounds: options.bounds,
            discriminant_bound: Int::new(&self.size.discriminant_bound),
            paper_bits: Int::new(self.size.paper_bits()),
            candidate,
            witness: finding.witness,
        };
        conclude::certificate(claim, Proof::Cm(Box::new(proof)), [point.trace, trace].concat())
    }
}
