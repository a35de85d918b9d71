//! From the input of a claim to a ball that holds j, and a polynomial that vanishes at it.

use super::ball::Ball;
use super::bound::{Lower, Upper};
use super::condition::{Checked, fail, require, within};
use super::field::{Element, Field};
use super::pass::Pass;
use crate::certificate::{Derivation, Disc, Fraction, Given, Int, Root, limits};
use rug::Integer;

/// The values that a claim allows for j.
pub struct Values {
    /// Holds them all.
    pub ball: Ball,
    /// The part of its radius that no precision can remove.
    spread: Upper,
}

impl Values {
    /// For a ball that holds one exact number.
    pub fn of_one(ball: Ball) -> Self {
        Self { ball, spread: Upper::of(0) }
    }

    /// Every number in the disc with these parts of the centre and this radius (Lemma 2).
    pub fn of_disc([re, im, radius]: [&Fraction; 3], prec: u32) -> Checked<Self> {
        require("input-radius", radius.0 >= 0, "the radius of the input is negative")?;
        let spread = Upper::of(&radius.0);
        Ok(Self { ball: Ball::new(&re.0, &im.0, prec).widened(&spread), spread })
    }

    /// A bound on the distance of each value from each point of a ball.
    pub fn farthest_from(&self, pass: Pass, point: &Ball) -> Upper {
        pass.at_most(&point.sub(&self.ball)).max(&self.spread)
    }
}

/// What is known of a j-invariant.
pub struct Number<'a> {
    pub values: Values,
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

/// The derivative of the polynomial on the ball.
pub fn slope(polynomial: &[Int], at: &Ball) -> Ball {
    at.evaluate(polynomial.iter().enumerate().skip(1).map(|(k, c)| Integer::from(&c.0 * k)))
}

/// Confirms that the disc holds a root of the polynomial (Lemma 10), and gives it as a ball.
pub fn root_in(pass: Pass, polynomial: &[Int], disc: &Disc, prec: u32) -> Checked<Ball> {
    check_polynomial(polynomial, limits::DEGREE)?;
    pass.afford(polynomial.len(), prec.into())?;
    pass.begin("locating the root", 0);
    let centre = Ball::centre(disc, prec);
    let value = centre.evaluate(polynomial.iter().map(|coefficient| &coefficient.0));
    let slope = slope(polynomial, &centre);
    let needed = pass.at_most(&value).mul(&Upper::of(polynomial.len() - 1));
    let holds = needed.at_most(&pass.at_least(&slope).mul(&Lower::of(&disc.radius.0)));
    require("root-disc", holds, "a disc is not shown to hold a root of its polynomial")?;
    Ok(Ball::holding(disc, prec))
}

/// The field of a claim, and a ball that holds its generator α.
pub fn field_of<'a>(pass: Pass<'a>, root: Option<&Root>, prec: u32) -> Checked<(Field<'a>, Ball)> {
    let Some(Root { polynomial, disc }) = root else {
        return Ok((Field::rationals(pass), Ball::real(0, prec)));
    };
    check_polynomial(polynomial, limits::FIELD_DEGREE)?;
    Ok((Field::new(pass, polynomial), root_in(pass, polynomial, disc, prec)?))
}

impl<'a> InField<'a> {
    /// Derives j exactly from an element or a curve (Lemma 11).
    pub fn new(
        pass: Pass,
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
            if pass.is_proof() {
                field.check_vanishes(polynomial, &j)?;
            }
        }
        Ok(Self { j, polynomial })
    }

    /// The values of j for every α in the ball.
    pub fn at(&self, alpha: &Ball) -> Values {
        Values::of_one(alpha.evaluate(self.j.coordinates()))
    }
}

impl<'a> Number<'a> {
    /// The number that a claim is about. Only a ball leaves it without a polynomial that is needed.
    pub fn new(
        pass: Pass,
        root: Option<&'a Root>,
        given: &Given,
        derivation: &'a Derivation,
        needs_polynomial: bool,
        precision: &Int,
    ) -> Checked<Self> {
        let prec = pass.precision(precision)?;
        let (values, polynomial) = match (given, root) {
            (Given::Ball { re, im, radius }, None) => {
                (Values::of_disc([re, im, radius], prec)?, None)
            }
            (Given::Root {}, Some(root)) => {
                let ball = root_in(pass, &root.polynomial, &root.disc, prec)?;
                (Values::of_one(ball), Some(root.polynomial.as_slice()))
            }
            (given, root) => {
                let (field, alpha) = field_of(pass, root, prec)?;
                let j = InField::new(pass, &field, given, derivation, needs_polynomial)?;
                return Ok(Self { values: j.at(&alpha), polynomial: j.polynomial });
            }
        };
        require(
            "derivation",
            *derivation == Derivation::default(),
            "this input needs no derivation",
        )?;
        Ok(Self { values, polynomial })
    }
}
