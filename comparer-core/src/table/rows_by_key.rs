use alloc::vec::Vec;

use super::{Index, Keyer};
use crate::Comparer;

/// The positions of each key's rows, in order, with no allocation a key.
///
/// Each row links to the next of its key. A key is known by its *last* row, which links to its first.
#[derive(Clone, Default)]
pub(crate) struct RowsByKey {
    next: Vec<usize>,
}

/// A place among one key's rows.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    pub(crate) at: usize,
    last: usize,
}

impl RowsByKey {
    /// Links the rows by key. The index finds each key's last row.
    pub(crate) fn of<T, C: Comparer<T>>(rows: &[T], keyer: &Keyer<C>) -> (Index, Self) {
        let mut linked = Self::apart(rows.len());
        let index = keyer.classify(rows, (0..rows.len()).rev(), |last, at| linked.link(last, at));
        (index, linked)
    }

    /// `len` rows that each have a key of their own.
    pub(crate) fn apart(len: usize) -> Self {
        Self { next: (0..len).collect() }
    }

    /// Makes a row that stands apart the first of a key.
    #[inline]
    pub(crate) fn link(&mut self, last: usize, row: usize) {
        self.next.swap(last, row);
    }

    /// `len` rows of one key.
    pub(crate) fn single(len: usize) -> Self {
        Self { next: (1..=len).map(|next| next % len).collect() }
    }

    #[inline]
    pub(crate) fn start(&self, last: usize) -> Cursor {
        Cursor { at: self.next[last], last }
    }

    #[inline]
    pub(crate) fn advance(&self, Cursor { at, last }: Cursor) -> Option<Cursor> {
        (at != last).then(|| Cursor { at: self.next[at], last })
    }

    #[inline]
    pub(crate) fn rows(&self, last: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(Some(self.start(last)), |&cursor| self.advance(cursor))
            .map(|cursor| cursor.at)
    }

    /// Returns a key's first row that is not `spent`, and unlinks those before it for good.
    #[inline]
    pub(crate) fn first_unspent(
        &mut self,
        last: usize,
        spent: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let mut cursor = self.start(last);
        while spent(cursor.at) {
            cursor = self.advance(cursor)?;
            self.next[last] = cursor.at;
        }
        Some(cursor.at)
    }
}
