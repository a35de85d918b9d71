//! The period lattice, against closed forms and PARI.
#![cfg(feature = "prove")]

mod common;

use common::{ROOT, gp, jcert, proved, refused, rows, text};
use rug::{Float, float::Constant};
use serde_json::Value;

const PRECISION: u32 = 400;

/// Demands that a disc of the answer holds the number, and has a radius of at most `most`.
fn assert_holds(disc: &Value, number: &Float, most: f64) {
    let part =
        |key: &str| Float::with_val(PRECISION, Float::parse(disc[key].as_str().unwrap()).unwrap());
    let distance = (part("re") - number).hypot(&part("im"));
    assert!(distance <= part("radius") && part("radius") <= most, "{disc} and {number}");
}

fn gamma(denominator: u32) -> Float {
    (Float::with_val(PRECISION, 1) / denominator).gamma()
}

#[test]
fn the_real_period_is_that_of_the_model_as_written() {
    let pi = Float::with_val(PRECISION, Constant::Pi);
    // The lemniscate constant, and the period for g₂ = 0 and g₃ = 1 (DLMF 23.5).
    let square = gamma(4).square() / (pi.clone() * 8_u32).sqrt();
    let hexagonal = gamma(3).square() * gamma(3) / (pi * 2_u32);
    for (curve, unit, factor, differential) in [
        ("g2 = 4, g3 = 0", &square, 1.0, "dx/y"),
        ("y^2 = 4*x^3 - 4*x", &square, 1.0, "dx/y"),
        ("[-1, 0]", &square, 1.0, "dx/(2*y)"),
        ("[-16, 0]", &square, 0.5, "dx/(2*y)"),
        ("y^2 = 16*x^3 - 16*x", &square, 0.25, "dx/(2*y)"),
        ("g2 = 64, g3 = 0", &square, 0.5, "dx/y"),
        ("g2 = 0, g3 = 1", &hexagonal, 1.0, "dx/y"),
        ("[0, -1/4]", &hexagonal, 1.0, "dx/(2*y)"),
    ] {
        let (answer, _) = proved(&["periods", "--curve", curve, "--digits", "100"]);
        assert_eq!(answer["differential"], differential, "{curve}");
        let period = unit.clone() * factor;
        assert_holds(&answer["real_period"], &period, 4e-100);
    }
}

#[test]
fn a_curve_that_is_not_real_has_no_real_period() {
    let at = |root| proved(&["periods", "[a, 1]", "--field", "a^3 - 2", "--embedding", root]).0;
    assert_eq!(["1", "2", "3"].map(|root| at(root)["real_period"].is_null()), [false, true, true]);
    assert!(proved(&["periods", "g2 = 1 + I, g3 = 2"]).0["real_period"].is_null());
}

#[test]
fn what_has_no_periods_is_refused() {
    refused(&["periods", "1728"], "a bare j-invariant has no model");
    refused(&["periods", "x^3 + y^3 = 1"], "the periods depend on the model");
    for rescaled in ["ellinit(ellfromeqn(3*y^2 - 3*x^3 - 3))", "EllipticCurve(y^2 == 4*x^3 - 1)"] {
        refused(&["periods", rescaled], "chooses one of its own");
    }
    refused(&["periods", "EllipticCurve(RR, [1, 1])"], "give the list of coefficients by itself");
    refused(&["periods", "[-3, 2]"], "singular");
    // The error allows the singular curve [−3, 2].
    let (status, stdout, stderr) = jcert(&["periods", "[-3.0, 2.001]", "--error", "0.01"]);
    assert!(status > 1 && !stdout.contains('ω'), "{stdout}{stderr}");
}

/// `agrees(E, w1, w2, r)` tells whether the discs hold a basis of PARI's lattice with a ratio in the
/// fundamental domain, and whether the third holds the real period.
const COMPARE: &str = "
default(realbitprecision, 2304);
x; a;
roots(G) = concat(polrootsreal(G)~, vecsort([z | z <- polroots(G), abs(imag(z)) > 1e-99], z -> round([real(z), -imag(z)]*10^50)));
held(E, d) = my(w = E.omega, c = round(matsolve([real(w[1]), real(w[2]); imag(w[1]), imag(w[2])], [real(d[1]), imag(d[1])]~))); if(abs(w*c - d[1]) <= d[2] && d[2] <= most*abs(d[1]), c, [0, 0]~);
agrees(E, w1, w2, r) = my(t = w1[1]/w2[1], e = 4*most*abs(t)); abs(matdet(concat(Mat(held(E, w1)), held(E, w2)))) == 1 && imag(t) > 0 && abs(real(t)) <= 1/2 + e && abs(t) >= 1 - e && if(imag(E[1..5]) == 0, abs(abs(E.omega[1]) - r[1]) <= r[2], 1);
";

