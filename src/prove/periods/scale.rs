//! The size and direction of the lattice with a given τ, from c₄ and c₆.

use crate::algebra::arb::{Complex, Lower, Precision, Real, Upper};
use crate::algebra::modular::Forms;
use crate::algebra::radical;
use crate::certificate::Region;

/// The precision at which a twelfth root is chosen.
const ROUGH: Precision = 128;

/// c₄, c₆ and 1728Δ.
pub struct Invariants(pub [Complex; 3]);

impl Invariants {
    /// From balls about a₁, a₂, a₃, a₄, a₆ and d.
    pub fn new([a1, a2, a3, a4, a6, d]: &[Complex; 6], is_doubled: bool, prec: Precision) -> Self {
        let sum = |x: &Complex, y, shift, z: &Complex| x.mul(y, prec).add(&z.shifted(shift), prec);
        let (b2, b4) = (sum(a1, a1, 2, a2), sum(a1, a3, 1, a4).mul(d, prec));
        let b6 = sum(a3, a3, 2, a6).mul(&d.sqr(prec), prec);
        let c4 = b2.sqr(prec).sub(&b4.times(24, prec), prec);
        let c6 = b2.mul(&b4.times(12, prec).sub(&c4, prec), prec).sub(&b6.times(216, prec), prec);
        let [c4, c6] = if is_doubled { [c4.shifted(-4), c6.shifted(-6)] } else { [c4, c6] };
        let discriminant = c4.pow(3, prec).sub(&c6.sqr(prec), prec);
        Self([c4, c6, discriminant])
    }

    /// A bound on the error of the better formula for j, and on the relative error of Δ.
    pub fn errors(&self, prec: Precision) -> [Upper; 2] {
        let Self([c4, c6, discriminant]) = self;
        let (size, relative) =
            (discriminant.abs_lower(), discriminant.rad().div(&discriminant.abs_lower()));
        let error = |c: &Complex, power: u64| {
            let change = c.rad().times(power).add(&c.abs_upper().mul(&relative));
            change.mul(&c.abs_upper().pow(power - 1)).div(&size).shifted(12)
        };
        let (near_0, near_1728) =
            (error(c4, 3), error(c6, 2).add(&Upper::dyadic(1, 11 - i64::from(prec))));
        let of_j = if near_0.log2_ceil() < near_1728.log2_ceil() { near_0 } else { near_1728 };
        [of_j, relative]
    }

    /// The ω₂ for a preimage of j within `radius` of the point `tau`. Of those that give the same
    /// lattice it is the nearest to the positive real axis.
    pub fn second_period(
        &self,
        tau: &Complex,
        radius: &Upper,
        region: Region,
        prec: Precision,
    ) -> Option<Complex> {
        let Self([c4, c6, discriminant]) = self;
        let forms = Forms::from_nome(&tau.shifted(1).exp_pi_i(prec), prec);
        let twelfth = discriminant.div(&forms.delta().times(1728, prec), prec);
        let fourth = c4.rounded(ROUGH).div(&forms.e4().rounded(ROUGH), ROUGH);
        let sixth = c6.rounded(ROUGH).div(&forms.e6().rounded(ROUGH), ROUGH);
        let (weight, power) = match region {
            Region::AtI => (4, fourth),
            Region::AtRho => (6, sixth),
            _ => (2, sixth.div(&fourth, ROUGH)),
        };
        let first = twelfth.rounded(ROUGH).mid().root(12, ROUGH);
        let fits = |u: &Complex| {
            power
                .div(&u.pow(weight, ROUGH), ROUGH)
                .plus(-1, ROUGH)
                .abs_upper()
                .below(&Lower::dyadic(1, -1))
        };
        // The tilt decides between the two that are purely imaginary.
        let rightness = |u: &Complex| {
            u.re().sub(&u.im().shifted(-20), 64).div(&first.abs_upper().to_real(), 64).to_f64()
        };
        let roots = (0..12).map(|k| first.mul(&Complex::unit(k, 6, ROUGH), ROUGH).mid());
        let near = roots.filter(fits).max_by(|x, y| rightness(x).total_cmp(&rightness(y)))?;
        let rough = |bits| {
            twelfth.rounded(bits).div(&near.pow(12, bits), bits).root(12, bits).mul(&near, bits)
        };
        let u = radical::root(&twelfth, 12, prec, 2 * ROUGH, &rough);
        let omega = Complex::real(Real::pi(prec).shifted(1)).div(&u, prec);
        // The logarithmic derivative of Δ is 2πi·E₂, and a twelfth of that is below 1 in size.
        let drift = omega.abs_upper().mul(radius);
        Some(omega.widened(&drift))
    }
}

/// The least positive real period of a real curve, and its multiples of a reduced basis, unless the balls are too wide.
pub fn real_period([first, second]: &[Complex; 2], prec: Precision) -> Option<([i64; 2], Complex)> {
    let shortest = second.abs_lower().mul(&Lower::dyadic(3, -3));
    [[0, 1], [1, 0], [1, 1], [1, -1], [2, 1], [2, -1], [1, 2], [1, -2]].into_iter().find_map(
        |[m, n]| {
            let period = first.times(m, prec).add(&second.times(n, prec), prec);
            let sign = if period.re().is_negative() { -1 } else { 1 };
            let real = Complex::new(period.re().times(sign, prec), Real::zero());
            (period.im().abs_upper().below(&shortest) && real.re().is_positive())
                .then_some(([sign * m, sign * n], real))
        },
    )
}
