//! The functions whose result is a field, a ring or a polynomial, and how a field is declared.

use super::multivariate::{Terms, cleared};
use super::rectangle::Rectangle;
use super::scope::{Current, Evaluator, Named, Wanted, is_placeholder, unbraced};
use super::value::{Arguments, Declared, Item, Type, Value};
use crate::algebra::arb::{Complex, Real};
use crate::algebra::tower::{Number, cyclotomic};
use crate::algebra::{Polynomial, precision, roots};
use crate::input::fault::{Fault, Span, abridged, quoted};
use crate::input::labels;
use crate::input::syntax::Style;
use rug::{Integer, Rational};
use std::sync::Arc;

type Applied = Result<Value, Fault>;

/// The characters of a text that describe a generator.
const WORDS: usize = 60;
/// The most fields that a text may declare.
const MOST_FIELDS: usize = 64;

impl Evaluator<'_> {
    /// The start of the text at a place.
    pub(super) fn words(&self, span: Span) -> String {
        abridged(self.text.get(span.start..span.end).unwrap_or_default(), WORDS)
    }

    /// The variable of a polynomial, and its coefficients, constant term first. Any other variable
    /// must stand for a number.
    pub(super) fn univariate(&mut self, item: Item) -> Result<(usize, Vec<Number>), Fault> {
        let span = item.span;
        let terms = match item.value {
            Value::Equation(terms) => terms,
            Value::List(..) => {
                return Err(span.fault("a list of coefficients may start at either end: write the polynomial out, as in x^2 - 5"));
            }
            Value::Number(_) | Value::Polynomial(_) | Value::Ball(..) => self.terms(item)?,
            _ => return Err(item.is_not("a polynomial")),
        };
        let slots = terms.variables();
        let is_x = |slot: &&usize| {
            self.scope.variables[**slot].meaning.is_none()
                && matches!(&*self.mention(**slot).0, "x" | "X" | "$.1")
        };
        let main = slots
            .iter()
            .find(is_x)
            .or(slots.iter().find(|slot| !self.is_determined(**slot)))
            .or(slots.first());
        let Some(&main) = main else {
            return Err(span.fault("the polynomial is constant, so it defines no number"));
        };
        if let Some(&second) =
            slots.iter().find(|slot| **slot != main && !self.is_determined(**slot))
            && !self.scope.fields.last().is_some_and(|current| current.is_open)
        {
            let ((first, _), (name, place)) = (self.mention(main), self.mention(second));
            let (first, name) = (quoted(&first), quoted(&name));
            return Err(place.fault(format!(
                "{name} is a second variable beside {first}: a polynomial has one"
            )));
        }
        self.check_exponent_letters(Some(main))?;
        let coefficients = terms.by_powers(main).into_iter().map(|part| self.settle(part, span));
        Ok((main, coefficients.collect::<Result<_, _>>()?))
    }

    /// Makes a field current. Its generator goes by `variable`, and by other names if that is only a place holder.
    fn enter(
        &mut self,
        field: Arc<Declared>,
        variable: Option<&str>,
        is_open: bool,
        span: Span,
    ) -> Result<Arc<Declared>, Fault> {
        let number = |field: &Declared| field.generator().map(|(number, _)| number.clone());
        let is_same = |current: &Current| {
            current.variable.as_deref() == variable
                && number(&field).is_some()
                && number(&current.field) == number(&field)
        };
        if let Some(place) = self.scope.fields.iter().position(is_same) {
            let known = self.scope.fields.remove(place);
            self.scope.fields.push(known.clone());
            return Ok(known.field);
        }
        if self.scope.fields.len() == MOST_FIELDS {
            return Err(span.limit(format!("this is past the limit of {MOST_FIELDS} fields")));
        }
        // In GP a variable's earlier uses would change their meaning, and in Sage they would not.
        if let Some(name) = variable.filter(|name| {
            self.scope.slot(name).is_some_and(|slot| self.scope.variables[slot].meaning.is_some())
        }) {
            self.fresh_variable(name, span)?;
        }
        self.scope.fields.push(Current {
            field: field.clone(),
            variable: variable.map(Arc::from),
            is_open,
            used_as: None,
        });
        Ok(field)
    }

    /// The field of a root of a polynomial over `base`, or over Q.
    pub(super) fn declare(
        &mut self,
        polynomial: Item,
        base: Option<Arc<Declared>>,
        name: Option<String>,
        embedding: Option<Item>,
    ) -> Result<Arc<Declared>, Fault> {
        let span = polynomial.span;
        let (slot, coefficients) = self.univariate(polynomial)?;
        let variable = self.mention(slot).0;
        let tower = self.scope.composita.common(&coefficients);
        let base = base.as_ref().and_then(|base| base.tower.as_ref());
        let tower = tower
            .and_then(|own| self.scope.composita.join(base, own.as_ref()))
            .map_err(|error| span.blame(error))?;
        let field = match (tower, embedding) {
            (None, embedding) => {
                let rationals = coefficients.iter().map(|c| c.as_rational().unwrap_or_default());
                let polynomial = cleared(rationals.collect()).map_err(|error| span.blame(error))?;
                self.absolute(polynomial, &variable, embedding, span)?
            }
            (Some(_), Some(embedding)) => {
                return Err(embedding.span.fault("an embedding of a relative field is not understood: write its generator in radicals, or give the absolute field"));
            }
            (Some(tower), None) => {
                let generator = self
                    .scope
                    .composita
                    .relative_generator(&tower, &coefficients)
                    .map_err(|error| span.blame(error))?;
                let generators =
                    vec![(generator.clone(), format!("a root of {}", self.words(span)))];
                Declared {
                    tower: generator.tower().cloned(),
                    generators,
                    degree: coefficients.len() - 1,
                    polynomial: None,
                    by_polynomial: true,
                }
            }
        };
        let name = name.map_or(variable, |name| unbraced(&name).into());
        self.enter(Arc::new(field), Some(&name), is_placeholder(&name), span)
    }

    /// The field of a root of a polynomial over Q, which is written in `variable`.
    fn absolute(
        &mut self,
        polynomial: Polynomial,
        variable: &str,
        embedding: Option<Item>,
        span: Span,
    ) -> Result<Declared, Fault> {
        if !self
            .scope
            .fields
            .iter()
            .any(|current| current.field.polynomial.as_ref() == Some(&polynomial))
        {
            polynomial.check_defines_field(variable).map_err(|error| span.blame(error))?;
        }
        let mut words = format!("a root of {}", polynomial.abridged("x"));
        let seed = embedding.map(|item| {
            words =
                format!("the root of {} at {}", polynomial.abridged("x"), self.words(item.span));
            self.stated_root(&polynomial, item)
        });
        let generator = self
            .scope
            .composita
            .generator(&polynomial, seed.transpose()?)
            .map_err(|error| span.blame(error))?;
        let (tower, degree) = (generator.tower().cloned(), polynomial.degree());
        Ok(Declared {
            tower,
            generators: vec![(generator, words)],
            degree,
            polynomial: Some(polynomial),
            by_polynomial: true,
        })
    }

    /// Makes the field of a polynomial from the LMFDB current. Its generator is `a`, or has any other name.
    pub fn declare_tabulated(&mut self, polynomial: Polynomial) -> Result<Arc<Declared>, Fault> {
        let span = Span { start: 0, end: 0 };
        let field = self.absolute(polynomial, "x", None, span)?;
        self.enter(Arc::new(field), Some("a"), true, span)
    }

    /// The root that a stated embedding means: the nearest, as in Sage, if it is clearly so.
    fn stated_root(&mut self, polynomial: &Polynomial, stated: Item) -> Result<Complex, Fault> {
        let span = stated.span;
        let all = roots::all_roots(polynomial).map_err(|error| span.blame(error))?;
        let prec = precision::working(
            all.iter()
                .map(|root| root.abs_upper().log2_ceil().max(0) - root.rad().log2_ceil())
                .max()
                .unwrap_or(0),
        );
        let (point, is_interval) = match stated.value {
            Value::Ball(rectangle, _) => (rectangle.to_complex(prec), true),
            _ => {
                let point = self.number(stated)?.ball(prec).map_err(|error| span.blame(error))?;
                (
                    point.ok_or_else(|| {
                        span.fault("an embedding must be a definite complex number")
                    })?,
                    false,
                )
            }
        };
        let distance = |root: &Complex| root.sub(&point.mid(), prec);
        let is_nearest = |root: &&Complex| {
            let twice = distance(root).abs_upper().shifted(1);
            all.iter().all(|other| {
                std::ptr::eq(other, *root) || twice.below(&distance(other).abs_lower())
            })
        };
        match all.iter().find(is_nearest) {
            Some(root) if !is_interval || root.sub(&point, prec).contains_zero() => {
                Ok(root.clone())
            }
            Some(_) => Err(span.fault("this interval holds no root of the field's polynomial")),
            None => Err(span.fault(
                "this is about as near to two roots of the field's polynomial: give more digits",
            )),
        }
    }

    /// The field that numbers generate over `base`.
    pub(super) fn generated(
        &mut self,
        base: &Declared,
        items: Vec<Item>,
        name: Option<&str>,
    ) -> Result<Arc<Declared>, Fault> {
        let span = items[0].span.to(items[items.len() - 1].span);
        let mut generators = base.generators.clone();
        for item in items {
            let (place, number) = (item.span, self.number(item)?);
            if number.as_rational().is_some() {
                return Err(place.fault("this is a rational constant, so it defines no field"));
            }
            generators.push(match number.as_surd() {
                // The root of p/q has always stood for that of pq.
                Some((factor, radicand)) if *factor.numer() == 1 => (
                    number.tower().expect("it is irrational").generator(),
                    format!("sqrt({radicand})"),
                ),
                _ => (number, self.words(place)),
            });
        }
        let tower = self
            .scope
            .composita
            .common(generators.iter().map(|(number, _)| number))
            .map_err(|error| span.blame(error))?;
        let polynomial = generators
            .first()
            .filter(|_| generators.len() == 1)
            .map(|(number, _)| number.element().minimal_polynomial());
        let degree = polynomial.as_ref().map_or(0, Polynomial::degree);
        let field = Declared { tower, generators, degree, polynomial, by_polynomial: false };
        self.enter(Arc::new(field), name, name.is_none_or(is_placeholder), span)
    }

    /// Whether a value is a number that generates a field, and not a polynomial that defines one.
    pub(super) fn is_generator(&self, value: &Value) -> bool {
        let Value::Polynomial(terms) = value else { return matches!(value, Value::Number(_)) };
        let (slots, degrees) = (terms.variables(), terms.degrees());
        let is_number =
            |slot: &usize| self.is_determined(*slot) && !is_placeholder(&self.mention(*slot).0);
        let is_definition = matches!(slots[..], [only] if degrees[only] > 1 && terms.0.contains_key(&[0; _]) && terms.only_variable().is_some());
        slots.iter().all(is_number) && !is_definition
    }

    /// The field of `base` and these numbers, or of a root of this polynomial.
    pub(super) fn extended(
        &mut self,
        base: Arc<Declared>,
        mut items: Vec<Item>,
    ) -> Result<Arc<Declared>, Fault> {
        if items.len() > 1 || self.is_generator(&items[0].value) {
            return self.generated(&base, items, None);
        }
        if let Value::Polynomial(terms) = &items[0].value
            && let Some((name, _)) = terms
                .as_variable()
                .map(|slot| self.mention(slot))
                .filter(|(name, _)| &**name != "x")
        {
            let name = quoted(&name);
            self.remarks.warn("no field", format!("{name} alone was read as a polynomial, so the field is Q and {name} is 0: give the field's polynomial"));
        }
        self.declare(items.remove(0), Some(base), None, None)
    }

    /// Gives the generators of a field the names of `K.<a> =`.
    pub(super) fn name_generators(
        &mut self,
        field: &Arc<Declared>,
        names: &[&str],
        span: Span,
    ) -> Result<(), Fault> {
        let own = field
            .generators
            .len()
            .checked_sub(names.len())
            .map(|skipped| &field.generators[skipped..]);
        let own = own
            .ok_or_else(|| span.fault("there are more names here than the field has generators"))?;
        for (name, (number, words)) in names.iter().zip(own) {
            let name = unbraced(name);
            let slot = self.fresh_variable(&name, span)?;
            self.scope.bindings.remove(&*name);
            self.scope.variables[slot].meaning = Some(Named {
                name: name.into(),
                words: words.clone(),
                number: Some(number.clone()),
            });
        }
        if let Some(current) =
            self.scope.fields.iter_mut().rfind(|current| Arc::ptr_eq(&current.field, field))
        {
            (current.variable, current.is_open, current.used_as) =
                (None, false, names.first().map(|name| (*name).into()));
        }
        Ok(())
    }

    fn integer(&mut self, item: Item) -> Result<Integer, Fault> {
        let (span, wrong) = (item.span, "an integer is expected here");
        let value = self.rational(item, wrong)?;
        if value.is_integer() { Ok(value.into_numer_denom().0) } else { Err(span.fault(wrong)) }
    }

    /// The variable that a call names, or else x.
    fn named_variable(&mut self, arguments: &mut Arguments) -> Result<usize, Fault> {
        match (arguments.take(Type::Scalar), arguments.name()) {
            (Some(Item { value: Value::Polynomial(ref terms), .. }), _)
                if let Some(slot) = terms.as_variable() =>
            {
                Ok(slot)
            }
            (Some(item), _) => Err(item.span.fault("a variable is expected here")),
            (None, name) => self.variable(name.as_deref().unwrap_or("x"), arguments.span, false),
        }
    }

    /// The polynomial in a variable with the entries of a list as coefficients, constant term first.
    fn with_coefficients(&mut self, slot: usize, items: Vec<Item>, span: Span) -> Applied {
        let coefficients =
            items.into_iter().map(|item| self.number(item)).collect::<Result<_, _>>()?;
        Terms::in_powers(slot, coefficients)
            .map(Value::Polynomial)
            .map_err(|error| span.blame(error))
    }

    fn with_integers(&mut self, polynomial: &Polynomial, mut arguments: Arguments) -> Applied {
        let slot = self.named_variable(&mut arguments)?;
        let coefficients =
            polynomial.coefficients().iter().map(|c| Rational::from(c).into()).collect();
        Terms::in_powers(slot, coefficients)
            .map(Value::Polynomial)
            .map_err(|error| arguments.span.blame(error))
    }
}

