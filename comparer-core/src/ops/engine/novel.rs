//! Admits each key once: `distinct`, `union`, `except` and `Seen`.

use alloc::vec::Vec;

use super::filter::Sieve;
use crate::table::{Index, Keyer, push};
use crate::{CrossComparer, Remember};

/// Keys that count as seen from the start. They hold the index's first positions.
pub(crate) trait Excluded<T: ?Sized, C> {
    fn read(&mut self, keyer: &Keyer<C>) -> Index;
    fn len(&self) -> usize;
    fn matches(&self, comparer: &C, at: usize, item: &T) -> bool;
}

impl<T: ?Sized, C> Excluded<T, C> for () {
    fn read(&mut self, _: &Keyer<C>) -> Index {
        Index::new()
    }

    #[inline]
    fn len(&self) -> usize {
        0
    }

    #[inline]
    fn matches(&self, _: &C, _: usize, _: &T) -> bool {
        false
    }
}

/// The right side of `except`.
#[derive(Clone)]
pub(crate) struct Other<J: Iterator> {
    unread: Option<J>,
    keys: Vec<J::Item>,
}

impl<J: Iterator> Other<J> {
    pub(crate) fn new(items: J) -> Self {
        Self { unread: Some(items), keys: Vec::new() }
    }
}

impl<J: Iterator, T, C: CrossComparer<J::Item, T>> Excluded<T, C> for Other<J> {
    fn read(&mut self, keyer: &Keyer<C>) -> Index {
        let (index, keys) = self.unread.take().map(|items| keyer.firsts(items)).unwrap_or_default();
        self.keys = keys;
        index
    }

    #[inline]
    fn len(&self) -> usize {
        self.keys.len()
    }

    #[inline]
    fn matches(&self, comparer: &C, at: usize, item: &T) -> bool {
        comparer.matches(&self.keys[at], item)
    }
}

#[derive(Clone)]
pub(crate) struct Novel<C, M, X = ()> {
    keyer: Keyer<C>,
    index: Index,
    excluded: X,
    memos: Vec<M>,
}

impl<C, M, X> Novel<C, M, X> {
    pub(crate) fn new(comparer: C, excluded: X) -> Self {
        Self { keyer: Keyer::new(comparer), index: Index::new(), excluded, memos: Vec::new() }
    }

    pub(crate) fn len(&self) -> usize {
        self.memos.len()
    }

    pub(crate) fn clear(&mut self) {
        self.index.clear();
        self.memos.clear();
    }

    #[inline]
    fn holds<T: ?Sized>(&self, at: usize, item: &T) -> bool
    where
        C: Remember<T, Memo = M>,
        X: Excluded<T, C>,
    {
        let comparer = &self.keyer.comparer;
        match at.checked_sub(self.excluded.len()) {
            Some(at) => comparer.recognizes(&self.memos[at], item),
            None => self.excluded.matches(comparer, at, item),
        }
    }

    #[inline]
    fn remember<T: ?Sized>(&mut self, item: &T) -> usize
    where
        C: Remember<T, Memo = M>,
        X: Excluded<T, C>,
    {
        self.excluded.len() + push(&mut self.memos, self.keyer.comparer.remember(item))
    }

    pub(crate) fn contains<T: ?Sized>(&self, item: &T) -> bool
    where
        C: Remember<T, Memo = M>,
        X: Excluded<T, C>,
    {
        self.index.find(self.keyer.hash(item), |at| self.holds(at, item)).is_some()
    }

    #[inline]
    pub(crate) fn insert<T: ?Sized>(&mut self, item: &T) -> bool
    where
        C: Remember<T, Memo = M>,
        X: Excluded<T, C>,
    {
        let hash = self.keyer.hash(item);
        let new = self.index.find(hash, |at| self.holds(at, item)).is_none();
        if new {
            let at = self.remember(item);
            self.index.insert(hash, at);
        }
        new
    }
}

impl<T, C: Remember<T>, X: Excluded<T, C>> Sieve<T> for Novel<C, C::Memo, X> {
    fn prepare(&mut self, items: &impl Iterator) {
        self.index = self.excluded.read(&self.keyer);
        self.index.expect(items);
    }

    #[inline]
    fn admits(&mut self, item: &T) -> bool {
        self.insert(item)
    }

    fn sift(mut self, items: impl Iterator<Item = T>, mut admit: impl FnMut(T)) {
        core::mem::take(&mut self.index).scan(
            items,
            &mut self,
            |this, item| this.keyer.hash(item),
            |this, at, item| this.holds(at, item),
            |this, item, found| {
                found.is_none().then(|| {
                    let at = this.remember(&item);
                    admit(item);
                    at
                })
            },
        );
    }

    /// The result holds the survivors, so it serves as their memory, and no key is copied.
    fn collect(mut self, items: impl Iterator<Item = T>) -> Vec<T> {
        let earlier = self.excluded.len() + self.memos.len();
        let mut kept = Vec::new();
        core::mem::take(&mut self.index).scan(
            items,
            &mut kept,
            |_, item| self.keyer.hash(item),
            |kept, at, item| match at.checked_sub(earlier) {
                Some(at) => self.keyer.comparer.equals(&kept[at], item),
                None => self.holds(at, item),
            },
            |kept, item, found| found.is_none().then(|| earlier + push(kept, item)),
        );
        kept
    }
}
