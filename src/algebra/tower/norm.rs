//! Trager's norm: the fields that the roots of a polynomial over K = Q(α) generate.
//!
//! For a root β and a small integer k, θ = β + kα is a root of an integer polynomial N. If N has no
//! repeated root, θ generates Q(α, β), and the factors of N match those of the polynomial over K.

use crate::algebra::arb::RationalPoly;
use crate::algebra::{Element, Error, NumberField, Polynomial, Relative};
use rug::Rational;

/// The most that a field's degree, times the degree of what is adjoined to it, may be.
pub const DEGREE_LIMIT: usize = 64;
/// The most that the square of that product, times the bits in the two polynomials, may be.
const WORK_LIMIT: u64 = 1 << 22;
/// The values of k that are tried. Only a polynomial with a repeated root fails at all of them.
const SHIFTS: [i64; 12] = [0, 1, -1, 2, -2, 3, -3, 5, -7, 11, -17, 101];

/// The norm of one polynomial.
pub struct Norm {
    /// k.
    pub shift: i64,
    /// The irreducible factors of N.
    pub factors: Vec<Polynomial>,
    /// N, made monic.
    whole: RationalPoly,
    /// The polynomial of θ over K, and the power sums of its roots.
    moved: Relative,
    sums: Vec<Element>,
    alpha: Element,
}

/// Refuses to adjoin something of this degree to a field of that one, if it is past the limit.
pub fn check_degree(degree: usize, field_degree: usize) -> Result<(), Error> {
    if degree.saturating_mul(field_degree) <= DEGREE_LIMIT {
        return Ok(());
    }
    Err(Error::limit(format!(
        "this has degree up to {degree} over a field of degree {field_degree}, and their product \
         is past the limit of {DEGREE_LIMIT}: give the minimal polynomial with --poly"
    )))
}

impl Norm {
    /// The norm of a monic polynomial over `field`.
    pub fn new(field: &NumberField, polynomial: &Relative) -> Result<Self, Error> {
        check_degree(polynomial.degree(), field.polynomial().degree())?;
        let degree = polynomial.degree() * field.polynomial().degree();
        if (degree * degree) as u64 * (polynomial.bits() + field.bits()) > WORK_LIMIT {
            return Err(Error::limit(format!(
                "these numbers are too long for a field of degree {degree}: the square of the \
                 degree times their bits is past the limit of {WORK_LIMIT}"
            )));
        }
        let alpha = Element::generator(field);
        for shift in SHIFTS {
            let moved = polynomial.with_roots_moved(&alpha.times(shift));
            let sums = moved.power_sums(degree);
            let traces: Vec<_> = sums.iter().map(|sum| sum.trace(field)).collect();
            let whole = RationalPoly::with_power_sums(&traces);
            if whole.numerator().is_squarefree() {
                let factors = Polynomial::new(whole.numerator().coefficients())?.factors();
                return Ok(Self { shift, factors, whole, moved, sums, alpha });
            }
        }
        Err(Error::input("the polynomial has a repeated root, so it defines no field"))
    }

    /// β, for a factor that has the degree of K.
    pub fn root_in_base(&self, factor: &Polynomial) -> Element {
        let lifted = factor.coefficients().iter().map(|c| Element::rational(None, &c.into()));
        let linear = Relative::new(lifted.collect()).gcd(&self.moved);
        linear.coefficient(0).add(&self.alpha.times(self.shift)).times(-1)
    }

    /// α and β in the field of a factor, over which K is `base`.
    ///
    /// The polynomial R = Σ αᵢN(x)/(x − θᵢ) has R(θ) = αN′(θ). It is the polynomial part of N times
    /// Σ Tr(αθᵐ)/xᵐ⁺¹.
    pub fn generators_in(&self, field: &NumberField, base: &NumberField) -> [Element; 2] {
        let degree = self.sums.len() - 1;
        let traces = self.sums[..degree].iter().rev().map(|sum| sum.mul(&self.alpha).trace(base));
        let product = self.whole.mul(&RationalPoly::new(&traces.collect::<Vec<_>>()));
        let numerator = product.coefficients().into_iter().skip(degree).collect::<Vec<_>>();
        let slope: Vec<Rational> =
            (0..).zip(self.whole.coefficients()).skip(1).map(|(k, c)| c * k).collect();
        let [numerator, slope] =
            [numerator, slope].map(|c| Element::from_coordinates(Some(field), &c));
        let alpha = numerator.mul(&slope.inverse().expect("N has no repeated root"));
        let beta = Element::generator(field).sub(&alpha.times(self.shift));
        [alpha, beta]
    }
}
