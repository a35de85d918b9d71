//! Certificates that were made to stall the checker, or to mislead whoever reads its output.

mod common;

use common::{ROOT, jcert, refused, text};
use serde_json::Value;

fn crafted(name: &str) -> String {
    format!("tests/crafted/{name}")
}

fn load(path: &str) -> Value {
    serde_json::from_slice(&std::fs::read(format!("{ROOT}/{path}")).unwrap()).unwrap()
}

/// Sets every precision of a proof.
fn set_precisions(proof: &mut Value, bits: u32) {
    match proof {
        Value::Object(keys) => keys.iter_mut().for_each(|(key, value)| match key.as_str() {
            "precision" => *value = bits.to_string().into(),
            _ => set_precisions(value, bits),
        }),
        Value::Array(values) => values.iter_mut().for_each(|value| set_precisions(value, bits)),
        _ => {}
    }
}

fn verify(certificates: &[Value], options: &[&str]) -> (i32, String, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, certificates.iter().map(|one| format!("{one}\n")).collect::<String>())
        .unwrap();
    jcert(&[&["verify", text(file.path())], options].concat())
}

/// A valid certificate that takes minutes.
fn endless() -> Value {
    let mut certificate = load("certs/v1/cm-liouville.json");
    set_precisions(&mut certificate["proof"], 1 << 24);
    certificate
}

#[test]
fn a_claim_that_is_false_at_a_low_precision_is_not_checked_at_a_high_one() {
    // The time limit only ends a test that would otherwise run for hours.
    let limit = ["--time-limit", "60"];
    for name in ["slow-max.json", "slow-large.json"] {
        let (status, stdout, _) = verify(&[load(&crafted(name))], &limit);
        assert!(status == 1 && stdout.contains("`kantorovich-eta`"), "{stdout}");
    }
    for (name, place, value, condition) in [
        ("cm-liouville", "/claim/input/root/polynomial/0", "7", "root-disc"),
        ("cm-liouville", "/claim/discriminant", "-31", "claim-discriminant"),
        ("cm-liouville", "/proof/inversion/test/k", "0", "kantorovich-k"),
        ("cm-liouville", "/proof/witness/separation", "1", "separation"),
        ("isogenous", "/claim/input/j/1/coordinates/0", "5", "kantorovich-eta"),
        ("not-cm-distinct", "/proof/witness/gap", "1*2^999", "gap"),
    ] {
        let mut certificate = load(&format!("certs/v1/{name}.json"));
        set_precisions(&mut certificate["proof"], 1 << 24);
        *certificate.pointer_mut(place).unwrap_or_else(|| panic!("{name}{place}")) = value.into();
        let (status, stdout, stderr) = verify(&[certificate], &limit);
        assert!(
            status == 1 && stdout.contains(&format!("`{condition}`")),
            "{name}: {stdout}{stderr}"
        );
    }
}

#[test]
fn a_time_limit_is_for_each_certificate_and_never_says_invalid() {
    let quick = load("certs/v1/cm-curve.json");
    let all = [quick.clone(), endless(), quick.clone(), endless(), quick];
    let (status, stdout, stderr) = verify(&all, &["--time-limit", "2", "--json"]);
    let valid =
        stdout.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["valid"] == true);
    assert_eq!((status, valid.collect::<Vec<_>>()), (2, vec![true, false, true, false, true]));
    assert!(stderr.contains(":4: not checked: the time limit of 2 s"), "{stderr}");
    assert!(!(stdout + &stderr).contains("invalid"));
    assert_eq!(jcert(&["verify", "certs", "--time-limit", "600"]), jcert(&["verify", "certs"]));
    for bad in ["0", "-1", "nan", "1e400", "soon"] {
        refused(&["verify", "certs", "--time-limit", bad], "positive number of seconds");
    }
}

