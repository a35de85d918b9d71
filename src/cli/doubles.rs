//! The inversion of NumPy's arrays, with no text to read and no report to write.

use super::formats;
use crate::input::Rectangle;
use crate::prove::invert::{InvertOptions, invert};
use rayon::prelude::*;
use rug::float::Round;
use rug::{Float, Rational};
use serde_json::Value;

/// Some j-invariants. A double travels as its bits, so that no parser can round it.
#[derive(serde::Deserialize)]
pub struct Doubles {
    re: Vec<u64>,
    /// Missing for real numbers.
    im: Option<Vec<u64>>,
    /// Each part is known to within 2 to this power. Missing for exact numbers.
    exponents: Option<Vec<i16>>,
}

impl Doubles {
    /// For each number its certificate, τ as two doubles, and a radius that covers their rounding too.
    /// A number with no answer gets `null`, and the usual request then says why.
    pub fn inverted(&self) -> Value {
        Value::Array(
            (0..self.re.len())
                .into_par_iter()
                .map(|at| self.answer(at).unwrap_or_default())
                .collect(),
        )
    }

    fn answer(&self, at: usize) -> Option<Value> {
        let part = |parts: &[u64]| Rational::from_f64(f64::from_bits(*parts.get(at)?));
        let radius = match &self.exponents {
            Some(exponents) => Rational::from(1) << i32::from(*exponents.get(at)?),
            None => Rational::new(),
        };
        let j = match &self.im {
            Some(im) => Rectangle::about([part(&self.re)?, part(im)?], &radius),
            None => Rectangle::real(part(&self.re)?, radius),
        };
        let certificate = invert(&j.approximation().into_j(), &InvertOptions::default()).ok()?;
        let disc = certificate.0.claim.discs().first()?;
        let (mut radius, mut row) =
            (Float::with_val_round(53, &disc.radius.0, Round::Up).0, Vec::new());
        for part in [&disc.re.0, &disc.im.0] {
            let double = part.to_f64();
            let moved = Float::with_val_round(53, part - double, Round::AwayZero).0.abs();
            radius = Float::with_val_round(53, &radius + &moved, Round::Up).0;
            row.push(double.into());
        }
        row.extend([
            radius.to_f64_round(Round::Up).into(),
            formats::certificate_line(&certificate).ok()?.into(),
        ]);
        Some(Value::Array(row))
    }
}
