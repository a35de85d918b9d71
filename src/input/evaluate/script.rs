//! A whole text: its statements in turn, and the names that they bind.

use super::curves::label;
use super::functions::{ASKING, J_FUNCTION, SHOWING};
use super::names::is_pi;
use super::scope::{Binding, Evaluator, Wanted, unbraced};
use super::value::{Item, Type, Value};
use crate::input::decimals::Rule;
use crate::input::fault::{Fault, Span, quoted};
use crate::input::labels;
use crate::input::remarks::Topic;
use crate::input::syntax::{Context, Expr, Node, Parser, Statement, Target};

/// The left side of the last statement.
pub struct Name {
    pub text: String,
    /// Whether an argument follows it, as in `j(τ) =`.
    pub is_function: bool,
}

/// The last statement.
pub struct Last {
    pub item: Item,
    /// The name that it binds.
    pub name: Option<Name>,
    /// Whether it only shows a value that has a name, or something of that value.
    pub(super) is_derived: bool,
}

/// The argument of a call of one of these functions, if that is what the expression is.
fn argument_of<'e, 'a>(expr: &'e Expr<'a>, functions: &[&str]) -> Option<&'e Expr<'a>> {
    let Node::Call(call) = &expr.node else { return None };
    let is_it =
        functions.contains(&call.name) && call.arguments.len() == 1 && call.keywords.is_empty();
    is_it.then(|| &call.arguments[0])
}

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
        let context = Context {
            bigfloats: self.wanted.takes_balls() && self.scope.fields.is_empty(),
            wants_polynomial,
            has_full_stop: is_sentence && !matches!(self.decimals, Rule::LastPlace | Rule::Printed),
        };
        let mut parser = Parser::new(self.text, span, self.dialect, context)?;
        let mut last: Option<Last> = None;
        while let statements @ [_, ..] = &parser.statements(self)?[..] {
            for statement in statements {
                if let Some(earlier) = last.take() {
                    self.leave(earlier, statement, is_session)?;
                }
                last = Some(self.statement(statement)?);
            }
        }
        last.ok_or_else(|| Span { start: span.start, end: span.start }.fault("the value is empty"))
    }

    fn statement(
        &mut self,
        Statement { target, value: whole, .. }: &Statement,
    ) -> Result<Last, Fault> {
        let shown = argument_of(whole, SHOWING).unwrap_or(whole);
        let value =
            argument_of(shown, if self.wanted == Wanted::Point { J_FUNCTION } else { ASKING })
                .unwrap_or(shown);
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
                    && !is_pi(word)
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
        let mut target = target.as_ref().filter(|target| !target.name.starts_with('%'));
        // The name is for the answer to a question, and so must not enter any sum.
        if let Some(own) =
            target.take_if(|_| !std::ptr::eq(value, whole) && item.value.type_of() != Type::Curve)
        {
            self.scope.bindings.remove(&*unbraced(own.name));
        }
        target.map_or(Ok(()), |target| self.bind(target, &item))?;
        let name = target
            .map(|own| Name { text: unbraced(own.name).into(), is_function: own.is_function });
        Ok(Last { item, name, is_derived })
    }

    fn bind(&mut self, target: &Target, item: &Item) -> Result<(), Fault> {
        let (name, mut value) = (unbraced(target.name).into_owned(), item.value.clone());
        self.budget.charge(value.size(), item.span)?;
        if let Some(slot) = item.as_variable().filter(|slot| *self.mention(*slot).0 == name) {
            // After `x = 'x` the name is a variable again.
            self.formal(slot);
            self.scope.bindings.remove(&name);
            return Ok(());
        }
        match &mut value {
            Value::Field(field) if !target.generators.is_empty() => {
                self.name_generators(field, &target.generators, target.span)?
            }
            Value::Ring(..) | Value::Text(_) => {
                // These names are variables from here on, whatever they were.
                let own = matches!(value, Value::Text(_)).then_some(target.name);
                for name in target.generators.iter().copied().chain(own) {
                    self.scope.bindings.remove(name);
                    self.release(name, target.span)?;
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
        let (words, is_function) = (self.words(item.span), target.is_function);
        self.rebind(name, Binding { value, words, is_used, is_function });
        Ok(())
    }

    /// Binds a name, and warns if its earlier value is lost without having been used.
    fn rebind(&mut self, name: String, binding: Binding) {
        if self.scope.bindings.insert(name.clone(), binding).is_some_and(|earlier| !earlier.is_used)
        {
            self.warn_unused(&name);
        }
    }

    pub(super) fn warn_unused(&mut self, name: &str) {
        let what = if name == "%" {
            "an earlier value".into()
        } else {
            format!("a value of {}", quoted(name))
        };
        self.remarks.warn(
            Topic::Unused,
            format!("{what} is never used: the answer is about the last value in the text"),
        );
    }

    /// Settles a statement that is not the last. One without a name must not be lost in silence.
    fn leave(&mut self, earlier: Last, next: &Statement, is_session: bool) -> Result<(), Fault> {
        self.has_history = earlier.name.is_none() && next.starts_line;
        let Last { item, name: None, is_derived } = earlier else { return Ok(()) };
        let is_used =
            is_derived || matches!(item.value.type_of(), Type::Field | Type::Ring | Type::Text);
        if matches!(&item.value, Value::Equation(terms) if  self.coordinates(terms).is_none())
            && self.wanted != Wanted::Polynomial
        {
            return self.declare(item, None, None, None).map(drop);
        }
        if !is_used && !is_session && !next.value.mentions("%") && !next.value.mentions("_") {
            return Err(next.value.span.fault(
                "this may be a second value: give one value, or use `jcert batch`; to continue the line above, end it with \\",
            ));
        }
        let words = self.words(item.span);
        self.rebind("%".into(), Binding { words, value: item.value, is_used, is_function: false });
        Ok(())
    }
}
