//! The claims about values of j, in words.

use super::formula::{degree_bound, given, integer_polynomial, point_of, within};
use super::{Length, Tau};
use crate::certificate::{Disc, Form, Given, Int, QuadraticOrder};
use rug::{Float, Integer};

/// `the numbers within … of …`, for an input that is a ball.
pub fn ball(input: &Given, length: Length) -> String {
    match given(input, "a", length) {
        phrase if phrase.starts_with('$') => format!("the numbers within $0$ of {phrase}"),
        phrase => phrase.replacen("any number", "the numbers", 1),
    }
}

/// What a ball holds: this one singular modulus up to the bound, or none.
pub fn identification(
    input: &Given,
    bound: &Int,
    found: Option<(&Form, &Int)>,
    length: Length,
) -> String {
    let (ball, bound) = (ball(input, length), degree_bound(bound));
    match found {
        None => format!(
            "None of {ball} is the $j$-invariant of an elliptic curve with complex multiplication by an order of discriminant $D$ with $|D| ≤ {bound}$."
        ),
        Some((own, Int(discriminant))) => format!(
            "Exactly one of {ball} is the $j$-invariant of an elliptic curve with complex multiplication by an order of discriminant $D$ \
             with $|D| ≤ {bound}$. It is $j(τ)$ for $τ = {}$, and has $D = {discriminant}$.",
            point_of(own)
        ),
    }
}

/// The root of a class polynomial of degree 1 or 2 that lies in the disc, as a formula, if only one can.
pub fn in_radicals(order: &QuadraticOrder, value: &Disc) -> Option<String> {
    let [Int(c), Int(b), _] = match &order.polynomial[..] {
        [Int(constant), _] => return Some(constant.as_neg().to_string()),
        other => <&[Int; 3]>::try_from(other).ok()?,
    };
    // The two roots are real, and lie on either side of −b/2.
    let offset = Float::with_val(64, &(value.re.0.clone() << 1) + b);
    if offset.clone().abs() <= value.radius.0.clone() << 2 {
        return None;
    }
    let square = Integer::from(b * b) - Integer::from(c * 4);
    // The ring class field is ramified only at the primes of D, so the radicand divides it.
    let splits =
        |d: &u32| square.is_divisible_u(*d) && Integer::from(&square / *d).is_perfect_square();
    let radicand = (2..=order.discriminant.0.as_abs().to_u32()?).find(splits)?;
    let (factor, sign) = ((square / radicand).sqrt(), if offset > 0 { '+' } else { '-' });
    Some(match b.is_even() && factor.is_even() {
        true => format!("{} {sign} {}*√{{{radicand}}}", Integer::from(b / -2), factor / 2),
        false => format!("({} {sign} {factor}*√{{{radicand}}})/2", *b.as_neg()),
    })
}

/// What is proved of j(τ), after "Then".
pub fn evaluation(value: &Disc, order: Option<&QuadraticOrder>, length: Length) -> String {
    let shown = Tau::shown(value, length, true);
    let exact = order.map(|order| {
        let radicals = in_radicals(order, value).map(|root| format!(" So $j(τ) = {root}$."));
        format!(
            " The point $τ$ is imaginary quadratic of discriminant ${}$, and the minimal polynomial of $j(τ)$ is the Hilbert class polynomial ${}$.{}",
            order.discriminant.0,
            integer_polynomial(&order.polynomial, length),
            radicals.unwrap_or_default()
        )
    });
    format!(
        "{}.{}",
        within("j(τ)", &shown.centre(length), &shown.radius),
        exact.unwrap_or_default()
    )
}
