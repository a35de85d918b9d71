//! Tests on j decide the region of τ, over all of F.
//!
//! - **Large.** |j| ≤ j(iy), which is convex in y, so on a strip it is greatest at an end. And
//!   |j| ≥ 1/|q| − Σ cₙ|q|ⁿ, which grows with y.
//! - **Near.** The test is |j − j(p)| ≤ t, with t = `growth`·`NEAR_SWITCH`ⁿ. On a circle about p where
//!   |j − j(p)| ≥ t, the argument principle shows that each such value is taken in the closed disc.
//!   Any τ in F with that value is in the same orbit. The tiles that meet the disc are those at p,
//!   so τ is an image under the stabiliser, or at ρ that less 1. Its |δ|, taken to the nearer corner,
//!   is larger by at most the distortion in [`super::ramified`].
//! - **Not near.** If |δ| ≤ `COMPACT_GAP` the test passes; so where it fails, |δ| is greater.

use super::domain::corner_height;
use super::ramified::{Point, distortion};
use crate::table::Table;
use crate::tools::expansion::{majorant, nome, regular_majorant, size_on_rectangle};
use crate::tools::interval::Interval;
use crate::values::{Values, figure, number};

/// The supremum of |j| on the part of F at or below `height`, which is at least 1.
pub fn greatest_j_below(height: Interval) -> Interval {
    let top = majorant(0, height);
    top.to(top.max(majorant(0, corner_height())))
}

/// The infimum of |j| at or above `height`.
fn least_j_above(height: Interval) -> Interval {
    (1 / nome(height) - regular_majorant(0, height)).to(size_on_rectangle(
        0,
        1,
        number("0.5"),
        height,
    ))
}

pub fn prove(values: &Values) -> Table {
    let mut table = Table::default();
    let large = values.interval("LARGE_IM");
    table.place("§3.1");
    table.at_least("|j| for y ≥ LARGE_IM", least_j_above(large), figure("1e8"));

    table.place("jcert");
    let large_j = || values.stated("LARGE_J");
    table.at_most("|j| on F for y ≤ LARGE_IM", greatest_j_below(large), large_j());
    table.at_least("|j| for y ≥ 3.01", least_j_above(number("3.01")), large_j());
    table.at_least(
        "|j| for y ≥ COMPACT_IM",
        least_j_above(values.interval("COMPACT_IM")),
        large_j(),
    );

    let (switch, gap) = (values.interval("NEAR_SWITCH"), values.interval("COMPACT_GAP"));
    table.at_most("NEAR_SWITCH", switch, values.stated("NEAR_OUTER"));
    for point in Point::BOTH {
        let (n, growth) = (point.order(), values.interval(&point.field("growth")));
        let circle = (growth / point.growth(switch)).root(n);
        let reach = circle.to(circle * (1 + distortion(switch)));
        table.at_most(&point.near("|δ|/NEAR_SWITCH on F if |j − j(p)| ≤ t"), reach, figure("1"));
        let share = point.growth(gap) * gap.pow(n) / (growth * switch.pow(n));
        table.at_most(&point.near("|j − j(p)|/t if |δ| ≤ COMPACT_GAP"), share, figure("1"));
    }
    table
}
