//! Plane curves of genus one, and the Weierstrass models of their Jacobians.

use super::{Element, Error, Relative};
use rug::Rational;
use std::collections::BTreeMap;

/// A polynomial in x and y over one field: its coefficients other than zero, by their exponents.
pub(crate) type Plane = BTreeMap<[usize; 2], Element>;

/// The most that the degree of a plane model may be.
const DEGREE_LIMIT: usize = 24;
/// The most that its coefficients' bits, times the field's degree, may be.
const BITS_LIMIT: u64 = 1 << 16;

/// The Weierstrass model of an equation.
pub(crate) struct Model {
    /// a₁, a₂, a₃, a₄, a₆.
    pub a_invariants: [Element; 5],
    /// The coefficient d of x³, where that of y² is 1. The model is that in dx and dy.
    pub leading: Element,
    /// What the equation was, if the model is that of its Jacobian.
    pub jacobian_of: Option<&'static str>,
}

fn constant(numerator: i64, denominator: i64) -> Element {
    Element::rational(None, &Rational::from((numerator, denominator)))
}

/// The model of the curve on which `equation` vanishes. A singular cubic gives a singular model.
pub(crate) fn model(equation: &Plane) -> Result<Model, Error> {
    let swapped: Plane = equation.iter().map(|(&[i, j], c)| ([j, i], c.clone())).collect();
    // At most one of the two variables is cubed, so their order cannot be mistaken.
    for equation in [equation, &swapped] {
        if let Some(model) = weierstrass(equation)? {
            return Ok(model);
        }
    }
    let degree = equation.keys().map(|[i, j]| i + j).max().unwrap_or(0);
    let degree_in_y = |equation: &Plane| equation.keys().map(|[_, j]| *j).max().unwrap_or(0);
    let cover = [equation, &swapped].into_iter().filter(|equation| degree_in_y(equation) <= 2);
    if degree > DEGREE_LIMIT || equation.values().any(|c| c.bits() * c.degree_bound() > BITS_LIMIT)
    {
        return Err(Error::limit(format!(
            "this is no Weierstrass equation, and it is past the limit of degree {DEGREE_LIMIT} or \
             of {BITS_LIMIT} bits for other models of genus 1"
        )));
    }
    let ([c4, c6], name) = match cover.min_by_key(|equation| degree_in_y(equation)) {
        Some(cover) => {
            (double_cover(cover)?, "a double cover of the line, branched at four points")
        }
        None if degree == 3 => (cubic(equation)?, "a plane cubic"),
        None => {
            let genus = (degree - 1) * (degree - 2) / 2;
            return Err(Error::input(format!(
                "this is a plane curve of degree {degree}. If it is smooth its genus is {genus}, so \
                 the genus is not 1; if not, give a cubic, or a model of degree 2 in one variable"
            )));
        }
    };
    let a_invariants =
        [constant(0, 1), constant(0, 1), constant(0, 1), c4.times(-27), c6.times(-54)];
    Ok(Model { a_invariants, leading: constant(1, 1), jacobian_of: Some(name) })
}

/// The model, if the equation has Weierstrass's shape.
///
/// It is divided by its coefficient of y². If x³ then has the coefficient d, as in
/// y² = 4x³ − g₂x − g₃, the model is that in dx and dy.
fn weierstrass(equation: &Plane) -> Result<Option<Model>, Error> {
    let shaped = equation.contains_key(&[3, 0]) && equation.keys().all(|[i, j]| 2 * i + 3 * j <= 6);
    let Some(leading) = equation.get(&[0, 2]).filter(|_| shaped) else { return Ok(None) };
    let scale = leading.clone().within_limits("the coefficient of y^2")?.inverse();
    Ok(scale.map(|scale| {
        let [a1, a3, d, a2, a4, a6] = [[1, 1], [0, 1], [3, 0], [2, 0], [1, 0], [0, 0]].map(|key| {
            let c = equation.get(&key).map_or_else(|| constant(0, 1), |c| c.mul(&scale));
            if key[1] == 0 { c.times(-1) } else { c }
        });
        let a_invariants = [a1, a2, a3.mul(&d), a4.mul(&d), a6.mul(&d).mul(&d)];
        Model { a_invariants, leading: d, jacobian_of: None }
    }))
}

