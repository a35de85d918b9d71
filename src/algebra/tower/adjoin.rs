//! Adjoins one atom to a tower: which factor of the norm is meant, and which of its roots.

use super::norm::Norm;
use super::number::{Atom, Floor, Pick, Tower};
use crate::algebra::arb::{Complex, Precision, RationalPoly, Real};
use crate::algebra::{
    Element, Embeddings, Error, Horner, NumberField, Polynomial, Relative, precision, roots,
};
use rug::{Integer, Rational};
use std::sync::Arc;

/// The accuracies at which roots are told apart, in turn.
fn accuracies() -> impl Iterator<Item = i64> {
    (8..=16).map(|power| 1 << power)
}

fn too_close() -> Error {
    Error::limit("the roots here are too close: telling them apart is past the limit of 65536 bits")
}

fn ambiguous() -> Error {
    Error::input(
        "the field's generator is any root of its polynomial, so the sign of this root, or which \
         root it is, is ambiguous: write everything in the generator, or state the embedding",
    )
}

impl Atom {
    /// The integer polynomial of an atom over Q.
    fn absolute(&self) -> Result<Polynomial, Error> {
        if let Some(given) = &self.given {
            return Ok(given.clone());
        }
        let rationals = self.polynomial.iter().map(|c| c.as_rational().unwrap_or_default());
        Polynomial::new(
            RationalPoly::new(&rationals.collect::<Vec<_>>()).numerator().coefficients(),
        )
    }

    /// n, if the atom is the square root of the integer n.
    fn radicand(&self) -> Option<Integer> {
        let ([constant, _, _], Pick::Radical { .. }) = (&self.polynomial[..], &self.pick) else {
            return None;
        };
        constant.as_rational().filter(Rational::is_integer).map(|c| -c.into_numer_denom().0)
    }

    /// A ball about the atom, where `polynomial` is its own and the generator is in `alpha`. It is
    /// `None` if that accuracy leaves open on which side of the cut a radicand lies.
    fn ball(
        &self,
        polynomial: &Relative,
        alpha: &Complex,
        bits: i64,
    ) -> Result<Option<Complex>, Error> {
        let prec = precision::working(bits);
        Ok(match &self.pick {
            Pick::Within(seed) => Some(roots::refine(&self.absolute()?, seed, bits)?),
            Pick::Radical { real } => {
                let radicand = value_at(&polynomial.coefficient(0).times(-1), alpha, prec);
                radicand.map(|value| root(&value, polynomial.degree() as u64, *real, prec))
            }
            Pick::Any => None,
        })
    }
}

/// The element at `alpha`, if the ball shows whether it is real. A real one has no imaginary part.
fn value_at(element: &Element, alpha: &Complex, prec: Precision) -> Option<Complex> {
    let value = element.at(alpha, prec);
    if value.im().is_zero() || !value.im().contains_zero() {
        return Some(value).filter(|value| !value.contains_zero());
    }
    // A root that is far nearer to its own conjugate than to any other root is real.
    let blurred = value.clone().widened(&value.abs_upper().shifted(-i64::from(prec)));
    let isolated = Horner::new(&element.minimal_polynomial()).converges_from(&blurred);
    (isolated && !value.re().contains_zero()).then(|| Complex::real(value.re().clone()))
}

fn root(value: &Complex, order: u64, real: bool, prec: Precision) -> Complex {
    if !(value.im().is_zero() && value.re().is_negative()) {
        return value.root(order, prec);
    }
    let size = value.neg().root(order, prec);
    if real { size.neg() } else { size.mul(&Complex::unit(1, order, prec), prec) }
}

/// The ball as a seed, if it isolates a root of the polynomial.
fn as_seed(polynomial: &Polynomial, ball: &Complex, bits: i64) -> Option<Complex> {
    Some(roots::as_seed(ball, bits)).filter(|seed| Horner::new(polynomial).converges_from(seed))
}

/// The field of one atom, whose polynomial is irreducible over Q and has degree 2 or more.
pub fn first(atom: Arc<Atom>) -> Result<Tower, Error> {
    let field = match (&atom.pick, atom.radicand().and_then(|n| NumberField::quadratic(&n))) {
        (_, Some(field)) => field,
        (Pick::Any, _) => NumberField::irreducible(atom.absolute()?, Embeddings::All),
        (Pick::Within(seed), _) => {
            NumberField::irreducible(atom.absolute()?, Embeddings::Among(vec![seed.clone()]))
        }
        (Pick::Radical { real }, _) => {
            let radicand = atom.polynomial[0].as_rational().unwrap_or_default();
            let (polynomial, prec) = (atom.absolute()?, 256);
            // The roots of xⁿ − c are far apart beside their size, but a seed's radius is absolute.
            let ball = |bits| {
                let value =
                    Complex::real(Real::from_rational(&radicand, precision::working(bits)).neg());
                root(&value, polynomial.degree() as u64, *real, precision::working(bits).max(prec))
            };
            let seed = accuracies().find_map(|bits| as_seed(&polynomial, &ball(bits), bits));
            let seed = seed.ok_or_else(too_close)?;
            NumberField::irreducible(polynomial, Embeddings::Among(vec![seed]))
        }
    };
    let value = Element::generator(&field);
    Ok(Tower::new(field, vec![Floor { atom, value, weight: 1 }]))
}

