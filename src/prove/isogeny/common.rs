//! Isogenies between two j-invariants in a common field.

use super::cost::Bits;
use super::curves::Curves;
use super::large::Shortcuts;
use super::norm::Norm;
use super::reach;
use super::request::Request;
use super::search::{self, Search};
use crate::algebra::Error;
use crate::certificate::{Beyond, Claim, Int, limits};
use crate::prove::guard;
use crate::theorem::{Certificate, Verdict};
use rug::Integer;

/// Decides up to the degree of the request, or at any degree.
pub fn decide(curves: &Curves, request: Request) -> Result<Certificate, Error> {
    let (Request { max_degree, progress, .. }, ends) = (request, &curves.ends);
    if let Some(small) =
        max_degree.and_then(Integer::to_u32).filter(|n| *n <= limits::ISOGENY_DEGREE)
    {
        return in_format_1(curves, small, request);
    }
    let [first, second] = &ends.minimal;
    let bound = max_degree.cloned().unwrap_or_else(|| reach::every_degree(first, second));
    let mut bits = reach::first_bits(&bound);
    // Degrees up to this have been ruled out on the way.
    let mut refuted = 0;
    loop {
        progress.begin("searching for a matrix", 0);
        let inverted = ends.invert_together([bits, bits])?;
        bits = match search::least(&inverted[0].enclosure, &inverted[1].enclosure, &bound, bits) {
            Search::None(exclusion) => {
                let beyond = max_degree.is_none().then_some(Beyond::GaudronRemond);
                let (input, tau) =
                    (ends.input(&inverted), inverted.each_ref().map(|j| j.enclosure.disc()));
                let claim = Claim::NotIsogenous { input, max_degree: Int(bound), beyond, tau };
                return ends.certificate(claim, inverted, exclusion.into());
            }
            // "The least degree is n" says the same with the bound n, and format 1 holds that.
            Search::Least(matrix, _) if matrix.degree <= limits::ISOGENY_DEGREE => {
                if matrix.degree > refuted {
                    let answer = in_format_1(curves, matrix.degree, request)?;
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

fn in_format_1(curves: &Curves, max_degree: u32, request: Request) -> Result<Certificate, Error> {
    let (bound, progress) = (Integer::from(max_degree), request.progress);
    let mut shortcuts =
        Shortcuts::new(&curves.ends, Request { max_degree: Some(&bound), ..request });
    let field_degree = curves.elements[0].field().map_or(1, |field| field.polynomial().degree());
    // The degree of a matrix whose proof has been found to be past a limit.
    let mut too_large = None;
    let mut bits = reach::first_bits(&bound);
    loop {
        progress.begin("searching for a matrix", 0);
        let inverted = curves.ends.invert_together([bits + guard::FIRST_TAU, bits])?;
        let matrix =
            match search::least(&inverted[0].enclosure, &inverted[1].enclosure, &bound, bits) {
                Search::None(_) => return curves.certificate(inverted, max_degree, None),
                Search::Least(matrix, _) => matrix,
                Search::Vast(_) | Search::Unresolved => {
                    bits *= 2;
                    continue;
                }
            };
        let direct = Bits::of_norm(matrix.degree, curves.ends.sizes(), field_degree as f64);
        if let Some(certificate) = shortcuts.try_for(matrix.degree, direct)? {
            return Ok(certificate);
        }
        progress.begin("bounding the norm", 0);
        let is_past = direct.is_hopeless() || too_large == Some(matrix.degree);
        let norm = if is_past { None } else { Norm::new(curves, &inverted, matrix)? };
        bits = match norm.filter(|norm| norm.bits_needed < i64::from(limits::PRECISION)) {
            Some(norm) if bits >= norm.bits_needed => match norm.witness(&inverted, bits) {
                Some(found) => {
                    return curves.certificate(inverted, max_degree, Some((matrix, found)));
                }
                None => 2 * bits,
            },
            Some(norm) => norm.bits_needed.min(16 * bits),
            None => {
                too_large = Some(matrix.degree);
                reach::past_limit(matrix.degree, bits)?
            }
        };
    }
}
