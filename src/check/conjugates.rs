//! All the roots of the polynomial of j, each with a preimage, and what follows from having them all.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, fail, require, within};
use super::enclosure;
use super::input::{self, Number, Values};
use super::isogeny::{self, COSET_BITS};
use super::modular::Forms;
use super::pass::Pass;
use crate::certificate::{Conjugate, Disc, Int, Inversion, Matrix, limits};
use rug::Integer;

/// The factor in the bound of Lemma 25: 10^6 times that of Gaudron and Rémond (Fact I).
pub const ISOGENY_FACTOR: u64 = 10_u64.pow(13);
/// The least height in that bound.
pub const ISOGENY_HEIGHT: u32 = 985;

/// An algebraic j-invariant, with a preimage in its τ disc.
pub struct Located<'a> {
    pub values: Values,
    /// Has positive degree and vanishes at j.
    pub polynomial: &'a [Int],
    pub tau: &'a Disc,
    /// The working precision for τ.
    pub precision: u32,
}

impl<'a> Located<'a> {
    /// Confirms the preimage of an exact j.
    pub fn new(pass: Pass, j: Number<'a>, tau: &'a Disc, inversion: &Inversion) -> Checked<Self> {
        let Some(polynomial) = j.polynomial else { return fail("input-kind", "j must be exact") };
        within(&(polynomial.len() - 1), limits::FIELD_DEGREE, "the degree of a polynomial")?;
        enclosure::check(pass, &j.values, tau, inversion)?;
        Ok(Self {
            values: j.values,
            polynomial,
            tau,
            precision: pass.precision(&inversion.precision)?,
        })
    }

    /// Confirms a listed root of the polynomial, and its preimage (Lemma 10).
    pub fn root(pass: Pass, polynomial: &'a [Int], root: &'a Conjugate) -> Checked<Self> {
        let ball = input::root_in(pass, polynomial, &root.disc, pass.precision(&root.precision)?)?;
        let number = Number { values: Values::of_one(ball), polynomial: Some(polynomial) };
        Self::new(pass, number, &root.tau, &root.inversion)
    }

    /// Balls that hold the τ discs of both, at the lower of their precisions.
    pub fn discs_with(&self, other: &Self) -> [Ball; 2] {
        [self.tau, other.tau].map(|tau| Ball::holding(tau, self.precision.min(other.precision)))
    }

    /// The degree of the polynomial.
    pub fn degree(&self) -> u32 {
        u32::try_from(self.polynomial.len() - 1).unwrap_or(u32::MAX)
    }

    /// ‖f‖₂, which bounds the Mahler measure of the polynomial and of j (Fact G).
    fn measure(&self) -> Upper {
        super::measure::norm(self.polynomial)
    }

    /// Confirms that if j and `other` are isogenous, they are by a degree up to `bound` (Lemma 25).
    pub fn check_covers_every_degree(&self, other: &Self, bound: &Integer) -> Checked {
        let field_degree = Upper::of(self.degree()).times(other.degree());
        let height = self.measure().log().max(&Upper::of(ISOGENY_HEIGHT));
        let root = height.add(&field_degree.log().times(4)).mul(&field_degree);
        let enough = root.pow(2).mul(&Upper::of(ISOGENY_FACTOR)).confirms(bound);
        require("theorem-bound", enough, "N is below the bound from Gaudron and Rémond's theorem")
    }
}

/// Every root of the polynomial of j, once. The first is j.
pub struct Roots<'a>(pub Vec<Located<'a>>);

impl<'a> Roots<'a> {
    /// Confirms that j and the listed roots are all the roots (Lemma 26).
    pub fn new(pass: Pass, j: Located<'a>, others: &'a [Conjugate]) -> Checked<Self> {
        let polynomial = j.polynomial;
        let all = others.len() + 2 == polynomial.len();
        require("conjugates-count", all, "there must be one entry for each other root")?;
        let mut roots = vec![j];
        for other in others {
            let root = Located::root(pass, polynomial, other)?;
            let is_apart = |known: &Located| pass.differ(&known.values.ball, &root.values.ball);
            require(
                "conjugates-disjoint",
                roots.iter().all(is_apart),
                "two roots are not told apart",
            )?;
            roots.push(root);
        }
        Ok(Self(roots))
    }

    /// Confirms that the matrix takes the preimage of j to a preimage of `other`, and is a cyclic
    /// isogeny of this degree (Lemma 27).
    pub fn check_isogeny(
        &self,
        pass: Pass,
        other: &Located,
        degree: &Int,
        matrix: &Matrix,
    ) -> Checked {
        let j = &self.0[0];
        let n = isogeny::check_matrix(degree, matrix, self.0.len())?;
        let image = isogeny::image(pass, matrix, [j.tau, other.tau], j.precision)?;
        let distance = other.values.farthest_from(pass, &Forms::at(&image).j());
        pass.begin("bounding j at the cosets", 0);
        self.check_norm(pass, other, n, distance, [j.degree(), other.degree()])
    }

    /// Confirms that `other` equals j at a coset of determinant `n` of one of these roots, if it is within
    /// `distance` of that. `degrees` bound those of the root over `other`, and of `other` over the root (Lemma 27).
    pub fn check_norm(
        &self,
        pass: Pass,
        other: &Located,
        n: u32,
        distance: Upper,
        degrees: [u32; 2],
    ) -> Checked {
        let polynomial = self.0[0].polynomial;
        let leading = Upper::of(&*polynomial[polynomial.len() - 1].0.as_abs());
        let common = other.measure().pow(degrees[0]);
        let cosets = isogeny::cosets(n);
        // Every factor is at least 1, so a rehearsal may leave them out.
        let mut norm = distance;
        for coset in cosets.iter().filter(|_| pass.is_proof()) {
            let sizes = self.0.iter().fold(leading.clone(), |product, root| {
                let size = isogeny::size_at_coset(&Ball::holding(root.tau, COSET_BITS), coset);
                product.mul(&size.add(&Upper::of(1)))
            });
            norm = norm.mul(&sizes.pow(degrees[1])).mul(&common);
            if !norm.below(&Lower::of(1)) {
                break;
            }
        }
        require("norm", norm.below(&Lower::of(1)), "the distance is too large to show that it is 0")
    }
}
