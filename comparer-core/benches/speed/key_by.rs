//! `key_by` beside itertools' `unique_by`, with the same closure.

use comparer_core::prelude::*;
use foldhash::fast::RandomState;
use itertools::Itertools;

use crate::input::Record;
use crate::race::Race;

pub fn run(race: &Race, rows: &[Record]) {
    macro_rules! race {
        ($work:literal, $key:expr) => {
            race.run::<Vec<&Record>>(
                $work,
                &[
                    ("ours", &|()| rows.iter().key_by($key).distinct().collect()),
                    ("itertools, foldhash", &|()| {
                        rows.iter().unique_by_with_hasher($key, RandomState::default()).collect()
                    }),
                ],
            );
        };
    }
    race!("key_by, borrowed key", |row| (&row.name, row.start));
    race!("key_by, key that allocates", |row| (row.name.to_lowercase(), row.start));
}
