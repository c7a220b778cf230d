//! Seeded input, and the loops that an expert would write over it.

use std::hash::Hash;

use comparer_core::prelude::*;
use comparer_core::rules::{CollapseSpace, Compatible, IgnoreCase};
use fastrand::Rng;
use hashbrown::{Equivalent, HashSet};
use jiff::civil::{Date, date};

#[expect(clippy::duplicated_attributes, reason = "`ord` on several comparers")]
#[derive(Clone, KeyComparer)]
#[comparer(ByKey(name, start), ord)]
#[comparer(ByKeyAnyCase(name: IgnoreCase, start), ord)]
#[comparer(ByPerson(name: Compatible<CollapseSpace<IgnoreCase>>, start), ord)]
#[comparer(ByNameAndId(name, id), ord)]
#[comparer(ById(id))]
#[comparer(ByNumber(number))]
#[comparer(ByPayload(payload))]
pub struct Record {
    pub id: u64,
    pub name: String,
    pub start: Date,
    /// The key again, as one integer.
    pub number: u64,
    pub payload: [u64; 11],
}

pub type Key<'a> = (&'a str, Date);

impl Record {
    /// The record with the given key. A key's name has 8 to 24 bytes.
    pub fn new(id: u64, key: u64) -> Self {
        let mut rng = Rng::with_seed(key);
        let len = rng.usize(8..=24);
        let mut name = String::with_capacity(len);
        name.extend((0..len).map(|_| rng.alphabetic()));
        let start = date(rng.i16(1990..2026), rng.i8(1..=12), rng.i8(1..=28));
        Self { id, name, start, number: key, payload: [key + u64::from(id % 10 == 0); 11] }
    }

    pub fn key(&self) -> Key<'_> {
        (&self.name, self.start)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Shape {
    pub name: &'static str,
    pub rows: usize,
    pub keys: usize,
}

pub const SMALL: Shape = Shape { name: "1k, half", rows: 1000, keys: 500 };
pub const FEW_KEYS: Shape = Shape { name: "1M, 1k keys", rows: 1_000_000, keys: 1000 };
pub const HALF: Shape = Shape { name: "1M, half", rows: 1_000_000, keys: 500_000 };
pub const ALL: Shape = Shape { name: "1M, all", rows: 1_000_000, keys: 1_000_000 };

impl Shape {
    /// Every key at least once, shuffled. Side 1 shares half of its keys with side 0.
    pub fn numbers(self, side: u64) -> Vec<u64> {
        let (mut rng, keys) = (Rng::with_seed(side), self.keys as u64);
        let row = |at| if at < keys { at } else { rng.u64(..keys) };
        let scatter = |key: u64| Rng::with_seed(key + side * keys / 2).u64(..u64::MAX);
        let mut numbers: Vec<u64> = (0..self.rows as u64).map(row).map(scatter).collect();
        rng.shuffle(&mut numbers);
        numbers
    }

    pub fn records(self, side: u64) -> Vec<Record> {
        (0..).zip(self.numbers(side)).map(|(id, key)| Record::new(id, key)).collect()
    }
}

pub fn hashbrown_distinct<T, K: Hash + Eq>(
    items: impl Iterator<Item = T>,
    key: impl Fn(&T) -> K,
    capacity: usize,
) -> impl Iterator<Item = T> {
    let mut seen = HashSet::with_capacity(capacity);
    items.filter(move |item| seen.insert(key(item)))
}

/// Clones a key on first sight only, and hashes it once.
pub fn hashbrown_distinct_owned(
    rows: impl IntoIterator<Item = Record>,
    capacity: usize,
) -> impl Iterator<Item = Record> {
    #[derive(Hash)]
    struct Borrowed<'a>(Key<'a>);

    impl Equivalent<(String, Date)> for Borrowed<'_> {
        fn equivalent(&self, (name, start): &(String, Date)) -> bool {
            self.0 == (name.as_str(), *start)
        }
    }

    let mut seen = HashSet::with_capacity(capacity);
    rows.into_iter().filter(move |row| {
        let before = seen.len();
        seen.get_or_insert_with(&Borrowed(row.key()), |_| (row.name.clone(), row.start));
        seen.len() > before
    })
}
