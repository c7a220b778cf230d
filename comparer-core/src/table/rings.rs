use alloc::vec::Vec;

use super::{Hash32, Index, Keyer};
use crate::Comparer;

/// The positions of each key's rows, in order, with no allocation a key.
///
/// A key is known by its *last* row, which links back to its first.
#[derive(Clone, Default)]
pub(crate) struct Rings {
    next: Vec<usize>,
}

/// A place in a ring.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    pub(crate) at: usize,
    last: usize,
}

impl Rings {
    /// Links the rows by key. The index finds each key's last row.
    pub(crate) fn of<T, C: Comparer<T>>(rows: &[T], keyer: &Keyer<C>) -> (Index, Self) {
        Self::by(rows.len(), keyer.by_position(rows))
    }

    pub(crate) fn by(
        len: usize,
        access: (impl Fn(usize) -> Hash32, impl Fn(usize), impl Fn(usize, usize) -> bool),
    ) -> (Index, Self) {
        let mut next: Vec<usize> = (0..len).collect();
        // Going backwards, each row becomes its ring's new first.
        let index = Index::classify((0..len).rev(), access, |last, at| next.swap(last, at));
        (index, Self { next })
    }

    /// One ring of `len` rows.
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

    /// Returns a ring's first row that is not `spent`, and unlinks those before it for good.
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
