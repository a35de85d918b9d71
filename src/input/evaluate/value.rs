//! The types of value.

use super::budget::Size;
use super::multivariate::Terms;
use super::rectangle::Rectangle;
use crate::algebra::arb::Complex;
use crate::algebra::tower::{Composita, Number, Tower};
use crate::algebra::{Element, Error, Input, Polynomial};
use crate::input::fault::{Fault, Span};
use std::sync::Arc;

/// What an expression stands for.
#[derive(Clone, Debug)]
pub enum Value {
    Number(Number),
    /// An approximation, and the place of the first ball or rounded decimal in it.
    Ball(Box<Rectangle>, Span),
    /// A ball about the value of a formula such as `exp(pi)`.
    Formula(Box<Complex>),
    /// Anything with a variable in it, which may yet turn out to stand for a number.
    Polynomial(Terms),
    /// A numerator and a denominator, where a rational function is wanted.
    Ratio(Box<[Item; 2]>),
    /// The difference of the two sides.
    Equation(Terms),
    /// The entries, and the bracket that opens them.
    List(char, Vec<Item>),
    Text(String),
    Field(Arc<Declared>),
    /// A ring of polynomials, and the name of its variable.
    Ring(Option<Arc<Declared>>, String),
    Curve(Box<Curve>),
}

/// What an operation or a function gives.
pub type Applied = Result<Value, Fault>;

/// A value and its place.
#[derive(Clone, Debug)]
pub struct Item {
    pub value: Value,
    pub span: Span,
}

/// A curve with exact coefficients.
#[derive(Clone, Debug)]
pub struct Model {
    /// a₁, a₂, a₃, a₄, a₆, after any rescaling that makes the coefficient of x³ equal to 1.
    pub a_invariants: [Number; 5],
    /// That coefficient as it was written, or `None` if this is the Jacobian of what was written.
    pub leading: Option<Number>,
    /// The field that the text says it is over.
    pub base: Option<Arc<Declared>>,
    /// If it says none: the fields that it defines.
    pub defined: Vec<Tower>,
}

impl From<[Number; 5]> for Model {
    fn from(a_invariants: [Number; 5]) -> Self {
        Self { a_invariants, leading: Some(1.into()), base: None, defined: Vec::new() }
    }
}

/// An elliptic curve.
#[derive(Clone, Debug)]
pub enum Curve {
    Model(Model),
    /// Any curve with this j-invariant.
    WithInvariant(Number),
    /// A curve whose coefficients are approximate, by the ball that holds its j.
    Approximate(Input),
}

/// Q or a number field, as a text defined it.
#[derive(Clone, Debug, Default)]
pub struct Declared {
    /// `None` for Q.
    pub tower: Option<Tower>,
    /// Each generator, and what it is in words.
    pub generators: Vec<(Number, String)>,
    /// The degree of the only generator over the base.
    pub degree: usize,
    /// Its minimal polynomial, if the base is Q.
    pub polynomial: Option<Polynomial>,
    /// Whether the text gave that polynomial, and not a number such as `sqrt(5)`.
    pub by_polynomial: bool,
    /// How many of the generators are those of the base.
    pub inherited: usize,

    /// Whether it was written as `ZZ` or a ring over that, whose generators Sage chooses.
    pub is_order: bool,
}

impl Declared {
    /// The generator, if there is just one.
    pub fn generator(&self) -> Option<&(Number, String)> {
        self.generators.first().filter(|_| self.generators.len() == 1)
    }

    /// The field of one generator, with its words and its polynomial over Q.
    pub fn simple(generator: Number, words: String, polynomial: Polynomial) -> Self {
        let (tower, degree) = (generator.tower().cloned(), polynomial.degree());
        let generators = vec![(generator, words)];
        Self { tower, generators, degree, polynomial: Some(polynomial), ..Self::default() }
    }

    /// How many coordinates an element has.
    pub fn dimension(&self) -> usize {
        self.degree.max(1)
    }

    /// The element with these coordinates on the powers of the generator, of which there must be one at most.
    pub fn element(
        &self,
        coordinates: Vec<Number>,
        fields: &mut Composita,
    ) -> Result<Number, Error> {
        let generator = self.generator().map_or(0.into(), |(number, _)| number.clone());
        let rationals: Option<Vec<_>> = coordinates.iter().map(Number::as_rational).collect();
        match (&generator, rationals) {
            _ if self.generators.len() > 1 => Err(Error::input(
                "the field has several generators, so coordinates have no meaning",
            )),
            (Number::Algebraic(tower, own), Some(rationals)) if own.is_generator() => {
                Ok(Number::Algebraic(
                    tower.clone(),
                    Element::from_coordinates(Some(tower.field()), &rationals),
                ))
            }
            _ => coordinates.into_iter().rev().try_fold(0.into(), |sum, c| {
                fields.mul(&sum, &generator).and_then(|product| fields.add(product, &c))
            }),
        }
    }
}

/// The type of a value, as the table of functions asks for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    /// A number, a ball or a polynomial.
    Scalar,
    Equation,
    List,
    Text,
    Field,
    Ring,
    Curve,
}

impl Value {
    /// The value at a place.
    pub fn at(self, span: Span) -> Item {
        Item { value: self, span }
    }

