//! From an item to its code, and the passes that most operators make over their items.

use alloc::vec::Vec;

use super::{Ahead, Code, Index, known_len, prefetch_key};
use crate::Comparer;
use crate::form::Seeds;
use crate::plumbing::{BoxedHashers, NamedHashers};

/// A comparer with the seeds of one table. Seeds each keep one table's order harmless to the next.
#[derive(Clone)]
pub(crate) struct Keyer<C, N = NamedHashers> {
    pub(crate) comparer: C,
    seeds: Seeds<N>,
}

/// The product carries every bit into the top half, which picks the slot.
#[inline]
pub(crate) fn spread(word: Option<u64>) -> Code {
    Some(word?.wrapping_mul(0x9e37_79b9_7f4a_7c15))
}

impl<C> Keyer<C> {
    #[inline]
    pub(crate) fn new(comparer: C) -> Self {
        Self { comparer, seeds: Seeds::new() }
    }
}

impl<C> Keyer<C, BoxedHashers> {
    /// For a collection, which must call [`open`](Self::open).
    pub(crate) fn boxed(comparer: C) -> Self {
        Self { comparer, seeds: Seeds::default() }
    }

    /// As [`BoxedHashers::open`].
    #[inline]
    pub(crate) fn open(&mut self) {
        self.seeds.named.open();
    }
}

impl<C, N: AsRef<NamedHashers> + 'static> Keyer<C, N> {
    /// The item's code in an [`Index`].
    #[inline]
    pub(crate) fn hash<T: ?Sized>(&self, item: &T) -> Code
    where
        C: Comparer<T>,
    {
        spread(if const { C::NATURE.names_hasher } {
            self.seeds.any().hash_under(self.comparer.chosen_hasher(), &self.comparer, item)
        } else {
            self.seeds.any().hash(&self.comparer, item)
        })
    }

    /// The code of `prefix` and the item's key together.
    pub(crate) fn hash_after<T: ?Sized>(&self, prefix: usize, item: &T) -> Code
    where
        C: Comparer<T>,
    {
        spread(Some(self.seeds.any().scramble(self.hash(item)? ^ prefix as u64)))
    }

    /// The item's code in [`Integers`](super::Integers) if `as_integer`, or else in an index.
    #[inline]
    pub(crate) fn code<T: ?Sized>(&self, item: &T, as_integer: bool) -> Code
    where
        C: Comparer<T>,
    {
        if const { C::NATURE.integer } && as_integer {
            spread(self.seeds.any().integer(&self.comparer, item))
        } else {
            self.hash(item)
        }
    }

    /// The next item with its hash. `key` finds the key in an item, and `stored` that at a position.
    #[inline]
    pub(crate) fn next<'s, I: Iterator, T, S: 's>(
        &self,
        (ahead, key): (&mut Ahead<I>, impl Fn(&I::Item) -> &T),
        (index, stored): (&Index, impl Fn(usize) -> &'s S),
    ) -> Option<(I::Item, Code)>
    where
        C: Comparer<T> + Comparer<S>,
    {
        ahead.next(
            index.is_large(),
            |item| self.hash(key(item)),
            |item| prefetch_key(&self.comparer, key(item)),
            |codes, _| index.warm(codes, &mut |_, at| prefetch_key(&self.comparer, stored(at))),
        )
    }

    /// Reads items into `entries`, one entry a key, in order of first sight.
    ///
    /// `probe` and `stored` find the key in an item and in an entry. `open` makes an entry of a key's
    /// first item, and `again` takes each later one.
    #[inline]
    pub(crate) fn gather_into<X, E, T>(
        &self,
        (index, entries): (&mut Index, &mut Vec<E>),
        items: impl Iterator<Item = X>,
        (probe, stored): (impl Fn(&X) -> &T + Copy, impl Fn(&E) -> &T),
        mut open: impl FnMut(X, Code) -> E,
        mut again: impl FnMut(&mut E, X),
    ) where
        C: Comparer<T>,
    {
        let mut items = Ahead::new(items);
        while let Some((item, code)) =
            self.next((&mut items, probe), (index, |at| stored(&entries[at])))
        {
            match index.find(code, |at| self.comparer.equals(stored(&entries[at]), probe(&item))) {
                Ok(at) => again(&mut entries[at], item),
                Err(vacancy) => {
                    entries.push(open(item, code));
                    index.fill(vacancy, entries.len() - 1);
                }
            }
        }
    }

    /// As [`gather_into`](Self::gather_into), from scratch.
    #[inline]
    pub(crate) fn gather<X, E, T>(
        &self,
        items: impl Iterator<Item = X>,
        keys: (impl Fn(&X) -> &T + Copy, impl Fn(&E) -> &T),
        open: impl FnMut(X, Code) -> E,
        again: impl FnMut(&mut E, X),
    ) -> Vec<E>
    where
        C: Comparer<T>,
    {
        let (mut index, most) = (Index::new(), known_len(&items));
        let mut entries = super::entries_for(most);
        index.expect(most);
        self.gather_into((&mut index, &mut entries), items, keys, open, again);
        entries
    }

    /// Files the first of `positions` with each key, and calls `again` with it and each later one.
    #[inline]
    pub(crate) fn classify<T>(
        &self,
        rows: &[T],
        positions: impl Iterator<Item = usize>,
        mut again: impl FnMut(usize, usize),
    ) -> Index
    where
        C: Comparer<T>,
    {
        let (mut index, mut items) =
            (Index::new(), Ahead::new(positions.map(|at| (at, &rows[at]))));
        index.expect(Some(rows.len()));
        while let Some(((at, row), code)) =
            self.next((&mut items, |item| item.1), (&index, |at| &rows[at]))
        {
            match index.find(code, |first| self.comparer.equals(&rows[first], row)) {
                Ok(first) => again(first, at),
                Err(vacancy) => index.fill(vacancy, at),
            }
        }
        index
    }
}
