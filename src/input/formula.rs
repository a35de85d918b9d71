//! Formulas in π, exp and log, which have no exact value here and are worked out in balls.

use super::evaluate::{is_e, is_pi};
use super::fault::{Fault, Span, quoted};
use super::syntax::{Dialect, Expr, Names, Node, Parser};
use crate::algebra::Error;
use crate::algebra::arb::{Complex, Precision, Real};
use rug::Rational;

/// The greatest working precision, and the greatest size of a value in bits.
const MOST_BITS: i64 = 1 << 20;
/// The length of a formula in bytes times the working precision, at most.
const MOST_WORK: i64 = 1 << 24;
const FUNCTIONS: [&str; 7] = ["sqrt", "cbrt", "exp", "log", "ln", "sin", "cos"];

struct Elementary;

impl Names for Elementary {
    fn is_callable(&self, name: &str) -> bool {
        self.is_function(name)
    }

    fn is_function(&self, name: &str) -> bool {
        FUNCTIONS.iter().any(|own| own.eq_ignore_ascii_case(name))
    }

    fn is_known(&self, _: &str) -> bool {
        false
    }
}

fn value(expr: &Expr, prec: Precision) -> Result<Complex, Fault> {
    let of = |inner| value(inner, prec);
    let unit = || Complex::int(1).times_i();
    Ok(match &expr.node {
        Node::Number(literal) => Complex::real(Real::from_rational(&literal.value(), prec)),
        Node::Small(number) => Complex::int(*number),
        Node::Name(name) if is_pi(name) => Complex::real(Real::pi(prec)),
        Node::Name(name) if is_e(name) => Complex::int(1).exp(prec),
        Node::Name("I" | "i" | "im" | "%i") | Node::Suffix(_) => unit(),
        Node::Negative(inner) => of(inner)?.neg(),
        Node::Reciprocal(inner) => of(inner)?.inv(prec),
        Node::Sum(terms) => {
            terms.iter().try_fold(Complex::zero(), |sum, term| Ok(sum.add(&of(term)?, prec)))?
        }
        Node::Product(factors) => factors
            .iter()
            .try_fold(Complex::int(1), |product, factor| Ok(product.mul(&of(factor)?, prec)))?,
        Node::Power { base, exponent } => power(&of(base)?, &of(exponent)?, prec),
        Node::Call(call) if let ([argument], []) = (&call.arguments[..], &call.keywords[..]) => {
            let x = of(argument)?;
            let waves =
                || [x.times_i(), x.times_i().neg()].map(|angle| angle.exp(prec).shifted(-1));
            match &*call.name.to_ascii_lowercase() {
                "sqrt" => x.sqrt(prec),
                "cbrt" if x.im().is_zero() && x.re().is_negative() => x.neg().root(3, prec).neg(),
                "cbrt" => x.root(3, prec),
                "exp" => x.exp(prec),
                "log" | "ln" => x.log(prec),
                "cos" => waves().iter().fold(Complex::zero(), |sum, wave| sum.add(wave, prec)),
                "sin" => waves()
                    .into_iter()
                    .reduce(|up, down| down.sub(&up, prec))
                    .unwrap_or(x.clone())
                    .times_i(),
                _ => {
                    return Err(call.at.fault(format!(
                        "{} is not a function that a formula may have",
                        quoted(call.name)
                    )));
                }
            }
        }
        _ => {
            return Err(expr.span.fault(
                "a formula may have numbers, I, pi, e, powers, sqrt, cbrt, exp, log, sin and cos",
            ));
        }
    })
}

/// The principal power.
fn power(base: &Complex, exponent: &Complex, prec: Precision) -> Complex {
    let is_small_and_exact =
        exponent.rad().log2_ceil() < -i64::from(prec) && exponent.abs_upper().log2_ceil() < 32;
    let whole =
        (is_small_and_exact && exponent.im().is_zero() && exponent.re().rad().to_float() == 0)
            .then(|| exponent.re().unique_integer()?.to_i64())
            .flatten();
    match whole {
        Some(n) if n < 0 => base.pow(n.unsigned_abs(), prec).inv(prec),
        Some(n) => base.pow(n.unsigned_abs(), prec),
        None => base.log(prec).mul(exponent, prec).exp(prec),
    }
}

/// The real and imaginary parts of a formula, each to within 2^−`bits`. Its decimals are exact.
pub fn approximate(text: &str, bits: i64) -> Result<[Rational; 2], Error> {
    super::fault::check_length(text)?;
    let whole = Span { start: 0, end: text.len() };
    let dialect = Dialect { bigfloats: false, wants_polynomial: false, has_full_stop: false };
    let work = || {
        let mut parser = Parser::new(text, whole, dialect)?;
        let statements = parser.statements(&Elementary)?;
        let is_plain = parser.statements(&Elementary)?.is_empty() && parser.warnings.is_empty();
        let formula = match &statements[..] {
            [only]
                if is_plain
                    && only
                        .target
                        .as_ref()
                        .is_none_or(|target| ["j", "tau", "τ"].contains(&target.name)) =>
            {
                &only.value
            }
            _ => return Err(whole.fault(
                "a formula is one expression, with brackets wherever it could be read in two ways",
            )),
        };
        let mut prec = bits.max(0) + 64;
        while prec <= MOST_BITS.min(MOST_WORK / text.len() as i64) {
            let ball = value(formula, prec as Precision)?;
            if ball.is_finite()
                && ball.rad().log2_ceil() < -bits - 2
                && ball.abs_upper().log2_ceil() < MOST_BITS
            {
                let centre = crate::algebra::precision::on_grid(&ball, bits + 2).0;
                return Ok(centre.mid_parts());
            }
            prec *= 2;
        }
        Err(whole.limit("this formula is undefined, or needs more precision than the limit allows"))
    };
    work().map_err(|fault| fault.locate(text))
}
