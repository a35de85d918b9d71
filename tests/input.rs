//! Curves and field elements on the command line, as they are pasted.
#![cfg(feature = "prove")]

mod common;

use common::jcert;
use serde_json::{Value, json};
use std::fs;

/// The GP value that `cm` prints, and its certificates, which must verify.
fn decide(arguments: &[&str]) -> (String, Vec<Value>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.jsonl");
    let out = path.to_str().unwrap();
    let (status, stdout, stderr) =
        jcert(&[&["cm", "--format", "gp", "--out", out], arguments].concat());
    assert_eq!(status, 0, "{arguments:?}: {stderr}");
    assert_eq!(jcert(&["verify", out]).0, 0, "{arguments:?}");
    let text = fs::read_to_string(path).unwrap();
    (stdout.trim().into(), text.lines().map(|line| serde_json::from_str(line).unwrap()).collect())
}

#[test]
fn pasted_values_get_their_discriminants() {
    let cases: &[(&[&str], &str)] = &[
        (&["−2¹⁵"], "-11"),
        (&["-640320**3"], "-163"),
        (&["-2625374126\\\n    40768000"], "-163"),
        (&["146329141248√5 − 327201914880"], "-75"),
        (&["Mod(146329141248*y - 327201914880, y^2 - 5)"], "-75"),
        (&["146329141248*$.1 - 327201914880", "--field", "$.1^2 - 5"], "-75"),
        (&[r"\frac{-191025 + 85995 \theta^{2}}{2}", "--field", "x^4 - 5"], "-15"),
        (&["731645706240t - 327201914880", "--field", "5t^2 - 1"], "-75"),
        (&["1728+0j"], "-4"),
        (&["1728*I"], "0"),
        (&["8.000 E3", "--exact"], "-8"),
        (&["5.4*^4", "--exact"], "-12"),
        (&["--curve", "y^2 + y = x^3 - x^2 - 10x - 20"], "0"),
        (&["--curve", "y² + xy = x³ − x² − 2x − 1"], "-7"),
        (&["--curve", "y^2 = 4x^3 - 120x - 224"], "-8"),
        (&["--curve", "ellinit([0, 0, 1, -2174420, 1234136692])"], "-163"),
        (&["--curve", "[-35a^2, 98a^3]", "--field", "3a^4 - a - 1"], "-7"),
        (&["--poly", "(j + 3375)^2 (j^2 + 191025j - 121287375)(j - 1)"], "[0, -7, -15]"),
    ];
    for (arguments, expected) in cases {
        assert_eq!(decide(arguments).0, *expected, "{arguments:?}");
    }
}

#[test]
fn the_claim_holds_the_curve_itself() {
    let (_, certificates) = decide(&["--curve", "y^2 + axy = x^3 - 1/2", "--field", "2a^2 - 3"]);
    let input = &certificates[0]["claim"]["input"];
    assert_eq!(input["root"]["polynomial"], json!(["-3", "0", "2"]));
    assert_eq!(input["j"]["a_invariants"], json!([["0", "1"], ["0"], ["0"], ["0"], ["-1/2"]]));
}

#[test]
fn invert_takes_curves_and_asks_which_embedding() {
    let imaginary_part = |arguments: &[&str]| {
        let (status, stdout, stderr) = jcert(&[&["invert", "--json"], arguments].concat());
        assert_eq!(status, 0, "{stderr}");
        let answer: Value = serde_json::from_str(&stdout).unwrap();
        answer["tau"]["im"].as_str().unwrap().parse::<f64>().unwrap()
    };
    assert!((imaginary_part(&["--curve", "y^2 = x^3 - 11x - 14"]) - 2.0).abs() < 1e-12);

    // The two roots of the class polynomial of −15, at the forms [1, 1, 4] and [2, 1, 2].
    let j = ["(-191025 + 85995a)/2", "--field", "a^2 - 5"];
    let (status, _, stderr) = jcert(&[&["invert"], &j[..]].concat());
    assert!(status == 2 && stderr.contains("--embedding"), "{stderr}");
    let mut heights = ["1", "2"].map(|k| imaginary_part(&[&j[..], &["--embedding", k]].concat()));
    heights.sort_by(f64::total_cmp);
    let root = 15f64.sqrt();
    assert!((heights[0] - root / 4.0).abs() < 1e-12 && (heights[1] - root / 2.0).abs() < 1e-12);
    assert!((imaginary_part(&["(-191025 + 85995√5)/2"]) - root / 4.0).abs() < 1e-12);
}

