//! `jcert batch`, from the table to the exit status.
#![cfg(feature = "prove")]

mod common;

use serde_json::{Value, json};
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

const TABLE: &str = "\
label,field,curve,j,poly,expected
eleven,,\"[0,-1,1,-10,-20]\",-122023936/161051,,0
cusp,,\"[0,0]\",,,
seventy-five,a^2 - 5,,146329141248*a - 327201914880,,-75
factors,,,,(x - 1728)^2*(x^2 + 1)*x,
rounded,,,-2.62537E+17,,-163
,,,8000,,-8
,,,8000,,-8
";

/// A folder that holds `table.csv`, and in which commands run.
struct Folder(tempfile::TempDir);

struct Ran {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn with(table: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("table.csv", table);
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_jcert"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command
    }

    fn batch(&self, options: &str) -> Ran {
        run(&mut self.command(&format!("batch table.csv {options}")))
    }

    /// A run that reads its table from a pipe.
    fn start(&self, options: &str) -> Child {
        let mut command = self.command(&format!("batch - {options}"));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }
}

fn run(command: &mut Command) -> Ran {
    let output = command.output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
    Ran { status: output.status.code().unwrap(), stdout, stderr }
}

impl Ran {
    #[track_caller]
    fn assert(&self, status: i32, in_stderr: &str) -> &Self {
        assert!(
            self.status == status && self.stderr.contains(in_stderr),
            "{}: {}",
            self.status,
            self.stderr
        );
        self
    }

    fn column(&self, key: &str) -> Value {
        self.stdout
            .lines()
            .map(|line| serde_json::from_str::<Value>(line).unwrap()[key].clone())
            .collect()
    }
}

/// A table of `count` rows, of which every tenth is CM.
fn numbered(count: usize) -> String {
    let row = |k: usize| format!("r{k},{}\n", if k.is_multiple_of(10) { 287496 } else { 2000 + k });
    "label,j\n".to_owned() + &(0..count).map(row).collect::<String>()
}

#[test]
fn bad_rows_are_reported_while_the_others_go_on() {
    let folder = Folder::with(TABLE);
    let ran = folder.batch("--out out.jsonl --exact");
    ran.assert(2, "error: line 3 (cusp): in `curve`: the curve is singular")
        .assert(2, "error: line 6 (rounded): in `j`: this number has lost digits")
        .assert(2, "\n7 rows: 5 CM, 2 not CM, 2 bad; 4 of 4 as expected\n");
    let expected = "\
eleven: j is not CM
seventy-five: j has CM by discriminant -75
factors: x - 1728: j has CM by discriminant -4
factors: x: j has CM by discriminant -3
factors: x^2 + 1: j is not CM
line 7: j has CM by discriminant -8
line 8: j has CM by discriminant -8
";
    assert_eq!(ran.stdout, expected);
    let verified = run(&mut folder.command("verify out.jsonl --json"));
    let labels = json!(["eleven", "seventy-five", "factors", "factors", "factors", null, null]);
    assert_eq!(verified.assert(0, "7 of 7").column("label"), labels);
}

#[test]
fn strict_makes_a_row_with_a_warning_bad() {
    let folder = Folder::with("field,j\n,1728\n2.2.5.1,\"[-52515, -85995]\"\n");
    let found = |options| folder.batch(&format!("--json {options}")).column("discriminant");
    folder.batch("").assert(0, "add --coordinates");
    folder.batch("--strict").assert(2, "error: line 3: --strict allows no guess");
    assert_eq!(found("--strict"), json!([-4, null]));
    assert_eq!(found("--strict --coordinates"), json!([-4, -15]));
    Folder::with("J\n1\n").batch("--strict").assert(2, "error: --strict allows no guess: J was");
}

#[test]
fn machine_output_has_a_line_for_every_row() {
    let folder = Folder::with(TABLE);
    let none = "error(\"jcert: no answer\")";
    assert_eq!(
        folder.batch("--format gp").stdout,
        format!("0\n{none}\n-75\n[-4, -3, 0]\n{none}\n-8\n-8\n")
    );
    let ran = folder.batch("--json --quiet");
    assert_eq!(ran.column("line"), json!([2, 3, 4, 5, 5, 5, 6, 7, 8]));
    assert_eq!(ran.column("discriminant"), json!([0, null, -75, -4, -3, 0, null, -8, -8]));
    assert_eq!(ran.column("label")[1], "cusp");
    assert!(
        ran.column("error")[1].as_str().unwrap().contains("singular")
            && !ran.stderr.contains("rows")
    );
    assert_eq!(folder.batch("--quiet").stdout, "");
}

