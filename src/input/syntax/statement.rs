//! Statements: where they end, what they bind, and the clauses that come after them.

use super::parser::{Names, Parser, Role};
use super::token::{Gap, Kind, Phrase};
use super::tree::{Call, Expr, Node, Statement, Target};
use crate::input::dialect::differences as differ;
use crate::input::fault::Fault;

/// No left side has more tokens than this.
const LONGEST_TARGET: usize = 40;

impl<'a> Parser<'a> {
    /// The next statement and its clauses, in the order in which they are to be evaluated. The
    /// list is empty at the end of the text.
    ///
    /// A clause follows a comma, `where` or `with`. It goes first if the statement needs it, as in
    /// `y^2 = x^3 + a, a = 2`, and else afterwards, as in `g2 = 30, g3 = 28`.
    pub fn statements(&mut self, names: &dyn Names) -> Result<Vec<Statement<'a>>, Fault> {
        while matches!(self.token.kind, Kind::Symbol(';')) {
            self.advance()?;
        }
        if matches!(self.token.kind, Kind::End) {
            return Ok(Vec::new());
        }
        let mut ordered = vec![self.statement(names)?];
        loop {
            let comma = self.sees(',').then(|| self.unexpected());
            let by_comma = self.eat(',')?;
            let by_word = self.eat_phrase(Phrase::Where)? || self.eat_phrase(Phrase::And)?;
            if !by_comma && !by_word {
                break;
            }
            self.check_depth(ordered.len())?;
            let clause = self.statement(names)?;
            let place = match (&clause.target, &clause.value.node) {
                (Some(target), _) => ordered.iter().position(|earlier| {
                    earlier.target.is_none() || earlier.value.mentions(target.name)
                }),
                (None, Node::Equation(_)) => Some(0),
                (None, Node::Call(call)) if call.name == "NumberField" => Some(0),
                (None, _) => {
                    let wrong = || {
                        clause
                            .value
                            .span
                            .fault("a clause such as `a = 2` or `a^2 = 5` is expected here")
                    };
                    return Err(comma.unwrap_or_else(wrong));
                }
            };
            ordered.insert(place.unwrap_or(ordered.len()), clause);
        }
        match self.token.kind {
            Kind::End | Kind::Symbol(';') => Ok(ordered),
            _ if self.token.gap >= Gap::Line => Ok(ordered),
            _ => Err(self.unexpected()),
        }
    }

    fn statement(&mut self, names: &dyn Names) -> Result<Statement<'a>, Fault> {
        let starts_line = self.token.gap >= Gap::Line;
        // A prompt keeps an operator from joining the line before, but not from starting this one.
        (self.token.gap, self.compares) = (self.token.gap.min(Gap::Line), false);
        let start = self.clone();
        if let Kind::Name(name) = self.token.kind
            && let Some((target, field)) = self.target(name, names)?
        {
            let (sign, mut value) = (self.passed, self.value(names)?);
            if !self.is_equation(&target, &value, names) {
                match self.at(sign) {
                    "=" if names.role(name).is_known() => {
                        self.dialect.allow(differ::EQUALS, sign)?
                    }
                    ":=" if value.is_named() => self.dialect.allow(differ::DEFINITION, sign)?,
                    _ => {}
                }
                if name.starts_with(['j', 'J']) {
                    value = self.chained(value);
                }
                if let Some(field) = field {
                    value = value.wrapped(|value| Node::In { field: Box::new(field), value });
                }
                return Ok(Statement { target: Some(target), value, starts_line });
            }
        }
        *self = start;
        let value = self.value(names)?;
        let is_numerical = matches!(value.node, Node::Equation(_))
            && !value.any(&mut |expr| matches!(expr.node, Node::Name(_)));
        let value = if is_numerical { self.chained(value) } else { value };
        Ok(Statement { target: None, value, starts_line })
    }

    /// The value, with the sides of an equation as spellings of one number.
    fn chained(&self, value: Expr<'a>) -> Expr<'a> {
        match value.node {
            Node::Equation(sides) if !self.compares => Expr { node: Node::Chain(sides), ..value },
            _ => value,
        }
    }

    fn value(&mut self, names: &dyn Names) -> Result<Expr<'a>, Fault> {
        let value = self.equation(names)?;
        let name = match value.node {
            Node::Name(name) if self.eat_phrase(Phrase::RootOf)? => name,
            _ => return self.over_base(value, names),
        };
        let keywords = vec![("name", Expr { node: Node::Text(name), span: value.span })];
        let call = Call {
            name: "NumberField",
            at: value.span,
            is_method: false,
            arguments: vec![self.equation(names)?],
            keywords,
        };
        Ok(Expr { node: Node::Call(Box::new(call)), span: value.span.to(self.passed) })
    }

    /// Whether `name = value` is an equation for the name, as `y = x^3 - y^2` is.
    fn is_equation(&self, target: &Target, value: &Expr, names: &dyn Names) -> bool {
        let sign = self.text[target.span.end..].trim_start();
        let is_label =
            matches!(target.name, "j" | "J" | "E" | "f") || !target.generators.is_empty();
        let role = names.role(target.name);
        if is_label || !sign.starts_with('=') {
            return sign.starts_with("==") && role.is_known();
        }
        let is_last = matches!(self.token.kind, Kind::End)
            || self.sees(';') && matches!(self.peek().map(|token| token.kind), Some(Kind::End));

        // In `K = K.extension(…)` and `u = u + 1` the name has a value already.
        let is_unknown =
            !role.is_known() || matches!(target.name, "x" | "y") && role != Role::Rational;
        let is_named = |expr: &Expr| matches!(&expr.node, Node::Call(call) if call.name != "Surd" && call.name != "sqrt");

        sign.starts_with("==")
            || is_unknown && value.mentions(target.name) && !is_named(value)
            || self.context.wants_polynomial && is_last && !value.is_named()
    }

    /// Passes over a left side and its sign, if they come next. A label such as `E/K:` gives a field.
    fn target(
        &mut self,
        name: &'a str,
        names: &dyn Names,
    ) -> Result<Option<(Target<'a>, Option<Expr<'a>>)>, Fault> {
        let mut target =
            Target { name, generators: Vec::new(), is_function: false, span: self.token.span };
        let mut field = None;
        self.advance()?;
        if self.sees('.')
            && self.peek().is_some_and(|token| matches!(token.kind, Kind::Symbol('<')))
        {
            self.advance()?;
        }
        let is_j = matches!(name, "j" | "J") || name.starts_with("j_");
        if self.sees('<') || self.sees(',') {
            let mut expects_name = false;
            loop {
                match self.token.kind {
                    Kind::Name(generator) if expects_name => target.generators.push(generator),
                    Kind::Symbol('<' | '>' | ',' | '(' | ')')
                        if target.generators.len() < LONGEST_TARGET => {}
                    _ => break,
                }
                expects_name = !matches!(self.token.kind, Kind::Name(_) | Kind::Symbol('>' | ')'));
                self.advance()?;
            }
            // `u <= 2` and `u <<= 2` name no generator.
            if target.generators.is_empty() {
                return Ok(None);
            }
        } else if self.sees('(')
            && !names.role(name).is_callable()
            && (is_j || !names.role(name).is_known())
        {
            target.is_function = true;
            // The argument of j(τ) or H(x) only says what is named.
            let (mut depth, mut count) = (0, 0);
            while count == 0 || depth > 0 {
                depth += i32::from(self.sees('(')) - i32::from(self.sees(')'));
                count += 1;
                let is_variable =
                    count != 2 || matches!(self.token.kind, Kind::Name(own) if own != name);
                if count > LONGEST_TARGET
                    || !is_j && (count > 3 || !is_variable || matches!(name, "x" | "y" | "X" | "Y"))
                {
                    return Ok(None);
                }
                self.advance()?;
            }
        } else if self.sees('/') && name.starts_with(['E', 'C']) {
            self.advance()?;
            field = Some(self.operand(names)?);
        }
        target.span = target.span.to(self.passed);

        let binds = self.eat(':')? || field.is_none() && (self.eat('≔')? || self.eat('=')?);
        self.is_script |= binds;
        Ok(binds.then_some((target, field)))
    }
}
