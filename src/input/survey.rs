//! What an expression mentions, which decides where it is evaluated.

use super::fault::{Fault, Span, quoted};
use super::literal::{Literal, Notation};
use super::syntax::{Expr, Node};

/// What becomes of a decimal: the public choices, and those for places that allow no approximation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    Exact,
    LastPlace,
    Refuse,
    /// Refuse it, where bounds on the degree and the height would be no remedy.
    RefuseOutright,
    /// The same in a table, where `2.62537E+17` is a sign of damage.
    RefuseInCell,
    /// Take it as exact unless it shows that sign. A flag for a whole table does not vouch for that.
    ExactIfComplete,
}

impl Rule {
    /// The rule for a place that allows no approximation.
    pub fn for_coefficients(self) -> Self {
        if matches!(self, Self::LastPlace | Self::Refuse) { Self::RefuseOutright } else { self }
    }

    pub fn is_exact(self) -> bool {
        matches!(self, Self::Exact | Self::ExactIfComplete)
    }
}

/// The first use of a name.
#[derive(Clone, Copy, Debug)]
pub struct Mention<'a> {
    pub name: &'a str,
    pub span: Span,
    /// Whether every use is a suffix, as in `2j`.
    pub only_suffix: bool,
}

/// The inventory of one or more expressions, whose constant parts are known to be constant.
pub struct Survey<'e, 'a> {
    decimals: Rule,
    /// The names outside any `Mod`.
    pub names: Vec<Mention<'a>>,
    /// The radicand and the place of each square root.
    pub roots: Vec<(&'e Expr<'a>, Span)>,
    /// The value and the modulus of each `Mod`.
    pub residues: Vec<(&'e Expr<'a>, &'e Expr<'a>)>,
    /// The first ball or rounded decimal.
    pub approximation: Option<Span>,
    /// The first decimal that is taken as exact.
    pub exact_decimal: Option<Span>,
    /// The first number such as `2e+5`, which is ambiguous beside a variable `e`.
    exponent_letter: Option<(char, Span)>,
}

/// Where in an expression the survey is.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Free,
    /// The midpoint or the radius of a ball, where decimals are exact.
    Ball,
    Exponent,
    Radicand,
}

/// No valid input has more names than x, y, a generator and the spellings of i.
const MOST_NAMES: usize = 8;

impl<'e, 'a> Survey<'e, 'a> {
    /// The survey of `parts`.
    pub fn of(parts: &'e [Expr<'a>], decimals: Rule) -> Result<Self, Fault> {
        let mut survey = Self {
            decimals,
            names: Vec::new(),
            roots: Vec::new(),
            residues: Vec::new(),
            approximation: None,
            exact_decimal: None,
            exponent_letter: None,
        };
        parts.iter().try_for_each(|part| survey.visit(part, Place::Free))?;
        Ok(survey)
    }

    /// Refuses a ball.
    pub fn require_exact(&self) -> Result<(), Fault> {
        let fault =
            |span: Span| span.fault("this number must be exact: a ball is not allowed here");
        self.approximation.map(fault).map_or(Ok(()), Err)
    }

    /// Refuses `2e+5` where `e` is the variable.
    pub fn check_exponents_against(&self, variable: &str) -> Result<(), Fault> {
        match self.exponent_letter {
            Some((letter, span)) if variable.chars().eq([letter]) => Err(span.fault(format!(
                "{letter} is the variable, so this is ambiguous: write 2*{letter} + 5 or 2*10^5"
            ))),
            _ => Ok(()),
        }
    }

    fn visit(&mut self, expr: &'e Expr<'a>, place: Place) -> Result<(), Fault> {
        let span = expr.span;
        match &expr.node {
            Node::Small(_) => {}
            Node::Number(literal) => {
                self.exponent_letter =
                    self.exponent_letter.or(literal.exponent_letter.map(|letter| (letter, span)));
                self.number(literal, span, place)?;
            }
            Node::Negative(inner) | Node::Reciprocal(inner) => self.visit(inner, place)?,
            Node::Sum(parts) | Node::Product(parts) => {
                parts.iter().try_for_each(|part| self.visit(part, place))?;
            }
            Node::Power { base, exponent } => {
                self.visit(base, place)?;
                self.visit(exponent, Place::Exponent)?;
            }
            Node::List(..) => {
                return Err(span.fault(
                    "a list is out of place here: group with ( ), and write a ball as [1.23 +/- 4e-5]",
                ));
            }
            Node::Constructor(..) | Node::Equation(_) => {
                return Err(span.fault("a number is expected here, not a curve, field or equation"));
            }
            _ if place != Place::Free => return Err(not_constant(span, place)),
            Node::Name(name) => self.mention(name, span, false)?,
            Node::Suffix(name) => self.mention(name, span, true)?,
            Node::Sqrt(radicand) => {
                self.visit(radicand, Place::Radicand)?;
                self.roots.push((radicand, span));
            }
            Node::Mod { value, modulus } => self.residues.push((value, modulus)),
            Node::Ball { midpoint, radius } => {
                self.approximation.get_or_insert(span);
                midpoint
                    .iter()
                    .chain([radius])
                    .try_for_each(|part| self.visit(part, Place::Ball))?;
            }
        }
        Ok(())
    }

    fn number(&mut self, literal: &Literal, span: Span, place: Place) -> Result<(), Fault> {
        match (literal.notation, self.decimals) {
            (Notation::Integer, _) => {}
            (Notation::Decimal, _) if place == Place::Ball => {}
            (_, Rule::RefuseInCell | Rule::ExactIfComplete) if literal.hides_digits() => {
                return Err(span.fault(
                    "this number has lost digits, as in a spreadsheet: export the column as text, \
                     or write an exact power of ten as 10^17",
                ));
            }
            (Notation::Decimal, rule) if rule.is_exact() => {
                _ = self.exact_decimal.get_or_insert(span)
            }
            _ if place != Place::Free => return Err(not_constant(span, place)),
            (Notation::Decimal, Rule::Refuse) => {
                return Err(span.fault(
                    "a decimal may be exact or rounded: add --exact if it is exact, or give \
                     --degree with --height or --log-height if it is an approximation",
                ));
            }
            (Notation::Decimal, Rule::RefuseOutright | Rule::RefuseInCell) => {
                return Err(span.fault(
                    "this number must be exact: write a fraction, or add --exact if it is exact as written",
                ));
            }
            _ => _ = self.approximation.get_or_insert(span),
        }
        Ok(())
    }

    fn mention(&mut self, name: &'a str, span: Span, suffix: bool) -> Result<(), Fault> {
        if let Some(known) = self.names.iter_mut().find(|known| known.name == name) {
            known.only_suffix &= suffix;
        } else if self.names.len() < MOST_NAMES {
            self.names.push(Mention { name, span, only_suffix: suffix });
        } else {
            return Err(
                span.fault(format!("{} is one name too many: use one variable", quoted(name)))
            );
        }
        Ok(())
    }
}

fn not_constant(span: Span, place: Place) -> Fault {
    span.fault(match place {
        Place::Exponent => "an exponent must be an exact integer",
        Place::Radicand => {
            "only an exact rational number can go under a square root: give the field with --field"
        }
        _ => "the midpoint and the radius of a ball must be finite real numbers",
    })
}
