//! Every number in `src/paper.rs` has a proof that notices when it is false.

use crate::paper::Constant;
use crate::proofs::{cm, domain, large, modular_polynomial, near, regions, taylor, way_back};
use crate::table::Table;
use crate::values::{Values, figure};
use std::collections::BTreeSet;

type Proof = fn(&Values) -> Table;

/// Bounds, each with a value past the true one and the proof that must refute it.
const TOO_TIGHT: &[(&str, &str, Proof)] = &[
    ("LEMMA_1", "1192", domain::prove),
    ("LOWEST_IM", "0.867", domain::prove),
    ("E2_BOUND", "1.12", domain::prove),
    ("J3_TAIL", "9200", domain::prove),
    ("CAUCHY_RADIUS", "0.4", domain::prove),
    ("CAUCHY_BOUND", "5100", domain::prove),
    ("LARGE_IM", "3.00001", regions::prove),
    ("COMPACT_IM", "3", regions::prove),
    ("LARGE_J", "153553679", regions::prove),
    ("LARGE_J", "1.64e8", regions::prove),
    ("NEAR_SWITCH", "2^-29", regions::prove),
    ("NEAR_SWITCH", "2^-32", regions::prove),
    ("COMPACT_GAP", "2^-31", regions::prove),
    ("LARGE_START.h", "2^-55", large::prove),
    ("LARGE_START.radius", "2e-17", large::prove),
    ("LARGE_START.radius", "1.001", large::prove),
    ("NEAR_OUTER", "2^-20", taylor::prove),
    ("AT_I.derivative_min", "49656", taylor::prove),
    ("AT_I.derivative_max", "49655", taylor::prove),
    ("AT_I.growth", "24828", taylor::prove),
    ("AT_RHO.derivative_min", "274471", taylor::prove),
    ("AT_RHO.derivative_max", "274470", taylor::prove),
    ("AT_RHO.growth", "45746", taylor::prove),
    ("AT_I.start.h", "2^-19", near::prove),
    ("AT_I.start.radius", "24", near::prove),
    ("AT_RHO.start.h", "2^-19", near::prove),
    ("AT_RHO.start.radius", "2.39", near::prove),
    ("WAY_BACK_RADIUS", "2^-6", way_back::prove),
    ("DISCRIMINANT_DIVISOR", "9.87", cm::prove),
    ("SMALL_DISCRIMINANT", "7", cm::prove),
    ("SMALL_DISCRIMINANT", "23", cm::prove),
    ("SMALL_SEPARATION", "9", cm::prove),
    ("SEPARATION", "23", cm::prove),
    ("TAU_THRESHOLD[0]", "30", cm::prove),
    ("TAU_THRESHOLD[1]", "10", cm::prove),
    ("THEOREM_2_BITS[0]", "269", cm::prove),
    ("THEOREM_2_BITS[1]", "193", cm::prove),
];

/// Exact and rounded values, by the start of their names. One unit in the last place must show.
const EXACT: &[(&str, Proof)] = &[
    ("PHI2[", modular_polynomial::prove),
    ("LARGE_START_POLYNOMIAL[", large::prove),
    ("AT_I.value", taylor::prove),
    ("AT_I.order", taylor::prove),
    ("AT_RHO.value", taylor::prove),
    ("AT_RHO.order", taylor::prove),
    ("J_AT_2I", taylor::prove),
    ("J_AT_ROOT_3", taylor::prove),
    ("J1_AT_2I", taylor::prove),
    ("J1_AT_ROOT_3", taylor::prove),
    ("J2_AT_I", taylor::prove),
    ("J3_AT_RHO", taylor::prove),
];

fn assert_refuted(name: &str, value: Constant, proof: Proof) {
    let table = proof(&Values::of_the_product().with(name, value));
    assert!(table.is_refuted(), "{name} = {} is not refuted:\n{table}", value.exact());
}

#[test]
fn a_bound_tightened_past_its_true_value_is_refuted() {
    for &(name, value, proof) in TOO_TIGHT {
        assert_refuted(name, figure(value).value, proof);
    }
}

#[test]
fn a_value_changed_in_its_last_place_is_refuted() {
    let values = Values::of_the_product();
    for &(prefix, proof) in EXACT {
        for name in values.names().filter(|name| name.starts_with(prefix)) {
            let value = values.exact(name);
            for digits in [value.digits - 1, value.digits + 1] {
                assert_refuted(name, Constant { digits, ..value }, proof);
            }
        }
    }
}

#[test]
fn every_constant_of_the_product_has_a_proof() {
    let words: Vec<_> = include_str!("../../src/paper.rs")
        .lines()
        .flat_map(|line| line.split("//").next().unwrap().split_whitespace())
        .collect();
    let declared: BTreeSet<_> = words
        .windows(2)
        .filter(|pair| matches!(pair[0], "const" | "static") && pair[1] != "fn")
        .map(|pair| pair[1].trim_end_matches(':'))
        .collect();
    let values = Values::of_the_product();
    let read: BTreeSet<_> =
        values.names().map(|name| name.split(['.', '[']).next().unwrap()).collect();
    assert_eq!(declared, read, "`Values::of_the_product` must list every constant");

    for name in values.names() {
        let tested = TOO_TIGHT.iter().any(|&(bound, ..)| bound == name)
            || EXACT.iter().any(|&(prefix, _)| name.starts_with(prefix));
        assert!(tested, "{name} needs a proof, and a false value here that the proof refutes");
    }
}
