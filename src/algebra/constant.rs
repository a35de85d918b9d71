//! The paper's constants as the prover's balls and bounds.

use super::arb::{Lower, Precision, Real, Upper};
use crate::paper::Constant;

/// The power of ten in a constant, as a factor and a divisor.
fn powers_of_ten(constant: Constant) -> [u64; 2] {
    [constant.ten, -constant.ten].map(|ten| 10_u64.pow(ten.max(0).unsigned_abs()))
}

/// An upper bound on the size of a constant.
pub fn upper(constant: Constant) -> Upper {
    let [factor, divisor] = powers_of_ten(constant);
    Upper::dyadic(constant.digits.unsigned_abs() * factor, constant.two.into())
        .div(&Lower::dyadic(divisor, 0))
}

/// A lower bound on the size of a constant.
pub fn lower(constant: Constant) -> Lower {
    let [factor, divisor] = powers_of_ten(constant);
    Lower::dyadic(constant.digits.unsigned_abs() * factor, constant.two.into())
        .div(&Upper::dyadic(divisor, 0))
}

/// A ball about a constant.
pub fn real(constant: Constant, prec: Precision) -> Real {
    let [factor, divisor] = powers_of_ten(constant).map(u64::cast_signed);
    Real::int(constant.digits * factor).div(&Real::int(divisor), prec).shifted(constant.two.into())
}
