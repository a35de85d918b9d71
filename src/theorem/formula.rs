//! Numbers, polynomials and forms as formulas.

use super::surd::Surd;
use super::{Length, Tau, decimal};
use crate::certificate::{Coordinates, Disc, Form, Given, Int, Matrix, Root};
use rug::{Integer, Rational};

/// Polynomials with more terms than this are shortened for people.
const MOST_TERMS: usize = 7;

/// How the elements of Q(α) are written.
#[derive(Clone, Copy)]
pub struct Spelling<'a> {
    /// The name of α.
    pub name: &'a str,
    /// α in radicals, if those take the place of its name.
    pub surd: Option<&'a Surd>,
    pub length: Length,
}

impl From<Length> for Spelling<'_> {
    /// As polynomials in a, which programs read.
    fn from(length: Length) -> Self {
        Self { name: "a", surd: None, length }
    }
}

impl Spelling<'_> {
    /// An element, as a formula.
    pub fn element(self, coordinates: &Coordinates) -> String {
        match (self.surd, &coordinates[..]) {
            (Some(surd), [constant, slope]) => {
                surd.image(&constant.0, &slope.0).written(self.length)
            }
            _ => element(coordinates, self.name, self.length),
        }
    }
}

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
pub fn sum(terms: impl Iterator<Item = (Coordinates, String)>, spelling: Spelling) -> String {
    let mut text = String::new();
    for (coefficient, monomial) in terms {
        let own = spelling.element(&coefficient);
        let is_sum = own.contains(' ') && !own.starts_with('(');
        let term = match (&*own, &*monomial) {
            ("0", _) => continue,
            (_, "") => own,
            ("1" | "-1", _) => own.replace('1', &monomial),
            _ if is_sum => format!("({own})*{monomial}"),
            _ => format!("{own}*{monomial}"),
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
pub fn over_field<'a>(coefficients: &[Coordinates], spelling: impl Into<Spelling<'a>>) -> String {
    let spelling = spelling.into();
    let term = |(power, coefficient): (usize, &Coordinates)| match power {
        0 => (coefficient.clone(), String::new()),
        1 => (coefficient.clone(), "x".into()),
        _ => (coefficient.clone(), format!("x^{{{power}}}")),
    };
    let terms = coefficients.iter().enumerate().rev().map(term);
    match spelling.length == Length::Short && coefficients.len() > MOST_TERMS {
        true => sum(terms.take(2), spelling) + " + …",
        false => sum(terms, spelling),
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
    let [a, b, _] = form;
    Surd::new(-b.0.clone(), discriminant(form), a.0.clone() * 2).written(Length::Whole)
}

/// A matrix in two rows, as a formula.
pub fn matrix(matrix: &Matrix) -> String {
    let [a, b, c, d] = matrix.each_ref().map(|entry| Length::Short.integer(&entry.0));
    format!("[{a}, {b}; {c}, {d}]")
}

/// The order of a discriminant, as a formula.
pub fn order(discriminant: &Integer) -> String {
    let generator = Surd::new(discriminant.is_odd().into(), discriminant.clone(), 2.into());
    format!("Z[{}]", generator.written(Length::Whole))
}

/// The formula that says that `name` is within `radius` of `centre`.
pub fn within(name: &str, centre: &str, radius: &str) -> String {
    let centre = match centre.strip_suffix("1i") {
        Some(start) if matches!(start, "" | "-") || start.ends_with(' ') => format!("{start}i"),
        _ => centre.into(),
    };
    let difference = match centre.strip_prefix('-') {
        _ if centre.contains(' ') => format!("{name} - ({centre})"),
        Some(size) => format!("{name} + {size}"),
        None => format!("{name} - {centre}"),
    };
    format!("$|{difference}| ≤ {radius}$")
}

/// A formula that says that `name` lies in the disc.
pub fn in_disc(name: &str, disc: &Disc, length: Length) -> String {
    let shown = Tau::shown(disc, length, false);
    within(name, &shown.centre(length), &shown.radius)
}

/// A formula that says that `name` lies in the ball with these parts of the centre and this radius.
pub fn in_ball(name: &str, parts: [&Rational; 3], length: Length) -> String {
    let [re, im, radius] = parts.map(|part| length.decimal(part));
    let centre = decimal::complex(&re, &im);
    if *parts[2] == 0 { format!("${name} = {centre}$") } else { within(name, &centre, &radius) }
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
