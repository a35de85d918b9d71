//! The functions whose result is a curve, and a curve from a list or an equation.

use super::multivariate::Terms;
use super::scope::Evaluator;
use super::value::{Applied, Arguments, Curve, Declared, Item, Model, Type, Value};
use crate::algebra::tower::{Number, Tower};
use crate::algebra::{self, Written, genus_one};
use crate::input::fault::{At, Fault, Span, quoted};
use rug::Rational;
use std::collections::BTreeMap;
use std::sync::Arc;

/// The fractions by which two invariants are multiplied to give a₄ and a₆.
pub type Factors = [(i64, i64); 2];

/// The usual names of the coordinates. The third is that of a projective equation.
const COORDINATES: [[&str; 3]; 4] =
    [["x", "y", "z"], ["X", "Y", "Z"], ["x'", "y'", "z'"], ["x′", "y′", "z′"]];
/// The weights under which an equation in three coordinates may be homogeneous.
const WEIGHTS: [[u16; 3]; 3] = [[1, 1, 1], [1, 2, 1], [2, 3, 1]];
/// In the vector that GP prints for a curve, j is at this place, counted from 0.
const PRINTED_J: usize = 12;

/// The fault of a curve's label.
pub fn label(span: Span) -> Fault {
    span.fault("this is a label: give the coefficients, since jcert has no database of curves")
}

fn model(model: impl Into<Model>) -> Value {
    Value::Curve(Box::new(Curve::Model(model.into())))
}

/// The value, as a curve over this field if it is an exact one.
pub fn over(mut value: Value, base: Option<Arc<Declared>>) -> Value {
    if let Value::Curve(curve) = &mut value
        && let Curve::Model(model) = &mut **curve
    {
        model.base = base.or(model.base.take());
    }
    value
}

