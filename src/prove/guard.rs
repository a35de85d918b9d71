//! Guard bits on which two places must agree. Too few make the prover stop or the checker reject;
//! they never make a claim false.

/// What the checker gets beyond the prover's precision: its balls are discs, and grow differently.
pub const CHECKER: i64 = 32;
/// What an evaluation of j at a reduced form loses, with room to spare.
pub const EVALUATION: i64 = 32;
/// The bits after the point to which the checker computes a class polynomial, and both compute a
/// polynomial's value at a singular modulus. Each must be told from its neighbouring integers.
pub const POLYNOMIAL: i64 = 48;
/// j is known to this many bits more than τ is wanted, so that the final test spends nothing on it.
pub const J_OVER_TAU: i64 = 96;
/// An exact j is inverted to a radius of 2^−(bits + this), which leaves room for rounding it to
/// decimals, and for |τ| < 1 on the disc.
pub const TAU_RADIUS: i64 = 3;
/// The bits by which a ball about τ is narrower than the disc that is published.
pub const TAU_BALL: i64 = 8;
/// What each region's method is asked for beyond the accuracy of τ: [`TAU_BALL`], and what moving
/// the ball into the fundamental domain can cost.
pub const METHOD: i64 = TAU_BALL + 4;
/// What Φ₂'s coefficients are computed to beyond the accuracy of its root.
pub const PHI2: i64 = 16;
/// τ₁ is known to this many bits more than τ₂, so that the image of its disc under any matrix in
/// range fits inside τ₂'s.
pub const FIRST_TAU: i64 = 96;
/// The working precision of an isogeny's matrix beyond the accuracy of τ₂.
pub const MATRIX: i64 = 2 * FIRST_TAU;
/// |j| counts as at least 2^this in a relative error, since j is a difference of terms of the size
/// of 1728 near its zeros.
pub const LOG_1728: i64 = 11;