impl Rectangle {
    fn to_complex(&self, prec: u32) -> Complex {
        let [re, im, radius] = self.disc().map(|part| Real::from_rational(&part, prec));
        Complex::new(re, im).widened(&radius.abs_upper())
    }
}

fn entries(list: Option<Item>) -> Vec<Item> {
    if let Some(Item { value: Value::List(_, items), .. }) = list { items } else { Vec::new() }
}

pub fn from_constant_term(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let slot = evaluator.named_variable(&mut arguments)?;
    evaluator.with_coefficients(slot, entries(arguments.take(Type::List)), arguments.span)
}

pub fn from_leading_term(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let slot = evaluator.named_variable(&mut arguments)?;
    let items = entries(arguments.take(Type::List)).into_iter().rev().collect();
    evaluator.with_coefficients(slot, items, arguments.span)
}

pub fn cyclotomic_polynomial(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let order = evaluator.order(arguments.first(), "the order")?;
    evaluator
        .with_integers(&cyclotomic(order).map_err(|error| arguments.span.blame(error))?, arguments)
}

pub fn quadratic_polynomial(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let discriminant = evaluator.integer(arguments.first())?;
    evaluator.with_integers(
        &labels::quadratic(&discriminant).map_err(|error| arguments.span.blame(error))?,
        arguments,
    )
}

