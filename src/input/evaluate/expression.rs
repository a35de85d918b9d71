//! The value of a tree.

use super::functions;
use super::multivariate::Terms;
use super::names::{is_e, is_pi};
use super::rectangle::Rectangle;
use super::scope::{Evaluator, Named, unbraced};
use super::value::{Applied, Arguments, Declared, Item, Value};
use crate::algebra::arb::{Complex, Real};
use crate::algebra::printed::Origin;
use crate::algebra::tower::Number;
use crate::input::decimals::Rule;
use crate::input::fault::{Fault, Span};
use crate::input::limits::NESTING;
use crate::input::options::Keeping;
use crate::input::syntax::{Call, Expr, Literal, Names, Node, Notation, Role};
use std::sync::Arc;

/// Names that stand for Q, where a field is needed and they are not bound.
const RATIONALS: &[&str] = &["Q", "QQ", "ℚ", "ZZ", "QQbar", "AA"];
/// Sage's algebraic closures. Over them a number is the same as over Q, but an isogeny class is not.
const CLOSURES: &[&str] = &["QQbar", "AA", "SR"];
/// Sage's fields of floats.
const FLOATS: &[&str] = &["RR", "CC", "RDF", "CDF"];
/// Names that stand for the field at hand. `F` or `k` may well be a finite field.
const SOME_FIELD: &[&str] = &["K", "L", "nf", "bnf"];

impl Names for Evaluator<'_> {
    fn role(&self, name: &str) -> Role {
        let name = unbraced(name);
        let Some(binding) = self.scope.bindings.get(&*name) else {
            return match &*name {
                name if self.has_meaning(name) => Role::Other,
                name if functions::exists(name) => Role::Function,
                name if RATIONALS.contains(&name) || SOME_FIELD.contains(&name) => {
                    Role::ImpliedField
                }
                _ => Role::Unknown,
            };
        };
        match &binding.value {
            _ if binding.is_function => Role::Map,
            Value::Field(_) | Value::Ring(..) => Role::Structure,
            Value::Number(Number::Rational(_)) => Role::Rational,
            Value::Polynomial(terms)
                if terms.as_variable().is_none()
                    && terms.variables().into_iter().any(|slot| self.may_be_formal(slot)) =>
            {
                Role::Map
            }
            _ => Role::Other,
        }
    }
}

