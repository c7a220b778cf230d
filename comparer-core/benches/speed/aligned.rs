//! `Aligned`, beside the `similar` crate.

use std::fmt::Debug;
use std::hash::Hash;

use comparer_core::Difference;
use comparer_core::rules::{Aligned, Natural};
use similar::{Algorithm, DiffTag, capture_diff_slices};

use crate::input::Shape;
use crate::race::Race;

pub fn run() {
    for (name, rows) in [("100k", 100_000), ("1M", 1_000_000)] {
        let race = Race::new(Shape { name, rows, keys: rows });
        lists(&race, "u64", |n| n as u64);
        lists(&race, "text", |n| format!("line {n}"));
    }
}

fn lists<T: Debug + Eq + Hash>(race: &Race, kind: &str, element: fn(usize) -> T) {
    let rows = race.shape.rows;
    let edits: [(&str, &dyn Fn() -> Vec<usize>); 3] = [
        ("ten edits", &|| {
            let mut list: Vec<usize> = (0..rows).collect();
            for at in (0..5).map(|edit| rows / 20 + edit * rows / 5) {
                list.remove(at);
                list.insert(at + rows / 10, rows + at);
            }
            list
        }),
        ("unrelated", &|| (rows..2 * rows).collect()),
        ("reversed", &|| (0..rows).rev().collect()),
    ];
    for (edit, other) in edits {
        let work = format!("Aligned, {kind}, {edit}");
        if !race.wants(&work) {
            continue;
        }
        let old: Vec<T> = (0..rows).map(element).collect();
        let new: Vec<T> = other().into_iter().map(element).collect();
        // Of a reversed list, either may keep one element or none.
        let digest =
            |removed: usize| if edit == "reversed" { removed.div_ceil(2) } else { removed };
        race.run(
            &work,
            &[
                ("ours", &|()| {
                    digest(
                        Aligned(Natural)
                            .explain(&old, &new)
                            .iter()
                            .filter_map(Difference::left)
                            .count(),
                    )
                }),
                ("similar", &|()| {
                    let changes = capture_diff_slices(Algorithm::Myers, &old, &new);
                    let changes = changes.iter().filter(|change| change.tag() != DiffTag::Equal);
                    digest(changes.map(|change| change.old_range().len()).sum())
                }),
            ],
        );
    }
}
