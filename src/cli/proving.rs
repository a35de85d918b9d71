//! The commands that answer one question with certificates.

use super::answer::Question;
use super::{isogeny, prove, values};

#[derive(clap::Subcommand)]
pub enum Proving {
    Invert(prove::Invert),
    Cm(prove::Cm),
    Isogeny(isogeny::Isogeny),
    Qcurve(isogeny::QCurve),
    Identify(values::Identify),
    Eval(values::Eval),
}

impl Proving {
    pub fn question(&self) -> &dyn Question {
        match self {
            Self::Invert(question) => question,
            Self::Cm(question) => question,
            Self::Isogeny(question) => question,
            Self::Qcurve(question) => question,
            Self::Identify(question) => question,
            Self::Eval(question) => question,
        }
    }
}