/// The line of GP that compares an answer with the curve that has these coefficients.
fn comparison(coefficients: &str, answer: &Value) -> String {
    let disc = |key: &str| match ["re", "im", "radius"].map(|part| answer[key][part].as_str()) {
        [Some(re), Some(im), Some(radius)] => format!("[{re} + ({im})*I, {radius}]"),
        _ => "[0, 0]".into(),
    };
    let discs = ["omega1", "omega2", "real_period"].map(disc).join(", ");
    format!("print(agrees(ellinit(({coefficients})*1.), {discs}));\n")
}

fn assert_pari_agrees(comparisons: &[String], most: &str) {
    let verdicts = gp(&format!("most = {most};{COMPARE}{}", comparisons.concat()));
    let wrong = verdicts.lines().zip(comparisons).find(|(verdict, _)| *verdict != "1");
    assert_eq!((wrong, verdicts.lines().count()), (None, comparisons.len()));
}

/// The answers for a table of curves, whose certificates must verify.
fn answers(table: &str, options: &[&str]) -> Vec<Value> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, table).unwrap();
    let question = ["batch", text(file.path()), "--ask", "periods", "--json", "--verify"];
    let (status, stdout, stderr) = jcert(&[&question, options].concat());
    assert_eq!(status, 0, "{stderr}");
    stdout.lines().map(|line| line.parse().unwrap()).collect()
}

#[test]
#[ignore = "needs GP"]
fn seeded_invariants_agree_with_pari_also_near_special_curves() {
    let pairs = gp("setrand(27); r() = (random(2001) - 1000)/(random(30) + 1);
        z() = r() + random(2)*r()*I;
        for(k = 1, 150, print(z(), \";\", z()))
        for(k = 1, 30, e = z()/10^(3*k); u = z(); print(e, \";\", u); print(u, \";\", e); print(3*u^2, \";\", u^3 + e))
        for(k = 1, 10, print(0, \";\", z()); print(z(), \";\", 0))");
    let pairs: Vec<_> = pairs.lines().map(|line| line.split_once(';').unwrap()).collect();
    let table: String = pairs.iter().map(|(g2, g3)| format!("{g2}\t{g3}\n")).collect();

    let compare = |((g2, g3), answer): (&(&str, &str), &Value)| {
        comparison(&format!("-[{g2}, {g3}]/4"), answer)
    };
    // From 1,000 bits on, the periods are found in another way.
    for (bits, most) in [("128", "2^-127"), ("1200", "2^-1199")] {
        let answers = answers(&format!("g2\tg3\n{table}"), &["--bits", bits]);
        assert_eq!(answers.len(), 260);
        assert_pari_agrees(&pairs.iter().zip(&answers).map(compare).collect::<Vec<_>>(), most);
    }
}

#[test]
#[ignore = "needs GP"]
fn approximate_coefficients_give_discs_for_every_curve_that_they_allow() {
    let mut comparisons = Vec::new();
    for curve in
        ["[-1.5, 0.25]", "[1.0, 0.0]", "[0.0, 1.0]", "[2.5 + 0.5*I, -0.75]", "[-3.0, 2.01]"]
    {
        let (answer, _) = proved(&["periods", curve, "--error", "1e-9"]);
        for shift in ["[1, 1]", "[1, -1]", "[-1, 1]", "[I, -I]", "[0, 0]"] {
            comparisons.push(comparison(&format!("{curve} + {shift}/10^9"), &answer));
        }
    }
    assert_pari_agrees(&comparisons, "1/50");
}

#[test]
#[ignore = "needs GP and ../shared"]
fn the_curves_of_the_lmfdb_agree_with_pari_in_every_embedding() {
    let table = std::fs::read_to_string(format!("{ROOT}/../shared/lmfdb/curves.tsv")).unwrap();
    let curves: Vec<_> = rows(&table).step_by(10).map(|row| (row[1], row[2])).collect();
    let degree = |field: &str| field.strip_prefix("a^").map_or(1, |rest| rest.as_bytes()[0] - b'0');
    let mut comparisons = Vec::new();
    for embedding in 1..=6 {
        let chosen = || curves.iter().filter(|(field, _)| degree(field) >= embedding.max(2));
        let table: String = chosen().map(|(field, curve)| format!("{field}\t{curve}\n")).collect();
        let answers =
            answers(&format!("field\tcurve\n{table}"), &["--embedding", &embedding.to_string()]);
        assert_eq!(answers.len(), chosen().count());
        for ((field, curve), answer) in chosen().zip(&answers) {
            let root = format!("roots({field})[{embedding}]");
            comparisons.push(comparison(&format!("subst({curve}, a, {root})"), answer));
        }
    }
    assert!(comparisons.len() > 5000);
    assert_pari_agrees(&comparisons, "2^-127");
}
