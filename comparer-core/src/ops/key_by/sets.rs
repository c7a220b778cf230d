//! The set operators of [`KeyBy`].

use alloc::vec;
use core::iter::{Chain, FusedIterator};

use super::rows::{Items, KeyFn, OnKey, Rows, Split, items};
use super::{KeyBy, Keys};
use crate::ops::SetOps;
use crate::ops::adaptor::adaptor;
use crate::ops::engine::filter::Filter;
use crate::ops::engine::first_of_key::{FirstOfKey, Subtracted};
use crate::ops::engine::other_side::{Count, Once, OtherSide, Policy, Presence};
use crate::{Comparer, CrossComparer};

impl<I: Iterator, F: KeyFn<I::Item>, R: Comparer<F::Key>> KeyBy<I, F, R> {
    /// Yields the first item of each key, in order. Lazy. Linear time; holds each key once.
    ///
    /// See [`SetOps::distinct`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.distinct().eq([11, 21, 31]));
    /// ```
    pub fn distinct(self) -> Distinct<I, F, R> {
        Distinct(Items(Filter::new(self.rows, FirstOfKey::new(OnKey(self.rule), ()))))
    }

    /// Yields the first item of each key: this side's in order, then the new ones of `other`. Lazy.
    /// Linear time; holds each key once.
    ///
    /// See [`SetOps::union`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.union([32, 41].into_iter().key_by(|n| n / 10)).eq([11, 21, 31, 41]));
    /// ```
    pub fn union<J, G>(self, other: KeyBy<J, G>) -> Union<I, F, J, G, R>
    where
        J: Iterator<Item = I::Item>,
        G: KeyFn<I::Item, Key = F::Key>,
    {
        Union(Items(Filter::new(
            self.rows.chain(other.rows),
            FirstOfKey::new(OnKey(self.rule), ()),
        )))
    }

    /// Yields the first item of each key that `other` lacks, in order. Lazy. Linear time; holds each key
    /// of both sides once.
    ///
    /// See [`SetOps::except`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.except([2]).eq([11, 31]));
    /// ```
    pub fn except<O: Keys>(self, other: O) -> Except<I, F, O, R>
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        let other = Subtracted::new(other.into_key_rows());
        Except(Items(Filter::new(self.rows, FirstOfKey::new(OnKey(self.rule), other))))
    }

    /// Yields this side's first item of each key that `other` has too, in order.
    /// Lazy. Linear time; holds each key of `other` once.
    ///
    /// See [`SetOps::intersect`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.intersect([1, 2]).eq([11, 21]));
    /// ```
    pub fn intersect<O: Keys>(self, other: O) -> Intersect<I, F, O, R>
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        Intersect(self.against(other))
    }

    /// Yields every item whose key `other` has, in order, repeats included.
    /// Lazy. Linear time; holds each key of `other` once.
    ///
    /// See [`SetOps::semi_join`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.semi_join([1]).eq([11, 12]));
    /// ```
    pub fn semi_join<O: Keys>(self, other: O) -> SemiJoin<I, F, O, R>
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        SemiJoin(self.against(other))
    }

    /// Yields every item whose key `other` lacks, in order, repeats included.
    /// Lazy. Linear time; holds each key of `other` once.
    ///
    /// See [`SetOps::anti_join`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.anti_join([2]).eq([11, 12, 31]));
    /// ```
    pub fn anti_join<O: Keys>(self, other: O) -> AntiJoin<I, F, O, R>
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        AntiJoin(self.against(other))
    }

    /// Yields the items left, in order, when each key of `other` cancels the earliest item with it.
    /// Lazy. Linear time; holds each key of `other` once.
    ///
    /// See [`SetOps::except_all`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.except_all([1, 2]).eq([12, 31]));
    /// ```
    pub fn except_all<O: Keys>(self, other: O) -> ExceptAll<I, F, O, R>
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        ExceptAll(self.against(other))
    }

    /// Yields the items admitted, in order, when each key of `other` admits the earliest item with it.
    /// Lazy. Linear time; holds each key of `other` once.
    ///
    /// See [`SetOps::intersect_all`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.intersect_all([1, 1, 1]).eq([11, 12]));
    /// ```
    pub fn intersect_all<O: Keys>(self, other: O) -> IntersectAll<I, F, O, R>
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        IntersectAll(self.against(other))
    }

    /// Yields the first item of each key that only one side has: this side's, then those of `other`.
    /// Eager. Linear time; holds one item a key.
    ///
    /// See [`SetOps::symmetric_difference`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.symmetric_difference([13, 41].into_iter().key_by(|n| n / 10)).eq([21, 31, 41]));
    /// ```
    pub fn symmetric_difference<J, G>(self, other: KeyBy<J, G>) -> vec::IntoIter<I::Item>
    where
        J: Iterator<Item = I::Item>,
        G: KeyFn<I::Item, Key = F::Key>,
    {
        items(self.rows.symmetric_difference(other.rows, OnKey(self.rule)))
    }

    /// Returns whether both sides have the same keys, in any order and however often.
    /// Stops at the first item that tells. Linear time; holds each key of `other` once.
    ///
    /// See [`SetOps::set_eq`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.set_eq([3, 2, 1]));
    /// ```
    pub fn set_eq<O: Keys>(self, other: O) -> bool
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        self.rows.set_eq(other.into_key_rows(), OnKey(self.rule))
    }

    /// Returns whether both sides have the same keys as often each, in any order.
    /// Stops at the first item that tells. Linear time; holds each key of `other` once.
    ///
    /// See [`SetOps::multiset_eq`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.multiset_eq([3, 1, 2, 1]));
    /// ```
    pub fn multiset_eq<O: Keys>(self, other: O) -> bool
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        self.rows.multiset_eq(other.into_key_rows(), OnKey(self.rule))
    }

    /// Returns whether `other` has every key of this side.
    /// Stops at the first item that tells. Linear time; holds each key of `other` once.
    ///
    /// See [`SetOps::is_subset_of`].
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let rows = [11, 12, 21, 31].into_iter().key_by(|n| n / 10);
    /// assert!(rows.is_subset_of(1..9));
    /// ```
    pub fn is_subset_of<O: Keys>(self, other: O) -> bool
    where
        R: CrossComparer<O::Key, F::Key>,
    {
        self.rows.is_subset_of(other.into_key_rows(), OnKey(self.rule))
    }

    fn against<O: Keys, P: Policy>(self, other: O) -> Against<I, F, O, R, P> {
        Items(Filter::new(self.rows, OtherSide::new(other.into_key_rows(), OnKey(self.rule))))
    }
}

