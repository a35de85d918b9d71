//! Arithmetic on numbers of any fields, which goes to their compositum.

use super::adjoin;
use super::norm::{self, Norm};
use super::number::{Atom, Number, Pick, Tower};
use crate::algebra::arb::{Complex, IntegerPoly};
use crate::algebra::{Element, Error, Polynomial, Relative, roots};
use crate::certificate::limits::FIELD_DEGREE;
use rug::ops::Pow;
use rug::{Integer, Rational};
use std::sync::Arc;

/// The most that the squares of the degrees of all the fields built for one question may add up to.
const WORK_LIMIT: usize = 4 * norm::DEGREE_LIMIT * norm::DEGREE_LIMIT;
/// The most atoms that one question may adjoin.
const STEP_LIMIT: usize = 2048;

/// The towers that have been built for one question, so that none is built twice.
#[derive(Clone, Debug, Default)]
pub(crate) struct Composita {
    steps: Vec<(Option<Tower>, Arc<Atom>, Tower)>,
    work: usize,
}

/// The `order`-th root of a fraction that is not negative, if that is a fraction too.
fn exact_root(value: &Rational, order: u32) -> Option<Rational> {
    let [numerator, denominator] = [value.numer(), value.denom()].map(|part| {
        let (root, rest) = part.clone().root_rem(Integer::new(), order);
        rest.is_zero().then_some(root)
    });
    Some(Rational::from((numerator?, denominator?)))
}

impl Composita {
    /// The tower with the atom in it.
    fn extend(&mut self, tower: Option<&Tower>, atom: &Arc<Atom>) -> Result<Tower, Error> {
        if let Some(tower) = tower.filter(|tower| tower.value_of(atom).is_some()) {
            return Ok(tower.clone());
        }
        let known = self.steps.iter().find(|(from, own, _)| from.as_ref() == tower && own == atom);
        if let Some((.., result)) = known {
            return Ok(result.clone());
        }
        if self.work > WORK_LIMIT || self.steps.len() == STEP_LIMIT {
            return Err(Error::limit(
                "the text uses so many fields that combining them is past the limit",
            ));
        }
        let result = match tower {
            None => adjoin::first(atom.clone())?,
            Some(tower) => {
                let extended = adjoin::extended(tower, atom.clone())?;
                self.work += (tower.degree() * (atom.polynomial.len() - 1)).pow(2);
                extended
            }
        };
        self.steps.push((tower.cloned(), atom.clone(), result.clone()));
        Ok(result)
    }

    fn adjoin(&mut self, tower: Option<&Tower>, atom: Atom) -> Result<Number, Error> {
        let atom = Arc::new(atom);
        let tower = self.extend(tower, &atom)?;
        let value = tower.value_of(&atom).expect("the atom was just adjoined").clone();
        Ok(Number::Algebraic(tower, value))
    }

    /// The compositum. If it is no larger than `first`, it has the same generator.
    pub fn onto(&mut self, first: &Tower, second: &Tower) -> Result<Tower, Error> {
        let mut floors = second.floors().iter();
        floors.try_fold(first.clone(), |tower, floor| self.extend(Some(&tower), &floor.atom))
    }

    /// The compositum, built on the larger field, or on the simpler of two quadratic ones.
    pub fn join(&mut self, a: Option<&Tower>, b: Option<&Tower>) -> Result<Option<Tower>, Error> {
        let (Some(a), Some(b)) = (a, b) else { return Ok(a.or(b).cloned()) };
        if a.holds(b) {
            return Ok(Some(a.clone()));
        }
        let radicands = a.field().radicand().zip(b.field().radicand());
        let simpler = radicands.is_some_and(|(m, n)| n.cmp_abs(&m).is_lt());
        if b.holds(a) || b.degree() > a.degree() || simpler {
            self.onto(b, a)
        } else {
            self.onto(a, b)
        }
        .map(Some)
    }

