//! Admits items by what the other side holds of their key.

use alloc::vec::Vec;

use super::filter::Sieve;
use crate::table::{Index, Integers, Keyer, peek, short_len};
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
pub(crate) struct Quota<J: Iterator, C, P: Policy> {
    keyer: Keyer<C>,
    unread: Option<J>,
    index: Index,
    keys: Vec<(J::Item, P::Credit)>,
    /// Stands in for the index and the keys where it can.
    integers: Integers,
}

impl<J: Iterator, C, P: Policy> Quota<J, C, P> {
    pub(crate) fn new(other: J, comparer: C) -> Self {
        let keyer = Keyer::new(comparer);
        let (index, keys, integers) = Default::default();
        Self { keyer, unread: Some(other), index, keys, integers }
    }

    #[inline]
    fn on_integers<T>() -> bool
    where
        C: CrossComparer<J::Item, T>,
    {
        !P::COUNTS
            && <C as Comparer<J::Item>>::has_integer_key()
            && <C as Comparer<T>>::has_integer_key()
    }

    /// The credit left for the item's key, if the other side has that key.
    #[inline]
    fn credit<T>(&mut self, item: &T) -> Option<&mut P::Credit>
    where
        C: CrossComparer<J::Item, T>,
    {
        let same = |at: usize| self.keyer.comparer.matches(&self.keys[at].0, item);
        let at = self.index.find(self.keyer.hash(item), same)?;
        Some(&mut self.keys[at].1)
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
        if Self::on_integers::<T>() {
            return items.for_each(|item| {
                let admitted = self.admits(key(&item));
                visit(item, admitted);
            });
        }
        self.index.look_up(
            items,
            &mut self.keys,
            (
                |_, item| self.keyer.hash(key(item)),
                |keys, at| peek(&self.keyer.comparer, &keys[at].0),
                |keys, at, item| self.keyer.comparer.matches(&keys[at].0, key(item)),
            ),
            |keys, item, found| {
                visit(item, found.map_or(P::STRANGERS, |at| P::admits(&mut keys[at].1)));
            },
        );
    }
}

impl<J: Iterator, C> Quota<J, C, Count<false>> {
    /// Uses up all of a key's credit. Returns whether the other side has the key.
    pub(crate) fn clear_key<T>(&mut self, item: &T) -> bool
    where
        C: CrossComparer<J::Item, T>,
    {
        self.credit(item).map(|count| *count = 0).is_some()
    }

    pub(crate) fn is_spent(&self) -> bool {
        self.keys.iter().all(|&(_, count)| count == 0)
    }
}

impl<T, J: Iterator, C: CrossComparer<J::Item, T>, P: Policy> Sieve<T> for Quota<J, C, P> {
    fn prepare(&mut self, _: &impl Iterator) {
        let Some(other) = self.unread.take() else { return };
        if Self::on_integers::<T>() {
            self.integers.reserve(short_len(&other));
            self.integers.extend(&self.keyer.comparer, other);
        } else {
            self.keys = self.keyer.gather(
                &mut self.index,
                other,
                |(item, _)| item,
                |item| (item, P::open()),
                |(_, credit), _| P::again(credit),
            );
        }
    }

    #[inline]
    fn admits(&mut self, item: &T) -> bool {
        if !Self::on_integers::<T>() {
            self.credit(item).map_or(P::STRANGERS, P::admits)
        } else if P::ONCE {
            self.integers.remove(&self.keyer.comparer, item)
        } else {
            self.integers.contains(&self.keyer.comparer, item) != P::STRANGERS
        }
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
