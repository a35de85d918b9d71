//! The field that is given apart from a value.

use super::decimals::Rule;
use super::dialect::{Dialect, Systems};
use super::evaluate::{Declared, Evaluator, Object, Scope, Wanted};
use super::fault::{Span, check_length};
use super::labels;
use super::remarks::Warning;
use super::syntax::transcript;
use crate::algebra::tower::Tower;
use crate::algebra::{Error, Polynomial};
use std::str::FromStr;
use std::sync::Arc;

/// A number field, with the names that its definition gave. Cloning it is cheap.
///
/// It is read from an irreducible polynomial in any one variable, from `Q(sqrt(5))` and the like,
/// from the LMFDB's label of a quadratic field, or from the lines that define it in GP, Sage, Magma
/// or Oscar.
#[derive(Clone, Debug)]
pub struct Field(pub(super) Arc<Definition>);

#[derive(Debug)]
pub(super) struct Definition {
    pub declared: Arc<Declared>,
    /// What a value over this field starts from.
    pub scope: Scope,
    pub warnings: Vec<Warning>,
}

impl Field {
    fn new(declared: Arc<Declared>, evaluator: Evaluator) -> Self {
        Self(Arc::new(Definition {
            declared,
            scope: evaluator.scope.kept(),
            warnings: evaluator.remarks.warnings,
        }))
    }

    /// The field of a polynomial from the LMFDB, whose generator may go by any name.
    pub(super) fn of_polynomial(polynomial: Polynomial) -> Result<Self, Error> {
        let dialect = Dialect::of("", Systems::NONE);
        let mut evaluator =
            Evaluator::new("", &dialect, Scope::default(), Rule::RefuseInField, Wanted::Field);
        let declared =
            evaluator.declare_tabulated(polynomial).map_err(|fault| fault.unlocated())?;
        Ok(Self::new(declared, evaluator))
    }

    /// The field, or `None` for Q.
    pub(super) fn tower(&self) -> Option<&Tower> {
        self.0.declared.tower.as_ref()
    }

    /// The polynomial of its generator over Q, or `None` for Q.
    pub(super) fn polynomial(&self) -> Option<&Polynomial> {
        self.0.declared.polynomial.as_ref().or(self.tower().map(|tower| tower.field().polynomial()))
    }
}

/// Fields are equal when their polynomials are, whatever the generator is called.
impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.polynomial() == other.polynomial()
    }
}

impl Eq for Field {}

impl FromStr for Field {
    type Err = Error;

    fn from_str(text: &str) -> Result<Field, Error> {
        check_length(text)?;
        let whole = Span::of(text);
        let label = text.trim().trim_matches(['"', '\'']);
        if labels::field_degree(label).is_some() {
            return match labels::field(label).map_err(|error| whole.blame(error).locate(text))? {
                Some(polynomial) => Self::of_polynomial(polynomial),
                None => "Q".parse(),
            };
        }
        let transcript = transcript::read(text);
        let mut evaluator = Evaluator::new(
            &transcript.commands,
            &transcript.dialect,
            Scope::default(),
            Rule::RefuseInField,
            Wanted::Field,
        );
        let object = evaluator
            .run(whole, transcript.is_session)
            .and_then(|mut last| evaluator.finish(&mut last));
        match object.map_err(|fault| fault.locate(text))? {
            Object::Field(declared) => Ok(Self::new(declared, evaluator)),
            _ => Err(Error::input("a field is expected")),
        }
    }
}