    /// The compositum of the fields of all the numbers.
    pub fn common<'n>(
        &mut self,
        numbers: impl IntoIterator<Item = &'n Number>,
    ) -> Result<Option<Tower>, Error> {
        numbers.into_iter().try_fold(None, |all, number| self.join(all.as_ref(), number.tower()))
    }

    fn combine(
        &mut self,
        a: &Number,
        b: &Number,
        operation: fn(&Element, &Element) -> Element,
    ) -> Result<Number, Error> {
        let tower = self.join(a.tower(), b.tower())?;
        let [a, b] = [a, b].map(|number| number.element_in(tower.as_ref()));
        Ok(Number::of(tower.as_ref(), operation(&a, &b)))
    }

    /// The sum.
    pub fn add(&mut self, a: Number, b: &Number) -> Result<Number, Error> {
        match (a, b) {
            (Number::Rational(a), Number::Rational(b)) => Ok((a + b).into()),
            (a, b) => self.combine(&a, b, Element::add),
        }
    }

    /// The product. That of two square roots is one square root, and needs no field of degree 4.
    pub fn mul(&mut self, a: &Number, b: &Number) -> Result<Number, Error> {
        if let (Number::Rational(a), Number::Rational(b)) = (a, b) {
            return Ok(Rational::from(a * b).into());
        }
        if let Some(((c, m), (d, n))) = a.as_surd().zip(b.as_surd())
            && let product = Integer::from(&m * &n)
            && !product.is_perfect_square()
        {
            let common = m.clone().gcd(&n);
            let root =
                self.root(&Rational::from(product / common.clone().square()).into(), 2, false)?;
            let sign: i32 = if m < 0 && n < 0 { -1 } else { 1 };
            return self.combine(&(c * d * common * sign).into(), &root, Element::mul);
        }
        self.combine(a, b, Element::mul)
    }

    /// (1 + `number`)/2.
    pub fn halfway_to_one(&mut self, number: Number) -> Result<Number, Error> {
        let twice = self.add(number, &1.into())?;
        self.mul(&twice, &Rational::from((1, 2)).into())
    }

    /// The principal root of a positive order. With `real`, an odd root of a real number is real.
    pub fn root(&mut self, radicand: &Number, order: u32, real: bool) -> Result<Number, Error> {
        if let Some(value) = radicand.as_rational().filter(|value| *value >= 0)
            && let Some(root) = exact_root(&value, order)
        {
            return Ok(root.into());
        }
        // A principal root of a principal root is principal, and small steps keep the norms small.
        let (mut value, mut rest) = (radicand.clone(), order);
        for prime in 2..=norm::DEGREE_LIMIT as u32 {
            while rest.is_multiple_of(prime) {
                value = self.prime_root(value, prime, real && order % 2 == 1)?;
                rest /= prime;
            }
        }
        norm::check_degree(rest as usize, 1).map(|()| value)
    }

    fn prime_root(&mut self, radicand: Number, prime: u32, real: bool) -> Result<Number, Error> {
        let radical = |radicand: Number, real| {
            let mut polynomial = vec![Number::from(0); prime as usize + 1];
            (polynomial[0], polynomial[prime as usize]) = (radicand.negative(), 1.into());
            Atom { polynomial, pick: Pick::Radical { real }, base: None, given: None }
        };
        let Some(value) = radicand.as_rational() else {
            return self.adjoin(radicand.tower().cloned().as_ref(), radical(radicand, real));
        };
        match exact_root(&value.as_abs(), prime) {
            Some(root) if value >= 0 => Ok(root.into()),
            Some(root) if real => Ok((-root).into()),
            Some(root) if prime > 2 => {
                let unit = self.root_of_unity(2 * prime)?;
                self.mul(&root.into(), &unit)
            }
            _ => {
                // The root of p/q is that of an integer, over q.
                let whole = value.numer() * Integer::from(value.denom().pow(prime - 1));
                let real = real && value < 0;
                let root = self.adjoin(None, radical(Rational::from(whole).into(), real))?;
                self.mul(&Rational::from((1, value.denom())).into(), &root)
            }
        }
    }

    /// e^(2πi/`order`), for a positive order.
    pub fn root_of_unity(&mut self, order: u32) -> Result<Number, Error> {
        match order {
            1 => Ok(1.into()),
            2 => Ok((-1).into()),
            4 => self.root(&(-1).into(), 2, false),
            _ => {
                let polynomial = cyclotomic(order)?;
                let seed = roots::as_seed(&Complex::unit(2, order.into(), 512), 512);
                self.generator(&polynomial, Some(seed))
            }
        }
    }

    /// A root of an irreducible polynomial over Q: the one that `seed` isolates, or any.
    pub fn generator(
        &mut self,
        polynomial: &Polynomial,
        seed: Option<Complex>,
    ) -> Result<Number, Error> {
        let coefficients = polynomial.coefficients();
        let monic =
            |c: &Integer| Number::from(Rational::from((c, &coefficients[polynomial.degree()])));
        if polynomial.degree() == 1 {
            return Ok(monic(&coefficients[0]).negative());
        }
        let given = Some(polynomial.clone());
        let (polynomial, pick) =
            (coefficients.iter().map(monic).collect(), seed.map_or(Pick::Any, Pick::Within));
        self.adjoin(None, Atom { polynomial, pick, base: None, given })
    }

    /// Any root of a polynomial of positive degree that is irreducible over `base`, which holds the
    /// fields of its coefficients.
    pub fn relative_generator(
        &mut self,
        base: &Tower,
        coefficients: &[Number],
    ) -> Result<Number, Error> {
        let monic =
            Relative::new(coefficients.iter().map(|c| c.element_in(Some(base))).collect()).monic();
        let polynomial: Vec<_> =
            (0..=monic.degree()).map(|k| Number::of(Some(base), monic.coefficient(k))).collect();
        if monic.degree() == 1 {
            return Ok(polynomial[0].clone().negative());
        }
        self.adjoin(
            Some(base),
            Atom { polynomial, pick: Pick::Any, base: Some(base.clone()), given: None },
        )
    }

    /// Whether some conjugate of the element lies in the tower's field, or in Q.
    pub fn has_conjugate_in(element: &Element, tower: Option<&Tower>) -> Result<bool, Error> {
        let minimal = element.minimal_polynomial();
        let fits = |tower: &&Tower| {
            minimal.degree() > 1 && tower.degree().is_multiple_of(minimal.degree())
        };
        let Some(tower) = tower.filter(fits) else { return Ok(minimal.degree() == 1) };
        let own = tower.field().polynomial();
        if element.field().is_some_and(|field| field.polynomial() == own) {
            return Ok(true);
        }
        if let Some((m, n)) = minimal.quadratic_discriminant().zip(own.quadratic_discriminant()) {
            return Ok((m * n).is_perfect_square());
        }
        let lifted = minimal.coefficients().iter().map(|c| Element::rational(None, &c.into()));
        let norm = Norm::new(tower.field(), &Relative::new(lifted.collect()).monic())?;
        Ok(norm.factors[0].degree() == tower.degree())
    }
}

/// The polynomial of the primitive roots of unity of a positive order.
pub(crate) fn cyclotomic(order: u32) -> Result<Polynomial, Error> {
    // Euler's φ(n) is at least √(n/2).
    let small = order as usize <= 2 * FIELD_DEGREE * FIELD_DEGREE;
    let polynomial = small.then(|| IntegerPoly::cyclotomic(order).coefficients());
    match polynomial.filter(|coefficients| coefficients.len() <= FIELD_DEGREE + 1) {
        Some(coefficients) => Polynomial::new(coefficients),
        None => Err(Error::limit(format!(
            "the degree of a root of unity of order {order} is past the limit of {FIELD_DEGREE}"
        ))),
    }
}
