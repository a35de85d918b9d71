//! `jcert isogeny`.
#![cfg(feature = "prove")]

mod common;

use common::{jcert, proved, refused};
use serde_json::json;

const KNOWN: [(&str, &str, u32); 3] = [
    ("-9317", "-162677523113838677", 37),
    ("-4096/11", "-52893159101157376/11", 25),
    ("0", "146329141248√5 - 327201914880", 5),
];

/// The least degree up to the bound, or 0.
fn degree(j1: &str, j2: &str, bound: u32, options: &[&str]) -> u64 {
    let (answer, _) =
        proved(&[&["isogeny", j1, j2, "--max-degree", &bound.to_string()], options].concat());
    let degree = answer["degree"].as_u64().unwrap();
    assert_eq!(answer["verdict"], if degree == 0 { "not-isogenous" } else { "isogenous" });
    degree
}

#[test]
fn known_isogenies_are_found_from_their_degree_on() {
    for (j1, j2, n) in KNOWN {
        for (from, to) in [(j1, j2), (j2, j1)] {
            assert_eq!(
                [n - 1, n, 1000].map(|bound| degree(from, to, bound, &[])),
                [0, n.into(), n.into()]
            );
        }
    }
}

#[test]
fn a_near_miss_is_not_isogenous() {
    for (j1, j2, _) in KNOWN {
        assert_eq!(degree(j1, &format!("{j2} + 10^-100"), 1000, &[]), 0);
    }
}

#[test]
fn equal_ramified_and_cm_invariants_work() {
    // Orders of conductors f and g in a field of class number one are joined in degree fg/gcd².
    let cases = [
        ("0", "0", 1),
        ("1728", "1728", 1),
        ("1/3", "1/3", 1),
        ("0", "1728", 0),
        ("0", "54000", 2),
        ("-12288000", "0", 3),
        ("54000", "-12288000", 6),
        ("287496", "1728", 2),
        ("-3375", "16581375", 2),
        ("-3375", "8000", 0),
        ("(-191025 + 85995√5)/2", "(-191025 - 85995√5)/2", 2),
    ];
    for (j1, j2, expected) in cases {
        assert_eq!(degree(j1, j2, 500, &[]), expected, "{j1}, {j2}");
    }
}

#[test]
fn curves_are_taken_and_twists_count_as_isomorphic() {
    assert_eq!(degree("[0,-1,1,0,0]", "y^2 + y = x^3 - x^2 - 10x - 20", 30, &[]), 5);
    assert_eq!(degree("[2, 3]", "[2a^2, 3a^3]", 30, &["--field", "3a^3 - a - 1"]), 1);
    assert!(
        jcert(&["isogeny", "[2, 3]", "[8, 24]", "--max-degree", "1"])
            .1
            .contains("twists count as isomorphic")
    );
}

#[test]
fn the_matrix_takes_one_preimage_to_the_other() {
    let (answer, _) = proved(&["isogeny", "1728", "287496", "--max-degree", "10^3"]);
    assert_eq!(answer["matrix"], json!([[2, 0], [0, 1]]));
}

#[test]
fn bad_input_is_named() {
    refused(&["isogeny", "1", "2", "--max-degree", "0"], "from 1");
    refused(&["isogeny", "1", "2", "--max-degree", "10^101"], "limit of 10^100");
    refused(&["isogeny", "1.5", "2", "--max-degree", "9"], "--exact");
    refused(&["isogeny", "[1 +/- 1e-9]", "2", "--max-degree", "9"], "exact");
    refused(&["isogeny", "[0, 0]", "2", "--max-degree", "9"], "singular");
}

#[test]
#[ignore = "needs GP"]
fn random_pairs_agree_with_paris_modular_polynomials() {
    // For each prime: a root of Φₚ(j₁, y), that root plus 1, and an unrelated rational.
    let script = "setrand(1728); forprime(p = 2, 13, my(P = polmodular(p)); for(k = 1, 3, \
        my(j1 = (random(2000) - 1000)/(1 + random(9)), G = subst(factor(subst(P, x, j1))[1, 1], y, 'a)); \
        foreach(['a, 'a + 1, random(10^6)/7], j2, \
            my(hits = [q | q <- primes(6), substvec(polmodular(q), [x, y], [j1, Mod(j2, G)]) == 0]); \
            print(j1, \";\", j2, \";\", G, \";\", if(#hits, hits[1], 0)))))";
    let (pairs, mut found) = (common::gp(script), 0);
    for line in pairs.lines() {
        let [j1, j2, field, expected] = line.split(';').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        assert_eq!(degree(j1, j2, 13, &["--field", field]).to_string(), expected, "{line}");
        found += usize::from(expected != "0");
    }
    assert_eq!((pairs.lines().count(), found), (54, 18));
}
