//! A rational function over Q, and its value at a number, at the roots of a polynomial, or on a ball.

use super::arb::{Complex, IntegerPoly, Precision, Real, Upper};
use super::element::check_bits;
use super::{Ball, Element, Error, Polynomial, norms};
use rug::{Integer, Rational};

/// The greatest degree of a function.
const DEGREE: usize = 256;
/// A bound on the bits in all the coefficients of an image.
const IMAGE_BITS: u64 = 1 << 31;
/// Those bits times both degrees, where the image must be interpolated.
const INTERPOLATION_WORK: u64 = 1 << 35;

/// A quotient of coprime integer polynomials that is not constant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RationalFunction {
    /// The coefficients of the numerator and of the denominator, constant term first. The last one is positive.
    parts: [Vec<Integer>; 2],
}

fn pole(what: &str) -> Error {
    Error::input(format!(
        "{what} a pole of the function of --invariant: j is infinite there, so it is a cusp and no curve"
    ))
}

fn longest(coefficients: &[Integer]) -> u64 {
    coefficients.iter().map(|c| c.significant_bits().into()).max().unwrap_or(0)
}

impl RationalFunction {
    /// The quotient of two polynomials, constant term first.
    pub fn new(parts: [Vec<Rational>; 2]) -> Result<Self, Error> {
        let common =
            parts.iter().flatten().fold(Integer::from(1), |common, c| common.lcm(c.denom()));
        let whole = |c: Rational| (c * &common).into_numer_denom().0;
        let parts =
            parts.map(|part| IntegerPoly::new(&part.into_iter().map(whole).collect::<Vec<_>>()));
        let sign =
            parts[1].coefficients().last().ok_or_else(|| Error::input("division by zero"))?.cmp0();
        let shared = parts[0].gcd(&parts[1]).times(sign as i64);
        let reduced = |part: IntegerPoly| {
            part.exact_quotient(&shared).expect("a gcd divides its operands").coefficients()
        };
        let function = Self { parts: parts.map(reduced) };
        match function.degree() {
            0 => Err(Error::input("the function is constant")),
            1..=DEGREE => Ok(function),
            degree => Err(Error::limit(format!(
                "the function's degree {degree} is past the limit of {DEGREE}"
            ))),
        }
    }

    fn degree(&self) -> usize {
        self.parts[0].len().max(self.parts[1].len()) - 1
    }

    fn bits(&self) -> u64 {
        longest(&self.parts[0]).max(longest(&self.parts[1]))
    }

    /// The value at a number.
    pub fn at(&self, x: &Element) -> Result<Element, Error> {
        let reduction = x.field().map_or(0, |field| field.bits());
        check_bits(
            ((x.bits() + reduction) * self.degree() as u64 + self.bits()) * x.degree_bound(),
            "the value of j",
        )?;
        let constant = |c: &Integer| Element::rational(x.field(), &c.into());
        let [numerator, denominator] = self.parts.each_ref().map(|part| {
            part.iter().rfold(constant(&Integer::ZERO), |sum, c| sum.mul(x).add(&constant(c)))
        });
        let inverse = denominator.inverse().ok_or_else(|| pole("the value is"))?;
        numerator.mul(&inverse).within_limits("the value of j")
    }

    /// The polynomial whose roots are the values at the roots of this one.
    pub fn at_roots(&self, polynomial: &Polynomial) -> Result<Polynomial, Error> {
        if !IntegerPoly::new(polynomial.coefficients())
            .gcd(&IntegerPoly::new(&self.parts[1]))
            .is_constant()
        {
            return Err(pole("a root of the polynomial is"));
        }
        let (n, m) = (polynomial.degree() as u64, self.degree() as u64);
        let bits = n * (m * (longest(polynomial.coefficients()) + 8) + n * (self.bits() + 1));
        let check = |size: u64, limit: u64| match size > limit {
            true => Err(Error::limit("the polynomial of j would be past the limit on size")),
            false => Ok(()),
        };
        let (mut roots, mut rest) = (polynomial.coefficients().to_vec(), self.clone());
        check(bits, IMAGE_BITS)?;
        for (power, raise) in [(3, norms::cubes as fn(&[Integer]) -> _), (2, norms::squares)] {
            while let Some(outer) = rest.of_power(power) {
                (roots, rest) = (raise(&roots), outer);
            }
        }
        let is = |wanted: [&[i32]; 2]| {
            rest.parts.iter().zip(wanted).all(|(own, wanted)| own[..] == *wanted)
        };
        let with_sign = |roots: Vec<Integer>| {
            (0..).zip(roots).map(|(k, c)| if k % 2 == 1 { -c } else { c }).collect()
        };
        let level_two = |roots: Vec<Integer>| {
            norms::level_two(&IntegerPoly::new(&roots).translated(-16).coefficients())
        };
        Polynomial::new(match &rest.parts.each_ref().map(Vec::as_slice) {
            [[zero, factor], [divisor]] if zero.is_zero() => scaled(roots, factor, divisor),
            // (x + 16)³/x and (x − 16)³/x.
            _ if is([&[4096, 768, 48, 1], &[0, 1]]) => level_two(roots),
            _ if is([&[-4096, 768, -48, 1], &[0, 1]]) => level_two(with_sign(roots)),
            _ => {
                check(bits.saturating_mul(n * rest.degree() as u64), INTERPOLATION_WORK)?;
                rest.resultant(&roots)
            }
        })
    }

