use alloc::vec::Vec;

use super::engine::parallel;
use super::slice::Sealed;
use super::{DuplicateOps, SetOps};
use crate::table::{Keyer, Split};
use crate::{Comparer, CrossComparer, Remember};

/// Operators on slices that use rayon's threads. Needs the `rayon` feature.
///
/// Each gives exactly the rows and order of its sequential twin on `.iter()`. All are eager, take
/// linear time, and hold 8 bytes a row beside their tables. Small inputs stay on the calling thread.
pub trait ParallelOps<T: Sync>: Sealed {
    /// Returns the first item of each key, in order.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 2, 1].par_distinct(Natural), [&1, &2]);
    /// ```
    fn par_distinct<'a, C>(&'a self, comparer: C) -> Vec<&'a T>
    where
        C: Remember<&'a T> + Sync,
        T: 'a;

    /// Returns the first item of each key: this side's in order, then the new ones of `other`.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 2].par_union(&[3, 1], Natural), [&1, &2, &3]);
    /// ```
    fn par_union<'a, C>(&'a self, other: &'a [T], comparer: C) -> Vec<&'a T>
    where
        C: Remember<&'a T> + Sync,
        T: 'a;

    /// Returns the first item of each key that `other` lacks, in order.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 1, 2].par_except(&[2], Natural), [&1]);
    /// ```
    fn par_except<'a, 'b, U: Sync, C>(&'a self, other: &'b [U], comparer: C) -> Vec<&'a T>
    where
        C: Remember<&'a T> + CrossComparer<&'b U, &'a T> + Sync,
        T: 'a;

    /// Returns this side's first item of each key that `other` has too, in order.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 1, 2].par_intersect(&[1], Natural), [&1]);
    /// ```
    fn par_intersect<'a, 'b, U: Sync, C>(&'a self, other: &'b [U], comparer: C) -> Vec<&'a T>
    where
        C: CrossComparer<&'b U, &'a T> + Sync,
        T: 'a;

    /// Returns the items of each key. Groups and their items are in input order.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 2, 1].par_groups(Natural), [vec![&1, &1], vec![&2]]);
    /// ```
    fn par_groups<'a, C>(&'a self, comparer: C) -> Vec<Vec<&'a T>>
    where
        C: Comparer<&'a T> + Sync,
        T: 'a;
}

impl<T: Sync> ParallelOps<T> for [T] {
    fn par_distinct<'a, C>(&'a self, comparer: C) -> Vec<&'a T>
    where
        C: Remember<&'a T> + Sync,
        T: 'a,
    {
        if Split::pays(self.len()) {
            parallel::union(self, &[], &Keyer::new(comparer))
        } else {
            self.iter().distinct(comparer).collect()
        }
    }

    fn par_union<'a, C>(&'a self, other: &'a [T], comparer: C) -> Vec<&'a T>
    where
        C: Remember<&'a T> + Sync,
        T: 'a,
    {
        if Split::pays(self.len() + other.len()) {
            parallel::union(self, other, &Keyer::new(comparer))
        } else {
            self.iter().union(other, comparer).collect()
        }
    }

    fn par_except<'a, 'b, U: Sync, C>(&'a self, other: &'b [U], comparer: C) -> Vec<&'a T>
    where
        C: Remember<&'a T> + CrossComparer<&'b U, &'a T> + Sync,
        T: 'a,
    {
        if Split::pays(self.len() + other.len()) {
            parallel::filter::<_, _, _, false>(self, other, &Keyer::new(comparer))
        } else {
            self.iter().except(other, comparer).collect()
        }
    }

    fn par_intersect<'a, 'b, U: Sync, C>(&'a self, other: &'b [U], comparer: C) -> Vec<&'a T>
    where
        C: CrossComparer<&'b U, &'a T> + Sync,
        T: 'a,
    {
        if Split::pays(self.len() + other.len()) {
            parallel::filter::<_, _, _, true>(self, other, &Keyer::new(comparer))
        } else {
            self.iter().intersect(other, comparer).collect()
        }
    }

    fn par_groups<'a, C>(&'a self, comparer: C) -> Vec<Vec<&'a T>>
    where
        C: Comparer<&'a T> + Sync,
        T: 'a,
    {
        if Split::pays(self.len()) {
            parallel::groups(self, &Keyer::new(comparer))
        } else {
            self.iter().groups(comparer).collect()
        }
    }
}