impl Evaluator<'_> {
    /// The curve y² = x³ + `factors[0]`·a·x + `factors[1]`·b, which is a rescaling of one with `leading`·x³.
    pub(super) fn short_model(
        &mut self,
        items: [Item; 2],
        factors: Factors,
        leading: i32,
    ) -> Applied {
        let is_approximate = self.are_approximate(&items);
        let [a, b] = items;
        if is_approximate {
            let span = b.span;
            return self.approximate_curve(
                [None, None, None, Some((a, factors[0].into())), Some((b, factors[1].into()))],
                leading.into(),
                span,
            );
        }
        let mut scaled = |item: Item, factor: (i64, i64)| {
            let (span, number) = (item.span, self.number(item)?);
            self.times(&number, &Rational::from(factor).into(), span)
        };
        let a_invariants =
            [0.into(), 0.into(), 0.into(), scaled(a, factors[0])?, scaled(b, factors[1])?];
        Ok(model(Model { leading: Some(Rational::from(leading).into()), ..a_invariants.into() }))
    }

    /// The curve with these a-invariants, or the one that GP printed.
    pub(super) fn listed_curve(&mut self, open: char, mut items: Vec<Item>, span: Span) -> Applied {
        let printed_j = items.get(PRINTED_J).cloned().inspect(|_| items.truncate(5));
        if items.len() != 5 && (items.len() != 2 || open != '[') {
            return Err(span.fault(
                "a curve is [a4, a6] or [a1, a2, a3, a4, a6], a ball is [1.23 +/- 4e-5], a complex number is 1 + 2*I, and a list of coordinates needs --coordinates",
            ));
        }
        if self.are_approximate(&items) {
            let mut given = items.into_iter().map(|item| (item, Rational::from(1)));
            return self.approximate_curve(
                std::array::from_fn(|at| if at + given.len() < 5 { None } else { given.next() }),
                1.into(),
                span,
            );
        }
        let mut a_invariants = std::array::from_fn(|_| Number::from(0));
        for (a, item) in a_invariants[5 - items.len()..].iter_mut().zip(items) {
            *a = match item.value {
                Value::List(_, coordinates) if self.takes_coordinates => {
                    self.with_coordinates(&self.last_field(), coordinates, true, item.span)?
                }
                _ => self.number(item)?,
            };
        }
        if let Some(j) = printed_j {
            let (own, j) = (self.invariant(&a_invariants, span)?, self.number(j)?);
            if !self.are_equal(own, j, span)? {
                return Err(span.fault("this is not a curve as GP prints it: the 13th entry is not the j of the first five"));
            }
        }
        Ok(model(a_invariants))
    }

    /// Whether two exact numbers are equal.
    pub(super) fn are_equal(&mut self, a: Number, b: Number, span: Span) -> Result<bool, Fault> {
        Ok(self.scope.composita.add(a, &b.negative()).at(span)?.is_zero())
    }

    pub(super) fn invariant(
        &mut self,
        a_invariants: &[Number; 5],
        span: Span,
    ) -> Result<Number, Fault> {
        let tower = self.scope.composita.common(a_invariants).at(span)?;
        let curve =
            algebra::Curve::new(a_invariants.each_ref().map(|a| a.element_in(tower.as_ref())));
        Ok(Number::of(tower.as_ref(), curve.at(span)?.j().clone()))
    }

    /// The variables of x and y, and that of z if the equation is homogeneous in three.
    pub(super) fn coordinates(&self, terms: &Terms) -> Option<Vec<usize>> {
        let slots: Vec<_> = terms
            .variables()
            .into_iter()
            .filter(|slot| {
                self.scope.variables[*slot].meaning.is_none()
                    || self.scope.field_in(&self.mention(*slot).0).is_some()
            })
            .collect();
        let called =
            |name: &str| slots.iter().copied().find(|slot| *self.mention(*slot).0 == *name);
        let is_homogeneous = |three: [usize; 3], weights: &[u16; 3]| {
            let mut degrees = terms
                .0
                .keys()
                .map(|own| (0..3).map(|k| u32::from(own[three[k]] * weights[k])).sum::<u32>());
            degrees.next().is_some_and(|first| degrees.all(|degree| degree == first))
        };
        let usual =
            COORDINATES.iter().filter_map(|[x, y, z]| Some((called(x)?, called(y)?, called(z))));
        if let Some((x, y, z)) =
            usual.min_by_key(|(x, y, _)| self.is_determined(*x) || self.is_determined(*y))
        {
            let z = z.filter(|z| {
                !self.is_determined(*z)
                    && WEIGHTS.iter().any(|weights| is_homogeneous([x, y, *z], weights))
            });
            return Some([x, y].into_iter().chain(z).collect());
        }
        let mut free: Vec<_> =
            slots.iter().copied().filter(|slot| !self.is_determined(*slot)).collect();
        // x or y may be a coordinate and, inside a Mod, a field's variable as well.
        if let ([_], Some(usual)) = (
            &free[..],
            ["x", "y"].into_iter().filter_map(called).find(|slot| self.is_determined(*slot)),
        ) {
            free.extend(
                terms.degrees()[free[0]]
                    .ge(&2)
                    .then_some(usual)
                    .filter(|_| terms.degrees()[usual] >= 2),
            );
        }
        match free[..] {
            [_, _] => Some(free),
            [x, y, z] if is_homogeneous([x, y, z], &WEIGHTS[0]) => Some(free),
            _ => None,
        }
    }

    /// Whether a polynomial is an equation's, and not one in x whose other variable is an alias.
    pub(super) fn is_plane(&self, terms: &Terms) -> bool {
        let has_alias = self.scope.fields.last().is_some_and(|current| current.is_open);
        let is_usual = |slot: &usize| COORDINATES.as_flattened().contains(&&*self.mention(*slot).0);
        self.coordinates(terms).is_some_and(|slots| !has_alias || slots.iter().all(is_usual))
    }

    /// The curve on which a polynomial in two or three coordinates vanishes.
    pub(super) fn plane_curve(&mut self, terms: Terms, span: Span) -> Applied {
        let ambiguous =
            |name: &str, at: Span| at.fault(format!("{} is ambiguous: write * or ^", quoted(name)));
        let coordinates = self.coordinates(&terms).ok_or_else(|| {
            span.fault("the equation of a curve needs two variables: write it in x and y")
        })?;
        for slot in terms
            .variables()
            .into_iter()
            .filter(|slot| !coordinates.contains(slot) && !self.is_determined(*slot))
        {
            let (name, place) = self.mention(slot);
            if coordinates[..2].iter().any(|own| name.starts_with(&*self.mention(*own).0)) {
                return Err(ambiguous(&name, place));
            }
        }
        if coordinates.get(2).is_some_and(|z| terms.0.keys().all(|exponents| exponents[*z] > 0)) {
            return Err(span.fault("the curve is reducible, so the genus is not 1"));
        }
        // Pasted text loses its exponents, and y2 = x3 + 1 is then a line.
        let flattened =
            coordinates.iter().filter(|slot| terms.degrees()[**slot] == 1).find_map(|slot| {
                let (name, place) = self.mention(*slot);
                matches!(&*name, "y2" | "x3" | "Y2" | "X3").then(|| ambiguous(&name, place))
            });
        coordinates.iter().for_each(|slot| _ = self.formal(*slot));
        let mut parts: BTreeMap<[usize; 2], Terms> = BTreeMap::new();
        for (mut exponents, coefficient) in terms.0 {
            let key = [0, 1].map(|k| usize::from(exponents[coordinates[k]]));
            coordinates.iter().for_each(|slot| exponents[*slot] = 0);
            parts.entry(key).or_default().0.insert(exponents, coefficient);
        }
        let settled = parts.into_iter().map(|(key, part)| Ok((key, self.settle(part, span)?)));
        let settled = settled.collect::<Result<Vec<_>, Fault>>()?;
        self.curve_on(settled, span).map_err(|fault| flattened.unwrap_or(fault))
    }

    /// The curve on which the polynomial in x and y with these terms vanishes.
    fn curve_on(&mut self, terms: Vec<([usize; 2], Number)>, span: Span) -> Applied {
        if self.error.is_some() {
            return self.approximate_equation(terms, span);
        }
        let tower: Option<Tower> =
            self.scope.composita.common(terms.iter().map(|(_, c)| c)).at(span)?;
        let plane = terms
            .iter()
            .filter(|(_, c)| !c.is_zero())
            .map(|(key, c)| (*key, c.element_in(tower.as_ref())));
        let found = genus_one::model(&plane.collect()).at(span)?;
        if let Some(name) = found.jacobian_of {
            self.remarks.note(format!("the equation is {name}: the certificate holds the Weierstrass model of its Jacobian"));
        }
        let number = |a| Number::of(tower.as_ref(), a);
        let leading = found.jacobian_of.is_none().then(|| number(found.leading));
        Ok(model(Model { leading, ..found.a_invariants.map(number).into() }))
    }
}