/// The tower with one more atom. It must hold the towers of the atom's polynomial and base.
pub fn extended(tower: &Tower, atom: Arc<Atom>) -> Result<Tower, Error> {
    let base = tower.field();
    let within = |value| {
        let floors =
            tower.floors().iter().cloned().chain([Floor { atom: atom.clone(), value, weight: 0 }]);
        Ok(Tower::new(base.clone(), floors.collect()))
    };
    if let Some((own, new)) = base.radicand().zip(atom.radicand())
        && let product = Integer::from(&own * &new)
        && product.is_perfect_square()
    {
        let ratio = Rational::from((product.sqrt(), own.abs()));
        return within(Element::from_coordinates(Some(base), &[Rational::new(), ratio]));
    }
    let polynomial =
        Relative::new(atom.polynomial.iter().map(|c| c.element_in(Some(tower))).collect());
    let norm = Norm::new(base, &polynomial)?;
    let (factor, embeddings) = match (&atom.pick, &norm.factors[..]) {
        (Pick::Any, [only]) => (only, Embeddings::All),
        (Pick::Any, _) if atom.base.as_ref() == Some(tower) => {
            return Err(Error::input(
                "the polynomial is reducible over its base, so it defines no field",
            ));
        }
        (Pick::Any, _) => return Err(ambiguous()),
        _ => picked(base, &atom, &polynomial, &norm)?,
    };
    if factor.degree() == tower.degree() {
        return within(norm.root_in_base(factor));
    }
    let mut field = NumberField::irreducible(factor.clone(), embeddings);
    let [mut alpha, mut beta] = norm.generators_in(&field, base);
    if matches!(field.embeddings(), Embeddings::All)
        && !matches!(base.embeddings(), Embeddings::All)
    {
        field = NumberField::irreducible(factor.clone(), lying_over(base, &alpha, factor)?);
        [alpha, beta] = [alpha, beta].map(|element| element.over(&field));
    }
    let moved = |floor: &Floor| Floor {
        atom: floor.atom.clone(),
        value: floor.value.with_generator(&alpha),
        weight: floor.weight * norm.shift,
    };
    let floors = tower.floors().iter().map(moved).chain([Floor { atom, value: beta, weight: 1 }]);
    Ok(Tower::new(field, floors.collect()))
}

/// The one factor of the norm that vanishes at θ for every allowed α, and those roots of it.
fn picked<'n>(
    base: &NumberField,
    atom: &Atom,
    polynomial: &Relative,
    norm: &'n Norm,
) -> Result<(&'n Polynomial, Embeddings), Error> {
    let theta_at = |seed: &Complex| {
        for bits in accuracies() {
            let (alpha, prec) =
                (roots::refine(base.polynomial(), seed, bits)?, precision::working(bits));
            let Some(beta) = atom.ball(polynomial, &alpha, bits)? else { continue };
            let theta = beta.add(&alpha.times(norm.shift, prec), prec);
            let may_vanish =
                |f: &&Polynomial| Horner::new(f).derivative(0, &theta, prec).contains_zero();
            if let [factor] = norm.factors.iter().filter(may_vanish).collect::<Vec<_>>()[..]
                && let Some(seed) = as_seed(factor, &theta, bits)
            {
                return Ok((factor, seed));
            }
        }
        Err(too_close())
    };
    let found = base.allowed_roots()?.iter().map(theta_at).collect::<Result<Vec<_>, Error>>()?;
    let factor = found[0].0;
    if found.iter().any(|(other, _)| *other != factor) {
        return Err(ambiguous());
    }
    Ok((factor, Embeddings::Among(found.into_iter().map(|(_, seed)| seed).collect())))
}

/// The roots of `polynomial` at which the element `alpha` is an allowed root of `base`.
fn lying_over(
    base: &NumberField,
    alpha: &Element,
    polynomial: &Polynomial,
) -> Result<Embeddings, Error> {
    let (allowed, all) = (base.allowed_roots()?, roots::all_roots(polynomial)?);
    let count = allowed.len() * polynomial.degree() / base.polynomial().degree();
    for bits in accuracies() {
        let mut kept = Vec::new();
        for seed in &all {
            let value = alpha.at(&roots::refine(polynomial, seed, bits)?, precision::working(bits));
            if allowed.iter().any(|root| root.sub(&value, 64).contains_zero()) {
                kept.push(seed.clone());
            }
        }
        if kept.len() == count {
            return Ok(Embeddings::Among(kept));
        }
    }
    Err(too_close())
}
