//! Numbers, polynomials and forms as formulas.

use super::{Length, decimal};
use crate::certificate::{Coordinates, Form, Given, Int, Root};
use rug::{Integer, Rational};

/// Polynomials with more terms than this are shortened for people.
const MOST_TERMS: usize = 7;

/// A polynomial in `variable`, from its coefficients, constant term first.
fn polynomial(coefficients: &[Rational], variable: &str, length: Length) -> String {
    let terms: Vec<_> = coefficients.iter().enumerate().rev().filter(|(_, c)| **c != 0).collect();
    let mut text = String::new();
    for (index, &(power, coefficient)) in terms.iter().enumerate() {
        if length == Length::Short
            && terms.len() > MOST_TERMS
            && (2..terms.len() - 1).contains(&index)
        {
            text += if index == 2 { " + …" } else { "" };
            continue;
        }
        text += [["", "-"], [" + ", " - "]][usize::from(index > 0)][usize::from(*coefficient < 0)];
        let size = length.fraction(&coefficient.as_abs());
        let factor = if size == "1" { String::new() } else { format!("{size}*") };
        text += &match power {
            0 => size,
            1 => format!("{factor}{variable}"),
            _ => format!("{factor}{variable}^{{{power}}}"),
        };
    }
    if text.is_empty() { "0".into() } else { text }
}

/// An integer polynomial in x, as a formula.
pub fn integer_polynomial(coefficients: &[Int], length: Length) -> String {
    polynomial(&coefficients.iter().map(|c| Rational::from(&c.0)).collect::<Vec<_>>(), "x", length)
}

/// An element of Q(α), as a formula in the name of α.
pub fn element(coordinates: &Coordinates, alpha: &str, length: Length) -> String {
    polynomial(&coordinates.iter().map(|c| c.0.clone()).collect::<Vec<_>>(), alpha, length)
}

/// The polynomial of α, in the variable a.
pub fn modulus(root: &Root, length: Length) -> String {
    polynomial(
        &root.polynomial.iter().map(|c| Rational::from(&c.0)).collect::<Vec<_>>(),
        "a",
        length,
    )
}

/// The sum of some elements of Q(a) times monomials. The constant term has an empty monomial.
pub fn sum(terms: impl Iterator<Item = (Coordinates, String)>, length: Length) -> String {
    let mut text = String::new();
    for (coefficient, monomial) in terms {
        let (own, count) =
            (element(&coefficient, "a", length), coefficient.iter().filter(|c| c.0 != 0).count());
        let term = match (count, &*own, &*monomial) {
            (0, ..) => continue,
            (.., "") => own,
            (1, "1" | "-1", _) => own.replace('1', &monomial),
            (1, ..) => format!("{own}*{monomial}"),
            _ => format!("({own})*{monomial}"),
        };
        text += &match term.strip_prefix('-') {
            _ if text.is_empty() => term,
            Some(rest) => format!(" - {rest}"),
            None => format!(" + {term}"),
        };
    }
    if text.is_empty() { "0".into() } else { text }
}

/// A polynomial in x over Q(a), from its coefficients, constant term first.
pub fn over_field(coefficients: &[Coordinates], length: Length) -> String {
    let term = |(power, coefficient): (usize, &Coordinates)| match power {
        0 => (coefficient.clone(), String::new()),
        1 => (coefficient.clone(), "x".into()),
        _ => (coefficient.clone(), format!("x^{{{power}}}")),
    };
    let terms = coefficients.iter().enumerate().rev().map(term);
    match length == Length::Short && coefficients.len() > MOST_TERMS {
        true => sum(terms.take(2), length) + " + …",
        false => sum(terms, length),
    }
}

/// `(a, b, c)`.
pub fn form([a, b, c]: &Form) -> String {
    let [a, b, c] = [a, b, c].map(|coefficient| Length::Short.integer(&coefficient.0));
    format!("({a}, {b}, {c})")
}

/// The discriminant of a form.
pub fn discriminant([a, b, c]: &Form) -> Integer {
    Integer::from(&b.0 * &b.0) - Integer::from(&a.0 * &c.0) * 4_u32
}

/// The point of a form, as a formula.
pub fn point_of(form: &Form) -> String {
    let ([a, b, _], root) = (form, format!("√{{{}}}", discriminant(form)));
    let numerator = if b.0 == 0 {
        format!("({root})")
    } else {
        format!("({} + {root})", b.0.as_neg().to_owned())
    };
    format!("{numerator}/{}", Integer::from(&a.0 * 2))
}

/// A phrase for what j is, after "let j be".
pub fn given(given: &Given, alpha: &str, length: Length) -> String {
    match given {
        Given::Ball { re, im, radius } => {
            let centre = decimal::complex(&length.decimal(&re.0), &length.decimal(&im.0));
            match radius.0.is_zero() {
                true => format!("${centre}$"),
                false => format!("any number within ${}$ of ${centre}$", length.decimal(&radius.0)),
            }
        }
        Given::Root {} => format!("${alpha}$"),
        Given::Element { coordinates } => format!("${}$", element(coordinates, alpha, length)),
        Given::Curve { a_invariants } => {
            let entries = a_invariants.each_ref().map(|a| element(a, alpha, length));
            format!("the $j$-invariant of the curve $[{}]$", entries.join(", "))
        }
    }
}

/// A bound on a degree, as a power of ten if it is a large one.
pub fn degree_bound(Int(bound): &Int) -> String {
    match bound.clone().remove_factor(&10.into()) {
        (rest, zeros @ 9..) if rest == 1 => format!("10^{{{zeros}}}"),
        _ => bound.to_string(),
    }
}
