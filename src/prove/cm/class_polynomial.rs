//! Exact input against the class polynomial H_D: it is H_D, or it misses one of H_D's roots.

use super::Method;
use crate::algebra::arb::Upper;
use crate::algebra::forms::{self, Form};
use crate::algebra::{Error, Horner, Polynomial, class_polynomial, precision};
use crate::certificate::{Int, Magnitude, Witness};
use crate::progress::Progress;
use crate::prove::guard;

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
    let discriminant = reduced[0].discriminant();
    let is_known = polynomial.class_discriminant() == Some(discriminant);
    let may_match = is_known
        || polynomial.degree() == reduced.len()
            && class_polynomial::may_be(polynomial, discriminant);
    if !may_match && let Some(witness) = missed_root(polynomial, roots[0])? {
        return Ok(Some(witness));
    }
    if method == Method::Liouville {
        return Ok(None);
    }
    let precision = checker_precision(reduced, polynomial.degree())?;
    let class_polynomial =
        if is_known { polynomial.clone() } else { class_polynomial::compute(reduced, progress)? };
    if class_polynomial == *polynomial {
        return Ok(Some(Witness::ClassPolynomial {
            precision: Int::new(precision),
            forms: forms::recorded(reduced),
        }));
    }
    if polynomial.is_divisible_by(&class_polynomial) {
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
    let prec = precision::working(bits + 2 * coefficients.degree());
    let value = coefficients.value(&form.singular_modulus(prec), prec);
    let gap = value.abs_lower().sub(&value.rad()).shifted(-1);
    let witness = || Witness::Conjugate {
        precision: Int::new(precision),
        form: form.recorded(),
        gap: Magnitude(gap.to_float()),
    };
    Ok((!gap.is_zero()).then(witness))
}
