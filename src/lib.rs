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

The entry points are [`invert()`], [`cm()`], [`cm_factors`] and [`isogeny()`]."#
)]

mod api;
#[cfg(feature = "prove")]
mod arb;
mod certificate;
mod check;
mod cli;
#[cfg(feature = "prove")]
mod cm;
#[cfg(feature = "prove")]
mod convert;
#[cfg(all(test, feature = "prove"))]
mod cross_check;
#[cfg(feature = "prove")]
mod error;
#[cfg(feature = "prove")]
mod exact;
mod explain;
#[cfg(feature = "prove")]
mod input;
#[cfg(feature = "prove")]
mod invert;
#[cfg(feature = "prove")]
mod isogeny;
#[cfg(feature = "prove")]
mod modular;
#[cfg(feature = "prove")]
mod newton;
#[cfg_attr(
    not(feature = "prove"),
    allow(dead_code, reason = "only the prover uses some constants")
)]
mod paper;
mod progress;
#[cfg(feature = "prove")]
mod replay;
mod statement;
#[cfg(feature = "prove")]
mod subject;

pub use api::{Certificate, Theorem, Verdict, verify};
pub use certificate::{Rejection, RejectionKind};
pub use statement::Tau;

#[cfg(feature = "prove")]
pub use {
    certificate::Bounds,
    cm::{CmOptions, Hypotheses, Method, cm, cm_factors},
    error::{Error, ErrorKind},
    exact::{Field, Input, Polynomial},
    input::Decimals,
    invert::{InvertOptions, invert},
    isogeny::isogeny,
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
