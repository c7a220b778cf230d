//! The advice in our errors works: each case in `ui/` has a twin here that follows it, and asserts the
//! result that its author was after.

mod attributes;
mod types;

use std::fs;
use std::path::Path;

/// Makes a test of each twin, with the name of its case.
macro_rules! twins {
    ($($name:ident { $($item:item)* } $check:expr;)*) => {
        pub const TWINS: &[&str] = &[$(stringify!($name)),*];

        $(
            #[test]
            #[allow(dead_code, unused_imports, clippy::wildcard_imports, reason = "as in the case")]
            fn $name() {
                use comparer_core::{KeySet, by_key, prelude::*, rules::*};

                $($item)*
                assert!($check);
            }
        )*
    };
}

/// What a comparer of a `Person` tells apart, going by how many keys it finds among four.
macro_rules! tells_apart {
    ($c:expr) => {{
        let people = [(1, "a"), (1, "A"), (2, " a"), (2, "a")].map(|(id, name)| person!(id, name));
        ["nothing", "ids", "names", "both"][people.iter().distinct($c).count() - 1]
    }};
}

macro_rules! person {
    ($id:expr, $name:expr) => {
        Person { id: $id, name: $name.into() }
    };
}
use {person, tells_apart, twins};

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
