//! From σ near 2i or i√3, exactly one of 2σ, σ/2 and (σ + 1)/2 leads back to i or ρ.
//!
//! Each of the three stays in a disc about its value at the centre, and there j moves by at most the
//! radius times the bound on |j′|.

use super::ramified::Point;
use crate::table::Table;
use crate::tools::ball::{PRECISION as P, distance, j, neighbours, real};
use crate::tools::expansion::variation;
use crate::values::{Values, figure};

pub fn prove(values: &Values) -> Table {
    let mut table = Table::default();
    table.place("jcert");
    let radius = values.interval("WAY_BACK_RADIUS");
    for point in Point::BOTH {
        let sigma = point.centre().shifted(1).plus(point.pick(0, -1), P);
        let centres = neighbours(&sigma);
        let on_rim = neighbours(&sigma.add(&real(values.exact("WAY_BACK_RADIUS")), P));
        let ways = [("2σ", 2 * radius), ("σ/2", radius / 2), ("(σ + 1)/2", radius / 2)];
        for (way, (label, radius)) in ways.into_iter().enumerate() {
            let miss = |tau| distance(&j(tau), &point.value());
            let all = miss(&centres[way]).give_or_take(variation(0, &centres[way], radius));
            let (value, centre) = point.pick((" − 1728", "2i"), ("", "i√3"));
            let quantity = format!("|j({label}){value}|, σ within WAY_BACK_RADIUS of {centre}");
            if way == point.pick(1, 2) {
                table.at_most(&quantity, miss(&on_rim[way]).to(all), figure("0.5"));
            } else {
                table.at_least(&quantity, all, figure("2"));
            }
        }
    }
    table
}
