//! The two j-invariants of an isogeny question, each at a chosen root.

use super::cost::Size;
use super::minimal::minimal_polynomial;
use super::orbit::{self, Accuracy};
use crate::algebra::{Error, Input, Polynomial};
use crate::certificate::{Chain, Claim, Conjugate, Exclusion, Int, LatticeProof, Pair, Proof};
use crate::prove::embedding::{Choice, Embedded};
use crate::prove::invert::{self, Inverted};
use crate::prove::newton::Trace;
use crate::prove::{conclude, guard};
use crate::theorem::Certificate;

/// Two exact j-invariants.
pub struct Ends {
    pub embedded: [Embedded; 2],
    pub minimal: [Polynomial; 2],
    /// Whether both are given in terms of one α.
    pub is_shared: bool,
}

/// What a `lattice` proof has beside the two inversions.
pub struct Witnesses {
    pub exclusion: Exclusion,
    pub conjugates: Option<Vec<Conjugate>>,
    pub chain: Option<Chain>,
    /// The steps behind them.
    pub trace: Trace,
}

impl From<Exclusion> for Witnesses {
    fn from(exclusion: Exclusion) -> Self {
        Self { exclusion, conjugates: None, chain: None, trace: Trace::new() }
    }
}

impl Ends {
    /// Each at a root of its own field or polynomial.
    pub fn apart(inputs: [&Input; 2], choices: [Choice; 2]) -> Result<Self, Error> {
        let minimal = [minimal_polynomial(inputs[0])?, minimal_polynomial(inputs[1])?];
        let embedded =
            [Embedded::new(inputs[0], choices[0])?, Embedded::new(inputs[1], choices[1])?];
        Ok(Self { embedded, minimal, is_shared: false })
    }

    pub fn sizes(&self) -> [Size; 2] {
        self.minimal.each_ref().map(Size::of)
    }

    /// Both preimages for a search, from balls of j that are good to `fine` bits.
    pub fn locate(&self, Accuracy { coarse, fine }: Accuracy) -> Result<[Inverted; 2], Error> {
        let [first, second] = &self.embedded;
        if self.is_shared {
            return self.invert_together([fine + guard::FIRST_TAU, coarse]);
        }
        Ok([invert::enclose(first, fine + guard::FIRST_TAU)?, orbit::locate(second, fine, coarse)?])
    }

    /// Both preimages from one disc of α, to these accuracies.
    pub fn invert_together(&self, bits: [i64; 2]) -> Result<[Inverted; 2], Error> {
        let [first, second] = &self.embedded;
        let points =
            [invert::accurate_point(first, bits[0])?, invert::accurate_point(second, bits[1])?];
        let closest =
            if points[0].precision >= points[1].precision { &points[0] } else { &points[1] };
        let invert = |k: usize| {
            let point = self.embedded[k].point_at(
                closest.alpha.clone(),
                closest.precision.into(),
                closest.trace.clone(),
            )?;
            invert::enclose_point(point, bits[k]).ok_or_else(|| {
                Error::undecided("the Kantorovich hypotheses could not be confirmed")
            })
        };
        Ok([invert(0)?, invert(1)?])
    }

    /// The input of a claim.
    pub fn input(&self, pair: &[Inverted; 2]) -> Pair {
        let [root, root2] = [0, 1].map(|k| self.embedded[k].root(&pair[k].point));
        let j = self.embedded.each_ref().map(Embedded::given);
        Pair { root, root2: root2.filter(|_| !self.is_shared), j }
    }

    /// The certificate of a claim with a `lattice` proof.
    pub fn certificate(
        &self,
        claim: Claim,
        [first, second]: [Inverted; 2],
        Witnesses { exclusion, conjugates, chain, trace }: Witnesses,
    ) -> Result<Certificate, Error> {
        let proof = LatticeProof {
            precision: Int::new(first.point.precision.max(second.point.precision)),
            derivation: [0, 1].map(|k| self.embedded[k].derivation(Some(&self.minimal[k]))),
            inversion: [first.enclosure.inversion(), second.enclosure.inversion()],
            exclusion,
            conjugates,
            chain,
        };
        let second = if self.is_shared { second.trace } else { second.steps() };
        conclude::certificate(
            claim,
            Proof::Lattice(Box::new(proof)),
            [first.steps(), second, trace].concat(),
        )
    }
}
