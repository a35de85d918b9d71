//! How a field comes to be: from a polynomial or from numbers, and with names for its generators.

use super::multivariate::cleared;
use super::scope::{Current, Evaluator, Named, is_placeholder, unbraced};
use super::value::{Declared, Item, Value};
use crate::algebra::arb::Complex;
use crate::algebra::{Polynomial, precision, roots};
use crate::input::fault::{At, Fault, Span, quoted};
use crate::input::remarks::Topic;
use std::sync::Arc;

/// The most fields that a text may declare.
const MOST_FIELDS: usize = 64;

impl Evaluator<'_> {
    /// Makes a field current. Its generator goes by `variable`, and by other names if that is only a place holder.
    pub(super) fn enter(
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
        variable.map_or(Ok(()), |name| self.release(name, span))?;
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
        let tower = tower.and_then(|own| self.scope.composita.join(base, own.as_ref())).at(span)?;
        let field = match (tower, embedding) {
            (None, embedding) => {
                let rationals = coefficients.iter().map(|c| c.as_rational().unwrap_or_default());
                let polynomial = cleared(rationals.collect()).at(span)?;
                self.absolute(polynomial, &variable, embedding, span)?
            }
            (Some(_), Some(embedding)) => {
                return Err(embedding.span.fault("an embedding of a relative field is not understood: write its generator in radicals, or give the absolute field"));
            }
            (Some(tower), None) => {
                let generator =
                    self.scope.composita.relative_generator(&tower, &coefficients).at(span)?;
                let (tower, degree) = (generator.tower().cloned(), coefficients.len() - 1);
                let generators = vec![(generator, format!("a root of {}", self.words(span)))];
                Declared { tower, generators, degree, by_polynomial: true, ..Declared::default() }
            }
        };
        let name = name.map_or(variable, |name| unbraced(&name).into());
        self.enter(Arc::new(field), Some(&name), is_placeholder(&name), span)
    }

    /// The field of a root of a polynomial over Q, which is written in `variable`.
    pub(super) fn absolute(
        &mut self,
        polynomial: Polynomial,
        variable: &str,
        embedding: Option<Item>,
        span: Span,
    ) -> Result<Declared, Fault> {
        let is_known = |current: &Current| current.field.polynomial.as_ref() == Some(&polynomial);
        if !self.scope.fields.iter().any(is_known) {
            polynomial.check_defines_field(variable).at(span)?;
        }
        let mut words = format!("a root of {}", polynomial.abridged("x"));
        let seed = embedding.map(|item| {
            words =
                format!("the root of {} at {}", polynomial.abridged("x"), self.words(item.span));
            self.stated_root(&polynomial, item)
        });
        let generator = self.scope.composita.generator(&polynomial, seed.transpose()?).at(span)?;
        Ok(Declared { by_polynomial: true, ..Declared::simple(generator, words, polynomial) })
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
        let all = roots::all_roots(polynomial).at(span)?;
        let bits = |root: &Complex| root.abs_upper().log2_ceil().max(0) - root.rad().log2_ceil();
        let prec = precision::working(all.iter().map(bits).max().unwrap_or(0));
        let is_interval = matches!(stated.value, Value::Ball(..));
        let point = match stated.value {
            Value::Ball(rectangle, _) => Some(rectangle.to_complex(prec)),
            _ => self.number(stated)?.ball(prec).at(span)?,
        };
        let point =
            point.ok_or_else(|| span.fault("an embedding must be a definite complex number"))?;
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
            let words = match number.as_surd() {
                Some((factor, radicand)) if factor == 1 => format!("sqrt({radicand})"),
                _ => self.words(place),
            };
            generators.push((number, words));
        }
        let tower =
            self.scope.composita.common(generators.iter().map(|(number, _)| number)).at(span)?;
        let polynomial = generators
            .first()
            .filter(|_| generators.len() == 1)
            .map(|(number, _)| number.element().minimal_polynomial());
        let degree = polynomial.as_ref().map_or(0, Polynomial::degree);
        let (inherited, is_order) = (base.generators.len(), base.is_order);
        let field = Declared {
            tower,
            generators,
            degree,
            polynomial,
            inherited,
            is_order,
            ..Declared::default()
        };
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
            items.iter_mut().for_each(|item| self.clear_surd(item));
            return self.generated(&base, items, None);
        }
        if let Some((name, _)) = items[0].as_variable().map(|slot| self.mention(slot))
            && &*name != "x"
        {
            let name = quoted(&name);
            self.remarks.warn(Topic::Field, format!("{name} alone was read as a polynomial, so the field is Q and {name} is 0: give the field's polynomial"));
        }
        self.declare(items.remove(0), Some(base), None, None)
    }

    /// Makes √5 the generator of `Q(sqrt(1/5))`, and says so.
    fn clear_surd(&mut self, item: &mut Item) {
        if let Value::Number(number) = &mut item.value
            && let Some(((factor, radicand), tower)) = number.as_surd().zip(number.tower())
            && *factor.numer() == 1
            && factor != 1
        {
            *number = tower.generator();
            self.remarks.warn(Topic::Field, format!("the generator was taken as sqrt({radicand}), without a denominator: give the field by its polynomial"));
        }
    }

    /// Gives the generators of a field the names of `K.<a> =`.
    pub(super) fn name_generators(
        &mut self,
        field: &Arc<Declared>,
        names: &[&str],
        span: Span,
    ) -> Result<(), Fault> {
        let own = &field.generators[field.inherited..];
        if field.is_order {
            return Err(span.fault(
                "Sage chooses the generators of a ring of integers itself: write QQ for ZZ",
            ));
        }
        if names.len() != own.len() && names.len() != field.generators.len() {
            return Err(span.fault(format!(
                "give one name for each generator of the field, which has {}",
                own.len()
            )));
        }
        let own = &field.generators[field.generators.len() - names.len()..];
        for (name, (number, words)) in names.iter().zip(own) {
            let name = unbraced(name);
            let slot = self.fresh_variable(&name, span)?;
            self.scope.bindings.remove(&*name);
            let (name, words, number) = (name.into(), words.clone(), Some(number.clone()));
            self.scope.variables[slot].meaning = Some(Named { name, words, number });
        }
        if let Some(current) =
            self.scope.fields.iter_mut().rfind(|current| Arc::ptr_eq(&current.field, field))
        {
            (current.variable, current.is_open, current.used_as) =
                (None, false, names.first().map(|name| (*name).into()));
        }
        Ok(())
    }
}
