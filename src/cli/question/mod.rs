//! The commands that answer one question with certificates.

mod cm;
mod eval;
pub mod given;
pub mod identify;
mod invert;
pub mod isogeny;
mod periods;
mod qcurve;

use super::delivery::Question;

#[derive(clap::Subcommand)]
pub enum Proving {
    Invert(invert::Invert),
    Cm(cm::Cm),
    Isogeny(isogeny::Isogeny),
    Qcurve(qcurve::QCurve),
    Periods(periods::Periods),
    Identify(identify::Identify),
    Eval(eval::Eval),
}

impl Proving {
    pub fn question(&self) -> &dyn Question {
        match self {
            Self::Invert(question) => question,
            Self::Cm(question) => question,
            Self::Isogeny(question) => question,
            Self::Qcurve(question) => question,
            Self::Periods(question) => question,
            Self::Identify(question) => question,
            Self::Eval(question) => question,
        }
    }
}
