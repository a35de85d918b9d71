//! The constants of Armitage's paper, as corrected in `proofs/errata.md`, and the few that jcert
//! adds. The `constants` test target includes this file and proves each of them; for
//! [`SEPARATION`] and the two that follow it, from the bounds listed in `proofs/errata.md`.
//!
//! Throughout, ρ = (1 + i√3)/2, F is the closed fundamental domain, and δ is τ − i or τ − ρ.

use rug::{Integer, Rational};

/// The exact number `digits` · 10^`ten` · 2^`two`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Constant {
    /// The decimal digits, with the sign.
    pub digits: i64,
    /// The power of ten.
    pub ten: i32,
    /// The power of two.
    pub two: i32,
}

impl Constant {
    /// The value as a fraction.
    pub fn exact(self) -> Rational {
        let power = Integer::from(Integer::u_pow_u(10, self.ten.unsigned_abs()));
        let digits = Rational::from(self.digits) << self.two;
        if self.ten < 0 { digits / power } else { digits * power }
    }
}

const fn decimal(digits: i64, ten: i32) -> Constant {
    Constant { digits, ten, two: 0 }
}

const fn power_of_two(two: i32) -> Constant {
    Constant { digits: 1, ten: 0, two }
}

/// What the first Newton step of a Φ₂ solve must satisfy.
#[derive(Clone, Copy, Debug)]
pub struct Start {
    /// The radius of the disc in the z-plane, as a multiple of |j|² (large j) or of |δ|.
    pub radius: Constant,
    /// The bound on h = Kη.
    pub h: Constant,
}

/// A point where j is ramified: j(point + δ) = `value` + (j⁽ⁿ⁾/n!)·δⁿ + …, with n = `order`.
#[derive(Clone, Copy, Debug)]
pub struct Ramification {
    /// j at the point.
    pub value: u32,
    /// The order n of the first derivative that does not vanish.
    pub order: u32,
    /// A lower bound on |j⁽ⁿ⁾| at the point (after Lemma 3), and on |j⁽ᵏ⁾|·(n − k)!/|δ|ⁿ⁻ᵏ for
    /// 1 ≤ k ≤ n and |δ| ≤ 2·[`NEAR_OUTER`].
    pub derivative_min: Constant,
    /// An upper bound on the same quantities.
    pub derivative_max: Constant,
    /// |j − `value`| ≥ this · |δ|ⁿ for |δ| ≤ [`NEAR_OUTER`] (after Lemma 3).
    pub growth: Constant,
    /// The Φ₂ solve near the point (Propositions 3 and 4).
    pub start: Start,
}

/// Lemma 1: |j(τ) − e^(−2πiτ)| is at most this on F.
pub const LEMMA_1: Constant = decimal(2079, 0);

/// Φ₂(X, Y) = Σ `PHI2[k][l]` Xᵏ Yˡ (§1).
pub const PHI2: [[i64; 4]; 4] = [
    [-157_464_000_000_000, 8_748_000_000, -162_000, 1],
    [8_748_000_000, 40_773_375, 1488, 0],
    [-162_000, 1488, -1, 0],
    [1, 0, 0, 0],
];

/// §3: the region `large` is Im τ ≥ this.
pub const LARGE_IM: Constant = decimal(3, 0);
/// §3.3: the region `compact` has Im τ ≤ this.
pub const COMPACT_IM: Constant = decimal(31, -1);
/// §3.2: the regions `near-i` and `near-rho` have |δ| ≤ this.
pub const NEAR_OUTER: Constant = power_of_two(-30);
/// §3: the prover takes the `near` method for |δ| ≤ this.
pub const NEAR_SWITCH: Constant = power_of_two(-31);
/// §3.3: the region `compact` has |δ| ≥ this at i and at both corners.
pub const COMPACT_GAP: Constant = power_of_two(-32);

