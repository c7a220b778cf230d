//! The one hash table under every operator and collection, and all of its tuning.
//!
//! It has no type parameter and holds no items, so it is compiled here, once. A caller compiles only
//! what must know the item: to hash it, to compare two, and to prefetch one. The caller also keeps the
//! items, in order, so no result depends on a hash.

mod ahead;
mod code;
#[cfg(test)]
mod costs;
mod index;
mod integers;
mod key_table;
mod keyer;
mod prefetch;
mod rows_by_key;
#[cfg(feature = "rayon")]
mod split;
mod words;

use alloc::vec::Vec;

pub(crate) use ahead::Ahead;
pub(crate) use code::{Code, Hash32};
pub(crate) use index::{Index, Vacancy};
pub(crate) use integers::Integers;
pub(crate) use key_table::KeyTable;
pub(crate) use keyer::{Keyer, spread};
pub(crate) use prefetch::{prefetch_element, prefetch_key};
pub(crate) use rows_by_key::{Cursor, RowsByKey};
#[cfg(feature = "rayon")]
pub(crate) use split::{Row, Split};

/// The hint that may size a table: an exact one. The upper bound of `split` or `take_while` says little.
#[inline]
pub(crate) fn known_len(items: &impl Iterator) -> Option<usize> {
    let (least, most) = items.size_hint();
    if most == Some(least) { most } else { None }
}

/// A `Vec` for one entry a key, given a hint of the items. A short input is spared most of its
/// reallocations; a long one may have a single key.
#[inline]
pub(crate) fn entries_for<E>(items: Option<usize>) -> Vec<E> {
    with_room(items, 0)
}

/// The same, for entries that go with the table. Doubling from five, they move in step with a large
/// one, which lowers the peak.
#[inline]
pub(crate) fn memos_for<E>(items: Option<usize>) -> Vec<E> {
    with_room(items, 5)
}

#[inline]
fn with_room<E>(items: Option<usize>, if_long: usize) -> Vec<E> {
    #[inline(never)]
    fn room(items: Option<usize>, most: usize, if_long: usize) -> usize {
        items.filter(|&items| items <= words::SHORT).map_or(if_long, |items| items.min(most))
    }

    // A power of two, so that it goes on to the capacities that any `Vec` has.
    Vec::with_capacity(room(items, const { 8192 / size_of::<E>().next_power_of_two() }, if_long))
}