/// GP's `quadgen(D)`, which it prints as w.
pub fn quadratic_generator(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, discriminant) = (arguments.span, evaluator.integer(arguments.first())?);
    labels::quadratic(&discriminant).map_err(|error| span.blame(error))?;
    let (odd, fields) = (discriminant.is_odd(), &mut evaluator.scope.composita);
    let root =
        fields.root(&Rational::from((discriminant, if odd { 1 } else { 4 })).into(), 2, false);
    let generator = root.and_then(|root| match odd {
        true => fields
            .add(root, &1.into())
            .and_then(|twice| fields.mul(&twice, &Rational::from((1, 2)).into())),
        false => Ok(root),
    });
    generator.map(Value::Number).map_err(|error| span.blame(error))
}

pub fn generator(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    match arguments.first().value {
        Value::Ring(_, name) => Ok(Value::Polynomial(Terms::monomial(
            1.into(),
            evaluator.variable(&name, arguments.span, false)?,
            1,
        ))),
        Value::Field(ref field) if let Some((number, _)) = field.generator() => {
            Ok(Value::Number(number.clone()))
        }
        _ => Err(arguments.span.fault("this field has no one generator")),
    }
}

pub fn ring(_: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(Value::Ring(arguments.field(), arguments.name().unwrap_or("x".into())))
}

