use alloc::vec::{self, Vec};
use core::iter::{Chain, FusedIterator};

use super::adaptor::adaptor;
use super::engine::filter::{Filter, KeyFilter};
use super::engine::first_of_key::{FirstOfKey, Subtracted};
use super::engine::other_side::{Count, Once, OtherSide, Presence};
use super::key_by::{Always, KeyBy, Sometimes};
use crate::pairwise::same_in_order;
use crate::table::{Keyer, known_len};
use crate::{Comparer, CrossComparer, Remember};

/// Set and multiset operators, on every iterator.
///
/// See the [module](super) for what all operators promise. In the examples, `(1, 'a')` has the key
/// `1` under `by_id`, which is `by_key(|row: &(i32, char)| row.0)`.
pub trait SetOps: Iterator + Sized {
    /// States the key in a closure, for the one operator that follows.
    ///
    /// The closure runs once an item, and its result may borrow from what a borrowed item points to.
    /// [`KeyBy`] has the hashed operators, which yield the items and never the keys.
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// struct Person { name: String, team: u8 }
    ///
    /// let person = |name: &str, team| Person { name: name.into(), team };
    /// let people = [person("Ann", 1), person("Ann", 2), person("Ann", 1)];
    /// assert_eq!(people.iter().key_by(|p| (&p.name, p.team)).distinct().count(), 2);
    /// assert_eq!(people.iter().key_by(|p| p.team).anti_join([1]).count(), 1);
    /// ```
    #[doc(alias("unique_by", "DistinctBy", "ExceptBy"))]
    fn key_by<K, F: FnMut(&Self::Item) -> K>(self, key: F) -> KeyBy<Self, Always<F>> {
        KeyBy::new(self, Always(key))
    }

    /// As [`key_by`](Self::key_by), for a key that may be missing. An item without one is equal to no
    /// other, as with SQL's `NULL`.
    ///
    /// So `distinct`, `except`, `anti_join` and the outer joins keep such an item, and it is a group of
    /// its own. `intersect`, `semi_join` and `inner_join` drop it.
    ///
    /// ```
    /// # use comparer_core::prelude::*;
    /// let mails = [Some("a"), None, Some("a"), None];
    /// assert!(mails.into_iter().key_by_some(|&mail| mail).distinct().eq([Some("a"), None, None]));
    /// ```
    fn key_by_some<K, F: FnMut(&Self::Item) -> Option<K>>(
        self,
        key: F,
    ) -> KeyBy<Self, Sometimes<F>> {
        KeyBy::new(self, Sometimes(key))
    }

    /// Yields the first item of each key, in order.
    ///
    /// Lazy. Linear time; holds each key once, as [`Remember`] describes. `collect` copies no keys.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_id = by_key(|row: &(i32, char)| row.0);
    /// let rows = [(1, 'a'), (1, 'b'), (2, 'c')];
    /// assert!(rows.into_iter().distinct(by_id).eq([(1, 'a'), (2, 'c')]));
    /// ```
    #[doc(alias("unique", "unique_by", "dedup", "DistinctBy"))]
    fn distinct<C: Remember<Self::Item>>(self, comparer: C) -> Distinct<Self, C> {
        Distinct(Filter::new(self, FirstOfKey::new(comparer, ())))
    }

    /// Yields the first item of each key: this side's in order, then the new ones of `other`.
    ///
    /// Lazy; reads `other` only after this side ends. Linear time; holds each key once.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_id = by_key(|row: &(i32, char)| row.0);
    /// let all = [(1, 'L'), (2, 'L')].into_iter().union([(1, 'R'), (3, 'R')], by_id);
    /// assert!(all.eq([(1, 'L'), (2, 'L'), (3, 'R')]));
    /// ```
    #[doc(alias = "UnionBy")]
    fn union<J, C>(self, other: J, comparer: C) -> Union<Self, J::IntoIter, C>
    where
        J: IntoIterator<Item = Self::Item>,
        C: Remember<Self::Item>,
    {
        Union(Filter::new(self.chain(other), FirstOfKey::new(comparer, ())))
    }

