//! The factors j₂ − j(γτ₁) of a modular polynomial's value: bounds on them all, and on the one that is to be zero.

use super::search::Matrix;
use crate::algebra::arb::{Complex, Real, Upper};
use crate::algebra::modular::{self, Forms};
use crate::algebra::precision;
use crate::prove::guard;
use crate::prove::invert::{self, Inverted};
use rug::Integer;

/// τ ↦ (aτ + b)/d for each primitive (a, b, d) with ad = n and 0 ≤ b < d.
pub fn cosets(n: u32) -> Vec<Matrix> {
    let rows =
        (1..=n).filter(|d| n.is_multiple_of(*d)).flat_map(|d| (0..d).map(move |b| (n / d, b, d)));
    let primitive = rows.filter(|&(a, b, d)| Integer::from(d).gcd_u(a).gcd_u(b) == 1);
    primitive.map(|(a, b, d)| Matrix { degree: n, entries: [a, b, 0, d].map(i64::from) }).collect()
}

/// A bound on |j(γτ)| and on 1, for a coset γ.
pub fn coset_size(tau: &Complex, coset: &Matrix) -> Upper {
    let point = invert::reduce(coset.apply(tau, 192), 192);
    let least_height = Real::int(6).div(&Real::int(5), 64);
    // No point of the orbit is higher than both Im τ and 1/Im τ.
    let height = point.im().max(&Real::int(1).div(point.im(), 64), 64).max(&least_height, 64);
    modular::size_in_domain(&height)
}

/// log₂ |j₂|, or 11 if that is more.
fn log_size(second: &Inverted) -> i64 {
    second.point.centre.abs_upper().log2_ceil().max(guard::LOG_1728)
}

/// The accuracy at which |j₂ − j(Mτ₁)| times `total` is below 1, if M is an isogeny.
pub fn bits_needed(total: &Upper, second: &Inverted) -> i64 {
    (total.log2_ceil() + log_size(second) + 63) / 32 * 32
}

/// A bound on |j₂ − j(Mτ₁)| with room for the checker, if M takes the first disc into the second.
pub fn distance(matrix: Matrix, [first, second]: [&Inverted; 2], bits: i64) -> Option<Upper> {
    let prec = precision::working(bits + guard::MATRIX);
    let image = matrix.apply(&first.enclosure.ball(), prec);
    let offset = image.sub(&second.enclosure.centre, 64).abs_upper().add(&image.rad().shifted(8));
    let found = Forms::at(&image, prec)
        .j()
        .sub(&second.point.centre, 64)
        .abs_upper()
        .add(&second.point.spread);
    let distance = found.shifted(24).add(&Upper::dyadic(1, log_size(second) - bits));
    offset.at_most(&second.enclosure.radius.exactly()).then_some(distance)
}