pub fn ring_variable(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(Value::Polynomial(Terms::monomial(1.into(), evaluator.named_variable(&mut arguments)?, 1)))
}

/// A declaration of variables. They need none, so its value is only the string.
pub fn variables(_: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(Value::Text(arguments.name().unwrap_or_default()))
}

pub fn rationals(_: &mut Evaluator, arguments: Arguments) -> Applied {
    if arguments.items.is_empty() {
        Ok(Value::Field(Arc::default()))
    } else {
        Err(arguments.span.finite_field())
    }
}

pub fn number_field(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (name, embedding, first) =
        (arguments.name(), arguments.keyword(&["embedding"]), arguments.first());
    // A second number is a flag of GP's, about how much it computes.
    match first.value {
        Value::Field(_) => Ok(first.value),
        Value::List(_, ref items)
            if embedding.is_none()
                && !items.is_empty()
                && items.iter().all(|item| matches!(item.value, Value::Polynomial(_))) =>
        {
            let mut generators = Vec::new();
            for item in items.clone() {
                generators.extend(evaluator.declare(item, None, None, None)?.generators.clone());
                evaluator.scope.fields.pop();
            }
            let numbers: Vec<_> = generators.iter().map(|(number, _)| number).collect();
            if (1..numbers.len()).any(|k| numbers[..k].contains(&numbers[k])) {
                return Err(first
                    .span
                    .fault("a polynomial is given twice, so these define no field"));
            }
            let tower = evaluator
                .scope
                .composita
                .common(numbers)
                .map_err(|error| first.span.blame(error))?;
            let field = Arc::new(Declared { tower, generators, ..Declared::default() });
            evaluator.enter(field, None, false, first.span).map(Value::Field)
        }
        Value::Number(_) if embedding.is_none() => evaluator
            .generated(&Declared::default(), vec![first], name.as_deref())
            .map(Value::Field),
        _ if embedding.is_none() && name.is_none() => {
            evaluator.extended(Arc::default(), vec![first]).map(Value::Field)
        }
        _ => evaluator.declare(first, None, name, embedding).map(Value::Field),
    }
}