    pub fn type_of(&self) -> Type {
        match self {
            Self::Number(_)
            | Self::Ball(..)
            | Self::Formula(_)
            | Self::Polynomial(_)
            | Self::Ratio(_) => Type::Scalar,
            Self::Equation(_) => Type::Equation,
            Self::List(..) => Type::List,
            Self::Text(_) => Type::Text,
            Self::Field(_) => Type::Field,
            Self::Ring(..) => Type::Ring,
            Self::Curve(_) => Type::Curve,
        }
    }

    pub fn size(&self) -> Size {
        let all =
            |sizes: &mut dyn Iterator<Item = Size>| sizes.fold(Size::of_many(8, 0), Size::and);
        match self {
            Self::Number(number) => Size::of(number),
            Self::Ball(rectangle, _) => rectangle.size(),
            Self::Polynomial(terms) | Self::Equation(terms) => terms.size(),
            Self::List(_, items) => {
                all(&mut items.iter().map(|item| item.value.size().and(Size::of_many(8, 0))))
            }
            Self::Ratio(parts) => all(&mut parts.iter().map(|part| part.value.size())),
            Self::Text(text) => Size::of_many(text.len(), 0),
            Self::Curve(curve) => match &**curve {
                Curve::Model(model) => all(&mut model.a_invariants.iter().map(Size::of)),
                Curve::WithInvariant(j) => Size::of(j),
                Curve::Approximate(_) => Size::default(),
            },
            Self::Field(_) | Self::Ring(..) | Self::Formula(_) => Size::default(),
        }
    }

    /// Whether the variable with this number occurs in it.
    pub fn has_variable(&self, slot: usize) -> bool {
        match self {
            Self::Polynomial(terms) | Self::Equation(terms) => terms.degrees()[slot] > 0,
            Self::List(_, items) => items.iter().any(|item| item.value.has_variable(slot)),
            _ => false,
        }
    }

    /// The levels of lists in it.
    pub fn depth(&self) -> usize {
        match self {
            Self::List(_, items) => {
                1 + items.iter().map(|item| item.value.depth()).max().unwrap_or(0)
            }
            _ => 0,
        }
    }
}

impl Item {
    /// An exact number at a place.
    pub fn of(number: impl Into<Number>, span: Span) -> Self {
        Value::Number(number.into()).at(span)
    }

    /// The number of the variable, if the value is nothing but one.
    pub fn as_variable(&self) -> Option<usize> {
        if let Value::Polynomial(terms) = &self.value { terms.as_variable() } else { None }
    }

    /// The fault of finding this where `wanted` is needed.
    pub fn is_not(&self, wanted: &str) -> Fault {
        let found = match self.value {
            Value::List(..) if wanted == "a number" => {
                return self.span.fault(
                    "a list is out of place here: group with ( ), write a ball as [1.23 +/- 4e-5], and add --coordinates for the coordinates of an element",
                );
            }
            Value::Ball(_, origin) => {
                return origin.fault("this number must be exact: a ball is not allowed here");
            }
            Value::Number(_) => "a number",
            Value::Formula(_) => "a formula in pi, e, exp or log",
            Value::Polynomial(_) => "a number or a polynomial",
            Value::Ratio(_) => "a quotient of polynomials",
            Value::Equation(_) => "an equation",
            Value::List(..) => "a list",
            Value::Text(_) => "a string",
            Value::Field(_) => "a field",
            Value::Ring(..) => "a ring",
            Value::Curve(_) => "a curve",
        };
        self.span.fault(format!("{wanted} is expected here, not {found}"))
    }
}

/// The values in a call.
pub struct Arguments<'a> {
    pub items: Vec<Item>,
    pub keywords: Vec<(&'a str, Item)>,
    /// The place of the whole call.
    pub span: Span,
}

impl Arguments<'_> {
    /// Removes the first argument of a type.
    pub fn take(&mut self, wanted: Type) -> Option<Item> {
        let place = self.items.iter().position(|item| item.value.type_of() == wanted)?;
        Some(self.items.remove(place))
    }

    /// Removes the first argument. The function's row says that there is one.
    pub fn first(&mut self) -> Item {
        self.items.remove(0)
    }

    /// Removes the first list, and gives its entries.
    pub fn list(&mut self) -> Option<Vec<Item>> {
        if let Value::List(_, items) = self.take(Type::List)?.value { Some(items) } else { None }
    }

    /// Removes the first field.
    pub fn field(&mut self) -> Option<Arc<Declared>> {
        match self.take(Type::Field)?.value {
            Value::Field(field) => Some(field),
            _ => None,
        }
    }

    /// Removes the value of a keyword.
    pub fn keyword(&mut self, names: &[&str]) -> Option<Item> {
        let place = self.keywords.iter().position(|(name, _)| names.contains(name))?;
        Some(self.keywords.remove(place).1)
    }

    /// The name that the call gives to a generator or a variable.
    pub fn name(&mut self) -> Option<String> {
        let mut value = self.take(Type::Text).or_else(|| self.keyword(&["name", "names"]))?.value;
        if let Value::List(_, items) = value {
            value = items.into_iter().next()?.value;
        }
        if let Value::Text(name) = value { Some(name) } else { None }
    }
}
