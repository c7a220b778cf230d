//! The lazy operators on one input's repeats.

use alloc::vec::Vec;

use crate::table::{Index, Keyer, push};
use crate::{Comparer, Remember};

/// Holds each key's first item, which is never given away, and so copies no key.
#[derive(Clone)]
pub(crate) struct Later<I: Iterator, C> {
    items: I,
    keyer: Keyer<C>,
    index: Index,
    firsts: Vec<I::Item>,
}

impl<I: Iterator, C> Later<I, C> {
    pub(crate) fn new(items: I, comparer: C) -> Self {
        Self { items, keyer: Keyer::new(comparer), index: Index::new(), firsts: Vec::new() }
    }
}

impl<I: Iterator, C: Comparer<I::Item>> Iterator for Later<I, C> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.firsts.is_empty() {
            self.index.expect(&self.items);
        }
        self.items.find_map(|item| {
            let same = |at: usize| self.keyer.comparer.equals(&self.firsts[at], &item);
            let Err(vacancy) = self.index.entry(self.keyer.hash(&item), same) else {
                return Some(item);
            };
            vacancy.fill(push(&mut self.firsts, item));
            None
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.items.size_hint().1)
    }
}

/// Remembers the key of the current run.
#[derive(Clone)]
pub(crate) struct RunStarts<I, C, M> {
    items: I,
    comparer: C,
    run: Option<M>,
}

impl<I, C, M> RunStarts<I, C, M> {
    pub(crate) fn new(items: I, comparer: C) -> Self {
        Self { items, comparer, run: None }
    }
}

impl<I: Iterator, C: Remember<I::Item>> Iterator for RunStarts<I, C, C::Memo> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        let Self { items, comparer, run } = self;
        let item =
            items.find(|item| run.as_ref().is_none_or(|run| !comparer.recognizes(run, item)))?;
        *run = Some(comparer.remember(&item));
        Some(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.items.size_hint().1)
    }
}
