use alloc::vec::{self, Vec};

use super::adaptor::adaptor;
use super::engine::merge::{Diffed, Merge, Picked};
use super::{Change, Joined, OrderError, SliceOps};
use crate::{CrossComparer, OrdComparer};

/// Sorting, and operators on two inputs that are already sorted.
///
/// The `merge_` operators give the rows of their hashed twins in key order, in constant memory. They
/// are lazy, but read one item past each key to find its end. They check the order as they go: an
/// input out of order ends the stream with an [`OrderError`]. For that check they read both inputs to
/// their ends, even when no further row can come.
pub trait SortedOps: Iterator + Sized {
    /// Yields all items in the comparer's order. Equal items keep theirs.
    ///
    /// Eager. O(n log n) time; holds every item, and what [`sort_with`](SliceOps::sort_with) does.
    ///
    /// # Panics
    ///
    /// As `slice::sort_by`, it may if the order is not total.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// assert!(["b", "B", "a"].into_iter().sorted_with(IgnoreCase).eq(["a", "b", "B"]));
    /// ```
    #[doc(alias("OrderBy", "ORDER BY"))]
    fn sorted_with<C: OrdComparer<Self::Item>>(self, comparer: C) -> vec::IntoIter<Self::Item> {
        let mut rows: Vec<Self::Item> = self.collect();
        rows.sort_with(comparer);
        rows.into_iter()
    }

    /// Yields the first item of each key of two sorted inputs, in key order. This side wins a tie.
    ///
    /// Lazy. Linear time; holds one item a side.
    ///
    /// ```
    /// # use comparer_core::{Side, prelude::*, rules::Natural};
    /// assert!([1, 3, 3].into_iter().merge_union([2, 3], Natural).eq([Ok(1), Ok(2), Ok(3)]));
    ///
    /// let rows: Result<Vec<_>, _> = [1].into_iter().merge_union([3, 2], Natural).collect();
    /// assert_eq!(rows.map_err(|e| (e.side(), e.position())), Err((Side::Right, 1)));
    /// ```
    fn merge_union<J, C>(self, other: J, comparer: C) -> MergeUnion<Self, J::IntoIter, C>
    where
        J: IntoIterator<Item = Self::Item>,
        C: OrdComparer<Self::Item>,
    {
        let pick = |(Joined::Left(row) | Joined::Right(row) | Joined::Both(row, _))| Some(row);
        MergeUnion(Picked { merge: Merge::new(self, other.into_iter(), comparer), pick })
    }

    /// Yields the first item of each key that `other` lacks, for two sorted inputs, in key order.
    ///
    /// Lazy. Linear time; holds one item a side.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 1, 2, 3].into_iter().merge_except([2], Natural).eq([Ok(1), Ok(3)]));
    /// ```
    fn merge_except<J, C>(self, other: J, comparer: C) -> MergeExcept<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: OrdComparer<Self::Item> + OrdComparer<J::Item> + OrdComparer<J::Item, Self::Item>,
    {
        let pick = |key| if let Joined::Left(row) = key { Some(row) } else { None };
        MergeExcept(Picked { merge: Merge::new(self, other.into_iter(), comparer), pick })
    }

    /// Yields this side's first item of each key that two sorted inputs share, in key order.
    ///
    /// Lazy. Linear time; holds one item a side.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert!([1, 2, 2].into_iter().merge_intersect([2, 3], Natural).eq([Ok(2)]));
    /// ```
    fn merge_intersect<J, C>(self, other: J, comparer: C) -> MergeIntersect<Self, J::IntoIter, C>
    where
        J: IntoIterator,
        C: OrdComparer<Self::Item> + OrdComparer<J::Item> + OrdComparer<J::Item, Self::Item>,
    {
        let pick = |key| if let Joined::Both(row, _) = key { Some(row) } else { None };
        MergeIntersect(Picked { merge: Merge::new(self, other.into_iter(), comparer), pick })
    }

    /// Yields the changes of [`diff`](super::JoinOps::diff) for two inputs sorted by `key`, in key
    /// order. Within a key, the old rows come first, then the additions.
    ///
    /// Lazy. Linear time; holds one key's rows.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::{IgnoreCase, Text}};
    /// use comparer_core::Change::{Added, Changed};
    ///
    /// let changes = ["b"].into_iter().merge_diff(["a", "B"], IgnoreCase, Text);
    /// assert!(changes.eq([Ok(Added("a")), Ok(Changed("b", "B"))]));
    /// ```
    fn merge_diff<J, K, C>(self, new: J, key: K, content: C) -> MergeDiff<Self, J::IntoIter, K, C>
    where
        J: IntoIterator,
        K: OrdComparer<Self::Item> + OrdComparer<J::Item> + OrdComparer<J::Item, Self::Item>,
        C: CrossComparer<J::Item, Self::Item>,
    {
        MergeDiff(Diffed::new(Merge::new(self, new.into_iter(), key), content))
    }
}

impl<I: Iterator> SortedOps for I {}

macro_rules! merge_adaptors {
    ($($method:ident -> $name:ident,)*) => {$(
        adaptor! {
            SortedOps::$method
                -> $name<I, J, C>(Picked<Merge<I, J, C, I::Item, J::Item>, I::Item, J::Item>)
            where [I: Iterator, J: Iterator]
            iterator [C: OrdComparer<I::Item> + OrdComparer<J::Item> + OrdComparer<J::Item, I::Item>,]
                -> Result<I::Item, OrderError>,
            clone [I: Clone, J: Clone, I::Item: Clone, J::Item: Clone, C: Clone]
            fused []
        }
    )*};
}

merge_adaptors! {
    merge_union -> MergeUnion,
    merge_except -> MergeExcept,
    merge_intersect -> MergeIntersect,
}

adaptor! {
    SortedOps::merge_diff
        -> MergeDiff<I, J, K, C>(Diffed<Merge<I, J, K, I::Item, J::Item>, C, I::Item, J::Item>)
    where [I: Iterator, J: Iterator]
    iterator [
        K: OrdComparer<I::Item> + OrdComparer<J::Item> + OrdComparer<J::Item, I::Item>,
        C: CrossComparer<J::Item, I::Item>,
    ] -> Result<Change<I::Item, J::Item>, OrderError>,
    clone [I: Clone, J: Clone, I::Item: Clone, J::Item: Clone, K: Clone, C: Clone]
    fused []
}
