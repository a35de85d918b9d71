//! The field in which a value lies, and the name of its generator.

use super::algebra::Elements;
use super::evaluate::Evaluator;
use super::fault::{Fault, Span, quoted};
use super::polynomial::{integral, polynomial};
use super::survey::{Mention, Rule, Survey};
use super::syntax::Expr;
use crate::algebra::Field;
use rug::Integer;

/// What the field that the user gave and the expression together define.
pub struct Scope<'a> {
    pub field: Option<Field>,
    generator: Option<&'a str>,
}

impl<'a> Scope<'a> {
    /// The scope of the surveyed expressions, in which no name is a curve's coordinate.
    pub fn of(
        evaluator: &Evaluator,
        survey: &Survey<'_, 'a>,
        given: Option<&Field>,
        decimals: Rule,
    ) -> Result<Self, Fault> {
        let mut field = given.cloned();
        for (value, modulus) in &survey.residues {
            field = Some(residue_field(evaluator, value, modulus, field, decimals)?);
        }
        let own_name = field.as_ref().and_then(Field::generator_name);
        survey.check_exponents_against(own_name.unwrap_or_default())?;

        let mut radicands = Vec::new();
        for (radicand, span) in &survey.roots {
            radicands.push((integral(&evaluator.rational(radicand)?), *span));
        }
        let mut generator: Option<&str> = None;
        for mention in &survey.names {
            if Some(mention.name) != own_name {
                let bare_j = matches!(mention.name, "j" | "J") && !mention.only_suffix;
                if let Some(radicand) = Elements::radicand_of(mention.name).filter(|_| !bare_j) {
                    radicands.push((integral(&radicand), mention.span));
                    continue;
                }
                check_alias(mention, field.as_ref())?;
            }
            if let Some(first) = generator.replace(mention.name) {
                let (first, second) = (quoted(first), quoted(mention.name));
                return Err(mention.span.fault(format!(
                    "{second} is a second variable beside {first}: write all in the field's generator"
                )));
            }
        }

        radicands.retain(|(radicand, _)| !radicand.is_perfect_square());
        if let Some((radicand, span)) = radicands.iter().min_by(|a, b| a.0.cmp_abs(&b.0)) {
            let beside_generator = generator.is_some() || !survey.residues.is_empty();
            field = field_of_root(radicand, *span, field, beside_generator)?;
        }
        Ok(Self { field, generator })
    }

    /// The algebra in which to evaluate.
    pub fn elements(&self) -> Elements<'_> {
        Elements { field: self.field.as_ref(), generator: self.generator }
    }
}

/// The field of `Mod(value, modulus)`, which must be the `known` one if there is one.
fn residue_field(
    evaluator: &Evaluator,
    value: &Expr,
    modulus: &Expr,
    known: Option<Field>,
    decimals: Rule,
) -> Result<Field, Fault> {
    if modulus.first_name().is_none() {
        return Err(modulus
            .span
            .fault("the modulus must be a polynomial: only Q and number fields are supported"));
    }
    let (polynomial, variable) = polynomial(evaluator, modulus, decimals)?;
    let inside = Survey::of(std::slice::from_ref(value), decimals.for_coefficients())?;
    inside.check_exponents_against(variable)?;
    let strays = inside.names.iter().filter(|mention| mention.name != variable).map(|m| m.span);
    let roots = inside.roots.iter().map(|(_, span)| *span);
    let residues = inside.residues.iter().map(|(_, modulus)| modulus.span);
    if let Some(span) = strays.chain(roots).chain(residues).chain(inside.approximation).next() {
        let variable = quoted(variable);
        return Err(span.fault(format!("this Mod can hold only exact numbers and {variable}")));
    }
    match known {
        Some(field) if *field.polynomial() == polynomial => Ok(field),
        Some(field) => Err(modulus.span.fault(format!(
            "this modulus differs from {}: write everything over one field",
            field.polynomial().abridged(variable)
        ))),
        None => Field::named(polynomial, variable).map_err(|error| modulus.span.blame(error)),
    }
}

/// Accepts a name other than the field's own for its generator, where nothing else can be meant:
/// Sage and the LMFDB write the polynomial in x and the elements in a.
fn check_alias(mention: &Mention, field: Option<&Field>) -> Result<(), Fault> {
    let (name, shown) = (mention.name, quoted(mention.name));
    let refuse = |message: String| Err(mention.span.fault(message));
    let constants = ["e", "pi", "π", "euler", "inf", "infinity", "oo", "nan"];
    if constants.iter().any(|constant| name.eq_ignore_ascii_case(constant)) {
        return refuse(format!("{shown} is not an algebraic number: give j in digits"));
    }
    if matches!(name, "j" | "J") {
        return refuse(format!("{shown} is ambiguous: write I for the imaginary unit"));
    }
    let Some(field) = field.filter(|field| field.polynomial().degree() > 1) else {
        return refuse(format!(
            "{shown} has no value: give its polynomial with --field, or use --poly for a polynomial"
        ));
    };
    let is_anonymous = |name: &str| name.ends_with(".1");
    let own_name = field.generator_name().unwrap_or("x");
    let is_placeholder = matches!(own_name, "x" | "X" | "y" | "t" | "T") || is_anonymous(own_name);
    if !is_placeholder && !is_anonymous(name) {
        let own_name = quoted(own_name);
        return refuse(format!("{shown} is not the field's variable {own_name}: use one name"));
    }
    let mut letters = name.chars().skip(1).peekable();
    if letters.peek().is_some_and(|c| ('2'..='9').contains(c))
        && letters.all(|c| c.is_ascii_digit())
    {
        return refuse(format!("{shown} may be a power that has lost its ^: write the ^"));
    }
    if matches!(name, "phi" | "varphi" | "φ" | "ϕ")
        && field.polynomial().coefficients() != [-1, -1, 1]
    {
        return refuse(format!(
            "{shown} may be the golden ratio or the generator: use the field's variable"
        ));
    }
    Ok(())
}

/// The field for an expression that holds √`radicand`.
fn field_of_root(
    radicand: &Integer,
    span: Span,
    given: Option<Field>,
    beside_generator: bool,
) -> Result<Option<Field>, Fault> {
    let Some(given) = given else { return Ok(Field::quadratic(radicand)) };
    let [c, b, a] = given.polynomial().coefficients() else {
        return Err(span.fault(
            "a square root needs a quadratic field: write it in the field's generator, or give no field",
        ));
    };
    if !((b.clone().square() - Integer::from(a * c) * 4u8) * radicand).is_perfect_square() {
        let polynomial = given.polynomial().abridged(given.generator_name().unwrap_or("x"));
        return Err(span.fault(format!("this root is not in the field of {polynomial}")));
    }
    if given.has_natural_embedding() {
        return Ok(Some(given));
    }
    if beside_generator {
        return Err(span.fault(
            "beside the generator, the sign of this root is ambiguous: write it in the generator",
        ));
    }
    Ok(Field::quadratic(radicand))
}
