//! The Φ₂ solve for every y ≥ `LARGE_IM`.
//!
//! At height y, |q·j| is within |q| Σ cₙ|q|ⁿ of 1, and that falls as y grows. So |j(2τ)|/|j|² and the
//! ratios of the other two roots to √|j| lie, on the whole half-plane, in the intervals found on its
//! edge. With |j|² as the unit of length, [`Step::bound`] then needs no more than those.
//!
//! The error of the start S is E = j(2τ) − S(j(τ)), a series in q with exact coefficients. If it has
//! no pole, the sum of the sizes of its terms is greatest on the edge. Cauchy's estimate on the
//! circle y = 1 bounds the terms that are not computed.
//!
//! The start may be a further 2^-64·|j|² out, which covers its evaluation in 96 bits. As the other
//! two roots are far outside the disc, j(2τ) is the only root in it.

use crate::arb::Complex;
use crate::table::Table;
use crate::tools::ball::{distance, imaginary, j, polynomial, size};
use crate::tools::expansion::{majorant, nome, regular_majorant};
use crate::tools::interval::Interval;
use crate::tools::kantorovich::Step;
use crate::tools::series::Q_J;
use crate::values::{Values, figure, number};
use rug::Rational;

/// Holds |q·j| at and above `height`.
fn scaled_j(height: Interval) -> Interval {
    Interval::from(1).give_or_take(nome(height) * regular_majorant(0, height))
}

/// A bound on |E| at and above `height`.
fn start_error(start: [i64; 3], height: Interval) -> Interval {
    const TERMS: i32 = 8;
    let mut series = Q_J.doubled();
    let mut on_circle = majorant(0, 2.into());
    for (k, coefficient) in start.into_iter().enumerate() {
        series.add(-coefficient, 2 - k, &Q_J.pow(k));
        on_circle =
            on_circle + majorant(0, 1.into()).pow(k as i32) * Rational::from(coefficient.abs());
    }
    let (pole, regular) = series.0.split_at(2);
    if pole.iter().any(|c| !c.is_zero()) {
        return Interval::UNDEFINED;
    }
    let ratio = nome(height - 1);
    let tail = on_circle * ratio.pow(TERMS) / (1 - ratio).positive();
    (0..TERMS)
        .zip(regular)
        .fold(tail, |sum, (n, c)| sum + nome(height).pow(n) * Rational::from(c).abs())
}

/// The first step from this polynomial in j at τ, with η in units of |j|².
pub fn step_at(tau: &Complex, start: &[i64], radius: Interval) -> Step {
    let j = j(tau);
    let unit = size(&j).sqr();
    let step = Step::at(&j, &polynomial(start, &j), radius * unit);
    Step { eta: step.eta / unit, ..step }
}

pub fn prove(values: &Values) -> Table {
    let y = values.interval("LARGE_IM");
    let start = [0, 1, 2].map(|k| values.integer(&format!("LARGE_START_POLYNOMIAL[{k}]")));
    let radius = values.interval("LARGE_START.radius");
    let edge = imaginary(values.exact("LARGE_IM"));

    let least_j = scaled_j(y) / nome(y);
    let double = scaled_j(2 * y) / scaled_j(y).sqr();
    let halves = scaled_j(y / 2) / scaled_j(y).sqrt();
    let mut table = Table::default();
    table.place("Prop. 1");
    table.within("|j(2τ)|/|j|²", double, figure("0.98"), figure("1.02"));
    table.within("|j(τ/2)|/√|j| and |j((τ + 1)/2)|/√|j|", halves, figure("0.83"), figure("1.17"));

    table.place("Prop. 2");
    let error = start_error(start, y);
    let error_on_edge = distance(&polynomial(&start, &j(&edge)), &j(&edge.shifted(1)));
    table.at_most("|j(2τ) − LARGE_START_POLYNOMIAL(j)|", error_on_edge.to(error), figure("0.4"));

    // In units of |j|²: from the start to the three roots, then from any point of the disc.
    let near = (error / least_j.sqr() + number("2^-64")).or_less();
    let far = double.give_or_take(near + halves / least_j.sqrt().pow(3));
    let (near_disc, far_disc) = (near + radius, far.give_or_take(radius));
    let first = far_disc.sqr().give_or_take(2 * near_disc * far_disc);
    table.within("|Φ₂′|/|j|⁴ on the disc", first, figure("0.71"), figure("5.5"));
    let second = (4 * far_disc).give_or_take(2 * near_disc);
    // The two far factors of Φ₂″ differ by no more than their roots do.
    let second = second.give_or_take(4 * halves / least_j.sqrt().pow(3));
    table.within("|Φ₂″|/|j|² on the disc", second, figure("3.8"), figure("8.3"));

    let (bound, on_edge) = (Step::bound(near, [far, far], radius), step_at(&edge, &start, radius));
    table.at_most("h", on_edge.h.to(bound.h), values.stated("LARGE_START.h"));
    let stated_radius = || values.stated("LARGE_START.radius");
    table.at_most("2η/|j|²", 2 * on_edge.eta.to(bound.eta), stated_radius());

    table.place("jcert");
    let near = (error_on_edge / size(&j(&edge)).sqr()).to(near);
    table.at_most("|start − j(2τ)|/|j|²", near, stated_radius());
    table.at_least("|start − another root|/|j|²", far, stated_radius());
    table.at_least("|j(2τ)|", scaled_j(2 * y) / nome(2 * y), values.stated("LARGE_J"));
    table
}
