use alloc::vec::{self, Vec};
use core::iter::FusedIterator;

use super::adaptor::adaptor;
use super::engine::join::{Full, Grouped, Inner, KeepLeft, KeepRight, Pairs};
use super::{Diff, Joined};
use crate::table::{Keyer, known_len};
use crate::{Comparer, CrossComparer};

/// Operators that pair the items of two iterators by key: joins, `diff` and `upsert`.
///
/// Unlike in SQL, `None` keys match each other; under [`key_by_some`](super::SetOps::key_by_some) they
/// do not. A join clones an indexed item for each row that it
/// is in, and a streamed item for each match but its last; references make both free.
///
/// See the [module](super) for what all operators promise. In the examples, `('x', 1)` has the key
/// `'x'` under `by_name`, which is `by_key(|row: &(char, i32)| row.0)`.
pub trait JoinOps: Iterator + Sized {
    /// Yields a pair for each match, in this side's order and then that of `other`.
    ///
    /// Lazy. Time is linear in input plus output; holds all of `other`.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_name = by_key(|row: &(char, i32)| row.0);
    /// let pairs = [('x', 1), ('y', 2)].iter().inner_join(&[('x', 8), ('x', 9)], by_name);
    /// assert!(pairs.map(|(left, right)| (left.1, right.1)).eq([(1, 8), (1, 9)]));
    /// ```
    #[doc(alias("Join", "INNER JOIN"))]
    fn inner_join<J, C>(self, other: J, comparer: C) -> InnerJoin<Self, J::IntoIter, C>
    where
        Self::Item: Clone,
        J: IntoIterator<Item: Clone>,
        C: CrossComparer<J::Item, Self::Item>,
    {
        InnerJoin(Pairs::new(self, other.into_iter(), comparer))
    }

    /// As [`inner_join`](Self::inner_join), but an item with no match comes once, with `None`.
    ///
    /// Lazy. Time is linear in input plus output; holds all of `other`.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 2].into_iter().left_join([2, 3], Natural).eq([(1, None), (2, Some(2))]));
    /// ```
    #[doc(alias("LeftJoin", "LEFT JOIN"))]
    fn left_join<J, C>(self, other: J, comparer: C) -> LeftJoin<Self, J::IntoIter, C>
    where
        Self::Item: Clone,
        J: IntoIterator<Item: Clone>,
        C: CrossComparer<J::Item, Self::Item>,
    {
        LeftJoin(Pairs::new(self, other.into_iter(), comparer))
    }

    /// The mirror of [`left_join`](Self::left_join): every item of `other` comes, in its order.
    ///
    /// Lazy; indexes this side and streams `other`. Time is linear in input plus output; holds all of
    /// this side.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 2].into_iter().right_join([3, 2], Natural).eq([(None, 3), (Some(2), 2)]));
    /// ```
    #[doc(alias("RightJoin", "RIGHT JOIN"))]
    fn right_join<J, C>(self, other: J, comparer: C) -> RightJoin<Self, J::IntoIter, C>
    where
        Self::Item: Clone,
        J: IntoIterator<Item: Clone>,
        C: CrossComparer<Self::Item, J::Item>,
    {
        RightJoin(Pairs::new(other.into_iter(), self, comparer))
    }

    /// Yields the rows of [`left_join`](Self::left_join), then the unmatched items of `other` in order.
    ///
    /// Lazy. Time is linear in input plus output; holds all of `other`.
    ///
    /// ```
    /// # use comparer_core::{Joined, prelude::*, rules::Natural};
    /// let rows = [1, 2].into_iter().full_join([3, 2], Natural);
    /// assert!(rows.eq([Joined::Left(1), Joined::Both(2, 2), Joined::Right(3)]));
    /// ```
    #[doc(alias("FullJoin", "FULL JOIN", "outer_join"))]
    fn full_join<J, C>(self, other: J, comparer: C) -> FullJoin<Self, J::IntoIter, C>
    where
        Self::Item: Clone,
        J: IntoIterator<Item: Clone>,
        C: CrossComparer<J::Item, Self::Item>,
    {
        FullJoin(Full::new(self, other.into_iter(), comparer))
    }

    /// Yields each item once, in order, with a `Vec` of its matches in the order of `other`.
    ///
    /// Lazy. Time is linear in input plus output; holds all of `other`.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// let rows = ["a", "b"].into_iter().group_join(["A", "a"], IgnoreCase);
    /// assert!(rows.eq([("a", vec!["A", "a"]), ("b", vec![])]));
    /// ```
    #[doc(alias = "GroupJoin")]
    fn group_join<J, C>(self, other: J, comparer: C) -> GroupJoin<Self, J::IntoIter, C>
    where
        J: IntoIterator<Item: Clone>,
        C: CrossComparer<J::Item, Self::Item>,
    {
        GroupJoin(Grouped::new(self, other.into_iter(), comparer))
    }

