//! `jcert invert` against values of τ from PARI.
#![cfg(feature = "prove")]

mod common;

use common::{proved, refused, rows};
use rug::Float;
use serde_json::Value;

const PREC: u32 = 2400;

fn number(text: &str) -> Float {
    Float::with_val(PREC, Float::parse(text).unwrap())
}

/// The centre and the radius of an answer.
fn disc(answer: &Value) -> [Float; 3] {
    ["re", "im", "radius"].map(|key| number(answer["tau"][key].as_str().unwrap()))
}

/// The distance from the centre to τ, or to its image on the other side of the domain.
fn distance([re, im, _]: &[Float; 3], (x, y): (&Float, &Float)) -> Float {
    let norm = x.clone().square() + y.clone().square();
    let images = [
        (x.clone(), y.clone()),
        (x.clone() + 1, y.clone()),
        (x.clone() - 1, y.clone()),
        (-x.clone() / &norm, y / norm),
    ];
    images
        .into_iter()
        .map(|(x, y): (Float, Float)| (x - re).hypot(&(y - im)))
        .reduce(|a, b| a.min(&b))
        .unwrap()
}

#[test]
fn every_case_is_enclosed_as_closely_as_asked() {
    let mut regions = std::collections::BTreeSet::new();
    for row in rows(include_str!("cases/inversion.tsv")) {
        let (x, y) = (number(row[1]), number(row[2]));
        for bits in [16_u32, 53, 200, 2000] {
            let (answer, _) = proved(&["invert", row[0], "--bits", &bits.to_string()]);
            let found = disc(&answer);
            assert!(
                distance(&found, (&x, &y)) <= number("1e-70") + &found[2],
                "{row:?} at {bits}: {answer}"
            );
            assert!(found[2] <= x.clone().hypot(&y) >> bits, "{row:?} at {bits}: {answer}");
            if bits == 2000 {
                // Every case is resolved, so the side of the domain is too.
                assert!((x.clone() - &found[0]).abs() < 1e-69, "{row:?}: {answer}");
            }
            regions.insert(answer["region"].as_str().unwrap().to_owned());
        }
    }
    assert_eq!(
        Vec::from_iter(regions),
        ["at-i", "at-rho", "compact", "large", "near-i", "near-rho"]
    );
}

#[test]
fn a_point_just_inside_an_edge_stays_on_its_side() {
    // Im j > 0 on the left half of the domain, and Im j < 0 on the right half.
    for real in ["-3375", "-1", "-10^20", "1", "1000", "1727"] {
        for (sign, negative) in [("+", true), ("-", false)] {
            for (exponent, bits) in
                [(14, "200"), (14, "1300"), (19, "1300"), (50, "400"), (50, "1300")]
            {
                let j = format!("{real} {sign} 10^-{exponent}*I");
                let [re, ..] = disc(&proved(&["invert", &j, "--bits", bits]).0);
                assert!(re.is_sign_negative() == negative && re.abs() < 0.5, "{j} at {bits}");
            }
        }
    }
}

#[test]
fn each_region_takes_the_papers_steps() {
    let cases = [
        ("153556001", "phi2-large"),
        ("1728 + 10^-20", "phi2-near-i"),
        ("10^-30*I", "phi2-near-rho"),
        ("1728*I", "j"),
    ];
    for (j, first) in cases {
        let (_, certificate) = proved(&["invert", j, "--bits", "200"]);
        assert_eq!(certificate["trace"][0]["function"], first, "{j}");
    }
}

#[test]
fn the_ladder_passes_the_double_root() {
    // j((1 + √-15)/4) exactly, and its mirror image through a tiny imaginary part.
    let j = "(-191025 + 85995*sqrt(5))/2";
    let found = disc(&proved(&["invert", j, "--bits", "2200"]).0);
    assert!(distance(&found, (&number("0.25"), &(number("15").sqrt() / 4))) <= found[2]);
    assert!(found[2] <= number("1") >> 2200);
    let left = disc(
        &proved(&["invert", "632.83286254720747135344482127304993 + 10^-30*I", "--bits", "2200"]).0,
    );
    assert!((left[0].clone() + 0.25_f64).abs() < 1e-30);
}

