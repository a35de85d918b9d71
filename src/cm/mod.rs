//! The CM decision: inversion, continued fractions, and a separation bound or the class polynomial.

mod approximate;
mod class_polynomial;
mod compare;
mod farey;
mod forms;
mod options;
mod size;
#[cfg(test)]
mod tests;

pub(crate) use options::Height;
pub use options::{CmOptions, Hypotheses, Method};

use crate::certificate::{Bounds, Candidate, Claim, CmProof, Int, Proof, Witness};
use crate::exact::Source;
use crate::invert::{self, Inverted};
use crate::progress::Progress;
use crate::subject::{Choice, Point, Subject};
use crate::{Certificate, Error, Input, Polynomial, convert};
use compare::Comparison;
use farey::Search;
use forms::Form;
use size::Size;

/// By default, exact input up to this degree is decided by Liouville's inequality.
const LIOUVILLE_DEGREE: usize = 8;

/// Decides whether `j` is the j-invariant of a curve with complex multiplication.
///
/// The answer is about j and all its conjugates. For an approximation it is conditional on
/// [`CmOptions::hypotheses`].
///
/// ```
/// use jcert::{CmOptions, Decimals, Input, Verdict};
///
/// let curve = Input::parse("y^2 + y = x^3 - 2174420x + 1234136692", None, Decimals::Refuse)?;
/// let certificate = jcert::cm(&curve, &CmOptions::default())?;
/// assert!(matches!(certificate.verdict(), Verdict::Cm { discriminant: -163, .. }));
/// assert!(jcert::verify(&certificate).is_ok());
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If an approximation is too short (see [`Error::digits_needed`]), lacks hypotheses or
/// contradicts them, or the proof would be past a limit.
pub fn cm(j: &Input, options: &CmOptions) -> Result<Certificate, Error> {
    decide(j, options, &Progress::default())
}

/// Decides CM for each irreducible factor of a polynomial, in order of degree.
///
/// ```
/// use jcert::{CmOptions, Decimals, Polynomial, Verdict};
///
/// let f = Polynomial::parse("(x - 1729) * (x^2 + 191025*x - 121287375)", Decimals::Refuse)?;
/// let answers = jcert::cm_factors(&f, &CmOptions::default())?;
/// assert_eq!(answers[0].verdict(), Verdict::NotCm);
/// assert!(matches!(answers[1].verdict(), Verdict::Cm { discriminant: -15, class_number: 2, .. }));
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// As for [`cm`].
pub fn cm_factors(polynomial: &Polynomial, options: &CmOptions) -> Result<Vec<Certificate>, Error> {
    decide_factors(polynomial, options, &Progress::default())
}

pub(crate) fn decide_factors(
    polynomial: &Polynomial,
    options: &CmOptions,
    progress: &Progress,
) -> Result<Vec<Certificate>, Error> {
    let root_of = |factor: &Polynomial| decide(&Input::root(factor.clone()), options, progress);
    // A class polynomial is irreducible, so try that before factoring.
    let whole =
        class_polynomial::is_plausible(polynomial).then(|| root_of(polynomial).ok()).flatten();
    let is_class_polynomial = |certificate: &Certificate| matches!(certificate.verdict(), crate::Verdict::Cm { class_number, .. } if class_number as usize == polynomial.degree());
    if whole.as_ref().is_some_and(is_class_polynomial) {
        return Ok(whole.into_iter().collect());
    }
    progress.begin("factoring", 0);
    match (polynomial.factors(), whole) {
        (factors, Some(certificate)) if factors.first() == Some(polynomial) => {
            Ok(vec![certificate])
        }
        (factors, _) => factors.iter().map(root_of).collect(),
    }
}

pub(crate) fn decide(
    j: &Input,
    options: &CmOptions,
    progress: &Progress,
) -> Result<Certificate, Error> {
    let subject = match (&options.hypotheses, &j.0) {
        (Some(hypotheses), source) => approximate::subject(source, hypotheses)?,
        (None, Source::Ball { .. }) => {
            return Err(Error::input(
                "an approximation needs bounds: give --degree, and --height or --log-height",
            ));
        }
        (None, _) => Subject::new(j, Choice::Any)?,
    };
    let polynomial = subject.polynomial();
    let size = Size::new(polynomial.as_ref(), options)?;
    let method = options.method_for(polynomial.as_ref())?;
    progress.begin("inverting j", 0);
    let question = Question {
        subject: &subject,
        polynomial: polynomial.as_ref(),
        size: &size,
        method,
        progress,
    };
    let inverted = question.invert(size.search_bits())?;
    let (candidate, finding) = match farey::search(&inverted.enclosure, &size.discriminant_bound) {
        Search::None(witness) => (None, Finding::not_cm(witness)),
        Search::Several => return Err(approximate::too_short(&subject, &size, None)),
        Search::One(candidate) => {
            let finding = question.examine(&candidate, &inverted.point)?;
            (Some(candidate), finding)
        }
    };
    question.certificate(inverted, candidate, finding, options)
}

/// Everything that is fixed while one j is decided.
struct Question<'a> {
    subject: &'a Subject,
    /// Vanishes at j, if j is exact.
    polynomial: Option<&'a Polynomial>,
    size: &'a Size,
    method: Method,
    progress: &'a Progress,
}

/// What settles the question.
struct Finding {
    witness: Witness,
    /// j more closely than the inversion needed it, if the witness needs that.
    point: Option<Point>,
    /// If j is CM: its form, and the class number.
    order: Option<(Form, usize)>,
}

impl Finding {
    fn not_cm(witness: Witness) -> Self {
        Self { witness, point: None, order: None }
    }
}

impl Question<'_> {
    fn invert(&self, bits: i64) -> Result<Inverted, Error> {
        invert::enclose(self.subject, bits).map_err(|error| match error.kind() {
            crate::ErrorKind::Input => approximate::too_short(self.subject, self.size, None),
            _ => error,
        })
    }

    /// Decides whether j is the singular modulus of the one candidate, cheapest tests first.
    fn examine(&self, candidate: &Candidate, point: &Point) -> Result<Finding, Error> {
        let Some(form) = Form::within(&candidate.form, &self.size.discriminant_bound) else {
            return Ok(Finding::not_cm(Witness::LargeDiscriminant {}));
        };
        let reduced = forms::reduced(form.discriminant(), self.size.degree + 1)?;
        if reduced.len() > self.size.degree {
            return Ok(Finding::not_cm(Witness::LargeClassNumber {
                forms: forms::recorded(&reduced),
            }));
        }
        let comparison = Comparison { question: self, form, reduced: &reduced };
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
        comparison.settle(point)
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
            let same = matches!(farey::search(&inverted.enclosure, &self.size.discriminant_bound), Search::One(again) if Some(&again) == candidate.as_ref());
            if !same {
                return Err(Error::undecided("the candidate changed at the paper's precision"));
            }
        }
        let Inverted { point, enclosure, trace } = inverted;
        let point = match finding.point {
            Some(closer) if closer.precision > point.precision => closer,
            _ => point,
        };
        let (input, tau) = (self.subject.single(&point), enclosure.disc());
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
                }
            }
        };
        let proof = CmProof {
            precision: Int::new(point.precision),
            derivation: self.subject.derivation(self.polynomial),
            inversion: enclosure.inversion(),
            bounds: options.bounds,
            discriminant_bound: Int::new(&self.size.discriminant_bound),
            paper_bits: Int::new(self.size.paper_bits()),
            candidate,
            witness: finding.witness,
        };
        Ok(convert::certificate(claim, Proof::Cm(Box::new(proof)), [point.trace, trace].concat()))
    }
}