type FirstOf<Rows, K, R, X = ()> = Items<Filter<Rows, FirstOfKey<OnKey<R>, Option<K>, X, Split>>>;
type Against<I, F, O, R, P> = Items<Filter<Rows<I, F>, OtherSide<<O as Keys>::Rows, OnKey<R>, P>>>;

adaptor! {
    batched KeyBy::distinct -> Distinct<I, F, R>(FirstOf<Rows<I, F>, F::Key, R>)
    where [I: Iterator, F: KeyFn<I::Item>]
    iterator [R: Comparer<F::Key>,] -> I::Item,
    clone [I: Clone, F: Clone, F::Key: Clone, R: Clone]
    fused [I: FusedIterator]
}

adaptor! {
    batched KeyBy::union -> Union<I, F, J, G, R>(FirstOf<Chain<Rows<I, F>, Rows<J, G>>, F::Key, R>)
    where [I: Iterator, F: KeyFn<I::Item>]
    iterator [J: Iterator<Item = I::Item>, G: KeyFn<I::Item, Key = F::Key>, R: Comparer<F::Key>,]
        -> I::Item,
    clone [I: Clone, F: Clone, J: Clone, G: Clone, F::Key: Clone, R: Clone]
    fused [J: FusedIterator]
}

adaptor! {
    batched KeyBy::except -> Except<I, F, O, R>(FirstOf<Rows<I, F>, F::Key, R, Subtracted<O::Rows>>)
    where [I: Iterator, F: KeyFn<I::Item>, O: Keys]
    iterator [R: CrossComparer<O::Key, F::Key>,] -> I::Item,
    clone [I: Clone, F: Clone, F::Key: Clone, O::Rows: Clone, O::Key: Clone, R: Clone]
    fused [I: FusedIterator]
}

macro_rules! other_side_adaptors {
    ($($method:ident -> $name:ident: $policy:ty,)*) => {$(
        adaptor! {
            batched KeyBy::$method -> $name<I, F, O, R>(Against<I, F, O, R, $policy>)
            where [I: Iterator, F: KeyFn<I::Item>, O: Keys]
            iterator [R: CrossComparer<O::Key, F::Key>,] -> I::Item,
            clone [I: Clone, F: Clone, O::Rows: Clone, O::Key: Clone, R: Clone]
            fused [I: FusedIterator]
        }
    )*};
}

other_side_adaptors! {
    intersect -> Intersect: Once,
    semi_join -> SemiJoin: Presence<false>,
    anti_join -> AntiJoin: Presence<true>,
    intersect_all -> IntersectAll: Count<false>,
    except_all -> ExceptAll: Count<true>,
}
