//! The compact set: F up to `COMPACT_IM`, less the discs of radius `COMPACT_GAP` about i and both
//! corners.
//!
//! j′ is a function of q with no zero on the set, so |j′| is least on its boundary in the q-plane: the
//! top edge, the small circles, and the arc |τ| = 1. On the top edge the term in 1/q outweighs the
//! rest. Within 2^-8 of i or ρ, |j′| is |δ|ⁿ⁻¹/(n − 1)! times an average of j⁽ⁿ⁾. The remainder of the
//! right half of the arc is subdivided, and the left half is its mirror image.

use super::ramified::{Point, factorial};
use super::regions::greatest_j_below;
use crate::table::Table;
use crate::tools::ball::{PRECISION as P, size};
use crate::tools::expansion::{
    derivative, nome, regular_majorant, size_on_disc, size_on_rectangle,
};
use crate::tools::interval::Interval;
use crate::tools::subdivision::supremum;
use crate::values::{Values, figure, number};

pub fn prove(values: &Values) -> Table {
    let (top, gap) = (values.interval("COMPACT_IM"), values.interval("COMPACT_GAP"));
    let (two_pi, reach) = (2 * Interval::PI, number("2^-8"));

    let on_arc = |t| {
        let angle: Interval = reach + (Interval::PI / 6 - 2 * reach) * t;
        -two_pi * size_on_rectangle(1, -1, angle.sin(), angle.cos())
    };
    let mut least =
        (-supremum(on_arc, 1.5)).min(two_pi * (1 / nome(top) - regular_majorant(1, top)));
    for point in Point::BOTH {
        // The thin ring makes the bound tight where it is least.
        for (inner, outer) in [(gap, 4 * gap), (4 * gap, reach)] {
            let n = point.order();
            let average = size_on_disc(n, &point.centre(), outer).positive();
            least = least.min(average * inner.pow(n - 1) / factorial(n - 1));
        }
    }
    let above_rho = Point::Rho.at_distance(values.exact("COMPACT_GAP"));

    let mut table = Table::default();
    table.place("§3.3");
    table.at_most("|j| on the compact set", greatest_j_below(top), figure("3e8"));
    let least = least.to(size(&derivative(1, &above_rho)));
    table.at_least("|j′| on the compact set", least, figure("1e-19"));
    let at_corner =
        size(&derivative(1, &Point::Rho.at_distance(figure("2^-50").value).plus(-1, P)));
    table
        .at_least("|j′| if the left corner is kept", at_corner.or_less(), figure("1e-19"))
        .erratum();
    table
}
