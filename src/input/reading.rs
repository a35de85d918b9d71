//! What one text stands for, before it is put into a field with others.

use super::differential::is_doubled;
use super::evaluate::{Evaluator, Name, Named, Object};
use super::fault::{Fault, Span};
use super::invariant::Invariant;
use super::options::Options;
use super::remarks::{Remarks, Topic};
use crate::algebra::tower::{Composita, Number, Tower};
use crate::algebra::{Curve, Element, Equation, Error, Input, Source, Written};
use rug::Rational;
use std::sync::Arc;

/// What one text stands for.
pub(super) struct Reading<'t> {
    pub text: &'t str,
    /// The place of the value.
    span: Span,
    pub object: Object,
    pub remarks: Remarks,
    pub named: Vec<Named>,
    pub composita: Composita,
    /// The function of which the object is a value, if that is not j.
    invariant: Option<Arc<Invariant>>,
}

impl<'t> Reading<'t> {
    /// The reading of a text that needed no evaluator.
    pub fn of(text: &'t str, object: Object) -> Self {
        let (remarks, named, composita) = Default::default();
        Self { text, span: Span::of(text), object, remarks, named, composita, invariant: None }
    }

    /// The reading, as that of a value of this function or else of j.
    pub fn into_value_of(mut self, invariant: Option<Arc<Invariant>>) -> Self {
        if let Some(invariant) = &invariant {
            self.remarks.warnings.retain(|warning| warning.topic != Topic::Klein);
            self.remarks.note(&invariant.note);
        }
        Self { invariant, ..self }
    }

    pub fn numbers(&self) -> &[Number] {
        match &self.object {
            Object::Number(number) => std::slice::from_ref(number),
            Object::Curve(model) => &model.a_invariants,
            _ => &[],
        }
    }

    /// The error, with a caret under the value.
    pub fn blame(&self, error: Error) -> Error {
        self.span.blame(error).locate(self.text)
    }

    /// Whether the value is a curve that was written as a list of two entries and nothing else.
    pub fn is_bare_pair(&self) -> bool {
        let text = self.text.trim();
        matches!(self.object, Object::Curve(_))
            && text.starts_with('[')
            && text.matches(',').count() == 1
    }

    /// The numerator and denominator, if the curve [a₄, a₆] could be the LMFDB's way to write a fraction.
    pub fn as_fraction(&self) -> Option<Rational> {
        let written = self.text.get(self.span.start..self.span.end)?;
        let [_, _, _, Number::Rational(p), Number::Rational(q)] = self.numbers() else {
            return None;
        };
        let is_pair = written.starts_with('[')
            && written.matches(',').count() == 1
            && p.is_integer()
            && q.is_integer();
        (is_pair && *q > 0 && p.numer().clone().gcd(q.numer()) == 1).then(|| p.clone() / q)
    }

    /// Warns if the curve could be a fraction with another j.
    pub fn warn_of_fraction(&mut self) {
        if self.as_fraction().is_some_and(|fraction| fraction != 0) {
            self.remarks.warn(
                Topic::Fraction,
                "a pair was read as the curve [a4, a6]; if it is the LMFDB's jinv, which is a numerator \
                 and a denominator, write it as a fraction or under the heading `jinv`",
            );
        }
    }

    /// The equation behind an exact curve, which is this reading's.
    pub fn written(&mut self, curve: &Curve, tower: Option<&Tower>) -> Option<Written> {
        let Object::Curve(model) = &self.object else { return None };
        let Some(leading) = &model.leading else { return Some(Written::Jacobian) };
        let is_zero = curve.a_invariants().each_ref().map(Element::is_zero);
        let is_doubled = is_doubled(leading.as_rational().as_ref(), is_zero, &mut self.remarks);
        Some(Written::Exact(Equation::behind(curve, leading.element_in(tower), is_doubled)))
    }

    /// The j-invariant that the text stands for.
    pub fn input(&self, tower: Option<&Tower>, options: &Options) -> Result<Input, Error> {
        let value = match &self.object {
            Object::Number(number) => {
                number.element_in(tower).within_limits("the value").map(Source::Element)
            }
            Object::Curve(model) => {
                Curve::new(model.a_invariants.each_ref().map(|a| a.element_in(tower)))
                    .map(Source::Curve)
            }
            Object::Ball(value) => {
                return self
                    .invariant
                    .as_ref()
                    .map_or_else(|| Ok(value.clone().into_j()), |own| own.j_near(value));
            }
            Object::ApproximateCurve(j) if self.invariant.is_none() => return Ok((**j).clone()),
            Object::ApproximateCurve(j) => Ok(j.source.clone()),
            Object::Polynomial(polynomial) => Ok(Source::Root(polynomial.clone())),
            Object::Field(_) | Object::Formula(_) | Object::Function(_) => {
                Err(Error::input("a value is expected"))
            }
        }?;
        match &self.invariant {
            Some(invariant) => invariant.j_of(value, options.numbers_roots).map(Input::from),
            None => Ok(value.into()),
        }
    }
}

/// The last value in a span of the text, and the name that is bound to it.
pub(super) fn evaluate<'t>(
    evaluator: &mut Evaluator,
    text: &'t str,
    span: Span,
    is_session: bool,
) -> Result<(Reading<'t>, Option<Name>), Fault> {
    let mut last = evaluator.run(span, is_session)?;
    let object = evaluator.finish(&mut last)?;
    let (remarks, named) =
        (std::mem::take(&mut evaluator.remarks), std::mem::take(&mut evaluator.named));
    let composita = evaluator.scope.composita.clone();
    Ok((
        Reading { text, span: last.item.span, object, remarks, named, composita, invariant: None },
        last.name,
    ))
}