#[test]
fn the_exit_status_shows_the_worst_row() {
    Folder::with("j,expected\n0,-3\n").batch("").assert(0, "1 row: 1 CM; 1 of 1 as expected");
    let ran = Folder::with("j,expected\n1/0,0\n1728,-3\n1,0\n").batch("--json");
    ran.assert(1, "mismatch: line 3: expected -3, but proved -4").assert(1, "1 of 2 as expected");
    assert_eq!(ran.column("matches"), json!([null, false, true]));
}

#[test]
fn every_format_is_read() {
    let utf16 =
        "\u{feff}Title\r\n\r\nJ;Rank\r\n−3375;0\r\n;\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    let tables: [(Vec<u8>, _, _); _] = [
        (utf16.collect(), "", "-7\n"),
        ("{\"j\": -262537412640768000}\n{\"j\": -262537412640768001}\n".into(), "", "-163\n0\n"),
        ("1728\n[0, a]\n".into(), "--field a^2+1", "-4\n-3\n"),
        ("11 a 1 [0,-1,1,-10,-20] 0 5\n27 a 3 [0,0,1,0,0] 0 3\n".into(), "", "0\n-3\n"),
        (
            "2.0.4.1 9.9 z 1 - - 0,0;0,0;0,0;3,5;0,0 1728,0 - - - -4 [] 1\n".into(),
            "--fields fields",
            "-4\n",
        ),
        ("j1\tj2\n-9317\t-162677523113838677\n1\t2\n".into(), "--max-degree 40", "37\n0\n"),
    ];
    for (table, options, expected) in tables {
        let folder = Folder::with(table);
        folder.write("fields", "2.0.4.1 [1,0,1]\n");
        assert_eq!(folder.batch(&format!("--format gp {options}")).assert(0, "").stdout, expected);
    }
}

#[test]
fn a_run_that_cannot_start_leaves_the_files_alone() {
    for (table, options, reason) in [
        ("", "--out old", "has no rows"),
        ("name,value\na,1\n", "--out old", "neither values nor a header"),
        ("j1,j2\n1,2\n", "--out old --ask cm", "--ask isogeny"),
        ("3.1.23.1 1.1 a 1 - - 0 0 - - - 0 [] 1\n", "--out old", "--fields"),
        ("1\n", "--out old --fields missing", "cannot read missing"),
        ("1\n", "--out old --shard 0/2", "K from 1 to N"),
        ("1\n", "--out old --resume", "line 1 of old is not a certificate"),
        ("1\n", "--out ./table.csv", "would overwrite the input"),
        ("1\n", "--out no/folder", "cannot write no/folder"),
        ("1\n", "--resume", "--out"),
    ] {
        let folder = Folder::with(table);
        folder.write("old", "notes");
        assert_eq!(folder.batch(options).assert(2, reason).stdout, "");
        assert_eq!([folder.read("old"), folder.read("table.csv")], ["notes", table]);
    }
}

#[test]
fn a_label_stays_text() {
    let ran = Folder::with("label,j\n\"a\u{1b}[2J\nb: j is CM\",1\n\u{1b}c,1/0\n").batch("");
    assert_eq!(ran.stdout, "a\\u{1b}[2J\\nb: j is CM: j is not CM\n");
    ran.assert(2, "line 4 (\\u{1b}c)");
}

#[test]
fn neither_threads_nor_shards_change_the_order_or_the_certificates() {
    let folder = Folder::with(numbered(120));
    let whole = folder.batch("--threads 1 --out whole");
    assert!(whole.stdout.lines().zip(0..).all(|(line, k)| line.starts_with(&format!("r{k}: "))));
    assert_eq!(
        folder.batch("--threads 8 --out many").assert(0, "120 rows: 12 CM").stdout,
        whole.stdout
    );
    let certificates = folder.read("whole");
    assert_eq!(folder.read("many"), certificates);
    for k in 0..7 {
        folder.batch(&format!("--shard {}/7 --out part", k + 1)).assert(0, "");
        assert!(folder.read("part").lines().eq(certificates.lines().skip(k).step_by(7)));
    }
    folder.batch("--shard 121/200").assert(0, "0 rows");
}

