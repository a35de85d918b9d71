//! The Φ₂ solve for every 0 < |δ| ≤ R = `NEAR_OUTER`, in units of |δ|.
//!
//! **The roots.** With τ′ running over the images of τ in [`super::ramified`], the values j(2τ′) are n
//! of the roots. By Taylor's theorem at 2p, each is j(2p) + 2ζδ·j′(2p) to within a multiple of |δ|
//! that is greatest at |δ| = R. At i the third root is j((τ + 1)/2) = j(1 − 2/(τ + 1)), whose
//! argument is within |δ|/(1 − |δ|) of i.
//!
//! **The starts.** εⁿ = δⁿ(1 + s), where s comes from the Taylor remainder and from any rounding of
//! j⁽ⁿ⁾(p). So on any branch ε = ζδ(1 + θ) for some ζ, with |θ| ≤ |s|/n(1 − |s|). The paper's start,
//! corrected, is j(2p + 2ε). jcert's is that to first order, with rounded derivatives and a further
//! relative error of 2^-50 in ε.
//!
//! **The step.** Both starts are well within a margin of a root, 12.1|δ| or 1.2|δ|, and the rest of
//! the margin is room for rounding. [`Step::bound`] covers every start within it, and a radius that
//! is a multiple of |δ| or of |ε|.

use super::ramified::{Point, distortion};
use crate::arb::Complex;
use crate::table::Table;
use crate::tools::ball::{PRECISION as P, distance, imaginary, j, neighbours, real, size};
use crate::tools::expansion::{derivative, size_on_disc};
use crate::tools::interval::Interval;
use crate::tools::kantorovich::Step;
use crate::values::{Values, figure, number};

/// What is known throughout the disc |δ| ≤ R.
struct Disc {
    point: Point,
    radius: Interval,
    /// j′(2p).
    slope: Complex,
}

impl Disc {
    /// A bound on |j(2p + 2w) − j(2p) − 2w·j′(2p)|/|δ| for |w| ≤ `stretch`·|δ|.
    fn curvature(&self, stretch: Interval) -> Interval {
        let second = size_on_disc(2, &self.point.centre().shifted(1), 2 * stretch * self.radius);
        2 * second * stretch.sqr() * self.radius
    }

    /// A bound on |j(2τ′) − j(2p) − 2ζδ·j′(2p)|/|δ|.
    fn root_error(&self) -> Interval {
        let theta = distortion(self.radius);
        2 * size(&self.slope) * theta + self.curvature(1 + theta)
    }

    /// A bound on |θ|, when ε is computed with this for j⁽ⁿ⁾(p).
    fn epsilon_error(&self, used: &Complex) -> Interval {
        let (n, centre) = (self.point.order(), self.point.centre());
        let remainder = size_on_disc(n + 1, &centre, self.radius) * self.radius / (n + 1);
        let s = (distance(&derivative(n, &centre), used) + remainder) / size(used);
        s / (n * (1 - s).positive())
    }

    /// Holds the distance from a root near j(2i) to the root near 1728.
    fn gap_to_third_root(&self) -> Interval {
        let reach = distortion(self.radius);
        let near_double = (2 * size(&self.slope) + self.root_error()) * self.radius;
        let centres = distance(&j(&self.point.centre().shifted(1)), &self.point.value());
        centres.give_or_take(near_double + self.point.growth(reach) * reach.sqr())
    }
}

pub fn prove(values: &Values) -> Table {
    let mut table = Table::default();
    for point in Point::BOTH {
        let slope = derivative(1, &point.centre().shifted(1));
        let disc = Disc { point, radius: values.interval("NEAR_OUTER"), slope };
        let gaps = root_gaps(&mut table, &disc);
        first_steps(&mut table, values, &disc, gaps);
    }
    table
}