#[test]
fn recorded_numbers_are_compared_exactly() {
    let mut certificate = load(&crafted("exact-h.json"));
    assert_eq!(verify(std::slice::from_ref(&certificate), &[]).0, 0);
    certificate["proof"]["inversion"]["test"]["h"] = "203198596901211955000561090864*2^-146".into();
    assert!(verify(&[certificate], &[]).1.contains("`kantorovich-product`"));
    // With this centre, |m − i| + r = (5 + 2^100 + 1) · 2^-110 exactly.
    let mut certificate = load(&crafted("slow-print.json"));
    let scaled = |units: u128| Value::from(format!("{units}*2^-110"));
    certificate["proof"]["inversion"]["test"]["r"] = scaled((1 << 100) + 1);
    for (excess, status) in [(6, 0), (5, 1)] {
        certificate["claim"]["tau"] = serde_json::json!({
            "re": scaled(3), "im": scaled((1 << 110) + 4), "radius": scaled((1 << 100) + excess)
        });
        assert_eq!(verify(std::slice::from_ref(&certificate), &[]).0, status);
    }
}

#[test]
fn an_extreme_exponent_is_printed_as_one() {
    assert_eq!(jcert(&["verify", &crafted("slow-print.json")]).0, 0);
    // The disc of a root is printed only if its polynomial has another.
    let mut certificate = load(&crafted("slow-print.json"));
    certificate["claim"]["input"]["root"]["polynomial"] = serde_json::json!(["0", "0", "1"]);
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, certificate.to_string()).unwrap();
    let (status, stdout, _) = jcert(&["verify", "--json", text(file.path())]);
    // 2^134217727 = 5.98…·10^40403561.
    assert!(status == 0 && stdout.len() < 4000 && stdout.contains("5.98"), "{stdout:.1000}");
    assert!(stdout.contains("e40403561"));
}

#[test]
fn text_from_a_file_stays_inert_in_every_format() {
    let mut files = ["label-wrap.json", "label-c1.json", "message-bidi.json"].map(crafted).to_vec();
    let folder = tempfile::tempdir().unwrap();
    let forged = format!("\u{200f}\u{85}\u{e0041}{}good.json: valid", "\u{3000}_ ".repeat(20));
    for (k, place) in
        ["/format", "/version", "/claim/verdict", "/claim/tau/re", "/trace"].iter().enumerate()
    {
        let mut certificate = load("certs/v1/cm-curve.json");
        *certificate.pointer_mut(place).unwrap() = forged.as_str().into();
        files.push(text(&folder.path().join(format!("{k}\u{202e}.json"))).into());
        std::fs::write(&files[files.len() - 1], certificate.to_string()).unwrap();
    }
    let commands: [&[&str]; 5] = [
        &["verify"],
        &["verify", "--json"],
        &["explain"],
        &["explain", "--format", "latex"],
        &["explain", "--format", "svg"],
    ];
    for (file, command) in files.iter().flat_map(|file| commands.map(|command| (file, command))) {
        let (_, stdout, stderr) = jcert(&[command, &[file]].concat());
        let all = stdout + &stderr;
        let hidden = |c: char| {
            c != '\n' && c.is_control() || "\u{200f}\u{202e}\u{2028}\u{e0041}".contains(c)
        };
        assert!(!all.contains(hidden), "{file} {command:?}: {all:?}");
        if command.len() == 1 {
            let label = all.lines().find(|line| line.contains("unchecked label"));
            assert!(label.is_none_or(|line| line.chars().count() <= 80), "{all}");
            assert!(file.ends_with("bidi.json") || !all.contains("good.json: valid"), "{all}");
        }
    }
    let path = crafted("label-c1.json");
    let printed: Value = serde_json::from_str(&jcert(&["verify", "--json", &path]).1).unwrap();
    assert_eq!(printed["label"], load(&path)["label"]);
}

#[test]
fn two_roots_are_told_apart() {
    let (status, stdout, _) = jcert(&["verify", "--json", &crafted("twins.jsonl")]);
    let roots: Vec<Value> = stdout
        .lines()
        .map(|line| serde_json::from_str::<Value>(line).unwrap()["root"].take())
        .collect();
    assert_eq!(status, 0);
    assert_ne!(roots[0]["re"], roots[1]["re"]);
    assert!(roots.iter().all(|root| root["radius"] == "0"), "{roots:?}");
}

#[test]
fn a_hypothesis_that_no_number_in_the_ball_meets_is_rejected() {
    let (status, stdout, _) = jcert(&["verify", &crafted("vacuous.json")]);
    assert!(status == 1 && stdout.contains("`consistent`"), "{stdout}");
    // Its midpoint is past both edges at the corner, and so farther than its radius from the domain.
    assert_eq!(jcert(&["verify", &crafted("outside-F.json")]).0, 0);
}
