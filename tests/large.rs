//! Isogenies and Q-curves at the sizes in the literature, which need format 3.
#![cfg(feature = "prove")]

mod common;

use common::{ROOT, gp, jcert, proved, refused, rows};
use serde_json::{Value, json};

fn sorted_degrees(answer: &Value) -> Vec<u64> {
    let listed = answer["degrees"].as_array().unwrap_or_else(|| panic!("{answer}"));
    let mut degrees: Vec<_> = listed.iter().map(|degree| degree.as_u64().unwrap()).collect();
    degrees.sort_unstable();
    degrees
}

fn class_polynomial(discriminant: i64) -> String {
    format!("polclass({discriminant})")
}

#[test]
fn two_orders_of_one_field_are_as_far_apart_as_their_conductors() {
    // The least degree over all pairs of curves is lcm(f, g)/gcd(f, g), for the conductors f and g.
    for (fundamental, f, g, degree) in [
        (-8, 29, 47, 1363),
        (-3, 1, 211, 211),
        (-3, 211, 1, 211),
        (-4, 30, 42, 35),
        (-23, 7, 7, 1),
        (-3, 7, 11, 77),
    ] {
        let [first, second] =
            [f, g].map(|conductor| class_polynomial(fundamental * conductor * conductor));
        let (answer, _) = proved(&["isogeny", &first, &second]);
        assert_eq!(answer["degree"], degree, "{first} {second}");
        if degree > 1 {
            let below = (degree - 1).to_string();
            assert_eq!(
                proved(&["isogeny", &first, &second, "--max-degree", &below]).0["degree"],
                0
            );
        }
    }
}

#[test]
fn a_rational_curve_needs_no_field_beside_a_long_class_polynomial() {
    let long = class_polynomial(-4 * 557 * 557);
    let (answer, certificate) = proved(&["isogeny", &long, "y^2 = x^3 + x"]);
    assert_eq!(certificate["claim"]["input"]["root"]["polynomial"].as_array().unwrap().len(), 279);
    assert_eq!(answer["degree"], 557);
    refused(&["isogeny", &long, "5"], "unless every j has CM");
}

#[test]
fn different_cm_fields_need_no_theorem_and_no_choice_of_roots() {
    let [first, second] = [-11, -19].map(|fundamental| class_polynomial(fundamental * 23 * 23));
    let (answer, _) = proved(&["isogeny", &first, &second, "--strict"]);
    assert_eq!([&answer["degree"], &answer["rests_on"]], [&json!(0), &json!("cm-fields")]);
    assert!(answer["notes"].is_null(), "{answer}");
}

#[test]
fn numbered_roots_of_a_class_polynomial_are_at_the_first_entries_of_the_forms() {
    // The reduced forms of -199 are (1, 1, 50), (2, ±1, 25), (4, ±3, 13), (5, ±1, 10) and (7, ±5, 8).
    let h = "@certs/h199.txt";
    let degree = |k: usize| {
        let (answer, certificate) = proved(&["isogeny", h, h, "--embedding", &format!("1,{k}")]);
        assert_eq!(certificate["version"], 3);
        let (inverted, _) = proved(&["invert", "--poly", h, "--embedding", &k.to_string()]);
        let digits =
            |tau: &Value| ["re", "im"].map(|part| tau[part].as_str().unwrap()[..12].to_owned());
        assert_eq!(digits(&answer["tau2"]), digits(&inverted["tau"]));
        answer["degree"].as_u64().unwrap()
    };
    let mut degrees: Vec<_> = (1..=9).map(degree).collect();
    degrees.sort_unstable();
    assert_eq!(degrees, [1, 2, 2, 4, 4, 5, 5, 7, 7]);
}

