//! A key that ignores case.

use comparer_core::prelude::*;
use unicase::UniCase;

use crate::input::{ByKeyAnyCase, Record, hashbrown_distinct};
use crate::race::Race;

/// Every other row is in upper case. `spell` picks the alphabet.
pub fn run(race: &Race, work: &str, rows: &[Record], spell: fn(char) -> char) {
    if !race.wants(work) {
        return;
    }
    let respell = |row: &Record| {
        let name: String = row.name.to_lowercase().chars().map(spell).collect();
        Record { name: if row.id % 2 == 0 { name.to_uppercase() } else { name }, ..*row }
    };
    let rows: Vec<Record> = rows.iter().map(respell).collect();
    let unicase = |capacity| {
        hashbrown_distinct(
            rows.iter(),
            |row| (UniCase::new(row.name.as_str()), row.start),
            capacity,
        )
    };
    race.run::<Vec<&Record>>(
        work,
        &[
            ("ours", &|()| rows.iter().distinct(ByKeyAnyCase).collect()),
            ("unicase, grown", &|()| unicase(0).collect()),
            ("unicase, presized", &|()| unicase(rows.len()).collect()),
        ],
    );
}

pub fn cyrillic(letter: char) -> char {
    char::from_u32(u32::from(letter) - u32::from('a') + u32::from('а')).unwrap_or(letter)
}