#[test]
fn a_value_may_be_a_file_in_any_usual_encoding() {
    let text = "\u{feff}x² + 191025x\r\n    − 1212\\\r\n87375\r\n";
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("f.txt");
    let argument = format!("@{}", path.display());
    for bytes in [text.into(), text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>()]
    {
        fs::write(&path, bytes).unwrap();
        assert_eq!(decide(&["--poly", &argument]).0, "-15");
    }
    fs::write(&path, b"x\xb2 + 1").unwrap();
    assert!(jcert(&["cm", "--poly", &argument]).2.contains("save it as UTF-8"));
    fs::File::create(&path).unwrap().set_len((1 << 28) + 1).unwrap();
    assert!(jcert(&["cm", "--poly", &argument]).2.contains("past the limit"));
}

#[test]
fn bad_input_is_named_and_gets_status_two() {
    let cases: &[(&[&str], &str)] = &[
        (&["--curve", "y^2 = x^3 - 3x + 2"], "singular"),
        (&["--curve", "1728"], "a curve is expected"),
        (&["a", "--field", "a^4 + 4"], "is reducible"),
        (&["-2.62537E+17"], "--exact"),
        (&["1/2a", "--field", "a^2 - 5"], "write 1/2*a or 1/(2*a)\n  1/2a\n     ^\n"),
        (&["10^10^10"], "past the limit"),
        (&["--poly", "x^5000 - 1"], "past the limit of 4096"),
        (&["@no-such-file"], "cannot read `no-such-file`"),
    ];
    for (arguments, reason) in cases {
        let (status, stdout, stderr) = jcert(&[&["cm"], *arguments].concat());
        assert!(
            status == 2 && stdout.is_empty() && stderr.contains(reason),
            "{arguments:?}: {stderr}"
        );
    }
}

#[test]
fn every_pasted_case_is_answered_warned_of_or_refused() {
    // What each message must hold, by a part of the case's own description of it.
    let parts = [
        ("Klein", "Klein's J, which is j/1728, add --klein"),
        ("sqrt(21)", "a was taken as sqrt(21); the LMFDB's a is (1 + sqrt(21))/2"),
        ("sqrt(5)", "w was taken as sqrt(5); GP's w is (1 + sqrt(5))/2"),
    ];
    for line in include_str!("cases/pasted.jsonl").lines() {
        let case: Value = line.parse().unwrap();
        let arguments: Vec<_> =
            case["arguments"].as_array().unwrap().iter().map(|a| a.as_str().unwrap()).collect();
        if let Some(cause) = case["refuse"].as_str() {
            common::refused(&arguments, &cause.replace("use identify", "use `jcert identify`"));
            continue;
        }
        let (answer, _) = common::proved(&arguments);
        assert_eq!(answer["discriminant"], case["discriminant"], "{line}");
        let (_, _, stderr) = jcert(&[&arguments[..], &["--quiet", "--format", "gp"]].concat());
        match case["warn"].as_str() {
            None => assert_eq!(stderr, "", "{line}"),
            Some(cause) => {
                let part = parts
                    .iter()
                    .find(|(key, _)| cause.contains(key))
                    .map_or(cause, |found| found.1);
                assert!(
                    stderr.starts_with("warning: ") && stderr.contains(part),
                    "{line}: {stderr}"
                );
                assert!(answer["notes"][0].as_str().unwrap().contains(part), "{answer}");
            }
        }
    }
}

#[test]
fn every_text_that_was_once_misread_is_answered_or_gets_a_message() {
    for line in include_str!("cases/misread.jsonl").lines() {
        let case: Value = line.parse().unwrap();
        let arguments: Vec<_> =
            case["arguments"].as_array().unwrap().iter().map(|a| a.as_str().unwrap()).collect();
        let (status, stdout, stderr) = jcert(&[&arguments[..], &["--json"]].concat());
        let is_right = || stdout.parse::<Value>().unwrap()["discriminant"] == case["discriminant"];
        let passes = match case["need"].as_str().unwrap() {
            "answer" => status == 0 && stderr.is_empty() && is_right(),
            "safe" => status == 2 || stderr.starts_with("warning: ") || is_right(),
            word => stderr.contains(word),
        };
        assert!(passes, "{line}: {stdout}{stderr}");
    }
}

