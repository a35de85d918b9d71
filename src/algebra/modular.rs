//! The prover's j-function, from theta series at a multiple of τ, where they converge faster.

use super::arb::{Complex, Lower, Precision, Real, Upper};
use super::radical;
use crate::algebra::constant;
use crate::paper;

/// E₄, E₆ and Δ at one τ, in terms of a = θ₃(4τ)² and b = θ₂(4τ)².
pub struct Forms {
    /// (a + b)² and 4ab.
    parts: [Complex; 2],
    /// θ₂(τ)⁸ = 64ab(a + b)².
    u: Complex,
    /// θ₃(τ)⁴θ₄(τ)⁴ = (a − b)⁴.
    v: Complex,
    prec: Precision,
}

/// j and its derivatives at one τ.
pub struct Derivatives {
    pub j: Complex,
    pub first: Complex,
    /// A bound on |j″|, for Im τ ≥ `LOWEST_IM`.
    pub second: Upper,
}

impl Forms {
    /// The forms at τ, from the series at 4τ. Certificates record the Newton steps that use these
    /// very balls, so another formula would keep earlier certificates from replaying.
    pub fn at(tau: &Complex, prec: Precision) -> Self {
        let q = tau.shifted(1).exp_pi_i(prec);
        let [two, three] = q.sqr(prec).theta_sums(prec);
        let (a, b) = (three.sqr(prec), two.sqr(prec).mul(&q, prec));
        Self::from_squares(&a, &b, &a.add(&b, prec), prec)
    }

    /// The forms at the τ with q = e^(2πiτ), from the shorter series at 8τ by Landen's identities.
    pub fn from_nome(q: &Complex, prec: Precision) -> Self {
        let [two, three] = q.sqr(prec).sqr(prec).theta_sums(prec);
        let two = two.mul(q, prec);
        let (sum, b) = (three.add(&two, prec).sqr(prec), three.mul(&two, prec).shifted(1));
        Self::from_squares(&sum.sub(&b, prec), &b, &sum, prec)
    }

    fn from_squares(a: &Complex, b: &Complex, sum: &Complex, prec: Precision) -> Self {
        let parts = [sum.sqr(prec), a.mul(b, prec).shifted(2)];
        let u = parts[0].mul(&parts[1], prec).shifted(4);
        let v = parts[0].sub(&parts[1], prec).sqr(prec);
        Self { parts, u, v, prec }
    }

    pub fn e4(&self) -> Complex {
        self.u.add(&self.v, self.prec)
    }

    pub fn e6(&self) -> Complex {
        let prec = self.prec;
        self.parts[0].add(&self.parts[1], prec).mul(&self.v.sub(&self.u.shifted(1), prec), prec)
    }

    pub fn delta(&self) -> Complex {
        self.u.mul(&self.v.sqr(self.prec), self.prec).shifted(-8)
    }

    /// j = E₄³/Δ.
    pub fn j(&self) -> Complex {
        self.e4().pow(3, self.prec).div(&self.delta(), self.prec)
    }

    /// j, j′ = −2πi E₄²E₆/Δ, and j″ = 4π² E₄ (E₂E₄E₆/6 − 2E₆²/3 − E₄³/2)/Δ in size.
    pub fn derivatives(&self) -> Derivatives {
        let (e4, e6, delta, prec) = (self.e4(), self.e6(), self.delta(), self.prec);
        let common = e4.sqr(prec).div(&delta, prec);
        let first =
            common.mul(&e6, prec).mul_real(&Real::pi(prec), prec).times_i().shifted(1).neg();
        let (size4, size6) = (e4.abs_upper(), e6.abs_upper());
        let terms = constant::upper(paper::E2_BOUND).mul(&size4).mul(&size6);
        let terms = terms.add(&size6.pow(2).times(4)).add(&size4.pow(3).times(3));
        let second = two_pi()
            .pow(2)
            .mul(&size4)
            .mul(&terms)
            .div(&delta.abs_lower().mul(&Lower::dyadic(6, 0)));
        Derivatives { j: common.mul(&e4, prec), first, second }
    }
}

fn two_pi() -> Upper {
    Real::pi(64).abs_upper().shifted(1)
}

/// j at the τ with q = e^(2πiτ).
pub fn j_from_nome(q: &Complex, prec: Precision) -> Complex {
    Forms::from_nome(q, prec).j()
}

/// The n-th root of a form of the size of q that is nearest to `root`, an n-th root of q.
fn root_beside(form: &Complex, root: &Complex, n: u64, prec: Precision) -> Complex {
    let rough = |bits| {
        let root = root.rounded(bits);
        form.rounded(bits).div(&root.pow(n, bits), bits).root(n, bits).mul(&root, bits)
    };
    radical::root(form, n, prec, 256, &rough)
}

