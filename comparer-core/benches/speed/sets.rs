//! The set operators, on items that are cheap to copy: references and numbers.

use std::hash::Hash;

use comparer_core::prelude::*;
use foldhash::fast::RandomState;
use hashbrown::HashSet;
use itertools::Itertools;

use crate::input::{ByKey, Record, hashbrown_distinct};
use crate::race::{Digest, Race, mix};

/// Consumes items one `next` at a time.
pub fn for_loop(items: impl Iterator<Item: Digest>) -> u64 {
    let mut digest = 0;
    for item in items {
        digest = mix(digest, item.digest());
    }
    digest
}

/// Races one lazy expression for each contender, collected and under `for`.
macro_rules! race {
    ($race:ident, $work:expr; $($contenders:tt)*) => {
        race!($race, $work, "", Iterator::collect::<Vec<_>>, $($contenders)*);
        race!($race, $work, ", `for`", for_loop, $($contenders)*);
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
) where
    I: ExactSizeIterator<Item: Digest> + Clone,
{
    race!(race, format!("{kind}distinct");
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
) where
    I: ExactSizeIterator<Item: Digest> + Clone,
{
    let both = || left.clone().chain(right.clone());
    race!(race, format!("{kind}union");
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

    race!(race, format!("{kind}except");
        "ours" => left.clone().except(right.clone(), c),
        "hashbrown, grown" => except(inserted(0)),
        "hashbrown, presized" => except(inserted(left.len() + right.len())),
        "hashbrown, collected" => except(collected()),
    );
    race!(race, format!("{kind}intersect");
        "ours" => left.clone().intersect(right.clone(), c),
        "hashbrown, grown" => intersect(inserted(0)),
        "hashbrown, collected" => intersect(collected()),
    );
}

pub fn read_ahead(race: &Race, rows: &[Record]) {
    race!(race, "distinct", ", `read_ahead`, `for`", for_loop,
        "ours" => rows.iter().distinct(ByKey).read_ahead(),
        "hashbrown, grown" => hashbrown_distinct(rows.iter(), |row| row.key(), 0),
        "hashbrown, presized" => hashbrown_distinct(rows.iter(), |row| row.key(), rows.len()),
    );
}
