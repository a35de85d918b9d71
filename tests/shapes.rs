//! Tables in the layouts that people publish, and the options that describe them.
#![cfg(feature = "prove")]

mod common;

use common::{jcert, text};
use serde_json::Value;

/// The exit status, the answers as JSON, and standard error.
fn batch(table: &str, options: &[&str]) -> (i32, Vec<Value>, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, table).unwrap();
    let (status, stdout, stderr) =
        jcert(&[&["batch", text(file.path()), "--json"], options].concat());
    (status, stdout.lines().map(|line| line.parse().unwrap()).collect(), stderr)
}

fn discriminants(answers: &[Value]) -> Vec<i64> {
    answers.iter().map(|answer| answer["discriminant"].as_i64().unwrap_or(1)).collect()
}

/// The options on the last line of a message that has any.
fn printed_options(stderr: &str) -> Vec<&str> {
    let start = stderr.rfind("--columns '").unwrap_or_else(|| panic!("{stderr}"));
    stderr[start..].lines().next().unwrap().split(' ').map(|word| word.trim_matches('\'')).collect()
}

#[test]
fn every_public_layout_is_answered_or_gets_a_message() {
    for line in include_str!("cases/layouts.jsonl").lines() {
        let case: Value = line.parse().unwrap();
        let options: Vec<_> =
            case["options"].as_array().unwrap().iter().map(|word| word.as_str().unwrap()).collect();
        let (status, answers, stderr) = batch(case["text"].as_str().unwrap(), &options);
        let is_right = status == 0 && case["discriminants"] == Value::from(discriminants(&answers));
        assert!(
            is_right || case["need"] == "safe" && status == 2 && answers.is_empty(),
            "{line}: {answers:?}{stderr}"
        );
    }
}

/// Each table has j = 1728, −3375 and 8000, or curves or polynomials with those.
#[rustfmt::skip]
const DESCRIBED: &[(&str, &str)] = &[
    ("label,j", "  1     1728\n  2    -3375\n 10     8000\n"),
    (",j", "- 1728\n- -3375\n- 8000\n"),
    ("j", "1728 -4\n-3375 -7\n8000 -8\n"),
    ("j", "values\n1728,x\n-15^3,y\n20^3,z\n"),
    ("expected,poly", "D H_D(x)\n-4 x - 1728\n-7 x + 3375\n-8 -x + 8000\n"),
    ("expected,,poly", "-4: 1: x - 1728\n-7: 1: x + 3375\n-8: 1: x - 8000\n"),
    ("label,curve,expected", "a [0, 0, 0, 1, 0] -4\nb [1, -1, 0, -2, -1] -7\nc [0, 4, 0, 2, 0] -8\n"),
    ("label,curve", "a,0;0;0;1;0\nb,1; -1; 0; -2; -1\nc,[0;4;0;2;0]\n"),
    ("label,curve,expected", "a;0;0;0;1;0;-4\nb;1;-1;0;-2;-1;-7\nc;0;4;0;2;0;-8\n"),
    ("label,curve", "a|0,0,0,1,0\nb|1,-1,0,-2,-1\nc|0 4 0 2 0\n"),
    ("label,label,a1,a2,a3,a4,a6", "N # a1 a2 a3 a4 a6 r\n64 a 0 0 0 1 0 0\n49 a 1 -1 0 -2 -1 0\n256 a 0 4 0 2 0 1 [-1:1:1]\n"),
    ("a4,a6", "1,0\n-35,98\n-30,56\n"),
    ("label,j", "// a comment\n% another\n'a, b', 1728\n\"c, \"\"d\"\"\" , '-3375'\nf(1,2), 8000\n"),
    (",j,", ":(,1728,:)\nx,-3375,(\ny,8000,)\n"),
    (",label,j", "| name | value |\n|------|------:|\n| a | 1728 |\n| b | -3375 |\n| c | 8000 |\n"),
    ("expected,j", "$D$ & $j(\\tau)$ \\\\ \\hline\n-4 & $12^3$ \\\\\n\\hline\n-7 & $-15^3$ \\\\\n-8 & $2^6 \\cdot 5^3$\n"),
    ("expected,j", "data := [\n<-4, 1728>,\n<-7, -3375>,\n<-8, 8000>\n];\n"),
    ("expected,curve", "[[-4, [1, 0]], [-7, [-35, 98]], [-8, [-30, 56]]]\n"),
    ("expected,j", "{[\\\n[-4, 1728],\\\n[-7, -3375],\\\n[-8, 8000]]};\n"),
    ("expected,j", "{{-4, 1728},\n {-7, -3375}, {-8, 8000}}\n"),
    ("expected,poly", "-4 -3456 + 2 x\n-7 6750 + 2 x\n-8 -24000 + 3 x\n"),
    ("expected,j", "\\begin{tabular}{rr}\n-4 & 1728 \\\\\n-7 & -3375 \\\\\n-8 & 8000\n\\end{tabular}\n"),
    ("label,j", "(a, 1728),\n(b, -3375),\n(c, 8000)\n"),
    ("field,curve", "2.0.4.1 0,0;0,0;0,0;0,1;0,0\n2.2.5.1 0,0;0,0;0,0;-35,0;98,0\n2.2.5.1 0;4;0;2;0\n"),
];

