//! The operands: numbers, names, calls, radicals and everything in brackets.

use super::parser::{Names, Parsed, Parser};
use super::token::{Gap, Kind};
use super::tree::{Call, Expr, Node};
use crate::input::fault::{Fault, Span, quoted};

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
                    self.warn(
                        "joined digits",
                        "two lines were joined into one number, as if a terminal had wrapped it; if \
                         they are two values, use `jcert batch`; if not, end the first with \\",
                    );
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
            Expr {
                node: Node::Small(if sign == '√' {
                    2
                } else if sign == '∛' {
                    3
                } else {
                    4
                }),
                span: at,
            }
        };
        let negative = self.eat('-')?;
        let radicand = self.atom(names)?;
        Ok(Node::call(
            "Surd",
            at,
            vec![if negative { radicand.wrapped(Node::Negative) } else { radicand }, order],
        ))
    }

    fn fraction(&mut self, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let mut part = || match self.sees('{') {
            true => self.atom(names),
            false => Err(self.token.span.fault("\\frac needs braces, as in \\frac{1}{2}")),
        };
        Ok(Node::Product(vec![part()?, part()?.wrapped(Node::Reciprocal)]))
    }

    /// A name, or the call that it starts.
    fn named(&mut self, name: &'a str, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let at = self.passed;
        if FINITE.iter().any(|finite| {
            name.strip_prefix(finite).is_some_and(|rest| rest.is_empty() || rest.starts_with('_'))
        }) && !names.is_known(name)
        {
            return Err(at.finite_field());
        }
        let opens = (self.sees('(') || self.sees('[')) && self.token.gap < Gap::Line;
        if name == "ext" && self.eat('<')? {
            return self.nested(|parser| parser.extension(at, names));
        }
        if opens && names.is_callable(name) {
            return self.called(name, at, names);
        }
        if name == "sqrt" && !names.is_known(name) {
            return self.nested(|parser| parser.radical('√', names));
        }
        let stem = name.trim_end_matches(['x', 'y', 'X', 'Y']);
        let is_word = stem.chars().filter(|c| c.is_alphabetic()).count() > 1;
        if opens
            && self.token.gap == Gap::None
            && is_word
            && !names.is_known(name)
            && !names.is_known(stem)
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
        if square && !names.is_function(name) {
            // Sage's QQ['x'] and QQ[sqrt(5)].
            call.arguments.insert(0, Expr { node: Node::Name(name), span: at });
            call.name = "[]";
        }
        if name != "Mod" {
            return Ok(Node::Call(Box::new(call)));
        }
        let [value, modulus] = <[Expr; 2]>::try_from(call.arguments).map_err(|_| {
            at.to(self.passed).fault("wrong number of arguments: write, say, Mod(a + 1, a^2 - 5)")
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

/// The fault of a call that no row of the table of functions has.
pub fn unknown_function(name: &str, at: Span) -> Fault {
    at.fault(format!(
        "{} is not a known function: give its value, or write * for a product",
        quoted(name)
    ))
}
