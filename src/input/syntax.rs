//! The tree of an expression. Sums and products are flat, so only nesting makes it deep.

use super::fault::Span;
use super::literal::Literal;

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
    Negative(Box<Expr<'a>>),
    Sum(Vec<Expr<'a>>),
    Product(Vec<Expr<'a>>),
    Reciprocal(Box<Expr<'a>>),
    Power {
        base: Box<Expr<'a>>,
        exponent: Box<Expr<'a>>,
    },
    Sqrt(Box<Expr<'a>>),
    Mod {
        value: Box<Expr<'a>>,
        modulus: Box<Expr<'a>>,
    },
    Ball {
        midpoint: Option<Box<Expr<'a>>>,
        radius: Box<Expr<'a>>,
    },
    /// Values between commas, and the bracket that opens them.
    List(char, Vec<Expr<'a>>),
    /// `ellinit(…)`, `NumberField(…)` and the like.
    Constructor(Constructor, Vec<Expr<'a>>),
    /// The difference of the two sides of an equation.
    Equation(Box<Expr<'a>>),
}

/// What a constructor of PARI/GP, Sage or Magma builds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constructor {
    Curve,
    Field,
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

    /// Whether this is a usual name for Q or a number field. `F` or `p` may mean a finite field.
    pub fn names_a_number_field(&self) -> bool {
        matches!(self.node, Node::Name("Q" | "QQ" | "K" | "L" | "nf" | "bnf"))
    }

    /// The first variable in a polynomial.
    pub fn first_name(&self) -> Option<&'a str> {
        match &self.node {
            Node::Name(name) | Node::Suffix(name) => Some(name),
            Node::Negative(inner) | Node::Reciprocal(inner) | Node::Power { base: inner, .. } => {
                inner.first_name()
            }
            Node::Sum(parts) | Node::Product(parts) => parts.iter().find_map(Self::first_name),
            _ => None,
        }
    }
}