pub fn elliptic_curve(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let base = arguments.field();
    without_field(evaluator, arguments).map(|curve| over(curve, base))
}

fn without_field(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let span = arguments.span;
    if let Some(j) = arguments.keyword(&["j"]) {
        if !arguments.items.is_empty() {
            return Err(span.fault("give either j or the curve's coefficients"));
        }
        arguments.items.push(j);
    } else if let [Item { value: Value::List(..), .. }, Item { value, span }] = &arguments.items[..]
        && !matches!(value, Value::Number(Number::Rational(one)) if *one == 1)
    {
        return Err(match value {
            Value::Number(_) => span.finite_field(),
            _ => span.fault("the curve must be over Q or a number field: define this one first, or give it with --field"),
        });
    } else {
        match arguments.items.first().map(|item| (&item.value, item.span)) {
            None => return Err(span.fault("the curve's coefficients are missing")),
            Some((Value::Text(_), place)) => return Err(label(place)),
            Some((Value::List(_, items), _)) if items.len() == 1 => arguments.items = items.clone(),
            Some((Value::List(_, items), place)) => {
                return evaluator.listed_curve('[', items.clone(), place);
            }
            Some(_) => {
                let curve = from_polynomials(evaluator, arguments)?;
                return if evaluator.keeping.has_model() && is_rescaled(&curve) {
                    Err(own_model(span))
                } else {
                    Ok(curve)
                };
            }
        }
    }
    from_invariant(evaluator, arguments)
}

