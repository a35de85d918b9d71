//! What the command writes: files, terminals, and certificates that do not vary.
#![cfg(feature = "prove")]

mod common;

use common::{JCERT, ROOT, finish, jcert, proved, refused, text};
use std::fs;
use std::process::Command;

#[test]
fn certificates_keep_their_shape() {
    let cases: [(&str, &[&str]); 4] = [
        ("d23", &["cm", "--poly", "x^3 + 3491750*x^2 - 5151296875*x + 12771880859375"]),
        ("near_miss", &["cm", "-262537412640768000 + 10^-30"]),
        ("near_rho", &["invert", "10^-25*(2 + I)", "--bits", "64"]),
        ("isogeny", &["isogeny", "1728", "287496", "--max-degree", "5"]),
    ];
    for (name, arguments) in cases {
        let (_, mut certificate) = proved(arguments);
        certificate["producer"]["version"] = "any".into();
        insta::assert_snapshot!(name, format!("{certificate:#}"));
    }
}

#[test]
fn the_examples_are_what_the_prover_writes() {
    let folder = tempfile::tempdir().unwrap();
    let polynomials = ["h199", "norm24", "phi5", "x06"].map(|name| format!("certs/{name}.txt"));
    for file in polynomials.iter().map(String::as_str).chain(["scripts/make-certs"]) {
        let copy = folder.path().join(file);
        fs::create_dir_all(copy.parent().unwrap()).unwrap();
        fs::copy(format!("{ROOT}/{file}"), copy).unwrap();
    }
    let (status, _, stderr) = finish(
        Command::new("bash").arg(folder.path().join("scripts/make-certs")).env("JCERT", JCERT),
    );
    assert_eq!(status, 0, "{stderr}");
    let mut diff = Command::new("diff");
    let (status, differences, _) = finish(
        diff.args(["-rq", "-x", "v[0-9]*", "-x", "*.md", &format!("{ROOT}/certs")])
            .arg(folder.path().join("certs")),
    );
    assert_eq!(status, 0, "run scripts/make-certs: {differences}");
}

#[test]
fn a_failure_leaves_the_old_file_and_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.json");
    fs::write(&path, "old").unwrap();
    refused(&["cm", "1/0", "--out", text(&path)], "division by zero");
    assert_eq!(
        jcert(&["cm", "8000.0", "--degree", "1", "--height", "9000", "--out", text(&path)]).0,
        3
    );
    // Files may grow to 512 bytes only, so the write itself fails.
    let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" invert 1000 --bits 9000 --out \"$1\"";
    let (status, stdout, stderr) =
        finish(Command::new("sh").args(["-c", script, JCERT, text(&path)]));
    assert_eq!((status, stdout.as_str()), (2, ""));
    assert!(stderr.contains("cannot write"), "{stderr}");
    assert_eq!(
        (fs::read_to_string(&path).unwrap().as_str(), fs::read_dir(&folder).unwrap().count()),
        ("old", 1)
    );
    refused(&["cm", "0", "--out", text(&folder.path().join("absent/out.json"))], "cannot write");
}

#[test]
fn gp_gets_an_error_whatever_fails() {
    for arguments in [
        &["1/0"][..],
        &["0", "--no-such-flag"],
        &["0", "--out", "absent/out.json"],
        &["0", "--out", "/dev/full"],
    ] {
        let (status, stdout, _) = jcert(&[&["cm", "--format", "gp"], arguments].concat());
        assert_eq!(
            (status, stdout.as_str()),
            (2, "error(\"jcert: no answer\")\n"),
            "{arguments:?}"
        );
    }
}

#[test]
fn a_link_is_followed_and_a_device_is_written_to() {
    let folder = tempfile::tempdir().unwrap();
    let [target, link] = ["target.json", "link.json"].map(|name| folder.path().join(name));
    fs::write(&target, "old").unwrap();
    std::os::unix::fs::symlink(&target, &link).unwrap();
    assert_eq!(
        jcert(&["cm", "0", "--quiet", "--out", text(&link)]),
        (0, String::new(), String::new())
    );
    assert!(link.is_symlink());
    assert_eq!(
        jcert(&["cm", "0", "--quiet", "--out", "/dev/stdout"]).1,
        fs::read_to_string(target).unwrap()
    );
}

#[test]
fn a_full_disk_under_standard_output_is_an_error() {
    let full = fs::OpenOptions::new().write(true).open("/dev/full").unwrap();
    let (status, _, stderr) = finish(Command::new(JCERT).args(["cm", "0"]).stdout(full));
    assert_eq!(status, 2);
    assert!(stderr.contains("No space left"), "{stderr}");
}

#[test]
fn long_numbers_are_short_for_people_and_whole_in_json() {
    let arguments = ["invert", "1000", "--digits", "500"];
    let (_, report, _) = jcert(&arguments);
    assert!(report.contains('…') && report.len() < 400, "{report}");
    assert!(proved(&arguments).0["tau"]["im"].as_str().unwrap().len() > 500);
}

#[test]
#[ignore = "needs script, from util-linux"]
fn colour_shows_only_on_a_terminal() {
    let on_terminal = |prefix: &str| {
        let mut script = Command::new("script");
        script
            .args(["-qec", &format!("{prefix} '{JCERT}' cm 0"), "/dev/null"])
            .env("TERM", "xterm")
            .env_remove("NO_COLOR");
        finish(&mut script).1
    };
    assert!(on_terminal("").contains('\u{1b}'));
    assert!(!on_terminal("NO_COLOR=1").contains('\u{1b}'));
    assert!(!jcert(&["cm", "0"]).1.contains('\u{1b}'));
}

#[test]
fn a_misspelt_option_is_named_although_a_value_may_start_with_a_sign() {
    for (arguments, misspelt, meant) in [
        (&["cm", "--curv", "[0, 1]"][..], "'--curv'", "'--curve'"),
        (&["cm", "--curve", "[0, 1]", "--overfield"], "'--overfield'", "'--over-field'"),
        (&["isogeny", "-3375", "--feild", "a^2 - 5", "-a"], "'--feild'", "'--field'"),
    ] {
        let (status, _, message) = jcert(arguments);
        assert!(status == 2 && message.contains(misspelt) && message.contains(meant), "{message}");
    }
    let (status, _, message) = jcert(&["cm", "-3375", "--curve", "[0, 1]"]);
    assert!(status == 2 && message.contains("cannot be used with"), "{message}");
}

#[test]
fn completions_and_the_manual_cover_the_commands() {
    for arguments in
        [&["man"][..], &["completions", "bash"], &["completions", "zsh"], &["completions", "fish"]]
    {
        let text = jcert(arguments).1.replace("\\-", "-");
        assert!(
            ["log-height", "max-degree", "replay", "shard", "embedding"]
                .iter()
                .all(|flag| text.contains(flag)),
            "{arguments:?}"
        );
    }
}
