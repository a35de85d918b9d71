//! Tokens to a tree: the operators. What could be read in two ways is refused or warned of here.

use super::lexer::Lexer;
use super::literal::Notation;
use super::token::{Gap, Kind, Token};
use super::tree::{Expr, Node};
use crate::input::dialect::{Dialect, differences as differ};
use crate::input::fault::{Fault, Span, quoted};
use crate::input::limits;
use crate::input::remarks::Topic;

/// The room that a sum or a product starts with.
const USUAL_PARTS: usize = 4;

/// Operators that are spelled as names.
const WORDS: &[&str] =
    &["div", "or", "xor", "if", "for", "in", "eq", "ne", "lt", "le", "gt", "ge", "cat"];

pub(super) type Parsed<'a> = Result<Expr<'a>, Fault>;

/// What the statements so far have made of a name. It decides whether `a(x + 1)` is a call.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Unknown,
    /// A row of the table of functions.
    Function,
    /// `QQ` or `K`, which stand for a field unless they are bound.
    ImpliedField,
    /// It is bound to a field or a ring.
    Structure,
    /// It is bound to a function or a polynomial, so a bracket after it would give an argument.
    Map,
    Rational,
    /// It is bound to something else, or is a generator or a constant.
    Other,
}

impl Role {
    /// Whether the name is bound, or has a value of its own.
    pub fn is_known(self) -> bool {
        !matches!(self, Self::Unknown | Self::Function | Self::ImpliedField)
    }

    /// Whether a bracket after the name starts a call that jcert can make.
    pub fn is_callable(self) -> bool {
        matches!(self, Self::Function | Self::ImpliedField | Self::Structure)
    }
}

/// The source of each name's role.
pub trait Names {
    fn role(&self, name: &str) -> Role;
}

/// What the place of a text says about its spelling.
#[derive(Clone, Copy)]
pub struct Context {
    /// Whether `1.5b6` is a number.
    pub bigfloats: bool,
    /// Whether `x = 5` at the end is an equation, because a polynomial is wanted.
    pub wants_polynomial: bool,
    /// Whether a point after the last digits may be a full stop.
    pub has_full_stop: bool,
}

/// Reads the statements of a text, one at a time.
#[derive(Clone)]
pub struct Parser<'a> {
    pub(super) text: &'a str,
    pub(super) dialect: &'a Dialect,
    pub(super) context: Context,
    lexer: Lexer<'a>,
    /// The next token.
    pub(super) token: Token<'a>,
    /// The place of the token before it.
    pub(super) passed: Span,
    depth: usize,
    /// The brackets that are open. Inside one, a line break ends nothing.
    pub(super) open: usize,
    /// Whether the statement at hand has `==`, which asks and does not tell.
    pub(super) compares: bool,
    /// Whether some statement so far binds a name.
    pub(super) is_script: bool,
}

/// The span without the punctuation and the marks that end a sentence or a formula.
fn without_punctuation(text: &str, span: Span, has_full_stop: bool) -> Span {
    let mut rest = &text[span.start..span.end];
    let mut stops = 0;
    loop {
        rest = rest.trim_end();
        let closing =
            ["$", "\\]", "\\)", "\\,", "\\;"].iter().find_map(|mark| rest.strip_suffix(mark));
        let environment = || {
            rest.strip_suffix('}')?
                .rsplit_once("\\end{")
                .filter(|(_, name)| name.len() < 12 && !name.contains('}'))
                .map(|parts| parts.0)
        };
        let stop = || {
            let before = rest
                .strip_suffix(['.', ','])
                .filter(|before| stops == 0 && !before.ends_with('.'))?;
            let digits = before.trim_end_matches(|c: char| c.is_ascii_digit());
            let is_point =
                rest.ends_with('.') && digits.len() < before.len() && !digits.ends_with('.');
            (has_full_stop || !is_point).then_some(before)
        };
        rest = match (closing.or_else(environment), stop()) {
            (Some(shorter), _) => shorter,
            (None, Some(shorter)) => (shorter, stops += 1).0,
            (None, None) => return Span { end: span.start + rest.len(), ..span },
        };
    }
}

