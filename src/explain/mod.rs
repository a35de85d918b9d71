//! A verified certificate, written out for people: as an argument, in LaTeX, or as a picture.

mod argument;
mod classes;
mod latex;
mod svg;
mod text;

pub use latex::latex;
pub use svg::svg;
pub use text::text;