    /// Yields the first item of each key that `other` lacks, in order.
    ///
    /// To keep repeats, use [`anti_join`](Self::anti_join). Lazy. Linear time; holds each key of both
    /// sides once.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 1, 2, 3, 3].into_iter().except([3], Natural).eq([1, 2]));
    /// ```
    #[doc(alias("ExceptBy", "MINUS", "difference"))]
    fn except<J, C>(self, other: J, comparer: C) -> Except<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: Remember<Self::Item> + CrossComparer<J::Item, Self::Item>,
    {
        Except(Filter::new(self, FirstOfKey::new(comparer, Subtracted::new(other.into_iter()))))
    }

    /// Yields this side's first item of each key that `other` has too, in order.
    ///
    /// To keep repeats, use [`semi_join`](Self::semi_join). Lazy. Linear time; holds one item of
    /// `other` a key, and copies nothing.
    ///
    /// ```
    /// # use comparer_core::{by_key, prelude::*};
    /// # let by_id = by_key(|row: &(i32, char)| row.0);
    /// let shared = [(1, 'L'), (2, 'L')].into_iter().intersect([(1, 'R'), (3, 'R')], by_id);
    /// assert!(shared.eq([(1, 'L')]));
    /// ```
    #[doc(alias("IntersectBy", "intersection"))]
    fn intersect<J, C>(self, other: J, comparer: C) -> Intersect<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        Intersect(Filter::new(self, OtherSide::new(other.into_iter(), comparer)))
    }

    /// Yields every item whose key `other` has, in order, repeats included.
    ///
    /// Lazy. Linear time; holds one item of `other` a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 1, 2, 3, 3].into_iter().semi_join([3], Natural).eq([3, 3]));
    /// ```
    #[doc(alias("EXISTS", "IN"))]
    fn semi_join<J, C>(self, other: J, comparer: C) -> SemiJoin<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        SemiJoin(Filter::new(self, OtherSide::new(other.into_iter(), comparer)))
    }

    /// Yields every item whose key `other` lacks, in order, repeats included.
    ///
    /// Lazy. Linear time; holds one item of `other` a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 1, 2, 3, 3].into_iter().anti_join([3], Natural).eq([1, 1, 2]));
    /// ```
    #[doc(alias("NOT EXISTS", "NOT IN"))]
    fn anti_join<J, C>(self, other: J, comparer: C) -> AntiJoin<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        AntiJoin(Filter::new(self, OtherSide::new(other.into_iter(), comparer)))
    }

    /// Yields the items left, in order, when each item of `other` cancels the earliest with its key.
    ///
    /// Lazy. Linear time; holds one item of `other` and a count for each key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 1, 2, 3, 3].into_iter().except_all([3], Natural).eq([1, 1, 2, 3]));
    /// ```
    #[doc(alias = "EXCEPT ALL")]
    fn except_all<J, C>(self, other: J, comparer: C) -> ExceptAll<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        ExceptAll(Filter::new(self, OtherSide::new(other.into_iter(), comparer)))
    }

    /// Yields the items admitted, in order, when each item of `other` admits the earliest with its key.
    ///
    /// Lazy. Linear time; holds one item of `other` and a count for each key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 1, 1, 2].into_iter().intersect_all([1, 1], Natural).eq([1, 1]));
    /// ```
    #[doc(alias = "INTERSECT ALL")]
    fn intersect_all<J, C>(self, other: J, comparer: C) -> IntersectAll<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        IntersectAll(Filter::new(self, OtherSide::new(other.into_iter(), comparer)))
    }

    /// Yields the first item of each key that only one side has: this side's, then those of `other`.
    ///
    /// Eager. Linear time; holds one item a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 2, 2].into_iter().symmetric_difference([3, 1], Natural).eq([2, 3]));
    /// ```
    #[doc(alias = "xor")]
    fn symmetric_difference<J, C>(self, other: J, comparer: C) -> vec::IntoIter<Self::Item>
    where
        J: IntoIterator<Item = Self::Item>,
        C: Comparer<Self::Item>,
    {
        const LEFT: u8 = 1;
        const RIGHT: u8 = 2;

        let left = self.map(|item| (item, LEFT));
        let right = other.into_iter().map(|item| (item, RIGHT));
        let keys = Keyer::new(comparer).gather(
            left.chain(right),
            (|(item, _)| item, |(item, _)| item),
            |entry, _| entry,
            |(_, sides), (_, side)| *sides |= side,
        );
        let lone = keys.into_iter().filter(|&(_, sides)| sides != LEFT | RIGHT);
        lone.map(|(item, _)| item).collect::<Vec<_>>().into_iter()
    }

    /// Returns whether both sides have equal items in the same order.
    ///
    /// Stops at the first difference. Linear time; hashes and holds nothing.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// assert!(["a", "b"].iter().sequence_eq(["A", "B"], IgnoreCase));
    /// ```
    #[doc(alias = "SequenceEqual")]
    fn sequence_eq<J, C>(self, other: J, comparer: C) -> bool
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        same_in_order(self, other.into_iter(), |left, right| comparer.matches(&right, &left))
    }

    /// Returns whether both sides have the same keys, in any order and however often.
    ///
    /// Reads all of `other`, and this side up to the first key that `other` lacks. Linear time; holds
    /// one item of `other` and a count for each key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 2, 2].into_iter().set_eq([2, 1], Natural));
    /// ```
    #[doc(alias = "SetEquals")]
    fn set_eq<J, C>(mut self, other: J, comparer: C) -> bool
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        let mut other = OtherSide::<_, C, Count<false>>::new(other.into_iter(), comparer);
        other.prepare(known_len(&self));
        self.all(|item| other.clear_key(&item)) && other.is_spent()
    }

    /// Returns whether both sides have the same keys as often each, in any order.
    ///
    /// Reads all of `other`, and this side up to the first item too many. Linear time; holds one item
    /// of `other` and a count for each key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 2, 2].into_iter().multiset_eq([2, 1, 2], Natural));
    /// assert!(![1, 2, 2].into_iter().multiset_eq([2, 1], Natural));
    /// ```
    #[doc(alias = "is_permutation")]
    fn multiset_eq<J, C>(mut self, other: J, comparer: C) -> bool
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        let mut other = OtherSide::<_, C, Count<false>>::new(other.into_iter(), comparer);
        other.prepare(known_len(&self));
        self.all(|item| other.judge(&item, other.code(&item))) && other.is_spent()
    }

    /// Returns whether `other` has every key of this side.
    ///
    /// Reads all of `other`, and this side up to the first key that `other` lacks. Linear time; holds
    /// one item of `other` a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([2, 2].into_iter().is_subset_of([1, 2], Natural));
    /// ```
    #[doc(alias = "IsSubsetOf")]
    #[expect(clippy::wrong_self_convention, reason = "as `Iterator::is_sorted`")]
    fn is_subset_of<J, C>(self, other: J, comparer: C) -> bool
    where
        J: IntoIterator,
        C: CrossComparer<J::Item, Self::Item>,
    {
        self.anti_join(other, comparer).next().is_none()
    }
}

