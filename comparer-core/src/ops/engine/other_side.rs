//! Admits items by what the other side holds of their key.

use alloc::vec::Vec;

use super::filter::KeyFilter;
use crate::table::{Ahead, Code, KeyTable, entries_for, known_len, prefetch_key};
use crate::{Comparer, CrossComparer};

/// One operator's reading of the other side.
pub(crate) trait Policy {
    /// What is kept beside each key.
    type Credit;
    /// Whether items with no key on the other side pass.
    const STRANGERS: bool;
    /// Whether a key's credit says more than that the key is still there.
    const COUNTS: bool = false;
    /// Whether the first item of a key uses it up.
    const ONCE: bool = false;
    fn open() -> Self::Credit;
    fn again(_credit: &mut Self::Credit) {}
    fn admits(credit: &mut Self::Credit) -> bool;
}

/// `semi_join`, or `anti_join` if `ANTI`.
#[derive(Clone)]
pub(crate) enum Presence<const ANTI: bool> {}

impl<const ANTI: bool> Policy for Presence<ANTI> {
    type Credit = ();
    const STRANGERS: bool = ANTI;

    fn open() {}

    #[inline]
    fn admits((): &mut ()) -> bool {
        !ANTI
    }
}

/// `intersect`.
#[derive(Clone)]
pub(crate) enum Once {}

impl Policy for Once {
    type Credit = bool;
    const STRANGERS: bool = false;
    const ONCE: bool = true;

    #[inline]
    fn open() -> bool {
        true
    }

    #[inline]
    fn admits(unspent: &mut bool) -> bool {
        core::mem::take(unspent)
    }
}

/// `intersect_all`, or `except_all` if `ANTI`.
#[derive(Clone)]
pub(crate) enum Count<const ANTI: bool> {}

impl<const ANTI: bool> Policy for Count<ANTI> {
    type Credit = usize;
    const STRANGERS: bool = ANTI;
    const COUNTS: bool = true;

    #[inline]
    fn open() -> usize {
        1
    }

    #[inline]
    fn again(count: &mut usize) {
        *count += 1;
    }

    #[inline]
    fn admits(count: &mut usize) -> bool {
        let paired = *count > 0;
        *count -= usize::from(paired);
        paired != ANTI
    }
}

#[derive(Clone)]
pub(crate) struct OtherSide<J: Iterator, C, P: Policy> {
    table: KeyTable<C>,
    unread: Option<J>,
    keys: Vec<(J::Item, P::Credit)>,
}

impl<J: Iterator, C, P: Policy> OtherSide<J, C, P> {
    #[inline]
    pub(crate) fn new(other: J, comparer: C) -> Self {
        Self { table: KeyTable::new(comparer), unread: Some(other), keys: Vec::new() }
    }

    /// Whether the keys of both sides are integers, with nothing to keep beside them.
    #[inline]
    fn are_integers<T>() -> bool
    where
        C: CrossComparer<J::Item, T>,
    {
        !P::COUNTS && (<C as Comparer<T>>::is_integer() || <C as Comparer<J::Item>>::is_integer())
    }

    /// The credit of the item's key, if the other side has that.
    #[inline]
    fn credit<T>(&mut self, item: &T, code: Code) -> Option<&mut P::Credit>
    where
        C: CrossComparer<J::Item, T>,
    {
        let same = |at: usize| self.table.keyer.comparer.matches(&self.keys[at].0, item);
        let at = self.table.index.find(code, same).ok()?;
        Some(&mut self.keys[at].1)
    }

    /// As [`KeyFilter::admits`], for an item that is only borrowed.
    #[inline]
    pub(crate) fn judge<T>(&mut self, item: &T, code: Code) -> bool
    where
        C: CrossComparer<J::Item, T>,
    {
        if const { C::NATURE.integer } && Self::are_integers() {
            let keys = &mut self.table.integers;
            return if P::ONCE { keys.remove(code) } else { keys.contains(code) != P::STRANGERS };
        }
        match self.credit(item, code) {
            Some(credit) => P::admits(credit),
            None => P::STRANGERS,
        }
    }
}

impl<J: Iterator, C> OtherSide<J, C, Count<false>> {
    /// Uses up all of a key's credit. Returns whether the other side has the key.
    pub(crate) fn clear_key<T>(&mut self, item: &T) -> bool
    where
        C: CrossComparer<J::Item, T>,
    {
        self.credit(item, self.code(item)).map(|count| *count = 0).is_some()
    }

    pub(crate) fn is_spent(&self) -> bool {
        self.keys.iter().all(|&(_, count)| count == 0)
    }
}

impl<T, J: Iterator, C: CrossComparer<J::Item, T>, P: Policy> KeyFilter<T> for OtherSide<J, C, P> {
    fn prepare(&mut self, _: Option<usize>) {
        let Some(other) = self.unread.take() else { return };
        let filed = known_len(&other);
        // Most look-ups may miss, and a miss probes furthest, so the table gets more room.
        self.table.expect(filed.map(|filed| filed.saturating_add(filed / 2)));
        if const { C::NATURE.integer } && Self::are_integers::<T>() {
            return self.table.file_integers(other);
        }
        self.keys = entries_for(filed);
        self.table.keyer.gather_into(
            (&mut self.table.index, &mut self.keys),
            other,
            (|item| item, |(item, _)| item),
            |item, _| (item, P::open()),
            |(_, credit), _| P::again(credit),
        );
    }

    #[inline]
    fn code(&self, item: &T) -> Code {
        self.table.keyer.code(item, Self::are_integers::<T>())
    }

    #[inline]
    fn admits(&mut self, item: &mut T, code: Code) -> bool {
        self.judge::<T>(item, code)
    }

    #[inline]
    fn next<I: Iterator>(
        &self,
        items: &mut Ahead<I>,
        key: impl Fn(&I::Item) -> Option<&T>,
    ) -> Option<(I::Item, Code)> {
        let stored = |at: usize| prefetch_key(&self.table.keyer.comparer, &self.keys[at].0);
        self.table.next(items, key, Self::are_integers::<T>(), stored)
    }
}
