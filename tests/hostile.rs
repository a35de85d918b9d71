//! Files that are past a limit, or made to exhaust memory, given to the command with 2 GB of
//! address space.
#![cfg(target_os = "linux")]

#[allow(dead_code, reason = "only a part of it is needed here")]
#[path = "forgery/edit.rs"]
mod edit;
#[path = "forgery/table.rs"]
mod table;

use std::path::Path;
use std::process::Command;

const VALID: &str = include_str!("../certs/v1/cm-curve.json");
const COMMANDS: [&str; 3] = ["verify --threads 2", "verify --threads 2 --json", "explain"];

/// The exit status, which is absent after a signal, and all that was printed.
fn run(command: &str, path: &Path) -> (Option<i32>, String) {
    let script = format!("ulimit -v 2000000 && exec \"$0\" {command} \"$1\"");
    let mut shell = Command::new("sh");
    let output =
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_jcert")]).arg(path).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn expect(commands: &[&str], contents: impl AsRef<[u8]>, status: i32, reason: &str) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, contents).unwrap();
    for command in commands {
        let (found, text) = run(command, file.path());
        assert!(found == Some(status) && text.contains(reason), "{reason}: {found:?}, {text:.400}");
        assert!(status == 0 || text.len() < 2000, "{reason}: the message is too long");
    }
}

fn replaced(old: &str, new: &str) -> String {
    assert!(VALID.contains(old));
    VALID.replacen(old, new, 1)
}

fn labelled(length: usize) -> String {
    let mut tree: serde_json::Value = serde_json::from_str(VALID).unwrap();
    tree["label"] = "x".repeat(length).into();
    tree.to_string()
}

#[test]
fn numbers_past_a_limit_are_refused() {
    let entries: Vec<_> = table::entries().into_iter().filter(|e| e.condition == "limit").collect();
    assert!(!entries.is_empty());
    for entry in entries {
        assert_eq!(edit::outcome(&entry.text), "limit", "{}", entry.name);
        expect(&COMMANDS, entry.text, 2, "`limit`");
    }
}

#[test]
fn texts_past_a_limit_are_refused() {
    let conductor =
        |digits: &str| replaced("\"conductor\":\"1\"", &format!("\"conductor\":\"{digits}\""));
    let cases = [
        ("[".repeat(17) + &"]".repeat(17), "16 levels of nesting"),
        ("{\"a\":\n".repeat(1 << 20), "16 levels of nesting"),
        (format!("[{}0]", "0,".repeat(1 << 20)), "1048576 JSON values"),
        ("\n".repeat((1 << 22) + 1) + VALID, "4194304 lines"),
        (conductor(&"1".repeat((1 << 23) + 1)), "8388608 digits"),
        (conductor(&format!("0x{}", "f".repeat((1 << 23) + 1))), "8388608 digits"),
        (labelled((1 << 25) + 1), "33554432 bytes in a string"),
        (labelled(1025), "1024 bytes in the label"),
    ];
    for (text, reason) in cases {
        expect(&COMMANDS[..1], text, 2, reason);
    }
    expect(&COMMANDS, labelled(1024), 0, "discriminant -163");
}

#[test]
fn a_huge_file_is_refused_without_reading_it_all() {
    let sparse = tempfile::NamedTempFile::new().unwrap();
    sparse.as_file().set_len(1 << 32).unwrap();
    let (status, text) = run(COMMANDS[0], sparse.path());
    assert!(status == Some(2) && text.contains("268435456 bytes"), "{status:?}, {text}");
}

#[test]
fn exact_arithmetic_past_the_limit_is_refused() {
    let known = edit::certificates().into_iter().collect();
    let field = "from v1/enclosed-curve
        fill /claim/input/root/polynomial 257 0
        set /claim/input/root/polynomial/256 1
        set /claim/input/root/disc {re: 0, im: 0, radius: 0}
        fill /claim/input/j/a_invariants/0 256 1";
    let long = format!("0x1{}", "0".repeat(1 << 20));
    for coordinate in [format!("1/{long}"), long] {
        let steps = format!("{field}\n set /claim/input/j/a_invariants/0/0 {coordinate}");
        expect(&COMMANDS[..1], table::build(&steps, &known).0, 2, "a degree times a precision");
    }
}