/// Weber's γ₂ = ∛j = E₄/∛Δ at the τ with `root` = e^(2πiτ/3).
pub fn gamma_2(root: &Complex, prec: Precision) -> Complex {
    let forms = Forms::from_nome(&root.pow(3, prec), prec);
    forms.e4().div(&root_beside(&forms.delta(), root, 3, prec), prec)
}

/// Weber's γ₃ = √(j − 1728) = E₆/√Δ at the τ with `root` = e^(πiτ).
pub fn gamma_3(root: &Complex, prec: Precision) -> Complex {
    let forms = Forms::from_nome(&root.sqr(prec), prec);
    let divisor = root_beside(&forms.u, root, 2, prec).mul(&forms.v, prec);
    forms.e6().div(&divisor, prec).shifted(4)
}

/// Weber's f₁²⁴ = 16 θ₄⁸/θ₂⁴θ₃⁴ at the τ with `root` = e^(πiτ).
pub fn weber_1(root: &Complex, prec: Precision) -> Complex {
    let Forms { parts: [first, second], u, .. } = Forms::from_nome(&root.sqr(prec), prec);
    let (two, mean) = (root_beside(&u, root, 2, prec), first.add(&second, prec));
    let (three, four) = (mean.add(&two.shifted(-1), prec), mean.sub(&two.shifted(-1), prec));
    four.sqr(prec).div(&two.mul(&three, prec), prec).shifted(4)
}

/// Weber's f₂²⁴ = 16 θ₂⁸/θ₃⁴θ₄⁴ at the τ with `root` = e^(πiτ).
pub fn weber_2(root: &Complex, prec: Precision) -> Complex {
    let forms = Forms::from_nome(&root.sqr(prec), prec);
    forms.u.div(&forms.v, prec).shifted(4)
}

/// How much |j″| can grow within `r` of τ; infinite if that disc reaches below `LOWEST_IM`.
pub fn second_variation(tau: &Complex, r: &Upper) -> Upper {
    let high = constant::upper(paper::LOWEST_IM).at_most(&tau.im().abs_lower().sub(r));
    if !(high && tau.im().is_positive()) {
        return Upper::dyadic(1, 0).div(&Lower::zero());
    }
    // An exponent of up to 2^26 needs more than the 30 bits of a bound.
    let top = tau.im().add(&r.to_real(), 64).mul(&Real::pi(64), 64).shifted(1).exp(64).abs_upper();
    top.add(&constant::upper(paper::J3_TAIL)).mul(&two_pi().pow(3)).mul(r)
}

/// A bound on |j| at a point of the fundamental domain with this imaginary part (the paper's Lemma 1).
pub fn size_in_domain(im: &Real) -> Upper {
    im.mul(&Real::pi(64), 64).shifted(1).exp(64).abs_upper().add(&constant::upper(paper::LEMMA_1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(64))]

        #[test]
        fn agrees_with_arbs_j(re in -0.5..0.5, im in 0.85..9.0, prec in 64_u32..3000) {
            let tau = Complex::new(Real::from_f64(re), Real::from_f64(im));
            let reference = tau.reference_j(prec + 64);
            let cube = gamma_2(&tau.shifted(1).div_real(&Real::int(3), prec).exp_pi_i(prec), prec).pow(3, prec);
            let square = gamma_3(&tau.exp_pi_i(prec), prec).sqr(prec).plus(1728, prec);
            let forms = Forms::at(&tau, prec);
            let root = tau.exp_pi_i(prec);
            let [first, second] = [weber_1, weber_2].map(|weber| weber(&root, prec)).map(|x| x.plus(16, prec).pow(3, prec).div(&x, prec));
            for value in [forms.j(), forms.derivatives().j, cube, square, first, second] {
                prop_assert!(value.sub(&reference, prec).contains_zero());
                prop_assert!(value.rad().log2_ceil() < reference.abs_upper().log2_ceil().max(11) + 16 - i64::from(prec));
            }
        }

        #[test]
        fn derivatives_agree_with_differences_of_arbs_j(re in -0.5..0.5, im in 0.85..9.0) {
            let tau = Complex::new(Real::from_f64(re), Real::from_f64(im));
            let [before, at, after] = [-1, 0, 1].map(|k| tau.add_real(&Real::int(k).shifted(-100), 400).reference_j(400));
            let Derivatives { first, second, .. } = Forms::at(&tau, 400).derivatives();
            let error = after.sub(&before, 400).shifted(99).sub(&first, 400).abs_upper();
            prop_assert!(error.below(&first.abs_lower().shifted(-150)));
            let curvature = after.add(&before, 400).sub(&at.shifted(1), 400).shifted(200);
            prop_assert!(curvature.abs_upper().below(&second.exactly()));
        }
    }
}
