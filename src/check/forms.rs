//! Reduced quadratic forms, and the singular moduli that they give.

use super::ball::Ball;
use super::bound::Upper;
use super::condition::{Checked, require, within};
use super::modular::{self, Forms};
use crate::certificate::{Form, Int, limits};
use rug::{Float, Integer, Rational};

/// Up to this precision, a nome takes an exponential of its own.
const DIRECT_BITS: u32 = 500;
/// What a root is known to beyond half the bits, before a step of Newton's method.
const ROOT_GUARD: u32 = 48;

/// Whether the form is reduced and primitive, of the negative discriminant D (Fact E).
pub fn is_reduced(form: &Form, discriminant: &Integer) -> bool {
    let [a, b, c] = form.each_ref().map(|coefficient| &coefficient.0);
    let in_domain = *a.as_neg() < *b && b <= a && (a < c || a == c && *b >= 0);
    in_domain
        && Integer::from(b * b) - Integer::from(a * c) * 4u32 == *discriminant
        && a.clone().gcd(b).gcd(c) == 1
}

/// Confirms that the forms are reduced, primitive, of discriminant D and all different (Fact E).
pub fn check_distinct(forms: &[Form], discriminant: &Integer) -> Checked {
    let reduced = forms.iter().all(|form| is_reduced(form, discriminant));
    require(
        "forms-reduced",
        reduced,
        "a listed form is not reduced and primitive of discriminant D",
    )?;
    require(
        "forms-sorted",
        forms.is_sorted_by(|x, y| x < y),
        "the forms are not in increasing order",
    )
}

/// Confirms that the list is exactly the reduced primitive forms of discriminant D (Lemma 15).
pub fn check_complete(forms: &[Form], discriminant: &Integer) -> Checked {
    within(&*discriminant.as_abs(), limits::DISCRIMINANT, "|D|")?;
    check_distinct(forms, discriminant)?;
    let size = discriminant.as_abs().to_i64_wrapping();
    for a in 1..=(size / 3).isqrt() {
        for b in (size % 2..=a).step_by(2).filter(|b| (b * b + size) % (4 * a) == 0) {
            for form in [b, -b].map(|b| [a, b, (b * b + size) / (4 * a)].map(Int::new)) {
                let listed = !is_reduced(&form, discriminant) || forms.binary_search(&form).is_ok();
                require(
                    "forms-complete",
                    listed,
                    "a reduced primitive form of discriminant D is left out",
                )?;
            }
        }
    }
    Ok(())
}

/// Confirms that D is conductor² times a fundamental discriminant (Lemma 15). |D| is within the limit.
pub fn check_conductor(
    discriminant: &Integer,
    fundamental: &Integer,
    conductor: &Integer,
) -> Checked {
    let product = *conductor > 0 && conductor.clone().square() * fundamental == *discriminant;
    require(
        "conductor",
        product,
        "D is not the conductor squared times the fundamental discriminant",
    )?;
    let is_discriminant = |d: i64| d.rem_euclid(4) <= 1;
    let d = fundamental.to_i64_wrapping();
    let divides_out = |f: i64| d % (f * f) == 0 && is_discriminant(d / (f * f));
    let is_fundamental = is_discriminant(d) && !(2..=d.abs().isqrt()).any(divides_out);
    require("fundamental", is_fundamental, "the fundamental discriminant is not fundamental")
}

/// The point (−b + √D)/2a of a positive definite form of discriminant D.
pub fn point([a, b]: [&Integer; 2], discriminant: &Integer, prec: u32) -> Ball {
    let size = Float::with_val(discriminant.significant_bits(), &*discriminant.as_abs());
    let numerator = Ball::new(&*b.as_neg(), size.sqrt_ref(), prec);
    numerator.mul(&Ball::real(Rational::from((1, a)) / 2u32, prec))
}

/// The singular modulus at that point (Lemma 4).
pub fn singular_modulus([a, b, _]: &Form, discriminant: &Integer, prec: u32) -> Ball {
    Forms::at(&point([&a.0, &b.0], discriminant, prec)).j()
}

/// The singular moduli of one discriminant, from one exponential (Lemma 5).
pub struct Moduli<'a> {
    discriminant: &'a Integer,
    /// (−1)^D e^(−π√|D|).
    power: Ball,
}

impl<'a> Moduli<'a> {
    pub fn new(discriminant: &'a Integer, prec: u32) -> Self {
        let size =
            point([&1.into(), &0.into()], discriminant, prec + modular::SPARE_BITS).exp_two_pi_i();
        Self { discriminant, power: size.times(if discriminant.is_odd() { -1 } else { 1 }) }
    }

    /// The value at a positive definite form of that discriminant.
    pub fn at(&self, form: &Form) -> Ball {
        let prec = self.power.prec();
        match form[0].0.to_u32() {
            Some(a) => Forms::of_nome(&self.nome(a, &form[1].0, prec)).j(),
            None => singular_modulus(form, self.discriminant, prec),
        }
    }

    /// e^(2πiτ), which is an a-th root of `power`.
    fn nome(&self, a: u32, b: &Integer, prec: u32) -> Ball {
        if prec <= DIRECT_BITS {
            return point([&a.into(), b], self.discriminant, prec).exp_two_pi_i();
        }
        self.nome(a, b, prec / 2 + ROOT_GUARD).closer_root(a, &self.power, prec)
    }
}

/// A bound on the Mahler measure of the singular moduli of all the reduced forms (Lemma 17).
pub fn measure(forms: &[Form], discriminant: &Integer) -> Upper {
    let root = Upper::of(&*discriminant.as_abs()).sqrt();
    let size = |[a, ..]: &Form| {
        modular::size_in_domain(&root.mul(&Upper::of(Rational::from((1, &a.0)))).over(2))
    };
    forms.iter().fold(Upper::of(1), |product, form| product.mul(&size(form)))
}
