//! Arb's special functions.

use super::argument::Argument;
use super::state::keeping_exponent_range;
use super::{Complex, Precision, Real};

impl Complex {
    /// The sums 2 Σ x^(k(k+1)) over k ≥ 0 and 1 + 2 Σ x^(k²) over k ≥ 1, for x = `self`.
    pub fn theta_sums(&self, prec: Precision) -> [Complex; 2] {
        let mut sums = [Complex::zero(), Complex::zero(), Complex::zero()];
        let [two, three, four] = sums.each_mut().map(|sum| std::ptr::from_mut(sum).cast());
        // SAFETY: the three outputs are fresh and distinct, and `Complex` is transparent.
        unsafe {
            arb_sys::acb_modular::acb_modular_theta_const_sum(
                two,
                three,
                four,
                self.raw(),
                prec.pass(),
            )
        };
        let [two, three, _] = sums;
        [two, three]
    }

    /// Gauss's ₂F₁(a, b; 1; `self`), where a + b = 1.
    pub fn hypergeometric(&self, a: &Complex, b: &Complex, prec: Precision) -> Complex {
        /// `ACB_HYPGEOM_2F1_ABC`: tells Arb that a + b − c is an integer, which balls cannot show.
        const SUM_IS_INTEGER: i32 = 16;
        let one = Complex::int(1);
        keeping_exponent_range(|| {
            // SAFETY: all operands are initialised and only read, and the output is fresh.
            Complex::build(|out| unsafe {
                arb_sys::acb_hypgeom::acb_hypgeom_2f1(
                    out,
                    a.raw(),
                    b.raw(),
                    one.raw(),
                    self.raw(),
                    SUM_IS_INTEGER,
                    prec.pass(),
                );
            })
        })
    }

    methods! {
        /// Arb's own j-function, the reference for ours.
        #[cfg(test)]
        fn reference_j(prec: Precision) -> Complex = arb_sys::acb_modular::acb_modular_j;
    }

    /// e^(πi · `numerator`/`denominator`), for a positive denominator.
    pub fn unit(numerator: i64, denominator: u64, prec: Precision) -> Complex {
        let mut angle = std::mem::MaybeUninit::<flint_sys::fmpq::fmpq>::uninit();
        let (mut sin, mut cos) = (Real::zero(), Real::zero());
        // SAFETY: the fraction is initialised before use and cleared after it, its denominator is
        // not zero, and the outputs are fresh.
        unsafe {
            flint_sys::fmpq::fmpq_init(angle.as_mut_ptr());
            flint_sys::fmpq::fmpq_set_si(angle.as_mut_ptr(), numerator, denominator.max(1));
            arb_sys::arb::arb_sin_cos_pi_fmpq(
                (&raw mut sin).cast(),
                (&raw mut cos).cast(),
                angle.as_mut_ptr(),
                prec.pass(),
            );
            flint_sys::fmpq::fmpq_clear(angle.as_mut_ptr());
        }
        Complex::new(cos, sin)
    }
}

#[cfg(test)]
impl super::IntegerPoly {
    /// Arb's own class polynomial of a negative discriminant, the reference for ours.
    pub fn reference_class_polynomial(discriminant: i64) -> Self {
        // SAFETY: the output is fresh. Arb gives zero for what is no negative discriminant.
        Self::build(|out| unsafe {
            arb_sys::acb_modular::acb_modular_hilbert_class_poly(out, discriminant)
        })
    }

    /// Arb's own enclosures of the roots of a squarefree polynomial, the reference for ours.
    pub fn reference_roots(&self, prec: Precision) -> Vec<Complex> {
        assert!(self.is_squarefree(), "Arb never returns for a repeated root");
        let mut roots = vec![Complex::zero(); self.coefficients().len().saturating_sub(1)];
        let (out, prec) = (roots.as_mut_ptr().cast(), prec.pass());
        // SAFETY: the output has one initialised entry for each root, and `Complex` is transparent.
        unsafe { arb_sys::arb_fmpz_poly::arb_fmpz_poly_complex_roots(out, self.raw(), 0, prec) };
        roots
    }
}

/// Improves one guess for each root of a polynomial, constant term first, by the Durand–Kerner
/// method. Gives a ball about each result, and whether those isolate the roots.
pub fn improve_roots(
    coefficients: &[Real],
    guesses: &[Complex],
    steps: u16,
    prec: Precision,
) -> (Vec<Complex>, bool) {
    let proper = coefficients.last().is_some_and(|leading| !leading.contains_zero());
    if !proper || guesses.is_empty() || guesses.len() + 1 != coefficients.len() {
        return (Vec::new(), false);
    }
    let polynomial: Vec<Complex> =
        coefficients.iter().map(|c| Complex::real(c.rounded(prec))).collect();
    let mut roots = vec![Complex::zero(); guesses.len()];
    let [polynomial_start, guesses_start] =
        [&polynomial[..], guesses].map(|vector| vector.as_ptr().cast_mut().cast());
    let length = polynomial.len() as i64;
    // SAFETY: the vectors have the lengths that Arb expects, `Complex` is transparent, and the
    // leading coefficient is not zero.
    let isolated = unsafe {
        arb_sys::acb_poly::_acb_poly_find_roots(
            roots.as_mut_ptr().cast(),
            polynomial_start,
            guesses_start,
            length,
            steps.into(),
            prec.pass(),
        )
    };
    (roots, isolated == length - 1)
}