/// Returns intervals whose lower ends bound the gaps from a root near j(2p) to the other two.
fn root_gaps(table: &mut Table, disc: &Disc) -> [Interval; 2] {
    let point = disc.point;
    let chord = Interval::from(point.pick(4, 3)).sqrt();
    table.place("Lemma 7");
    let arguments = (2 * chord).give_or_take(4 * distortion(disc.radius));
    let quantity = point.near("gap between the points 2τ′, over |δ|");
    table.at_least(&quantity, arguments, figure(point.pick("3.99", "3.46")));

    table.place("Lemma 8");
    let gap = (2 * chord * size(&disc.slope)).give_or_take(2 * disc.root_error());
    let quantity = point.near("gap between the roots j(2τ′), over |δ|");
    let [least, most] = point.pick(["7.18e6", "7.25e6"], ["1.15e6", "1.34e6"]).map(figure);
    table.within(&quantity, gap, least, most);
    if point == Point::Rho {
        return [gap, gap];
    }
    let third = disc.gap_to_third_root();
    table.within(&point.near("gap to the third root"), third, figure("2.4e5"), figure("3.1e5"));
    table.place("Lemma 9, proof");
    table.at_least(&quantity, gap, figure("7.18e7")).erratum();
    [gap, third / disc.radius]
}

fn first_steps(table: &mut Table, values: &Values, disc: &Disc, gaps: [Interval; 2]) {
    let point = disc.point;
    let (centre, margin) = (point.centre(), point.pick("12.1", "1.2"));
    let stated = |field| values.stated(&point.field(field));
    let exact = derivative(point.order(), &centre);
    let rounded = point.rounded_derivative(values);
    let rounded_slope = imaginary(values.exact(point.pick("J1_AT_2I", "J1_AT_ROOT_3")));

    // Bounds on the distance from each start to its root.
    let theta = disc.epsilon_error(&exact);
    let paper_error = 2 * size(&disc.slope) * theta + disc.curvature(1 + theta) + disc.root_error();
    let theta = (1 + disc.epsilon_error(&rounded)) * (1 + number("2^-50")) - 1;
    let slope_error = distance(&rounded_slope, &disc.slope) * (1 + theta);
    let our_error = 2 * (size(&disc.slope) * theta + slope_error) + disc.root_error();

    let multiple = values.interval(&point.field("start.radius"));
    let epsilon_over_delta = Interval::from(1).give_or_take(theta);
    let bound =
        |error| Step::bound(error, gaps.map(|gap| gap - error), multiple * epsilon_over_delta);

    // The same starts at one point of the rim.
    let delta = values.exact("NEAR_OUTER");
    let tau = point.at_distance(delta);
    let (j_tau, roots) = (j(&tau), neighbours(&tau).map(|sigma| j(&sigma)));
    let paper_start = j(&centre.add(&point.epsilon(&j_tau, &exact), P).shifted(1));
    let our_start = point.epsilon(&j_tau, &rounded).shifted(1).mul(&rounded_slope, P);
    let our_start = our_start.plus(values.integer(point.pick("J_AT_2I", "J_AT_ROOT_3")), P);
    let marginal_start = roots[0].add(&real(figure(margin).value).mul(&real(delta), P), P);
    let on_rim = |start| Step::at(&j_tau, start, multiple * disc.radius);

    let proposition = point.pick("Prop. 3", "Prop. 4");
    for (place, whose, start, error) in [
        (proposition, "the corrected start", &paper_start, paper_error),
        ("jcert", "jcert's start", &our_start, our_error),
    ] {
        table.place(place);
        let nearest = roots.iter().map(|root| distance(root, start)).reduce(Interval::min).unwrap();
        let quantity = point.near(&format!("from {whose} to a root, over |δ|"));
        table.at_most(&quantity, (nearest / disc.radius).to(error), figure(margin));
        let h = on_rim(start).h.to(bound(error).h);
        table.at_most(&point.near(&format!("h at {whose}")), h, stated("start.h"));
    }

    table.place(proposition);
    let (least, most) = (on_rim(&marginal_start), bound(number(margin)));
    let any_start =
        |quantity| point.near(&format!("{quantity}, any start within {margin}|δ| of a root"));
    table.at_most(&any_start("h"), least.h.to(most.h), stated("start.h"));
    let eta = (least.eta / disc.radius).to(most.eta / epsilon_over_delta);
    table.at_most(&any_start("2η/min(|δ|, |ε|)"), 2 * eta, stated("start.radius"));
    table.place("jcert");
    let other = gaps[0].min(gaps[1]).give_or_take(number(margin)) / epsilon_over_delta;
    table.at_least(
        &any_start("to another root, over max(|δ|, |ε|)"),
        other,
        stated("start.radius"),
    );
}