#[test]
fn strict_makes_each_warning_an_error() {
    let h15 = "x^2 + 191025*x - 121287375";
    for arguments in [
        &["cm", "3456//2"][..],
        &["cm", "--poly", "J - 1"],
        &["cm", "a", "--field", "QuadraticField(20)"],
        &["invert", "sqrt(5)", "--embedding", "1"],
        &["qcurve", "lambda = 2"],
        &["isogeny", h15, h15],
        &["isogeny", "Mod(a, a^2 - 5)", "Mod(b, b^2 - 5)"],
        &["identify", "8000"],
        &["identify", "tau = pi", "--error", "1e-9"],
        &["eval", "I + 1//2"],
    ] {
        let (status, _, warning) = jcert(arguments);
        assert!(status == 0 && warning.starts_with("warning: "), "{arguments:?}: {warning}");
        let (status, stdout, error) = jcert(&[arguments, &["--strict"]].concat());
        assert_eq!((status, &*stdout), (2, ""), "{arguments:?}");
        assert_eq!(error, warning.replace("warning:", "error: --strict allows no guess:"));
    }
    assert_eq!(decide(&["1728", "--strict"]).0, "-4");
}

#[test]
fn coordinates_are_on_the_powers_of_the_generator() {
    let cases: &[(&[&str], &str)] = &[
        (&["[632000, 282880]", "--field", "Q(sqrt(5))"], "-20"),
        (&["[632000, 141440]", "--field", "K.<a> = QuadraticField(20)"], "-20"),
        (&["[632000, 0, 282880]", "--field", "x^4 - 5"], "-20"),
        (&["[-3375]"], "-7"),
        (&["--curve", "[-35, 98]", "--field", "2.2.5.1"], "-7"),
        (&["--curve", "[[-35, -35], [98, 196]]", "--field", "2.2.5.1"], "-7"),
    ];
    for (arguments, expected) in cases {
        assert_eq!(
            decide(&[*arguments, &["--coordinates"]].concat()).0,
            *expected,
            "{arguments:?}"
        );
    }
    common::refused(&["cm", "[1, 2]", "--coordinates"], "give the field");
    common::refused(&["cm", "[-3, 2]", "--field", "2.2.5.1"], "add --coordinates");
}

#[test]
fn klein_scales_numbers_balls_and_polynomials() {
    assert_eq!(decide(&["1", "--klein"]).0, "-4");
    assert_eq!(decide(&["--poly", "(64J + 125)(27J - 125)", "--klein"]).0, "[-8, -7]");
    assert_eq!(
        decide(&["-1.95312500000000000000", "--klein", "--degree", "1", "--height", "4000"]).0,
        "-7"
    );
    let (answer, _) = common::proved(&["isogeny", "1", "(11/2)^3", "--klein", "--max-degree", "5"]);
    assert_eq!(answer["degree"], 2);
    common::refused(&["cm", "[0, 1]", "--klein"], "this is a curve");
}

#[test]
fn invert_uses_the_root_that_the_text_means() {
    let tau = |arguments: &[&str]| {
        let (answer, _) = common::proved(&[&["invert"], arguments].concat());
        ["re", "im"].map(|part| answer["tau"][part].as_str().unwrap().parse::<f64>().unwrap())
    };
    let is_near = |[x, y]: [f64; 2], [re, im]: [f64; 2]| (x - re).hypot(y - im) < 1e-12;
    let sentence =
        "Number Field in a with defining polynomial x^2 - 5 with a = -2.236067977499790?";
    assert!(is_near(tau(&["282880*a + 632000", "--field", sentence]), [0.5, 5f64.sqrt() / 2.0]));
    assert!(is_near(
        tau(&["282880*a + 632000", "--field", "QuadraticField(5)"]),
        [0.0, 5f64.sqrt()]
    ));
    let d108 = "31710790944000*2^(2/3) + 39953093016000*2^(1/3) + 50337742902000";
    assert!(is_near(tau(&[d108]), [0.0, 27f64.sqrt()]));
    // √2 is fixed and a is not, so two of the four roots are left.
    let (status, _, stderr) = jcert(&["invert", "a + sqrt(2)", "--field", "a^2 - 3"]);
    assert!(
        status == 2 && stderr.contains("--embedding") && stderr.lines().count() == 3,
        "{stderr}"
    );
    assert!(
        jcert(&["invert", "sqrt(5)", "--embedding", "1"])
            .2
            .starts_with("warning: --embedding chose a conjugate")
    );
}
