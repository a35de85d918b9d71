//! The nomes of all the forms of one discriminant, from one exponential.

use crate::algebra::arb::{Complex, Precision, Real};
use crate::algebra::forms::Form;
use crate::algebra::radical;

/// Up to here Arb's exponential works from tables, and is faster than a root.
const TABLE_BITS: Precision = 2000;

/// e^(2πiτ/`order`) at the forms (a, b, c). Its a-th power is `size` times a root of unity.
pub struct Nomes {
    order: i64,
    /// e^(−π√|D|/`order`).
    size: Real,
    prec: Precision,
}

impl Nomes {
    pub fn new(discriminant: i64, order: i64, prec: Precision) -> Self {
        let wide = prec + 32;
        let exponent = Real::int(-discriminant).sqrt(wide).mul(&Real::pi(wide), wide);
        Self { order, size: exponent.div(&Real::int(-order), wide).exp(prec), prec }
    }

    pub fn prec(&self) -> Precision {
        self.prec
    }

    /// e^(2πi(τ − `shift`)/`order`).
    pub fn at(&self, form: Form, shift: i64) -> Complex {
        let Self { order, prec, .. } = *self;
        let direct = |bits| form.nome(order, shift, bits);
        if prec <= TABLE_BITS {
            return direct(prec);
        }
        let phase = Complex::unit(-form.b - 2 * form.a * shift, order.unsigned_abs(), prec);
        let power = phase.mul_real(&self.size, prec);
        radical::root(&power, form.a.unsigned_abs(), prec, TABLE_BITS, &direct)
    }
}
