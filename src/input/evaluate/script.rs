//! A whole text: its statements in turn, and its last value as what the caller wants.

use super::curves::{Factors, label};
use super::multivariate::cleared;
use super::rectangle::Rectangle;
use super::scope::{Binding, Evaluator, Wanted, plain, unbraced};
use super::value::{Curve, Declared, Item, Type, Value};
use crate::algebra::Polynomial;
use crate::algebra::tower::Number;
use crate::input::decimals::Rule;
use crate::input::fault::{Fault, Span, quoted};
use crate::input::labels;
use crate::input::syntax::{Dialect, Expr, Names, Node, Parser, Statement, Style, Target};
use std::sync::Arc;

/// What a text stands for.
#[derive(Debug)]
pub enum Object {
    Number(Number),
    Ball(Box<Rectangle>),
    /// a₁, a₂, a₃, a₄, a₆.
    Curve(Box<[Number; 5]>),
    Polynomial(Polynomial),
    Field(Arc<Declared>),
}

/// The last statement.
pub struct Last {
    pub item: Item,
    /// The name that it binds.
    pub name: Option<String>,
    /// Whether it only shows a value that has a name, or something of that value.
    is_derived: bool,
}

/// Pairs of invariants that give a curve when both are named, and their factors in a₄ and a₆.
const INVARIANTS: [([&str; 2], Factors); 3] = [
    (["g2", "g3"], [(-4, 1), (-16, 1)]),
    (["c4", "c6"], [(-1, 48), (-1, 864)]),
    (["a4", "a6"], [(1, 1), (1, 1)]),
];
const A_INVARIANTS: [&str; 5] = ["a1", "a2", "a3", "a4", "a6"];

