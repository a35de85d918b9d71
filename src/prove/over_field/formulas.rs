//! The equations of an isogeny, from the factor by which it multiplies the differential and the sum over its kernel.
//!
//! This is Elkies's method, with the recurrences as in Bostan, Morain, Salvy and Schost, *Fast algorithms for
//! computing isogenies between elliptic curves*, and Kohel's formula for the map.

use crate::algebra::{Element, Equation, Relative};

fn fraction(numerator: i64, denominator: i64) -> Element {
    Element::rational(None, &(numerator, denominator).into())
}

/// A curve as Y² = X³ + AX + B, with X = `leading`·x + `shift` and the same differential.
struct Short {
    cubic: Relative,
    leading: Element,
    shift: Element,
    a: Element,
    b: Element,
}

impl Short {
    fn new(equation: &Equation<Element>) -> Self {
        let (cubic, leading) = (equation.cubic(), equation.leading.clone());
        let shift = cubic[2].mul(&fraction(1, 12));
        let scaled = [
            cubic[0].mul(&leading).mul(&leading),
            cubic[1].mul(&leading),
            cubic[2].clone(),
            fraction(4, 1),
        ];
        let short = Relative::new(scaled.into()).scaled(&fraction(1, 4)).with_roots_moved(&shift);
        Self {
            cubic: Relative::new(cubic.into()),
            leading,
            shift,
            a: short.coefficient(1),
            b: short.coefficient(0),
        }
    }
}

/// The sums of the powers 0 to `last` of X over the kernel without 0, for the isogeny that keeps the differential and ends at `[a, b]`.
fn power_sums(
    from: &Short,
    [a, b]: [Element; 2],
    degree: u32,
    sum: &Element,
    last: usize,
) -> Vec<Element> {
    // The map is X + Σ hₖ/Xᵏ.
    let mut h = vec![
        fraction(0, 1),
        from.a.sub(&a).mul(&fraction(1, 5)),
        from.b.sub(&b).mul(&fraction(1, 7)),
    ];
    for k in 3..last {
        let square = (1..k - 1).fold(fraction(0, 1), |sum, i| sum.add(&h[i].mul(&h[k - 1 - i])));
        let n = k as i64;
        let own = square.mul(&fraction(3, n - 2)).sub(&from.a.mul(&h[k - 2]).times(2 * n - 3));
        h.push(own.sub(&from.b.mul(&h[k - 3]).times(2 * n - 6)).mul(&fraction(1, 2 * n + 3)));
    }
    let mut sums = vec![fraction(i64::from(degree) - 1, 1), sum.clone()];
    for k in 1..last {
        let n = k as i64;
        let lower = from
            .a
            .mul(&sums[k - 1])
            .times(2 * n - 1)
            .add(&from.b.mul(&sums[k.saturating_sub(2)]).times(2 * n - 2));
        sums.push(h[k].sub(&lower).mul(&fraction(1, 2 * n + 1)));
    }
    sums.truncate(last + 1);
    sums
}

/// The polynomials k, N and V of a cyclic isogeny, in the coordinates of the two equations.
///
/// It multiplies the differential by `factor`, and `sum` is that of ℘ over its kernel without 0. If these are wrong, so is the result.
pub fn map(
    curves: [&Equation<Element>; 2],
    degree: u32,
    factor: &Element,
    sum: &Element,
) -> Option<[Relative; 3]> {
    let [from, to] = curves.map(Short::new);
    let (square, half) = (factor.mul(factor), degree as usize / 2);
    let image = [to.a.mul(&square).mul(&square), to.b.mul(&square).mul(&square).mul(&square)];
    let is_even = degree.is_multiple_of(2);
    let mut sums =
        power_sums(&from, image, degree, sum, if is_even { degree as usize - 1 } else { half });
    let mut two_torsion = Relative::new(vec![fraction(1, 1)]);
    if is_even {
        // Every abscissa of the kernel occurs twice, but that of its point of order 2.
        let cubic =
            Relative::new(vec![from.b.clone(), from.a.clone(), fraction(0, 1), fraction(1, 1)]);
        two_torsion = Relative::with_power_sums(&sums).gcd(&cubic);
        sums.iter_mut()
            .zip(two_torsion.power_sums(half))
            .for_each(|(sum, own)| *sum = sum.add(&own));
    }
    let halved: Vec<_> = sums[..=half].iter().map(|sum| sum.mul(&fraction(1, 2))).collect();
    let [kernel, two_torsion] = [Relative::with_power_sums(&halved), two_torsion].map(|own| {
        let moved = own.with_roots_moved(&from.shift.times(-1));
        let powers =
            std::iter::successors(Some(fraction(1, 1)), |power| Some(power.mul(&from.leading)));
        Relative::new(
            moved.coefficients().iter().zip(powers).map(|(c, power)| c.mul(&power)).collect(),
        )
        .monic()
    });

    // With F the cubic and U/k the logarithmic derivative of the kernel's abscissas, the image is nX − σ − F′U/4k − F·(U/k)′/2.
    let (slope, mut u) = (kernel.derivative(), kernel.derivative().scaled(&fraction(2, 1)));
    if is_even {
        u = u.sub(&kernel.divided(&two_torsion).0);
    }
    let n = i64::from(degree);
    let linear = Relative::new(vec![
        from.shift.times(n).sub(sum).sub(&to.shift.mul(&square)),
        from.leading.times(n),
    ]);
    let outer = linear
        .mul(&kernel)
        .sub(&from.cubic.derivative().mul(&u).scaled(&fraction(1, 4)))
        .mul(&kernel);
    let inner =
        u.derivative().mul(&kernel).sub(&u.mul(&slope)).mul(&from.cubic).scaled(&fraction(1, 2));
    let x = outer.sub(&inner).scaled(&square.mul(&to.leading).inverse()?);
    let y = x
        .derivative()
        .mul(&kernel)
        .sub(&x.mul(&slope).scaled(&fraction(2, 1)))
        .scaled(&factor.inverse()?);
    Some([kernel, x, y])
}
