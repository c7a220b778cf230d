//! Work on records that the operator owns.

use comparer_core::prelude::*;
use foldhash::fast::RandomState;
use hashbrown::HashSet;
use itertools::Itertools;

use crate::input::{ByKey, Record, hashbrown_distinct_owned};
use crate::race::Race;
use crate::sets::for_loop;

/// Marks the survivors by borrowed keys, then drops the rest in place.
fn mark_and_retain(mut rows: Vec<Record>, capacity: usize) -> Vec<Record> {
    let mut seen = HashSet::with_capacity(capacity);
    let keep: Vec<bool> = rows.iter().map(|row| seen.insert(row.key())).collect();
    drop(seen);
    let mut keep = keep.into_iter();
    rows.retain(|_| keep.next() == Some(true));
    rows
}

pub fn run(race: &Race, rows: &[Record]) {
    let n = rows.len();
    let cloned = |row: &Record| (row.name.clone(), row.start);
    let itertools =
        |rows: Vec<Record>| rows.into_iter().unique_by_with_hasher(cloned, RandomState::default());

    race.run_on::<Vec<Record>, Vec<Record>>(
        "owned distinct",
        || rows.to_vec(),
        &[
            ("ours", &|rows| rows.into_iter().distinct(ByKey).collect()),
            ("itertools, foldhash", &|rows| itertools(rows).collect()),
            ("hashbrown, grown", &|rows| hashbrown_distinct_owned(rows, 0).collect()),
            ("hashbrown, presized", &|rows| hashbrown_distinct_owned(rows, n).collect()),
        ],
    );
    race.run_on::<Vec<Record>, _>(
        "owned distinct, `for`",
        || rows.to_vec(),
        &[
            ("ours", &|rows| for_loop(rows.into_iter().distinct(ByKey))),
            ("hashbrown, grown", &|rows| for_loop(hashbrown_distinct_owned(rows, 0))),
            ("hashbrown, presized", &|rows| for_loop(hashbrown_distinct_owned(rows, n))),
        ],
    );
    retain(race, rows);
}

pub fn retain(race: &Race, rows: &[Record]) {
    let n = rows.len();
    let ours = |mut rows: Vec<Record>| {
        rows.retain_distinct(ByKey);
        rows
    };
    race.run_on(
        "retain_distinct",
        || rows.to_vec(),
        &[
            ("ours", &ours),
            ("hashbrown, grown", &|rows| mark_and_retain(rows, 0)),
            ("hashbrown, presized", &|rows| mark_and_retain(rows, n)),
        ],
    );
}