#[test]
fn naming_the_columns_describes_a_table_and_the_summary_gives_the_rest() {
    for (columns, table) in DESCRIBED {
        let (status, answers, stderr) = batch(table, &["--columns", columns]);
        assert_eq!((status, discriminants(&answers)), (0, vec![-4, -7, -8]), "{table}{stderr}");
        if stderr.contains("was read as") {
            let again = batch(table, &printed_options(&stderr));
            assert_eq!((again.0, &again.1), (0, &answers), "{table}{stderr}{}", again.2);
            assert!(!again.2.contains("was read as"), "{}", again.2);
        }
    }
}

#[test]
fn a_table_that_is_not_described_is_never_misread() {
    let others = [
        "[-4, 1728]\n[-7, -3375]\n",
        "1 -3375\n2 -32768\n",
        "-3375 -7\n",
        "1;1728\n2;8000\n",
        "1 -15^3\n2 -32^3\n",
        "-7 x + 3375\n-8 x - 8000\n",
        "1\t-3375\n2\t-32768\n",
    ];
    for table in DESCRIBED.iter().map(|(_, table)| *table).chain(others) {
        let (status, answers, stderr) = batch(table, &[]);
        let is_quiet = |answer: &Value| answer["verdict"].is_string() && answer["notes"].is_null();
        let wrong: Vec<_> = answers
            .iter()
            .filter(|answer| {
                is_quiet(answer) && !matches!(answer["discriminant"].as_i64(), Some(-4 | -7 | -8))
            })
            .collect();
        assert!(
            wrong.is_empty() && (status == 0 || stderr.contains("error: ")),
            "{table}{wrong:?}"
        );
    }
    // The shape was settled by the first line, and a later line that breaks it is a bad row.
    let (status, answers, _) = batch("1728\n2 -3375\n- 8000\n8000\n", &[]);
    assert_eq!((status, discriminants(&answers)), (2, vec![-4, 1, 1, -8]));
}

#[test]
fn a_refusal_shows_the_cells_and_options_that_work() {
    for (table, shown) in [
        ("1 1728\n2 -3375\n3 8000\n", "line 2: `2`  `-3375`"),
        ("- 1728\n- -3375\n- 8000\n", "line 1: `-`  `1728`"),
        (
            "Some curves\nid:model:rank\np:[1,0]:0\nq:[0,0,0,-35,98]:0\nr:[0,4,0,2,0]:1\n"
                .replace("[1,0]", "[0,0,0,1,0]")
                .leak(),
            "line 3: `p`",
        ),
        ("4 x - 1728\n7 x + 3375\n8 x - 8000\n", "`x - 1728`"),
        // No one coefficient of a curve may be offered as its j.
        ("name,a1,a2,a3,a4,a5\np,0,0,0,1,0\nq,1,-1,0,-2,-1\nr,0,1,0,-3,1\n", "`a5`"),
        ("64,a,1,0,0,0,1,0,2\n49,a,1,1,-1,0,-2,-1,2\n256,a,1,0,1,0,-3,1,2\n", "`256`"),
    ] {
        let (status, answers, stderr) = batch(table, &[]);
        assert!(status == 2 && answers.is_empty() && stderr.contains(shown), "{table}{stderr}");
        let (status, answers, again) = batch(table, &printed_options(&stderr));
        assert_eq!((status, discriminants(&answers)), (0, vec![-4, -7, -8]), "{stderr}{again}");
    }
}

#[test]
fn a_header_may_have_spaces_a_name_or_the_a_invariants() {
    for table in [
        "name   j      rank\np      1728   0\nq      -3375  0\n",
        "Values of j\n\nname:j\np:1728\nq:-3375\n",
        "# name j\np 1728\nq -3375\n",
        "// name | a4 | a6\np | 1 | 0\nq | -35 | 98\n",
        "name,a1,a2,a3,a4,a6\np,0,0,0,1,0\nq,1,-1,0,-2,-1\n",
        "label,name,a4,j\np,x,5,1728\nq,y,5,-3375\n",
    ] {
        let (status, answers, stderr) = batch(table, &[]);
        assert_eq!(
            (status, discriminants(&answers), &answers[1]["label"]),
            (0, vec![-4, -7], &"q".into()),
            "{table}{stderr}"
        );
        assert_eq!(batch(table, &printed_options(&stderr)).1, answers, "{stderr}");
    }
}

