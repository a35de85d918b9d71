//! The budget of §4, for all real d ≥ 1 and H ≥ e^e.
//!
//! Write ℓ = log H, L = log dℓ ≥ 1 and T = d²ℓL², so that T ≥ dℓ ≥ e. Let M be the Mahler measure of
//! the singular moduli of discriminant D. Liouville's inequality puts j, if it is not one of them,
//! at least exp(−B) from each, where B = d·h(D)·(log 2 + ℓ) + d log M.
//!
//! **Assumed, not proved here.** Rows marked (A) take the paper's log M ≤ 5.9π√|D| log²|D| for
//! |D| > 16. Rows marked (B) take the relative accuracy 2^(−P/6) of its Theorem 1. For these rows the
//! quantity is the bound that follows, not the true separation. No verdict of jcert rests on either.
//!
//! - **9.7.** By Lemma 1 at the principal form, log M ≥ log(e^(π√|D|) − 2079), and the ratio of that
//!   to √|D| grows with |D|. If j is such a modulus, log M ≤ dℓ.
//! - **30.** With h(D) ≤ d and |D| ≤ (dℓ)²/9.7, B/T is at most
//!   (1 + log 2/e)/L² + 5.9π(2 − log 9.7/L)²/√9.7. The range of 1/L is within [0, 1], and is subdivided.
//! - **33.** The small discriminants are listed. With h(D) ≤ 2, B ≤ 2d(ℓ + log 2 + ½ log M). The ratio
//!   2d(33 + ℓ)/T is greatest at d = 1 and ℓ = e; as it is below 30, what follows covers them too.
//! - **31 and 21.** If j(z₀) = j with z₀ in F, then 1/|q| ≤ Hᵈ + 2079 there. Within ¼ of z₀, the
//!   expansion gives |j′| ≤ C·Hᵈ, with C worst at Hᵈ = e^e. So a distance exp(−30T − dℓ − log C)
//!   from z₀, which is below ¼, is at most exp(−30T) in j.
//! - **300 and 200.** |z₀| ≤ dℓ/2π + 2, whose logarithm is at most log 2 + T/4π. The error
//!   2^(−P/6)|z₀| is at most half of exp(−31T − 21) once P·log 2 ≥ 6(31T + 21 + T/4π + 2 log 2).

use super::domain::corner_height;
use crate::table::Table;
use crate::tools::expansion::{nome, regular_majorant};
use crate::tools::forms::{mahler_measure, reduced_forms};
use crate::tools::interval::Interval;
use crate::tools::subdivision::supremum;
use crate::values::{Values, figure, number};
use rug::Rational;

fn e() -> Interval {
    Interval::from(1).exp()
}

fn log_2() -> Interval {
    Interval::from(2).ln()
}

pub fn prove(values: &Values) -> Table {
    let mut table = Table::default();
    table.place("§4");
    discriminant(&mut table, values);
    separation(&mut table, values);
    small_discriminants(&mut table, values);
    precision(&mut table, values);
    table
}

fn discriminant(table: &mut Table, values: &Values) {
    let (first, root) =
        (values.integer("SMALL_DISCRIMINANT"), values.interval("SMALL_DISCRIMINANT").sqrt());
    let bound = ((Interval::PI * root).exp() - values.interval("LEMMA_1")).ln().positive() / root;
    let attained = (first..first + 4)
        .filter(|&n| !reduced_forms(n).is_empty())
        .map(|n| mahler_measure(n).ln() / Interval::from(Rational::from(n)).sqrt())
        .reduce(Interval::min)
        .unwrap();
    table.at_least("log M/√|D|, |D| ≥ SMALL_DISCRIMINANT", bound.to(attained), figure("3.13"));
    let square = bound.sqr().to(attained.sqr());
    table.at_least(
        "log² M/|D|, |D| ≥ SMALL_DISCRIMINANT",
        square,
        values.stated("DISCRIMINANT_DIVISOR"),
    );

    let factor = 1 + values.interval("LEMMA_1") * nome(corner_height());
    table.at_most("1 + 2079|q| on F", factor, figure("9.1")).erratum();
}

fn separation(table: &mut Table, values: &Values) {
    let divisor = values.interval("DISCRIMINANT_DIVISOR");
    let mahler = number("5.9") * Interval::PI;
    let ratio = |u: Interval| {
        (1 + log_2() / e()) * u.sqr() + mahler * (2 - divisor.ln() * u).sqr() / divisor.sqrt()
    };
    table.at_most("(A) B/T if h(D) ≤ d", supremum(ratio, 1e-6), values.stated("SEPARATION"));

    // The paper's own B, with its bound on h(D), at d = 1 and ℓ = 1000.
    let l = Interval::from(1000);
    let n = l.sqr() / divisor;
    let class_number = 3 * n.sqrt() * (2 + n.ln()) / (2 * Interval::PI);
    let b = class_number * (log_2() + l) + mahler * n.sqrt() * n.ln().sqr();
    let ratio = (b / (l * l.ln().sqr())).or_more();
    table.at_most("(A) B/T with the paper's bound on h(D)", ratio, figure("30")).erratum();
}

fn small_discriminants(table: &mut Table, values: &Values) {
    let small = 1..=values.integer("SMALL_DISCRIMINANT");
    let degree = small.clone().map(|n| reduced_forms(n).len()).max().unwrap();
    table.at_most("h(D), small D", Rational::from(degree).into(), figure("2"));
    let measure = small.map(mahler_measure).reduce(Interval::max).unwrap();
    table.at_most("M, small D", measure, figure("3e6")).erratum();
    table.at_most("M, small D, corrected", measure, figure("1.22e8"));
    table.at_most(
        "B/2d − ℓ, small D",
        log_2() + measure.ln() / 2,
        values.stated("SMALL_SEPARATION"),
    );
    let ratio = 2 * (values.interval("SMALL_SEPARATION") / e() + 1);
    table.at_most("2d(SMALL_SEPARATION + ℓ)/T", ratio, values.stated("SEPARATION"));
}

fn precision(table: &mut Table, values: &Values) {
    let (two_pi, quarter) = (2 * Interval::PI, number("0.25"));
    let least_height = e().exp();
    // The greatest ratio of 1/|q| at z₀ to Hᵈ.
    let excess = 1 + values.interval("LEMMA_1") / least_height;

    let first = values.interval("SEPARATION") + 1;
    table.at_most("(SEPARATION·T + dℓ)/T", first, values.stated("TAU_THRESHOLD[0]"));
    let regular = regular_majorant(1, corner_height() - quarter) / least_height;
    let log_c = (two_pi * (excess / nome(quarter) + regular)).ln();
    table.at_most("log C", log_c, values.stated("TAU_THRESHOLD[1]"));

    table.at_most("bound on |z₀| − dℓ/2π", excess.ln() / two_pi + number("0.5"), figure("2"));
    table.place("Theorem 2");
    let first = 6 * (values.interval("TAU_THRESHOLD[0]") + 1 / (2 * two_pi)) / log_2();
    table.at_most("(B) bits of j for each unit of T", first, values.stated("THEOREM_2_BITS[0]"));
    let second = 6 * (values.interval("TAU_THRESHOLD[1]") / log_2() + 2);
    table.at_most("(B) further bits of j", second, values.stated("THEOREM_2_BITS[1]"));
    let fewest = values.interval("THEOREM_2_BITS[0]") * e() + values.interval("THEOREM_2_BITS[1]");
    table.at_least("bits of j, for Theorem 1 to apply", fewest, figure("400"));
}
