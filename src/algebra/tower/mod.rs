//! Algebraic numbers that meet: radicals, roots of unity and generators of fields, in one field.
//!
//! A field here is Q[a]/(G) together with the roots of G that the notation allows. `sqrt(2)` allows
//! one, and "a root of x³ − 2" allows three. A new number is adjoined only if every allowed choice
//! gives a root of the same irreducible polynomial. So all readings of a text are conjugate, or the
//! text is refused.

mod adjoin;
mod compositum;
mod norm;
mod number;

pub(crate) use compositum::{Composita, cyclotomic};
pub(crate) use norm::DEGREE_LIMIT;
pub(crate) use number::{Number, Tower};
