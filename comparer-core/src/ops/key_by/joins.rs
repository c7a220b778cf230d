//! The operators of [`KeyBy`] that pair the items of two sides.

use alloc::vec::{self, Vec};
use core::iter::FusedIterator;

use super::KeyBy;
use super::rows::{KeyFn, OnKey, Rows, Split, WithKey, items};
use crate::ops::adaptor::adaptor;
use crate::ops::engine::join::{Full, Grouped, Inner, KeepLeft, KeepRight, Pairs};
use crate::ops::{Diff, JoinOps, Joined};
use crate::{Comparer, CrossComparer};

impl<I: Iterator, F: KeyFn<I::Item>, R: Comparer<F::Key>> KeyBy<I, F, R> {
    /// Yields a pair for each match, in this side's order and then that of `other`.
    /// Lazy. Time is linear in input plus output; holds all of `other`.
    ///
    /// See [`JoinOps::inner_join`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let (left, right) = ([11, 21].into_iter(), [22, 32].into_iter());
    /// let rows = left.key_by(|n| n / 10).inner_join(right.key_by(|n| n / 10));
    /// assert!(rows.eq([(21, 22)]));
    /// ```
    pub fn inner_join<J, G>(self, other: KeyBy<J, G>) -> InnerJoin<I, F, J, G, R>
    where
        I::Item: Clone,
        J: Iterator<Item: Clone>,
        G: KeyFn<J::Item>,
        R: CrossComparer<G::Key, F::Key>,
    {
        InnerJoin(Pairs::new(self.rows, other.rows, OnKey(self.rule)))
    }

    /// As `inner_join`, but an item with no match comes once, with `None`.
    /// Lazy. Time is linear in input plus output; holds all of `other`.
    ///
    /// See [`JoinOps::left_join`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let (left, right) = ([11, 21].into_iter(), [22, 32].into_iter());
    /// let rows = left.key_by(|n| n / 10).left_join(right.key_by(|n| n / 10));
    /// assert!(rows.eq([(11, None), (21, Some(22))]));
    /// ```
    pub fn left_join<J, G>(self, other: KeyBy<J, G>) -> LeftJoin<I, F, J, G, R>
    where
        I::Item: Clone,
        J: Iterator<Item: Clone>,
        G: KeyFn<J::Item>,
        R: CrossComparer<G::Key, F::Key>,
    {
        LeftJoin(Pairs::new(self.rows, other.rows, OnKey(self.rule)))
    }

    /// The mirror of `left_join`: every item of `other` comes, in its order.
    /// Lazy. Time is linear in input plus output; holds all of this side.
    ///
    /// See [`JoinOps::right_join`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let (left, right) = ([11, 21].into_iter(), [22, 32].into_iter());
    /// let rows = left.key_by(|n| n / 10).right_join(right.key_by(|n| n / 10));
    /// assert!(rows.eq([(Some(21), 22), (None, 32)]));
    /// ```
    pub fn right_join<J, G>(self, other: KeyBy<J, G>) -> RightJoin<I, F, J, G, R>
    where
        I::Item: Clone,
        J: Iterator<Item: Clone>,
        G: KeyFn<J::Item>,
        R: CrossComparer<F::Key, G::Key>,
    {
        RightJoin(Pairs::new(other.rows, self.rows, OnKey(self.rule)))
    }

    /// Yields the rows of `left_join`, then the unmatched items of `other` in order.
    /// Lazy. Time is linear in input plus output; holds all of `other`.
    ///
    /// See [`JoinOps::full_join`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// use comparer_core::Joined::{Both, Left, Right};
    ///
    /// let (left, right) = ([11, 21].into_iter(), [22, 32].into_iter());
    /// let rows = left.key_by(|n| n / 10).full_join(right.key_by(|n| n / 10));
    /// assert!(rows.eq([Left(11), Both(21, 22), Right(32)]));
    /// ```
    pub fn full_join<J, G>(self, other: KeyBy<J, G>) -> FullJoin<I, F, J, G, R>
    where
        I::Item: Clone,
        J: Iterator<Item: Clone>,
        G: KeyFn<J::Item>,
        R: CrossComparer<G::Key, F::Key>,
    {
        FullJoin(Full::new(self.rows, other.rows, OnKey(self.rule)))
    }