#[test]
fn cells_that_may_have_slipped_make_a_row_bad() {
    for (options, table) in [
        (&["--columns", "label,j"][..], "a,1728\nb,8,000\nc,-3375\n"),
        (&["--columns", "label,poly"], "a x-1728\nb x^2 +191025*x -121287375\nc x+3375\n"),
        (&["--columns", "label,poly"], "a x-1728 4\nb x -8000\nc x+3375 7\n"),
        (&["--columns", "label,j,expected"], "a 1728 -4\n8000 -8\nc -3375 -7\n"),
        (&["--columns", "label,poly,"], "a x-1728 p\nb x^2 +191025*x -121287375\nc x+3375 q\n"),
        (&["--columns", "label,j"], "a 1728 p\nb -884 736\nc -3375 q\n"),
        (&["--columns", "label,j"], "a 1728 p\nb 2^6 5^3\nc -3375 q\n"),
        (&["--columns", "j"], "1728,p\n-884,736\n-3375,q\n"),
        (&["--columns", "re,im"], "1728,0\n0,-8000i\n-3375,0\n"),
        (&["--columns", "a4,a6"], "1,0\n5,\n-35,98\n"),
    ] {
        let (status, answers, stderr) = batch(table, options);
        assert_eq!((status, discriminants(&answers)), (2, vec![-4, 1, -7]), "{table}{stderr}");
    }
    for (options, cause) in [
        (&["--columns", "label,j"][..], "do not fit"),
        (&["--columns", "label,value"], "`value` is no column"),
        (&["--columns", "label,a4"], "no column holds the input"),
        (&["--columns", "label,j,label,j"], "given twice"),
        (&["--columns", "j,jinv"], "given twice"),
        (&["--delimiter", "ab"], "one character"),
        (&["--skip", "9"], "no rows"),
    ] {
        let (status, answers, stderr) = batch("a;1728,5\nb;-3375,25\n", options);
        assert!(
            status == 2 && answers.is_empty() && stderr.contains(cause),
            "{options:?}: {stderr}"
        );
    }
}

#[test]
fn a_described_table_takes_every_question_and_is_sharded_and_resumed() {
    let table = "Made in 2026 by a program\n1 0 54000\n2 1728 287496\n3 -3375 8000\n";
    for (ask, columns, verdict) in [
        ("isogeny", "label,j1,j2", "isogenous"),
        ("qcurve", "label,j", "q-curve"),
        ("identify", "label,,j", "match"),
        ("invert", "label,,j", "enclosed"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let out = folder.path().join("out.jsonl");
        let options = [
            "--skip",
            "1",
            "--columns",
            columns,
            "--ask",
            ask,
            "--shard",
            "1/2",
            "--out",
            text(&out),
        ];
        let (status, answers, stderr) = batch(table, &options);
        assert_eq!(
            (status, answers.len(), &answers[0]["verdict"], &answers[1]["line"]),
            (0, 2, &verdict.into(), &4.into()),
            "{stderr}"
        );
        let whole = std::fs::read_to_string(&out).unwrap();
        std::fs::write(&out, &whole[..whole.len() - 20]).unwrap();
        let (status, _, stderr) = batch(table, &[&options[..], &["--resume"]].concat());
        assert!(status == 0 && stderr.contains("1 kept"), "{stderr}");
        assert_eq!(std::fs::read_to_string(&out).unwrap(), whole);
    }
}

#[test]
fn classpoly_files_are_a_row_each_and_expect_their_discriminant() {
    let [d8, d15] = [
        "I=0\nD=-8\n-8000*X^0 + \n1*X^1\n",
        "I=0\nD=-15\n-121287375*X^0 + \n191025*X^1 + \n1*X^2\n",
    ];
    let (status, answers, stderr) = batch(&[d8, "\n", d15].concat(), &[]);
    assert!(
        status == 0
            && discriminants(&answers) == [-8, -15]
            && stderr.contains("2 of 2 as expected"),
        "{stderr}"
    );
    assert_eq!(batch(&d8.replace("D=-8", "D=-7"), &[]).0, 1);
    let (status, answers, stderr) =
        batch(&[&d15.replace("-15", "-15\nP=59"), &d8.replace("I=0", "I=6"), d8].concat(), &[]);
    assert!(
        status == 2
            && discriminants(&answers) == [1, 1, -8]
            && stderr.contains("P=59")
            && stderr.contains("--invariant"),
        "{stderr}"
    );
}

#[test]
fn a_failed_run_with_no_certificate_leaves_the_file_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.jsonl");
    let run = |table, more: &[&str]| {
        (
            batch(table, &[&["--out", text(&out)], more].concat()).0,
            std::fs::read_to_string(&out).ok(),
        )
    };
    assert_eq!(run("j\nfoo\n", &[]), (2, None));
    let (_, earlier) = run("j\n1728\n8000\n", &[]);
    assert_eq!(run("j\nfoo\n[0, 0]\n", &[]), (2, earlier.clone()));
    assert_eq!(run("1 1728\n", &[]), (2, earlier.clone()));
    assert_eq!(
        run("j\nfoo\n1728\n", &[]),
        (2, earlier.unwrap().split_inclusive('\n').next().map(Into::into))
    );
    assert_eq!(run("j\n1728\n", &["--shard", "2/2"]), (0, Some(String::new())));
}
