//! The two isogeny verdicts.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, count, fail, require, within};
use super::input::{self, InField};
use super::modular::{self, Forms};
use super::pass::Pass;
use super::{enclosure, exact, exclusion, lattice};
use crate::certificate::{
    Disc, Int, IsogenyProof, Magnitude, Matrix, NormWitness, Pair, Root, limits,
};
use rug::float::Round;
use rug::{Float, Integer, Rational};

/// The precision at which cosets are moved towards the fundamental domain.
pub const COSET_BITS: u32 = 192;
/// More steps than any of them needs. Stopping early would only weaken a bound.
const REDUCTION_STEPS: usize = 100;

/// The two j-invariants, with a preimage of each in its τ disc.
struct Curves<'a> {
    pass: Pass<'a>,
    j: [InField<'a>; 2],
    alpha: Ball,
}

impl<'a> Curves<'a> {
    fn new(
        pass: Pass<'a>,
        input: &Pair,
        tau: &[Disc; 2],
        proof: &'a IsogenyProof,
    ) -> Checked<Self> {
        let (field, alpha) =
            input::field_of(pass, input.root.as_ref(), pass.precision(&proof.precision)?)?;
        let derive = |k: usize| {
            InField::new(pass, &field, &input.j[k], &proof.derivation[k], proof.witness.is_some())
        };
        let j = [derive(0)?, derive(1)?];
        for k in 0..2 {
            enclosure::check(pass, &j[k].at(&alpha), &tau[k], &proof.inversion[k])?;
        }
        Ok(Self { pass, j, alpha })
    }

    /// Confirms that no isogeny has degree at most `bound` (Lemma 21).
    fn check_none_up_to(&self, tau: &[Disc; 2], bound: u32) -> Checked {
        let [from, to] = tau.each_ref().map(|disc| Ball::holding(disc, self.alpha.prec()));
        // A rehearsal can tell only if its precision is far finer than the discs.
        let blur = Upper::power_of_two(-i32::try_from(from.prec() / 2).unwrap_or(i32::MAX));
        if !self.pass.is_proof() && !tau.iter().any(|disc| blur.confirms(&disc.radius.0)) {
            return Ok(());
        }
        self.pass.begin("ruling out matrices", 0);
        lattice::check_no_matrix(&from, &to, bound)
    }
}

/// Checks a claim with the verdict `not-isogenous` (Lemma 21).
pub fn check_not_isogenous(
    pass: Pass,
    input: &Pair,
    max_degree: &Int,
    tau: &[Disc; 2],
    proof: &IsogenyProof,
) -> Checked {
    let bound = count(max_degree, limits::ISOGENY_DEGREE, "the maximal degree")?;
    require(
        "witness-kind",
        proof.witness.is_none(),
        "a witness cannot show that there is no isogeny",
    )?;
    Curves::new(pass, input, tau, proof)?.check_none_up_to(tau, bound)
}

/// Checks a claim with the verdict `isogenous` (Lemmas 21 and 23).
pub fn check_isogenous(
    pass: Pass,
    input: &Pair,
    max_degree: &Int,
    degree: &Int,
    matrix: &Matrix,
    tau: &[Disc; 2],
    proof: &IsogenyProof,
) -> Checked {
    let Some(witness) = &proof.witness else {
        return fail("witness-kind", "an isogeny needs a witness");
    };
    let bound = count(max_degree, limits::ISOGENY_DEGREE, "the maximal degree")?;
    let n = check_matrix(degree, matrix, witness.embeddings.len() + 1)?;
    require("degree-bound", n <= bound, "the degree is above the maximal degree")?;
    let curves = Curves::new(pass, input, tau, proof)?;
    let image = image(pass, matrix, tau.each_ref(), curves.alpha.prec())?;
    let distance = curves.j[1].at(&curves.alpha).farthest_from(pass, &Forms::at(&image).j());
    require(
        "isogeny-distance",
        distance.confirms(&witness.distance.0),
        "j(Mτ₁) is not within the distance of j₂",
    )?;
    check_norm(&curves, input.root.as_ref(), &tau[0], n, witness)?;
    curves.check_none_up_to(tau, n - 1)
}

/// Confirms that the matrix is primitive of this determinant, whose cosets are to be bounded at so many roots.
pub fn check_matrix(degree: &Int, matrix: &Matrix, roots: usize) -> Checked<u32> {
    let n = count(degree, limits::ISOGENY_DEGREE, "the degree")?;
    let work = Integer::from(n) * roots;
    within(&work, limits::FOUND_DEGREE, "the degree times the number of embeddings")?;
    check_primitive(n, matrix)?;
    Ok(n)
}

/// Confirms that the matrix is primitive, of the determinant `n`.
pub fn check_primitive(n: u32, matrix: &Matrix) -> Checked {
    let is_degree = exclusion::determinant(matrix) == n;
    require("matrix-determinant", is_degree, "the determinant is not the degree")?;
    let content = matrix.iter().fold(Integer::new(), |all, entry| all.gcd(&entry.0));
    require("matrix-primitive", content == 1, "the matrix is not primitive")
}

/// Refuses a matrix of format 3 with a long entry.
pub fn check_short(matrix: &Matrix) -> Checked {
    let longest = matrix.iter().map(|entry| entry.0.significant_bits()).max().unwrap_or(0);
    within(&longest, limits::MATRIX_BITS, "the length of an entry of a matrix in bits")
}

