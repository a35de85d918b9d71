//! The state of the evaluator: what the statements so far have defined.

use super::budget::Budget;
use super::value::{Declared, Value};
use crate::algebra::arb::Precision;
use crate::algebra::tower::{Composita, Number};
use crate::input::decimals::Rule;
use crate::input::dialect::Dialect;
use crate::input::fault::{Fault, Span, abridged, quoted};
use crate::input::limits::NAMES;
use crate::input::options::Keeping;
use crate::input::remarks::Remarks;

use rug::Rational;
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

/// What the caller can use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    /// A number, a ball or a curve.
    Anything,
    /// The same as a point τ, which may be written as the argument of j.
    Point,
    /// An exact number or a curve.
    Exact,
    /// The same, or a polynomial that cannot be meant as a number.
    ExactOrPolynomial,
    Curve,
    Polynomial,
    /// A rational function of one variable.
    Function,
    Field,
}

impl Wanted {
    /// Whether an approximation will do.
    pub fn takes_balls(self) -> bool {
        matches!(self, Self::Anything | Self::Point)
    }
}

/// The characters of a text that describe a value.
pub(super) const WORDS: usize = 60;

/// What is defined. That of `--field` is where each value starts from.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub(super) variables: Vec<Variable>,
    pub(super) bindings: BTreeMap<String, Binding>,
    pub(super) fields: Vec<Current>,
    pub composita: Composita,
}

/// A name that polynomials can hold.
#[derive(Clone, Debug)]
pub(super) struct Variable {
    pub name: Arc<str>,
    /// Its first use in the text at hand.
    pub span: Option<Span>,
    /// Whether every use is a suffix, as in `2j`.
    pub only_suffix: bool,
    /// Whether it has served as the variable of a polynomial or a curve, and so needs no value.
    pub is_formal: bool,
    /// The number that it was declared to be, or has stood for.
    pub meaning: Option<Named>,
}

/// A name, and what it stood for.
#[derive(Clone, Debug)]
pub struct Named {
    pub name: Arc<str>,
    pub words: String,
    pub number: Option<Number>,
}

/// The value of an assignment.
#[derive(Clone, Debug)]
pub(super) struct Binding {
    pub value: Value,
    /// The start of its text.
    pub words: String,
    pub is_used: bool,
    /// Whether it was given as in `H(x) =`.
    pub is_function: bool,
}

/// A field, and the names by which a value can mean its generator.
#[derive(Clone, Debug)]
pub(super) struct Current {
    pub field: Arc<Declared>,
    /// The variable of its polynomial, as in GP, or a constructor's default name.
    pub variable: Option<Arc<str>>,
    /// Whether no name was chosen for the generator, so that any one other name may stand for it.
    pub is_open: bool,
    /// The name that has stood for it.
    pub used_as: Option<Arc<str>>,
}

/// Evaluates one text.
pub struct Evaluator<'t> {
    pub(super) text: &'t str,
    pub(super) wanted: Wanted,
    pub(super) decimals: Rule,
    pub(super) budget: Budget,
    pub(super) place: Place,
    pub(super) dialect: &'t Dialect,
    /// Whether `%` and `_` have a value, because the line before ended with one that has no name.
    pub(super) has_history: bool,
    /// Whether a bare list holds coordinates, and not the coefficients of a curve.
    pub takes_coordinates: bool,
    /// What the question needs of a curve.
    pub keeping: Keeping,
    /// The largest field into which the text has put a number, as by `K(1)` or `Mod(1, G)`.
    pub(super) cast: Option<Arc<Declared>>,
    /// The precision to which formulas in π, exp and log are worked out, if they are allowed.
    pub precision: Option<Precision>,
    /// How far the value, or each coefficient of a curve, may be from what is written.
    pub error: Option<&'t Rational>,
    /// Whether the text has a number with a point or an exponent.
    pub(super) has_decimal: bool,
    /// The letter and the place of each first number such as `2e+5`.
    pub(super) exponent_letters: Vec<(char, Span)>,
    pub scope: Scope,
    pub remarks: Remarks,
    pub named: Vec<Named>,
}

/// Where in a statement the evaluator is.
#[derive(Clone, Default)]
pub(super) struct Place {
    /// In a polynomial that defines something, so variables must stay variables.
    pub in_definition: bool,
    /// In the equation of a curve, where `axy` is a product.
    pub in_equation: bool,
    /// In a power or a call whose first operand has a name in it, and so may lie in a field.
    pub is_named: bool,
    /// The field that the expression is read in.
    pub within: Option<Arc<Declared>>,
}

/// The name without LaTeX's braces, so that `a_{1}` is `a_1`.
pub(super) fn unbraced(name: &str) -> Cow<'_, str> {
    if name.contains('{') { name.replace(['{', '}'], "").into() } else { name.into() }
}

