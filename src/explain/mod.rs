//! A verified certificate, written out: as an argument, in LaTeX, as a picture, or for Coq.

mod argument;
mod classes;
mod coq;
mod curves;
mod latex;
mod lattice;
mod mathematics;
mod reading;
mod shapes;
mod svg;
mod text;
mod values;

pub use coq::coq;
pub use latex::latex;
pub use reading::{Reading, digest};
pub use svg::svg;
pub use text::{paragraphs, text};
