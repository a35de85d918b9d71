//! A verified certificate, written out for people: as an argument, in LaTeX, or as a picture.

mod argument;
mod classes;
mod latex;
mod reading;
mod svg;
mod text;
mod values;

pub use latex::latex;
pub use reading::{Reading, digest, polynomial_of_j};
pub use svg::svg;
pub use text::text;
