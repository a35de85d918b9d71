//! What is asked of each row.

use crate::algebra::{Error, Input};
use crate::certificate::{Claim, limits};
use crate::input::table::Values;
use crate::progress::Progress;
use crate::prove::cm::{self, CmOptions};
use crate::prove::evaluate;
use crate::prove::identify::identify;
use crate::prove::invert::{InvertOptions, invert};
use crate::prove::isogeny::{self, Request, qcurve};
use crate::prove::over_field;
use crate::prove::periods::periods;
use crate::theorem::Certificate;
use rug::Integer;

/// The values of `--ask`.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Ask {
    /// Decide complex multiplication. The column `expected` holds the discriminant or 0
    Cm,
    /// Look for an isogeny between `j1` and `j2`. The column `expected` holds the least degree or 0
    Isogeny,
    /// Decide whether the curve is a Q-curve. The column `expected` holds 1 or 0
    Qcurve,
    /// Find the τ that has this j
    Invert,
    /// Find the period lattice of the curve
    Periods,
    /// Find the singular modulus that agrees with a float. The column `expected` holds the discriminant or 0
    Identify,
    /// Compute j(τ) for the column `tau`
    Eval,
}

/// The question of a run.
#[derive(Clone)]
pub struct Question {
    /// Without it, a pair is asked for an isogeny, and anything else for CM.
    pub ask: Option<Ask>,
    /// Whether an isogeny or CM is asked for over the field of the curves.
    pub is_over_field: bool,
    pub max_degree: Option<Integer>,
    pub max_discriminant: Option<u64>,
    pub inversion: InvertOptions,
    pub cm: CmOptions,
}

impl Question {
    /// The certificate of a row, or one for each factor of its polynomial.
    pub fn prove(&self, values: &Values) -> Result<Vec<Certificate>, Error> {
        let progress = &Progress::default();
        Ok(match (self.ask, values) {
            (None | Some(Ask::Isogeny), Values::Pair(pair)) if self.is_over_field => {
                vec![over_field::isogeny(pair.each_ref(), progress)?]
            }
            (None | Some(Ask::Cm), Values::Single(j)) if self.is_over_field => {
                vec![over_field::cm(j, &self.cm, progress)?]
            }
            (Some(Ask::Periods), Values::Single(curve)) => vec![periods(curve, &self.inversion)?],
            (ask, Values::Polynomial(_)) if self.is_over_field || ask == Some(Ask::Periods) => {
                return Err(Error::input(
                    "this question needs a curve, and a polynomial has no model",
                ));
            }
            (None | Some(Ask::Isogeny), Values::Pair(pair)) => {
                vec![isogeny::decide(
                    pair.each_ref(),
                    None,
                    Request::new(self.max_degree.as_ref(), progress),
                )?]
            }
            (Some(Ask::Isogeny), _) => {
                return Err(Error::input("--ask isogeny needs the columns `j1` and `j2`"));
            }
            (Some(_), Values::Pair(_)) => {
                return Err(Error::input(
                    "the columns `j1` and `j2` can be used only with --ask isogeny",
                ));
            }
            (None | Some(Ask::Cm), Values::Single(j)) => vec![cm::cm(j, &self.cm)?],
            (None | Some(Ask::Cm), Values::Polynomial(f)) => cm::cm_factors(f, &self.cm)?,
            (Some(Ask::Invert), Values::Single(j)) => vec![invert(j, &self.inversion)?],
            (Some(Ask::Invert), Values::Polynomial(f)) => {
                vec![invert(&Input::root(f.clone()), &self.inversion)?]
            }
            (Some(Ask::Identify), Values::Single(j)) => vec![identify(j, self.max_discriminant)?],
            (Some(Ask::Eval), Values::Single(tau)) => {
                vec![evaluate::decide(tau, self.inversion.bits, progress)?.0]
            }
            (Some(Ask::Identify | Ask::Eval | Ask::Periods), Values::Polynomial(_)) => {
                return Err(Error::input("this question needs a number, not a polynomial"));
            }
            (Some(Ask::Qcurve), Values::Single(j)) => vec![qcurve::qcurve(j)?],
            (Some(Ask::Qcurve), Values::Polynomial(f)) => qcurve::decide_factors(f, progress)?,
        })
    }

    /// Whether a certificate states its input otherwise than the table, so that only the same answer shows that it is the row's.
    pub fn restates_input(&self) -> bool {
        matches!(self.ask, Some(Ask::Invert | Ask::Identify | Ask::Eval | Ask::Periods))
            || self.is_over_field
            || self.cm.hypotheses.is_some()
    }

    /// Whether a claim is of the kind that this question is answered with, whatever its input.
    pub fn is_answered_by(&self, claim: &Claim) -> bool {
        let (asked, ask) = (self.max_degree.as_ref(), self.ask);
        match claim {
            Claim::IsogenousOverField(_)
            | Claim::NotIsogenousOverField(_)
            | Claim::Cm { endomorphisms: Some(_), .. } => self.is_over_field,
            Claim::Periods(_) => ask == Some(Ask::Periods),
            Claim::Cm { hypotheses, .. } | Claim::NotCm { hypotheses, .. } => {
                hypotheses.is_some() == self.cm.hypotheses.is_some()
                    && matches!(ask, None | Some(Ask::Cm))
            }
            Claim::QCurve { .. } | Claim::NotQCurve { .. } => ask == Some(Ask::Qcurve),
            // Past format 1's bound, and in format 3, the certificate of an isogeny states its degree as the bound.
            Claim::Isogenous { max_degree, degree, .. } => asked.is_none_or(|bound| {
                max_degree.0 == *bound
                    || max_degree.0 < *bound
                        && (*bound > limits::ISOGENY_DEGREE || max_degree == degree)
            }),
            Claim::NotIsogenous { max_degree, beyond, .. } => {
                asked.map_or(beyond.is_some(), |bound| beyond.is_none() && max_degree.0 == *bound)
            }
            Claim::Enclosed { .. } => ask == Some(Ask::Invert),
            Claim::Match { .. } | Claim::NoMatch { .. } => ask == Some(Ask::Identify),
            Claim::Evaluated { .. } => ask == Some(Ask::Eval),
        }
    }
}
