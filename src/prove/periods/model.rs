//! Between an equation and the model of a claim.

use crate::algebra::{Ball, Element, Equation};
use crate::certificate::{Coordinates, Differential, Fraction, Given, Model};
use crate::prove::convert;

pub fn differential(is_doubled: bool) -> Differential {
    if is_doubled { Differential::Doubled } else { Differential::Invariant }
}

fn leading(d: &Element) -> Option<Coordinates> {
    d.as_rational().is_none_or(|d| d != 1).then(|| convert::coordinates(d))
}

pub fn exact(equation: &Equation<Element>) -> Model {
    let element = |a| Given::Element { coordinates: convert::coordinates(a) };
    Model {
        a_invariants: equation.a_invariants.each_ref().map(element),
        leading: leading(&equation.leading),
    }
}

pub fn approximate(equation: &Equation<Ball>) -> Model {
    let given = |Ball { re, im, radius }: &Ball| {
        let [re, im, radius] = [re, im, radius].map(|part| Fraction(part.clone()));
        match im.0 == 0 && radius.0 == 0 {
            true => Given::Element { coordinates: vec![re] },
            false => Given::Ball { re, im, radius },
        }
    };
    Model {
        a_invariants: equation.a_invariants.each_ref().map(given),
        leading: leading(&equation.leading),
    }
}

/// The model with its coefficients as complex numbers, if they are written with I and need no field.
pub fn gaussian(equation: &Equation<Element>) -> Option<Model> {
    let ball = |a: &Element| a.gaussian_parts().map(|[re, im]| Ball { re, im, radius: 0.into() });
    let [a1, a2, a3, a4, a6] = equation.a_invariants.each_ref().map(ball);
    let leading = Element::rational(None, &equation.leading.as_rational()?);
    Some(approximate(&Equation {
        a_invariants: [a1?, a2?, a3?, a4?, a6?],
        leading,
        is_doubled: equation.is_doubled,
    }))
}
