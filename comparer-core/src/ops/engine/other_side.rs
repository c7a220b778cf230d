//! Admits items by what the other side holds of their key.

use alloc::vec::Vec;

use super::filter::KeyFilter;
use crate::CrossComparer;
use crate::table::{Code, Index, Keyer, Plan, is_inert_key};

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
    keyer: Keyer<C>,
    unread: Option<J>,
    index: Index,
    keys: Vec<(J::Item, P::Credit)>,
}

impl<J: Iterator, C, P: Policy> OtherSide<J, C, P> {
    pub(crate) fn new(other: J, comparer: C) -> Self {
        Self {
            keyer: Keyer::new(comparer),
            unread: Some(other),
            index: Index::new(),
            keys: Vec::new(),
        }
    }

    /// The item's code, and the position of its key if the other side has that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find<T>(&self, item: &T) -> (Code, Option<usize>)
    where
        C: CrossComparer<J::Item, T>,
    {
        let code = self.keyer.code(item, self.index.mode());
        let same = |at: usize| self.keyer.comparer.matches(&self.keys[at].0, item);
        (code, self.index.find(code, same))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn verdict(
        index: &mut Index,
        keys: &mut [(J::Item, P::Credit)],
        found: (Code, Option<usize>),
    ) -> bool {
        match found {
            (_, None) => P::STRANGERS,
            // An exact code has no credit beside it.
            (Code::Exact(_), Some(slot)) if P::ONCE => {
                index.remove_exact(slot);
                true
            }
            (Code::Exact(_), _) => !P::STRANGERS,
            (_, Some(at)) => P::admits(&mut keys[at].1),
        }
    }

    /// Hands each of `items` to `visit` with its verdict. `key` finds what to compare in one, if anything.
    #[inline]
    pub(crate) fn judge<X, T>(
        &mut self,
        items: impl Iterator<Item = X>,
        key: impl Fn(&X) -> Option<&T>,
        mut visit: impl FnMut(X, bool),
    ) where
        C: CrossComparer<J::Item, T>,
    {
        self.index.look_up(
            items,
            &mut self.keys,
            &self.keyer.lookup(
                |keys: &Vec<(J::Item, P::Credit)>, at| &keys[at].0,
                |_, item| key(item),
                C::matches,
            ),
            |index, keys, item, code, found| visit(item, Self::verdict(index, keys, (code, found))),
        );
    }
}

impl<J: Iterator, C> OtherSide<J, C, Count<false>> {
    /// Uses up all of a key's credit. Returns whether the other side has the key.
    pub(crate) fn clear_key<T>(&mut self, item: &T) -> bool
    where
        C: CrossComparer<J::Item, T>,
    {
        self.find(item).1.map(|at| self.keys[at].1 = 0).is_some()
    }

    pub(crate) fn is_spent(&self) -> bool {
        self.keys.iter().all(|&(_, count)| count == 0)
    }
}

impl<T, J: Iterator, C: CrossComparer<J::Item, T>, P: Policy> KeyFilter<T> for OtherSide<J, C, P> {
    fn prepare(&mut self, items: Option<usize>) {
        let Some(other) = self.unread.take() else { return };
        let filed = other.size_hint().1;
        self.index.plan(Plan { items: Plan::sum(items, filed), filed, presence_only: !P::COUNTS });
        self.keyer.gather_into(
            (&mut self.index, &mut self.keys),
            other,
            (|item| item, |(item, _)| item),
            |item, _| (item, P::open()),
            |(_, credit), _| P::again(credit),
        );
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn admits(&mut self, item: &mut T) -> bool {
        let found = self.find(item);
        Self::verdict(&mut self.index, &mut self.keys, found)
    }

    #[inline]
    fn sift<E>(
        &mut self,
        items: impl Iterator<Item = Result<T, E>>,
        mut admit: impl FnMut(Result<T, E>),
    ) {
        self.judge(
            items,
            |item| item.as_ref().ok(),
            |item, admitted| {
                if admitted || item.is_err() {
                    admit(item);
                }
            },
        );
    }

    #[inline]
    fn is_large(&self) -> bool {
        self.index.is_large()
    }

    #[inline]
    fn is_inert(&self, item: &T) -> bool {
        is_inert_key(&self.keyer.comparer, item)
    }
}
