//! Between the prover's balls and the exact numbers of certificates.

use crate::algebra::arb::{Complex, Real, Upper};
use crate::algebra::{Element, Error, Polynomial};
use crate::certificate::{Coefficients, Coordinates, Disc, Dyadic, Fraction, Int, Magnitude, Root};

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
