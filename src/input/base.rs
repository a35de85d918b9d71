//! The base field of a question about curves over their own field.

use super::evaluate::{Model, Object};
use super::field::Field;
use super::reading::Reading;
use super::remarks::{Remarks, Topic};
use crate::algebra::tower::{Composita, Tower};
use crate::algebra::{Element, Error};

fn degree(tower: Option<&Tower>) -> usize {
    tower.map_or(1, Tower::degree)
}

fn named(tower: Option<&Tower>) -> String {
    tower.map_or("Q".into(), |tower| {
        format!("the field of {}", tower.field().polynomial().abridged("x"))
    })
}

/// `large` with the generators of `small` in it, if it holds them.
fn holding(
    composita: &mut Composita,
    large: Option<&Tower>,
    small: Option<&Tower>,
) -> Option<Option<Tower>> {
    match (large, small) {
        (_, None) => Some(large.cloned()),
        (None, Some(_)) => None,
        (Some(large), Some(small)) => composita
            .onto(large, small)
            .ok()
            .filter(|both| both.degree() == large.degree())
            .map(Some),
    }
}

/// The field that a text states for its curve, or else the one that its coefficients are written in.
fn own_field(composita: &mut Composita, model: &Model) -> Result<Option<Tower>, Error> {
    let written = composita.common(&model.a_invariants)?;
    let Some(base) = &model.base else { return Ok(written) };
    holding(composita, base.tower.as_ref(), written.as_ref()).ok_or_else(|| {
        Error::input(format!(
            "the coefficients are not written in {}, which the curve is said to be over",
            named(base.tower.as_ref())
        ))
    })
}

/// The field that was `given`, or else the larger of the curves' own. An error comes with the number of its reading.
pub(super) fn base_field(
    readings: &[Reading],
    given: Option<&Field>,
    composita: &mut Composita,
) -> Result<Option<Tower>, (usize, Error)> {
    within(readings, given.map(Field::tower), composita).or_else(|failure| {
        // The curves may be written in the given field by another name, as with sqrt(2) for a root of a^2 - 2.
        let is_same = |own: &Tower, given: &Tower| {
            let generator = Element::generator(own.field());
            own.degree() == given.degree()
                && !own.meets(given)
                && Composita::has_conjugate_in(&generator, Some(given)).unwrap_or(false)
        };
        let Some(given) = given.and_then(Field::tower) else { return Err(failure) };
        match within_own(readings, composita) {
            Some(own) if is_same(&own, given) => Ok(Some(own)),
            _ => Err(failure),
        }
    })
}

/// Warns if the base field comes only from the spelling of rational numbers, as in `sqrt(2)^4`.
pub(super) fn warn_of_idle_field(
    readings: &[Reading],
    base: Option<&Tower>,
    remarks: &mut Remarks,
) {
    let is_rational = |reading: &Reading| match &reading.object {
        Object::Curve(model) => {
            model.base.is_none() && model.a_invariants.iter().all(|a| a.as_rational().is_some())
        }
        _ => true,
    };
    if base.is_some() && readings.iter().all(is_rational) {
        remarks.warn(Topic::Field, format!(
            "the coefficients are rational, but they are written in {}, so that was taken as the base field. Name the one that you mean with --field",
            named(base)
        ));
    }
}

/// The compositum of the fields that the coefficients are written in, if no text states another.
fn within_own(readings: &[Reading], composita: &mut Composita) -> Option<Tower> {
    let states_none = |reading: &Reading| !matches!(&reading.object, Object::Curve(model) if model.base.is_some());
    composita
        .common(readings.iter().flat_map(Reading::numbers))
        .ok()?
        .filter(|_| readings.iter().all(states_none))
}

fn within(
    readings: &[Reading],
    given: Option<Option<&Tower>>,
    composita: &mut Composita,
) -> Result<Option<Tower>, (usize, Error)> {
    let models = readings.iter().enumerate().filter_map(|(index, reading)| match &reading.object {
        Object::Curve(model) => Some((index, reading, &**model)),
        _ => None,
    });
    let mut base = given.flatten().cloned();
    for (index, reading, model) in models.clone() {
        let blame = |error| (index, reading.blame(error));
        let own = own_field(composita, model).map_err(blame)?;
        let grows = given.is_none() && degree(own.as_ref()) > degree(base.as_ref());
        let [large, small] = if grows { [&own, &base] } else { [&base, &own] }.map(Option::as_ref);
        base = holding(composita, large, small).ok_or_else(|| {
            blame(Error::input(match given {
                Some(_) => format!("this curve is not written over {}, which was given: write its coefficients in that field's generator", named(large)),
                None => format!(
                    "the curves have no common base field: one is over {}, and the other over {}. Give a field that holds both with --field",
                    named(small), named(large)
                ),
            }))
        })?;
    }
    for (index, reading, model) in models {
        if let Some(other) =
            model.defined.iter().find(|own| base.as_ref().is_none_or(|base| !base.holds(own)))
        {
            return Err((index, reading.blame(Error::input(format!(
                "the text defines {}, but does not say whether the curve is over it: write EllipticCurve(K, […]) or ellinit([…], K), or leave that field out",
                named(Some(other))
            )))));
        }
    }
    // A table may state j beside its curve.
    for (index, reading) in
        readings.iter().enumerate().filter(|(_, own)| matches!(own.object, Object::Number(_)))
    {
        let own = reading.numbers()[0].tower();
        let beyond = || {
            (
                index,
                reading.blame(Error::input("this number is not written in the field of the curve")),
            )
        };
        base = holding(composita, base.as_ref(), own).ok_or_else(beyond)?;
    }
    Ok(base)
}
