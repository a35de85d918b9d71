//! One root of a polynomial, by Laguerre's method. Nothing here is trusted.

use super::arb::{Complex, Precision, Real, Upper};
use super::{Horner, precision};

const STEPS: usize = 80;

/// A point on the circle of the largest roots: the root itself, nearly, if one is far the largest.
fn outer_point(coefficients: &[Real]) -> Option<Complex> {
    let (leading, lower) = coefficients.split_last()?;
    let sizes =
        lower.iter().rev().zip(1..).map(|(c, k)| c.abs_upper().div(&leading.abs_lower()).root(k));
    let radius = sizes.fold(Upper::zero(), |largest, size| largest.max(&size));
    let trace = lower.last()?.div(leading, 128).neg();
    Some(if radius.shifted(-1).at_most(&trace.abs_lower()) {
        Complex::real(trace.mid())
    } else {
        Complex::new(Real::from_f64(0.8), Real::from_f64(0.6)).mul_real(&radius.to_real(), 64).mid()
    })
}

/// A root, with an estimate of its error as the radius. The largest root of a class polynomial is found at once.
pub fn outer_root(coefficients: &Horner) -> Option<Complex> {
    let degree = coefficients.degree();
    let mut x = outer_point(coefficients.as_slice())?;
    for _ in 0..STEPS {
        let prec = precision::working(160 + coefficients.wrapping_loss(&x));
        let [f, first, second] = [0, 1, 2].map(|order| coefficients.derivative(order, &x, prec));
        let error = f
            .div(&first, 64)
            .abs_upper()
            .shifted(1)
            .add(&x.abs_upper().max(&Upper::dyadic(1, 0)).shifted(-120));
        if error.log2_ceil() < x.abs_upper().log2_ceil().max(0) - 100 {
            return Some(x.widened(&error));
        }
        x = x.sub(&step([f, first, second], degree, prec), 128).mid();
        if !x.is_finite() {
            break;
        }
    }
    None
}

/// As a rule the largest root, to about 100 bits. It is the inverse of the smallest root of the
/// reversed polynomial, from which many small roots cannot distract the iteration.
pub fn largest_root(coefficients: &Horner) -> Option<Complex> {
    let (reversed, prec) = (coefficients.reversed(), 192);
    let mut x = outer_point(coefficients.as_slice())?.inv(prec).mid();
    for count in 1..=STEPS {
        let values = [0, 1, 2].map(|order| reversed.derivative(order, &x, prec));
        let change = step(values, reversed.degree(), prec).mid();
        // Half a step now and then breaks a cycle.
        x = x.sub(&change.shifted(-i64::from(count % 8 == 0)), prec).mid();
        if !x.is_finite() {
            break;
        }
        if change.abs_upper().shifted(100).below(&x.abs_lower()) {
            return Some(x.inv(prec).mid());
        }
    }
    None
}

/// Laguerre's correction, from a polynomial's value and first two derivatives.
fn step(values: [Complex; 3], degree: i64, prec: Precision) -> Complex {
    let [f, first, second] = values.map(|value| value.mid());
    let spread = first
        .sqr(prec)
        .times(degree - 1, prec)
        .sub(&f.mul(&second, prec).times(degree, prec), prec);
    let root = spread.times(degree - 1, prec).mid().sqrt(prec);
    let (plus, minus) = (first.add(&root, prec), first.sub(&root, prec));
    let larger = if plus.abs_upper().below(&minus.abs_lower()) { minus } else { plus };
    f.times(degree, prec).div(&larger, prec)
}
