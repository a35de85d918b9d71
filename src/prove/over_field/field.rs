//! Proves that the polynomial of the base field is irreducible (Lemma 36).

use crate::algebra::{Error, NumberField, precision, roots};
use crate::certificate::{FieldProof, Int, Root};
use crate::prove::convert;
use crate::prove::embedding::{Alpha, Generator};
use crate::prove::galois::{TRACE_ATTEMPTS, TraceSearch};
use crate::prove::newton::Trace;

/// The greatest degree of a base field.
const DEGREE_LIMIT: usize = 64;

/// Refuses a field whose proof would take too long.
pub fn check_degree(field: Option<&NumberField>) -> Result<(), Error> {
    match field.map_or(1, |field| field.polynomial().degree()) {
        ..=DEGREE_LIMIT => Ok(()),
        degree => Err(Error::limit(format!(
            "the degree {degree} of the base field is past the limit of {DEGREE_LIMIT}"
        ))),
    }
}

/// The proof for a field with this root as its α, at a precision of at least `least`.
pub fn irreducibility(
    field: Option<(&NumberField, &Root)>,
    least: u32,
) -> Result<FieldProof, Error> {
    let Some((field, root)) = field else {
        return Ok(FieldProof {
            precision: Int::new(least),
            roots: Vec::new(),
            multipliers: Vec::new(),
        });
    };
    let (polynomial, alpha) = (field.polynomial(), convert::ball(&root.disc));
    let mut seeds = roots::all_roots(polynomial)?;
    seeds.retain(|seed| !seed.sub(&alpha, 64).contains_zero());
    let unproved = || Error::undecided("the field's polynomial could not be proved irreducible");
    if seeds.len() + 1 != polynomial.degree() {
        return Err(unproved());
    }
    let log_size = seeds.iter().map(|seed| seed.abs_upper().log2_ceil()).max().unwrap_or(0);
    for attempt in 0..TRACE_ATTEMPTS {
        let search = TraceSearch { polynomial, count: seeds.len(), attempt };
        let bits = search.bits(log_size) + 32;
        let refined = |seed: &_| {
            Generator::near(polynomial, Clone::clone(seed)).refine(bits, &mut Trace::new())
        };
        let others: Vec<Alpha> = seeds.iter().map(refined).collect::<Result<_, _>>()?;
        let wide: Vec<_> =
            others.iter().map(|own| own.ball().widened(&own.ball().rad().shifted(16))).collect();
        if let Some(multipliers) = search.multipliers(&wide, precision::working(bits)) {
            let precision = others.iter().map(|own| own.precision).fold(least, u32::max);
            let (roots, multipliers) = (
                others.iter().map(Alpha::disc).collect(),
                multipliers.into_iter().map(Int).collect(),
            );
            return Ok(FieldProof { precision: Int::new(precision), roots, multipliers });
        }
    }
    Err(unproved())
}
