//! Bounds on j, j‴ and E₂ over unbounded sets and over discs.
//!
//! - **Lemma 1.** j − 1/q is holomorphic in q, also at 0. The boundary of F in the q-plane is the
//!   image of the arc |τ| = 1, so the maximum is there, and by symmetry on its right half.
//! - **Cauchy's discs.** The maximum of |j| is on the circle, and by symmetry on its right half.
//! - **j‴ and E₂.** The sums of the sizes of the terms, other than 1/q, fall as y grows, so the lowest
//!   y bounds all. For E₂ = 1 − 24 Σ σ(n)qⁿ, σ(n) ≤ n(n + 1)/2 sums to |q|/(1 − |q|)³.

use crate::table::Table;
use crate::tools::ball::{imaginary, size};
use crate::tools::expansion::{derivative, nome, regular_majorant, size_on_rectangle};
use crate::tools::interval::Interval;
use crate::tools::subdivision::supremum;
use crate::values::Values;

/// The least y in F.
pub fn corner_height() -> Interval {
    Interval::from(3).sqrt() / 2
}

pub fn prove(values: &Values) -> Table {
    let mut table = Table::default();
    table.place("Lemma 1");
    let on_arc = |t| {
        let angle: Interval = Interval::PI * t / 6;
        size_on_rectangle(0, 0, angle.sin(), angle.cos())
    };
    table.at_most("|j − 1/q| on F", supremum(on_arc, 5.0), values.stated("LEMMA_1"));

    table.place("jcert");
    table.at_least("y on F", corner_height(), values.stated("LOWEST_IM"));
    let y = values.interval("LOWEST_IM");
    let q = nome(y);

    // Where q is negative, the first two terms of E₂ have the same sign.
    let later_terms = 24 * (q / (1 - q).pow(3) - q);
    let e2 = (1 + 24 * q).give_or_take(later_terms);
    table.at_most("|E₂| for y ≥ LOWEST_IM", e2, values.stated("E2_BOUND"));

    let third = size(&derivative(3, &imaginary(values.exact("LOWEST_IM"))));
    let excess = (third / (2 * Interval::PI).pow(3) - 1 / q).to(regular_majorant(3, y));
    table.at_most("|j‴|/(2π)³ − 1/|q| for y ≥ LOWEST_IM", excess, values.stated("J3_TAIL"));

    let radius = values.interval("CAUCHY_RADIUS");
    let (zero, one) = (Interval::from(0), Interval::from(1));
    for (label, x, y) in [("i", zero, one), ("ρ", one / 2, corner_height())] {
        let on_circle = |t| {
            let angle: Interval = Interval::PI * t;
            size_on_rectangle(0, 1, x + radius * angle.sin(), y + radius * angle.cos())
        };
        let quantity = format!("|j| within CAUCHY_RADIUS of {label}");
        table.at_most(&quantity, supremum(on_circle, 500.0), values.stated("CAUCHY_BOUND"));
    }
    table
}
