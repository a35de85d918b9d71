//! Isogenies and CM over the field of the curves (Lemmas 36 to 39).

use super::ball::Ball;
use super::condition::{Checked, count, fail, require, within};
use super::field::Field;
use super::pass::Pass;
use super::periods::Invariants;
use super::reduction::Prime;
use super::{exclusion, galois, input, isogeny};
use crate::certificate::{
    CmFieldProof, Defined, Differential, FieldProof, Given, Int, Least, Map, MapProof, Root,
    Single, Squareness, Traces, limits,
};
use rug::Integer;

/// The field of a claim, whose polynomial is confirmed to be irreducible, and its generator (Lemma 36).
fn field_of<'a>(
    pass: Pass<'a>,
    root: Option<&Root>,
    proof: &FieldProof,
) -> Checked<(Field<'a>, Ball)> {
    let (field, alpha) = input::field_of(pass, root, pass.precision(&proof.precision)?)?;
    let polynomial = root.map_or(&[][..], |root| &root.polynomial);
    let all = proof.roots.len() + 1 == field.degree();
    require("conjugates-count", all, "there must be one disc for each other root")?;
    let mut others: Vec<Ball> = Vec::new();
    for disc in &proof.roots {
        let ball = input::root_in(pass, polynomial, disc, alpha.prec())?;
        let apart = others.iter().chain([&alpha]).all(|known| pass.differ(known, &ball));
        require("conjugates-disjoint", apart, "two roots are not told apart")?;
        others.push(ball);
    }
    galois::check_trace(pass, polynomial, &others.iter().collect::<Vec<_>>(), &proof.multipliers)?;
    Ok((field, alpha))
}

/// Checks a claim with the verdict `not-isogenous-over-field` (Lemma 37).
pub fn check_traces(
    pass: Pass,
    Traces { input, place, traces }: &Traces,
    proof: &FieldProof,
) -> Checked {
    require("traces-differ", traces[0] != traces[1], "the two traces are equal")?;
    let (field, _) = field_of(pass, input.root.as_ref(), proof)?;
    let prime = Prime::new(&field, place)?;
    input.curves.iter().zip(traces).try_for_each(|(curve, Int(trace))| {
        let is_right = *trace == prime.trace(&field.cubic(curve)?)?;
        require("trace", is_right, "a stated trace is not the curve's trace of Frobenius")
    })
}

/// Checks a claim with the verdict `isogenous-over-field` (Lemma 38).
pub fn check_map(pass: Pass, claim: &Map, proof: &MapProof) -> Checked {
    let Map { input, degree, kernel, x, y, tau } = claim;
    let (field, alpha) = field_of(pass, input.root.as_ref(), &proof.field)?;
    let n = count(degree, limits::MAP_DEGREE, "the degree of a map")?;
    let size = Integer::from(n) * field.degree();
    within(&size, limits::MAP_DEGREE, "the degree of a map times that of its field")?;
    let m = n as usize / 2;
    let shaped = [kernel.len(), x.len(), y.len()] == [m + 1, 2 * m + 2, 3 * m + 1]
        && kernel[m].iter().map(|c| &c.0).eq([&1]);
    require("map-shape", shaped, "a polynomial has the wrong degree, or the kernel is not monic")?;
    let [kernel, x, y] = [kernel, x, y].map(|own| field.polynomial(own));
    let (kernel, x, y, cubic) = (kernel?, x?, y?, field.cubic(&input.curves[0])?);

    let [first, second] = [0, 1].map(|k| {
        let invariants =
            Invariants::new(&field, &alpha, &input.curves[k], Differential::Invariant)?;
        invariants.basis(pass, [&proof.omega2[k], &tau[k]], &proof.basis[k])
    });
    let (first, second, [a, b, c, d]) = (first?, second?, &proof.matrix);
    let factor =
        alpha.evaluate(x[2 * m + 1].coordinates()).div(&alpha.evaluate(y[3 * m].coordinates()));
    let agrees =
        |period: &Ball, m, n| second.is_zero(pass, &period.mul(&factor).sub(&second.point(m, n)));
    let acts = agrees(&first.0[0], a, b) && agrees(&first.0[1], c, d);
    require("map-periods", acts, "the map does not act on the periods by the matrix")?;
    isogeny::check_primitive(n, &proof.matrix)?;

    match &proof.least {
        Least::Closure { exclusion } => {
            let discs = [0, 1].map(|k| Ball::holding(&tau[k], first.0[0].prec()));
            exclusion::check(pass, discs.each_ref(), &(n - 1).into(), exclusion)?;
        }
        Least::Primes { places } => {
            let [first, second] = places.each_ref().map(|place| {
                let prime = Prime::new(&field, place)?;
                Ok(Integer::from(prime.trace(&cubic)?).square() - 4 * prime.p)
            });
            let differ = !(first? * second?).is_perfect_square();
            require("frobenius-fields", differ, "the two primes have the same Frobenius field")?;
        }
    }
    field.check_lands(&cubic, [&x, &y, &kernel], &field.cubic(&input.curves[1])?)
}

/// Confirms where the CM of a curve with this discriminant is defined (Lemma 39).
pub fn check_cm(
    pass: Pass,
    input: &Single,
    discriminant: &Integer,
    claimed: Defined,
    proof: &CmFieldProof,
) -> Checked {
    require("input-kind", matches!(input.j, Given::Curve { .. }), "j must be that of a curve")?;
    let (field, _) = field_of(pass, input.root.as_ref(), &proof.field)?;
    match (claimed, &proof.square) {
        (Defined::OverField, Squareness::Root { coordinates }) => field.check_vanishes(
            &[Int(-discriminant.clone()), Int::new(0), Int::new(1)],
            &field.element(coordinates)?,
        ),
        (Defined::OverExtension, Squareness::NonResidue { place }) => {
            let symbol = discriminant.legendre(&Prime::new(&field, place)?.p.into());
            require("non-residue", symbol == -1, "D is a square modulo p")
        }
        _ => {
            fail("witness-kind", "this witness does not go with where the CM is said to be defined")
        }
    }
}
