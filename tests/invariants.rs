//! `--invariant`, and class polynomials as their programs write them.
#![cfg(feature = "prove")]

mod common;

use common::{gp, jcert, proved, refused, text};

/// PARI's `polclass(-71, 1)`.
const WEBER_71: &str = "x^7 - x^6 - x^5 + x^4 - x^3 - x^2 + 2*x + 1";

#[test]
fn each_name_means_the_classical_function() {
    // f(i) = 2^(1/4), f₁(i) = f₂(i) = 2^(1/8), f(√−3) = 2^(1/3), f₁(√−2) = 2^(1/4), and λ(i) = 1/2.
    for (value, invariant, discriminant) in [
        ("2^(1/4)", "weber", -4),
        ("2^(1/3)", "Weber", -12),
        ("sqrt(2)", "weber", -28),
        ("1", "weber", -7),
        ("2^(1/8)", "weber1", -4),
        ("2^(1/4)", "weber1", -8),
        ("2^(1/8)", "weber2", -4),
        ("-640320", "gamma2", -163),
        ("1/2", "lambda", -4),
        ("lambda = (sqrt(2) - 1)^2", "lambda", -8),
        ("125/27", "klein", -8),
        ("3", "lambda", 0),
        ("-64", "(t + 256)^3/t^2", -4),
        ("1", "j = 4096*x^24/(x^2 + x) - 5423", -7),
        ("1/20", "x^-3", -8),
        ("1", "(x^2 - 1)/(x - 1) + 1726", -4),
        ("1", "((sqrt(2)*x)^24 - 16)^3/(sqrt(2)*x)^24", -28),
    ] {
        let (answer, _) = proved(&["cm", value, "--invariant", invariant, "--strict"]);
        assert_eq!(answer["discriminant"], discriminant, "{value} {invariant}");
    }
}

#[test]
fn the_report_and_the_theorem_name_the_j_that_was_certified() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let (_, report, _) =
        jcert(&["cm", "81", "--invariant", "(x + 256)^3/x^2", "--out", text(file.path())]);
    assert!(
        report.contains("38272753/6561") && report.contains("about j = (x + 256)^3/x^2"),
        "{report}"
    );
    assert!(jcert(&["verify", text(file.path())]).1.contains("j-invariant 38272753/6561"));
}

#[test]
fn every_command_takes_an_invariant() {
    let with = |arguments: &[&str], invariant| {
        proved(&[arguments, &["--invariant", invariant]].concat()).0
    };
    assert_eq!(with(&["isogeny", "12", "66"], "gamma2")["degree"], 2);
    assert_eq!(with(&["qcurve", "--poly", WEBER_71], "weber")["verdict"], "q-curve");
    assert_eq!(
        with(&["identify", "1.189207115002721066717499970560"], "weber")["discriminant"],
        -4
    );
    let bounded = [
        "cm",
        "[0.171572875253809902396622551580603842860656 +/- 1e-40]",
        "--degree",
        "1",
        "--height",
        "1e4",
    ];
    assert_eq!(with(&bounded, "lambda")["discriminant"], -8);
    // The roots keep their numbers: x = 1 − √2 is the first, and it has the greater j.
    let tau = |arguments: &[&str]| with(arguments, "-1000*x")["tau"].clone();
    let (first, own) = (
        tau(&["invert", "--poly", "x^2 - 2*x - 1", "--embedding", "1"]),
        tau(&["invert", "1 - sqrt(2)"]),
    );
    assert_eq!(first["im"].as_str().unwrap()[..30], own["im"].as_str().unwrap()[..30]);
}

#[test]
fn poles_and_unknown_functions_are_refused() {
    for (value, invariant, cause) in [
        ("0", "weber", "pole"),
        ("1", "lambda", "pole"),
        ("sqrt(2)", "1/(x^2 - 2)", "pole"),
        ("2", "webber", "`webber` is not known"),
        ("2", "f", "`f` is not known"),
        ("2", "x + y", "is not known"),
        ("2", "1728", "constant"),
        ("2", "x/x", "constant"),
        ("2", "1/(0/x)", "division by zero"),
        ("2", "sqrt(x)", "under a root"),
        ("2", "sqrt(2)*x", "rational"),
        ("2", "1.5*x", "must be exact"),
        ("2", "x^300", "limit of 256"),
        ("2^1000000", "weber", "limit"),
        ("[1, 0]", "weber", "this is a curve"),
    ] {
        refused(&["cm", value, "--invariant", invariant], cause);
    }
    refused(&["cm", "--poly", "x^3 - x", "--invariant", "lambda"], "pole");
    refused(&["invert", "[1.01 +/- 0.02]", "--invariant", "lambda"], "pole");
    refused(&["cm", "1", "--invariant", "weber", "--klein"], "--klein");
}

