//! A curve's equation as the user wrote it. Its periods and its maps depend on that, and its j does not.

use super::{Ball, Curve, Element, Error, NumberField};
use rug::Rational;

/// The powers of d by which a₁, a₂, a₃, a₄ and a₆ are multiplied in the model that has d = 1.
pub const RESCALING: [usize; 5] = [0, 0, 1, 1, 2];

/// y² + a₁xy + a₃y = dx³ + a₂x² + a₄x + a₆.
#[derive(Clone, Debug)]
pub(crate) struct Equation<T> {
    pub a_invariants: [T; 5],
    /// d.
    pub leading: Element,
    /// Whether its periods are those of dx/y, as for y² = 4x³ − g₂x − g₃.
    pub is_doubled: bool,
}

/// What a curve was written as.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "an input keeps the whole of it in a box")]
pub(crate) enum Written {
    Exact(Equation<Element>),
    Approximate(Equation<Ball>),
    /// A curve of genus one in another form, of which only the Jacobian is kept.
    Jacobian,
}

impl Equation<Element> {
    /// The equation that the substitution of dx and dy for x and y has made into `curve`.
    pub fn behind(curve: &Curve, leading: Element, is_doubled: bool) -> Self {
        let inverse = leading.inverse().unwrap_or_else(|| leading.clone());
        Self { a_invariants: rescaled(curve.a_invariants(), &inverse), leading, is_doubled }
    }

    /// The model with d = 1, whose invariant differential is the same.
    pub fn curve(&self) -> Result<Curve, Error> {
        Curve::new(rescaled(&self.a_invariants, &self.leading))
    }

    pub fn field(&self) -> Option<&NumberField> {
        self.a_invariants[0].field()
    }

    /// a₁, a₂, a₃, a₄, a₆ and d.
    pub fn coefficients(&self) -> [&Element; 6] {
        std::array::from_fn(|k| self.a_invariants.get(k).unwrap_or(&self.leading))
    }

    /// The cubic in x that equals (2y + a₁x + a₃)², constant term first.
    pub fn cubic(&self) -> [Element; 4] {
        let [a1, a2, a3, a4, a6, d] = self.coefficients();
        let sum = |x: &Element, y, factor, z: &Element| x.mul(y).times(factor).add(&z.times(4));
        [sum(a3, a3, 1, a6), sum(a1, a3, 2, a4), sum(a1, a1, 1, a2), d.times(4)]
    }

    /// The same equation over Q, if its coefficients lie there.
    pub fn over_rationals(&self) -> Option<Self> {
        let own = |element: &Element| {
            element.as_rational().map(|value: Rational| Element::rational(None, &value))
        };
        let [a1, a2, a3, a4, a6, d] = self.coefficients().map(own);
        Some(Self {
            a_invariants: [a1?, a2?, a3?, a4?, a6?],
            leading: d?,
            is_doubled: self.is_doubled,
        })
    }
}

fn rescaled(a_invariants: &[Element; 5], factor: &Element) -> [Element; 5] {
    std::array::from_fn(|k| (0..RESCALING[k]).fold(a_invariants[k].clone(), |a, _| a.mul(factor)))
}