#[test]
fn resuming_from_any_cut_gives_the_files_of_one_run() {
    let folder = Folder::with(TABLE);
    let whole = folder.batch("--json --out whole");
    let certificates = folder.read("whole");
    let ends = |text: &str| {
        [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect::<Vec<_>>()
    };
    let line_ends = ends(&certificates);
    let cuts = line_ends.iter().flat_map(|end| [end.saturating_sub(1), *end, end + 5]);
    for (cut, printed) in cuts.zip((1..).step_by(whole.stdout.len() / 20)) {
        folder.write("out", &certificates.as_bytes()[..cut.min(certificates.len())]);
        folder.write("answers", &whole.stdout.as_bytes()[..printed.min(whole.stdout.len())]);
        let answers = File::options().append(true).open(folder.path("answers")).unwrap();
        let ran = run(folder.command("batch table.csv --json --out out --resume").stdout(answers));
        ran.assert(2, "line 3 (cusp)")
            .assert(2, "7 rows: 5 CM, 2 not CM, 2 bad; 4 of 4 as expected");
        assert_eq!(folder.read("out"), certificates, "cut at {cut}");
        if cfg!(target_os = "linux") {
            assert_eq!(folder.read("answers"), whole.stdout, "cut at {cut}");
        }
    }
    // Into a pipe go only the rows after the last whole one. The third has three certificates.
    folder.write("out", [&certificates.as_bytes()[..line_ends[4]], &[0; 40]].concat());
    let ran = folder.batch("--json --out out --resume");
    assert_eq!(
        ran.assert(2, "2 kept from an earlier run").column("line"),
        json!([5, 5, 5, 6, 7, 8])
    );
    assert_eq!(folder.read("out"), certificates);
}

#[test]
fn resuming_refuses_certificates_of_another_table() {
    let pairs = "j1,j2\n1,2\n";
    let short = &TABLE[..TABLE.find("factors").unwrap()];
    for (first, second, options, reason) in [
        (
            TABLE,
            &*TABLE.replace("a^2 - 5", "a^2 - 6"),
            "",
            "line 2 of out is not the certificate for line 4",
        ),
        (TABLE, &TABLE.replace("327201914880", "1"), "", "for line 4"),
        (TABLE, &TABLE.replace("eleven", "twelve"), "", "for line 2"),
        (TABLE, &TABLE.replace("[0,0]", "[0,1]"), "", "for line 3"),
        (TABLE, &TABLE.replace("x^2 + 1", "x^2 + 2"), "", "for line 5"),
        (TABLE, short, "", "line 3 of out is for no row"),
        (TABLE, TABLE, "--shard 1/3", "for line 5"),
        (pairs, pairs, "--max-degree 6", "for line 2"),
    ] {
        let folder = Folder::with(first);
        folder.batch("--out out --max-degree 5");
        let before = folder.read("out");
        folder.write("table.csv", second);
        folder
            .batch(&format!("--out out --resume {options}"))
            .assert(2, "cannot resume")
            .assert(2, reason);
        assert_eq!(folder.read("out"), before);
    }
}

#[cfg(unix)]
#[test]
fn a_signal_loses_and_repeats_no_row() {
    use std::io::Read;
    use std::os::unix::process::ExitStatusExt;

    let table = numbered(200);
    let folder = Folder::with(&table);
    let whole = folder.batch("--out whole");
    for signal in [2, 9, 15] {
        let mut child = folder.start("--out out");
        // The input stays open, so the run cannot end by itself.
        let mut stdin = child.stdin.take().unwrap();
        stdin.write_all(&table.as_bytes()[..table.len() - 3]).unwrap();
        let (mut stdout, mut printed) =
            (BufReader::new(child.stdout.take().unwrap()), String::new());
        (0..20).for_each(|_| assert_ne!(stdout.read_line(&mut printed).unwrap(), 0));
        folder.batch("--out out --resume").assert(2, "being written by another run");

        let kill = format!("kill -{signal} {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        stdout.read_to_string(&mut printed).unwrap();
        let ended = child.wait_with_output().unwrap();
        assert_eq!(ended.status.signal(), Some(signal));

        let resumed = folder.batch("--out out --resume");
        resumed.assert(0, "200 rows: 20 CM, 180 not CM");
        assert_eq!(folder.read("out"), folder.read("whole"));
        let both = printed + &resumed.stdout;
        let mut lines: Vec<_> = both.lines().collect();
        if signal == 9 {
            // A pipe may get the last answer before a kill twice.
            lines.dedup();
        } else {
            assert!(String::from_utf8_lossy(&ended.stderr).contains("add --resume to go on"));
        }
        assert!(lines.into_iter().eq(whole.stdout.lines()));
    }
}

#[test]
fn a_closed_pipe_ends_the_run_though_the_input_goes_on() {
    let folder = Folder::with("");
    let mut child = folder.start("");
    let mut stdin = child.stdin.take().unwrap();
    drop(child.stdout.take());
    // Another test's child may hold the pipe for a moment, so keep the rows coming.
    while stdin.write_all(b"1728\n").is_ok() {}
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), &ended.stderr[..]), (Some(2), &b""[..]));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_ends_the_run_with_whole_certificates() {
    let folder = Folder::with(numbered(40));
    folder.batch("--out /dev/full").assert(2, "cannot write /dev/full: No space left");
    let full = File::options().write(true).open("/dev/full").unwrap();
    run(folder.command("batch table.csv").stdout(full))
        .assert(2, "cannot write to standard output");

    // A limit on the size of files makes a write fail halfway, as a disk that fills does.
    let script = "trap '' XFSZ; ulimit -f 32; exec \"$0\" batch table.csv --out out";
    let mut limited = Command::new("sh");
    limited.args(["-c", script, env!("CARGO_BIN_EXE_jcert")]).current_dir(folder.path(""));
    run(&mut limited).assert(2, "cannot write out");
    run(&mut folder.command("verify out")).assert(0, "certificates are valid");
    folder.batch("--out out --resume").assert(0, "kept from an earlier run");
    folder.batch("--out whole");
    assert_eq!(folder.read("out"), folder.read("whole"));
}

