//! Programs that were written against a release keep working. Add to these tests; never change them.

mod api;
#[cfg(feature = "prove")]
mod calls;
#[path = "../common/mod.rs"]
mod common;