/// Whether x³ and y² had different coefficients, which each system makes equal in its own way.
fn is_rescaled(value: &Value) -> bool {
    let Value::Curve(curve) = value else { return false };
    let leading = match &**curve {
        Curve::Model(Model { leading: Some(leading), .. }) => leading.as_rational(),
        Curve::Approximate(j) if let Some(Written::Approximate(own)) = j.written.as_deref() => {
            own.leading.as_rational()
        }
        _ => return false,
    };
    leading.is_none_or(|leading| leading != 1)
}

fn own_model(span: Span) -> Fault {
    span.fault("the answer depends on the model, and this function chooses one of its own: give the coefficients that it returns, or the equation by itself")
}

/// The Weierstrass model that a system finds for an equation. Only its j is known.
pub fn converted(evaluator: &mut Evaluator, arguments: Arguments) -> Applied {
    if evaluator.keeping.has_model() {
        return Err(own_model(arguments.span));
    }
    from_polynomials(evaluator, arguments)
}

/// A curve from its equation, or from Magma's f and h in y² + hy = f. A point on it changes nothing.
pub fn from_polynomials(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    arguments.take(Type::Ring);
    let (span, first) = (arguments.span, arguments.first());
    let h = arguments.take(Type::Scalar);
    match first.value {
        Value::Curve(_) => return Ok(first.value),
        Value::Equation(terms) => return evaluator.plane_curve(terms, first.span),
        Value::Polynomial(ref terms) if h.is_none() && evaluator.is_plane(terms) => {
            return evaluator.plane_curve(terms.clone(), first.span);
        }
        Value::Polynomial(ref terms)
            if terms
                .variables()
                .into_iter()
                .any(|slot| !evaluator.is_determined(slot) || evaluator.must_stay(slot)) => {}
        _ => {
            return Err(first.span.fault(
                "a curve is expected: for one with this j-invariant, write EllipticCurve(j=…)",
            ));
        }
    }
    let (slot, f) = evaluator.univariate(first)?;
    let mut terms = vec![([0, 2], Number::from(1))];
    terms.extend(f.into_iter().enumerate().map(|(k, c)| ([k, 0], c.negative())));
    if let Some(h) = h {
        let (place, h) = (h.span, evaluator.terms(h)?);
        for (k, part) in h.by_powers(slot).into_iter().enumerate() {
            terms.push(([k, 1], evaluator.settle(part, place)?));
        }
    }
    evaluator.curve_on(terms, span)
}

pub fn from_invariant(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    Ok(Value::Curve(Box::new(Curve::WithInvariant(evaluator.number(arguments.first())?))))
}

pub fn from_c4_c6(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    evaluator.short_model([arguments.first(), arguments.first()], [(-1, 48), (-1, 864)], 1)
}

pub fn by_label(_: &mut Evaluator, arguments: Arguments) -> Applied {
    Err(label(arguments.span))
}

pub fn invariant(evaluator: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let Item { mut value, span } = arguments.first();
    if let Value::List(open, items) = value {
        value = evaluator.listed_curve(open, items, span)?;
    }
    match value {
        Value::Curve(curve) => match *curve {
            Curve::Model(model) => {
                evaluator.invariant(&model.a_invariants, span).map(Value::Number)
            }
            Curve::WithInvariant(j) => Ok(Value::Number(j)),
            approximate => Ok(Value::Curve(Box::new(approximate))),
        },
        value => Err(value.at(span).is_not("a curve")),
    }
}

/// The same curve over a larger field.
pub fn base_change(_: &mut Evaluator, mut arguments: Arguments) -> Applied {
    let base = arguments.field();
    Ok(over(arguments.first().value, base))
}
