//! The numbers that a chain may visit, and how each seems to be isogenous to j.

use crate::algebra::{Error, Polynomial};
use crate::prove::embedding::Embedded;
use crate::prove::invert::Inverted;
use crate::prove::isogeny::cost::Size;
use crate::prove::isogeny::orbit::{self, Accuracy};
use crate::prove::isogeny::search::{self, Matrix, Search};
use std::ops::Range;

/// One number.
pub struct Node {
    pub embedded: Embedded,
    pub rough: Inverted,
    /// Seems to take the preimage of j to this one.
    pub matrix: Option<Matrix>,
    /// The index of its family.
    pub family: usize,
}

/// The nodes of the roots of one polynomial.
pub struct Family {
    pub polynomial: Polynomial,
    pub size: Size,
    pub nodes: Range<usize>,
    /// Whether this is only the j₂ of a pair, at which no step can start.
    pub is_end: bool,
}

/// j first, then its conjugates, and then the others in the order in which they were added.
pub struct Nodes {
    pub all: Vec<Node>,
    pub families: Vec<Family>,
    /// The accuracy of each search.
    pub coarse: i64,
}

/// Searches for a matrix whose degree can be recorded.
pub fn search([from, to]: [&Inverted; 2], bits: i64) -> Search {
    search::least(&from.enclosure, &to.enclosure, &u32::MAX.into(), bits)
}

impl Nodes {
    pub fn new(
        j: &Embedded,
        conjugates: &[Embedded],
        minimal: &Polynomial,
        coarse: i64,
    ) -> Result<Self, Error> {
        let rough = Accuracy::new(coarse).first(j)?;
        let own = Node { embedded: j.clone(), rough, matrix: Some(Matrix::IDENTITY), family: 0 };
        let mut nodes = Self { all: vec![own], families: Vec::new(), coarse };
        nodes.add(conjugates, minimal, false)?;
        Ok(nodes)
    }

    /// Adds the j₂ of a pair, and gives its node.
    pub fn add_end(&mut self, j: &Embedded, minimal: &Polynomial) -> Result<usize, Error> {
        self.add(std::slice::from_ref(j), minimal, true).map(|()| self.all.len() - 1)
    }

    /// Adds a family with these numbers.
    pub fn add(
        &mut self,
        numbers: &[Embedded],
        polynomial: &Polynomial,
        is_end: bool,
    ) -> Result<(), Error> {
        for number in numbers {
            let rough = orbit::locate(number, self.coarse, self.coarse)?;
            let matrix = search([&self.all[0].rough, &rough], self.coarse).matrix();
            self.all.push(Node {
                embedded: number.clone(),
                rough,
                matrix,
                family: self.families.len(),
            });
        }
        let nodes = self.families.last().map_or(0, |last| last.nodes.end)..self.all.len();
        self.families.push(Family {
            polynomial: polynomial.clone(),
            size: Size::of(polynomial),
            nodes,
            is_end,
        });
        Ok(())
    }

    pub fn family_of(&self, node: usize) -> &Family {
        &self.families[self.all[node].family]
    }

    /// The matrix that seems to take one node to another.
    pub fn between(&self, from: usize, to: usize) -> Option<Matrix> {
        self.all[to].matrix?.after_undoing(&self.all[from].matrix?)
    }

    /// For each conjugate of `from`, the only conjugate of `to` at the same degree from it, if each has just one.
    /// Galois theory then makes `to` a polynomial in `from`.
    pub fn partners(&self, from: usize, to: usize) -> Option<Vec<usize>> {
        let (degree, targets) = (self.between(from, to)?.degree, self.family_of(to));
        let partner = |source| {
            let is_partner = |target: &usize| {
                self.between(source, *target).is_some_and(|step| step.degree == degree)
            };
            let mut found = targets.nodes.clone().filter(is_partner);
            found.next().filter(|_| found.next().is_none())
        };
        if targets.nodes.len() == 1 {
            return None;
        }
        self.family_of(from).nodes.clone().map(partner).collect()
    }
}
