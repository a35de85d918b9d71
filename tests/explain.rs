//! `jcert explain`. It needs no prover.

mod common;

use common::{ROOT, finish, jcert, text};
use std::fs;
use std::process::Command;

const LABEL: &str = r#"}\end{proof} $x_1^2 & #% \input{secret} é√ ~ </text><script>'""#;

/// `explain` on certificates from `certs/v1`, the first with the awkward label.
fn explain(names: &[String], format: &str) -> (i32, String, String) {
    let contents: String = names
        .iter()
        .map(|name| fs::read_to_string(format!("{ROOT}/certs/v1/{name}")).unwrap())
        .collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(
        &file,
        contents.replacen('{', &format!("{{\"label\":{},", serde_json::json!(LABEL)), 1),
    )
    .unwrap();
    jcert(&["explain", text(file.path()), "--format", format])
}

fn all_names() -> Vec<String> {
    let entries = fs::read_dir(format!("{ROOT}/certs/v1")).unwrap();
    let mut names: Vec<_> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    for folder in ["isogeny", "q-curve", "identify", "eval", "over-field", "periods"] {
        let entries = fs::read_dir(format!("{ROOT}/certs/{folder}")).unwrap();
        names.extend(
            entries.map(|entry| format!("../{folder}/{}", entry.unwrap().file_name().display())),
        );
    }
    names.sort();
    names
}

#[test]
fn proofs_read_as_they_should() {
    for name in ["cm-liouville", "not-cm-approximation", "isogenous-embeddings"] {
        insta::assert_snapshot!(name, jcert(&["explain", &format!("certs/v1/{name}.json")]).1);
    }
}

#[test]
fn a_proof_for_a_paper_needs_no_knowledge_of_jcert() {
    for name in all_names() {
        let path = format!("certs/v1/{name}");
        let latex = jcert(&["explain", &path, "--format", "latex"]).1;
        // Written whole, this polynomial alone would take more than a page.
        let is_long = name.ends_with("none-by-a-trace.jsonl");
        for (statement, _) in latex
            .split("\\begin{proposition}")
            .skip(1)
            .flat_map(|rest| rest.split_once("\\end{proposition}"))
        {
            assert!(
                (is_long || !statement.contains("ldots")) && !statement.contains("$j$ "),
                "{name}: {statement}"
            );
        }
        assert!(
            latex.contains(r"~\cite{Armitage}")
                && latex.contains(r"\bibitem{Armitage} J.")
                && !latex.contains("allowbreak")
                && !latex.contains("hspace")
                && !latex.contains("recorded")
                && !latex.contains("region"),
            "{name}"
        );
    }
    let text = jcert(&["explain", "certs/near-miss/d163-plus-1e-100.json"]).1;
    assert!(
        text.contains("Proof.\n  In short. The j-invariant of E is not an algebraic integer"),
        "{text}"
    );
    let digest = include_str!("../certs/v1.sha256")
        .lines()
        .find(|line| line.ends_with("/cm-liouville.json"))
        .unwrap();
    assert!(jcert(&["explain", "certs/v1/cm-liouville.json"]).1.contains(&digest[..64]));
}

#[test]
fn an_invalid_certificate_is_not_explained() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, include_str!("../certs/v1/cm-liouville.json").replace("\"-23\"", "\"-92\""))
        .unwrap();
    for format in ["text", "latex", "svg"] {
        let (status, stdout, stderr) = jcert(&["explain", text(file.path()), "--format", format]);
        assert_eq!((status, stdout.as_str()), (1, ""));
        assert!(stderr.contains("claim-discriminant"), "{stderr}");
    }
}

#[test]
fn a_label_stays_text() {
    let name = ["cm-liouville.json".to_owned()];
    let latex = explain(&name, "latex").1;
    assert!(
        latex.is_ascii()
            && !latex.contains(r"\input")
            && latex.matches(r"\end{proof}").count() == 1
    );
    let svg = explain(&name, "svg").1;
    assert!(!svg.contains("<script") && svg.contains("&#60;script&#62;"));
}

#[test]
fn the_picture_has_a_point_for_each_conjugate() {
    let (_, svg, _) = jcert(&["explain", "certs/v1/cm-class-polynomial.json", "--format", "svg"]);
    // h(-199) = 9.
    assert_eq!(svg.matches("<circle").count(), 9);
    assert_eq!(svg, include_str!("../docs/conjugates.svg"));
}

#[test]
#[ignore = "needs pdflatex"]
fn every_kind_of_claim_compiles_and_fits_the_page() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("all.tex"), explain(&all_names(), "latex").1).unwrap();
    let arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "all.tex"];
    let (status, log, _) = finish(Command::new("pdflatex").args(arguments).current_dir(&folder));
    assert!(status == 0 && !log.contains("Overfull"), "{log}");
}

#[test]
#[ignore = "needs rsvg-convert"]
fn every_picture_renders() {
    let [file, picture] = [(); 2].map(|()| tempfile::NamedTempFile::new().unwrap());
    for name in all_names().into_iter().filter(|name| name != "cm-curve.json") {
        fs::write(&file, explain(&[name], "svg").1).unwrap();
        let (status, _, stderr) = finish(
            Command::new("rsvg-convert").arg(file.path()).args(["--output", text(picture.path())]),
        );
        assert_eq!((status, stderr.as_str()), (0, ""));
    }
}
