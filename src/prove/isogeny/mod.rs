//! The least degree of a cyclic isogeny between two curves over the algebraic closure.

mod curves;
mod norm;
mod search;

use crate::algebra::{Error, Input};
use crate::certificate::limits;
use crate::check::progress::Progress;
use crate::theorem::Certificate;
use curves::Curves;
use norm::Norm;

/// Finds the least degree of a cyclic isogeny from a curve with invariant `j1` to one with `j2`,
/// or proves that none has degree at most `max_degree`.
///
/// Isogenies are over the algebraic closure, so twists count as isomorphic. Both inputs are exact
/// values or curves, each over Q or over one common field.
///
/// ```
/// use jcert::{Decimals, Input, Verdict};
///
/// let [j1, j2] = ["-9317", "-162677523113838677"].map(|j| Input::parse(j, None, Decimals::Refuse));
/// let certificate = jcert::isogeny(&j1?, &j2?, 100)?;
/// assert!(matches!(certificate.verdict(), Verdict::Isogenous { degree: 37, .. }));
/// assert!(jcert::verify(&certificate).is_ok());
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If an input is not exact, the fields differ, or the degree or the proof is past a limit.
pub fn isogeny(j1: &Input, j2: &Input, max_degree: u32) -> Result<Certificate, Error> {
    decide([j1, j2], max_degree, &Progress::default())
}

pub(crate) fn decide(
    inputs: [&Input; 2],
    max_degree: u32,
    progress: &Progress,
) -> Result<Certificate, Error> {
    if max_degree == 0 {
        return Err(Error::input("the maximal degree must be at least 1"));
    }
    if max_degree > limits::ISOGENY_DEGREE {
        return Err(Error::limit(format!(
            "the maximal degree {max_degree} is above the limit of {}",
            limits::ISOGENY_DEGREE
        )));
    }
    let curves = Curves::new(inputs)?;
    // Enough that no matrix fits by chance. A near miss may, and is then excluded with more bits.
    let mut bits = 128 + 3 * i64::from(max_degree.ilog2());
    loop {
        progress.begin("searching for a matrix", 0);
        let inverted = curves.invert(bits)?;
        let [from, to] = inverted.each_ref().map(|inverted| &inverted.enclosure);
        let Some(matrix) = search::least(from, to, max_degree, bits) else {
            return curves.certificate(inverted, max_degree, None);
        };
        progress.begin("bounding the norm", 0);
        bits = match Norm::new(&curves, &inverted, matrix)? {
            Some(norm) if bits >= norm.bits_needed() => match norm.witness(&inverted, bits) {
                Some(found) => {
                    return curves.certificate(inverted, max_degree, Some((matrix, found)));
                }
                None => 2 * bits,
            },
            Some(norm) => norm.bits_needed().min(16 * bits),
            None => 2 * bits,
        };
    }
}
