use alloc::vec::{self, Vec};
use core::iter::FusedIterator;

use super::adaptor::adaptor;
use super::engine::repeat::{Later, RunStarts};
use crate::table::Keyer;
use crate::{Comparer, Remember};

/// Operators on the repeats within one iterator: which rows repeat, and which of them survives.
///
/// See the [module](super) for what all operators promise. In the examples, `(1, 'a')` has the key
/// `1` under `by_id`, which is `by_key(|row: &(i32, char)| row.0)`.
pub trait DuplicateOps: Iterator + Sized {
    /// Yields every item but the first of its key, in order: what `distinct` drops.
    ///
    /// Lazy. Linear time; holds the first item of each key, and copies nothing.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_id = by_key(|row: &(i32, char)| row.0);
    /// assert!([(1, 'a'), (2, 'b'), (2, 'c')].into_iter().repeats(by_id).eq([(2, 'c')]));
    /// ```
    fn repeats<C: Comparer<Self::Item>>(self, comparer: C) -> Repeats<Self, C> {
        Repeats(Later::new(self, comparer))
    }

    /// Yields the first item of each run of equal items, in order.
    ///
    /// Lazy. Linear time; holds one key, as [`Remember`] describes, and hashes nothing.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 1, 2, 1].into_iter().distinct_adjacent(Natural).eq([1, 2, 1]));
    /// ```
    #[doc(alias("dedup_by", "uniq", "DistinctUntilChanged"))]
    fn distinct_adjacent<C: Remember<Self::Item>>(self, comparer: C) -> DistinctAdjacent<Self, C> {
        DistinctAdjacent(RunStarts::new(self, comparer))
    }

    /// Yields the last item of each key, at the position of the key's first.
    ///
    /// Eager. Linear time; holds one item a key.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_id = by_key(|row: &(i32, char)| row.0);
    /// let rows = [(1, 'a'), (2, 'b'), (1, 'c')];
    /// assert!(rows.into_iter().distinct_last(by_id).eq([(1, 'c'), (2, 'b')]));
    /// ```
    fn distinct_last<C: Comparer<Self::Item>>(self, comparer: C) -> vec::IntoIter<Self::Item> {
        self.distinct_merge(comparer, |kept, later| *kept = later)
    }

    /// Yields the item of each key with the greatest `score`, at the position of the key's first.
    ///
    /// The earlier item wins a tie. Eager. Linear time; calls `score` once an item, and holds one item
    /// and score a key.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_id = by_key(|row: &(i32, char)| row.0);
    /// let rows = [(1, 'a'), (2, 'b'), (1, 'z'), (1, 'c')];
    /// assert!(rows.into_iter().distinct_max_by_key(by_id, |row| row.1).eq([(1, 'z'), (2, 'b')]));
    /// ```
    #[doc(alias("MaxBy", "DISTINCT ON", "latest"))]
    fn distinct_max_by_key<C, K, F>(self, comparer: C, mut score: F) -> vec::IntoIter<Self::Item>
    where
        C: Comparer<Self::Item>,
        K: Ord,
        F: FnMut(&Self::Item) -> K,
    {
        let scored = self.map(|item| (score(&item), item));
        let keyer = Keyer::new(comparer);
        let best = keyer.gather(
            scored,
            (|(_, item)| item, |(_, item)| item),
            |row, _| row,
            |best, later| {
                if later.0 > best.0 {
                    *best = later;
                }
            },
        );
        best.into_iter().map(|(_, item)| item).collect::<Vec<_>>().into_iter()
    }

    /// Yields the item of each key with the least `score`, at the position of the key's first.
    ///
    /// The earlier item wins a tie. Eager. Linear time; calls `score` once an item, and holds one item
    /// and score a key.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_id = by_key(|row: &(i32, char)| row.0);
    /// let rows = [(1, 'z'), (2, 'b'), (1, 'a')];
    /// assert!(rows.into_iter().distinct_min_by_key(by_id, |row| row.1).eq([(1, 'a'), (2, 'b')]));
    /// ```
    #[doc(alias("MinBy", "earliest"))]
    fn distinct_min_by_key<C, K, F>(self, comparer: C, mut score: F) -> vec::IntoIter<Self::Item>
    where
        C: Comparer<Self::Item>,
        K: Ord,
        F: FnMut(&Self::Item) -> K,
    {
        self.distinct_max_by_key(comparer, |item| core::cmp::Reverse(score(item)))
    }

