//! Certified inversion of the modular j-function, and certified tests for complex multiplication
//! (CM) and isogenies of elliptic curves.
//!
//! The prover works in Arb's ball arithmetic and returns a [`Certificate`]. [`verify`] proves its
//! claim again with a small checker that shares no arithmetic with the prover. Without the default
//! feature `prove`, only the checker is built.
#![cfg_attr(
    feature = "prove",
    doc = r#"
```
use jcert::{Certificate, CmOptions, Decimals, Input, Verdict};

let j = Input::parse("146329141248*sqrt(5) - 327201914880", None, Decimals::Refuse)?;
let text = jcert::cm(&j, &CmOptions::default())?.to_json();

let certificate = Certificate::from_json(&text)?;
println!("{}", jcert::verify(&certificate)?);
assert!(matches!(certificate.verdict(), Verdict::Cm { discriminant: -75, conductor: 5, .. }));
# Ok::<(), Box<dyn std::error::Error>>(())
```

The entry points are [`invert()`], [`cm()`], [`cm_factors`], [`isogeny()`],
[`isogeny_of_any_degree`], [`qcurve()`], [`identify()`] and [`evaluate()`]."#
)]

// In the order of `docs/architecture.md`: each imports only from those above it.
#[cfg_attr(not(feature = "prove"), allow(dead_code, reason = "the prover uses the rest"))]
mod paper;

mod progress;

mod certificate;
mod check;
mod theorem;

mod explain;
mod page;

#[cfg(feature = "prove")]
mod algebra;
#[cfg(feature = "prove")]
mod input;
#[cfg(feature = "prove")]
mod prove;

mod cli;

pub use certificate::{Rejection, RejectionKind};
pub use theorem::{Certificate, Tau, Theorem, Verdict, verify};

#[cfg(feature = "prove")]
pub use {
    algebra::{Error, ErrorKind, Input, Polynomial},
    certificate::Bounds,
    input::{Decimals, Field},
    prove::cm::{CmOptions, Hypotheses, Method, cm, cm_factors},
    prove::evaluate::evaluate,
    prove::identify::identify,
    prove::invert::{InvertOptions, invert},
    prove::isogeny::{isogeny, isogeny_of_any_degree, qcurve::qcurve},
};

/// The `jcert` command. It is public only so that `main` can call it, and is no part of the API.
#[doc(hidden)]
pub use cli::run as run_command_line;

/// Settings for a property test that runs the same cases every time.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1728);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        ..Default::default()
    }
}
