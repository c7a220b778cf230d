//! Each misuse, and its one error. `TRYBUILD=overwrite cargo test --test ui` renews the snapshots.

#[test]
fn the_macros_reject_faulty_attributes() {
    trybuild::TestCases::new().compile_fail("ui/attributes/*.rs");
}

// This must come first: `test` sees only an `ignore` that is there already.
#[rustversion::attr(not(stable(1.95)), ignore = "these snapshots hold the wording of Rust 1.95")]
#[test]
fn the_compiler_rejects_misfitting_types() {
    trybuild::TestCases::new().compile_fail("ui/types/*.rs");
}
