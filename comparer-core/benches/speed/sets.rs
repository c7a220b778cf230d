//! The set operators, on items that are cheap to copy: references and numbers.

use std::hash::Hash;

use comparer_core::prelude::*;
use foldhash::fast::RandomState;
use hashbrown::HashSet;
use itertools::Itertools;

use crate::input::{ByKey, Record, hashbrown_distinct};
use crate::race::{Digest, Race, mix};

/// Which ways to consume an operator are timed. Each includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Endings {
    Collect,
    Loop,
    All,
}

/// Consumes items one `next` at a time.
pub fn for_loop(items: impl Iterator<Item: Digest>) -> u64 {
    let mut digest = 0;
    for item in items {
        digest = mix(digest, item.digest());
    }
    digest
}

fn mapped(items: impl Iterator<Item: Digest>) -> Vec<u64> {
    items.map(|item| item.digest()).collect()
}

fn extended<T>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut all = Vec::new();
    all.extend(items);
    all
}

/// Races one lazy expression for each contender, under each ending.
macro_rules! race {
    ($race:ident, $work:expr, $endings:expr; $($contenders:tt)*) => {
        race!($race, $work, "", Iterator::collect::<Vec<_>>, $($contenders)*);
        if $endings >= Endings::Loop {
            race!($race, $work, ", `for`", for_loop, $($contenders)*);
        }
        if $endings == Endings::All {
            race!($race, $work, ", `map`", mapped, $($contenders)*);
            race!($race, $work, ", `extend`", extended, $($contenders)*);
        }
    };
    ($race:ident, $work:expr, $how:literal, $finish:expr, $($name:literal => $items:expr,)*) => {
        $race.run(&format!("{}{}", $work, $how), &[$(($name, &|()| $finish($items))),*])
    };
}

pub fn distinct<I, K: Hash + Eq>(
    race: &Race,
    kind: &str,
    rows: &I,
    (key, c): (impl Fn(&I::Item) -> K + Copy, impl Remember<I::Item> + Copy),
    endings: Endings,
) where
    I: ExactSizeIterator<Item: Digest> + Clone,
{
    race!(race, format!("{kind}distinct"), endings;
        "ours" => rows.clone().distinct(c),
        "itertools, foldhash" => rows.clone().unique_by_with_hasher(key, RandomState::default()),
        "hashbrown, grown" => hashbrown_distinct(rows.clone(), key, 0),
        "hashbrown, presized" => hashbrown_distinct(rows.clone(), key, rows.len()),
    );
}

pub fn union<I, K: Hash + Eq>(
    race: &Race,
    kind: &str,
    (left, right): (&I, &I),
    (key, c): (impl Fn(&I::Item) -> K + Copy, impl Remember<I::Item> + Copy),
    endings: Endings,
) where
    I: ExactSizeIterator<Item: Digest> + Clone,
{
    let both = || left.clone().chain(right.clone());
    race!(race, format!("{kind}union"), endings;
        "ours" => left.clone().union(right.clone(), c),
        "hashbrown, grown" => hashbrown_distinct(both(), key, 0),
        "hashbrown, presized" => hashbrown_distinct(both(), key, left.len() + right.len()),
    );
}

pub fn subtract<I, K: Hash + Eq>(
    race: &Race,
    kind: &str,
    (left, right): (&I, &I),
    (key, c): (
        impl Fn(&I::Item) -> K + Copy,
        impl Remember<I::Item> + CrossComparer<I::Item, I::Item> + Copy,
    ),
    endings: Endings,
) where
    I: ExactSizeIterator<Item: Digest> + Clone,
{
    let inserted = |capacity| {
        let mut keys = HashSet::with_capacity(capacity);
        right.clone().for_each(|item| _ = keys.insert(key(&item)));
        keys
    };
    let collected = || right.clone().map(|item| key(&item)).collect::<HashSet<_>>();
    let except = |mut seen: HashSet<K>| left.clone().filter(move |item| seen.insert(key(item)));
    let intersect =
        |mut unseen: HashSet<K>| left.clone().filter(move |item| unseen.remove(&key(item)));

    race!(race, format!("{kind}except"), endings;
        "ours" => left.clone().except(right.clone(), c),
        "hashbrown, grown" => except(inserted(0)),
        "hashbrown, presized" => except(inserted(left.len() + right.len())),
        "hashbrown, collected" => except(collected()),
    );
    race!(race, format!("{kind}intersect"), Endings::Collect;
        "ours" => left.clone().intersect(right.clone(), c),
        "hashbrown, grown" => intersect(inserted(0)),
        "hashbrown, collected" => intersect(collected()),
    );
}

/// `cloned`, and a source that is not known to be inert.
pub fn streamed(race: &Race, rows: &[Record]) {
    fn cloned<'a>(rows: impl Iterator<Item = &'a Record>) -> Vec<Record> {
        rows.cloned().collect()
    }

    race!(race, "distinct", ", `cloned`", cloned,
        "ours" => rows.iter().distinct(ByKey),
        "hashbrown, grown" => hashbrown_distinct(rows.iter(), |row| row.key(), 0),
        "hashbrown, presized" => hashbrown_distinct(rows.iter(), |row| row.key(), rows.len()),
    );
    let source = || rows.iter().filter(|row| row.id != u64::MAX);
    race!(race, "filter, distinct", ", `for`", for_loop,
        "ours" => source().distinct(ByKey),
        "hashbrown, grown" => hashbrown_distinct(source(), |row| row.key(), 0),
        "hashbrown, presized" => hashbrown_distinct(source(), |row| row.key(), rows.len()),
    );
    race!(race, "filter, distinct", ", `read_ahead`, `for`", for_loop,
        "ours" => source().distinct(ByKey).read_ahead(),
        "hashbrown, grown" => hashbrown_distinct(source(), |row| row.key(), 0),
        "hashbrown, presized" => hashbrown_distinct(source(), |row| row.key(), rows.len()),
    );
}