    /// Yields each item once, in order, with a `Vec` of its matches in the order of `other`.
    /// Lazy. Time is linear in input plus output; holds all of `other`.
    ///
    /// See [`JoinOps::group_join`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let (left, right) = ([11, 21].into_iter(), [22, 32].into_iter());
    /// let rows = left.key_by(|n| n / 10).group_join(right.key_by(|n| n / 10));
    /// assert!(rows.eq([(11, vec![]), (21, vec![22])]));
    /// ```
    pub fn group_join<J, G>(self, other: KeyBy<J, G>) -> GroupJoin<I, F, J, G, R>
    where
        J: Iterator<Item: Clone>,
        G: KeyFn<J::Item>,
        R: CrossComparer<G::Key, F::Key>,
    {
        GroupJoin(Grouped::new(self.rows, other.rows, OnKey(self.rule)))
    }

    /// Yields what became of each old row, in order, and then the additions in theirs. `same` tells
    /// whether a pair is unchanged. Within a repeated key, rows pair in order.
    /// Eager. Linear time; holds both sides.
    ///
    /// See [`JoinOps::diff_by`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// use comparer_core::Change::{Added, Changed, Removed};
    ///
    /// let (left, right) = ([11, 21].into_iter(), [22, 32].into_iter());
    /// let rows = left.key_by(|n| n / 10).diff(right.key_by(|n| n / 10), |old, new| old == new);
    /// assert!(rows.eq([Removed(11), Changed(21, 22), Added(32)]));
    /// ```
    pub fn diff<J, G, S>(self, new: KeyBy<J, G>, same: S) -> Diff<I::Item, J::Item>
    where
        J: Iterator,
        G: KeyFn<J::Item>,
        R: CrossComparer<G::Key, F::Key>,
        S: FnMut(&I::Item, &J::Item) -> bool,
    {
        let parts = (|old: WithKey<_, _>| old.item, |new: WithKey<_, _>| new.item);
        Diff::in_order((self.rows.collect(), new.rows.collect()), OnKey(self.rule), same, parts)
    }

    /// Yields this side with each item replaced in place by the last change with its key, then the
    /// last change of each new key. Eager. Linear time; holds the result.
    ///
    /// See [`JoinOps::upsert`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let (left, right) = ([11, 21].into_iter(), [22, 32].into_iter());
    /// let rows = left.key_by(|n| n / 10).upsert(right.key_by(|n| n / 10));
    /// assert!(rows.eq([11, 22, 32]));
    /// ```
    pub fn upsert<J, G>(self, changes: KeyBy<J, G>) -> vec::IntoIter<I::Item>
    where
        J: Iterator<Item = I::Item>,
        G: KeyFn<I::Item, Key = F::Key>,
    {
        items(self.rows.upsert(changes.rows, OnKey(self.rule)))
    }
}

macro_rules! join_adaptors {
    ($(
        $method:ident -> $name:ident($engine:ty) -> $row:ty,
        $indexed:ident by $streamed:ident, [$($left:tt)*], fused [$($fused:tt)*];
    )*) => {$(
        adaptor! {
            batched KeyBy::$method -> $name<I, F, J, G, R>($engine)
            where [I: Iterator<$($left)*>, F: KeyFn<I::Item>, J: Iterator<Item: Clone>, G: KeyFn<J::Item>]
            iterator [R: CrossComparer<$indexed::Key, $streamed::Key>,] -> $row,
            clone [I: Clone, F: Clone, J: Clone, G: Clone, $indexed::Key: Clone, R: Clone]
            fused [$($fused)*]
        }
    )*};
}

join_adaptors! {
    inner_join -> InnerJoin(Pairs<Rows<I, F>, Rows<J, G>, OnKey<R>, Inner, Split>)
        -> (I::Item, J::Item), G by F, [Item: Clone], fused [I: FusedIterator];
    left_join -> LeftJoin(Pairs<Rows<I, F>, Rows<J, G>, OnKey<R>, KeepLeft, Split>)
        -> (I::Item, Option<J::Item>), G by F, [Item: Clone], fused [I: FusedIterator];
    right_join -> RightJoin(Pairs<Rows<J, G>, Rows<I, F>, OnKey<R>, KeepRight, Split>)
        -> (Option<I::Item>, J::Item), F by G, [Item: Clone], fused [J: FusedIterator];
    full_join -> FullJoin(Full<Rows<I, F>, Rows<J, G>, OnKey<R>, Split>)
        -> Joined<I::Item, J::Item>, G by F, [Item: Clone], fused [];
    group_join -> GroupJoin(Grouped<Rows<I, F>, Rows<J, G>, OnKey<R>, Split>)
        -> (I::Item, Vec<J::Item>), G by F, [], fused [I: FusedIterator];
}
