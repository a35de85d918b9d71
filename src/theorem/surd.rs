//! Numbers of a quadratic field, written with its radical.

use super::Length;
use crate::certificate::{Int, Root};
use crate::check::ball::Ball;
use crate::check::bound::Upper;
use rug::{Integer, Rational};

/// The squares of the numbers below this are taken out of a radical.
const SQUARES: u32 = 1 << 12;
/// A polynomial with a longer coefficient, or a longer radicand, is not solved.
const MOST_BITS: [u32; 2] = [1 << 12, 128];

/// The number `rational` + `factor` · √`radicand`, with the root that is positive or in the upper half-plane.
#[derive(Clone)]
pub struct Surd {
    rational: Rational,
    factor: Rational,
    radicand: Integer,
}

impl Surd {
    /// (`offset` + √`square`)/`denominator`.
    pub fn new(offset: Integer, square: Integer, denominator: Integer) -> Self {
        let (mut rest, mut radicand, mut factor) =
            (square.clone().abs(), square.signum(), Integer::from(1));
        for p in 2..SQUARES {
            if rest < p * p {
                break;
            }
            if rest.is_divisible_u(p) {
                let count = rest.remove_factor_mut(&p.into());
                factor *= Integer::from(Integer::u_pow_u(p, count / 2));
                radicand *= p.pow(count % 2);
            }
        }
        if rest.is_perfect_square() {
            factor *= rest.sqrt()
        } else {
            radicand *= rest
        }
        Self {
            rational: (offset, &denominator).into(),
            factor: (factor, denominator).into(),
            radicand,
        }
    }

    /// The root in the disc, if the polynomial is quadratic and irreducible, and the disc tells which it is (Lemma 40).
    pub fn of_root(Root { polynomial, disc }: &Root) -> Option<Self> {
        let [Int(c), Int(b), Int(a)] = &polynomial[..] else { return None };
        let bits = [a, b, c]
            .map(Integer::significant_bits)
            .into_iter()
            .max()
            .filter(|bits| *bits <= MOST_BITS[0])?;
        let (square, prec) = (Integer::from(b * b) - Integer::from(a * c) * 4_u32, 2 * bits + 64);
        // 2aα + b is one of the two square roots.
        let root = Ball::holding(disc, prec).mul(&Ball::real(a, prec)).times(2).plus(b);
        let part = if square > 0 { root.re() } else { root.im() };
        if square.is_perfect_square() || !Upper::ZERO.below(&part.abs_lower()) {
            return None;
        }
        let mut own = Self::new(-b.clone(), square, a.clone() * 2);
        if *part.mid_re() < 0 {
            own.factor = -own.factor;
        }
        (own.radicand.significant_bits() <= MOST_BITS[1]).then_some(own)
    }

    /// `constant` + `slope` times this number.
    pub fn image(&self, constant: &Rational, slope: &Rational) -> Self {
        let rational = self.rational.clone() * slope + constant;
        Self { rational, factor: self.factor.clone() * slope, radicand: self.radicand.clone() }
    }

    /// The radical modulo an odd prime at which this number is `residue`.
    pub fn radical_modulo(&self, prime: &Integer, residue: &Integer) -> Option<Integer> {
        let (numerator, denominator) =
            ((residue - self.rational.clone()) / &self.factor).into_numer_denom();
        Some((numerator * denominator.invert(prime).ok()?).modulo(prime))
    }

    /// The radical, as a formula.
    pub fn radical(&self) -> String {
        if self.radicand == -1 { "i".into() } else { format!("√{{{}}}", self.radicand) }
    }

    /// The number, as a formula.
    pub fn written(&self, length: Length) -> String {
        if self.factor == 0 {
            return length.fraction(&self.rational);
        }
        let denominator = self.rational.denom().clone().lcm(self.factor.denom());
        let [u, v] = [&self.rational, &self.factor]
            .map(|part| (part.clone() * &denominator).into_numer_denom().0);
        let size = if *v.as_abs() == 1 { String::new() } else { length.integer(&v.as_abs()) + "*" };
        let top = match (u == 0, v < 0) {
            (true, is_negative) => {
                format!("{}{size}{}", if is_negative { "-" } else { "" }, self.radical())
            }
            (false, is_negative) => format!(
                "{} {} {size}{}",
                length.integer(&u),
                if is_negative { '-' } else { '+' },
                self.radical()
            ),
        };
        match length.integer(&denominator) {
            _ if denominator == 1 => top,
            bottom if u == 0 => format!("{top}/{bottom}"),
            bottom => format!("({top})/{bottom}"),
        }
    }
}
