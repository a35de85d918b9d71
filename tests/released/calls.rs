//! Replays the calls that `scripts/record-calls` recorded with the binary of each release.

use crate::common::{JCERT, ROOT, finish};
use serde_json::Value;
use std::process::Command;

/// Whether `found` has every key of `recorded`. A recorded `"<string>"` stands for any string.
fn keeps(recorded: &Value, found: &Value) -> bool {
    match (recorded, found) {
        (Value::Object(keys), _) => {
            keys.iter().all(|(key, old)| found.get(key).is_some_and(|new| keeps(old, new)))
        }
        (Value::Array(old), Value::Array(_))
            if old.first().is_some_and(|item| item == "<string>") =>
        {
            true
        }
        (Value::Array(old), Value::Array(new)) => {
            old.len() == new.len() && old.iter().zip(new).all(|(old, new)| keeps(old, new))
        }
        (Value::String(old), Value::String(_)) if old == "<string>" => true,
        _ => recorded == found,
    }
}

#[test]
fn released_calls_keep_their_status_keys_and_answers() {
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink(format!("{ROOT}/certs"), folder.path().join("certs")).unwrap();
    // Later calls read the files that earlier ones wrote.
    let releases = [include_str!("calls_1048872.jsonl"), include_str!("calls_2dcd14f.jsonl")];
    for line in releases.into_iter().flat_map(str::lines) {
        let recorded: Value = serde_json::from_str(line).unwrap();
        let call = recorded["call"].as_str().unwrap();
        let script = format!("jcert() {{ \"$JCERT\" \"$@\"; }}; {call}");
        let mut shell = Command::new("bash");
        let (status, stdout, stderr) =
            finish(shell.args(["-c", &script]).env("JCERT", JCERT).current_dir(&folder));
        assert_eq!(status, recorded["status"], "{call}: {stderr}");
        if let Some(lines) = recorded["json"].as_array() {
            let found: Vec<Value> = stdout.lines().map(|line| line.parse().unwrap()).collect();
            assert!(keeps(&lines[..].into(), &found.into()), "{call}: {stdout}");
        }
        if let Some(value) = recorded["gp"].as_str() {
            assert_eq!(stdout.trim_end(), value, "{call}");
        }
    }
}
