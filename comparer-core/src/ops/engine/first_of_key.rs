//! Admits each key once: `distinct`, `union`, `except` and `Seen`.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::filter::KeyFilter;
use crate::table::{Ahead, Code, KeyTable, entries_for, known_len, memos_for, prefetch_key};
use crate::{Comparer, CrossComparer, Remember};

/// How the key of an item that passes is kept, as an `M`.
pub(crate) trait Memory<C, T: ?Sized, M> {
    fn keep(comparer: &C, item: &mut T) -> M;
    fn recognizes(comparer: &C, memo: &M, item: &T) -> bool;
    fn prefetch(comparer: &C, memo: &M);
}

/// Keeps what [`Remember`] describes.
#[derive(Clone)]
pub(crate) enum Remembered {}

impl<C: Remember<T>, T: ?Sized> Memory<C, T, C::Memo> for Remembered {
    #[inline]
    fn keep(comparer: &C, item: &mut T) -> C::Memo {
        comparer.remember(item)
    }

    #[inline]
    fn recognizes(comparer: &C, memo: &C::Memo, item: &T) -> bool {
        comparer.recognizes(memo, item, comparer.chosen_hasher())
    }

    #[inline]
    fn prefetch(comparer: &C, memo: &C::Memo) {
        if let Some(item) = C::view_memo(memo) {
            prefetch_key(comparer, item);
        }
    }
}

/// Keys that count as seen from the start. They hold the index's first positions.
pub(crate) trait Excluded<T: ?Sized, C: Comparer<T>> {
    /// Whether the keys of both sides are integers.
    #[inline]
    fn are_integers() -> bool {
        C::is_integer()
    }

    /// Files them, before at most `items` more.
    #[inline]
    fn read(&mut self, table: &mut KeyTable<C>, items: Option<usize>) {
        table.expect(items);
    }

    #[inline]
    fn len(&self) -> usize {
        0
    }

    #[inline]
    fn matches(&self, _comparer: &C, _at: usize, _item: &T) -> bool {
        false
    }

    #[inline]
    fn prefetch(&self, _comparer: &C, _at: usize) {}
}

impl<T: ?Sized, C: Comparer<T>> Excluded<T, C> for () {}

/// The right side of `except`.
#[derive(Clone)]
pub(crate) struct Subtracted<J: Iterator> {
    unread: Option<J>,
    keys: Vec<J::Item>,
}

impl<J: Iterator> Subtracted<J> {
    #[inline]
    pub(crate) fn new(items: J) -> Self {
        Self { unread: Some(items), keys: Vec::new() }
    }
}

impl<J: Iterator, T, C: CrossComparer<J::Item, T>> Excluded<T, C> for Subtracted<J> {
    #[inline]
    fn are_integers() -> bool {
        <C as Comparer<T>>::is_integer() || <C as Comparer<J::Item>>::is_integer()
    }

    #[inline(never)]
    fn read(&mut self, table: &mut KeyTable<C>, items: Option<usize>) {
        let Some(other) = self.unread.take() else { return };
        let filed = known_len(&other);
        table.expect(Some(filed.unwrap_or(0).saturating_add(items.unwrap_or(0))));
        if const { C::NATURE.integer } && <Self as Excluded<T, C>>::are_integers() {
            return table.file_integers(other);
        }
        self.keys = entries_for(filed);
        let (keyer, table) = (&table.keyer, (&mut table.index, &mut self.keys));
        keyer.gather_into(table, other, (|item| item, |item| item), |item, _| item, |_, _| ());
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
    fn prefetch(&self, comparer: &C, at: usize) {
        prefetch_key(comparer, &self.keys[at]);
    }
}

#[derive(Clone)]
pub(crate) struct FirstOfKey<C, M, X = (), Y = Remembered> {
    table: KeyTable<C>,
    excluded: X,
    memos: Vec<M>,
    memory: PhantomData<Y>,
}

impl<C, M, X, Y> FirstOfKey<C, M, X, Y> {
    #[inline]
    pub(crate) fn new(comparer: C, excluded: X) -> Self {
        Self { table: KeyTable::new(comparer), excluded, memos: Vec::new(), memory: PhantomData }
    }
}

impl<C: Comparer<T>, T, M, X: Excluded<T, C>, Y: Memory<C, T, M>> KeyFilter<T>
    for FirstOfKey<C, M, X, Y>
{
    #[inline]
    fn prepare(&mut self, items: Option<usize>) {
        self.excluded.read(&mut self.table, items);
    }

    #[inline]
    fn make_room(&mut self, items: Option<usize>) {
        if !X::are_integers() {
            self.memos = memos_for(items);
        }
    }

    #[inline]
    fn code(&self, item: &T) -> Code {
        self.table.keyer.code(item, X::are_integers())
    }

    #[inline]
    fn admits(&mut self, item: &mut T, code: Code) -> bool {
        let Self { table, excluded, memos, .. } = self;
        if const { C::NATURE.integer } && X::are_integers() {
            return table.integers.insert(code);
        }
        let comparer = &table.keyer.comparer;
        let found = table.index.find(code, |at| match at.checked_sub(excluded.len()) {
            Some(at) => Y::recognizes(comparer, &memos[at], item),
            None => excluded.matches(comparer, at, item),
        });
        let Err(vacancy) = found else { return false };
        if code.is_some() {
            memos.push(Y::keep(comparer, item));
            table.index.fill(vacancy, excluded.len() + memos.len() - 1);
        }
        true
    }

    #[inline]
    fn next<I: Iterator>(
        &self,
        items: &mut Ahead<I>,
        key: impl Fn(&I::Item) -> Option<&T>,
    ) -> Option<(I::Item, Code)> {
        let comparer = &self.table.keyer.comparer;
        self.table.next(items, key, X::are_integers(), |at| {
            match at.checked_sub(self.excluded.len()) {
                Some(at) => Y::prefetch(comparer, &self.memos[at]),
                None => self.excluded.prefetch(comparer, at),
            }
        })
    }

    /// The result holds the survivors, so it serves as their memory, and no key is copied.
    #[inline(never)]
    fn collect(&mut self, items: impl Iterator<Item = T>, admitted: &mut Vec<T>) {
        if const { C::NATURE.integer } && X::are_integers() {
            return self.sift(items, |item| admitted.push(item));
        }
        let Self { table: KeyTable { keyer, index, .. }, excluded, memos, .. } = self;
        let (comparer, start) = (&keyer.comparer, excluded.len() + memos.len());
        let mut items = Ahead::new(items);
        while let Some((item, code)) = items.next(
            index.is_large(),
            |item| keyer.hash(item),
            |item| prefetch_key(comparer, item),
            |codes, _| {
                index.warm(codes, &mut |_, at| match admitted.get(at.wrapping_sub(start)) {
                    Some(kept) => prefetch_key(comparer, kept),
                    None if at < excluded.len() => excluded.prefetch(comparer, at),
                    None => {}
                });
            },
        ) {
            let found = index.find(code, |at| match admitted.get(at.wrapping_sub(start)) {
                Some(kept) => comparer.equals(kept, &item),
                None if at < excluded.len() => excluded.matches(comparer, at, &item),
                None => Y::recognizes(comparer, &memos[at - excluded.len()], &item),
            });
            if let Err(vacancy) = found {
                admitted.push(item);
                index.fill(vacancy, start + admitted.len() - 1);
            }
        }
    }
}