#[test]
fn class_polynomials_are_values() {
    for name in [
        "polclass(-23)",
        "polclass(-23, 0, y)",
        "hilbert_class_polynomial(-23)",
        "HilbertClassPolynomial(-23)",
    ] {
        let (_, certificate) = proved(&["cm", "--poly", name, "--strict"]);
        assert_eq!(
            certificate,
            proved(&["cm", "--poly", "x^3 + 3491750*x^2 - 5151296875*x + 12771880859375"]).1
        );
    }
    assert_eq!(
        proved(&["cm", "a", "--field", "K.<a> = NumberField(hilbert_class_polynomial(-20))"]).0["discriminant"],
        -20
    );
    for (call, cause) in [
        ("polclass(-22)", "0 or 1 modulo 4"),
        ("polclass(-71, 1)", "--invariant"),
        ("polclass(-10^20)", "limit"),
        ("polclass(-999999999)", "limit"),
    ] {
        refused(&["cm", "--poly", call], cause);
    }
}

#[test]
fn the_header_of_classpoly_is_honoured() {
    let file = |header: &str| format!("{header}\n-20*X^0 + \n1*X^1\n");
    assert_eq!(proved(&["cm", "--poly", &file("I=5\nD=-8"), "--strict"]).0["discriminant"], -8);
    assert_eq!(
        proved(&["cm", &file("I=77\nD=-8"), "--invariant", "x^3", "--strict"]).0["discriminant"],
        -8
    );
    refused(&["cm", "--poly", &file("I=77\nD=-8")], "--invariant");
    refused(&["cm", "--poly", &file("I=5\nD=-8\nP=101")], "modulo the prime 101");
    refused(&["cm", "--poly", "I=0\nD=-15\n-121287375*X^0 + \n191025*X^1 + \n"], "");
    let (status, stdout, stderr) = jcert(&["cm", "--poly", &file("I=0\nD=-8"), "--format", "gp"]);
    assert!((status, &*stdout) == (1, "0\n") && stderr.contains("expects -8"), "{stderr}");
}

#[test]
#[ignore = "needs gp"]
fn the_class_polynomials_of_pari_have_their_discriminants() {
    let files = gp(
        r#"{for(n = 7, 2000, if(n % 4 == 0 || n % 4 == 3, foreach([1, 2, 3, 4, 5, 8], i,
        f = iferr(polclass(-n, i), e, 0);
        if(f, print("I=", i, "\nD=", -n, "\n", strjoin(vector(#f, k, Str(polcoef(f, k - 1), "*X^", k - 1)), " + \n"))))))}"#,
    );
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, &files).unwrap();
    let (status, _, stderr) = jcert(&["batch", text(file.path()), "--strict"]);
    let count = files.matches("I=").count();
    assert!(
        status == 0 && count > 1000 && stderr.contains(&format!("{count} of {count} as expected")),
        "{stderr}"
    );
}

#[test]
#[ignore = "needs gp"]
fn the_polynomial_of_j_is_the_one_that_pari_finds() {
    let script = r#"setrand(1); r(n) = Pol(vector(n + 1, k, random(41) - 20 + 50*(k == 1)));
        {for(k = 1, 120, w = r(1 + random(6)); g = subst(r(random(4))/r(1 + random(3)), x, x^(1 + random(6)));
          g = [g, (x^24 - 16)^3/x^24, (x^6 + 16)^3/x^6, 256*(x^2 - x + 1)^3/(x^2 - x)^2, -3/7*x^2][max(1, k % 10 - 4)];
          h = iferr(minpoly(subst(g, x, Mod(x, w))), e, 0);
          if(h && polisirreducible(w), print(w, ";", g, ";", h)))}"#;
    let cases = gp(script);
    assert!(cases.lines().count() > 80);
    for case in cases.lines() {
        let [w, g, h] = case.split(';').collect::<Vec<_>>()[..] else { panic!("{case}") };
        assert_eq!(
            proved(&["cm", "--poly", w, "--invariant", g]).1,
            proved(&["cm", "--poly", h]).1,
            "{case}"
        );
    }
}