impl Evaluator<'_> {
    /// Whether the name is bound, or has a value of its own.
    pub(super) fn is_known(&self, name: &str) -> bool {
        self.role(name).is_known()
    }

    /// The value of an expression, with its place.
    pub(super) fn item(&mut self, expr: &Expr) -> Result<Item, Fault> {
        let span = expr.span;
        let value = match &expr.node {
            Node::Number(literal) => self.literal(literal, span)?,
            Node::Small(value) => Value::Number((*value).into()),
            Node::Text(text) => Value::Text((*text).into()),
            Node::Name(name) => {
                match self.check_ring(name, span).and_then(|()| self.run_together(name, span))? {
                    Some([first, last]) => self.multiply(first, last, span)?,
                    None => self.lookup(name, span, false)?,
                }
            }
            Node::Suffix(name) => self.lookup(name, span, true)?,
            Node::Negative(inner) => self.item(inner).and_then(|item| self.negative(item))?,
            Node::Reciprocal(inner) => {
                self.item(inner).and_then(|item| self.inverse(item, span))?
            }
            Node::Sum(terms) => self.sum(terms)?,
            Node::Product(factors) => self.product(factors)?,
            Node::Power { base, exponent } => self.raised(base, exponent, span)?,
            Node::Ball { midpoint, radius } => self.ball(midpoint.as_deref(), radius, span)?,
            Node::List(open, items) => self.list(*open, items, span)?,
            Node::Equation(sides) => self.equation(sides)?,
            Node::Chain(sides) => self.chain(sides)?,
            Node::Call(call) => {
                self.check_ring(call.name, span)?;
                self.locally(|own| own.call(call, span))?
            }
            Node::In { field, value } => self.locally(|own| own.read_in(field, value))?,
        };
        Ok(value.at(span))
    }

    pub(super) fn literal(&mut self, literal: &Literal, span: Span) -> Applied {
        if let Some(letter) = literal
            .exponent_letter
            .filter(|own| self.exponent_letters.iter().all(|(known, _)| known != own))
        {
            self.exponent_letters.push((letter, span));
        }
        self.has_decimal |= literal.notation != Notation::Integer;
        let is_exact = match (literal.notation, self.decimals) {
            (Notation::Integer, _) | (Notation::Decimal, Rule::InBall) => true,
            (_, Rule::RefuseInCell | Rule::ExactIfComplete) if literal.hides_digits() => {
                return Err(span.fault(
                    "this number has lost digits, as in a spreadsheet: export the column as text, \
                     or write an exact power of ten as 10^17",
                ));
            }
            (Notation::Interval | Notation::Marked(_), _)
            | (_, Rule::LastPlace | Rule::Printed) => false,
            (_, Rule::Exact | Rule::ExactIfComplete) => {
                self.remarks.has_exact_decimal |= self.error.is_none();
                true
            }
            (_, Rule::Refuse) => {
                return Err(span.fault(
                    "a decimal may be exact or rounded: add --exact if it is exact, or give \
                     --degree with --height or --log-height if it is an approximation. With no such bounds, use `jcert identify`",
                ));
            }
            (_, Rule::RefuseInEquation) => {
                return Err(span.fault("an equation does not show how good its decimals are: add --error, or give the list [a1, a2, a3, a4, a6]"));
            }
            (_, Rule::RefuseOutright | Rule::RefuseInCell) => {
                return Err(span.fault("this number must be exact: write a fraction, or add --exact if it is exact as written"));
            }
            (_, Rule::RefuseInField) => {
                return Err(
                    span.fault("these coefficients must be exact: write integers or fractions")
                );
            }
        };
        let value = match is_exact {
            true => Value::Number(literal.value().into()),
            false => {
                let (value, mut unit) = (literal.value(), literal.error());
                let origin = match literal.notation {
                    Notation::Interval => None,
                    Notation::Marked(digits) => {
                        Some(if digits <= 17 { Origin::Double } else { Origin::Long })
                    }
                    _ if self.decimals == Rule::Printed && literal.is_round() => {
                        unit = unit.min(value.clone().max(1.into()) >> 52_u32);
                        Some(Origin::Round)
                    }
                    _ => Some(Origin::of(&value, &unit)),
                };
                let mut ball = Rectangle::real(value, unit);
                ball.origin = origin;
                Value::Ball(Box::new(ball), span)
            }
        };
        self.budget.charge(value.size(), span).map(|()| value)
    }

    /// The value that a name is bound to, or else the variable of that name.
    fn lookup(&mut self, name: &str, span: Span, as_suffix: bool) -> Applied {
        // GP's 'x is the variable, whatever x is bound to.
        let is_variable = as_suffix || name.starts_with('\'');
        let name = unbraced(name.trim_start_matches('\''));
        let is_history = name == "%" || name == "_" && !self.scope.bindings.contains_key("_");
        let binding = self.scope.bindings.get_mut(if is_history { "%" } else { &name });
        let Some(binding) = binding.filter(|_| !is_variable && (self.has_history || !is_history))
        else {
            if self.precision.is_some() && (is_pi(&name) || is_e(&name)) && !self.has_meaning(&name)
            {
                return self.formula([], span, |[], prec| {
                    if is_pi(&name) {
                        Complex::real(Real::pi(prec))
                    } else {
                        Complex::int(1).exp(prec)
                    }
                });
            }
            if let Some(generator) = self.numbered_generator(&name, span)? {
                return Ok(Value::Number(generator));
            }
            let slot = self.variable(&name, span, as_suffix)?;
            // Taken at once, I·√3 is one square root, and needs no field of degree 4.
            if matches!(&*name, "I" | "i")
                && !self.place.in_definition
                && self.scope.field_in(&name).is_none()
            {
                return self.resolve(slot).map(Value::Number);
            }
            return Ok(Value::Polynomial(Terms::monomial(1.into(), slot, 1)));
        };
        binding.is_used = true;
        self.budget.charge(binding.value.size(), span)?;
        let (value, words) = (binding.value.clone(), binding.words.clone());
        if matches!(value, Value::Number(_) | Value::Ball(..) | Value::Polynomial(_)) {
            self.record(Named { name: name.into(), words, number: None });
        }
        Ok(value)
    }

    /// The two factors of a name such as `axy` in an equation: all but the last letter, and that.
    fn run_together(&mut self, name: &str, span: Span) -> Result<Option<[Item; 2]>, Fault> {
        if !self.place.in_equation || name.len() == 1 {
            return Ok(None);
        }
        let letters = name.trim_end_matches(['\'', '′']);
        let is_other = letters.len() <= 3 && letters.chars().all(|c| "uvwUVW".contains(c));
        let splits =
            letters.len() > 1 && (is_other || letters.ends_with(['x', 'y', 'z', 'X', 'Y', 'Z']));
        if !splits || name.len() > NESTING || letters.starts_with('%') || self.is_known(name) {
            return Ok(None);
        }
        let (first, last) = name.split_at(letters.len() - 1);
        let cut = span.end - last.len();
        let is_suffix = matches!(first, "j" | "J")
            && self
                .text
                .get(..span.start)
                .is_some_and(|before| before.ends_with(|c: char| c.is_ascii_digit()));
        let node = if is_suffix { Node::Suffix(first) } else { Node::Name(first) };
        let first = self.item(&Expr { node, span: Span { end: cut, ..span } })?;
        Ok(Some([
            first,
            self.item(&Expr { node: Node::Name(last), span: Span { start: cut, ..span } })?,
        ]))
    }

    fn sum(&mut self, terms: &[Expr]) -> Applied {
        let mut sum = self.item(&terms[0])?;
        for term in &terms[1..] {
            let (span, term) = (sum.span.to(term.span), self.item(term)?);
            sum = Item { value: self.add(sum, term)?, span };
        }
        Ok(sum.value)
    }

    fn product(&mut self, factors: &[Expr]) -> Applied {
        let mut product = self.item(&factors[0])?;
        if let (Value::Ring(base, _), [_, Expr { node: Node::Reciprocal(modulus), .. }]) =
            (&product.value, factors)
        {
            return self.locally(|own| {
                own.place.in_definition = true;
                let polynomial = own.item(modulus)?;
                own.declare(polynomial, base.clone(), None, None).map(Value::Field)
            });
        }
        for factor in &factors[1..] {
            let (span, factor) = (product.span.to(factor.span), self.item(factor)?);
            product = Item { value: self.multiply(product, factor, span)?, span };
        }
        Ok(product.value)
    }

    fn raised(&mut self, base: &Expr, exponent: &Expr, span: Span) -> Applied {
        // Only a root cares, and its exponent is no plain integer.
        let is_named = !exponent.is_literal() && base.is_named();
        let parts = if let Node::Name(name) = base.node {
            self.run_together(name, base.span)?
        } else {
            None
        };
        let (factor, base) = match parts {
            Some([first, last]) => (Some(first), last),
            None => (None, self.item(base)?),
        };
        let exponent = self.item(exponent)?;
        self.place.is_named = is_named;
        let power = match &exponent.value {
            Value::Number(Number::Rational(own))
                if own.is_integer()
                    && let Some(small) = own.numer().to_u8() =>
            {
                self.power(base, small.into(), span)?
            }
            _ => self.any_power(base, exponent, span)?,
        };
        match factor {
            Some(factor) => self.multiply(factor, Item { value: power, span }, span),
            None => Ok(power),
        }
    }

    fn ball(&mut self, midpoint: Option<&Expr>, radius: &Expr, span: Span) -> Applied {
        let mut part = |expr: &Expr| {
            self.locally(|own| {
                own.decimals = Rule::InBall;
                let item = own.item(expr)?;
                own.rational(
                    item,
                    "the midpoint and the radius of a ball must be finite real numbers: for a complex number, write [1 +/- 0.1] + [2 +/- 0.1]*I, or use --error",
                )
            })
        };
        let (centre, size) = (midpoint.map(&mut part).transpose()?, part(radius)?);
        if size.is_negative() {
            return Err(radius.span.fault("the radius of a ball cannot be negative"));
        }
        Ok(Value::Ball(Box::new(Rectangle::real(centre.unwrap_or_default(), size)), span))
    }

    fn list(&mut self, open: char, items: &[Expr], span: Span) -> Applied {
        let list = self.locally(|own| {
            own.decimals = own.decimals.for_a_invariants();
            items.iter().map(|item| own.item(item)).collect::<Result<_, _>>()
        });
        let list = Value::List(open, list?);
        if list.depth() > NESTING {
            return Err(span.limit(format!("the nesting is past the limit of {NESTING} levels")));
        }
        Ok(list)
    }

    fn equation(&mut self, sides: &[Expr]) -> Applied {
        let [left, right] = sides else {
            return Err(sides[2].span.fault("an equation has two sides, and this is a third"));
        };
        self.locally(|own| {
            (own.decimals, own.place.in_equation) = (own.decimals.for_an_equation(), true);
            let (left, right) = (own.item(left)?, own.item(right)?);
            let (span, right) =
                (right.span, Item { span: right.span, value: own.negative(right)? });
            let value = own.add(left, right)?;
            match own.terms(value.at(span))? {
                terms if terms.variables().is_empty() => Err(span
                    .fault("this compares two numbers: give one value, or an equation in x and y")),
                terms => Ok(Value::Equation(terms)),
            }
        })
    }

    /// The common value in `j = 12^3 = 1728`.
    fn chain(&mut self, sides: &[Expr]) -> Applied {
        let first = self.item(&sides[0]).and_then(|item| self.number(item))?;
        for side in &sides[1..] {
            let other = self.item(side).and_then(|item| self.number(item))?;
            if !self.are_equal(first.clone(), other, side.span)? {
                return Err(side.span.fault("this is not equal to the value before it"));
            }
        }
        Ok(Value::Number(first))
    }

    /// The field that an unbound name stands for, where only a field makes sense.
    pub(super) fn implied_field(&self, name: &str) -> Option<Value> {
        let is_rational = RATIONALS.contains(&name);
        let field = || match is_rational {
            true => Arc::new(Declared { is_order: name == "ZZ", ..Declared::default() }),
            false => self.last_field(),
        };
        ((is_rational || SOME_FIELD.contains(&name))
            && !self.is_known(name)
            && !self.is_closure(name))
        .then(|| Value::Field(field()))
    }

    /// Whether the name would make an algebraic closure the base field.
    fn is_closure(&self, name: &str) -> bool {
        self.keeping == Keeping::Field && CLOSURES.contains(&name)
    }

    /// Refuses the name of a ring that the curve cannot be over.
    fn check_ring(&self, name: &str, span: Span) -> Result<(), Fault> {
        if self.is_closure(name) && !self.is_known(name) {
            return Err(span.fault("this is not a number field: leave out --over-field to ask about the algebraic closure"));
        }
        if self.place.in_equation && FLOATS.contains(&name) && !self.is_known(name) {
            return Err(span.fault(
                "a field of floats cannot be named here: give the list of coefficients by itself",
            ));
        }
        Ok(())
    }

    /// The value of an argument, which may be a field.
    fn argument(&mut self, expr: &Expr) -> Result<Item, Fault> {
        match expr.node {
            Node::Name(name) if let Some(value) = self.implied_field(name) => {
                Ok(Item { value, span: expr.span })
            }
            _ => self.item(expr),
        }
    }

    fn call(&mut self, call: &Call, span: Span) -> Applied {
        let callee = Expr { node: Node::Name(call.name), span: call.at };
        let converts =
            !call.is_method && matches!(self.role(call.name), Role::Structure | Role::ImpliedField);
        let name = if converts { "!" } else { call.name };
        let exprs: Vec<&Expr> =
            converts.then_some(&callee).into_iter().chain(&call.arguments).collect();
        functions::prepare(self, name, call.at)?;
        // A field goes first wherever it stands, since the other arguments are read in it.
        let mut items = vec![None; exprs.len()];
        for early in [true, false] {
            for (item, expr) in items.iter_mut().zip(&exprs) {
                if matches!(expr.node, Node::Name(_) | Node::Call(_)) == early {
                    let own = item.insert(self.argument(expr)?);
                    if let Value::Field(field) = &own.value {
                        self.place.within = Some(field.clone());
                        self.place.in_definition |=
                            field.tower.is_none() && matches!(name, "!" | "[]");
                    }
                }
            }
        }
        let mut keywords = Vec::new();
        for (keyword, expr) in
            call.keywords.iter().filter(|(own, _)| !functions::IDLE_KEYWORDS.contains(own))
        {
            let item = self.locally(|own| {
                if *keyword == "embedding" {
                    own.decimals = Rule::InBall;
                }
                own.item(expr)
            });
            keywords.push((*keyword, item?));
        }
        self.place.is_named = exprs.first().is_some_and(|first| first.is_named());
        let items = items.into_iter().flatten().collect();
        functions::apply(self, name, Arguments { items, keywords, span })
    }

    /// `value`, with the variable of `field` standing for its generator.
    fn read_in(&mut self, field: &Expr, value: &Expr) -> Applied {
        let is_residue = matches!(&field.node, Node::Call(call) if call.name == "Mod");
        if matches!(field.node, Node::Name(name) if name.starts_with("F_") && !self.is_known(name))
        {
            return Err(field.span.finite_field());
        }
        let Value::Field(declared) = self.argument(field)?.value else {
            return Err(field.span.fault(
                "the curve must be over Q or a number field: define this one first, or give it with --field",
            ));
        };
        self.place.within = Some(declared.clone());
        self.place.in_equation &= !is_residue;
        self.decimals = self.decimals.for_coefficients();
        let item = self.item(value)?;
        self.note_cast(&declared);
        match item.value {
            Value::Equation(terms) => self.plane_curve(terms, item.span),
            Value::List(open, items) if !is_residue => {
                let settled = |item: Item| {
                    Ok(Item { span: item.span, value: Value::Number(self.number(item)?) })
                };
                Ok(Value::List(open, items.into_iter().map(settled).collect::<Result<_, Fault>>()?))
            }
            Value::Curve(_) if !is_residue => Ok(item.value),
            _ => {
                let (span, mut terms) = (item.span, self.terms(item)?);
                for slot in terms.variables() {
                    if self.own_field(&self.mention(slot).0).is_some() {
                        let generator = self.resolve(slot)?;
                        terms = self.substitute(terms, slot, &generator, span)?;
                    }
                }
                let one = Number::of(declared.tower.as_ref(), Number::from(1).element());
                self.multiply(Value::Polynomial(terms).at(span), Item::of(one, span), span)
            }
        }
    }
}
