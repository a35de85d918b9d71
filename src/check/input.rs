//! From the input of a claim to a ball that holds j, and a polynomial that vanishes at it.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, affordable, fail, require, within};
use super::field::{Element, Field};
use crate::certificate::{Derivation, Disc, Given, Int, Root, Single, limits};
use rug::Integer;

/// What is known of a j-invariant.
pub struct Number<'a> {
    /// Holds j.
    pub ball: Ball,
    /// Has positive degree and vanishes at j.
    pub polynomial: Option<&'a [Int]>,
}

/// A j-invariant given as an element or a curve.
pub struct InField<'a> {
    j: Element,
    /// Has positive degree and vanishes at j, in every embedding.
    pub polynomial: Option<&'a [Int]>,
}

/// Confirms that a polynomial has positive degree, and that its last coefficient is the leading one.
fn check_polynomial(polynomial: &[Int], max_degree: usize) -> Checked {
    within(&polynomial.len().saturating_sub(1), max_degree, "the degree of a polynomial")?;
    let proper = matches!(polynomial, [_, .., leading] if leading.0 != 0);
    require("polynomial", proper, "a polynomial is constant, or its last coefficient is zero")
}

/// Confirms that the disc holds a root of the polynomial (Lemma 8), and gives it as a ball.
pub fn root_in(polynomial: &[Int], disc: &Disc, prec: u32) -> Checked<Ball> {
    check_polynomial(polynomial, limits::DEGREE)?;
    affordable(polynomial.len(), prec.into())?;
    let centre = Ball::centre(disc, prec);
    let value = centre.evaluate(polynomial.iter().map(|coefficient| &coefficient.0));
    let derivative = polynomial.iter().enumerate().skip(1).map(|(k, c)| Integer::from(&c.0 * k));
    let slope = centre.evaluate(derivative);
    let needed = value.abs_upper().mul(&Upper::of(polynomial.len() - 1));
    let holds = needed.at_most(&slope.abs_lower().mul(&Lower::of(&disc.radius.0)));
    require("root-disc", holds, "a disc is not shown to hold a root of its polynomial")?;
    Ok(Ball::holding(disc, prec))
}

/// The field of a claim, and a ball that holds its generator α.
pub fn field_of(root: Option<&Root>, prec: u32) -> Checked<(Field, Ball)> {
    let Some(Root { polynomial, disc }) = root else {
        return Ok((Field::rationals(), Ball::real(0, prec)));
    };
    check_polynomial(polynomial, limits::FIELD_DEGREE)?;
    Ok((Field::new(polynomial), root_in(polynomial, disc, prec)?))
}

impl<'a> InField<'a> {
    /// Derives j exactly from an element or a curve (Lemma 9).
    pub fn new(
        field: &Field,
        given: &Given,
        derivation: &'a Derivation,
        needs_polynomial: bool,
    ) -> Checked<Self> {
        let j = match (given, &derivation.inverse_discriminant) {
            (Given::Element { coordinates }, None) => field.element(coordinates)?,
            (Given::Curve { a_invariants }, Some(inverse)) => {
                let [a1, a2, a3, a4, a6] = a_invariants.each_ref().map(|a| field.element(a));
                field.j_invariant([&a1?, &a2?, &a3?, &a4?, &a6?], &field.element(inverse)?)?
            }
            (Given::Ball { .. } | Given::Root {}, _) => {
                return fail("input-kind", "j must be an element or a curve");
            }
            _ => {
                return fail(
                    "derivation",
                    "`inverse_discriminant` goes with a curve, and only with one",
                );
            }
        };
        let polynomial = derivation.polynomial.as_deref();
        require(
            "derivation",
            polynomial.is_some() == needs_polynomial,
            "`polynomial` is missing or not needed",
        )?;
        if let Some(polynomial) = polynomial {
            check_polynomial(polynomial, limits::FIELD_DEGREE)?;
            field.check_vanishes(polynomial, &j)?;
        }
        Ok(Self { j, polynomial })
    }

    /// A ball that holds j for every α in the ball.
    pub fn at(&self, alpha: &Ball) -> Ball {
        alpha.evaluate(self.j.coordinates())
    }
}

impl<'a> Number<'a> {
    /// The number that a claim is about. Only a ball leaves it without a polynomial that is needed.
    pub fn new(
        input: &'a Single,
        derivation: &'a Derivation,
        needs_polynomial: bool,
        prec: u32,
    ) -> Checked<Self> {
        let (ball, polynomial) = match (&input.j, &input.root) {
            (Given::Ball { re, im, radius }, None) => {
                require("input-radius", radius.0 >= 0, "the radius of the input is negative")?;
                (Ball::new(&re.0, &im.0, prec).widened(&Upper::of(&radius.0)), None)
            }
            (Given::Root {}, Some(root)) => {
                (root_in(&root.polynomial, &root.disc, prec)?, Some(root.polynomial.as_slice()))
            }
            (given, root) => {
                let (field, alpha) = field_of(root.as_ref(), prec)?;
                let j = InField::new(&field, given, derivation, needs_polynomial)?;
                return Ok(Self { ball: j.at(&alpha), polynomial: j.polynomial });
            }
        };
        require(
            "derivation",
            *derivation == Derivation::default(),
            "this input needs no derivation",
        )?;
        Ok(Self { ball, polynomial })
    }
}
