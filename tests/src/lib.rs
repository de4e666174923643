//! What the test binaries share: seeded property runs and the way to the reference data.

pub mod feynman;
#[cfg(doctest)]
mod pages;

use std::path::PathBuf;

use proptest::test_runner::{Config, RngSeed};

/// A proptest configuration that draws the same `cases` inputs on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1994), failure_persistence: None, ..Config::default() }
}

/// The path of `relative` inside the folder that `ENGMATH_REFERENCE_DATA` names.
///
/// # Panics
/// If the variable is not set or the path does not exist. Tests that call this are `#[ignore]`d.
pub fn reference_data(relative: &str) -> PathBuf {
    let root = std::env::var_os("ENGMATH_REFERENCE_DATA")
        .expect("set ENGMATH_REFERENCE_DATA to the folder that holds the reference data");
    let path = PathBuf::from(root).join(relative);
    assert!(path.exists(), "the reference data has no {}", path.display());
    path
}
