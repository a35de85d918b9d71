//! The examples in the README, in `docs/` and in `--help` run as printed.
#![cfg(feature = "prove")]

mod common;

use common::{JCERT, ROOT, finish, jcert};
use std::fs;
use std::path::Path;
use std::process::Command;
use tempfile::TempDir;

/// How the README's first command starts jcert. `scripts/test-install` runs that part.
const FROM_SOURCE: &str = "scripts/setup && cargo run --";

/// A folder in which `certs` and the command `jcert` are at hand.
struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        std::os::unix::fs::symlink(format!("{ROOT}/certs"), folder.path().join("certs")).unwrap();
        Self(folder)
    }

    fn run(&self, command: &str) -> (i32, String, String) {
        let path = format!(
            "{}:{}",
            Path::new(JCERT).parent().unwrap().display(),
            std::env::var("PATH").unwrap()
        );
        finish(Command::new("bash").args(["-c", command]).env("PATH", path).current_dir(&self.0))
    }
}

/// The language and the text of each fenced block of a page.
fn blocks(page: &str) -> Vec<(String, String)> {
    let text = fs::read_to_string(format!("{ROOT}/{page}")).unwrap();
    let fenced = text.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    fenced.map(|(language, body)| (language.into(), body.into())).collect()
}

#[test]
fn the_first_command_prints_what_the_readme_shows() {
    let mut blocks = blocks("README.md");
    // `scripts/test-python` runs the example for Sage.
    blocks.retain(|(language, _)| language != "pycon");
    let (first, second) = blocks[0].1.trim().split_once('\n').unwrap();
    assert_eq!(second, "scripts/setup && cargo test");
    let arguments = first.strip_prefix(FROM_SOURCE).unwrap();
    assert_eq!(
        Desk::new().run(&format!("jcert {arguments}")),
        (0, blocks[1].1.clone(), String::new())
    );
}

/// Runs each command in the page's table of questions, where its sessions have left their files.
fn check_table_of_questions(page: &str, desk: &Desk) {
    let text = fs::read_to_string(format!("{ROOT}/{page}")).unwrap();
    let cells = text.lines().filter(|line| line.starts_with("| ")).flat_map(|line| line.split('`'));
    let commands: Vec<_> = cells.filter(|cell| cell.starts_with("jcert ")).collect();
    assert!(commands.len() > 8, "{page}");
    for command in commands {
        let (status, stdout, stderr) = desk.run(command);
        assert!(status == 0 && !stderr.contains("warning"), "{command}: {stderr}");
        // Each was chosen to have CM, so another answer means that it is misread.
        assert!(!command.starts_with("jcert cm") || stdout.starts_with("j has CM"), "{command}");
    }
}

#[test]
fn every_link_between_the_pages_leads_somewhere() {
    let folders = ["docs", "proofs"]
        .into_iter()
        .flat_map(|own| fs::read_dir(format!("{ROOT}/{own}")).unwrap());
    let pages =
        folders.map(|entry| entry.unwrap().path()).chain([Path::new(ROOT).join("README.md")]);
    let anchor = |heading: &str| {
        let kept = heading
            .trim_start_matches('#')
            .trim()
            .chars()
            .filter(|c| c.is_alphanumeric() || " -".contains(*c));
        kept.collect::<String>().to_lowercase().replace(' ', "-")
    };
    for page in pages.filter(|page| page.extension().is_some_and(|end| end == "md")) {
        let text = fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.starts_with("https:")) {
            let (file, place) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{page:?}: {link}");
            let has_place = |text: String| {
                text.lines().any(|line| line.starts_with('#') && anchor(line) == place)
            };
            assert!(
                place.is_empty() || has_place(fs::read_to_string(target).unwrap()),
                "{page:?}: {link}"
            );
        }
    }
}

#[test]
fn console_sessions_print_what_they_show() {
    for page in [
        "README.md",
        "docs/tutorial.md",
        "docs/command-line.md",
        "docs/output.md",
        "docs/verifying.md",
        "docs/input.md",
        "docs/floats.md",
        "docs/batch.md",
        "docs/certificate.md",
    ] {
        let (desk, mut count) = (Desk::new(), 0);
        fs::copy(format!("{ROOT}/certs/higher-degree/d23.json"), desk.0.path().join("d23.json"))
            .unwrap();
        for (_, session) in blocks(page).iter().filter(|(language, _)| language == "console") {
            for exchange in format!("\n{session}").split("\n$ ").skip(1) {
                let (command, shown) = exchange.split_once('\n').unwrap_or((exchange, ""));
                assert_eq!(
                    desk.run(&format!("{{ {command}; }} 2>&1")).1.trim_end(),
                    shown.trim_end(),
                    "{page}: {command}"
                );
                count += 1;
            }
        }
        assert!(count > 0, "{page}");
        if ["README.md", "docs/tutorial.md"].contains(&page) {
            check_table_of_questions(page, &desk);
        }
    }
}

#[test]
fn the_examples_in_the_help_succeed() {
    let desk = Desk::new();
    for command in [
        "invert",
        "cm",
        "isogeny",
        "qcurve",
        "periods",
        "identify",
        "eval",
        "gp",
        "verify",
        "explain",
        "completions",
        "man",
    ] {
        let help = jcert(&[command, "--help"]).1;
        let examples: Vec<_> = help
            .split_once("Example")
            .unwrap()
            .1
            .lines()
            .filter(|line| line.starts_with("  jcert "))
            .collect();
        assert!(!examples.is_empty(), "{command}");
        for example in examples {
            let (status, _, stderr) = desk.run(example);
            assert_eq!(status, 0, "{example}: {stderr}");
        }
    }
}

/// Runs each recipe in a language, and compares what it prints with the block after it.
fn check_recipes(language: &str, interpreter: &str) {
    let (blocks, desk) = (blocks("docs/packages.md"), Desk::new());
    let recipes: Vec<_> = blocks.windows(2).filter(|pair| pair[0].0 == language).collect();
    assert!(!recipes.is_empty());
    for pair in recipes {
        fs::write(desk.0.path().join("recipe"), &pair[0].1).unwrap();
        assert_eq!(
            desk.run(&format!("{interpreter} < recipe")),
            (0, pair[1].1.clone(), String::new())
        );
    }
}

#[test]
#[ignore = "needs GP"]
fn the_gp_recipes_work_and_an_error_is_no_verdict() {
    check_recipes("gp", "jcert gp > jcert.gp && gp -q -f");
    let (_, stdout, stderr) =
        Desk::new().run(r#"echo 'print("got ", extern("jcert cm 1/0 --format gp"))' | gp -q -f"#);
    assert!(!stdout.contains("got") && stderr.contains("jcert: no answer"), "{stdout}{stderr}");
}
