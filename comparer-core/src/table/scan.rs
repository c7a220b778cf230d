//! Many look-ups at once. All tuning for large inputs is here.
//!
//! A look-up in a large table is a chain of cache misses: the slot, the stored item, its text. One at
//! a time, each miss waits for the last. Done in stages over a batch, the misses of a stage overlap.

use alloc::vec::Vec;

use super::{Hash32, Index};

/// From this many keys, the table and its items outgrow the cache. Below it, batches only add work.
const LARGE: usize = 8192;

const BATCH: usize = 256;

impl Index {
    /// Looks up each item, and hands it to `visit` in order, with the position of its key.
    ///
    /// For a key that is absent, `visit` may return a position to file it under. `same` tells
    /// whether an item has the key at a position; it shares `state` with `visit`. This reads ahead,
    /// but not past the first `None`.
    pub(crate) fn scan<T, S>(
        &mut self,
        mut items: impl Iterator<Item = T>,
        state: &mut S,
        hash: impl Fn(&S, &T) -> Hash32,
        same: impl Fn(&S, usize, &T) -> bool,
        mut visit: impl FnMut(&mut S, T, Option<usize>) -> Option<usize>,
    ) {
        while self.len() < LARGE {
            let Some(item) = items.next() else { return };
            let hash = hash(state, &item);
            let found = self.find(hash, |at| same(state, at, &item));
            if let Some(at) = visit(state, item, found) {
                self.insert(hash, at);
            }
        }

        let mut batch = Vec::with_capacity(BATCH);
        let mut hashes = [Hash32::default(); BATCH];
        let mut matches = [None; BATCH];
        loop {
            batch.extend(items.by_ref().take(BATCH));
            let last = batch.len() < BATCH;
            for (slot, item) in hashes.iter_mut().zip(&batch) {
                *slot = hash(state, item);
            }
            let mut suspects = [0; BATCH];
            let mut count = 0;
            for i in 0..batch.len() {
                matches[i] = self.find(hashes[i], |_| true);
                suspects[count % BATCH] = i;
                count += usize::from(matches[i].is_some());
            }
            for &i in &suspects[..count] {
                matches[i] = matches[i].filter(|&at| same(state, at, &batch[i]));
            }
            for ((item, &hash), found) in batch.drain(..).zip(&hashes).zip(&matches) {
                let found = found.or_else(|| self.find(hash, |at| same(state, at, &item)));
                if let Some(at) = visit(state, item, found) {
                    self.insert(hash, at);
                }
            }
            if last {
                return;
            }
        }
    }

    /// As [`scan`](Self::scan), but files no keys.
    pub(crate) fn look_up<T>(
        &mut self,
        items: impl Iterator<Item = T>,
        hash: impl Fn(&T) -> Hash32,
        same: impl Fn(usize, &T) -> bool,
        mut visit: impl FnMut(T, Option<usize>),
    ) {
        self.scan(
            items,
            &mut (),
            |(), item| hash(item),
            |(), at, item| same(at, item),
            |(), item, found| {
                visit(item, found);
                None
            },
        );
    }

    /// Files the first position of each key, and calls `again` with it and each later one.
    pub(crate) fn classify(
        positions: impl Iterator<Item = usize>,
        hash: impl Fn(usize) -> Hash32,
        same: impl Fn(usize, usize) -> bool,
        mut again: impl FnMut(usize, usize),
    ) -> Self {
        let mut index = Self::expecting(&positions);
        index.scan(
            positions,
            &mut (),
            |(), &at| hash(at),
            |(), first, &at| same(first, at),
            |(), at, found| {
                let Some(first) = found else { return Some(at) };
                again(first, at);
                None
            },
        );
        index
    }
}
