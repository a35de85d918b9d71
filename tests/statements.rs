//! The printed statement of each kind of claim says what was checked, and no more.

mod common;

use common::{ROOT, jcert};
use serde_json::{Value, json};

fn load(name: &str) -> Value {
    serde_json::from_str(&std::fs::read_to_string(format!("{ROOT}/certs/{name}.json")).unwrap())
        .unwrap()
}

fn statement(certificate: &Value) -> String {
    let certificate = jcert::Certificate::from_json(&certificate.to_string()).unwrap();
    jcert::verify(&certificate).unwrap().to_string()
}

#[test]
fn each_kind_of_claim_reads_as_it_should() {
    let (status, printed, _) = jcert(&["verify", "certs/v1", "certs/v2", "certs/v3"]);
    assert_eq!(status, 0);
    insta::assert_snapshot!(printed);
}

#[test]
fn a_disc_with_two_roots_names_neither() {
    // j = 0 for every α, and both roots of x² − 2 lie in the disc.
    let mut certificate = load("v1/enclosed-at-rho");
    let disc = json!({ "re": "1", "im": "0", "radius": "3" });
    certificate["claim"]["input"]["root"] = json!({ "polynomial": ["-2", "0", "1"], "disc": disc });
    assert!(
        statement(&certificate).starts_with("The polynomial x^2 - 2 has a root a with |a - 1| ≤ 3")
    );
}

#[test]
fn a_reducible_polynomial_is_never_said_to_be_a_field_of_any_root() {
    // (x − 1)(x + 1), (x − 1)(x² + 1) and (x − 1)(x³ − 2), each with the root 1.
    for polynomial in
        [json!(["-1", "0", "1"]), json!(["-1", "1", "-1", "1"]), json!(["2", "-2", "0", "-1", "1"])]
    {
        let mut certificate = load("v1/not-cm-large-class-number");
        let disc = json!({ "re": "1", "im": "0", "radius": "0" });
        certificate["claim"]["input"]["root"] = json!({ "polynomial": polynomial, "disc": disc });
        let words = statement(&certificate);
        assert!(
            words.starts_with("Let a be the root of") && words.contains("with |a - 1| ≤"),
            "{words}"
        );
    }
}

#[cfg(feature = "prove")]
mod proved {
    use super::common::{gp, proved};

    fn statement(question: &[&str]) -> String {
        super::statement(&proved(question).1)
    }

    #[test]
    fn a_curve_over_a_quadratic_field_is_written_in_its_radical() {
        // a = (1 + √5)/2, so −2a = −1 − √5.
        assert_eq!(
            statement(&["cm", "--curve", "[1, -1, a, -2*a, a]", "--field", "2.2.5.1"]),
            "Let E be the elliptic curve y^2 + x*y + (1 + √5)/2*y = x^3 - x^2 + (-1 - √5)*x + (1 + √5)/2 over Q(√5). \
             Then E has complex multiplication by the order of discriminant -15. That order is Z[(1 + √-15)/2], of conductor 1 \
             and class number 2, and j(E) = j(τ) for τ = (1 + √-15)/2. In short, E has CM by discriminant -15."
        );
    }

    #[test]
    fn the_sign_of_a_radical_is_that_of_the_root() {
        for (field, roots) in [
            ("3*a^2 - 2*a - 4", ["(1 - √13)/3", "(1 + √13)/3"]),
            ("a^2 + 2*a + 19", ["-1 + 3*√-2", "-1 - 3*√-2"]),
        ] {
            for (embedding, root) in ["1", "2"].into_iter().zip(roots) {
                let words = statement(&["invert", "a", "--field", field, "--embedding", embedding]);
                assert!(words.starts_with(&format!("Let j₀ = {root}. Then")), "{words}");
            }
        }
    }

    #[test]
    fn a_root_is_named_unless_the_claim_holds_for_all() {
        let starts = |question: &[&str], start: &str| {
            let words = statement(question);
            assert!(words.starts_with(start), "{words}");
        };
        starts(&["cm", "--curve", "[a, 1]", "--field", "a^3 - 2"], "Let a be any root of x^3 - 2.");
        starts(
            &["invert", "a", "--field", "a^3 - 2", "--embedding", "1"],
            "Let a be the root of x^3 - 2 with |a - 1.259921049",
        );
        // The other root of this product is 1728, which has CM.
        let product = "(x^3 - 10^30)*(x - 1728) + (x - 1728)";
        starts(&["cm", "--poly", product, "--irreducible"], "Let j₀ be the root of x^4");
        // The least degree is 2 for two of the pairs of roots, and 6 for the others.
        starts(
            &["isogeny", "polclass(-15)", "polclass(-60)", "--embedding", "1,1"],
            "Let j₁ be the root (-191025 - 85995*√5)/2 of",
        );
    }

    #[test]
    #[ignore = "needs GP"]
    fn pari_agrees_with_the_order_and_the_point() {
        let formula = |text: &str| {
            let (start, radicand) = text.split_once('√').unwrap_or((text, ""));
            let end = radicand.find([')', '/']).unwrap_or(radicand.len());
            let whole = if radicand.is_empty() {
                start.into()
            } else {
                format!("{start}sqrt({}){}", &radicand[..end], &radicand[end..])
            };
            whole.replace('i', "I")
        };
        let mut script = String::from("default(realprecision, 100);\n");
        let discriminants: Vec<i32> = (-120..0).filter(|d: &i32| d.rem_euclid(4) < 2).collect();
        for d in &discriminants {
            let words = statement(&["cm", "--poly", &format!("polclass({d})")]);
            let order = formula(words.split_once("is Z[").unwrap().1.split_once(']').unwrap().0);
            let tau = formula(words.rsplit_once("τ = ").unwrap().1.split_once('.').unwrap().0);
            script += &format!(
                "t = {order}; H = polclass({d}); print(abs((t - conj(t))^2 - ({d})) < 1e-90 && vecmin(abs(polroots(H) - vectorv(poldegree(H), k, ellj({tau})))) < 1e-40)\n"
            );
        }
        assert_eq!(gp(&script), "1\n".repeat(discriminants.len()));
    }
}