    /// Yields the first item of each key, in order, after `merge` has folded each later one into it.
    ///
    /// `merge` must leave the key as it is. Eager. Linear time; holds one item a key.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// let by_name = by_key(|row: &(char, u32)| row.0);
    /// let sales = [('a', 1), ('b', 2), ('a', 3)];
    /// let totals = sales.into_iter().distinct_merge(by_name, |total, sale| total.1 += sale.1);
    /// assert!(totals.eq([('a', 4), ('b', 2)]));
    /// ```
    #[doc(alias("AggregateBy", "reduce_by_key"))]
    fn distinct_merge<C, F>(self, comparer: C, merge: F) -> vec::IntoIter<Self::Item>
    where
        C: Comparer<Self::Item>,
        F: FnMut(&mut Self::Item, Self::Item),
    {
        Keyer::new(comparer)
            .gather(self, (|item| item, |item| item), |item, _| item, merge)
            .into_iter()
    }

    /// Yields all items whose key occurs more than once, in order.
    ///
    /// Eager. Linear time; holds every item.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_id = by_key(|row: &(i32, char)| row.0);
    /// let rows = [(1, 'a'), (2, 'b'), (2, 'c')];
    /// assert!(rows.into_iter().duplicated(by_id).eq([(2, 'b'), (2, 'c')]));
    /// ```
    #[doc(alias("duplicates", "HAVING"))]
    fn duplicated<C: Comparer<Self::Item>>(self, comparer: C) -> vec::IntoIter<Self::Item> {
        by_multiplicity(self.collect(), comparer, true)
    }

    /// Yields the items whose key occurs exactly once, in order.
    ///
    /// Eager. Linear time; holds every item.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 2, 2, 3].into_iter().singletons(Natural).eq([1, 3]));
    /// ```
    fn singletons<C: Comparer<Self::Item>>(self, comparer: C) -> vec::IntoIter<Self::Item> {
        by_multiplicity(self.collect(), comparer, false)
    }

    /// Yields a `Vec` of items for each key. Groups and their items are in input order.
    ///
    /// No group is empty. Eager. Linear time; holds every item.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// assert!(["a", "b", "A"].into_iter().groups(IgnoreCase).eq([vec!["a", "A"], vec!["b"]]));
    /// ```
    #[doc(alias("GroupBy", "GROUP BY", "ToLookup", "group_by"))]
    fn groups<C: Comparer<Self::Item>>(self, comparer: C) -> Groups<Self::Item> {
        let groups = Keyer::new(comparer).gather(
            self,
            (|item| item, |group: &Vec<Self::Item>| &group[0]),
            |first, _| alloc::vec![first],
            Vec::push,
        );
        Groups(groups.into_iter())
    }

    /// Yields the first item of each key, in order, with the number of items that have the key.
    ///
    /// Eager. Linear time; holds one item a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// assert!(["a", "b", "A"].into_iter().tally(IgnoreCase).eq([("a", 2), ("b", 1)]));
    /// ```
    #[doc(alias("CountBy", "COUNT", "counts"))]
    fn tally<C: Comparer<Self::Item>>(self, comparer: C) -> vec::IntoIter<(Self::Item, usize)> {
        let keyer = Keyer::new(comparer);
        let counts = keyer.gather(
            self,
            (|item| item, |(item, _)| item),
            |item, _| (item, 1),
            |(_, count), _| *count += 1,
        );
        counts.into_iter()
    }

    /// Returns whether no key repeats.
    ///
    /// Stops at the first repeat. Linear time; holds the items that it has read.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 2, 3].into_iter().all_distinct(Natural));
    /// assert!(!(0..3).cycle().all_distinct(Natural));
    /// ```
    #[doc(alias = "all_unique")]
    fn all_distinct<C: Comparer<Self::Item>>(self, comparer: C) -> bool {
        self.repeats(comparer).next().is_none()
    }
}

impl<I: Iterator> DuplicateOps for I {}

fn by_multiplicity<T, C: Comparer<T>>(
    mut rows: Vec<T>,
    comparer: C,
    repeated: bool,
) -> vec::IntoIter<T> {
    let mut keep = alloc::vec![!repeated; rows.len()];
    Keyer::new(comparer).classify(&rows, 0..rows.len(), |first, later| {
        (keep[first], keep[later]) = (repeated, repeated);
    });
    super::slice::retain_marked(&mut rows, keep);
    rows.into_iter()
}

adaptor! {
    batched DuplicateOps::repeats -> Repeats<I, C>(Later<I, C>)
    where [I: Iterator]
    iterator [C: Comparer<I::Item>,] -> I::Item,
    clone [I: Clone, I::Item: Clone, C: Clone]
    fused [I: FusedIterator]
}

adaptor! {
    DuplicateOps::distinct_adjacent -> DistinctAdjacent<I, C>(RunStarts<I, C, C::Memo>)
    where [I: Iterator, C: Remember<I::Item>]
    iterator [] -> I::Item,
    clone [I: Clone, C: Clone, C::Memo: Clone]
    fused [I: FusedIterator]
}

adaptor! {
    DuplicateOps::groups -> Groups<T>(vec::IntoIter<Vec<T>>)
    where [T: Sized]
    iterator [] -> Vec<T>,
    clone [T: Clone]
    fused []
}

impl<T> ExactSizeIterator for Groups<T> {}
