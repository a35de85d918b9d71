//! Isogenies and CM over the base field.
#![cfg(feature = "prove")]

mod common;

use common::{gp, jcert, proved, refused, text};
use serde_json::{Value, json};

fn over(field: &str, first: &str, second: &str) -> Value {
    let field = ["--field", field].into_iter().filter(|_| !field.is_empty());
    let question = ["isogeny", first, second, "--over-field"].into_iter().chain(field);
    proved(&question.collect::<Vec<_>>()).0
}

#[test]
fn a_twist_is_isomorphic_just_where_its_root_exists() {
    // The twists by d: quadratic, then quartic and sextic.
    for (first, second, fields) in [
        ("[1, 1]", "[4, 8]", ["a^2 - 3", "a^2 - 50"]),
        ("[1, 0]", "[3, 0]", ["a^2 - 3", "a^4 - 3"]),
        ("[0, 1]", "[0, 2]", ["a^3 - 2", "a^6 - 2"]),
    ] {
        let degrees = ["", fields[0], fields[1]].map(|field| over(field, first, second));
        assert_eq!(degrees.each_ref().map(|answer| answer["degree"].clone()), [0, 0, 1]);
        assert_eq!(degrees[0]["closure_degree"], 1);
        assert_eq!(degrees[2]["twists_are_isomorphic"], false);
    }
}

#[test]
fn a_curve_with_cm_is_isogenous_to_its_twist_by_the_cm_field() {
    // √D has the degree |D|, or |D|/4 for an even D, and is defined up to that twist.
    for (curve, twist, field, degree) in [
        ("[1, 0]", "[-4, 0]", "a^2 + 1", 2),
        ("[0, 1]", "[0, -27]", "a^2 + 3", 3),
        ("[-11, -14]", "[-11, 14]", "a^2 + 1", 4),
        ("[-35, 98]", "[-35*7^2, -98*7^3]", "a^2 + 7", 7),
        ("[-34790720, 78984748304]", "[-34790720*163^2, -78984748304*163^3]", "a^2 + 163", 163),
    ] {
        assert_eq!(over("", curve, twist)["degree"], degree, "{curve}");
        assert_eq!(over(field, curve, twist)["degree"], 1, "{curve}");
    }
}

#[test]
fn the_cm_is_defined_over_the_fields_that_hold_its_root() {
    for (curve, field, discriminant, defined) in [
        ("[1, 0]", "a^2 + 49", -4, true),
        ("[1, 0]", "a^2 - 2", -4, false),
        ("[1, 0]", "a^4 + 1", -4, true),
        ("[-15, 22]", "a^2 + a + 1", -12, true),
        ("y^2 = 4*x^3 - 4", "a^3 - 2", -3, false),
    ] {
        let question = ["cm", "--curve", curve, "--field", field, "--over-field"];
        let (answer, _) = proved(&question);
        assert_eq!(answer["discriminant"], discriminant);
        assert_eq!(answer["defined_over_field"], defined, "{curve} over {field}");
        let value = jcert(&[&question[..], &["--format", "gp"]].concat()).1;
        assert_eq!(value.trim(), (discriminant * i32::from(defined)).to_string());
    }
    assert_eq!(proved(&["cm", "--curve", "[1, 1]", "--over-field"]).0["verdict"], "not-cm");
}

#[test]
fn the_field_is_the_stated_one_and_the_theorem_names_it() {
    let question = ["isogeny", "[1, 1]", "[9, 27]", "--field", "a^2 - 5", "--over-field"];
    let (answer, certificate) = proved(&question);
    assert_eq!([&answer["field"], &answer["over_field"]], [&json!("a^2 - 5"), &json!(true)]);
    let certificate = jcert::Certificate::from_json(&certificate.to_string()).unwrap();
    let theorem = jcert::verify(&certificate).unwrap().to_string();
    assert!(theorem.contains("are not isogenous over Q(√5)"), "{theorem}");
}

#[test]
fn without_the_flag_the_report_says_that_it_is_over_the_closure() {
    for question in [&["isogeny", "[1, 1]", "[4, 8]"][..], &["cm", "--curve", "[1, 0]"]] {
        let report = jcert(question).1;
        assert!(report.lines().next().unwrap().ends_with("over the algebraic closure"), "{report}");
        assert!(report.contains("--over-field"), "{report}");
    }
}

#[test]
fn a_map_past_the_limit_is_refused_with_its_likely_degree() {
    let curves = ["[-34790720, 78984748304]", "[-34790720*163^2, -78984748304*163^3]"];
    refused(
        &["isogeny", curves[0], curves[1], "--field", "a^26 - 2", "--over-field"],
        "likely, and not proved, that the least degree over the field is 163",
    );
}

#[test]
fn a_table_about_equations_resumes_only_with_the_same_equations() {
    let folder = tempfile::tempdir().unwrap();
    let [table, out] = ["table.tsv", "out.jsonl"].map(|name| folder.path().join(name));
    for (rows, options) in [
        ("j1\tj2\n[1, 1]\t[4, 8]\n[1, 0]\t[-4, 0]\n", &["--over-field"][..]),
        ("curve\n[1, 1]\n[1, 0]\n", &["--ask", "periods"]),
    ] {
        let run = |rows: &str| {
            std::fs::write(&table, rows).unwrap();
            jcert(&[&["batch", text(&table), "--out", text(&out), "--resume"], options].concat()).0
        };
        assert_eq!(run(rows), 0);
        let whole = std::fs::read_to_string(&out).unwrap();
        std::fs::write(&out, &whole[..whole.len() - 50]).unwrap();
        assert_eq!((run(rows), std::fs::read_to_string(&out).unwrap()), (0, whole));
        // A twist has the same j, and is another question.
        assert_eq!(run(&rows.replace("[1, 1]", "[9, 27]")), 2);
        std::fs::remove_file(&out).unwrap();
    }
}

