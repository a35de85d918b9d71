//! Runs the proofs of the paper's constants, which are a package of their own in `proofs/constants`.

use std::path::Path;
use std::process::Command;

#[test]
fn the_constants_are_proved() {
    #[cfg(target_arch = "x86_64")]
    assert!(
        is_x86_feature_detected!("avx") && is_x86_feature_detected!("fma"),
        "the interval library of these proofs needs a processor with AVX and FMA, though jcert \
         does not: run the other tests with `cargo test -- --skip the_constants`"
    );
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let status = Command::new(env!("CARGO"))
        .args(["test", "--locked"])
        .current_dir(root.join("proofs/constants"))
        // Each of these would override the package's own configuration.
        .env_remove("RUSTFLAGS")
        .env_remove("CARGO_ENCODED_RUSTFLAGS")
        .env_remove("CARGO_TARGET_DIR")
        .status();
    assert!(status.unwrap().success());
}
