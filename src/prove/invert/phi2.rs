//! The modular equation Φ₂(j, z) = 0, whose roots are j(2τ), j(τ/2) and j((τ + 1)/2).

use crate::algebra::arb::{Complex, Precision, Upper};
use crate::certificate::Function;
use crate::paper::PHI2;
use crate::prove::newton::{Equation, Expansion};

/// z³ + c₂z² + c₁z + c₀.
pub struct Phi2 {
    /// c₀, c₁ and c₂.
    coefficients: [Complex; 3],
}

impl Phi2 {
    /// The equation for each j in the ball.
    pub fn new(j: &Complex, prec: Precision) -> Self {
        let j = j.rounded(prec);
        let square = j.sqr(prec);
        let powers = [&j, &square, &square.mul(&j, prec)];
        let coefficients = [0, 1, 2].map(|k| {
            let terms = powers.iter().zip(&PHI2[k][1..]).filter(|(_, factor)| **factor != 0);
            terms.fold(Complex::int(PHI2[k][0]), |sum, (power, factor)| {
                sum.add(&power.times(*factor, prec), prec)
            })
        });
        Self { coefficients }
    }
}

impl Equation for Phi2 {
    const FUNCTION: Function = Function::Phi2;

    fn expand(&self, z: &Complex, prec: Precision, slope_prec: Precision) -> Expansion {
        let [c0, c1, c2] = &self.coefficients;
        let linear = z.add(c2, prec);
        let quadratic = linear.mul(z, prec).add(c1, prec);
        let value = quadratic.mul(z, prec).add(c0, prec);
        let inner = linear.add(z, slope_prec);
        let slope = inner.mul(&z.rounded(slope_prec), slope_prec).add(&quadratic, slope_prec);
        Expansion { value, slope, curvature: inner.add(z, 64).abs_upper().shifted(1) }
    }

    fn variation(&self, _: &Complex, r: &Upper) -> Upper {
        r.times(6)
    }
}