#[test]
fn a_question_needs_two_models_over_one_field() {
    let refuses =
        |first, second, cause| refused(&["isogeny", first, second, "--over-field"], cause);
    refuses("0", "[0, 1]", "a bare j-invariant has no model");
    refuses("[sqrt(2), 1]", "[sqrt(3), 1]", "no common base field");
    for closure in
        ["EllipticCurve(QQbar, [4, 8])", "[AA(4), 8]", "K = QQbar; EllipticCurve(K, [4, 8])"]
    {
        refuses("[1, 1]", closure, "not a number field");
    }
    refuses("ellinit(ellfromeqn(y^2 - 2*x^3 - 1))", "[0, 4]", "chooses one of its own");
    refused(&["isogeny", "[1, 1]", "[sqrt(2)^4, 8]", "--over-field", "--strict"], "are rational");
    refuses("[1.5, 1]", "[1, 1]", "must be exact");
    refused(&["cm", "1728", "--over-field"], "a bare j-invariant has no model");
    refused(&["isogeny", "[1, 1]", "[4, 8]", "--field", "a^65 - 2", "--over-field"], "64");
    let report = jcert(&["isogeny", "x^3 + y^3 = 1", "[0, -432]", "--over-field"]);
    assert!(format!("{report:?}").contains("Jacobian"), "{report:?}");
}

/// Confirms in GP what an answer says of two curves, which may have any Weierstrass equations.
const CONFIRM: &str = r#"
x; y; a;
side(E, X, Y) = Y^2 + E.a1*X*Y + E.a3*Y - X^3 - E.a2*X^2 - E.a4*X - E.a6;
isomorphic(G, E, F) = E.j == F.j && #nfroots(G, lift(if(!E.c4, x^6 - E.c6/F.c6, !E.c6, x^4 - E.c4/F.c4, x^2 - E.c6*F.c4/(E.c4*F.c6)))) > 0;
lands(E, F, map, x) = my([X, Y] = map(x)); side(F, X, Y) == polcoef(Y, 1, y)^2*side(E, x, y);
yes(G, E, F, k, map) = isomorphic(G, ellinit(ellisogeny(E, k, 1)), F) && lands(E, F, map, 101/7) && lands(E, F, map, -37/11);
no(G, E, F, p, r) = [ellap(ellinit(subst(lift(C[1..5]), a, r), p)) | C <- [E, F]];
"#;

#[test]
#[ignore = "needs GP"]
fn pari_confirms_the_kernels_the_maps_and_the_traces() {
    // PARI's isogeny classes, with each curve moved to a random model. Then the first is twisted.
    let script = r#"
setrand(26); x; y; a;
{
foreach([[a - 1, [0, -1, 1, -10, -20]], [a - 1, [1, 1, 1, -10, -10]], [a - 1, [1, 0, 1, 4, -6]], [a - 1, [0, 0, 1, 0, -7]],
    [a - 1, [1, 1, 1, -8, 6]], [a^2 - 50, [0, 0, 0, -1, 0]], [a^2 - a - 1, [1, a + 1, a, a, 0]], [a^3 - 2, [0, 0, 0, 0, 1]]], given,
  my(G = given[1], r = (() -> Mod(random(5) - 2 + (random(3) - 1)*a, G)/(random(2) + 1)), [class, degrees] = ellisomat(ellinit(given[2], if(poldegree(G) > 1, nfinit(G), 1)), , 1));
  my(moved = (C -> lift(ellchangecurve(ellinit(C*Mod(1, G)), [1 + random(3), r(), r(), r()])[1..5])));
  for(k = 1, #class, print(G, ";", moved(class[1]), ";", moved(class[k]), ";", degrees[1, k]));
  print(G, ";", moved([class[1][1]*7^2, class[1][2]*7^3]), ";", moved(class[#class]), ";", 0));
}"#;
    let (mut checks, mut expected) = (CONFIRM.to_owned(), String::new());
    for line in gp(script).lines() {
        let [field, first, second, degree] = line.split(';').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let answer = over(if field == "a - 1" { "" } else { field }, first, second);
        assert_eq!(answer["degree"].to_string(), degree, "{line}");
        let inside = |text: &str| format!("subst({text}, a, Mod(a, {field}))");
        let curves = format!("{field}, ellinit({}), ellinit({})", inside(first), inside(second));
        if degree == "0" {
            checks +=
                &format!("print(no({curves}, {}, {}));\n", answer["prime"], answer["residue"]);
            expected += &format!("[{}, {}]\n", answer["traces"][0], answer["traces"][1]);
        } else {
            let parts = [&answer["kernel_polynomial"], &answer["map"][0], &answer["map"][1]];
            let [kernel, x, y] = parts.map(|part| part.as_str().unwrap());
            let map = format!("x -> my(a = Mod(a, {field})); [{x}, {y}]");
            checks += &format!("print(yes({curves}, {}, {map}));\n", inside(kernel));
            expected += "1\n";
        }
    }
    assert!(expected.lines().count() > 50);
    assert_eq!(gp(&checks), expected);
}

#[test]
#[ignore = "needs GP"]
fn the_line_of_gp_in_a_report_gives_the_traces() {
    for field in ["Q", "a^2 - 50", "2*a^3 - 3"] {
        let question = ["isogeny", "[1, 1]", "[9, 27]", "--field", field, "--over-field"];
        let report = jcert(&question).1;
        let line = report.lines().find_map(|line| line.strip_prefix("  in GP")).unwrap();
        let traces = &proved(&question).0["traces"];
        assert_eq!(gp(line), format!("[{}, {}]\n", traces[0], traces[1]));
    }
}
