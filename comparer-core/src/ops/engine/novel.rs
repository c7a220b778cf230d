//! Admits each key once: `distinct`, `union`, `except` and `Seen`.

use alloc::vec::Vec;

use super::filter::Sieve;
use crate::table::{Index, Integers, Keyer, peek, push, short_len};
use crate::{Comparer, CrossComparer, Remember};

/// Keys that count as seen from the start. They hold the index's first positions.
pub(crate) trait Excluded<T: ?Sized, C> {
    fn has_integer_key() -> bool;
    /// How many keys to make room for.
    fn expected(&self) -> usize;
    fn read(&mut self, keyer: &Keyer<C>, into: &mut Index);
    fn read_integers(&mut self, comparer: &C, into: &mut Integers);
    fn len(&self) -> usize;
    fn matches(&self, comparer: &C, at: usize, item: &T) -> bool;
    fn peek(&self, _comparer: &C, _at: usize) {}
}

impl<T: ?Sized, C> Excluded<T, C> for () {
    #[inline]
    fn has_integer_key() -> bool {
        true
    }

    fn expected(&self) -> usize {
        0
    }

    fn read(&mut self, _: &Keyer<C>, _: &mut Index) {}

    fn read_integers(&mut self, _: &C, _: &mut Integers) {}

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
    #[inline]
    fn has_integer_key() -> bool {
        <C as Comparer<J::Item>>::has_integer_key()
    }

    fn read_integers(&mut self, comparer: &C, into: &mut Integers) {
        if let Some(items) = self.unread.take() {
            into.extend(comparer, items);
        }
    }

    fn expected(&self) -> usize {
        self.unread.as_ref().map_or(0, short_len)
    }

    fn read(&mut self, keyer: &Keyer<C>, into: &mut Index) {
        if let Some(items) = self.unread.take() {
            self.keys = keyer.gather(into, items, |item| item, |item| item, |_, _| ());
        }
    }

    #[inline]
    fn len(&self) -> usize {
        self.keys.len()
    }

    #[inline]
    fn matches(&self, comparer: &C, at: usize, item: &T) -> bool {
        comparer.matches(&self.keys[at], item)
    }

    #[inline]
    fn peek(&self, comparer: &C, at: usize) {
        if let Some(key) = self.keys.get(at) {
            peek(comparer, key);
        }
    }
}

/// The keys that an index's positions stand for.
#[derive(Clone)]
struct Keys<C, M, X> {
    keyer: Keyer<C>,
    excluded: X,
    memos: Vec<M>,
}

impl<C, M, X> Keys<C, M, X> {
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

    /// A memo cannot be hashed, so only excluded keys can be peeked at.
    #[inline]
    fn peek<T: ?Sized>(&self, at: usize)
    where
        X: Excluded<T, C>,
    {
        self.excluded.peek(&self.keyer.comparer, at);
    }

    #[inline]
    fn remember<T: ?Sized>(&mut self, item: &T) -> usize
    where
        C: Remember<T, Memo = M>,
        X: Excluded<T, C>,
    {
        // Room for 6, 13, 27...: one less than a table's. The memos then move while the table is
        // still small, so the peak stays under that of a hash set of the same keys.
        if self.memos.len() == self.memos.capacity() {
            self.memos.reserve_exact((self.memos.len() + 1).max(6));
        }
        self.excluded.len() + push(&mut self.memos, self.keyer.comparer.remember(item))
    }
}

#[derive(Clone)]
pub(crate) struct Novel<C, M, X = ()> {
    index: Index,
    keys: Keys<C, M, X>,
    /// Stands in for the index and the keys where it can.
    integers: Integers,
}

impl<C, M, X> Novel<C, M, X> {
    pub(crate) fn new(comparer: C, excluded: X) -> Self {
        let keys = Keys { keyer: Keyer::new(comparer), excluded, memos: Vec::new() };
        Self { index: Index::new(), keys, integers: Integers::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.keys.memos.len() + self.integers.len()
    }

    pub(crate) fn clear(&mut self) {
        self.index.clear();
        self.keys.memos.clear();
        self.integers.clear();
    }

    #[inline]
    fn on_integers<T: ?Sized>() -> bool
    where
        C: Comparer<T>,
        X: Excluded<T, C>,
    {
        C::has_integer_key() && X::has_integer_key()
    }

    pub(crate) fn contains<T: ?Sized>(&self, item: &T) -> bool
    where
        C: Remember<T, Memo = M>,
        X: Excluded<T, C>,
    {
        if Self::on_integers::<T>() {
            return self.integers.contains(&self.keys.keyer.comparer, item);
        }
        self.index.find(self.keys.keyer.hash(item), |at| self.keys.holds(at, item)).is_some()
    }

    #[inline]
    pub(crate) fn insert<T: ?Sized>(&mut self, item: &T) -> bool
    where
        C: Remember<T, Memo = M>,
        X: Excluded<T, C>,
    {
        if Self::on_integers::<T>() {
            return self.integers.insert(&self.keys.keyer.comparer, item);
        }
        let Self { index, keys, .. } = self;
        let entry = index.entry(keys.keyer.hash(item), |at| keys.holds(at, item));
        entry.map_err(|vacancy| vacancy.fill(keys.remember(item))).is_err()
    }
}

impl<T, C: Remember<T>, X: Excluded<T, C>> Sieve<T> for Novel<C, C::Memo, X> {
    fn prepare(&mut self, items: &impl Iterator) {
        let Keys { keyer, excluded, .. } = &mut self.keys;
        let expected = short_len(items) + excluded.expected();
        if Self::on_integers::<T>() {
            self.integers.reserve(expected);
            excluded.read_integers(&keyer.comparer, &mut self.integers);
        } else {
            self.index.reserve(expected);
            excluded.read(keyer, &mut self.index);
        }
    }

    #[inline]
    fn admits(&mut self, item: &T) -> bool {
        self.insert(item)
    }

    fn sift(mut self, items: impl Iterator<Item = T>, mut admit: impl FnMut(T)) {
        if Self::on_integers::<T>() {
            return items.filter(|item| self.insert(item)).for_each(admit);
        }
        self.index.file(
            items,
            &mut self.keys,
            (|keys, item| keys.keyer.hash(item), Keys::peek, Keys::holds),
            |keys, item| {
                let at = keys.remember(&item);
                admit(item);
                at
            },
            |_, _, _| (),
        );
    }

    /// The result holds the survivors, so it serves as their memory, and no key is copied.
    fn collect(mut self, items: impl Iterator<Item = T>) -> Vec<T> {
        if Self::on_integers::<T>() {
            return items.filter(|item| self.insert(item)).collect();
        }
        let Self { mut index, keys, .. } = self;
        let earlier = keys.excluded.len() + keys.memos.len();
        let mut kept = Vec::new();
        index.file(
            items,
            &mut kept,
            (
                |_, item| keys.keyer.hash(item),
                |kept, at| match at.checked_sub(earlier) {
                    Some(at) => peek(&keys.keyer.comparer, &kept[at]),
                    None => keys.peek(at),
                },
                |kept, at, item| match at.checked_sub(earlier) {
                    Some(at) => keys.keyer.comparer.equals(&kept[at], item),
                    None => keys.holds(at, item),
                },
            ),
            |kept, item| earlier + push(kept, item),
            |_, _, _| (),
        );
        kept
    }
}
