//! The side of a join that is read whole.

use alloc::vec::Vec;

use crate::CrossComparer;
use crate::ops::read_ahead::Batch;
use crate::table::{Ahead, Code, Index, Keyer, RowsByKey};

#[derive(Clone)]
pub(super) struct Indexed<J: Iterator, C> {
    keyer: Keyer<C>,
    unread: Option<J>,
    index: Index,
    pub(super) rows: Rows<J::Item>,
}

#[derive(Clone)]
pub(super) struct Rows<T> {
    pub(super) all: Vec<T>,
    pub(super) by_key: RowsByKey,
}

impl<J: Iterator, C> Indexed<J, C> {
    pub(super) fn new(rows: J, comparer: C) -> Self {
        Self {
            keyer: Keyer::new(comparer),
            unread: Some(rows),
            index: Index::new(),
            rows: Rows { all: Vec::new(), by_key: RowsByKey::default() },
        }
    }

    #[inline]
    pub(super) fn read<T>(&mut self)
    where
        C: CrossComparer<J::Item, T>,
    {
        if self.unread.is_some() {
            self.read_now();
        }
    }

    #[cold]
    fn read_now<T>(&mut self)
    where
        C: CrossComparer<J::Item, T>,
    {
        if let Some(rows) = self.unread.take() {
            self.rows.all = rows.collect();
            (self.index, self.rows.by_key) = RowsByKey::of(&self.rows.all, &self.keyer);
        }
    }

    /// The last row with the item's key.
    #[inline]
    pub(super) fn find<T>(&self, item: &T) -> Option<usize>
    where
        C: CrossComparer<J::Item, T>,
    {
        self.find_coded(item, self.keyer.hash(item))
    }

    #[inline]
    fn find_coded<T>(&self, item: &T, code: Code) -> Option<usize>
    where
        C: CrossComparer<J::Item, T>,
    {
        self.index.find(code, |at| self.keyer.comparer.matches(&self.rows.all[at], item)).ok()
    }

    /// As `find` on up to `limit` items. Returns whether it stopped at the limit.
    #[inline]
    pub(super) fn find_batch<I: Iterator>(
        &self,
        (items, limit): (&mut I, usize),
        mut visit: impl FnMut(&Rows<J::Item>, I::Item, Option<usize>),
    ) -> bool
    where
        C: CrossComparer<J::Item, I::Item>,
    {
        let mut batch = Batch { items, left: limit };
        let mut items = Ahead::new(&mut batch);
        while let Some((item, code)) =
            self.keyer.next((&mut items, |item| item), (&self.index, |at| &self.rows.all[at]))
        {
            let last = self.find_coded(&item, code);
            visit(&self.rows, item, last);
        }
        drop(items);
        batch.left == 0
    }
}