pub fn extension(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (base, name, embedding) =
        (arguments.field(), arguments.name(), arguments.keyword(&["embedding"]));
    evaluator.place.within = None;
    evaluator.declare(arguments.first(), base, name, embedding).map(Value::Field)
}

/// The field of `Mod(…, G)`. It is a known field if that has the polynomial G.
pub fn modulus(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let polynomial = arguments.first();
    let span = polynomial.span;
    if let Value::Number(_) = polynomial.value {
        return Err(span.fault("finite fields are not supported: the modulus must be a polynomial"));
    }
    evaluator.place.within = None;
    let before = evaluator.scope.fields.clone();
    let field = evaluator.declare(polynomial, None, None, None)?;
    let variable = evaluator.scope.fields.last().and_then(|current| current.variable.clone());
    if before.iter().any(|current| Arc::ptr_eq(&current.field, &field)) {
        return Ok(Value::Field(field));
    }
    if let Some(known) = before
        .iter()
        .rfind(|current| field.polynomial.is_some() && current.field.polynomial == field.polynomial)
    {
        evaluator.scope.fields.pop();
        let variable = variable.as_deref();
        return evaluator
            .enter(known.field.clone(), variable, known.is_open, span)
            .map(Value::Field);
    }
    match (before.iter().find(|current| current.variable == variable), &variable) {
        (Some(known), Some(variable)) => {
            let own = known
                .field
                .polynomial
                .as_ref()
                .map_or("an earlier one".into(), |own| own.abridged(variable));
            Err(span.fault(format!(
                "this modulus differs from {own}: give each field its own variable"
            )))
        }
        _ => Ok(Value::Field(field)),
    }
}