/// A ball that holds the image of each point of this one.
pub fn apply(matrix: &Matrix, tau: &Ball) -> Ball {
    let ([a, b, c, d], prec) = (matrix.each_ref().map(|entry| &entry.0), tau.prec());
    tau.mul(&Ball::real(a, prec)).plus(b).div(&tau.mul(&Ball::real(c, prec)).plus(d))
}

/// A ball that holds the image of the first disc, which is confirmed to lie in the second.
pub fn image(pass: Pass, matrix: &Matrix, [from, to]: [&Disc; 2], prec: u32) -> Checked<Ball> {
    let image = apply(matrix, &Ball::holding(from, prec));
    let inside = pass.at_most(&image.sub(&Ball::centre(to, prec))).confirms(&to.radius.0);
    require("matrix-image", inside, "the matrix does not take the first τ disc into the second")?;
    Ok(image)
}

/// Confirms that a number within `witness.distance` of zero is zero (Lemma 23).
fn check_norm(
    curves: &Curves,
    root: Option<&Root>,
    tau: &Disc,
    n: u32,
    witness: &NormWitness,
) -> Checked {
    let (pass, mut denominator) = (curves.pass, Upper::of(1));
    for (j, multiplier) in curves.j.iter().zip(&witness.denominators) {
        let integral =
            j.polynomial.is_some_and(|polynomial| makes_integral(&multiplier.0, polynomial));
        require("denominator", integral, "a denominator does not make its j an algebraic integer")?;
        denominator = denominator.mul(&Upper::of(&multiplier.0));
    }
    let polynomial = root.map_or(&[][..], |root| &root.polynomial);
    let all = witness.embeddings.len() == polynomial.len().saturating_sub(2);
    require("embeddings-count", all, "there must be one embedding for each other root")?;
    // No true size is below 1. So this bounds each size, and with it the work on the cosets.
    let sizes = witness.embeddings.iter().map(|other| &other.size).chain([&witness.size]);
    let norm = sizes.filter(|size| size.0 > 1).fold(witness.distance.0.clone(), |norm, size| {
        let exact = norm.prec() + size.0.prec();
        Float::with_val_round(exact.min(limits::PRECISION), &norm * &size.0, Round::Up).0
    });
    require("norm", norm < 1, "the distance is too large to show that it is 0")?;

    let cosets = cosets(n);
    require("cosets", witness.cosets.0 == cosets.len(), "the number of cosets is not ψ(n)")?;
    let check_size = |alpha: &Ball, tau: &Disc, size: &Magnitude| {
        if !pass.is_proof() {
            return Ok(());
        }
        pass.begin("bounding j at the cosets", cosets.len());
        let (from, j2) = (Ball::holding(tau, COSET_BITS), curves.j[1].at(alpha).ball.abs_upper());
        let mut product = Upper::of(1);
        let bounded = cosets.iter().all(|coset| {
            product = product.mul(&j2.add(&size_at_coset(&from, coset)).mul(&denominator));
            pass.advance();
            product.confirms(&size.0)
        });
        require("size", bounded, "a size does not bound the product over the cosets")
    };
    check_size(&curves.alpha, tau, &witness.size)?;
    let mut roots: Vec<_> = root.iter().map(|root| (curves.alpha.clone(), &root.disc)).collect();
    for other in &witness.embeddings {
        let alpha =
            input::root_in(pass, polynomial, &other.disc, pass.precision(&other.precision)?)?;
        let apart = roots.iter().all(|(ball, disc)| {
            Upper::of(0).below(&ball.sub(&alpha).abs_lower())
                || exact::are_disjoint(disc, &other.disc)
        });
        require("embeddings-disjoint", apart, "the discs of two embeddings meet")?;
        enclosure::check(pass, &curves.j[0].at(&alpha), &other.tau, &other.inversion)?;
        check_size(&alpha, &other.tau, &other.size)?;
        roots.push((alpha, &other.disc));
    }
    Ok(())
}

/// Whether `multiplier` is positive and makes every root of the polynomial integral (Lemma 23).
fn makes_integral(multiplier: &Integer, polynomial: &[Int]) -> bool {
    let Some((Int(leading), lower)) = polynomial.split_last() else { return false };
    let mut power = Integer::from(1);
    *multiplier > 0
        && lower.iter().rev().all(|coefficient| {
            power = Integer::from(&power * multiplier) % leading;
            Integer::from(&power * &coefficient.0).is_divisible(leading)
        })
}

/// The primitive [a, b, d] with ad = n and 0 ≤ b < d, which stand for τ ↦ (aτ + b)/d (Fact F).
pub fn cosets(n: u32) -> Vec<[u32; 3]> {
    let all =
        (1..=n).filter(|d| n.is_multiple_of(*d)).flat_map(|d| (0..d).map(move |b| [n / d, b, d]));
    all.filter(|&[a, b, d]| Integer::from(a).gcd_u(b).gcd_u(d) == 1).collect()
}

/// A bound on |j((aτ + b)/d)| (Lemma 22).
pub fn size_at_coset(tau: &Ball, &[a, b, d]: &[u32; 3]) -> Upper {
    let real = |value: u32| Ball::real(value, COSET_BITS);
    let mut point = tau.mul(&real(a)).plus(b).div(&real(d));
    for _ in 0..REDUCTION_STEPS {
        point = point.sub(&Ball::real(point.mid_re().round_ref(), COSET_BITS));
        if !point.abs_upper().below(&Lower::of(Rational::from((99, 100)))) {
            break;
        }
        point = real(1).div(&point).times(-1);
    }
    let highest = point.im_upper().max(&Upper::of(1).div(&point.im_lower()));
    modular::size_in_domain(&highest.max(&Upper::of(Rational::from((6, 5)))))
}
