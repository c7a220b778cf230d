//! The slots that each operator and collection visits. No caller can see those, so the count is in here.

extern crate std;

use alloc::vec::Vec;
use core::cell::Cell;
use core::hash::{BuildHasher, Hasher};

use crate::prelude::*;
use crate::rules::Natural;
use crate::{KeyMap, KeySet, Seen};

std::thread_local!(static VISITS: Cell<usize> = const { Cell::new(0) });

pub(super) fn visit(slots: usize) {
    VISITS.set(VISITS.get() + slots);
}

fn visits<T>(work: impl FnOnce() -> T) -> usize {
    VISITS.set(0);
    work();
    VISITS.get()
}

/// Hashes an integer to its product with a constant.
#[derive(Clone, Copy)]
struct Times(u64);

impl BuildHasher for Times {
    type Hasher = Self;

    fn build_hasher(&self) -> Self {
        *self
    }
}

impl Hasher for Times {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = self.0.wrapping_mul(u64::from_ne_bytes(bytes.try_into().unwrap()));
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

#[test]
fn strided_keys_spread_under_a_weak_hasher() {
    const ROWS: usize = 10_000;

    for factor in [1, 0x9e37_79b9_7f4a_7c15, 0x517c_c1b7_2722_0a95] {
        for stride in [1, 126, 832_040, 1 << 32, 2_971_215_073] {
            let keys: Vec<u64> = (0..).take(ROWS).map(|n: u64| n * stride).collect();
            let (c, all) = (Natural.with_hasher(Times(factor)), || keys.iter().copied());
            let (mut set, mut map, mut seen) = (KeySet::new(c), KeyMap::new(c), Seen::new(c));
            let counts = [
                visits(|| all().distinct(c).count()),
                visits(|| all().union(all(), c).collect::<Vec<_>>()),
                visits(|| all().except(all(), c).count()),
                visits(|| all().intersect(all(), c).count()),
                visits(|| all().except_all(all(), c).count()),
                visits(|| all().symmetric_difference(all(), c).count()),
                visits(|| all().repeats(c).count()),
                visits(|| all().duplicated(c).count()),
                visits(|| all().distinct_last(c).count()),
                visits(|| all().groups(c).count()),
                visits(|| all().tally(c).count()),
                visits(|| all().full_join(all(), c).count()),
                visits(|| all().group_join(all(), c).count()),
                visits(|| all().upsert(all(), c).count()),
                visits(|| all().diff(all(), c, c).count()),
                visits(|| all().set_eq(all(), c)),
                visits(|| all().key_by(|key| *key).using(c).all_distinct()),
                visits(|| keys.clone().retain_distinct(c)),
                visits(|| set.extend(all())),
                visits(|| map.extend(all().zip(0..))),
                visits(|| all().all(|key| seen.insert(&key))),
            ];
            // Bunched keys take thousands each.
            let range = ROWS..200 * ROWS;
            assert!(
                counts.iter().all(|count| range.contains(count)),
                "{factor} {stride}: {counts:?}"
            );
        }
    }
}

#[test]
fn a_table_that_was_large_costs_what_it_holds_now() {
    let keys = || 0..50_000_u64;
    let mut set: KeySet<u64, Natural> = keys().collect();
    let mut map: KeyMap<u64, (), Natural> = keys().map(|key| (key, ())).collect();
    let (mut integers, mut pairs) = (Seen::new(Natural), Seen::new(Natural));
    assert!(keys().all(|key| integers.insert(&key) && pairs.insert(&(key, key))));
    let capacity = set.capacity();
    let mut round = || {
        set.extend(0..9);
        set.retain(|key| (1..5).contains(key));
        set.sort_with(Natural);
        assert!(set.shift_remove(&1) && set.contains(&4) && !set.contains(&0));
        assert!(set.drain().eq(2..5));
        map.extend([(1, ()), (2, ())]);
        map.retain(|&key, ()| key == 2);
        map.clear();
        integers.clear();
        pairs.clear();
        assert!(integers.insert(&7) && pairs.insert(&(7, 7)) && !map.contains_key(&2));
    };
    round();
    assert!(visits(|| (0..100).for_each(|_| round())) < 100 * 200);
    assert_eq!(set.capacity(), capacity);
}
