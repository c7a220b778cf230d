use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rayon::prelude::*;

use super::slice::Sealed;
use crate::table::{Hash32, Index, Keyer};
use crate::{Comparer, CrossComparer};

/// Operators on slices that use rayon's threads. Needs the `rayon` feature.
///
/// Each gives exactly the rows and order of its sequential twin on `.iter()`. All are eager, take
/// linear time, and hold about 16 bytes a row while they run. Small inputs stay on the calling thread.
pub trait ParallelOps<T: Sync>: Sealed {
    /// Returns the first item of each key, in order.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 2, 1].par_distinct(Natural), [&1, &2]);
    /// ```
    fn par_distinct<C: Comparer<T> + Sync>(&self, comparer: C) -> Vec<&T>;

    /// Returns the first item of each key: this side's in order, then the new ones of `other`.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 2].par_union(&[3, 1], Natural), [&1, &2, &3]);
    /// ```
    fn par_union<'a, C: Comparer<T> + Sync>(&'a self, other: &'a [T], comparer: C) -> Vec<&'a T>;

    /// Returns the first item of each key that `other` lacks, in order.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 1, 2].par_except(&[2], Natural), [&1]);
    /// ```
    fn par_except<U: Sync, C: CrossComparer<U, T> + Sync>(&self, other: &[U], comparer: C) -> Vec<&T>;

    /// Returns this side's first item of each key that `other` has too, in order.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 1, 2].par_intersect(&[1], Natural), [&1]);
    /// ```
    fn par_intersect<U: Sync, C: CrossComparer<U, T> + Sync>(&self, other: &[U], comparer: C) -> Vec<&T>;

    /// Returns the items of each key. Groups and their items are in input order.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::Natural};
    /// assert_eq!([1, 2, 1].par_groups(Natural), [vec![&1, &1], vec![&2]]);
    /// ```
    fn par_groups<C: Comparer<T> + Sync>(&self, comparer: C) -> Vec<Vec<&T>>;
}
