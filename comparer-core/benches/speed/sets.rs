//! The set operators, on items that are cheap to copy: references and numbers.

use std::hash::Hash;

use comparer_core::prelude::*;
use foldhash::fast::RandomState;
use hashbrown::HashSet;
use itertools::Itertools;

use crate::input::hashbrown_distinct;
use crate::race::{Digest, Race, mix};

/// Consumes items one `next` at a time.
pub fn for_loop(items: impl Iterator<Item: Digest>) -> u64 {
    let mut digest = 0;
    for item in items {
        digest = mix(digest, item.digest());
    }
    digest
}

/// Races one lazy expression for each contender, ended by `$finish`.
macro_rules! race {
    ($race:ident, $work:expr, $finish:expr, $($name:literal => $items:expr,)*) => {
        $race.run(&$work, &[$(($name, &|()| $finish($items))),*])
    };
}

pub fn distinct<I, K: Hash + Eq>(
    race: &Race,
    kind: &str,
    rows: &I,
    key: impl Fn(&I::Item) -> K + Copy,
    c: impl Remember<I::Item> + Copy,
) where
    I: ExactSizeIterator<Item: Digest> + Clone,
{
    macro_rules! all {
        ($how:literal, $finish:expr) => {
            race!(race, format!("{kind} distinct{}", $how), $finish,
                "ours" => rows.clone().distinct(c),
                "itertools" => rows.clone().unique_by(key),
                "itertools, foldhash" => rows.clone().unique_by_with_hasher(key, RandomState::default()),
                "hashbrown, grown" => hashbrown_distinct(rows.clone(), key, 0),
                "hashbrown, presized" => hashbrown_distinct(rows.clone(), key, rows.len()),
            )
        };
    }
    all!("", Iterator::collect::<Vec<_>>);
    all!(", `for`", for_loop);
}

pub fn two_sided<I, K: Hash + Eq>(
    race: &Race,
    kind: &str,
    (left, right): (&I, &I),
    key: impl Fn(&I::Item) -> K + Copy,
    c: impl Remember<I::Item> + CrossComparer<I::Item, I::Item> + Copy,
) where
    I: ExactSizeIterator<Item: Digest> + Clone,
{
    let n = left.len();
    let keys_of_right = |capacity| {
        let mut keys = HashSet::with_capacity(capacity);
        right.clone().for_each(|item| _ = keys.insert(key(&item)));
        keys
    };
    let except = |capacity| {
        let mut seen = keys_of_right(capacity);
        left.clone().filter(move |item| seen.insert(key(item)))
    };
    let intersect = |capacity| {
        let mut unseen = keys_of_right(capacity);
        left.clone().filter(move |item| unseen.remove(&key(item)))
    };
    let both = || left.clone().chain(right.clone());

    race!(race, format!("{kind} except"), Iterator::collect::<Vec<_>>,
        "ours" => left.clone().except(right.clone(), c),
        "hashbrown, grown" => except(0),
        "hashbrown, presized" => except(2 * n),
    );
    race!(race, format!("{kind} except, `for`"), for_loop,
        "ours" => left.clone().except(right.clone(), c),
        "hashbrown, grown" => except(0),
        "hashbrown, presized" => except(2 * n),
    );
    race!(race, format!("{kind} intersect"), Iterator::collect::<Vec<_>>,
        "ours" => left.clone().intersect(right.clone(), c),
        "hashbrown, grown" => intersect(0),
        "hashbrown, presized" => intersect(n),
    );
    race!(race, format!("{kind} union"), Iterator::collect::<Vec<_>>,
        "ours" => left.clone().union(right.clone(), c),
        "itertools, foldhash" => both().unique_by_with_hasher(key, RandomState::default()),
        "hashbrown, grown" => hashbrown_distinct(both(), key, 0),
        "hashbrown, presized" => hashbrown_distinct(both(), key, 2 * n),
    );
}