    /// Yields what became of each old row, in order, and then the additions in theirs.
    ///
    /// Rows pair by `key`, and `content` tells whether a pair changed. Within a repeated key, rows of
    /// equal content pair first, and the rest in order. Eager. Linear time; holds both sides.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*, rules::Natural};
    /// use comparer_core::Change::{Added, Changed, Removed, Unchanged};
    /// # let by_name = by_key(|row: &(char, i32)| row.0);
    ///
    /// let old = [('a', 1), ('b', 2), ('c', 3)];
    /// let new = [('c', 3), ('b', 9), ('d', 4)];
    /// assert!(old.into_iter().diff(new, by_name, Natural).eq([
    ///     Removed(('a', 1)),
    ///     Changed(('b', 2), ('b', 9)),
    ///     Unchanged(('c', 3), ('c', 3)),
    ///     Added(('d', 4)),
    /// ]));
    /// ```
    #[doc(alias = "reconcile")]
    fn diff<J, K, C>(self, new: J, key: K, content: C) -> Diff<Self::Item, J::Item>
    where
        J: IntoIterator,
        K: CrossComparer<J::Item, Self::Item>,
        C: CrossComparer<J::Item, Self::Item>,
    {
        Diff::new(self.collect(), new.into_iter().collect(), key, content)
    }

    /// As [`diff`](Self::diff), but `same` tells whether a pair is unchanged. It need not be an
    /// equality, so it suits records that have only `PartialEq`, and tolerances.
    ///
    /// Within a repeated key, rows pair in order. Eager. Linear time; holds both sides, and calls `same`
    /// once a pair.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// use comparer_core::Change::{Changed, Unchanged};
    ///
    /// let by_name = by_key(|row: &(char, f64)| row.0);
    /// let (old, new) = ([('a', 1.0), ('b', 2.0)], [('a', 1.001), ('b', 2.5)]);
    /// let changes = old.into_iter().diff_by(new, by_name, |old, new| (old.1 - new.1).abs() < 0.01);
    /// assert!(changes.eq([Unchanged(old[0], new[0]), Changed(old[1], new[1])]));
    /// ```
    fn diff_by<J, K, F>(self, new: J, key: K, same: F) -> Diff<Self::Item, J::Item>
    where
        J: IntoIterator,
        K: CrossComparer<J::Item, Self::Item>,
        F: FnMut(&Self::Item, &J::Item) -> bool,
    {
        Diff::in_order(
            (self.collect(), new.into_iter().collect()),
            key,
            same,
            (|old| old, |new| new),
        )
    }

    /// Yields this side with each item replaced in place by the last change with its key, then the
    /// last change of each new key, in order of first sight.
    ///
    /// If this side repeats a key, its first item is replaced and the others stay. Eager. Linear time;
    /// holds the result.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_name = by_key(|row: &(char, i32)| row.0);
    /// let rows = [('a', 1), ('b', 2)].into_iter().upsert([('a', 7), ('c', 8), ('a', 9)], by_name);
    /// assert!(rows.eq([('a', 9), ('b', 2), ('c', 8)]));
    /// ```
    #[doc(alias("MERGE", "ON CONFLICT"))]
    fn upsert<J, C>(self, changes: J, comparer: C) -> vec::IntoIter<Self::Item>
    where
        J: IntoIterator<Item = Self::Item>,
        C: Comparer<Self::Item>,
    {
        let keyer = Keyer::new(comparer);
        let mut rows: Vec<Self::Item> = self.collect();
        let changes = changes.into_iter();
        let mut index = keyer.classify(&rows, 0..rows.len(), |_, _| ());
        index.expect(known_len(&changes));
        keyer.gather_into(
            (&mut index, &mut rows),
            changes,
            (|change| change, |row| row),
            |change, _| change,
            |row, change| *row = change,
        );
        rows.into_iter()
    }
}

impl<I: Iterator> JoinOps for I {}

adaptor! {
    batched JoinOps::inner_join -> InnerJoin<I, J, C>(Pairs<I, J, C, Inner>)
    where [I: Iterator<Item: Clone>, J: Iterator<Item: Clone>]
    iterator [C: CrossComparer<J::Item, I::Item>,] -> (I::Item, J::Item),
    clone [I: Clone, J: Clone, C: Clone]
    fused [I: FusedIterator]
}

adaptor! {
    batched JoinOps::left_join -> LeftJoin<I, J, C>(Pairs<I, J, C, KeepLeft>)
    where [I: Iterator<Item: Clone>, J: Iterator<Item: Clone>]
    iterator [C: CrossComparer<J::Item, I::Item>,] -> (I::Item, Option<J::Item>),
    clone [I: Clone, J: Clone, C: Clone]
    fused [I: FusedIterator]
}

adaptor! {
    batched JoinOps::right_join -> RightJoin<I, J, C>(Pairs<J, I, C, KeepRight>)
    where [I: Iterator<Item: Clone>, J: Iterator<Item: Clone>]
    iterator [C: CrossComparer<I::Item, J::Item>,] -> (Option<I::Item>, J::Item),
    clone [I: Clone, J: Clone, C: Clone]
    fused [J: FusedIterator]
}

adaptor! {
    batched JoinOps::full_join -> FullJoin<I, J, C>(Full<I, J, C>)
    where [I: Iterator<Item: Clone>, J: Iterator<Item: Clone>]
    iterator [C: CrossComparer<J::Item, I::Item>,] -> Joined<I::Item, J::Item>,
    clone [I: Clone, J: Clone, C: Clone]
    fused []
}

adaptor! {
    batched JoinOps::group_join -> GroupJoin<I, J, C>(Grouped<I, J, C>)
    where [J: Iterator<Item: Clone>]
    iterator [I: Iterator, C: CrossComparer<J::Item, I::Item>,] -> (I::Item, Vec<J::Item>),
    clone [I: Clone, J: Clone, C: Clone]
    fused [I: FusedIterator]
}