#[test]
fn a_sum_cannot_outgrow_the_limit_either() {
    let known = edit::certificates().into_iter().collect();
    let small = format!("1/0x1{}", "0".repeat(3 << 20));
    let steps = format!(
        "from v1/enclosed-curve
        fill /claim/input/root/polynomial 257 0
        set /claim/input/root/polynomial/256 1
        set /claim/input/root/disc {{re: 0, im: 0, radius: 0}}
        set /claim/input/j/a_invariants/0 [{small}]
        fill /claim/input/j/a_invariants/1 256 1
        set /claim/input/j/a_invariants/2 [{small}]
        fill /claim/input/j/a_invariants/3 256 1
        fill /claim/input/j/a_invariants/4 256 1"
    );
    let line = table::build(&steps, &known).0 + "\n";
    expect(&COMMANDS, &line, 2, "a degree times a precision");
    expect(&["verify --threads 4"], line.repeat(4), 2, "a degree times a precision");
}

#[test]
#[ignore = "needs a minute without optimisation"]
fn the_largest_file_and_the_largest_elements_fit() {
    let known = edit::certificates().into_iter().collect();
    // Each of the five elements is just within the limit, and the polynomial fills the file.
    let mut steps = String::from(
        "from v1/enclosed-curve
        fill /claim/input/root/polynomial 257 0
        set /claim/input/root/polynomial/256 1
        set /claim/input/root/disc {re: 0, im: 0, radius: 0}",
    );
    for k in 0..5 {
        let small = format!("1/0x{}", "f".repeat((1 << 20) - 1));
        steps += &format!("\n fill /claim/input/j/a_invariants/{k} 256 1");
        steps += &format!("\n set /claim/input/j/a_invariants/{k}/0 {small}");
    }
    let mut tree: serde_json::Value =
        serde_json::from_str(&table::build(&steps, &known).0).unwrap();
    for k in 2..33 {
        tree["claim"]["input"]["root"]["polynomial"][k] =
            format!("0x{}", "f".repeat(1 << 23)).into();
    }
    expect(&COMMANDS[..1], tree.to_string(), 2, "a degree times a precision");
}

#[test]
#[ignore = "needs a minute without optimisation"]
fn the_largest_valid_file_is_printed_as_json() {
    // A multiple of the polynomial (x − 1728)(1 + x + … + x^4095) has the root 1728 too.
    let factor = rug::Integer::from(1) << 260_000_u32;
    let mut polynomial = vec![format!("{:#x}", factor.clone() * -1727); 4097];
    (polynomial[0], polynomial[4096]) =
        (format!("{:#x}", factor.clone() * -1728), format!("{factor:#x}"));
    let mut tree: serde_json::Value =
        serde_json::from_str(include_str!("crafted/slow-print.json")).unwrap();
    let disc = serde_json::json!({ "re": "1728", "im": "0", "radius": "1*2^-40" });
    tree["claim"]["input"] = serde_json::json!({ "root": { "polynomial": polynomial, "disc": disc }, "j": { "kind": "root" } });
    tree["proof"]["precision"] = "256".into();
    expect(&COMMANDS[1..2], tree.to_string(), 0, "\"valid\":true");
}

#[test]
fn the_longest_string_in_the_wrong_place_gives_a_short_message() {
    let trace = format!("\"trace\":\"{}\"", "\u{7f}".repeat(1 << 25));
    expect(&COMMANDS[..1], replaced("\"trace\":[]", &trace), 1, "`shape`");
}

#[test]
fn nothing_to_check_is_an_error() {
    for empty in ["", " \r\n\n", "\u{feff}"] {
        expect(&COMMANDS, empty, 2, "it is empty");
    }
    for not_a_certificate in ["[]", "{}", "null", "\"jcert\""] {
        expect(&COMMANDS, not_a_certificate, 2, "`format`");
    }
    expect(&COMMANDS, &VALID[..VALID.len() / 2], 2, "`json`");
    expect(&COMMANDS, b"{\"format\":\"\x80\"}", 2, "UTF-8");

    let folder = tempfile::tempdir().unwrap();
    for command in COMMANDS {
        let (status, text) = run(command, folder.path());
        assert!(status == Some(2) && text.contains("holds no .json"), "{status:?}, {text}");
    }
    std::fs::write(folder.path().join("a.json"), VALID).unwrap();
    assert_eq!(run(COMMANDS[0], folder.path()).0, Some(0));
    std::fs::write(folder.path().join("b.json"), "").unwrap();
    assert_eq!(run(COMMANDS[0], folder.path()).0, Some(2));
}

#[test]
fn one_forgery_among_valid_certificates_fails_the_file() {
    let forged = replaced("\"conductor\":\"1\"", "\"conductor\":\"2\"");
    // 512 is the first of a second group.
    for place in [0, 1, 512] {
        let mut lines = vec![VALID.trim(); place + 2];
        lines[place] = forged.trim();
        expect(&["verify --threads 2 --quiet", "explain"], lines.join("\n"), 1, "`conductor`");
    }
}