impl<I: Iterator> SetOps for I {}

adaptor! {
    batched SetOps::distinct -> Distinct<I, C>(Filter<I, FirstOfKey<C, C::Memo>>)
    where [I: Iterator, C: Remember<I::Item>]
    iterator [] -> I::Item,
    clone [I: Clone, C: Clone, C::Memo: Clone]
    fused [I: FusedIterator]
}

adaptor! {
    batched SetOps::union -> Union<I, J, C>(Filter<Chain<I, J>, FirstOfKey<C, C::Memo>>)
    where [I: Iterator, C: Remember<I::Item>]
    iterator [J: Iterator<Item = I::Item>,] -> I::Item,
    clone [I: Clone, J: Clone, C: Clone, C::Memo: Clone]
    fused [J: FusedIterator]
}

adaptor! {
    batched SetOps::except -> Except<I, J, C>(Filter<I, FirstOfKey<C, C::Memo, Subtracted<J>>>)
    where [I: Iterator, J: Iterator, C: Remember<I::Item>]
    iterator [C: CrossComparer<J::Item, I::Item>,] -> I::Item,
    clone [I: Clone, J: Clone, J::Item: Clone, C: Clone, C::Memo: Clone]
    fused [I: FusedIterator]
}

macro_rules! other_side_adaptors {
    ($($method:ident -> $name:ident: $policy:ty,)*) => {$(
        adaptor! {
            batched SetOps::$method -> $name<I, J, C>(Filter<I, OtherSide<J, C, $policy>>)
            where [J: Iterator]
            iterator [I: Iterator, C: CrossComparer<J::Item, I::Item>,] -> I::Item,
            clone [I: Clone, J: Clone, J::Item: Clone, C: Clone]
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