#[test]
fn chains_prove_q_curves_and_pairs() {
    let (answer, certificate) = proved(&["qcurve", "--poly", "@certs/x06.txt"]);
    assert_eq!((sorted_degrees(&answer), &certificate["version"]), (vec![1, 2, 3, 6], &json!(3)));
    let (answer, certificate) = proved(&["qcurve", "--poly", "@certs/phi5.txt"]);
    assert_eq!(sorted_degrees(&answer), [1, 25, 25, 25, 25, 25]);
    assert_eq!(certificate["proof"]["chain"]["waypoints"][0]["polynomial"], json!(["-777", "1"]));
    let phi = "@certs/phi5.txt";
    assert_eq!(proved(&["isogeny", phi, phi, "--embedding", "3,6"]).0["degree"], 25);
}

#[test]
fn a_near_miss_of_a_chain_is_no_q_curve() {
    for file in ["x06", "phi5"] {
        let f = std::fs::read_to_string(format!("{ROOT}/certs/{file}.txt")).unwrap();
        for closeness in [100, 1000] {
            let miss = format!("10^{closeness}*({}) + 1", f.trim());
            assert_eq!(proved(&["qcurve", "--poly", &miss]).0["verdict"], "not-q-curve", "{file}");
        }
    }
}

#[test]
fn a_proof_past_the_limit_is_refused_with_what_is_likely() {
    // A point of X₀(2) whose conjugate is its image under the involution, of a vast height.
    let t = "((3 + sqrt(8))^400000)";
    let (status, _, stderr) = jcert(&["qcurve", &format!("64*(4*{t} + 1)^3/{t}"), "--quiet"]);
    assert!(
        status == 2 && stderr.contains("not proved") && stderr.contains("the degrees 2"),
        "{stderr}"
    );
}

#[test]
#[ignore = "needs ../shared"]
fn the_published_q_curves_have_their_degrees() {
    let table = std::fs::read_to_string(format!("{ROOT}/../shared/cases/q-curves.tsv")).unwrap();
    assert_eq!(rows(&table).count(), 14);
    for row in rows(&table) {
        let expected: Vec<u64> = row[2].split(',').map(|degree| degree.parse().unwrap()).collect();
        assert_eq!(
            sorted_degrees(&proved(&["qcurve", "--poly", row[1]]).0),
            expected,
            "{}",
            row[0]
        );
    }
}

#[test]
#[ignore = "needs GP"]
fn the_roots_of_a_modular_polynomial_are_at_the_square_of_its_level() {
    for (level, j) in [(2, "777"), (7, "-5"), (11, "1/2"), (13, "-22/7"), (17, "1"), (19, "777")] {
        let f = gp(&format!("print(subst(polmodular({level}), y, {j}))"));
        let mut expected = vec![level * level; level as usize + 1];
        expected[0] = 1;
        assert_eq!(sorted_degrees(&proved(&["qcurve", "--poly", f.trim()]).0), expected, "{level}");
    }
}

#[test]
#[ignore = "needs GP"]
fn the_norm_of_a_modular_polynomial_is_a_q_curve_only_if_its_centre_is_one() {
    let norm =
        |level, centre: &str| gp(&format!("print(polresultant(polmodular({level}), {centre}, y))"));
    for (level, centre) in
        [(19, "y^2 - 6*y + 4"), (19, "y^2 + y + 7"), (13, "y^3 - 2"), (11, "y^4 - 10*y^2 + 1")]
    {
        let (answer, _) = proved(&["qcurve", "--poly", norm(level, centre).trim()]);
        assert_eq!(answer["verdict"], "not-q-curve", "{centre}");
    }
    // The two roots of this centre are 2-isogenous, so a root is at 2 · 7² from seven of the eight beyond the other.
    let centre = gp("print(subst(minpoly(Mod(64*(4*t + 1)^3/t, t^2 - 8*t + 1)), x, y))");
    let expected = [vec![1, 2], vec![49; 7], vec![98; 7]].concat();
    assert_eq!(
        sorted_degrees(&proved(&["qcurve", "--poly", norm(7, centre.trim()).trim()]).0),
        expected
    );
}
