//! The table's growth, whatever the size hint and the pattern of the keys.
//!
//! The inputs are so long that quadratic work on them would not end in any useful time.

use std::collections::BTreeSet;

use comparer_core::prelude::*;
use comparer_core::rules::Natural;
use comparer_core::{KeySet, Seen};
use fastrand::Rng;

use super::model;
use super::semantics::yields;
use crate::support::hashers::NARROW;
use crate::support::rows::{ByKey, RowComparer, rows};
use crate::support::{allocations, peak_bytes};

struct Hinted<I>(I, Option<usize>);

impl<I: Iterator> Iterator for Hinted<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.1.unwrap_or(0), self.1)
    }
}

#[test]
fn no_size_hint_changes_a_row() {
    fn check(c: impl RowComparer) {
        let mut rng = Rng::with_seed(1);
        let (left, right) = (rows(&mut rng, 7000, 12_000), rows(&mut rng, 5500, 12_000));
        let (except, intersect) = (model::except(&left, &right), model::intersect(&left, &right));
        for hint in
            [0, 3, 1500, 7000, 30_000, 1 << 30, usize::MAX].map(Some).into_iter().chain([None])
        {
            let l = || Hinted(left.iter().copied(), hint);
            let r = || Hinted(right.iter().copied(), hint);
            yields(|| l().except(r(), c), &except);
            yields(|| l().intersect(r(), c), &intersect);
            assert!(l().groups(c).eq(model::groups(&left)));
        }
    }
    check(ByKey);
    check(ByKey.with_hasher(NARROW));
}

#[test]
fn a_low_hint_keeps_the_work_linear() {
    let numbers = || Hinted(0..400_000, Some(1));
    assert_eq!(
        (numbers().distinct(Natural).count(), numbers().tally(Natural).len()),
        (400_000, 400_000)
    );
}

#[test]
fn sequential_strided_and_high_bit_integers_keep_the_work_linear() {
    const LEN: usize = 1 << 18;

    for stride in [1, 1000, 1 << 12, 1 << 32, 1 << 46, 0xf1de_83e1_9937_733d] {
        let numbers = || (0..LEN as u64).map(|n| n.wrapping_mul(stride));
        assert_eq!(
            (numbers().distinct(Natural).count(), numbers().tally(Natural).len()),
            (LEN, LEN)
        );
    }
}

#[test]
fn a_table_that_empties_keeps_the_work_linear() {
    const N: u32 = 1 << 19;

    assert!((2..3 * N).intersect(1..N, Natural).eq(2..N));
}

#[test]
fn every_length_up_to_a_few_growth_steps_matches_the_model() {
    let mut rng = Rng::with_seed(1);
    for len in 0..130 {
        let all = rows(&mut rng, len, 1000);
        for hint in [None, Some(len as usize)] {
            let source = || Hinted(all.iter().copied(), hint);
            yields(|| source().distinct(ByKey), &model::distinct(&all));
            yields(|| source().distinct(ByKey.with_hasher(NARROW)), &model::distinct(&all));
        }
    }
}

#[test]
fn removals_among_colliding_hashes_leave_every_other_key_in_reach() {
    let (mut set, mut model) = (KeySet::new(Natural.with_hasher(NARROW)), BTreeSet::new());
    let mut rng = Rng::with_seed(1);
    for step in 0..60_000 {
        let key = rng.u32(..=step / 4);
        if rng.u8(..3) == 0 {
            assert_eq!(set.swap_remove(&key), model.remove(&key));
        } else {
            assert_eq!(set.insert(key), model.insert(key));
        }
        if step % 7001 == 0 {
            set.shrink_to_fit();
        }
    }
    assert!((0..15_000).all(|key| set.contains(&key) == model.contains(&key)));
}

#[test]
fn a_long_stream_of_few_keys_takes_at_most_twice_the_memory_of_a_hash_set() {
    for keys in [100, 1000, 5000] {
        let stream = || (0..200_000_u64).map(|n| n % keys);
        let ours = peak_bytes(|| stream().distinct(Natural).for_each(drop));
        let peer = peak_bytes(|| {
            let mut seen = std::collections::HashSet::new();
            stream().for_each(|n| _ = seen.insert(n));
        });
        assert!(ours <= 2 * peer, "{ours} against {peer}");
    }
}

#[test]
fn an_integer_matches_pointers_to_it_and_a_probe_need_not_be_one() {
    let boxes = || [0, 2, 2, 3].map(Box::new);
    assert!((0..4).except(boxes(), Natural).eq([1]));
    assert!(boxes().into_iter().except([0, 3], Natural).eq([Box::new(2)]));

    let mut seen = Seen::new(ByKey);
    assert!(["a", "b"].iter().all(|name| seen.insert(&ByKey::key(name))));
}

#[test]
fn many_small_hints_grow_the_table_as_seldom_as_none() {
    let cost = |add: fn(&mut KeySet<u32, Natural>, u32)| {
        let mut set = KeySet::new(Natural);
        let count = allocations(|| (0..5000).for_each(|key| add(&mut set, key)));
        assert_eq!(set.len(), 5000);
        count
    };
    let by_insert = cost(|set, key| _ = set.insert(key));
    let by_extend = cost(|set, key| set.extend([key]));
    assert!(by_extend <= 2 * by_insert, "{by_extend} against {by_insert}");
}
