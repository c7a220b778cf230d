use alloc::vec::Vec;

use super::engine::filter::KeyFilter;
use super::engine::other_side::{OtherSide, Presence};
use crate::table::{Ahead, KeyTable};
use crate::{Comparer, CrossComparer, OrdComparer};

/// Keeps the extension traits on slices and `Vec` open to new methods.
pub trait Sealed {}

impl<T> Sealed for [T] {}
impl<T> Sealed for Vec<T> {}

/// Sorting a slice in place.
pub trait SliceOps<T>: Sealed {
    /// Sorts by the comparer's order. Equal items keep theirs. O(n log n) time.
    ///
    /// For keys with text, it holds up to 50 bytes a row, and a copy of up to 255 bytes of each key.
    ///
    /// # Panics
    ///
    /// As `slice::sort_by`, it may if the order is not total.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// let mut names = ["b", "B", "a"];
    /// names.sort_with(IgnoreCase);
    /// assert_eq!(names, ["a", "b", "B"]);
    /// ```
    fn sort_with<C: OrdComparer<T>>(&mut self, comparer: C);
}

impl<T> SliceOps<T> for [T] {
    fn sort_with<C: OrdComparer<T>>(&mut self, comparer: C) {
        crate::sort::sort(self, |item| item, &comparer);
    }
}

/// Filtering a `Vec` in place. Nothing is cloned, and if the comparer panics, nothing is removed.
pub trait VecOps<T>: Sealed {
    /// Keeps the first item of each key, in order. Linear time.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// let mut names = vec!["a", "b", "A"];
    /// names.retain_distinct(IgnoreCase);
    /// assert_eq!(names, ["a", "b"]);
    /// ```
    #[doc(alias = "dedup")]
    fn retain_distinct<C: Comparer<T>>(&mut self, comparer: C);

    /// Keeps every item whose key `other` has, in order. Linear time; holds one item of `other` a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// let mut names = vec!["a", "b", "A"];
    /// names.retain_in(["a"], IgnoreCase);
    /// assert_eq!(names, ["a", "A"]);
    /// ```
    #[doc(alias = "IntersectWith")]
    fn retain_in<J: IntoIterator, C: CrossComparer<J::Item, T>>(&mut self, other: J, comparer: C);

    /// Keeps every item whose key `other` lacks, in order. Linear time; holds one item of `other` a key.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// let mut names = vec!["a", "b", "A"];
    /// names.retain_not_in(["a"], IgnoreCase);
    /// assert_eq!(names, ["b"]);
    /// ```
    #[doc(alias = "ExceptWith")]
    fn retain_not_in<J: IntoIterator, C: CrossComparer<J::Item, T>>(
        &mut self,
        other: J,
        comparer: C,
    );
}

impl<T> VecOps<T> for Vec<T> {
    fn retain_distinct<C: Comparer<T>>(&mut self, comparer: C) {
        let (mut keep, mut table) = (alloc::vec![true; self.len()], KeyTable::new(comparer));
        if const { C::NATURE.integer } && C::is_integer() {
            table.expect(Some(self.len()));
            let mut rows = Ahead::new(self.iter().zip(&mut keep));
            while let Some(((_, keep), code)) = table.next(&mut rows, |row| Some(row.0), true, drop)
            {
                *keep = table.integers.insert(code);
            }
        } else {
            table.keyer.classify(self, 0..self.len(), |_, later| keep[later] = false);
        }
        retain_marked(self, keep);
    }

    fn retain_in<J: IntoIterator, C: CrossComparer<J::Item, T>>(&mut self, other: J, comparer: C) {
        retain_by::<_, _, _, false>(self, OtherSide::new(other.into_iter(), comparer));
    }

    fn retain_not_in<J: IntoIterator, C: CrossComparer<J::Item, T>>(
        &mut self,
        other: J,
        comparer: C,
    ) {
        retain_by::<_, _, _, true>(self, OtherSide::new(other.into_iter(), comparer));
    }
}

fn retain_by<T, J: Iterator, C: CrossComparer<J::Item, T>, const ANTI: bool>(
    rows: &mut Vec<T>,
    mut other: OtherSide<J, C, Presence<ANTI>>,
) {
    let mut keep = Vec::with_capacity(rows.len());
    other.prepare(Some(rows.len()));
    let mut unread = Ahead::new(rows.iter());
    while let Some((row, code)) = other.next(&mut unread, |row| Some(*row)) {
        keep.push(other.judge(row, code));
    }
    retain_marked(rows, keep);
}

pub(super) fn retain_marked<T>(rows: &mut Vec<T>, keep: Vec<bool>) {
    let mut keep = keep.into_iter();
    rows.retain(|_| keep.next() == Some(true));
}
