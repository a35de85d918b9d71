//! An n-th root to many bits, from the same root to few.

use super::arb::{Complex, Lower, Precision, Real};

/// What a root is known to beyond half the bits, before a step of Newton's method.
const GUARD: Precision = 48;

/// The n-th root of `power` that `rough` encloses. That is asked for `most` ≥ 128 bits at most.
///
/// If the root is m(1 + ε), with |ε| ≤ δ ≤ 1/n, then ε is within nδ² of (`power`/mⁿ − 1)/n.
pub fn root(
    power: &Complex,
    n: u64,
    prec: Precision,
    most: Precision,
    rough: &impl Fn(Precision) -> Complex,
) -> Complex {
    if prec <= most {
        return rough(prec);
    }
    let short = prec / 2 + GUARD;
    let known = root(power, n, short, most, rough);
    let (start, relative) = (known.mid(), known.rad().div(&known.mid().abs_lower()));
    if !relative.times(n).at_most(&Lower::dyadic(1, 0)) {
        return known;
    }
    let reached = start.pow(n, prec);
    let divisor = reached.rounded(short).mul_real(&Real::int(n.cast_signed()), short);
    let step = power.sub(&reached, short).div(&divisor, short).widened(&relative.pow(2).times(n));
    start.add(&start.mul(&step, short), prec)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_arbs_root() {
        for (re, im, n, prec) in
            [(2, 0, 1, 900), (3, -7, 2, 129), (-5, 1, 3, 5000), (1, 9, 977, 9000)]
        {
            let power = Complex::new(Real::int(re), Real::int(im));
            let found = root(&power, n, prec, 128, &|bits| power.root(n, bits));
            assert!(found.sub(&power.root(n, prec + 64), prec).contains_zero());
            assert!(found.rad().log2_ceil() <= 12 - i64::from(prec));
        }
    }
}
