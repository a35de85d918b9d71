//! Elliptic curves in Weierstrass form.

use super::element::check_bits;
use super::{Element, Error};
use rug::Rational;

/// The nonsingular curve y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆.
#[derive(Clone, Debug)]
pub(crate) struct Curve {
    a_invariants: [Element; 5],
    inverse_discriminant: Element,
    j: Element,
}

impl Curve {
    /// The curve with a₁, a₂, a₃, a₄, a₆, each of which lies in Q or in one common field.
    pub(crate) fn new(mut a_invariants: [Element; 5]) -> Result<Curve, Error> {
        let zero =
            Element::rational(a_invariants.iter().find_map(Element::field), &Rational::new());
        for a in a_invariants.iter_mut().filter(|a| a.field().is_none()) {
            *a = a.add(&zero);
        }
        let degree = a_invariants.iter().map(Element::degree_bound).max().unwrap_or(1);
        // Δ has weight 12. This refuses at once what would take long to find too large.
        for (a, power) in a_invariants.iter().zip([12, 6, 4, 3, 2]) {
            check_bits(a.bits() * power * degree, "the curve's discriminant")?;
        }
        let [a1, a2, a3, a4, a6] = &a_invariants;
        let b2 = a1.mul(a1).add(&a2.times(4));
        let b4 = a1.mul(a3).add(&a4.times(2));
        let b6 = a3.mul(a3).add(&a6.times(4));
        let b2_squared = b2.mul(&b2);
        let c4 = b2_squared.sub(&b4.times(24));
        let c6 = b2.mul(&b4.times(36).sub(&b2_squared)).sub(&b6.times(216));
        let c4_cubed = c4.mul(&c4).mul(&c4);
        // 1728Δ = c₄³ − c₆².
        let scaled = c4_cubed.sub(&c6.mul(&c6));
        let inverse = scaled.inverse().ok_or_else(|| {
            Error::input("the curve is singular: its discriminant is 0, so it has no j-invariant")
        })?;
        let inverse_discriminant = inverse.times(1728);
        check_bits(inverse_discriminant.bits(), "the curve's discriminant")?;
        let j = c4_cubed.mul(&inverse_discriminant).within_limits("the curve's j-invariant")?;
        Ok(Self { a_invariants, inverse_discriminant, j })
    }

    /// a₁, a₂, a₃, a₄, a₆.
    pub(crate) fn a_invariants(&self) -> &[Element; 5] {
        &self.a_invariants
    }

    /// 1/Δ.
    pub(crate) fn inverse_discriminant(&self) -> &Element {
        &self.inverse_discriminant
    }

    /// The j-invariant.
    pub(crate) fn j(&self) -> &Element {
        &self.j
    }
}
