//! Polynomials and fields from their trees.

use super::algebra::{Elements, Univariate};
use super::evaluate::Evaluator;
use super::fault::{Fault, quoted};
use super::parser;
use super::survey::{Rule, Survey};
use super::syntax::{Constructor, Expr, Node};
use super::wording::WrittenField;
use crate::algebra::{Field, Polynomial};
use rug::{Integer, Rational};

/// The polynomial that `tree` is or equates to zero, and the name of its variable.
pub fn polynomial<'a>(
    evaluator: &Evaluator,
    tree: &Expr<'a>,
    decimals: Rule,
) -> Result<(Polynomial, &'a str), Fault> {
    let expr = match &tree.node {
        Node::Equation(difference) => difference,
        Node::List(..) => {
            return Err(tree.span.fault(
                "a list of coefficients may start at either end: write the polynomial out, as in x^2 - 5",
            ));
        }
        _ => tree,
    };
    let survey = Survey::of(std::slice::from_ref(expr), decimals.for_coefficients())?;
    if let [first, second, ..] = survey.names[..] {
        let (first, name) = (quoted(first.name), quoted(second.name));
        return Err(second.span.fault(format!(
            "{name} is a second variable beside {first}: a polynomial has one, and rational coefficients"
        )));
    }
    let variable = survey.names.first().map_or("x", |variable| variable.name);
    survey.check_exponents_against(variable)?;
    survey.require_exact()?;
    let terms = evaluator.value(&Univariate, expr)?;
    Ok((Univariate::polynomial(terms).map_err(|error| expr.span.blame(error))?, variable))
}

/// The field of a polynomial, of `sqrt(n)` or of `I`, perhaps inside `Q(…)` or `nfinit(…)`.
pub fn field(text: &str, written: &WrittenField) -> Result<Field, Fault> {
    let evaluator = Evaluator::new(text);
    let tree = parser::parse(text, written.polynomial, None)?;
    let expr = match &tree.node {
        Node::Constructor(Constructor::Field, arguments) if arguments.len() == 1 => &arguments[0],
        _ => &tree,
    };
    let survey = Survey::of(std::slice::from_ref(expr), Rule::Exact);
    if let Ok(Survey { exact_decimal: Some(span), .. }) = survey {
        return Err(span.fault("a field's coefficients must be exact: write integers or fractions"));
    }
    let radicand = match &expr.node {
        Node::Sqrt(radicand) => Some(evaluator.rational(radicand)?),
        Node::Name(name) => Elements::radicand_of(name),
        _ => None,
    };
    if let Some(radicand) = radicand {
        return Field::quadratic(&integral(&radicand))
            .ok_or_else(|| expr.span.fault("this root is rational, so it defines no field"));
    }
    let (polynomial, variable) = polynomial(&evaluator, expr, Rule::Exact)?;
    Field::named(polynomial, written.generator.unwrap_or(variable)).map_err(|e| expr.span.blame(e))
}

/// An integer whose square root generates the same field as that of `radicand`.
pub fn integral(radicand: &Rational) -> Integer {
    Integer::from(radicand.numer() * radicand.denom())
}