impl<'a> Parser<'a> {
    /// A parser of the given span of `text`.
    pub fn new(
        text: &'a str,
        span: Span,
        dialect: &'a Dialect,
        context: Context,
    ) -> Result<Self, Fault> {
        let span = without_punctuation(text, span, context.has_full_stop);
        let mut lexer = Lexer::new(text, span, dialect, context.bigfloats);
        let (token, [compares, is_script]) = (lexer.next()?, [false; 2]);
        let passed = token.span;
        Ok(Self {
            text,
            dialect,
            context,
            lexer,
            token,
            passed,
            depth: 0,
            open: 0,
            compares,
            is_script,
        })
    }

    pub(super) fn advance(&mut self) -> Result<(), Fault> {
        self.passed = self.token.span;
        self.token = self.lexer.next()?;
        Ok(())
    }

    /// The token after the next.
    pub(super) fn peek(&self) -> Option<Token<'a>> {
        self.lexer.clone().next().ok()
    }

    pub(super) fn sees(&self, symbol: char) -> bool {
        matches!(self.token.kind, Kind::Symbol(next) if next == symbol)
            && self.token.gap != Gap::Prompt
    }

    pub(super) fn eat(&mut self, symbol: char) -> Result<bool, Fault> {
        let found = self.sees(symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// The text of a span.
    pub(super) fn at(&self, span: Span) -> &'a str {
        &self.text[span.start..span.end]
    }

    /// The fault of a token that cannot follow a complete expression.
    pub(super) fn unexpected(&self) -> Fault {
        self.token.span.fault(match self.token.kind {
            Kind::Symbol(',') => {
                "unexpected comma: write a number without separators and with a decimal point, \
                 and a curve in square brackets"
            }
            Kind::Symbol(';') => "unexpected semicolon: separate a curve's coefficients with commas",
            Kind::Symbol('±') => "± gives two values: choose a sign, or write a ball in square brackets, as in [1.23 +/- 4e-5]",
            Kind::Symbol(')' | ']' | '}') => "this bracket closes nothing that is open",
            Kind::Symbol('=' | '≔' | ':') => "only a name can be given a value",
            Kind::Symbol('^') | Kind::Superscript(_) => "there are two exponents in a row: add brackets",
            Kind::Symbol('!') => "a factorial is not understood: give its value",
            Kind::Phrase(_) => "these words are out of place here",
            _ => "an operator is expected here",
        })
    }

    pub(super) fn nested<T>(
        &mut self,
        part: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        self.check_depth(1)?;
        self.depth += 1;
        let result = part(self);
        self.depth -= 1;
        result
    }

    /// Refuses a tree that is `more` levels deeper than the brackets that are open, past the limit.
    pub(super) fn check_depth(&self, more: usize) -> Result<(), Fault> {
        if self.depth + more > limits::NESTING {
            let message = format!("the nesting is past the limit of {} levels", limits::NESTING);
            return Err(self.passed.limit(message));
        }
        Ok(())
    }

    pub(super) fn equation(&mut self, names: &dyn Names) -> Parsed<'a> {
        let first = self.sum(names)?;
        if !self.sees('=') {
            return Ok(first);
        }
        let mut sides = vec![first];
        while self.eat('=')? {
            self.compares |= self.at(self.passed) == "==";
            sides.push(self.sum(names)?);
        }
        Ok(Expr::joined(sides, Node::Equation))
    }

    pub(super) fn sum(&mut self, names: &dyn Names) -> Parsed<'a> {
        let first = self.product(names)?;
        if !self.sees('+') && !self.sees('-') {
            return Ok(first);
        }
        let mut terms = Vec::with_capacity(USUAL_PARTS);
        terms.push(first);
        while self.sees('+') || self.sees('-') {
            let (negative, sign) = (self.sees('-'), self.token);
            self.advance()?;
            let attached = self.token.gap == Gap::None;
            self.refuse_increment(&terms[terms.len() - 1], negative)?;
            let plus_minus = !negative && attached && self.sees('-');
            let term = self.product(names)?;
            let both_literal = term.is_literal() && terms[terms.len() - 1].is_literal();
            if sign.gap == Gap::Line && attached && both_literal {
                return Err(sign.span.fault(
                    "this line may be a second value: give one value, or use `jcert batch`",
                ));
            }
            if sign.gap >= Gap::Wide && self.open == 0 && (attached || negative && both_literal) {
                self.dialect.warn(
                    Topic::JoinedTerms,
                    "a line or formula that starts with a sign was joined to the one before, as a \
                     further term; if it is a second value, use `jcert batch`",
                );
            } else if sign.gap == Gap::Line
                && self.open == 0
                && (self.is_script || !self.context.wants_polynomial)
            {
                self.dialect.allow(differ::SIGN_AFTER_BREAK, sign.span)?;
            }
            if plus_minus && term.is_literal() {
                self.refuse_error_bar(sign.span, &term)?;
            }
            terms.push(if negative { term.wrapped(Node::Negative) } else { term });
        }
        Ok(Expr::joined(terms, Node::Sum))
    }

    /// Refuses the second sign in `u-- - v`, where GP and Mathematica change u.
    fn refuse_increment(&self, before: &Expr, negative: bool) -> Result<(), Fault> {
        let ends_operand =
            |token: Token| matches!(token.kind, Kind::Symbol('+' | '-')) || token.gap >= Gap::Line;
        if self.sees(if negative { '-' } else { '+' })
            && before.is_named()
            && self.peek().is_some_and(ends_operand)
        {
            return Err(self
                .token
                .span
                .fault("++ and -- change a variable in some systems: write one sign"));
        }
        Ok(())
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

    pub(super) fn product(&mut self, names: &dyn Names) -> Parsed<'a> {
        let first = self.signed(names)?;
        if matches!(self.token.kind, Kind::End | Kind::Symbol('+' | '-' | ',' | ')' | ']')) {
            return Ok(first);
        }
        let mut factors = Vec::with_capacity(USUAL_PARTS);
        factors.push(first);
        loop {
            let starts_operand = matches!(
                self.token.kind,
                Kind::Number(_)
                    | Kind::Name(_)
                    | Kind::Fraction
                    | Kind::Symbol('(' | '{' | '√' | '∛' | '∜')
            );
            let factor = if self.eat('*')? {
                self.signed(names)?
            } else if self.eat('/')? {
                self.divisor(&factors, names)?
            } else if starts_operand && (self.token.gap < Gap::Line || self.open > 0) {
                self.implicit_factor(&factors[factors.len() - 1], names)?
            } else {
                return Ok(Expr::joined(factors, Node::Product));
            };
            factors.push(factor);
        }
    }

    /// The reciprocal of what follows a sign of division, which follows `factors`.
    fn divisor(&mut self, factors: &[Expr], names: &dyn Names) -> Parsed<'a> {
        let (sign, divisor) = (self.passed, self.signed(names)?);
        // Python and Julia divide exactly if one side is of a library's type.
        let is_typed = |expr: &Expr| {
            expr.any(&mut |part| match &part.node {
                Node::Name(name) => names.role(name) != Role::Rational,
                Node::Call(call) => call.name != "pow",
                _ => false,
            })
        };
        if self.at(sign) == "//" {
            let previous = &factors[factors.len() - 1];
            if matches!(previous.node, Node::Reciprocal(_))
                && !self.text[..previous.span.start].trim_end().ends_with("//")
            {
                return Err(sign.fault("Julia works // out before /: add brackets"));
            }
        } else if let Some(row) = differ::QUOTIENTS.into_iter().find(|row| self.dialect.doubts(row))
            && !is_typed(&divisor)
            && !factors.iter().rev().take(USUAL_PARTS).any(is_typed)
        {
            self.dialect.allow(row, sign)?;
        }
        Ok(divisor.wrapped(Node::Reciprocal))
    }

    /// A factor that follows `previous` without a `*`.
    fn implicit_factor(&mut self, previous: &Expr, names: &dyn Names) -> Parsed<'a> {
        let Token { kind, span, gap } = self.token;
        let after_exponent = matches!(previous.unsigned().node, Node::Power { .. })
            && !self.at(self.passed).ends_with(|c: char| c.is_ascii_alphanumeric());
        match kind {
            Kind::Name("mod" | "modulo" | "GF") => return Err(span.finite_field()),
            _ if gap >= Gap::Line => {
                return Err(span.fault("an operator or a comma is missing before this line"));
            }
            // In 2^{12}3^{3} it is plain where the exponent ends.
            Kind::Number(_) if !after_exponent => {
                return Err(span.fault(
                    "an operator is missing before this number: write * or ^, or remove the space",
                ));
            }
            Kind::Name(name) if name.starts_with('%') => {
                return Err(
                    span.fault("a remainder or a percentage is not understood: give its value")
                );
            }
            Kind::Name(name) if WORDS.contains(&name) => {
                return Err(
                    span.fault(format!("the operator `{name}` is not understood: give the value"))
                );
            }
            _ if matches!(previous.node, Node::Reciprocal(_)) => {
                return Err(span.fault(
                    "it is ambiguous whether this is in the denominator: write 1/2*a or 1/(2*a)",
                ));
            }
            _ if gap == Gap::Wide => self
                .dialect
                .warn(Topic::JoinedFactors, "two formulas that stand apart were multiplied"),
            Kind::Name(name) if matches!(previous.node, Node::Name(own) if [own, name].iter().all(|own| names.role(own) == Role::Rational)) => {
                self.dialect.allow(differ::NAMES_APART, span)?
            }
            _ if !previous.is_literal() => self.dialect.allow(differ::JUXTAPOSITION, span)?,
            Kind::Name("r" | "R" | "L" | "l") if gap == Gap::None => {
                self.dialect.allow(differ::RAW_INTEGER, span)?
            }
            _ => {}
        }
        let factor = self.power(names)?;
        let is_plain_fraction = |parts: &[Expr]| matches!(parts, [top, Expr { node: Node::Reciprocal(bottom), .. }] if top.is_literal() && bottom.is_literal());
        match (&previous.unsigned().node, &factor.node) {
            (Node::Number(_) | Node::Ball { .. }, &Node::Name(name @ ("j" | "J")))
                if gap == Gap::None =>
            {
                return Ok(Expr { node: Node::Suffix(name), span });
            }
            (&Node::Name(name), _)
                if self.at(span) == "("
                    && gap == Gap::None
                    && !names.role(name).is_known()
                    && !factor.is_named() =>
            {
                return Err(unknown_function(name, previous.unsigned().span));
            }
            (Node::Number(n), Node::Number(_)) if n.notation != Notation::Integer => {
                return Err(factor.span.fault(
                    "this may be an error bar: write a ball as [1.23 +/- 4e-5], or write *",
                ));
            }
            (Node::Number(_), Node::Number(_)) => {
                self.dialect.warn(
                    Topic::Digits,
                    "digits in brackets after a number were taken as a factor, not as an error bar",
                );
            }
            (Node::Number(_), Node::Product(parts))
                if matches!(kind, Kind::Fraction) && is_plain_fraction(parts) =>
            {
                self.dialect.warn(Topic::Digits, "a fraction after a number was taken as a factor, not as part of a mixed number");
            }
            _ => {}
        }
        Ok(factor)
    }

    fn signed(&mut self, names: &dyn Names) -> Parsed<'a> {
        let (start, mut negative) = (self.token.span, false);
        while self.sees('+') || self.sees('-') {
            negative ^= self.sees('-');
            self.advance()?;
        }
        let power = self.power(names)?;
        let span = start.to(power.span);
        Ok(if negative { Expr { node: Node::Negative(Box::new(power)), span } } else { power })
    }

    fn power(&mut self, names: &dyn Names) -> Parsed<'a> {
        let base = self.operand(names)?;
        let exponent = if let Kind::Superscript(exponent) = self.token.kind {
            self.advance()?;
            Expr { node: Node::Small(exponent), span: self.passed }
        } else if self.eat('^')? {
            self.nested(|parser| parser.signed(names))?
        } else {
            return Ok(base);
        };
        let span = base.span.to(exponent.span);
        Ok(Expr { node: Node::Power { base: Box::new(base), exponent: Box::new(exponent) }, span })
    }
}

/// The fault of a call that no row of the table of functions has.
pub fn unknown_function(name: &str, at: Span) -> Fault {
    if matches!(name, "csv" | "tsv" | "txt" | "dat" | "json" | "jsonl" | "xlsx") {
        return at.fault("this looks like the name of a file: write @FILE to read one value from it, or use `jcert batch` for a table");
    }
    at.fault(format!(
        "{} is not a known function: give its value, or write * for a product",
        quoted(name)
    ))
}
