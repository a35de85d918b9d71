//! Tokens to a tree: the operators. What could be read in two ways is refused here.

mod atom;

use super::fault::{Fault, Span};
use super::lexer::{Kind, Lexer, Token};
use super::limits;
use super::literal::Notation;
use super::syntax::{Expr, Node};

type Parsed<'a> = Result<Expr<'a>, Fault>;

/// The tree of the given span of `text`. `generator` is the name of the field's variable.
pub fn parse<'a>(text: &'a str, span: Span, generator: Option<&'a str>) -> Parsed<'a> {
    let mut lexer = Lexer::new(text, span, generator);
    let token = lexer.next()?;
    if let Kind::End = token.kind {
        return Err(token.span.fault("the value is empty"));
    }
    let mut parser = Parser { text, lexer, token, passed: token.span, depth: 0, generator };
    let tree = parser.equation()?;
    match parser.token.kind {
        Kind::End => Ok(tree),
        _ => Err(parser.unexpected()),
    }
}

struct Parser<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
    /// The next token.
    token: Token<'a>,
    /// The place of the token before it.
    passed: Span,
    depth: usize,
    generator: Option<&'a str>,
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<(), Fault> {
        self.passed = self.token.span;
        self.token = self.lexer.next()?;
        Ok(())
    }

    fn sees(&self, symbol: char) -> bool {
        matches!(self.token.kind, Kind::Symbol(next) if next == symbol)
    }

    fn eat(&mut self, symbol: char) -> Result<bool, Fault> {
        let found = self.sees(symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// The spacing before the next token.
    fn gap(&self) -> &'a str {
        self.text.get(self.passed.end..self.token.span.start).unwrap_or_default()
    }

    fn starts_line(&self) -> bool {
        self.gap().contains('\n') && !self.gap().contains('\\')
    }

    /// The fault of a token that cannot follow a complete expression.
    fn unexpected(&self) -> Fault {
        self.token.span.fault(match self.token.kind {
            Kind::Symbol(',') => {
                "unexpected comma: write a number without separators and with a decimal point, \
                 and a curve in square brackets"
            }
            Kind::Symbol('±') => "a ball needs square brackets, as in [1.23 +/- 4e-5]",
            Kind::Symbol(')' | ']' | '}') => "this bracket closes nothing that is open",
            Kind::Symbol('=') => "unexpected =: an equation has two sides",
            Kind::Symbol('^') | Kind::Superscript(_) => "two exponents in a row: add brackets",
            _ => "an operator is expected here",
        })
    }

    fn nested<T>(&mut self, part: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        if self.depth == limits::NESTING {
            let message = format!("the nesting is past the limit of {} levels", limits::NESTING);
            return Err(self.passed.limit(message));
        }
        self.depth += 1;
        let result = part(self);
        self.depth -= 1;
        result
    }

    fn equation(&mut self) -> Parsed<'a> {
        let left = self.sum()?;
        if !self.eat('=')? {
            return Ok(left);
        }
        let right = self.sum()?.wrapped(Node::Negative);
        Ok(Expr::joined(vec![left, right], Node::Sum).wrapped(Node::Equation))
    }

    fn sum(&mut self) -> Parsed<'a> {
        let mut terms = vec![self.product()?];
        while self.sees('+') || self.sees('-') {
            let (negative, start) = (self.sees('-'), self.token.span);
            let on_new_line = self.starts_line();
            self.advance()?;
            let attached = self.gap().is_empty();
            let plus_minus = !negative && attached && self.sees('-');
            let term = self.product()?;
            let is_number = |term: &Expr| matches!(term.unsigned().node, Node::Number(_));
            if on_new_line && attached && is_number(&term) && is_number(&terms[terms.len() - 1]) {
                return Err(start.fault(
                    "this line may be a second value: give one value, or use `jcert batch`",
                ));
            }
            if plus_minus && is_number(&term) {
                self.refuse_error_bar(start, &term)?;
            }
            terms.push(if negative { term.wrapped(Node::Negative) } else { term });
        }
        Ok(Expr::joined(terms, Node::Sum))
    }

    /// Refuses `1.5+-0.1` and `15 +- 1`, but not the `x^2+-3` that a script may print.
    fn refuse_error_bar(&self, plus: Span, term: &Expr) -> Result<(), Fault> {
        let number = term.unsigned();
        let decimal = matches!(number.node, Node::Number(n) if n.notation != Notation::Integer);
        if decimal || self.text[..number.span.start].ends_with(' ') {
            return Err(plus.fault("+- is ambiguous: write a ball as [1.23 +/- 4e-5], or write -"));
        }
        Ok(())
    }

    fn product(&mut self) -> Parsed<'a> {
        let mut factors = vec![self.signed()?];
        loop {
            let factor = if self.eat('*')? {
                self.signed()?
            } else if self.eat('/')? {
                self.signed()?.wrapped(Node::Reciprocal)
            } else if let Kind::Number(_)
            | Kind::Name(_)
            | Kind::Fraction
            | Kind::Symbol('(' | '{' | '√') = self.token.kind
            {
                self.implicit_factor(&factors[factors.len() - 1])?
            } else {
                return Ok(merge_imaginary_root(factors));
            };
            factors.push(factor);
        }
    }

    /// A factor that follows `previous` without a `*`.
    fn implicit_factor(&mut self, previous: &Expr) -> Parsed<'a> {
        let (span, attached) = (self.token.span, self.gap().is_empty());
        if self.starts_line() {
            return Err(span.fault(
                "this line may be a second value: give one value, or use `jcert batch`; \
                 to continue the line above, end it with \\",
            ));
        }
        if let Kind::Number(_) = self.token.kind {
            return Err(span.fault(
                "an operator is missing before this number: write * or ^, or remove the space",
            ));
        }
        if let Node::Reciprocal(_) = previous.node {
            return Err(span.fault(
                "it is ambiguous whether this is in the denominator: write 1/2*a or 1/(2*a)",
            ));
        }
        let factor = self.power()?;
        match (&previous.unsigned().node, &factor.node) {
            (Node::Number(_) | Node::Ball { .. }, &Node::Name(name @ ("j" | "J"))) if attached => {
                Ok(Expr { node: Node::Suffix(name), span })
            }
            (Node::Number(n), Node::Number(_)) if n.notation != Notation::Integer => Err(factor
                .span
                .fault("this may be an error bar: write a ball as [1.23 +/- 4e-5], or write *")),
            _ => Ok(factor),
        }
    }

    fn signed(&mut self) -> Parsed<'a> {
        let (start, mut negative) = (self.token.span, false);
        while self.sees('+') || self.sees('-') {
            negative ^= self.sees('-');
            self.advance()?;
        }
        let power = self.power()?;
        let span = start.to(power.span);
        Ok(if negative { Expr { node: Node::Negative(Box::new(power)), span } } else { power })
    }

    fn power(&mut self) -> Parsed<'a> {
        let base = self.atom()?;
        let exponent = if let Kind::Superscript(exponent) = self.token.kind {
            self.advance()?;
            Expr { node: Node::Small(exponent), span: self.passed }
        } else if self.eat('^')? {
            self.nested(Self::signed)?
        } else {
            return Ok(base);
        };
        let span = base.span.to(exponent.span);
        Ok(Expr { node: Node::Power { base: Box::new(base), exponent: Box::new(exponent) }, span })
    }
}

/// The product, with `I*sqrt(3)` read as `sqrt(-3)`, which needs only one quadratic field.
fn merge_imaginary_root(mut factors: Vec<Expr>) -> Expr {
    let unit = factors.iter().position(|f| matches!(f.unsigned().node, Node::Name("I" | "i")));
    let root = factors.iter().position(|factor| {
        matches!(&factor.unsigned().node, Node::Sqrt(n) if matches!(n.node, Node::Number(_)))
    });
    if let (Some(unit), Some(root)) = (unit, root) {
        if let Node::Sqrt(radicand) = &mut unsigned_mut(&mut factors[root]).node {
            let inner = std::mem::replace(&mut radicand.node, Node::Small(0));
            radicand.node = Node::Negative(Box::new(Expr { node: inner, span: radicand.span }));
        }
        unsigned_mut(&mut factors[unit]).node = Node::Small(1);
    }
    Expr::joined(factors, Node::Product)
}

fn unsigned_mut<'e, 'a>(expr: &'e mut Expr<'a>) -> &'e mut Expr<'a> {
    match expr.node {
        Node::Negative(ref mut inner) => inner,
        _ => expr,
    }
}
