//! Isogenies between two j-invariants that are given in no common field.

use super::cost::Bits;
use super::ends::{Ends, Witnesses};
use super::large::Shortcuts;
use super::orbit::{self, Accuracy, Orbit};
use super::reach;
use super::request::Request;
use super::search::{self, Search};
use crate::algebra::Error;
use crate::certificate::{Beyond, Claim, Int};
use crate::prove::invert::Inverted;
use crate::theorem::Certificate;

/// Decides up to the degree of the request, or at any degree.
pub fn decide(ends: &Ends, request: Request) -> Result<Certificate, Error> {
    let [first, second] = &ends.minimal;
    let bound = request.max_degree.cloned().unwrap_or_else(|| reach::every_degree(first, second));
    let (mut accuracy, mut conjugates) = (Accuracy::new(reach::first_bits(&bound)), None);
    let mut shortcuts = Shortcuts::new(ends, request);
    loop {
        request.progress.begin("searching for a matrix", 0);
        let pair = ends.locate(accuracy)?;
        let (input, tau) = (ends.input(&pair), pair.each_ref().map(|j| j.enclosure.disc()));
        let max_degree = Int::new(&bound);
        accuracy =
            match search::least(&pair[0].enclosure, &pair[1].enclosure, &bound, accuracy.coarse) {
                Search::None(exclusion) => {
                    let beyond = request.max_degree.is_none().then_some(Beyond::GaudronRemond);
                    let claim = Claim::NotIsogenous { input, max_degree, beyond, tau };
                    return ends.certificate(claim, pair, exclusion.into());
                }
                Search::Least(matrix, exclusion) => {
                    let direct = Bits::apart(matrix.degree, ends.sizes());
                    if let Some(certificate) = shortcuts.try_for(matrix.degree, direct)? {
                        return Ok(certificate);
                    }
                    if direct.is_hopeless() {
                        accuracy =
                            Accuracy::new(reach::past_limit(matrix.degree, accuracy.coarse)?);
                        continue;
                    }
                    request.progress.begin("bounding the norm", 0);
                    if conjugates.is_none() {
                        conjugates = Some(orbit::conjugates(&ends.embedded[0], first)?);
                    }
                    let locate = |root| orbit::locate(root, accuracy.coarse, accuracy.coarse);
                    let others =
                        conjugates.iter().flatten().map(locate).collect::<Result<Vec<_>, _>>()?;
                    let orbit = Orbit { minimal: first, j: &pair[0], others: &others };
                    let Some(next) = orbit.prove(second, &[(&pair[1], matrix)], accuracy)? else {
                        let (degree, matrix) =
                            (Int::new(matrix.degree), matrix.entries.map(Int::new));
                        let claim = Claim::Isogenous { input, max_degree, degree, matrix, tau };
                        let recorded = others.iter().map(|root| orbit::recorded(root, None, None));
                        let conjugates = Some(recorded.collect());
                        let trace = others.into_iter().flat_map(Inverted::steps).collect();
                        return ends.certificate(
                            claim,
                            pair,
                            Witnesses { exclusion, conjugates, chain: None, trace },
                        );
                    };
                    next
                }
                Search::Vast(degree) => Accuracy::new(reach::past_limit(degree, accuracy.coarse)?),
                Search::Unresolved => Accuracy::new(2 * accuracy.coarse),
            };
    }
}
