//! The imports in `src/` follow `docs/architecture.md`: downwards only, in no circle, and in the
//! trusted part from nowhere else.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use syn::visit::{self, Visit};
use syn::{Item, UseTree};

/// The other crates that each trusted module may use, besides `std`.
const TRUSTED: [(&str, &[&str]); 5] = [
    ("paper", &["rug"]),
    ("progress", &[]),
    (
        "certificate",
        &["encoding_rs_io", "itoa", "memchr", "rug", "serde", "serde_json", "thiserror", "walkdir"],
    ),
    ("check", &["rug"]),
    ("theorem", &["anstyle", "rug", "serde", "serde_json", "textwrap"]),
];

/// A path from the crate's root, or one as it is written.
type Names = Vec<String>;

/// What one file names, outside its tests.
#[derive(Default)]
struct File {
    uses: Vec<Names>,
    /// What it only passes on, by `pub use`.
    exports: Vec<Names>,
    defines: BTreeSet<String>,
    has_unsafe: bool,
}

fn flatten(tree: &UseTree, prefix: &[String], paths: &mut Vec<Names>) {
    let with = |name: &dyn ToString| [prefix, &[name.to_string()]].concat();
    match tree {
        UseTree::Path(path) => flatten(&path.tree, &with(&path.ident), paths),
        UseTree::Name(name) => paths.push(with(&name.ident)),
        UseTree::Rename(rename) => paths.push(with(&rename.ident)),
        UseTree::Glob(_) => paths.push(with(&"*")),
        UseTree::Group(group) => group.items.iter().for_each(|item| flatten(item, prefix, paths)),
    }
}

impl Visit<'_> for File {
    fn visit_item(&mut self, item: &Item) {
        let name = match item {
            Item::Mod(module) if module.ident == "tests" => return,
            Item::Use(import) => {
                let private = matches!(import.vis, syn::Visibility::Inherited);
                let paths = if private { &mut self.uses } else { &mut self.exports };
                return flatten(&import.tree, &[], paths);
            }
            Item::Struct(item) => Some(&item.ident),
            Item::Enum(item) => Some(&item.ident),
            Item::Type(item) => Some(&item.ident),
            Item::Const(item) => Some(&item.ident),
            _ => None,
        };
        self.defines.extend(name.map(ToString::to_string));
        visit::visit_item(self, item);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.uses.push(path.segments.iter().map(|part| part.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }

    /// A macro's arguments are not parsed, so every `a::b` among its tokens counts.
    fn visit_macro(&mut self, call: &syn::Macro) {
        let text = call.tokens.to_string().replace(" :: ", "::");
        let words = text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == ':'));
        let paths = words
            .filter(|word| word.contains("::") && call.path.segments[0].ident != "macro_rules");
        self.uses.extend(paths.map(|path| path.split("::").map(String::from).collect()));
    }

    fn visit_expr_unsafe(&mut self, _: &syn::ExprUnsafe) {
        self.has_unsafe = true;
    }
}

/// The files of the library by their module paths. `lib.rs` has the empty path.
struct Tree(BTreeMap<Names, File>);

impl Tree {
    fn read() -> Self {
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
        let mut files = BTreeMap::new();
        for entry in walkdir::WalkDir::new(&source) {
            let path = entry.unwrap().into_path();
            let inner = path.strip_prefix(&source).unwrap().with_extension("");
            let mut names: Names = inner.iter().map(|name| name.to_str().unwrap().into()).collect();
            names.pop_if(|last| last == "mod" || last == "lib");
            let is_code = path.extension().is_some_and(|extension| extension == "rs");
            if is_code && !names.iter().any(|name| name == "tests" || name == "main") {
                let mut file = File::default();
                file.visit_file(&syn::parse_file(&std::fs::read_to_string(path).unwrap()).unwrap());
                files.insert(names, file);
            }
        }
        Self(files)
    }

