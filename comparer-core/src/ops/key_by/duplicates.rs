//! The operators of [`KeyBy`] on the repeats within one side.

use alloc::vec::{self, Vec};
use core::iter::FusedIterator;

use super::KeyBy;
use super::rows::{Items, KeyFn, OnKey, Rows, items};
use crate::Comparer;
use crate::ops::adaptor::adaptor;
use crate::ops::engine::repeat::Later;
use crate::ops::{DuplicateOps, Groups};
use crate::table::Keyer;

impl<I: Iterator, F: KeyFn<I::Item>, R: Comparer<F::Key>> KeyBy<I, F, R> {
    /// Yields every item but the first of its key, in order. Lazy. Linear time; holds one item a key.
    ///
    /// See [`DuplicateOps::repeats`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.repeats().eq([12]));
    /// ```
    pub fn repeats(self) -> Repeats<I, F, R> {
        Repeats(Items(Later::new(self.rows, OnKey(self.rule))))
    }

    /// Yields the last item of each key, at the position of the key's first.
    /// Eager. Linear time; holds one item a key.
    ///
    /// See [`DuplicateOps::distinct_last`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.distinct_last().eq([12, 21, 31]));
    /// ```
    pub fn distinct_last(self) -> vec::IntoIter<I::Item> {
        self.distinct_merge(|kept, later| *kept = later)
    }

    /// Yields the item of each key with the greatest `score`, at the position of the key's first. The
    /// earlier item wins a tie. Eager. Linear time; holds one item a key.
    ///
    /// See [`DuplicateOps::distinct_max_by_key`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.distinct_max_by_key(|n| n % 10).eq([12, 21, 31]));
    /// ```
    pub fn distinct_max_by_key<K: Ord, S: FnMut(&I::Item) -> K>(
        self,
        mut score: S,
    ) -> vec::IntoIter<I::Item> {
        items(self.rows.distinct_max_by_key(OnKey(self.rule), |row| score(&row.item)))
    }

    /// Yields the item of each key with the least `score`, at the position of the key's first. The
    /// earlier item wins a tie. Eager. Linear time; holds one item a key.
    ///
    /// See [`DuplicateOps::distinct_min_by_key`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.distinct_min_by_key(|n| n % 10).eq([11, 21, 31]));
    /// ```
    pub fn distinct_min_by_key<K: Ord, S: FnMut(&I::Item) -> K>(
        self,
        mut score: S,
    ) -> vec::IntoIter<I::Item> {
        items(self.rows.distinct_min_by_key(OnKey(self.rule), |row| score(&row.item)))
    }

    /// Yields the first item of each key, in order, after `merge` has folded each later one into it.
    /// Eager. Linear time; holds one item a key.
    ///
    /// See [`DuplicateOps::distinct_merge`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.distinct_merge(|total, n| *total += n).eq([23, 21, 31]));
    /// ```
    pub fn distinct_merge<M: FnMut(&mut I::Item, I::Item)>(
        self,
        mut merge: M,
    ) -> vec::IntoIter<I::Item> {
        items(
            self.rows
                .distinct_merge(OnKey(self.rule), |kept, later| merge(&mut kept.item, later.item)),
        )
    }

    /// Yields all items whose key occurs more than once, in order. Eager. Linear time; holds every item.
    ///
    /// See [`DuplicateOps::duplicated`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.duplicated().eq([11, 12]));
    /// ```
    pub fn duplicated(self) -> vec::IntoIter<I::Item> {
        items(self.rows.duplicated(OnKey(self.rule)))
    }

    /// Yields the items whose key occurs exactly once, in order. Eager. Linear time; holds every item.
    ///
    /// See [`DuplicateOps::singletons`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.singletons().eq([21, 31]));
    /// ```
    pub fn singletons(self) -> vec::IntoIter<I::Item> {
        items(self.rows.singletons(OnKey(self.rule)))
    }

    /// Yields a `Vec` of items for each key. Groups and their items are in input order.
    /// Eager. Linear time; holds every item.
    ///
    /// See [`DuplicateOps::groups`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.groups().eq([vec![11, 12], vec![21], vec![31]]));
    /// ```
    pub fn groups(self) -> Groups<I::Item> {
        let groups = Keyer::new(OnKey(self.rule)).gather(
            self.rows,
            (|row| &row.key, |(key, _)| key),
            |first, _| (first.key, alloc::vec![first.item]),
            |(_, group), later| group.push(later.item),
        );
        Groups(groups.into_iter().map(|(_, group)| group).collect::<Vec<_>>().into_iter())
    }

    /// Yields the first item of each key, in order, with the number of items that have the key.
    /// Eager. Linear time; holds one item a key.
    ///
    /// See [`DuplicateOps::tally`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.tally().eq([(11, 2), (21, 1), (31, 1)]));
    /// ```
    pub fn tally(self) -> vec::IntoIter<(I::Item, usize)> {
        let counts = self.rows.tally(OnKey(self.rule));
        counts.map(|(row, count)| (row.item, count)).collect::<Vec<_>>().into_iter()
    }

    /// Returns whether no key repeats. Stops at the first repeat. Linear time; holds what it has read.
    ///
    /// See [`DuplicateOps::all_distinct`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(!rows.all_distinct());
    /// ```
    pub fn all_distinct(self) -> bool {
        self.repeats().next().is_none()
    }
}

adaptor! {
    batched KeyBy::repeats -> Repeats<I, F, R>(Items<Later<Rows<I, F>, OnKey<R>>>)
    where [I: Iterator, F: KeyFn<I::Item>]
    iterator [R: Comparer<F::Key>,] -> I::Item,
    clone [I: Clone, I::Item: Clone, F: Clone, F::Key: Clone, R: Clone]
    fused [I: FusedIterator]
}
