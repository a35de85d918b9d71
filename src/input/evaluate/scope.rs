//! The state of the evaluator: what the statements so far have defined.

use super::budget::Budget;
use super::value::{Declared, Value};
use crate::algebra::tower::{Composita, Number};
use crate::input::decimals::Rule;
use crate::input::fault::{Fault, Span, quoted};
use crate::input::limits::NAMES;
use crate::input::remarks::Remarks;
use crate::input::syntax::Style;
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

/// What the caller can use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    /// A number, a ball or a curve.
    Anything,
    /// An exact number or a curve.
    Exact,
    /// The same, or a polynomial that cannot be meant as a number.
    ExactOrPolynomial,
    Curve,
    Polynomial,
    Field,
}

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
    /// How the statement at hand binds its name.
    pub(super) style: Style,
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
    pub fn new(text: &'t str, scope: Scope, decimals: Rule, wanted: Wanted) -> Self {
        let in_definition = matches!(wanted, Wanted::Polynomial | Wanted::Field);
        Self {
            text,
            wanted,
            decimals: if wanted == Wanted::Anything {
                decimals
            } else {
                decimals.for_coefficients()
            },
            budget: Budget::new(text),
            place: Place { in_definition, in_equation: wanted == Wanted::Curve, within: None },
            style: Style::Plain,
            exponent_letters: Vec::new(),
            scope,
            remarks: Remarks::default(),
            named: Vec::new(),
        }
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
