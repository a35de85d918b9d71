//! `jcert isogeny` with no bound or a large one, and `jcert qcurve`.
#![cfg(feature = "prove")]

mod common;

use common::{gp, jcert, proved, refused};
use serde_json::{Value, json};

const DEGREE_103: &str =
    "669908635472124980731701532753920*a + 35982263935929364331785036841779200";
const H_15: &str = "x^2 + 191025*x - 121287375";
const H_60: &str = "x^2 - 37018076625*x + 153173312762625";

#[test]
fn pairs_are_decided_at_any_degree() {
    // Mazur's isogenies of degree 37, and the conductors of the orders of discriminant -3, -4 and -7.
    for (first, second, degree) in [
        ("-9317", "-162677523113838677", 37),
        ("0", "54000", 2),
        ("54000", "-12288000", 6),
        ("1728", "287496", 2),
        ("-3375", "16581375", 2),
        ("0", "0", 1),
        ("0", "1728", 0),
        ("-3375", "8000", 0),
        ("-9317", "-162677523113838677 + 10^-300", 0),
        ("0", "54000 + 10^-300", 0),
        ("10^-300", "0", 0),
        ("1728", "1728 + 10^-300", 0),
        ("sqrt(2)", "cbrt(3)", 0),
        ("x", "x - 54000", 2),
    ] {
        let (answer, certificate) = proved(&["isogeny", first, second]);
        assert_eq!(
            (&answer["degree"], &answer["max_degree"]),
            (&json!(degree), &Value::Null),
            "{first} {second}"
        );
        assert_eq!(certificate["version"], if degree == 0 { 2 } else { 1 });
        assert_eq!(answer["rests_on"].is_string(), degree == 0);
    }
}

#[test]
fn a_bound_may_be_huge_and_is_exact() {
    let (answer, certificate) =
        proved(&["isogeny", "0", "54000 + 10^-100", "--max-degree", "10^100"]);
    assert_eq!(
        (&answer["degree"], &answer["max_degree"]),
        (&json!(0), &json!(format!("1{}", "0".repeat(100))))
    );
    assert!(certificate["claim"]["beyond"].is_null());
    for (bound, degree) in [("36", 0), ("37", 37), ("10^30", 37)] {
        let (answer, certificate) =
            proved(&["isogeny", "-9317", "-162677523113838677", "--max-degree", bound]);
        assert_eq!((&answer["degree"], &certificate["version"]), (&json!(degree), &json!(1)));
    }
    refused(&["isogeny", "1", "2", "--max-degree", "10^100 + 1"], "limit of 10^100");
}

#[test]
fn roots_of_two_polynomials_are_named() {
    // The classes of -60 lie under those of -15 by 2-isogenies, and the other class is 3 away.
    let degree = |roots| proved(&["isogeny", H_15, H_60, "--embedding", roots]).0["degree"].take();
    assert_eq!([degree("1,2"), degree("2,1")], [2, 2]);
    assert_eq!(degree("1,1"), degree("2,2"));
    assert_ne!(degree("1,1"), 2);
    let (status, stdout, stderr) = jcert(&["isogeny", H_15, H_60, "--format", "gp"]);
    assert!((status, &*stdout) == (0, "2\n") && stderr.starts_with("warning:"), "{stderr}");
    assert_eq!(proved(&["isogeny", "x^12 - x - 1", "x^11 - x - 1"]).0["degree"], 0);
    assert_eq!(proved(&["isogeny", H_15, "5", "--embedding", "1,1"]).0["degree"], 0);
    refused(&["isogeny", "x^2 - 1", "5"], "reducible");
    refused(&["isogeny", H_15, H_60, "--embedding", "3,1"], "first has no root 3");
}

#[test]
fn the_sporadic_isogeny_of_degree_103() {
    let field = ["--field", "a^2 - 2885"];
    assert_eq!(
        proved(&[&["qcurve", DEGREE_103], &field[..]].concat()).0["degrees"],
        json!([1, 103])
    );
    let conjugate = format!("-{DEGREE_103}");
    assert_eq!(
        proved(&[&["isogeny", DEGREE_103, &conjugate], &field[..]].concat()).0["degree"],
        103
    );
}

#[test]
fn q_curves_and_their_near_misses() {
    // X₀(2): j = 64(4t + 1)³/t is 2-isogenous to the value at 1/t, which is a conjugate if t has norm 1.
    let j = "64*(4*(3 + sqrt(8)) + 1)^3/(3 + sqrt(8))";
    let degrees = |j: &str| proved(&["qcurve", j]).0["degrees"].take();
    assert_eq!(degrees(j), json!([1, 2]));
    assert_eq!(degrees("-7/3"), json!([1]));
    for miss in [
        format!("{j} + 10^-300"),
        "1 + sqrt(2)/10^300".into(),
        "cbrt(2)".into(),
        "10^400*sqrt(-7)".into(),
    ] {
        assert_eq!(proved(&["qcurve", &miss]).0["verdict"], "not-q-curve", "{miss}");
    }
    let both = format!("({H_15})*(x^2 - 2)");
    assert_eq!(jcert(&["qcurve", "--poly", &both, "--format", "gp", "--verify"]).1, "[0, 1]\n");
    refused(&["qcurve", "[1 +/- 1e-9]"], "exact");
}

#[test]
#[ignore = "needs GP"]
fn the_least_degree_between_cm_curves_is_the_least_level_of_a_modular_polynomial() {
    let script = "{forprime(p = 2, 13, P = polmodular(p); foreach([0, 1728, -3375, 8000, 17/3], j,
        foreach(factor(subst(P, y, j))[, 1]~, f, if(subst(f, x, j), print(j, \";\", f, \";\", p)))))}";
    let lines = gp(script);
    assert!(lines.lines().count() >= 25);
    for line in lines.lines() {
        let [j, polynomial, level] = line.split(';').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let degree = proved(&["isogeny", j, polynomial]).0["degree"].as_u64().unwrap();
        // These orders have class number 1, so any other curve at a prime distance is at no smaller one.
        assert_eq!(degree, level.parse::<u64>().unwrap(), "{line}");
    }
}
