//! The types of value.

use super::budget::Size;
use super::multivariate::Terms;
use super::rectangle::Rectangle;
use crate::algebra::Polynomial;
use crate::algebra::tower::{Number, Tower};
use crate::input::fault::{Fault, Span};
use std::sync::Arc;

/// What an expression stands for.
#[derive(Clone, Debug)]
pub enum Value {
    Number(Number),
    /// An approximation, and the place of the first ball or rounded decimal in it.
    Ball(Box<Rectangle>, Span),
    /// Anything with a variable in it, which may yet turn out to stand for a number.
    Polynomial(Terms),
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

/// A value and its place.
#[derive(Clone, Debug)]
pub struct Item {
    pub value: Value,
    pub span: Span,
}

/// An elliptic curve.
#[derive(Clone, Debug)]
pub enum Curve {
    /// a₁, a₂, a₃, a₄, a₆.
    Model([Number; 5]),
    /// Any curve with this j-invariant.
    WithInvariant(Number),
}

/// Q or a number field, as a text defined it.
#[derive(Debug, Default)]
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
}

impl Declared {
    /// The generator, if there is just one.
    pub fn generator(&self) -> Option<&(Number, String)> {
        self.generators.first().filter(|_| self.generators.len() == 1)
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
    pub fn type_of(&self) -> Type {
        match self {
            Self::Number(_) | Self::Ball(..) | Self::Polynomial(_) => Type::Scalar,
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
            Self::Text(text) => Size::of_many(text.len(), 0),
            Self::Curve(curve) => match &**curve {
                Curve::Model(a_invariants) => all(&mut a_invariants.iter().map(Size::of)),
                Curve::WithInvariant(j) => Size::of(j),
            },
            Self::Field(_) | Self::Ring(..) => Size::default(),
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
    /// The fault of finding this where `wanted` is needed.
    pub fn is_not(&self, wanted: &str) -> Fault {
        let found = match self.value {
            Value::List(..) if wanted == "a number" => {
                return self.span.fault(
                    "a list is out of place here: group with ( ), and write a ball as [1.23 +/- 4e-5]",
                );
            }
            Value::Ball(_, origin) => {
                return origin.fault("this number must be exact: a ball is not allowed here");
            }
            Value::Number(_) => "a number",
            Value::Polynomial(_) => "a number or a polynomial",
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