/// Sage and Oscar adjoin √d itself, and Magma the root of its squarefree part.
pub fn quadratic(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, name, embedding) =
        (arguments.span, arguments.name(), arguments.keyword(&["embedding"]));
    let mut radicand =
        evaluator.rational(arguments.first(), "a rational number is expected here")?;
    let (squarefree, is_complete) =
        labels::without_squares(&Integer::from(radicand.numer() * radicand.denom()));
    if radicand.is_zero() || squarefree == 1 {
        return Err(span.fault("this root is rational, so it defines no field"));
    }
    match evaluator.style {
        Style::Magma if !is_complete => {
            return Err(span.fault(
                "this number is too long to find its square factors: write NumberField(x^2 - d)",
            ));
        }
        Style::Magma => radicand = squarefree.into(),
        Style::Plain if radicand != squarefree && evaluator.text.contains("QuadraticField") => {
            evaluator.remarks.warn(
                "squarefree",
                format!(
                    "the generator was taken as sqrt({}), as in Sage; Magma's is sqrt({})",
                    abridged(&radicand.to_string(), WORDS),
                    abridged(&squarefree.to_string(), WORDS)
                ),
            )
        }
        _ => {}
    }
    let polynomial = cleared(vec![-radicand.clone(), Rational::new(), Rational::from(1)])
        .map_err(|error| span.blame(error))?;
    let field = match embedding {
        Some(_) => evaluator.absolute(polynomial, "x", embedding, span)?,
        None => {
            let words = format!("sqrt({})", abridged(&radicand.to_string(), WORDS));
            let root = evaluator
                .scope
                .composita
                .root(&radicand.into(), 2, false)
                .map_err(|error| span.blame(error))?;
            Declared {
                tower: root.tower().cloned(),
                generators: vec![(root, words)],
                degree: 2,
                polynomial: Some(polynomial),
                by_polynomial: false,
            }
        }
    };
    evaluator
        .enter(Arc::new(field), Some(name.as_deref().unwrap_or("a")), name.is_none(), span)
        .map(Value::Field)
}

pub fn cyclotomic_field(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, name) = (arguments.span, arguments.name());
    let order = evaluator.order(arguments.first(), "the order")?;
    let polynomial = cyclotomic(order).map_err(|error| span.blame(error))?;
    let root = evaluator.scope.composita.root_of_unity(order).map_err(|error| span.blame(error))?;
    let (tower, degree, generators) =
        (root.tower().cloned(), polynomial.degree(), vec![(root, format!("exp(2*pi*i/{order})"))]);
    let field =
        Declared { tower, generators, degree, polynomial: Some(polynomial), by_polynomial: false };
    evaluator.enter(Arc::new(field), name.as_deref(), name.is_none(), span).map(Value::Field)
}

/// `K(…)` and `K!…`: an element from its coordinates, a conversion, or in a paper an extension.
pub fn converted(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (span, list) = (arguments.span, arguments.take(Type::List));
    let field = match arguments.first().value {
        Value::Ring(_, name) if list.is_some() => {
            let slot = evaluator.variable(&name, span, false)?;
            return evaluator.with_coefficients(slot, entries(list), span);
        }
        Value::Field(field) => field,
        _ => return Ok(arguments.first().value),
    };
    if list.is_some() {
        let items = entries(list);
        let (generator, degree) =
            field.generator().map_or((0.into(), 1), |(number, _)| (number.clone(), field.degree));
        if items.len() != degree || field.generators.len() > 1 {
            return Err(span.fault(format!(
                "there are {} coordinates, but the field has degree {degree}",
                items.len()
            )));
        }
        return items.into_iter().rev().try_fold(Value::Number(0.into()), |sum, item| {
            let value = evaluator.multiply(
                Item { value: sum, span },
                Item { value: Value::Number(generator.clone()), span },
                span,
            )?;
            let coordinate =
                Item { span: item.span, value: Value::Number(evaluator.number(item)?) };
            evaluator.add(Item { value, span }, coordinate)
        });
    }
    let is_rational = matches!(arguments.items[0].value, Value::Number(Number::Rational(_)));
    // Nothing irrational converts to Q, and the line that gives a field has no use for a conversion.
    let extends = !is_rational && (field.tower.is_none() || evaluator.wanted == Wanted::Field);
    if extends || arguments.items.len() > 1 {
        return evaluator.extended(field, arguments.items).map(Value::Field);
    }
    evaluator.number(arguments.first()).map(Value::Number)
}

/// `QQ[]`, `QQ['x']` and `Q[x]` are rings, and `QQ[sqrt(5)]` is a field.
pub fn adjoined(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let (base, name) = (arguments.field(), arguments.name());
    let variable = match arguments.items.first().map(|item| &item.value) {
        None => name.unwrap_or("x".into()),
        Some(value @ Value::Polynomial(terms))
            if let Some(slot) = terms.as_variable().filter(|_| !evaluator.is_generator(value)) =>
        {
            evaluator.mention(slot).0.to_string()
        }
        Some(_) => {
            return evaluator
                .generated(&base.unwrap_or_default(), arguments.items, None)
                .map(Value::Field);
        }
    };
    Ok(Value::Ring(base, variable))
}
