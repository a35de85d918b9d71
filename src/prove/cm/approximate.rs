//! What is special to an approximation: its hypotheses, and how many digits it needs.

use super::options::{CmOptions, Hypotheses};
use super::size::{Size, bits_of};
use crate::algebra::arb::{Complex, Real, Upper};
use crate::algebra::ball::Ball;
use crate::algebra::forms::{self, Form};
use crate::algebra::modular;
use crate::algebra::{Error, Source, precision};
use crate::paper;
use crate::prove::conclude::contradiction;
use crate::prove::convert::with_room;
use crate::prove::embedding::Embedded;
use rug::Integer;

/// The disc of an approximation, unless it plainly holds no number of that degree and height.
pub fn disc(source: &Source, hypotheses: &Hypotheses) -> Result<Embedded, Error> {
    let Some(Ball { re, im, radius }) = source.ball() else {
        return Err(Error::input("this input is exact: leave out --degree and the height"));
    };
    if hypotheses.degree == 1 && *im.as_abs() > radius {
        return Err(contradiction("it is not real, so its degree is above 1"));
    }
    let log_height = hypotheses.log_height();
    let log_of = |value: &Integer| Real::from_integer(value).log(96);
    if radius == 0
        && im == 0
        && log_height.below(&log_of(&re.numer().clone().abs().max(re.denom().clone())))
    {
        return Err(contradiction("its numerator or denominator is above the height"));
    }
    // A number other than zero has H^-d ≤ |j| ≤ H^d.
    let log_measure = log_height.times(hypotheses.degree.into(), 96);
    if radius == 0 && im != 0 {
        let (trace, norm) = (re.clone() * 2_u32, re.clone().square() + im.clone().square());
        if log_measure.below(&log_of(&trace.denom().clone().lcm(norm.denom()))) {
            return Err(contradiction(
                "the leading coefficient of its polynomial is above the height to the power of the degree",
            ));
        }
    }
    let size = Complex::new(Real::from_rational(&re, 128), Real::from_rational(&im, 128))
        .norm(128)
        .sqrt(128);
    let spread = Real::from_rational(&radius, 128);
    let (least, most) = (size.sub(&spread, 128), size.add(&spread, 128));
    if log_measure.below(&least.log(128)) {
        return Err(contradiction("|j| is above the height to the power of the degree"));
    }
    if least.is_positive() && most.log(128).below(&log_measure.neg()) {
        return Err(contradiction(
            "j is not zero, and 1/|j| is above the height to the power of the degree",
        ));
    }
    Ok(Embedded::disc(re, im, radius))
}

/// An approximation has matched a singular modulus: refuses hypotheses that the modulus itself breaks.
pub fn check_height(size: &Size, reduced: &[Form]) -> Result<(), Error> {
    let log_size = |form: &Form| {
        form.singular_modulus(64).abs_lower().to_real().max(&Real::int(1), 64).log(64)
    };
    let log_measure = reduced.iter().fold(Real::zero(), |sum, form| sum.add(&log_size(form), 64));
    let [own, allowed] = [(&log_measure, reduced.len()), (&size.log_measure, size.degree)]
        .map(|(log, degree)| log.div(&Real::int(degree as i64), 64));
    if allowed.below(&own) {
        let (discriminant, log_height) = (reduced[0].discriminant(), own.to_f64());
        return Err(contradiction(&format!(
            "it agrees with a singular modulus of discriminant {discriminant}, whose logarithmic height is {log_height:.4}"
        )));
    }
    Ok(())
}

/// The paper's test starts from as many bits as its Theorem 2 asks for.
pub fn check_paper_budget(embedded: &Embedded, size: &Size) -> Result<(), Error> {
    let Some(radius) = embedded.radius() else {
        return precision::allowed(size.paper_tau_bits() + 256, 1).map(drop);
    };
    let bits = size.paper_bits().to_i64().unwrap_or(i64::MAX / 4);
    let log_size = embedded.point(64)?.centre.abs_lower().log2_ceil().max(1) - 1;
    if radius.log2_ceil() > log_size - bits { Err(too_short(embedded, size, None)) } else { Ok(()) }
}

/// Bits after the point that settle every case: they separate the candidates, also at i and ρ,
/// and then j from any singular modulus whose degree and discriminant are in range.
fn worst_case_bits(size: &Size) -> i64 {
    let top = Real::from_integer(&size.discriminant_bound).sqrt(64).shifted(-1);
    // Only one reduced form has a = 1.
    let others = modular::size_in_domain(&top.shifted(-1)).pow(size.degree as u64 - 1);
    let measure: Upper = modular::size_in_domain(&top).mul(&others);
    let search = i64::from(paper::AT_RHO.order)
        * (3 * i64::from(size.discriminant_bound.significant_bits()) / 2 + 8);
    search.max(bits_of(&size.log_separation(size.degree, &measure)) + 2)
}

/// A bound on the measure of the singular modulus with these forms, and the bits after the point that Liouville's inequality needs.
pub fn separation(size: &Size, reduced: &[Form]) -> (Upper, i64) {
    let measure = with_room(&forms::measure(reduced), 10);
    let bits = bits_of(&size.log_separation(reduced.len(), &measure)) + 1;
    (measure, bits)
}

fn decimal(bits: i64) -> u64 {
    (bits.max(0) as f64 * std::f64::consts::LOG10_2).ceil() as u64
}

/// The digits after the point that settle it. At i and ρ, and while there is no candidate, the separation is not enough.
fn places(size: &Size, separation_bits: Option<i64>) -> u64 {
    let bits = separation_bits.unwrap_or_else(|| worst_case_bits(size)) + 4;
    decimal(match size.bounds {
        crate::certificate::Bounds::Paper => {
            bits.max(size.paper_bits().to_i64().unwrap_or(i64::MAX / 4) + 2)
        }
        crate::certificate::Bounds::Candidate => bits,
    })
}

/// The digits after the point that `cm` asks of the singular modulus with these forms, under these hypotheses.
pub fn places_for(hypotheses: Hypotheses, reduced: &[Form]) -> Result<u64, Error> {
    let size =
        Size::new(None, &CmOptions { hypotheses: Some(hypotheses), ..CmOptions::default() })?;
    let is_ramified = reduced[0].discriminant() >= -4;
    Ok(places(&size, (!is_ramified).then(|| separation(&size, reduced).1)))
}

/// `undecided`, with the digits that would settle it. The separation is known if the candidate is.
pub fn too_short(embedded: &Embedded, size: &Size, separation_bits: Option<i64>) -> Error {
    let (Some(radius), Ok(point)) = (embedded.radius(), embedded.point(64)) else {
        return Error::undecided(
            "the proof did not succeed at the precision that should have been enough",
        );
    };
    let (places, before) =
        (places(size, separation_bits), decimal(point.centre.abs_upper().add(&radius).log2_ceil()));
    let digits = places + before;
    Error::undecided(format!("j is too short to decide: {digits} significant digits ({places} after the point) would settle it. With the digits that you have, `jcert identify` can say which singular modulus it may be"))
        .needing_digits(digits)
}
