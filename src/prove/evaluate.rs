//! j(τ) anywhere in the upper half-plane, and its class polynomial if τ is quadratic.

use crate::algebra::arb::{Complex, Lower, Precision, Real, Upper};
use crate::algebra::modular::{self, Forms};
use crate::algebra::{self, Error, Input, Polynomial, Source, forms, precision};
use crate::certificate::{
    Argument, Claim, ClassGroup, EvaluationProof, Int, Proof, QuadraticOrder, limits,
};
use crate::progress::Progress;
use crate::prove::cm::class_polynomial;
use crate::prove::convert::{self, with_room};
use crate::prove::embedding::{Choice, Embedded, JBall, open_roots};
use crate::prove::{conclude, guard, narrow};
use crate::theorem::Certificate;
use rug::ops::DivRounding;
use rug::{Integer, Rational};

/// Im τ is at least 2^−this. The reduction takes time quadratic in it.
const NEAREST: i64 = 1 << 15;
/// The greatest class number for which the class polynomial is given.
pub const CLASS_NUMBER: usize = 500;
/// The reduced τ is known to this many bits more than j: |j′| is below 2^15 · max(|j|, 1).
const SLOPE_BITS: i64 = 24;

type Matrix = [Integer; 4];

/// Encloses j(`tau`), for an exact τ to 2^−`bits` · max(|j|, 1), and for a ball as closely as it allows.
///
/// For an imaginary quadratic τ of class number at most 500, the certificate also has the
/// discriminant and the class polynomial.
///
/// ```
/// use jcert::{Decimals, Input, Verdict};
///
/// let certificate = jcert::evaluate(&Input::parse("2*I", None, Decimals::Exact)?, 100)?;
/// assert!(matches!(certificate.verdict(), Verdict::Evaluated { discriminant: Some(-16), .. }));
/// assert!(certificate.value().is_some_and(|j| j.re.starts_with("287496.0000000000")));
/// # Ok::<(), jcert::Error>(())
/// ```
///
/// # Errors
///
/// If τ is not in the upper half-plane, a ball is too wide, or j or the accuracy is past a limit.
pub fn evaluate(tau: &Input, bits: u32) -> Result<Certificate, Error> {
    Ok(decide(tau, bits, &Progress::default())?.0)
}

/// The certificate, and the discriminant of a quadratic τ whose class polynomial is past the limit.
pub(crate) fn decide(
    input: &Input,
    bits: u32,
    progress: &Progress,
) -> Result<(Certificate, Option<Integer>), Error> {
    let works = |ball: &Input| enclose(ball, bits, progress).is_ok();
    enclose(input, bits, progress).map_err(|error| narrow::with_advice(error, input, "τ", works))
}

fn enclose(
    input: &Input,
    bits: u32,
    progress: &Progress,
) -> Result<(Certificate, Option<Integer>), Error> {
    precision::check_accuracy(bits)?;
    if matches!(input.source, Source::Curve(_)) {
        return Err(Error::input("τ must be a number, and this is a curve"));
    }
    let (tau, rough) = in_upper_half_plane(input)?;
    let quadratic = tau.polynomial().filter(|polynomial| polynomial.degree() == 2);
    let discriminant = quadratic.as_ref().and_then(Polynomial::quadratic_discriminant);
    let order = discriminant.as_ref().map(|own| order_of(own, progress)).transpose()?.flatten();

    progress.begin("evaluating j", 0);
    // A matrix that raises τ stretches it by at most 1/(Im τ)², and the result is at most that high.
    let stretch = rough.centre.abs_upper().log2_ceil().max(0)
        - 2 * rough.centre.im().abs_lower().log2_ceil().min(0)
        + 4;
    let mut matrix = reducing(&tau.point(stretch + 64)?.centre);
    let wanted =
        tau.radius().map_or(i64::from(bits) + SLOPE_BITS, |radius| 16 - radius.log2_ceil().min(0));
    let point = tau.point(wanted + stretch + guard::EVALUATION + 32)?;
    let (mut centre, mut radius) = image(&matrix, &point, wanted)?;
    if is_near_an_edge(&centre) {
        matrix = product(&reducing(&centre), &matrix);
        (centre, radius) = image(&matrix, &point, wanted)?;
    }
    let (value, error) = value_on(&centre, &radius, wanted);

    let (order, class_group) = order.unzip();
    let proof = EvaluationProof {
        precision: Int::new(point.precision),
        derivation: tau.derivation(quadratic.as_ref().filter(|_| order.is_some())),
        class_group,
    };
    let skipped = discriminant.filter(|_| order.is_none());
    let claim = Claim::Evaluated {
        input: Argument { root: tau.root(&point), tau: tau.given() },
        bits: tau.radius().is_none().then(|| Int::new(bits)),
        matrix: matrix.map(Int),
        tau: convert::disc(&centre, &radius),
        j: convert::disc(&value, &error),
        order,
    };
    // The steps that found α are left out: no trace is needed to repeat an evaluation.
    Ok((conclude::certificate(claim, Proof::Evaluation(Box::new(proof)), Vec::new())?, skipped))
}

