//! Values and curves from their text.

use super::algebra::{Bivariate, Rectangles};
use super::evaluate::Evaluator;
use super::fault::{Fault, Span, quoted};
use super::scope::Scope;
use super::survey::{Rule, Survey};
use super::syntax::{Constructor, Expr, Node};
use super::{parser, polynomial, wording};
use crate::algebra::{Curve, Element, Field, Source};
use rug::Rational;
use std::slice;

/// What the caller can use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    Anything,
    /// A curve or an exact value.
    Exact,
    Curve,
}

/// A value or a curve, with what its text says about it.
pub struct Reading {
    pub source: Source,
    /// Whether the text uses the field's generator by name.
    pub names_generator: bool,
}

/// The value or curve in `text`.
pub fn read(
    text: &str,
    given: Option<&Field>,
    decimals: Rule,
    wanted: Wanted,
) -> Result<Reading, Fault> {
    let (span, written) = wording::value_and_field(text)?;
    let described = written.as_ref().map(|written| polynomial::field(text, written)).transpose()?;
    if let (Some(written), Some(_)) = (&written, given)
        && described.as_ref() != given
    {
        return Err(written.polynomial.fault("this differs from the field that was given"));
    }
    let field = described.as_ref().or(given);
    let tree = parser::parse(text, span, field.and_then(Field::generator_name))?;
    let reader = Reader { evaluator: Evaluator::new(text), field, decimals };
    let tree = unwrapped(&tree)?;
    match &tree.node {
        Node::List('[', items) if items.len() == 2 => reader.list(items, tree.span),
        Node::List(_, items) if items.len() == 5 => reader.list(items, tree.span),
        Node::List(..) => Err(tree
            .span
            .fault("a curve is [a4, a6] or [a1, a2, a3, a4, a6], and a ball is [1.23 +/- 4e-5]")),
        Node::Equation(difference) => reader.equation(difference),
        _ if wanted == Wanted::Curve => Err(tree.span.fault(
            "a curve is expected: write [a4, a6], [a1, a2, a3, a4, a6] or y^2 = x^3 + a4*x + a6",
        )),
        _ => reader.number(tree, wanted),
    }
}

/// The list or equation inside `ellinit(…)` or `EllipticCurve(…)`, or else the tree itself.
fn unwrapped<'e, 'a>(tree: &'e Expr<'a>) -> Result<&'e Expr<'a>, Fault> {
    let Node::Constructor(Constructor::Curve, arguments) = &tree.node else { return Ok(tree) };
    let mut rest = arguments.iter().filter(|argument| !argument.names_a_number_field());
    match (rest.next(), rest.next()) {
        (Some(curve @ Expr { node: Node::List(..) | Node::Equation(_), .. }), None) => Ok(curve),
        _ => Err(tree.span.fault(
            "give only the curve's coefficients or equation here, and a number field with --field",
        )),
    }
}

struct Reader<'f> {
    evaluator: Evaluator,
    field: Option<&'f Field>,
    decimals: Rule,
}

