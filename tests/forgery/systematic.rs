//! Every part of every certificate in `certs/`, changed in turn.

use crate::edit::{certificates, keep, number_at, outcome, put, spelled};
use rug::Rational;
use serde_json::{Value, json};

/// The JSON pointer of every value below the top.
pub fn pointers(tree: &Value) -> Vec<String> {
    let children: Vec<(String, &Value)> = match tree {
        Value::Object(keys) => keys.iter().map(|(key, child)| (format!("/{key}"), child)).collect(),
        Value::Array(list) => (0..).map(|index| format!("/{index}")).zip(list).collect(),
        _ => Vec::new(),
    };
    let below = |(step, child): (String, &Value)| {
        let tails = std::iter::once(String::new()).chain(pointers(child));
        tails.map(|tail| format!("{step}{tail}")).collect::<Vec<_>>()
    };
    children.into_iter().flat_map(below).collect()
}

fn with(tree: &Value, pointer: &str, value: Option<Value>) -> String {
    let mut tree = tree.clone();
    put(&mut tree, pointer, value);
    tree.to_string()
}

/// Calls `visit` at each value of each certificate, and fails with all that it complains of.
/// One step of the trace stands for the others.
fn everywhere(mut visit: impl FnMut(&Value, &str, &Value) -> Vec<String>) {
    let (mut complaints, mut seen) = (Vec::new(), std::collections::HashSet::new());
    // A frozen certificate may be a copy of another.
    for (name, tree) in certificates().into_iter().filter(|(_, tree)| seen.insert(tree.to_string()))
    {
        assert_eq!(outcome(&tree.to_string()), "valid", "{name}");
        let wanted = |p: &String| !p.starts_with("/trace/") || p.split('/').nth(2) == Some("0");
        for pointer in pointers(&tree).into_iter().filter(wanted) {
            let found = visit(&tree, &pointer, tree.pointer(&pointer).unwrap());
            complaints.extend(found.iter().map(|what| format!("{name} {pointer}: {what}")));
        }
    }
    assert!(complaints.is_empty(), "{}", complaints.join("\n"));
}

const WORDS: [&str; 12] = [
    "enclosed cm not-cm isogenous not-isogenous q-curve not-q-curve match no-match evaluated periods isogenous-over-field not-isogenous-over-field",
    "ball root element curve",
    "inversion cm isogeny lattice conjugates identification evaluation singular periods traces map cm-over-field",
    "large compact near-i near-rho at-i at-rho",
    "kantorovich rouche",
    "no-candidate large-discriminant large-class-number distinct conjugate liouville class-polynomial inside",
    "trace norm",
    "gaudron-remond cm-fields",
    "candidate paper",
    "invariant doubled",
    "over-field over-extension",
    "closure primes root non-residue",
];

/// Whether the pointer is that of a coefficient of the polynomial x.
fn is_x(tree: &Value, pointer: &str) -> bool {
    tree.pointer(pointer.rsplit_once('/').unwrap().0) == Some(&json!(["0", "1"]))
}