/// τ at its one embedding with Im τ > 0, and a ball that shows it.
fn in_upper_half_plane(input: &Input) -> Result<(Embedded, JBall), Error> {
    let choices = match open_roots(input) {
        Some(2) => vec![Choice::Numbered(1), Choice::Numbered(2)],
        Some(3..) => {
            return Err(Error::input(
                "τ depends on the embedding: state one, as in `with a = 0.5 + 1.2*I`",
            ));
        }
        _ => vec![Choice::Natural],
    };
    for choice in choices {
        let tau = Embedded::new(input, choice)?;
        let mut bits = 64;
        while bits <= 4 * NEAREST {
            let point = tau.point(bits)?;
            let blur = point.spread.add(&point.centre.rad());
            let height = point.centre.im().abs_lower().sub(&blur);
            let is_sharp = tau.radius().is_some() || blur.shifted(4).below(&height);
            if point.centre.im().is_positive()
                && is_sharp
                && height.log2_ceil() > -NEAREST
                && !height.is_zero()
            {
                return Ok((tau, point));
            } else if point.centre.im().is_negative() || point.centre.im().is_zero() {
                break;
            }
            bits = (4 * bits).max(point.centre.abs_upper().log2_ceil().min(2 * NEAREST));
        }
    }
    Err(Error::input(format!(
        "τ must lie in the upper half-plane, all of it if it is a ball, with Im τ above the limit of 2^-{NEAREST}"
    )))
}

/// The order and its forms, unless the class number is past the limit.
fn order_of(
    discriminant: &Integer,
    progress: &Progress,
) -> Result<Option<(QuadraticOrder, ClassGroup)>, Error> {
    let Some(small) = discriminant.to_i64().filter(|own| (-limits::DISCRIMINANT..0).contains(own))
    else {
        return Ok(None);
    };
    let reduced = forms::reduced(small, CLASS_NUMBER + 1)?;
    if reduced.len() > CLASS_NUMBER {
        return Ok(None);
    }
    let precision = Int::new(class_polynomial::checker_precision(&reduced, reduced.len())?);
    let polynomial =
        convert::coefficients(&algebra::class_polynomial::compute(&reduced, progress)?);
    let order = QuadraticOrder { discriminant: Int::new(small), polynomial };
    Ok(Some((order, ClassGroup { precision, forms: forms::recorded(&reduced) })))
}

fn product([a, b, c, d]: &Matrix, [e, f, g, h]: &Matrix) -> Matrix {
    [(a, e, b, g), (a, f, b, h), (c, e, d, g), (c, f, d, h)]
        .map(|(p, q, r, s)| Integer::from(p * q) + r * s)
}

/// The matrix that takes the midpoint of a ball into the fundamental domain, by Gauss's reduction of its form.
fn reducing(tau: &Complex) -> Matrix {
    let [x, y] = tau.mid_parts();
    let scale = Rational::from(x.denom().max(y.denom()).clone().square());
    let whole = |value: Rational| (value * &scale).into_numer_denom().0;
    // τ is the root of aτ² + bτ + c.
    let (mut a, mut b, mut c) =
        (whole(1.into()), whole(x.clone() * -2), whole(x.square() + y.square()));
    let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1].map(Integer::from);
    loop {
        // τ − n has −½ < Re ≤ ½.
        let n = (-Integer::from(&b + &a)).div_ceil(Integer::from(&a * 2));
        let step = Integer::from(&a * &n);
        c += Integer::from(&step + &b) * &n;
        b += step * 2;
        (p, q) = (p - &n * &r, q - &n * &s);
        if a < c || a == c && b <= 0 {
            return [p, q, r, s];
        }
        (a, b, c) = (c, -b, a);
        [p, q, r, s] = [-r, -s, p, q];
    }
}

/// Whether a rough reduction may have left the point on the wrong side of an edge.
fn is_near_an_edge(tau: &Complex) -> bool {
    let (x, y) = (tau.re().to_f64(), tau.im().to_f64());
    x.abs() > 0.5 - 1e-9 || x * x + y * y < 1.0 + 1e-9
}

/// A disc that holds the image of τ, with room for the checker. It is no narrower than 2^−`bits`.
fn image(matrix: &Matrix, tau: &JBall, bits: i64) -> Result<(Complex, Upper), Error> {
    let prec: Precision = tau.precision;
    let [a, b, c, d] = matrix.each_ref().map(Real::from_integer);
    let denominator = tau.centre.mul_real(&c, prec).add_real(&d, prec);
    let point = tau.centre.mul_real(&a, prec).add_real(&b, prec).div(&denominator, prec);
    let least =
        denominator.abs_lower().mul(&denominator.abs_lower().sub(&c.abs_upper().mul(&tau.spread)));
    let spread = with_room(&tau.spread.div(&least), 10);
    if !point.is_finite() || !spread.below(&Lower::dyadic(1, -6)) {
        return Err(Error::input("the ball is too wide to evaluate j on: give τ with more digits"));
    }
    if !point.im().below(&Real::int(i64::from(limits::IM_TAU) - 1)) {
        return Err(Error::limit(format!(
            "|j| is past the limit: τ is equivalent to a point with an imaginary part above {}",
            limits::IM_TAU
        )));
    }
    let (centre, error) = precision::on_grid(&point, bits + 4);
    Ok((centre, spread.add(&error.shifted(1)).add(&Upper::dyadic(1, -bits - 1))))
}

/// A disc that holds j on a disc in the fundamental domain, with room for the checker (Lemma 20).
fn value_on(centre: &Complex, radius: &Upper, bits: i64) -> (Complex, Upper) {
    let height = centre.im().abs_upper().log2_ceil();
    let prec = precision::working(bits + height + 16);
    let value = modular::j_from_nome(&centre.shifted(1).exp_pi_i(prec), prec);
    let rough = Forms::at(&centre.rounded(128), 128).derivatives();
    let curvature = rough.second.add(&modular::second_variation(centre, radius));
    let size = value.abs_upper().max(&Upper::dyadic(1, 0));
    let slope = rough.first.abs_upper().add(&size.shifted(-32));
    let spread = slope.add(&curvature.mul(radius).shifted(-1)).mul(radius);
    let (value, error) = precision::on_grid(&value, bits + 4 - size.log2_ceil());
    (value, with_room(&spread, 2).add(&error.shifted(1)))
}