impl Evaluator<'_> {
    /// Evaluates the statements in a span of the text. `is_session` says that it had prompts.
    pub fn run(&mut self, span: Span, is_session: bool) -> Result<Last, Fault> {
        let whole = self.text[span.start..span.end].trim();
        if !self.place.in_definition
            && labels::is_curve(whole.trim_matches(['"', '\'']))
            && !self.is_known(whole.trim_start_matches(|c: char| c.is_ascii_digit()))
        {
            return Err(label(span));
        }
        if labels::field_degree(whole).is_some() {
            return Err(span.fault("this is the label of a field: give it with --field"));
        }
        let wants_polynomial = matches!(self.wanted, Wanted::Polynomial | Wanted::Field);
        let is_sentence = !is_session && whole.contains(['=', '$', '\\', '√', ':']);
        let dialect = Dialect {
            bigfloats: self.wanted == Wanted::Anything && self.scope.fields.is_empty(),
            wants_polynomial,
            has_full_stop: is_sentence && !matches!(self.decimals, Rule::LastPlace | Rule::Printed),
        };
        let mut parser = Parser::new(self.text, span, dialect)?;
        let mut last: Option<Last> = None;
        while let statements @ [_, ..] = &parser.statements(self)?[..] {
            for statement in statements {
                if let Some(earlier) = last.take() {
                    self.leave(earlier, statement, is_session)?;
                }
                last = Some(self.statement(statement)?);
            }
        }
        parser
            .warnings
            .into_iter()
            .for_each(|warning| self.remarks.warn(warning.cause, warning.message));
        last.ok_or_else(|| Span { start: span.start, end: span.start }.fault("the value is empty"))
    }

    fn statement(&mut self, Statement { target, value }: &Statement) -> Result<Last, Fault> {
        self.style = target.as_ref().map_or(Style::Plain, |target| target.style);
        // A modulus gives its variable a meaning in the whole statement.
        let mut moduli = Vec::new();
        value.any(&mut |expr| {
            moduli.extend(
                matches!(&expr.node, Node::Call(call) if call.name == "Mod").then_some(expr),
            );
            false
        });
        moduli.into_iter().try_for_each(|modulus| self.item(modulus).map(drop))?;

        let item = match (&value.node, target) {
            (Node::Equation(sides), Some(target)) if target.name.starts_with(['j', 'J']) => {
                self.chain(sides)?
            }
            (Node::Name(name), _)
                if let Some(field) = self
                    .implied_field(name)
                    .filter(|_| self.wanted == Wanted::Field || target.is_some()) =>
            {
                Item { value: field, span: value.span }
            }
            (Node::Name(word), None)
                if word.chars().count() > 1
                    && word.chars().all(char::is_alphabetic)
                    && !self.is_known(word)
                    && !self.place.in_definition =>
            {
                return Err(value.span.fault(format!("{} is not a number", quoted(word))));
            }
            _ => self.item(value)?,
        };
        let is_bound = |expr: &Expr| matches!(expr.node, Node::Name(name) if self.scope.bindings.contains_key(name));
        let is_derived = is_bound(value)
            || matches!(&value.node, Node::Call(call) if call.arguments.first().is_some_and(is_bound));
        // GP numbers its results, and so they are values and not assignments.
        let target = target.as_ref().filter(|target| !target.name.starts_with('%'));
        target.map_or(Ok(()), |target| self.bind(target, &item))?;
        Ok(Last { item, name: target.map(|target| unbraced(target.name).into()), is_derived })
    }

    /// The common value in `j = 12^3 = 1728`.
    fn chain(&mut self, sides: &[Expr]) -> Result<Item, Fault> {
        let first = self.item(&sides[0]).and_then(|item| self.number(item))?;
        for side in &sides[1..] {
            let other = self.item(side).and_then(|item| self.number(item))?;
            if !self.are_equal(first.clone(), other, side.span)? {
                return Err(side.span.fault("this is not equal to the value before it"));
            }
        }
        Ok(Item { value: Value::Number(first), span: sides[0].span })
    }

    fn bind(&mut self, target: &Target, item: &Item) -> Result<(), Fault> {
        let (name, mut value) = (unbraced(target.name).into_owned(), item.value.clone());
        self.budget.charge(value.size(), item.span)?;
        match &mut value {
            Value::Field(field) if !target.generators.is_empty() => {
                self.name_generators(field, &target.generators, target.span)?
            }
            Value::Ring(..) | Value::Text(_) => {
                // These names are variables from here on, whatever they were.
                let own = matches!(value, Value::Text(_)).then_some(target.name);
                for name in target.generators.iter().copied().chain(own) {
                    self.scope.bindings.remove(name);
                    if self
                        .scope
                        .slot(name)
                        .is_some_and(|slot| self.scope.variables[slot].meaning.is_some())
                    {
                        self.fresh_variable(name, target.span)?;
                    }
                }
                match (&mut value, target.generators.first()) {
                    (Value::Ring(_, variable), Some(first)) => *variable = (*first).into(),
                    (Value::Text(_), _) => return Ok(()),
                    _ => {}
                }
            }
            _ if target.generators.is_empty() => {}
            _ => return Err(target.span.fault("only a field or a ring has generators to name")),
        }
        let is_used = matches!(&value, Value::Polynomial(terms) if terms.as_variable().is_some())
            || matches!(value.type_of(), Type::Field | Type::Ring);
        let binding = Binding { value, words: self.words(item.span), is_used };
        if self.scope.bindings.insert(name.clone(), binding).is_some_and(|earlier| !earlier.is_used)
        {
            self.warn_unused(&name);
        }
        Ok(())
    }

    fn warn_unused(&mut self, name: &str) {
        let what = if name == "%" {
            "an earlier value".into()
        } else {
            format!("a value of {}", quoted(name))
        };
        self.remarks.warn(
            "unused",
            format!("{what} is never used: the answer is about the last value in the text"),
        );
    }

    /// Settles a statement that is not the last. One without a name must not be lost in silence.
    fn leave(&mut self, earlier: Last, next: &Statement, is_session: bool) -> Result<(), Fault> {
        let Last { item, name: None, is_derived } = earlier else { return Ok(()) };
        let is_used =
            is_derived || matches!(item.value.type_of(), Type::Field | Type::Ring | Type::Text);
        if matches!(&item.value, Value::Equation(terms) if !terms.variables().is_empty() && self.coordinates(terms).is_none())
            && self.wanted != Wanted::Polynomial
        {
            return self.declare(item, None, None, None).map(drop);
        }
        if !is_used && !is_session && !next.value.mentions("%") && !next.value.mentions("_") {
            return Err(next.value.span.fault(
                "this may be a second value: give one value, or use `jcert batch`; to continue the line above, end it with \\",
            ));
        }
        let binding = Binding { words: self.words(item.span), value: item.value, is_used };
        if self.scope.bindings.insert("%".into(), binding).is_some_and(|earlier| !earlier.is_used) {
            self.warn_unused("%");
        }
        Ok(())
    }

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
        let Some((names, factors)) = INVARIANTS.iter().find(|(names, _)| names.contains(&&*last))
        else {
            return Ok(None);
        };
        let [Some(first), Some(second)] = names.map(&mut take) else { return Ok(None) };
        if names[0] == "a4" && A_INVARIANTS[..3].iter().any(|name| take(name).is_some()) {
            return Err(span.fault("give all of a1, a2, a3, a4 and a6, or only a4 and a6"));
        }
        self.short_model([first, second], *factors).map(Some)
    }

    /// The last value as what the caller wants.
    pub fn finish(&mut self, last: &mut Last) -> Result<Object, Fault> {
        let span = last.item.span;
        let mut item = Item {
            value: std::mem::replace(&mut last.item.value, Value::Text(String::new())),
            span,
        };
        if let Some(name) = &last.name {
            self.scope.bindings.entry(name.clone()).and_modify(|binding| binding.is_used = true);
            if !self.place.in_definition
                && let Some(curve) = self.by_invariants(name, span)?
            {
                (item.value, last.name) = (curve, None);
            }
        }
        // The value of `j = 2j + 1` has a variable j, whatever the name is bound to now.
        let own = last.name.as_ref().and_then(|name| self.scope.bindings.remove_entry(name));
        let object = match self.wanted {
            Wanted::Field => self.field_from(item).map(Object::Field),
            Wanted::Polynomial => self.polynomial_from(item).map(Object::Polynomial),
            _ => self.input_from(item, last),
        }?;
        self.scope.bindings.extend(own);
        self.check_exponent_letters(None)?;
        let unused = self
            .scope
            .bindings
            .iter()
            .find(|(_, binding)| !binding.is_used)
            .map(|(name, _)| name.clone());
        if let Some(name) = unused.filter(|_| self.wanted != Wanted::Field) {
            self.warn_unused(&name);
        }
        Ok(object)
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
        let (slot, coefficients) = self.univariate(item)?;
        let (name, place) = self.mention(slot);
        if self.scope.variables[slot].meaning.is_some() {
            return Err(place.fault(format!(
                "{} is a field's generator, so this is a number and not a polynomial",
                quoted(&name)
            )));
        }
        if &*name == "J" {
            self.remarks.warn("klein", KLEIN);
        }
        let rationals = coefficients.iter().map(Number::as_rational).collect::<Option<_>>();
        let rationals = rationals.ok_or_else(|| {
            span.fault("the coefficients of a polynomial must be rational numbers")
        })?;
        cleared(rationals).map_err(|error| span.blame(error))
    }

    fn input_from(&mut self, item: Item, last: &mut Last) -> Result<Object, Fault> {
        let span = item.span;
        let value = match item.value {
            Value::List(open, items) => self.listed_curve(open, items, span)?,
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
                    && terms.as_variable().is_none()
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
                    self.remarks.warn("polynomial", "a line with a variable was read as a polynomial; if it is an element of a field, give --field");
                }
                return Ok(Object::Polynomial(polynomial));
            }
            Value::Text(_) => return Err(label(span)),
            value => value,
        };
        match value {
            Value::Curve(curve) => Ok(match *curve {
                Curve::Model(a_invariants) => Object::Curve(Box::new(a_invariants)),
                Curve::WithInvariant(j) => {
last.name = None;
Object::Number(j)
}
            }),
            Value::Field(_) | Value::Ring(..) => Err(span.fault("the last value is a field or a ring: end with the curve or its j-invariant")),
            _ if self.wanted == Wanted::Curve && !last.is_derived => {
                Err(span.fault("a curve is expected: write [a4, a6], [a1, a2, a3, a4, a6] or y^2 = x^3 + a4*x + a6"))
            }
            Value::Ball(rectangle, _) if self.wanted == Wanted::Anything => Ok(Object::Ball(rectangle)),
            value => self.number(Item { value, span }).map(Object::Number),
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
