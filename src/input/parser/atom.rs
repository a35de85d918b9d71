//! The operands: numbers, names, calls and everything in brackets.

use super::{Parsed, Parser};
use crate::input::fault::{Fault, Span, quoted};
use crate::input::lexer::Kind;
use crate::input::syntax::{Constructor, Expr, Node};

impl<'a> Parser<'a> {
    pub(super) fn atom(&mut self) -> Parsed<'a> {
        let (kind, start) = (self.token.kind, self.token.span);
        if !matches!(
            kind,
            Kind::Number(_) | Kind::Name(_) | Kind::Fraction | Kind::Symbol('(' | '[' | '{' | '√')
        ) {
            return Err(start.fault("a number, a variable or a bracket is expected here"));
        }
        self.advance()?;
        let node = match kind {
            Kind::Number(literal) => Node::Number(literal),
            Kind::Name(name) => self.named(name)?,
            Kind::Symbol('√') => self.nested(Self::radical)?,
            Kind::Symbol(open) => self.nested(|parser| parser.bracketed(open))?,
            _ => self.nested(Self::fraction)?,
        };
        Ok(Expr { node, span: start.to(self.passed) })
    }

    /// What follows `√`, which binds only the next operand.
    fn radical(&mut self) -> Result<Node<'a>, Fault> {
        if self.sees('[') {
            return Err(self
                .token
                .span
                .fault("only square roots are understood: give the field with --field"));
        }
        let negative = self.eat('-')?;
        let radicand = self.atom()?;
        Ok(Node::Sqrt(Box::new(if negative { radicand.wrapped(Node::Negative) } else { radicand })))
    }

    fn fraction(&mut self) -> Result<Node<'a>, Fault> {
        let mut part = || match self.sees('{') {
            true => self.atom(),
            false => Err(self.token.span.fault("\\frac needs braces, as in \\frac{1}{2}")),
        };
        Ok(Node::Product(vec![part()?, part()?.wrapped(Node::Reciprocal)]))
    }

    /// A name, or the call that it starts.
    fn named(&mut self, name: &'a str) -> Result<Node<'a>, Fault> {
        let span = self.passed;
        let called = self.sees('(') || self.sees('[');
        let constructor = match name {
            _ if Some(name) == self.generator => return Ok(Node::Name(name)),
            "sqrt" | "Sqrt" | "SquareRoot" if called => {
                let [radicand] = self.arguments(span, "sqrt(5)")?;
                return Ok(Node::Sqrt(radicand));
            }
            "sqrt" => return self.nested(Self::radical),
            "Mod" if called => {
                let [value, modulus] = self.arguments(span, "Mod(a + 1, a^2 - 5)")?;
                return Ok(Node::Mod { value, modulus });
            }
            "ellinit" | "EllipticCurve" if called => Constructor::Curve,
            "Q" | "QQ" | "ℚ" | "nfinit" | "bnfinit" | "NumberField" if called => {
                Constructor::Field
            }
            _ if called && self.gap().is_empty() && is_word(name) => {
                return Err(span.fault(format!(
                    "{} is not a known function: give its value, or write * for a product",
                    quoted(name)
                )));
            }
            _ => return Ok(Node::Name(name)),
        };
        Ok(Node::Constructor(constructor, self.call()?))
    }

    fn call(&mut self) -> Result<Vec<Expr<'a>>, Fault> {
        let open = if self.sees('[') { '[' } else { '(' };
        self.advance()?;
        let start = self.passed;
        self.nested(|parser| {
            let first = parser.equation()?;
            parser.items(first, open, start)
        })
    }

    fn arguments<const N: usize>(
        &mut self,
        name: Span,
        example: &str,
    ) -> Result<[Box<Expr<'a>>; N], Fault> {
        let arguments = <[Expr; N]>::try_from(self.call()?).map_err(|_| {
            name.to(self.passed).fault(format!("wrong number of arguments: write, say, {example}"))
        })?;
        Ok(arguments.map(Box::new))
    }

    /// What follows an opening bracket: a group, a list or a ball.
    fn bracketed(&mut self, open: char) -> Result<Node<'a>, Fault> {
        let start = self.passed;
        if open == '[' && self.sees('±') {
            return self.ball(None, start);
        }
        let mut first = self.equation()?;
        if open == '[' && self.sees('±') {
            return self.ball(Some(Box::new(first)), start);
        }
        // Magma names the ring of a sequence: [K | 0, a].
        if open == '[' && first.names_a_number_field() && self.eat('|')? {
            first = self.sum()?;
        }
        let mut items = self.items(first, open, start)?;
        Ok(if items.len() == 1 && open != '[' {
            items.remove(0).node
        } else {
            Node::List(open, items)
        })
    }

    fn ball(&mut self, midpoint: Option<Box<Expr<'a>>>, start: Span) -> Result<Node<'a>, Fault> {
        self.advance()?;
        let radius = Box::new(self.sum()?);
        self.close('[', start)?;
        Ok(Node::Ball { midpoint, radius })
    }

    /// `first` and the items after it, up to the closing bracket.
    fn items(&mut self, first: Expr<'a>, open: char, start: Span) -> Result<Vec<Expr<'a>>, Fault> {
        let mut items = vec![first];
        while self.eat(',')? {
            items.push(self.equation()?);
        }
        self.close(open, start)?;
        Ok(items)
    }

    fn close(&mut self, open: char, start: Span) -> Result<(), Fault> {
        let close = match open {
            '(' => ')',
            '[' => ']',
            _ => '}',
        };
        match self.token.kind {
            Kind::Symbol(symbol) if symbol == close => self.advance(),
            Kind::End => Err(start.fault(format!("this bracket is never closed: add {close}"))),
            Kind::Symbol(')' | ']' | '}') => {
                Err(self.token.span.fault(format!("{close} is expected here")))
            }
            _ => Err(self.unexpected()),
        }
    }
}

/// Whether the name has several letters, as a function's has.
fn is_word(name: &str) -> bool {
    name.chars().filter(|c| c.is_alphabetic()).count() > 1
}
