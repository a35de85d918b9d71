//! The evaluator of statements.
//!
//! A name without a value is a variable, so `2*a + 1` is a polynomial until a number is needed. Only
//! then is `a` looked up among the fields, the constants and the aliases (`names`). So one evaluator
//! serves polynomials, equations and elements, whichever comes first in the text.

mod arithmetic;
mod budget;
mod curves;
mod expression;
mod fields;
mod functions;
mod multivariate;
mod names;
mod numbers;
mod rectangle;
mod scope;
mod script;
mod value;

pub use names::{is_e, is_pi};
pub use scope::{Evaluator, Named, Scope, Wanted};
pub use script::{KLEIN, Object};
pub use value::Declared;
