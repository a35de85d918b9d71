//! `jcert cm`: verdicts, witnesses, approximations and bad input.
#![cfg(feature = "prove")]

mod common;

use common::{jcert, proved, refused, rows};
use serde_json::{Value, json};

const D15: &str = "-191657.83286254720747135344482127304993335798791739657732934";

#[test]
fn every_case_gets_paris_discriminant() {
    for row in rows(include_str!("cases/cm.tsv")) {
        let mut arguments = match row[0] {
            "poly" => vec!["cm", "--poly", row[1]],
            "curve" => vec!["cm", "--curve", row[1]],
            _ => vec!["cm", row[1]],
        };
        if !row[2].is_empty() {
            arguments.extend(["--field", row[2]]);
        }
        let (answer, expected) = (proved(&arguments).0, row[3].parse::<i64>().unwrap());
        assert_eq!(answer["discriminant"], expected, "{row:?}");
        assert_eq!(answer["verdict"], if expected == 0 { "not-cm" } else { "cm" });
    }
}

#[test]
fn clustered_roots_beside_a_singular_modulus_are_not_cm() {
    for polynomial in
        ["(x - 1728)^2 - 2/10^100", "(x - 8000)^2 + 2/10^300", "10^40*(x + 3375)^5 + 2"]
    {
        assert_eq!(proved(&["cm", "--poly", polynomial]).0["verdict"], "not-cm");
    }
}

#[test]
fn an_answer_describes_the_order() {
    let orders = [
        ("287496", [-16, -4, 2, 1]),
        ("-12288000", [-27, -3, 3, 1]),
        ("146329141248*sqrt(5) - 327201914880", [-75, -3, 5, 2]),
    ];
    for (j, expected) in orders {
        let (answer, _) = proved(&["cm", j]);
        let keys = ["discriminant", "fundamental_discriminant", "conductor", "class_number"];
        assert_eq!(keys.map(|key| answer[key].clone()), expected.map(Value::from));
    }
}

#[test]
fn the_papers_bounds_decide_the_rational_singular_moduli() {
    let moduli = rows(include_str!("cases/cm.tsv"))
        .filter(|row| row[0] == "j" && row[2].is_empty() && row[3] != "0");
    let mut count = 0;
    for row in moduli {
        let (answer, certificate) = proved(&["cm", row[1], "--bounds", "paper"]);
        assert_eq!(
            (answer["discriminant"].to_string().as_str(), &certificate["proof"]["bounds"]),
            (row[3], &json!("paper"))
        );
        count += 1;
    }
    assert_eq!(count, 13);
    // 300 log H (log log H)² + 200 = 164,181.69… for H = 262537412640768000.
    assert_eq!(proved(&["cm", "-262537412640768000"]).1["proof"]["paper_bits"], "164182");
    assert_eq!(
        proved(&["cm", "-262537412640768000 + 10^-30", "--bounds", "paper"]).0["verdict"],
        "not-cm"
    );
}

#[test]
fn the_proof_can_be_chosen() {
    let witness = |arguments: &[&str]| proved(&[&["cm"], arguments].concat()).0["witness"].clone();
    assert_eq!(witness(&["8000"]), "liouville");
    assert_eq!(witness(&["8000", "--proof", "class-polynomial"]), "class-polynomial");
    assert_eq!(witness(&["--poly", "@certs/h199.txt"]), "class-polynomial");
    assert_eq!(witness(&["--poly", "@certs/h199.txt", "--proof", "liouville"]), "liouville");
    let near_miss = include_str!("../certs/h199.txt").trim().to_owned() + " + 1";
    assert_eq!(witness(&["--poly", &near_miss, "--irreducible"]), "conjugate");
}

#[test]
fn undecided_names_enough_digits() {
    for start in [8, 20] {
        let bounds = ["--degree", "2", "--height", "12000"];
        let (status, stdout, _) = jcert(&[&["cm", &D15[..start], "--json"], &bounds[..]].concat());
        let answer: Value = serde_json::from_str(&stdout).unwrap();
        assert_eq!((status, &answer["verdict"]), (3, &json!("undecided")));
        let digits = answer["digits_needed"].as_u64().unwrap() as usize;
        let (answer, certificate) = proved(&[&["cm", &D15[..digits + 2]], &bounds[..]].concat());
        assert_eq!((&answer["discriminant"], &answer["conditional"]), (&json!(-15), &json!(true)));
        assert_eq!(certificate["claim"]["hypotheses"], json!({ "degree": "2", "height": "12000" }));
    }
}

#[test]
fn a_ball_too_wide_to_invert_is_undecided_and_gp_gets_no_verdict() {
    let (status, stdout, _) =
        jcert(&["cm", "[0 +/- 1]", "--degree", "1", "--log-height", "3", "--format", "gp"]);
    assert_eq!((status, stdout.as_str()), (3, "error(\"jcert: undecided\")\n"));
}

#[test]
fn bad_input_is_named() {
    refused(&["cm", "-3375.0"], "--exact");
    refused(&["cm", "-3375.0"], "--degree");
    refused(&["cm", "[8000 +/- 1e-9]"], "--degree");
    refused(&["cm", "8000.0", "--degree", "1"], "--height");
    refused(&["cm", "--poly", "x - x + 7"], "constant");
    refused(&["cm", "--poly", "(x - 1)^2", "--irreducible"], "repeated root");
    refused(
        &["cm", "8000.000", "--degree", "1", "--height", "7000"],
        "above the height to the power of the degree",
    );
    refused(&["cm", "0.000100000", "--degree", "2", "--height", "10"], "1/|j| is above the height");
    refused(&["cm", "1.000 + 2.000*I", "--degree", "1", "--height", "10"], "not real");
    refused(&["cm", "1001/1000", "--degree", "3", "--height", "100"], "above the height");
    refused(
        &[
            "cm",
            "632.83286254720747135344482127304993335798791739657732934",
            "--degree",
            "2",
            "--height",
            "1000",
        ],
        "-15",
    );
    refused(&["cm", "1.0", "--degree", "0", "--height", "10"], "at least 1");
    refused(&["cm", "1.0", "--degree", "1", "--height", "-3"], "at least 1");
    refused(&["cm", "1.0", "--degree", "5000", "--height", "10"], "limit");
    refused(&["cm", "1.0", "--degree", "1", "--log-height", "10^9"], "limit");
    refused(
        &["cm", D15, "--degree", "2", "--height", "12000", "--proof", "class-polynomial"],
        "exact input",
    );
    refused(
        &["cm", "--poly", "@certs/h199.txt", "--bounds", "paper", "--proof", "class-polynomial"],
        "Liouville",
    );
}

#[test]
#[ignore = "needs GP"]
fn threads_do_not_change_a_certificate() {
    let polynomial = common::gp("print(polclass(-30011))");
    let [one, two] =
        ["1", "2"].map(|threads| proved(&["cm", "--poly", &polynomial, "--threads", threads]));
    assert_eq!(one.0["discriminant"], -30011);
    assert_eq!(one, two);
}
