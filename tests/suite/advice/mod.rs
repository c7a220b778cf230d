//! The advice in our errors works: each case in `ui/` has a twin here that follows it, and compiles.

mod attributes;
mod types;

use std::fs;
use std::path::Path;

/// Puts each twin in a module with the name of its case.
macro_rules! twins {
    ($($name:ident { $($item:item)* })*) => {
        pub const TWINS: &[&str] = &[$(stringify!($name)),*];

        $(
            #[allow(dead_code, unused_imports, clippy::wildcard_imports, reason = "compiling is the test")]
            mod $name {
                use comparer_core::{KeySet, prelude::*, rules::*};

                $($item)*
            }
        )*
    };
}
use twins;

/// The name and the error of each case.
fn cases() -> Vec<(String, String)> {
    let folders = ["attributes", "types"]
        .map(|kind| Path::new(env!("CARGO_MANIFEST_DIR")).join("ui").join(kind));
    let files = folders
        .iter()
        .flat_map(|folder| fs::read_dir(folder).unwrap())
        .map(|entry| entry.unwrap().path());
    let errors =
        files.filter(|path| path.extension().is_some_and(|extension| extension == "stderr"));
    errors
        .map(|path| {
            (path.file_stem().unwrap().to_str().unwrap().into(), fs::read_to_string(path).unwrap())
        })
        .collect()
}

#[test]
fn every_case_has_a_twin_unless_its_error_is_the_compilers_own() {
    let ours = cases().into_iter().filter(|(_, error)| {
        !error.starts_with("error[E0599]") && !error.starts_with("error[E0609]")
    });
    let mut names: Vec<String> = ours.map(|(name, _)| name).collect();
    let mut twins = [attributes::TWINS, types::TWINS].concat();
    names.sort();
    twins.sort_unstable();
    assert_eq!(names, twins);
}

#[test]
fn no_headline_or_note_of_ours_names_a_private_item() {
    for (name, error) in cases() {
        let ours = error.lines().map(str::trim_start).filter(|line| {
            line.starts_with("error")
                || line.starts_with("= note:") && !line.starts_with("= note: required")
        });
        for line in ours {
            let private = ["plumbing", "derived::", "__", "BuiltIn", "Domain", "Family", "OnKey"];
            assert!(!private.iter().any(|item| line.contains(item)), "{name}: {line}");
        }
    }
}