impl Reader<'_> {
    fn number(&self, expr: &Expr, wanted: Wanted) -> Result<Reading, Fault> {
        let decimals =
            if wanted == Wanted::Exact { self.decimals.for_coefficients() } else { self.decimals };
        let survey = Survey::of(slice::from_ref(expr), decimals)?;
        if let Node::Name(word) = expr.node {
            self.refuse_remark(word, expr.span)?;
        }
        if wanted == Wanted::Exact {
            survey.require_exact()?;
        }
        let scope = Scope::of(&self.evaluator, &survey, self.field, self.decimals)?;
        if let Some(span) = survey.approximation {
            if scope.elements().generator.is_some() {
                return Err(span.fault("the coordinates of a field element must be exact"));
            }
            let rectangle = self.evaluator.value(&Rectangles(self.decimals), expr)?;
            return Ok(reading(rectangle.into_source(), &survey, &scope));
        }
        let element = simplest(self.evaluator.value(&scope.elements(), expr)?);
        let element = element.within_limits("the value").map_err(|error| expr.span.blame(error))?;
        Ok(reading(Source::Element(element), &survey, &scope))
    }

    /// Refuses a lone word such as `unknown`, which must not pass for the generator.
    fn refuse_remark(&self, word: &str, span: Span) -> Result<(), Fault> {
        let is_generator = self.field.and_then(Field::generator_name) == Some(word);
        if !is_generator && word.chars().all(char::is_alphabetic) && word.chars().count() > 1 {
            return Err(span.fault(format!("{} is not a number", quoted(word))));
        }
        Ok(())
    }

    fn list(&self, items: &[Expr], span: Span) -> Result<Reading, Fault> {
        let survey = Survey::of(items, self.decimals.for_coefficients())?;
        survey.require_exact()?;
        let scope = Scope::of(&self.evaluator, &survey, self.field, self.decimals)?;
        let mut a_invariants = std::array::from_fn(|_| Element::rational(None, &Rational::new()));
        for (a, item) in a_invariants[5 - items.len()..].iter_mut().zip(items) {
            *a = self.evaluator.value(&scope.elements(), item)?;
        }
        Ok(reading(curve(a_invariants, span)?, &survey, &scope))
    }

    fn equation(&self, difference: &Expr) -> Result<Reading, Fault> {
        let span = difference.span;
        let mut survey = Survey::of(slice::from_ref(difference), self.decimals.for_coefficients())?;
        survey.require_exact()?;
        let [x, y] = self.take_coordinates(&mut survey, span)?;
        let scope = Scope::of(&self.evaluator, &survey, self.field, self.decimals)?;
        let read_with = |coordinates| {
            let plane = Bivariate { coefficients: scope.elements(), coordinates };
            let equation = self.evaluator.value(&plane, difference)?;
            plane.a_invariants(equation).map_err(|error| span.blame(error))
        };
        // At most one of the two variables is cubed, so the order cannot be mistaken.
        let a_invariants =
            read_with([x, y]).or_else(|fault| read_with([y, x]).map_err(|_| fault))?;
        Ok(reading(curve(a_invariants, span)?, &survey, &scope))
    }

    /// Removes the names of an equation's two coordinates from the survey.
    fn take_coordinates<'a>(
        &self,
        survey: &mut Survey<'_, 'a>,
        span: Span,
    ) -> Result<[&'a str; 2], Fault> {
        let own_name = self.field.and_then(Field::generator_name);
        let names = || survey.names.iter().map(|mention| mention.name);
        let usual = [["x", "y"], ["X", "Y"]]
            .into_iter()
            .filter(|pair| pair.iter().all(|name| names().any(|used| used == *name)))
            .min_by_key(|pair| pair.iter().any(|name| Some(*name) == own_name));
        let others: Vec<_> =
            names().filter(|name| Some(*name) != own_name && *name != "I").collect();
        let coordinates = usual.or(others.try_into().ok()).ok_or_else(|| {
            span.fault("the equation of a curve needs two variables: write it in x and y")
        })?;
        survey.names.retain(|mention| !coordinates.contains(&mention.name));
        let hides_coordinate = |name: &str| coordinates.iter().any(|c| name.starts_with(c));
        match survey.names.iter().find(|m| Some(m.name) != own_name && hides_coordinate(m.name)) {
            Some(m) => Err(m.span.fault(format!("{} is ambiguous: write * or ^", quoted(m.name)))),
            None => Ok(coordinates),
        }
    }
}

/// The element, over Q if its field has degree 1.
pub fn simplest(element: Element) -> Element {
    match element.field() {
        Some(field) if field.polynomial().degree() == 1 => {
            Element::from_coordinates(None, &element.coordinates())
        }
        _ => element,
    }
}

fn curve(a_invariants: [Element; 5], span: Span) -> Result<Source, Fault> {
    Curve::new(a_invariants.map(simplest)).map(Source::Curve).map_err(|error| span.blame(error))
}

fn reading(source: Source, survey: &Survey, scope: &Scope) -> Reading {
    Reading {
        source,
        names_generator: scope.elements().generator.is_some() || !survey.residues.is_empty(),
    }
}