#[test]
fn digits_set_the_radius_and_a_decimal_is_said_to_be_exact() {
    let (answer, _) = proved(&["invert", "-3375.0", "--digits", "300"]);
    let found = disc(&answer);
    assert!(distance(&found, (&number("0.5"), &(number("7").sqrt() / 2))) <= found[2]);
    assert!(found[2] <= number("1e-300"));
    assert!(answer["notes"][0].as_str().unwrap().contains("taken as exact"));
    assert_eq!(proved(&["invert", "-3375"]).0["notes"], Value::Null);
}

#[test]
fn bad_input_is_named() {
    refused(&["invert", "17 28 +"], "^");
    refused(&["invert", "1/(3 - 3)"], "division by zero");
    refused(&["invert", "[5 +/- 1000]"], "too wide");
    refused(&["invert", "[0 +/- 1]"], "too wide");
    refused(&["invert", "1", "--bits", "5000000"], "from 1 to 4194304 bits");
    refused(&["invert", "1", "--digits", "4000000000"], "from 1 to 4194304 bits");
    refused(&["invert", "1", "--embedding", "2"], "no embeddings");
}

#[test]
#[ignore = "needs a minute"]
fn a_million_bits_in_every_region() {
    // 2i and i√3 are exact; the others are judged by the checker and by their first digits.
    let (answer, _) = proved(&["invert", "54000", "--bits", "1000000"]);
    let im =
        Float::with_val(1_000_100, Float::parse(answer["tau"]["im"].as_str().unwrap()).unwrap());
    assert!((im - Float::with_val(1_000_100, 3).sqrt()).abs() < number("1") >> 1_000_000);
    let wanted = ["0", "1728", "3*10^9 + 4*10^9*I", "1728 + 10^-15*(1 + 2*I)", "10^-25*(2 + I)"];
    for row in rows(include_str!("cases/inversion.tsv")).filter(|row| wanted.contains(&row[0])) {
        let found = disc(&proved(&["invert", row[0], "--bits", "1000000"]).0);
        assert!(distance(&found, (&number(row[1]), &number(row[2]))) < 1e-69);
        assert!(found[2] < number("1") >> 1_000_000);
    }
}

#[test]
#[ignore = "needs valgrind"]
fn no_leak_or_invalid_access_in_any_region() {
    let inputs =
        ["3*10^9 + 4*10^9*I", "1728*I", "1728 + 10^-15*(1 + 2*I)", "10^-25*(2 + I)", "1728", "0"];
    let others: [&[&str]; 3] = [
        &["cm", "--poly", "@certs/h199.txt"],
        &["cm", "--curve", "[1, a, 0, 3*a - 7, 5]", "--field", "a^2 - a - 1"],
        &["isogeny", "0", "146329141248*sqrt(5) - 327201914880", "--max-degree", "9"],
    ];
    let inversions = inputs.map(|j| vec!["invert", j, "--bits", "3000"]);
    for arguments in inversions.iter().map(Vec::as_slice).chain(others) {
        // Threads that are still parked at exit show as "possibly lost", so only `invert` counts those.
        let kinds = if arguments[0] == "invert" {
            "definite,indirect,possible"
        } else {
            "definite,indirect"
        };
        let mut valgrind = std::process::Command::new("valgrind");
        valgrind.args([
            "--error-exitcode=99",
            "--leak-check=full",
            &format!("--errors-for-leak-kinds={kinds}"),
        ]);
        let (status, _, report) =
            common::finish(valgrind.arg(common::JCERT).args(arguments).current_dir(common::ROOT));
        assert_eq!(status, 0, "{arguments:?}: {report}");
    }
}
