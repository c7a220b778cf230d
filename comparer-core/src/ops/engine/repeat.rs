//! The lazy operators on one input's repeats.

use alloc::vec::Vec;

use crate::ops::read_ahead::{Batch, Batched};
use crate::table::{Index, Keyer, entries_for, known_len};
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

    #[inline]
    fn prepare(&mut self) {
        if self.firsts.is_empty() {
            let most = known_len(&self.items);
            self.index.expect(most);
            self.firsts = entries_for(most);
        }
    }
}

impl<I: Iterator, C: Comparer<I::Item>> Iterator for Later<I, C> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.prepare();
        self.items.find_map(|item| {
            let same = |at: usize| self.keyer.comparer.equals(&self.firsts[at], &item);
            let Err(vacancy) = self.index.find(self.keyer.hash(&item), same) else {
                return Some(item);
            };
            self.firsts.push(item);
            self.index.fill(vacancy, self.firsts.len() - 1);
            None
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.items.size_hint().1)
    }
}

impl<I: Iterator, C: Comparer<I::Item>> Batched for Later<I, C> {
    fn read_batch(&mut self, limit: usize, mut emit: impl FnMut(I::Item)) -> bool {
        self.prepare();
        let mut batch = Batch { items: &mut self.items, left: limit };
        self.keyer.gather_into(
            (&mut self.index, &mut self.firsts),
            &mut batch,
            (|item| item, |item| item),
            |item, _| item,
            |_, item| emit(item),
        );
        batch.left == 0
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
        let item = items.find(|item| {
            run.as_ref().is_none_or(|run| !comparer.recognizes(run, item, comparer.chosen_hasher()))
        })?;
        *run = Some(comparer.remember(&item));
        Some(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.items.size_hint().1)
    }
}
