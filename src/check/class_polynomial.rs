//! Multiplies out the class polynomial closely enough to recognise it (Lemma 18).

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, fail, require};
use super::forms::Moduli;
use super::pass::Pass;
use crate::certificate::{Form, Int};
use rug::{Float, Integer};

/// The bits of a factor in one integer multiplication, whose scratch space is many times as large.
const BLOCK_BITS: usize = if cfg!(test) { 1 << 10 } else { 1 << 27 };

/// A real polynomial that differs from 2^`exponent` Σ `mantissas[k]` xᵏ by coefficients whose
/// absolute values add up to at most `error`.
pub struct Approximation {
    /// Not empty.
    pub mantissas: Vec<Integer>,
    pub exponent: i32,
    pub error: Upper,
}

/// Σ `digits[k]` · 2^(k·`width`).
fn pack(digits: &[Integer], width: usize) -> Integer {
    match digits {
        [only] => only.clone(),
        _ => {
            let (low, high) = digits.split_at(digits.len() / 2);
            (pack(high, width) << (low.len() * width)) + pack(low, width)
        }
    }
}

/// The inverse of [`pack`], for digits of absolute value below 2^(`width` − 2).
fn unpack(packed: Integer, width: usize, digits: &mut [Integer]) {
    match digits {
        [only] => *only = packed,
        _ => {
            let (low, high) = digits.split_at_mut(digits.len() / 2);
            let shift = low.len() * width;
            let nearest = ((Integer::from(&packed >> (shift - 1))) + 1u32) >> 1u32;
            unpack(packed - Integer::from(&nearest << shift), width, low);
            unpack(nearest, width, high);
        }
    }
}

/// The product of two polynomials that have coefficients, by one multiplication of integers.
pub fn convolution(left: &[Integer], right: &[Integer]) -> Vec<Integer> {
    let mut product = vec![Integer::new(); left.len() + right.len() - 1];
    let width = (most_bits(left) + most_bits(right) + product.len().ilog2() + 3) as usize;
    unpack(pack(left, width) * pack(right, width), width, &mut product);
    product
}

fn most_bits(integers: &[Integer]) -> u32 {
    integers.iter().map(Integer::significant_bits).max().unwrap_or(0)
}

impl Approximation {
    /// The polynomial whose coefficients are real and lie in the balls, to about `prec` bits.
    pub fn new(coefficients: &[Ball], prec: u32) -> Self {
        let top = coefficients.iter().filter_map(|ball| ball.mid_re().get_exp()).max().unwrap_or(0);
        let exponent = top.saturating_sub_unsigned(prec);
        let mut result = Self { mantissas: Vec::new(), exponent, error: Upper::ZERO };
        for ball in coefficients {
            let (mantissa, own_exponent) =
                ball.mid_re().to_integer_exp().expect("a finite midpoint");
            let shift = if mantissa == 0 { 0 } else { own_exponent.saturating_sub(exponent) };
            result.mantissas.push(mantissa << shift);
            result.error = result.error.add(ball.radius()).add(&Upper::power_of_two(exponent));
        }
        result
    }

    /// The sum of the absolute values of the approximating coefficients.
    fn norm(&self) -> Upper {
        let sum =
            self.mantissas.iter().fold(Upper::ZERO, |sum, m| sum.add(&Upper::of(&*m.as_abs())));
        sum.mul(&Upper::power_of_two(self.exponent))
    }

    /// The product, by an integer multiplication for each pair of blocks, cut back to `prec` bits.
    pub fn mul(&self, pass: Pass, other: &Self, prec: u32) -> Checked<Self> {
        let length = self.mantissas.len() + other.mantissas.len() - 1;
        let width = (most_bits(&self.mantissas) + most_bits(&other.mantissas) + length.ilog2() + 3)
            as usize;
        let mut exact =
            Self { mantissas: vec![Integer::new(); length], exponent: 0, error: Upper::ZERO };
        let block = pass.share_of(BLOCK_BITS).div_ceil(width);
        for (k, left) in self.mantissas.chunks(block).enumerate() {
            for (l, right) in other.mantissas.chunks(block).enumerate() {
                let sums = exact.mantissas[(k + l) * block..].iter_mut();
                sums.zip(convolution(left, right)).for_each(|(sum, term)| *sum += term);
            }
        }
        let cut = most_bits(&exact.mantissas).saturating_sub(prec);
        let exponent = i64::from(self.exponent) + i64::from(other.exponent) + i64::from(cut);
        let Ok(exponent) = i32::try_from(exponent) else {
            return fail("limit", "the class polynomial has an exponent out of range");
        };
        let carried =
            self.norm().mul(&other.error).add(&self.error.mul(&other.norm().add(&other.error)));
        let error = carried.add(&Upper::power_of_two(exponent).mul(&Upper::of(length)));
        let mantissas =
            exact.mantissas.iter().map(|mantissa| Integer::from(mantissa >> cut)).collect();
        Ok(Self { mantissas, exponent, error })
    }
}

/// The product of x − j(τ) over forms with b ≥ 0 and their reduced opposites. The list is not empty.
fn product(pass: Pass, half: &[&Form], moduli: &Moduli, prec: u32) -> Checked<Approximation> {
    let [form] = half else {
        // Forms with a large `a` cost the most, so they are dealt out evenly.
        let [left, right] = pass.both(prec, |pass, side| {
            let forms: Vec<&Form> = half.iter().skip(side).step_by(2).copied().collect();
            product(pass, &forms, moduli, prec)
        });
        return left?.mul(pass, &right?, prec);
    };
    let (j, one) = (moduli.at(form), Ball::real(1, prec));
    pass.advance();
    let [a, b, c] = form;
    Ok(if b.0 == 0 || b == a || a == c {
        Approximation::new(&[j.times(-1), one], prec)
    } else {
        Approximation::new(&[j.mul(&j.conj()), j.re().times(-2), one], prec)
    })
}

/// Confirms that `polynomial` is the class polynomial, given all the reduced forms of D (Lemma 18).
pub fn check(
    pass: Pass,
    polynomial: &[Int],
    forms: &[Form],
    discriminant: &Integer,
    prec: u32,
) -> Checked {
    require(
        "class-degree",
        polynomial.len() == forms.len() + 1,
        "the degree is not the class number",
    )?;
    let half: Vec<&Form> = forms.iter().filter(|[_, b, _]| b.0 >= 0).collect();
    pass.begin("multiplying out the class polynomial", half.len());
    let Approximation { mantissas, exponent, error } =
        product(pass, &half, &Moduli::new(discriminant, prec), prec)?;
    let scale = Ball::real(Float::i_exp(1, exponent), 2);
    let matches = polynomial.iter().zip(&mantissas).all(|(coefficient, mantissa)| {
        let difference = Ball::real(mantissa, prec).mul(&scale).plus(&*coefficient.0.as_neg());
        pass.at_most(&difference.widened(&error)).below(&Lower::of(1))
    });
    require("class-polynomial", matches, "the polynomial is not shown to be the class polynomial")
}
