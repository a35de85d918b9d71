//! Between the prover's balls and the exact numbers of the paper and of certificates.

use crate::algebra::arb::{Complex, Lower, Precision, Real, Upper};
use crate::algebra::{Element, Error, Polynomial};
use crate::certificate::{Coefficients, Coordinates, Disc, Dyadic, Fraction, Int, Magnitude, Root};
use crate::paper::Constant;

/// The power of ten in a constant, as a factor and a divisor.
fn powers_of_ten(constant: Constant) -> [u64; 2] {
    [constant.ten, -constant.ten].map(|ten| 10_u64.pow(ten.max(0).unsigned_abs()))
}

/// An upper bound on the size of a constant.
pub fn upper(constant: Constant) -> Upper {
    let [factor, divisor] = powers_of_ten(constant);
    Upper::dyadic(constant.digits.unsigned_abs() * factor, constant.two.into())
        .div(&Lower::dyadic(divisor, 0))
}

/// A lower bound on the size of a constant.
pub fn lower(constant: Constant) -> Lower {
    let [factor, divisor] = powers_of_ten(constant);
    Lower::dyadic(constant.digits.unsigned_abs() * factor, constant.two.into())
        .div(&Upper::dyadic(divisor, 0))
}

/// A ball about a constant.
pub fn real(constant: Constant, prec: Precision) -> Real {
    let [factor, divisor] = powers_of_ten(constant).map(u64::cast_signed);
    Real::int(constant.digits * factor).div(&Real::int(divisor), prec).shifted(constant.two.into())
}

/// The bound, raised by one part in 2^`bits`: room for a checker that rounds differently.
pub fn with_room(bound: &Upper, bits: i64) -> Upper {
    bound.add(&bound.shifted(-bits))
}

/// An upper bound as a certificate records it.
pub fn magnitude(bound: &Upper) -> Magnitude {
    Magnitude(bound.to_float())
}

/// The disc about the midpoint of `centre`.
pub fn disc(centre: &Complex, radius: &Upper) -> Disc {
    Disc {
        re: Dyadic(centre.re().mid_float()),
        im: Dyadic(centre.im().mid_float()),
        radius: magnitude(radius),
    }
}

/// A rectangle that holds the disc.
pub fn ball(disc: &Disc) -> Complex {
    let centre = Complex::new(Real::from_float(&disc.re.0), Real::from_float(&disc.im.0));
    centre.widened(&Real::from_float(&disc.radius.0).abs_upper())
}

/// A polynomial as a certificate records it.
pub fn coefficients(polynomial: &Polynomial) -> Coefficients {
    polynomial.coefficients().iter().cloned().map(Int).collect()
}

/// The polynomial of a recorded root.
pub fn polynomial(root: &Root) -> Result<Polynomial, Error> {
    Polynomial::new(root.polynomial.iter().map(|coefficient| coefficient.0.clone()).collect())
}

/// An element as a certificate records it.
pub fn coordinates(element: &Element) -> Coordinates {
    element.coordinates().into_iter().map(Fraction).collect()
}
