//! Suprema by bisection.

use super::interval::Interval;

const DEPTH: u32 = 30;
const MOST_PIECES: usize = 4096;

/// An enclosure of the supremum over [0, 1] of a function, given its interval extension.
///
/// The lower end is a value at a point. The upper end is the greatest upper bound over pieces that
/// cover [0, 1]. A piece is halved until its bound is within `tolerance` of the lower end or the
/// budget is spent, so the tolerance affects the width alone.
pub fn supremum(function: impl Fn(Interval) -> Interval, tolerance: f64) -> Interval {
    let at = |point| function(Interval::new(point, point)).lower();
    let (mut lower, mut upper) = (at(0.0).max(at(1.0)), f64::NEG_INFINITY);
    let mut pieces = vec![(0.0, 1.0)];
    for depth in 0..=DEPTH {
        let last = depth == DEPTH || pieces.len() > MOST_PIECES;
        for (left, right) in std::mem::take(&mut pieces) {
            let bound = function(Interval::new(left, right)).upper();
            if last || bound <= lower + tolerance {
                upper = upper.max(bound);
            } else {
                let middle = f64::midpoint(left, right);
                lower = lower.max(at(middle));
                pieces.extend([(left, middle), (middle, right)]);
            }
        }
    }
    Interval::new(lower, upper)
}

#[test]
fn a_narrow_peak_between_the_sample_points_is_found() {
    let peak = supremum(|x| 1 / (1 + ((3 * x - 1) * 100_000).sqr()), 1e-3);
    assert!(0.998 < peak.lower() && (1.0..1.002).contains(&peak.upper()), "{peak:?}");
}
