//! The tables of an operator that only asks whether a key is there.

use super::{Ahead, Code, Index, Integers, Keyer, prefetch_key};
use crate::{AnyComparer, Comparer};

/// The items' types decide which of the two is used. The other stays empty, and allocates nothing.
#[derive(Clone)]
pub(crate) struct KeyTable<C> {
    pub(crate) keyer: Keyer<C>,
    pub(crate) index: Index,
    pub(crate) integers: Integers,
}

impl<C> KeyTable<C> {
    #[inline]
    pub(crate) fn new(comparer: C) -> Self {
        Self { keyer: Keyer::new(comparer), index: Index::new(), integers: Integers::new() }
    }

    #[inline]
    pub(crate) fn expect(&mut self, items: Option<usize>)
    where
        C: AnyComparer,
    {
        self.index.expect(items);
        if const { C::NATURE.integer } {
            self.integers.expect(items);
        }
    }

    /// The next item with its code. `key` finds what to compare in one, if anything, and `stored`
    /// prefetches the key at a position.
    #[inline]
    pub(crate) fn next<I: Iterator, T>(
        &self,
        items: &mut Ahead<I>,
        key: impl Fn(&I::Item) -> Option<&T>,
        as_integers: bool,
        stored: impl Fn(usize),
    ) -> Option<(I::Item, Code)>
    where
        C: Comparer<T>,
    {
        items.next(
            if as_integers { self.integers.is_large() } else { self.index.is_large() },
            |item| self.keyer.code(key(item)?, as_integers),
            |item| {
                if let Some(key) = key(item) {
                    prefetch_key(&self.keyer.comparer, key);
                }
            },
            |codes, _| {
                if as_integers {
                    self.integers.warm(codes);
                } else {
                    self.index.warm(codes, &mut |_, at| stored(at));
                }
            },
        )
    }

    /// Adds the items' keys to the integers.
    pub(crate) fn file_integers<T>(&mut self, items: impl Iterator<Item = T>)
    where
        C: Comparer<T>,
    {
        let mut items = Ahead::new(items);
        while let Some((_, code)) = self.next(&mut items, |item| Some(item), true, |_| ()) {
            self.integers.insert(code);
        }
    }
}
