//! Isogenies between two j-invariants that are given in no common field.

use super::minimal::minimal_polynomial;
use super::orbit::{self, Accuracy, Orbit};
use super::reach;
use super::search::{self, Search};
use crate::algebra::{Error, Input, Polynomial};
use crate::certificate::{Beyond, Claim, Int, LatticeProof, Pair, Proof};
use crate::check::progress::Progress;
use crate::prove::conclude;
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::invert::Inverted;
use crate::theorem::Certificate;
use rug::Integer;

/// Two j-invariants, each at a chosen root of its own field or polynomial.
pub struct Apart {
    embedded: [Embedded; 2],
    minimal: [Polynomial; 2],
}

impl Apart {
    pub fn new(inputs: [&Input; 2], choices: [Choice; 2]) -> Result<Self, Error> {
        let minimal = [minimal_polynomial(inputs[0])?, minimal_polynomial(inputs[1])?];
        let embedded =
            [Embedded::new(inputs[0], choices[0])?, Embedded::new(inputs[1], choices[1])?];
        Ok(Self { embedded, minimal })
    }

    /// Decides up to `max_degree`, or at any degree.
    pub fn decide(
        &self,
        max_degree: Option<&Integer>,
        progress: &Progress,
    ) -> Result<Certificate, Error> {
        let [first, second] = &self.embedded;
        let bound = max_degree
            .cloned()
            .unwrap_or_else(|| reach::every_degree(&self.minimal[0], &self.minimal[1]));
        let (mut accuracy, mut conjugates) = (Accuracy::new(reach::first_bits(&bound)), None);
        loop {
            progress.begin("searching for a matrix", 0);
            let pair = [accuracy.first(first)?, accuracy.other(second)?];
            let (input, tau) = (self.input(&pair), pair.each_ref().map(|j| j.enclosure.disc()));
            let max_degree_recorded = Int::new(&bound);
            accuracy = match search::least(
                &pair[0].enclosure,
                &pair[1].enclosure,
                &bound,
                accuracy.coarse,
            ) {
                Search::None(exclusion) => {
                    let beyond = max_degree.is_none().then_some(Beyond::GaudronRemond);
                    let claim =
                        Claim::NotIsogenous { input, max_degree: max_degree_recorded, beyond, tau };
                    return self.certificate(claim, pair, exclusion, None);
                }
                Search::Least(matrix, exclusion) => {
                    progress.begin("bounding the norm", 0);
                    if conjugates.is_none() {
                        conjugates = Some(orbit::conjugates(first, &self.minimal[0])?);
                    }
                    let locate = |root| orbit::locate(root, accuracy.coarse, accuracy.coarse);
                    let others =
                        conjugates.iter().flatten().map(locate).collect::<Result<Vec<_>, _>>()?;
                    let orbit = Orbit { minimal: &self.minimal[0], j: &pair[0], others: &others };
                    let Some(next) =
                        orbit.prove(&self.minimal[1], &[(&pair[1], matrix)], accuracy)?
                    else {
                        let (degree, matrix) =
                            (Int::new(matrix.degree), matrix.entries.map(Int::new));
                        let claim = Claim::Isogenous {
                            input,
                            max_degree: max_degree_recorded,
                            degree,
                            matrix,
                            tau,
                        };
                        return self.certificate(claim, pair, exclusion, Some(others));
                    };
                    next
                }
                Search::Vast(degree) => Accuracy::new(reach::past_limit(degree, accuracy.coarse)?),
                Search::Unresolved => Accuracy::new(2 * accuracy.coarse),
            };
        }
    }

    fn input(&self, pair: &[Inverted; 2]) -> Pair {
        let [root, root2] = [0, 1].map(|k| self.embedded[k].root(&pair[k].point));
        Pair { root, root2, j: self.embedded.each_ref().map(Embedded::given) }
    }

    fn certificate(
        &self,
        claim: Claim,
        pair: [Inverted; 2],
        exclusion: crate::certificate::Exclusion,
        others: Option<Vec<Inverted>>,
    ) -> Result<Certificate, Error> {
        let recorded = |roots: &Vec<Inverted>| {
            roots.iter().map(|root| orbit::recorded(root, None, None)).collect()
        };
        let proof = LatticeProof {
            precision: Int::new(pair[0].point.precision.max(pair[1].point.precision)),
            derivation: [0, 1].map(|k| self.embedded[k].derivation(Some(&self.minimal[k]))),
            inversion: pair.each_ref().map(|j| j.enclosure.inversion()),
            exclusion,
            conjugates: others.as_ref().map(recorded),
        };
        let trace = pair.into_iter().chain(others.into_iter().flatten()).flat_map(Inverted::steps);
        conclude::certificate(claim, Proof::Lattice(Box::new(proof)), trace.collect())
    }
}
