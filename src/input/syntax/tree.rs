//! Statements and expressions. Sums and products are flat, so only nesting makes a tree deep.

use super::literal::Literal;
use crate::input::fault::Span;

/// An expression and its place.
#[derive(Debug)]
pub struct Expr<'a> {
    pub node: Node<'a>,
    pub span: Span,
}

/// The forms of an expression.
#[derive(Debug)]
pub enum Node<'a> {
    Number(Literal<'a>),
    Name(&'a str),
    /// The `j` of `2j`: Python's imaginary unit, unless a variable has that name.
    Suffix(&'a str),
    /// An integer that is not in ordinary digits, such as a raised exponent.
    Small(i64),
    Text(&'a str),
    Negative(Box<Expr<'a>>),
    Sum(Vec<Expr<'a>>),
    Product(Vec<Expr<'a>>),
    Reciprocal(Box<Expr<'a>>),
    Power {
        base: Box<Expr<'a>>,
        exponent: Box<Expr<'a>>,
    },
    Ball {
        midpoint: Option<Box<Expr<'a>>>,
        radius: Box<Expr<'a>>,
    },
    /// Values between commas, and the bracket that opens them.
    List(char, Vec<Expr<'a>>),
    /// Two or more sides.
    Equation(Vec<Expr<'a>>),
    /// Spellings of one number, as in `j = 12^3 = 1728`.
    Chain(Vec<Expr<'a>>),
    /// A call of a function or a method, a radical, or a sentence that stands for a call.
    Call(Box<Call<'a>>),
    /// A value that is read in a field: `v over K`, `[K | v]` or `Mod(v, G)`.
    In {
        field: Box<Expr<'a>>,
        value: Box<Expr<'a>>,
    },
}

/// A function's name and its arguments.
#[derive(Debug)]
pub struct Call<'a> {
    pub name: &'a str,
    /// The place of the name.
    pub at: Span,
    /// Whether the first argument stood before a point, as in `E.j`.
    pub is_method: bool,
    pub arguments: Vec<Expr<'a>>,
    pub keywords: Vec<(&'a str, Expr<'a>)>,
}

/// An expression, with the name that it is bound to.
#[derive(Debug)]
pub struct Statement<'a> {
    pub target: Option<Target<'a>>,
    pub value: Expr<'a>,
    /// Whether it is the first on its line.
    pub starts_line: bool,
}

/// The left side of an assignment, or a label.
#[derive(Clone, Debug)]
pub struct Target<'a> {
    pub name: &'a str,
    /// The `a` of `K.<a> =`.
    pub generators: Vec<&'a str>,
    /// Whether an argument follows the name, as in `H(x) =`.
    pub is_function: bool,
    pub span: Span,
}

impl<'a> Expr<'a> {
    /// The expression inside another node at the same place.
    pub fn wrapped(self, node: impl FnOnce(Box<Expr<'a>>) -> Node<'a>) -> Self {
        Expr { span: self.span, node: node(Box::new(self)) }
    }

    /// The only one of `parts`, or else the node that joins them. There must be at least one.
    pub fn joined(mut parts: Vec<Expr<'a>>, node: fn(Vec<Expr<'a>>) -> Node<'a>) -> Self {
        let span = parts[0].span.to(parts[parts.len() - 1].span);
        if parts.len() == 1 { parts.remove(0) } else { Expr { node: node(parts), span } }
    }

    /// The expression without a minus sign before it.
    pub fn unsigned(&self) -> &Self {
        match &self.node {
            Node::Negative(inner) => inner,
            _ => self,
        }
    }

    /// Whether this is one number in digits, with or without a sign.
    pub fn is_literal(&self) -> bool {
        matches!(self.unsigned().node, Node::Number(_))
    }

    /// Whether `test` holds for the expression or for one inside it. Outer ones are tested first.
    pub fn any<'e>(&'e self, test: &mut impl FnMut(&'e Self) -> bool) -> bool {
        test(self)
            || match &self.node {
                Node::Negative(inner) | Node::Reciprocal(inner) => inner.any(test),
                Node::Sum(parts)
                | Node::Product(parts)
                | Node::List(_, parts)
                | Node::Equation(parts)
                | Node::Chain(parts) => parts.iter().any(|part| part.any(test)),
                Node::Power { base: first, exponent: second }
                | Node::In { field: first, value: second } => first.any(test) || second.any(test),
                Node::Call(call) => {
                    let keywords = call.keywords.iter().map(|(_, value)| value);
                    call.arguments.iter().chain(keywords).any(|part| part.any(test))
                }
                _ => false,
            }
    }

    /// Whether there is a name or a call in it.
    pub fn is_named(&self) -> bool {
        self.any(&mut |expr| matches!(expr.node, Node::Name(_) | Node::Call(_)))
    }

    /// Whether the name occurs, also with coordinates run on to it, as `a` does in `axy`.
    pub fn mentions(&self, name: &str) -> bool {
        let is_it = |own: &str| own == name || own.trim_end_matches(['x', 'y', 'X', 'Y']) == name;
        self.any(&mut |expr| matches!(expr.node, Node::Name(own) | Node::Suffix(own) if is_it(own)))
    }
}

impl<'a> Node<'a> {
    /// The call of a function without keywords.
    pub fn call(name: &'a str, at: Span, arguments: Vec<Expr<'a>>) -> Self {
        Self::Call(Box::new(Call { name, at, is_method: false, arguments, keywords: Vec::new() }))
    }
}
