//! Times each operator beside its peers. Words after `--` pick rows: `cargo bench -- half except`.

mod aligned;
mod bytes;
mod collections;
mod failures;
mod groups;
#[path = "../input/mod.rs"]
mod input;
mod key_by;
mod owned;
mod race;
#[cfg(feature = "serde")]
mod serialized;
mod sets;
mod sizes;
mod sorts;
mod text;
#[cfg(feature = "rayon")]
mod threads;
mod trees;

use comparer_core::rules::Natural;

use input::{ALL, ByKey, FEW_KEYS, HALF, SMALL, Shape};
use race::Race;

fn main() {
    Race::heading();
    sizes::run();
    for shape in [SMALL, FEW_KEYS, HALF, ALL] {
        every_operator(&Race::new(shape));
    }
    odd_keys();
    text::run();
    sorts::run();
    trees::run();
    aligned::run();
    failures::run();
    bytes::run();
    #[cfg(feature = "serde")]
    serialized::run();
}

fn every_operator(race: &Race) {
    let (left, right) = (race.shape.records(0), race.shape.records(1));
    // Half as many rows as on the left, as when a file is imported into a table.
    let (all, half) = (left.iter(), right[..right.len() / 2].iter());
    sets::distinct(race, "", &all, (|row| row.key(), ByKey));
    sets::union(race, "", (&all, &half), (|row| row.key(), ByKey));
    sets::subtract(race, "", (&all, &half), (|row| row.key(), ByKey));
    sets::read_ahead(race, &left);
    key_by::run(race, &left);
    groups::run(race, &left, &right);
    owned::run(race, &left);
    collections::run(race, &left, &right);
    if race.shape == HALF {
        collections::refill(race, &left);
        collections::one_shard(race, &left);
        #[cfg(feature = "rayon")]
        threads::run(race, &left, &right);
    }

    let (left, right) = (race.shape.numbers(0), race.shape.numbers(1));
    let (left, right) = (left.iter().copied(), right[..right.len() / 2].iter().copied());
    sets::distinct(race, "u64: ", &left, (|&n| n, Natural));
    sets::subtract(race, "u64: ", (&left, &right), (|&n| n, Natural));
}

/// Keys that come in order, and keys that start alike.
fn odd_keys() {
    let changes: [(_, fn(&mut _)); 2] =
        [("1M, sorted", sorts::put_in_order), ("1M, URLs", sorts::make_urls)];
    for (name, change) in changes {
        let race = Race::new(Shape { name, ..HALF });
        if race.wants("distinct") {
            let mut rows = HALF.records(0);
            change(&mut rows);
            sets::distinct(&race, "", &rows.iter(), (|row| row.key(), ByKey));
        }
    }
}
