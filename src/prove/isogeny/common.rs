//! Isogenies between two j-invariants in a common field.

use super::curves::Curves;
use super::norm::Norm;
use super::reach;
use super::search::{self, Search};
use crate::algebra::Error;
use crate::certificate::{Beyond, limits};
use crate::check::progress::Progress;
use crate::prove::guard;
use crate::theorem::{Certificate, Verdict};
use rug::Integer;

/// Decides up to `max_degree`, or at any degree.
pub fn decide(
    curves: &Curves,
    max_degree: Option<&Integer>,
    progress: &Progress,
) -> Result<Certificate, Error> {
    if let Some(small) =
        max_degree.and_then(Integer::to_u32).filter(|n| *n <= limits::ISOGENY_DEGREE)
    {
        return in_format_1(curves, small, progress);
    }
    let [first, second] = &curves.polynomials;
    let bound = max_degree.cloned().unwrap_or_else(|| reach::every_degree(first, second));
    let mut bits = reach::first_bits(&bound);
    // Degrees up to this have been ruled out on the way.
    let mut refuted = 0;
    loop {
        progress.begin("searching for a matrix", 0);
        let inverted = curves.invert([bits, bits])?;
        bits = match search::least(&inverted[0].enclosure, &inverted[1].enclosure, &bound, bits) {
            Search::None(exclusion) => {
                let beyond = max_degree.is_none().then_some(Beyond::GaudronRemond);
                return curves.exclusion_certificate(inverted, bound, beyond, exclusion);
            }
            // "The least degree is n" says the same with the bound n, and format 1 holds that.
            Search::Least(matrix, _) if matrix.degree <= limits::ISOGENY_DEGREE => {
                if matrix.degree > refuted {
                    let answer = in_format_1(curves, matrix.degree, progress)?;
                    if matches!(answer.verdict(), Verdict::Isogenous { .. }) {
                        return Ok(answer);
                    }
                    refuted = matrix.degree;
                }
                2 * bits
            }
            Search::Least(matrix, _) => reach::past_limit(matrix.degree, bits)?,
            Search::Vast(degree) => reach::past_limit(degree, bits)?,
            Search::Unresolved => 2 * bits,
        };
    }
}

fn in_format_1(
    curves: &Curves,
    max_degree: u32,
    progress: &Progress,
) -> Result<Certificate, Error> {
    let bound = Integer::from(max_degree);
    let mut bits = reach::first_bits(&bound);
    loop {
        progress.begin("searching for a matrix", 0);
        let inverted = curves.invert([bits + guard::FIRST_TAU, bits])?;
        let matrix =
            match search::least(&inverted[0].enclosure, &inverted[1].enclosure, &bound, bits) {
                Search::None(_) => return curves.certificate(inverted, max_degree, None),
                Search::Least(matrix, _) => matrix,
                Search::Vast(_) | Search::Unresolved => {
                    bits *= 2;
                    continue;
                }
            };
        progress.begin("bounding the norm", 0);
        let norm = Norm::new(curves, &inverted, matrix)?;
        bits = match norm.filter(|norm| norm.bits_needed < i64::from(limits::PRECISION)) {
            Some(norm) if bits >= norm.bits_needed => match norm.witness(&inverted, bits) {
                Some(found) => {
                    return curves.certificate(inverted, max_degree, Some((matrix, found)));
                }
                None => 2 * bits,
            },
            Some(norm) => norm.bits_needed.min(16 * bits),
            None => reach::past_limit(matrix.degree, bits)?,
        };
    }
}
