//! Many look-ups at once, for large inputs.
//!
//! A look-up in a large table is a chain of cache misses: the slot, the stored item, its text. One at
//! a time, each miss waits for the last. Done in stages over a batch, the misses of a stage overlap.
//!
//! A pass gets at keys through three closures: `hash` for an item, [`peek`](super::peek()) for the key
//! at a position, and `same` to tell whether an item has that key. They share `state` with the closures
//! that take the items, in order. A pass reads ahead, but not past the first `None`.

use alloc::vec::Vec;

use super::{Hash32, Index};

/// From this many keys, the table and its items outgrow the cache. Below it, batches only add work.
const LARGE: usize = 8192;

const BATCH: usize = 256;

impl Index {
    /// Files the items' keys. `open` takes the item of a new key and returns its position; `again`
    /// takes any other with the position of its key.
    #[inline]
    pub(crate) fn file<T, S>(
        &mut self,
        mut items: impl Iterator<Item = T>,
        state: &mut S,
        (hash, peek, same): (
            impl Fn(&S, &T) -> Hash32,
            impl Fn(&S, usize),
            impl Fn(&S, usize, &T) -> bool,
        ),
        mut open: impl FnMut(&mut S, T) -> usize,
        mut again: impl FnMut(&mut S, T, usize),
    ) {
        while self.len() < LARGE {
            let Some(item) = items.next() else { return };
            match self.entry(hash(state, &item), |at| same(state, at, &item)) {
                Ok(at) => again(state, item, at),
                Err(vacancy) => vacancy.fill(open(state, item)),
            }
        }
        self.in_batches(items, state, (&hash, peek, &same), |index, state, item, hash, lead| {
            let found = match lead {
                Lead::Found(at) => Ok(at),
                // An earlier item of the batch may have filed the key since.
                Lead::Absent | Lead::Unsure => index.entry(hash, |at| same(state, at, &item)),
            };
            match found {
                Ok(at) => again(state, item, at),
                Err(vacancy) => vacancy.fill(open(state, item)),
            }
        });
    }

    /// Hands each item to `visit` with the position of its key.
    #[inline]
    pub(crate) fn look_up<T, S>(
        &mut self,
        items: impl Iterator<Item = T>,
        state: &mut S,
        (hash, peek, same): (
            impl Fn(&S, &T) -> Hash32,
            impl Fn(&S, usize),
            impl Fn(&S, usize, &T) -> bool,
        ),
        mut visit: impl FnMut(&mut S, T, Option<usize>),
    ) {
        if self.len() < LARGE {
            for item in items {
                let found = self.find(hash(state, &item), |at| same(state, at, &item));
                visit(state, item, found);
            }
            return;
        }
        self.in_batches(items, state, (&hash, peek, &same), |index, state, item, hash, lead| {
            let found = match lead {
                Lead::Found(at) => Some(at),
                Lead::Absent => None,
                Lead::Unsure => index.find(hash, |at| same(state, at, &item)),
            };
            visit(state, item, found);
        });
    }

    /// Files the first position of each key, and calls `again` with it and each later one.
    #[inline]
    pub(crate) fn classify(
        positions: impl Iterator<Item = usize>,
        (hash, peek, same): (
            impl Fn(usize) -> Hash32,
            impl Fn(usize),
            impl Fn(usize, usize) -> bool,
        ),
        mut again: impl FnMut(usize, usize),
    ) -> Self {
        let mut index = Self::new();
        index.expect(&positions);
        index.file(
            positions,
            &mut (),
            (|(), &at| hash(at), |(), first| peek(first), |(), first, &at| same(first, at)),
            |(), at| at,
            |(), at, first| again(first, at),
        );
        index
    }

    #[inline(never)]
    fn in_batches<T, S>(
        &mut self,
        mut items: impl Iterator<Item = T>,
        state: &mut S,
        (hash, peek, same): (
            impl Fn(&S, &T) -> Hash32,
            impl Fn(&S, usize),
            impl Fn(&S, usize, &T) -> bool,
        ),
        mut settle: impl FnMut(&mut Self, &mut S, T, Hash32, Lead),
    ) {
        let mut batch = Vec::with_capacity(BATCH);
        let mut hashes = [Hash32::default(); BATCH];
        let mut leads = [Lead::Absent; BATCH];
        let mut suspects = [(0, 0); BATCH];
        loop {
            batch.extend(items.by_ref().take(BATCH));
            let last = batch.len() < BATCH;
            for (slot, item) in hashes.iter_mut().zip(&batch) {
                *slot = hash(state, item);
            }
            self.peek(&hashes[..batch.len()]);
            // Listing the hits without a branch keeps the next stage's branches predictable.
            let mut count = 0;
            for i in 0..batch.len() {
                let hit = self.find(hashes[i], |_| true);
                leads[i] = Lead::Absent;
                suspects[count % BATCH] = (i, hit.unwrap_or(0));
                count += usize::from(hit.is_some());
            }
            // A comparison is too long for many to overlap, and a peek is not.
            for &(_, at) in &suspects[..count] {
                peek(state, at);
            }
            for &(i, at) in &suspects[..count] {
                leads[i] = if same(state, at, &batch[i]) { Lead::Found(at) } else { Lead::Unsure };
            }
            for ((item, &hash), &lead) in batch.drain(..).zip(&hashes).zip(&leads) {
                settle(self, state, item, hash, lead);
            }
            if last {
                return;
            }
        }
    }
}

/// What the table held of an item's key when its batch began.
#[derive(Clone, Copy)]
enum Lead {
    Found(usize),
    Absent,
    /// Another key has the same hash.
    Unsure,
}
