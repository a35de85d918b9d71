//! What the tests of the command share.
#![allow(dead_code, reason = "each test target uses its own part")]

use serde_json::Value;
use std::path::Path;
use std::process::Command;

/// The crate's root folder.
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");
/// The command under test.
pub const JCERT: &str = env!("CARGO_BIN_EXE_jcert");

/// The exit status, standard output and standard error of a process that no signal has ended.
pub fn finish(command: &mut Command) -> (i32, String, String) {
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().expect("no signal"), text(output.stdout), text(output.stderr))
}

/// Runs jcert in the crate's root folder.
pub fn jcert(arguments: &[&str]) -> (i32, String, String) {
    finish(Command::new(JCERT).args(arguments).current_dir(ROOT))
}

/// A path as an argument.
pub fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

/// The JSON answer and the certificate of a proving command, which must verify and replay.
pub fn proved(arguments: &[&str]) -> (Value, Value) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.json");
    let (status, stdout, stderr) = jcert(&[arguments, &["--json", "--out", text(&path)]].concat());
    assert_eq!(status, 0, "{arguments:?}: {stdout}{stderr}");
    let (status, rejection, stderr) = jcert(&["verify", "--replay", "--quiet", text(&path)]);
    assert_eq!(status, 0, "{arguments:?}: {rejection}{stderr}");
    let certificate = std::fs::read_to_string(path).unwrap();
    (serde_json::from_str(&stdout).unwrap(), serde_json::from_str(&certificate).unwrap())
}

/// Demands exit status 2, no result, and a message that holds `cause`.
pub fn refused(arguments: &[&str], cause: &str) {
    let (status, stdout, stderr) = jcert(arguments);
    assert_eq!((status, stdout.as_str()), (2, ""), "{arguments:?}: {stderr}");
    assert!(stderr.contains(cause), "{arguments:?}: {stderr}");
}

/// The cells of a TSV text, without its header.
pub fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|line| line.split('\t').collect())
}

/// What GP prints for a script, on standard output and on standard error.
pub fn gp_with_messages(script: &str) -> (String, String) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, script).unwrap();
    let (_, stdout, stderr) =
        finish(Command::new("gp").args(["-q", "-f", "-s", "200M"]).stdin(file.reopen().unwrap()));
    (stdout, stderr)
}

/// What GP prints for a script that gives no error and no warning.
pub fn gp(script: &str) -> String {
    let (stdout, stderr) = gp_with_messages(script);
    assert_eq!(stderr, "");
    stdout
}
