//! Points from which Newton's method converges to a root of a polynomial. Nothing here is trusted.

use super::generator::Coefficients;
use crate::arb::{Complex, IntegerPoly, Precision, Real, Upper};
use crate::convert;
use crate::error::Error;
use crate::exact::Polynomial;
use crate::statement::decimal;

const LAGUERRE_STEPS: usize = 80;
/// The precision at which roots are put in order.
const ORDER_BITS: Precision = 100;
/// How many embeddings an error lists.
const LISTED: usize = 12;

/// Which root of a polynomial is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// Whichever is quickest to find.
    Any,
    /// The one that the notation implies. If it implies none, that is an error.
    Natural,
    /// The one with this number, from 1.
    Numbered(usize),
}

/// The positive or positive-imaginary root of x² − n.
pub fn principal(quadratic: &Polynomial) -> Choice {
    Choice::Numbered(if quadratic.coefficients()[0] < 0 { 2 } else { 1 })
}

/// A seed for the chosen root. Its radius estimates its error.
pub fn choose(
    polynomial: &Polynomial,
    coefficients: &Coefficients,
    choice: Choice,
) -> Result<Complex, Error> {
    if choice == Choice::Any
        && let Some(seed) = laguerre(coefficients)
    {
        return Ok(seed);
    }
    let mut roots = all_roots(polynomial)?;
    let (count, problem) = (
        roots.len(),
        match choice {
            Choice::Numbered(number) if (1..=roots.len()).contains(&number) => {
                return Ok(roots.swap_remove(number - 1));
            }
            Choice::Numbered(number) => format!("there is no embedding {number}"),
            Choice::Natural if roots.len() > 1 => "the value depends on the embedding".into(),
            Choice::Any | Choice::Natural => return Ok(roots.swap_remove(0)),
        },
    );
    let line = |(number, root): (usize, &Complex)| {
        format!(
            "\n  {number}: {}",
            decimal::approximate_point(&root.re().mid_float(), &root.im().mid_float())
        )
    };
    let list: String = (1..).zip(&roots).take(LISTED).map(line).collect();
    Err(Error::input(format!(
        "{problem}: choose a root with --embedding K, from 1 to {count}{list}"
    )))
}

/// Whether Newton's method will converge fast from a point with this error.
fn is_good(coefficients: &Coefficients, seed: &Complex) -> bool {
    let plan = coefficients.plan(seed, 0);
    plan.known >= plan.log_k + 24 && plan.known + plan.size >= 24
}

/// Seeds for all roots: the real ones in increasing order, then the others by real part, the
/// upper of a pair first.
pub fn all_roots(polynomial: &Polynomial) -> Result<Vec<Complex>, Error> {
    let (exact, coefficients) =
        (IntegerPoly::new(polynomial.coefficients()), Coefficients::new(polynomial));
    let mut bits = i64::from(ORDER_BITS);
    loop {
        let prec = convert::allowed_precision(bits, polynomial.degree())?;
        let repeated =
            || Error::input("the polynomial has a repeated root, so it is not irreducible");
        let mut roots = exact.complex_roots(prec).ok_or_else(repeated)?;
        // Real parts that agree to 64 bits count as equal.
        roots.sort_by_cached_key(|root| {
            let grid = 64 - root.abs_upper().log2_ceil().max(-bits);
            let real = root.im().is_zero();
            let re =
                if real { root.re().clone() } else { convert::on_grid(root, grid).0.re().clone() };
            let [re, im] =
                [&re, root.im()].map(|part| part.mid_float().to_rational().unwrap_or_default());
            (!real, re, im.clone().abs(), im < 0)
        });
        let with_error = |root: &Complex| {
            root.mid().widened(&root.abs_upper().max(&Upper::dyadic(1, 0)).shifted(-bits))
        };
        let seeds: Vec<Complex> = roots.iter().map(with_error).collect();
        if seeds.iter().all(|seed| is_good(&coefficients, seed)) {
            return Ok(seeds);
        }
        bits *= 4;
    }
}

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

/// Laguerre's method from the outside. It finds the largest root of a class polynomial at once.
fn laguerre(coefficients: &Coefficients) -> Option<Complex> {
    let degree = coefficients.degree();
    let mut x = outer_point(coefficients.as_slice())?;
    for _ in 0..LAGUERRE_STEPS {
        let prec = convert::precision(160 + coefficients.wrapping_loss(&x));
        let [f, first, second] =
            [0, 1, 2].map(|order| coefficients.derivative(order, &x, prec).mid());
        let error = f
            .div(&first, 64)
            .abs_upper()
            .shifted(1)
            .add(&x.abs_upper().max(&Upper::dyadic(1, 0)).shifted(-120));
        if error.log2_ceil() < x.abs_upper().log2_ceil().max(0) - 100 {
            return Some(x.widened(&error)).filter(|seed| is_good(coefficients, seed));
        }
        let spread = first
            .sqr(prec)
            .times(degree - 1, prec)
            .sub(&f.mul(&second, prec).times(degree, prec), prec);
        let root = spread.times(degree - 1, prec).mid().sqrt(prec);
        let (plus, minus) = (first.add(&root, prec), first.sub(&root, prec));
        let larger = if plus.abs_upper().below(&minus.abs_lower()) { minus } else { plus };
        x = x.sub(&f.times(degree, prec).div(&larger, prec), 128).mid();
        if !x.is_finite() {
            break;
        }
    }
    None
}