/// Proposition 2: the start for j(2τ) as a polynomial in j, constant term first.
pub const LARGE_START_POLYNOMIAL: [i64; 3] = [160_512, -1488, 1];
/// Proposition 2: the Φ₂ solve for Im τ ≥ 3.
pub const LARGE_START: Start = Start { radius: decimal(9, -3), h: power_of_two(-49) };

/// The point i.
pub const AT_I: Ramification = Ramification {
    value: 1728,
    order: 2,
    derivative_min: decimal(49_600, 0),
    derivative_max: decimal(49_700, 0),
    growth: decimal(24, 3),
    start: Start { radius: decimal(35, 0), h: power_of_two(-17) },
};

/// The point ρ.
pub const AT_RHO: Ramification = Ramification {
    value: 0,
    order: 3,
    derivative_min: decimal(274_000, 0),
    derivative_max: decimal(275_000, 0),
    growth: decimal(45, 3),
    start: Start { radius: decimal(4, 0), h: power_of_two(-15) },
};

/// j″(i), rounded in the last place. This and the next three only place starting points.
pub const J2_AT_I: Constant = decimal(-49_655_130, -3);
/// j‴(ρ)/i, rounded in the last place.
pub const J3_AT_RHO: Constant = decimal(-274_470_484, -3);
/// j′(2i)/i, rounded in the last place.
pub const J1_AT_2I: Constant = decimal(-180_170_732, -2);
/// j′(i√3)/i, rounded in the last place.
pub const J1_AT_ROOT_3: Constant = decimal(-334_570_713, -3);
/// j(2i).
pub const J_AT_2I: i64 = 287_496;
/// j(i√3).
pub const J_AT_ROOT_3: i64 = 54_000;

/// §4: |D| ≤ (d log H)² / this, if |D| ≥ [`SMALL_DISCRIMINANT`].
pub const DISCRIMINANT_DIVISOR: Constant = decimal(97, -1);
/// §4: discriminants up to this size are treated apart.
pub const SMALL_DISCRIMINANT: u32 = 16;
/// §4: j is exp(−2d(this + log H)) away from any other singular modulus of small discriminant.
pub const SMALL_SEPARATION: u32 = 33;
/// §4: j is exp(−this · T) away from any other singular modulus of degree at most d and
/// discriminant within the bound above, where T = d² log H (log d + log log H)².
pub const SEPARATION: u32 = 30;
/// §4: τ is wanted to within exp(−(first · T + second)).
pub const TAU_THRESHOLD: [u32; 2] = [31, 21];
/// Theorem 2: first · T + second bits of j are enough.
pub const THEOREM_2_BITS: [u32; 2] = [300, 200];

// The constants below are jcert's own.

/// τ ∈ F is in the region `large` if |j| is at least this, and has Im τ < 3.01 if not.
pub const LARGE_J: Constant = decimal(153_556, 3);
/// Every disc on which j″ is bounded, and every τ at which the checker evaluates j, has
/// Im τ ≥ this.
pub const LOWEST_IM: Constant = decimal(84, -2);
/// |E₂(τ)| ≤ this for Im τ ≥ [`LOWEST_IM`].
pub const E2_BOUND: Constant = decimal(12, -1);
/// |j‴(τ)| ≤ (2π)³ (e^(2π Im τ) + this) for Im τ ≥ [`LOWEST_IM`].
pub const J3_TAIL: Constant = decimal(9700, 0);
/// The radius of the discs about i and ρ on which Cauchy's estimate replaces Lemma 3.
pub const CAUCHY_RADIUS: Constant = power_of_two(-2);
/// |j| ≤ this on those discs.
pub const CAUCHY_BOUND: Constant = decimal(30_000, 0);
/// If σ is within this of 2i, then of j(2σ), j(σ/2) and j((σ + 1)/2) only j(σ/2) is within 1 of
/// 1728. If σ is within this of i√3, only j((σ + 1)/2) is within 1 of 0.
pub const WAY_BACK_RADIUS: Constant = power_of_two(-20);
