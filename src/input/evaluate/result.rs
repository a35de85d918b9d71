//! The last value of a text, as what the caller wants.

use super::curves::{Factors, label};
use super::multivariate::cleared;
use super::scope::{Binding, Evaluator, Wanted, plain};
use super::script::Last;
use super::value::{Applied, Curve, Declared, Item, Model, Value};
use crate::algebra::approximation::Approximation;
use crate::algebra::arb::Complex;
use crate::algebra::tower::Number;
use crate::algebra::{Input, Polynomial, RationalFunction};
use crate::input::fault::{At, Fault, Span, quoted};
use crate::input::remarks::Topic;
use std::sync::Arc;

/// What a text stands for.
#[derive(Debug)]
pub enum Object {
    Number(Number),
    Ball(Box<Approximation>),
    /// The j-invariant of a curve whose coefficients are approximate.
    ApproximateCurve(Box<Input>),
    /// A ball about the value of a formula, at the evaluator's precision.
    Formula(Box<Complex>),
    Curve(Box<Model>),
    Polynomial(Polynomial),
    Function(RationalFunction),
    Field(Arc<Declared>),
}

/// Pairs of invariants that give a curve when both are named, their factors in a₄ and a₆, and the coefficient of x³ in their usual equation.
const INVARIANTS: [([&str; 2], Factors, i32); 3] = [
    (["g2", "g3"], [(-4, 1), (-16, 1)], 4),
    (["c4", "c6"], [(-1, 48), (-1, 864)], 1),
    (["a4", "a6"], [(1, 1), (1, 1)], 1),
];
const A_INVARIANTS: [&str; 5] = ["a1", "a2", "a3", "a4", "a6"];

