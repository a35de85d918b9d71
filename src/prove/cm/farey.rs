//! Continued fractions find the CM points of bounded discriminant in a τ disc.
//!
//! At the point of a form (a, b, c) with |D| ≤ N, both 2 Re τ = −b/a and |τ|² = c/a have a
//! denominator of at most √N / (2 Im τ).

use super::size::above;
use crate::algebra::arb::{Precision, Real};
use crate::certificate::{Candidate, Coordinate, Fraction, Int, Witness};
use crate::prove::invert::Enclosure;
use rug::{Assign, Integer, Rational};

/// Intervals are rounded outwards to multiples of 2^−`GRID`.
const GRID: u32 = 120;
const PREC: Precision = 192;

/// How many such points the disc can hold.
pub enum Search {
    None(Witness),
    One(Candidate),
    Several,
}

/// A fraction as numerator and denominator.
type Pair = [Integer; 2];

/// The fractions of bounded denominator in an interval.
enum Fractions {
    /// None: these neighbours lie on either side.
    None([Pair; 2]),
    /// This one, between these neighbours.
    One(Pair, [Pair; 2]),
    Several,
}

fn fraction([numerator, denominator]: Pair) -> Fraction {
    Fraction(Rational::from((numerator, denominator)))
}

/// `from` + `steps` · `towards`.
fn advanced(from: &Pair, steps: &Integer, towards: &Pair) -> Pair {
    [0, 1].map(|k| Integer::from(steps * &towards[k]) + &from[k])
}

/// q · 2^GRID · (p/q − x) for the grid point x.
fn excess([p, q]: &Pair, x: &Integer) -> Integer {
    Integer::from(p << GRID) - x * q
}

/// Consecutive fractions of denominator at most `order` with left < x ≤ right.
fn neighbours(x: &Integer, order: &Integer) -> [Pair; 2] {
    let floor = Integer::from(x - 1) >> GRID;
    let (mut left, mut right) = ([floor.clone(), 1.into()], [floor + 1, 1.into()]);
    let (mut below, mut past) = (-excess(&left, x), excess(&right, x));
    // The loop reuses these, since allocation would be most of its time.
    let (mut steps, mut quotient) = (Integer::new(), Integer::new());
    loop {
        // Each side moves towards the other as far as it can: one partial quotient of x.
        // The left one must stay short of x.
        let (side, other, gap, stride, margin) = match past < below {
            true => (&mut left, &right, &mut below, &past, 1),
            false => (&mut right, &left, &mut past, &below, 0),
        };
        steps.assign(order - &side[1]);
        steps /= &other[1];
        if steps <= 0 {
            return [left, right];
        }
        if *stride > 0 {
            quotient.assign(&*gap - margin);
            quotient /= stride;
            if quotient < steps {
                std::mem::swap(&mut quotient, &mut steps);
            }
        }
        side.iter_mut().zip(other).for_each(|(own, other)| *own += &steps * other);
        *gap -= &steps * stride;
    }
}

fn fractions_in(centre: &Real, reach: &Real, order: &Integer) -> Fractions {
    let low = -above(&reach.sub(centre, PREC).shifted(GRID.into()));
    let high = above(&reach.add(centre, PREC).shifted(GRID.into()));
    let [left, first] = neighbours(&low, order);
    if excess(&first, &high) > 0 {
        return Fractions::None([left, first]);
    }
    let steps = Integer::from(order + &left[1]) / &first[1];
    let second = advanced(&left.clone().map(|part| -part), &steps, &first);
    if excess(&second, &high) > 0 {
        Fractions::One(first, [left, second])
    } else {
        Fractions::Several
    }
}

/// Searches the disc for CM points with |D| ≤ `bound`.
pub fn search(tau: &Enclosure, bound: &Integer) -> Search {
    let centre = tau.centre.rounded(PREC);
    let (re, im, radius) = (centre.re(), centre.im(), tau.radius.to_real());
    let ratio = Real::from_integer(bound).sqrt(64).div(&im.sub(&radius, 64).shifted(1), 64);
    let order = (above(&ratio) - 1_u32).max(1.into());

    let trace = match fractions_in(&re.shifted(1), &radius.shifted(1), &order) {
        Fractions::None(pair) => return none(Coordinate::Trace, pair),
        trace => trace,
    };
    let reach =
        re.max(&re.neg(), PREC).add(im, PREC).shifted(1).add(&radius, PREC).mul(&radius, PREC);
    match (trace, fractions_in(&centre.norm(PREC), &reach, &order)) {
        (_, Fractions::None(pair)) => none(Coordinate::Norm, pair),
        (Fractions::One([p, q], trace), Fractions::One([r, s], norm)) => {
            let a = Integer::from(q.lcm_ref(&s));
            let (b, c) = (-(p * &a) / q, r * &a / s);
            Search::One(Candidate {
                form: [a, b, c].map(Int),
                trace: trace.map(fraction),
                norm: norm.map(fraction),
            })
        }
        _ => Search::Several,
    }
}

fn none(coordinate: Coordinate, neighbours: [Pair; 2]) -> Search {
    Search::None(Witness::NoCandidate { coordinate, neighbours: neighbours.map(fraction) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(300))]

        #[test]
        fn neighbours_agree_with_a_full_search(numerator in -300_i64..300, order in 1_i64..40) {
            let x = Rational::from((numerator, 64));
            let all = (1..=order).flat_map(|q| (-5 * q - 1..=5 * q).map(move |p| Rational::from((p, q))));
            let (below, rest): (Vec<_>, Vec<_>) = all.partition(|fraction| *fraction < x);
            let [left, right] = neighbours(&(Integer::from(numerator) << (GRID - 6)), &order.into()).map(fraction);
            prop_assert_eq!(Some(left.0), below.into_iter().max());
            prop_assert_eq!(Some(right.0), rest.into_iter().min());
        }
    }
}