    /// g, if this function is g(x^`power`).
    fn of_power(&self, power: usize) -> Option<Self> {
        let is_spaced = |part: &Vec<Integer>| {
            part.iter().enumerate().all(|(k, c)| k % power == 0 || c.is_zero())
        };
        let parts =
            || self.parts.each_ref().map(|part| part.iter().step_by(power).cloned().collect());
        self.parts.iter().all(is_spaced).then(|| Self { parts: parts() })
    }

    /// The resultant of W and N − yD, as a polynomial in y, from its values where N − yD keeps its degree.
    fn resultant(&self, w: &[Integer]) -> Vec<Integer> {
        let [numerator, denominator] = self.parts.each_ref().map(|part| IntegerPoly::new(part));
        let polynomial = IntegerPoly::new(w);
        let fibres = (-(w.len() as i64) / 2..).map(|y| (y, numerator.sub(&denominator.times(y))));
        let whole = fibres.filter(|(_, fibre)| fibre.coefficients().len() == self.degree() + 1);
        let values = whole.take(w.len()).map(|(y, fibre)| (y, polynomial.resultant(&fibre)));
        IntegerPoly::through(&values.collect::<Vec<_>>()).coefficients()
    }

    /// A ball that holds the values on this one, whose radius must be positive.
    ///
    /// With the Taylor coefficients nₖ and dₖ at the centre, and f = n₀/d₀, a value differs from f by at
    /// most Σ |nₖ − f·dₖ|rᵏ/(|d₀| − Σ |dₖ|rᵏ), where the sums start at k = 1.
    pub fn on_ball(&self, ball: &Ball) -> Result<Ball, Error> {
        if let [[constant, factor], [divisor]] = self.parts.each_ref().map(Vec::as_slice) {
            let scaled = |part: &Rational| part.clone() * factor / divisor;
            let re = scaled(&ball.re) + Rational::from((constant, divisor));
            return Ok(Ball { re, im: scaled(&ball.im), radius: scaled(&ball.radius).abs() });
        }
        let (prec, reach) = (ball.precision(), ball.reach());
        check_bits(u64::from(prec) * self.degree() as u64, "the value of j")?;
        let [n, d] =
            self.parts.each_ref().map(|part| taylor(part, self.degree(), &ball.centre(prec), prec));
        let tail = |term: &dyn Fn(usize) -> Complex| {
            (1..n.len()).rfold(Upper::zero(), |sum, k| sum.add(&term(k).abs_upper()).mul(&reach))
        };
        let least = d[0].abs_lower().sub(&tail(&|k| d[k].clone()));
        if least.is_zero() {
            return Err(pole("the approximation may be"));
        }
        let value = n[0].div(&d[0], prec);
        Ball::around(&value, &tail(&|k| n[k].sub(&value.mul(&d[k], prec), prec)).div(&least))
    }
}

/// The polynomial whose roots are `factor`/`divisor` times those of this one.
fn scaled(mut coefficients: Vec<Integer>, factor: &Integer, divisor: &Integer) -> Vec<Integer> {
    for base in [divisor, factor] {
        let mut power = Integer::from(1);
        for coefficient in &mut coefficients {
            *coefficient *= &power;
            power *= base;
        }
        coefficients.reverse();
    }
    coefficients
}

/// The Taylor coefficients of a polynomial at a point, up to an order that is at least its degree.
fn taylor(polynomial: &[Integer], order: usize, point: &Complex, prec: Precision) -> Vec<Complex> {
    let mut terms: Vec<_> =
        polynomial.iter().map(|c| Complex::real(Real::from_integer(c))).collect();
    for done in 0..terms.len() {
        for k in (done + 1..terms.len()).rev() {
            terms[k - 1] = terms[k - 1].add(&terms[k].mul(point, prec), prec);
        }
    }
    terms.resize(order + 1, Complex::zero());
    terms
}
