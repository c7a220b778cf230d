use core::iter::FusedIterator;

use super::adaptor::adaptor;
use super::engine::filter::FilterOk;
use super::engine::first_of_key::{FirstOfKey, Subtracted};
use super::engine::other_side::{Once, OtherSide, Presence};
use crate::{CrossComparer, Remember};

/// Set operators on iterators of `Result`s, such as a file reader or a database cursor.
///
/// Each treats the `Ok` items as its [`SetOps`](super::SetOps) twin would, with the same order,
/// survivor and cost, and passes every `Err` through in place. All are lazy, and not even `collect`
/// reads ahead, so collecting a `Result` stops at the first error.
pub trait ResultOps<T, E>: Iterator<Item = Result<T, E>> + Sized {
    /// Yields every error, and the first item of each key, in order.
    ///
    /// Lazy. Linear time; holds each key once.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// let rows = [Ok(1), Ok(1), Err("bad"), Ok(2)];
    /// assert!(rows.into_iter().distinct_ok(Natural).eq([Ok(1), Err("bad"), Ok(2)]));
    /// ```
    fn distinct_ok<C: Remember<T>>(self, comparer: C) -> DistinctOk<Self, T, C> {
        DistinctOk(FilterOk::new(self, FirstOfKey::new(comparer, ())))
    }

    /// Yields every error, and the first item of each key that `other` lacks, in order.
    ///
    /// Lazy. Linear time; holds each key of both sides once.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// let rows = [Ok(1), Ok(1), Err("bad"), Ok(2)];
    /// assert!(rows.into_iter().except_ok([2], Natural).eq([Ok(1), Err("bad")]));
    /// ```
    fn except_ok<J, C>(self, other: J, comparer: C) -> ExceptOk<Self, J::IntoIter, T, C>
    where
        J: IntoIterator,
        C: Remember<T> + CrossComparer<J::Item, T>,
    {
        ExceptOk(FilterOk::new(self, FirstOfKey::new(comparer, Subtracted::new(other.into_iter()))))
    }

    /// Yields every error, and the first item of each key that `other` has too, in order.
    ///
    /// Lazy. Linear time; holds one item of `other` a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// let rows = [Ok(1), Ok(1), Err("bad"), Ok(2)];
    /// assert!(rows.into_iter().intersect_ok([1], Natural).eq([Ok(1), Err("bad")]));
    /// ```
    fn intersect_ok<J, C>(self, other: J, comparer: C) -> IntersectOk<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, T>,
    {
        IntersectOk(FilterOk::new(self, OtherSide::new(other.into_iter(), comparer)))
    }

    /// Yields every error, and every item whose key `other` has, in order.
    ///
    /// Lazy. Linear time; holds one item of `other` a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// let rows = [Ok(1), Ok(1), Err("bad"), Ok(2)];
    /// assert!(rows.into_iter().semi_join_ok([1], Natural).eq([Ok(1), Ok(1), Err("bad")]));
    /// ```
    fn semi_join_ok<J, C>(self, other: J, comparer: C) -> SemiJoinOk<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, T>,
    {
        SemiJoinOk(FilterOk::new(self, OtherSide::new(other.into_iter(), comparer)))
    }

    /// Yields every error, and every item whose key `other` lacks, in order.
    ///
    /// Lazy. Linear time; holds one item of `other` a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// let rows = [Ok(1), Ok(1), Err("bad"), Ok(2)];
    /// assert!(rows.into_iter().anti_join_ok([2], Natural).eq([Ok(1), Ok(1), Err("bad")]));
    /// ```
    fn anti_join_ok<J, C>(self, other: J, comparer: C) -> AntiJoinOk<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, T>,
    {
        AntiJoinOk(FilterOk::new(self, OtherSide::new(other.into_iter(), comparer)))
    }
}

impl<I: Iterator<Item = Result<T, E>>, T, E> ResultOps<T, E> for I {}

adaptor! {
    batched ResultOps::distinct_ok -> DistinctOk<I, T, C>(FilterOk<I, FirstOfKey<C, C::Memo>>)
    where [C: Remember<T>]
    iterator<E> [I: Iterator<Item = Result<T, E>>,] -> Result<T, E>,
    clone [I: Clone, C: Clone, C::Memo: Clone]
    fused [I: FusedIterator]
}

adaptor! {
    batched ResultOps::except_ok -> ExceptOk<I, J, T, C>(FilterOk<I, FirstOfKey<C, C::Memo, Subtracted<J>>>)
    where [J: Iterator, C: Remember<T>]
    iterator<E> [I: Iterator<Item = Result<T, E>>, C: CrossComparer<J::Item, T>,] -> Result<T, E>,
    clone [I: Clone, J: Clone, J::Item: Clone, C: Clone, C::Memo: Clone]
    fused [I: FusedIterator]
}

macro_rules! other_side_adaptors {
    ($($method:ident -> $name:ident: $policy:ty,)*) => {$(
        adaptor! {
            batched ResultOps::$method -> $name<I, J, C>(FilterOk<I, OtherSide<J, C, $policy>>)
            where [J: Iterator]
            iterator<T, E> [I: Iterator<Item = Result<T, E>>, C: CrossComparer<J::Item, T>,]
                -> Result<T, E>,
            clone [I: Clone, J: Clone, J::Item: Clone, C: Clone]
            fused [I: FusedIterator]
        }
    )*};
}

other_side_adaptors! {
    intersect_ok -> IntersectOk: Once,
    semi_join_ok -> SemiJoinOk: Presence<false>,
    anti_join_ok -> AntiJoinOk: Presence<true>,
}
