//! Proofs of the constants in `src/paper.rs` and of the figures in Armitage's paper.
//!
//! Each module in [`proofs`] reduces inequalities over whole ranges to finite computations,
//! explains the reduction, and fills a table. A row says that a quantity is at most, or at least,
//! a stated number. Its enclosure holds the supremum, or the infimum, of the quantity over the
//! range, so a row can be proved false as well as true. The tables are in `snapshots/`.
//!
//! ρ = (1 + i√3)/2, F is the closed fundamental domain, q = e^(2πiτ), y = Im τ, and δ is τ − i or
//! τ − ρ. These classical facts are used without proof: j = E₄³/Δ takes each value on exactly one
//! orbit of SL₂(Z); j(i) = 1728 and j(ρ) = 0; j is ramified on those two orbits alone, to orders 2
//! and 3; and the singular moduli of a discriminant are a full set of conjugate algebraic integers.
//! [`proofs::cm`] lists the bounds of the paper that its own rows assume.

#[allow(dead_code, unused_imports, reason = "the proofs need only some of the wrappers")]
#[path = "../../src/algebra/arb/mod.rs"]
mod arb;
#[path = "../../src/paper.rs"]
mod paper;

mod errata;
mod proofs;
mod table;
mod tightening;
mod tools;
mod values;

use table::Table;
use values::Values;

/// Requires the right verdict of every row, so that accepting a snapshot cannot hide a failure.
fn certify(name: &str, proof: fn(&Values) -> Table) {
    let table = proof(&Values::of_the_product());
    assert!(table.is_as_expected(), "a row has the wrong verdict:\n{table}");
    insta::assert_snapshot!(name, table);
}

macro_rules! tables {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            certify(stringify!($name), proofs::$name::prove);
        }
    )*};
}

tables!(modular_polynomial, domain, regions, large, taylor, near, way_back, compact, cm);
