use core::hash::{BuildHasher, Hasher};

use foldhash::quality::FixedState;

use crate::Comparer;

/// Picks one of `shards` shards for an item, so that equal keys meet in the same one.
///
/// The choice is the same for every type that the comparer covers, in every process of one build,
/// whatever hasher or seed the tables use. It is as even as chance, and unrelated to a table's own hashes.
///
/// **Do not store shard numbers**, or compare them across builds or platforms: std's `Hash` does
/// not promise the same input there. For that, take a digest of the [key's bytes](crate::KeyBytes).
/// Keys under [`Identity`](crate::rules::Identity) mean nothing outside their process.
/// The seed is fixed, so whoever chooses the keys can crowd one shard.
///
/// # Panics
///
/// If `shards` is zero.
///
/// ```
/// use comparer_core::{rules::IgnoreCase, shard_of};
///
/// assert_eq!(shard_of(&IgnoreCase, "Ann", 8), shard_of(&IgnoreCase, &String::from("ANN"), 8));
/// ```
#[must_use]
#[track_caller]
#[expect(clippy::cast_possible_truncation, reason = "the result is below `shards`")]
pub fn shard_of<T: ?Sized, C: Comparer<T>>(comparer: &C, item: &T, shards: usize) -> usize {
    // Any value but foldhash's default, which a user's tables may have.
    const SEED: u64 = u64::from_le_bytes(*b"shard_of");

    assert!(shards > 0, "`shard_of` needs at least one shard");
    let mut state = FixedState::with_seed(SEED).build_hasher();
    comparer.hash_key(item, &mut state);
    // Scales the hash from 0..2^64 down to 0..shards.
    ((u128::from(state.finish()) * shards as u128) >> 64) as usize
}