impl Evaluator<'_> {
    /// The curve of `g2 = 30, g3 = 28` and the like, if the last statement names such an invariant.
    fn by_invariants(&mut self, last: &str, span: Span) -> Result<Option<Value>, Fault> {
        let last = plain(last);
        let mut take = |wanted: &str| {
            let (_, binding) =
                self.scope.bindings.iter_mut().find(|(name, _)| plain(name) == wanted)?;
            binding.is_used = true;
            Some(Item { value: binding.value.clone(), span })
        };
        if A_INVARIANTS.contains(&&*last)
            && let [Some(a1), Some(a2), Some(a3), Some(a4), Some(a6)] = A_INVARIANTS.map(&mut take)
        {
            return self.listed_curve('[', vec![a1, a2, a3, a4, a6], span).map(Some);
        }
        let Some((names, factors, leading)) =
            INVARIANTS.iter().find(|(names, ..)| names.contains(&&*last))
        else {
            return Ok(None);
        };
        let [Some(first), Some(second)] = names.map(&mut take) else { return Ok(None) };
        if names[0] == "a4" && A_INVARIANTS[..3].iter().any(|name| take(name).is_some()) {
            return Err(span.fault("give all of a1, a2, a3, a4 and a6, or only a4 and a6"));
        }
        self.short_model([first, second], *factors, *leading).map(Some)
    }

    /// The last value as what the caller wants.
    pub fn finish(&mut self, last: &mut Last) -> Result<Object, Fault> {
        let span = last.item.span;
        let mut item = std::mem::replace(&mut last.item, Item::of(0, span));
        if let Some(name) = last.name.as_ref().map(|name| &name.text) {
            self.scope.bindings.entry(name.clone()).and_modify(|binding| binding.is_used = true);
            if !self.place.in_definition
                && let Some(curve) = self.by_invariants(name, span)?
            {
                (item.value, last.name) = (curve, None);
            }
        }
        // The value of `j = 2j + 1` has a variable j, whatever the name is bound to now.
        let own = last.name.as_ref().and_then(|name| self.scope.bindings.remove_entry(&name.text));
        let object = match self.wanted {
            Wanted::Field => self.field_from(item).map(Object::Field),
            Wanted::Polynomial => self.polynomial_from(item).map(Object::Polynomial),
            Wanted::Function => self.function_from(item).map(Object::Function),
            _ => self.input_from(item, last),
        }?;
        self.scope.bindings.extend(own);
        self.check_exponent_letters(None)?;
        self.check_cancelled_names()?;
        let unused = self.scope.bindings.iter().find(|(_, binding)| !binding.is_used);
        if let Some(name) = unused.filter(|_| self.wanted != Wanted::Field).map(|own| own.0.clone())
        {
            self.warn_unused(&name);
        }
        self.dialect
            .take_warnings()
            .into_iter()
            .for_each(|own| self.remarks.warn(own.topic, own.message));
        Ok(object)
    }

    /// Demands a value of each name that has dropped out, as `foo` does of `1728 + 0*foo`.
    fn check_cancelled_names(&mut self) -> Result<(), Fault> {
        for slot in 0..self.scope.variables.len() {
            let variable = &self.scope.variables[slot];
            let keeps = |binding: &Binding| !binding.is_used && binding.value.has_variable(slot);
            let is_open =
                variable.span.is_some() && !variable.is_formal && !self.is_determined(slot);
            if is_open && !self.scope.bindings.values().any(keeps) {
                self.resolve(slot)?;
            }
        }
        Ok(())
    }

    fn field_from(&mut self, item: Item) -> Result<Arc<Declared>, Fault> {
        match item.value {
            Value::Field(field) => Ok(field),
            Value::Number(_) | Value::Polynomial(_) => self.extended(Arc::default(), vec![item]),
            Value::Equation(_) | Value::List(..) => self.declare(item, None, None, None),
            _ => Err(item.is_not("a field")),
        }
    }

    fn polynomial_from(&mut self, item: Item) -> Result<Polynomial, Fault> {
        let span = item.span;
        if self.error.is_some() {
            return Err(
                span.fault("--error is for a number or a curve, and a polynomial must be exact")
            );
        }
        let item = match item.value {
            Value::List(_, items) if self.takes_coordinates => {
                let slot = self.variable("x", span, false)?;
                self.with_coefficients(slot, items, span)?.at(span)
            }
            _ => item,
        };
        let (slot, coefficients) = self.univariate(item)?;
        let (name, place) = self.mention(slot);
        if self.scope.variables[slot].meaning.is_some() {
            return Err(place.fault(format!(
                "{} is a field's generator, so this is a number and not a polynomial",
                quoted(&name)
            )));
        }
        if &*name == "J" {
            self.remarks.warn(Topic::Klein, KLEIN);
        }
        let rationals = coefficients.iter().map(Number::as_rational).collect::<Option<_>>();
        let rationals = rationals.ok_or_else(|| {
            span.fault("the coefficients of a polynomial must be rational numbers")
        })?;
        cleared(rationals).at(span)
    }

    /// The number with these coordinates, or the curve with these coefficients.
    fn bare_list(&mut self, open: char, items: Vec<Item>, last: &Last) -> Applied {
        let (field, span) = (self.last_field(), last.item.span);
        let is_nested = items.iter().any(|item| matches!(item.value, Value::List(..)));
        if self.takes_coordinates && !is_nested {
            return self.with_coordinates(&field, items, true, span).map(Value::Number);
        }
        let is_rational = |item: &Item| matches!(item.value, Value::Number(Number::Rational(_)));
        let is_curve = last.name.as_ref().is_some_and(|name| name.text.starts_with(['E', 'C']));
        let may_be_element =
            !is_curve && items.len() == field.degree && items.iter().all(is_rational);
        let curve = self.listed_curve(open, items, span)?;
        if self.has_decimal && !is_curve {
            self.remarks.warn(Topic::Floats, "a list of floats was read as a curve, which --curve or the heading `curve` confirms; write a complex number as 1.5 + 2.5*I, and several values one on each line");
        }
        if let Value::Curve(model) = &curve
            && let Curve::Model(Model { a_invariants, .. }) = &**model
            && may_be_element
        {
            let remedy = "if it holds the coordinates of j in the field, add --coordinates";
            self.invariant(a_invariants, span)
                .map_err(|_| span.fault(format!("as a curve this list is singular; {remedy}")))?;
            self.remarks.warn(Topic::Coordinates, format!("a list was read as a curve; {remedy}"));
        }
        Ok(curve)
    }

    fn input_from(&mut self, item: Item, last: &mut Last) -> Result<Object, Fault> {
        let span = item.span;
        let value = match item.value {
            Value::List(open, items) if self.wanted == Wanted::Curve => {
                self.listed_curve(open, items, span)?
            }
            Value::List(open, items) => self.bare_list(open, items, last)?,
            Value::Equation(terms) => self.locally(|own| {
                own.place.in_equation = true;
                own.plane_curve(terms, span)
            })?,
            Value::Polynomial(terms) if self.wanted == Wanted::Curve && self.is_plane(&terms) => {
                self.plane_curve(terms, span)?
            }
            Value::Polynomial(ref terms)
                if self.wanted == Wanted::ExactOrPolynomial
                    && self.scope.fields.is_empty()
                    && let [slot] = terms.variables()[..]
                    // A name alone may be a generator, but `polclass(-3)` is the polynomial x.
                    && (terms.as_variable().is_none() || !self.text.contains(&*self.mention(slot).0))
                    && !self.scope.variables[slot].only_suffix
                    && matches!(
                        &*self.mention(slot).0,
                        "x" | "X" | "$.1" | "j" | "t" | "T" | "y" | "Y" | "z"
                    ) =>
            {
                let polynomial = self.polynomial_from(item)?;
                if polynomial.coefficients().last().is_some_and(|leading| *leading != 1)
                    || polynomial.degree() == 1 && &*self.mention(slot).0 != "x"
                {
                    self.remarks.warn(Topic::Polynomial, "a line with a variable was read as a polynomial; if it is an element of a field, give --field");
                }
                return Ok(Object::Polynomial(polynomial));
            }
            Value::Text(_) => return Err(label(span)),
            value => value,
        };
        match value {
            Value::Curve(curve) => self.curve_from(*curve, span, last),
            Value::Field(_) | Value::Ring(..) => Err(span.fault(
                "the last value is a field or a ring: end with the curve or its j-invariant",
            )),
            _ if self.wanted == Wanted::Curve && !last.is_derived => {
                let cause = if self.keeping.has_model() {
                    "a bare j-invariant has no model, so "
                } else {
                    ""
                };
                Err(span.fault(format!("{cause}a curve is expected: write [a4, a6], [a1, a2, a3, a4, a6] or y^2 = x^3 + a4*x + a6")))
            }

            Value::Formula(ball) => Ok(Object::Formula(ball)),
            value => self.number_from(value.at(span)),
        }
    }

    fn curve_from(&mut self, curve: Curve, span: Span, last: &mut Last) -> Result<Object, Fault> {
        match curve {
            Curve::Model(mut model) => {
                model.base = model.base.or(self.cast.clone());
                if model.base.is_none() {
                    model.defined = self
                        .scope
                        .fields
                        .iter()
                        .filter_map(|own| own.field.tower.clone())
                        .collect();
                }
                Ok(Object::Curve(Box::new(model)))
            }
            Curve::WithInvariant(j) => {
                last.name = None;
                self.number_from(Item::of(j, span))
            }
            Curve::Approximate(j) => match self.wanted {
                Wanted::Anything | Wanted::Curve => Ok(Object::ApproximateCurve(Box::new(j))),
                Wanted::Point => Err(span.fault("τ must be a number, and this is a curve")),
                _ => Err(span.fault("the coefficients must be exact: a ball is not allowed here")),
            },
        }
    }

    fn number_from(&mut self, item: Item) -> Result<Object, Fault> {
        match self.error.is_some()
            || self.wanted.takes_balls() && matches!(item.value, Value::Ball(..))
        {
            true => self.approximation(item).map(|found| Object::Ball(Box::new(found))),
            false => self.number(item).map(Object::Number),
        }
    }

    /// Refuses `2e+5` where `e` is a field's variable or that of a polynomial.
    pub(super) fn check_exponent_letters(&self, variable: Option<usize>) -> Result<(), Fault> {
        for (letter, span) in &self.exponent_letters {
            let name = letter.to_string();
            if self.has_meaning(&name) || variable.is_some_and(|slot| *self.mention(slot).0 == name)
            {
                return Err(span.fault(format!(
                    "{letter} is the variable, so this is ambiguous: write 2*{letter} + 5 or 2*10^5"
                )));
            }
        }
        Ok(())
    }
}

/// The warning for a capital J.
pub const KLEIN: &str = "J was read as j; if it is Klein's J, which is j/1728, add --klein";
