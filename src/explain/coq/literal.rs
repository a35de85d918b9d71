//! Numbers, polynomials and discs in Coq's syntax.

use crate::certificate::{Coordinates, Form, Int};
use rug::ops::Pow;
use rug::{Integer, Rational};

/// Coq reads a decimal in quadratic time, so a longer integer that jcert computed is in hexadecimal.
const DECIMAL_BITS: u32 = 1024;
/// A coordinate of a disc has a decimal digit for each bit after the point. It is written so up to here.
const POINT_BITS: u32 = 400;

/// Within 1 of log₂ |x|, and 0 for 0.
pub fn log2(x: &Rational) -> i64 {
    let bits = |integer: &Integer| i64::from(integer.significant_bits());
    if x.is_zero() { 0 } else { bits(x.numer()) - bits(x.denom()) }
}

/// The text as one argument of a function.
pub fn argument(text: String) -> String {
    if text.contains(['-', ' ', '/', '^']) { format!("({text})") } else { text }
}

pub fn list(items: impl Iterator<Item = String>, scope: &str) -> String {
    let items: Vec<String> = items.collect();
    format!("[{}]{}", items.join("; "), if items.is_empty() { "" } else { scope })
}

/// An integer that the user did not write.
pub fn computed(n: &Integer) -> String {
    if n.significant_bits() <= DECIMAL_BITS { n.to_string() } else { format!("{n:#x}") }
}

/// An exact decimal if there is one, and otherwise a fraction.
pub fn decimal(x: &Rational) -> String {
    let (odd, twos) = x.denom().clone().remove_factor(&2.into());
    let (rest, fives) = odd.remove_factor(&5.into());
    let places = twos.max(fives);
    if rest != 1 || places == 0 {
        return argument(x.to_string());
    }
    let digits = (Integer::from(10).pow(places) * &*x.numer().as_abs() / x.denom()).to_string();
    let padded = "0".repeat((places as usize + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = padded.split_at(padded.len() - places as usize);
    argument(format!("{}{whole}.{fraction}", if *x < 0 { "-" } else { "" }))
}

/// A dyadic number as m / 2^e, m or m * 2^e.
pub fn binary(x: &Rational) -> String {
    argument(match (x.denom().significant_bits() - 1, x.numer().find_one(0)) {
        (0, Some(zeros @ 65..)) => {
            format!("{} * 2^{zeros}", computed(&(x.numer().clone() >> zeros)))
        }
        (0, _) => computed(x.numer()),
        (places, _) => format!("{} / 2^{places}", computed(x.numer())),
    })
}

/// That `point` lies in the disc with these dyadic coordinates and radius.
pub fn disc([x, y, radius]: &[Rational; 3], point: &str) -> String {
    let [x, y] = [x, y].map(|part| {
        let is_short =
            part.denom().significant_bits() <= POINT_BITS && log2(part) <= i64::from(POINT_BITS);
        if is_short { decimal(part) } else { binary(part) }
    });
    format!("disc {x}\n           {y}\n           {} {point}", binary(radius))
}

/// A polynomial in decimal, from its coefficients, constant term first.
fn polynomial(coefficients: Vec<Rational>, variable: &str) -> String {
    let mut text = String::new();
    for (power, coefficient) in coefficients.iter().enumerate().rev().filter(|(_, c)| **c != 0) {
        text += [["", "-"], [" + ", " - "]][usize::from(!text.is_empty())]
            [usize::from(*coefficient < 0)];
        let size = coefficient.as_abs().to_string();
        let factor = if size == "1" { String::new() } else { format!("{size} * ") };
        text += &match power {
            0 => size,
            1 => format!("{factor}{variable}"),
            _ => format!("{factor}{variable}^{power}"),
        };
    }
    if text.is_empty() { "0".into() } else { text }
}

pub fn integer_polynomial(coefficients: &[Int], variable: &str) -> String {
    polynomial(coefficients.iter().map(|c| Rational::from(&c.0)).collect(), variable)
}

/// An element of Q(a).
pub fn element(coordinates: &Coordinates) -> String {
    polynomial(coordinates.iter().map(|c| c.0.clone()).collect(), "a")
}

/// A constructor and its integers.
pub fn applied(constructor: &str, integers: &[Int]) -> String {
    integers.iter().fold(constructor.into(), |text, n| text + " " + &argument(computed(&n.0)))
}

pub fn form(form: &Form) -> String {
    applied("Form", form)
}
