//! The polynomial whose roots are the squares, the cubes or the j-invariants of the roots of another.
//!
//! Each is a norm, which a few products give. Polynomials are lists of coefficients, constant term
//! first, and a result may differ from the true one by a constant factor.

use super::arb::IntegerPoly;
use rug::Integer;

/// The Wₖ in W = Σ xᵏ Wₖ(xᴺ), for k < N.
fn parts<const N: usize>(w: &[Integer]) -> [IntegerPoly; N] {
    std::array::from_fn(|k| {
        IntegerPoly::new(&w.iter().skip(k).step_by(N).cloned().collect::<Vec<_>>())
    })
}

/// W(x) W(−x), in x².
pub fn squares(w: &[Integer]) -> Vec<Integer> {
    let [even, odd] = parts(w);
    let (first, second) = both(w, || even.sqr(), || odd.sqr().times_x());
    first.sub(&second).coefficients()
}

/// W(x) W(ζx) W(ζ²x) = A(A² − 3xBC) + x(B³ + xC³), in x³.
pub fn cubes(w: &[Integer]) -> Vec<Integer> {
    let [a, b, c] = parts(w);
    let cube = |p: &IntegerPoly| p.sqr().mul(p);
    let (first, second) = both(
        w,
        || a.mul(&a.sqr().add(&b.mul(&c).times_x().times(-3))),
        || cube(&b).add(&cube(&c).times_x()).times_x(),
    );
    first.add(&second).coefficients()
}

/// Two products that come from W, on two threads if they are long enough to pay for that.
fn both(
    w: &[Integer],
    first: impl FnOnce() -> IntegerPoly + Send,
    second: impl FnOnce() -> IntegerPoly + Send,
) -> (IntegerPoly, IntegerPoly) {
    const PARALLEL_BITS: u64 = 100_000;
    let bits: u64 = w.iter().map(|c| u64::from(c.significant_bits())).sum();
    if bits < PARALLEL_BITS { (first(), second()) } else { rayon::join(first, second) }
}

/// The product of W(y) over the three roots of y³ = j(y − 16), as a polynomial in j.
pub fn level_two(w: &[Integer]) -> Vec<Integer> {
    // W = A + By + Cy² there, by Horner's rule.
    let zeros = [(); 3].map(|()| vec![Integer::new()]);
    let parts = w.iter().rfold(zeros, |[mut a, b, mut c], coefficient| {
        c.insert(0, Integer::new());
        a.resize(a.len().max(c.len()), Integer::new());
        for (sum, term) in a.iter_mut().zip(&mut c) {
            *sum += &*term;
            *term *= -16;
        }
        c[0] += coefficient;
        [c, a, b]
    });
    let [a, b, c] = parts.map(|part| IntegerPoly::new(&part));
    // The determinant of the multiplication by it.
    let (e, f) = (a.add(&c.times_x()), b.add(&c.times(-16)));
    let (first, second) = both(
        w,
        || a.mul(&e.sqr().sub(&b.mul(&f).times_x())),
        || b.mul(&c.mul(&e).times(2).sub(&b.sqr())).sub(&c.sqr().mul(&f).times_x()),
    );
    first.add(&second.times_x().times(16)).coefficients()
}