/// c₄ and c₆ of Ay² + By + C = 0. Its function field holds the root of B²/4 − AC, whose square
/// factors do not matter. What is left must be a cubic or a quartic, with the invariants I and J.
fn double_cover(equation: &Plane) -> Result<[Element; 2], Error> {
    let [c, b, a] = [0, 1, 2].map(|j| {
        let coefficient = |i| equation.get(&[i, j]).cloned().unwrap_or_else(|| constant(0, 1));
        Relative::new((0..=DEGREE_LIMIT).map(coefficient).collect())
    });
    let whole = b.mul(&b).scaled(&constant(1, 4)).sub(&a.mul(&c));
    let reducible = || Error::input("the curve is reducible, so the genus is not 1");
    if whole.is_zero() || a.gcd(&b).gcd(&c).degree() > 0 {
        return Err(reducible());
    }
    let quartic = whole.without_squares();
    let genus = quartic.degree().div_ceil(2).saturating_sub(1);
    if quartic.degree() == 0 && !a.is_zero() {
        return Err(reducible());
    }
    if genus != 1 {
        let singular =
            if quartic.degree() < whole.degree() && !a.is_zero() { "is singular and " } else { "" };
        return Err(Error::input(format!(
            "the genus is not 1: this curve {singular}has genus {genus}, so it has no j-invariant"
        )));
    }
    let [e, d, c, b, a] = std::array::from_fn(|k| quartic.coefficient(k));
    let (ae, bd, cc) = (a.mul(&e), b.mul(&d), c.mul(&c));
    let i = ae.times(12).sub(&bd.times(3)).add(&cc);
    let outer = a.mul(&d).mul(&d).add(&e.mul(&b).mul(&b));
    let j = c.mul(&ae.times(72).add(&bd.times(9)).sub(&cc.times(2))).sub(&outer.times(27));
    Ok([i, j.mul(&constant(1, 2))])
}

/// The sum of the polynomials times their factors.
fn combination(parts: &[(i64, &Plane)]) -> Plane {
    let terms = parts
        .iter()
        .flat_map(|(factor, part)| part.iter().map(|(key, c)| (*key, c.times(*factor))));
    collected(terms)
}

fn collected(terms: impl Iterator<Item = ([usize; 2], Element)>) -> Plane {
    let mut sum = Plane::new();
    for (key, term) in terms {
        sum.entry(key).and_modify(|known| *known = known.add(&term)).or_insert(term);
    }
    sum.retain(|_, c| !c.is_zero());
    sum
}

fn product(left: &Plane, right: &Plane) -> Plane {
    let pairs = left.iter().flat_map(|l| right.iter().map(move |r| (l, r)));
    collected(pairs.map(|(([i, j], a), ([k, l], b))| ([i + k, j + l], a.mul(b))))
}

/// The derivative by x, y or z of a form of the given degree, which is written with z = 1.
fn derivative(form: &Plane, degree: usize, variable: usize) -> Plane {
    collected(form.iter().filter_map(|(&[i, j], c)| {
        let mut exponents = [i, j, degree - i - j];
        let factor = exponents[variable];
        exponents[variable] = factor.checked_sub(1)?;
        Some(([exponents[0], exponents[1]], c.times(factor as i64)))
    }))
}

/// −½ times the determinant of the second derivatives of a cubic form.
fn hessian(form: &Plane) -> Plane {
    let m = [0, 1, 2]
        .map(|row| [0, 1, 2].map(|column| derivative(&derivative(form, 3, row), 2, column)));
    let [first, second, third] = [0, 1, 2].map(|k| {
        let [p, q] = [(k + 1) % 3, (k + 2) % 3];
        let minor =
            combination(&[(1, &product(&m[1][p], &m[2][q])), (-1, &product(&m[1][q], &m[2][p]))]);
        product(&m[0][k], &minor)
    });
    let determinant = combination(&[(1, &first), (1, &second), (1, &third)]);
    determinant.into_iter().map(|(key, c)| (key, c.mul(&constant(-1, 2)))).collect()
}

/// c₄ and c₆ of a cubic F with the Hessian H. The Hessian of F + μH is
/// 3(c₄μ + 2c₆μ² + c₄²μ³)F + (1 − 3c₄μ² − 2c₆μ³)H, and its part in μ² gives both.
fn cubic(form: &Plane) -> Result<[Element; 2], Error> {
    let h = hessian(form);
    let [plus, minus] = [1, -1].map(|mu| hessian(&combination(&[(1, form), (mu, &h)])));
    // 12c₆F − 6c₄H.
    let even = combination(&[(1, &plus), (1, &minus), (-2, &h)]);
    let at = |key: &[usize; 2]| {
        [form, &h, &even].map(|part| part.get(key).cloned().unwrap_or_else(|| constant(0, 1)))
    };
    let [f, g, e] = at(form.keys().next().unwrap_or(&[0, 0]));
    let solved = form.keys().chain(h.keys()).map(at).find_map(|[f2, g2, e2]| {
        let scale = f.mul(&g2).sub(&f2.mul(&g)).inverse()?;
        let c4 = f.mul(&e2).sub(&f2.mul(&e)).mul(&constant(-1, 6));
        let c6 = e.mul(&g2).sub(&e2.mul(&g)).mul(&constant(1, 12));
        Some([c4.mul(&scale), c6.mul(&scale)])
    });
    solved.ok_or_else(|| {
        Error::input("the cubic is singular: it is three lines, so the genus is not 1")
    })
}
