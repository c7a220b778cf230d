//! Times each operator beside its peers. Words after `--` pick rows: `cargo bench -- half except`.

mod case;
mod collections;
mod groups;
#[path = "../input/mod.rs"]
mod input;
mod owned;
mod race;
mod sets;
#[cfg(feature = "rayon")]
mod threads;

use comparer_core::prelude::*;
use comparer_core::rules::Natural;

use input::{ById, ByKey, HALF, Record, SHAPES, TEN_MILLION, hashbrown_distinct};
use race::Race;

fn main() {
    let filters: Vec<String> =
        std::env::args().skip(1).filter(|arg| !arg.starts_with('-')).collect();
    Race::heading();
    for shape in SHAPES {
        let race = Race { shape, filters: filters.clone() };
        if !race.wants_shape() {
            continue;
        }
        let (left, right) = (shape.records(0), shape.records(1));
        sets::distinct(&race, "borrowed", &left.iter(), |row| row.key(), ByKey);
        sets::two_sided(&race, "borrowed", (&left.iter(), &right.iter()), |row| row.key(), ByKey);
        if shape.rows == shape.keys {
            sets::distinct(&race, "by id,", &left.iter(), |row| row.id, ById);
        }
        groups::run(&race, &left, &right);
        owned::run(&race, &left);
        case::run(&race, "IgnoreCase, ASCII", &left, |letter| letter);
        collections::run(&race, &left, &right);
        if shape == HALF {
            case::run(&race, "IgnoreCase, Cyrillic", &left, case::cyrillic);
            collections::refill(&race, &left);
            collections::one_shard(&race, &left);
        }
        #[cfg(feature = "rayon")]
        if shape.rows == HALF.rows {
            threads::run(&race, &left, &right);
        }

        let (left, right) = (shape.numbers(0), shape.numbers(1));
        let (left, right) = (left.iter().copied(), right.iter().copied());
        sets::distinct(&race, "u64", &left, |&n| n, Natural);
        sets::two_sided(&race, "u64", (&left, &right), |&n| n, Natural);
    }

    let race = Race { shape: TEN_MILLION, filters };
    if race.wants("borrowed distinct") {
        let rows = TEN_MILLION.records(0);
        let peer = |capacity| hashbrown_distinct(rows.iter(), |row| row.key(), capacity).collect();
        race.run::<Vec<&Record>>(
            "borrowed distinct",
            &[
                ("ours", &|()| rows.iter().distinct(ByKey).collect()),
                ("hashbrown, grown", &|()| peer(0)),
                ("hashbrown, presized", &|()| peer(rows.len())),
            ],
        );
    }
}
