//! `shard_of`.

use std::hash::RandomState;
use std::process::Command;

use comparer_core::prelude::*;
use comparer_core::rules::{IgnoreCase, Natural, Text};
use comparer_core::shard_of;

use crate::support::rows::{ByKey, Foreign, Row};

#[test]
fn equal_keys_of_any_covered_type_share_a_shard_whatever_the_hasher() {
    for key in 0..200 {
        let row = Row { key, content: 0, id: 0 };
        let shard = shard_of(&ByKey, &row, 7);
        assert_eq!(shard_of(&ByKey, &Box::new(Row { id: 1, ..row }), 7), shard);
        assert_eq!(shard_of(&ByKey, &Foreign(row), 7), shard);
        assert_eq!(shard_of(&ByKey, &ByKey::key(&key), 7), shard);
        assert_eq!(shard_of(&ByKey.with_hasher(RandomState::new()), &row, 7), shard);
        assert_eq!(
            shard_of(&IgnoreCase, &format!("Fuß{key}"), 7),
            shard_of(&IgnoreCase, &format!("FUSS{key}"), 7)
        );
    }
}

#[test]
fn another_process_picks_the_same_shards() {
    let shards = format!("{:?}", ["a", "b", "c"].map(|key| shard_of(&Text, key, 1 << 30)));
    if let Ok(parents) = std::env::var("PARENT_SHARDS") {
        return assert_eq!(shards, parents);
    }
    let child = Command::new(std::env::current_exe().unwrap())
        .arg("another_process_picks_the_same_shards")
        .env("PARENT_SHARDS", shards)
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&child.stdout).contains("1 passed"), "{child:?}");
}

#[test]
fn a_million_keys_spread_within_two_percent() {
    fn assert_even(shards: usize, shard: impl Fn(u64) -> usize) {
        let mut counts = vec![0_usize; shards];
        (0..1_000_000).for_each(|key| counts[shard(key)] += 1);
        let mean = 1_000_000 / shards;
        assert!(counts.iter().all(|count| count.abs_diff(mean) <= mean / 50), "{counts:?}");
    }
    assert_even(16, |key| shard_of(&Natural, &key, 16));
    assert_even(3, |key| shard_of(&Natural, &(key << 32), 3));
    assert_even(10, |key| shard_of(&Text, &key.to_string(), 10));
}

#[test]
#[should_panic(expected = "at least one shard")]
fn zero_shards_is_refused() {
    _ = shard_of(&Natural, &1, 0);
}
