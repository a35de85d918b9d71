//! The evaluator of statements.
//!
//! A name without a value is a variable, so `2*a + 1` is a polynomial until a number is needed. Only
//! then is `a` looked up among the fields, the constants and the aliases (`names`). So one evaluator
//! serves polynomials, equations and elements, whichever comes first in the text.

mod approximate;
mod arithmetic;
mod budget;
mod curves;
mod declare;
mod elements;
mod expression;
mod fields;
mod formula;
mod functions;
mod multivariate;
mod names;
mod numbers;
mod ratios;
mod rectangle;
mod result;
mod rings;
mod scope;
mod script;
mod value;

pub use approximate::{places_for, with_rounding};
pub use rectangle::Rectangle;
pub use result::{KLEIN, Object};

pub use scope::{Evaluator, Named, Scope, Wanted};
pub use script::Name;
pub use value::{Declared, Model};