/// The name with its subscript run on, so that `g_{2}` and `g₂` are `g2`.
pub(super) fn plain(name: &str) -> String {
    let (name, mark) = (unbraced(name), |c: char| c.is_ascii_digit());
    let name = name
        .split_once('_')
        .filter(|(_, digits)| digits.starts_with(mark))
        .map_or(name.to_string(), |(stem, digits)| [stem, digits].concat());
    let lowered = |c: char| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        _ => Some(c),
    };
    name.chars().filter_map(lowered).collect()
}

/// Whether a polynomial's variable is only a place holder, and so no name for the generator.
pub(super) fn is_placeholder(name: &str) -> bool {
    matches!(name, "x" | "X" | "y" | "t" | "T") || name.ends_with(".1")
}

impl Scope {
    /// The scope as another text finds it.
    pub fn kept(mut self) -> Self {
        for variable in &mut self.variables {
            (variable.span, variable.only_suffix) = (None, true);
        }
        self.bindings.remove("%");
        self.bindings.values_mut().for_each(|binding| binding.is_used = true);
        self.fields.iter_mut().for_each(|current| current.used_as = None);
        self
    }

    /// The field of which `name` is the variable, if there is one.
    pub(super) fn field_in(&self, name: &str) -> Option<&Current> {
        self.fields.iter().rfind(|current| current.variable.as_deref() == Some(name))
    }

    pub(super) fn slot(&self, name: &str) -> Option<usize> {
        self.variables.iter().rposition(|variable| *variable.name == *name)
    }
}

impl<'t> Evaluator<'t> {
    pub fn new(
        text: &'t str,
        dialect: &'t Dialect,
        scope: Scope,
        decimals: Rule,
        wanted: Wanted,
    ) -> Self {
        let in_definition = matches!(wanted, Wanted::Polynomial | Wanted::Function | Wanted::Field);
        Self {
            text,
            wanted,
            decimals: if wanted.takes_balls() {
                decimals
            } else if wanted == Wanted::Curve {
                decimals.for_a_invariants()
            } else {
                decimals.for_coefficients()
            },
            budget: Budget::new(text),
            place: Place {
                in_definition,
                in_equation: wanted == Wanted::Curve,
                ..Place::default()
            },
            dialect,
            has_history: false,
            takes_coordinates: false,
            keeping: Keeping::Invariant,
            cast: None,
            precision: None,
            error: None,
            has_decimal: false,
            exponent_letters: Vec::new(),
            scope,
            remarks: Remarks::default(),
            named: Vec::new(),
        }
    }

    /// The start of the text at a place.
    pub(super) fn words(&self, span: Span) -> String {
        abridged(self.text.get(span.start..span.end).unwrap_or_default(), WORDS)
    }

    /// Notes that a variable needs no value.
    pub(super) fn formal(&mut self, slot: usize) -> usize {
        self.scope.variables[slot].is_formal = true;
        slot
    }

    /// Makes a name a new variable, if the old one has stood for a number.
    pub(super) fn release(&mut self, name: &str, span: Span) -> Result<(), Fault> {
        let has_meaning =
            self.scope.slot(name).is_some_and(|slot| self.scope.variables[slot].meaning.is_some());
        if has_meaning { self.fresh_variable(name, span).map(drop) } else { Ok(()) }
    }

    /// A variable that hides any earlier one of its name.
    pub(super) fn fresh_variable(&mut self, name: &str, span: Span) -> Result<usize, Fault> {
        if self.scope.variables.len() == NAMES {
            return Err(
                span.limit(format!("{} is past the limit of {NAMES} variables", quoted(name)))
            );
        }
        self.scope.variables.push(Variable {
            name: name.into(),
            span: None,
            only_suffix: true,
            is_formal: false,
            meaning: None,
        });
        Ok(self.scope.variables.len() - 1)
    }

    /// The number of the variable with this name, which is used at `span`.
    pub(super) fn variable(
        &mut self,
        name: &str,
        span: Span,
        as_suffix: bool,
    ) -> Result<usize, Fault> {
        let slot = self.scope.slot(name).map_or_else(|| self.fresh_variable(name, span), Ok)?;
        let variable = &mut self.scope.variables[slot];
        variable.span.get_or_insert(span);
        variable.only_suffix &= as_suffix;
        Ok(slot)
    }

    /// The name of a variable, and its first use.
    pub(super) fn mention(&self, slot: usize) -> (Arc<str>, Span) {
        let variable = &self.scope.variables[slot];
        (variable.name.clone(), variable.span.unwrap_or(Span { start: 0, end: 0 }))
    }

    /// Runs `work` at another place or under another rule for decimals, and goes back.
    pub(super) fn locally<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = (self.place.clone(), self.decimals);
        let result = work(self);
        (self.place, self.decimals) = before;
        result
    }
}
