//! Numbers, and the fields that they bring with them.

use crate::algebra::arb::{Complex, Precision};
use crate::algebra::{Element, Error, NumberField, Polynomial, roots};
use rug::ops::NegAssign;
use rug::{Integer, Rational};
use std::sync::Arc;

/// An exact number.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Number {
    Rational(Rational),
    /// An element of the tower's field. It may happen to be rational.
    Algebraic(Tower, Element),
}

/// Which root of its polynomial an [`Atom`] is.
#[derive(Clone, Debug)]
pub(super) enum Pick {
    /// Any: the polynomial is irreducible over the fields of the atom's `base`.
    Any,
    /// Of xⁿ − c: the principal root, or with `real` the real one if c is real.
    Radical { real: bool },
    /// The one in this ball, which isolates it. The polynomial is over Q.
    Within(Complex),
}

/// A number that was adjoined.
#[derive(Debug)]
pub(super) struct Atom {
    /// Monic, constant term first.
    pub polynomial: Vec<Number>,
    pub pick: Pick,
    /// The field that it was declared to extend.
    pub base: Option<Tower>,
    /// The polynomial as it was given over Q, with what is known of it.
    pub given: Option<Polynomial>,
}

impl PartialEq for Atom {
    fn eq(&self, other: &Self) -> bool {
        let same_pick = match (&self.pick, &other.pick) {
            (Pick::Any, Pick::Any) => true,
            (Pick::Radical { real }, Pick::Radical { real: other }) => real == other,
            (Pick::Within(own), Pick::Within(other)) => own.sub(other, 64).contains_zero(),
            _ => false,
        };
        same_pick && self.base == other.base && self.polynomial == other.polynomial
    }
}

/// An atom as an element of a tower's field.
#[derive(Clone, Debug)]
pub(super) struct Floor {
    pub atom: Arc<Atom>,
    pub value: Element,
    /// The field's generator is the sum of the atoms times their weights.
    pub weight: i64,
}

/// The field, of degree 2 or more, that some atoms generate. Cloning it is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Tower(Arc<(NumberField, Vec<Floor>)>);

/// Two towers are equal if one is a clone of the other.
impl PartialEq for Tower {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Tower {
    /// Each atom must come after those in its polynomial and its base.
    pub(super) fn new(field: NumberField, floors: Vec<Floor>) -> Self {
        Self(Arc::new((field, floors)))
    }

    /// The absolute field.
    pub fn field(&self) -> &NumberField {
        &self.0.0
    }

    /// The degree over Q.
    pub fn degree(&self) -> usize {
        self.field().polynomial().degree()
    }

    pub(super) fn floors(&self) -> &[Floor] {
        &self.0.1
    }

    pub(super) fn value_of(&self, atom: &Arc<Atom>) -> Option<&Element> {
        let same = |floor: &&Floor| Arc::ptr_eq(&floor.atom, atom) || floor.atom == *atom;
        self.floors().iter().find(same).map(|floor| &floor.value)
    }

    /// Whether every atom of `other` is one of this tower's.
    pub fn holds(&self, other: &Tower) -> bool {
        self == other || other.floors().iter().all(|floor| self.value_of(&floor.atom).is_some())
    }

    /// Whether the towers have an atom in common.
    pub fn meets(&self, other: &Tower) -> bool {
        other.floors().iter().any(|floor| self.value_of(&floor.atom).is_some())
    }

    /// The generator of the absolute field.
    pub fn generator(&self) -> Number {
        Number::Algebraic(self.clone(), Element::generator(self.field()))
    }
}

impl Number {
    /// The tower, unless the number was written in Q.
    pub fn tower(&self) -> Option<&Tower> {
        match self {
            Self::Rational(_) => None,
            Self::Algebraic(tower, _) => Some(tower),
        }
    }

    /// The element of a tower's field, or of Q.
    pub fn of(tower: Option<&Tower>, element: Element) -> Self {
        match tower {
            None => Self::Rational(element.coordinates().swap_remove(0)),
            Some(tower) => Self::Algebraic(tower.clone(), element.over(tower.field())),
        }
    }

    /// The number in its own field.
    pub fn element(&self) -> Element {
        self.element_in(None)
    }

    /// The number in a tower that [holds](Tower::holds) its own.
    pub fn element_in(&self, tower: Option<&Tower>) -> Element {
        let (own, element) = match self {
            Self::Rational(value) => return Element::rational(tower.map(Tower::field), value),
            Self::Algebraic(own, element) => (own, element),
        };
        let Some(tower) = tower.filter(|tower| *tower != own) else { return element.clone() };
        let zero = Element::rational(Some(tower.field()), &Rational::new());
        let generator = own.floors().iter().fold(zero, |sum, floor| {
            let value = tower.value_of(&floor.atom).expect("the tower holds the number's own");
            sum.add(&value.times(floor.weight))
        });
        element.with_generator(&generator)
    }

    /// The value, if it lies in Q.
    pub fn as_rational(&self) -> Option<Rational> {
        match self {
            Self::Rational(value) => Some(value.clone()),
            Self::Algebraic(_, element) => element.as_rational(),
        }
    }

    /// c and n, if the number is c√n with the principal root.
    pub fn as_surd(&self) -> Option<(Rational, Integer)> {
        let Self::Algebraic(tower, element) = self else { return None };
        let radicand = tower.field().radicand()?;
        let [constant, factor] = <[Rational; 2]>::try_from(element.coordinates()).ok()?;
        constant.is_zero().then_some((factor, radicand))
    }

    /// The real and imaginary parts, if they are rational and the number was written in Q or by
    /// one square root.
    pub fn gaussian_parts(&self) -> Option<[Rational; 2]> {
        if let Some(value) = self.as_rational() {
            return Some([value, Rational::new()]);
        }
        let square =
            -self.tower()?.field().radicand().filter(|n| n.as_neg().is_perfect_square())?;
        let [re, im] = <[Rational; 2]>::try_from(self.element().coordinates()).ok()?;
        Some([re, im * square.sqrt()])
    }

    /// A ball about the number, unless it depends on a choice of embedding.
    pub fn ball(&self, prec: Precision) -> Result<Option<Complex>, Error> {
        let generator = match self.tower().map(Tower::field) {
            None => Complex::zero(),
            Some(field) if !field.is_embedded() => return Ok(None),
            Some(field) => {
                roots::refine(field.polynomial(), &field.allowed_roots()?[0], prec.into())?
            }
        };
        Ok(Some(self.element().at(&generator, prec)))
    }

    /// Whether the number is zero.
    pub fn is_zero(&self) -> bool {
        match self {
            Self::Rational(value) => value.is_zero(),
            Self::Algebraic(_, element) => element.is_zero(),
        }
    }

    /// The negative.
    pub fn negative(mut self) -> Self {
        self.negate();
        self
    }

    /// Changes the sign.
    pub fn negate(&mut self) {
        match self {
            Self::Rational(value) => value.neg_assign(),
            Self::Algebraic(_, element) => *element = element.times(-1),
        }
    }

    /// The reciprocal, unless the number is zero.
    pub fn inverse(&self) -> Option<Self> {
        match self {
            Self::Rational(value) => (!value.is_zero()).then(|| value.clone().recip().into()),
            Self::Algebraic(tower, element) => {
                Some(Self::Algebraic(tower.clone(), element.inverse()?))
            }
        }
    }
}

impl From<Rational> for Number {
    fn from(value: Rational) -> Self {
        Self::Rational(value)
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self::Rational(value.into())
    }
}
