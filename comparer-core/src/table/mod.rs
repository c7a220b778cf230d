//! The one hash table under every operator and collection.
//!
//! An [`Index`] maps hashes to positions and holds no items. Its user keeps the items in order, in
//! a `Vec` or a slice, so no result depends on a hash.

mod index;
mod integers;
mod peek;
mod rings;
mod scan;
#[cfg(feature = "rayon")]
mod split;

use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

use foldhash::fast::RandomState;

use crate::Comparer;
use crate::plumbing::Hashing;

pub(crate) use index::{Hash32, Index};
pub use integers::is_integer;
pub(crate) use integers::{Integers, is_any};
pub use peek::is_peek;
pub(crate) use peek::peek;
pub(crate) use rings::{Cursor, Rings};
#[cfg(feature = "rayon")]
pub(crate) use split::Split;

/// A comparer with the seed of one table. A seed each keeps one table's order harmless to the next.
#[derive(Clone, Default)]
pub(crate) struct Keyer<C> {
    pub(crate) comparer: C,
    seed: RandomState,
}

impl<C> Keyer<C> {
    pub(crate) fn new(comparer: C) -> Self {
        Self { comparer, seed: RandomState::default() }
    }

    #[inline]
    pub(crate) fn hash<T: ?Sized>(&self, item: &T) -> Hash32
    where
        C: Comparer<T>,
    {
        self.hash_after((), item)
    }

    /// Hashes `prefix` and the item's key as one.
    #[inline]
    pub(crate) fn hash_after<T: ?Sized>(&self, prefix: impl Hash, item: &T) -> Hash32
    where
        C: Comparer<T>,
    {
        let mut state = self.comparer.hashing().start(&self.seed);
        prefix.hash(&mut state);
        self.comparer.hash_key(item, &mut state);
        Hash32::new(state.finish())
    }

    /// Reads all items into an empty index and one entry a key, in order of first sight.
    ///
    /// `open` makes an entry of a key's first item, `again` takes each later one, and `key` finds an
    /// item with the key in an entry.
    pub(crate) fn gather<T, E>(
        &self,
        index: &mut Index,
        items: impl Iterator<Item = T>,
        key: impl Fn(&E) -> &T,
        mut open: impl FnMut(T) -> E,
        mut again: impl FnMut(&mut E, T),
    ) -> Vec<E>
    where
        C: Comparer<T>,
    {
        index.expect(&items);
        let mut entries = Vec::new();
        index.file(
            items,
            &mut entries,
            (
                |_, item| self.hash(item),
                |entries, at| peek(&self.comparer, key(&entries[at])),
                |entries, at, item| self.comparer.equals(key(&entries[at]), item),
            ),
            |entries, item| push(entries, open(item)),
            |entries, item, at| again(&mut entries[at], item),
        );
        entries
    }

    /// For each row that repeats a key, calls `again` with the key's first position and the row's.
    pub(crate) fn classify<T>(&self, rows: &[T], again: impl FnMut(usize, usize)) -> Index
    where
        C: Comparer<T>,
    {
        Index::classify(0..rows.len(), self.by_position(rows), again)
    }

    #[inline]
    fn by_position<T>(
        &self,
        rows: &[T],
    ) -> (impl Fn(usize) -> Hash32, impl Fn(usize), impl Fn(usize, usize) -> bool)
    where
        C: Comparer<T>,
    {
        (
            |at: usize| self.hash(&rows[at]),
            |at: usize| peek(&self.comparer, &rows[at]),
            |a: usize, b: usize| self.comparer.equals(&rows[a], &rows[b]),
        )
    }
}

/// How many keys to make room for. A short input is spared the table's growth; a long one may hold
/// few keys, and gets nothing.
pub(crate) fn short_len(items: &impl Iterator) -> usize {
    /// What a table of 37 kB holds.
    const SHORT: usize = 3584;

    items.size_hint().1.filter(|&most| most <= SHORT).unwrap_or(0)
}

/// Pushes an entry and returns its position.
#[inline]
pub(crate) fn push<E>(entries: &mut Vec<E>, entry: E) -> usize {
    entries.push(entry);
    entries.len() - 1
}
