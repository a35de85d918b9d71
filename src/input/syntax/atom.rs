//! The operands: numbers, names, calls, radicals and everything in brackets.

use super::parser::{Names, Parsed, Parser, Role, unknown_function};
use super::token::{Gap, Kind};
use super::tree::{Call, Expr, Node};
use crate::input::dialect::differences as differ;
use crate::input::fault::{Fault, Span, quoted};
use crate::input::remarks::Topic;

/// The names of finite fields and rings, before any subscript.
const FINITE: &[&str] = &[
    "GF",
    "FiniteField",
    "GaloisField",
    "finite_field",
    "Zmod",
    "IntegerModRing",
    "ffgen",
    "ffinit",
    "𝔽",
];

impl<'a> Parser<'a> {
    /// An atom, and the methods that are called on it.
    pub(super) fn operand(&mut self, names: &dyn Names) -> Parsed<'a> {
        let (mut operand, mut methods) = (self.atom(names)?, 0);
        while self.sees('.')
            && let Some(Kind::Name(name)) = self.peek().map(|token| token.kind)
        {
            methods += 1;
            self.check_depth(methods)?;
            self.advance()?;
            self.advance()?;
            let start = operand.span;
            let mut call = Call {
                name,
                at: self.passed,
                is_method: true,
                arguments: vec![operand],
                keywords: Vec::new(),
            };
            if self.sees('(') && self.token.gap == Gap::None {
                self.arguments(&mut call, names)?;
            }
            operand = Expr { node: Node::Call(Box::new(call)), span: start.to(self.passed) };
        }
        // Magma's R![1, 2] and K!3 are calls of the ring or the field.
        if self.sees('!') && matches!(operand.node, Node::Name(_) | Node::Call(_)) {
            self.advance()?;
            let (start, at) = (operand.span, self.passed);
            let negative = self.eat('-')?;
            let value = self.nested(|parser| parser.atom(names))?;
            if negative && self.sees('^') {
                return Err(self
                    .token
                    .span
                    .fault("it is ambiguous whether the sign is under the power: add brackets"));
            }
            let node = Node::call(
                "!",
                at,
                vec![operand, if negative { value.wrapped(Node::Negative) } else { value }],
            );
            operand = Expr { node, span: start.to(self.passed) };
        }
        Ok(operand)
    }

    fn atom(&mut self, names: &dyn Names) -> Parsed<'a> {
        let (kind, start) = (self.token.kind, self.token.span);
        let node = match kind {
            _ if self.token.gap == Gap::Prompt => {
                return Err(self.passed.fault("the command ends here, and is not complete"));
            }
            Kind::Phrase(phrase) => self.nested(|parser| parser.sentence(phrase, names))?,
            // Julia's :a is a name as a value.
            Kind::Symbol(':')
                if let Some(Kind::Name(name)) = self.peek().map(|token| token.kind) =>
            {
                self.advance()?;
                self.advance()?;
                Node::Text(name)
            }
            Kind::Number(_)
            | Kind::Name(_)
            | Kind::Text(_)
            | Kind::Fraction
            | Kind::Symbol('(' | '[' | '{' | '√' | '∛' | '∜') => {
                self.advance()?;
                self.started(kind, names)?
            }
            _ => return Err(start.fault("a number, a variable or a bracket is expected here")),
        };
        Ok(Expr { node, span: start.to(self.passed) })
    }

    /// The atom whose first token has been passed.
    fn started(&mut self, kind: Kind<'a>, names: &dyn Names) -> Result<Node<'a>, Fault> {
        match kind {
            Kind::Number(literal) => {
                if literal.joins_lines {
                    self.dialect.warn(Topic::JoinedDigits,
                        "two lines were joined into one number, as if a terminal had wrapped it; if \
                         they are two values, use `jcert batch`; if not, end the first with \\",
                    );
                }
                if literal.base == 16 && names.role(&self.at(self.passed)[2..]).is_known() {
                    return Err(self.passed.fault("this may be a number in base 16 or a product: write it in decimal, or write *"));
                }
                Ok(Node::Number(literal))
            }
            Kind::Name(name) => self.named(name, names),
            Kind::Text(text) => Ok(Node::Text(text)),
            Kind::Symbol(sign @ ('√' | '∛' | '∜')) => {
                self.nested(|parser| parser.radical(sign, names))
            }
            Kind::Symbol(open) => self.nested(|parser| parser.bracketed(open, names)),
            _ => self.nested(|parser| parser.fraction(names)),
        }
    }

    /// What follows a root sign, which binds only the next operand.
    fn radical(&mut self, sign: char, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let at = self.passed;
        let order = if sign == '√' && self.eat('[')? {
            let start = self.passed;
            let order = self.sum(names)?;
            self.close('[', start)?;
            order
        } else {
            let order = ['√', '∛', '∜'].into_iter().zip(2..).find(|(own, _)| *own == sign);
            Expr { node: Node::Small(order.map_or(2, |(_, order)| order)), span: at }
        };
        let negative = self.eat('-')?;
        let radicand = self.atom(names)?;
        if self.at(at) == "\\sqrt"
            && self.at(radicand.span).len() > 1
            && self.at(radicand.span).starts_with(|c: char| c.is_ascii_digit())
        {
            self.dialect.warn(Topic::Digits, "all the digits after \\sqrt were taken to be under the root, where LaTeX takes one: add braces");
        }
        Ok(Node::call(
            "Surd",
            at,
            vec![if negative { radicand.wrapped(Node::Negative) } else { radicand }, order],
        ))
    }

    /// The two parts of `\frac`, each in braces or a single digit.
    fn fraction(&mut self, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let mut parts = Vec::new();
        while parts.len() < 2 {
            let (span, written) = (self.token.span, self.at(self.token.span));
            if self.sees('{') {
                parts.push(self.atom(names)?);
            } else if (1..=2 - parts.len()).contains(&written.len())
                && written.bytes().all(|byte| byte.is_ascii_digit())
            {
                parts.extend(
                    written
                        .bytes()
                        .map(|digit| Expr { node: Node::Small((digit - b'0').into()), span }),
                );
                self.advance()?;
            } else {
                return Err(span.fault("\\frac needs braces, as in \\frac{1}{2}"));
            }
        }
        let below = parts.remove(1).wrapped(Node::Reciprocal);
        Ok(Node::Product(vec![parts.remove(0), below]))
    }

    /// A name, or the call that it starts.
    fn named(&mut self, name: &'a str, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let (at, role) = (self.passed, names.role(name));
        if FINITE.iter().any(|finite| {
            name.strip_prefix(finite).is_some_and(|rest| rest.is_empty() || rest.starts_with('_'))
        }) && !role.is_known()
        {
            return Err(at.finite_field());
        }
        let opens = (self.sees('(') || self.sees('[')) && self.token.gap < Gap::Line;
        if name == "ext" && self.eat('<')? {
            return self.nested(|parser| parser.extension(at, names));
        }
        if opens && role.is_callable() {
            return self.called(name, at, names);
        }
        if opens && role == Role::Map {
            return Err(at.fault(format!(
                "{} is a function or a polynomial, and jcert does not call it: put the argument in yourself, or write * for a product",
                quoted(name)
            )));
        }
        if name == "sqrt" && !role.is_known() {
            return self.nested(|parser| parser.radical('√', names));
        }
        let stem = name.trim_end_matches(['x', 'y', 'X', 'Y']);
        let is_word = stem.chars().filter(|c| c.is_alphabetic()).count() > 1;
        if opens
            && self.token.gap == Gap::None
            && is_word
            && !role.is_known()
            && !names.role(stem).is_known()
        {
            return Err(unknown_function(name, at));
        }
        Ok(Node::Name(name))
    }

    /// The call that starts at the next bracket.
    fn called(&mut self, name: &'a str, at: Span, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let square = self.sees('[');
        let mut call =
            Call { name, at, is_method: false, arguments: Vec::new(), keywords: Vec::new() };
        self.arguments(&mut call, names)?;
        if square && names.role(name) != Role::Function {
            // Sage's QQ['x'] and QQ[sqrt(5)].
            call.arguments.insert(0, Expr { node: Node::Name(name), span: at });
            call.name = "[]";
        }
        if name != "Mod" {
            return Ok(Node::Call(Box::new(call)));
        }
        let [value, modulus] = <[Expr; 2]>::try_from(call.arguments).map_err(|_| {
            at.to(self.passed)
                .fault("this has the wrong number of arguments: write, say, Mod(a + 1, a^2 - 5)")
        })?;
        let field = Expr { span: modulus.span, node: Node::call("Mod", at, vec![modulus]) };
        Ok(Node::In { field: Box::new(field), value: Box::new(value) })
    }

    /// What follows Magma's `ext<`.
    fn extension(&mut self, at: Span, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let base = self.sum(names)?;
        let polynomial = if self.eat('|')? { Some(self.sum(names)?) } else { None };
        match polynomial {
            Some(polynomial) if self.eat('>')? => {
                Ok(Node::call("extension", at, vec![base, polynomial]))
            }
            _ => Err(at.fault("write an extension as ext<K | x^2 - 2>")),
        }
    }

    /// Reads the arguments in the brackets that come next. Keywords may follow Magma's `:` or Julia's `;`.
    fn arguments(&mut self, call: &mut Call<'a>, names: &dyn Names) -> Result<(), Fault> {
        let open = if self.sees('[') { '[' } else { '(' };
        self.advance()?;
        let start = self.passed;
        self.open += 1;
        self.nested(|parser| {
            while !parser.sees(')') && !parser.sees(']') {
                let next = parser.peek().map(|token| parser.at(token.span));
                match parser.token.kind {
                    Kind::Name(keyword)
                        if matches!(next, Some("=" | ":=")) && !matches!(keyword, "x" | "y") =>
                    {
                        parser.advance()?;
                        parser.advance()?;
                        call.keywords.push((keyword, parser.sum(names)?));
                    }
                    _ => call.arguments.push(parser.equation(names)?),
                }
                if !(parser.eat(',')? || parser.eat(':')? || parser.eat(';')?) {
                    break;
                }
            }
            Ok(())
        })?;
        self.open -= 1;
        self.close(open, start)
    }

    /// What follows an opening bracket: a group, a list or a ball.
    fn bracketed(&mut self, open: char, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let start = self.passed;
        self.open += 1;
        let node = self.inside(open, names)?;
        self.open -= 1;
        self.close(open, start).map(|()| node)
    }

    fn inside(&mut self, open: char, names: &dyn Names) -> Result<Node<'a>, Fault> {
        if open == '[' && self.sees(']') {
            return Ok(Node::List(open, Vec::new()));
        }
        let first = if open == '[' && self.sees('±') { None } else { Some(self.equation(names)?) };
        let (start, mut field) = (self.passed, None);
        let mut items = match first {
            Some(first) if open == '[' && self.eat('|')? => {
                // Magma names the ring of a sequence: [K | 0, a].
                field = Some(Box::new(first));
                vec![self.sum(names)?]
            }
            Some(first) if !(open == '[' && self.sees('±')) => vec![first],
            midpoint => {
                self.advance()?;
                return Ok(Node::Ball {
                    midpoint: midpoint.map(Box::new),
                    radius: Box::new(self.sum(names)?),
                });
            }
        };
        let mut has_comma = false;
        while self.eat(',')? {
            has_comma = true;
            if !self.sees(')') {
                items.push(self.equation(names)?);
            }
        }
        if open == '{' && !has_comma {
            self.dialect.allow(differ::BRACES, start)?;
        }
        let node =
            if has_comma || open == '[' { Node::List(open, items) } else { items.remove(0).node };
        Ok(match field {
            Some(field) => {
                Node::In { field, value: Box::new(Expr { node, span: start.to(self.passed) }) }
            }
            None => node,
        })
    }

    fn close(&mut self, open: char, start: Span) -> Result<(), Fault> {
        let close = match open {
            '(' => ')',
            '[' => ']',
            _ => '}',
        };
        match self.token.kind {
            Kind::Symbol(symbol) if symbol == close => self.advance(),
            Kind::Symbol(')' | ']' | '}') => {
                Err(self.token.span.fault(format!("{close} is expected here")))
            }
            _ if matches!(self.token.kind, Kind::End) || self.token.gap == Gap::Prompt => {
                Err(start.fault(format!("this bracket is never closed: add {close}")))
            }
            _ => Err(self.unexpected()),
        }
    }
}
