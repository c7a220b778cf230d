//! `KeySet` beside the other collections that keep records by a key.

use std::hash::{Hash, Hasher};

use comparer_core::ops::SetOps;
use comparer_core::{KeySet, shard_of};
use foldhash::fast::RandomState;
use iddqd::{IdHashItem, IdHashMap, id_upcast};
use indexmap::IndexSet;

use crate::input::{ByKey, Key, Record};
use crate::race::{Digest, Race};

/// The newtype that the peers need.
struct Wrapped<'a>(&'a Record);

impl PartialEq for Wrapped<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.0.key() == other.0.key()
    }
}

impl Eq for Wrapped<'_> {}

impl Hash for Wrapped<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.key().hash(state);
    }
}

impl IdHashItem for Wrapped<'_> {
    type Key<'k>
        = Key<'k>
    where
        Self: 'k;

    fn key(&self) -> Key<'_> {
        self.0.key()
    }

    id_upcast!();
}

fn ours<'a>(rows: impl IntoIterator<Item = &'a Record>) -> KeySet<&'a Record, ByKey> {
    let mut set = KeySet::new(ByKey);
    for row in rows {
        set.insert(row);
    }
    set
}

fn indexmap(rows: &[Record]) -> IndexSet<Wrapped<'_>, RandomState> {
    let mut set = IndexSet::default();
    for row in rows {
        set.insert(Wrapped(row));
    }
    set
}

fn iddqd(rows: &[Record]) -> IdHashMap<Wrapped<'_>> {
    let mut map = IdHashMap::new();
    for row in rows {
        map.entry(row.key()).or_insert(Wrapped(row));
    }
    map
}

fn sum<'a>(probes: &'a [Record], get: impl Fn(&'a Record) -> Option<&'a Record>) -> u64 {
    probes.iter().filter_map(get).map(Digest::digest).sum()
}

pub fn run(race: &Race, rows: &[Record], probes: &[Record]) {
    race.run(
        "KeySet insert",
        &[
            ("ours", &|()| ours(rows).len()),
            ("indexmap, foldhash", &|()| indexmap(rows).len()),
            ("iddqd", &|()| iddqd(rows).len()),
        ],
    );
    race.run(
        "KeySet collect",
        &[
            ("ours", &|()| rows.iter().collect::<KeySet<_, ByKey>>().len()),
            ("indexmap, foldhash", &|()| {
                rows.iter().map(Wrapped).collect::<IndexSet<_, RandomState>>().len()
            }),
        ],
    );
    if !race.wants("KeySet look-up") {
        return;
    }
    let (set, index_set, id_map) = (ours(rows), indexmap(rows), iddqd(rows));
    race.run(
        "KeySet look-up",
        &[
            ("ours", &|()| sum(probes, |probe| set.get(probe).copied())),
            ("indexmap, foldhash", &|()| {
                sum(probes, |probe| index_set.get(&Wrapped(probe)).map(|w| w.0))
            }),
            ("iddqd", &|()| sum(probes, |probe| id_map.get(&probe.key()).map(|w| w.0))),
        ],
    );
}

/// Fills a set in the order of another's buckets, which makes a table with a shared seed crawl.
pub fn refill(race: &Race, rows: &[Record]) {
    const WORK: &str = "KeySet insert, in a table's order";

    if !race.wants(WORK) {
        return;
    }
    let table: hashbrown::HashSet<Wrapped<'_>> = rows.iter().map(Wrapped).collect();
    // Copies, so that both orders read their rows front to back.
    let in_table_order: Vec<Record> = table.iter().map(|wrapped| wrapped.0.clone()).collect();
    let mut shuffled: Vec<&Record> = in_table_order.iter().collect();
    fastrand::Rng::with_seed(2).shuffle(&mut shuffled);
    let shuffled: Vec<Record> = shuffled.into_iter().cloned().collect();
    race.run(
        WORK,
        &[
            ("ours", &|()| ours(&in_table_order).len()),
            ("ours, shuffled", &|()| ours(&shuffled).len()),
        ],
    );
}

/// Fills a set from one shard, whose keys would crowd a table that hashed as `shard_of` does.
pub fn one_shard(race: &Race, rows: &[Record]) {
    const WORK: &str = "KeySet insert, from one shard";

    if !race.wants(WORK) {
        return;
    }
    let keys = || rows.iter().distinct(ByKey);
    let shard: Vec<Record> = keys().filter(|row| shard_of(&ByKey, row, 4) == 0).cloned().collect();
    let any: Vec<Record> = keys().take(shard.len()).cloned().collect();
    race.run(
        WORK,
        &[("ours", &|()| ours(&shard).len()), ("ours, from all shards", &|()| ours(&any).len())],
    );
}
