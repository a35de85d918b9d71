//! A basis for every curve whose coefficients lie in some balls.
//!
//! The radii are those of the checker's own arithmetic, with a little room, so that none is wider than it need be.

use super::model;
use super::scale::{self, Invariants};
use crate::algebra::arb::{Complex, Real};
use crate::algebra::{Ball, Equation, Error, ErrorKind, precision};
use crate::certificate::{
    Basis, Claim, Disc, Dyadic, Int, Magnitude, OneCurve, Periods, PeriodsProof, Proof, Region,
    mpfr,
};
use crate::check::{self, Means, field::Field, pass::Pass};
use crate::prove::embedding::Embedded;
use crate::prove::{conclude, convert, invert};
use crate::theorem::Certificate;
use rug::float::Round;
use rug::{Float, Rational};

fn too_wide() -> Error {
    Error::input(
        "the coefficients are too rough to fix a basis for every curve that they allow: the curves may be singular, \
         or their j too far apart. Give more digits, or a smaller --error",
    )
}

/// A disc about a ball of the checker's, with room for another rounding.
fn around(ball: &check::ball::Ball) -> Result<Disc, Error> {
    let radius = Float::with_val_round(24, ball.radius().value() * 1.01, Round::Up).0;
    let place = radius.get_exp().filter(|_| radius.is_finite()).ok_or_else(too_wide)? - 10;
    let snapped =
        |part: &check::ball::Ball| Dyadic((part.mid_re().clone() >> place).round() << place);
    Ok(Disc { re: snapped(&ball.re()), im: snapped(&ball.im()), radius: Magnitude(radius) })
}

pub fn periods(equation: &Equation<Ball>) -> Result<Certificate, Error> {
    mpfr::in_default_range(|| {
        attempt(equation, false).or_else(|error| attempt(equation, true).map_err(|_| error))
    })
}

/// With `is_about_the_point`, the ball of j is widened to hold 0 or 1728. The discs are then wider, but they need
/// not keep away from ρ or i.
fn attempt(equation: &Equation<Ball>, is_about_the_point: bool) -> Result<Certificate, Error> {
    let length = |value: &Rational| {
        i64::from(value.numer().significant_bits() + value.denom().significant_bits())
    };
    let longest = equation
        .a_invariants
        .iter()
        .map(|a| length(&a.radius) + length(&a.re).max(length(&a.im)))
        .max();
    // Near 1728, j must be known to twice the bits of the coefficients, and Δ has the weight 12.
    let prec = precision::allowed(3 * longest.unwrap_or(0) + 192, 1)?;
    let (curve, differential) =
        (model::approximate(equation), model::differential(equation.is_doubled));
    let pass = Pass::proof(Means::ALONE);
    let alpha = check::ball::Ball::real(0, prec);
    let theirs =
        check::periods::Invariants::new(&Field::rationals(pass), &alpha, &curve, differential)
            .map_err(|_| too_wide())?;

    let mut j = theirs.j();
    if is_about_the_point {
        let point = check::ball::Ball::real(if *j.mid_re() < 864 { 0 } else { 1728 }, prec);
        j = point.clone().widened(&j.sub(&point).abs_upper());
    }
    let j = around(&j)?;
    let [re, im, radius] =
        [&j.re.0, &j.im.0, &j.radius.0].map(|part| part.to_rational().unwrap_or_default());
    let inverted = invert::enclose(&Embedded::disc(re, im, radius), 64)
        .map_err(|error| if error.kind() == ErrorKind::Input { too_wide() } else { error })?;
    let (enclosure, region) = (&inverted.enclosure, inverted.enclosure.region);
    let tau = convert::disc(
        &enclosure.centre,
        &enclosure.radius.shifted(matches!(region, Region::AtI | Region::AtRho).into()),
    );

    let centre = |re: &Rational, im| {
        Complex::new(Real::from_rational(re, prec), Real::from_rational(im, prec))
    };
    let coefficient = |k: usize| match equation.a_invariants.get(k) {
        Some(Ball { re, im, .. }) => centre(re, im),
        None => equation.leading.at(&Complex::zero(), prec),
    };
    let ours = Invariants::new(&std::array::from_fn(coefficient), equation.is_doubled, prec);
    let second = ours
        .second_period(&enclosure.centre, &enclosure.radius, region, prec)
        .ok_or_else(too_wide)?;
    // The checker starts from the centre of the disc, so that is fixed before the radius.
    let grid = 16 - second.rad().log2_ceil();
    let second = convert::disc(&precision::on_grid(&second, grid).0, &second.rad());
    let lattice = theirs
        .basis_near(pass, check::ball::Ball::centre(&second, prec), &tau, region)
        .map_err(|_| too_wide())?;
    let omega = [around(&lattice.0[0])?, Disc { radius: around(&lattice.0[1])?.radius, ..second }];

    let real = match equation.a_invariants.iter().all(|a| a.im == 0) {
        true => Some(
            scale::real_period(&omega.each_ref().map(convert::ball), prec)
                .ok_or_else(too_wide)?
                .0
                .map(Int::new),
        ),
        false => None,
    };
    let real_period = real.as_ref().map(|[m, n]| {
        let period = lattice.point(m, n);
        around(&period.re().widened(&period.im().midpoint().abs_upper()))
    });
    let claim = Periods {
        input: OneCurve { root: None, curve },
        differential,
        bits: None,
        omega,
        tau,
        real_period: real_period.transpose()?,
    };
    let basis = Basis { precision: Int::new(prec), inversion: enclosure.inversion() };
    let proof = PeriodsProof { precision: Int::new(prec), basis, real };
    let certificate = conclude::certificate(
        Claim::Periods(Box::new(claim)),
        Proof::Periods(Box::new(proof)),
        inverted.steps(),
    )?;
    // A wide disc about ρ may reach too far down, and only the checker knows.
    crate::theorem::verify(&certificate).map_err(|_| too_wide())?;
    Ok(certificate)
}