/// Values that make a leaf false. A kind of leaf that is not listed here fails the test.
fn falsified(tree: &Value, pointer: &str, leaf: &str) -> Vec<Value> {
    let keys: Vec<&str> = pointer.split('/').filter(|key| key.parse::<u32>().is_err()).collect();
    if leaf.starts_with(char::is_alphabetic) {
        let lists = WORDS.iter().filter(|list| list.split(' ').any(|word| word == leaf));
        let others = lists.flat_map(|list| list.split(' ')).filter(|word| *word != leaf);
        // `bounds` has no false direction from `paper`, which only adds conditions.
        return others.filter(|word| *word != "candidate").map(Value::from).collect();
    }
    let x = number_at(tree, pointer);
    let either_way = |step: Rational| vec![x.clone() + &step, x.clone() - step];
    let shifted = |bits: i32| vec![x.clone() << bits];
    let positive = matches!(
        tree["claim"]["verdict"].as_str(),
        Some("cm" | "isogenous" | "q-curve" | "evaluated" | "periods" | "isogenous-over-field")
    );
    let values = match keys[..] {
        // A precision has no false direction: it is only a hint. It must still be positive.
        [.., "precision"] => vec![0.into(), -x],
        [.., "input", "tau", "re" | "im"] => either_way((1, 1009).into()),
        [.., "input", "tau", "radius"] => vec![(1, 1009).into(), -x - 1],
        [.., "a_invariants", "re" | "im"] => either_way((1, 1009).into()),
        [.., "a_invariants", "radius"] => vec![(1, 1009).into(), -x - 1],
        [.., "omega" | "omega2" | "real_period" | "roots", "re" | "im"] => {
            either_way((1, 1024).into())
        }
        [.., "omega" | "omega2" | "real_period", "radius"] => vec![0.into(), -x],
        [.., "roots", "radius"] => vec![(1 << 20).into(), -x - 1],
        // Any other prime may serve as well, and over Q the only residue is 0.
        [.., "prime"] => vec![x.clone() * 3, x + 1],
        [.., "residue"] => either_way(1.into()),
        // So may any other multiplier, unless the root has no complex conjugate among the others.
        [.., "multipliers"] => Vec::new(),
        // These curves have the same reduction after a change by a multiple of the prime.
        [.., "curves", "a_invariants", "coordinates"] if !positive => {
            vec![x + number_at(tree, "/claim/place/prime").recip()]
        }
        [_, "claim", "j", "radius"] => vec![0.into(), -x],
        // No degree is below 1, so any rows will do.
        [.., "least", "exclusion", "rows"] if tree["claim"]["degree"] == "1" => Vec::new(),
        // If c must be 0 anyway, a row may have any small third entry.
        [.., "rows"] if pointer.ends_with("/2") => either_way(1000.into()),
        [.., "max_discriminant"] => vec![0.into(), x << 40],
        [.., "tau" | "disc", "re" | "im"] | [_, "claim", "j", "re" | "im"] => {
            let (disc, _) = pointer.rsplit_once('/').unwrap();
            either_way(number_at(tree, &format!("{disc}/radius")) * 3)
        }
        // If the centre is the root itself, every radius is true of it.
        [.., "disc", "radius"] if tree["claim"]["input"]["root"]["disc"]["re"] == "0" => vec![-x],
        [.., "roots", "disc", "radius"] => vec![-x],
        // Another matrix of the same determinant may only give another preimage.
        [.., "steps", "matrix"] => {
            let (matrix, k) = pointer.rsplit_once('/').unwrap();
            let opposite = number_at(tree, &format!("{matrix}/{}", 3 - k.parse::<u8>().unwrap()));
            if opposite == 0 { Vec::new() } else { either_way(1.into()) }
        }
        [.., "tau" | "disc", "radius"] => vec![0.into(), -x],
        [.., "j", "radius"] => vec![1_000_000_000.into(), -x - 1],
        [.., "j", "re" | "im"] => either_way(1.into()),
        // The neighbours of a number that is not special are seldom special, so these move far.
        [_, "claim", .., "polynomial" | "coordinates" | "a_invariants"] if !positive => {
            either_way(Rational::from(1) << 400)
        }
        // Every other multiple of x vanishes at j = 0 too.
        [.., "derivation", "polynomial"] if is_x(tree, pointer) => vec![1 - x],
        [.., "hypotheses", _] => shifted(10),
        [.., "bits"] => vec![x + 64],
        // Any bound from the degree up is true, and `not-isogenous` holds for all of them here.
        [.., "max_degree"] if positive => vec![number_at(tree, "/claim/degree") - 1],
        [.., "max_degree"] => vec![0.into()],
        [.., "test", "r"] if tree.pointer(&pointer.replace("test/r", "test/eta")).is_none() => {
            vec![0.into(), x * 4]
        }
        [.., "eta"] => shifted(-200),
        // The true distance is zero, so what can be false is that it is small enough.
        [.., "distance"] => vec![1.into()],
        [.., "k" | "h" | "r" | "measure"] => shifted(-1),
        [.., "size"] => shifted(-11),
        [.., "gap" | "separation"] => shifted(3),
        [.., "discriminant_bound" | "paper_bits"] => vec![(x / 3_u32).floor()],
        // Any multiple of a denominator is one too.
        [.., "denominators"] => vec![x.clone() - 1, -x],
        [.., "trace" | "norm" | "neighbours"] => either_way((1, 1009).into()),
        [.., "polynomial" | "coordinates" | "a_invariants" | "inverse_discriminant"]
        | [.., "discriminant" | "fundamental_discriminant" | "conductor" | "class_number"]
        | [.., "form" | "forms" | "degree" | "matrix" | "cosets" | "degrees" | "rows" | "basis"]
        | [.., "from" | "to" | "kernel" | "x" | "y" | "traces" | "real" | "leading"] => {
            either_way(1.into())
        }
        _ => panic!("no false direction is known for {pointer}"),
    };
    values.iter().map(|value| spelled(value, pointer)).collect()
}

