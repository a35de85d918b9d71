//! The sentences that Sage, Magma and Oscar print for a curve or a field. Each stands for a call.

use super::parser::{Names, Parsed, Parser};
use super::token::{Gap, Kind, Phrase};
use super::tree::{Call, Expr, Node};
use crate::input::fault::Fault;

impl<'a> Parser<'a> {
    pub(super) fn eat_phrase(&mut self, phrase: Phrase) -> Result<bool, Fault> {
        let found = matches!(self.token.kind, Kind::Phrase(next) if next == phrase)
            && self.token.gap != Gap::Prompt;
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    /// The sentence that starts with the next token.
    pub(super) fn sentence(
        &mut self,
        phrase: Phrase,
        names: &dyn Names,
    ) -> Result<Node<'a>, Fault> {
        let at = self.token.span;
        self.advance()?;
        match phrase {
            Phrase::Curve => {
                let field = self.base(names)?;
                self.eat_phrase(Phrase::Polynomial)?;
                let equation = self.equation(names)?;
                let field = if field.is_some() { field } else { self.base(names)? };
                Ok(Node::call("EllipticCurve", at, field.into_iter().chain([equation]).collect()))
            }
            Phrase::NumberField => self.number_field(names),
            Phrase::Cyclotomic => {
                let order = self.product(names)?;
                if self.eat_phrase(Phrase::Degree)? {
                    self.product(names)?;
                }
                Ok(Node::call("CyclotomicField", at, vec![order]))
            }
            _ => Err(at.fault("a number, a variable or a bracket is expected here")),
        }
    }

    /// The field after `over`, if that word comes next.
    fn base(&mut self, names: &dyn Names) -> Result<Option<Expr<'a>>, Fault> {
        if !self.eat_phrase(Phrase::Over)? {
            return Ok(None);
        }
        if matches!(self.token.kind, Kind::Name("its")) {
            return Err(self.token.span.fault(
                "the sentence does not say what the base field is: give the lines that define the fields",
            ));
        }
        self.product(names).map(Some)
    }

    /// The value, in the field after `over` if that word comes next.
    pub(super) fn over_base(&mut self, value: Expr<'a>, names: &dyn Names) -> Parsed<'a> {
        Ok(match self.base(names)? {
            Some(field) => value.wrapped(|value| Node::In { field: Box::new(field), value }),
            None => value,
        })
    }

    /// What follows `Number Field`: `in a with defining polynomial … with a = 2.23? over …`.
    fn number_field(&mut self, names: &dyn Names) -> Result<Node<'a>, Fault> {
        let mut call = Call {
            name: "NumberField",
            at: self.passed,
            is_method: false,
            arguments: Vec::new(),
            keywords: Vec::new(),
        };
        let mut generator = None;
        if let (Kind::Name("in"), Some(Kind::Name(name))) =
            (self.token.kind, self.peek().map(|token| token.kind))
        {
            self.advance()?;
            self.advance()?;
            call.keywords.push(("name", Expr { node: Node::Text(name), span: self.passed }));
            generator = Some(name);
        }
        if !self.eat_phrase(Phrase::Polynomial)? {
            return Err(call.at.fault("the sentence does not give the field's polynomial: give the line that defines the field"));
        }
        call.arguments.push(self.sum(names)?);
        let names_generator = matches!(self.peek().map(|token| token.kind), Some(Kind::Name(name)) if Some(name) == generator);
        if names_generator && self.eat_phrase(Phrase::Where)? {
            self.advance()?;
            if !self.eat('=')? {
                return Err(self.token.span.fault("= and the generator's value are expected here"));
            }
            call.keywords.push(("embedding", self.sum(names)?));
        }
        if let Some(base) = self.base(names)? {
            call.name = "extension";
            call.arguments.insert(0, base);
        }
        Ok(Node::Call(Box::new(call)))
    }
}
