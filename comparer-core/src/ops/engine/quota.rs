//! Admits items by what the other side holds of their key.

use alloc::vec::Vec;

use super::filter::Sieve;
use crate::CrossComparer;
use crate::table::{Index, Keyer};

/// One operator's reading of the other side.
pub(crate) trait Policy {
    /// What is kept beside each key.
    type Credit;
    /// Whether items with no key on the other side pass.
    const STRANGERS: bool;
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
pub(crate) struct Quota<J: Iterator, C, P: Policy> {
    keyer: Keyer<C>,
    unread: Option<J>,
    index: Index,
    keys: Vec<(J::Item, P::Credit)>,
}

impl<J: Iterator, C, P: Policy> Quota<J, C, P> {
    pub(crate) fn new(other: J, comparer: C) -> Self {
        let keyer = Keyer::new(comparer);
        Self { keyer, unread: Some(other), index: Index::new(), keys: Vec::new() }
    }

    /// The credit left for the item's key, if the other side has that key.
    #[inline]
    pub(crate) fn credit<T>(&mut self, item: &T) -> Option<&mut P::Credit>
    where
        C: CrossComparer<J::Item, T>,
    {
        let same = |at: usize| self.keyer.comparer.matches(&self.keys[at].0, item);
        let at = self.index.find(self.keyer.hash(item), same)?;
        Some(&mut self.keys[at].1)
    }

    pub(crate) fn into_credits(self) -> impl Iterator<Item = P::Credit> {
        self.keys.into_iter().map(|(_, credit)| credit)
    }

    /// Hands each of `items` to `visit` with its verdict. `key` finds what to compare in one.
    pub(crate) fn judge<X, T>(
        mut self,
        items: impl Iterator<Item = X>,
        key: impl Fn(&X) -> &T,
        mut visit: impl FnMut(X, bool),
    ) where
        C: CrossComparer<J::Item, T>,
    {
        self.index.scan(
            items,
            &mut self.keys,
            |_, item| self.keyer.hash(key(item)),
            |keys, at, item| self.keyer.comparer.matches(&keys[at].0, key(item)),
            |keys, item, found| {
                visit(item, found.map_or(P::STRANGERS, |at| P::admits(&mut keys[at].1)));
                None
            },
        );
    }
}

impl<T, J: Iterator, C: CrossComparer<J::Item, T>, P: Policy> Sieve<T> for Quota<J, C, P> {
    fn prepare(&mut self, _: &impl Iterator) {
        if let Some(other) = self.unread.take() {
            (self.index, self.keys) = self.keyer.gather(
                other,
                |(item, _)| item,
                |item| (item, P::open()),
                |(_, credit), _| P::again(credit),
            );
        }
    }

    #[inline]
    fn admits(&mut self, item: &T) -> bool {
        self.credit(item).map_or(P::STRANGERS, P::admits)
    }

    fn sift(self, items: impl Iterator<Item = T>, mut admit: impl FnMut(T)) {
        self.judge(
            items,
            |item| item,
            |item, admitted| {
                if admitted {
                    admit(item);
                }
            },
        );
    }
}
