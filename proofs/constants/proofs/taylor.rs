//! The Taylor expansions at i, ρ, 2i and i√3.
//!
//! A remainder after the term of degree k is δᵏ⁺¹/(k + 1)! times an average of j⁽ᵏ⁺¹⁾ on the disc;
//! see [`super::ramified`]. Its ratio to |δ|ᵏ is therefore enclosed by its bounds on the rim.
//! The four values of j are singular moduli of class number one, so they are integers.

use super::ramified::{Point, factorial};
use crate::arb::Complex;
use crate::table::Table;
use crate::tools::expansion::{derivative, size_on_disc};
use crate::tools::interval::Interval;
use crate::values::{Values, figure, number};

/// The supremum of |remainder after degree k|/|δ|ᵏ for |δ| ≤ `radius`.
fn remainder(k: i32, centre: &Complex, radius: Interval) -> Interval {
    size_on_disc(k + 1, centre, radius) * radius / factorial(k + 1)
}

pub fn prove(values: &Values) -> Table {
    let mut table = Table::default();
    for point in Point::BOTH {
        at_the_point(&mut table, values, point);
        at_its_double(&mut table, values, point);
    }

    // Two steps in the paper's proofs of the remainders, at n = 3 and n = 1.
    let (pi, root_3) = (Interval::PI, Interval::from(3).sqrt());
    table.place("Lemma 3, proof");
    let ratio = (pi * (4 * root_3 - 3 * root_3 + 3)).exp().or_more();
    table.at_most("exp(4π√n − √3πn + πn), n ≥ 1", ratio, figure("100")).erratum();
    table.place("Lemma 5, proof");
    let ratio = (pi * (6 - 2 * root_3)).exp().or_more();
    table.at_most("exp(4π√n − 2√3πn + 2πn), n ≥ 1", ratio, figure("17")).erratum();
    table
}

fn at_the_point(table: &mut Table, values: &Values, point: Point) {
    let (centre, n) = (point.centre(), point.order());
    let outer = values.interval("NEAR_OUTER");
    let field = |name| values.stated(&point.field(name));

    table.place("Lemma 3");
    table.rounds_to(point.pick("j(i)", "j(ρ)"), derivative(0, &centre).re().into(), field("value"));
    let order = (1..=n).find(|&k| !derivative(k, &centre).contains_zero()).unwrap();
    table.rounds_to(&point.near("order n of j − j(p)"), order.into(), field("order"));
    let leading = derivative(n, &centre);
    let (quantity, part, name) =
        point.pick(("j″(i)", leading.re(), "J2_AT_I"), ("j‴(ρ)/i", leading.im(), "J3_AT_RHO"));
    table.rounds_to(quantity, part.into(), values.stated(name));
    let quantity = point.near("|remainder|/|δ|ⁿ, |δ| ≤ NEAR_OUTER");
    table.at_most(&quantity, remainder(n, &centre, outer), figure("0.07"));

    table.place("after Lemma 3");
    let quantity = point.near("|j⁽ᵏ⁾|(n − k)!/|δ|ⁿ⁻ᵏ, 1 ≤ k ≤ n, |δ| ≤ 2·NEAR_OUTER");
    let sizes = size_on_disc(n, &centre, 2 * outer);
    table.within(&quantity, sizes, field("derivative_min"), field("derivative_max"));
    let quantity = point.near("|j − j(p)|/|δ|ⁿ, |δ| ≤ 2·NEAR_OUTER");
    let growth = point.growth(2 * outer);
    table.within(&quantity, growth, field("growth"), figure(point.pick("2.5e4", "4.6e4")));

    table.place("Lemma 4");
    let [least, most] = point.pick(["2^-8", "2^-7"], ["2^-6", "2^-5"]).map(figure);
    table.within(&point.near("|δ|/|j − j(p)|^(1/n)"), 1 / growth.root(n), least, most);
}

fn at_its_double(table: &mut Table, values: &Values, point: Point) {
    // 2ρ = 1 + i√3, and j has period 1.
    let centre = point.centre().shifted(1);
    let (label, value, slope) =
        point.pick(("2i", "J_AT_2I", "J1_AT_2I"), ("i√3", "J_AT_ROOT_3", "J1_AT_ROOT_3"));

    table.place("Lemma 5");
    table.rounds_to(
        &format!("j({label})"),
        derivative(0, &centre).re().into(),
        values.stated(value),
    );
    table.rounds_to(
        &format!("j′({label})/i"),
        derivative(1, &centre).im().into(),
        values.stated(slope),
    );
    let quantity = format!("near {label}: |remainder|/|δ|, |δ| ≤ 2^-28");
    table.at_most(&quantity, remainder(1, &centre, number("2^-28")), figure("0.2"));

    table.place("Lemma 8, proof");
    let [least, most] = point.pick(["1.8e6", "1.81e6"], ["334500", "334600"]).map(figure);
    let slopes = size_on_disc(1, &centre, number("2^-28"));
    table.within(&format!("near {label}: |j′|, |δ| ≤ 2^-28"), slopes, least, most);
}
