//! Exact input against the class polynomial H_D: it is H_D, or it misses one of H_D's roots.

mod invariant;

pub use invariant::class_polynomial as compute;

use super::Method;
use super::forms::{self, Form};
use crate::algebra::arb::Upper;
use crate::algebra::{Error, Horner, Polynomial, precision};
use crate::certificate::{Int, Magnitude, Witness};
use crate::check::progress::Progress;
use crate::prove::guard;

/// Whether a polynomial is monic, with one root far larger than the rest, as H_D is.
pub fn is_plausible(polynomial: &Polynomial) -> bool {
    match polynomial.coefficients() {
        [.., third, second, leading] => {
            *leading == 1 && third.significant_bits() + 4 < 2 * second.significant_bits()
        }
        _ => false,
    }
}

/// What the checker needs to multiply out the class polynomial, and compare it with one of this degree.
pub fn checker_precision(reduced: &[Form], degree: usize) -> Result<u32, Error> {
    let bits = forms::measure(reduced).log2_ceil() + guard::POLYNOMIAL + guard::CHECKER;
    precision::allowed(bits, degree)
}

/// A witness for either verdict, unless Liouville's inequality is to decide.
/// `reduced` are all the forms of the candidate's discriminant, and no more than the degree.
pub fn examine(
    polynomial: &Polynomial,
    reduced: &[Form],
    method: Method,
    progress: &Progress,
) -> Result<Option<Witness>, Error> {
    let mut roots: Vec<Form> = reduced.iter().copied().filter(|form| form.b >= 0).collect();
    // The smallest root is the cheapest to try, and for a near miss any root will do.
    roots.reverse();
    let may_match = polynomial.degree() == reduced.len()
        && invariant::may_be_class_polynomial(polynomial, reduced[0].discriminant());
    if !may_match && let Some(witness) = missed_root(polynomial, roots[0])? {
        return Ok(Some(witness));
    }
    if method == Method::Liouville {
        return Ok(None);
    }
    let precision = checker_precision(reduced, polynomial.degree())?;
    let class_polynomial = compute(reduced, progress)?;
    if class_polynomial == *polynomial {
        return Ok(Some(Witness::ClassPolynomial {
            precision: Int::new(precision),
            forms: forms::recorded(reduced),
        }));
    }
    if polynomial.is_divisible_by(&class_polynomial) {
        let discriminant = reduced[0].discriminant();
        return Err(Error::input(format!(
            "the polynomial is not irreducible: the class polynomial of {discriminant} divides it"
        )));
    }
    // The values are conjugate algebraic integers other than zero, so one is at least 1 in size.
    roots.into_iter().find_map(|form| missed_root(polynomial, form).transpose()).transpose()
}

/// A witness that the polynomial does not vanish at the form's singular modulus, if it is about 1
/// or more in size there.
fn missed_root(polynomial: &Polynomial, form: Form) -> Result<Option<Witness>, Error> {
    let coefficients = Horner::new(polynomial);
    let rough = form.singular_modulus(64);
    let terms =
        coefficients.majorant(0, &rough.abs_upper().max(&Upper::dyadic(1, guard::LOG_1728)));
    let bits = terms.log2_ceil() + coefficients.wrapping_loss(&rough) + guard::POLYNOMIAL;
    let precision = precision::allowed(bits + guard::CHECKER, polynomial.degree())?;
    let prec = precision::working(bits);
    let value = coefficients.derivative(0, &form.singular_modulus(prec), prec);
    let gap = value.abs_lower().sub(&value.rad()).shifted(-1);
    let witness = || Witness::Conjugate {
        precision: Int::new(precision),
        form: form.recorded(),
        gap: Magnitude(gap.to_float()),
    };
    Ok((!gap.is_zero()).then(witness))
}