#[test]
fn no_leaf_of_a_claim_or_proof_can_be_made_false() {
    let mut all = String::new();
    everywhere(|tree, pointer, value| {
        let checked = pointer.starts_with("/claim") || pointer.starts_with("/proof");
        let Some(leaf) = value.as_str().filter(|_| checked) else { return Vec::new() };
        let accepted = |new: &Value| {
            let text = with(tree, pointer, Some(new.clone()));
            all.extend([&text, "\n"]);
            outcome(&text) == "valid"
        };
        falsified(tree, pointer, leaf).into_iter().filter(accepted).map(|v| v.to_string()).collect()
    });
    keep("leaves", [("all.jsonl".into(), all)]);
}

/// Nothing is proved about a label or the producer, and a higher precision is as good.
#[test]
fn leaves_with_no_false_direction_may_change() {
    for (name, mut tree) in certificates() {
        for pointer in pointers(&tree) {
            if pointer.starts_with("/producer/") {
                put(&mut tree, &pointer, Some("anything".into()));
            } else if pointer.ends_with("/precision") {
                let higher = spelled(&(number_at(&tree, &pointer) + 64), &pointer);
                put(&mut tree, &pointer, Some(higher));
            }
        }
        assert_eq!(outcome(&with(&tree, "/label", Some("anything".into()))), "valid", "{name}");
    }
}

#[test]
fn no_key_can_be_deleted_added_or_repeated() {
    everywhere(|tree, pointer, value| {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        let Some(Value::Object(siblings)) = tree.pointer(parent) else { return Vec::new() };
        let mut complaints = Vec::new();
        // Without `bits`, `beyond` or a label, a certificate only says less.
        // And one conjugate that is not isogenous is enough.
        let excluded = tree["proof"]["conjugates"]
            .as_array()
            .into_iter()
            .flatten()
            .filter(|root| root.get("exclusion").is_some());
        let is_spare =
            key == "exclusion" && tree["claim"]["verdict"] == "not-q-curve" && excluded.count() > 1;
        if (outcome(&with(tree, pointer, None)) == "valid")
            != (is_spare || ["bits", "label", "beyond"].contains(&key))
        {
            complaints.push("deleted".into());
        }
        let added = with(tree, &format!("{parent}/extra"), Some(value.clone()));
        if siblings.keys().next().unwrap() == key && outcome(&added) != "shape" {
            complaints.push("a key added beside it".into());
        }
        if outcome(&added.replace("\"extra\"", &format!("\"{key}\""))) != "shape" {
            complaints.push("repeated".into());
        }
        complaints
    });
}

#[test]
fn no_list_can_be_emptied_or_lose_an_entry() {
    everywhere(|tree, pointer, value| {
        // No claim rests on the trace, and some regions need no step.
        let Some(list) = value.as_array().filter(|_| pointer != "/trace") else {
            return Vec::new();
        };
        // Without a low term, a polynomial may keep a large root in its disc, and still not be CM.
        let may_shrink =
            pointer.ends_with("root/polynomial") && tree["claim"]["verdict"] == "not-cm";
        let entries = (0..list.len()).map(|k| [&list[..k], &list[k + 1..]].concat());
        let shorter = entries.filter(|_| !may_shrink).chain((!list.is_empty()).then(Vec::new));
        let accepted = |list: &Value| outcome(&with(tree, pointer, Some(list.clone()))) == "valid";
        shorter.map(Value::from).filter(accepted).map(|list| list.to_string()).collect()
    });
}

#[test]
fn no_radius_can_be_anything_but_a_number() {
    everywhere(|tree, pointer, _| {
        let spellings = ["NaN", "nan", "inf", "-inf", "Infinity", "1/0", "0/0", "1e-9", ""];
        let values =
            spellings.map(Value::from).into_iter().chain([json!(null), json!(0), json!([])]);
        let expected = |new: &Value| if new.is_string() { "number" } else { "shape" };
        let wrong = |new: &Value| outcome(&with(tree, pointer, Some(new.clone()))) != expected(new);
        values
            .filter(|_| pointer.ends_with("/radius"))
            .filter(wrong)
            .map(|v| v.to_string())
            .collect()
    });
}

#[test]
fn no_proof_proves_another_claim() {
    let mut frozen = certificates();
    frozen.retain(|(name, _)| name.starts_with("v1/"));
    for (name, tree) in &frozen {
        for (other_name, other) in frozen.iter().filter(|(other_name, _)| other_name != name) {
            let swapped = with(other, "/claim", Some(tree["claim"].clone()));
            assert_ne!(
                outcome(&swapped),
                "valid",
                "the claim of {name}, the proof of {other_name}"
            );
        }
    }
}
