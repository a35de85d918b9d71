//! The picture of a period lattice.

use super::shapes::{circle, line, text};
use crate::certificate::{Disc, Periods};
use crate::theorem::decimal;
use rug::Float;

/// Where 0 is, and the pixels from there to an edge of the frame.
const ORIGIN: (f64, f64) = (380.0, 350.0);
const REACH: (f64, f64) = (360.0, 235.0);
/// The pixels for the longest period that is named.
const LONGEST: f64 = 190.0;
/// The multiples of ω₂ that are drawn on each side, at most.
const MOST_MULTIPLES: i32 = 60;

/// The points near 0, the basis with its parallelogram, and the real period.
pub fn drawing(claim: &Periods) -> String {
    let size = |disc: &Disc| Float::with_val(53, disc.re.0.hypot_ref(&disc.im.0));
    let named: Vec<_> =
        ["ω₁", "ω₂", "ω"].into_iter().zip(claim.omega.iter().chain(&claim.real_period)).collect();
    let unit = named
        .iter()
        .map(|(_, disc)| size(disc))
        .fold(size(&claim.omega[0]), |most, own| most.max(&own))
        / LONGEST;
    let pixels = |disc: &Disc| {
        [&disc.re.0, &disc.im.0].map(|part| Float::with_val(53, part / &unit).to_f64())
    };
    let [first, second] = claim.omega.each_ref().map(pixels);
    let place = |[x, y]: [f64; 2]| (ORIGIN.0 + x, ORIGIN.1 - y);
    let point = |m: i32, n: i32| [0, 1].map(|k| f64::from(m) * first[k] + f64::from(n) * second[k]);

    let corners = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(m, n)| place(point(m, n)));
    let corners = corners.map(|(x, y)| format!("{x:.1},{y:.1}")).join(" ");
    let mut svg = format!("<polygon points=\"{corners}\" fill=\"#e3eefa\"/>\n");
    svg += &line(place([-REACH.0, 0.0]), place([REACH.0, 0.0]), "stroke=\"#aaa\"");
    svg += &line(place([0.0, -REACH.1]), place([0.0, REACH.1]), "stroke=\"#aaa\"");
    let all = (-5..=5).flat_map(|m| (-MOST_MULTIPLES..=MOST_MULTIPLES).map(move |n| (m, n)));
    for [x, y] in
        all.map(|(m, n)| point(m, n)).filter(|[x, y]| x.abs() <= REACH.0 && y.abs() <= REACH.1)
    {
        svg += &circle(place([x, y]), 3.0, "fill=\"#1f3b73\"");
    }
    for ((name, disc), row) in named.into_iter().zip([0.0, 18.0, 36.0]) {
        let (colour, below, meaning) = if name == "ω" {
            ("#1b6b35", 22.0, ", the least positive real period")
        } else {
            ("#b3261e", -9.0, "")
        };
        let (end, style) = (place(pixels(disc)), format!("fill=\"{colour}\" font-weight=\"bold\""));
        svg += &line(ORIGIN, end, &format!("stroke=\"{colour}\" stroke-width=\"1.5\""));
        svg += &(circle(end, 5.0, &style) + &text((end.0 + 7.0, end.1 + below), &style, name));
        let value = decimal::approximate_point(&disc.re.0, &disc.im.0);
        svg += &text(
            (20.0, ORIGIN.1 + REACH.1 + 36.0 + row),
            &style,
            &format!("{name} ≈ {value}{meaning}"),
        );
    }
    svg
}
