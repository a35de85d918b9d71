//! Starting points for Newton's method on j. Nothing here is trusted.

use super::domain;
use super::ramified::Ramified;
use crate::algebra::arb::{Complex, Precision, Real};
use crate::algebra::precision;
use num_complex::Complex64;
use std::f64::consts::PI;

/// The bits of a guess in doubles that are right.
pub const GUESS_BITS: i64 = 45;

// Only `libm` and IEEE operations are used, so that certificates are the same on every machine.
fn root(z: Complex64, order: f64) -> Complex64 {
    let (size, angle) = (libm::pow(z.norm_sqr(), 0.5 / order), libm::atan2(z.im, z.re) / order);
    Complex64::new(size * libm::cos(angle), size * libm::sin(angle))
}

fn to_double(z: &Complex) -> Complex64 {
    Complex64::new(z.re().to_f64(), z.im().to_f64())
}

/// τ in doubles, for j in the compact region, on a grid so that points of the edges are exact.
pub fn guess(j: &Complex) -> Complex {
    // t = λ²/(1 − λ) solves (1 + t)³ = t j/256. Cardano's formula gives 1 + t, and the least t
    // belongs to the fundamental domain.
    let scaled = to_double(j) / 256.0;
    let discriminant = root(to_double(&Ramified::I.offset(j)) / -1728.0, 2.0);
    let mut cardano = root(scaled * (1.0 + discriminant) / -2.0, 3.0);
    let mut y = Complex64::new(f64::INFINITY, 0.0);
    for _ in 0..3 {
        let next = cardano + scaled / (3.0 * cardano);
        y = if (next - 1.0).norm_sqr() < (y - 1.0).norm_sqr() { next } else { y };
        cardano *= Complex64::new(-0.5, 0.75_f64.sqrt());
    }
    // For large j, 1 + t has lost the digits of t.
    let t = if scaled.norm_sqr() > 1e3 { y * y * y / scaled } else { y - 1.0 };
    let (root_t, root_t_plus_4) = (root(t, 2.0), root(t + 4.0, 2.0));
    let k = (root_t_plus_4 - root_t) / 2.0;
    // Jacobi's series for e^(πiτ) in ε = (1 − √k′)/2(1 + √k′).
    let epsilon = root_t * k / (2.0 * (1.0 + k) * (1.0 + root(k, 2.0)).powu(2));
    let series = [20910.0, 1707.0, 150.0, 15.0, 2.0, 1.0]
        .iter()
        .fold(Complex64::ZERO, |sum, c| sum * epsilon.powu(4) + c);
    let nome = epsilon * series;
    let parts = [libm::atan2(nome.im, nome.re) / PI, libm::log(nome.norm_sqr()) / (-2.0 * PI)];
    let grid = libm::exp2(GUESS_BITS as f64 + 1.0);
    let [re, im] = parts.map(|part| Real::from_f64((part * grid).round() / grid));
    domain::reduce(Complex::new(re, im), 64).mid()
}

/// The paper's ratio of hypergeometric functions.
pub fn hypergeometric(j: &Complex, prec: Precision) -> Complex {
    // Real j < 1728 is on a branch cut, where only an exact argument gives a narrow result.
    let root = Complex::int(-1728).div(&j.mid(), prec).plus(1, prec).mid().sqrt(prec);
    let sixth = |k| Complex::int(k).div_real(&Real::int(6), prec);
    let [above, below] = [root.clone(), root.neg()].map(|root| {
        root.plus(1, prec).shifted(-1).mid().hypergeometric(&sixth(1), &sixth(5), prec)
    });
    let tau = domain::reduce(above.div(&below, prec).times_i().mid(), prec);
    precision::on_grid(&tau, prec.into()).0
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(200))]

        #[test]
        fn both_seeds_find_a_preimage(re in -0.49..0.49_f64, height in 0.0..33.0_f64, near in 0..3) {
            let re = [re, re * 1e-8, 0.5 - re.abs() * 1e-8][near as usize];
            let im = (1.0 - re * re).sqrt() + 2.0 * (-height.min(29.0)).exp2();
            let tau = Complex::new(Real::from_f64(re), Real::from_f64(im));
            let j = tau.reference_j(256).mid();
            for (seed, bits) in [(guess(&j), GUESS_BITS - 1), (hypergeometric(&j, 192), 64)] {
                prop_assert!(seed.sub(&tau, 256).abs_upper().log2_ceil() <= -bits, "{seed:?} for {tau:?}");
            }
        }
    }

    #[test]
    fn the_hypergeometric_seed_works_on_its_branch_cut() {
        let tau = Complex::new(Real::int(1), Real::int(7).sqrt(128)).shifted(-1);
        let seed = hypergeometric(&Complex::int(-3375), 128);
        let folded = Complex::new(seed.re().max(&seed.re().neg(), 128), seed.im().clone());
        assert!(folded.sub(&tau, 128).abs_upper().log2_ceil() < -100);
    }
}