#[test]
fn a_table_warns_once_for_each_cause_and_an_empty_shard_verifies() {
    let folder = tempfile::tempdir().unwrap();
    let [table, full, empty] = ["t.csv", "1.jsonl", "2.jsonl"].map(|name| folder.path().join(name));
    let [table, full, empty] = [&table, &full, &empty].map(|path| common::text(path));
    std::fs::write(table, "field,J\nQ(sqrt(5)),a\nQ(sqrt(13)),a + 1\n").unwrap();
    let (status, stdout, stderr) =
        common::jcert(&["batch", table, "--quiet", "--json", "--out", full]);
    let warnings: Vec<_> = stderr.lines().collect();
    assert!(status == 0 && warnings.len() == 2 && warnings[0].contains("--klein"), "{stderr}");
    assert!(warnings[1].starts_with("warning: line 2: a was taken as sqrt(5)"), "{stderr}");
    assert!(stdout.lines().nth(1).unwrap().contains("a was taken as sqrt(13)"), "{stdout}");

    assert_eq!(common::jcert(&["batch", table, "--shard", "3/3", "--out", empty]).0, 0);
    assert_eq!(common::jcert(&["verify", "--quiet", full, empty]).0, 0);
    common::refused(&["verify", empty], "it is empty");
}

#[test]
fn resuming_with_verify_checks_what_is_kept() {
    let folder = Folder::with("j\n-3375\n1729\n");
    folder.batch("--out out --verify").assert(0, "");
    folder.batch("--out out --verify --resume").assert(0, "");
    let forged = folder.read("out").replacen("\"conductor\":\"1\"", "\"conductor\":\"2\"", 1);
    folder.write("out", &forged);
    folder.batch("--out out --verify --resume").assert(1, "line 1 of out does not verify");
    assert_eq!(folder.read("out"), forged);
}