    /// The file that defines what `path` names in the file `from`, unless that is in another crate.
    fn resolve(&self, from: &[String], path: &[String]) -> Option<Names> {
        let mut at = from.to_vec();
        for (index, name) in path.iter().enumerate() {
            let child = [&at[..], std::slice::from_ref(name)].concat();
            match name.as_str() {
                "crate" => at.clear(),
                "super" => drop(at.pop()),
                "self" => {}
                _ if self.0.contains_key(&child) => at = child,
                _ if index == 0 => return None,
                _ if at.is_empty() => break,
                _ => {
                    let passed_on = self.0[&at].exports.iter().find_map(|export| {
                        let target = self.resolve(&at, export)?;
                        let last = export.last()?;
                        (last == name || last == "*" && self.0[&target].defines.contains(name))
                            .then_some(target)
                    });
                    return passed_on.or(Some(at));
                }
            }
        }
        Some(at)
    }

    fn imports(&self, from: &Names) -> BTreeSet<Names> {
        let targets = self.0[from].uses.iter().filter_map(|path| self.resolve(from, path));
        targets.filter(|target| target != from).collect()
    }

    /// Panics if a circle can be reached from the last file of `trail`.
    fn descend(&self, trail: &mut Vec<Names>, finished: &mut BTreeSet<Names>) {
        let here = trail[trail.len() - 1].clone();
        for next in self.imports(&here) {
            assert!(!trail.contains(&next), "a circle of imports: {trail:?} → {next:?}");
            if !finished.contains(&next) {
                trail.push(next);
                self.descend(trail, finished);
                trail.pop();
            }
        }
        finished.insert(here);
    }
}

/// The places in the manual's table of the tree, from the top, and whether each is trusted.
fn places() -> Vec<(String, bool)> {
    let rows = include_str!("../docs/architecture.md").lines();
    let place = |row: &str| {
        let (path, rest) = row.strip_prefix("| `src/")?.split_once('`')?;
        Some((
            path.trim_end_matches(".rs").trim_end_matches('/').into(),
            rest.contains("| Trusted"),
        ))
    };
    rows.filter_map(place).collect()
}

#[test]
fn the_manual_lists_the_tree_and_the_trusted_part_comes_first() {
    let (tree, places) = (Tree::read(), places());
    let listed: BTreeSet<_> = places.iter().map(|(place, _)| place).collect();
    assert_eq!(listed, tree.0.keys().filter_map(|names| names.first()).collect());
    for (index, (place, trusted)) in places.iter().enumerate() {
        assert_eq!(trusted.then_some(place.as_str()), TRUSTED.get(index).map(|row| row.0));
    }
}

#[test]
fn a_module_imports_only_from_its_own_row_and_those_above() {
    let (tree, places) = (Tree::read(), places());
    let row = |names: &Names| places.iter().position(|(place, _)| names.first() == Some(place));
    let mut count = 0;
    for from in tree.0.keys().filter(|names| !names.is_empty()) {
        let exports = tree.0[from].exports.iter().filter_map(|path| tree.resolve(from, path));
        for target in tree.imports(from).into_iter().chain(exports) {
            assert!(!target.is_empty(), "{from:?} imports through lib.rs");
            assert!(row(&target) <= row(from), "{from:?} imports {target:?}");
            count += 1;
        }
    }
    assert!(count > tree.0.len(), "only {count} imports were found");
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let (tree, mut finished) = (Tree::read(), BTreeSet::new());
    tree.0.keys().for_each(|start| tree.descend(&mut vec![start.clone()], &mut finished));
}

#[test]
fn the_trusted_part_uses_only_its_listed_crates_and_unsafe_code_stays_in_the_wrappers() {
    let manifest = include_str!("../Cargo.toml").split_once("[dependencies]").unwrap().1;
    let lines = manifest.lines().take_while(|line| !line.starts_with('['));
    let crates: BTreeSet<_> =
        lines.filter_map(|line| Some(line.split_once(" =")?.0.replace('-', "_"))).collect();
    assert!(crates.contains("arb_sys"));
    for (names, file) in &Tree::read().0 {
        assert!(!file.has_unsafe || names.starts_with(&["algebra".into(), "arb".into()]));
        let place = TRUSTED.iter().find(|(place, _)| names.first().is_some_and(|top| top == place));
        let Some((_, allowed)) = place else { continue };
        for path in file.uses.iter().chain(&file.exports).filter(|path| crates.contains(&path[0])) {
            assert!(allowed.contains(&path[0].as_str()), "{names:?} uses {path:?}");
        }
    }
}
